#include "poly/unfolded.h"

#include "poly/termwise.h"
#include "support/call.h"

namespace ginac_sqfree::poly {

Unfolded::Unfolded(const Ring& whole)
    : ring{whole.variables + 1, {}}, whole_(whole.field), top_(whole.field.generators().back()) {
    for (const FieldGenerator& generator : whole_.generators())
        if (&generator != &top_)
            ring.field.extend(generator);
}

Polynomial Unfolded::unfold(const Polynomial& a) const {
    Polynomial result;
    for (std::size_t i = 0; i < a.size(); ++i) {
        result.push_power(0, a.basis(i) / top_.stride);
        for (const Power power : a.monomial(i))
            result.push_power(power.variable() + 1, power.exponent());
        result.end_term(a.coefficient(i), a.basis(i) % top_.stride);
    }
    return result;
}

Polynomial Unfolded::fold(const Polynomial& a) const {
    Polynomial terms;
    for (std::size_t i = 0; i < a.size(); ++i) {
        const auto add = [&](const Integer& value, BasisIndex basis) {
            for (const Power power : a.monomial(i))
                if (power.variable() > 0)
                    terms.push_power(power.variable() - 1, power.exponent());
            terms.end_term(value, basis);
        };
        const auto k = static_cast<BasisIndex>(a.monomial(i).exponent_of(0));
        if (k < top_.degree) {
            add(a.coefficient(i), a.basis(i) + k * top_.stride);
            continue;
        }
        // A product of two reduced polynomials has k < 2 degree - 1.
        const BasisIndex last = top_.degree - 1;
        const Algebraic& reduced =
            whole_.product(a.basis(i) + (k - last) * top_.stride, last * top_.stride);
        checkpoint(100 * reduced.size());
        for (const auto& [basis, value] : reduced)
            add(a.coefficient(i) * value, basis);
    }
    return sum({{&terms, 1}});
}

Polynomial Unfolded::minimal() const {
    return difference(Polynomial(1, 0, top_.degree), unfold(Polynomial(top_.relation)));
}

} // namespace ginac_sqfree::poly
