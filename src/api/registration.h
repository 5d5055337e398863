// The public functions as registered GiNaC functions, for ginsh and GiNaC::parser.
#pragma once

#include <string>
#include <vector>

namespace ginac_sqfree {

struct Signature {
    std::string name;
    std::string parameters; ///< As in "f [, x [, field]]".
};

/// It has a held form, and so a registration of its own.
void register_root_of();

/// The table that the registration of all others follows. Tests that hold for every function run
/// over it.
std::vector<Signature> registered_functions();

} // namespace ginac_sqfree
