// What the benchmark runs: each workload is the recipe for a random product, or builds its inputs.
#ifndef GINAC_SQFREE_BENCH_WORKLOADS_H
#define GINAC_SQFREE_BENCH_WORKLOADS_H

#include <ginac/ex.h>

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace bench {

struct factor_recipe {
    long degree; ///< Total degree.
    long multiplicity;
    long draws = 0; ///< Random monomials, the first of full degree; 0 is dense in one variable.
};

enum class factor_style {
    plain, ///< With a constant term.
    no_constant_term,
    homogeneous,
    monic,
    number_field ///< In x, with coefficients in Q(I, sqrt(2)); the generators count as variables.
};

/// From a seed.
using input_builder = std::function<GiNaC::exvector(std::uint64_t)>;

struct workload {
    std::string group;
    std::string name;
    long variables;
    long bits; ///< Of the factors' coefficients.
    std::vector<factor_recipe> factors;
    factor_style style = factor_style::plain;
    std::string baseline = {}; ///< The workload that this one is compared with, if any.
    input_builder build = {};  ///< If it is set, there is no recipe.
};

/// Those that build their inputs.
std::vector<workload> expression_workloads();

/// f with a root_of, f with t in its place, the minimal polynomial, x, t, and the list of the
/// degrees of the P_k.
std::vector<workload> field_workloads();

/// In the order in which they run, each group together.
const std::vector<workload>& named_workloads();

/// For each line `name<TAB>expression` of the file, one in the group file-normal, and its two sides
/// in file-factor.
std::vector<workload> file_workloads(const std::string& path);

/// Those whose name or group matches a shell-style pattern; all if there is no pattern.
/// Throws if a pattern matches nothing.
std::vector<workload> select_workloads(const std::vector<workload>& all,
                                       const std::vector<std::string>& patterns);

/// Its variables, bits and factors.
std::string describe(const workload& recipe);

/// The degree of the product.
long total_degree(const workload& recipe);

} // namespace bench

#endif
