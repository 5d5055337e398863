// Making a reading true under the relations between its parameters.
#pragma once

#include "algebraic/relations.h"
#include "expr/read/read.h"
#include "support/limits.h"

namespace ginac_sqfree::expr {

/// A root that the others determine, but differently on each branch.
struct DependentRoot : InputError {
    DependentRoot(const std::string& message, GiNaC::ex its_radicand, bool decides)
        : InputError(message), radicand(std::move(its_radicand)), decides_cancelling(decides) {}

    GiNaC::ex radicand;
    bool decides_cancelling; ///< A stand-in would then hide a common factor.
};

/// Rewrites the values, so that the parameters may be taken as free from here on. Returns whether
/// a relation was needed. Refuses roots on whose branches the result depends.
bool apply_relations(Reading& reading, const algebraic::Relations& relations);

} // namespace ginac_sqfree::expr
