#include "factor/univariate.h"

#include "factor/cyclotomic.h"
#include "factor/recombine.h"
#include "modular/images/residue.h"
#include "support/call.h"
#include "zp/factor.h"
#include "zp/gcd.h"

#include <algorithm>
#include <numeric>

namespace ginac_sqfree::factor {
namespace {

/// More factors than a polynomial has by chance. Roots of unity are the usual cause.
constexpr std::size_t many_factors = 32;

/// A further image may have fewer factors, and so spare a large lattice or a long lifting.
std::size_t images_worth_taking(const Dense& f, std::size_t factors) {
    constexpr std::size_t most_images = 6;
    const std::size_t n = f.size();
    const std::size_t for_lattice =
        factors < many_factors ? 0 : factors * factors * factors / (2 * n * n + 30'000);
    const std::size_t for_lifting = std::min(bit_size(f[0]), bit_size(f.back())) / (40 + 4 * n);
    return std::min(most_images, 1 + for_lattice + for_lifting);
}

/// The monic image of f, if it keeps its degree and is square-free.
std::optional<zp::Poly> square_free_image(const zp::Field& field, const Dense& f) {
    zp::Poly image = modular::residues_of(field, f);
    if (image.back() == 0 || zp::gcd(field, image, zp::derivative(field, image)).size() > 1)
        return std::nullopt;
    return zp::monic(field, std::move(image));
}

bool is_square(const Integer& n) {
    Integer root;
    return !cln::minusp(n) && cln::sqrtp(n, &root);
}

std::vector<Dense> factors_from_images(const Dense& f) {
    if (f.size() == 2 || (f.size() == 3 && !is_square(f[1] * f[1] - 4 * f[0] * f[2])))
        return {f};

    enter_stage("factoring modulo primes");
    Random random;
    zp::PrimeStream primes;
    DivisorDegrees divisors(f.size() - 1);
    std::optional<zp::DistinctDegrees> best;
    std::size_t fewest = 0;
    for (std::size_t taken = 0; taken < images_worth_taking(f, fewest);) {
        const zp::Field field(fewest >= many_factors ? zp::ordinary_prime(random) : primes.next());
        const std::optional<zp::Poly> image = square_free_image(field, f);
        if (!image)
            continue;
        ++taken;
        zp::DistinctDegrees split(field, *image);
        const std::vector<std::size_t> degrees = split.degrees();
        divisors.restrict_to(degrees);
        if (divisors.are_trivial())
            return {f};
        if (!best || degrees.size() < fewest) {
            best.emplace(std::move(split));
            fewest = degrees.size();
        }
    }
    const FactorTree tree(best->field, best->factors(random));
    AdicFactors local(tree, f);
    return recombine(f, local);
}

// For an irreducible g and a prime q, g(x^q) is irreducible unless a root of g is a q-th power in
// its own field (Capelli). Then so is the product of the roots of any factor of g modulo a prime.
bool stays_irreducible(const Dense& g, std::size_t q) {
    zp::PrimeStream primes(q == 2 ? 1 : q);
    Random random;
    for (std::size_t tries = ceil_log2(g.size() * q) / 2; tries > 0; --tries) {
        // Modulo the usual primes, -1 and 2 are always squares.
        const zp::Field field(q == 2 ? zp::ordinary_prime(random) : primes.next());
        const std::optional<zp::Poly> image = square_free_image(field, g);
        if (!image || (*image)[0] == 0)
            continue;
        for (const zp::Poly& h : zp::DistinctDegrees(field, *image).factors(random))
            if (field.pow(h.size() % 2 == 0 ? field.neg(h[0]) : h[0], (field.p - 1) / q) != 1)
                return true;
    }
    return false;
}

/// Capelli: x^n - c is irreducible unless c is a q-th power for a prime q that divides n, or 4
/// divides n and c is -4 times a fourth power.
bool is_irreducible_binomial(const Dense& f) {
    const std::size_t n = f.size() - 1;
    if (!std::all_of(f.begin() + 1, f.end() - 1, [](const Integer& a) { return is_zero(a); }))
        return false;
    const auto is_power = [](const Rational& value, std::size_t q) {
        Rational root;
        return (q % 2 == 1 || cln::plusp(value)) &&
               cln::rootp(cln::abs(value), static_cast<uintL>(q), &root);
    };
    const Rational c = -f[0] / Rational(f[n]);
    for (std::size_t q = 2; q <= n; ++q)
        if (n % q == 0 && is_power(c, q))
            return false;
    return n % 4 != 0 || !is_power(-c / 4, 4);
}

// The factors of g(x^q) divide those of g at x^q, which are of lower degree and have fewer factors
// modulo a prime.
std::vector<Dense> factors_by_strides(const Dense& f) {
    std::size_t stride = 0;
    for (std::size_t i = 1; i < f.size(); ++i)
        stride = is_zero(f[i]) ? stride : std::gcd(stride, i);
    if (stride == 1)
        return factors_from_images(f);
    if (is_irreducible_binomial(f))
        return {f};
    std::size_t q = 2;
    while (stride % q != 0)
        ++q;
    Dense g;
    for (std::size_t i = 0; i < f.size(); i += q)
        g.push_back(f[i]);
    std::vector<Dense> result;
    for (const Dense& part : factors_by_strides(g)) {
        Dense inflated((part.size() - 1) * q + 1);
        for (std::size_t i = 0; i < part.size(); ++i)
            inflated[i * q] = part[i];
        const bool is_whole = is_irreducible_binomial(inflated) ||
                              (inflated.size() > 24 && stays_irreducible(part, q));
        for (Dense& each : is_whole ? std::vector<Dense>{inflated} : factors_from_images(inflated))
            result.push_back(std::move(each));
    }
    return result;
}

} // namespace

std::vector<Dense> univariate_factors(Dense f) {
    constexpr std::size_t least_size_for_cyclotomics = 12;
    std::vector<Dense> result;
    if (f.size() >= least_size_for_cyclotomics)
        result = take_cyclotomic_factors(f);
    if (f.size() > 1)
        for (Dense& each : factors_by_strides(f))
            result.push_back(std::move(each));
    return result;
}

} // namespace ginac_sqfree::factor
