// The paper's step (b) alone, over Q.
#ifndef GINAC_SQFREE_BENCH_STEP_B_H
#define GINAC_SQFREE_BENCH_STEP_B_H

#include <ginac-sqfree/sqfree.h>

#include "measure.h"
#include "workloads/planted.h"

namespace bench {

/// P, r and g are found beforehand, and are the same for both formulas.
trial step_b_trial(const planted_input& input, ginac_sqfree::formula method);

} // namespace bench

#endif
