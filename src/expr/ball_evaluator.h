// The value of an expression, as a ball that contains it.
#pragma once

#include "balls/ball.h"

#include <ginac/ex.h>

#include <optional>
#include <unordered_map>

namespace ginac_sqfree::expr {

/// Evaluates at one working precision; a caller who finds the ball too wide tries a higher one.
/// The bounds are proven, except for special functions such as zeta. For those it is assumed that
/// the error of evalf shows when the precision changes.
class BallEvaluator {
public:
    explicit BallEvaluator(balls::Bits precision) : bits(precision) {}
    virtual ~BallEvaluator() = default;

    /// Throws LimitError for a value out of range, or for more precision than evalf can give.
    balls::Ball operator()(const GiNaC::ex& e);

    const balls::Bits bits;

protected:
    /// Computes the value of e. operator() calls it once for each distinct part.
    virtual balls::Ball evaluate(const GiNaC::ex& e);

    /// Called for a symbol, or a function for which GiNaC has no number. By default it refuses.
    virtual balls::Ball without_value(const GiNaC::ex& e);

private:
    /// The value of a function's argument or a power's base, where it matters whether it lies
    /// exactly on an axis, since branch cuts do.
    balls::Ball argument(const GiNaC::ex& e);
    std::optional<balls::Ball> by_gamma(const GiNaC::ex& e);
    std::optional<balls::Ball> by_evalf(const GiNaC::ex& e);
    GiNaC::ex evalf_argument(const GiNaC::ex& e, int& shift, bool& is_too_wide);

    std::unordered_map<GiNaC::ex, balls::Ball> known_;
};

} // namespace ginac_sqfree::expr
