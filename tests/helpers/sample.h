// Fixed inputs that reach transforms, the half-gcd, interpolation, number fields and formula A.
#pragma once

namespace sqfree_test {

/// Whether all of them come out right. It asserts nothing itself, so a child process can use it.
bool samples_are_right();

} // namespace sqfree_test
