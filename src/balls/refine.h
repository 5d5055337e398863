// The loop that raises the precision until balls are narrow enough.
#pragma once

#include "balls/ball.h"
#include "support/limits.h"

namespace ginac_sqfree::balls {

/// How many bits beyond the wanted ones to compute with.
struct Spare {
    Bits first = 0;
    /// None for a test that must succeed at last, or that throws by itself.
    const Limit* limit = nullptr;
    /// So many do not count towards the limit.
    double free = 0;
};

/// Calls `succeeds` with more and more bits until it returns true. The spare bits double each time,
/// so the last call dominates the cost. Returns the bits of that call.
template <class Test>
Bits refine(Bits wanted, const Spare& spare, const Test& succeeds) {
    Bits more = spare.first;
    for (; !succeeds(wanted + more); more = 2 * more + wanted / 4 + 64)
        if (spare.limit != nullptr)
            spare.limit->check(approx(more) - spare.free);
    return wanted + more;
}

/// The number, with a relative error below 2^-wanted.
inline Ball accurate(const Enclosure& number, Bits wanted,
                     const Limit& limit = limits::cancelled_bits) {
    Ball ball(0, wanted);
    refine(wanted, {64, &limit},
           [&](Bits bits) { return (ball = number(bits)).is_accurate_to(wanted); });
    return ball;
}

} // namespace ginac_sqfree::balls
