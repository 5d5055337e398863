// Kronecker's substitution makes a and b polynomials in one variable, which is set to N = 2^width.
// It keeps the monomials of their box apart, so no factor becomes a constant.
// Let G be the primitive part of the digits of gcd(a(N), b(N)). If G divides a and b, it is their
// gcd: a further common factor H would have H(N) divide the content of those digits, which is at
// most N/2. But the roots of H are roots of a, below N/2 in size, so |H(N)| exceeds N/2.
#include "gcd/methods.h"

#include "integer/divide_barrett.h"
#include "integer/half_gcd.h"
#include "poly/monomials.h"
#include "poly/multiply_kronecker.h"
#include "poly/termwise.h"

#include <algorithm>
#include <utility>

namespace ginac_sqfree::gcd {

std::optional<poly::Polynomial> gcd_heuristic(const poly::Ring& ring, const poly::Polynomial& a,
                                              const poly::Polynomial& b,
                                              std::vector<poly::Polynomial>& cofactors) {

    // Values of up to the first size in bits are always tried, and none beyond the second.
    constexpr double short_value = 4000;
    constexpr double long_value = 400'000;
    // In between, the coefficients must be narrow. The gcd of the values then costs the product of
    // their sizes in bits, and images cost as much as this for each coefficient of the dense
    // inputs.
    constexpr std::size_t widest = 40;
    constexpr double cost_of_images = 1.15e6;
    const poly::Exponents degrees[] = {poly::degrees(ring, a), poly::degrees(ring, b)};
    poly::Exponents most(ring.variables);
    for (std::size_t x = 0; x < most.size(); ++x)
        most[x] = std::max(degrees[0][x], degrees[1][x]);
    const double volume = poly::Box::volume_of(most);
    if (volume > long_value)
        return std::nullopt;
    // The spare bits are for the factors' norms, and for a chance factor of the cofactors' values.
    const std::size_t width = std::max(poly::height_bits(a), poly::height_bits(b)) +
                              bit_length(std::min(a.size(), b.size())) / 2 + 5;
    const bool is_univariate = volume == approx(*std::max_element(most.begin(), most.end()) + 1);
    const double sizes[] = {poly::Box::volume_of(degrees[0]), poly::Box::volume_of(degrees[1])};
    const bool is_narrow =
        is_univariate && width <= widest &&
        sizes[0] * sizes[1] * approx(width * width) <= cost_of_images * (sizes[0] + sizes[1]);
    if (volume * approx(width) > (is_narrow ? long_value : short_value))
        return std::nullopt;

    const poly::Box box(most);
    const Integer values[] = {kronecker_value(a, box, width), kronecker_value(b, box, width)};
    const Integer common = big_gcd(values[0], values[1]);
    poly::Polynomial G = kronecker_digits(common, box, width);
    if (G.is_constant())
        return poly::Polynomial(1);
    const Integer content = poly::signed_content(G);
    G = poly::scaled(std::move(G), 1 / Rational(content));
    const Divisor by_G(cln::exquo(common, cln::abs(content)));
    const poly::Exponents own = poly::degrees(ring, G);
    std::vector<poly::Polynomial> quotients;
    for (std::size_t i = 0; i < 2; ++i) {
        const Integer value = by_G.exact_quotient(values[i]).value();
        const poly::Polynomial& q = quotients.emplace_back(
            kronecker_digits(cln::minusp(content) ? -value : value, box, width));
        // G q has the value of the input. If it fits the box and the width, it has its digits too.
        poly::Exponents sum = poly::degrees(ring, q);
        std::transform(sum.begin(), sum.end(), own.begin(), sum.begin(), std::plus());
        const auto [shorter, longer] =
            G.size() < q.size() ? std::tie(std::as_const(G), q) : std::tie(q, std::as_const(G));
        if (sum != degrees[i] ||
            bit_size(poly::one_norm(shorter)) + poly::height_bits(longer) >= width)
            return std::nullopt;
    }
    cofactors = std::move(quotients);
    return G;
}

} // namespace ginac_sqfree::gcd
