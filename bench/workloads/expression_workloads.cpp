#include "peers/convert.h"
#include "workloads/drawing.h"
#include "workloads/families.h"
#include "workloads/jobs.h"
#include "workloads/small_calls.h"
#include "workloads/workloads.h"

#include <fstream>
#include <ginac-sqfree/sqfree.h>
#include <random>

namespace bench {
namespace {

using namespace GiNaC;

workload built(const std::string& group, const std::string& name, const input_builder& build) {
    return {group, name, 0, 0, {}, factor_style::plain, {}, build};
}

struct size {
    long degree;
    long draws = 0;
};

/// g a and g b, then g.
workload gcd_of(const std::string& name, long variables, long bits, size g, size a, size b) {
    return built("gcd", "gcd-" + name, [=](std::uint64_t seed) -> exvector {
        drawing draw(seed, variables);
        const auto next = [&](size own) {
            return own.degree == 0 ? 1 : draw.polynomial(own.degree, own.draws, bits);
        };
        const ex common = next(g);
        return {draw.product({common, next(a)}), draw.product({common, next(b)}), common};
    });
}

/// A dense numerator of lower degree over the expanded P1 P2^2 P3^3 P4^4, then the variable.
workload parfrac_of(long degree, long parameters) {
    return built(
        "parfrac", "parfrac-" + std::to_string(degree) + "-with-" + std::to_string(parameters),
        [=](std::uint64_t seed) -> exvector {
            drawing draw(seed, 1 + parameters);
            exvector factors;
            for (std::size_t k = 1; k <= 4; ++k)
                factors.insert(factors.end(), k, draw.with_parameters(degree / 10));
            return {draw.polynomial(degree - 1, 0, 8) / draw.product(factors), draw.symbols[0]};
        });
}

/// P1 P2^2, then the variable and the parameter.
workload parametric_of(long degree) {
    return built("parametric", "parametric-" + std::to_string(degree),
                 [=](std::uint64_t seed) -> exvector {
                     drawing draw(seed, 2);
                     const ex simple = draw.with_parameters(degree);
                     return {simple * pow(draw.with_parameters(degree), 2), draw.symbols[0],
                             draw.symbols[1]};
                 });
}

/// A square-free polynomial with three functions among its coefficients, the same with symbols in
/// their place, and x. A dense one has all powers of x, and a clustered one is near (x + 2)^degree.
workload functions_of(const std::string& kind, const std::string& functions,
                      const std::string& shape, long degree) {
    return built(
        "functions", "functions-" + kind + "-" + shape + "-" + std::to_string(degree),
        [=](std::uint64_t seed) -> exvector {
            parser reader;
            const ex x = reader("x");
            const auto polynomial = [&](const ex& c) {
                if (shape == "clustered")
                    return expand(pow(x + c[0] + 2, degree) + c[1] * pow(x - 1, degree - 1) + c[2]);
                std::mt19937_64 random(seed);
                ex f = pow(x, degree);
                for (long k = 0; k < degree; ++k)
                    f += (c[random() % 3] * (1 + random() % 9) + random() % 19 - 9) * pow(x, k);
                return f.expand();
            };
            return {polynomial(reader(functions)), polynomial(reader("{a,b,c}")), x};
        });
}

/// The product of x less all sums of the square roots of the first primes, with all signs.
ex swinnerton_dyer(const ex& x, std::size_t roots) {
    const symbol w;
    ex f = x;
    for (long p = 2; roots > 0; ++p)
        if (is_prime(numeric(p))) {
            const ex shifted = f.subs(x == x + w).expand();
            ex parts[2];
            for (int i = 0; i <= shifted.degree(w); ++i)
                parts[i % 2] += shifted.coeff(w, i) * pow(ex(p), i / 2);
            f = expand(pow(parts[0].expand(), 2) - p * pow(parts[1].expand(), 2));
            --roots;
        }
    return f;
}

std::vector<workload> factor_workloads() {
    const auto named = [](const std::string& name,
                          const std::function<ex(const ex&, const ex&)>& build) {
        return built("factor", "factor-" + name, [=](std::uint64_t) {
            return exvector{build(symbol("x"), symbol("y")).expand()};
        });
    };
    const auto drawn = [](const std::string& name, long variables, long factors, size each) {
        return built("factor", "factor-" + name, [=](std::uint64_t seed) {
            drawing draw(seed, variables);
            exvector all;
            for (long i = 0; i < factors; ++i)
                all.push_back(draw.polynomial(each.degree, each.draws, 16));
            return exvector{draw.product(all)};
        });
    };
    return {
        named("cyclotomic-105", [](const ex& x, const ex&) { return pow(x, 105) - 1; }),
        named("cyclotomic-360", [](const ex& x, const ex&) { return pow(x, 360) - 1; }),
        named("cyclotomic-512", [](const ex& x, const ex&) { return pow(x, 256) + 1; }),
        named("homogeneous-30", [](const ex& x, const ex& y) { return pow(x, 30) - pow(y, 30); }),
        named("swinnerton-dyer-64", [](const ex& x, const ex&) { return swinnerton_dyer(x, 6); }),
        named("swinnerton-dyer-128", [](const ex& x, const ex&) { return swinnerton_dyer(x, 7); }),
        drawn("dense-1-30", 1, 3, {10}),
        drawn("dense-1-300", 1, 3, {100}),
        drawn("linear-1-100", 1, 100, {1}),
        drawn("dense-2", 2, 3, {10, 200}),
        drawn("sparse-4", 4, 3, {6, 10}),
        drawn("sparse-12", 12, 3, {8, 20}),
        drawn("irreducible-14", 14, 1, {8, 120})};
}

/// Of the fraction in lowest terms, without its numerical factor.
ex expanded_side(const ex& f, bool is_above) {
    ex side = 1;
    for (const ex& each : operands<mul>(ginac_sqfree::poly_normal(f)))
        if (const bool is_pole = is_a<power>(each) && each.op(1).info(info_flags::negative);
            is_pole != is_above)
            side *= is_pole ? 1 / each : each;
    side = side.expand();
    return side.is_zero() ? side : side / side.integer_content();
}

/// The name starts with the job.
std::vector<workload> dropin_workloads() {
    const auto pair = [](const std::string& name, long variables, size each) {
        return built("dropin", "dropin-" + name, gcd_of("", variables, 8, each, each, each).build);
    };
    const auto powers = [](const std::string& name, long variables, size each) {
        return built("dropin", "dropin-" + name, [=](std::uint64_t seed) {
            drawing draw(seed, variables);
            const ex a = draw.polynomial(each.degree, each.draws, 8);
            const ex b = draw.polynomial(each.degree, each.draws, 8);
            return exvector{
                draw.product({a, b, b, draw.polynomial(each.degree, each.draws, 8), a, a})};
        });
    };
    return {pair("gcd-3", 3, {6, 30}),
            pair("gcd-5", 5, {5, 15}),
            pair("quotient-4", 4, {5, 20}),
            pair("quotient-6", 6, {4, 12}),
            built("dropin", "dropin-sum-14",
                  [](std::uint64_t) { return exvector{sums_of_fractions()[0].build()}; }),
            powers("factor-3", 3, {2, 5}),
            powers("sqrfree-3", 3, {3, 6}),
            built("dropin-small", "dropin-small", draw_small_calls)};
}

} // namespace

std::vector<workload> file_workloads(const std::string& path) {
    std::ifstream file(path);
    if (!file)
        throw std::invalid_argument("cannot read " + path);
    std::vector<workload> list;
    for (std::string name, text; std::getline(file, name, '\t') && std::getline(file, text);) {
        list.push_back(built("file-normal", "normal-" + name,
                             [text](std::uint64_t) { return exvector{parser()(text)}; }));
        for (const bool is_above : {true, false})
            list.push_back(built(
                "file-factor", (is_above ? "numerator-" : "denominator-") + name,
                [=](std::uint64_t) { return exvector{expanded_side(parser()(text), is_above)}; }));
    }
    return list;
}

std::vector<workload> expression_workloads() {
    std::vector<workload> list;
    const auto add_all = [&](const std::string& group, const std::string& prefix,
                             const std::vector<family>& families) {
        for (const family& each : families)
            list.push_back(built(group, prefix + each.name,
                                 [each](std::uint64_t) { return exvector{each.build()}; }));
    };
    add_all("real", "", sums_of_fractions());
    add_all("real", "", products_with_structure());
    add_all("normal", "normal-", sums_of_fractions());
    list.insert(list.end(), {gcd_of("dense-1-100", 1, 32, {50}, {50}, {50}),
                             gcd_of("dense-1-2000", 1, 32, {1000}, {1000}, {1000}),
                             gcd_of("wide-1", 1, 2000, {30}, {30}, {30}),
                             gcd_of("coprime-1", 1, 32, {0}, {1000}, {1000}),
                             gcd_of("divides-1", 1, 32, {500}, {0}, {500}),
                             gcd_of("dense-2", 2, 16, {20, 800}, {20, 800}, {20, 800}),
                             gcd_of("dense-3", 3, 16, {8, 600}, {8, 600}, {8, 600}),
                             gcd_of("dense-5", 5, 16, {4, 400}, {4, 400}, {4, 400}),
                             gcd_of("wide-3", 3, 300, {5, 20}, {5, 20}, {5, 20}),
                             gcd_of("sparse-4", 4, 16, {30, 20}, {30, 20}, {30, 20}),
                             gcd_of("sparse-6", 6, 16, {10, 50}, {10, 50}, {10, 50}),
                             gcd_of("sparse-10", 10, 16, {10, 100}, {10, 100}, {10, 100}),
                             gcd_of("sparse-20", 20, 16, {6, 40}, {6, 40}, {6, 40}),
                             gcd_of("small-gcd-6", 6, 16, {3, 4}, {12, 1000}, {12, 1000}),
                             gcd_of("large-gcd-6", 6, 16, {12, 1000}, {3, 4}, {3, 4}),
                             gcd_of("coprime-3", 3, 16, {0}, {20, 3000}, {20, 3000}),
                             gcd_of("coprime-10", 10, 16, {0}, {10, 3000}, {10, 3000}),
                             gcd_of("divides-3", 3, 16, {8, 600}, {0}, {8, 600}),
                             gcd_of("divides-10", 10, 16, {8, 100}, {0}, {8, 100}),
                             parfrac_of(80, 0),
                             parfrac_of(1000, 0),
                             parfrac_of(10, 1),
                             parfrac_of(20, 1),
                             parfrac_of(10, 2),
                             parfrac_of(20, 3),
                             parametric_of(5),
                             parametric_of(20),
                             parametric_of(40),
                             parametric_of(80)});
    for (const auto& [kind, functions] :
         {std::pair("known", "{Pi,log(y),exp(y)}"),
          std::pair("constants", "{atan(1/2),tgamma(1/3),log(sqrt(2))}"),
          std::pair("cuts", "{atan(y),log(y^2+1),asin(y*z)}")}) {
        for (const long degree : {5, 30, 120, 480})
            list.push_back(functions_of(kind, functions, "dense", degree));
        list.push_back(functions_of(kind, functions, "clustered", 30));
    }
    for (const std::vector<workload>& more :
         {dropin_workloads(), factor_workloads(), field_workloads()})
        list.insert(list.end(), more.begin(), more.end());
    for (const auto& each : whole_jobs())
        list.push_back(built("job", "job-" + each.first, [](std::uint64_t seed) {
            return drawing(seed, job_parameters).symbols;
        }));
    return list;
}

} // namespace bench
