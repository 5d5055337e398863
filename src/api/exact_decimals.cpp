// The public function that makes floats acceptable to the others.
#include "api/entry.h"
#include "expr/decimals.h"

#include <ginac-sqfree/sqfree.h>

namespace ginac_sqfree {

GiNaC::ex exact_decimals(const GiNaC::ex& f) {
    return run_call("exact_decimals", f, [&] { return expr::with_exact_decimals(f); });
}

} // namespace ginac_sqfree
