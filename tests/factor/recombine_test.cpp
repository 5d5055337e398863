// Products of known irreducible polynomials, so that a factor which is reducible shows.
#include "expr/read/read.h"
#include "factor/cld.h"
#include "factor/cyclotomic.h"
#include "factor/multivariate.h"
#include "factor/newton_polytope.h"
#include "factor/univariate.h"
#include "helpers/cases.h"
#include "helpers/expect.h"
#include "helpers/parse.h"

#include <numeric>
#include <set>

using namespace ginac_sqfree;
using namespace sqfree_test;
using poly::Dense;

namespace {

Dense shifted(Dense f, const Integer& c) {
    for (std::size_t i = 0; i + 1 < f.size(); ++i)
        for (std::size_t j = f.size() - 1; j > i; --j)
            f[j - 1] = f[j - 1] + c * f[j];
    return f;
}

/// The minimal polynomial of the sum of the square roots, which splits far modulo every prime.
Dense swinnerton_dyer(const std::vector<int>& primes) {
    Dense f{0, 1};
    for (const int p : primes) {
        Dense a{0}; // f(x + w) = a + b w, where w^2 = p.
        Dense b{0};
        for (std::size_t k = f.size(); k-- > 0;) {
            Dense next_a = poly::multiply(a, {0, 1});
            Dense next_b = poly::multiply(b, {0, 1});
            for (std::size_t i = 0; i < a.size(); ++i) {
                next_a[i] = next_a[i] + p * b[i];
                next_b[i] = next_b[i] + a[i];
            }
            next_a[0] = next_a[0] + f[k];
            a = next_a;
            b = next_b;
        }
        const Dense b_square = poly::multiply(b, b);
        f = poly::multiply(a, a, 2 * f.size() - 1);
        for (std::size_t i = 0; i < f.size(); ++i)
            f[i] = f[i] - p * b_square[i];
    }
    return f;
}

/// s(x) and the primitive part of s(n x), for the minimal polynomial s of c plus the square roots.
std::set<Dense> scaled_pair(const std::vector<int>& primes, int c, int n) {
    const Dense s = shifted(swinnerton_dyer(primes), -c);
    Dense scaled = s;
    Integer content = 0;
    for (std::size_t i = 0; i < s.size(); ++i)
        content = cln::gcd(content, scaled[i] = s[i] * cln::expt_pos(Integer(n), Integer(i + 1)));
    for (Integer& coefficient : scaled)
        coefficient = cln::exquo(coefficient, content);
    return {s, scaled};
}

/// By Eisenstein's criterion at 3, with a leading coefficient that may be wide.
Dense draw_eisenstein(Draw& draw, int degree, std::size_t bits) {
    const auto wide = [&] {
        return shifted_left(draw.between(-999, 999), draw.below(bits)) + draw.between(-9, 9);
    };
    Dense f{3};
    while (f.size() < static_cast<std::size_t>(degree))
        f.push_back(3 * wide());
    f.push_back(3 * cln::abs(wide()) + 1);
    return f;
}

void check_factors(const std::set<Dense>& planted) {
    Dense f{1};
    for (const Dense& each : planted)
        f = poly::multiply(f, each);
    const std::vector<Dense> found = factor::univariate_factors(f);
    REQUIRE(found.size() == planted.size());
    REQUIRE((std::set<Dense>(found.begin(), found.end()) == planted));
}

std::vector<Rational> exact_orthogonal_squares(const factor::FloatBasis& basis) {
    std::vector<std::vector<Rational>> vectors;
    std::vector<Rational> squares;
    const auto dot = [](const auto& a, const auto& b) {
        return std::inner_product(a.begin(), a.end(), b.begin(), Rational(0));
    };
    for (const std::vector<double>& row : basis) {
        std::vector<Rational> b;
        for (const double x : row)
            b.emplace_back(static_cast<long>(x));
        for (std::size_t j = 0; j < vectors.size(); ++j) {
            const Rational mu = dot(b, vectors[j]) / squares[j];
            for (std::size_t i = 0; i < b.size(); ++i)
                b[i] = b[i] - mu * vectors[j][i];
        }
        squares.push_back(dot(b, b));
        vectors.push_back(b);
    }
    return squares;
}

expr::Reading reading_of(const ex& f) {
    return expr::read({{f.expand()}});
}

} // namespace

TEST_CASE("planted irreducible factors are recombined") {
    for_each_case(150, [](Draw& draw) {
        std::set<Dense> planted;
        for (int count = draw.between(1, 6); count > 0; --count) {
            std::vector<int> primes{2, 3, 5, 7, 11};
            primes.resize(1 + draw.below(5));
            Dense f = draw.one_in(2) ? shifted(swinnerton_dyer(primes), draw.between(-50, 50))
                                     : draw_eisenstein(draw, draw.between(1, 25),
                                                       draw.among<std::size_t>({1, 30, 300}));
            if (f[0] != 3 && draw.one_in(3))
                std::reverse(f.begin(), f.end());
            planted.insert(poly::multiply(f, {cln::signum(f.back())}));
        }
        check_factors(planted);
    });
}

TEST_CASE("hundreds of modular factors are recombined") {
    std::set<Dense> quadratics;
    for (int i = 1; i <= 230; ++i)
        quadratics.insert({i, 1, 1});
    check_factors(quadratics);
    const Dense f = swinnerton_dyer({2, 3, 5, 7, 11, 13, 17});
    check_factors({f, shifted(f, 1), swinnerton_dyer({2, 3, 5, 7, 11, 19})});
}

// No vector is dropped until late, so the rows of the lattice become long.
TEST_CASE("s(x) and s(n x) are parted, with many modular factors each") {
    check_factors(scaled_pair({2, 5, 7, 11, 13, 17, 23}, 2, 38));
    for_each_case(3, [](Draw& draw) {
        const int c = draw.between(1, 6);
        check_factors(scaled_pair({2, 3, 5, 7, 11, 13, 17}, c, draw.between(2, 60)));
    });
}

TEST_CASE("a lattice whose rows are long takes fewer bits at a time") {
    check_factors(scaled_pair({2, 3, 5, 7, 11, 13, 19, 23}, 3, 51));
}

TEST_CASE("cyclotomic factors are split off directly") {
    for (const auto& [n, divisors] :
         {std::pair<std::size_t, std::size_t>{1, 1}, {105, 8}, {2310, 32}, {4096, 13}}) {
        Dense binomial(n + 1);
        binomial[0] = -1;
        binomial[n] = 1;
        Dense f = poly::multiply(binomial, {2, 3, 2}); // Its roots lie on the unit circle too.
        const std::vector<Dense> found = factor::take_cyclotomic_factors(f);
        Dense product{1};
        for (const Dense& each : found)
            product = poly::multiply(product, each);
        CHECK((found.size() == divisors && product == binomial && f == Dense{2, 3, 2}));
    }
}

TEST_CASE("the coefficients of f g'/g keep their bounds") {
    for_each_case(200, [](Draw& draw) {
        const Dense g =
            shifted(draw_eisenstein(draw, draw.between(1, 12), 200), draw.between(-9, 9));
        const Dense h = draw_eisenstein(draw, draw.between(1, 12), 200);
        Dense derivative;
        for (std::size_t i = 1; i < g.size(); ++i)
            derivative.push_back(g[i] * Integer(i));
        const std::vector<std::size_t> bounds = factor::cld_bound_bits(poly::multiply(g, h));
        const Dense cld = poly::multiply(derivative, h);
        for (std::size_t i = 0; i < cld.size(); ++i)
            REQUIRE(bit_size(cln::abs(cld[i])) <= bounds[i + 1]);
    });
}

TEST_CASE(
    "the proven Gram-Schmidt bounds are below the exact squares, and near them once reduced") {
    for_each_case(30, [](Draw& draw) {
        const auto precision = draw.among<factor::Precision>({factor::Precision::of_double,
                                                              factor::Precision::extended,
                                                              factor::Precision::quadruple});
        const std::size_t n = 2 + draw.below(14);
        factor::FloatLattice lattice{std::vector(n, std::vector<double>(n + 1)), precision};
        const std::uint64_t range = std::uint64_t{1} << draw.between(2, 44);
        for (std::size_t i = 0; i < n; ++i) {
            lattice.rows[i][i] = draw.between(1, 3);
            lattice.rows[i][n] = approx(draw.below(range));
        }
        Rational volume = 0;
        for (const bool is_reduced : {false, true}) {
            if (is_reduced)
                lattice.reduce_within(HUGE_VAL);
            const std::vector<Rational> exact = exact_orthogonal_squares(lattice.rows);
            const std::vector<double> least =
                factor::least_orthogonal_squares(lattice.rows, precision);
            for (std::size_t i = 0; i < n; ++i) {
                REQUIRE(cln::rational(cln::cl_DF(least[i])) <= exact[i]);
                REQUIRE((!is_reduced || least[i] > 0.9 * cln::double_approx(exact[i])));
            }
            const Rational product =
                std::accumulate(exact.begin(), exact.end(), Rational(1), std::multiplies());
            REQUIRE((!is_reduced || std::exchange(volume, product) == product));
            volume = product;
        }
    });
}

// With coefficients near -1/2 below the diagonal, each row is needed about 3/2 times as often as
// the next. So the last row passes 2^53 before it becomes short.
TEST_CASE("a row that outgrows a double while it is reduced stays exact") {
    for_each_case(20, [](Draw& draw) {
        constexpr int diagonal = 1001;
        const std::size_t n = 50 + draw.below(20);
        factor::FloatLattice lattice{std::vector(n + 1, std::vector<double>(n + 1))};
        for (std::size_t i = 0; i <= n; ++i) {
            for (std::size_t j = 0; j < i; ++j)
                lattice.rows[i][j] =
                    i < n ? -draw.between(450, 500) : approx(draw.below(1ULL << 35));
            lattice.rows[i][i] = diagonal;
        }
        const factor::FloatBasis before = lattice.rows;
        lattice.reduce_within(HUGE_VAL);
        std::vector<Integer> change;
        for (std::size_t j = 0; j <= n; ++j) {
            REQUIRE(std::abs(lattice.rows[n][j]) <= diagonal);
            change.emplace_back(static_cast<long>(lattice.rows[n][j] - before[n][j]));
        }
        for (std::size_t i = n + 1; i-- > 0;) {
            const auto [times, remainder] = cln::floor2(change[i], diagonal);
            REQUIRE(is_zero(remainder));
            for (std::size_t j = 0; j < i; ++j)
                change[j] = change[j] - times * static_cast<long>(before[i][j]);
        }
    });
}

TEST_CASE("a Newton polytope proves sparse polynomials irreducible, and never a product") {
    const auto is_proven = [](const ex& f) {
        const expr::Reading reading = reading_of(f);
        return factor::has_indecomposable_polytope(reading.generators.ring,
                                                   *reading.value().factors[0].base, 10);
    };
    CHECK(is_proven(parse("7*x^136*y^383+6*x^157*y^919+9*x^115*y^411+6*x^930*y^597+1")));
    CHECK(is_proven(parse("x^29999*z+y^20011*z^7+x^5*y^3*z^10007+1")));
    for_each_case(300, [&](Draw& draw) {
        ex f = 1;
        const int variables = draw.between(2, 4);
        for (int factors = 0; factors < 2; ++factors) {
            ex g = 1;
            for (int terms = draw.between(1, 4); terms > 0; --terms) {
                ex term = draw.between(1, 3);
                for (const ex& x : numbered_symbols(variables))
                    term *= GiNaC::pow(x, draw.between(x.is_equal(parse("v0")) ? 1 : 0, 9));
                g += term;
            }
            f *= g;
        }
        REQUIRE_FALSE(is_proven(f));
    });
}

TEST_CASE("a point whose image has too many factors is replaced") {
    // At y = 1 and at y = -1, which high degrees get first, each factor splits.
    const expr::Reading reading = reading_of(parse("(x^2-3*y^1002-1)*(x^2-5*y^1002-4)"));
    const std::vector<poly::Polynomial> found = factor::multivariate_factors(
        {reading.generators.ring, Subfield(reading.generators.ring.field)},
        *reading.value().factors[0].base);
    REQUIRE(found.size() == 2);
    CHECK((found[0].size() == 3 && found[1].size() == 3));
}

TEST_CASE("polynomials in a high power of x split as Capelli's theorem says") {
    for (const auto& [f, count] : {std::pair{"x^4096+2", 1U},
                                   {"x^4096+9", 1U},
                                   {"x^8192+4", 2U},
                                   {"x^6000-64", 4U},
                                   {"x^4096+x^2048+9", 1U},
                                   {"x^1024-6*x^512+1", 2U},
                                   {"x^750-14*x^375-1", 2U},
                                   {"81*x^64+4", 2U}}) {
        CAPTURE(f);
        CHECK(poly_factor_list(parse(f)).factors.size() == count);
        CHECK(poly_factor(parse(f)).expand().is_equal(parse(f)));
    }
}

TEST_CASE("long dense factors in several variables are found") {
    const GiNaC::ex power = expanded("(1+x+y+z+t)^8");
    const GiNaC::ex a = power + parse("x");
    const GiNaC::ex b = power + parse("y");
    const auto factors = poly_factor_list(expand(a * b)).factors;
    REQUIRE(factors.size() == 2);
    CHECK((factors[0].base + factors[1].base - a - b).expand().is_zero());
    CHECK((factors[0].base.is_equal(a) || factors[0].base.is_equal(b)));
}
