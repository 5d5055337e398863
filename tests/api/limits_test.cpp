// Input on both sides of each limit. Past one: std::length_error, with the limit and a way out in
// the message.
#include "support/limits.h"

#include "expr/ball_evaluator.h"
#include "helpers/assigned.h"
#include "helpers/draw_polynomial.h"
#include "helpers/expect.h"

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

namespace {

std::vector<std::string> phrases_of(const Limit& limit) {
    return {limit.quantity, std::to_string(limit.most), limit.way_out};
}

void check_limit(const Limit& limit, const std::string& call) {
    check_refusal<std::length_error>(call, phrases_of(limit));
}

void check_limit(const Limit& limit, const ex& f) {
    check_refusal<std::length_error>(
        "sqfree_gs", [&] { sqfree_gs(f); }, phrases_of(limit));
}

void check_rootmult_limit(const Limit& limit, const ex& f, formula method) {
    check_refusal<std::length_error>(
        "rootmult_poly", [&] { rootmult_poly(f, parse("x"), method); }, phrases_of(limit));
}

std::string past(const Limit& limit) {
    return std::to_string(limit.most + 1);
}

/// GiNaC frees an expression recursively. Freed from the top while the levels below are still held,
/// it needs no deep stack.
struct Levels : exvector {
    using exvector::exvector;
    ~Levels() {
        while (!empty())
            pop_back();
    }
};

} // namespace

TEST_CASE("degrees and exponents past their limits are refused") {
    STATIC_REQUIRE(limits::dense_degree.most >= 1'000'000);
    check_limit(limits::dense_degree, "sqfree_gs(x^1000000000000+x^7+1)");
    check_limit(limits::dense_degree, "is_sqfree(x^" + past(limits::dense_degree) + "+x+1)");
    check_limit(limits::dense_degree, "rootmult_poly(x^2*(x^1000000000-1),x)");
    check_limit(limits::exponent, "sqfree_gs(x^" + past(limits::exponent) + "+1)");
    // Modulo 2^32, 2^48 or 2^64 these would be x^2+2*x+1.
    check_limit(limits::dense_degree, "sqfree_gs(x^(2^32+2)+2*x+1)");
    check_limit(limits::exponent, "sqfree_gs(x^(2^48+2)+2*x+1)");
    check_limit(limits::exponent, "sqfree_gs(x^(2^64+2)+2*x+1)");
    check_limit(limits::exponent, "sqfree_gs((x^(2^44)+1)^16+1)");
    check_limit(limits::exponent, "sqfree_gs(x^(2^40)+x^(1/1000))");
    check_limit(limits::interpolated_degree, expanded("(x^3+x*y^(10^10)+y+1)^2*(x+y)"));
}

TEST_CASE("expansions and numbers past their limits are refused") {
    check_limit(limits::expansion_bytes, "sqfree_gs((x+1)^1000000000+1)");
    check_limit(limits::expansion_bytes, "sqfree_gs((a+b+c+d+e+f+g+h+i+j+k+l)^200+1)");
    check_limit(limits::number_bits, "sqfree_gs((4*x^2+8*x+4+(x+1)^2)^20000000000)");

    // Few terms would come out, but each from a great many products.
    const ex x = parse("x");
    const ex y = parse("y");
    constexpr int n = 70'000;
    exvector terms;
    for (int i = 0; i <= n; ++i)
        terms.push_back(pow(x, i) * pow(y, n - i));
    const ex long_sum = add(terms);
    check_limit(limits::expansion_work, (long_sum + pow(x, n)) * (long_sum + pow(y, n)) + 1);
}

TEST_CASE("sizes that build up step by step are refused when they are reached") {
    const Assigned<std::uint64_t> lower(limits::expansion_bytes.most, 1'000'000);
    for (const char* step : {"h^2+h", "h^2+1", "2*h^3-x", "h^2+y*h+1", "h^2+I*h+x", "h^2+x*h"})
        check_limit(limits::expansion_bytes, nested(step, 17));
}

TEST_CASE("steps with parameters past their limit are refused") {
    const Assigned<std::uint64_t> lower(limits::rootmult_products.most, 100'000);
    check_limit(limits::rootmult_products,
                "rootmult_poly((x^200+a*x^7+b*x^5+3)*(x^90+c*x^4+5*x+a)^2,x)");
    check_limit(limits::rootmult_products,
                "sqfree_steps((x^12+a*x^7+b*x^5+3)*(x^9+c*x^4+5*x+a),x)");
    // The first prime shows the size of an interpolated inverse.
    const Assigned<std::uint64_t> smaller(limits::rootmult_bytes.most, 10'000);
    check_limit(limits::rootmult_bytes, "rootmult_poly(((x+1)^30+a*(x+2)^29)*((x+3)^30+a*x)^2,x)");
}

TEST_CASE("a quotient is measured before it is built") {
    // Every factor has both variables, so f has no pieces.
    const auto f = [](int n) {
        const ex a = parse("x*y");
        const ex b = parse("x^2*y");
        return ((pow(a, n) - 1) * (pow(b, n) - 1) * (a - 1) * (b - 1)).expand();
    };
    const sqfree_decomposition found = sqfree_list(f(230));
    REQUIRE(found.factors.size() == 2);
    CHECK(found.factors[0].base.nops() == 230 * 230);
    check_value(found.factors[1].base, parse("(x*y-1)*(x^2*y-1)"));

    int reports = 0;
    const sqfree_monitor monitor([&](const sqfree_progress&) { return ++reports < 1000; });
    check_limit(limits::expansion_bytes, f(8000));
}

TEST_CASE("large sums that cancel, or that share a factor, are not refused in advance") {
    const ex x = parse("x");
    const ex large = parse("(x+1)^1200+1");
    const ex just_x = large - parse("(x^2+2*x+1)^600+1-x");
    CHECK(sqfree_gs(pow(just_x, 2000) + 2 * pow(x, 1000) + 1).is_equal(pow(pow(x, 1000) + 1, 2)));
    // A zero numerator is not multiplied by the other denominators.
    check_list(parse("(x+1)^2/y-(x^2+2*x+1)/y+(x+2)^(-10^9)"), "{1,{{x+2,-10^9}}}");
    const ex power = pow(large, 1'000'000);
    check_list(x * power + 3 * power, lst{}, lst{1, lst{lst{x + 3, 1}, lst{large, 1'000'000}}},
               formula::B);
}

TEST_CASE("nested sums that stay sparse are not refused in advance") {
    CHECK(is_sqfree(parse("(((x^1000+10^100)^60+1)^2+1)^2+1")));
    CHECK(is_sqfree(parse("(((x*y*z+10^100)^80+1)^2+1)^2+1")));
    ex horner = 1;
    for (int level = 0; level < 130; ++level)
        horner = horner * parse("x*y*z+10^20") + 1;
    CHECK(is_sqfree(horner));
    // A quotient that is dense in one variable and sparse in another.
    CHECK(sqfree_list(parse("(y^70000*x^10000+2*y^70000-x^10000-2)/(y-1)")).factors.size() == 1);
}

TEST_CASE("M_f with parameters is not limited by the discriminants of its pieces") {
    const ex f = parse("(x^12+a*x^7+b*x^5+3)*(x^4+c*x^3+5*x+a)^2*(a*x+b)^3");
    const ex values = lst{parse("a") == 2, parse("b") == -7, parse("c") == 5};
    check_value(rootmult_poly(f, parse("x")).subs(values), rootmult_poly(f.subs(values)));
}

TEST_CASE("M_f with parameters is built in three parameters") {
    const ex f = parse("(x^8+d+5*x^2+d*x^3+c*x^4+d*x^6)*(x^7+8+c*x+c*x^2+(a+5)*x^6)^2");
    const ex values = lst{parse("a") == 2, parse("c") == -7, parse("d") == 5};
    check_value(rootmult_poly(f, parse("x")).subs(values), rootmult_poly(f.subs(values)));
}

TEST_CASE("number fields past the limit are refused") {
    check_limit(limits::field_degree, "sqfree_gs(x^2+2^(1/1000003)*x+1,x)");
    check_limit(limits::field_degree, "sqfree_gs(x+2^(1/" + past(limits::field_degree) + "))");
    check_limit(limits::field_degree, "sqfree_gs(x+2^(1/(2^64+2)))");
    check_limit(limits::field_degree, "sqfree_gs(x+exp(I*Pi/1000003))");
    check_limit(limits::field_degree, "sqfree_gs(x+2^(1/16)+3^(1/16)+5^(1/16))");
}

TEST_CASE("formula A and M_f past their limits are refused") {
    check_limit(limits::matrix_rows, "sqfree_gs(x^20001+x^2+1,x,A)");
    check_limit(limits::matrix_rows, "sqfree_steps(x^20001+x^2+1,x)");
    check_limit(limits::matrix_bytes, "sqfree_gs(x^900+2^500*x^899+1,x,A)");
    check_limit(limits::parametric_degree, "rootmult_poly((x^2001+a*x+1)*x^2,x)");

    Draw draw(1);
    const ex x = parse("x");
    const ex simple = draw_polynomial(draw, {x}, 2000, 300, 1000);
    const ex repeated = draw_polynomial(draw, {x}, 2000, 300, 1000);
    const Assigned<std::uint64_t> lower(limits::rootmult_bytes.most, 1'000'000);
    check_rootmult_limit(limits::rootmult_bytes, simple * pow(repeated, 2), formula::B);

    const Assigned<std::uint64_t> fewer(limits::rootmult_products.most, 100'000'000);
    const ex coefficient = draw_polynomial(draw, numbered_symbols(30), 8, 20'000, 4);
    check_rootmult_limit(limits::rootmult_products,
                         (pow(x, 3) + coefficient * pow(x, 2) + 1) * pow(x + 1, 2), formula::A);
}

TEST_CASE("what is too large to factor or to solve is refused") {
    const std::string high = "x^" + past(limits::factored_degree) + "+x+3";
    check_limit(limits::factored_degree, "poly_factor(" + high + ")");
    check_limit(limits::factored_degree, "poly_roots(" + high + ")");
    check_limit(limits::factored_degree, "poly_parfrac(1/(" + high + "))");
    check_limit(limits::solved_degree, "poly_roots(x^" + past(limits::solved_degree) + "+I*x+1)");
    check_limit(limits::norm_degree, "poly_factor(x^1200+sqrt(2)*x^600-4,sqrt(2))");
    check_limit(limits::float_exponent, "poly_roots(x^3+x+tanh(2^70)*sinh(2^70))");
    check_limit(limits::solved_exponent, "poly_roots(x^3+x+1/cosh(2^50))");
    check_limit(limits::cancelled_bits, "poly_roots(x^3+x+1-tanh(10^6))");
}

TEST_CASE("powers and quotients that would fill the memory are refused before they are built") {
    const Assigned<std::uint64_t> lower(limits::expansion_bytes.most, 10'000'000);
    check_limit(limits::dense_degree, "poly_resultant(x^1000000000000-2,x-3,x)");
    check_limit(limits::number_bits, "poly_discriminant(3*x^1000000000000-2)");
    for (const std::string lead : {"3", "(3*a+3)", "(1+I)", "sqrt(2)"})
        check_limit(limits::number_bits, "poly_residues(1/(" + lead + "*x-1)^1000000000000,x)");
    check_limit(limits::resultant_work, "poly_resultant(x^1000000-2,x-a-1,x)");
    check_limit(limits::expansion_bytes, "poly_residues(x^3000000/(x-2))");
    check_limit(limits::expansion_bytes, "poly_residues(1/x^3000000/(x-2))");
    check_limit(limits::dense_degree, "poly_residues(x^1000000000000/(x^2+1))");
}

TEST_CASE("roots and resultants with parameters past their limits are refused") {
    check_limit(limits::radicand_degree, "sqfree_gs(x^2+2*x*sqrt(y^1001+1)+y^1001+1,x)");
    const Assigned<std::uint64_t> lower(limits::resultant_bytes.most, 1'000);
    check_limit(limits::resultant_bytes, "poly_resultant((x+1)^30+a*(x+2)^29,(x+3)^30+a*x,x)");
}

TEST_CASE("nested radicals and roots of sums past their limits are refused") {
    check_limit(limits::denesting_degree, "is_sqfree(x+sqrt(1+2*2^(1/128)+2^(1/64)))");
    const auto check_lowered = [](Limit& limit, std::uint64_t most, const char* call) {
        const Assigned<std::uint64_t> lower(limit.most, most);
        check_limit(limit, call);
    };
    check_lowered(limits::primes_per_split, 20, "is_sqfree(x^2+x+sqrt(1+sqrt(2+sqrt(3+sqrt(5)))))");
    check_lowered(limits::lattice_bits, 0,
                  "poly_factor(x^2-38,{sqrt(2),sqrt(3),sqrt(5),sqrt(7),sqrt(11),sqrt(19)})");
    check_lowered(limits::test_prime, 100, "is_sqfree(x+sqrt(1+(-1)^(1/61)))");
    check_lowered(limits::branch_precision, 100, "poly_roots(x^3+x+sqrt((sqrt(2)-1)^301))");
    check_lowered(limits::interpolation_points, 3,
                  "is_sqfree(x^2+2*x*sqrt(a^5+b)*(a+b)^3+(a^5+b)*(a+b)^6,x)");
}

TEST_CASE("a special function is not evaluated far beyond Digits") {
    CHECK_THROWS_WITH(expr::BallEvaluator(4000)(parse("Li2(1/3)")),
                      Catch::Matchers::ContainsSubstring(limits::evalf_bits.quantity));
}

TEST_CASE("too many variables are refused") {
    exvector symbols;
    for (std::uint64_t i = 0; i <= limits::variables.most; ++i)
        symbols.push_back(symbol());
    check_limit(limits::variables, add(symbols));
}

TEST_CASE("a Horner form 5,000 deep is decomposed") {
    // The coefficients 1, 2, ..., n + 1, ..., 2, 1 are those of (1 + x + ... + x^n)^2.
    constexpr int n = 2500;
    const ex x = parse("x");
    Levels horner{1};
    exvector powers;
    for (int i = 1; i <= 2 * n; ++i)
        horner.push_back(horner.back() * x + std::min(i, 2 * n - i) + 1);
    for (int i = 0; i <= n; ++i)
        powers.push_back(pow(x, i));
    CHECK(sqfree_gs(horner.back()).is_equal(pow(add(powers), 2)));
}

TEST_CASE("nesting past the limits is refused") {
    const ex x = parse("x");
    // Evaluating a sum walks all the levels below it, so these are marked as evaluated already.
    Levels squares{x};
    while (squares.size() <= limits::nesting_depth.most + 1)
        squares.push_back(power(add(squares.back(), 1).hold(), 2).hold());
    check_limit(limits::nesting_depth, squares.back());

    Levels sines{x};
    while (sines.size() <= limits::argument_depth.most + 1)
        sines.push_back(sin(sines.back()));
    check_limit(limits::argument_depth, sines.back() + 1);
}
