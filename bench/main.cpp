#include "reports/reports.h"

#include "dropin/switch.h"
#include "peers/sweep_trials.h"
#include "workloads/sweep.h"
#include "zp/kernel/kernel.h"

#include <NTL/version.h>
#include <cln/version.h>
#include <sys/prctl.h>

#include <algorithm>
#include <fstream>
#include <iostream>
#include <iterator>
#include <map>

namespace bench {
namespace {

struct section {
    const char* group;
    const char* title;
    report* print;
};

const section sections[] = {
    {"sweep-sqfree", "Random shapes: sqfree_gs over FLINT", report_sweep},
    {"sweep-gcd", "Random shapes: poly_gcd over FLINT", report_sweep},
    {"sweep-factor", "Random shapes: poly_factor over FLINT", report_sweep},
    {"sweep-resultant", "Random shapes: poly_resultant over FLINT", report_sweep},
    {"sweep-discriminant", "Random shapes: poly_discriminant over FLINT", report_sweep},
    {"factor", "poly_factor", report_factor},
    {"file-factor", "poly_factor on the expanded sides in the given files", report_factor},
    {"file-normal", "poly_normal on the given files", report_normal},
    {"real", "Real families", report_real},
    {"normal", "poly_normal", report_normal},
    {"gcd", "poly_gcd", report_gcd},
    {"dropin", "The drop-in", report_dropin},
    {"job", "The drop-in on whole jobs", report_jobs},
    {"dropin-small", "The drop-in on small calls", report_small_calls},
    {"parfrac", "sqfree_parfrac", report_parfrac},
    {"parametric", "rootmult_poly with a parameter", report_parametric},
    {"functions", "Functions among the coefficients", report_functions},
    {"root-of", "sqfree_gs over the field of a root_of", report_root_of},
    {"univariate", "One variable", report_decompositions},
    {"multivariate", "Several variables", report_decompositions},
    {"rootmult", "rootmult_poly", report_rootmult},
    {"field", "Coefficients in Q(I, sqrt(2))", report_growth},
    {"shapes-univariate", "Other shapes, one variable", report_decompositions},
    {"shapes-multivariate", "Other shapes, several variables", report_decompositions},
    {"smallest", "The smallest inputs", report_decompositions},
    {"growth", "Growth", report_growth},
    {"paper", "Formula A and formula B: Koprowski's Table 1", report_paper},
    {"plot", "Time against degree", report_plot},
};

std::string processor_name() {
    std::ifstream info("/proc/cpuinfo");
    for (std::string line; std::getline(info, line);)
        if (line.rfind("model name", 0) == 0)
            return line.substr(line.find(':') + 2);
    return "an unknown processor";
}

void choose_kernel(const std::string& name) {
    for (const auto* kernel : ginac_sqfree::zp::supported_kernels())
        if (name == kernel->name) {
            ginac_sqfree::zp::active_kernel() = kernel;
            return;
        }
    throw std::invalid_argument("this processor has no kernel '" + name + "'; --help lists them");
}

void print_conditions(const options& chosen) {
    std::cout << "Seed " << chosen.seed << ", one thread of " << processor_name() << ", kernel "
              << ginac_sqfree::zp::active_kernel()->name << ". " << SQFREE_BENCH_COMPILER
              << ", GiNaC " << GiNaC::version_major << '.' << GiNaC::version_minor << '.'
              << GiNaC::version_micro << ", CLN " << cln::version_major << '.' << cln::version_minor
              << '.' << cln::version_patchlevel << ", FLINT " << FLINT_VERSION << ", NTL "
              << NTL_VERSION << ".\n"
              << "Times are the best CPU times of one call. The speed-up is over the better "
                 "peer. Peak MB is a call's memory beyond its input."
              << std::endl;
}

void print_list(const std::vector<workload>& recipes) {
    for (const workload& recipe : recipes)
        std::cout << recipe.group << '\t' << recipe.name << '\t'
                  << (recipe.build ? "" : describe(recipe)) << '\n';
}

std::vector<workload> chosen_workloads(const options& chosen) {
    std::vector<workload> all =
        chosen.input_paths.empty() ? named_workloads() : std::vector<workload>();
    const auto add = [&](const std::vector<workload>& more) {
        all.insert(all.end(), more.begin(), more.end());
    };
    if (chosen.input_paths.empty())
        add(sweep_workloads(chosen.seed));
    for (const std::string& path : chosen.input_paths)
        add(file_workloads(path));
    return select_workloads(all, chosen.patterns);
}

/// Only the reports can check these answers.
trial built_trial(const std::string& group, const GiNaC::exvector& in) {
    using namespace ginac_sqfree;
    const std::map<std::string, std::function<void()>> calls{
        {"real", [=] { sqfree_gs(in[0]); }},
        {"normal", [=] { poly_normal(in[0]); }},
        {"file-normal", [=] { poly_normal(in[0]); }},
        {"factor", [=] { poly_factor(in[0]); }},
        {"file-factor", [=] { poly_factor(in[0]); }},
        {"gcd", [=] { poly_gcd(in[0], in[1]); }},
        {"parfrac", [=] { sqfree_parfrac(in[0], in[1]); }},
        {"functions", [=] { is_sqfree(in[0], in[2]); }},
        {"root-of", [=] { sqfree_gs(in[0]); }},
        {"parametric", [=] { rootmult_poly(in[0], in[1]); }}};
    if (calls.count(group) == 0)
        throw std::invalid_argument("--loop takes no workload of the group " + group);
    return {calls.at(group), nullptr};
}

void loop(const workload& recipe, const options& chosen, const trial& work) {
    // `perf report --comm timed` then leaves out the building of the input.
    prctl(PR_SET_NAME, "timed");
    const double start = cpu_seconds();
    double calls = 0;
    do {
        work.call();
        ++calls;
    } while (cpu_seconds() < start + chosen.loop_seconds);
    const measurement mean{outcome::right, (cpu_seconds() - start) / calls};
    prctl(PR_SET_NAME, "sqfree-bench");
    if (work.last_answer_is_right && !work.last_answer_is_right())
        throw std::runtime_error("the answer for " + recipe.name + " is wrong");
    std::cout << recipe.name << ": " << calls << " calls, " << describe(mean) << " each\n";
}

void loop(const workload& recipe, const options& chosen) {
    if (recipe.build)
        return loop(recipe, chosen, built_trial(recipe.group, recipe.build(chosen.seed)));
    if (recipe.group.rfind("sweep", 0) == 0)
        return loop(recipe, chosen, sweep_trials(recipe, chosen.seed).ours);
    const planted_input input = plant(recipe, chosen.seed);
    loop(recipe, chosen,
         recipe.group == "rootmult" ? rootmult_poly_trial(input) : sqfree_gs_trial(input));
}

void print_reports(const std::vector<workload>& recipes, const options& chosen) {
    print_conditions(chosen);
    runner run(chosen);
    for (const section& part : sections) {
        std::vector<workload> members;
        std::copy_if(recipes.begin(), recipes.end(), std::back_inserter(members),
                     [&](const workload& recipe) { return recipe.group == part.group; });
        if (!members.empty())
            part.print(run, part.title, members);
    }
    if (run.failures() != 0)
        throw std::runtime_error(std::to_string(run.failures()) +
                                 " measurements failed; see the tables");
}

} // namespace
} // namespace bench

int main(int argc, char* argv[]) try {
    using namespace bench;
    const options chosen = parse_options({argv + 1, argv + argc});
    const std::vector<workload> recipes = chosen_workloads(chosen);
    ginac_sqfree_dropin_enable(false);
    flint_set_num_threads(1);
    if (!chosen.kernel.empty())
        choose_kernel(chosen.kernel);
    if (chosen.help)
        std::cout << usage;
    else if (chosen.list)
        print_list(recipes);
    else if (chosen.loop_seconds > 0)
        for (const workload& recipe : recipes)
            loop(recipe, chosen);
    else
        print_reports(recipes, chosen);
    return 0;
} catch (const std::exception& error) {
    std::cerr << "sqfree-bench: " << error.what() << '\n';
    return 1;
}
