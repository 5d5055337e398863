#include "expr/sample_point.h"

#include "expr/access.h"
#include "support/limits.h"

namespace ginac_sqfree::expr {

using balls::Ball;
using GiNaC::ex;

Rational sample_number(std::uint64_t seed) {
    return (Integer(scramble(seed + 1) >> 17) + (1L << 46)) / Rational(Integer(1L << 48));
}

PointEvaluator::PointEvaluator(const GiNaC::exvector& symbols, unsigned point,
                               balls::Bits precision)
    : BallEvaluator(precision) {
    const unsigned kind = point / 2;
    const int scale = point % 2 == 0 ? 1 : 5;
    for (std::size_t i = 0; i < symbols.size(); ++i) {
        const std::uint64_t seed = i << 8 | point << 1;
        const bool is_negative =
            (kind < 2 ? kind : kind + i) % 2 == 1 && !symbols[i].info(GiNaC::info_flags::positive);
        const bool is_complex = is_off_the_axis(point) && !symbols[i].info(GiNaC::info_flags::real);
        const int up = !is_complex ? 0 : (point + i / 2) % 2 == 0 ? scale : -scale;
        values_[symbols[i]] = GiNaC::numeric(cln::complex(
            sample_number(seed) * (is_negative ? -scale : scale), sample_number(seed + 1) * up));
    }
}

Ball PointEvaluator::without_value(const ex& e) {
    if (const auto found = values_.find(e); found != values_.end())
        return {value_of(found->second), bits};
    if (!GiNaC::is_a<GiNaC::function>(e))
        return {sample_number(e.gethash()), bits};
    invented.insert(e);
    std::uint64_t seed = scramble(GiNaC::ex_to<GiNaC::function>(e).get_serial());
    if (GiNaC::is_a<GiNaC::fderivative>(e))
        for (const unsigned place : GiNaC::ex_to<GiNaC::fderivative>(e).derivatives())
            seed = scramble(seed + place);
    // It lies above the axis for real arguments, away from the cuts.
    Ball z(cln::complex(sample_number(seed), 1), bits);
    for (const ex& argument : e)
        for (const ex& each : elements(argument))
            z = z + Ball(sample_number(++seed), bits) * (*this)(each);
    return log(z + sqrt(z + Ball(3, bits)));
}

bool is_seen_to_be_nonzero(const ex& e) try {
    constexpr unsigned off_the_axis = 5;
    return !PointEvaluator(symbols_in({e}), off_the_axis, 256)(e).may_be_zero();
} catch (const LimitError&) {
    return false;
}

} // namespace ginac_sqfree::expr
