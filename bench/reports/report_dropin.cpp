#include "dropin/switch.h"
#include "peers/fingerprint.h"
#include "peers/flint_fraction.h"
#include "reports/markdown.h"
#include "reports/reports.h"
#include "reports/speedups.h"
#include "workloads/jobs.h"

#include <sstream>

namespace bench {

using namespace GiNaC;

namespace {

const auto& calls() {
    static const std::map<std::string, std::function<ex(const exvector&)>> all{
        {"gcd", [](const exvector& in) { return gcd(in[0], in[1]); }},
        {"quotient", [](const exvector& in) { return normal(in[0] / in[1]); }},
        {"sum", [](const exvector& in) { return normal(in[0]); }},
        {"sqrfree", [](const exvector& in) { return sqrfree(in[0]); }},
        {"factor", [](const exvector& in) { return factor(in[0]); }}};
    return all;
}

trial call_trial(const std::string& kind, const exvector& inputs) {
    const auto& call = calls().at(kind.substr(0, kind.find('-')));
    const probe at(symbols_of(lst{inputs[0], inputs.back()}));
    const ex expected = kind.rfind("gcd", 0) == 0 ? ginac_sqfree::poly_gcd(inputs[0], inputs[1])
                        : inputs.size() > 1       ? inputs[0] / inputs[1]
                                                  : inputs[0];
    // Signs may differ.
    return make_trial([=] { return call(inputs); },
                      [=](const ex& answer) {
                          return at.value(answer) == at.value(expected) ||
                                 at.value(answer) == at.value(-expected);
                      });
}

/// The answers are compared with those that GiNaC alone finds for numbers.
trial job_trial(const std::string& name, const exvector& symbols) {
    const job& work = whole_jobs().at(name);
    exvector values;
    exmap point;
    for (const ex& each : symbols)
        point[each] = values.emplace_back(numeric(1009 + 100 * values.size() * values.size(), 7));
    return make_trial([=] { return work(symbols); },
                      [=, expected = work(values).expand()](const ex& answer) {
                          return answer.subs(point).expand().is_equal(expected);
                      });
}

// The benchmark holds the drop-in, turned off but for these reports.
void report_gains(runner& run, const std::string& title, const std::vector<workload>& recipes,
                  trial (*trial_of)(const std::string&, const exvector&)) {
    std::vector<table_row> rows{{"workload", "with the drop-in", "GiNaC alone", "speed-up"}};
    speedups summary;
    for (const workload& recipe : recipes) {
        const trial work =
            trial_of(recipe.name.substr(recipe.group.size() + 1), run.inputs_of(recipe));
        ginac_sqfree_dropin_enable(true);
        const measurement with = run.ours("with the drop-in", work);
        ginac_sqfree_dropin_enable(false);
        const measurement without = run.limited("GiNaC alone", work);
        rows.push_back({recipe.name, describe(with), describe(without),
                        summary.add(recipe.name, without, with)});
    }
    print_table(title, rows);
    summary.print();
}

} // namespace

void report_dropin(runner& run, const std::string& title, const std::vector<workload>& recipes) {
    report_gains(run, title, recipes, call_trial);
}

void report_jobs(runner& run, const std::string& title, const std::vector<workload>& recipes) {
    report_gains(run, title, recipes, job_trial);
}

// The answers are not checked here: the property tests do that on such input.
void report_small_calls(runner& run, const std::string& title,
                        const std::vector<workload>& recipes) {
    constexpr double longest_small_call = 0.05;
    std::map<std::string, speedups> by_function;
    for (const ex& call : run.inputs_of(recipes[0])) {
        const std::string name = ex_to<symbol>(call.op(0)).get_name();
        const ex a = call.op(1);
        const ex b = call.op(call.nops() - 1);
        const auto function = calls().at(name == "normal" ? "sum" : name);
        const exvector inputs{a, b};
        const auto call_with_dropin = [&](bool is_on) {
            return trial{[&, is_on] {
                             ginac_sqfree_dropin_enable(is_on);
                             function(inputs);
                         },
                         nullptr};
        };
        const auto [without, with] =
            run.in_turns([&] { return std::pair(call_with_dropin(false), call_with_dropin(true)); },
                         longest_small_call);
        std::ostringstream text;
        text << (name == "gcd" ? lst{a, b} : a);
        by_function[name].add(text.str().substr(0, 100), without, with);
    }
    print_distributions(title, by_function);
}

} // namespace bench
