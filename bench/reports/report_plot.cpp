#include "reports/gnuplot.h"
#include "reports/markdown.h"
#include "reports/reports.h"

#include <iostream>

namespace bench {
namespace {

struct contestant {
    curve line;
    std::function<measurement(const planted_input&)> measure_on;
    bool dropped_out = false;
};

} // namespace

void report_plot(runner& run, const std::string& title, const std::vector<workload>& recipes) {
    using ginac_sqfree::formula;
    std::vector<contestant> contestants{
        {{"GiNaC's sqrfree", "#666666"}, [&](const auto& input) { return run.sqrfree(input); }},
        {{"sqfree_gs, formula A", "#E69F00"},
         [&](const auto& input) {
             return run.limited("formula A", sqfree_gs_trial(input, formula::A));
         }},
        {{"FLINT", "#009E73"},
         [&](const auto& input) { return run.peer("FLINT", flint_trial(input)); }},
        {{"NTL", "#0072B2"}, [&](const auto& input) { return run.peer("NTL", ntl_trial(input)); }},
        {{"sqfree_gs, formula B", "#D55E00"},
         [&](const auto& input) { return run.ours("formula B", sqfree_gs_trial(input)); }},
    };

    std::vector<table_row> rows{{"degree"}};
    for (const contestant& entrant : contestants)
        rows.front().push_back(entrant.line.title);
    for (const workload& recipe : recipes) {
        const planted_input input = run.start(recipe);
        table_row row{std::to_string(total_degree(recipe))};
        for (contestant& entrant : contestants) {
            const measurement m = entrant.dropped_out ? measurement{} : entrant.measure_on(input);
            entrant.dropped_out = !m.ok();
            if (m.ok())
                entrant.line.points.emplace_back(total_degree(recipe), m.seconds);
            row.push_back(describe(m));
        }
        rows.push_back(row);
    }
    print_table(title, rows);

    std::vector<curve> curves;
    for (const contestant& entrant : contestants)
        if (!entrant.line.points.empty())
            curves.push_back(entrant.line);
    draw_time_by_degree(curves, run.chosen().plot_path);
    std::cerr << "The plot is in " << run.chosen().plot_path << '\n';
}

} // namespace bench
