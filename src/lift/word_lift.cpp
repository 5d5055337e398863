#include "lift/word_lift.h"

#include "lift/fractions.h"
#include "poly/dense.h"
#include "poly/linear.h"

namespace ginac_sqfree::lift {
namespace {

/// The proof is quadratic, and pays up to so many products for each coefficient.
constexpr std::size_t most_products = 40;
constexpr std::size_t most_bits = 126;

/// A polynomial over Z, from the constant up.
struct Product {
    explicit Product(std::size_t degree) : coefficients(degree + 1) { coefficients[0] = 1; }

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
        const auto is_nonzero = [](Int128 x) { return x != 0; };
        if (std::count_if(coefficients.begin(), coefficients.end(), is_nonzero) !=
                static_cast<std::ptrdiff_t>(f.size()) ||
            coefficients[f.monomial(0).degree()] == 0)
            return false;
        const Int128 unit =
            poly::to_int128(f.coefficient(0)) / coefficients[f.monomial(0).degree()];
        for (std::size_t i = 0; i < f.size(); ++i)
            if (Int128 value = 0;
                __builtin_mul_overflow(coefficients[f.monomial(i).degree()], unit, &value) ||
                value != poly::to_int128(f.coefficient(i)))
                return false;
        return true;
    }

    std::vector<Int128> coefficients;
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

std::optional<Pieces> lift_in_words(const poly::Polynomial& f, const zp::Field& field,
                                    const zp::Parts& parts) {
    std::size_t products = 0;
    std::size_t size = 1;
    for (const auto& [k, P_k] : parts) {
        products += k * P_k.size() * (size + (k - 1) * zp::degree(P_k) / 2);
        size += k * zp::degree(P_k);
    }
    if (products > most_products * size || poly::height_bits(f) > most_bits)
        return std::nullopt;
    Pieces pieces;
    pieces.reserve(parts.size());
    Product product(size - 1);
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
