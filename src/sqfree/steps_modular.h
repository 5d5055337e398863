// The steps of algorithm.h modulo a prime above the degree.
#pragma once

#include "zp/parts.h"

#include <ginac-sqfree/sqfree.h>

#include <optional>

namespace ginac_sqfree::sqfree {

/// The decomposition of f, which has positive degree.
zp::Parts decompose(const zp::Field& field, const zp::Poly& f, formula method = formula::B);

/// The same, faster, where M_f of another image has given the multiplicities.
/// The parts' degrees always add up to that of the radical; the rest holds only if `known` is
/// right.
zp::Parts decompose_like(const zp::Field& field, const zp::Poly& f,
                         const std::vector<zp::Multiplicity>& known);

/// If f has s distinct roots, with the known multiplicities, then its coefficients down to so many
/// degrees below the top give its parts. That is because f' / f = P / r, and r has the degree s.
std::size_t depth_of_top(std::size_t s, const std::vector<zp::Multiplicity>& known);

/// The parts of f, of degree n, from those coefficients. If f is not as expected, they are wrong
/// or missing, and mostly do not have the expected degrees. The prime is above 2n.
zp::Parts decompose_top(const zp::Field& field, const zp::Poly& top, std::size_t n, std::size_t s,
                        const std::vector<zp::Multiplicity>& known);

} // namespace ginac_sqfree::sqfree
