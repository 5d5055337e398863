// Second opinions from GiNaC's sqrfree and from FLINT, on products whose factors are mostly so
// small that they often coincide, share divisors or are not square-free.
#include "helpers/cases.h"
#include "helpers/draw_polynomial.h"
#include "helpers/expect.h"

#ifdef SQFREE_HAVE_FLINT
#include <flint/fmpz.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>
#endif

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

namespace {

/// The product of the factors of each multiplicity.
using Parts = std::map<int, ex>;

ex draw_product(Draw& draw, const exvector& variables, int most_degree, bool mixes_widths = false) {
    ex f = draw_integer(draw, 3);
    for (int degree_left = most_degree; degree_left > 0;) {
        const int degree = draw.between(1, std::min(degree_left, 3));
        const int k = draw.between(1, std::min(degree_left / degree, 4));
        exvector own{draw.among(variables), draw.among(variables), draw.among(variables)};
        ex base = draw_polynomial(draw, own, degree, draw.between(0, 3),
                                  mixes_widths ? draw.among<int>({1, 1, 12, 30, 64, 150, 400}) : 1);
        if (draw.one_in(3))
            base += (base.subs(lst{own[0] == 0, own[1] == 0, own[2] == 0})) * (own[1] * 3 - 1);
        f = (f * pow(base, k)).expand();
        degree_left -= k * degree;
    }
    return f;
}

void check_same_parts(const ex& f, const Parts& theirs) {
    const sqfree_decomposition ours = sqfree_list(f);
    REQUIRE(ours.factors.size() == theirs.size());
    for (const auto& [base, k] : ours.factors) {
        const ex other = theirs.at(k.to_int()).expand();
        const ex primitive = other / other.integer_content();
        CAPTURE(base, other);
        REQUIRE((same_value(base, primitive) || same_value(base, -primitive)));
    }
}

Parts by_sqrfree(const ex& f) {
    Parts parts;
    const ex result = sqrfree(f);
    for (const ex& factor : is_a<mul>(result) ? result : lst{result}) {
        const bool is_power = is_a<power>(factor);
        const int k = is_power ? ex_to<numeric>(factor.op(1)).to_int() : 1;
        if (!is_a<numeric>(factor))
            parts.try_emplace(k, 1).first->second *= is_power ? factor.op(0) : factor;
    }
    return parts;
}

} // namespace

TEST_CASE("the parts agree with sqrfree on small inputs") {
    for_each_case(200, [](Draw& draw) {
        const int variables = draw.between(1, 3);
        const ex f = draw_product(draw, numbered_symbols(variables), variables == 1 ? 14 : 5);
        CAPTURE(f);
        check_same_parts(f, by_sqrfree(f));
    });
}

#ifdef SQFREE_HAVE_FLINT

namespace {

/// Goes through text both ways, so that no conversion code stands between the two libraries.
std::vector<std::pair<ex, int>> by_flint(const ex& f, decltype(fmpz_mpoly_factor)* method) {
    const char* names[] = {"v0", "v1", "v2", "v3", "v4", "v5", "v6", "v7"};
    std::ostringstream text;
    text << f;

    fmpz_mpoly_ctx_t ring;
    fmpz_mpoly_t polynomial;
    fmpz_mpoly_factor_t factors;
    fmpz_mpoly_ctx_init(ring, std::size(names), ORD_LEX);
    fmpz_mpoly_init(polynomial, ring);
    fmpz_mpoly_factor_init(factors, ring);
    CHECK(fmpz_mpoly_set_str_pretty(polynomial, text.str().c_str(), names, ring) == 0);
    CHECK(method(factors, polynomial, ring) == 1);
    std::vector<std::pair<ex, int>> parts;
    for (slong i = 0; i < factors->num; ++i) {
        char* base = fmpz_mpoly_get_str_pretty(factors->poly + i, names, ring);
        parts.emplace_back(parse(base), static_cast<int>(fmpz_get_si(factors->exp + i)));
        flint_free(base);
    }
    fmpz_mpoly_factor_clear(factors, ring);
    fmpz_mpoly_clear(polynomial, ring);
    fmpz_mpoly_ctx_clear(ring);
    return parts;
}

/// Not monic, and often close to the last factor, a polynomial in a power, or with an image that
/// splits.
ex draw_factor(Draw& draw, const exvector& variables, const ex& last) {
    const ex x = draw.among(variables);
    const ex y = draw.among(variables);
    const bool is_alone = variables.size() == 1;
    const auto plain = [&](int degree) {
        exvector own = variables;
        std::swap(own[0], own[draw.below(own.size())]);
        own.resize(1 + draw.below(own.size()));
        return draw_polynomial(draw, own, draw.between(1, degree),
                               draw.between(0, is_alone ? degree : 4),
                               draw.among<int>({1, 1, 2, 4, 20, 70, 400}));
    };
    switch (draw.below(10)) {
    case 0:
        return last + draw.among<ex>({1, -1, x, 2 * x * y});
    case 1:
        return plain(3).subs(x == pow(x, draw.between(2, 6)));
    case 2:
        return pow(x, draw.between(1, is_alone ? 40 : 8)) +
               draw.among<int>({1, -1, 4, -64}) * pow(draw.one_in(2) ? y : 1, draw.between(1, 6));
    case 3: { // It splits modulo every prime.
        const ex a = plain(2);
        return pow(a, 4) - 10 * pow(a, 2) + 1;
    }
    case 4: // It splits at small values of y.
        return x * x - 1 - (y * y - 1) * (y * y - 4) * (y * y - 9) * (y * y - 16);
    case 5:
        return is_alone ? x : plain(2) * pow(x, 30) + plain(2) * pow(y, 25);
    default:
        return plain(is_alone ? 20 : 4);
    }
}

} // namespace

TEST_CASE("the irreducible factors agree with FLINT", "[soak]") {
    for_each_case(400, [](Draw& draw) {
        const exvector variables = numbered_symbols(draw.among<int>({1, 1, 1, 2, 2, 3, 4, 8}));
        ex f = 1;
        ex last = variables[0];
        for (int count = draw.between(1, 5); count > 0 && f.nops() < 100; --count)
            if (last = draw_factor(draw, variables, last).expand(); !last.is_zero())
                f = expand(f * last);
        CAPTURE(f);
        ex rest = poly_factor(f);
        CAPTURE(rest);
        REQUIRE(rest.expand().is_equal(f));
        const auto theirs = by_flint(f, fmpz_mpoly_factor);
        if (theirs.size() == 1 && theirs[0].second == 1)
            rest = normal(rest / theirs[0].first);
        else
            for (const auto& [base, k] : theirs)
                rest *= pow(base, -k);
        REQUIRE(is_a<numeric>(rest));
    });
    flint_cleanup_master();
}

TEST_CASE("the parts agree with FLINT", "[soak]") {
    for_each_case(600, [](Draw& draw) {
        const int variables = draw.between(1, 5);
        const bool mixes_widths = draw.one_in(2);
        const int most_degree = variables > 1 ? 9 : mixes_widths ? 16 : 40;
        const ex f = draw_product(draw, numbered_symbols(variables), draw.between(1, most_degree),
                                  mixes_widths);
        CAPTURE(f);
        Parts parts;
        for (const auto& [base, k] : by_flint(f, fmpz_mpoly_factor_squarefree))
            parts.try_emplace(k, 1).first->second *= base;
        check_same_parts(f, parts);
    });
    flint_cleanup_master();
}

#endif
