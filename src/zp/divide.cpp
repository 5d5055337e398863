#include "zp/divide.h"

#include "zp/multiply.h"

namespace ginac_sqfree::zp {
namespace {

/// The first `count` coefficients of the power series a / b, one by one.
Residues recurrent_series(const Field& field, Span a, Span b, std::size_t count) {
    const Residue inverse = field.inverse(b[0]);
    Residues result(count);
    for (std::size_t i = 0; i < count; ++i) {
        const Residue known =
            i == 0 ? 0 : field.dot_reversed(b.data + 1, &result[i - 1], std::min(i, b.size - 1));
        const Residue rest = field.sub(i < a.size ? a[i] : 0, known);
        result[i] = inverse == 1 ? rest : field.mul(rest, inverse);
    }
    return result;
}

/// The same by Newton's method: the inverse of b to the length of a run gives one run of
/// coefficients after another. There are two runs, or more where b is short.
Residues series_quotient(const Field& field, Span a, Span b, std::size_t count) {
    constexpr std::size_t shortest_run = 24;
    const std::size_t run = std::min((count + 1) / 2, std::max(b.size, shortest_run));
    if (count <= field.kernel.newton_cutoff * (b.size > field.kernel.newton_cutoff ? 1 : 4))
        return recurrent_series(field, a, b, count);
    const Residue one = 1;
    const Residues inverse = series_quotient(field, {&one, 1}, b, run);
    const bool a_is_one = a.size == 1 && a[0] == 1;
    Residues result = a_is_one ? inverse : product_slice(field, a, inverse, 0, run);
    result.reserve(count);
    while (result.size() < count) {
        const std::size_t done = result.size();
        const std::size_t reach = std::min(done, b.size);
        Residues error = product_slice(field, b, Span(result).after(done - reach), reach,
                                       std::min(run, count - done));
        for (std::size_t i = 0; i < error.size(); ++i)
            error[i] = field.sub(done + i < a.size ? a[done + i] : 0, error[i]);
        const Residues next = product_slice(field, error, inverse, 0, error.size());
        result.insert(result.end(), next.begin(), next.end());
    }
    return result;
}

/// Up to `count` leading coefficients, from the top down.
Residues leading(Span a, std::size_t count) {
    const auto top = std::make_reverse_iterator(a.end());
    return {top, top + static_cast<std::ptrdiff_t>(std::min(count, a.size))};
}

} // namespace

Poly quotient(const Field& field, Span a, Span b) {
    if (a.size < b.size)
        return {};
    const std::size_t count = a.size - b.size + 1;
    Poly result = series_quotient(field, leading(a, count), leading(b, count), count);
    std::reverse(result.begin(), result.end());
    return result;
}

Poly remainder(const Field& field, Span a, Span b, Span q) {
    if (q.size == 0)
        return copy(a);
    Poly result = product_slice(field, q, b, 0, degree(b));
    for (std::size_t i = 0; i < result.size(); ++i)
        result[i] = field.sub(a[i], result[i]);
    trim(result);
    return result;
}

Poly remainder(const Field& field, Span a, Span b) {
    if (b.size == 1)
        return {};
    return remainder(field, a, b, quotient(field, a, b));
}

QuotientRing::QuotientRing(const Field& field, Poly modulus)
    : field_(field), modulus_(std::move(modulus)) {
    Poly power(2 * degree(modulus_), 0);
    power.back() = 1;
    reciprocal_ = quotient(field, power, modulus_);
}

Poly QuotientRing::multiply(const Poly& a, const Poly& b) const {
    const std::size_t n = degree(modulus_);
    Poly product = zp::multiply(field_, a, b);
    if (product.size() <= n)
        return product;
    const Span top = Span(product).after(n);
    return remainder(field_, product, modulus_,
                     product_slice(field_, top, reciprocal_, n - 1, top.size));
}

Poly QuotientRing::power(const Poly& base, std::uint64_t exponent) const {
    const Poly reduced = remainder(field_, base, modulus_);
    Poly result{1};
    for (unsigned bit = bit_length(exponent); bit-- > 0;) {
        result = multiply(result, result);
        if ((exponent >> bit & 1) != 0)
            result = multiply(result, reduced);
    }
    return result;
}

} // namespace ginac_sqfree::zp
