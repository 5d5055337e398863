// Each call is made with the drop-in off and on. Values, exceptions and which parts are expanded
// must agree as docs/dropin.md says.
#include "dropin/switch.h"
#include "helpers/cases.h"
#include "helpers/catch.h"
#include "helpers/parse.h"
#include "written_input.h"

#include <ginac-sqfree/sqfree.h>

#include <optional>

namespace sqfree_test {
namespace {

using namespace GiNaC;

const ex x = parse("x");
const ex y = parse("y");
const ex z = parse("z");

ex value_of(const ex& e, int point = 0) {
    return e.subs(
        exmap{{x, 10007 + point}, {y, numeric(-20011, 7 + point)}, {z, 30011 + 5 * point}},
        subs_options::no_pattern);
}

template <class Operation>
exvector operands(const ex& e) {
    return is_a<Operation>(e) ? exvector(e.begin(), e.end()) : exvector{e};
}

bool is_expanded(const ex& e) {
    for (const ex& term : operands<add>(e))
        for (const ex& factor : operands<mul>(term))
            if (is_a<add>(is_a<power>(factor) ? factor.op(0) : factor))
                return false;
    return true;
}

bool has_expanded_bases(const ex& e) {
    const exvector factors = operands<mul>(e);
    return std::all_of(factors.begin(), factors.end(), [](const ex& factor) {
        return is_expanded(is_a<power>(factor) ? factor.op(0) : factor);
    });
}

void check_shape(const ex& own, const ex& stock) {
    CAPTURE(own, stock);
    CHECK((is_expanded(own) || !is_expanded(stock)));
    CHECK((has_expanded_bases(own) || !has_expanded_bases(stock)));
}

void check_same(const ex& own, const ex& stock) {
    CAPTURE(own, stock);
    CHECK(value_of(own) == value_of(stock));
    check_shape(own, stock);
}

void check_proportional(const ex& own, const ex& stock) {
    CAPTURE(own, stock);
    CHECK(value_of(own) * value_of(stock, 1) == value_of(own, 1) * value_of(stock));
    CHECK(value_of(own).is_zero() == value_of(stock).is_zero());
}

/// The numerator and the denominator as they stand.
std::pair<ex, ex> sides_of(const ex& quotient) {
    std::pair<ex, ex> sides{1, 1};
    for (const ex& factor : operands<mul>(quotient))
        if (is_a<power>(factor) && factor.op(1).info(info_flags::negative))
            sides.second /= factor;
        else
            sides.first *= factor;
    return sides;
}

std::ptrdiff_t count_factors(const ex& product) {
    const exvector factors = operands<mul>(product);
    return std::count_if(factors.begin(), factors.end(),
                         [](const ex& e) { return !is_a<numeric>(e); });
}

/// For each multiplicity, the product of its factors.
std::map<int, ex> by_multiplicity(const ex& product) {
    std::map<int, ex> bases;
    for (const ex& factor : operands<mul>(product))
        if (!is_a<numeric>(factor.expand()))
            bases.try_emplace(is_a<power>(factor) ? ex_to<numeric>(factor.op(1)).to_int() : 1, 1)
                .first->second *= is_a<power>(factor) ? factor.op(0) : factor;
    return bases;
}

/// Counts the library's calls, since a drop-in that passed everything on would keep any contract.
class Contract {
public:
    /// Calls check(own, stock), unless both throw.
    template <class Call, class Check>
    void compare(Call call, Check check) {
        std::optional<ex> results[2];
        std::string errors[2];
        for (const bool is_on : {false, true}) {
            ginac_sqfree_dropin_enable(is_on);
            try {
                results[is_on] = call();
            } catch (const std::exception& error) {
                errors[is_on] = std::string(typeid(error).name()) + ": " + error.what();
            }
        }
        ginac_sqfree_dropin_enable(false);
        REQUIRE(errors[1] == errors[0]);
        if (results[0])
            check(*results[1], *results[0]);
    }

    void for_inputs(std::uint64_t count, const std::function<void(Draw&, WrittenInput&)>& body) {
        std::uint64_t cases = 0;
        for_each_case(count, [&](Draw& draw) {
            WrittenInput input(draw, {x, y, z});
            body(draw, input);
            ++cases;
        });
        CHECK(calls_ >= cases / 20);
    }

private:
    std::uint64_t calls_ = 0;
    ginac_sqfree::sqfree_monitor monitor_{[this](const ginac_sqfree::sqfree_progress& progress) {
        calls_ += progress.what == ginac_sqfree::sqfree_progress::event::started;
        return true;
    }};
};

void check_gcd(Contract& contract, const ex& a, const ex& b) {
    CAPTURE(a, b);
    contract.compare(
        [&] {
            ex of_a;
            ex of_b;
            const ex common = gcd(a, b, &of_a, &of_b);
            return lst{common, of_a, of_b, gcd(a, b), lcm(a, b)};
        },
        [&](const ex& own, const ex& stock) {
            CHECK(value_of(own[0] * own[1]) == value_of(a));
            CHECK(value_of(own[0] * own[2]) == value_of(b));
            for (std::size_t i = 0; i < own.nops(); ++i) {
                CAPTURE(i);
                check_proportional(own[i], stock[i]);
                check_shape(own[i], stock[i]);
            }
            if (is_a<numeric>(stock[0]) ||
                (a.info(info_flags::integer_polynomial) && b.info(info_flags::integer_polynomial)))
                CHECK(abs(value_of(own[0])) == abs(value_of(stock[0])));
        });
}

void check_normal(Contract& contract, const ex& f) {
    CAPTURE(f);
    contract.compare(
        [&] {
            const ex once = f.normal();
            return lst{once,         once.normal(), f.numer(), f.denom(), f.numer_denom(),
                       once.numer(), once.denom()};
        },
        [&](const ex& own, const ex& stock) {
            CHECK(value_of(own[0]) == value_of(stock[0]));
            CHECK((own[1].is_equal(own[0]) || !stock[1].is_equal(stock[0])));
            check_proportional(sides_of(own[0]).second, sides_of(stock[0]).second);
            check_shape(sides_of(own[0]).first, sides_of(stock[0]).first);
            check_shape(sides_of(own[0]).second, sides_of(stock[0]).second);
            CHECK(own[4].is_equal(lst{own[2], own[3]}));
            CHECK(value_of(own[2] / own[3]) == value_of(stock[0]));
            for (const std::size_t i : {2U, 3U, 5U, 6U}) {
                CAPTURE(i, own[i], stock[i]);
                check_proportional(own[i], stock[i]);
                check_shape(own[i], stock[i]);
                CHECK(own[i].expand().info(info_flags::integer_polynomial));
            }
        });
}

void check_factors(const ex& own, const ex& stock) {
    CAPTURE(own, stock);
    CHECK(value_of(own) == value_of(stock));
    std::map<int, ex> expected = by_multiplicity(stock);
    const std::map<int, ex> found = by_multiplicity(own);
    CHECK(found.size() == expected.size());
    for (const auto& [multiplicity, base] : found)
        check_proportional(base, expected[multiplicity]);
}

TEST_CASE("gcd and lcm keep the contract") {
    Contract contract;
    check_gcd(contract, parse("((x+1)^3+(x-1)^3)^2"), parse("((x+3)^3+(x+1)^3)^2"));
    check_gcd(contract, expanded("(x+1)^9/2+1"), expanded("(y+1)^9/3+1"));
    check_gcd(contract, expanded("(x+1)^9/2+1"), expanded("(x+2)^9/3+1"));
    check_gcd(contract, expanded("2*(x+1)^9+2"), expanded("2*(y+1)^9+2"));
    check_gcd(contract, parse("(x+1)^2+y"), parse("(x+1)^2-x^2-2*x+1"));
    check_gcd(contract, parse("((x+1)^2-x^2-2*x)^2"), parse("(x+2)^2-x^2-4*x-4"));
    check_gcd(contract, parse("x^5/2+1"), parse("y^5/3+1"));
    contract.for_inputs(1000, [&](Draw& draw, WrittenInput& input) {
        const ex a = pow(input.polynomial(), draw.one_in(6) ? 2 : 1);
        check_gcd(contract, a, pow(input.polynomial(), draw.one_in(6) ? 2 : 1));
    });
}

TEST_CASE("normal, numer and denom keep the contract") {
    Contract contract;
    check_normal(contract, parse("x^4/(x+1)+x^4/(x+2)"));
    contract.for_inputs(
        1000, [&](Draw&, WrittenInput& input) { check_normal(contract, input.fraction()); });
}

TEST_CASE("sqrfree and factor keep the contract") {
    Contract contract;
    const auto check_decomposition = [](const ex& own, const ex& stock) {
        check_shape(own, stock);
        check_factors(own, stock);
    };
    contract.compare([] { return sqrfree(parse("((x+1)^9+1)*y")); }, check_decomposition);
    contract.for_inputs(500, [&](Draw& draw, WrittenInput& input) {
        const ex f = input.polynomial();
        const lst vars = draw.one_in(3) ? lst{x} : lst{};
        CAPTURE(f, vars);
        for (const ex& symbol : {x, y, z})
            if (f.degree(symbol) != f.expand().degree(symbol))
                return; // Where leading terms cancel, GiNaC's own result may be wrong.
        contract.compare([&] { return sqrfree(f, vars); },
                         vars.nops() == 0 ? +check_decomposition : check_same);
        // Whether GiNaC's factors are expanded or collected changes from run to run.
        contract.compare([&] { return factor(f.expand()); },
                         [](const ex& own, const ex& stock) {
                             check_factors(own, stock);
                             CHECK(count_factors(own) == count_factors(stock));
                         });
    });
}

TEST_CASE("collect_common_factors keeps its value") {
    Contract contract;
    contract.for_inputs(300, [&](Draw&, WrittenInput& input) {
        const ex first = pow(input.polynomial(), 2);
        const ex f = first + input.polynomial();
        CAPTURE(f);
        contract.compare([&] { return collect_common_factors(f); },
                         [&](const ex& own, const ex& stock) {
                             // GiNaC's own result may be wrong where terms cancel.
                             CHECK(
                                 (value_of(own) == value_of(f) || value_of(stock) != value_of(f)));
                         });
    });
}

TEST_CASE("determinant and lsolve keep the contract") {
    Contract contract;
    const ex u = parse("u");
    const ex v = parse("v");
    const matrix small =
        ex_to<matrix>(lst_to_matrix(ex_to<lst>(parse("{{0,2,0},{x^2+x,x-1,1},{x,x,x-1}}"))));
    contract.compare([&] { return small.determinant(determinant_algo::divfree); }, check_same);
    contract.for_inputs(60, [&](Draw& draw, WrittenInput& input) {
        const matrix m{{input.fraction(0), input.polynomial(0)},
                       {input.polynomial(1), input.fraction(0)}};
        const ex right = draw.one_in(2) ? 0 : input.polynomial(0);
        CAPTURE(m, right);
        contract.compare([&] { return m.determinant(); }, check_same);
        contract.compare(
            [&] {
                return lsolve(
                    lst{m(0, 0) * u + m(0, 1) * v == right, m(1, 0) * u + m(1, 1) * v == 1},
                    lst{u, v});
            },
            [](const ex& own, const ex& stock) {
                REQUIRE(own.nops() == stock.nops());
                for (std::size_t i = 0; i < own.nops(); ++i)
                    check_same(own[i].rhs(), stock[i].rhs());
            });
    });
}

TEST_CASE("errors stay GiNaC's") {
    Contract contract;
    const ex big = expand(pow(x + y + 1, 4));
    const ex zero = big - pow(x + y + 1, 4) + y / (1 + x) - y * (1 - x) / (1 - x * x);
    const auto none_answers = [](const ex& own, const ex&) { FAIL_CHECK("both answered " << own); };
    contract.compare([&] { return gcd(big + Pi, big); }, none_answers);
    contract.compare([&] { return gcd(big + 1 / x, big); }, none_answers);
    contract.compare([&] { return sqrfree(big + I); }, none_answers);
    contract.compare([&] { return sqrfree(big, lst{x * y}); }, none_answers);
    contract.compare([&] { return normal(big / zero); }, none_answers);
    contract.compare([&] { return factor(pow(x, 12) - pow(Pi, 2)); }, none_answers);
}

/// Stands for 1/y.
class Reciprocal : public symbol {
public:
    Reciprocal* duplicate() const override {
        auto* const copy = new Reciprocal(*this);
        copy->setflag(status_flags::dynallocated);
        return copy;
    }
    ex normal(exmap&, exmap&, lst&) const override { return lst{1, y}; }
};

TEST_CASE("a symbol's own normal is called") {
    const ex r = Reciprocal();
    Contract().compare([&] { return normal(expand(pow(r + x + 1, 4)) / (x + y)); },
                       [&](const ex& own, const ex& stock) {
                           CHECK(!own.has(r));
                           check_same(own, stock);
                       });
}

TEST_CASE("GiNaC answers after a fault", "[.fault]") {
    const ex common = expanded("(x+y+1)^4");
    const ginac_sqfree::sqfree_monitor failing(
        [](const ginac_sqfree::sqfree_progress&) -> bool { throw std::logic_error("a fault"); });
    CHECK(abs(value_of(gcd(expand(common * (x + 2)), expand(common * (x + 3))))) ==
          value_of(common));
}

} // namespace
} // namespace sqfree_test
