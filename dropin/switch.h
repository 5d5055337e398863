// Turning the drop-in off and on, for programs that time GiNaC's own functions beside it.
#pragma once

extern "C" __attribute__((visibility("default"))) void ginac_sqfree_dropin_enable(bool is_on);
