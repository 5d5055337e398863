#include "api/for_dropin.h"

#include "api/entry.h"
#include "poly/monomials.h"
#include "structure/common_factors.h"
#include "structure/expanded_sum.h"

namespace ginac_sqfree::for_dropin {
namespace {

using GiNaC::ex;

/// The pieces whose exponents have this sign, with positive exponents.
poly::Factors side_of(const poly::Ring& ring, const poly::Factors& pieces, int sign,
                      double expanded_degree) {
    poly::Factors side;
    bool has_sum = false;
    for (const auto& [base, exponent] : pieces)
        if (cln::signum(exponent) == sign) {
            side.push_back({base, cln::abs(exponent)});
            has_sum = has_sum || base->size() > 1;
        }
    if (!has_sum || poly::is_expanded(side))
        return side;
    double degree = 0;
    for (const auto& [base, exponent] : side)
        degree += poly::total_degree(*base) * cln::double_approx(exponent);
    return degree <= expanded_degree ? structure::expanded_sum(ring, {{1, side}}).factors : side;
}

/// Calls write(writer, scale, above, below).
template <class Write>
auto in_lowest_terms(const ex& f, ExpandedDegrees expanded, Write write) {
    return run_call("poly_normal", f, [&] {
        const expr::Reading reading = expr::read(f, GiNaC::lst{});
        const poly::Ring& ring = reading.generators.ring;
        enter_stage("cancelling common factors");
        const auto [unit, pieces] = structure::lowest_terms(ring, reading.value);
        poly::Factors above = side_of(ring, pieces, 1, expanded.above);
        const poly::Factors below = side_of(ring, pieces, -1, expanded.below);
        enter_stage("writing the result");
        expr::Writer writer(reading);
        return write(writer, unit.scale, std::move(above), below);
    });
}

} // namespace

ex normal(const ex& f, ExpandedDegrees expanded) {
    return in_lowest_terms(f, expanded,
                           [](expr::Writer& writer, const Rational& scale, poly::Factors pieces,
                              const poly::Factors& below) {
                               for (const auto& [base, exponent] : below)
                                   pieces.push_back({base, -exponent});
                               return writer.product({scale, {}}, pieces);
                           });
}

Sides numer_denom(const ex& f, ExpandedDegrees expanded) {
    return in_lowest_terms(f, expanded,
                           [](expr::Writer& writer, const Rational& scale,
                              const poly::Factors& above, const poly::Factors& below) {
                               return Sides{writer.product({cln::numerator(scale), {}}, above),
                                            writer.product({cln::denominator(scale), {}}, below)};
                           });
}

} // namespace ginac_sqfree::for_dropin
