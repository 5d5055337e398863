// The public function that takes n-th powers out of a root.
#include "api/entry.h"

#include "expr/message.h"
#include "integer/perfect_powers.h"

namespace ginac_sqfree {

using GiNaC::ex;

sqfree_root_parts root_parts(const expr::Reading& reading, const poly::Product& f,
                             const Integer& index) {
    // Constants such as Pi count as variables, so that their powers come out too.
    const poly::Ring& ring = reading.generators.ring;
    const structure::Decomposition parts = structure::decompose_product(
        ring, f, ring.variables, formula::B, structure::Purpose::pieces);
    const NumberRoot number = take_out_powers(parts.unit.scale, index);
    structure::Decomposition outside{{number.outside, {}}, {}};
    structure::Decomposition inside{{number.inside, {}}, {}};
    const auto share_out = [&](const poly::Factors& factors, poly::Factors& out,
                               poly::Factors& in) {
        for (const auto& [base, exponent] : factors) {
            const cln::cl_I_div_t split = cln::floor2(exponent, index);
            if (!is_zero(split.quotient))
                out.push_back({base, split.quotient});
            if (!is_zero(split.remainder))
                in.push_back({base, split.remainder});
        }
    };
    share_out(parts.unit.factors, outside.unit.factors, inside.unit.factors);
    share_out(parts.pieces, outside.pieces, inside.pieces);
    enter_stage("writing the result");
    expr::Writer writer(reading);
    return {writer.product(outside.unit, outside.pieces),
            writer.product(inside.unit, inside.pieces)};
}

sqfree_root_parts sqfree_root(const ex& f, const ex& n) {
    return run_call("sqfree_root", f, [&]() -> sqfree_root_parts {
        if (!GiNaC::is_a<GiNaC::numeric>(n) || !n.info(GiNaC::info_flags::posint))
            expr::refuse(n, "is not the index of a root; pass a positive integer");
        const auto index = cln::the<Integer>(expr::value_of(n));
        const expr::Reading reading = expr::read(f, GiNaC::lst{});
        if (reading.value.is_zero())
            return {0, 1};
        return root_parts(reading, reading.value, index);
    });
}

} // namespace ginac_sqfree
