#include "field/principal_value.h"

#include "support/call.h"
#include "support/limits.h"

#include <cln/float.h>
#include <cln/real.h>

#include <optional>
#include <vector>

namespace ginac_sqfree {
namespace {

constexpr Limit working_precision{"the precision that a nested radical needs, in bits,", 500'000,
                                  "write the radical with smaller numbers or fewer other roots"};

/// The values of the generators, from the bottom of the tower up, at one precision.
class Evaluation {
public:
    Evaluation(const NumberField& field, long precision)
        : field_(field), format_(static_cast<cln::float_format_t>(precision + 64)),
          accuracy_(precision) {}

    /// Nothing if cancellation leaves too few bits.
    std::optional<cln::cl_N> run(const Algebraic& a, std::uint32_t index, long bits) {
        for (const Radical& generator : field_.generators())
            if (!add_root(generator.is_nested() ? generator.relation
                                                : Algebraic{{0, generator.radicand}},
                          generator.index, bits))
                return std::nullopt;
        return add_root(a, index, bits) ? std::optional(values_.back()) : std::nullopt;
    }

private:
    bool add_root(const Algebraic& a, std::uint32_t index, long bits) {
        cln::cl_N sum = 0;
        cln::cl_R sizes = 0;
        for (const auto& [basis, coordinate] : a) {
            checkpoint(100 * static_cast<std::size_t>(format_));
            cln::cl_N term = cln::cl_float(coordinate, format_);
            const std::vector<std::uint32_t> exponents = field_.exponents_of(basis);
            for (std::size_t i = 0; i < values_.size(); ++i)
                term = term * cln::expt(values_[i], Integer(exponents[i]));
            sum = sum + term;
            sizes = sizes + cln::abs(term);
        }
        // There are at most 2^10 terms, each of at most 2^10 factors.
        const cln::cl_F error = cln::scale_float(cln::cl_float(sizes, format_), 16 - accuracy_);
        if (cln::scale_float(error, bits + 3) >= cln::abs(sum))
            return false;
        const cln::cl_F size = cln::cl_float(cln::abs(sum), format_);
        accuracy_ = cln::float_exponent(size) - cln::float_exponent(error) - 3;
        cln::cl_R imaginary = cln::imagpart(sum);
        if (index > 1 && cln::minusp(cln::realpart(sum)) && !is_zero(imaginary) &&
            cln::abs(imaginary) <= error) {
            if (-approx(cln::float_exponent(error)) < separation_bits(a))
                return false;
            imaginary = 0;
        }
        // Square roots of real numbers stay exactly on an axis, which spares Liouville's bound.
        if (const cln::cl_N z = cln::complex(cln::realpart(sum), imaginary); index <= 2) {
            values_.push_back(index == 1 ? z : cln::sqrt(z));
            return true;
        }
        // For the angle of a negative number CLN would take Pi at its default precision.
        const cln::cl_R angle = cln::minusp(cln::realpart(sum)) && is_zero(imaginary)
                                    ? cln::pi(format_)
                                    : cln::atan(cln::realpart(sum), imaginary);
        values_.push_back(cln::exp(cln::ln(size) / Integer(index)) *
                          cln::cis(angle / Integer(index)));
        return true;
    }

    /// Liouville's bound, which decides whether a lies on the branch cut. a less its complex
    /// conjugate is an algebraic integer of degree at most d^2, so it is 0 or its norm at least 1.
    double separation_bits(const Algebraic& a) const {
        Integer norm = 0;
        for (const Coordinate& term : a)
            norm = norm + cln::abs(term.value);
        const std::size_t d = values_.size() < field_.generators().size()
                                  ? field_.generators()[values_.size()].stride
                                  : field_.degree();
        return approx(d * d) * approx(bit_size(2 * field_.growth() * norm)) + 2;
    }

    const NumberField& field_;
    cln::float_format_t format_;
    long accuracy_; ///< Each value has a relative error below 2^-accuracy.
    std::vector<cln::cl_N> values_;
};

} // namespace

cln::cl_N principal_value(const NumberField& field, const Algebraic& a, std::uint32_t index,
                          long bits) {
    for (long precision = bits + 256;; precision *= 2) {
        working_precision.check(approx(precision));
        if (const std::optional<cln::cl_N> value = Evaluation(field, precision).run(a, index, bits))
            return *value;
    }
}

} // namespace ginac_sqfree
