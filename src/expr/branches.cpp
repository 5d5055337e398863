#include "expr/branches.h"

#include "expr/access.h"
#include "expr/walk.h"
#include "integer/integer.h"

#include <cln/real.h>

#include <algorithm>

namespace ginac_sqfree::expr {
namespace {

using GiNaC::ex;

bool is_reciprocal(const ex& e) {
    return kind_of(e) == Kind::power && exponent_of(e).is_equal(-1);
}

bool is_integer_number(const ex& e) {
    return kind_of(e) == Kind::number && is_integer(value_of(e));
}

/// A sum, a product or a power: what expand() looks into.
bool is_arithmetic(const ex& e) {
    return kind_of(e) == Kind::sum || kind_of(e) == Kind::product || kind_of(e) == Kind::power;
}

bool has_negative_power(const ex& e) {
    return contains(e, [](const ex& part) {
        const auto is_pole = [](const GiNaC::expair& pair) {
            return pair.coeff.info(GiNaC::info_flags::negative);
        };
        return kind_of(part) == Kind::product
                   ? std::any_of(pairs_of(part).begin(), pairs_of(part).end(), is_pole)
                   : kind_of(part) == Kind::power &&
                         exponent_of(part).info(GiNaC::info_flags::negative);
    });
}

/// Puts a symbol in the place of each base with a denominator whose exponent is no integer.
struct HideBases final : GiNaC::map_function {
    ex operator()(const ex& e) override {
        if (kind_of(e) != Kind::power || is_integer_number(exponent_of(e)) ||
            !has_negative_power(base_of(e)))
            return is_arithmetic(e) ? e.map(*this) : e;
        const ex expanded = expand_keeping_branches(base_of(e));
        const ex& base = kind_of(expanded) == Kind::sum ? expanded : base_of(e);
        const auto [known, is_new] = symbols.try_emplace(base, GiNaC::symbol());
        bases.emplace(known->second, base);
        return GiNaC::pow(known->second, (*this)(exponent_of(e)));
    }

    GiNaC::exmap symbols;
    GiNaC::exmap bases;
};

struct RestoreBases final : GiNaC::map_function {
    explicit RestoreBases(const GiNaC::exmap& hidden) : bases(hidden) {}

    ex operator()(const ex& e) override {
        if (kind_of(e) == Kind::power)
            return principal_power((*this)(base_of(e)), (*this)(exponent_of(e)));
        const auto found = bases.find(e);
        return found != bases.end() ? found->second : is_arithmetic(e) ? e.map(*this) : e;
    }

    const GiNaC::exmap& bases;
};

} // namespace

ex principal_power(const ex& base, const ex& exponent) {
    if (is_integer_number(exponent) && exponent.info(GiNaC::info_flags::negative)) {
        if (kind_of(base) == Kind::product) {
            GiNaC::exvector factors;
            for (const ex& factor : base)
                factors.push_back(principal_power(factor, exponent));
            return GiNaC::dynallocate<GiNaC::mul>(factors);
        }
        if (kind_of(base) == Kind::power && is_reciprocal(base_of(base)) &&
            kind_of(exponent_of(base)) == Kind::number)
            return principal_power(base_of(base), exponent_of(base) * exponent);
    }
    if (!is_reciprocal(base) || kind_of(exponent) != Kind::number ||
        !exponent.info(GiNaC::info_flags::positive))
        return GiNaC::power(base, exponent); // GiNaC::pow leaks where it throws, as on 1/0.
    // GiNaC leaves a negative exponent alone.
    const GiNaC::numeric whole(cln::ceiling1(cln::realpart(value_of(exponent))));
    return GiNaC::pow(base, exponent - whole) * GiNaC::pow(base, whole);
}

ex expand_keeping_branches(const ex& e) {
    HideBases hide;
    const ex expanded = hide(e).expand();
    return hide.bases.empty() ? expanded : RestoreBases(hide.bases)(expanded);
}

} // namespace ginac_sqfree::expr
