// Reading GiNaC's objects without copying them.
//
// op() builds a new object for each term of a sum, which costs thirty times as much as reading the
// stored pair. The members are protected, so they are reached through member pointers that a
// derived class may form.
#pragma once

#include <ginac/ginac.h>

#include <algorithm>
#include <cstdint>
#include <string_view>
#include <typeinfo>

namespace ginac_sqfree::expr {

enum class Kind { symbol, number, power, product, sum, other };

inline const GiNaC::basic& object_of(const GiNaC::ex& e) {
    return GiNaC::ex_to<GiNaC::basic>(e);
}

/// A call of root_of. Without a wildcard it is a number, whose parts no substitution may change.
struct HeldRoot : GiNaC::function {
    HeldRoot(const GiNaC::ex& p, const GiNaC::ex& z)
        : function(registered, p, z), is_number(!haswild(p) && !haswild(z)) {}

    HeldRoot* duplicate() const override { return &GiNaC::dynallocate<HeldRoot>(*this); }
    GiNaC::ex subs(const GiNaC::exmap& m, unsigned options) const override {
        return is_number ? subs_one_level(m, options) : function::subs(m, options);
    }

    static inline unsigned registered = ~0U; ///< The serial of the function.
    bool is_number;
};

/// Its symbol is bound, so no walk looks into it.
inline bool is_root_of(const GiNaC::ex& e) {
    return GiNaC::is_exactly_a<HeldRoot>(e) && GiNaC::ex_to<HeldRoot>(e).is_number;
}

[[gnu::noinline]] inline Kind kind_by_cast(const GiNaC::ex& e) {
    using namespace GiNaC;
    return is_a<symbol>(e)    ? Kind::symbol
           : is_a<mul>(e)     ? Kind::product
           : is_a<power>(e)   ? Kind::power
           : is_a<numeric>(e) ? Kind::number
           : is_a<add>(e)     ? Kind::sum
                              : Kind::other;
}

[[gnu::always_inline]] inline Kind kind_of(const GiNaC::ex& e) {
    using namespace GiNaC;
    // Equal addresses mean equal types; unequal ones do not rule it out.
    const basic& object = object_of(e);
    const std::type_info* const type = &typeid(object);
    if (type == &typeid(symbol))
        return Kind::symbol;
    if (type == &typeid(mul))
        return Kind::product;
    if (type == &typeid(power))
        return Kind::power;
    if (type == &typeid(numeric))
        return Kind::number;
    if (type == &typeid(add))
        return Kind::sum;
    return type == &typeid(function) || type == &typeid(HeldRoot) ? Kind::other : kind_by_cast(e);
}

namespace members {
struct Pairs : GiNaC::expairseq {
    static constexpr auto pairs = &Pairs::seq;
    static constexpr auto number = &Pairs::overall_coeff;
};
struct Power : GiNaC::power {
    static constexpr auto lower = &Power::basis;
    static constexpr auto upper = &Power::exponent;
};
struct Numeric : GiNaC::numeric {
    static constexpr auto number = &Numeric::value;
};
struct Symbol : GiNaC::symbol {
    static constexpr auto number = &Symbol::serial;
};
} // namespace members

/// A sum's terms with their coefficients, or a product's bases with their exponents.
inline const GiNaC::epvector& pairs_of(const GiNaC::ex& e) {
    return GiNaC::ex_to<GiNaC::expairseq>(e).*members::Pairs::pairs;
}
/// A sum's numeric term, or a product's numeric factor.
inline const GiNaC::ex& overall_number(const GiNaC::ex& e) {
    return GiNaC::ex_to<GiNaC::expairseq>(e).*members::Pairs::number;
}
inline const GiNaC::ex& base_of(const GiNaC::ex& power) {
    return GiNaC::ex_to<GiNaC::power>(power).*members::Power::lower;
}
inline const GiNaC::ex& exponent_of(const GiNaC::ex& power) {
    return GiNaC::ex_to<GiNaC::power>(power).*members::Power::upper;
}
inline const cln::cl_N& value_of(const GiNaC::ex& number) {
    return GiNaC::ex_to<GiNaC::numeric>(number).*members::Numeric::number;
}
/// Later symbols have higher numbers. It is no identity: a realsymbol that is copied into a symbol
/// keeps its serial, but is another symbol.
inline unsigned serial_of(const GiNaC::ex& symbol) {
    return GiNaC::ex_to<GiNaC::symbol>(symbol).*members::Symbol::number;
}
/// Orders symbols of one name in the same way in every run.
inline std::uint64_t age_rank_of(const GiNaC::ex& symbol) {
    return std::uint64_t{serial_of(symbol)} * 4 + GiNaC::ex_to<GiNaC::symbol>(symbol).get_domain();
}

/// The parts of e as GiNaC stores them: for a sum or a product, both members of each pair and then
/// the number. op() would build new objects.
inline std::size_t count_stored_parts(const GiNaC::ex& e) {
    const Kind kind = kind_of(e);
    return kind == Kind::sum || kind == Kind::product ? 2 * pairs_of(e).size() + 1 : e.nops();
}
inline GiNaC::ex stored_part(const GiNaC::ex& e, std::size_t i) {
    if (const Kind kind = kind_of(e); kind != Kind::sum && kind != Kind::product)
        return e.op(i);
    return i == 2 * pairs_of(e).size() ? overall_number(e)
           : i % 2 == 0                ? pairs_of(e)[i / 2].coeff
                                       : pairs_of(e)[i / 2].rest;
}

/// The terms of a sum or the factors of a product, if e is of that kind, and else e alone.
inline GiNaC::exvector operands(const GiNaC::ex& e, Kind kind) {
    return kind_of(e) == kind ? GiNaC::exvector(e.begin(), e.end()) : GiNaC::exvector{e};
}

/// The elements of a list, or else e alone.
inline GiNaC::exvector elements(const GiNaC::ex& e) {
    if (!GiNaC::is_a<GiNaC::lst>(e))
        return {e};
    const auto& list = GiNaC::ex_to<GiNaC::lst>(e);
    return {list.begin(), list.end()};
}

/// Whether e is a function of one of these names, and not its derivative.
inline bool is_function_among(const GiNaC::ex& e, std::initializer_list<std::string_view> names) {
    return GiNaC::is_exactly_a<GiNaC::function>(e) &&
           std::count(names.begin(), names.end(), GiNaC::ex_to<GiNaC::function>(e).get_name()) > 0;
}

inline bool is_exp(const GiNaC::ex& e) {
    return GiNaC::is_the_function<GiNaC::exp_SERIAL>(e);
}

} // namespace ginac_sqfree::expr
