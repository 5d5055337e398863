#include "peers/step_b.h"

#include "peers/answers.h"
#include "peers/convert.h"

#include "expr/read/read.h"
#include "expr/write/write.h"
#include "sqfree/algorithm.h"

namespace bench {

trial step_b_trial(const planted_input& input, ginac_sqfree::formula method) {
    namespace sqfree = ginac_sqfree::sqfree;
    namespace expr = ginac_sqfree::expr;
    const GiNaC::ex& x = input.generators[0];
    const auto reading = std::make_shared<const expr::Reading>(expr::read({{input.f}, x}));
    const auto& ring = reading->generators.ring;
    const auto f = ginac_sqfree::poly::expand(ring, reading->value().factors);
    const auto a = std::make_shared<const sqfree::StepA>(
        sqfree::step_a(ring, sqfree::log_derivative(ring, f, 0)));
    return make_trial(
        [reading, a, method] { return sqfree::step_b(reading->generators.ring, *a, method); },
        [reading, &input, &x](const ginac_sqfree::gcd::Fraction& M_f) {
            return is_rootmult_poly(to_rational_poly(expr::Writer(*reading).fraction(M_f, 0), x),
                                    input);
        });
}

} // namespace bench
