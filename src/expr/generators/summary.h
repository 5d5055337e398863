// Looking inside functions and exponents.
#pragma once

#include "expr/walk.h"

#include <string>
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
    /// The steps that one of GiNaC's own walks takes over it.
    double tree_size = 1;
    /// The depth of its nesting.
    std::size_t depth = 0;

    bool is_short_when_expanded() const { return expanded_terms <= 1000; }
    bool suits_ginac_walks() const { return tree_size <= 1e5; }
};

/// Exact tests on the value of a sub-expression. They read it, so the reader supplies them.
struct ValueTests {
    bool (*is_zero)(const GiNaC::ex&);

    bool takes_any_object = false; ///< As in Atoms.
};

/// Visits each distinct sub-expression once.
class Summaries {
public:
    explicit Summaries(ValueTests value_tests) : tests(value_tests) {}

    /// Refuses objects of the wrong kind, other than lists as arguments of functions.
    const Summary& of(const GiNaC::ex& e) { return visit(e, 0); }

    const ValueTests tests;

private:
    const Summary& visit(const GiNaC::ex& e, std::size_t depth);

    std::unordered_map<GiNaC::ex, Summary> known_;
};

} // namespace ginac_sqfree::expr
