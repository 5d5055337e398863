// What one pass over an input tells of the work that it is, and of the shape of GiNaC's result.
#pragma once

#include <ginac/ex.h>

#include <cstdint>

namespace ginac_sqfree::dropin {

/// A bit for each symbol. Symbols may share one.
using SymbolBits = std::uint64_t;

/// Bounds on total degrees, for an input brought over one denominator without cancelling.
struct Side {
    double degree = 0;
    /// GiNaC expands the numerator of each sum, and then only divides and multiplies those. So a
    /// side that it returns expanded divides one of them, and has at most this degree.
    double expanded_degree = 0;
    /// The terms of the sums in it. Within a sum, a power counts as often as it multiplies.
    double terms = 0;
    SymbolBits raised_symbols = 0; ///< Those with an exponent above 8 in a sum.
};

/// What an input has beside symbols and rational numbers. Each kind includes those before it.
enum class Coefficients {
    rational,
    /// I, square roots of integers, constants, and functions that obey no rule of GiNaC's when they
    /// are multiplied or normalised.
    plain,
    atoms, ///< Any commutative functions, roots and powers. They count as one symbol.
    other  ///< Floats and other objects. The rest of the profile is then incomplete.
};

struct Profile {
    Side numerator;
    Side denominator;
    SymbolBits symbols = 0;
    GiNaC::exset radicands;    ///< The integers under square roots, with -1 for I.
    double symbol_factors = 0; ///< The symbols that stand in no sum.
    Coefficients coefficients = Coefficients::rational;
    /// A class derived from symbol may have its own normal() or derivative().
    bool has_derived_symbol = false;
    bool has_fraction = false; ///< Among its numbers.
    bool is_expanded = true;

    bool is_over_q() const { return coefficients == Coefficients::rational; }
    bool has_pole() const { return denominator.degree > 0; }
    /// Whether it holds only rational numbers and GiNaC's own symbols.
    bool is_ordinary() const { return is_over_q() && !has_derived_symbol; }
    bool is_ordinary_polynomial() const { return is_ordinary() && !has_pole(); }
    double terms() const { return numerator.terms + denominator.terms; }
};

Profile profile_of(const GiNaC::ex& e);

/// Whether it is a symbol of one of GiNaC's own classes.
bool is_ginac_symbol(const GiNaC::ex& e);

} // namespace ginac_sqfree::dropin
