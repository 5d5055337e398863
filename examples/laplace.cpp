// The inverse Laplace transform of a proper fraction in s. Try: laplace '1/(s*(s^2+2*s+5))'
#include "read_input.h"
#include "real_form.h"

#include <iostream>

using namespace GiNaC;
using namespace ginac_sqfree;

const realsymbol s("s");
const symbol t("t");

/// The term c/(s - z)^j is the transform of c t^(j-1)/(j-1)! exp(z t). A real fraction has its
/// complex poles in conjugate pairs, and a pair gives twice the real part of that.
ex inverse_transform(const ex& F) {
    const poly_residue_sum residues = poly_residues(F, s);
    if (!residues.polynomial.is_zero())
        throw std::invalid_argument("the numerator must have a lower degree than the denominator");
    const bool is_real = evalf(F.subs(s == Euler)).info(info_flags::numeric) &&
                         poly_normal(F - F.conjugate()).is_zero();
    ex f = 0;
    for (const auto& [z, j, c] : is_real ? upper_half(residues.terms) : residues.terms) {
        const ex rise = pow(t, j - 1) / factorial(j - 1);
        if (!is_real || evalf(z).info(info_flags::real)) {
            f += c * rise * exp(z * t);
            continue;
        }
        const ex angle = z.imag_part() * t;
        const ex decay = 2 * rise * exp(z.real_part() * t);
        f += c.real_part() * decay * cos(angle) - c.imag_part() * decay * sin(angle);
    }
    return f;
}

/// For large s, F is f(0)/s + f'(0)/s^2 + ... With n poles, the first 2 n terms determine F.
bool is_transform(const ex& F, ex f) {
    const int count = 2 * denom(F).degree(s);
    const ex expansion = normal(F.subs(s == 1 / s)).series(s, count + 1);
    for (int k = 1; k <= count; ++k, f = f.diff(t).expand()) {
        const ex expected = evalf(expansion.coeff(s, k));
        if (!(abs(evalf(f.subs(t == 0)) - expected) < 1e-9 * (1 + abs(expected))))
            return false;
    }
    return true;
}

int main(int argc, char* argv[]) try {
    if (argc != 2)
        throw std::invalid_argument("give one fraction in s");
    parser read(symtab{{"s", s}});
    const ex F = read_input(read, argv[1]);
    if (read.get_syms().count("t") > 0)
        throw std::invalid_argument("t is the time; give the parameter another name");
    exmap values; // The check needs a value for each parameter.
    for (const auto& [name, parameter] : read.get_syms())
        if (name != "s")
            values.emplace(parameter,
                           numeric(1'234'577 + 170'003 * static_cast<int>(values.size()), 999'983));
    const ex f = checked(
        [&] { return inverse_transform(F); },
        [&](const ex& found) { return is_transform(F.subs(values), evalf(found.subs(values))); });
    std::cout << ordered(f) << '\n';
} catch (const std::exception& error) {
    std::cerr << "laplace: " << error.what() << '\n';
    return 1;
}
