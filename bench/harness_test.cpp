// The benchmark's verdicts mean something only if its checks can fail.
#include "helpers/catch.h"

#include "peers/answers.h"
#include "peers/contestants.h"

#include <csignal>

using namespace bench;
using GiNaC::ex;
using GiNaC::pow;

namespace {

planted_input plant_named(const std::string& name, std::uint64_t seed = 1) {
    return plant(select_workloads(named_workloads(), {name}).front(), seed);
}

template <class Compute>
outcome outcome_of(Compute compute, double limit = 60) {
    return measure("test", make_trial(compute, [](int n) { return n == 1; }), 1e-3, limit).result;
}

} // namespace

TEST_CASE("only the planted decomposition passes the check") {
    const planted_input input = plant_named(GENERATE("tiny-10", "small-3", "field-mixed-100"));
    const auto P = [&](long k) { return to_ex(input.factors.at(k), input.generators); };
    ex right = 1;
    for (const auto& entry : input.factors)
        right *= pow(P(entry.first), entry.first);

    CHECK(is_decomposition(right, input));
    CHECK_FALSE(is_decomposition(-right, input));
    CHECK_FALSE(is_decomposition(input.f, input));
    CHECK_FALSE(is_decomposition(right / P(1), input));
    CHECK_FALSE(is_decomposition(right / P(1) * (P(1) + 1), input));
    CHECK_FALSE(is_decomposition(right / pow(P(2), 2) * pow(P(2), 2).expand(), input));
    CHECK_FALSE(is_decomposition(right * pow(input.generators[0], 9), input));
}

TEST_CASE("only M_f passes the check") {
    const planted_input input = plant_named("tiny-10");
    const ex& x = input.generators[0];
    const auto passes = [&](const ex& candidate) {
        return is_rootmult_poly(to_rational_poly(candidate.expand(), x), input);
    };
    const ex M_f = ginac_sqfree::rootmult_poly(input.f, x);
    CHECK(passes(M_f));
    CHECK_FALSE(passes(M_f + 1));
    CHECK_FALSE(passes(M_f + input.f));
}

TEST_CASE("the seed decides the input") {
    const planted_input first = plant_named("small-3", 7);
    CHECK(fmpz_mpoly_equal(first.product, plant_named("small-3", 7).product, first.product.ring()));
    CHECK_FALSE(
        fmpz_mpoly_equal(first.product, plant_named("small-3", 8).product, first.product.ring()));
}

TEST_CASE("each way to fail has its own outcome") {
    CHECK(outcome_of([] { return 1; }) == outcome::right);
    CHECK(outcome_of([] { return 2; }) == outcome::wrong);
    CHECK(outcome_of([]() -> int { throw std::runtime_error("planned"); }) == outcome::threw);
    CHECK(outcome_of([] { return std::raise(SIGKILL); }) == outcome::crashed);
    const auto never_ends = [] {
        while (cpu_seconds() >= 0) {
        }
        return 1;
    };
    CHECK(outcome_of(never_ends, 0.01) == outcome::too_slow);
}
