#include "compare/contest.h"

#include "compare/child_process.h"

#include <ginac-sqfree/notes.h>
#include <ginac-sqfree/progress.h>

#include <algorithm>

namespace ginsh_sqfree {
namespace {

using namespace std::chrono_literals;
using GiNaC::ex;
using event = child_process::event;

// Quick work is repeated: its first run after a fork mostly measures page faults.
std::chrono::nanoseconds best_of_runs(const std::function<void()>& work) {
    using clock = std::chrono::steady_clock;
    const clock::time_point enough = clock::now() + 20ms;
    auto best = std::chrono::nanoseconds::max();
    do {
        const clock::time_point start = clock::now();
        work();
        best = std::min<std::chrono::nanoseconds>(best, clock::now() - start);
    } while (clock::now() < enough);
    return best;
}

std::string describe_failure(const event& failure) {
    if (failure.what == event::kind::timed_out)
        return "stopped at the time limit";
    const std::string first_line = failure.text.substr(0, failure.text.find('\n'));
    return (failure.what == event::kind::threw ? "failed: " : "crashed: ") + first_line;
}

contest_row run_one(const contestant& method, const std::optional<ex>& reference,
                    const agreement& agree, std::chrono::milliseconds time_limit,
                    const std::function<void()>& while_waiting) {
    child_process child([&](const child_process::sender& send) {
        // The session's monitor and its notes belong to the parent.
        const ginac_sqfree::sqfree_notes silent(nullptr);
        const ginac_sqfree::sqfree_monitor unwatched([](const auto&) { return true; });
        const ex result =
            method.run([&](const auto& work) { send(std::to_string(best_of_runs(work).count())); });
        if (reference)
            send(agree(*reference, result) ? "agrees" : "DIFFERS");
    });
    const event timing = child.receive(time_limit, while_waiting);
    if (timing.what != event::kind::message)
        return {method.name, method.timed, std::nullopt, describe_failure(timing)};
    const double seconds = static_cast<double>(std::stoll(timing.text)) * 1e-9;
    if (!reference)
        return {method.name, method.timed, seconds, "not checked"};
    const event check = child.receive(time_limit, while_waiting);
    return {method.name, method.timed, seconds,
            check.what == event::kind::message ? check.text
                                               : "the check " + describe_failure(check)};
}

} // namespace

contest_result run_contest(const std::vector<contestant>& contestants, const agreement& agree,
                           std::chrono::milliseconds time_limit,
                           const std::function<void(const std::string&)>& while_waiting) {
    contest_result result;
    for (const contestant& method : contestants) {
        contest_row row = run_one(method, result.reference, agree, time_limit,
                                  [&] { while_waiting(method.name); });
        if (result.rows.empty() && row.seconds) {
            // Now known to be safe. An archive from the child could not keep symbols' identities.
            result.reference = method.run([](const auto& work) { work(); });
            row.verdict = "reference";
        }
        result.rows.push_back(row);
    }
    return result;
}

} // namespace ginsh_sqfree
