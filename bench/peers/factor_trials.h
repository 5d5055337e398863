// The contestants in factoring one expanded polynomial over Z.
#ifndef GINAC_SQFREE_BENCH_FACTOR_TRIALS_H
#define GINAC_SQFREE_BENCH_FACTOR_TRIALS_H

#include "measure.h"
#include "peers/convert.h"

namespace bench {

struct factor_trials {
    factor_trials(flint::mpoly product, const GiNaC::exvector& symbols);

    /// These two are checked against FLINT's factors.
    trial ours;
    trial ginac;
    trial flint;
    std::optional<trial> ntl; ///< In one variable.
};

} // namespace bench

#endif
