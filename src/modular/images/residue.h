// Integers modulo a word prime.
#pragma once

#include "poly/polynomial.h"
#include "zp/residues.h"

namespace ginac_sqfree::modular {

zp::Residue residue_of(const zp::Modulus& modulus, const Integer& x);

zp::Residues residues_of(const zp::Modulus& modulus, const std::vector<Integer>& values);

/// The residue of each term's coefficient.
zp::Residues residues_of(const zp::Modulus& modulus, const poly::Polynomial& a);

} // namespace ginac_sqfree::modular
