// The integral of a rational function of x over Q. Try: integrate '1/(x*(x^2+1)^2)'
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

/// The points are transcendental, so none is a pole.
bool is_derivative(const ex& f, const ex& F) {
    for (const ex& point : {-Pi, 1 / Pi, Pi / 2}) {
        const ex expected = evalf(f.subs(x == point));
        if (!(abs(evalf(F.diff(x).subs(x == point)) - expected) <= 1e-20 * abs(expected)))
            return false;
    }
    return true;
}

int main(int argc, char* argv[]) try {
    if (argc != 2)
        throw std::invalid_argument("give one rational function of x");
    parser read(symtab{{"x", x}});
    const ex f = exact_decimals(read(argv[1]));
    if (read.get_syms().size() > 1 || !numer(f).info(info_flags::rational_polynomial) ||
        !denom(f).info(info_flags::rational_polynomial))
        throw std::invalid_argument("the input must be a rational function of x over Q");
    const ex F = antiderivative(f);

    Digits = 100; // The terms of the derivative cancel.
    if (!is_derivative(f, antiderivative(f)))
        throw std::logic_error("the result fails its check");
    std::cout << ordered(F) << '\n';
} catch (const std::exception& error) {
    std::cerr << "integrate: " << error.what() << '\n';
    return 1;
}
