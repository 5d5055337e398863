#include "peers/step_b.h"
#include "reports/markdown.h"
#include "reports/reports.h"

#include <algorithm>
#include <iostream>

namespace bench {
namespace {

using ginac_sqfree::formula;
using trial_maker = trial(const planted_input&, formula);

constexpr unsigned samples_per_degree = 10;

// One call of it goes through all the inputs, since the paper gives their total time.
trial over_all(const std::vector<planted_input>& inputs, trial_maker* make, formula method) {
    std::vector<trial> parts;
    for (const planted_input& input : inputs)
        parts.push_back(make(input, method));
    return {[parts] {
                for (const trial& part : parts)
                    part.call();
            },
            [parts] {
                return std::all_of(parts.begin(), parts.end(),
                                   [](const trial& part) { return part.last_answer_is_right(); });
            }};
}

} // namespace

void report_paper(runner& run, const std::string& title, const std::vector<workload>& recipes) {
    std::vector<table_row> rows{{"degree", "step (b), A", "step (b), B", "A / B", "whole call, A",
                                 "whole call, B", "A / B"}};
    for (const workload& recipe : recipes) {
        std::vector<planted_input> inputs;
        inputs.push_back(run.start(recipe));
        while (inputs.size() < samples_per_degree)
            inputs.push_back(
                plant(recipe, run.chosen().seed, static_cast<unsigned>(inputs.size())));

        table_row row{std::to_string(total_degree(recipe))};
        const auto compare = [&](const std::string& label, trial_maker* make) {
            const measurement A = run.ours(label + ", A", over_all(inputs, make, formula::A));
            const measurement B = run.ours(label + ", B", over_all(inputs, make, formula::B));
            row.insert(row.end(), {describe(A), describe(B), describe_ratio(A, B)});
        };
        compare("step (b)", step_b_trial);
        compare("whole call", sqfree_gs_trial);
        rows.push_back(row);
    }
    print_table(title, rows);
    std::cout << "Each time is the total for " << samples_per_degree
              << " inputs P1 P2^2 P3^3 P4^4. Each P is monic, of a tenth of the degree, and its "
                 "other coefficients are uniform among the non-zero integers of at most "
              << recipes.front().bits << " bits.\n";
}

} // namespace bench
