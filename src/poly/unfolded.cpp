#include "poly/unfolded.h"

#include "poly/termwise.h"
#include "support/call.h"

#include <algorithm>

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

void Unfolded::reduce(std::vector<Integer>& coordinates) const {
    const std::size_t stride = top_.stride;
    for (std::size_t i = coordinates.size(); i-- > whole_.degree(); coordinates.pop_back()) {
        if (is_zero(coordinates[i]))
            continue;
        checkpoint(top_.relation.size() * (30 + bit_size(coordinates[i]) / 64));
        const auto low = static_cast<BasisIndex>(i % stride);
        Integer* const row = &coordinates[i - low - whole_.degree()];
        for (const auto& [basis, value] : top_.relation) {
            const Integer term = coordinates[i] * value;
            if (low == 0) {
                row[basis] = row[basis] + term;
                continue;
            }
            const BasisIndex below = basis % top_.stride;
            for (const Coordinate& part : ring.field.product(low, below))
                row[basis - below + part.basis] =
                    row[basis - below + part.basis] + term * part.value;
        }
    }
}

Polynomial Unfolded::fold(const Polynomial& a) const {
    using Key = std::vector<std::pair<Variable, Exponent>>;
    std::map<Key, std::vector<Integer>> by_monomial;
    Key key;
    for (std::size_t i = 0; i < a.size(); ++i, key.clear()) {
        for (const Power power : a.monomial(i))
            if (power.variable() > 0)
                key.emplace_back(power.variable() - 1, power.exponent());
        std::sort(key.begin(), key.end());
        std::vector<Integer>& coordinates = by_monomial[key];
        const std::size_t at = a.basis(i) + a.monomial(i).exponent_of(0) * top_.stride;
        coordinates.resize(std::max(coordinates.size(), at + 1));
        coordinates[at] = a.coefficient(i);
    }
    Polynomial result;
    for (auto& [powers, coordinates] : by_monomial) {
        reduce(coordinates);
        for (BasisIndex basis = 0; basis < coordinates.size(); ++basis)
            if (!is_zero(coordinates[basis])) {
                for (const auto& [x, exponent] : powers)
                    result.push_power(x, exponent);
                result.end_term(coordinates[basis], basis);
            }
    }
    return result;
}

Polynomial Unfolded::minimal() const {
    return difference(Polynomial(1, 0, top_.degree), unfold(Polynomial(top_.relation)));
}

} // namespace ginac_sqfree::poly
