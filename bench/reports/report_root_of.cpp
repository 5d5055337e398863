#include "peers/pari.h"
#include "reports/markdown.h"
#include "reports/reports.h"
#include "reports/speedups.h"

#include <ginac-sqfree/sqfree.h>

namespace bench {

void report_root_of(runner& run, const std::string& title, const std::vector<workload>& recipes) {
    using GiNaC::ex;
    std::vector<table_row> rows{{"workload", "terms", "sqfree_gs", "PARI", "speed-up"}};
    speedups summary;
    for (const workload& recipe : recipes) {
        const GiNaC::exvector in = run.inputs_of(recipe);
        const ex& f = in[0];
        const ex& x = in[3];
        const ex& degrees = in[5];
        const auto is_right = [&](const ex& answer) {
            GiNaC::exvector found(degrees.nops());
            for (const ex& each : operands<GiNaC::mul>(answer)) {
                const bool is_power = GiNaC::is_a<GiNaC::power>(each) && each.has(x);
                const int k = is_power ? GiNaC::ex_to<GiNaC::numeric>(each.op(1)).to_int() : 1;
                found.at(static_cast<std::size_t>(k - 1)) += each.degree(x) / k;
            }
            return std::equal(found.begin(), found.end(), degrees.begin(), GiNaC::ex_is_equal()) &&
                   ginac_sqfree::poly_normal(answer - f).is_zero();
        };
        const measurement ours =
            run.ours("sqfree_gs", make_trial([=] { return ginac_sqfree::sqfree_gs(f); }, is_right));
        const measurement pari = yun_in_pari(in[1], in[2], x, in[4], degrees, run.chosen().budget);
        if (pari.result == outcome::wrong)
            throw std::runtime_error("PARI gave no right answer for " + recipe.name);
        rows.push_back({recipe.name, std::to_string(f.nops()), describe(ours), describe(pari),
                        summary.add(recipe.name, pari, ours)});
    }
    print_table(title, rows);
    summary.print();
}

} // namespace bench
