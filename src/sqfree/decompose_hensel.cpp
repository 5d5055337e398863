// P_k is a simple factor of the (k-1)-th derivative of f. From the highest k down, it is lifted
// there and divided out of f exactly, and what is left at the end is a power of the first part.
// That proves the product, and each piece has the degree of its image.
#include "sqfree/methods.h"

#include "modular/images/residue.h"
#include "modular/rational_reconstruction.h"
#include "poly/dense_modular.h"
#include "poly/termwise.h"
#include "support/call.h"
#include "zp/gcd.h"

#include <cmath>

namespace ginac_sqfree::sqfree {
namespace {

using poly::Dense;

/// Lifts one simple factor P of g to a power of a prime, with doubling precision. If g = Q P + R
/// with R = 0 modulo m, then P + (R / Q mod P) divides g modulo m^2.
class HenselFactor {
public:
    /// Modulo the prime, g keeps its degree, and the monic factor divides it and is prime to the
    /// cofactor.
    HenselFactor(const zp::Field& field, Dense g, const zp::Poly& factor)
        : field_(field), g_(std::move(g)), modulus_(field.p),
          factor_(factor.begin(), factor.end()) {}

    /// Lifts to at least this power of the prime.
    void raise_to(std::size_t exponent) { raise_to(exponent, g_); }

    /// A primitive multiple of the factor, if the modulus shows a small one. It is a guess.
    std::optional<Dense> guess() const;

private:
    void raise_to(std::size_t exponent, const Dense& g);
    void update_inverse(const Dense& cofactor, poly::MonicDivisor& by_factor);

    const zp::Field& field_;
    Dense g_;
    std::size_t exponent_ = 1;
    Divisor modulus_;
    Dense factor_; ///< Monic.
    /// The inverse of g / factor modulo the factor, to half the precision.
    Dense inverse_;
};

/// Modulo the prime by Euclid's algorithm, and from there by one step of Newton's method.
void HenselFactor::update_inverse(const Dense& cofactor, poly::MonicDivisor& by_factor) {
    if (inverse_.empty()) {
        zp::Poly unit = modular::residues_of(field_, cofactor);
        zp::trim(unit);
        const zp::Poly inverse =
            zp::inverse_mod(field_, unit, modular::residues_of(field_, factor_)).value();
        return inverse_.assign(inverse.begin(), inverse.end());
    }
    Dense correction = by_factor.remainder(poly::multiply(cofactor, inverse_));
    for (Integer& coefficient : correction)
        coefficient = -coefficient;
    correction[0] = correction[0] + 2;
    inverse_ = by_factor.remainder(poly::multiply(correction, inverse_));
}

void HenselFactor::raise_to(std::size_t exponent, const Dense& g) {
    if (exponent <= exponent_)
        return;
    Divisor next(cln::expt_pos(Integer(field_.p), Integer(exponent)));
    Dense rest = poly::reduced(g, next);
    raise_to((exponent + 1) / 2, rest);

    poly::MonicDivisor by_factor(factor_, modulus_);
    update_inverse(by_factor.remainder(poly::MonicDivisor(factor_, next).divide(rest)), by_factor);
    for (Integer& coefficient : rest)
        coefficient = modulus_.exact_quotient(coefficient).value();
    const Dense step = by_factor.remainder(poly::multiply(rest, inverse_));
    for (std::size_t i = 0; i < step.size(); ++i)
        factor_[i] = factor_[i] + step[i] * modulus_.value();
    exponent_ = exponent;
    modulus_ = std::move(next);
}

std::optional<Dense> HenselFactor::guess() const {
    return modular::guess_fractions(factor_.size() - 1, modulus_.value(), 1,
                                    [&](std::size_t i, const Integer& denominator) {
                                        return modulus_.least_remainder(factor_[i] * denominator);
                                    });
}

/// The derivative of this order, over its factorial.
Dense divided_derivative(const Dense& a, std::size_t order) {
    Dense result;
    result.reserve(a.size() - order);
    Integer binomial = 1;
    for (std::size_t i = order; i < a.size(); ++i) {
        result.push_back(a[i] * binomial);
        binomial = cln::exquo(binomial * (i + 1), i + 1 - order);
    }
    return result;
}

/// Lifts the part, and replaces f by the cofactor of its power. f has so many factors in all.
std::optional<Dense> divide_off(Dense& f, std::size_t factors, const zp::Field& field,
                                const zp::Part& part) {
    const std::size_t height = poly::height_bits(f);
    const std::size_t top = bit_size(f.back());
    const auto exponent_for = [](std::size_t bits) { return bits / zp::modulus_bits + 1; };
    const std::size_t expected = exponent_for(modular::expected_modulus_bits(height, top, factors));
    // What Mignotte's bound asks for. The loop goes on until an exponent has reached it.
    const std::size_t most = exponent_for(2 * (height + f.size()) / part.k + 100);
    HenselFactor factor(field, divided_derivative(f, part.k - 1), part.P_k);
    for (std::size_t exponent = 1; exponent <= 2 * most;) {
        factor.raise_to(exponent);
        if (std::optional<Dense> base = factor.guess())
            if (std::optional<Dense> cofactor = poly::divide_by_power(f, *base, part.k)) {
                f = std::move(*cofactor);
                return base;
            }
        // A part may be much narrower than the others, and an early look costs little.
        exponent = exponent < expected / 8 ? expected / 8
                   : exponent < expected   ? expected
                                           : exponent + exponent / 2 + 1;
    }
    return std::nullopt;
}

std::optional<poly::Polynomial> primitive_root(const Dense& power, zp::Multiplicity k,
                                               poly::Variable x) {
    const auto primitive = [&](const Dense& a) {
        return poly::primitive_part(poly::polynomial_of(a, x));
    };
    if (k == 1)
        return primitive(power);
    // The content takes longer to find than the root, and is usually 1.
    std::optional<Dense> root = poly::exact_root(power, k);
    if (!root)
        root = poly::exact_root(poly::dense_of(primitive(power), power.size() - 1), k);
    return root ? std::optional(primitive(*root)) : std::nullopt;
}

std::size_t degree_of(const zp::Parts& parts) {
    std::size_t n = 0;
    for (const zp::Part& part : parts)
        n += part.k * zp::degree(part.P_k);
    return n;
}

} // namespace

// Its products of polynomials are quadratic, on big integers. Further primes cost little for each
// coefficient, but each has its own inversions and its share of a quadratic reconstruction.
bool suits_hensel(const poly::Polynomial& f, const zp::Parts& parts) {
    constexpr double products_per_level = 12;
    const double n = approx(degree_of(parts));
    double products = 0;
    for (const auto& [k, P_k] : parts)
        if (k > 1)
            products += n * approx(P_k.size()) * (parts.size() > 1 ? k : 1);
    const double primes = approx(bit_size(f.coefficient(f.size() / 2))) /
                          approx(zp::count_factors(parts)) / zp::modulus_bits;
    return products <= products_per_level * (n + 2) * std::log2(2 + primes) / 4;
}

std::optional<Pieces> decompose_hensel(const poly::Polynomial& f, const zp::Field& field,
                                       const zp::Parts& parts) {
    enter_stage("lifting the factors");
    Dense rest = poly::dense_of(f, degree_of(parts));
    std::size_t factors = zp::count_factors(parts);
    Pieces pieces(parts.size());
    const poly::Variable x = f.powers()[0].variable();
    for (std::size_t i = parts.size(); i-- > 1; factors -= parts[i].k) {
        const std::optional<Dense> base = divide_off(rest, factors, field, parts[i]);
        if (!base)
            return std::nullopt;
        pieces[i] = {poly::share(poly::polynomial_of(*base, x)), parts[i].k};
    }
    std::optional<poly::Polynomial> first = primitive_root(rest, parts[0].k, x);
    if (!first)
        return std::nullopt;
    pieces[0] = {poly::share(std::move(*first)), parts[0].k};
    return pieces;
}

} // namespace ginac_sqfree::sqfree
