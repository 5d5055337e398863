// Parameters that are roots or rational functions of other parameters.
#pragma once

#include "field/radicals.h"
#include "gcd/fraction.h"
#include "poly/product.h"

#include <cstdint>
#include <utility>
#include <vector>

namespace ginac_sqfree::algebraic {

/// w^index = value, which is not zero unless the index is 1.
struct Relation {
    poly::Variable w;
    std::uint32_t index;
    gcd::Fraction value;
};

/// A tower: each right side is reduced by the relations before it, and free of the later w.
using Relations = std::vector<Relation>;

/// Polynomials in the main variables, over the field of the other variables and their relations.
struct Extension {
    bool is_main(poly::Variable x) const { return x < main_variables; }
    bool is_related(poly::Variable x) const;
    bool has_main(const poly::Polynomial& a) const;
    /// The coefficient of the greatest monomial in the main variables.
    poly::Polynomial lead_of(const poly::Polynomial& a) const;

    const poly::Ring& ring;
    std::size_t main_variables;
    Relations relations;
};

bool is_reduced(const Relations& relations, const poly::Polynomial& a);

/// denominator^k * a with its degree in w below the index, and that k.
std::pair<poly::Polynomial, poly::Exponent>
reduced(const poly::Ring& ring, const Relation& relation, const poly::Polynomial& a);

/// The same value with each base reduced by all relations. It is zero if a base is.
poly::Product reduced(const poly::Ring& ring, const Relations& relations, poly::Product a);

/// a reduced by all relations, times some product of the relations' denominators.
poly::Polynomial reduced_multiple(const poly::Ring& ring, const Relations& relations,
                                  poly::Polynomial a);

/// a as one expanded numerator over one expanded denominator, in lowest terms.
gcd::Fraction as_fraction(const poly::Ring& ring, const poly::Product& a);

/// A quotient of constants as an element of the field.
FieldElement constant_of(const poly::Ring& ring, const gcd::Fraction& a);

/// The relations whose w occurs in these polynomials, and the relations that those rest on.
Relations relations_of(const poly::Ring& ring, const Relations& relations,
                       const std::vector<poly::Polynomial>& polynomials);

/// Whether a has the w of one of the relations.
bool has_related(const Relations& relations, const poly::Polynomial& a);

} // namespace ginac_sqfree::algebraic
