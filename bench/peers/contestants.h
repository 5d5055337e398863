// Each contestant's call, on its own types. The input must outlive the trial.
#ifndef GINAC_SQFREE_BENCH_CONTESTANTS_H
#define GINAC_SQFREE_BENCH_CONTESTANTS_H

#include <ginac-sqfree/sqfree.h>

#include "measure.h"
#include "workloads/planted.h"

namespace bench {

/// From ex to ex, with the proof.
trial sqfree_gs_trial(const planted_input& input,
                      ginac_sqfree::formula method = ginac_sqfree::formula::B);
trial sqrfree_trial(const planted_input& input);
/// On fmpz_poly in one variable, else on fmpz_mpoly.
trial flint_trial(const planted_input& input);
/// One variable only.
trial ntl_trial(const planted_input& input);

trial rootmult_poly_trial(const planted_input& input);
/// Formula B, written with fmpq_poly.
trial flint_rootmult_trial(const planted_input& input);

} // namespace bench

#endif
