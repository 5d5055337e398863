// The reader's table: which plan follows an obstacle.
#include "expr/read/plan.h"
#include "helpers/expect.h"
#include "support/limits.h"

using namespace ginac_sqfree;
using namespace ginac_sqfree::expr;
using namespace sqfree_test;

namespace {

using Is = Obstacle::Kind;
using Tolerance = Plan::Tolerance;

Request request_for(StandIns allowed, const char* text = "x+sqrt(1+a)") {
    return {{parse(text)}, GiNaC::lst{}, allowed};
}

Obstacle obstacle_of(Is kind, const char* message = "now") {
    return {kind, std::make_exception_ptr(InputError(message)), {parse("1+a")}};
}

/// The tolerance of the next plan, as a number, or the message of the refusal.
std::string outcome(StandIns allowed, Tolerance tolerance, Is kind) try {
    const Plan plan{tolerance, {}, {}, std::make_exception_ptr(InputError("first"))};
    return std::to_string(
        static_cast<int>(next_plan(request_for(allowed), plan, obstacle_of(kind)).tolerance));
} catch (const InputError& error) {
    return error.what();
}

} // namespace

TEST_CASE("plain input is read by the first plan") {
    for (const char* text : {"x^2-y", "1/(x+I)+sqrt(2)", "sin(x)^2+cos(x)^2", "x-sqrt(1+a)"}) {
        Reading reading;
        CHECK_FALSE(attempt(request_for(StandIns::in_unit, text), {}, reading));
        CHECK(reading.values.size() == 1);
    }
}

TEST_CASE("each obstacle leads to more stand-ins or to the right refusal") {
    const auto [allowed, kind, from_strict, from_doubtful] =
        GENERATE(table<StandIns, Is, std::string, std::string>(
            {{StandIns::in_unit, Is::refusal, "1", "first"},
             {StandIns::in_unit, Is::dependent_root, "1", "first"},
             {StandIns::in_unit, Is::doubtful_cancelling, "now", "first"},
             {StandIns::in_unit, Is::limit, "now", "first"},
             {StandIns::in_unit, Is::hidden_zero, "now", "now"},
             {StandIns::anywhere, Is::refusal, "1", "2"},
             {StandIns::anywhere, Is::dependent_root, "0", "2"},
             {StandIns::anywhere, Is::doubtful_cancelling, "now", "2"},
             {StandIns::anywhere, Is::limit, "2", "2"},
             {StandIns::anywhere, Is::hidden_zero, "now", "now"}}));
    CHECK(outcome(allowed, Tolerance::listed_roots, kind) == from_strict);
    CHECK(outcome(allowed, Tolerance::doubtful_atoms, kind) == from_doubtful);
    CHECK(outcome(allowed, Tolerance::all_atoms, kind) == "now");
    CHECK(outcome(StandIns::nowhere, Tolerance::listed_roots, kind) == "now");
}

TEST_CASE("a plan keeps what it has learnt until its stand-ins change") {
    const Request request = request_for(StandIns::anywhere);
    Plan plan = next_plan(request, {}, {Is::missing_root_of_unity, {}, {}, 3});
    plan = next_plan(request, plan, {Is::missing_root_of_unity, {}, {}, 5, true});
    plan = next_plan(request, plan, obstacle_of(Is::costly_identities));
    CHECK(
        (plan.roots_of_unity[0] == 3 && plan.roots_of_unity[1] == 5 && plan.given_up.size() == 1));
    plan = next_plan(request, plan, obstacle_of(Is::dependent_root));
    CHECK((plan.roots_of_unity[0] == 1 && plan.given_up.empty() && plan.exceptions.size() == 1));
    // The same root again shows that standing in alone was not enough.
    CHECK(next_plan(request, plan, obstacle_of(Is::dependent_root)).tolerance ==
          Tolerance::doubtful_atoms);
}

TEST_CASE("a lone symbol becomes the variable once") {
    Request request = request_for(StandIns::in_numerator, "sin(x)/x");
    request.wants_one_variable = true;
    const Plan plan = next_plan(request, {}, {Is::several_variables, {}, {parse("x")}});
    CHECK(plan.variable.value().is_equal(parse("x")));
    CHECK_THROWS_AS(next_plan(request, plan, obstacle_of(Is::hidden_zero)), InputError);
}

TEST_CASE("any number of inputs and adjoined numbers share one ring") {
    const Reading reading = read({{parse("x+sqrt(2)"), parse("y"), parse("0")},
                                  parse("y"),
                                  StandIns::in_unit,
                                  GiNaC::exvector{parse("sqrt(1+sqrt(3))")}});
    CHECK(reading.values.size() == 3);
    CHECK(reading.values[2].is_zero());
    CHECK(reading.generators.ring.field.degree() == 8);
}
