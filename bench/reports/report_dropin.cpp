#include "dropin/switch.h"
#include "peers/fingerprint.h"
#include "peers/flint_fraction.h"
#include "reports/markdown.h"
#include "reports/reports.h"
#include "reports/speedups.h"

#include <sstream>

namespace bench {

using namespace GiNaC;

namespace {

const auto& jobs() {
    static const std::map<std::string, std::function<ex(const exvector&)>> all{
        {"gcd", [](const exvector& in) { return gcd(in[0], in[1]); }},
        {"quotient", [](const exvector& in) { return normal(in[0] / in[1]); }},
        {"sum", [](const exvector& in) { return normal(in[0]); }},
        {"sqrfree", [](const exvector& in) { return sqrfree(in[0]); }},
        {"factor", [](const exvector& in) { return factor(in[0]); }}};
    return all;
}

} // namespace

// The benchmark holds the drop-in, turned off but for this report. Signs may differ.
void report_dropin(runner& run, const std::string& title, const std::vector<workload>& recipes) {
    std::vector<table_row> rows{{"workload", "with the drop-in", "GiNaC alone", "speed-up"}};
    speedups summary;
    for (const workload& recipe : recipes) {
        const exvector inputs = run.inputs_of(recipe);
        const std::string kind = recipe.name.substr(recipe.group.size() + 1);
        const auto& job = jobs().at(kind.substr(0, kind.find('-')));
        const probe at(symbols_of(lst{inputs[0], inputs.back()}));
        const ex expected = kind.rfind("gcd", 0) == 0 ? ginac_sqfree::poly_gcd(inputs[0], inputs[1])
                            : inputs.size() > 1       ? inputs[0] / inputs[1]
                                                      : inputs[0];
        const trial work = make_trial([&] { return job(inputs); },
                                      [&](const ex& answer) {
                                          return at.value(answer) == at.value(expected) ||
                                                 at.value(answer) == at.value(-expected);
                                      });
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

// The answers are not checked here: the property tests do that on such input.
void report_small_calls(runner& run, const std::string& title,
                        const std::vector<workload>& recipes) {
    constexpr double longest_small_call = 0.05;
    std::map<std::string, speedups> by_function;
    for (const ex& call : run.inputs_of(recipes[0])) {
        const std::string name = ex_to<symbol>(call.op(0)).get_name();
        const ex a = call.op(1);
        const ex b = call.op(call.nops() - 1);
        const auto job = jobs().at(name == "normal" ? "sum" : name);
        const exvector inputs{a, b};
        const auto call_with_dropin = [&](bool is_on) {
            return trial{[&, is_on] {
                             ginac_sqfree_dropin_enable(is_on);
                             job(inputs);
                         },
                         nullptr};
        };
        const auto [without, with] =
            run.in_turns(call_with_dropin(false), call_with_dropin(true), longest_small_call);
        std::ostringstream text;
        text << (name == "gcd" ? lst{a, b} : a);
        by_function[name].add(text.str().substr(0, 100), without, with);
    }
    print_distributions(title, by_function);
}

} // namespace bench
