#include "expr/decimals.h"

#include "expr/access.h"
#include "expr/message.h"
#include "integer/integer.h"
#include "support/call.h"

#include <cln/complex.h>
#include <cln/float.h>
#include <cln/real.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <stdexcept>
#include <unordered_map>
#include <utility>
#include <vector>

namespace ginac_sqfree::expr {
namespace {

using GiNaC::ex;

/// mantissa * 2^exponent, where the mantissa has as many bits as the float's precision. GiNaC pads
/// a double with zeros to its own precision, so a value that fits a double counts as one.
std::pair<Integer, Integer> significant_part(const cln::cl_F& x) {
    using Double = std::numeric_limits<double>;
    const cln::cl_idecoded_float parts = cln::integer_decode_float(x);
    const auto bits = static_cast<long>(cln::integer_length(parts.mantissa));
    const long padding = bits - Double::digits;
    const bool is_double = padding > 0 && static_cast<long>(cln::ord2(parts.mantissa)) >= padding &&
                           cln::abs(parts.exponent + bits) <= Double::max_exponent;
    const long dropped = is_double ? padding : 0;
    return {cln::ash(parts.mantissa, -dropped), parts.exponent + dropped};
}

Rational shortest_decimal(const cln::cl_R& x) {
    if (is_rational(x) || cln::zerop(x))
        return cln::rational(x);
    const auto parts = significant_part(cln::the<cln::cl_F>(x));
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
    const Rational size = multiple_of_power(fits).value();
    return cln::minusp(x) ? -size : size;
}

GiNaC::exvector stored_parts(const ex& e) {
    if (const Kind kind = kind_of(e); kind != Kind::sum && kind != Kind::product)
        return {e.begin(), e.end()};
    GiNaC::exvector parts{overall_number(e)};
    for (const auto& [rest, coefficient] : pairs_of(e))
        parts.insert(parts.end(), {rest, coefficient});
    return parts;
}

/// Converts each object once. Objects go by address, since a float equals its fraction.
class DecimalConverter final : public GiNaC::map_function {
public:
    /// Depth first with a stack of its own, so that deep nesting cannot overflow the machine's.
    ex operator()(const ex& e) override {
        std::vector<std::pair<ex, std::optional<GiNaC::exvector>>> open{{e, std::nullopt}};
        while (!open.empty()) {
            checkpoint(300);
            auto& [source, parts] = open.back();
            if (known_.count(&object_of(source)) != 0) {
                open.pop_back();
            } else if (parts) {
                known_.try_emplace(&object_of(source), source, converted(source, *parts));
            } else {
                const GiNaC::exvector pending = parts.emplace(stored_parts(source));
                for (const ex& part : pending)
                    open.emplace_back(part, std::nullopt);
            }
        }
        return known_.at(&object_of(e)).second;
    }

private:
    ex converted(const ex& e, const GiNaC::exvector& parts) {
        if (kind_of(e) == Kind::number && !GiNaC::ex_to<GiNaC::numeric>(e).is_crational())
            return GiNaC::numeric(cln::complex(shortest_decimal(cln::realpart(value_of(e))),
                                               shortest_decimal(cln::imagpart(value_of(e)))));
        const bool is_exact = std::all_of(parts.begin(), parts.end(), [&](const ex& part) {
            return GiNaC::are_ex_trivially_equal(part, (*this)(part));
        });
        if (GiNaC::is_a<GiNaC::wildcard>(e) || (!is_exact && GiNaC::is_a<GiNaC::pseries>(e)))
            refuse_kind(e);
        try {
            return is_exact ? e : e.map(*this);
        } catch (const std::domain_error&) {
            refuse(e, "has no value once its numbers are exact; check it for a pole");
        }
    }

    /// Each source is kept alive beside its result, so that no address is used twice.
    std::unordered_map<const GiNaC::basic*, std::pair<ex, ex>> known_;
};

} // namespace

ex with_exact_decimals(const ex& f) {
    return DecimalConverter()(f);
}

} // namespace ginac_sqfree::expr
