#include "gcd/bases.h"

#include "poly/termwise.h"

namespace ginac_sqfree::gcd {

void NumberedProduct::include(std::size_t number, const Integer& exponent) {
    const auto entry = powers.try_emplace(number, 0).first;
    entry->second = entry->second + exponent;
    if (is_zero(entry->second))
        powers.erase(entry);
}

std::size_t Bases::number_of(const poly::Shared& base) {
    const std::uint64_t hash = poly::linear_hash(*base, 1);
    for (auto [known, end] = by_hash_.equal_range(hash); known != end; ++known)
        if (bases_[known->second] == base || poly::are_equal(*bases_[known->second], *base))
            return known->second;
    by_hash_.emplace(hash, bases_.size());
    bases_.push_back(base);
    return bases_.size() - 1;
}

NumberedProduct Bases::numbered(const poly::Product& product) {
    NumberedProduct result{product.scale, {}};
    for (const auto& [base, exponent] : product.factors) {
        const Rational content = poly::signed_content(*base);
        if (!is_one(content))
            result.scale = result.scale * checked_power(content, exponent);
        if (base->size() > 1 || base->basis(0) != 0)
            result.include(
                number_of(is_one(content) ? base : poly::share(poly::scaled(*base, 1 / content))),
                exponent);
        else
            for (const poly::Power power : base->powers())
                result.include(number_of(poly::share(poly::Polynomial(1, power.variable(), 1))),
                               exponent * power.exponent());
    }
    return result;
}

poly::Factors Bases::factors(const Powers& powers) const {
    poly::Factors result;
    for (const auto& [number, exponent] : powers)
        result.push_back({bases_[number], exponent});
    return result;
}

} // namespace ginac_sqfree::gcd
