// The reports: each runs the given workloads of one group and prints a table.
#ifndef GINAC_SQFREE_BENCH_REPORTS_H
#define GINAC_SQFREE_BENCH_REPORTS_H

#include "runner.h"

namespace bench {

using report = void(runner& run, const std::string& title, const std::vector<workload>& recipes);

/// Our function beside FLINT on hundreds of random shapes: quantiles, and the worst shapes.
report report_sweep;

/// sqfree_gs beside FLINT on inputs from mathematics and physics, also drawn as an SVG.
report report_real;

/// poly_normal, poly_gcd and sqfree_parfrac beside GiNaC's functions, and the first two beside
/// FLINT.
report report_normal;
report report_gcd;
report report_parfrac;

/// poly_factor beside FLINT, GiNaC and, in one variable, NTL.
report report_factor;

/// GiNaC's own functions with and without the drop-in.
report report_dropin;
report report_jobs;
report report_small_calls;

/// rootmult_poly with a parameter.
report report_parametric;

/// is_sqfree with functions among the coefficients, beside symbols: the cost of ruling out
/// relations.
report report_functions;

/// sqfree_gs over the field of a root_of, beside PARI.
report report_root_of;

/// sqfree_gs beside sqrfree, FLINT and, in one variable, NTL.
report report_decompositions;

/// rootmult_poly beside formula B written with FLINT.
report report_rootmult;

/// The time and memory of sqfree_gs, against each workload's baseline.
report report_growth;

/// The paper's Table 1: formula A beside formula B.
report report_paper;

/// Time against degree, also drawn as an SVG.
report report_plot;

} // namespace bench

#endif
