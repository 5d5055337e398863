// Proving that an algebraic number is not a power, by a prime modulo which it is not.
#pragma once

#include "field/number_field.h"

#include <cstdint>

namespace ginac_sqfree {

/// Tries so many small primes that have an embedding of the field, for a prime q. By Chebotarev's
/// theorem, about 1 in q of them fails to show a number that is not a q-th power.
bool is_shown_no_power(const NumberField& field, const Algebraic& a, std::uint32_t q, int primes);

} // namespace ginac_sqfree
