#include "expr/read/apply_relations.h"

#include "algebraic/separate.h"
#include "expr/message.h"
#include "expr/write/write.h"

#include <string>
#include <utility>

namespace ginac_sqfree::expr {
namespace {

[[noreturn]] void refuse_dependent(const Generators& generators,
                                   const algebraic::BranchDependent& dependent) {
    std::string others;
    std::size_t named = 0;
    for (const algebraic::Relation& other : generators.roots)
        if (other.w < dependent.root && ++named <= 2)
            others += describe(generators.list[other.w].written) + " and ";
    const std::string message =
        describe(generators.list[dependent.root].written) + " can be written in terms of " +
        others +
        "the other coefficients, but in a way that depends on the branch; write it so, with "
        "the sign that holds for your values";
    throw DependentRoot(message, generators.list[dependent.root].family.base.value_or(0),
                        dependent.decides_cancelling);
}

/// Makes numbers of the functions in the unit that are algebraic, so that they can cancel.
void evaluate_unit(const algebraic::Extension& extension, poly::Product& value) {
    algebraic::Relations numbers;
    for (const algebraic::Relation& relation : extension.relations)
        if (relation.value.numerator.is_constant() && relation.value.denominator.is_constant())
            numbers.push_back(relation);
    poly::Product unit{value.scale, {}};
    for (const poly::Factor& factor : std::exchange(value.factors, {}))
        (extension.has_main(*factor.base) ? value : unit).factors.push_back(factor);
    unit = algebraic::reduced(extension.ring, numbers, std::move(unit));
    value.scale = unit.scale;
    value.factors.insert(value.factors.end(), unit.factors.begin(), unit.factors.end());
}

} // namespace

bool apply_relations(Reading& reading, const algebraic::Relations& relations) {
    if (relations.empty())
        return false;
    reading.relations = relations;
    const Generators& generators = reading.generators;
    try {
        const algebraic::Extension extension{generators.ring, generators.main_variables, relations};
        const bool was_needed = algebraic::separate(extension, {&reading.value, &reading.second});
        for (poly::Product* value : {&reading.value, &reading.second}) {
            *value = algebraic::reduced(generators.ring, generators.roots, std::move(*value));
            if (was_needed)
                evaluate_unit(extension, *value);
        }
        return was_needed;
    } catch (const algebraic::ZeroDenominator& zero) {
        const GiNaC::ex written = Writer(reading).polynomial(*zero.base);
        throw HiddenZero((written.is_zero() ? "a denominator" : describe(written)) +
                         " is zero, so this is a division by zero; check the denominator");
    } catch (const algebraic::BranchDependent& dependent) {
        refuse_dependent(generators, dependent);
    }
}

} // namespace ginac_sqfree::expr
