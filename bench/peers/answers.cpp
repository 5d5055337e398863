#include "peers/answers.h"

#include <algorithm>

namespace bench {
namespace {

using GiNaC::ex;

struct split_product {
    ex unit = 1;
    std::vector<std::pair<ex, long>> powers;
};

// What is free of the variables goes to the unit.
split_product split(const ex& product, const GiNaC::exvector& variables) {
    split_product result;
    for (const ex& piece : operands<GiNaC::mul>(product)) {
        const auto occurs = [&](const ex& variable) { return piece.has(variable); };
        if (std::none_of(variables.begin(), variables.end(), occurs))
            result.unit *= piece;
        else if (GiNaC::is_a<GiNaC::power>(piece) && piece.op(1).info(GiNaC::info_flags::integer))
            result.powers.emplace_back(piece.op(0),
                                       GiNaC::ex_to<GiNaC::numeric>(piece.op(1)).to_long());
        else
            result.powers.emplace_back(piece, 1);
    }
    return result;
}

bool is_rational_decomposition(const ex& answer, const planted_input& input) {
    const split_product pieces = split(answer, input.generators);
    if (!pieces.unit.info(GiNaC::info_flags::rational))
        return false;
    decomposition found(GiNaC::ex_to<GiNaC::numeric>(pieces.unit));
    for (const auto& [base, k] : pieces.powers)
        found.multiply(to_mpoly(base, input.generators), k);
    return found.is_right_for(input);
}

// Each factor must be a constant multiple of the planted one, and the constants must multiply out.
bool is_number_field_decomposition(const ex& answer, const planted_input& input) {
    const ex& x = input.generators[0];
    const split_product pieces = split(answer, {x});
    std::map<long, ex> bases;
    for (const auto& [base, k] : pieces.powers)
        bases.try_emplace(k, 1).first->second *= base;

    ex lead = pieces.unit;
    for (const auto& [k, factor] : input.factors) {
        const ex planted = to_ex(factor, input.generators);
        const ex found = bases[k].expand();
        if (found.is_zero() ||
            !(found * planted.lcoeff(x) - planted * found.lcoeff(x)).expand().is_zero())
            return false;
        lead *= GiNaC::pow(found.lcoeff(x), k);
    }
    return bases.size() == input.factors.size() && (lead - input.f.lcoeff(x)).expand().is_zero();
}

} // namespace

void decomposition::multiply(const flint::mpoly& factor, long multiplicity) {
    unit_ *= add_factor(factors_, factor, multiplicity).power(multiplicity);
}

bool decomposition::is_right_for(const planted_input& input) const {
    const auto same = [](const auto& a, const auto& b) {
        return a.first == b.first && fmpz_mpoly_equal(a.second, b.second, a.second.ring());
    };
    return unit_.is_equal(1) && std::equal(factors_.begin(), factors_.end(), input.factors.begin(),
                                           input.factors.end(), same);
}

bool is_decomposition(const ex& answer, const planted_input& input) {
    return GiNaC::is_a<GiNaC::symbol>(input.generators.back())
               ? is_rational_decomposition(answer, input)
               : is_number_field_decomposition(answer, input);
}

bool is_rootmult_poly(const flint::rational_poly& M_f, const planted_input& input) {
    slong radical_degree = 0;
    for (const auto& [k, factor] : input.factors) {
        const flint::rational_poly P_k = to_rational_poly(factor);
        radical_degree += fmpq_poly_degree(P_k);
        flint::rational_poly remainder;
        fmpq_poly_sub_si(remainder, M_f, k);
        fmpq_poly_rem(remainder, remainder, P_k);
        if (remainder->length != 0)
            return false;
    }
    return fmpq_poly_degree(M_f) < radical_degree;
}

} // namespace bench
