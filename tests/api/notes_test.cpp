// The notes that a C++ caller receives.
#include "helpers/expect.h"

using namespace ginac_sqfree;
using namespace sqfree_test;
using Catch::Matchers::ContainsSubstring;

namespace {

const char* const hidden_square = "sin(a/300)*(x^2+2*sin(a)*x+1-cos(a)^2)";

} // namespace

TEST_CASE("a call that keeps the value but gives up identities leaves one note") {
    std::vector<std::string> received;
    const sqfree_notes notes([&](const std::string& note) { received.push_back(note); });
    poly_factor(parse("x^2+2*sin(a)*x+1-cos(a)^2"));
    CHECK(received.empty());
    poly_factor(parse(hidden_square));
    REQUIRE(received.size() == 1);
    CHECK_THAT(received[0], ContainsSubstring("poly_factor(): identities were given up for "));
    poly_normal(GiNaC::lst{1 / parse(hidden_square), 2 / parse(hidden_square)});
    CHECK(received.size() == 2);
}

TEST_CASE("only the newest sqfree_notes is told, and what it throws reaches the caller") {
    const ex f = parse("X^2");
    const ex x = parse("x");
    const sqfree_notes strict([&](const std::string& note) {
        CHECK(is_sqfree(f, x)); // This call's own note does not come back here.
        throw std::domain_error(note);
    });
    {
        const sqfree_notes silent(nullptr);
        CHECK(is_sqfree(f, x));
    }
    CHECK_THROWS_AS(is_sqfree(f, x), std::domain_error);
}
