// From modular images to proven factors, for any variables and coefficient field.
#pragma once

#include "modular/goal.h"

namespace ginac_sqfree::modular {

/// Takes primes until the goal is settled, accepts or gives up. Only finitely many primes are
/// unlucky, each gets new random points, and a guess is right once the primes outweigh the
/// coefficients. In one variable over Q, the caller may pass the parts modulo the first prime.
void lift(const Inputs& inputs, Goal& goal, Random& random, zp::Parts first = {});

} // namespace ginac_sqfree::modular
