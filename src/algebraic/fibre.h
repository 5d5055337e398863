// The number field that the roots generate once their parameters have integer values.
#pragma once

#include "algebraic/relations.h"
#include "poly/divide.h"

#include <optional>
#include <vector>

namespace ginac_sqfree::algebraic {

/// Thrown where a point is unfit. It names a root that lay in the field of the others, if one did.
struct UnfitPoint {
    std::optional<poly::Variable> dependent;
};

/// The free parameters that the relations rest on.
std::vector<poly::Variable> parameters_of(const Relations& relations);

/// Polynomials and relations, some of whose parameters have values.
struct Slice {
    Slice at(poly::Variable y, const Integer& value) const;

    std::vector<poly::Polynomial> polynomials;
    Relations relations;
};

/// A polynomial that is irreducible at a point is irreducible. So a fibre with no dependent root
/// proves that the relations define a field.
class Fibre {
public:
    /// For relations with no parameter left. Bit i of `branch` negates the i-th dependent root.
    Fibre(poly::Ring whole, const Relations& relations, unsigned branch = 0);

    /// a with each root w replaced by its number in the fibre.
    poly::Quotient image(poly::Polynomial a) const;
    /// The reduced polynomial in the w with this image, where no root is dependent.
    poly::Polynomial preimage(const poly::Polynomial& a) const;

    poly::Ring ring;
    /// The roots that have a lower degree than their index over the field of those before them.
    std::vector<poly::Variable> dependent;
    bool has_all_branches = true; ///< False if a dependent root is higher than a square root.

private:
    /// factor * w^exponent
    struct Generator {
        Integer factor;
        poly::Variable w;
        poly::Exponent exponent;
    };

    Relations values_;
    std::vector<Generator> generators_; ///< The field's generators that the roots have added.
};

} // namespace ginac_sqfree::algebraic
