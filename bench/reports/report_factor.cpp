#include "peers/factor_trials.h"
#include "peers/flint_fraction.h"
#include "reports/markdown.h"
#include "reports/reports.h"
#include "reports/speedups.h"

namespace bench {

void report_factor(runner& run, const std::string& title, const std::vector<workload>& recipes) {
    std::vector<table_row> rows{
        {"workload", "terms", "poly_factor", "FLINT", "NTL", "speed-up", "factor", "over factor"}};
    speedups summary;
    for (const workload& recipe : recipes) {
        const GiNaC::ex f = run.inputs_of(recipe)[0];
        if (!GiNaC::is_a<GiNaC::add>(f))
            continue;
        const GiNaC::exvector symbols = symbols_of(f);
        const factor_trials trials(to_mpoly(f, symbols), symbols);
        const measurement ours = run.ours("poly_factor", trials.ours);
        const measurement flint = run.peer("FLINT", trials.flint);
        const measurement ntl = trials.ntl ? run.peer("NTL", *trials.ntl) : measurement{};
        const measurement ginac = run.ginac("factor", trials.ginac);
        rows.push_back({recipe.name, std::to_string(f.nops()), describe(ours), describe(flint),
                        describe(ntl), summary.add(recipe.name, better(flint, ntl), ours),
                        describe(ginac), describe_ratio(ginac, ours)});
    }
    print_table(title, rows);
    summary.print();
}

} // namespace bench
