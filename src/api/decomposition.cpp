// The public functions that return a decomposition or a part of one.
#include "api/entry.h"

#include "expr/message.h"
#include "sqfree/root_parts.h"

#include <algorithm>

namespace ginac_sqfree {
namespace {

using GiNaC::ex;

/// An input that has no variable is its own unit, as the caller wrote it.
bool is_plain_constant(const expr::Reading& reading) {
    return reading.generators.main_variables == 0 && !reading.value().is_zero();
}

} // namespace

ex sqfree_gs(const ex& f, const ex& vars, formula method) {
    return run_call("sqfree_gs", f, vars, [&] {
        return map_containers(f, [&](const ex& entry) {
            const expr::Reading reading = expr::read({{entry}, vars});
            if (is_plain_constant(reading))
                return reading.inputs[0];
            Decomposed result(reading, method, sqfree::Purpose::product);
            return result.writer.product(result.unit, result.pieces);
        });
    });
}

sqfree_decomposition sqfree_list(const ex& f, const ex& vars, formula method) {
    return run_call("sqfree_list", f, vars, [&]() -> sqfree_decomposition {
        const expr::Reading reading = expr::read({{f}, vars});
        if (is_plain_constant(reading))
            return {reading.inputs[0], {}};
        Decomposed result(reading, method);
        sqfree_decomposition list{result.writer.product(result.unit), {}};
        for (auto piece = result.pieces.begin(); piece != result.pieces.end();) {
            const Integer multiplicity = piece->exponent;
            poly::Factors base;
            for (; piece != result.pieces.end() && piece->exponent == multiplicity; ++piece)
                base.push_back({piece->base, 1});
            list.factors.push_back(
                {result.writer.like_input({}, base), GiNaC::numeric(multiplicity)});
        }
        return list;
    });
}

ex sqfree_part(const ex& f, const ex& vars) {
    return run_call("sqfree_part", f, vars, [&] {
        return map_entries(f, [&](const ex& entry) {
            const expr::Reading reading = expr::read({{entry}, vars});
            Decomposed result(reading, formula::B, sqfree::Purpose::pieces);
            refuse_poles(reading, result.pieces, ", or use sqfree_list");
            for (poly::Factor& piece : result.pieces)
                piece.exponent = 1;
            return result.writer.like_input({result.unit.is_zero() ? 0 : 1, {}}, result.pieces);
        });
    });
}

bool is_sqfree(const ex& f, const ex& vars) {
    return run_call("is_sqfree", f, vars, [&] {
        const expr::Reading reading = expr::read({{f}, vars});
        const Decomposed result(reading, formula::B, sqfree::Purpose::test);
        refuse_poles(reading, result.pieces, ", or use sqfree_list");
        return !result.unit.is_zero() &&
               std::all_of(result.pieces.begin(), result.pieces.end(),
                           [](const poly::Factor& piece) { return is_one(piece.exponent); });
    });
}

sqfree_root_parts sqfree_root(const ex& f, const ex& n) {
    return run_call("sqfree_root", f, [&]() -> sqfree_root_parts {
        if (!GiNaC::is_a<GiNaC::numeric>(n) || !n.info(GiNaC::info_flags::posint))
            expr::refuse(n, "is not the index of a root; pass a positive integer");
        const auto index = cln::the<Integer>(expr::value_of(n));
        const expr::Reading reading = expr::read({{f}});
        if (reading.value().is_zero())
            return {0, 1};
        if (!reading.is_doubtful.empty())
            roots::certify(reading, decomposed(reading, reading.value()));
        const auto [outside, inside] =
            sqfree::root_parts(reading.generators.ring, reading.value(), index);
        enter_stage("writing the result");
        expr::Writer writer(reading);
        return {writer.product(outside.unit, outside.pieces),
                writer.product(inside.unit, inside.pieces)};
    });
}

} // namespace ginac_sqfree
