// The algorithm's steps one by one, for the shell's sqfree_explain and sqfree_compare. The shell
// and the library are built together, and this header is not installed.
#pragma once

#include <ginac-sqfree/sqfree.h>

#include <functional>
#include <vector>

namespace ginac_sqfree::for_shell {

/// A polynomial in x, from the constant up. It is empty for zero.
using Coefficients = GiNaC::exvector;

/// One line of step (c).
struct Gcd {
    Coefficients M_f_minus_k;
    Coefficients P_k;
};

/// What steps (a) to (c) compute for the monic f.
struct Trace {
    GiNaC::ex x;
    GiNaC::ex lead; ///< What the input was divided by.
    Coefficients f, f_prime, gcd, r, r_prime, P, g, h;
    Coefficients bezout_sum;     ///< r' g + r h.
    Coefficients P_g;            ///< By formula B only.
    GiNaC::matrix C_r, P_of_C_r; ///< By formula A only, and up to most_rows.
    Coefficients M_f;
    std::vector<Gcd> gcds; ///< For k = 1 up to the highest multiplicity.
};

inline constexpr unsigned most_rows = 12;

/// For a polynomial of degree up to 200 in the symbol x, which is {} if omitted. For a constant,
/// all is empty.
GINAC_SQFREE_API Trace trace(const GiNaC::ex& f, const GiNaC::ex& x, formula method);

/// What decides whether the steps run over the field or modulo primes.
struct Setting {
    bool is_univariate = false; ///< One variable, no parameters, and a positive degree.
    bool has_split_primes = true;
};

GINAC_SQFREE_API Setting setting_of(const GiNaC::ex& f, const GiNaC::ex& vars);

/// Runs the work once or more often, and may time it.
using Stopwatch = std::function<void(const std::function<void()>& work)>;

/// M_f for a univariate f, by the steps over the field. The stopwatch is given step (b) alone.
GINAC_SQFREE_API GiNaC::ex time_step_b(const GiNaC::ex& f, const GiNaC::ex& vars, formula method,
                                       const Stopwatch& stopwatch);

} // namespace ginac_sqfree::for_shell
