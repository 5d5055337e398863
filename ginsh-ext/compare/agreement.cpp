#include "compare/agreement.h"

#include <algorithm>

namespace ginsh_sqfree {
namespace {

using namespace GiNaC;

bool is_unit(const ex& e, const lst& vars) {
    if (vars.nops() == 0)
        return std::none_of(e.preorder_begin(), e.preorder_end(),
                            [](const ex& part) { return is_a<symbol>(part); });
    return std::none_of(vars.begin(), vars.end(), [&](const ex& var) { return e.has(var); });
}

// Multiplies quotients[k] by base^side for each factor base^k of e.
void gather(const ex& e, int side, exmap& quotients) {
    for (const ex& factor : is_a<mul>(e) ? exvector(e.begin(), e.end()) : exvector{e}) {
        const bool is_power = is_a<power>(factor) && factor.op(1).info(info_flags::integer);
        const ex base = is_power ? factor.op(0) : factor;
        const ex multiplicity = is_power ? factor.op(1) : 1;
        quotients.try_emplace(multiplicity, 1).first->second *= pow(base, side);
    }
}

} // namespace

bool agree_up_to_units(const ex& left, const ex& right, const lst& vars) {
    if (left.is_equal(right))
        return true;
    if (left.is_zero() || right.is_zero())
        return left.expand().is_zero() && right.expand().is_zero();
    exmap quotients;
    gather(left, 1, quotients);
    gather(right, -1, quotients);
    return std::all_of(quotients.begin(), quotients.end(),
                       [&](const auto& entry) { return is_unit(entry.second.normal(), vars); });
}

} // namespace ginsh_sqfree
