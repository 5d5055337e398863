// The functions that only the shell has. Each is registered once, before ginsh starts.
#pragma once

#include "api/registration.h"

#include <algorithm>

namespace ginsh_sqfree {

void register_sqfree_compare();
void register_sqfree_explain();
/// step_function and value_function, which keep the values that a rewritten statement refers to.
void register_kept_values();

/// Registers a function of any number of arguments. A call with a wildcard waits for its value.
template <const ginac_sqfree::Registered& Function>
void register_function() {
    static const unsigned serial = GiNaC::function::register_new(
        GiNaC::function_options(std::string(Function.name), 0)
            .eval_func(+[](const GiNaC::exvector& arguments) {
                return std::any_of(arguments.begin(), arguments.end(), GiNaC::haswild)
                           ? GiNaC::ex(GiNaC::function(serial, arguments).hold())
                           : ginac_sqfree::for_shell::evaluate(Function, arguments);
            }));
}

} // namespace ginsh_sqfree
