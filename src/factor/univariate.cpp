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

/// g(x^n)
Dense inflated(const Dense& g, std::size_t n) {
    Dense result((g.size() - 1) * n + 1);
    for (std::size_t i = 0; i < g.size(); ++i)
        result[i * n] = g[i];
    return result;
}

/// True only if a root of the irreducible g is no q-th power in its own field, for a prime q. If it
/// is one, so is the product of the roots of g, and of any factor of a square-free image of g
/// modulo a prime p. For p = 1 modulo q, only one residue in q is such a power.
bool has_no_power_as_root(const Dense& g, std::size_t q) {
    const Rational norm = (g.size() % 2 == 0 ? -g[0] : g[0]) / Rational(g.back());
    if (Rational root;
        (q == 2 && cln::minusp(norm)) || !cln::rootp(cln::abs(norm), static_cast<uintL>(q), &root))
        return true;
    zp::PrimeStream primes(q == 2 ? 1 : q);
    Random random;
    // Up to a degree of about 32 no prime is tried, since it is faster to factor g(x^q).
    for (std::size_t tries = ceil_log2(g.size() * q) / 2; tries > 2; --tries) {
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

/// Adds the factors of g(x^n), for an irreducible g. By Capelli's theorem that is irreducible if
/// g(x^q) is, for each divisor q of n that is a prime or 4. For a prime, it is enough that a root
/// of g is no q-th power. Any other g(x^q) is factored, and has fewer factors modulo a prime than
/// g(x^n).
void add_inflated_factors(const Dense& g, std::size_t n, std::vector<Dense>& result) {
    for (std::size_t q = 2, rest = n; q <= n; ++q) {
        // The smaller primes have been divided out of the rest, so only a prime q divides it.
        const bool may_split =
            rest % q == 0 ? !has_no_power_as_root(g, q)
                          : q == 4 && n % 4 == 0 && !has_no_power_as_root(inflated(g, 2), 2);
        if (const auto parts =
                may_split ? factors_from_images(inflated(g, q)) : std::vector<Dense>();
            parts.size() > 1) {
            for (const Dense& part : parts)
                add_inflated_factors(part, n / q, result);
            return;
        }
        while (rest % q == 0)
            rest /= q;
    }
    result.push_back(inflated(g, n));
}

} // namespace

std::vector<Dense> univariate_factors(Dense f) {
    constexpr std::size_t least_size_for_cyclotomics = 12;
    std::vector<Dense> result;
    if (f.size() >= least_size_for_cyclotomics)
        result = take_cyclotomic_factors(f);
    if (f.size() == 1)
        return result;
    std::size_t stride = 0;
    for (std::size_t i = 1; i < f.size(); ++i)
        stride = is_zero(f[i]) ? stride : std::gcd(stride, i);
    Dense g;
    for (std::size_t i = 0; i < f.size(); i += stride)
        g.push_back(f[i]);
    for (const Dense& part : factors_from_images(g))
        add_inflated_factors(part, stride, result);
    return result;
}

} // namespace ginac_sqfree::factor
