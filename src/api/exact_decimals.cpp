// The public function that makes all floats exact, also those that the others refuse as rounded.
#include "api/entry.h"
#include "expr/decimals.h"

#include <ginac-sqfree/sqfree.h>

namespace ginac_sqfree {

GiNaC::ex exact_decimals(const GiNaC::ex& f) {
    return run_call("exact_decimals", f,
                    [&] { return expr::with_exact_decimals(f, expr::Rounded::shortest); });
}

} // namespace ginac_sqfree
