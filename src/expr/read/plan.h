// The reader tries the strictest reading of the input first, and a more tolerant one if that fails.
// A Plan holds the choices of one attempt, and an Obstacle says why the attempt failed.
//
// Take sqrt(y^2) * (x + y)^2. The root is y or -y by the branch, so no field holds both it and y. A
// later plan can let the root stand in: it counts as a new symbol, and its tie to y is forgotten.
// The result still equals the input, but a factor that holds a stand-in may be a zero in disguise,
// or share a root with another. So the request says where stand-ins may occur.
#pragma once

#include "expr/read/read.h"

#include <exception>

namespace ginac_sqfree::expr {

struct Plan {
    /// Which atoms stand in, from the fewest to the most.
    enum class Tolerance {
        listed_roots,   ///< The roots of the `exceptions`, which at first are none.
        doubtful_atoms, ///< Each whose relations are unknown, such as (y+1)^(z+1).
        all_atoms       ///< All but symbols.
    };

    bool lets_stand_in(const Request& request, const Atom& atom, ValueTests tests) const;

    Tolerance tolerance = Tolerance::listed_roots;
    /// The exceptions to the tolerance's rule. Under listed_roots nothing stands in but the roots
    /// of these radicands. Under doubtful_atoms, the atoms with these bases do not.
    GiNaC::exset exceptions = {};
    std::optional<GiNaC::ex> variable = {}; ///< It replaces the variables of the request.
    /// The error before doubtful atoms stood in. It is reported if they do not help.
    std::exception_ptr first_refusal = {};
    /// The field gets (-1)^(1/n), with the first n in the pass without identities, else the second.
    Integer roots_of_unity[2] = {1, 1};
    /// The functions whose identities were abandoned. If there are any, no identities are used.
    GiNaC::exvector given_up = {};
};

struct Obstacle {
    enum class Kind {
        missing_root_of_unity, ///< A nested radical needs one of this `order`.
        costly_identities,     ///< Those of the `culprits` pass a limit, or cannot be decided.
        dependent_root,        ///< The root of the culprit follows from others, up to a branch.
        doubtful_cancelling,   ///< The same, and a factor cancels on some branches only.
        misplaced_stand_ins,   ///< The `culprits` stand in where the request does not allow it.
        several_variables,     ///< The request wants one, and the culprit is the one to take.
        refusal,               ///< An atom cannot be related to the others, or the input is bad.
        limit,
        hidden_zero ///< A denominator is zero, whatever stands in.
    };

    Kind kind;
    std::exception_ptr error = {};
    GiNaC::exvector culprits = {};
    std::uint32_t order = 1;
    bool uses_identities = false; ///< Whether the pass that met it did.
};

bool may_choose_variable(const Request& request, const Plan& plan);

/// The only symbol of the inputs, if the plan may still fall back on it as the variable.
std::optional<GiNaC::ex> fallback_variable(const Request& request, const Plan& plan);

/// Fills in the reading, or returns what stands in the way.
std::optional<Obstacle> attempt(const Request& request, const Plan& plan, Reading& reading);

/// Throws the refusal if no plan is left.
Plan next_plan(const Request& request, Plan plan, const Obstacle& obstacle);

} // namespace ginac_sqfree::expr
