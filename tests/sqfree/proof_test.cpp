// The proof accepts the true factors and nothing near them.
#include "sqfree/proof/proof.h"

#include "helpers/convert.h"
#include "helpers/expect.h"
#include "helpers/kernels.h"
#include "modular/images/split_prime.h"
#include "poly/monomials.h"

using namespace ginac_sqfree;
using namespace sqfree_test;
using GiNaC::numeric;
using sqfree::ProofMethod;

namespace {

using Claim = std::vector<std::pair<ex, zp::Multiplicity>>;

ex product_of(const Claim& claim) {
    ex product = 1;
    for (const auto& [base, k] : claim)
        product *= GiNaC::pow(base, k);
    return product.expand();
}

void check_verdict(const TestRing& in, const ex& f, const Claim& claim, bool verdict) {
    sqfree::Pieces pieces;
    for (const auto& [base, k] : claim)
        pieces.push_back({poly::share(in(base)), k});
    const poly::Polynomial polynomial = in(f);
    for (const ProofMethod method :
         {ProofMethod::modular, ProofMethod::expansion, ProofMethod::automatic}) {
        CAPTURE(method);
        CHECK(sqfree::multiplies_back(in.ring, polynomial, poly::degrees(in.ring, polynomial),
                                      modular::DigitTable(polynomial), pieces, method) == verdict);
    }
}

/// The proof's own primes: an error that they divide is invisible until it takes one more.
ex product_of_first_primes(const TestRing& in, int count) {
    zp::PrimeStream stream = modular::SplitPrime::stream_for(in.ring.field);
    ex product = 1;
    for (; count > 0; --count)
        product *= numeric(modular::SplitPrime(in.ring.field, stream).field.p);
    return product;
}

void check_proof_bites(const TestRing& in, const ex& unit, const Claim& truth) {
    const ex f = (unit * product_of(truth)).expand();
    const ex& x = in.variables[0];
    CAPTURE(f);
    check_verdict(in, f, truth, true);

    GiNaC::exvector errors{1, -1, GiNaC::pow(2, 64), GiNaC::pow(2, 128)};
    for (const int primes : {1, 2, 3, 9})
        errors.push_back(product_of_first_primes(in, primes));
    if (!in.ring.field.is_rational())
        errors.push_back(GiNaC::I);
    for (const ex& error : errors) {
        CAPTURE(error);
        for (const int degree : {0, 1, f.degree(x) / 2, f.degree(x), f.degree(x) + 1})
            check_verdict(in, f + error * GiNaC::pow(x, degree), truth, false);
        for (std::size_t i = 0; i < truth.size(); ++i) {
            Claim wrong = truth;
            wrong[i].first += error * x;
            check_verdict(in, f, wrong, false);
        }
    }

    Claim wrong = truth;
    ++wrong.back().second;
    check_verdict(in, f, wrong, false);
    if (truth.size() > 1) {
        wrong = truth;
        std::swap(wrong[0].first, wrong[1].first);
        check_verdict(in, f, wrong, false);
        check_verdict(in, f, {truth.begin() + 1, truth.end()}, false);
    }
}

} // namespace

TEST_CASE("each method of proof refutes wrong candidates") {
    const ex x = parse("x");
    const ex y = parse("y");
    for_each_kernel([&] {
        check_proof_bites(TestRing({x}), 1, {{parse("x^2+x+1"), 7}});
        check_proof_bites(TestRing({x}), -6,
                          {{parse("3*x^2-5"), 1}, {parse("x^2+2^80*x+1"), 2}, {parse("x^3+1"), 5}});
        check_proof_bites(TestRing({x, y}), 2, {{parse("x^2+y"), 1}, {parse("x^2*y-y^2+1"), 3}});
        check_proof_bites(TestRing({x, y}, true), parse("2+I"),
                          {{parse("2*x^2+1+I"), 2}, {parse("x^2+I*y+1"), 3}});
    });
}

TEST_CASE("the proof is not fooled by monomials that coincide under a substitution") {
    const TestRing in({parse("x"), parse("y")});
    // Modulo x^64 - 1, which a transform of the least length works with, the sides are equal.
    check_verdict(in, parse("(x^33+1)^2+x^65-x"), {{parse("x^33+1"), 2}}, false);
    // These agree for y = x^2 and for x = y^2.
    check_verdict(in, parse("(x^2*y^2+1)^2+(y-x^2)*(x-y^2)"), {{parse("x^2*y^2+1"), 2}}, false);
}
