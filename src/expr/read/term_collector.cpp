#include "expr/read/term_collector.h"

#include "integer/divide_barrett.h"
#include "integer/half_gcd.h"
#include "support/call.h"
#include "support/limits.h"

#include <algorithm>

namespace ginac_sqfree::expr {

// From the largest denominator down. In a series each mostly divides the one before, with a short
// quotient, and then neither a gcd nor a long division is needed.
Integer TermCollector::clear_denominators() {
    if (denominators_.empty())
        return 1;
    auto descending = std::exchange(denominators_, {});
    std::sort(descending.begin(), descending.end(),
              [](const auto& a, const auto& b) { return a.second > b.second; });
    std::vector<std::optional<Integer>> steps(descending.size());
    Integer common = descending[0].second;
    for (std::size_t i = 1; i < descending.size(); ++i) {
        const Divisor own(descending[i].second);
        checkpoint(100 + 10 * Limbs(common).size());
        if (!(steps[i] = own.exact_quotient(descending[i - 1].second)))
            if (const Integer rest = own.reduce(common); !is_zero(rest))
                common = common * cln::exquo(own.value(), big_gcd(own.value(), rest));
        limits::expansion_bytes.check(
            approx(8 * (Limbs(common).size() - Limbs(descending[0].second).size()) * terms.size()));
    }
    std::vector<bool> is_scaled(terms.size());
    Integer factor;
    const auto scale = [&](std::size_t term, const Integer& by) {
        checkpoint(100 + 10 * Limbs(by).size());
        terms.coefficient(term) =
            is_one(terms.coefficient(term)) ? by : terms.coefficient(term) * by;
        is_scaled[term] = true;
    };
    for (std::size_t i = 0; i < descending.size(); ++i) {
        const auto& [term, denominator] = descending[i];
        factor =
            steps[i] ? factor * *steps[i] : Divisor(denominator).exact_quotient(common).value();
        scale(term, factor);
    }
    for (std::size_t term = 0; term < terms.size(); ++term)
        if (!is_scaled[term])
            scale(term, common);
    return common;
}

} // namespace ginac_sqfree::expr
