// A rational expression evaluated with FLINT's fmpz_mpoly: products are multiplied out, and
// fractions are added and reduced with gcds.
#ifndef GINAC_SQFREE_BENCH_FLINT_FRACTION_H
#define GINAC_SQFREE_BENCH_FLINT_FRACTION_H

#include "peers/convert.h"

#include <optional>
#include <vector>

namespace bench {

/// In lowest terms.
struct flint_fraction {
    flint::mpoly above;
    flint::mpoly below;
};

class flint_expression {
public:
    /// Converts the expanded polynomials in e, so that value() does no conversion.
    flint_expression(const GiNaC::ex& e, const GiNaC::exvector& symbols);

    /// Which is faster depends on the sum.
    enum class order { left_to_right, balanced };

    flint_fraction value(order adding = order::balanced) const;

private:
    flint_fraction sum_of(std::size_t first, std::size_t end, order adding) const;
    flint::context ring_;
    std::optional<flint_fraction> leaf_;
    std::vector<flint_expression> operands_;
    bool is_sum_;
    long exponent_ = 1;
};

/// By name.
GiNaC::exvector symbols_of(const GiNaC::ex& e);

} // namespace bench

#endif
