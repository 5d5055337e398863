#include "structure/expanded_sum.h"

#include "poly/linear.h"
#include "support/call.h"
#include "support/limits.h"

namespace ginac_sqfree::structure {

using poly::Product;
using poly::Shared;

Product expanded_sum(const poly::Ring& ring, const std::vector<Product>& addends) {
    enter_stage("expanding a sum");
    Integer denominator = 1;
    for (const Product& addend : addends) {
        denominator = cln::lcm(denominator, cln::denominator(addend.scale));
        if (!addend.is_zero())
            limits::expansion_bytes.check(poly::expansion_bytes(ring, addend.factors));
    }
    // Addends are gathered until they outnumber the total, so that like terms do not pile up.
    std::vector<Shared> held{poly::share({})};
    std::vector<poly::Addend> pending{{held[0].get(), 1}};
    std::size_t pending_terms = 0;
    for (const Product& addend : addends) {
        if (!addend.is_zero()) {
            const bool is_ready = !addend.factors.empty() && poly::is_expanded(addend.factors);
            held.push_back(is_ready ? addend.factors[0].base
                                    : poly::share(poly::multiply_out(ring, addend.factors)));
            pending.push_back({held.back().get(), cln::numerator(addend.scale * denominator)});
            pending_terms += held.back()->size();
        }
        if (&addend == &addends.back() || pending_terms > held[0]->size() + 100'000) {
            held = {poly::share(poly::sum(pending))};
            limits::expansion_bytes.check(approx(16 * held[0]->size()));
            pending = {{held[0].get(), 1}};
            pending_terms = 0;
        }
    }
    if (held[0]->is_zero())
        return {0, {}};
    Product result{1 / Rational(denominator), {}};
    result.include(held[0], 1);
    return result;
}

} // namespace ginac_sqfree::structure
