// A numerical test for relations that the reader does not know.
#pragma once

#include <ginac/ex.h>

namespace ginac_sqfree::expr {

/// Whether e cancels to all the digits that GiNaC can give, up to 180, at one of a few points, on
/// the real axis and off it, at which none of the `excuses` does. It only ever leads to a refusal.
bool seems_to_vanish(const GiNaC::ex& e, const GiNaC::exvector& excuses = {});

} // namespace ginac_sqfree::expr
