// What the inverse Laplace transform and the integral share.
#pragma once

#include <ginac-sqfree/sqfree.h>

/// The terms of a real fraction at its real poles, and at one pole of each conjugate pair.
inline std::vector<ginac_sqfree::poly_residue>
upper_half(const std::vector<ginac_sqfree::poly_residue>& terms) {
    using namespace GiNaC;
    std::vector<ginac_sqfree::poly_residue> upper;
    for (const auto& [z, order, c] : terms) {
        const ex height = evalf(z).imag_part();
        // GiNaC's real_part can be wrong on a root of a sum, but not on a float.
        if (height > 0 && z.has(pow(wild(0) + wild(1), wild(2))))
            upper.push_back({evalf(z), order, evalf(c)});
        else if (height >= 0)
            upper.push_back({z, order, c});
    }
    return upper;
}
