// Extending a number field by the principal root of one of its elements.
#pragma once

#include "field/radicals.h"

#include <cstdint>
#include <vector>

namespace ginac_sqfree {

/// Thrown where the field has a root of a number, but lacks the root of unity of this order that
/// makes it the principal one. Roots of unity lie at the bottom of a tower, so it is built anew.
struct MissingRootOfUnity {
    std::uint32_t order;
};

struct AdjoinedRoot {
    /// factor * a^(1/index)
    struct Generator {
        Integer factor;
        std::uint32_t index;
    };

    FieldElement value;
    std::vector<Generator> new_generators;
};

/// a^(1/n), for a != 0. The field stays a field, and its elements keep their coordinates.
AdjoinedRoot adjoin_root(NumberField& field, FieldElement a, std::uint32_t n);

} // namespace ginac_sqfree
