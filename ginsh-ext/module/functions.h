// The functions that only the shell has. Each is registered once, before ginsh starts.
#pragma once

#include <ginac/ginac.h>

#include <algorithm>

namespace ginsh_sqfree {

void register_sqfree_compare();
void register_sqfree_explain();
/// step_function and value_function, which keep the values that a rewritten statement refers to.
void register_kept_values();

/// Registers a function of any number of arguments. A call with a wildcard waits for its value.
template <GiNaC::ex (*Body)(const GiNaC::exvector&)>
void register_function(const char* name) {
    static const unsigned serial = GiNaC::function::register_new(
        GiNaC::function_options(name, 0).eval_func(+[](const GiNaC::exvector& arguments) {
            return std::any_of(arguments.begin(), arguments.end(), GiNaC::haswild)
                       ? GiNaC::ex(GiNaC::function(serial, arguments).hold())
                       : Body(arguments);
        }));
}

} // namespace ginsh_sqfree
