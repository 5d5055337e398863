#include "runner.h"

#include "markdown.h"

#include <iostream>

namespace bench {
namespace {

// These only keep a run from hanging. Ours covers ten calls of formula A at degree 500.
constexpr double our_limit = 1800;
constexpr double peer_limit = 120;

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
