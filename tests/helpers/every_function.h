// Calls of each registered function, so that a new one is tested as soon as it is added.
#pragma once

#include "api/registration.h"
#include "helpers/parse.h"

#include <ginac/ginac.h>

namespace sqfree_test {

using ginac_sqfree::Registered;

inline bool takes_variable(const Registered& function) {
    return function.parameters.find("[, x") != std::string::npos ||
           function.parameters.find("[, vars") != std::string::npos;
}

inline GiNaC::ex call(const std::string& name, const GiNaC::exvector& arguments) {
    return GiNaC::function(GiNaC::function::find_function(name, 0), arguments);
}

/// The function of f, in the variable x where it takes one. A second input is `other`.
inline GiNaC::ex call(const Registered& function, const GiNaC::ex& f, const GiNaC::ex& other) {
    GiNaC::exvector arguments{f};
    if (function.parameters.rfind("a, b", 0) == 0)
        arguments.push_back(other);
    if (takes_variable(function))
        arguments.push_back(parse("x"));
    return call(std::string(function.name), arguments);
}

/// Whether the function is of interest mainly on fractions.
inline bool wants_poles(const Registered& function) {
    for (const char* part : {"parfrac", "residues", "hermite"})
        if (function.name.find(part) != std::string::npos)
            return true;
    return false;
}

} // namespace sqfree_test
