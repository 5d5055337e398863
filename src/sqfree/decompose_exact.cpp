// Square-free decomposition by the steps over the field itself.
#include "sqfree/methods.h"

#include "gcd/gcd.h"
#include "modular/normalise.h"
#include "poly/monomials.h"
#include "poly/multiply.h"
#include "poly/size_bound.h"
#include "poly/termwise.h"
#include "sqfree/formulas.h"
#include "sqfree/steps.h"
#include "support/call.h"
#include "support/limits.h"

#include <map>
#include <utility>

namespace ginac_sqfree::sqfree {
namespace {

using poly::Polynomial;

/// Past this size of g the exact steps take more than about a second.
constexpr double most_terms_of_g = 20'000;

/// At most this many terms are in g. It has s coefficients, each a determinant of 2s of r's.
double terms_of_g(const poly::Ring& ring, const Polynomial& r, poly::Variable x) {
    poly::Exponents most = poly::degrees(ring, r);
    const poly::Exponent s = std::exchange(most[x], 0);
    double box = approx(ring.field.degree());
    for (const poly::Exponent degree : most)
        box *= 2 * approx(s) * approx(degree) + 1;
    return approx(s) * std::min(box, poly::terms_of_power(approx(r.size()), 2 * approx(s)));
}

/// The paper's algorithm, for f with no factor free of x.
Pieces decompose_in(const poly::Ring& ring, const Polynomial& f, poly::Variable x, formula method) {
    const poly::Exponent n = poly::degree_in(f, x);
    LogDerivative quotient = log_derivative(ring, f, x);
    // By formula B, M_f is P / r' modulo r. Step (c) takes that quotient as it is, so g is not
    // needed.
    if (method == formula::B) {
        const gcd::Fraction M_f{quotient.P, poly::derivative(quotient.r, x)};
        return step_c(ring, {std::move(quotient), {}}, M_f, n);
    }
    // With parameters g is as large as a discriminant. Where that is too large, the same formula
    // runs on images of f instead.
    if (poly::has_parameters(f, x) && ring.field.has_split_primes() &&
        terms_of_g(ring, quotient.r, x) > most_terms_of_g)
        return decompose_modular(ring, f, formula::A, nullptr)
            .value_or(Pieces{{modular::normalised(ring, poly::share(f)), 1}});
    check_matrix_size(quotient.r, x);
    const StepA a = step_a(ring, std::move(quotient));
    const gcd::Fraction M_f = formula_a(ring, a);
    Pieces pieces = step_c(ring, a, M_f, n);

    // The pieces divide r without overlap, and r is square-free by the proven gcd(f, f').
    enter_stage("proving the result");
    if (!multiplies_back(ring, f, poly::degrees(ring, f), modular::DigitTable(f), pieces))
        throw InternalError("the factors do not multiply back");
    return pieces;
}

/// The lowest degree makes the smallest matrix.
poly::Variable main_variable(const poly::Ring& ring, const Polynomial& f) {
    const poly::Exponents degrees = poly::degrees(ring, f);
    poly::Variable best = f.powers()[0].variable();
    for (poly::Variable x = 0; x < degrees.size(); ++x)
        if (degrees[x] > 0 && std::pair(degrees[x], x) < std::pair(degrees[best], best))
            best = x;
    return best;
}

} // namespace

Pieces decompose_exact(const poly::Ring& ring, const Polynomial& f, formula method) {
    std::map<zp::Multiplicity, Polynomial> parts;
    for (Polynomial rest = f; !rest.is_constant();) {
        const poly::Variable x = main_variable(ring, rest);
        Polynomial content = gcd::content(ring, rest, [&](poly::Variable y) { return y == x; });
        for (const auto& [base, k] :
             decompose_in(ring, gcd::cofactor(ring, rest, content), x, method)) {
            Polynomial& part = parts.try_emplace(k, 1).first->second;
            part = modular::normalised(ring, poly::multiply(ring, part, *base));
        }
        rest = std::move(content);
    }
    Pieces pieces;
    for (auto& [k, part] : parts)
        pieces.push_back({poly::share(std::move(part)), k});
    return pieces;
}

} // namespace ginac_sqfree::sqfree
