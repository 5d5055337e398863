// Keeps the values to which a rewritten statement refers by number. Assigning to symbols would not
// do: from 1.8.8 on, each assignment walks the values of all assigned symbols.
#include "input/assignments.h"
#include "input/nesting.h"
#include "module/functions.h"

#include <ginac/ginac.h>

#include <stdexcept>
#include <string>

namespace ginsh_sqfree {
namespace {

using namespace GiNaC;

// A step is released once it is used, since there can be a thousand large ones.
template <bool IsStep>
ex keep_or_give(const exvector& arguments) {
    static exmap kept;
    if (arguments.size() == 2) {
        kept[arguments[0]] = arguments[1];
        return IsStep ? 0 : arguments[1];
    }
    if (arguments.size() == 1 && kept.count(arguments[0]) > 0)
        return IsStep ? kept.extract(arguments[0]).mapped() : kept[arguments[0]];
    throw std::invalid_argument(std::string(IsStep ? step_function : value_function) +
                                "(): no such step; this function is for the shell's own use");
}

} // namespace

void register_kept_values() {
    function::register_new(function_options(step_function, 0).eval_func(keep_or_give<true>));
    function::register_new(function_options(value_function, 0).eval_func(keep_or_give<false>));
}

} // namespace ginsh_sqfree
