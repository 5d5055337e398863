// Random inputs whose decomposition is known by construction, over every kind of coefficient.
#pragma once

#include "helpers/draw.h"

#include <ginac-sqfree/sqfree.h>

#include <list>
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

    /// The main variables, by name.
    GiNaC::lst listed() const {
        return GiNaC::lst(std::list<GiNaC::ex>(variables.begin(), variables.end()));
    }
};

Planted plant(const Domain& domain, Draw& draw);

} // namespace sqfree_test
