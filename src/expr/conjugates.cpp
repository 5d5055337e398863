#include "expr/conjugates.h"

#include "expr/access.h"

#include <ginac/ginac.h>

namespace ginac_sqfree::expr {
namespace {

using GiNaC::ex;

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
        if (const balls::Ball z = ball_of(e); conjugates && (z.is_real() || z.re.is_exact_zero()))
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
        const balls::Ball z = ball_of(e.op(0));
        return has_imaginary_cut ? !z.re.may_be_zero()
                                 : !z.im.may_be_zero() || (has_negative_cut && z.re.is_positive());
    }

    const std::function<balls::Ball(const ex&)>& ball_of;
    GiNaC::exmap symbols;
};

} // namespace

bool equals_conjugate(const ex& e, int sign, const std::function<balls::Ball(const ex&)>& ball_of) {
    Mirror mirror{ball_of, {}};
    return (mirror.image(e, false) - sign * mirror.image(e, true)).expand().is_zero();
}

} // namespace ginac_sqfree::expr
