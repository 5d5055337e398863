// Sparse polynomials against GiNaC's own expansion.
#include "gcd/divide.h"
#include "helpers/convert.h"
#include "helpers/draw_polynomial.h"
#include "helpers/expect.h"
#include "modular/normalise.h"
#include "poly/divide.h"
#include "poly/monomials.h"
#include "poly/multiply.h"
#include "poly/multiply_words.h"
#include "poly/product.h"
#include "poly/termwise.h"

using namespace ginac_sqfree;
using namespace sqfree_test;
using poly::Polynomial;

namespace {

/// Sparse and dense operands, with coefficients on both sides of one and two words.
void for_each_pair(const std::function<void(const TestRing&, const ex&, const ex&)>& body) {
    struct Shape {
        int variables, degree, draws;
    };
    Draw draw(1);
    for (const Shape shape : {Shape{1, 1, 0}, {1, 70, 200}, {2, 7, 80}, {3, 300, 6}, {40, 9, 12}})
        for (const int bits : {1, 30, 60, 62, 64, 127, 500})
            for (const bool gaussian : {false, true}) {
                CAPTURE(shape.variables, shape.degree, bits, gaussian);
                const TestRing in(numbered_symbols(shape.variables), gaussian);
                const auto operand = [&] {
                    const ex real =
                        draw_polynomial(draw, in.variables, shape.degree, shape.draws, bits);
                    return real + GiNaC::I * draw_polynomial(draw, in.variables, 2, 2, bits) *
                                      (gaussian ? 1 : 0);
                };
                const ex a = operand().expand();
                body(in, a, operand().expand());
            }
}

} // namespace

TEST_CASE("sums, products and derivatives agree with GiNaC") {
    for_each_pair([](const TestRing& in, const ex& a, const ex& b) {
        const ex product = (a * b).expand();
        check_value(in.written(poly::multiply(in.ring, in(a), in(b))), product);
        check_value(in.written(poly::difference(in(a), in(b))), a - b);
        check_value(in.written(poly::derivative(in(a), 0)),
                    a.diff(GiNaC::ex_to<GiNaC::symbol>(in.variables[0])));
        CHECK(poly::difference(in(a), in(a)).is_zero());
    });
}

TEST_CASE("a chain of products on words equals its expansion and nothing near it") {
    for_each_pair([](const TestRing& in, const ex& a, const ex& b) {
        if (!in.ring.field.is_rational() || a.nops() > 14)
            return;
        const ex product = (a * b * b).expand();
        const poly::Packing packing(in.ring, poly::degrees(in.ring, in(product)));
        poly::WordProduct chain(packing, in(a));
        chain.multiply_by(in(b), 1);
        chain.multiply_by(in(b), 1000);
        check_value(in.written(chain.polynomial()), product);
        CHECK(chain.equals(in(product)));
        CHECK_FALSE(chain.equals(in(product - product.op(0))));
        for (const int bits : {0, 64, 128, 256, 4096})
            CHECK_FALSE(chain.equals(in(product + GiNaC::pow(2, bits) * in.variables[0])));
    });
}

TEST_CASE("a product by one factor after another is the product") {
    const TestRing in(numbered_symbols(3));
    Draw draw(3);
    for (const int bits : {2, 40, 100}) {
        std::vector<poly::Shared> factors;
        Polynomial b(1);
        for (int i = 0; i < 12; ++i) {
            ex linear = draw_integer(draw, bits);
            for (const ex& variable : in.variables)
                linear += draw_integer(draw, bits) * GiNaC::pow(variable, 5);
            b = poly::multiply(in.ring, b, *factors.emplace_back(poly::share(in(linear))));
        }
        for (const Polynomial& a : {b, in(draw_polynomial(draw, in.variables, 90, 20, bits))})
            CHECK(poly::difference(poly::multiply(in.ring, a, b, factors),
                                   poly::multiply(in.ring, a, b))
                      .is_zero());
    }
}

TEST_CASE("products whose coefficients all pile up do not overflow") {
    const TestRing in({parse("x")});
    for (const int terms : {2, 4, 16, 64})
        for (int bits = 56; bits <= 66; ++bits) {
            CAPTURE(terms, bits);
            ex a = 0;
            for (int i = 0; i < terms; ++i)
                a -= GiNaC::pow(2, bits) * GiNaC::pow(in.variables[0], i);
            check_value(in.written(poly::multiply(in.ring, in(a), in(a))), a * a);
            check_value(in.written(poly::multiply(in.ring, in(a), in(-a))), -a * a);
        }
}

TEST_CASE("dense products over a number field agree with GiNaC") {
    const TestRing in({parse("x")}, true);
    Draw draw(2);
    for (const int bits : {1, 62, 200}) {
        const auto operand = [&] {
            const ex real = draw_polynomial(draw, in.variables, 60, 150, bits);
            return (real + GiNaC::I * draw_polynomial(draw, in.variables, 50, 150, bits)).expand();
        };
        const ex a = operand();
        const ex b = operand();
        const double pairs = approx(in(a).size() * in(b).size());
        REQUIRE(poly::product_cost(in.ring, in(a), in(b)) <
                pairs * poly::integer_product_cost(0, 0));
        check_value(in.written(poly::multiply(in.ring, in(a), in(b))), a * b);
        // The imaginary parts cancel.
        const ex x = in.variables[0];
        const ex mirrored = a.conjugate().subs(x.conjugate() == x);
        check_value(in.written(poly::multiply(in.ring, in(a), in(mirrored))), a * mirrored);
    }
}

TEST_CASE("exact division finds the cofactor and notices any remainder") {
    for_each_pair([](const TestRing& in, const ex& a, const ex& b) {
        const Polynomial divisor = modular::normalised(in.ring, in(b));
        const ex product = (a * in.written(divisor)).expand();
        const std::optional<poly::Quotient> found = poly::divide(in.ring, in(product), divisor);
        REQUIRE(found);
        check_value(in.written(found->numerator) / GiNaC::numeric(found->denominator), a);
        for (const int degree : {0, 1, product.degree(in.variables[0]) + 1})
            CHECK_FALSE(
                poly::divide(in.ring, in(product + GiNaC::pow(in.variables[0], degree)), divisor));
    });
}

TEST_CASE("a quotient may have far wider coefficients than the dividend") {
    for (const bool gaussian : {false, true})
        for (const char* base : {"x", "x*y^3", "x^2*y^1000"})
            for (const int n : {7, 12, 25, 40})
                for (const int bits : {0, 50, 600, 800}) {
                    CAPTURE(gaussian, base, n, bits);
                    const TestRing in({parse("x"), parse("y")}, gaussian);
                    const ex t = parse(base);
                    const ex scale = GiNaC::pow(2, bits) + (gaussian ? GiNaC::I : 0);
                    const ex a = (scale * GiNaC::pow(GiNaC::pow(t, 16) - 1, n)).expand();
                    const ex b = GiNaC::pow(t - 1, n).expand();
                    const std::optional<poly::Quotient> found = poly::divide(in.ring, in(a), in(b));
                    REQUIRE(found);
                    CHECK(poly::are_equal(poly::multiply(in.ring, found->numerator, in(b)), in(a)));
                    CHECK_FALSE(poly::divide(in.ring, in(a + GiNaC::pow(2, 64) * t), in(b)));
                }
}

TEST_CASE("a dividend may have a few coefficients far wider than the others") {
    const TestRing in({parse("x"), parse("y")});
    const Polynomial b = in(parse("x^50*y-3*y^70+5"));
    for (const int bits : {60, 61, 62, 63, 124, 125, 126, 127, 190, 700, 5000}) {
        CAPTURE(bits);
        const Polynomial q =
            in((parse("(x^50-y^70+1)^9") - GiNaC::pow(2, bits) * parse("x^100*y")).expand());
        const std::optional<poly::Quotient> found =
            poly::divide(in.ring, poly::multiply(in.ring, q, b), b);
        REQUIRE(found);
        CHECK(poly::are_equal(found->numerator, q));
    }
}

TEST_CASE("a long division that would not come out is no reason to refuse") {
    const TestRing in({parse("x"), parse("y")});
    const Polynomial a = in(parse("(x^8000-1)*(y^8000-1)+1"));
    const modular::Weights weights{1, 1};
    CHECK_FALSE(gcd::divide_within_limit(in.ring, a, in(parse("(x-1)*(y-1)")), &weights));
}

TEST_CASE("powers agree with GiNaC") {
    const TestRing in({parse("x"), parse("y")}, true);
    for (const char* base : {"-3", "x*y^2", "x-y", "x^2+I*y+1", "2^70*x^5-x*y+y^9-7"})
        for (const unsigned exponent : {0U, 1U, 2U, 3U, 8U, 13U})
            check_value(in.written(poly::power(in.ring, in(parse(base)), exponent)),
                        GiNaC::pow(parse(base), exponent));
}
