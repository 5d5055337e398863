#include "lift/short_cuts/decompose_words.h"

#include "lift/remainders/rational_reconstruction.h"
#include "poly/dense.h"

#include <utility>

namespace ginac_sqfree::lift {
namespace {

/// The proof is quadratic, and pays up to so many products for each coefficient.
constexpr std::size_t most_products = 40;
constexpr std::size_t most_bits = 126;

/// Whether f is an integer times the product, which has so many coefficients. Those of every
/// partial product fit a Word.
template <class Word>
bool is_multiple_of_product(const poly::Polynomial& f, const std::vector<poly::Dense>& bases,
                            const zp::Parts& parts, std::size_t full_size) {
    std::vector<Word> product(full_size);
    std::size_t size = 1;
    product[0] = 1;
    for (std::size_t i = 0; i < parts.size(); ++i)
        for (zp::Multiplicity times = 0; times < parts[i].k; ++times, size += bases[i].size() - 1)
            for (std::size_t place = size; place-- > 0;) {
                const Word own = std::exchange(product[place], 0);
                Word* sum = &product[place];
                for (const Integer& coefficient : bases[i])
                    *sum++ += own * immediate_value(coefficient);
            }
    const Word first = product[f.monomial(0).degree()];
    const auto zeros = static_cast<std::size_t>(std::count(product.begin(), product.end(), 0));
    if (first == 0 || zeros + f.size() != full_size)
        return false;
    const Int128 unit = to_int128(f.coefficient(0)) / first;
    for (std::size_t i = 0; i < f.size(); ++i)
        if (Int128 value = 0;
            __builtin_mul_overflow(product[f.monomial(i).degree()], unit, &value) ||
            value != to_int128(f.coefficient(i)))
            return false;
    return true;
}

/// A primitive integer multiple of the monic image, if it has a small one.
std::optional<poly::Dense> guess(const zp::Field& field, const zp::Poly& image) {
    std::optional<RationalVector> found = guess_fractions(
        zp::degree(image), field.p, 1, [&](std::size_t i, const Integer& denominator) {
            const zp::Residue value =
                field.mul(image[i], static_cast<zp::Residue>(immediate_value(denominator)));
            return Integer(static_cast<long>(2 * value > field.p ? value - field.p : value));
        });
    if (!found || std::any_of(found->numerators.begin(), found->numerators.end(),
                              [](const Integer& x) { return !is_immediate(x); }))
        return std::nullopt;
    found->numerators.push_back(found->denominator);
    return std::move(found->numerators);
}

} // namespace

std::optional<Pieces> decompose_in_words(const poly::Polynomial& f, const zp::Field& field,
                                         const zp::Parts& parts) {
    std::size_t products = 0;
    std::size_t size = 1;
    for (const auto& [k, P_k] : parts) {
        products += k * P_k.size() * (size + (k - 1) * zp::degree(P_k) / 2);
        size += k * zp::degree(P_k);
    }
    if (products > most_products * size)
        return std::nullopt;
    for (std::size_t i = 0; i < f.size(); ++i)
        if (bit_size(f.coefficient(i)) > most_bits)
            return std::nullopt;
    std::vector<poly::Dense> bases;
    bases.reserve(parts.size());
    Int128 bound = 1; // The product of the sums of the coefficients' sizes.
    for (const auto& [k, P_k] : parts) {
        std::optional<poly::Dense> base = guess(field, P_k);
        if (!base)
            return std::nullopt;
        Int128 norm = 0;
        for (const Integer& coefficient : bases.emplace_back(std::move(*base)))
            norm += std::abs(immediate_value(coefficient));
        for (zp::Multiplicity times = 0; times < k; ++times)
            if (__builtin_mul_overflow(bound, norm, &bound))
                return std::nullopt;
    }
    const auto is_multiple =
        bound >> 63 == 0 ? is_multiple_of_product<std::int64_t> : is_multiple_of_product<Int128>;
    if (!is_multiple(f, bases, parts, size))
        return std::nullopt;
    Pieces pieces;
    pieces.reserve(parts.size());
    for (std::size_t i = 0; i < parts.size(); ++i)
        pieces.push_back(
            {poly::share(poly::polynomial_of(bases[i], f.powers()[0].variable())), parts[i].k});
    return pieces;
}

} // namespace ginac_sqfree::lift
