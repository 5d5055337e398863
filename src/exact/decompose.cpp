#include "exact/decompose.h"

#include "exact/companion.h"
#include "exact/steps.h"
#include "lift/gcd.h"
#include "lift/normalise.h"
#include "poly/monomials.h"
#include "poly/multiply.h"
#include "support/call.h"

#include <map>

namespace ginac_sqfree::exact {
namespace {

using poly::Polynomial;

/// The paper's algorithm, for f with no factor free of x.
lift::Pieces decompose_in(const poly::Ring& ring, const Polynomial& f, poly::Variable x,
                          formula method) {
    const poly::Exponent n = poly::degree_in(f, x);
    LogDerivative quotient = log_derivative(ring, f, x);
    // With parameters g has the size of a discriminant, so gcd(f, f') = 1 is taken as the answer.
    if (has_parameters(f, x) && poly::degree_in(quotient.r, x) == n)
        return {{poly::share(lift::normalised(ring, f)), 1}};
    if (method == formula::A)
        check_matrix_size(quotient.r, x);
    const StepA a = step_a(ring, std::move(quotient));
    const Fraction M_f = step_b(ring, a, method);
    lift::Pieces pieces = step_c(ring, a, M_f, n);

    // The pieces divide r without overlap, and r is square-free by the proven gcd(f, f').
    enter_stage("proving the result");
    if (!lift::multiplies_back(ring, f, lift::DigitTable(f), pieces))
        throw std::logic_error("internal error: the factors do not multiply back");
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

lift::Pieces decompose(const poly::Ring& ring, const Polynomial& f, formula method) {
    std::map<zp::Multiplicity, Polynomial> parts;
    for (Polynomial rest = f; !rest.is_constant();) {
        const poly::Variable x = main_variable(ring, rest);
        Polynomial content = lift::content(ring, rest, [&](poly::Variable y) { return y == x; });
        for (const auto& [base, k] :
             decompose_in(ring, lift::cofactor(ring, rest, content), x, method)) {
            Polynomial& part = parts.try_emplace(k, 1).first->second;
            part = lift::normalised(ring, poly::multiply(ring, part, *base));
        }
        rest = std::move(content);
    }
    lift::Pieces pieces;
    for (auto& [k, part] : parts)
        pieces.push_back({poly::share(std::move(part)), k});
    return pieces;
}

} // namespace ginac_sqfree::exact
