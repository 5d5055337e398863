// A program that knows only GiNaC. For seeded inputs it prints what may not depend on the drop-in:
// values up to sign, the identities of cofactors, the shapes of results, and errors.
#include "helpers/draw_polynomial.h"

#include <iostream>
#include <map>

namespace {

using namespace GiNaC;
using sqfree_test::Draw;

const symbol x("x");
const symbol y("y");
const symbol z("z");

ex value_of(const ex& e) {
    return e.subs(lst{x == 1009, y == numeric(-2003, 7), z == 30011});
}

/// For each multiplicity, the degrees of its factors together.
void print_product(const ex& product) {
    std::map<int, int> degrees;
    for (const ex& factor :
         is_a<mul>(product) ? exvector(product.begin(), product.end()) : exvector{product}) {
        const ex base = is_a<power>(factor) ? factor.op(0) : factor;
        if (!is_a<numeric>(base))
            degrees[is_a<power>(factor) ? ex_to<numeric>(factor.op(1)).to_int() : 1] +=
                base.degree(x) + base.degree(y) + base.degree(z);
    }
    for (const auto& [multiplicity, degree] : degrees)
        std::cout << ' ' << degree << '^' << multiplicity;
    std::cout << ' ' << value_of(product) << '\n';
}

void print_case(Draw& draw) {
    const exvector variables = draw.among<exvector>({{x}, {x, y}, {x, y, z}});
    const auto next = [&] {
        return draw.one_in(8) ? x : sqfree_test::draw_polynomial(draw, variables, 2, 3, 5);
    };
    const ex p = next();
    const ex q = next();
    const ex r = next();
    const ex a = expand(p * q * q * numeric(draw.between(1, 6), draw.one_in(3) ? 4 : 1));
    const ex b = expand(q * r * draw.between(-6, -1));
    ex of_a;
    ex of_b;
    const ex common = gcd(a, b, &of_a, &of_b);
    std::cout << "gcd " << abs(value_of(common.expand().primpart(x))) << ' '
              << expand(common * of_a - a) << ' ' << expand(common * of_b - b);
    if (a.info(info_flags::integer_polynomial))
        std::cout << ' ' << abs(value_of(common)) << ' ' << abs(value_of(lcm(a, b)));
    std::cout << "\nsqrfree " << is_a<add>(sqrfree(expand(x * (pow(x, 9) + 2))));
    print_product(sqrfree(a));
    std::cout << "factor";
    print_product(factor(expand(p * q * q)));

    const ex f = r / a + p / b - 1 / pow(q, 2);
    const ex both = f.numer_denom();
    std::cout << "normal " << value_of(f.normal()) << ' ' << abs(value_of(both.op(0))) << ' '
              << abs(value_of(both.op(1))) << ' '
              << both.op(0).expand().info(info_flags::integer_polynomial) << ' '
              << value_of(f.numer() / f.denom()) << ' ' << normal(a / b - of_a / of_b) << '\n';
    const symbol u;
    const symbol v;
    if (variables.size() < 3)
        std::cout << "solve " << value_of(matrix{{1 / p, 1 / q}, {q / r, x + 9}}.determinant())
                  << ' '
                  << value_of(ex(v).subs(
                         lsolve(lst{p * u + v / q == 1, u / r + (x + 9) * v == x}, lst{u, v})))
                  << '\n';
}

template <class Call>
void print_error(Call call) {
    try {
        std::cout << value_of(call()).evalf() << '\n';
    } catch (const std::exception& error) {
        std::cout << error.what() << '\n';
    }
}

} // namespace

int main() {
    for (std::uint64_t seed = 0; seed < 60; ++seed) {
        Draw draw(seed);
        print_case(draw);
    }
    const ex big = expand(pow(x + y + 1, 4));
    print_error([&] { return gcd(big + Pi, big); });
    print_error([&] { return gcd(big + 1 / x, big); });
    print_error([&] { return sqrfree(big + I); });
    print_error([&] { return sqrfree(big, lst{x * y}); });
    print_error([&] {
        return normal(big / (big - pow(x + y + 1, 4) + y / (1 + x) - y * (1 - x) / (1 - x * x)));
    });
    print_error([&] { return factor(pow(x, 12) - pow(Pi, 2)); });
}
