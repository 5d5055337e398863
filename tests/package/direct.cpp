// A user's program that calls the library from C++.
#include <ginac-sqfree/sqfree.h>

#include <iostream>

using namespace GiNaC;
using namespace ginac_sqfree;

namespace {

// Catching the library's own exception needs its type information to be exported.
bool can_cancel(const ex& f) {
    const sqfree_monitor cancel([](const sqfree_progress&) { return false; });
    try {
        sqfree_gs(f);
    } catch (const sqfree_cancelled&) {
        return true;
    }
    return false;
}

} // namespace

int main() {
    const symbol x("x");
    const ex f = pow(x, 3) - 3 * x + 2;
    const ex decomposition = sqfree_gs(f);
    const ex M_f = rootmult_poly(f, x, formula::A);
    const bool cancelled = can_cancel(f);
    std::cout << decomposition << ", M_f = " << M_f << ", cancelled: " << cancelled << '\n';
    const bool right = decomposition.is_equal((x + 2) * pow(x - 1, 2)) && M_f.is_equal((x + 5) / 3);
    return right && cancelled ? 0 : 1;
}
