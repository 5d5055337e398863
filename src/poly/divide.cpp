// The choice between the methods of exact division.
#include "poly/divide.h"

#include "poly/divide_dense.h"
#include "poly/monomials.h"
#include "poly/sorted_terms.h"
#include "poly/termwise.h"

#include <algorithm>

namespace ginac_sqfree::poly {
namespace {

/// The degrees of the quotient, unless one would be negative.
std::optional<Exponents> room_for(const Ring& ring, Exponents room, const Factors& divisors) {
    for (const auto& [base, exponent] : divisors) {
        const Exponents own = degrees(ring, *base);
        const Exponent k = cln::cl_I_to_ulong(exponent);
        for (std::size_t x = 0; x < room.size(); ++x) {
            if (own[x] > room[x] / k)
                return std::nullopt;
            room[x] -= own[x] * k;
        }
    }
    return room;
}

/// Nothing if merging does not apply or fails. A quotient with the degrees of the room makes the
/// identity of the packed images one of polynomials.
std::optional<Quotient> merged_quotient(const Ring& ring, const Polynomial& a,
                                        const Factors& divisors, const Exponents& a_degrees,
                                        const Exponents& room, const Watch& watch) {
    const auto is_short = [](const Factor& each) { return SortedTerms::is_short(*each.base); };
    if (!ring.field.is_rational() || !std::all_of(divisors.begin(), divisors.end(), is_short))
        return std::nullopt;
    const Packing packing(ring, a_degrees);
    if (packing.words() > 1 || height_bits(a) >= SortedTerms::most_bits)
        return std::nullopt;
    SortedTerms rest(packing, a);
    // An image may divide where the polynomial does not, with a quotient as long as the box.
    const Watch within_reason = [&](std::size_t terms) {
        return terms <= usual_factor_terms(a) && (!watch || watch(terms));
    };
    for (const auto& [base, exponent] : divisors)
        for (Exponent times = cln::cl_I_to_ulong(exponent); times > 0; --times)
            if (!rest.divide_by(*base, within_reason))
                return std::nullopt;
    Polynomial quotient = rest.polynomial();
    if (degrees(ring, quotient) != room)
        return std::nullopt;
    return Quotient{std::move(quotient), 1};
}

} // namespace

std::optional<Quotient> divide(const Ring& ring, const Polynomial& a, const Polynomial& b,
                               const Watch& watch) {
    if (a.is_zero() || b.is_constant())
        return Quotient{a, 1};
    return divide(ring, a, {{Shared(Shared(), &b), 1}}, watch);
}

std::optional<Quotient> divide(const Ring& ring, const Polynomial& a, const Factors& divisors,
                               const Watch& watch) {
    const Exponents a_degrees = degrees(ring, a);
    const std::optional<Exponents> room = room_for(ring, a_degrees, divisors);
    if (!room)
        return std::nullopt;
    const bool is_one_divisor = divisors.size() == 1 && is_one(divisors[0].exponent);
    const bool is_dense = suits_dense_division(ring, a_degrees, a.size());
    if (!is_dense || !is_one_divisor)
        if (std::optional<Quotient> found =
                merged_quotient(ring, a, divisors, a_degrees, *room, watch))
            return found;

    // Over a number field, a product of primitive polynomials may have a content.
    Polynomial product;
    Integer content = 1;
    if (!is_one_divisor) {
        product = multiply_out(ring, divisors);
        content = signed_content(product);
        product = scaled(std::move(product), 1 / Rational(content));
    }
    const Polynomial& b = is_one_divisor ? *divisors[0].base : product;
    std::optional<Quotient> found = is_dense ? dense_quotient(a, b, a_degrees, *room, watch)
                                             : sparse_quotient(ring, a, b, a_degrees, *room, watch);
    if (found && !is_one(content))
        found->denominator = found->denominator * content;
    return found;
}

} // namespace ginac_sqfree::poly
