// One reading of the input, with the atoms that stand in given.
#pragma once

#include "expr/read/read.h"

#include <functional>

namespace ginac_sqfree::expr {

struct Request {
    const GiNaC::ex& first;
    const GiNaC::ex* second;
    const GiNaC::ex& vars;
    /// It is not asked about the listed variables. If it is null, no atom stands in.
    std::function<bool(const Atom&, ValueTests)> stands_in = nullptr;
    bool takes_any_object = false; ///< Such objects must stand in.
};

/// Refuses the atoms that it cannot relate.
Reading read_request(const Request& request);

/// The values of many expressions in one ring, with all functions independent and no roots of sums.
std::vector<poly::Product> read_all(const GiNaC::exvector& inputs, Reading& reading);

} // namespace ginac_sqfree::expr
