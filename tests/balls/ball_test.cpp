#include "expr/ball_evaluator.h"
#include "helpers/cases.h"
#include "helpers/expect.h"
#include "support/limits.h"

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>
#endif

using namespace GiNaC;
using namespace sqfree_test;
using ginac_sqfree::balls::Ball;
using ginac_sqfree::balls::log_size;
using ginac_sqfree::balls::RealBall;
using ginac_sqfree::expr::BallEvaluator;

namespace {

const std::vector<std::string> elementary{"exp",  "log",   "sin",   "cos",   "tan",
                                          "asin", "acos",  "atan",  "sinh",  "cosh",
                                          "tanh", "asinh", "acosh", "atanh", "sqrt"};

std::string draw_number(Draw& draw) {
    const std::string real = "(" + std::to_string(draw.between(-40, 40) * 2 + 1) + "/" +
                             std::to_string(draw.between(1, 20) * 2) + ")";
    return draw.one_in(5) ? real + "*I" : draw.one_in(8) ? "Pi" : real;
}

std::string draw_constant(Draw& draw, int depth) {
    if (depth == 0)
        return draw_number(draw);
    const std::string a = "(" + draw_constant(draw, depth - 1) + ")";
    const std::string tiny = "10^(-" + std::to_string(draw.between(5, 90)) + ")";
    const std::string function = draw.among(elementary);
    switch (draw.below(8)) {
    case 0:
        return a + "+" + draw_constant(draw, depth - 1);
    case 1:
        return a + (draw.one_in(2) ? "*(" : "/(") + draw_constant(draw, depth - 1) + ")";
    case 2:
        return a + "^(" + draw_number(draw) + "/" + std::to_string(draw.between(1, 5)) + ")";
    case 3: // A planted cancellation: a difference quotient.
        return "(" + function + "(" + a + "*(1+" + tiny + "))-" + function + a + ")/" + tiny;
    default:
        return function + a;
    }
}

/// GiNaC's parser leaks a power that has no value, such as 0^(-1/2). That leak is not reported.
ex parse_despite_poles(const std::string& text) {
#ifdef __SANITIZE_ADDRESS__
    const __lsan::ScopedDisabler leaks_are_not_ours;
#endif
    return parse(text);
}

bool holds(const RealBall& x, const cln::cl_R& value, double oracles_error) {
    const double distance = log_size(cln::rational(x.mid) - cln::rational(value));
    return distance <= std::max(x.radius.log2, oracles_error);
}

/// Against GiNaC's own evalf, at far more digits.
void check_contains(const Ball& ball, const ex& e) {
    const Precision precision(1500);
    const cln::cl_N value = ex_to<numeric>(e.evalf()).to_cl_N();
    const double error = log_size(cln::abs(value)) - 3000;
    CAPTURE(e, numeric(ball.mid()), ball.radius().log2,
            numeric(ginac_sqfree::balls::with_precision(value, 64)));
    CHECK(holds(ball.re, cln::realpart(value), error));
    CHECK(holds(ball.im, cln::imagpart(value), error));
}

} // namespace

TEST_CASE("a ball contains the value of a random nested constant") {
    std::size_t tried = 0;
    std::size_t narrow = 0;
    for_each_case(600, [&](Draw& draw) {
        const std::string text = draw_constant(draw, draw.between(1, 4));
        CAPTURE(text);
        try {
            const ex e = parse_despite_poles(text);
            const Ball fine = BallEvaluator(1280)(e);
            ++tried;
            // Otherwise a value lies near a branch cut, a pole or overflow, where evalf is no
            // oracle.
            if (!fine.is_accurate_to(64) || std::abs(fine.size().log2) > 1e4)
                return;
            ++narrow;
            check_contains(fine, e);
            check_contains(BallEvaluator(draw.between(20, 400))(e), e);
        } catch (const ginac_sqfree::LimitError&) {
        } catch (const std::domain_error&) { // The text has a pole.
        }
    });
    CHECK(narrow >= tried * 9 / 10);
}

TEST_CASE("a value on an axis stays on it, and on GiNaC's side of a branch cut") {
    for (const std::string& function : elementary)
        for (const char* argument :
             {"1/3", "-1/3", "7/2", "-7/2", "I/3", "-I/3", "7*I/2", "-7*I/2"}) {
            const ex e = parse(function + "(" + argument + "*Pi/3)");
            const Ball ball = BallEvaluator(128)(e);
            CAPTURE(e);
            check_contains(ball, e);
            CHECK(ball.is_accurate_to(110));
            CHECK(ball.re.may_be_zero() == ball.re.is_exact_zero());
            CHECK(ball.im.may_be_zero() == ball.im.is_exact_zero());
        }
}

TEST_CASE("a tiny argument keeps its relative accuracy") {
    for (const std::string function :
         {"sin", "tan", "asin", "atan", "sinh", "tanh", "asinh", "atanh"}) {
        const Ball ball = BallEvaluator(128)(parse(function + "(exp(-10^12))*exp(10^12+1/2)"));
        CHECK(ball.is_accurate_to(60));
        check_contains(ball, parse("exp(1/2)"));
    }
}

TEST_CASE("special functions carry the errors of their arguments") {
    for (const char* text :
         {"zeta(3)", "Li2(10^30*(exp(10^(-30))-1)/3)", "Euler+Catalan", "Li2(Pi)", "abs(Pi+I)"})
        for (const long bits : {160, 400}) {
            const Ball ball = BallEvaluator(bits)(parse(text));
            CHECK(ball.is_accurate_to(32));
            check_contains(ball, parse(text));
        }
}

TEST_CASE("the gamma function and psi are accurate past GiNaC's digits") {
    for (const char* zero :
         {"tgamma(1/3)*tgamma(2/3)-2*Pi/sqrt(3)", "tgamma(1+Pi*I)*tgamma(1-Pi*I)-Pi^2/sinh(Pi^2)",
          "tgamma(-100/3)*tgamma(103/3)+Pi/sin(100*Pi/3)", "psi(1/4)+Euler+Pi/2+3*log(2)",
          "psi(1,1/4)-Pi^2-8*Catalan", "psi(1+I)-psi(1-I)+I-I*Pi/tanh(Pi)", "beta(1/6,5/6)-2*Pi",
          "psi(2,1/3)+26*zeta(3)+4*Pi^3/3/sqrt(3)",
          "binomial(2*Pi,Pi)*factorial(Pi)^2-factorial(2*Pi)"})
        for (const long bits : {128, 1500}) {
            CAPTURE(zero, bits);
            const Ball ball = BallEvaluator(bits)(parse(zero));
            CHECK(ball.may_be_zero());
            CHECK(ball.size().log2 < static_cast<double>(40 - bits));
        }
}

TEST_CASE("a ball that meets a pole or a branch cut covers every value") {
    const std::string zero = "(log(sqrt(2))-log(2)/2)";
    CHECK_FALSE(BallEvaluator(128)(parse("1/" + zero)).is_finite());
    const Ball root = BallEvaluator(128)(parse("sqrt(-4+I*" + zero + ")"));
    check_contains(root, 2 * I);
    check_contains(root, -2 * I);
    CHECK_THROWS_AS(BallEvaluator(128)(parse("exp(10^20)")), ginac_sqfree::LimitError);
}
