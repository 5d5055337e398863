// PARI as a peer. It runs as the program gp, so the benchmark builds without it.
#ifndef GINAC_SQFREE_BENCH_PARI_H
#define GINAC_SQFREE_BENCH_PARI_H

#include "measure.h"

#include <ginac/ex.h>

namespace bench {

/// Yun's algorithm on PARI's gcds, for f in x over the field Q[t]/(p). It is right if the factors
/// have the given list of degrees, and skipped if gp is not installed.
measurement yun_in_pari(const GiNaC::ex& f, const GiNaC::ex& p, const GiNaC::ex& x,
                        const GiNaC::ex& t, const GiNaC::ex& degrees, double budget);

} // namespace bench

#endif
