// Finding the stand-ins of a reading that may make its result wrong or weak.
#pragma once

#include "expr/read/read.h"

namespace ginac_sqfree::expr {

/// The stand-ins in places that `allowed` forbids.
GiNaC::exset misplaced_stand_ins(const Reading& reading, StandIns allowed);

/// Adds to `given_up` the stand-ins in sums of the denominator, which may hide a common factor.
void give_up_on_stand_ins(Reading& reading);

} // namespace ginac_sqfree::expr
