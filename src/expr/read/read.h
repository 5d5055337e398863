// From ex to products of powers of polynomials.
#pragma once

#include "expr/generators/reading.h"

namespace ginac_sqfree::expr {

/// Where an atom that cannot be related to the others may stand in as a symbol of its own.
enum class StandIns {
    nowhere,      ///< No stand-ins, and no identities between functions.
    in_unit,      ///< In the factors that are free of the variables.
    in_numbers,   ///< As in_unit, and also in the other factors if no parameter has a symbol.
    in_numerator, ///< Anywhere but in a pole with a variable. It may hold one, as log(x) does.
    anywhere      ///< And so may an object of any class.
};

struct Request {
    GiNaC::exvector inputs; ///< They are read into one ring.
    /// One variable or a list of them. The empty list stands for all.
    GiNaC::ex variables = GiNaC::lst{};
    StandIns stand_ins = StandIns::in_unit;
    /// Algebraic numbers that the field must hold, beside those of the inputs. If there are any, no
    /// algebraic number stands in.
    GiNaC::exvector adjoined = {};
    /// If no variable is named: whether to read the input again in x alone, after a refusal or on
    /// finding several variables. x is the only symbol, or the only one outside functions.
    bool wants_one_variable = false;
};

/// Tries one plan after another, and throws the refusal if none is left.
Reading read(const Request& request);

} // namespace ginac_sqfree::expr
