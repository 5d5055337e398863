// Walking an expression whose parts are shared. GiNaC's own walks visit a part once for each path
// to it, which can take exponential time.
#pragma once

#include "expr/access.h"

#include <functional>
#include <unordered_set>
#include <vector>

namespace ginac_sqfree::expr {

using Test = std::function<bool(const GiNaC::ex&)>;

/// Visits each object once, over all its searches. It compares no two of them: a comparison may
/// put one in the place of the other, and so a fraction in the place of the equal float.
class Walk {
public:
    /// Whether the test holds for e or a part of it that has not been visited. `finish` is called
    /// on each object after its parts. The walk has its own stack, so any depth will do.
    bool finds(const GiNaC::ex& e, const Test& test,
               const std::function<void(const GiNaC::ex&)>& finish = nullptr);

private:
    std::vector<GiNaC::ex> parts_; ///< Kept alive, so that no address is used twice.
    std::unordered_set<const GiNaC::basic*> seen_;
};

/// Whether the test holds for e or a part of it, at any depth.
inline bool contains(const GiNaC::ex& e, const Test& test) {
    return Walk().finds(e, test);
}

inline bool contains(const GiNaC::ex& e, const GiNaC::ex& part) {
    return contains(e, Test([&](const GiNaC::ex& each) { return each.is_equal(part); }));
}

inline bool has_symbol(const GiNaC::ex& e) {
    return contains(e, Test([](const GiNaC::ex& part) { return kind_of(part) == Kind::symbol; }));
}

/// The distinct symbols in the expressions, from the oldest.
GiNaC::exvector symbols_in(const GiNaC::exvector& expressions);

} // namespace ginac_sqfree::expr
