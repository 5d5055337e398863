#include "sqfree/algorithm.h"

#include "sqfree/formulas.h"
#include "sqfree/methods.h"

namespace ginac_sqfree::sqfree {

gcd::Fraction step_b(const poly::Ring& ring, const StepA& a, formula method) {
    return method == formula::A ? formula_a(ring, a) : formula_b(ring, a);
}

zp::Poly step_b(const zp::Field& field, const zp::Poly& P, const zp::Poly& g, const zp::Poly& r,
                formula method) {
    return method == formula::A ? formula_a(field, P, g, r) : formula_b(field, P, g, r);
}

gcd::Fraction roots_multiplicity(const poly::Ring& ring, const poly::Factors& f, poly::Variable x,
                                 formula method) {
    if (method == formula::B)
        return formula_b_without_g(ring, f, x);
    LogDerivative quotient = log_derivative(ring, f, x);
    check_matrix_size(quotient.r, x); // Before g is paid for.
    return formula_a(ring, step_a(ring, std::move(quotient)));
}

// Formula A is the reference, so it runs over the field, as in the paper. Formula B runs modulo
// primes, where the numbers do not grow, if the field has primes that split it.
std::optional<Pieces> decompose(const poly::Ring& ring, const poly::Polynomial& f, formula method,
                                const modular::OnLongPart& on_long_part) {
    if (method == formula::A || !ring.field.has_split_primes())
        return decompose_exact(ring, f, method);
    return decompose_modular(ring, f, formula::B, on_long_part);
}

} // namespace ginac_sqfree::sqfree
