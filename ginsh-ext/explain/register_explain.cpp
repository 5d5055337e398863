// The shell-only function sqfree_explain(f [, x] [, formula==A]).
#include "explain/explain.h"
#include "functions.h"

#include <chrono>
#include <iostream>
#include <stdexcept>
#include <string>

namespace ginsh_sqfree {
namespace {

using namespace GiNaC;
using namespace ginac_sqfree;

constexpr const char* function_name = "sqfree_explain";
constexpr std::chrono::seconds time_limit{10};

[[noreturn]] void refuse(const std::string& cause) {
    throw std::invalid_argument(function_name + ("(): " + cause));
}

bool is_named(const ex& e, const char* name) {
    return is_a<symbol>(e) && ex_to<symbol>(e).get_name() == name;
}

formula formula_of(const ex& argument) {
    const bool has_label =
        argument.info(info_flags::relation_equal) && is_named(argument.lhs(), "formula");
    const ex letter = has_label ? argument.rhs() : argument;
    if (!is_named(letter, "A") && !is_named(letter, "B"))
        refuse("the last argument is not a formula, which is the symbol A or B; if that has been "
               "assigned, write 'A' or 'B' in quotes");
    return is_named(letter, "A") ? formula::A : formula::B;
}

/// Values that take longer than the limit to find are far too long to show.
for_shell::Trace trace_in_time(const ex& f, const ex& x, formula method) {
    const auto deadline = std::chrono::steady_clock::now() + time_limit;
    const sqfree_monitor monitor([&](const sqfree_progress& progress) {
        if (progress.what == sqfree_progress::event::running &&
            std::chrono::steady_clock::now() > deadline)
            throw std::length_error(
                "stopped after " + std::to_string(time_limit.count()) +
                " s, since the values grow too long to show; use sqfree_gs or sqfree_steps");
        return watcher()(progress);
    });
    return for_shell::trace(f, x, method);
}

ex explain(const exvector& arguments) {
    const std::size_t count = arguments.size();
    if (count == 0 || count > 3)
        refuse("got " + std::to_string(count) +
               " arguments; write sqfree_explain(f [, x] [, formula==A])");
    const ex& f = arguments[0];
    const ex& last = arguments.back();
    const bool has_formula =
        count == 3 ||
        (count == 2 && (is_a<relational>(last) ||
                        ((is_named(last, "A") || is_named(last, "B")) && !f.has(last))));
    const formula method = has_formula ? formula_of(last) : formula::B;
    const ex x = count > (has_formula ? 2 : 1) ? arguments[1] : lst{};
    const for_shell::Trace trace = trace_in_time(f, x, method);
    ex result = sqfree_gs(f, trace.f.empty() ? x : trace.x);
    std::cout << explanation(trace, method) << std::flush;
    return result;
}

} // namespace

void register_sqfree_explain() {
    register_function<explain>(function_name);
}

} // namespace ginsh_sqfree
