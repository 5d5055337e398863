#include "helpers/sample.h"

#include "helpers/draw_polynomial.h"
#include "helpers/parse.h"

#include <ginac-sqfree/sqfree.h>

namespace sqfree_test {

bool samples_are_right() {
    using GiNaC::ex;
    struct Sample {
        ex simple;
        ex repeated;
        ex f = (simple * (repeated * repeated).expand()).expand();
    };
    static const std::vector<Sample> samples = [] {
        Draw draw(1);
        const auto monic = [&](const GiNaC::exvector& variables, int degree, int draws, int bits) {
            return GiNaC::pow(variables[0], degree + 1) +
                   draw_polynomial(draw, variables, degree, draws, bits);
        };
        const GiNaC::exvector x{parse("x")};
        const GiNaC::exvector several = numbered_symbols(8);
        return std::vector<Sample>{{parse("x^2+sqrt(2)*x+I"), parse("x^2-I*x+3*sqrt(2)")},
                                   {monic(x, 400, 60, 90), monic(x, 300, 60, 90)},
                                   {monic(several, 6, 10, 70), monic(several, 6, 10, 70)}};
    }();
    const auto is_right = [](const Sample& sample, ginac_sqfree::formula method) {
        const auto [unit, factors] = ginac_sqfree::sqfree_list(sample.f, method);
        return unit.is_equal(1) && factors.size() == 2 && factors[0].base.is_equal(sample.simple) &&
               factors[1].base.is_equal(sample.repeated) && factors[0].multiplicity.is_equal(1) &&
               factors[1].multiplicity.is_equal(2);
    };
    bool right = is_right(samples[0], ginac_sqfree::formula::A);
    for (const Sample& sample : samples)
        right = right && is_right(sample, ginac_sqfree::formula::B);
    return right;
}

} // namespace sqfree_test
