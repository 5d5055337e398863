#include "sqfree/root_parts.h"

#include "integer/perfect_powers.h"
#include "sqfree/decompose_product.h"

namespace ginac_sqfree::sqfree {

RootParts root_parts(const poly::Ring& ring, const poly::Product& f, const Integer& n) {
    const poly::Decomposition parts =
        decompose_product(ring, f, ring.variables, formula::B, Purpose::pieces);
    const NumberRoot number = take_out_powers(parts.unit.scale, n);
    RootParts result{{{number.outside, {}}, {}}, {{number.inside, {}}, {}}};
    const auto share_out = [&](const poly::Factors& factors, poly::Factors& out,
                               poly::Factors& in) {
        for (const auto& [base, exponent] : factors) {
            const cln::cl_I_div_t split = cln::floor2(exponent, n);
            if (!is_zero(split.quotient))
                out.push_back({base, split.quotient});
            if (!is_zero(split.remainder))
                in.push_back({base, split.remainder});
        }
    };
    share_out(parts.unit.factors, result.outside.unit.factors, result.inside.unit.factors);
    share_out(parts.pieces, result.outside.pieces, result.inside.pieces);
    return result;
}

} // namespace ginac_sqfree::sqfree
