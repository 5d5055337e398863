#include "poly/kronecker.h"

#include "support/call.h"

#include <algorithm>

namespace ginac_sqfree::poly {
namespace {

struct Placed {
    std::size_t position;
    const Integer* coefficient;
};

Integer shifted_left(const Integer& x, std::size_t bits) {
    return cln::ash(x, static_cast<long>(bits));
}

/// The sum of coefficient * 2^(position - the first position), by halves.
Integer join(const Placed* terms, std::size_t count) {
    if (count == 1)
        return *terms->coefficient;
    checkpoint(100 + (terms[count - 1].position - terms->position) / 32);
    const Placed* upper = terms + count / 2;
    return join(terms, count / 2) +
           shifted_left(join(upper, count - count / 2), upper->position - terms->position);
}

Integer pack(const Polynomial& a, const Box& box, std::size_t width) {
    std::vector<Placed> terms;
    box.for_indices(a, [&](std::size_t i, std::size_t index) {
        terms.push_back({index * width, &a.coefficient(i)});
    });
    std::sort(terms.begin(), terms.end(),
              [](const Placed& x, const Placed& y) { return x.position < y.position; });
    return shifted_left(join(terms.data(), terms.size()), terms[0].position);
}

/// Appends the `count` signed digits of x, which belong to the monomials from `first` on.
void unpack(Polynomial& a, Integer x, std::size_t first, std::size_t count, const Box& box,
            std::size_t width) {
    if (cln::zerop(x))
        return;
    if (count == 1)
        return box.add_term(a, x, first);
    checkpoint(100 + count * width / 32);
    const std::size_t half = count / 2;
    Integer low = cln::ldb(x, cln::cl_byte(half * width, 0));
    x = cln::ash(x, -static_cast<long>(half * width));
    if (cln::logbitp(half * width - 1, low)) {
        low = low - shifted_left(1, half * width);
        x = x + 1;
    }
    unpack(a, low, first, half, box, width);
    unpack(a, x, first + half, count - half, box, width);
}

} // namespace

Polynomial kronecker_product(const Polynomial& a, const Polynomial& b, const Box& box,
                             std::size_t width) {
    const Integer left = pack(a, box, width);
    Polynomial result;
    unpack(result, &a == &b ? cln::square(left) : left * pack(b, box, width), 0, box.volume(), box,
           width);
    return result;
}

double kronecker_cost(double volume, double width) {
    return volume * (300 + 3 * width);
}

} // namespace ginac_sqfree::poly
