#include "workloads/families.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <random>

namespace bench {
namespace {

using namespace GiNaC;
using term = std::function<ex(int)>;
using entry = std::function<ex(int, int)>;

const ex x = symbol_named("x");
const ex y = symbol_named("y");
const ex z = symbol_named("z");

ex v(int i) {
    return symbol_named("v" + std::to_string(i));
}

/// Over first <= i <= last.
template <class Operation>
ex over(int first, int last, const term& of) {
    exvector operands;
    for (int i = first; i <= last; ++i)
        operands.push_back(of(i));
    return dynallocate<Operation>(operands);
}

ex over_pairs(int n, const entry& of) {
    return over<mul>(1, n - 1,
                     [&](int j) { return over<mul>(0, j - 1, [&](int i) { return of(i, j); }); });
}

/// The sum over i of with(i, the product of of(i, j) over j != i).
ex over_others(int n, const entry& of, const std::function<ex(int, const ex&)>& with) {
    return over<add>(0, n - 1, [&](int i) {
        return with(i, over<mul>(0, n - 1, [&](int j) { return i == j ? 1 : of(i, j); }));
    });
}

ex over_permutations(int n, const std::function<ex(const std::vector<int>&)>& of) {
    std::vector<int> order(static_cast<std::size_t>(n));
    std::iota(order.begin(), order.end(), 0);
    exvector terms;
    do
        terms.push_back(of(order));
    while (std::next_permutation(order.begin(), order.end()));
    return add(terms);
}

ex leibniz(int n, const entry& of) {
    return over_permutations(n, [&](const std::vector<int>& order) {
        return over_pairs(
                   n, [&](int i, int j) { return order.begin()[i] < order.begin()[j] ? 1 : -1; }) *
               over<mul>(0, n - 1, [&](int i) { return of(i, order.begin()[i]); });
    });
}

ex rising(const ex& a, int n) {
    return over<mul>(0, n - 1, [&](int i) { return a + i; });
}

ex q_factorial(int n) {
    return over<mul>(1, n, [](int k) { return 1 - pow(x, k); });
}

/// Fractions with denominators from one alphabet, as the reduction of a Feynman integral gives.
ex amplitude(const exvector& kinematics, int terms, bool is_expanded, const exvector& above) {
    const ex d = symbol_named("d");
    exvector letters{d - 4, d - 3, 2 * d - 7, 3 * d - 10, 3 * d - 8, d - 2};
    letters.insert(letters.end(), kinematics.begin(), kinematics.end());
    std::mt19937 engine(1);
    const auto below = [&](std::size_t bound) { return static_cast<int>(engine() % bound); };
    return over<add>(1, terms, [&](int) {
        const ex numerator = over<add>(1, 6, [&](int) {
            ex monomial = 1 + below(99);
            for (const ex& variable : above)
                monomial *= pow(variable, below(3));
            return monomial;
        });
        exvector left = letters;
        const ex denominator = over<mul>(1, 5, [&](int) {
            const auto drawn = left.begin() + below(left.size());
            const ex letter = *drawn;
            left.erase(drawn);
            return pow(letter, 1 + below(2));
        });
        return numerator / (is_expanded ? denominator.expand() : denominator);
    });
}

ex box(int terms, bool is_expanded, bool has_numerators) {
    return amplitude({x, y, x + y, x - 4 * z, y - z, x + y - z, x * y - 4 * z * x - 4 * z * y, z,
                      x - z, y - 4 * z},
                     terms, is_expanded,
                     has_numerators ? exvector{symbol_named("d"), x, y, z} : exvector{});
}

ex lagrange(int n, bool is_expanded) {
    return over_others(
        n, [](int i, int j) { return v(i) - v(j); },
        [=](int i, const ex& below) {
            return pow(v(i), n + 1) / (is_expanded ? below.expand() : below);
        });
}

ex fermat(int n, int d) {
    return over_pairs(n,
                      [=](int i, int j) { return (pow(v(i), d) - pow(v(j), d)) * (v(i) - v(j)); })
        .expand();
}

ex chebyshev(int n) {
    return over<add>(0, n / 2, [=](int k) {
        return pow(ex(-1), k) * numeric(n, 2 * (n - k)) * binomial(n - k, k) *
               pow(2 * x, n - 2 * k);
    });
}

} // namespace

ex symbol_named(const std::string& name) {
    static std::map<std::string, ex> symbols;
    return symbols.emplace(name, symbol(name)).first->second;
}

std::vector<family> sums_of_fractions() {
    return {
        {"box-14", [] { return box(14, true, false); }},
        {"box-100", [] { return box(100, true, true); }},
        {"box-factored-200", [] { return box(200, false, true); }},
        {"two-variables-100",
         [] {
             return amplitude({x, x - 1, x + 1, x * x + x + 1, x * x - x + 1}, 100, true, {});
         }},
        {"geometric-15",
         [] { return over<add>(1, 15, [](int k) { return 1 / expand(pow(x + y + z + 1, k)); }); }},
        {"chu-vandermonde-40",
         [] {
             return over<add>(0, 40, [](int k) {
                 return pow(ex(-1), k) * binomial(40, k) * rising(x, k).expand() /
                        rising(y, k).expand();
             });
         }},
        {"eikonal-4",
         [] {
             return over_permutations(4, [](const std::vector<int>& order) {
                 return 1 / over<mul>(0, 3, [&](int k) {
                                return over<add>(0, k, [&](int i) { return v(order.begin()[i]); });
                            }).expand();
             });
         }},
        {"lagrange-7", [] { return lagrange(7, true); }},
        {"lagrange-factored-9", [] { return lagrange(9, false); }},
        {"macdonald-8",
         [] {
             return over_others(
                 8, [](int i, int j) { return (x * v(i) - v(j)) / (v(i) - v(j)); },
                 [](int, const ex& all) { return all; });
         }},
        {"telescope-24",
         [] {
             return over<add>(
                 0, 23, [](int i) { return (v(i + 1) - v(i)) / ((x - v(i)) * (x - v(i + 1))); });
         }},
        {"telescope-1000",
         [] { return over<add>(1, 1000, [](int k) { return 1 / ((x + k) * (x + k + 1)); }); }},
        {"harmonic-300", [] { return over<add>(1, 300, [](int k) { return 1 / (x + k); }); }},
        {"rogers-ramanujan-30",
         [] {
             return over<add>(0, 30, [](int n) { return pow(x, n * n) / q_factorial(n).expand(); });
         }},
        {"lambert-60",
         [] { return over<add>(1, 60, [](int n) { return pow(x, n) / (1 - pow(x, n)); }); }},
        {"propagators-16",
         [] {
             return over<add>(1, 16, [](int k) {
                 return 1 / ((x - k * pow(v(0), 2)) * (y - k * pow(v(1), 2)) * (x + y - k));
             });
         }},
        {"q-gauss-10",
         [] {
             const auto shifted = [](const ex& a, int n) {
                 return over<mul>(0, n - 1, [&](int k) { return 1 - a * pow(x, k); });
             };
             return over<add>(0, 10, [&](int n) {
                 return shifted(y, n) * pow(x, n) / (q_factorial(n) * shifted(z, n));
             });
         }},
        {"cauchy-determinant-4",
         [] { return leibniz(4, [](int i, int j) { return 1 / (v(i) + v(4 + j)); }); }},
        {"hilbert-determinant-6",
         [] { return leibniz(6, [](int i, int j) { return 1 / (x + i + j); }); }},
    };
}

std::vector<family> products_with_structure() {
    return {
        {"separable-8",
         [] {
             return over<mul>(0, 7, [](int i) { return (1 - pow(v(i), 7)) * (1 - v(i)); }).expand();
         }},
        {"fermat-5-5", [] { return fermat(5, 5); }},
        {"fermat-4-30", [] { return fermat(4, 30); }},
        {"fermat-3-500", [] { return fermat(3, 500); }},
        {"vandermonde-8-minus-1",
         [] { return over_pairs(8, [](int i, int j) { return v(i) - v(j); }) - 1; }},
        {"trinomial-powers",
         [] {
             return expand(pow(pow(x, 10007) - pow(y, 9973), 2) *
                           pow(pow(x, 5003) * z + pow(y, 4999) + pow(z, 7001), 3));
         }},
        {"q-factorial-300", [] { return q_factorial(300); }},
        {"q-binomial-300", [] { return q_factorial(300) / pow(q_factorial(150), 2); }},
        {"exponential-1000",
         [] { return over<add>(0, 1000, [](int k) { return pow(x, k) / factorial(k); }); }},
        {"laguerre-500",
         [] {
             return over<add>(0, 500,
                              [](int k) { return pow(-x, k) * binomial(500, k) / factorial(k); });
         }},
        {"chebyshev-500", [] { return expand(pow(chebyshev(500), 2) - 1); }},
        {"symmetric-determinant-5",
         [] {
             return expand(pow(
                 leibniz(5, [](int i, int j) { return v(5 * std::min(i, j) + std::max(i, j)); }),
                 2));
         }},
        {"circulant-6-squared",
         [] {
             return expand(pow(leibniz(6, [](int i, int j) { return v((6 + i - j) % 6); }), 2));
         }},
        {"weyl-b4-squared",
         [] {
             const ex roots =
                 over_pairs(4, [](int i, int j) { return (v(i) - v(j)) * (1 - v(i) * v(j)); });
             return expand(pow(expand(roots * over<mul>(0, 3, [](int i) { return 1 - v(i); })), 2));
         }},
        {"resultant-4-3",
         [] {
             const ex f = expand(pow(x - v(0), 2) * (x * x + v(1) * x + v(2)));
             return resultant(f, expand(pow(x, 3) + v(3) * x * x + v(4) * x + v(5)), x).expand();
         }},
    };
}

} // namespace bench
