// The contract for matrices.
#include "contract.h"

namespace sqfree_test::contract {
namespace {

/// Often sparse, with dependent rows and zeros in disguise.
matrix draw_matrix(Draw& draw, WrittenInput& input, int rows, int columns) {
    const int sparseness = draw.between(rows * columns > 9 ? 2 : 1, 6);
    const ex atom =
        draw.one_in(4)
            ? draw.among<ex>({I, Pi, sqrt(ex(2)), sqrt(ex(8)), sqrt(ex(-12)), sin(parse("t"))})
            : 1;
    matrix m(static_cast<unsigned>(rows), static_cast<unsigned>(columns));
    for (unsigned i = 0; i < m.rows(); ++i) {
        const bool is_dependent = i > 1 && draw.one_in(5);
        for (unsigned j = 0; j < m.cols(); ++j)
            if (is_dependent)
                m(i, j) = 2 * m(0, j) - m(i - 1, j);
            else if (draw.one_in(sparseness) || (i == j && !draw.one_in(4)))
                m(i, j) = draw.one_in(20)  ? (x + 1) * (x - 1) - x * x + 1
                          : draw.one_in(3) ? atom * draw.between(1, 3)
                          : draw.one_in(rows * columns / 2 + 1)
                              ? input.polynomial(0) / (x + draw.between(0, 2))
                              : input.polynomial(0);
    }
    return m;
}

void check_fraction(const ex& own, const ex& stock) {
    CAPTURE(own, stock);
    CHECK(normal(value_of(own - stock)).expand().is_zero());
    CHECK(own.is_zero() == stock.is_zero());
    check_shape(sides_of(own).first, sides_of(stock).first);
    check_shape(sides_of(own).second, sides_of(stock).second);
}

void check_entries(const ex& own, const ex& stock) {
    REQUIRE(own.nops() == stock.nops());
    for (std::size_t i = 0; i < own.nops(); ++i)
        check_fraction(own[i], stock[i]);
}

TEST_CASE("determinant, charpoly and inverse keep the contract") {
    Contract contract;
    const matrix small{{0, 2, 0}, {x * x + x, x - 1, 1}, {x, x, x - 1}};
    contract.compare([&] { return small.determinant(determinant_algo::divfree); }, check_same);
    contract.for_inputs(100, {"determinant", "solve"}, [&](Draw& draw, WrittenInput& input) {
        const int n = draw.between(2, 4);
        const matrix m = draw_matrix(draw, input, n, n);
        CAPTURE(m);
        contract.compare([&] { return m.determinant(); }, check_fraction);
        contract.compare([&] { return m.charpoly(parse("t")).subs(parse("t") == 5); },
                         check_fraction);
        contract.compare([&] { return m.inverse(); }, check_entries);
    });
}

TEST_CASE("a determinant is the same by minors and by elimination") {
    Contract contract;
    matrix m(8, 8);
    for (unsigned i = 0; i < 64; ++i)
        m(i / 8, i % 8) = (i * i * i % 13 == 5 ? 0 : x * (i * i % 7) + i % 11);
    contract.compare([&] { return m.determinant(); }, check_same);
    m(2, 5) = y + z;
    contract.compare([&] { return m.determinant(); }, check_same);
    CHECK(contract.calls_of("determinant") == 2);
}

TEST_CASE("matrices without symbols, and singular ones with many, keep the contract") {
    Contract contract;
    const matrix roots{{1 + sqrt(ex(2)), 1}, {1 + I, 2 + sqrt(ex(2))}};
    contract.compare([&] { return ex(roots.rank()); }, check_same);
    contract.compare([&] { return roots.inverse(); }, check_entries);
    CHECK(contract.calls_of("rank") + contract.calls_of("solve") == 2);
    matrix singular = ex_to<matrix>(symbolic_matrix(14, 14, "a"));
    for (unsigned i = 0; i < singular.rows(); ++i)
        singular(i, 13) = singular(i, 12);
    contract.compare([&] { return singular.determinant(); }, check_same);
}

TEST_CASE("a square root of any integer keeps its spelling") {
    Contract contract;
    const ex root = sqrt(ex(GENERATE(1671, 8, 12, -3, -50)));
    const ex other = GENERATE(ex(1), ex(I), sqrt(ex(7)));
    const matrix m{
        {x + root, y * other, 1 / (x + 1)}, {x - y, x + 1, root}, {y + 2, x * root, x + y}};
    contract.compare([&] { return m.determinant(); }, check_fraction);
    contract.compare([&] { return m.inverse(); }, check_entries);
    CHECK(contract.calls_of("determinant") + contract.calls_of("solve") == 2);
}

TEST_CASE("lsolve leaves the same unknowns free, and the rank is the same") {
    Contract contract;
    contract.for_inputs(200, {"solve", "rank"}, [&](Draw& draw, WrittenInput& input) {
        const int rows = draw.between(2, 4);
        const matrix m = draw_matrix(draw, input, rows, draw.between(2, 7));
        lst unknowns;
        for (unsigned j = 0; j + 1 < m.cols(); ++j)
            unknowns.append(symbol());
        lst equations;
        for (unsigned i = 0; i < m.rows(); ++i) {
            ex sum;
            for (unsigned j = 0; j + 1 < m.cols(); ++j)
                sum += m(i, j) * unknowns[j];
            equations.append(sum == m(i, m.cols() - 1));
        }
        CAPTURE(m, equations);
        contract.compare([&] { return lsolve(equations, unknowns); },
                         [](const ex& own, const ex& stock) {
                             REQUIRE(own.nops() == stock.nops());
                             for (std::size_t i = 0; i < own.nops(); ++i)
                                 check_fraction(own[i].rhs(), stock[i].rhs());
                         });
        // GiNaC's other methods count zeros in disguise.
        ginac_sqfree_dropin_enable(true);
        const unsigned rank = ex_to<matrix>(normal(m)).rank();
        ginac_sqfree_dropin_enable(false);
        CHECK(rank == ex_to<matrix>(normal(m)).rank(solve_algo::markowitz));
    });
}

TEST_CASE("a cancelled lsolve throws") {
    const matrix m{{x + y, x * y, 1 / (x + 1)}, {x - y, x + 1, y}, {1 / (y + x + 2), x, x * x + y}};
    const lst unknowns{symbol(), symbol(), symbol()};
    lst equations;
    for (unsigned i = 0; i < 3; ++i)
        equations.append(m(i, 0) * unknowns[0] + m(i, 1) * unknowns[1] + m(i, 2) * unknowns[2] ==
                         1);
    ginac_sqfree_dropin_enable(true);
    // With a named method GiNaC eliminates, and the calls of normal within are cancelled.
    for (const unsigned method : {solve_algo::automatic, solve_algo::gauss}) {
        {
            const ginac_sqfree::sqfree_monitor refusing(
                [](const ginac_sqfree::sqfree_progress&) { return false; });
            CHECK_THROWS_AS(lsolve(equations, unknowns, method), ginac_sqfree::sqfree_cancelled);
        }
        CHECK(lsolve(equations, unknowns, method).nops() == 3);
    }
    const ex single =
        expand(pow(x + y + 1, 3)) * unknowns[0] == expand(pow(x + y + 1, 2) * (x + 2));
    CHECK((lsolve(single, unknowns[0]) - (x + 2) / (x + y + 1)).normal().is_zero());
    const ginac_sqfree::sqfree_monitor throwing(
        [](const ginac_sqfree::sqfree_progress&) -> bool { throw std::range_error("deadline"); });
    CHECK_THROWS_AS(lsolve(single, unknowns[0]), std::range_error);
    CHECK_THROWS_AS(lsolve(equations, unknowns), std::range_error);
}

TEST_CASE("a function's own rules take part in ranks and solutions") {
    static const unsigned linear = function::register_new(
        function_options("linear", 1).expand_func(+[](const ex& argument, unsigned) -> ex {
            const unsigned serial = function::current_serial;
            ex sum;
            for (const ex& term : operands<add>(argument))
                sum += function(serial, term);
            return sum;
        }));
    static const unsigned cyclic = function::register_new(
        function_options("cyclic", 1).power_func(+[](const ex& argument, const ex& n) -> ex {
            const ex self = function(function::current_serial, argument);
            return n.is_equal(5) ? ex(1) : power(self, n).hold();
        }));
    const auto L = [](const ex& e) { return function(linear, e); };
    const ex w = function(cyclic, x);
    const matrix dependent = GENERATE_COPY(
        matrix{{L(x + y), 1, x + z}, {L(x) + L(y), 1, x + z}, {x + 1, y + 1, z + 1}},
        matrix{{pow(w, 2), 1, 0}, {1, pow(w, 3), 0}, {x + y + 1, y + z + 1, z + x + 1}});
    CAPTURE(dependent);
    Contract contract;
    const auto check_equal = [](const ex& own, const ex& stock) { CHECK(own.is_equal(stock)); };
    const matrix unknowns{{symbol()}, {symbol()}, {symbol()}};
    contract.compare([&] { return ex(dependent.rank()); }, check_equal);
    contract.compare([&] { return dependent.determinant(); }, check_equal);
    contract.compare([&] { return dependent.solve(unknowns, {{1}, {2}, {3}}); }, check_equal);
    CHECK(contract.calls_of("rank") + contract.calls_of("determinant") +
              contract.calls_of("solve") ==
          0);
}

TEST_CASE("sums and products of matrices do no arithmetic on zeros") {
    // GiNaC's arithmetic would build equal entries anew.
    const matrix a{{x + y, dynallocate<numeric>(0)}};
    ginac_sqfree_dropin_enable(true);
    CHECK(are_ex_trivially_equal(a.add(matrix(1, 2))(0, 0), a(0, 0)));
    CHECK(are_ex_trivially_equal(a.sub(matrix(1, 2))(0, 0), a(0, 0)));
    CHECK(are_ex_trivially_equal(a.mul(matrix{{1, 0}, {0, 1}})(0, 0), a(0, 0)));
    CHECK(are_ex_trivially_equal(a.mul_scalar(x)(0, 1), a(0, 1)));
}

TEST_CASE("sums and products of matrices have the same entries") {
    Contract contract;
    const exvector scalars{0, 0,  0,     0.0,     1,     -1,      0.5,  -0.5, 0.1, numeric(1, 3),
                           x, -x, x / 3, 0.5 * x, x + y, x + 0.1, 1 / x};
    const exvector spinors{0, 0, dirac_ONE(), x * dirac_gamma5(), dirac_gammaL() - dirac_gammaR()};
    for_each_case(2000, [&](Draw& draw) {
        const exvector& entries = draw.one_in(4) ? spinors : scalars;
        const auto next = [&] {
            matrix m(draw.one_in(8) ? 2 : 3, 3);
            for (std::size_t i = 0; i < m.nops(); ++i)
                m.let_op(i) = draw.among(entries);
            return m;
        };
        const matrix a = next();
        const matrix b = next();
        const ex factor = draw.among(entries);
        CAPTURE(a, b, factor);
        // As text, since GiNaC takes a float for equal to the fraction of its value.
        const auto check_equal = [](const ex& own, const ex& stock) {
            CHECK(Catch::Detail::stringify(own) == Catch::Detail::stringify(stock));
        };
        contract.compare([&] { return a.add(b); }, check_equal);
        contract.compare([&] { return a.sub(b); }, check_equal);
        contract.compare([&] { return a.mul(b); }, check_equal);
        contract.compare([&] { return a.mul_scalar(factor); }, check_equal);
    });
}

} // namespace
} // namespace sqfree_test::contract
