#include "expr/generators/atoms.h"

#include "expr/message.h"
#include "support/limits.h"

#include <cln/complex.h>
#include <cln/real.h>

namespace ginac_sqfree::expr {
namespace {

bool refuse_bad_leaf(const GiNaC::ex& e) {
    const Kind kind = kind_of(e);
    if ((kind == Kind::number && !GiNaC::ex_to<GiNaC::numeric>(e).is_crational()) ||
        (kind == Kind::other && GiNaC::is_a<GiNaC::wildcard>(e)) ||
        (kind == Kind::symbol && e.return_type() != GiNaC::return_types::commutative))
        refuse_kind(e);
    return false;
}

} // namespace

bool Atom::is_compound_root() const {
    const Kind kind = kind_of(base);
    if (stands_in)
        return false;
    if (kind == Kind::number)
        return !cln::zerop(cln::realpart(value_of(base))) &&
               !cln::zerop(cln::imagpart(value_of(base)));
    return kind == Kind::sum || kind == Kind::product ||
           (!is_integer(exponent) && is_root_of(base)) ||
           (kind == Kind::power && kind_of(exponent_of(base)) == Kind::number &&
            cln::zerop(cln::imagpart(value_of(exponent_of(base)))));
}

poly::Variable Atoms::number_of(const GiNaC::ex& base, const Rational& exponent) {
    constexpr std::size_t few = 8;
    for (poly::Variable i = 0; i < std::min(few, atoms_.size()); ++i)
        if (are_ex_trivially_equal(atoms_[i].base, base) && atoms_[i].exponent == exponent)
            return i;
    // Before any comparison, to which sin(0.5*y) and sin(y/2) are the same.
    if (base.nops() == 0)
        refuse_bad_leaf(base);
    else
        (checked_ ? *checked_ : checked_.emplace()).finds(base, refuse_bad_leaf);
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
