#include "peers/contestants.h"

#include "peers/answers.h"

#include <NTL/ZZXFactoring.h>

#include <stdexcept>

namespace bench {
namespace {

trial flint_univariate_trial(const planted_input& input) {
    const auto f = std::make_shared<const flint::poly>(to_poly(input.product));
    const auto compute = [f] {
        flint::poly_factors factors;
        fmpz_poly_factor_squarefree(factors, *f);
        return factors;
    };
    return make_trial(compute, [&input](const flint::poly_factors& factors) {
        decomposition found(to_numeric(&factors->c));
        for (slong i = 0; i < factors->num; ++i)
            found.multiply(to_mpoly(factors->p + i), factors->exp[i]);
        return found.is_right_for(input);
    });
}

trial flint_multivariate_trial(const planted_input& input) {
    const auto compute = [&f = input.product] {
        flint::mpoly_factors factors(f.ring());
        if (!fmpz_mpoly_factor_squarefree(factors, f, f.ring()))
            throw std::runtime_error("fmpz_mpoly_factor_squarefree gave up");
        return factors;
    };
    return make_trial(compute, [&input](const flint::mpoly_factors& factors) {
        decomposition found(to_numeric(factors->constant));
        for (slong i = 0; i < factors->num; ++i) {
            flint::mpoly base(factors.ring());
            fmpz_mpoly_set(base, factors->poly + i, base.ring());
            found.multiply(base, fmpz_get_si(factors->exp + i));
        }
        return found.is_right_for(input);
    });
}

flint::rational_poly flint_formula_b(const flint::rational_poly& f) {
    flint::rational_poly derivative, gcd, P, r, g, h, M_f;
    fmpq_poly_derivative(derivative, f);
    fmpq_poly_gcd(gcd, f, derivative);
    fmpq_poly_div(P, derivative, gcd);
    fmpq_poly_div(r, f, gcd);
    fmpq_poly_derivative(derivative, r);
    fmpq_poly_xgcd(gcd, g, h, derivative, r);
    fmpq_poly_mul(M_f, P, g);
    fmpq_poly_rem(M_f, M_f, r);
    return M_f;
}

} // namespace

trial sqfree_gs_trial(const planted_input& input, ginac_sqfree::formula method) {
    return make_trial(
        [&input, method] { return ginac_sqfree::sqfree_gs(input.f, method); },
        [&input](const GiNaC::ex& answer) { return is_decomposition(answer, input); });
}

trial sqrfree_trial(const planted_input& input) {
    return make_trial(
        [&input] { return GiNaC::sqrfree(input.f); },
        [&input](const GiNaC::ex& answer) { return is_decomposition(answer, input); });
}

trial flint_trial(const planted_input& input) {
    return input.generators.size() == 1 ? flint_univariate_trial(input)
                                        : flint_multivariate_trial(input);
}

// NTL requires a primitive input with a positive leading coefficient, as every planted one is.
trial ntl_trial(const planted_input& input) {
    const auto compute = [f = to_ntl(input.product)] {
        NTL::vec_pair_ZZX_long factors;
        NTL::SquareFreeDecomp(factors, f);
        return factors;
    };
    return make_trial(compute, [&input](const NTL::vec_pair_ZZX_long& factors) {
        decomposition found(1);
        for (const auto& factor : factors)
            found.multiply(to_mpoly(factor.a), factor.b);
        return found.is_right_for(input);
    });
}

trial rootmult_poly_trial(const planted_input& input) {
    return make_trial(
        [&input] { return ginac_sqfree::rootmult_poly(input.f, input.generators[0]); },
        [&input](const GiNaC::ex& M_f) {
            return is_rootmult_poly(to_rational_poly(M_f, input.generators[0]), input);
        });
}

trial flint_rootmult_trial(const planted_input& input) {
    const auto f = std::make_shared<const flint::rational_poly>(to_rational_poly(input.product));
    return make_trial(
        [f] { return flint_formula_b(*f); },
        [&input](const flint::rational_poly& M_f) { return is_rootmult_poly(M_f, input); });
}

} // namespace bench
