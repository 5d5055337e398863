#include "expr/read/plan.h"

#include <algorithm>

namespace ginac_sqfree::expr {
namespace {

using GiNaC::ex;

/// Whether the atom is a function or a root of one of the variables.
bool holds_variable(const Atom& atom, const ex& vars) {
    const auto holds = [&](const ex& x) {
        return contains(atom.base, x) && !(atom.base.is_equal(x) && is_integer(atom.exponent));
    };
    return GiNaC::is_a<GiNaC::lst>(vars) ? std::any_of(vars.begin(), vars.end(), holds)
                                         : holds(vars);
}

bool is_over_q(const ex& f) {
    return !contains(f, [](const ex& e) {
        const auto is_root = [](const GiNaC::expair& pair) {
            return !is_integer(value_of(pair.coeff));
        };
        return kind_of(e) == Kind::product
                   ? std::any_of(pairs_of(e).begin(), pairs_of(e).end(), is_root)
               : kind_of(e) == Kind::power ? kind_of(exponent_of(e)) != Kind::number ||
                                                 !is_integer(value_of(exponent_of(e)))
                                           : kind_of(e) == Kind::other;
    });
}

} // namespace

bool Plan::lets_stand_in(const Request& request, const Atom& atom, ValueTests tests) const {
    const auto is_transcendental = [](const ex& e) {
        return kind_of(e) == Kind::symbol || (kind_of(e) == Kind::other && !is_root_of(e));
    };
    if (!request.adjoined.empty() && !contains(atom.base, is_transcendental))
        return false;
    if (tolerance == Tolerance::all_atoms)
        return kind_of(atom.base) != Kind::symbol;
    if (tolerance == Tolerance::listed_roots)
        return exceptions.count(atom.base) != 0 && atom.is_compound_root();
    Summaries summaries(tests);
    return exceptions.count(atom.base) == 0 &&
           (holds_variable(atom, variable.value_or(request.variables))
                ? request.stand_ins == StandIns::in_numerator
                : is_doubtful(atom, summaries));
}

bool may_choose_variable(const Request& request, const Plan& plan) {
    return request.wants_one_variable && !plan.variable &&
           GiNaC::is_a<GiNaC::lst>(request.variables) && request.variables.nops() == 0;
}

std::optional<ex> fallback_variable(const Request& request, const Plan& plan) {
    if (!may_choose_variable(request, plan))
        return std::nullopt;
    const GiNaC::exvector symbols = symbols_in(request.inputs);
    return symbols.size() == 1 ? std::optional(symbols[0]) : std::nullopt;
}

Plan next_plan(const Request& request, Plan plan, const Obstacle& obstacle) {
    using Is = Obstacle::Kind;
    using Tolerance = Plan::Tolerance;
    const Is kind = obstacle.kind;
    const bool is_strict =
        plan.tolerance == Tolerance::listed_roots && request.stand_ins != StandIns::nowhere;
    const bool is_tolerant = plan.tolerance == Tolerance::doubtful_atoms;
    const bool takes_all = request.stand_ins == StandIns::anywhere;
    const bool is_refused = kind == Is::refusal || kind == Is::dependent_root;
    const auto start_again = [&](Tolerance tolerance) {
        plan.exceptions.insert(obstacle.culprits.begin(), obstacle.culprits.end());
        return Plan{tolerance, tolerance == plan.tolerance ? plan.exceptions : GiNaC::exset(),
                    plan.variable, is_strict ? obstacle.error : plan.first_refusal};
    };

    // The first row that applies decides.
    if (kind == Is::missing_root_of_unity || kind == Is::costly_identities) {
        plan.roots_of_unity[obstacle.uses_identities] =
            plan.roots_of_unity[obstacle.uses_identities] * obstacle.order;
        plan.given_up.insert(plan.given_up.end(), obstacle.culprits.begin(),
                             obstacle.culprits.end());
        return plan;
    }
    if (kind == Is::several_variables)
        return {Tolerance::listed_roots, {}, obstacle.culprits[0]};
    if (kind == Is::misplaced_stand_ins)
        return start_again(Tolerance::doubtful_atoms);
    if (kind == Is::dependent_root && is_strict && takes_all &&
        plan.exceptions.count(obstacle.culprits[0]) == 0)
        return start_again(Tolerance::listed_roots); // So the other roots keep their relations.
    if (is_refused && is_strict)
        return start_again(Tolerance::doubtful_atoms);
    if (kind != Is::hidden_zero && is_tolerant && takes_all)
        return start_again(Tolerance::all_atoms);
    if (kind == Is::limit && is_strict && takes_all && !is_over_q(request.inputs[0]))
        return start_again(Tolerance::all_atoms);
    if (std::optional<ex> x = fallback_variable(request, plan);
        x && (kind != Is::limit || is_tolerant))
        return {Tolerance::listed_roots, {}, std::move(x)};
    std::rethrow_exception(is_tolerant && kind != Is::hidden_zero ? plan.first_refusal
                                                                  : obstacle.error);
}

} // namespace ginac_sqfree::expr
