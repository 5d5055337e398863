#include "compare/contest.h"

#include "compare/child_process.h"

#include <ginac-sqfree/notes.h>
#include <ginac-sqfree/progress.h>

#include <algorithm>
#include <iomanip>
#include <sstream>

namespace ginsh_sqfree {
namespace {

using namespace std::chrono_literals;
using namespace GiNaC;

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

contest_row run_one(const contestant& method, const std::optional<ex>& reference,
                    const agreement& agree, std::chrono::milliseconds time_limit,
                    const std::function<void()>& while_waiting) {
    const auto work = [&](const sender& send) {
        // The session's monitor and its notes belong to the parent.
        const ginac_sqfree::sqfree_notes silent(nullptr);
        const ginac_sqfree::sqfree_monitor unwatched([](const auto&) { return true; });
        const ex result = method.run(
            [&](const auto& timed) { send(std::to_string(best_of_runs(timed).count())); });
        if (reference)
            send(agree(*reference, result) ? "agrees" : "DIFFERS");
    };
    const auto [messages, failure] =
        run_in_child(work, reference ? 2 : 1, time_limit, while_waiting);
    if (messages.empty())
        return {method.name, method.timed, std::nullopt, failure};
    const double seconds = static_cast<double>(std::stoll(messages[0])) * 1e-9;
    if (!reference)
        return {method.name, method.timed, seconds, "not checked"};
    return {method.name, method.timed, seconds,
            failure.empty() ? messages[1] : "the check " + failure};
}

bool is_unit(const ex& e, const lst& vars) {
    if (vars.nops() == 0)
        return std::none_of(e.preorder_begin(), e.preorder_end(),
                            [](const ex& part) { return is_a<symbol>(part); });
    return std::none_of(vars.begin(), vars.end(), [&](const ex& var) { return e.has(var); });
}

// Multiplies quotients[k] by base^side for each factor base^k of e.
void gather(const ex& e, int side, exmap& quotients) {
    for (const ex& factor : is_a<mul>(e) ? exvector(e.begin(), e.end()) : exvector{e}) {
        const bool is_power = is_a<power>(factor) && factor.op(1).info(info_flags::integer);
        const ex base = is_power ? factor.op(0) : factor;
        const ex multiplicity = is_power ? factor.op(1) : 1;
        quotients.try_emplace(multiplicity, 1).first->second *= pow(base, side);
    }
}

// About three digits, and never an exponent.
std::string rounded(double value) {
    int decimals = 0;
    for (double scaled = value; scaled < 100 && decimals < 6; scaled *= 10)
        ++decimals;
    std::ostringstream text;
    text << std::fixed << std::setprecision(decimals) << value;
    return text.str();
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

bool agree_up_to_units(const ex& left, const ex& right, const lst& vars) {
    if (left.is_equal(right))
        return true;
    if (left.is_zero() || right.is_zero())
        return left.expand().is_zero() && right.expand().is_zero();
    exmap quotients;
    gather(left, 1, quotients);
    gather(right, -1, quotients);
    return std::all_of(quotients.begin(), quotients.end(),
                       [&](const auto& entry) { return is_unit(entry.second.normal(), vars); });
}

std::string format_table(const std::vector<contest_result>& contests,
                         std::chrono::seconds time_limit) {
    std::ostringstream table;
    const auto add_line = [&](const contest_row& row, const std::string& time,
                              const std::string& ratio) {
        table << std::left << std::setw(11) << row.name << std::setw(25) << row.timed << std::right
              << std::setw(12) << time << ' ' << std::setw(7) << ratio << "  " << row.verdict
              << '\n';
    };
    add_line({"method",
              "what is timed",
              {},
              "result (within " + std::to_string(time_limit.count()) + " s)"},
             "time", "ratio");
    for (const contest_result& contest : contests)
        for (const contest_row& row : contest.rows) {
            const double base = contest.rows.front().seconds.value_or(0);
            add_line(row, row.seconds ? rounded(*row.seconds * 1000) + " ms" : "-",
                     row.seconds && base > 0 ? rounded(*row.seconds / base) : "-");
        }
    return table.str();
}

} // namespace ginsh_sqfree
