// Symbols are told apart as GiNaC does, and shared sub-expressions are visited once.
#include "helpers/cases.h"
#include "helpers/expect.h"

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

namespace {

class Operator : public symbol {
public:
    using symbol::symbol;
    unsigned return_type() const override { return return_types::noncommutative; }
    Operator* duplicate() const override {
        auto* copy = new Operator(*this);
        copy->setflag(status_flags::dynallocated);
        return copy;
    }
};

/// Its tree has 2^40 leaves.
ex shared_tower() {
    ex e = parse("y");
    for (int level = 0; level < 40; ++level)
        e = sin(e) + cos(e);
    return e;
}

} // namespace

TEST_CASE("a realsymbol and its copy in a symbol are two variables") {
    const realsymbol r("x");
    const symbol s = static_cast<const symbol&>(r);
    CHECK(is_sqfree(r * r + 2 * r + 2 * s + 1));
    CHECK(sqfree_gs(r - s).is_equal(r - s));
    CHECK(sqfree_list(expand(pow(r, 2) * (s + 1)), s).unit.is_equal(pow(r, 2)));
}

TEST_CASE("results keep their value over mixed kinds of symbol", "[soak]") {
    for_each_case(300, [](Draw& draw) {
        const realsymbol real("x");
        const possymbol positive("x");
        exvector symbols{
            real, positive, symbol("x"), symbol(real), realsymbol(positive), symbol(positive)};
        // A copy keeps a hash that has been computed, which makes yet another symbol.
        real.gethash();
        symbols.push_back(symbol(real));
        exmap values;
        for (const ex& each : symbols)
            values[each] = draw.between(2, 1'000'000);
        const auto factor = [&] {
            const ex first = draw.among(symbols);
            return (draw.one_in(4) ? sin(first) : first) * draw.between(1, 3) +
                   draw.among(symbols) * draw.among(symbols) + draw.between(2, 3);
        };
        const ex repeated = factor();
        const ex f = expand(factor() * pow(repeated, 2));
        CAPTURE(f);
        const ex result = sqfree_gs(f, lst{}, both_formulas[draw.below(2)]);
        REQUIRE(expand(result.subs(values) - f.subs(values)).is_zero());
        REQUIRE_FALSE(is_sqfree(f));
        REQUIRE(is_sqfree(repeated));
    });
}

TEST_CASE("a non-commutative symbol is refused") {
    const Operator a("a");
    for (const ex& f : {ex(a), a + parse("x"), ex(pow(a, 2)), parse("x") + atan2(parse("y"), a)})
        check_refusal<std::invalid_argument>("sqfree_gs", [&] { sqfree_gs(f); },
                                             {"non-commutative"});
}

TEST_CASE("shared sub-expressions are visited once") {
    const ex e = shared_tower();
    const ex x = parse("x");
    const ex exp_z = parse("exp(z)");
    CHECK(is_sqfree(x + abs(e)));
    CHECK(is_sqfree(exp_z + sin(exp(e)), exp_z));
    check_refusal<std::invalid_argument>("sqfree_gs", [&] { sqfree_gs(pow(x + abs(e), 2) + 1); },
                                         {"shared parts"});
    check_refusal<std::invalid_argument>("is_sqfree", [&] { is_sqfree(parse("y") + abs(e)); },
                                         {"GiNaC rewrites"});
}

TEST_CASE("a float inside a function is found whichever term comes first") {
    for (int round = 0; round < 40; ++round) {
        const symbol x;
        const symbol y;
        const ex f = pow(x, 2) + 2 * sin(y / 2) * x + pow(sin(0.5 * y), 2);
        CHECK(sqfree_gs(f).is_equal(pow(x + sin(y / 2), 2)));
    }
}

TEST_CASE("the formula may be named as the last argument") {
    const auto call = [](const char* name, const exvector& arguments) -> ex {
        return function(function::find_function(name, 0), arguments);
    };
    const ex by_A = parse("formula") == parse("A");
    const ex f = parse("x^3-3*x+2");
    check_value(call("rootmult_poly", {f, by_A}), parse("x/3+5/3"));
    check_value(call("rootmult_poly", {f, parse("x"), parse("formula") == parse("B")}),
                parse("x/3+5/3"));
    // Only formula A has this limit.
    check_refusal<std::length_error>("sqfree_gs",
                                     [&] {
                                         call("sqfree_gs", {parse("x^2001+x+1"), by_A});
                                     },
                                     {"companion"});
    check_refusal<std::invalid_argument>("is_sqfree",
                                         [&] {
                                             call("is_sqfree", {f, by_A});
                                         },
                                         {"no formula"});
    check_refusal<std::invalid_argument>("sqfree_gs(x*y,x,y)", {"{x,y}"});
    check_refusal<std::invalid_argument>("is_sqfree(x*y,x,y)", {"{x,y}"});
    check_refusal<std::invalid_argument>("sqfree_gs(x*y,x,y,A)", {"{x,y}"});
    check_refusal<std::invalid_argument>("is_sqfree(x*A,x,A)", {"{x,A}"});
    check_refusal<std::invalid_argument>("is_sqfree(x*y,x,A)", {"takes no formula"});
}
