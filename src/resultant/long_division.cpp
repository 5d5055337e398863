#include "resultant/long_division.h"

#include "poly/divide.h"
#include "poly/monomials.h"
#include "poly/multiply.h"
#include "poly/termwise.h"
#include "support/call.h"

namespace ginac_sqfree::resultant {
namespace {

using poly::Polynomial;

using poly::Rows;

void add_row(Polynomial& a, const Polynomial& row, poly::Variable x, poly::Exponent exponent) {
    for (std::size_t i = 0; i < row.size(); ++i) {
        a.push_power(x, exponent);
        a.add_term(row.coefficient(i), row.basis(i), row.monomial(i));
    }
}

} // namespace

// In powers of 1/x, the j-th term of 1/P^k has the denominator l^(k+j).
poly::Exponent clearing_exponent(poly::Exponent n, poly::Exponent degree_of_P, poly::Exponent k) {
    return n / k < degree_of_P ? 0 : n - k * degree_of_P + k;
}

Division divide_in(const poly::Ring& ring, const Polynomial& a, const Polynomial& b,
                   poly::Variable x) {
    Rows divisor = rows_of(b, x);
    const auto top = divisor.extract(std::prev(divisor.end()));
    const Integer content = poly::signed_content(top.mapped());
    const Polynomial lead = poly::primitive_part(top.mapped());
    Rows rest = rows_of(a, x);
    Division result;
    double bytes = 0;
    while (!rest.empty() && rest.rbegin()->first >= top.key()) {
        const auto row = rest.extract(std::prev(rest.end()));
        const poly::Exponent shift = row.key() - top.key();
        poly::Quotient ratio = poly::divide(ring, row.mapped(), lead).value();
        const Polynomial q =
            poly::scaled(std::move(ratio.numerator), 1 / Rational(ratio.denominator * content));
        add_row(result.quotient, q, x, shift);
        limits::expansion_bytes.check(bytes += approx(q.size() * (32 + poly::height_bits(q) / 8)));
        for (const auto& [exponent, coefficient] : divisor) {
            checkpoint(500 + poly::height_bits(q));
            Polynomial& target = rest[shift + exponent];
            if ((target = poly::difference(target, poly::multiply(ring, q, coefficient))).is_zero())
                rest.erase(shift + exponent);
        }
    }
    for (const auto& [exponent, row] : rest)
        add_row(result.remainder, row, x, exponent);
    return result;
}

std::pair<gcd::Fraction, gcd::Fraction> pseudo_divide(const poly::Ring& ring, const Polynomial& a,
                                                      const Polynomial& b, poly::Variable x) {
    limits::dense_degree.check(approx(poly::degree_in(a, x)));
    const poly::Exponent e = clearing_exponent(poly::degree_in(a, x), poly::degree_in(b, x), 1);
    if (e == 0)
        return {{{}, Polynomial(1)}, {a, Polynomial(1)}};
    const Polynomial scale = poly::expand(ring, {{poly::share(poly::lead_in(b, x)), e}});
    Division found = divide_in(ring, gcd::times(ring, a, scale), b, x);
    return {{std::move(found.quotient), scale}, {std::move(found.remainder), scale}};
}

} // namespace ginac_sqfree::resultant
