// Polynomials in one variable whose coefficients are known to any precision.
#pragma once

#include <cln/complex.h>
#include <cln/float.h>

#include <complex>
#include <functional>
#include <map>
#include <vector>

namespace ginac_sqfree::roots {

using Complex = cln::cl_N;
using Bits = long;

/// Both parts as long floats of at least so many bits, but an exact zero stays exact.
Complex with_precision(const Complex& z, Bits bits);
/// CLN refuses subnormal doubles, so they become 0.
Complex from_doubles(std::complex<double> z, Bits bits);

/// log2 |z|, to a few digits and for any exponent. It is minus infinity for 0.
double log_size(const Complex& z);

/// Its error is at most 2^(log_bound - bits), at the precision that was asked for.
struct Coefficient {
    Complex value;
    double log_bound; ///< Also on its size.
};

class Approximate {
public:
    /// From the constant up. Neither the first nor the last is zero.
    using Coefficients = std::vector<Coefficient>;

    explicit Approximate(std::function<Coefficients(Bits)> source) : source_(std::move(source)) {}

    static constexpr Bits least_bits = 128;

    const Coefficients& at(Bits bits);
    std::size_t degree() { return at(least_bits).size() - 1; }
    /// log2 of a bound on the error of Horner's scheme at a point of this log2 size.
    double log_noise(double log_z, Bits bits);

private:
    std::function<Coefficients(Bits)> source_;
    std::map<Bits, Coefficients> known_;
};

} // namespace ginac_sqfree::roots
