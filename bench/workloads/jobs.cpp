#include "workloads/jobs.h"

namespace bench {
namespace {

using namespace GiNaC;

matrix square(int n, const std::function<ex(int, int)>& entry) {
    matrix m(static_cast<unsigned>(n), static_cast<unsigned>(n));
    for (unsigned i = 0; i < m.rows(); ++i)
        for (unsigned j = 0; j < m.cols(); ++j)
            m(i, j) = entry(static_cast<int>(i), static_cast<int>(j));
    return m;
}

/// Small numbers without a pattern that would lower a rank.
int mixed(int i, int j) {
    return (i * i * 7 + j * j * j * 5 + i * j * 3 + 1) % 11 - 5;
}

ex entries_of(const ex& m) {
    lst entries;
    for (const ex& entry : m)
        entries.append(entry);
    return entries;
}

/// The polynomial that solves an inhomogeneous differential equation.
ex ansatz(const exvector& p) {
    const symbol x("x");
    lst unknowns;
    ex y;
    for (int i = 0; i < 8; ++i) {
        const symbol unknown;
        unknowns.append(unknown);
        y += unknown * pow(x + 1, i);
    }
    const ex rest =
        expand((x * x + p[0]) * y.diff(x, 2) + (p[1] * x + 1) * y.diff(x) + p[2] * y - x);
    lst equations;
    for (int i = 0; i < 8; ++i)
        equations.append(rest.coeff(x, i) == i % 2);
    return ex(unknowns).subs(lsolve(equations, unknowns));
}

ex rank(const exvector& p) {
    matrix m = square(4, [&](int i, int j) { return (p[0] + mixed(i, j)) / (p[1] + i + 2 * j); });
    for (unsigned j = 0; j < 4; ++j)
        m(3, j) = normal(p[0] * m(0, j) - m(1, j));
    return lst{m.rank()};
}

ex inverse(const exvector& p) {
    return entries_of(square(5, [&](int i, int j) {
                          return mixed(i, j) * p[0] + mixed(j + 1, i) * p[1] + (i == j ? p[2] : 1);
                      }).inverse());
}

/// The determinant of the nodal matrix of a ladder with bridges, of resistors and capacitors.
ex circuit(const exvector& p) {
    constexpr unsigned nodes = 11;
    matrix m = square(nodes, [&](int i, int j) { return i == j ? p[0] * p[1] : 0; });
    for (unsigned i = 0; i < nodes; ++i)
        for (const unsigned j : {i + 1, i + 3})
            if (j < nodes) {
                const ex admittance = j == i + 1 ? 1 / p[2 + i % 2] : 1 / (p[4] + p[0] * p[5]);
                m(i, i) += admittance;
                m(j, j) += admittance;
                m(i, j) = m(j, i) = -admittance;
            }
    return lst{m.determinant()};
}

ex characteristic_polynomial(const exvector& p) {
    const symbol lambda("lambda");
    return lst{
        square(9, [&](int i, int j) { return mixed(i, j) * p[0] + mixed(j + 1, i) * p[1] + i; })
            .charpoly(lambda)
            .subs(lambda == p[2])};
}

/// Shears and scalings of a block-triangular system of differential equations.
ex transformations(const exvector& p) {
    constexpr int n = 60;
    matrix m = square(n, [&](int i, int j) {
        return j <= i && (i - j) % 17 == 0 ? (p[1] + mixed(i, j)) / (p[0] + i % 3) : 0;
    });
    for (int step = 1; step < 40; ++step) {
        const auto shear = [&](int sign) {
            return square(n, [&](int i, int j) {
                return i == step + 17 && j == step ? sign * p[1] / p[0] : 0;
            });
        };
        const matrix unit = ex_to<matrix>(unit_matrix(n));
        m = ex_to<matrix>(normal(
            unit.sub(shear(1)).mul(m).mul(unit.add(shear(1))).add(shear(-1).mul_scalar(1 / p[0]))));
    }
    return entries_of(m);
}

/// The probability of reaching the last state of a chain, by eliminating the others in turn.
ex markov_chain(const exvector& p) {
    constexpr unsigned n = 14;
    matrix m(n, n + 2);
    for (unsigned i = 0; i < n; ++i) {
        m(i, i + 1 < n ? i + 1 : n) += p[0];
        m(i, (i * 5 + 3) % n) += (1 - p[0]) * p[1];
        m(i, i % 3 == 0 ? n + 1 : i / 2) += (1 - p[0]) * (1 - p[1]);
    }
    for (unsigned k = n; k-- > 1;)
        for (unsigned i = 0; i < k; ++i) {
            const ex through = m(i, k) / (1 - m(k, k));
            m(i, k) = 0;
            for (unsigned j = 0; j < n + 2; ++j)
                if (j != k)
                    m(i, j) = normal(m(i, j) + through * m(k, j));
        }
    return lst{normal(m(0, n) / (1 - m(0, 0)))};
}

ex recurrence(const exvector& p) {
    ex before = 1;
    ex last = p[0] / (p[1] + 1);
    for (int n = 1; n < 14; ++n)
        before =
            std::exchange(last, normal(((2 * n + p[0]) * last - (n + p[2]) * before / (p[0] + n)) /
                                       (n + 1 + p[1])));
    return lst{last};
}

ex sum_with_i_and_pi(const exvector& p) {
    const exvector poles{p[0],
                         p[1],
                         p[0] + p[1],
                         p[0] - 4 * p[2],
                         p[1] - p[2],
                         p[0] + p[1] - p[2],
                         p[0] * p[1] - 4 * p[2] * (p[0] + p[1]),
                         p[0] - p[2],
                         p[1] - 4 * p[2]};
    ex sum;
    for (std::size_t i = 0; i < 14; ++i)
        sum += (i == 3   ? I
                : i == 8 ? pow(Pi, 2)
                         : ex(i + 1)) /
               expand(poles[i % 9] * pow(poles[(2 * i + 1) % 9], 2) * poles[(i * i + 4) % 9]);
    return lst{normal(sum)};
}

/// The stationary distribution of a queue, from its balance equations.
ex queue(const exvector& p) {
    constexpr unsigned n = 16;
    matrix m(n, n);
    for (unsigned i = 0; i < n; ++i)
        for (const auto& [j, rate] : {std::pair{i + 1, p[0]}, {i - 1, i * p[1]}, {i / 2, p[2]}})
            if (j < n) {
                m(j, i) += rate;
                m(i, i) -= rate;
            }
    matrix total(n, 1);
    total(0, 0) = 1;
    for (unsigned j = 0; j < n; ++j)
        m(0, j) = 1;
    return entries_of(m.solve(ex_to<matrix>(symbolic_matrix(n, 1, "u")), total));
}

} // namespace

const std::map<std::string, job>& whole_jobs() {
    static const std::map<std::string, job> all{
        {"ansatz", ansatz},
        {"rank", rank},
        {"inverse", inverse},
        {"circuit", circuit},
        {"characteristic-polynomial", characteristic_polynomial},
        {"transformations", transformations},
        {"markov-chain", markov_chain},
        {"recurrence", recurrence},
        {"sum-with-i-and-pi", sum_with_i_and_pi},
        {"queue", queue}};
    return all;
}

} // namespace bench
