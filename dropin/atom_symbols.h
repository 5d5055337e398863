// Symbols in the place of functions, roots and I, as GiNaC's normal chooses them.
#pragma once

#include <ginac/ginac.h>

#include <optional>

namespace ginac_sqfree::dropin {

class AtomSymbols {
public:
    /// f in symbols alone. Nothing where GiNaC's result depends on the order of its own steps.
    std::optional<GiNaC::ex> replace(const GiNaC::ex& f);
    GiNaC::ex restore(const GiNaC::ex& e) const;

private:
    GiNaC::ex in_symbols(const GiNaC::ex& e);

    GiNaC::exhashmap<GiNaC::ex> known_;
    // The three arguments of basic::normal.
    GiNaC::exmap atoms_;
    GiNaC::exmap symbols_;
    GiNaC::lst modifiers_; ///< Such as x == w^2, where w stands for sqrt(x).
};

} // namespace ginac_sqfree::dropin
