#include "algebraic/split.h"

#include "gcd/gcd.h"
#include "poly/multiply.h"
#include "sqfree/decompose_product.h"

#include <utility>

namespace ginac_sqfree::algebraic {

using poly::Polynomial;

Splitting split_freely(const poly::Ring& ring, std::size_t main_variables,
                       const std::vector<Polynomial>& inputs) {
    const Extension plain{ring, main_variables, {}};
    Splitting parts;
    if (inputs.size() == 1) {
        const poly::Product f{1, {{poly::share(inputs[0]), 1}}};
        const poly::Factors pieces =
            sqfree::decompose_product(ring, f, main_variables, formula::B).pieces;
        if (pieces.empty() || is_one(pieces.back().exponent))
            return parts;
        for (const auto& [base, k] : pieces) {
            Polynomial& part = parts.try_emplace({cln::cl_I_to_ulong(k), 0}, 1).first->second;
            part = poly::multiply(ring, part, *base);
        }
    } else if (Polynomial gcd = gcd::gcd(ring, inputs[0], inputs[1]); plain.has_main(gcd)) {
        for (std::size_t i = 0; i < 2; ++i)
            if (Polynomial rest = gcd::cofactor(ring, inputs[i], gcd); plain.has_main(rest))
                parts[{1 - i, i}] = std::move(rest);
        parts[{1, 1}] = std::move(gcd);
    }
    return parts;
}

} // namespace ginac_sqfree::algebraic
