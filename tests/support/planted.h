// Random inputs whose decomposition is known by construction, over every kind of coefficient.
#pragma once

#include "support/draw.h"

#include <ginac-sqfree/sqfree.h>

#include <string>

namespace sqfree_test {

struct Domain {
    std::string name;
    GiNaC::exvector variables;
    GiNaC::exvector parameters; ///< Constants, and functions of them.
    GiNaC::exvector numbers;    ///< Algebraic numbers; some are equal or related.
};

const std::vector<Domain>& all_domains();

/// f = unit * the product of base^multiplicity. The bases are irreducible and distinct.
struct Planted {
    GiNaC::ex f;
    GiNaC::exvector variables; ///< The main ones.
    GiNaC::lst vars;           ///< The argument that selects them.
    GiNaC::ex unit;
    std::vector<ginac_sqfree::sqfree_factor> factors;
    GiNaC::ex product; ///< f, with nothing expanded.
    int weight = 0;    ///< The sum of the degrees times the multiplicities: a measure of the cost.
};

Planted plant(const Domain& domain, Draw& draw);

/// An integer of about so many bits, of either sign and not zero.
GiNaC::numeric draw_integer(Draw& draw, int bits);

/// Over Z, with a constant term, a term of full degree in the first variable, and `draws` monomials
/// of at most that total degree.
GiNaC::ex draw_polynomial(Draw& draw, const GiNaC::exvector& variables, int degree, int draws,
                          int bits);

/// Calls the body with the generator of each case. SQFREE_CASES replaces the count, and SQFREE_SEED
/// the first seed. Case i has the seed first + i, so any case can be run alone.
void for_each_case(std::uint64_t usual_count, const std::function<void(Draw&)>& body);

} // namespace sqfree_test
