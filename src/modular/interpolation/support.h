// The monomials of a factor in several variables, and its coefficients once they are known.
#pragma once

#include "modular/images/evaluation.h"
#include "modular/interpolation/exponent_code.h"
#include "modular/interpolation/samples.h"
#include <optional>

namespace ginac_sqfree::modular {

struct Support {
    /// The monomials by ascending degree in t, with coefficient 1. The last is the top monomial.
    poly::Polynomial monomials;
    /// Those of degree j are numbered from starts[j] to before starts[j + 1].
    std::vector<std::size_t> starts;
};

/// From the decoded offsets of the monomials of each degree in t below the top. Nothing if one
/// cannot be completed.
std::optional<Support> support_of(const ExponentCode& code, std::size_t variables,
                                  std::vector<std::vector<Offsets>> by_degree);

/// The monomials' values at the point, over that of the top monomial, which is left out.
zp::Residues relative_values(const zp::Field& field, const Support& support, const Point& point);

/// A part's coefficients over that of the top monomial, which is left out. The samples are those at
/// the points start * ratio^i. If asked, one sample more than needed checks the support.
zp::Residues solve_coefficients(const zp::Field& field, const Support& support, Samples& samples,
                                std::size_t part, const Point& start, const Point& ratio,
                                bool checks);

} // namespace ginac_sqfree::modular
