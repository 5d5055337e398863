// The integral of a rational function of x over Q. Try: integrate '1/(x*(x^2+1)^2)'
#include "read_input.h"
#include "real_form.h"

#include <iostream>

using namespace GiNaC;
using namespace ginac_sqfree;

const symbol x("x");

/// Hermite's reduction leaves simple poles. Each term c/(x - z) gives c log(x - z), and the terms
/// at a pair z = a + b I and a - b I join to a real logarithm and an arc tangent.
ex antiderivative(const ex& f) {
    const auto [g, h] = sqfree_hermite(f, x);
    ex F = g;
    for (const auto& [z, order, c] : upper_half(poly_residues(h, x).terms)) {
        if (evalf(z).info(info_flags::real)) {
            F += c * log(x - z);
            continue;
        }
        const ex a = z.real_part();
        const ex b = z.imag_part();
        F += c.real_part() * log(expand(pow(x - a, 2) + b * b)) -
             2 * c.imag_part() * atan(expand((x - a) / b));
    }
    return F;
}

/// It is tried near 1, and at the scale of each pole, where the terms of that pole matter.
bool is_derivative(const ex& f, const ex& F) {
    exvector points{-Pi, 1 / Pi};
    for (const auto& [z, multiplicity] : poly_roots(denom(f), x))
        if (!z.is_zero())
            points.push_back(evalf(abs(z) * Pi / 2));
    for (const ex& point : points) {
        const ex expected = evalf(f.subs(x == point));
        if (!(abs(evalf(F.diff(x).subs(x == point)) - expected) <= 1e-12 * abs(expected)))
            return false;
    }
    return true;
}

int main(int argc, char* argv[]) try {
    if (argc != 2)
        throw std::invalid_argument("give one rational function of x");
    parser read(symtab{{"x", x}});
    const ex f = poly_normal(read_input(read, argv[1]));
    if (read.get_syms().size() > 1 || !numer(f).info(info_flags::rational_polynomial) ||
        !denom(f).info(info_flags::rational_polynomial))
        throw std::invalid_argument("the input must be a rational function of x over Q");
    const ex F = checked([&] { return antiderivative(f); },
                         [&](const ex& found) { return is_derivative(f, found); });
    std::cout << ordered(F) << '\n';
} catch (const std::exception& error) {
    std::cerr << "integrate: " << error.what() << '\n';
    return 1;
}
