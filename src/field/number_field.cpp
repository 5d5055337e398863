#include "field/number_field.h"

#include "support/call.h"

#include <algorithm>
#include <utility>

namespace ginac_sqfree {

Algebraic collected(Algebraic terms) {
    std::sort(terms.begin(), terms.end(),
              [](const Coordinate& a, const Coordinate& b) { return a.basis < b.basis; });
    Algebraic result;
    for (const Coordinate& term : terms) {
        if (result.empty() || result.back().basis != term.basis)
            result.push_back(term);
        else
            result.back().value = result.back().value + term.value;
        if (cln::zerop(result.back().value))
            result.pop_back();
    }
    return result;
}

Integer sum_of_sizes(const Algebraic& a) {
    Integer sum = 0;
    for (const Coordinate& term : a)
        sum = sum + cln::abs(term.value);
    return sum;
}

void NumberField::extend(FieldGenerator generator) {
    generator.stride = std::exchange(degree_, degree_ * generator.degree);
    has_split_primes_ = has_split_primes_ && !generator.is_general();
    generators_.push_back(std::move(generator));
    reduced_.clear();
    products_.clear();
}

std::vector<std::uint32_t> NumberField::exponents_of(BasisIndex basis) const {
    std::vector<std::uint32_t> exponents;
    for (const FieldGenerator& generator : generators_)
        exponents.push_back(basis / generator.stride % generator.degree);
    return exponents;
}

Algebraic NumberField::monomial(std::vector<std::uint32_t> exponents) const {
    Coordinate plain{0, 1};
    for (std::size_t i = generators_.size(); i-- > 0;) {
        const FieldGenerator& generator = generators_[i];
        for (; !is_zero(generator.radicand) && exponents[i] >= generator.index;
             exponents[i] -= generator.index)
            plain.value = plain.value * generator.radicand;
        if (exponents[i] < generator.degree) {
            plain.basis += exponents[i] * generator.stride;
            continue;
        }
        const std::vector<std::uint32_t> key =
            generator.is_general() ? exponents : std::vector<std::uint32_t>();
        if (const auto known = reduced_.find(key); known != reduced_.end() && is_one(plain.value))
            return known->second;
        exponents[i] -= generator.degree;
        checkpoint(200 * generator.relation.size());
        Algebraic terms;
        for (const Coordinate& term : generator.relation) {
            std::vector<std::uint32_t> raised = exponents_of(term.basis);
            for (std::size_t j = 0; j < raised.size(); ++j)
                raised[j] += exponents[j];
            for (const Coordinate& part : monomial(std::move(raised)))
                terms.push_back({part.basis, part.value * term.value * plain.value});
        }
        Algebraic result = collected(std::move(terms));
        if (generator.is_general() && is_one(plain.value))
            reduced_.emplace(key, result);
        return result;
    }
    return {plain};
}

const Algebraic& NumberField::product(BasisIndex a, BasisIndex b) const {
    Algebraic& known = products_[std::size_t{std::min(a, b)} * degree_ + std::max(a, b)];
    if (known.empty()) {
        std::vector<std::uint32_t> exponents = exponents_of(a);
        const std::vector<std::uint32_t> more = exponents_of(b);
        for (std::size_t i = 0; i < exponents.size(); ++i)
            exponents[i] += more[i];
        known = monomial(std::move(exponents));
    }
    return known;
}

Algebraic NumberField::multiply(const Algebraic& a, const Algebraic& b) const {
    Algebraic terms;
    for (const Coordinate& left : a)
        for (const Coordinate& right : b)
            for (const Coordinate& part : product(left.basis, right.basis))
                terms.push_back({part.basis, part.value * left.value * right.value});
    return collected(std::move(terms));
}

// A product of two basis elements uses each generator's relation at most once: roots of unity come
// first in the tower, and any power of one is a basis element or one use of its relation.
// That of a nested radical is any element below it, and so takes one more product there.
// A general relation is used once for each power past the degree.
Integer NumberField::growth() const {
    Integer result = 1;
    for (const FieldGenerator& generator : generators_) {
        const Integer norm = sum_of_sizes(generator.relation);
        result = result * (generator.is_general()
                               ? cln::expt_pos(result * norm, Integer(generator.degree - 1))
                               : norm * (generator.is_nested() ? result : 1));
    }
    return result;
}

} // namespace ginac_sqfree
