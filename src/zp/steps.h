// Square-free decomposition modulo a prime above the degree, by formula B.
#pragma once

#include "zp/poly.h"

#include <optional>

namespace ginac_sqfree::zp {

/// A multiplicity within a dense polynomial.
using Multiplicity = std::uint32_t;

/// A monic P_k of positive degree.
struct Part {
    Multiplicity k;
    Poly P_k;
};

/// Parts in ascending order of k.
using Parts = std::vector<Part>;

/// The number of factors of the product, repeats included.
inline std::size_t count_factors(const Parts& parts) {
    std::size_t count = 0;
    for (const Part& part : parts)
        count += part.k;
    return count;
}

/// Formula B, M_f = P g mod r, where r' g = 1 mod r. Fails if r is not square-free.
std::optional<Poly> formula_b(const Field& field, const Poly& P, const Poly& r_prime,
                              const Poly& r);

/// Another formula for step (b): M_f from P, g and the monic r.
using StepB = Poly (*)(const Field& field, const Poly& P, const Poly& g, const Poly& r);

/// The decomposition of f, which has positive degree. Without `step_b` it uses formula B.
Parts decompose(const Field& field, const Poly& f, StepB step_b = nullptr);

/// The same, faster, where M_f of another image has given the multiplicities.
/// The parts' degrees always add up to that of the radical; the rest holds only if `known` is
/// right.
Parts decompose_like(const Field& field, const Poly& f, const std::vector<Multiplicity>& known);

} // namespace ginac_sqfree::zp
