#include "peers/factor_trials.h"

#include <NTL/ZZXFactoring.h>
#include <ginac-sqfree/sqfree.h>

namespace bench {
namespace {

using GiNaC::ex;

flint::mpoly_factors flint_factors(const flint::mpoly& f) {
    flint::mpoly_factors factors(f.ring());
    if (!fmpz_mpoly_factor(factors, f, f.ring()))
        throw std::runtime_error("fmpz_mpoly_factor gave up");
    return factors;
}

/// Whether the answer is f, in as many factors as FLINT finds.
bool is_factorisation(const ex& answer, const flint::mpoly& f, const GiNaC::exvector& symbols) {
    flint::mpoly product = to_mpoly(1, symbols);
    long count = 0;
    for (const ex& each : operands<GiNaC::mul>(answer)) {
        const bool is_power = GiNaC::is_a<GiNaC::power>(each);
        const flint::mpoly base = to_mpoly((is_power ? each.op(0) : each).expand(), symbols);
        for (long k = is_power ? GiNaC::ex_to<GiNaC::numeric>(each.op(1)).to_long() : 1; k > 0; --k)
            fmpz_mpoly_mul(product, product, base, f.ring());
        count += !GiNaC::is_a<GiNaC::numeric>(each);
    }
    return fmpz_mpoly_equal(product, f, f.ring()) && count == flint_factors(f)->num;
}

} // namespace

factor_trials::factor_trials(flint::mpoly product, const GiNaC::exvector& symbols) {
    const auto f = std::make_shared<const flint::mpoly>(std::move(product));
    const ex written = to_ex(*f, symbols);
    const auto is_right = [=](const ex& answer) { return is_factorisation(answer, *f, symbols); };
    ours = make_trial([=] { return ginac_sqfree::poly_factor(written); }, is_right);
    ginac = make_trial([=] { return GiNaC::factor(written); }, is_right);
    flint = {[=] { flint_factors(*f); }, nullptr};
    if (symbols.size() == 1)
        ntl = {[g = to_ntl(*f)] {
                   NTL::ZZ content;
                   NTL::vec_pair_ZZX_long factors;
                   NTL::factor(content, factors, g);
               },
               nullptr};
}

} // namespace bench
