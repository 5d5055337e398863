#include "module/help.h"

#include <array>
#include <iostream>

namespace ginsh_sqfree {
namespace {

struct help_topic {
    std::string_view name;
    std::string_view text;
};

constexpr std::array<help_topic, 23> topics{{
    {"sqfree", R"(Square-free decomposition:
  sqfree_gs(f [, vars] [, formula==A])     f as unit * P1 * P2^2 * ...
  sqfree_list(f [, vars] [, formula==A])   the same as {unit, {{P, k}, ...}}
  sqfree_part(f [, vars])                  the product of the P
  is_sqfree(f [, vars])                    1 if no factor is repeated, else 0
  rootmult_poly(f [, x] [, formula==A])    M_f: at each root, its multiplicity
  sqfree_steps(f [, x] [, formula==A])     the steps that lead to M_f
  sqfree_explain(f [, x] [, formula==A])   show the algorithm at work, line by line
  exact_decimals(f)                        f with fractions in place of its floats
  sqfree_compare(f [, vars])               time both formulas and sqrfree
  sqfree_parfrac(f [, x])                  partial fractions over the factors as written
  sqfree_root(f [, n])                     {a, b} with f = a^n * b
  poly_gcd(a, b)                           a fast gcd
  poly_normal(f)                           f as one fraction in lowest terms
  poly_factor(f [, field])                 irreducible factors
  poly_factor_list(f [, field])            the same as {unit, {{P, k}, ...}}
  poly_parfrac(f [, x [, field]])          partial fractions over those
  poly_roots(f [, x [, field]])            {{root, multiplicity}, ...}
  poly_residues(f [, x])                   the coefficients at every pole
  sqfree_hermite(f [, x])                  {g, h} with f = g' + h, for integrating
  poly_resultant(a, b [, x])               zero where a and b share a root
  poly_discriminant(f [, x])               zero where f has a repeated root
  root_of(p, z)                            the root of p nearest to z, as an exact number
field is a number or a list, such as {I, sqrt(2)}; those in f always count.
vars is a variable or a list; omitted or {} means all. The default formula is B;
A alone is short for formula==A. Type ?sqfree_gs and so on for more.
)"},
    {"sqfree_gs", R"(sqfree_gs(f [, vars] [, formula==A]) - square-free decomposition
Writes f as unit * P1 * P2^2 * ..., with the P square-free and pairwise coprime.
vars is a variable or a list; omitted or {} means all. formula==A chooses
the slow reference in place of formula B; both give the same result. A alone does
the same unless f holds A. Write 'A' if you have assigned A.
Example: sqfree_gs(x^3-3*x+2); gives (x + 2)*(x - 1)^2
)"},
    {"sqfree_list", R"(sqfree_list(f [, vars] [, formula==A]) - square-free decomposition as a list
Gives {unit, {{P, k}, ...}}, with one entry for each multiplicity k, ascending.
The unit holds every factor that is free of vars. Arguments as for sqfree_gs.
Example: sqfree_list(2*x^3-6*x+4); gives {2,{{x + 2,1},{x - 1,2}}}
)"},
    {"sqfree_part", R"(sqfree_part(f [, vars]) - the radical of f
Gives the product of the square-free factors of f, each taken once. It is 0 for
0, and 1 for other constants.
Example: sqfree_part(x^3-3*x+2); gives x^2 + x - 2
)"},
    {"is_sqfree", R"(is_sqfree(f [, vars]) - whether f is square-free
Gives 1 if no factor in vars is repeated, else 0. It is 0 for 0, and 1 for other
constants.
Example: is_sqfree(x^3-3*x+2); gives 0
)"},
    {"rootmult_poly", R"(rootmult_poly(f [, x] [, formula==A]) - the roots-multiplicity polynomial
Gives the polynomial of least degree whose value at each root of f is that
root's multiplicity. x may be omitted if f has one symbol. Formula A builds it
as P(C_r)*[g] on the companion matrix; B, the default, as P*g mod r.
Example: rootmult_poly(x^3-3*x+2, formula==A); gives 1/3*x + 5/3
)"},
    {"sqfree_steps", R"(sqfree_steps(f [, x] [, formula==A]) - the steps that lead to M_f
Gives a list of equations for the monic f: r = f/gcd(f,f'), P = f'/gcd(f,f'),
g and h with r'*g + r*h = 1, the companion matrix C_r of r, and M_f.
Example: op(op(sqfree_steps(x^3-3*x+2), 0), 1); gives x^2 + x - 2
)"},
    {"sqfree_explain", R"(sqfree_explain(f [, x] [, formula==A]) - show the algorithm at work
Prints steps (a), (b) and (c) for a polynomial of degree up to 200 in the symbol
x, and then gives sqfree_gs(f, x). With formula==A it shows the matrices.
Example: sqfree_explain(x^3-3*x+2, formula==A); gives (x + 2)*(x - 1)^2
)"},
    {"exact_decimals", R"(exact_decimals(f) - f with fractions in place of its floats
Every function reads a short decimal exactly: 0.1 is 1/10. This one converts
rounded floats too. Their rounding nearly always makes f square-free.
Example: exact_decimals(x^2+0.2*x+0.01); gives x^2 + 1/5*x + 1/100
)"},
    {"sqfree_parfrac", R"(sqfree_parfrac(f [, x]) - partial fractions
Gives the polynomial part in x, plus terms A/P^j with A of lower degree than P.
The P follow the factors that the denominator is written in; poly_parfrac
gives full partial fractions. Other symbols are parameters.
Example: sqfree_parfrac(1/(x^3+x^2), x); gives -1/x + 1/(x + 1) + 1/x^2
)"},
    {"sqfree_root", R"(sqfree_root(f [, n]) - take n-th powers out of a root
Gives {a, b} with f = a^n * b, where b is a polynomial with no multiplicity of n
or more. n is 2 if omitted. sqrt(f) is a*sqrt(b) up to a sign, which you decide.
Example: sqfree_root(9*t^4+8*t^2); gives {t,9*t^2 + 8}
)"},
    {"poly_gcd", R"(poly_gcd(a, b) - the greatest common divisor of two polynomials
Like gcd, but faster, and for all the coefficients that sqfree_gs accepts.
Example: poly_gcd(6*x^2-6, 4*x+4); gives 2*x + 2
)"},
    {"poly_normal", R"(poly_normal(f) - f as one fraction in lowest terms
Like normal, but faster. Numerator and denominator may stay products.
Example: poly_normal(1/(x^2-1)+1/(x+1)); gives x/((x - 1)*(x + 1))
)"},
    {"poly_factor", R"(poly_factor(f [, field]) - the irreducible factors of f
Like factor, but faster, and with negative powers for poles. Symbols, constants
and functions are variables. The factors are irreducible over the field of the
numbers in f and in field, which is a number or a list, such as {I, sqrt(2)}.
Example: poly_factor(x^2+1, I); gives (x - I)*(x + I)
)"},
    {"poly_factor_list", R"(poly_factor_list(f [, field]) - the irreducible factors as a list
Gives {unit, {{P, k}, ...}}, with one entry for each factor of poly_factor.
Their signs and their order are the same in every run.
Example: poly_factor_list(2-2*x^2); gives {-2,{{x - 1,1},{x + 1,1}}}
)"},
    {"poly_parfrac", R"(poly_parfrac(f [, x [, field]]) - full partial fractions
Like sqfree_parfrac, over the factors that poly_factor finds in the denominator.
Example: poly_parfrac(1/(x^2+x), x); gives 1/x - 1/(x + 1)
)"},
    {"poly_roots", R"(poly_roots(f [, x [, field]]) - the roots of f with their multiplicities
Gives {{z, k}, ...}, with a negative k for a pole. The roots of a factor of degree
1 or 2 in a power of x are exact, also with parameters. The others are floats
with a relative error below 10^-Digits, and must be free of parameters. f may be
an equation. field is as in poly_factor.
Example: poly_roots((x-1)^3*(x^2-2)); gives {{-sqrt(2),1},{1,3},{sqrt(2),1}}
)"},
    {"poly_residues", R"(poly_residues(f [, x]) - the coefficients of f at every pole
Gives {q, {{z, j, c}, ...}}, where f is the polynomial q plus all c/(x-z)^j.
The z are the poles of poly_roots, and a c is exact where its z is.
Example: poly_residues(1/(x^2+1)); gives {0,{{-I,1,1/2*I},{I,1,-1/2*I}}}
)"},
    {"sqfree_hermite", R"(sqfree_hermite(f [, x]) - Hermite's reduction of a rational function
Gives {g, h} with f = g' + h, where h is proper and has only simple poles. So
the integral of f is g plus logarithms, whose factors are the residues of h.
Example: sqfree_hermite(1/(x^2+1)^2); gives {x/(2*(x^2 + 1)),1/(2*(x^2 + 1))}
)"},
    {"poly_resultant", R"(poly_resultant(a, b [, x]) - the resultant of two polynomials in x
Like resultant, but faster, and for all the coefficients that sqfree_gs accepts.
It is zero where a and b have a common root.
Example: poly_resultant(y^2-x, y-3, y); gives -x + 9
)"},
    {"poly_discriminant", R"(poly_discriminant(f [, x]) - the discriminant of a polynomial in x
It is zero for the values of the parameters at which f has a repeated root.
Example: poly_discriminant(s^3+3*s^2+2*s+x, s); gives -27*x^2 + 4
)"},
    {"root_of", R"(root_of(p, z) - the root of p that is nearest to the number z, exactly
p is a polynomial in one symbol, and z may be a float from poly_roots. Every
function takes the result as a coefficient or in field, and evalf gives its value.
Roots and residues that would hold it come as floats. A z that is about equally
near to two roots is refused.
Example: is_sqfree((x-root_of(t^3-2, 1.26))*(x-2^(1/3))); gives 0
)"},
    {"sqfree_compare", R"(sqfree_compare(f [, vars]) - time formula B, formula A and ginsh's sqrfree
Prints a table of the times, their ratios, and whether the results agree up to
units and grouping; then gives sqfree_gs(f, vars). A method that fails, crashes
or runs past the time limit above the table shows as such in its row.
In one variable two more rows time step (b) alone, where the formulas differ.
Example: sqfree_compare(x^3-3*x+2); gives (x + 2)*(x - 1)^2
)"},
}};

std::string_view trimmed(std::string_view text, std::string_view unwanted) {
    text = text.substr(0, text.find_last_not_of(unwanted) + 1);
    return text.empty() ? text : text.substr(text.find_first_not_of(unwanted));
}

} // namespace

bool answer_help_request(std::string_view line) {
    line = trimmed(line.substr(0, line.find("//")), " \t\n");
    if (line.empty() || line.front() != '?')
        return false;
    // Tab completion appends a parenthesis.
    const std::string_view wanted = trimmed(line.substr(1), " \t\n;()");
    if (wanted == "?") {
        std::cout << "Help topics of ginsh-sqfree:";
        for (const help_topic& topic : topics)
            std::cout << (&topic == topics.data() ? "\n" : ", ") << topic.name;
        std::cout << std::endl;
    }
    for (const help_topic& topic : topics) {
        if (topic.name == wanted) {
            std::cout << topic.text << std::flush;
            return true;
        }
    }
    return false;
}

} // namespace ginsh_sqfree
