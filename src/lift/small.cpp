#include "lift/small.h"

#include "lift/continued_fraction.h"
#include "lift/split_prime.h"

#include <array>
#include <numeric>

namespace ginac_sqfree::lift {
namespace {

using poly::Polynomial;

constexpr std::size_t most_degree = 24;
constexpr std::size_t most_bits = 126;
/// By so many bits a guessed coefficient falls short of the prime.
constexpr unsigned margin = 10;

/// A polynomial over Z, from the constant up.
struct Small {
    std::array<Int128, most_degree + 1> coefficients;
    std::size_t size = 0;

    /// Returns false if a coefficient overflows.
    bool multiply(const Small& factor) {
        bool overflows = false;
        for (std::size_t k = size + factor.size - 1; k-- > 0;) {
            Int128 sum = 0;
            for (std::size_t j = k < size ? 0 : k - size + 1; j <= k && j < factor.size; ++j) {
                Int128 term = 0;
                overflows |= __builtin_mul_overflow(
                    coefficients[k - j], static_cast<std::int64_t>(factor.coefficients[j]), &term);
                overflows |= __builtin_add_overflow(sum, term, &sum);
            }
            coefficients[k] = sum;
        }
        size += factor.size - 1;
        return !overflows;
    }
};

/// A primitive integer multiple of the monic image, if it has a small one.
bool guess(const zp::Field& field, const zp::Poly& image, Small& base) {
    zp::Residue lead = 1;
    const auto entry = [&](std::size_t i) {
        const zp::Residue value = field.mul(image[i], lead);
        return static_cast<std::int64_t>(2 * value > field.p ? value - field.p : value);
    };
    for (std::size_t i = 0; i < zp::degree(image); ++i) {
        const auto size = static_cast<std::uint64_t>(std::abs(entry(i)));
        if (size <= field.p >> margin)
            continue;
        const std::optional<poly::Integer> more = find_denominator(size, field.p, margin + 4);
        if (!more || poly::to_int128(*more) * lead > field.p >> margin)
            return false;
        lead *= static_cast<zp::Residue>(poly::to_int128(*more));
    }
    std::int64_t content = 0;
    base.size = image.size();
    for (std::size_t i = base.size; i-- > 0;) {
        base.coefficients[i] = entry(i);
        content = content == 1 ? 1 : std::gcd(content, entry(i));
    }
    return content == 1;
}

} // namespace

// The proof is that of lift::decompose: the bases have the degrees of the image's parts, and their
// product is f exactly.
std::optional<Pieces> decompose_small(const poly::Ring& ring, const Polynomial& f) {
    if (!ring.field.is_rational() || f.size() > most_degree + 1)
        return std::nullopt;
    const poly::Variable x = f.powers()[0].variable();
    std::size_t n = 0;
    for (const poly::Power power : f.powers()) {
        n = std::max(n, power.exponent());
        if (power.variable() != x || n > most_degree)
            return std::nullopt;
    }
    const zp::Field field(zp::PrimeStream().next());
    Small target{{}, n + 1};
    zp::Poly image(n + 1, 0);
    for (std::size_t i = 0; i < f.size(); ++i) {
        if (poly::Limbs(f.coefficient(i)).bits() > most_bits)
            return std::nullopt;
        const poly::Exponent exponent = f.monomial(i).exponent_of(x);
        target.coefficients[exponent] = poly::to_int128(f.coefficient(i));
        image[exponent] = residue_of(field, f.coefficient(i));
    }
    if (image[n] == 0)
        return std::nullopt;
    const zp::Parts parts = zp::decompose(field, image);
    if (zp::degree(parts[0].P_k) == n)
        return Pieces();

    Pieces pieces;
    pieces.reserve(parts.size());
    Small product;
    product.coefficients[product.size++] = 1;
    for (const auto& [k, P_k] : parts) {
        Small base;
        if (product.size + k * zp::degree(P_k) > n + 1 || !guess(field, P_k, base))
            return std::nullopt;
        for (zp::Multiplicity j = 0; j < k; ++j)
            if (!product.multiply(base))
                return std::nullopt;
        Polynomial piece;
        piece.reserve(base.size, base.size);
        for (std::size_t i = base.size; i-- > 0;)
            if (base.coefficients[i] != 0) {
                piece.push_power(x, i);
                piece.end_term(poly::from_int128(base.coefficients[i]));
            }
        pieces.push_back({poly::share(std::move(piece)), k});
    }
    if (product.size != target.size)
        return std::nullopt;
    const Int128 unit = target.coefficients[n] / product.coefficients[n];
    for (std::size_t i = 0; i <= n; ++i)
        if (Int128 value = 0; __builtin_mul_overflow(product.coefficients[i], unit, &value) ||
                              value != target.coefficients[i])
            return std::nullopt;
    return pieces;
}

} // namespace ginac_sqfree::lift
