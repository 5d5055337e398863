// Short inputs of the forms that programs pass to gcd, sqrfree and normal.
#ifndef GINAC_SQFREE_BENCH_SMALL_CALLS_H
#define GINAC_SQFREE_BENCH_SMALL_CALLS_H

#include <ginac/ex.h>

#include <cstdint>

namespace bench {

/// Lists of a function's name, as a symbol, and its arguments.
GiNaC::exvector draw_small_calls(std::uint64_t seed);

} // namespace bench

#endif
