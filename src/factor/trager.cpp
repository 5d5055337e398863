// The norm of f is the product of its conjugates, and lies over Q. If it is square-free, then its
// irreducible factors are the norms of those of f, and gcds with f give these. Multiplying x by a
// suitable number of the field makes it square-free. Unlike a shift, that keeps f sparse.
//
// The tower is climbed one step at a time, so that the norms are taken of factors of low degree.
#include "factor/trager.h"

#include "factor/norm.h"
#include "factor/univariate.h"
#include "gcd/gcd.h"
#include "modular/images/residue.h"
#include "modular/normalise.h"
#include "modular/prime_loop.h"
#include "poly/monomials.h"
#include "poly/multiply.h"
#include "poly/termwise.h"
#include "support/balanced.h"
#include "zp/factor.h"
#include "zp/gcd.h"
#include "zp/multiply.h"

#include <cmath>
#include <numeric>
#include <set>

namespace ginac_sqfree::factor {
namespace {

using poly::Polynomial;

class Trager {
public:
    Trager(const GroundField& over, poly::Variable x)
        : ring_(over.ring), tower_(over.tower), x_(x) {}

    /// The lowest level of the tower that holds the coefficients of f.
    std::size_t level_of(const Polynomial& f) {
        std::size_t level = 0;
        for (const Polynomial& row : poly::coefficients_in(f, [](poly::Variable) { return true; }))
            if (level < tower_.steps().size())
                level = std::max(level, tower_.adjoin(poly::algebraic_of(row)));
        return level;
    }

    /// For an f that is irreducible over the field of this level.
    void climb(const Polynomial& f, std::size_t level) {
        const std::size_t top = tower_.steps().size();
        // An extension whose degree is prime to that of f leaves it irreducible.
        const auto stays_whole_at = [&](std::size_t higher) {
            return std::gcd(degree(f), tower_.degree(higher) / tower_.degree(level)) == 1;
        };
        if (stays_whole_at(top) || is_shown_irreducible(f, level))
            return found.push_back(f);
        if (stays_whole_at(level + 1))
            return climb(f, level + 1);
        for (const Polynomial& each : factors_by_norm(f, level + 1, false))
            climb(each, level + 1);
    }

    /// Whether the degrees of the factors of a few images leave no room for a divisor, even over
    /// the ring's whole field. f lies over this level.
    bool is_shown_irreducible(const Polynomial& f, std::size_t level) const {
        constexpr std::size_t most_images = 5;
        if (!poly::univariate_degree(f))
            return false;
        DivisorDegrees divisors(degree(f));
        zp::PrimeStream primes = modular::SplitPrime::stream_for(ring_.field);
        for (std::size_t taken = 0; taken < most_images && !divisors.are_trivial();) {
            const modular::SplitPrime prime(ring_.field, primes);
            ++taken;
            for (const std::size_t embedding : ring_.field.has_split_primes()
                                                   ? embeddings_of(prime, level)
                                                   : std::vector<std::size_t>{0})
                if (const zp::Poly image = embedded(prime, embedding, f);
                    taken <= most_images && !divisors.are_trivial() &&
                    is_good_image(prime.field, image, degree(f))) {
                    divisors.restrict_to(
                        zp::DistinctDegrees(prime.field, zp::monic(prime.field, image)).degrees());
                    taken += embedding > 0 ? 1 : 0;
                }
        }
        return divisors.are_trivial();
    }

    /// The factors over this level. `may_stay_put` allows x to stay unscaled. That is useless if f
    /// lies over a lower level, since its norm is then a power.
    std::vector<Polynomial> factors_by_norm(const Polynomial& f, std::size_t level,
                                            bool may_stay_put) {
        limits::norm_degree.check(approx(degree(f) * tower_.degree(level)));
        for (std::uint64_t tried = may_stay_put ? 0 : 1;; ++tried) {
            Algebraic scale{{0, std::max<std::uint64_t>(tried, 1)}};
            for (std::size_t i = 0; i < level && tried > 0; ++i) {
                const Integer times =
                    tried == 1 ? 1 : Integer(random_.below(2 * tried + 1)) - tried;
                for (const auto& [basis, value] : tower_.steps()[i].generator)
                    scale.push_back({basis, value * times});
            }
            const Polynomial theta(collected(std::move(scale)));
            const Polynomial moved = rescaled(f, theta, false);
            std::vector<Polynomial> norms = factors_of_norm(moved, level, tried / 4);
            if (norms.empty())
                continue;
            if (norms.size() == 1)
                return {f};
            std::sort(norms.begin(), norms.end(),
                      [](const auto& a, const auto& b) { return a.size() < b.size(); });
            std::vector<Polynomial> factors;
            Polynomial rest = f;
            for (std::size_t i = 0; i + 1 < norms.size(); ++i) {
                const Polynomial common = gcd::gcd(ring_, moved, norms[i]);
                rest = gcd::cofactor(ring_, rest,
                                     factors.emplace_back(modular::normalised(
                                         ring_, rescaled(common, theta, true))));
            }
            factors.push_back(std::move(rest));
            return factors;
        }
    }

    /// For an f with rational coefficients.
    std::vector<Polynomial> factors_over_q(const Polynomial& f) const {
        std::vector<Polynomial> factors;
        const poly::Ring over_q{ring_.variables, {}};
        if (poly::univariate_degree(f))
            for (const poly::Dense& each : univariate_factors(poly::dense_of(f, degree(f))))
                factors.push_back(poly::polynomial_of(each, x_));
        else
            for (const poly::Shared& each :
                 irreducible_factors({over_q, Subfield(over_q.field)}, poly::share(f)))
                factors.push_back(*each);
        return factors;
    }

    std::vector<Polynomial> found;

private:
    /// The irreducible factors of the norm from this level. None unless that is square-free.
    std::vector<Polynomial> factors_of_norm(const Polynomial& f, std::size_t level,
                                            std::size_t skipped) const {
        if (ring_.field.has_split_primes()) {
            const std::optional<poly::Dense> norm = square_free_norm(f, level, skipped);
            return norm ? factors_over_q(poly::polynomial_of(*norm, x_))
                        : std::vector<Polynomial>();
        }
        // The norm from the ring's whole field is a power of it.
        std::vector<Polynomial> factors;
        for (const auto& [base, k] : pieces_of_norm(ring_, f)) {
            if (k * tower_.degree(level) != ring_.field.degree())
                return {};
            for (Polynomial& each : factors_over_q(*base))
                factors.push_back(std::move(each));
        }
        return factors;
    }
    std::size_t degree(const Polynomial& f) const { return poly::degree_in(f, x_); }

    /// f(theta x), or a multiple of f(x / theta).
    Polynomial rescaled(const Polynomial& f, const Polynomial& theta, bool divides) const {
        const poly::Exponent n = degree(f);
        poly::Rows rows = poly::rows_of(f, x_);
        Polynomial result;
        Polynomial power(1);
        for (poly::Exponent i = 0; i <= n; ++i, power = poly::multiply(ring_, power, theta)) {
            const poly::Exponent k = divides ? n - i : i;
            const Polynomial row =
                rows[k].is_zero() ? Polynomial() : poly::multiply(ring_, rows[k], power);
            for (std::size_t j = 0; j < row.size(); ++j) {
                result.push_power(x_, k);
                result.add_term(row.coefficient(j), row.basis(j), row.monomial(j));
            }
        }
        return poly::primitive_part(std::move(result));
    }

    /// One embedding of the ring's field for each embedding of this level. None if the prime does
    /// not tell those apart.
    std::vector<std::size_t> embeddings_of(const modular::SplitPrime& prime,
                                           std::size_t level) const {
        std::vector<std::size_t> chosen;
        std::set<zp::Residues> seen;
        for (std::size_t e = 0; e < prime.embeddings() && chosen.size() < tower_.degree(level);
             ++e) {
            zp::Residues values(level, 0);
            for (std::size_t i = 0; i < level; ++i)
                for (const auto& [basis, value] : tower_.steps()[i].generator)
                    values[i] = prime.field.add(
                        values[i], prime.field.mul(prime.basis(e)[basis],
                                                   modular::residue_of(prime.field, value)));
            if (seen.insert(std::move(values)).second)
                chosen.push_back(e);
        }
        return chosen.size() == tower_.degree(level) ? chosen : std::vector<std::size_t>();
    }

    /// The primitive norm from this level, if the first prime shows that it is square-free. Some
    /// primes are skipped, since one that divides the discriminant of f would fail every time.
    std::optional<poly::Dense> square_free_norm(const Polynomial& f, std::size_t level,
                                                std::size_t skipped) const {
        const std::size_t n = degree(f) * tower_.degree(level);
        // No conjugate of a basis element is larger than the field's growth.
        const double bits =
            approx(tower_.degree(level)) * log2_of(poly::one_norm(f) * ring_.field.growth()) + 2;
        const auto step = [&](zp::PrimeStream& primes, modular::Crt& crt) {
            const modular::SplitPrime prime(ring_.field, primes);
            std::vector<zp::Poly> conjugates;
            for (const std::size_t embedding : embeddings_of(prime, level))
                conjugates.push_back(embedded(prime, embedding, f));
            if (conjugates.empty())
                return true;
            const zp::Poly norm = balanced(std::move(conjugates), [&](zp::Span a, zp::Span b) {
                return zp::multiply(prime.field, a, b);
            });
            if (norm.size() != n + 1 || (skipped > 0 && skipped-- > 0))
                return true;
            if (crt.primes() == 0 && !is_good_image(prime.field, norm, n))
                return false;
            crt.add_prime(prime.field, norm);
            return true;
        };
        modular::PrimeLoop loop(ring_.field, HUGE_VAL, step);
        if (!loop.run_to_bits(bits))
            return std::nullopt;
        return poly::dense_of(poly::primitive_part(poly::polynomial_of(loop.crt.integers(), 0)), n);
    }

    const poly::Ring& ring_;
    Subfield tower_;
    poly::Variable x_;
    Random random_;
};

} // namespace

bool is_good_image(const zp::Field& field, const zp::Poly& image, std::size_t n) {
    return image.size() == n + 1 && image[0] != 0 &&
           zp::gcd(field, image, zp::derivative(field, image)).size() == 1;
}

std::vector<Polynomial> factors_by_norms(const GroundField& over, const Polynomial& f,
                                         poly::Variable x) {
    Trager trager(over, x);
    const std::size_t level = over.tower.steps().empty() ? 0 : trager.level_of(f);
    if (level == 0)
        for (const Polynomial& each : trager.factors_over_q(f))
            trager.climb(each, 0);
    else if (trager.is_shown_irreducible(f, level))
        return {f};
    else
        for (const Polynomial& each : trager.factors_by_norm(f, level, true))
            trager.climb(each, level);
    return std::move(trager.found);
}

} // namespace ginac_sqfree::factor
