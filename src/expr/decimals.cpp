#include "expr/decimals.h"

#include "expr/message.h"
#include "expr/walk.h"
#include "integer/integer.h"
#include "support/call.h"

#include <cln/complex.h>
#include <cln/float.h>
#include <cln/real.h>

#include <algorithm>
#include <climits>
#include <cmath>
#include <limits>
#include <optional>
#include <stdexcept>
#include <unordered_map>
#include <utility>

namespace ginac_sqfree::expr {
namespace {

using GiNaC::ex;

/// Sums and products of typed decimals are nearly always off by fewer units in the last place.
constexpr long window_units = 32;
/// Decimals count as short while chance would put one in the window less often than this.
constexpr double most_chance = 1e-4;

/// The size of a float, as mantissa * 2^exponent. The mantissa has the bits of its precision.
using Binary = std::pair<Integer, Integer>;

Binary binary_of(const cln::cl_R& x) {
    const cln::cl_idecoded_float parts = cln::integer_decode_float(cln::the<cln::cl_F>(x));
    return {parts.mantissa, parts.exponent};
}

/// GiNaC pads a double with zeros to its own precision, so a value that fits a double may be one.
Binary without_padding(const Binary& x) {
    using Double = std::numeric_limits<double>;
    const auto bits = static_cast<long>(cln::integer_length(x.first));
    const long padding = bits - Double::digits;
    const bool is_double = padding > 0 && static_cast<long>(cln::ord2(x.first)) >= padding &&
                           cln::abs(x.second + bits) <= Double::max_exponent;
    const long dropped = is_double ? padding : 0;
    return {cln::ash(x.first, -dropped), x.second + dropped};
}

/// The decimal of so many digits that is within so many units in the last place of x, if there is
/// one.
std::optional<Rational> decimal_near(const Binary& x, long digits, long units) {
    const double bits = approx(cln::integer_length(x.first));
    const Rational unit = checked_power(2, x.second);
    const Rational value = x.first * unit;
    // The place of the last digit, from an estimate that is not too high.
    Rational step = checked_power(
        10, std::lround((cln::double_approx(x.second) + bits) * std::log10(2)) - digits - 2);
    for (const Rational most = checked_power(10, digits); value >= most * step;)
        step = step * 10;
    const Rational decimal = cln::round1(value / step) * step;
    if (digits < 1 || cln::abs(decimal - value) > units * unit)
        return std::nullopt;
    return decimal;
}

std::optional<Rational> short_decimal(const Binary& x, long most_digits = LONG_MAX) {
    const double digits = approx(cln::integer_length(x.first)) * std::log10(2) -
                          std::log10(2 * window_units / most_chance);
    return decimal_near(x, std::min(most_digits, static_cast<long>(digits)), window_units);
}

/// GiNaC computes with doubles in its own 64 bits, so the result no longer fits a double but is no
/// more accurate than one. A float that was typed with 16 or 17 digits is not taken for such a
/// result.
bool may_stem_from_doubles(const Binary& x) {
    return !TypedCall::is_running && cln::integer_length(x.first) == 64 &&
           !decimal_near(x, 16, 2) && !decimal_near(x, 17, 1);
}

Rational shortest_decimal(const Binary& parts) {
    const Integer& mantissa = parts.first;
    const Rational unit = checked_power(2, parts.second);
    // The numbers between these round to x. A tie goes to the even mantissa.
    const Rational low = (mantissa - Rational(1) / (cln::power2p(mantissa) != 0 ? 4 : 2)) * unit;
    const Rational high = (mantissa + Rational(1) / 2) * unit;
    const auto multiple_of_power = [&](long k) -> std::optional<Rational> {
        checkpoint(1000 + bit_size(mantissa));
        const Rational step = checked_power(10, k);
        const Integer nearest = cln::round1(mantissa * unit / step);
        for (const Rational& decimal : {nearest * step, (nearest + 1) * step})
            if (cln::evenp(mantissa) ? low <= decimal && decimal <= high
                                     : low < decimal && decimal < high)
                return decimal;
        return std::nullopt;
    };
    // Bisection for the highest power of ten that has a multiple there.
    long fits = std::lround(cln::double_approx(parts.second) * std::log10(2)) - 2;
    for (long misses = fits + static_cast<long>(bit_size(mantissa)) / 3 + 5; misses - fits > 1;) {
        const long middle = fits + (misses - fits) / 2;
        (multiple_of_power(middle) ? fits : misses) = middle;
    }
    return multiple_of_power(fits).value();
}

Rational decimal_of(const cln::cl_R& x, Rounded others) {
    if (is_rational(x) || cln::zerop(x))
        return cln::rational(x);
    const Binary own = binary_of(x);
    const Binary unpadded = without_padding(own);
    // Text brings no doubles, so there a float has all the bits of its precision.
    std::optional<Rational> size = short_decimal(TypedCall::is_running ? own : unpadded);
    // A typed decimal may fit a double by chance. But a double's own long expansion is no decimal
    // that anyone meant.
    if (!size && unpadded != own)
        size = short_decimal(own, std::numeric_limits<double>::digits10);
    if (constexpr long padding = 64 - std::numeric_limits<double>::digits;
        !size && may_stem_from_doubles(own))
        size = short_decimal({cln::ash(own.first, -padding), own.second + padding});
    if (!size && others == Rounded::refused)
        refuse(GiNaC::numeric(x),
               "is a floating-point number that looks rounded, and rounding splits repeated roots; "
               "make the numbers exact before the arithmetic, as 1/3 for 1.0/3 or root_of(p, z) "
               "for a root, or accept the rounding with exact_decimals()");
    return (size ? *size : shortest_decimal(unpadded)) * (cln::minusp(x) ? -1 : 1);
}

/// Converts each object once. Objects go by address, since a float equals its fraction.
class DecimalConverter final : public GiNaC::map_function {
public:
    explicit DecimalConverter(Rounded others) : others_(others) {}

    ex operator()(const ex& e) override {
        const GiNaC::basic* const object = &object_of(e);
        walk_.finds(
            e, [](const ex&) { return false; },
            [&](const ex& part) { known_.emplace(&object_of(part), converted(part)); });
        return known_.at(object);
    }

private:
    ex converted(const ex& e) {
        if (kind_of(e) == Kind::number && !GiNaC::ex_to<GiNaC::numeric>(e).is_crational())
            return GiNaC::numeric(cln::complex(decimal_of(cln::realpart(value_of(e)), others_),
                                               decimal_of(cln::imagpart(value_of(e)), others_)));
        bool is_exact = true;
        for (std::size_t i = 0; is_exact && i < count_stored_parts(e); ++i) {
            const ex part = stored_part(e, i);
            is_exact = GiNaC::are_ex_trivially_equal(part, (*this)(part));
        }
        if (GiNaC::is_a<GiNaC::wildcard>(e) || (!is_exact && GiNaC::is_a<GiNaC::pseries>(e)))
            refuse_kind(e);
        try {
            return is_exact ? e : e.map(*this);
        } catch (const std::domain_error&) {
            refuse(e, "has no value once its numbers are exact; check it for a pole");
        }
    }

    const Rounded others_;
    Walk walk_;
    std::unordered_map<const GiNaC::basic*, ex> known_;
};

} // namespace

ex with_exact_decimals(const ex& f, Rounded others) {
    return DecimalConverter(others)(f);
}

} // namespace ginac_sqfree::expr
