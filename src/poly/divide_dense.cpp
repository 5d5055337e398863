#include "poly/divide_dense.h"

#include "poly/box.h"
#include "poly/termwise.h"
#include "support/call.h"

#include <algorithm>
#include <utility>

namespace ginac_sqfree::poly {
namespace {

/// In double words the quotient's coefficients must stay below 2^this.
constexpr std::size_t word_quotient_bits = 62;

enum class Outcome { divides, does_not_divide, overflows };

/// value / lead, if that is an integer.
std::optional<Int128> exact_ratio(Int128 value, std::int64_t lead) {
    const auto low = static_cast<std::int64_t>(value);
    const Int128 ratio = low == value && lead > 0 ? low / lead : value / lead;
    return ratio * lead == value ? std::optional(ratio) : std::nullopt;
}

/// Long division of the images under Kronecker's substitution, in double words. If every term of
/// the quotient stays within the room, no product leaves the box, and the identity holds for the
/// polynomials too.
Outcome divide_on_array(const Polynomial& a, const Polynomial& b, const Box& box,
                        const Exponents& room, const Watch& watch, Polynomial& quotient) {
    quotient.reserve(a.size(), a.powers().size());
    std::vector<Int128> rest(box.volume());
    box.for_indices(a,
                    [&](std::size_t i, std::size_t at) { rest[at] = to_int128(a.coefficient(i)); });
    std::vector<std::pair<std::size_t, std::int64_t>> divisor;
    divisor.reserve(b.size());
    box.for_indices(b, [&](std::size_t i, std::size_t at) {
        divisor.emplace_back(at, static_cast<std::int64_t>(to_int128(b.coefficient(i))));
    });
    std::iter_swap(divisor.end() - 1, std::max_element(divisor.begin(), divisor.end()));
    const auto [lead_at, lead] = divisor.back();
    divisor.pop_back();

    std::size_t bytes = 0;
    for (std::size_t at = rest.size(); at-- > 0;) {
        if (rest[at] == 0)
            continue;
        const std::optional<Int128> ratio = exact_ratio(std::exchange(rest[at], 0), lead);
        if (at < lead_at || !ratio)
            return Outcome::does_not_divide;
        const std::size_t shift = at - lead_at;
        box.add_term(quotient, from_int128(*ratio), shift);
        const std::size_t bits = bit_size(quotient.coefficient(quotient.size() - 1));
        if (bits > word_quotient_bits)
            return Outcome::overflows;
        for (const Power power : quotient.monomial(quotient.size() - 1))
            if (power.exponent() > room[power.variable()])
                return Outcome::does_not_divide;
        if (!goes_on(watch, quotient.size(), bytes += 32 + bits / 8))
            return Outcome::does_not_divide;
        checkpoint(4 * b.size());
        const auto factor = static_cast<std::int64_t>(*ratio);
        Int128* const shifted = &rest[shift];
        for (const auto& [offset, coefficient] : divisor)
            shifted[offset] -= Int128{factor} * coefficient;
    }
    return Outcome::divides;
}

} // namespace

bool suits_dense_division(const Ring& ring, const Exponents& a_degrees, std::size_t a_terms) {
    return ring.field.is_rational() && Box::volume_of(a_degrees) <= 8 * approx(a_terms) + 64;
}

std::optional<Quotient> dense_quotient(const Polynomial& a, const Polynomial& b,
                                       const Exponents& a_degrees, const Exponents& room,
                                       const Watch& watch) {
    const std::size_t product_bits = word_quotient_bits + height_bits(b) + bit_length(b.size());
    Polynomial quotient;
    const Outcome outcome = std::max(height_bits(a), product_bits) < 126
                                ? divide_on_array(a, b, Box(a_degrees), room, watch, quotient)
                                : Outcome::overflows;
    if (outcome == Outcome::overflows)
        return sparse_quotient({room.size(), {}}, a, b, a_degrees, room, watch);
    return outcome == Outcome::divides ? std::optional(Quotient{std::move(quotient), 1})
                                       : std::nullopt;
}

} // namespace ginac_sqfree::poly
