// An irreducible polynomial of degree d divides x^(p^j) - x^(p^i) exactly if d divides j - i.
#include "zp/factor.h"

#include "zp/composition.h"
#include "zp/gcd.h"

#include <cmath>
#include <optional>

namespace ginac_sqfree::zp {
namespace {

Poly minus(const Field& field, Poly a, const Poly& b) {
    add_scaled(field, a, b, field.neg(1));
    return a;
}

/// The trace of a random element is a random residue modulo each factor, and half are squares.
void split_equal_degrees(const Field& field, const Poly& f, std::size_t d, const Poly& frobenius,
                         Random& random, std::vector<Poly>& factors) {
    if (degree(f) == d)
        return factors.push_back(f);
    const QuotientRing ring(field, f);
    const Poly own_frobenius = d == 1 ? Poly() : remainder(field, frobenius, f);
    std::optional<Composition> raise;
    if (d > 1)
        raise.emplace(field, ring, own_frobenius, d);
    Poly divisor;
    do {
        Poly trace(d == 1 ? 2 : degree(f));
        for (Residue& coefficient : trace)
            coefficient = 1 + random.below(field.p - 1);
        Poly conjugate = trace;
        for (std::size_t i = 1; i < d; ++i)
            add_scaled(field, trace, conjugate = (*raise)(conjugate), 1);
        divisor = gcd(field, f, minus(field, ring.power(trace, field.p / 2), {1}));
    } while (divisor.size() == 1 || divisor.size() == f.size());
    split_equal_degrees(field, divisor, d, own_frobenius, random, factors);
    split_equal_degrees(field, quotient(field, f, divisor), d, own_frobenius, random, factors);
}

} // namespace

DistinctDegrees::DistinctDegrees(const Prime& prime, const Poly& f) : field(prime) {
    std::optional<QuotientRing> ring(std::in_place, field, f);
    frobenius_ = ring->power({0, 1}, field.p);
    // Few polynomials need degrees above a quarter of their own to be tried.
    const auto stride = static_cast<std::size_t>(std::sqrt(degree(f) / 4)) + 1;
    std::vector<Poly> babies{{0, 1}};
    Poly leap = frobenius_; // x^(p^stride)
    std::optional<Composition> raise;
    for (; babies.size() < stride; leap = (*raise)(leap)) {
        if (!raise)
            raise.emplace(field, *ring, frobenius_, stride);
        babies.push_back(leap);
    }
    raise.reset();
    Poly rest = f;
    Poly giant = leap;
    for (std::size_t tried = 0; 2 * (tried + 1) <= degree(rest); tried += stride) {
        if (4 * degree(rest) < 3 * degree(ring->modulus())) {
            raise.reset();
            ring.emplace(field, rest);
            for (Poly& each : babies)
                each = remainder(field, each, rest);
            leap = remainder(field, leap, rest);
            giant = remainder(field, giant, rest);
        }
        if (tried > 0 && !raise)
            raise.emplace(field, *ring, leap, (degree(rest) / 2 - tried) / stride / 2 + 1);
        if (tried > 0)
            giant = (*raise)(giant);
        Poly product{1};
        for (const Poly& baby : babies)
            product = ring->multiply(product, minus(field, giant, baby));
        if (Poly common = gcd(field, rest, std::move(product)); common.size() > 1) {
            rest = quotient(field, rest, common);
            separate(std::move(common), tried + stride, giant, babies);
        }
    }
    if (rest.size() > 1)
        groups_.push_back({degree(rest), std::move(rest)});
}

/// The factors of `common` have degrees up to `top`, and above that less the number of babies.
void DistinctDegrees::separate(Poly common, std::size_t top, const Poly& giant,
                               const std::vector<Poly>& babies) {
    for (std::size_t d = top - babies.size() + 1; d <= top && 2 * d <= degree(common); ++d)
        if (Poly part = gcd(field, common, minus(field, giant, babies[top - d])); part.size() > 1) {
            common = quotient(field, common, part);
            groups_.push_back({d, std::move(part)});
        }
    if (common.size() > 1)
        groups_.push_back({degree(common), std::move(common)});
}

std::vector<std::size_t> DistinctDegrees::degrees() const {
    std::vector<std::size_t> all;
    for (const Group& group : groups_)
        all.insert(all.end(), degree(group.product) / group.degree, group.degree);
    return all;
}

std::vector<Poly> DistinctDegrees::factors(Random& random) const {
    std::vector<Poly> all;
    for (const Group& group : groups_)
        split_equal_degrees(field, group.product, group.degree, frobenius_, random, all);
    return all;
}

} // namespace ginac_sqfree::zp
