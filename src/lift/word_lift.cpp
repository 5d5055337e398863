#include "lift/word_lift.h"

#include "lift/fractions.h"
#include "poly/dense.h"
#include "poly/linear.h"

#include <array>

namespace ginac_sqfree::lift {
namespace {

constexpr std::size_t most_degree = 64;
constexpr std::size_t most_bits = 126;

/// A polynomial over Z, from the constant up.
struct Product {
    Product() { coefficients[0] = 1; }

    /// For a factor with immediate coefficients. Returns false on an overflow.
    bool multiply(const poly::Dense& factor) {
        bool overflows = false;
        for (std::size_t k = size + factor.size() - 1; k-- > 0;) {
            Int128 sum = 0;
            for (std::size_t j = k < size ? 0 : k - size + 1; j <= k && j < factor.size(); ++j) {
                Int128 term = 0;
                overflows |= __builtin_mul_overflow(coefficients[k - j],
                                                    poly::immediate_value(factor[j]), &term);
                overflows |= __builtin_add_overflow(sum, term, &sum);
            }
            coefficients[k] = sum;
        }
        size += factor.size() - 1;
        return !overflows;
    }

    /// Whether f, of the same degree and within the bits, is an integer times this.
    bool divides(const poly::Polynomial& f) const {
        std::array<Int128, most_degree + 1> wanted;
        std::fill_n(wanted.begin(), size, 0);
        for (std::size_t i = 0; i < f.size(); ++i)
            wanted[f.monomial(i).degree()] = poly::to_int128(f.coefficient(i));
        const Int128 unit = wanted[size - 1] / coefficients[size - 1];
        for (std::size_t i = 0; i < size; ++i)
            if (Int128 value = 0;
                __builtin_mul_overflow(coefficients[i], unit, &value) || value != wanted[i])
                return false;
        return true;
    }

    std::array<Int128, most_degree + 1> coefficients;
    std::size_t size = 1;
};

/// A primitive integer multiple of the monic image, if it has a small one.
std::optional<poly::Dense> guess(const zp::Field& field, const zp::Poly& image) {
    std::optional<RationalVector> found = guess_fractions(
        zp::degree(image), field.p, 1, [&](std::size_t i, const poly::Integer& denominator) {
            const zp::Residue value =
                field.mul(image[i], static_cast<zp::Residue>(poly::immediate_value(denominator)));
            return poly::Integer(static_cast<long>(2 * value > field.p ? value - field.p : value));
        });
    if (!found || std::any_of(found->numerators.begin(), found->numerators.end(),
                              [](const poly::Integer& x) { return !poly::is_immediate(x); }))
        return std::nullopt;
    found->numerators.push_back(found->denominator);
    return std::move(found->numerators);
}

} // namespace

std::optional<Pieces> lift_in_words(const poly::Polynomial& f, std::size_t degree,
                                    const zp::Field& field, const zp::Parts& parts) {
    if (degree > most_degree || poly::height_bits(f) > most_bits)
        return std::nullopt;
    Pieces pieces;
    pieces.reserve(parts.size());
    Product product;
    for (const auto& [k, P_k] : parts) {
        const std::optional<poly::Dense> base = guess(field, P_k);
        if (!base)
            return std::nullopt;
        for (zp::Multiplicity j = 0; j < k; ++j)
            if (!product.multiply(*base))
                return std::nullopt;
        pieces.push_back({poly::share(poly::polynomial_of(*base, f.powers()[0].variable())), k});
    }
    return product.divides(f) ? std::optional(std::move(pieces)) : std::nullopt;
}

} // namespace ginac_sqfree::lift
