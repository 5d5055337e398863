#include "expr/write/cosines.h"

#include "support/call.h"

#include <ginac/ginac.h>

#include <optional>
#include <utility>
#include <vector>

namespace ginac_sqfree::expr {
namespace {

using GiNaC::ex;
using GiNaC::numeric;

/// cos(turn * Pi), by an acute angle with the smaller denominator.
ex cosine_of(Rational turn) {
    turn = cln::abs(cln::round2(turn, 2).remainder);
    const Rational complement = Rational(1) / 2 - turn;
    if (cln::minusp(complement))
        return -cosine_of(1 - turn);
    if (cln::denominator(complement) < cln::denominator(turn))
        return GiNaC::sin(numeric(complement) * GiNaC::Pi);
    return GiNaC::cos(numeric(turn) * GiNaC::Pi);
}

/// a + sign * its complex conjugate
Algebraic with_conjugate(const NumberField& field, const Algebraic& a, int sign) {
    Algebraic terms = a;
    for (const auto& [basis, value] : a) {
        std::vector<std::uint32_t> exponents = field.exponents_of(basis);
        for (std::size_t i = 0; i < exponents.size(); ++i)
            exponents[i] = exponents[i] == 0 ? 0 : 2 * field.generators()[i].index - exponents[i];
        for (const Coordinate& term : field.monomial(std::move(exponents)))
            terms.push_back({term.basis, term.value * value * sign});
    }
    return collected(std::move(terms));
}

/// a as a rational number plus a multiple of the named one, if it is that.
std::optional<ex> linear_in(const NamedNumber& name, const Algebraic& a) {
    const Algebraic b = collected(name.value.value);
    if (b.empty() || b.back().basis == 0 || b.back().basis != a.back().basis)
        return std::nullopt;
    Algebraic rest;
    for (const auto& [basis, value] : a)
        rest.push_back({basis, value * b.back().value});
    for (const auto& [basis, value] : b)
        rest.push_back({basis, -value * a.back().value});
    rest = collected(std::move(rest));
    if (!rest.empty() && rest.back().basis != 0)
        return std::nullopt;
    const numeric constant(rest.empty() ? 0 : rest[0].value);
    return (name.written * numeric(a.back().value / name.value.scale) + constant) /
           numeric(b.back().value);
}

} // namespace

BasisIndex cyclotomic_degree(const NumberField& field) {
    BasisIndex degree = 1;
    for (const FieldGenerator& generator : field.generators())
        degree *= generator.radicand == -1 ? generator.degree : 1;
    return degree;
}

ex in_cosines(const Generators& generators, const Algebraic& a) {
    for (const NamedNumber& name : generators.named_numbers)
        if (const std::optional<ex> written = linear_in(name, collected(a)))
            return *written;
    const NumberField& field = generators.ring.field;
    GiNaC::exvector terms;
    for (const bool is_real : {true, false})
        for (const auto& [basis, value] : with_conjugate(field, a, is_real ? 1 : -1)) {
            checkpoint(3000);
            const std::vector<std::uint32_t> exponents = field.exponents_of(basis);
            Rational turn = is_real ? 0 : Rational(-1) / 2;
            for (std::size_t i = 0; i < exponents.size(); ++i)
                turn = turn + Rational(exponents[i]) / field.generators()[i].index;
            terms.push_back(cosine_of(turn) * numeric(value) / 2 * (is_real ? 1 : ex(GiNaC::I)));
        }
    return GiNaC::dynallocate<GiNaC::add>(terms);
}

} // namespace ginac_sqfree::expr
