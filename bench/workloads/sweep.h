// Shapes that nobody chose: their sizes are drawn from the seed, log-uniformly.
#ifndef GINAC_SQFREE_BENCH_SWEEP_H
#define GINAC_SQFREE_BENCH_SWEEP_H

#include "workloads/workloads.h"

namespace bench {

/// The three factors of a recipe in the group sweep-gcd are the gcd and its cofactors.
std::vector<workload> sweep_workloads(std::uint64_t seed);

} // namespace bench

#endif
