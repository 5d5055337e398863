// Square-free decomposition for GiNaC, by the algorithm of Guersenzvaig and Szechtman.
//
// In every function:
//   f     is a polynomial or rational function with exact coefficients or short decimals.
//         Where it is expanded, so are the polynomials in a result, up to about 10,000 terms.
//   vars  is one variable or a list; omitted or {} means all. Other symbols are parameters.
//   x     is the one variable; it may be omitted where f has at most one outside its functions.
//   field is an algebraic number or a list, such as {I, sqrt(2)}. It means Q extended by each I,
//         root_of and radical of a number that appears there or in f. Omitted, it is that of f.
// A function of one input that returns one ex maps over lists and matrices.
// Input of the wrong kind throws std::invalid_argument, and input past a limit std::length_error.
// A call is also refused if an unknown relation between functions might make its result wrong.
// Each function is also a registered GiNaC function, known to ginsh and GiNaC::parser.
#ifndef GINAC_SQFREE_SQFREE_H
#define GINAC_SQFREE_SQFREE_H

#include <ginac-sqfree/export.h>
#include <ginac-sqfree/notes.h>
#include <ginac-sqfree/progress.h>
#include <ginac/ginac.h>

#include <initializer_list>
#include <iosfwd>
#include <vector>

namespace ginac_sqfree {

/// How M_f is built. Both give identical results.
enum class formula {
    A, ///< [M_f] = P(C_r) [g], on the companion matrix C_r: the reference, and slow.
    B  ///< M_f = P g mod r, due to Koprowski: the default.
};

struct sqfree_factor {
    GiNaC::ex base;
    GiNaC::numeric multiplicity; ///< Negative for a pole.
};

/// f = unit * product of base^multiplicity.
struct sqfree_decomposition {
    GiNaC::ex unit; ///< Every factor that is free of vars.
    /// Non-constant, square-free and pairwise coprime, by ascending multiplicity. sqfree_list has
    /// one entry for each multiplicity.
    std::vector<sqfree_factor> factors;
};

/// The algorithm's intermediate values for the monic f, in its authors' letters.
struct sqfree_step_values {
    GiNaC::ex r;       ///< The radical f / gcd(f, f').
    GiNaC::ex P;       ///< f' / gcd(f, f').
    GiNaC::ex g;       ///< r' g + r h = 1, with deg g < deg r.
    GiNaC::ex h;       ///< See g.
    GiNaC::matrix C_r; ///< The companion matrix of r.
    GiNaC::ex M_f;     ///< See rootmult_poly.
};

/// f = outside^n * inside.
struct sqfree_root_parts {
    GiNaC::ex outside;
    GiNaC::ex inside; ///< A polynomial whose multiplicities are all below n.
};

struct poly_root {
    GiNaC::ex value;
    GiNaC::numeric multiplicity; ///< Negative for a pole.
};

/// The term coefficient / (x - pole)^order.
struct poly_residue {
    GiNaC::ex pole;
    GiNaC::numeric order;
    GiNaC::ex coefficient; ///< Never zero. For the order 1 it is the residue.
};

/// f = polynomial + the sum of the terms.
struct poly_residue_sum {
    GiNaC::ex polynomial;
    std::vector<poly_residue> terms; ///< In the order of poly_roots, and then by ascending order.
};

/// f = g' + h.
struct sqfree_hermite_parts {
    GiNaC::ex g; ///< A proper fraction plus a polynomial with no constant term.
    GiNaC::ex h; ///< A proper fraction with a square-free denominator.
};

/// f as unit * P1 * P2^2 * ...: a replacement for GiNaC::sqrfree. A constant is returned as it is.
GINAC_SQFREE_API GiNaC::ex sqfree_gs(const GiNaC::ex& f, const GiNaC::ex& vars,
                                     formula method = formula::B);

/// The unit and the factors of sqfree_gs, apart. A constant c, zero included, gives {c, {}}.
GINAC_SQFREE_API sqfree_decomposition sqfree_list(const GiNaC::ex& f, const GiNaC::ex& vars,
                                                  formula method = formula::B);

/// M_f, expanded in x: the polynomial of least degree whose value at each root of f is that root's
/// multiplicity, and -k at a pole of order k. It is 0 for a constant; f = 0 is an error.
GINAC_SQFREE_API GiNaC::ex rootmult_poly(const GiNaC::ex& f, const GiNaC::ex& x,
                                         formula method = formula::B);

/// The steps that lead to M_f. f = 0 is an error.
GINAC_SQFREE_API sqfree_step_values sqfree_steps(const GiNaC::ex& f, const GiNaC::ex& x,
                                                 formula method = formula::B);

/// The radical: the product of the bases. It is 0 for 0 and 1 for other constants.
/// Poles in vars are an error.
GINAC_SQFREE_API GiNaC::ex sqfree_part(const GiNaC::ex& f, const GiNaC::ex& vars);

/// Whether no factor in vars is repeated: false for 0, true for other constants.
/// Poles in vars are an error.
GINAC_SQFREE_API bool is_sqfree(const GiNaC::ex& f, const GiNaC::ex& vars);

/// f with each float replaced by a fraction. One within a few units in its last place of a short
/// decimal becomes that, as in every function. Any other, which the other functions refuse as
/// rounded, becomes the shortest decimal that rounds to it.
GINAC_SQFREE_API GiNaC::ex exact_decimals(const GiNaC::ex& f);

/// The root of p that is nearest to the number z, as an exact number that every function takes as a
/// coefficient. p is a polynomial in one symbol with algebraic coefficients. A root of degree 1 or
/// 2 over Q is a fraction or has a sqrt. Any other is a held call that depends only on the number,
/// and that evalf gives to Digits. Two roots that are about equally near are an error.
GINAC_SQFREE_API GiNaC::ex root_of(const GiNaC::ex& p, const GiNaC::ex& z);

/// The gcd of two polynomials, normalised like a base of sqfree_list. Where both have integer
/// coefficients it includes the gcd of their contents. The pointers, unless null, receive a and b
/// over the gcd. For two zeros all three are 0.
GINAC_SQFREE_API GiNaC::ex poly_gcd(const GiNaC::ex& a, const GiNaC::ex& b,
                                    GiNaC::ex* a_cofactor = nullptr,
                                    GiNaC::ex* b_cofactor = nullptr);

/// f as one fraction in lowest terms. Both sides may be products of expanded polynomials.
GINAC_SQFREE_API GiNaC::ex poly_normal(const GiNaC::ex& f);

/// f as a number times powers of polynomials that are irreducible over the field, with negative
/// powers for poles. A root of a sum or a product of symbols counts as one more symbol.
GINAC_SQFREE_API GiNaC::ex poly_factor(const GiNaC::ex& f);
GINAC_SQFREE_API GiNaC::ex poly_factor(const GiNaC::ex& f, const GiNaC::ex& field);

/// The unit and the factors of poly_factor, with one entry for each factor. Their signs and their
/// order are the same in every run.
GINAC_SQFREE_API sqfree_decomposition poly_factor_list(const GiNaC::ex& f);
GINAC_SQFREE_API sqfree_decomposition poly_factor_list(const GiNaC::ex& f, const GiNaC::ex& field);

/// The polynomial part in x, plus terms A / P^j with deg A < deg P. The P are square-free and
/// coprime, and follow the factors that the denominator is written in.
GINAC_SQFREE_API GiNaC::ex sqfree_parfrac(const GiNaC::ex& f, const GiNaC::ex& x);

/// The same over the factors that poly_factor finds in the denominator.
GINAC_SQFREE_API GiNaC::ex poly_parfrac(const GiNaC::ex& f, const GiNaC::ex& x);
GINAC_SQFREE_API GiNaC::ex poly_parfrac(const GiNaC::ex& f, const GiNaC::ex& x,
                                        const GiNaC::ex& field);

/// Each root and pole once, of f or of an equation. Those of factors of degree 1 or 2 in a power of
/// x are exact, unless they are numbers with a root_of. The others are floats with a relative error
/// below 10^-Digits, and must be free of parameters. Numbers come by real and then imaginary part.
/// f = 0 is an error.
GINAC_SQFREE_API std::vector<poly_root> poly_roots(const GiNaC::ex& f, const GiNaC::ex& x);
GINAC_SQFREE_API std::vector<poly_root> poly_roots(const GiNaC::ex& f, const GiNaC::ex& x,
                                                   const GiNaC::ex& field);

/// The coefficients of f at each pole of poly_roots. A coefficient is exact where its pole is,
/// unless it is a number with a root_of. Floats have a relative error below 10^-Digits.
GINAC_SQFREE_API poly_residue_sum poly_residues(const GiNaC::ex& f, const GiNaC::ex& x);

/// Hermite's reduction: the integral of f is g plus that of h, which has only logarithms.
GINAC_SQFREE_API sqfree_hermite_parts sqfree_hermite(const GiNaC::ex& f, const GiNaC::ex& x);

/// The value of GiNaC::resultant. Unless both are constants, its value is zero exactly if a and b
/// have a common root. With functions among the coefficients, that zero may be in disguise.
GINAC_SQFREE_API GiNaC::ex poly_resultant(const GiNaC::ex& a, const GiNaC::ex& b,
                                          const GiNaC::ex& x);

/// For f of degree n > 0: (-1)^(n(n-1)/2) times the resultant of f and f', over the leading
/// coefficient. Its value is zero exactly if f has a repeated root. f may be an equation.
GINAC_SQFREE_API GiNaC::ex poly_discriminant(const GiNaC::ex& f, const GiNaC::ex& x);

/// What comes out of the n-th root of f, up to a root of unity, and what stays inside.
GINAC_SQFREE_API sqfree_root_parts sqfree_root(const GiNaC::ex& f, const GiNaC::ex& n = 2);

/// std::cout << ordered(e) prints e as the shell does: by descending degree and with one
/// denominator, in text that depends on e alone and reads back as the same value.
class ordered {
public:
    explicit ordered(const GiNaC::ex& e) : e_(e) {}

    friend GINAC_SQFREE_API std::ostream& operator<<(std::ostream& out, const ordered& value);

private:
    GiNaC::ex e_;
};

/// Does nothing. A program that reaches the functions only through GiNaC::parser calls it, so that
/// the linker keeps the library.
GINAC_SQFREE_API void keep_linked() noexcept;

// The same functions with vars omitted, or in braces: sqfree_gs(f), sqfree_gs(f, {x, y}).

inline GiNaC::ex sqfree_gs(const GiNaC::ex& f, formula method = formula::B) {
    return sqfree_gs(f, GiNaC::lst{}, method);
}
inline GiNaC::ex sqfree_gs(const GiNaC::ex& f, std::initializer_list<GiNaC::ex> vars,
                           formula method = formula::B) {
    return sqfree_gs(f, GiNaC::lst(vars), method);
}
inline sqfree_decomposition sqfree_list(const GiNaC::ex& f, formula method = formula::B) {
    return sqfree_list(f, GiNaC::lst{}, method);
}
inline sqfree_decomposition sqfree_list(const GiNaC::ex& f, std::initializer_list<GiNaC::ex> vars,
                                        formula method = formula::B) {
    return sqfree_list(f, GiNaC::lst(vars), method);
}
inline GiNaC::ex rootmult_poly(const GiNaC::ex& f, formula method = formula::B) {
    return rootmult_poly(f, GiNaC::lst{}, method);
}
inline GiNaC::ex rootmult_poly(const GiNaC::ex& f, std::initializer_list<GiNaC::ex> x,
                               formula method = formula::B) {
    return rootmult_poly(f, GiNaC::lst(x), method);
}
inline sqfree_step_values sqfree_steps(const GiNaC::ex& f, formula method = formula::B) {
    return sqfree_steps(f, GiNaC::lst{}, method);
}
inline sqfree_step_values sqfree_steps(const GiNaC::ex& f, std::initializer_list<GiNaC::ex> x,
                                       formula method = formula::B) {
    return sqfree_steps(f, GiNaC::lst(x), method);
}
inline GiNaC::ex sqfree_part(const GiNaC::ex& f, std::initializer_list<GiNaC::ex> vars = {}) {
    return sqfree_part(f, GiNaC::lst(vars));
}
inline bool is_sqfree(const GiNaC::ex& f, std::initializer_list<GiNaC::ex> vars = {}) {
    return is_sqfree(f, GiNaC::lst(vars));
}
inline GiNaC::ex sqfree_parfrac(const GiNaC::ex& f, std::initializer_list<GiNaC::ex> x = {}) {
    return sqfree_parfrac(f, GiNaC::lst(x));
}

inline GiNaC::ex poly_parfrac(const GiNaC::ex& f, std::initializer_list<GiNaC::ex> x = {}) {
    return poly_parfrac(f, GiNaC::lst(x));
}

inline std::vector<poly_root> poly_roots(const GiNaC::ex& f,
                                         std::initializer_list<GiNaC::ex> x = {}) {
    return poly_roots(f, GiNaC::lst(x));
}

inline poly_residue_sum poly_residues(const GiNaC::ex& f, std::initializer_list<GiNaC::ex> x = {}) {
    return poly_residues(f, GiNaC::lst(x));
}
inline sqfree_hermite_parts sqfree_hermite(const GiNaC::ex& f,
                                           std::initializer_list<GiNaC::ex> x = {}) {
    return sqfree_hermite(f, GiNaC::lst(x));
}
inline GiNaC::ex poly_resultant(const GiNaC::ex& a, const GiNaC::ex& b,
                                std::initializer_list<GiNaC::ex> x = {}) {
    return poly_resultant(a, b, GiNaC::lst(x));
}
inline GiNaC::ex poly_discriminant(const GiNaC::ex& f, std::initializer_list<GiNaC::ex> x = {}) {
    return poly_discriminant(f, GiNaC::lst(x));
}

// The same with the field in braces: poly_factor(f, {}), poly_roots(f, x, {I, sqrt(2)}).

inline GiNaC::ex poly_factor(const GiNaC::ex& f, std::initializer_list<GiNaC::ex> field) {
    return poly_factor(f, GiNaC::lst(field));
}
inline sqfree_decomposition poly_factor_list(const GiNaC::ex& f,
                                             std::initializer_list<GiNaC::ex> field) {
    return poly_factor_list(f, GiNaC::lst(field));
}
inline GiNaC::ex poly_parfrac(const GiNaC::ex& f, const GiNaC::ex& x,
                              std::initializer_list<GiNaC::ex> field) {
    return poly_parfrac(f, x, GiNaC::lst(field));
}
inline std::vector<poly_root> poly_roots(const GiNaC::ex& f, const GiNaC::ex& x,
                                         std::initializer_list<GiNaC::ex> field) {
    return poly_roots(f, x, GiNaC::lst(field));
}

} // namespace ginac_sqfree

#endif
