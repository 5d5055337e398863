// A caller built with -ffast-math, as this file is.
#include "helpers/assigned.h"
#include "helpers/expect.h"
#include "helpers/kernels.h"
#include "helpers/sample.h"

#ifdef __SSE2__
#include <xmmintrin.h>
#endif

#ifndef __FAST_MATH__
#error "This file must be compiled with -ffast-math."
#endif

using namespace sqfree_test;

TEST_CASE("every kernel is right for a caller built with -ffast-math") {
#ifdef __SSE2__
    // Linking with the flag would also flush subnormal numbers to zero, for all the other tests
    // too.
    constexpr unsigned flush_to_zero = 0x8040;
    const FloatEnvironment restored;
    _mm_setcsr(_mm_getcsr() | flush_to_zero);
#endif
    for_each_kernel([] {
        CHECK(samples_are_right());
        check_value(ginac_sqfree::rootmult_poly(parse("x^3-3*x+2")), parse("x/3+5/3"));
        CHECK_THROWS_AS(ginac_sqfree::sqfree_gs(parse("(x+1)^(10^400)+1")), std::length_error);
    });
#ifdef __SSE2__
    CHECK((_mm_getcsr() & flush_to_zero) == flush_to_zero);
#endif
}
