#include "workloads/workloads.h"

#include <fnmatch.h>

#include <algorithm>
#include <stdexcept>

namespace bench {
namespace {

// Factors of one size, one for each multiplicity.
std::vector<factor_recipe> alike(long degree, long draws, const std::vector<long>& multiplicities) {
    std::vector<factor_recipe> factors;
    for (const long k : multiplicities)
        factors.push_back({degree, k, draws});
    return factors;
}

std::vector<factor_recipe> mixed(long degree) {
    return alike(degree / 10, 0, {1, 2, 3, 4});
}

std::vector<factor_recipe> ladder(long degree, long height) {
    std::vector<factor_recipe> factors;
    for (long k = 1; k <= height; ++k)
        factors.push_back({degree, k});
    return factors;
}

std::vector<workload> make_workloads() {
    using style = factor_style;
    std::vector<workload> list = {
        {"univariate", "tiny-10", 1, 8, mixed(10)},
        {"univariate", "mixed-100", 1, 32, mixed(100)},
        {"univariate", "mixed-500", 1, 32, mixed(500)},
        {"univariate", "mixed-1000", 1, 32, mixed(1000)},
        {"univariate", "mixed-10000", 1, 32, mixed(10000)},
        {"univariate", "squarefree-1000", 1, 64, {{1000, 1}}},
        {"univariate", "squarefree-20000", 1, 64, {{20000, 1}}},
        {"univariate", "one-double-2000", 1, 32, {{1996, 1}, {2, 2}}},
        {"univariate", "ladder-930", 1, 8, ladder(2, 30)},
        {"univariate", "deep-2005", 1, 8, {{5, 1}, {5, 400}}},
        {"univariate", "wide-60", 1, 10000, ladder(10, 3)},

        {"multivariate", "small-3", 3, 16, alike(2, 4, {1, 2, 3})},
        {"multivariate", "dense-2", 2, 16, alike(15, 400, {1, 2, 3})},
        {"multivariate", "dense-3", 3, 16, alike(6, 250, {1, 2, 3})},
        {"multivariate", "sparse-6", 6, 16, alike(6, 8, {1, 2, 3})},
        {"multivariate", "sparse-12", 12, 16, alike(8, 25, {1, 2})},
        {"multivariate", "squarefree-10", 10, 16, alike(6, 100, {1, 1})},
        {"multivariate", "deep-4", 4, 16, alike(3, 5, {1, 12})},

        {"rootmult", "rootmult-100", 1, 8, mixed(100)},
        {"rootmult", "rootmult-200", 1, 8, mixed(200)},
        {"rootmult", "rootmult-500", 1, 8, mixed(500)},

        {"field", "field-mixed-100", 3, 32, mixed(100), style::number_field, "mixed-100"},

        {"shapes-univariate", "square-2000", 1, 32, {{1000, 2}}},
        {"shapes-univariate", "wide-square-3000", 1, 200, {{1500, 2}}},
        {"shapes-univariate", "wide-square-8400", 1, 200, {{4200, 2}}},
        {"shapes-univariate", "sixth-power-18000", 1, 25, {{3000, 6}}},
        {"shapes-univariate", "power-1000", 1, 16, {{20, 50}}},
        {"shapes-univariate", "linear-power-3000", 1, 8, {{1, 3000}}},
        {"shapes-univariate", "gaps-1404", 1, 8, alike(4, 0, {1, 50, 300})},
        {"shapes-univariate", "big-simple-3000", 1, 32, {{2900, 1}, {10, 3}, {10, 7}}},
        {"shapes-univariate", "big-repeated-3002", 1, 32, {{2, 1}, {1000, 3}}},
        {"shapes-univariate", "wide-600", 1, 1000, ladder(100, 3)},
        {"shapes-univariate", "wide-12", 1, 30000, ladder(2, 3)},
        {"shapes-univariate", "wide-squarefree-200", 1, 10000, {{200, 1}}},
        {"shapes-univariate", "sparse-30000", 1, 16, alike(5000, 5, {1, 2, 3})},
        {"shapes-univariate", "tiny-20", 1, 8, mixed(20)},
        {"shapes-univariate", "narrow-100", 1, 4, mixed(100)},
        {"shapes-univariate", "squarefree-100", 1, 16, {{100, 1}}},
        {"shapes-univariate", "one-double-20002", 1, 8, {{20000, 1}, {1, 2}}},
        {"shapes-univariate", "very-wide-4", 1, 100000, {{1, 1}, {1, 3}}},
        {"shapes-univariate", "wide-square-10", 1, 50000, {{5, 2}}},
        {"shapes-univariate", "wide-6", 1, 2000, {{2, 1}, {2, 2}}},
        {"shapes-univariate", "wide-square-2", 1, 3000, {{1, 2}}},
        {"shapes-univariate", "wide-big-simple-24", 1, 3000, {{20, 1}, {2, 2}}},
        {"shapes-univariate", "sparse-squarefree-1000", 1, 8, {{1000, 1, 5}}},

        {"shapes-multivariate", "square-5", 5, 16, {{8, 2, 150}}},
        {"shapes-multivariate", "power-3", 3, 16, {{3, 10, 10}}},
        {"shapes-multivariate", "gaps-2", 2, 16, alike(2, 4, {1, 9, 40})},
        {"shapes-multivariate", "lopsided-degree-3", 3, 16, {{40, 1, 300}, {2, 3, 4}}},
        {"shapes-multivariate", "many-simple-8", 8, 16, {{10, 1, 2000}, {3, 2, 3}}},
        {"shapes-multivariate", "many-repeated-8", 8, 16, {{3, 1, 2}, {10, 2, 120}}},
        {"shapes-multivariate", "wide-3", 3, 1000, alike(4, 12, {1, 2, 3})},
        {"shapes-multivariate", "high-degree-3", 3, 16, alike(150, 10, {1, 2})},
        {"shapes-multivariate", "sparse-20", 20, 16, alike(6, 20, {1, 2})},
        {"shapes-multivariate", "sparse-50", 50, 16, alike(5, 20, {1, 2})},
        {"shapes-multivariate", "homogeneous-5", 5, 16, alike(5, 8, {1, 2, 3}), style::homogeneous},
        {"shapes-multivariate", "no-constant-6", 6, 16, alike(5, 20, {1, 2}),
         style::no_constant_term},
        {"shapes-multivariate", "tiny-2", 2, 8, alike(1, 2, {1, 2})},
        {"shapes-multivariate", "squarefree-20", 20, 16, {{8, 1, 5000}}},
        {"shapes-multivariate", "big-simple-2", 2, 16, {{150, 1, 30000}, {1, 2, 3}}},
        {"shapes-multivariate", "linear-power-6", 6, 8, {{1, 15, 30}}},
        {"shapes-multivariate", "mixed-20-variables", 20, 16, alike(4, 8, {1, 2, 3})},
        {"shapes-multivariate", "dense-5", 5, 16, alike(3, 200, {1, 2, 3})},
        {"shapes-multivariate", "sparse-power-5", 5, 16, {{3, 2, 4}, {3, 5, 4}, {3, 9, 2}}},
        {"shapes-multivariate", "wide-many-simple-5", 5, 300, {{20, 1, 1000}, {3, 2, 3}}},

        {"smallest", "tiny-3", 1, 8, {{1, 1}, {1, 2}}},
        {"smallest", "squarefree-3", 1, 8, {{3, 1}}},
        {"smallest", "cubic-100-bits", 1, 100, {{1, 1}, {1, 2}}},
        {"smallest", "sextic-100-bits", 1, 100, {{2, 1}, {2, 2}}},
        {"smallest", "one-bit-102", 1, 1, {{100, 1}, {1, 2}}},
        {"smallest", "tiny-wide-3", 3, 200, alike(1, 3, {1, 2})},

        {"growth", "mixed-100000", 1, 32, mixed(100000), style::plain, "mixed-10000"},
        {"growth", "dense-2-tenfold", 2, 16, alike(48, 4000, {1, 2, 3}), style::plain, "dense-2"},
        {"growth", "sparse-12-tenfold", 12, 16, alike(8, 55, {1, 2}), style::plain, "sparse-12"},
    };
    for (const long n : {10, 20, 50, 100, 200, 500})
        list.push_back({"paper", "paper-" + std::to_string(n), 1, 8, mixed(n), style::monic});
    for (const long n : {10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10000})
        list.push_back({"plot", "plot-" + std::to_string(n), 1, 32, mixed(n)});
    const std::vector<workload> built = expression_workloads();
    list.insert(list.begin(), built.begin(), built.end());
    return list;
}

bool matches(const std::string& pattern, const workload& recipe) {
    return fnmatch(pattern.c_str(), recipe.name.c_str(), 0) == 0 ||
           fnmatch(pattern.c_str(), recipe.group.c_str(), 0) == 0;
}

} // namespace

const std::vector<workload>& named_workloads() {
    static const std::vector<workload> list = make_workloads();
    return list;
}

std::vector<workload> select_workloads(const std::vector<workload>& all,
                                       const std::vector<std::string>& patterns) {
    for (const std::string& pattern : patterns)
        if (std::none_of(all.begin(), all.end(),
                         [&](const auto& w) { return matches(pattern, w); }))
            throw std::invalid_argument("no workload or group matches '" + pattern +
                                        "'; --list shows them");
    std::vector<workload> selected;
    for (const workload& recipe : all) {
        const auto selects = [&](const std::string& pattern) { return matches(pattern, recipe); };
        if (patterns.empty() || std::any_of(patterns.begin(), patterns.end(), selects))
            selected.push_back(recipe);
    }
    return selected;
}

std::string describe(const workload& recipe) {
    std::string text = std::to_string(recipe.variables) + " variables, " +
                       std::to_string(recipe.bits) + " bits, degree^multiplicity:";
    for (const factor_recipe& factor : recipe.factors) {
        text += ' ' + std::to_string(factor.degree) + '^' + std::to_string(factor.multiplicity);
        if (factor.draws != 0)
            text += " (" + std::to_string(factor.draws) + " draws)";
    }
    return text;
}

long total_degree(const workload& recipe) {
    long degree = 0;
    for (const factor_recipe& factor : recipe.factors)
        degree += factor.degree * factor.multiplicity;
    return degree;
}

} // namespace bench
