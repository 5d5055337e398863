#include "sparse_matrices.h"

#include "expr/access.h"
#include "integer/integer.h"
#include <cln/complex.h>

namespace ginac_sqfree::dropin {
namespace {

using GiNaC::ex;

bool is_number(const ex& e) {
    const GiNaC::basic& object = expr::object_of(e);
    return &typeid(object) == &typeid(GiNaC::numeric);
}

/// Not the float 0.0, which makes floats of what it is added to.
bool is_exact_zero(const ex& e) {
    return is_number(e) && is_zero(expr::value_of(e));
}

ex times(const ex& a, const ex& b) {
    const auto is_exact_one = [](const ex& e) { return is_number(e) && is_one(expr::value_of(e)); };
    return is_exact_one(a) ? b : is_exact_one(b) ? a : a * b;
}

} // namespace

Entries sum(Entries a, const Entries& b, bool subtracts) {
    for (std::size_t i = 0; i < a.size(); ++i)
        if (!is_exact_zero(b[i]))
            a[i] = subtracts ? a[i] - b[i] : is_exact_zero(a[i]) ? b[i] : a[i] + b[i];
    return a;
}

Entries multiple(Entries a, const ex& factor) {
    for (ex& entry : a)
        if (!is_exact_zero(entry))
            entry *= factor;
    return a;
}

Entries product(const Entries& a, const Entries& b, std::size_t inner) {
    const std::size_t rows = a.size() / inner;
    const std::size_t columns = b.size() / inner;
    std::vector<std::vector<std::size_t>> used(inner); // The columns of each row of b.
    for (std::size_t k = 0; k < inner; ++k)
        for (std::size_t j = 0; j < columns; ++j)
            if (!is_exact_zero(b[k * columns + j]))
                used[k].push_back(j);
    Entries result(rows * columns);
    std::vector<GiNaC::exvector> addends(columns);
    for (std::size_t i = 0; i < rows; ++i) {
        for (std::size_t k = 0; k < inner; ++k)
            if (const ex& left = a[i * inner + k];
                !used[k].empty() && (!is_number(left) || !cln::zerop(expr::value_of(left))))
                for (const std::size_t j : used[k])
                    addends[j].push_back(times(left, b[k * columns + j]));
        for (std::size_t j = 0; j < columns; addends[j++].clear())
            if (!addends[j].empty())
                result[i * columns + j] = addends[j].size() == 1
                                              ? addends[j][0]
                                              : GiNaC::dynallocate<GiNaC::add>(addends[j]);
    }
    return result;
}

} // namespace ginac_sqfree::dropin
