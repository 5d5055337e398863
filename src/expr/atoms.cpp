#include "expr/atoms.h"

#include "support/limits.h"

namespace ginac_sqfree::expr {

poly::Variable Atoms::number_of(const GiNaC::ex& base, const poly::Rational& exponent) {
    constexpr std::size_t few = 8;
    for (poly::Variable i = 0; i < std::min(few, atoms_.size()); ++i)
        if (atoms_[i].base.is_equal(base) && atoms_[i].exponent == exponent)
            return i;
    const auto number = static_cast<poly::Variable>(atoms_.size());
    if (number >= few) {
        for (auto [known, end] = by_base_.equal_range(base); known != end; ++known)
            if (atoms_[known->second].exponent == exponent)
                return known->second;
        limits::variables.check(number + 1);
        by_base_.emplace(base, number);
    }
    atoms_.push_back({base, exponent});
    return number;
}

} // namespace ginac_sqfree::expr
