#include "expr/canonical.h"

#include "poly/integer.h"

#include <algorithm>

namespace ginac_sqfree::expr {
namespace {

using GiNaC::ex;

template <class Sequence>
ex filled(GiNaC::epvector pairs, const ex& number) {
    Sequence& result = GiNaC::dynallocate<Sequence>();
    result.*members::Pairs::pairs = std::move(pairs);
    result.*members::Pairs::number = number;
    return result.setflag(GiNaC::status_flags::evaluated);
}

} // namespace

std::vector<std::uint32_t> canonical_order(const GiNaC::exvector& parts) {
    if (parts.size() == 1)
        return {0};
    // GiNaC compares hashes first. Sorting by them is much faster, and the outcome is checked.
    std::vector<std::uint64_t> keys(parts.size());
    for (std::size_t i = 0; i < parts.size(); ++i)
        keys[i] = std::uint64_t{parts[i].gethash()} << 32 | i;
    std::sort(keys.begin(), keys.end());
    std::vector<std::uint32_t> order(keys.begin(), keys.end());
    const auto precedes = [&](std::uint32_t a, std::uint32_t b) {
        return parts[a].compare(parts[b]) < 0;
    };
    if (!std::is_sorted(order.begin(), order.end(), precedes))
        std::sort(order.begin(), order.end(), precedes);
    return order;
}

ex canonical_sum(GiNaC::epvector terms, const ex& constant) {
    return filled<GiNaC::add>(std::move(terms), constant);
}

ex canonical_product(GiNaC::epvector factors, const ex& coefficient) {
    if (factors.size() == 1 && poly::is_one(value_of(coefficient))) {
        const auto& [base, exponent] = factors[0];
        return poly::is_one(value_of(exponent))
                   ? base
                   : ex(GiNaC::dynallocate<GiNaC::power>(base, exponent).hold());
    }
    std::sort(factors.begin(), factors.end(), GiNaC::expair_rest_is_less());
    return filled<GiNaC::mul>(std::move(factors), coefficient);
}

} // namespace ginac_sqfree::expr
