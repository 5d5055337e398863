// The public functions as registered GiNaC functions, for ginsh and GiNaC::parser.
#pragma once

#include <ginac-sqfree/sqfree.h>

#include <string_view>
#include <vector>

namespace ginac_sqfree {

/// The arguments of a call, with its formula apart.
struct Arguments {
    /// One that is omitted is {}.
    GiNaC::ex operator[](std::size_t i) const { return i < count ? all[i] : GiNaC::lst{}; }

    const GiNaC::exvector& all;
    std::size_t count;
    formula method;
};

struct Registered {
    std::string_view name;
    std::string_view parameters; ///< As in "f [, x [, field]]".
    std::size_t most_arguments;
    GiNaC::ex (*call)(const Arguments&);
    std::size_t least_arguments = 1;
};

namespace for_shell {
/// Checks the arguments of a call that came as text, and makes it. The shell's own functions go
/// through here too.
GINAC_SQFREE_API GiNaC::ex evaluate(const Registered& function, const GiNaC::exvector& arguments);
} // namespace for_shell

/// root_of has a held form, and so a registration of its own.
void register_root_of();

/// The table that the registration of all others follows. Tests that hold for every function run
/// over it.
std::vector<Registered> registered_functions();

} // namespace ginac_sqfree
