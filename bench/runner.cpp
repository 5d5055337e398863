#include "runner.h"

#include "in_child.h"
#include "reports/markdown.h"

#include <sched.h>

#include <algorithm>
#include <iostream>

namespace bench {
namespace {

// These only keep a run from hanging. Ours covers ten calls of formula A at degree 500.
constexpr double our_limit = 1800;
constexpr double peer_limit = 120;

constexpr std::size_t most_turns = 3;
constexpr double turns_per_budget = 100;
/// Calls of so many seconds outlast a busy moment, and get one turn.
constexpr double long_call = 0.02;

/// Child processes would go to the processors by turns, and one of those may be slower.
void stay_on_this_processor() {
    cpu_set_t only;
    CPU_ZERO(&only);
    CPU_SET(static_cast<std::size_t>(sched_getcpu()), &only);
    sched_setaffinity(0, sizeof only, &only);
}

std::pair<measurement, measurement> median_turn(const trial& peers, const trial& ours,
                                                double budget, double limit) {
    stay_on_this_processor();
    std::vector<std::pair<measurement, measurement>> turns;
    do {
        const measurement theirs = measure(peers, budget, limit);
        const measurement own = theirs.ok() ? measure(ours, budget, peer_limit) : measurement{};
        if (!own.ok())
            return {theirs, own};
        turns.emplace_back(theirs, own);
    } while (turns.size() < most_turns &&
             turns[0].first.seconds + turns[0].second.seconds < long_call);
    std::sort(turns.begin(), turns.end(), [](const auto& a, const auto& b) {
        return a.first.seconds / a.second.seconds < b.first.seconds / b.second.seconds;
    });
    return turns[turns.size() / 2];
}

} // namespace

planted_input runner::start(const workload& recipe) const {
    std::cerr << recipe.name << '\n';
    return plant(recipe, chosen_.seed);
}

GiNaC::exvector runner::inputs_of(const workload& recipe) const {
    std::cerr << recipe.name << '\n';
    return recipe.build(chosen_.seed);
}

measurement runner::ours(const std::string& label, const trial& work) {
    const measurement m = measure(label, work, chosen_.budget, our_limit);
    failures_ += !m.ok();
    return m;
}

std::pair<measurement, measurement>
runner::in_turns(const std::function<std::pair<trial, trial>()>& prepare, double limit) {
    int status = 0;
    // In one process, hundreds of inputs would leave a heap in which each block is on another page.
    const auto turn =
        in_child(
            [&] {
                const auto [peers, ours] = prepare();
                return median_turn(peers, ours, chosen_.budget / turns_per_budget, limit);
            },
            status)
            .value_or(std::pair<measurement, measurement>{{outcome::wrong}, {}});
    failures_ += turn.first.ok() ? !turn.second.ok() : turn.first.result == outcome::wrong;
    return turn;
}

measurement runner::peer(const std::string& label, const trial& work) {
    return run_checked(label, work, peer_limit);
}

measurement runner::limited(const std::string& label, const trial& work) {
    return run_checked(label, work, chosen_.limit);
}

measurement runner::ginac(const std::string& label, const trial& work) {
    return chosen_.skip_sqrfree ? measurement{} : limited(label, work);
}

measurement runner::sqrfree(const planted_input& input) {
    return ginac("sqrfree", sqrfree_trial(input));
}

measurement runner::run_checked(const std::string& label, const trial& work, double limit) {
    const measurement m = measure(label, work, chosen_.budget, limit);
    failures_ += m.result == outcome::wrong;
    return m;
}

std::string describe_ratio(const measurement& slow, const measurement& fast) {
    if (!fast.ok() || !(slow.ok() || slow.result == outcome::too_slow))
        return "-";
    return (slow.ok() ? "" : "> ") + format_number(slow.seconds / fast.seconds);
}

} // namespace bench
