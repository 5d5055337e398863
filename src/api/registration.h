// The public functions as registered GiNaC functions, for ginsh and GiNaC::parser.
#pragma once

#include <string>
#include <vector>

namespace ginac_sqfree {

struct Signature {
    std::string name;
    std::string parameters; ///< As in "f [, x [, field]]".
};

/// The table that registration follows. Tests that hold for every function run over it.
std::vector<Signature> registered_functions();

} // namespace ginac_sqfree
