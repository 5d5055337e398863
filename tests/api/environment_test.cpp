// The library neither depends on nor disturbs the state of the program that calls it.
#include "helpers/assigned.h"
#include "helpers/expect.h"
#include "helpers/kernels.h"
#include "helpers/sample.h"
#include "integer/integer.h"

#include <sys/wait.h>
#include <unistd.h>

#include <cfenv>

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

TEST_CASE("the library works in a child and its parent after fork") {
    REQUIRE(samples_are_right());
    const pid_t child = fork();
    REQUIRE(child >= 0);
    if (child == 0) {
        try {
            _exit(samples_are_right() ? 0 : 1);
        } catch (...) {
            _exit(2);
        }
    }
    int status = -1;
    REQUIRE(waitpid(child, &status, 0) == child);
    CHECK(status == 0);
    CHECK(samples_are_right());
}

TEST_CASE("the caller's random states and Digits are untouched") {
    std::srand(5);
    const int next_of_libc = std::rand();
    std::srand(5);
    cln::random_state before = cln::default_random_state;
    const Precision precision(3);

    CHECK(samples_are_right());
    CHECK_FALSE(is_sqfree(expanded("(x+Pi*exp(y)+2^(1/3))^2")));

    CHECK(static_cast<long>(Digits) == 3);

    CHECK(std::rand() == next_of_libc);
    CHECK(cln::random32(cln::default_random_state) == cln::random32(before));
}

TEST_CASE("every kernel is right in every rounding mode, and leaves the mode") {
    // fegetround may read another register than the one that this division obeys.
    const auto rounded_thirds = [] {
        const volatile double one = 1;
        const volatile double thirds[] = {one / 3, -one / 3, one / 10};
        return std::vector<double>{thirds[0], thirds[1], thirds[2]};
    };
    const FloatEnvironment restored;
    for_each_kernel([&] {
        for (const int mode : {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO, FE_TONEAREST}) {
            CAPTURE(mode);
            REQUIRE(std::fesetround(mode) == 0);
            const std::vector<double> callers = rounded_thirds();
            const sqfree_monitor monitor([&](const sqfree_progress&) {
                CHECK(rounded_thirds() == callers);
                return true;
            });
            CHECK(samples_are_right());
            CHECK_THROWS(sqfree_gs(parse("x+1/(sqrt(8)-2*sqrt(2))")));
            CHECK(std::fegetround() == mode);
            CHECK(rounded_thirds() == callers);
        }
    });
}

TEST_CASE("results are right when big integers are copied out of CLN") {
    const Assigned copying(Limbs::reads_in_place(), false);
    CHECK(samples_are_right());
}

TEST_CASE("distinct symbols with one name stay distinct") {
    const symbol first("x");
    const symbol second("x");
    for (const formula method : both_formulas) {
        check_list((first + 1) * (second + 1), lst{},
                   lst{1, lst{ex(lst{(first + 1) * (second + 1), 1})}}, method);
        const ex f = expand(pow(second - first, 3) * (second + 2));
        check_list(f, lst{}, lst{-1, lst{lst{second + 2, 1}, lst{first - second, 3}}}, method);
        check_list(f, first, lst{-second - 2, lst{ex(lst{first - second, 3})}}, method);
    }
    for (const ex& generator : {ex(sin(first)), ex(exp(first)), sqrt(ex(first))}) {
        const ex twin = generator.subs(first == second);
        CHECK(is_sqfree(expand((generator + 1) * (twin + 1))));
        CHECK_FALSE(is_sqfree(expand(pow(generator + twin, 2))));
    }
    CHECK_THROWS_AS(rootmult_poly(first * second), std::invalid_argument);
}
