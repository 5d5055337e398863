// Making a reading true under the relations between its parameters.
#pragma once

#include "algebraic/relations.h"
#include "expr/read/read.h"
#include "support/limits.h"

namespace ginac_sqfree::expr {

/// What cancels in a fraction depends on a branch, so a stand-in would hide it.
class NoLowestTerms : public InputError {
public:
    using InputError::InputError;
};

/// Rewrites the values, so that the parameters may be taken as free from here on. Returns whether
/// a relation was needed. Refuses roots on whose branches the result depends.
bool apply_relations(Reading& reading, const algebraic::Relations& relations);

} // namespace ginac_sqfree::expr
