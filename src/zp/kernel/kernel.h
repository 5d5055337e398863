// The inner loops, as a table with one instance for each instruction set.
#pragma once

#include "zp/modulus.h"

#include <vector>

namespace ginac_sqfree::zp {

/// The widest kernel's lanes. Arrays called padded have a multiple of this many entries.
inline constexpr std::size_t block = 8;
/// The zeros that Kernel::convolve needs on each side of its long operand.
inline constexpr std::size_t convolution_margin = 4 * block;
/// The number of consecutive powers that one pass of Kernel::power_sums takes.
inline constexpr std::size_t power_sum_batch = 8;
inline constexpr unsigned min_log_transform = 6;

/// Modulo this prime, four times as many values fit a vector. They are held unreduced.
inline constexpr int short_prime = 8191;
using ShortResidue = std::int16_t;
inline constexpr std::size_t short_block = 32;

/// What is measured for each kernel. It affects only the time.
struct Tuning {
    const char* name;
    /// The time of a transform or a long sum of products, where the fastest kernel takes 1.
    double slowness;
    /// With a quotient or divisor up to this long, coefficients are found one by one.
    std::size_t newton_cutoff;
    /// Products with a shorter operand are done by the schoolbook method.
    std::size_t transform_cutoff;
    /// Fewer steps of Euclid's algorithm are done one at a time.
    std::size_t half_gcd_cutoff;
    /// Up to this many coefficients, a gcd is left to Euclid's algorithm, which builds no
    /// cofactors.
    std::size_t euclid_cutoff;
};

struct Kernel : Tuning {
    using In = const Residue*;
    using Out = Residue*;
    using Size = std::size_t;

    /// out[i] = w * a[i]
    void (*scale)(const Modulus&, Out out, In a, Residue w, Size n);
    /// out[i] += w * a[i]
    void (*add_scaled)(const Modulus&, Out out, In a, Residue w, Size n);
    /// out[i] = a[i] * b[i]
    void (*multiply)(const Modulus&, Out out, In a, In b, Size n);
    /// out[i] = a[i] * b[i] + c[i] * d[i], on padded arrays.
    void (*multiply_add)(const Modulus&, Out out, In a, In b, In c, In d, Size n);
    /// out[i] += the sum of a[j][i] * b[j][i] for j < count, on padded arrays.
    void (*add_products)(const Modulus&, Out out, const In* a, const In* b, Size count, Size n);
    /// a[i] = u * (c * a[i] + q0 * b[i] + q1 * b[i-1]), for i from first up to end and perhaps in
    /// the rest of their blocks. u is a unit that depends only on the kernel and the prime.
    void (*eliminate)(const Modulus&, Out a, In b, Size first, Size end, Residue c, Residue q0,
                      Residue q1);
    /// The same modulo the short prime with u = 1, for i below a multiple n of short_block and
    /// factors of at most half the prime's size.
    void (*eliminate_short)(ShortResidue* a, const ShortResidue* b, Size n, int c, int q0, int q1);
    /// out[i] = coefficient first + i of a * b, for i < n.
    /// a has at most max_unreduced_products entries, and b has margins.
    void (*convolve)(const Modulus&, Out out, Size first, Size n, In a, Size a_size, In b,
                     Size b_size);
    /// out[i] = a(points[i]), for i < n and a_size >= 1.
    void (*evaluate)(const Modulus&, Out out, In points, Size n, In a, Size a_size);
    /// out[j] = sum of values[i] * ratios[i]^j, for j < power_sum_batch, on padded arrays.
    /// Advances the values to the next batch.
    void (*power_sums)(const Modulus&, Out out, Out values, In ratios, Size n);
    /// out[i] = sum of weights[j] * rows[j * block + i] - offset, for i < block and j < row_count.
    /// The rows hold any values below 2^modulus_bits.
    void (*weigh_rows)(const Modulus&, Out out, In rows, In weights, Size row_count,
                       Residue offset);

    /// Fills 2^log_n entries, which serve transforms of up to that length.
    /// root has order 2^log_n.
    void (*make_twiddles)(const Modulus&, Out twiddles, unsigned log_n, Residue root);
    /// The values of a at the n-th roots of unity, in the kernel's order, for a_size <= n.
    /// Only the first `wanted`, a multiple of the least n, are right. out may be a.
    void (*forward)(const Modulus&, Out out, Size n, Size wanted, In a, Size a_size, In twiddles,
                    Size twiddle_count);
    /// The inverse of forward.
    void (*backward)(const Modulus&, Out a, Size n, In twiddles, Size twiddle_count);
};

extern const Kernel baseline_kernel;
extern const Kernel avx2_kernel;
extern const Kernel avx512_kernel;

/// The kernels that this processor can run, slowest first.
std::vector<const Kernel*> supported_kernels();

/// The kernel that new fields use: the fastest, unless a test has assigned another.
const Kernel*& active_kernel();

} // namespace ginac_sqfree::zp
