// Inputs built against the fixed primes and the predictable points, so that the first images lie.
#include "helpers/convert.h"
#include "helpers/expect.h"
#include "modular/images/variable_images.h"
#include "modular/interpolation/support.h"
#include "modular/lifting.h"
#include "sqfree/steps_modular.h"

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

namespace {

/// The product of the primes at these positions in the sequence.
ex primes_at(const std::vector<int>& positions) {
    zp::PrimeStream stream;
    ex product = 1;
    for (int position = 0; position <= positions.back(); ++position) {
        const numeric p(stream.next().p);
        if (std::count(positions.begin(), positions.end(), position) > 0)
            product *= p;
    }
    return product;
}

const std::vector<std::vector<int>> bad_positions{
    {0}, {1}, {0, 1}, {0, 2}, {1, 2, 3}, {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11}};

/// In the texts, N stands for each product of early primes in turn.
void check_against_primes(const std::string& f, const std::string& expected) {
    for (const std::vector<int>& positions : bad_positions) {
        CAPTURE(f, positions);
        const ex N = parse("N") == primes_at(positions);
        for (const formula method : both_formulas)
            check_list(parse(f).subs(N).expand(), lst{}, parse(expected).subs(N), method);
    }
}

/// Replays the start of sqfree::decompose.
struct FirstImage {
    FirstImage(const TestRing& in, const ex& f) {
        const poly::Polynomial polynomial = in(f);
        Random random;
        const modular::Inputs inputs(in.ring, {&polynomial}, random);
        zp::PrimeStream primes = modular::SplitPrime::stream_for(in.ring.field);
        const modular::SplitPrime prime(in.ring.field, primes);
        const modular::ImageSource source(inputs, prime, random);
        for (const zp::Residue coordinate : source.start())
            point.push_back(numeric(coordinate));
        try {
            for (const zp::Part& part : sqfree::decompose(prime.field, source.first(0)[0]))
                radical_degree += zp::degree(part.P_k);
        } catch (const modular::Unlucky&) {
            loses_degree = true;
        }
    }

    exvector point;
    std::size_t radical_degree = 0;
    bool loses_degree = false;
};

/// Runs the lifting up to its first guess, and watches the radicals of its images.
bool lifting_meets_smaller_radical(const TestRing& in, const ex& f) {
    struct Watcher final : modular::Goal {
        zp::Parts split(const zp::Field& field, modular::ImageSet images,
                        const modular::Shape* expected) const override {
            zp::Parts parts = sqfree::decompose(field, images[0]);
            has_met |=
                expected != nullptr && modular::Shape(parts).total_degree < expected->total_degree;
            return parts;
        }
        bool is_luckier(const modular::Shape& shape, const modular::Shape& other) const override {
            return shape.total_degree > other.total_degree;
        }
        bool is_settled_by(const modular::Shape& /*shape*/) override { return false; }
        modular::Need need(const modular::Shape& /*shape*/) const override {
            return modular::Need::all;
        }
        bool accept(const modular::Shape& /*shape*/, modular::Candidates /*all*/) override {
            return true;
        }
        mutable bool has_met = false;
    } watcher;
    const poly::Polynomial polynomial = in(f);
    Random random;
    modular::lift(modular::Inputs(in.ring, {&polynomial}, random), watcher, random);
    return watcher.has_met;
}

} // namespace

TEST_CASE("the primes that these tests aim at are those that the lifting takes") {
    const TestRing in({parse("x")});
    const ex N = parse("N") == primes_at({0});
    CHECK(FirstImage(in, parse("(x+1)*(x+1+N)").subs(N)).radical_degree == 1);
    CHECK(FirstImage(in, parse("(x+1)*(x+2+N)").subs(N)).radical_degree == 2);
    CHECK(FirstImage(in, parse("(N*x+1)^2").subs(N)).loses_degree);
}

TEST_CASE("primes that merge roots are passed over") {
    check_against_primes("(x+1)*(x+1+N)^2", "{1,{{x+1,1},{x+1+N,2}}}");
    check_against_primes("(x^2+N)^2*(x+1)^4", "{1,{{x^2+N,2},{x+1,4}}}");
    check_against_primes("(x+1)*(x+1+N)*(x+5)^2", "{1,{{(x+1)*(x+1+N),1},{x+5,2}}}");
    check_against_primes("(x^19+x+1)*(x+2)*(x+2+N)^2", "{1,{{(x^19+x+1)*(x+2),1},{x+2+N,2}}}");
    check_against_primes("(x+y+1)*(x+y+1+N)^2", "{1,{{x+y+1,1},{x+y+1+N,2}}}");
    check_against_primes("(x+I)^3*(x+I+N)^2", "{1,{{x+I+N,2},{x+I,3}}}");
}

TEST_CASE("primes that divide the leading coefficient or hide a term are passed over") {
    check_against_primes("(N*x+1)^2*(x+3)", "{1,{{x+3,1},{N*x+1,2}}}");
    check_against_primes("(N*x^2+1)*(x+3)^2", "{1,{{N*x^2+1,1},{x+3,2}}}");
    check_against_primes("(N*x^2*y+x+y)^2*(x+3)", "{1,{{x+3,1},{N*x^2*y+x+y,2}}}");
    check_against_primes("(x^2+N*x+1)^2*(x+3)", "{1,{{x+3,1},{x^2+N*x+1,2}}}");
    check_against_primes("(x^3+N*x*y+y+1)^2*(x+y)^3", "{1,{{x^3+N*x*y+y+1,2},{x+y,3}}}");
    check_against_primes("(x^2+N*y+x)^2*(x+N*z+1)", "{1,{{x+N*z+1,1},{x^2+N*y+x,2}}}");
    check_against_primes("(x^2+N*I*x+2)^2", "{1,{{x^2+N*I*x+2,2}}}");
}

TEST_CASE("a power modulo the first primes only is square-free") {
    for (const std::string f : {"(x+1)^2+N", "(x^2+x+3)^5+N*x^4", "(x+y+1)^3+N*y", "(x+I)^4+N*I",
                                "x^6*y^6+N*2^500*(x+y+1)"})
        check_against_primes(f, "{1,{{" + f + ",1}}}");
    check_against_primes("((x+1)^3+N)^2", "{1,{{(x+1)^3+N,2}}}");
}

TEST_CASE("top terms that look like those of a power do not decide") {
    check_against_primes("(x^3+x+1+N)^5*(x^3+x+1)^6", "{1,{{x^3+x+1+N,5},{x^3+x+1,6}}}");
    check_against_primes("((x^2+y*x+3)^6+N)^4", "{1,{{(x^2+y*x+3)^6+N,4}}}");
    check_against_primes("((x+y+1)^3*(x-y)^7+N*y)^2", "{1,{{(x+y+1)^3*(x-y)^7+N*y,2}}}");
    check_against_primes("(x+y+1)^5*(x+y+1+N*x)^5", "{1,{{(x+y+1)*(x+y+1+N*x),5}}}");
}

TEST_CASE("M_f is right where primes divide its denominator or the leading coefficient") {
    const ex x = parse("x");
    for (const std::vector<int>& positions : bad_positions)
        for (const formula method : both_formulas) {
            const ex N = primes_at(positions);
            check_value(rootmult_poly(expand((x + 1) * pow(x + 1 + N, 2)), method),
                        1 - (x + 1) / N);
            check_value(rootmult_poly(expand(x * pow(N * x - 1, 3)), method), 1 + 2 * N * x);
        }
}

TEST_CASE("a power that is off in one low or middle coefficient is square-free") {
    const ex x = parse("x");
    for (const char* text : {"(x^2+3*x+5)^40", "(x+2)^300", "(x^9-x+7)^2*(x^3+5)^20",
                             "(x^2+y*x+y+3)^12", "(x^2+I*x+3)^15"}) {
        const ex power = expanded(text);
        for (const int degree : {0, 1, power.degree(x) / 3, power.degree(x) / 2})
            for (const ex& error : {ex(1), primes_at({0}), primes_at({0, 1, 2})}) {
                CAPTURE(text, degree, error);
                // A repeated factor of power + c x^d divides x power' - d power too, and so for all
                // but finitely many c there is none.
                const ex f = power + error * pow(x, degree);
                check_square_free(f);
            }
    }
}

TEST_CASE("an evaluation point that merges factors is passed over") {
    const ex x = parse("x");
    const ex y = parse("y");
    const ex z = parse("z");
    const TestRing in({x, y, z});
    // All these inputs are graded by total degree, so they share the point.
    const exvector point = FirstImage(in, pow(x, 2) + y + z + 1).point;
    const ex vanishing = point[2] * y - point[1] * z;
    const ex base = pow(x, 2) + y + 1;
    const ex twin = base + vanishing;

    const auto check = [&](const ex& factors, std::size_t radical_degree) {
        const ex f = product_of(factors);
        CAPTURE(f);
        const FirstImage image(in, f);
        REQUIRE_FALSE(image.loses_degree);
        REQUIRE(image.radical_degree < radical_degree);
        for (const formula method : both_formulas)
            check_list(f.expand(), lst{}, lst{1, factors}, method);
    };
    check(lst{lst{base, 1}, lst{twin, 2}}, 4);
    check(lst{lst{twin, 2}, lst{base, 3}}, 4);
    check(lst{ex(lst{base * twin, 1})}, 4);
    check(lst{ex(lst{pow(x + 1, 2) + vanishing, 1})}, 2);
    check(lst{lst{pow(x + 1, 2) + vanishing, 2}, lst{base, 4}}, 4);
}

TEST_CASE("an evaluation point that hides a coefficient is passed over") {
    const TestRing in({parse("x"), parse("y"), parse("z")});
    const exvector point = FirstImage(in, parse("x^3+y+z+1")).point;
    const ex base = parse("x^3+1") + point[2] * parse("y") - point[1] * parse("z");
    const ex f = expand(pow(base, 2) * parse("x^2+y"));
    REQUIRE(FirstImage(in, f).point[2].is_equal(point[2]));
    check_list(f, lst{}, lst{1, lst{lst{parse("x^2+y"), 1}, lst{base, 2}}}, formula::B);
}

TEST_CASE("a later evaluation point that merges factors is passed over") {
    // With so many variables the points are the powers of the first.
    const exvector v = numbered_symbols(16);
    const TestRing in(v);
    const ex base = pow(v[0], 2) + add(exvector(v.begin() + 1, v.end())) + 1;
    const exvector point = FirstImage(in, base).point;
    for (const int power : {2, 3}) {
        const ex twin = base + pow(point[2], power) * v[1] - pow(point[1], power) * v[2];
        const ex f = expand(base * pow(twin, 2));
        REQUIRE(FirstImage(in, f).radical_degree == 4);
        REQUIRE(lifting_meets_smaller_radical(in, f));
        check_list(f, lst{}, lst{1, lst{lst{base, 1}, lst{twin, 2}}}, formula::B);
    }
}

TEST_CASE("factors that only seem to share a divisor stay apart") {
    const ex x = parse("x");
    const ex y = parse("y");
    const TestRing in({x, y});
    const ex N = primes_at({0});
    const ex a = x * y + x + 1;
    Random random;
    zp::PrimeStream primes;
    const modular::ImagePoint point(in.ring, primes, random);
    const auto seems_to_overlap = [&](const ex& b) {
        return point.may_overlap(point.images_of(in(a)).value(), point.images_of(in(b)).value());
    };
    REQUIRE_FALSE(seems_to_overlap(a + 1));
    REQUIRE(seems_to_overlap(a + N));
    check_list(a * pow(a + N, 2), lst{}, lst{1, lst{lst{a, 1}, lst{a + N, 2}}}, formula::B);
    // Here the first prime would hide a divisor that is shared.
    check_list(expand((N * x + 1) * (x + 2)) * expand((N * x + 1) * (x + 3)), lst{},
               lst{1, lst{lst{(x + 2) * (x + 3), 1}, lst{N * x + 1, 2}}}, formula::B);
}
