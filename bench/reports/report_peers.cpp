#include "reports/markdown.h"
#include "reports/reports.h"
#include "reports/speedups.h"

namespace bench {
void report_decompositions(runner& run, const std::string& title,
                           const std::vector<workload>& recipes) {
    const bool with_ntl = recipes.front().variables == 1;
    std::vector<table_row> rows{{"workload", "terms", "sqfree_gs", "FLINT", "NTL", "speed-up",
                                 "sqrfree", "over sqrfree", "peak MB", "peer's MB"}};
    speedups summary;
    for (const workload& recipe : recipes) {
        const planted_input input = run.start(recipe);
        const measurement ours = run.ours("sqfree_gs", sqfree_gs_trial(input));
        const measurement flint = run.peer("FLINT", flint_trial(input));
        const measurement ntl =
            recipe.variables == 1 ? run.peer("NTL", ntl_trial(input)) : measurement{};
        const measurement sqrfree = run.sqrfree(input);
        const measurement peer = better(flint, ntl);
        rows.push_back({recipe.name, std::to_string(input.product->length), describe(ours),
                        describe(flint), describe(ntl), summary.add(recipe.name, peer, ours),
                        describe(sqrfree), describe_ratio(sqrfree, ours), describe_memory(ours),
                        describe_memory(peer)});
    }
    constexpr int ntl_column = 4;
    if (!with_ntl)
        for (table_row& row : rows)
            row.erase(row.begin() + ntl_column);
    print_table(title, rows);
    summary.print();
}

void report_rootmult(runner& run, const std::string& title, const std::vector<workload>& recipes) {
    std::vector<table_row> rows{
        {"workload", "rootmult_poly", "FLINT", "speed-up", "peak MB", "peer's MB"}};
    speedups summary;
    for (const workload& recipe : recipes) {
        const planted_input input = run.start(recipe);
        const measurement ours = run.ours("rootmult_poly", rootmult_poly_trial(input));
        const measurement flint = run.peer("FLINT", flint_rootmult_trial(input));
        rows.push_back({recipe.name, describe(ours), describe(flint),
                        summary.add(recipe.name, flint, ours), describe_memory(ours),
                        describe_memory(flint)});
    }
    print_table(title, rows);
    summary.print();
}

} // namespace bench
