// Looking inside functions and exponents.
#pragma once

#include "expr/access.h"

#include <functional>
#include <unordered_map>

namespace ginac_sqfree::expr {

struct Summary {
    /// Like the printed form, but without its sign and independent of GiNaC's term order, on which
    /// the signs of the sums in a product depend too.
    std::string name;
    bool negated = false;
    bool has_symbol = false;
    /// At most this many terms are in its expansion.
    double expanded_terms = 1;
    /// And its coefficients have about this many bits at most.
    double expanded_bits = 0;
};

/// Visits each distinct sub-expression once.
class Survey {
public:
    /// Refuses floats and objects of the wrong kind, other than lists as arguments of functions.
    const Summary& of(const GiNaC::ex& e) { return visit(e, 0); }

private:
    const Summary& visit(const GiNaC::ex& e, std::size_t depth);

    std::unordered_map<GiNaC::ex, Summary> known_;
};

/// Whether the test holds for e or a part of it, at any depth. Numeric coefficients and the
/// exponents in a product are not tested.
bool contains(const GiNaC::ex& e, const std::function<bool(const GiNaC::ex&)>& test);

} // namespace ginac_sqfree::expr
