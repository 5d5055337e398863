// Lehmer's steps of Euclid's algorithm, on the words of the integers.
#pragma once

#include "integer/integer.h"

namespace ginac_sqfree {

/// The entries of two consecutive rows of Euclid's algorithm in one column.
struct Column {
    Integer upper;
    Integer lower;
};

/// remainder = u * (first number) + v * (second number), with upper >= lower >= 0. A column of
/// cofactors that is not wanted holds zeros.
struct EuclidRows {
    Column remainder;
    Column u;
    Column v;
};

/// Takes the steps that leading words determine, until the lower remainder has at most `floor`
/// bits. It stops before a quotient of about 30 bits or more.
void take_lehmer_steps(EuclidRows& rows, std::size_t floor);

} // namespace ginac_sqfree
