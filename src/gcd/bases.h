// Recognising equal bases in products of powers.
#pragma once

#include "poly/product.h"

#include <map>
#include <unordered_map>

namespace ginac_sqfree::gcd {

/// Exponents by the number of their base.
using Powers = std::map<std::size_t, Integer>;

/// scale * the product of the powers.
struct NumberedProduct {
    Rational scale = 1;
    Powers powers;

    void include(std::size_t number, const Integer& exponent);
};

/// Numbers the bases, those that differ by a rational factor alike.
class Bases {
public:
    std::size_t size() const { return bases_.size(); }
    const poly::Shared& operator[](std::size_t number) const { return bases_[number]; }

    /// The number of a base that has coprime coordinates, the leading one positive.
    std::size_t number_of(const poly::Shared& base);
    /// The product with its bases numbered. A monomial becomes powers of variables.
    NumberedProduct numbered(const poly::Product& product);
    poly::Factors factors(const Powers& powers) const;

private:
    std::vector<poly::Shared> bases_;
    std::unordered_multimap<std::uint64_t, std::size_t> by_hash_;
};

} // namespace ginac_sqfree::gcd
