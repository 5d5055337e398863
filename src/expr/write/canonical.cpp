#include "expr/write/canonical.h"

#include "integer/integer.h"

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

OrderedMonomials merge_canonically(OrderedMonomials ordered, std::vector<WrittenMonomial> others) {
    if (others.size() <= (ordered.empty() ? 1 : 0))
        return ordered.empty() ? std::move(others) : std::move(ordered);
    // GiNaC compares hashes first. Sorting by them is much faster, and the outcome is checked.
    std::vector<std::uint64_t> keys(others.size());
    for (std::size_t i = 0; i < others.size(); ++i)
        keys[i] = std::uint64_t{others[i].monomial.gethash()} << 32 | i;
    std::sort(keys.begin(), keys.end());
    const auto known = static_cast<std::ptrdiff_t>(ordered.size());
    ordered.reserve(ordered.size() + others.size());
    for (const std::uint64_t key : keys)
        ordered.push_back(others[static_cast<std::uint32_t>(key)]);
    const auto precedes = [](const WrittenMonomial& a, const WrittenMonomial& b) {
        return a.monomial.compare(b.monomial) < 0;
    };
    if (!std::is_sorted(ordered.begin() + known, ordered.end(), precedes))
        std::sort(ordered.begin() + known, ordered.end(), precedes);
    std::inplace_merge(ordered.begin(), ordered.begin() + known, ordered.end(), precedes);
    return ordered;
}

ex canonical_sum(GiNaC::epvector terms, const ex& constant) {
    const ex sum = filled<GiNaC::add>(std::move(terms), constant);
    object_of(sum).setflag(GiNaC::status_flags::expanded);
    return sum;
}

ex canonical_product(GiNaC::epvector factors, const ex& coefficient) {
    if (factors.size() == 1 && is_one(value_of(coefficient))) {
        const auto& [base, exponent] = factors[0];
        return is_one(value_of(exponent))
                   ? base
                   : ex(GiNaC::dynallocate<GiNaC::power>(base, exponent).hold());
    }
    std::sort(factors.begin(), factors.end(), GiNaC::expair_rest_is_less());
    return filled<GiNaC::mul>(std::move(factors), coefficient);
}

} // namespace ginac_sqfree::expr
