// Arithmetic modulo a prime done the plain way, as the reference for src/zp.
#pragma once

#include "helpers/draw.h"
#include "zp/poly.h"

#include <functional>

namespace sqfree_test {

namespace zp = ginac_sqfree::zp;

struct Schoolbook {
    zp::Residue add(zp::Residue a, zp::Residue b) const { return (a + b) % p; }
    zp::Residue mul(zp::Residue a, zp::Residue b) const {
        return static_cast<zp::Residue>(ginac_sqfree::Uint128{a} * b % p);
    }
    zp::Residue pow(zp::Residue base, std::uint64_t exponent) const;
    zp::Residue inverse(zp::Residue a) const { return pow(a, p - 2); }

    zp::Residue value(const zp::Poly& a, zp::Residue point) const;
    zp::Poly sum(zp::Poly a, const zp::Poly& b) const;
    zp::Poly product(const zp::Poly& a, const zp::Poly& b) const;
    zp::Poly remainder(zp::Poly a, const zp::Poly& b) const;
    zp::Poly monic(const zp::Poly& a) const { return product(a, {inverse(a.back())}); }
    zp::Poly gcd(zp::Poly a, zp::Poly b) const;

    std::uint64_t p;
};

/// Residues at the ends and in the middle of the range strain lazy and signed reduction.
enum class Fill { random, largest, middle, extremes };
inline constexpr Fill all_fills[] = {Fill::random, Fill::largest, Fill::middle, Fill::extremes};

/// The last residue is not zero.
zp::Poly draw_residues(Draw& draw, std::uint64_t p, std::size_t size, Fill fill = Fill::random);

/// Runs the body for each kernel, with the field of the first prime.
void for_each_field(const std::function<void(const zp::Field&, const Schoolbook&)>& body);

/// Each size with its two neighbours.
std::vector<std::size_t> around(std::initializer_list<std::size_t> sizes);

} // namespace sqfree_test
