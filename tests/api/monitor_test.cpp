// Progress reports and cancellation.
#include "helpers/draw_polynomial.h"
#include "helpers/expect.h"

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;
using event = sqfree_progress::event;

namespace {

/// A call that is long enough to report many times.
struct LongCall {
    std::string function;
    std::function<ex()> run;
};

std::vector<LongCall> long_calls() {
    Draw draw(1);
    const exvector x{parse("x")};
    const auto product = [&](const exvector& variables, int degree, int draws, int bits) {
        const ex simple = draw_polynomial(draw, variables, degree, draws, bits);
        return (simple * pow(draw_polynomial(draw, variables, degree, draws, bits), 2)).expand();
    };
    const ex wide = product(x, 20, 50, 6000);
    const ex sparse = product(numbered_symbols(10), 7, 25, 100);
    const ex algebraic = expanded("(x^3+sqrt(2)*x+3^(1/3)+I*y)^9*(x+y+sqrt(5))");
    const ex moderate = product(x, 15, 40, 40);
    const ex longer = product(x, 60, 200, 60);
    const ex low_and_wide = product(x, 1, 0, 60'000);
    const ex parametric = parse("(x^12+a*x^7+b*x^5+3)*(x^6+c*x^4+5*x+a)^2");
    const ex two_factors = expanded("(x^150+3*x^7-x+11)*(x^140-5*x^3+7)");
    const ex in_several = expanded("((1+x+y+z)^7+x)*((1+x+y+z)^7+y)");
    return {
        {"poly_factor", [=] { return poly_factor(two_factors); }},
        {"poly_factor", [=] { return poly_factor(in_several); }},
        {"poly_roots", [=] { return poly_roots(parse("x^80-x-1")).back().value; }},
        {"poly_parfrac", [=] { return poly_parfrac(1 / two_factors); }},
        {"sqfree_gs", [=] { return sqfree_gs(wide); }},
        {"sqfree_list", [=] { return as_list(sqfree_list(sparse)); }},
        {"sqfree_part", [=] { return sqfree_part(algebraic); }},
        {"sqfree_gs", [=] { return sqfree_gs(moderate, formula::A); }},
        {"sqfree_gs", [=] { return sqfree_gs(low_and_wide); }},
        {"rootmult_poly", [=] { return rootmult_poly(longer); }},
        {"rootmult_poly", [=] { return rootmult_poly(parametric, x[0]); }},
        {"poly_gcd", [=] { return poly_gcd(wide, wide.diff(ex_to<symbol>(x[0]))); }},
        {"poly_normal",
         [=] { return poly_normal(1 / sparse + 1 / (sparse * numbered_symbols(1)[0]).expand()); }},
        {"sqfree_parfrac", [=] { return sqfree_parfrac(1 / longer); }},
        {"sqfree_root", [=] { return sqfree_root(wide).inside; }}};
}

} // namespace

TEST_CASE("a monitor sees one start, progress and one end") {
    for (const LongCall& call : long_calls()) {
        CAPTURE(call.function);
        std::vector<event> events;
        const sqfree_monitor monitor([&](const sqfree_progress& progress) {
            CHECK(progress.function == call.function);
            CHECK(progress.stage != std::string());
            events.push_back(progress.what);
            return progress.what != event::finished; // This answer is ignored.
        });
        call.run();
        REQUIRE(events.size() > 2);
        std::vector<event> expected(events.size(), event::running);
        expected.front() = event::started;
        expected.back() = event::finished;
        CHECK(events == expected);
    }
}

TEST_CASE("a call cancelled early or late ends there and leaves the next call right") {
    for (const LongCall& call : long_calls()) {
        int reports = 0;
        int cancel_at = -1;
        int ends = 0;
        const sqfree_monitor monitor([&](const sqfree_progress& progress) {
            if (progress.what != event::finished)
                return reports++ != cancel_at;
            ++ends;
            return true;
        });
        const ex expected = call.run();
        // The first call also fills the table of primes, and so reports more often.
        reports = 0;
        call.run();
        const int all_reports = reports;
        for (int at = 0; at < all_reports; at += 1 + all_reports / 8) {
            CAPTURE(call.function, at, all_reports);
            reports = ends = 0;
            cancel_at = at;
            check_refusal<sqfree_cancelled>(call.function, call.run, {"cancelled"});
            CHECK(reports == at + 1);
            CHECK(ends == 1);
            cancel_at = -1;
            CHECK(call.run().is_equal(expected));
        }
    }
}

TEST_CASE("a refused call and a call through the parser are reported too") {
    std::vector<std::string> ended;
    const sqfree_monitor monitor([&](const sqfree_progress& progress) {
        if (progress.what == event::finished)
            ended.emplace_back(progress.function);
        return true;
    });
    CHECK_THROWS_AS(is_sqfree(parse("x+1.0/3")), std::invalid_argument);
    parse("sqfree_steps(x^2)");
    CHECK(ended == std::vector<std::string>{"is_sqfree", "sqfree_steps"});
}

TEST_CASE("only the newest monitor is asked") {
    const ex f = parse("x^2");
    {
        const sqfree_monitor refusing([](const sqfree_progress&) { return false; });
        {
            const sqfree_monitor allowing([](const sqfree_progress&) { return true; });
            CHECK_FALSE(is_sqfree(f));
        }
        {
            const sqfree_monitor empty(nullptr);
            CHECK_FALSE(is_sqfree(f));
        }
        CHECK_THROWS_AS(is_sqfree(f), sqfree_cancelled);
    }
    CHECK_FALSE(is_sqfree(f));
}

TEST_CASE("a callback may call the library, and may throw") {
    const LongCall call = long_calls().back();
    const ex expected = call.run();
    {
        const sqfree_monitor monitor([](const sqfree_progress& progress) {
            CHECK(progress.function == std::string("sqfree_root"));
            CHECK_FALSE(is_sqfree(parse("x^2+2*x*y+y^2")));
            return true;
        });
        CHECK(call.run().is_equal(expected));
    }
    for (const event when : {event::started, event::running}) {
        struct Own {};
        const sqfree_monitor monitor([&](const sqfree_progress& progress) {
            return progress.what != when || (throw Own{}, false);
        });
        CHECK_THROWS_AS(call.run(), Own);
    }
    CHECK(call.run().is_equal(expected));
}
