#include "compare/contest.h"
#include "helpers/catch.h"
#include "shell_process.h"

#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <stdexcept>
#include <string>

using namespace GiNaC;
using namespace ginsh_sqfree;
using namespace shell_test;
using namespace std::chrono_literals;
using Catch::Matchers::ContainsSubstring;
using Catch::Matchers::Matches;

namespace {

ex never_return() {
    for (;;)
        pause();
}

contestant timed(const std::string& name, const std::function<ex()>& work) {
    return {name, "all", [work](const stopwatch& time) {
                ex result;
                time([&] { result = work(); });
                return result;
            }};
}

bool agree(const ex& a, const ex& b) {
    return agree_up_to_units(a, b, {});
}

void keep_waiting(const std::string& /*name*/) {}

bool has_child_process() {
    return waitpid(-1, nullptr, WNOHANG) != -1;
}

} // namespace

TEST_CASE("agreement ignores units and grouping but nothing else") {
    const symbol x("x");
    const symbol y("y");
    const ex f = (x + 2) * pow(x - 1, 2) * pow(x + 1, 2);
    CHECK(agree_up_to_units(f, (6 + 3 * x) * pow(1 - x * x, 2), {}));
    CHECK(agree_up_to_units(x + 1, -2 * x - 2, {}));
    CHECK(agree_up_to_units(f * pow(y + 1, 2), f * (y * y + 2 * y + 1), {x}));
    CHECK_FALSE(agree_up_to_units(f * pow(y + 1, 2), f * (y * y + 2 * y + 1), {}));
    CHECK_FALSE(agree_up_to_units(f, f.expand(), {}));
    CHECK_FALSE(agree_up_to_units(f, f * (x + 1), {x}));
    CHECK_FALSE(agree_up_to_units(f, f / (x + 2), {}));
    CHECK_FALSE(agree_up_to_units(0, 1, {}));
}

TEST_CASE("a wrong or throwing or crashing contestant shows in its row") {
    const symbol x("x");
    const contest_result result =
        run_contest({timed("first", [&] { return pow(x - 1, 2); }),
                     timed("wrong", [&] { return x * x - 2 * x + 1; }),
                     timed("throws", []() -> ex { throw std::runtime_error("no luck"); }),
                     timed("crashes", [] { return std::raise(SIGSEGV); }),
                     timed("right", [&] { return 5 * pow(x - 1, 2); })},
                    agree, 60s, keep_waiting);
    REQUIRE(result.rows.size() == 5);
    CHECK(result.reference.value().is_equal(pow(x - 1, 2)));
    CHECK(result.rows[1].verdict == "DIFFERS");
    CHECK(result.rows[2].verdict == "failed: no luck");
    CHECK(result.rows[3].verdict == "crashed: Segmentation fault");
    CHECK_FALSE(result.rows[3].seconds);
    CHECK(result.rows[4].verdict == "agrees");
    CHECK(result.rows[4].seconds.value() > 0);
}

TEST_CASE("a contestant is killed at the time limit or on cancellation") {
    const contest_result result =
        run_contest({timed("stuck", never_return)}, agree, 100ms, keep_waiting);
    CHECK(result.rows.at(0).verdict == "stopped at the time limit");
    CHECK_FALSE(result.reference);
    CHECK_FALSE(has_child_process());

    const auto cancel = [](const std::string& name) { throw std::runtime_error(name); };
    CHECK_THROWS_WITH(run_contest({timed("stuck", never_return)}, agree, 60s, cancel), "stuck");
    CHECK_FALSE(has_child_process());
}

TEST_CASE("the table gives times and their ratios to the first of each contest") {
    const contest_result whole{{{"one", "all", 0.0005, "reference"},
                                {"two", "all", 1.25, "agrees"},
                                {"three", "all", {}, "no"}},
                               {}};
    const contest_result step{{{"one", "a step", 0.002, "reference"}}, {}};
    CHECK(format_table({whole, step}, 7s) ==
          "method     what is timed                    time   ratio  result (within 7 s)\n"
          "one        all                          0.500 ms    1.00  reference\n"
          "two        all                           1250 ms    2500  agrees\n"
          "three      all                                 -       -  no\n"
          "one        a step                        2.00 ms    1.00  reference\n");
}

TEST_CASE("sqfree_compare prints its table and returns the decomposition") {
    const std::string vars = GENERATE("", ", x", ", {x}");
    const outcome result =
        run_shell({"-e", "g = sqfree_compare(x^3-3*x+2" + vars + "): g - sqfree_gs(x^3-3*x+2)"});
    CHECK_THAT(result.out,
               Matches("method .*within 10 s.*\n"
                       "formula B +all steps, modulo primes +[0-9.]+ ms +1.00  reference\n"
                       "formula A +all steps, exact +[0-9.]+ ms +[0-9.]+  agrees\n"
                       "sqrfree .* ms +[0-9.]+  agrees\n"
                       "formula B +step .b. alone, exact +[0-9.]+ ms +1.00  reference\n"
                       "formula A +step .b. alone, exact +[0-9.]+ ms +[0-9.]+  agrees\n0\n"));
    CHECK(result.err.empty());
    CHECK(result.status == 0);
}

TEST_CASE("sqfree_compare times step (b) only in one variable") {
    const std::string arguments = GENERATE("(x+y)^2*x", "(x+a)^2*x, x", "7", "{x^2}");
    CHECK_THAT(run_shell({"-e", "sqfree_compare(" + arguments + "):"}).out,
               Matches("(.*\n){2}formula A +all steps, exact or mod p .*\nsqrfree .*\n"));
}

TEST_CASE("sqfree_compare outlives the built-in's failure") {
    // In GiNaC 1.8.6 the built-in throws on the first, and crashes on the second.
    const std::string root = GENERATE("I", "Pi");
    const outcome result =
        run_shell({}, "f = expand((x+" + root + ")^2):\n" + "expand(sqfree_compare(f) - f);\n");
    CHECK_THAT(result.out, Matches("(.*\n){2}formula A .*agrees\nsqrfree .* - +-  "
                                   "(failed|crashed): .*\n(formula .*\n)*0\n"));
    CHECK(result.status == 0);
}

TEST_CASE("sqfree_compare refuses what sqfree_gs refuses") {
    const outcome result = run_shell({}, "sqfree_compare(x+1.0/3);\nsqfree_compare(x,x,1);\n7;\n");
    CHECK_THAT(result.err, Matches("sqfree_compare\\(\\): .*0\\.333.*\n"
                                   "sqfree_compare\\(\\): too many arguments \\(3\\).*\n"));
    CHECK_THAT(result.out, Catch::Matchers::EndsWith("\n7\n"));
    CHECK(result.status == 1);
}

TEST_CASE("sqfree_compare takes no formula for a variable") {
    CHECK_THAT(run_shell({"-e", "sqfree_compare(x^2-2*x+1, A)"}).err,
               ContainsSubstring("takes no formula"));
}

TEST_CASE("the shell's own functions read a typed float as the others do") {
    const std::string function = GENERATE("sqfree_gs", "sqfree_compare", "sqfree_explain");
    CHECK_THAT(run_shell({"-e", function + "(x^2-2*x+1+2.0^(-50))"}).err,
               ContainsSubstring("looks rounded"));
}

TEST_CASE("sqfree_compare waits for a wildcard's value") {
    CHECK_THAT(run_shell({"-e", "map({x^2, x^3}, sqfree_compare($0))"}).out,
               Matches("(method .*\n(.*\n){5}){2}\\{x\\^2,x\\^3\\}\n"));
}
