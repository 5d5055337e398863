#include "expr/ball_evaluator.h"

#include "balls/gamma.h"
#include "expr/access.h"
#include "expr/message.h"
#include "expr/precision.h"
#include "expr/root_of.h"
#include "support/call.h"
#include "support/limits.h"

#include <algorithm>
#include <map>
#include <utility>

namespace ginac_sqfree::expr {
namespace {

using balls::Ball;
using GiNaC::ex;

using Elementary = Ball (*)(const Ball&);

/// The ball function for e, if e is one of GiNaC's elementary functions.
Elementary elementary_function(const ex& e) {
    using namespace GiNaC;
    static const std::map<unsigned, Elementary> functions{
        {exp_SERIAL::serial, balls::exp},   {log_SERIAL::serial, balls::log},
        {sin_SERIAL::serial, balls::sin},   {asin_SERIAL::serial, balls::asin},
        {cos_SERIAL::serial, balls::cos},   {acos_SERIAL::serial, balls::acos},
        {tan_SERIAL::serial, balls::tan},   {atan_SERIAL::serial, balls::atan},
        {sinh_SERIAL::serial, balls::sinh}, {asinh_SERIAL::serial, balls::asinh},
        {cosh_SERIAL::serial, balls::cosh}, {acosh_SERIAL::serial, balls::acosh},
        {tanh_SERIAL::serial, balls::tanh}, {atanh_SERIAL::serial, balls::atanh},
        {abs_SERIAL::serial, balls::abs},   {conjugate_function_SERIAL::serial, balls::conjugate}};
    const auto found =
        is_a<function>(e) ? functions.find(ex_to<function>(e).get_serial()) : functions.end();
    return found == functions.end() ? nullptr : found->second;
}

/// Whether GiNaC can take e apart and expand it in no time.
bool is_short(const ex& e) {
    double size = 1;
    for (auto part = e.preorder_begin(); part != e.preorder_end() && size < 100; ++part)
        size = kind_of(*part) == Kind::power && kind_of(exponent_of(*part)) == Kind::number
                   ? size * (1 + cln::double_approx(cln::abs(value_of(exponent_of(*part)))))
                   : size + 1;
    return size < 100;
}

/// Writes an expression or its conjugate as a rational function of symbols, one for each atom.
struct Mirror {
    ex image(const ex& e, bool conjugates) {
        const Kind kind = kind_of(e);
        if (kind == Kind::number)
            return conjugates ? e.conjugate() : e;
        if (kind == Kind::sum || kind == Kind::product) {
            ex result = kind == Kind::sum ? 0 : 1;
            for (const ex& part : e)
                result = kind == Kind::sum ? result + image(part, conjugates)
                                           : result * image(part, conjugates);
            return result;
        }
        if (kind == Kind::power && kind_of(e.op(1)) == Kind::number &&
            is_integer(value_of(e.op(1))))
            return GiNaC::power(image(e.op(0), conjugates), e.op(1));
        if (const Ball z = ball_of(e); conjugates && (z.is_real() || z.re.is_exact_zero()))
            return image(e, false) * (z.is_real() ? 1 : -1);
        if (conjugates && kind == Kind::power && e.op(0).is_equal(-1) &&
            e.op(1).info(GiNaC::info_flags::rational))
            return image(GiNaC::power(-1, -e.op(1)), false);

        // An atom is known by its function and the images of its operands.
        GiNaC::lst key{e, conjugates};
        if (commutes_with_conjugation(e)) {
            key = {kind == Kind::power ? -1L : long{GiNaC::ex_to<GiNaC::function>(e).get_serial()}};
            for (const ex& operand : e)
                key.append(image(operand, conjugates).expand());
        }
        return symbols.try_emplace(key, GiNaC::symbol()).first->second;
    }

    /// By Schwarz's reflection principle, which holds off the branch cuts.
    bool commutes_with_conjugation(const ex& e) const {
        if (is_function_among(e, {"exp", "sin", "cos", "tan", "sinh", "cosh", "tanh", "tgamma"}))
            return true;
        const bool has_negative_cut = kind_of(e) == Kind::power || is_function_among(e, {"log"});
        const bool has_imaginary_cut = is_function_among(e, {"atan", "asinh"});
        if (!has_negative_cut && !has_imaginary_cut &&
            !is_function_among(e, {"asin", "acos", "acosh", "atanh", "Li2"}))
            return false;
        const Ball z = ball_of(e.op(0));
        return has_imaginary_cut ? !z.re.may_be_zero()
                                 : !z.im.may_be_zero() || (has_negative_cut && z.re.is_positive());
    }

    BallEvaluator& ball_of;
    GiNaC::exmap symbols;
};

/// Whether e is `sign` times its conjugate, term by term once it is expanded. False proves nothing.
bool equals_conjugate(const ex& e, int sign, BallEvaluator& ball_of) {
    Mirror mirror{ball_of, {}};
    return (mirror.image(e, false) - sign * mirror.image(e, true)).expand().is_zero();
}

/// What evalf gives for e at these arguments, if that is a number.
std::optional<cln::cl_N> evalf_at(const ex& e, GiNaC::exvector arguments, balls::Bits bits) try {
    const Precision precision((std::max<balls::Bits>(bits, 128) - 8) * 3 / 10);
    for (ex& each : arguments)
        if (kind_of(each) == Kind::number && !each.info(GiNaC::info_flags::crational))
            each = GiNaC::numeric(balls::with_precision(value_of(each), bits));
    const ex call = GiNaC::is_exactly_a<GiNaC::function>(e)
                        ? GiNaC::function(GiNaC::ex_to<GiNaC::function>(e).get_serial(), arguments)
                        : e;
    const ex value = call.evalf();
    return kind_of(value) == Kind::number ? std::optional(value_of(value)) : std::nullopt;
} catch (...) { // What GiNaC throws for too many digits is no std::exception.
    return std::nullopt;
}

} // namespace

Ball BallEvaluator::operator()(const ex& e) {
    if (const auto known = known_.find(e); known != known_.end())
        return known->second;
    checkpoint(2000);
    return known_.emplace(e, evaluate(e)).first->second;
}

Ball BallEvaluator::evaluate(const ex& e) {
    const Kind kind = kind_of(e);
    if (kind == Kind::number)
        return {value_of(e), bits};
    if (kind == Kind::sum || kind == Kind::product) {
        Ball result(kind == Kind::sum ? 0 : 1, bits);
        for (const ex& part : e)
            result = kind == Kind::sum ? result + (*this)(part) : result * (*this)(part);
        return result;
    }
    if (kind == Kind::power)
        return kind_of(exponent_of(e)) == Kind::number && is_rational(value_of(exponent_of(e)))
                   ? pow(argument(base_of(e)), cln::the<Rational>(value_of(exponent_of(e))))
                   : exp(log(argument(base_of(e))) * (*this)(exponent_of(e)));
    if (is_root_of(e))
        return enclosure_of(e)(bits);
    if (e.is_equal(GiNaC::Pi))
        return Ball(balls::pi(bits));
    if (const Elementary function = elementary_function(e))
        return function(argument(e.op(0)));
    if (const std::optional<Ball> value = by_gamma(e))
        return *value;
    const std::optional<Ball> value = kind == Kind::symbol ? std::nullopt : by_evalf(e);
    if (value && value->is_accurate_to(8) && is_function_among(e, {"lgamma"})) {
        // GiNaC's has 200 bits at most, so it only tells the branch.
        const Ball principal = log(gamma((*this)(e.op(0))));
        const balls::RealBall turn = balls::pi(bits) + balls::pi(bits);
        const Integer turns = cln::round1((value->im - principal.im).mid / turn.mid);
        return principal + Ball({0, bits}, balls::RealBall(turns, bits) * turn);
    }
    return value ? *value : without_value(e);
}

// A sum such as exp(I) + exp(-I) is real only by cancellation, which no ball can show.
Ball BallEvaluator::argument(const ex& e) {
    Ball z = (*this)(e);
    const bool is_nearly_real = z.im.may_be_zero();
    balls::RealBall& small = is_nearly_real ? z.im : z.re;
    if (small.may_be_zero() && !small.is_exact_zero() && z.is_accurate_to(bits / 2) &&
        is_short(e) && equals_conjugate(e, is_nearly_real ? 1 : -1, *this))
        small = {0, bits};
    return z;
}

Ball BallEvaluator::without_value(const ex& e) {
    refuse(e, "has no numerical value; substitute a number for it");
}

std::optional<Ball> BallEvaluator::by_gamma(const ex& e) {
    constexpr long highest_derivative = 1000;
    if (!is_function_among(e, {"tgamma", "factorial", "binomial", "beta", "psi"}))
        return std::nullopt;
    limits::evalf_bits.check(approx(bits - bits_of_digits()));
    const Ball one(1, bits);
    const Ball z = (*this)(e.op(e.nops() - 1));
    if (is_function_among(e, {"psi"})) {
        const ex n = e.nops() == 1 ? 0 : e.op(0);
        if (kind_of(n) != Kind::number || !n.info(GiNaC::info_flags::nonnegint) ||
            n > highest_derivative)
            return std::nullopt;
        return polygamma(GiNaC::ex_to<GiNaC::numeric>(n).to_long(), z);
    }
    if (e.nops() == 1)
        return gamma(is_function_among(e, {"factorial"}) ? z + one : z);
    const Ball first = (*this)(e.op(0));
    return is_function_among(e, {"beta"})
               ? gamma(first) * gamma(z) / gamma(first + z)
               : gamma(first + one) / gamma(z + one) / gamma(first - z + one);
}

/// A number that is `shift` radii from the midpoint of e. The shift then grows, unless it is 0, so
/// that the differences of arguments move too. Sets `is_too_wide` if the ball is too rough, large
/// or small for evalf to be asked.
ex BallEvaluator::evalf_argument(const ex& e, int& shift, bool& is_too_wide) {
    if (GiNaC::is_a<GiNaC::lst>(e)) {
        GiNaC::lst values;
        for (const ex& element : e)
            values.append(evalf_argument(element, shift, is_too_wide));
        return values;
    }
    if (kind_of(e) == Kind::number)
        return e;
    const Ball z = argument(e);
    // evalf may write out a huge or tiny argument, or sum a series as long.
    is_too_wide = is_too_wide || !z.is_accurate_to(32) || std::abs(z.size().log2) > approx(bits);
    const int radii = std::exchange(shift, 2 * std::clamp(shift, -1000, 1000));
    const auto part = [&](const balls::RealBall& x) -> cln::cl_R {
        if (is_too_wide || x.is_exact_zero())
            return 0;
        return x.mid + cln::scale_float(cln::cl_float(radii, x.mid), std::lround(x.radius.log2));
    };
    return GiNaC::numeric(cln::complex(part(z.re), part(z.im)));
}

/// The one estimate that is not proven: the error is taken to be far below 256 times the change
/// that comes from dropping 64 bits and from moving the arguments out of their balls. They move to
/// both sides, so that a branch cut through a ball is crossed.
std::optional<Ball> BallEvaluator::by_evalf(const ex& e) {
    if (e.nops() > 0)
        limits::evalf_bits.check(approx(bits - bits_of_digits()));
    bool is_too_wide = false;
    const auto moved_by = [&](int shift) {
        GiNaC::exvector arguments;
        for (const ex& each : e)
            arguments.push_back(evalf_argument(each, shift, is_too_wide));
        return arguments;
    };
    const GiNaC::exvector central = moved_by(0);
    if (is_too_wide)
        return Ball(0, bits, balls::Magnitude::infinite());

    // GiNaC's lgamma ends at 200 bits. Its ball then gets no narrower.
    const balls::Bits lowest = 128;
    std::optional<cln::cl_N> fine = evalf_at(e, central, std::max(bits, lowest) + 64);
    const balls::Bits used = fine ? bits : lowest;
    if (!fine && bits > lowest)
        fine = evalf_at(e, central, lowest + 64);
    if (!fine)
        return std::nullopt;
    balls::Magnitude change;
    bool is_real = is_zero(cln::imagpart(*fine));
    for (const int shift : {2, -2}) {
        checkpoint(1'000'000);
        const std::optional<cln::cl_N> rough = evalf_at(e, moved_by(shift), used);
        if (!rough)
            return std::nullopt;
        change = change + (Ball(*fine, bits) - Ball(*rough, bits)).size();
        is_real = is_real && is_zero(cln::imagpart(*rough));
    }
    const Ball value(*fine, bits, change * balls::Magnitude{8});
    return is_real ? Ball(value.re) : value;
}

} // namespace ginac_sqfree::expr
