// The shell-only function sqfree_compare(f [, vars]).
#include "compare/contest.h"
#include "module/call_watch.h"
#include "module/functions.h"

#include <ginac-sqfree/sqfree.h>

#include <dlfcn.h>

#include <chrono>
#include <iostream>
#include <stdexcept>
#include <string>
#include <system_error>
#include <vector>

namespace ginsh_sqfree {
namespace {

using namespace GiNaC;
using namespace ginac_sqfree;

constexpr const char* function_name = "sqfree_compare";
constexpr std::chrono::seconds time_limit{10};

std::string message(const std::string& cause) {
    return function_name + ("(): " + cause);
}

/// This runs in a process of its own, so the drop-in need not be turned on again.
ex ginacs_own_sqrfree(const ex& f, const lst& vars) {
    static void* const enable = dlsym(RTLD_DEFAULT, "ginac_sqfree_dropin_enable");
    if (enable != nullptr)
        reinterpret_cast<void (*)(bool)>(enable)(false);
    return sqrfree(f, vars);
}

/// Reports the start and the end of the call. The library's calls in between count as part of it.
struct watched_call {
    watched_call() { watch_call({sqfree_progress::event::started, function_name, ""}); }
    ~watched_call() { watch_call({sqfree_progress::event::finished, function_name, ""}); }
    watched_call(const watched_call&) = delete;
    watched_call& operator=(const watched_call&) = delete;
};

void report_or_cancel(const std::string& stage) {
    if (!watch_call({sqfree_progress::event::running, function_name, stage.c_str()}))
        throw sqfree_cancelled(message("cancelled"));
}

contest_result compare_decompositions(const ex& f, const lst& vars) {
    const auto whole = [](const std::function<ex()>& decompose) {
        return [decompose](const stopwatch& time) {
            ex result;
            time([&] { result = decompose(); });
            return result;
        };
    };
    return run_contest(
        {{"formula B", "all steps, modulo primes",
          whole([&] { return sqfree_gs(f, vars, formula::B); })},
         {"formula A", "all steps, exact or mod p",
          whole([&] { return sqfree_gs(f, vars, formula::A); })},
         {"sqrfree", "GiNaC's own, by Yun", whole([&] { return ginacs_own_sqrfree(f, vars); })}},
        [&](const ex& a, const ex& b) { return agree_up_to_units(a, b, vars); }, time_limit,
        report_or_cancel);
}

/// The formulas on equal terms, as in Koprowski's Table 1: from the same r, P and g to M_f.
contest_result compare_step_b(const ex& f, const lst& vars) {
    const auto step_b = [&](const char* name, formula method) -> contestant {
        return {name, "step (b) alone, exact", [&f, &vars, method](const stopwatch& time) {
                    return for_shell::time_step_b(f, vars, method, time);
                }};
    };
    return run_contest({step_b("formula B", formula::B), step_b("formula A", formula::A)},
                       ex_is_equal(), time_limit, report_or_cancel);
}

std::vector<contest_result> compare_methods(const ex& f, const lst& vars) try {
    const watched_call call;
    std::vector<contest_result> contests{compare_decompositions(f, vars)};
    if (!contests[0].reference)
        return contests;
    const for_shell::Setting setting = for_shell::setting_of(f, vars);
    if (!setting.has_split_primes)
        contests[0].rows[0].timed = "all steps, exact";
    // Only parameters make g so long that formula A turns to primes.
    if (!setting.has_split_primes || setting.is_univariate)
        contests[0].rows[1].timed = "all steps, exact";
    if (setting.is_univariate)
        contests.push_back(compare_step_b(f, vars));
    return contests;
} catch (const std::system_error& error) {
    throw std::runtime_error(message(error.what()));
}

ex compare(const Arguments& a) {
    const ex vars = a[1];
    const std::vector<contest_result> contests =
        compare_methods(a[0], is_a<lst>(vars) ? ex_to<lst>(vars) : lst{vars});
    std::cout << format_table(contests, time_limit) << std::flush;
    if (!contests[0].reference)
        throw std::runtime_error(
            message("no result, because formula B " + contests[0].rows[0].verdict));
    return *contests[0].reference;
}

constexpr Registered sqfree_compare{function_name, "f [, vars]", 2, compare};

} // namespace

void register_sqfree_compare() {
    register_function<sqfree_compare>();
}

} // namespace ginsh_sqfree
