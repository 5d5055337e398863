// The loop over plans. It is the only part of the reader that catches exceptions.
#include "expr/read/read.h"

#include "algebraic/separate.h"
#include "expr/decimals.h"
#include "expr/generators/doubts.h"
#include "expr/message.h"
#include "expr/read/interpret.h"
#include "expr/write/write.h"
#include "field/adjoin_root.h"
#include "gcd/gcd.h"
#include "poly/monomials.h"
#include "support/limits.h"

#include <algorithm>
#include <utility>

namespace ginac_sqfree::expr {
namespace {

using GiNaC::ex;
using poly::Polynomial;
using Is = Obstacle::Kind;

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

/// The stand-ins in places that `allowed` forbids.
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

/// Adds to `given_up` the stand-ins in sums of the denominator, which may hide a common factor.
void give_up_on_stand_ins(Reading& reading) {
    for (const auto& [base, exponent] : reading.value().factors)
        if (cln::minusp(exponent) && base->size() > 1)
            for (const ex& each : stand_ins_of(reading.generators, *base))
                reading.given_up.push_back(each);
}

std::string dependence_message(const Generators& generators, poly::Variable root) {
    std::string others;
    std::size_t named = 0;
    for (const algebraic::Relation& other : generators.roots)
        if (other.w < root && ++named <= 2)
            others += describe(generators.list[other.w].written) + " and ";
    return describe(generators.list[root].written) + " can be written in terms of " + others +
           "the other coefficients, but in a way that depends on the branch; write it so, with "
           "the sign that holds for your values";
}

class Attempt {
public:
    Attempt(const Request& request, const Plan& plan, Reading& reading)
        : request_(request), plan_(plan), reading_(reading) {}

    std::optional<Obstacle> run() try {
        interpret(request_, plan_, {}, reading_, place_);
        if (!reading_.generators.meanings.empty() && !gains_from_identities())
            apply_relations(reading_);
        reading_.given_up = plan_.given_up.empty() ? given_up_ : plan_.given_up;
        return check_places();
    } catch (const MissingRootOfUnity& missing) {
        return Obstacle{Is::missing_root_of_unity, {}, {}, missing.order, uses_identities_};
    } catch (const algebraic::ZeroDenominator& zero) {
        const ex written = Writer(reading_).polynomial(*zero.base);
        return Obstacle{Is::hidden_zero,
                        std::make_exception_ptr(HiddenZero(
                            (written.is_zero() ? "a denominator" : describe(written)) +
                            " is zero, so this is a division by zero; check the denominator"))};
    } catch (const algebraic::BranchDependent& dependent) {
        return unless_from_identities(
            {dependent.decides_cancelling ? Is::doubtful_cancelling : Is::dependent_root,
             std::make_exception_ptr(
                 InputError(dependence_message(reading_.generators, dependent.root))),
             {reading_.generators.list[dependent.root].family.base.value_or(0)}});
    } catch (const HiddenZero&) {
        return Obstacle{Is::hidden_zero, std::current_exception()};
    } catch (const InputError&) {
        return unless_from_identities({Is::refusal, std::current_exception()});
    } catch (const std::length_error& limit) {
        const bool has_place = place_ && dynamic_cast<const LimitError*>(&limit) != nullptr;
        return unless_from_identities(
            {Is::limit,
             has_place ? std::make_exception_ptr(std::length_error(limit_message(*place_, limit)))
                       : std::current_exception()});
    } catch (const std::domain_error&) { // The argument of a function has no value.
        if (!uses_identities_)
            throw;
        return unless_from_identities({Is::limit});
    }

private:
    /// Reads once more if the functions have identities. Where those change nothing, the first
    /// reading stays: its number field is smaller, and spelled as the caller's.
    bool gains_from_identities() {
        if (request_.stand_ins == StandIns::nowhere || !plan_.given_up.empty())
            return false;
        uses_identities_ = true;
        had_compound_roots_ = reading_.has_compound_roots;
        identities_ = identities_among(reading_.generators, value_tests(plan_), given_up_);
        bool gains = false;
        if (!identities_.empty()) {
            Reading first = std::exchange(reading_, {});
            interpret(request_, plan_, identities_, reading_, place_);
            gains = apply_relations(reading_) || reading_.has_compound_roots;
            if (!gains)
                reading_ = std::move(first);
            reading_.uses_identities = gains;
        }
        uses_identities_ = false;
        return gains;
    }

    /// Identities are given up for an obstacle that they bring, unless a root may depend on them.
    Obstacle unless_from_identities(Obstacle obstacle) {
        if (!uses_identities_ || (obstacle.kind != Is::limit && had_compound_roots_))
            return obstacle;
        for (const Identity& identity : identities_)
            given_up_.push_back(identity.function);
        return {Is::costly_identities,
                {},
                given_up_.empty() ? GiNaC::exvector{request_.inputs[0]} : given_up_};
    }

    std::optional<Obstacle> check_places() {
        if (request_.stand_ins == StandIns::anywhere) {
            give_up_on_stand_ins(reading_);
        } else if (plan_.tolerance == Plan::Tolerance::doubtful_atoms) {
            if (reading_.generators.main_variables == 0)
                return Obstacle{Is::refusal};
            if (const GiNaC::exset found = misplaced_stand_ins(reading_, request_.stand_ins);
                !found.empty())
                return Obstacle{Is::misplaced_stand_ins, {}, {found.begin(), found.end()}};
        }
        const Generators& generators = reading_.generators;
        if (generators.main_variables > 1 && may_choose_variable(request_, plan_))
            if (const std::optional<ex> x =
                    generators.free_variables == 1 &&
                            kind_of(generators.list[0].written) == Kind::symbol
                        ? generators.list[0].written
                        : fallback_variable(request_, plan_))
                return Obstacle{Is::several_variables, {}, {*x}};
        return std::nullopt;
    }

    const Request& request_;
    const Plan& plan_;
    Reading& reading_;
    std::optional<ex> place_;
    std::vector<Identity> identities_;
    GiNaC::exvector given_up_;
    bool uses_identities_ = false;
    bool had_compound_roots_ = false;
};

} // namespace

std::optional<Obstacle> attempt(const Request& request, const Plan& plan, Reading& reading) {
    return Attempt(request, plan, reading).run();
}

Reading read(const Request& request) try {
    for (Plan plan;;) {
        Reading reading;
        if (const std::optional<Obstacle> obstacle = attempt(request, plan, reading)) {
            plan = next_plan(request, std::move(plan), *obstacle);
            continue;
        }
        if (!reading.generators.meanings.empty() && request.stand_ins != StandIns::nowhere)
            reading.is_doubtful = doubtful_generators(reading);
        reading.inputs = request.inputs;
        return reading;
    }
} catch (const FloatFound&) {
    Request exact = request;
    for (GiNaC::exvector* all : {&exact.inputs, &exact.adjoined})
        for (GiNaC::ex& each : *all)
            each = with_exact_decimals(each, Rounded::refused);
    exact.variables = with_exact_decimals(exact.variables, Rounded::refused);
    return read(exact);
}

} // namespace ginac_sqfree::expr
