#include "module/nesting_steps.h"

#include "input/nesting.h"

#include <ginac/ginac.h>

#include <stdexcept>
#include <string>

namespace ginsh_sqfree {
namespace {

using namespace GiNaC;

ex keep_or_take(const exvector& arguments) {
    static exmap kept;
    if (arguments.size() == 2) {
        kept[arguments[0]] = arguments[1];
        return 0;
    }
    if (arguments.size() == 1)
        if (const auto step = kept.extract(arguments[0]))
            return step.mapped();
    throw std::invalid_argument(std::string(nesting_flattener::step_function) +
                                "(): no such step; this function is for the shell's own use");
}

} // namespace

void register_nesting_steps() {
    function::register_new(
        function_options(nesting_flattener::step_function, 0).eval_func(keep_or_take));
}

} // namespace ginsh_sqfree
