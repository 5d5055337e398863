#include "roots/nearest_root.h"

#include "balls/refine.h"
#include "expr/ball_evaluator.h"
#include "expr/generators/algebraic_roots.h"
#include "expr/message.h"
#include "expr/root_of.h"
#include "factor/factor.h"
#include "factor/norm.h"
#include "integer/perfect_powers.h"
#include "poly/dense.h"
#include "poly/monomials.h"
#include "roots/isolate.h"
#include "roots/numerical.h"
#include "support/limits.h"

#include <algorithm>
#include <climits>

namespace ginac_sqfree::roots {
namespace {

using balls::Ball;
using GiNaC::ex;

struct Candidate {
    poly::Shared piece;
    balls::Enclosure root;
};

/// A float stands for all numbers within a few hundred units in its last place.
Ball ball_around(const ex& z, Bits bits) {
    Ball ball = expr::BallEvaluator(bits)(z);
    Bits own_bits = LONG_MAX;
    expr::contains(z, [&](const ex& part) {
        if (expr::kind_of(part) == expr::Kind::number)
            for (const cln::cl_R& x :
                 {cln::realpart(expr::value_of(part)), cln::imagpart(expr::value_of(part))})
                if (!is_rational(x))
                    own_bits = std::min(
                        own_bits, static_cast<Bits>(cln::float_digits(cln::the<cln::cl_F>(x))));
        return false;
    });
    return own_bits == LONG_MAX
               ? ball
               : ball + Ball(0, bits, ball.size() * balls::Magnitude{8 - approx(own_bits)});
}

/// The candidate that is nearer to z than every other, by a twentieth of the distance between them.
Candidate nearest(const std::vector<Candidate>& all, const ex& z) {
    const Candidate* found = nullptr;
    balls::refine(64, {0, &limits::cancelled_bits}, [&](Bits bits) {
        const Ball centre = ball_around(z, bits);
        const auto distance = [&](const Candidate& each) { return abs(each.root(bits) - centre); };
        const Candidate& best =
            *std::min_element(all.begin(), all.end(), [&](const Candidate& a, const Candidate& b) {
                return distance(a).re.mid < distance(b).re.mid;
            });
        const Ball place = best.root(bits);
        const Ball least = abs(place - centre);
        const auto is_farther = [&](const Candidate& other) {
            const Ball lead = (distance(other) - least) * Ball(20, bits);
            return &other == &best || (lead - abs(other.root(bits) - place)).re.is_positive();
        };
        if (std::all_of(all.begin(), all.end(), is_farther))
            found = &best;
        // More precision cannot help once all roots are apart, seen from as far away as z is.
        const balls::Magnitude blur =
            std::max(centre.size(), place.size()) * balls::Magnitude{24 - approx(bits)};
        return found != nullptr || std::all_of(all.begin(), all.end(), [&](const Candidate& other) {
                   return &other == &best || blur < (other.root(bits) - place).size();
               });
    });
    if (found != nullptr)
        return *found;
    expr::refuse(z, "is about equally near to two roots; pass a number that is nearer to one, such "
                    "as a root from poly_roots");
}

/// For a x^2 + b x + c, the root (-b + sign * sqrt(b^2 - 4 a c)) / (2 a) that the enclosure has.
ex quadratic_root(const poly::Dense& p, const balls::Enclosure& root) {
    const NumberRoot parts =
        take_out_powers((p[1] * p[1] - 4 * p[0] * p[2]) / Rational(4 * p[2] * p[2]), 2);
    const Rational centre = -p[1] / Rational(2 * p[2]);
    const bool is_real = cln::plusp(parts.inside);
    const Ball offset =
        balls::accurate([&](Bits bits) { return root(bits) - Ball(centre, bits); }, 8);
    const bool is_above = (is_real ? offset.re : offset.im).is_positive();
    return GiNaC::numeric(centre) + GiNaC::numeric(is_above ? parts.outside : -parts.outside) *
                                        sqrt(ex(GiNaC::numeric(cln::abs(parts.inside)))) *
                                        (is_real ? 1 : ex(GiNaC::I));
}

} // namespace

ex nearest_root(const expr::Reading& reading, const poly::Factors& pieces, const ex& z) {
    const poly::Ring& ring = reading.generators.ring;
    std::vector<Candidate> all;
    for (const poly::Factor& piece : pieces)
        if (piece.base->size() == 1)
            all.push_back({piece.base, [](Bits bits) { return Ball(0, bits); }});
        else
            for (const balls::Enclosure& root :
                 all_roots(numerical(reading.generators, piece.base), 32))
                all.push_back({piece.base, root});
    const auto [piece, root] = nearest(all, z);

    const poly::Ring over_q{1, {}};
    const Subfield rationals(over_q.field);
    std::vector<poly::Shared> factors;
    for (const poly::Factor& part : factor::pieces_of_norm(ring, *piece))
        for (const poly::Shared& each : factor::irreducible_factors({over_q, rationals}, part.base))
            factors.push_back(each);
    const poly::Shared minimal = expr::vanishing_at(over_q.field, std::move(factors), root);
    const poly::Dense p = poly::dense_of(*minimal, poly::degree_in(*minimal, 0));
    limits::root_of_degree.check(approx(p.size() - 1));
    return p.size() == 2   ? GiNaC::numeric(-p[0] / Rational(p[1]))
           : p.size() == 3 ? quadratic_root(p, root)
                           : expr::held_root(p, root);
}

} // namespace ginac_sqfree::roots
