// Random inputs whose decomposition is known.
#ifndef GINAC_SQFREE_BENCH_PLANTED_H
#define GINAC_SQFREE_BENCH_PLANTED_H

#include "peers/convert.h"
#include "workloads/workloads.h"

#include <cstdint>
#include <map>

namespace bench {

/// For each multiplicity its factor: primitive, with a positive leading coefficient.
using factor_map = std::map<long, flint::mpoly>;

struct planted_input {
    factor_map factors; ///< Square-free and pairwise coprime.
    flint::mpoly product;
    GiNaC::exvector generators; ///< What the variables stand for in f.
    GiNaC::ex f;                ///< The product, expanded.
    double f_megabytes;
};

/// The same recipe, seed and sample give the same input on every machine.
planted_input plant(const workload& recipe, std::uint64_t seed, unsigned sample = 0);

/// What the recipe's variables stand for.
GiNaC::exvector make_generators(const workload& recipe);

/// The recipe's factors as they come, which may have a content or a common factor.
std::vector<flint::mpoly> draw_each_factor(const workload& recipe, std::uint64_t seed);

/// Multiplies the primitive part of `factor` into factors[k], and returns what it left out.
GiNaC::numeric add_factor(factor_map& factors, const flint::mpoly& factor, long k);

} // namespace bench

#endif
