#include "expr/read/stand_ins.h"

#include "gcd/gcd.h"
#include "poly/monomials.h"

namespace ginac_sqfree::expr {
namespace {

using GiNaC::ex;
using poly::Polynomial;

GiNaC::exset stand_ins_of(const Generators& generators, const Polynomial& a) {
    GiNaC::exset bases;
    const poly::Exponents degrees = poly::degrees(generators.ring, a);
    for (std::size_t x = 0; x < degrees.size(); ++x)
        if (degrees[x] > 0 && generators.list[x].family.stands_in)
            bases.insert(*generators.list[x].family.base);
    return bases;
}

/// Whether no parameter holds a symbol.
bool has_only_numbers(const Generators& generators) {
    return std::none_of(
        generators.list.begin() + static_cast<std::ptrdiff_t>(generators.main_variables),
        generators.list.end(), [](const Generator& each) { return has_symbol(each.written); });
}

} // namespace

GiNaC::exset misplaced_stand_ins(const Reading& reading, StandIns allowed) {
    const Generators& generators = reading.generators;
    GiNaC::exset misplaced;
    for (const poly::Product& product : reading.values)
        for (const auto& [base, exponent] : product.factors) {
            if (stand_ins_of(generators, *base).empty() ||
                (allowed == StandIns::in_numerator && cln::plusp(exponent)))
                continue;
            const Polynomial content = gcd::content(generators.ring, *base, [&](poly::Variable x) {
                return x < generators.main_variables;
            });
            GiNaC::exset in_factor =
                stand_ins_of(generators, gcd::cofactor(generators.ring, *base, content));
            if (allowed != StandIns::in_numbers || !has_only_numbers(generators))
                misplaced.merge(in_factor);
        }
    return misplaced;
}

void give_up_on_stand_ins(Reading& reading) {
    for (const auto& [base, exponent] : reading.value().factors)
        if (cln::minusp(exponent) && base->size() > 1)
            for (const ex& each : stand_ins_of(reading.generators, *base))
                reading.given_up.push_back(each);
}

} // namespace ginac_sqfree::expr
