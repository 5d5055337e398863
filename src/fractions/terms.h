// The partial fractions of a reading in one variable: finding them, and writing them.
#pragma once

#include "expr/write/write.h"
#include "fractions/fractions.h"
#include "fractions/partial_fractions.h"

namespace ginac_sqfree::fractions {

/// unit * zeros / poles, with positive exponents in both.
struct RationalFunction {
    /// With `lists_poles` the unit is proven not to be zero.
    RationalFunction(const expr::Reading& reading, Poles wanted, bool lists_poles = false);

    /// The partial fractions at the wanted poles, the unit included. The reading's relations make
    /// no single term zero.
    std::vector<Terms> terms(const poly::Ring& ring, const algebraic::Relations& relations,
                             const IsWanted& is_wanted) const;

    poly::Product unit;
    poly::Factors zeros;
    poly::Factors poles;
};

/// A written numerator over P^order.
struct Numerator {
    GiNaC::ex value;
    Integer order;
};

/// The numerators of the terms. `write` gives the expression for each digit, and for the common
/// factor. A numerator that comes from series may be zero in disguise.
std::vector<Numerator> numerators(const Terms& terms,
                                  const std::function<GiNaC::ex(const Sum&)>& write);

/// Writes products in lowest terms.
class TermWriter : public expr::Writer {
public:
    explicit TermWriter(const expr::Reading& reading)
        : Writer(reading), ring_(reading.generators.ring) {}

    GiNaC::ex sum(const Sum& a);
    std::vector<Numerator> numerators(const Terms& terms);

private:
    const poly::Ring& ring_;
};

} // namespace ginac_sqfree::fractions
