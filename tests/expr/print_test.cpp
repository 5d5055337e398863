// ordered(e): its notation, and that it reads back as the same value.
#include "expr/message.h"
#include "helpers/cases.h"
#include "helpers/expect.h"
#include "helpers/point.h"

#include <sstream>

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

namespace {

std::string text_of(const ex& e) {
    std::ostringstream text;
    text << ordered(e);
    return text.str();
}

ex draw_expression(Draw& draw, int depth) {
    static const std::vector<std::string> leaves{"x", "y",  "z",    "x-y", "1/x", "2",     "-3",
                                                 "I", "Pi", "-2/3", "1-I", "I/2", "1+I*Pi"};
    static const std::vector<std::string> exponents{"2",    "3",   "-1",   "-1", "-2", "1/2",
                                                    "-1/2", "3/2", "-2/3", "I",  "y",  "-y"};
    if (depth == 0)
        return parse(draw.among(leaves));
    const ex a = draw_expression(draw, depth - 1);
    switch (draw.below(8)) {
    case 0:
        return a + draw_expression(draw, depth - 1);
    case 1:
        return draw_expression(draw, depth - 1) - a;
    case 2:
    case 3:
        return a * draw_expression(draw, depth - 1);
    case 4:
        return draw.one_in(2) ? atan(a + parse("z")) : -a;
    default:
        return a.is_zero() ? a : pow(a, parse(draw.among(exponents)));
    }
}

} // namespace

TEST_CASE("terms, factors and signs are those of a textbook") {
    const auto [input, text] = GENERATE(table<std::string, std::string>({
        {"poly_factor(x^6-1)", "(x - 1)*(x + 1)*(x^2 - x + 1)*(x^2 + x + 1)"},
        {"-(2*x-x^2)/(2+x)/(-1+2*x-x^2)", "-(x^2 - 2*x)/((x + 2)*(x^2 - 2*x + 1))"},
        {"1+y^3+y*x^2+x-x*y/3", "x^2*y + y^3 - 1/3*x*y + x + 1"},
        {"(1-x)^3*(x^2+1)*x^2*Pi", "-Pi*(x^2 + 1)*x^2*(x - 1)^3"},
        {"x*(a+1)*(x+1)", "(a + 1)*x*(x + 1)"},
        {"1/(x-1)^2+2*y/3/x+1/(x+2)+x", "x + 2*y/(3*x) + 1/(x + 2) + 1/(x - 1)^2"},
        {"I+sqrt(2)+1+sin(x)-(1+2*I)*x", "-(1+2*I)*x + sin(x) + 1 + sqrt(2) + I"},
        {"sqrt(1-x)/x^(2/3)", "sqrt(-x + 1)/x^(2/3)"},
        {"sqrt(b-a)/(a-b)", "-1/sqrt(-a + b)"},
        {"(I*x+y/2)^2", "1/4*(2*I*x + y)^2"},
        {"(-2)^(1-x)*(x^y)^2", "(x^y)^2*(-2)^(-x + 1)"},
        {"factorial(1+x)*atan2(y,1+x)", "atan2(y,x + 1)*factorial(x + 1)"},
        {"{1+2*I,{},-1/2,{1+x}}", "{1+2*I,{},-1/2,{x + 1}}"},
        {"0.25*x-1.5E-30/x+x^0.5", "0.25*x + x^(0.5) - 1.5E-30/x"},
    }));
    CHECK(text_of(parse(input)) == text);
}

TEST_CASE("a root of a reciprocal is printed so that it keeps its branch") {
    CHECK(text_of(parse("(1/y)^(-1/2)")) == "(1/y)^(-1/2)");
    CHECK(text_of(parse("sqrt(-1/y)")) == "sqrt(-1/y)");
    CHECK(text_of(power(parse("1/y"), numeric(1, 2)).hold()) == "exp(1/2*log(1/y))");
    const ex root = parse("sqrt((-1-I*Pi)^4)");
    CHECK(same_value(parse(text_of(root)), root));
}

TEST_CASE("printed expressions read back as the same value", "[soak]") {
    for_each_case(600, [](Draw& draw) {
        const ex e = draw_expression(draw, draw.between(1, 4));
        const std::string text = text_of(e);
        CAPTURE(e, text);
        CHECK(same_value(parse(text), e));
    });
}

TEST_CASE("floats keep their digits, and nothing is evaluated at a low precision") {
    const ex x = parse("x");
    const ex root = sqrt(pow(ex(10), 40) + 4) * x;
    const numeric third = [] {
        const Precision many(40);
        return ex_to<numeric>(numeric(1, 3).evalf());
    }();
    const Precision few(5);
    CHECK(text_of(root) == "sqrt(1" + std::string(39, '0') + "4)*x");
    CHECK(text_of(-third * x) == "-" + text_of(third) + "*x");
    CHECK(text_of(third).size() > 40);
    CHECK(text_of(lst{sin(x + numeric(1, 2)), sin(x + 0.5)}) == "{sin(x + 1/2),sin(x + 0.5)}");
}

TEST_CASE("GiNaC prints what the printer does not know, and the program's own streams") {
    const ex x = parse("x");
    const ex series = exp(x).series(x == 0, 2);
    std::ostringstream plain;
    plain << series << ' ' << 1 + x;
    CHECK(plain.str() == text_of(series) + " 1+x");
    CHECK(text_of(x * series) == "x*(" + text_of(series) + ")");
    CHECK(text_of(matrix{{1 + x, 2}, {3, 4}} == indexed(x, idx(1, 2)) + 1) ==
          "[[x + 1,2],[3,4]]==x.1 + 1");
}

TEST_CASE("a function keeps the notation that its program gave it") {
    static const unsigned serial = function::register_new(
        function_options("bracketed", 1)
            .print_func<print_dflt>(
                +[](const ex& a, const print_context& c) { c.s << '<' << a << '>'; }));
    CHECK(text_of(1 - function(serial, parse("x"))) == "-<x> + 1");
}

TEST_CASE("deep and shared expressions are printed") {
    constexpr std::size_t depth = 10'000;
    ex a = parse("a");
    ex b = parse("b");
    for (std::size_t i = 0; i < depth; ++i) {
        a = sin(a).hold();
        b = sin(b).hold();
    }
    const std::string text = text_of(lst{b + a});
    CHECK(text.size() == 2 * (5 * depth + 1) + 5);
    CHECK(text[1 + 4 * depth] == 'a');
    ex shared = parse("x");
    for (int i = 0; i < 100; ++i)
        shared = lst{shared, shared};
    CHECK(expr::describe(shared) == std::string(expr::longest_description, '{') + "...");
}
