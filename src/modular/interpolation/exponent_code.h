// Numbering the monomials that a factor may have, so that they can be read off from residues.
#pragma once

#include "modular/images/evaluation.h"
#include "zp/parts.h"

namespace ginac_sqfree::modular {

/// A monomial over its factor's top monomial: an exponent, of either sign, for each variable.
using Offsets = std::vector<std::int64_t>;

/// The variables fall into groups, and a group's offsets are the digits of one mixed-radix number.
/// One variable is in no group: the degree in t gives its offset.
class ExponentCode {
public:
    /// For factors of the first input of at least this multiplicity, with numbers below `capacity`.
    ExponentCode(const Grading& grading, zp::Multiplicity least, std::uint64_t capacity);

    std::size_t groups() const { return groups_.size(); }
    /// The group's numbers are below this.
    std::uint64_t volume(std::size_t group) const { return groups_[group].volume; }

    /// A point at which each monomial has the value base^(its number - that of the top monomial).
    Point point(const zp::Field& field, std::size_t group, zp::Residue base) const;
    /// What each variable's exponent counts for in the group's numbers.
    Point strides(std::size_t group) const;
    std::uint64_t top_number(std::size_t group) const { return groups_[group].top_number; }

    /// Fills in the offsets of the group's variables.
    void decode(std::size_t group, std::uint64_t number, Offsets& offsets) const;
    /// Fills in the last offset, for a monomial `depth` below the top degree in t.
    /// Returns false if none fits.
    bool complete(std::size_t depth, Offsets& offsets) const;

private:
    /// Offsets run from -below to less than width - below.
    struct Range {
        poly::Variable variable;
        std::uint64_t below;
        std::uint64_t width;
    };
    struct Group {
        std::vector<Range> digits;
        std::uint64_t volume = 1;
        std::uint64_t top_number = 0;
    };

    const Weights& weights_;
    std::vector<Group> groups_;
    Range implied_{};
};

} // namespace ginac_sqfree::modular
