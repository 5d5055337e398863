#include "atom_symbols.h"

namespace ginac_sqfree::dropin {

using GiNaC::ex;
using GiNaC::is_exactly_a;

ex AtomSymbols::in_symbols(const ex& e) {
    if (GiNaC::is_a<GiNaC::symbol>(e) ||
        (is_exactly_a<GiNaC::numeric>(e) && e.info(GiNaC::info_flags::rational)))
        return e;
    if (is_exactly_a<GiNaC::add>(e) || is_exactly_a<GiNaC::mul>(e)) {
        GiNaC::exvector operands;
        for (const ex& operand : e)
            operands.push_back(in_symbols(operand));
        if (is_exactly_a<GiNaC::add>(e))
            return GiNaC::dynallocate<GiNaC::add>(operands);
        return GiNaC::dynallocate<GiNaC::mul>(operands);
    }
    if (is_exactly_a<GiNaC::power>(e) && is_exactly_a<GiNaC::numeric>(e.op(1)) &&
        e.op(1).info(GiNaC::info_flags::integer))
        return pow(in_symbols(e.op(0)), e.op(1));
    const auto [known, is_new] = known_.try_emplace(e);
    if (is_new) {
        const ex sides = GiNaC::ex_to<GiNaC::basic>(e).normal(atoms_, symbols_, modifiers_);
        known->second = sides.op(0) / sides.op(1);
    }
    return known->second;
}

std::optional<ex> AtomSymbols::replace(const ex& f) {
    ex result = in_symbols(f);
    for (const ex& modifier : modifiers_) {
        if (GiNaC::is_a<GiNaC::symbol>(modifier.lhs()))
            result = result.subs(modifier, GiNaC::subs_options::no_pattern);
        else if (result.has(modifier.lhs()))
            return std::nullopt;
    }
    return result;
}

ex AtomSymbols::restore(const ex& e) const {
    return e.subs(atoms_, GiNaC::subs_options::no_pattern);
}

} // namespace ginac_sqfree::dropin
