// Checks the contestants' answers against the planted factors.
#ifndef GINAC_SQFREE_BENCH_ANSWERS_H
#define GINAC_SQFREE_BENCH_ANSWERS_H

#include "workloads/planted.h"

namespace bench {

/// A decomposition over Q, whatever its grouping and signs.
class decomposition {
public:
    explicit decomposition(const GiNaC::numeric& unit) : unit_(unit) {}

    void multiply(const flint::mpoly& factor, long multiplicity);
    bool is_right_for(const planted_input& input) const;

private:
    GiNaC::numeric unit_;
    factor_map factors_;
};

/// Whether a product of powers is the decomposition of the input, over Q or a number field.
bool is_decomposition(const GiNaC::ex& answer, const planted_input& input);

/// Whether M_f has a lower degree than the radical, and is k modulo each P_k.
bool is_rootmult_poly(const flint::rational_poly& M_f, const planted_input& input);

} // namespace bench

#endif
