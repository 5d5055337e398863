#include "expr/vanishing.h"

#include "expr/access.h"
#include "expr/precision.h"
#include "integer/integer.h"
#include "support/call.h"

#include <cln/cln.h>

#include <algorithm>
#include <stdexcept>
#include <unordered_map>

namespace ginac_sqfree::expr {
namespace {

using GiNaC::ex;
using GiNaC::numeric;
using Complex = cln::cl_N;

/// All symbols positive, all negative, of mixed signs, and off the axis: first within the unit
/// circle, and then outside, since branch cuts often end on it.
constexpr unsigned points_per_ring = 6;
constexpr unsigned points = 2 * points_per_ring;
/// The most that GiNaC's gamma function has, and then enough to tell cos(10^-50) from 1.
constexpr long rough_digits = 55;
constexpr long fine_digits = 200;
constexpr long rounding_digits = 20;

/// Values on principal branches. A sum that cancels down to its rounding errors is 0.
class NumericPoint {
public:
    NumericPoint(unsigned point, long digits)
        : precision_(digits), point_(point), format_(cln::float_format(static_cast<uintE>(digits))),
          noise_(cln::expt(Rational(10), Integer(rounding_digits - digits))) {}

    /// False also where e has no value, or where a term was lost in the rounding.
    bool is_zero(const ex& e) try {
        return cln::zerop(value(e)) && !has_lost_a_term_;
    } catch (const cln::runtime_exception&) {
        return false;
    } catch (const std::domain_error&) {
        return false;
    }

    std::size_t made_up_values = 0;

private:
    Complex value(const ex& e) {
        if (const auto known = known_.find(e); known != known_.end())
            return known->second;
        checkpoint(5000);
        return known_.emplace(e, rounded(new_value(e))).first->second;
    }

    /// A part that is noise beside the other becomes 0, which keeps a value on its branch cut.
    Complex rounded(const Complex& z) const {
        const cln::cl_R least = cln::abs(z) * noise_;
        const auto part = [&](const cln::cl_R& x) {
            return cln::abs(x) <= least ? cln::cl_R(0) : cln::cl_R(cln::cl_float(x, format_));
        };
        return cln::complex(part(cln::realpart(z)), part(cln::imagpart(z)));
    }

    /// Between 1/4 and 3/4, where no usual function is flat.
    static Rational some_number(std::uint64_t seed) {
        return (Integer(scramble(seed) >> 33) + (1L << 30)) / Rational(Integer(1L << 32));
    }

    Complex argument(const ex& e) {
        const Complex z = value(e);
        if (!cln::zerop(z) &&
            cln::float_exponent(cln::cl_float(cln::abs(z), format_)) > most_argument_bits)
            throw std::domain_error("too large");
        return z;
    }

    Complex new_value(const ex& e) {
        switch (kind_of(e)) {
        case Kind::number:
            return value_of(e);
        case Kind::symbol:
            return symbol_value(e);
        case Kind::sum: {
            Complex sum = 0;
            cln::cl_R size = 0;
            for (const ex& term : e) {
                sum = sum + value(term);
                size = size + cln::abs(value(term));
            }
            for (const ex& term : e)
                has_lost_a_term_ |=
                    !cln::zerop(value(term)) && cln::abs(value(term)) <= size * noise_;
            return cln::abs(sum) <= size * noise_ ? 0 : sum;
        }
        case Kind::product: {
            Complex product = 1;
            for (const ex& factor : e)
                product = product * value(factor);
            return product;
        }
        case Kind::power:
            return cln::expt(value(base_of(e)), kind_of(exponent_of(e)) == Kind::number
                                                    ? value_of(exponent_of(e))
                                                    : argument(exponent_of(e)));
        default:
            return function_value(e);
        }
    }

    Complex symbol_value(const ex& symbol) const {
        const std::uint64_t seed = scramble(age_rank_of(symbol) * points + point_);
        const unsigned kind = point_ % points_per_ring;
        const bool is_negative = kind < 2 ? kind == 1 : (age_rank_of(symbol) / 4 + kind) % 2 == 0;
        const Rational real = some_number(seed) * (point_ < points_per_ring ? 1 : 5) *
                              (is_negative && !symbol.info(GiNaC::info_flags::positive) ? -1 : 1);
        if (kind < 4 || symbol.info(GiNaC::info_flags::real))
            return real;
        return cln::complex(real, some_number(seed + 1) * (seed % 2 == 0 ? 1 : -1));
    }

    ex argument_value(const ex& e) {
        if (!GiNaC::is_a<GiNaC::lst>(e))
            return kind_of(e) == Kind::number ? e : numeric(argument(e));
        GiNaC::lst values;
        for (const ex& element : e)
            values.append(argument_value(element));
        return values;
    }

    /// Where GiNaC has no value, one is made up that depends only on the arguments' values.
    Complex function_value(const ex& e) {
        GiNaC::exvector arguments;
        for (const ex& each : e)
            arguments.push_back(argument_value(each));
        if (GiNaC::is_the_function<GiNaC::tanh_SERIAL>(e))
            has_lost_a_term_ |= cln::exp(-2 * cln::abs(cln::realpart(value(e.op(0))))) <= noise_;
        const auto gamma = [](const ex& n) { return GiNaC::tgamma(n + 1); };
        try {
            const ex known =
                GiNaC::is_the_function<GiNaC::factorial_SERIAL>(e) ? gamma(arguments[0])
                : GiNaC::is_the_function<GiNaC::binomial_SERIAL>(e)
                    ? gamma(arguments[0]) / gamma(arguments[1]) / gamma(arguments[0] - arguments[1])
                : GiNaC::is_exactly_a<GiNaC::function>(e)
                    ? GiNaC::function(GiNaC::ex_to<GiNaC::function>(e).get_serial(), arguments)
                    : e;
            if (const ex number = known.evalf(); kind_of(number) == Kind::number)
                return value_of(number);
        } catch (...) { // What GiNaC throws for too many digits is no std::exception.
        }
        ++made_up_values;
        const bool is_by_name = GiNaC::is_exactly_a<GiNaC::function>(e) &&
                                std::all_of(arguments.begin(), arguments.end(), [](const ex& each) {
                                    return kind_of(each) == Kind::number;
                                });
        std::uint64_t seed =
            scramble(is_by_name ? GiNaC::ex_to<GiNaC::function>(e).get_serial() : e.gethash());
        Complex z = rounded(some_number(seed));
        for (std::size_t i = 0; is_by_name && i < arguments.size(); ++i)
            z = z + some_number(++seed) * value_of(arguments[i]);
        return cln::log(z + cln::sqrt(z + 3));
    }

    Precision precision_;
    unsigned point_;
    cln::float_format_t format_;
    Rational noise_;
    bool has_lost_a_term_ = false;
    std::unordered_map<ex, Complex> known_;
};

} // namespace

bool seems_to_vanish(const ex& e, const GiNaC::exvector& excuses) {
    for (unsigned point = 0; point < points; ++point) {
        NumericPoint rough(point, rough_digits);
        if (!rough.is_zero(e))
            continue;
        const std::size_t made_up = rough.made_up_values;
        if (std::any_of(excuses.begin(), excuses.end(),
                        [&](const ex& each) { return rough.is_zero(each); }))
            continue;
        if (NumericPoint fine(point, fine_digits); fine.is_zero(e) || fine.made_up_values > made_up)
            return true;
    }
    return false;
}

} // namespace ginac_sqfree::expr
