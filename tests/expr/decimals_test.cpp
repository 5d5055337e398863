// exact_decimals: floats become the decimals that were typed.
#include "helpers/cases.h"
#include "helpers/expect.h"

#include <stdexcept>
#include <string>

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

namespace {

void check_exact(const ex& f, const ex& expected) {
    CAPTURE(f, expected);
    const ex found = exact_decimals(f);
    CHECK(found.is_equal(expected));
    // A float is equal to its fraction.
    for (auto part = found.preorder_begin(); part != found.preorder_end(); ++part)
        CHECK((!is_a<numeric>(*part) || part->info(info_flags::crational)));
}

} // namespace

TEST_CASE("exact_decimals reaches a float wherever it is") {
    check_exact(parse("y^3-6.0*y^2+11.25*y-0.1"), parse("y^3-6*y^2+45*y/4-1/10"));
    check_exact(parse("sin(0.3*y)*x^0.5/(x+2.5)^2.0"), parse("sin(3*y/10)*sqrt(x)/(x+5/2)^2"));
    check_exact(parse("(0.1+0.7*I)*x+1/3"), parse("(1/10+7*I/10)*x+1/3"));
    check_exact(parse("{sin(y/2),cos(0.5*y)}"), parse("{sin(y/2),cos(y/2)}"));
    check_exact(matrix{{0.2, 0.0}}, matrix{{numeric(1, 5), 0}});
    check_list(parse("exact_decimals(x^2+0.2*x+0.01)"), "{1/100,{{10*x+1,2}}}");
}

TEST_CASE("a double stands for its shortest decimal") {
    check_exact(1e23, pow(ex(10), 23));
    check_exact(-1e-300, -pow(ex(10), -300));
    check_exact(0.1 + 0.2, parse("3/10"));
    check_exact(1.0 / 3, parse("3333333333333333/10^16"));
    const Precision precision(30);
    check_exact(numeric("0.12345678901234567891"), parse("12345678901234567891/10^20"));
}

TEST_CASE("doubles count as doubles after GiNaC has computed with them") {
    const ex x = parse("x");
    int refused = 0; // Those that chance makes look typed with 17 digits.
    for (int i = 1; i < 100; ++i)
        try {
            check_value(sqfree_part(expand(pow(x + i / 10.0, 2))), (x + numeric(i, 10)).numer());
        } catch (const std::invalid_argument&) {
            ++refused;
        }
    CHECK(refused < 10);
    CHECK_FALSE(is_sqfree(matrix{{0.7, 0.3}, {0, 0.7}}.charpoly(x)));
    CHECK_THROWS_AS(is_sqfree(expand(pow(x + 1.0 / 3, 2))), std::invalid_argument);
}

TEST_CASE("a typed float is not taken for a double that it happens to fit") {
    CHECK_THROWS_AS(parse("is_sqfree(x^2-2*x+1+2.0^(-50))"), std::invalid_argument);
    CHECK_THROWS_AS(parse("root_of(x^2-2*x+1+2.0^(-50), 1+I)"), std::invalid_argument);
    const Precision precision(100);
    CHECK(parse("poly_normal(244140625000000.0625)").is_equal(parse("244140625000000+1/16")));
}

TEST_CASE("typed decimals and doubles come back as typed, at any precision", "[soak]") {
    for_each_case(200, [](Draw& draw) {
        const Precision precision(draw.between(17, 60));
        const auto digits = static_cast<long>(draw.below(1'000'000'000'000'000) >> draw.below(48));
        const int exponent = draw.between(-40, 40);
        const std::string text = std::to_string(digits) + ".0E" + std::to_string(exponent);
        check_exact(numeric(text.c_str()), digits * pow(ex(10), exponent));
        check_exact(-std::stod(text), -digits * pow(ex(10), exponent));
    });
}

TEST_CASE("exact_decimals visits a shared part once, and waits on a wildcard") {
    ex shared = parse("x+0.1");
    for (int level = 0; level < 80; ++level)
        shared = atan2(shared, shared);
    ex found = exact_decimals(shared);
    for (int level = 0; level < 80; ++level)
        found = found.op(1);
    CHECK(found.is_equal(parse("x+1/10")));

    const ex held = function(function::find_function("exact_decimals", 0), exvector{wild()});
    CHECK(is_a<function>(held));
    CHECK(held.subs(wild() == 0.1, subs_options::no_pattern).is_equal(numeric(1, 10)));
}

TEST_CASE("exact_decimals refuses what has no exact value") {
    check_refusal<std::invalid_argument>("exact_decimals(1/(x^0.1-x^(1/10)))", {"pole"});
    check_refusal<std::invalid_argument>("exact_decimals(tan(0.5*Pi))", {"pole"});
    check_refusal<std::length_error>("exact_decimals(1.0E100000000)", {"limit"});
}
