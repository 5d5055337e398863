// The values of expressions at a few points, at which relations between functions would show.
#pragma once

#include "expr/ball_evaluator.h"
#include "expr/walk.h"

#include <ginac/ex.h>

namespace ginac_sqfree::expr {

/// The symbols are all positive, all negative, and off the axis in two ways; then of mixed signs in
/// two ways, which takes two symbols. Even points lie within the unit circle and odd ones outside,
/// since branch cuts often end on it.
inline unsigned count_sample_points(std::size_t symbols) {
    return symbols == 0 ? 1 : symbols == 1 ? 8 : 12;
}

inline bool is_off_the_axis(unsigned point) {
    return point / 4 == 1;
}

/// A number between 1/4 and 3/4, where no usual function is flat.
Rational sample_number(std::uint64_t seed);

/// A function that has no numerical value gets made-up ones, which depend only on those of its
/// arguments.
class PointEvaluator : public BallEvaluator {
public:
    PointEvaluator(const GiNaC::exvector& symbols, unsigned point, balls::Bits precision);

    GiNaC::exset invented; ///< The functions that have got such values.

private:
    balls::Ball without_value(const GiNaC::ex& e) override;

    GiNaC::exmap values_;
};

/// Whether a rough ball around e excludes 0 at some values of its symbols.
bool is_seen_to_be_nonzero(const GiNaC::ex& e);

} // namespace ginac_sqfree::expr
