#include "explain/register_explain.h"

#include "explain/explain.h"
#include "module/symbols.h"
#include "watched_call.h"

#include <ginac-sqfree/notes.h>

#include <algorithm>
#include <chrono>
#include <iostream>
#include <stdexcept>

namespace ginsh_sqfree {
namespace {

using namespace GiNaC;
using namespace ginac_sqfree;

constexpr const char* function_name = "sqfree_explain";
constexpr std::chrono::seconds time_limit{10};

/// The error's text under this function's name, in place of that of the function that threw it.
std::string as_own(const std::exception& error) {
    const std::string text = error.what();
    const std::size_t name_end = text.find("(): ");
    return function_name + (name_end < text.find(' ') ? text.substr(name_end) : "(): " + text);
}

symbol variable_of(const ex& f, const ex& named) {
    const exset choices = named.nops() == 0 && is_a<lst>(named) ? *symbols_of(f)
                          : is_a<lst>(named)                    ? exset(named.begin(), named.end())
                                                                : exset{named};
    if (is_a<lst>(f) || is_a<matrix>(f) || is_a<relational>(f))
        throw std::invalid_argument("explains one polynomial, not a list, a matrix or a relation");
    if (choices.empty())
        return symbol("x");
    if (choices.size() > 1 || !is_a<symbol>(*choices.begin()))
        throw std::invalid_argument("needs one symbol as the variable; name it second, as in "
                                    "sqfree_explain(f, x)");
    return ex_to<symbol>(*choices.begin());
}

/// Values that take longer than the limit to find are far too long to show.
std::string explanation_in_time(const watched_call& call, const ex& f, const symbol& x,
                                formula method) {
    const auto deadline = std::chrono::steady_clock::now() + time_limit;
    const sqfree_notes no_notes(nullptr);
    const sqfree_monitor monitor([&](const sqfree_progress& /*progress*/) {
        call.report_or_cancel("working out the steps");
        if (std::chrono::steady_clock::now() > deadline)
            throw std::length_error(
                "stopped after " + std::to_string(time_limit.count()) +
                " s, since the values grow too long to show; use sqfree_gs or sqfree_steps");
        return true;
    });
    return explanation(f, x, method);
}

ex explain(exvector arguments) {
    if (arguments.empty() || arguments.size() > 3)
        throw std::invalid_argument("got " + std::to_string(arguments.size()) +
                                    " arguments; write sqfree_explain(f [, x] [, formula==A])");
    const ex last = arguments.back();
    const bool is_letter = is_a<symbol>(last) && (ex_to<symbol>(last).get_name() == "A" ||
                                                  ex_to<symbol>(last).get_name() == "B");
    const bool has_formula =
        arguments.size() == 3 ||
        (arguments.size() == 2 &&
         (is_a<relational>(last) || (is_letter && symbols_of(arguments[0], {last}))));
    const symbol x =
        variable_of(arguments[0], arguments.size() > (has_formula ? 2 : 1) ? arguments[1] : lst{});
    // sqfree_gs takes the same arguments, so a call of it on 1 refuses a wrong formula.
    const ex f = std::exchange(arguments[0], 1);
    function(function::find_function("sqfree_gs", 0), arguments).eval();
    const bool is_a_asked =
        has_formula && ex_to<symbol>(is_a<relational>(last) ? last.rhs() : last).get_name() == "A";

    const watched_call call(function_name);
    const std::string text = explanation_in_time(call, f, x, is_a_asked ? formula::A : formula::B);
    ex result = sqfree_gs(f, x);
    std::cout << text << std::flush;
    return result;
}

ex evaluate(const exvector& arguments) try {
    if (std::any_of(arguments.begin(), arguments.end(), [](const ex& e) { return haswild(e); }))
        return function(function::find_function(function_name, 0), arguments).hold();
    return explain(arguments);
} catch (const sqfree_cancelled& error) {
    throw sqfree_cancelled(as_own(error));
} catch (const std::logic_error& error) {
    throw std::invalid_argument(as_own(error));
}

} // namespace

void register_sqfree_explain() {
    // Zero parameters means any number to ginsh.
    function::register_new(function_options(function_name, 0).eval_func(evaluate));
}

} // namespace ginsh_sqfree
