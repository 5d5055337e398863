#include "poly/dense.h"

#include "integer/divide_barrett.h"
#include "support/call.h"

#include <algorithm>

namespace ginac_sqfree::poly {

Dense dense_of(const Polynomial& a, std::size_t degree) {
    Dense result(degree + 1);
    for (std::size_t i = 0; i < a.size(); ++i)
        result[a.monomial(i).degree()] = a.coefficient(i);
    return result;
}

Polynomial polynomial_of(const Dense& a, Variable x) {
    Polynomial result;
    result.reserve(a.size(), a.size());
    for (std::size_t i = a.size(); i-- > 0;)
        if (!is_zero(a[i])) {
            result.push_power(x, i);
            result.end_term(a[i]);
        }
    return result;
}

std::size_t height_bits(const Dense& a) {
    std::size_t bits = 0;
    for (const Integer& coefficient : a)
        bits = std::max(bits, bit_size(coefficient));
    return bits;
}

std::optional<Dense> divide_by_power(Dense a, const Dense& b, std::size_t k) {
    const std::size_t d = b.size() - 1;
    if (k * d >= a.size())
        return std::nullopt;
    const Divisor lead(b[d]);
    // Each quotient takes the place of the dividend's top, above the remainders so far.
    for (std::size_t low = 0; low < k * d; low += d) {
        for (std::size_t i = a.size(); i-- > low + d;) {
            checkpoint(d * (50 + bit_size(a[i]) / 4));
            const std::optional<Integer> ratio = lead.exact_quotient(a[i]);
            if (!ratio)
                return std::nullopt;
            a[i] = *ratio;
            for (std::size_t j = 0; j < d; ++j)
                a[i - d + j] = a[i - d + j] - a[i] * b[j];
        }
        for (std::size_t i = low; i < low + d; ++i)
            if (!is_zero(a[i]))
                return std::nullopt;
    }
    a.erase(a.begin(), a.begin() + static_cast<std::ptrdiff_t>(k * d));
    return a;
}

// a is a constant times b^k exactly if k a b' = a' b. With coefficients counted from the top, that
// says for each j that the sum over i of (j - i - k i) a[j-i] b[i] is 0. The first of these
// equations give b, and the others prove it.
std::optional<Dense> exact_root(const Dense& a, std::uint32_t k) {
    const std::size_t n = a.size() - 1;
    const std::size_t d = n / k;
    Dense b(d + 1);
    const Divisor lead(cln::abs(a[n]));
    if (!cln::rootp(lead.value(), k, &b[d]))
        return std::nullopt;
    for (std::size_t j = 1; j <= n + d; ++j) {
        checkpoint(d * (80 + bit_size(a[n]) / 4));
        Integer sum = 0;
        for (std::size_t i = j - std::min(j, n); i <= std::min(d, j - 1); ++i) {
            const long weight = static_cast<long>(j - i) - static_cast<long>(k * i);
            sum = sum + a[n - (j - i)] * (b[d - i] * weight);
        }
        if (j > d) {
            if (!is_zero(sum))
                return std::nullopt;
            continue;
        }
        std::optional<Integer> ratio = lead.exact_quotient(cln::minusp(a[n]) ? -sum : sum);
        if (!ratio || !(ratio = Divisor(k * j).exact_quotient(*ratio)))
            return std::nullopt;
        b[d - j] = *ratio;
    }
    return b;
}

} // namespace ginac_sqfree::poly
