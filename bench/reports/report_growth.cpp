#include "reports/markdown.h"
#include "reports/reports.h"

namespace bench {
namespace {

struct sized_measurement {
    measurement call;
    double terms;
    double input_megabytes;
};

sized_measurement measure_workload(runner& run, const workload& recipe) {
    const planted_input input = run.start(recipe);
    return {run.ours("sqfree_gs", sqfree_gs_trial(input)), static_cast<double>(input.f.nops()),
            input.f_megabytes};
}

} // namespace

void report_growth(runner& run, const std::string& title, const std::vector<workload>& recipes) {
    std::vector<table_row> rows{{"workload", "sqfree_gs", "baseline", "its time", "terms ratio",
                                 "time ratio", "input MB", "peak MB"}};
    for (const workload& recipe : recipes) {
        const auto baseline =
            measure_workload(run, select_workloads(named_workloads(), {recipe.baseline}).front());
        const auto grown = measure_workload(run, recipe);
        rows.push_back({recipe.name, describe(grown.call), recipe.baseline, describe(baseline.call),
                        format_number(grown.terms / baseline.terms),
                        describe_ratio(grown.call, baseline.call),
                        format_megabytes(grown.input_megabytes), describe_memory(grown.call)});
    }
    print_table(title, rows);
}

} // namespace bench
