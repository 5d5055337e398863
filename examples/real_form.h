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
        // GiNaC's real_part can be wrong on a root of a sum, and long on one of a function.
        if (height > 0 &&
            (z.has(pow(wild(0) + wild(1), wild(2))) || z.real_part().has(atan2(wild(0), wild(1)))))
            upper.push_back({evalf(z), order, evalf(c)});
        else if (height >= 0)
            upper.push_back({z, order, c});
    }
    return upper;
}

/// A result that passes its check. Terms with floats may cancel, so Digits doubles until the floats
/// are long enough. The check takes them as they are printed, and computes with far more digits.
template <class Compute, class Check>
GiNaC::ex checked(Compute compute, Check check) {
    for (long digits = 17; digits < 1000; digits *= 2) {
        GiNaC::Digits = digits;
        GiNaC::ex result = compute();
        const GiNaC::ex as_printed = ginac_sqfree::exact_decimals(result);
        GiNaC::Digits = 2 * digits + 50;
        if (check(as_printed))
            return result;
    }
    throw std::runtime_error("the result fails its check");
}
