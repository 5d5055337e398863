// A user's program that knows only GiNaC, and reaches gcd only through it.
#include <ginac/ginac.h>

int main() {
    const GiNaC::symbol x("x");
    const GiNaC::ex f = pow(x + 1, 7) * (x + 2);
    return GiNaC::factor(f.expand()).is_equal(f) ? 0 : 1;
}
