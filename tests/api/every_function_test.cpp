// What holds for each registered function.
#include "helpers/draw_polynomial.h"
#include "helpers/every_function.h"
#include "helpers/expect.h"

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

TEST_CASE("every function reads short decimals, and all but one refuse a rounded float") {
    for (const Registered& function : registered_functions()) {
        CAPTURE(function.name);
        const auto of = [&](const char* f) {
            return call(function, pow(parse(f), wants_poles(function) ? -1 : 1), parse("x+1/10"));
        };
        const ex found = of("x^2+2*0.1*x+0.1^2");
        CHECK(found.is_equal(of("x^2+x/5+1/100")));
        for (auto part = found.preorder_begin(); part != found.preorder_end(); ++part)
            CHECK((!is_a<numeric>(*part) || part->info(info_flags::crational)));
        if (function.name != "exact_decimals")
            check_refusal<std::invalid_argument>(
                function.name, [&] { of("x^2+x+1.0/3"); },
                {"0.333", "looks rounded", "splits repeated roots", "exact before"});
    }
}

TEST_CASE("every function can be cancelled while it runs") {
    Draw draw(1);
    const ex x = parse("x");
    const ex twice = draw_polynomial(draw, {x}, 100, 200, 2000);
    const ex f = expand((draw_polynomial(draw, {x}, 100, 200, 2000) + 0.5) * pow(twice, 2));
    const ex exact = expand(draw_polynomial(draw, {x}, 100, 200, 2000) * pow(twice, 2));
    for (const Registered& function : registered_functions()) {
        CAPTURE(function.name);
        int reports = 0;
        const sqfree_monitor monitor([&](const sqfree_progress& progress) {
            return progress.what != sqfree_progress::event::running || ++reports == 0;
        });
        const ex input = function.name == "exact_decimals" ? f
                         : function.name == "poly_normal"  ? exact / twice
                         : wants_poles(function)           ? 1 / exact
                                                           : exact;
        check_refusal<sqfree_cancelled>(function.name, [&] { call(function, input, twice); },
                                        {"cancelled"});
        CHECK(reports == 1);
    }
}

TEST_CASE("every function in a variable notes that the input lacks it") {
    for (const Registered& function : registered_functions()) {
        CAPTURE(function.name);
        std::vector<std::string> notes;
        const sqfree_notes receiver([&](const std::string& note) { notes.push_back(note); });
        call(function, parse("x^2+X"), parse("x"));
        CHECK(notes.empty());
        if (!takes_variable(function) || function.name == "poly_discriminant") // That one refuses.
            continue;
        call(function, parse("X^2+b"), parse("X"));
        REQUIRE(notes.size() == 1);
        CHECK_THAT(notes[0],
                   Catch::Matchers::ContainsSubstring(" has X, b but not x, so it counts"));
    }
}

TEST_CASE("every function is right or refuses where a relation hides a square") {
    for (const Registered& function : registered_functions()) {
        CAPTURE(function.name);
        const ex zero = parse("log(sqrt(2))-log(2)/2");
        const auto of = [&](const ex& f) {
            return call(function, wants_poles(function) ? 1 / f : f, parse("x-log(2)/2"));
        };
        const ex hidden = parse("(x-log(sqrt(2)))*(x-log(2)/2)");
        const ex lower = zero * parse("x^3") + parse("(x+1)^2");
        if (function.name == "exact_decimals" || function.name == "poly_normal" ||
            function.name == "poly_factor") {
            check_value(of(hidden), hidden);
            check_value(of(lower), lower);
            continue;
        }
        const std::vector<std::string> phrases{"log(sqrt(2))", "in terms of the others"};
        check_refusal<std::invalid_argument>(
            function.name, [&] { of(lower); }, phrases);
        check_refusal<std::invalid_argument>(
            function.name, [&] { of(zero * parse("x+1")); }, phrases);
        if (function.name == "poly_resultant" || function.name == "poly_discriminant")
            check_value(of(hidden) + 1, 1);
        else
            check_refusal<std::invalid_argument>(
                function.name, [&] { of(hidden); }, phrases);
    }
}

TEST_CASE("a function of one input that returns one expression maps over lists and matrices") {
    const ex f = parse("x^3-3*x+2");
    const ex g = parse("x^2-1");
    int count = 0;
    for (const Registered& function : registered_functions())
        if (function.parameters[0] == 'f' && !is_a<lst>(call(function, f, 0))) {
            CAPTURE(function.name);
            ++count;
            const ex found = call(function, lst{f, matrix{{g, f}}}, 0);
            CHECK(found.op(0).is_equal(call(function, f, 0)));
            CHECK(found.op(1).is_equal(matrix{{call(function, g, 0), found.op(0)}}));
        }
    CHECK(count >= 10);
}
