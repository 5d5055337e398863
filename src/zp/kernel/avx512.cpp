// The AVX-512 kernel: eight lanes, with Montgomery's product on the 52-bit multipliers (IFMA).
#include "zp/kernel/transform_loops.h"

#include <immintrin.h>

namespace ginac_sqfree::zp {
namespace {

struct Avx512Lanes {
    static constexpr std::size_t width = 8;
    using Vector = std::uint64_t __attribute__((vector_size(64)));
    struct Factor {
        Vector w;
        Vector w_over_p;
    };
    /// low + high * 2^52
    struct Sum {
        Vector low;
        Vector high;
        Sum operator+(const Sum& other) const { return {low + other.low, high + other.high}; }
    };
    struct ShortSum : Sum {};

    explicit Avx512Lanes(const Modulus& m)
        : p(splat(m.p)), p_inverse(splat(m.word_inverse)), reciprocal(splat(m.reciprocal >> 12)),
          radix_quotient(splat(m.reciprocal >> 8)), radix(m.two_to_52),
          radix_squared(m.reduce(Uint128{1} << 104)) {}

    static __m512i raw(Vector x) { return reinterpret_cast<__m512i>(x); }
    static Vector lanes(__m512i x) { return reinterpret_cast<Vector>(x); }
    static Vector splat(Residue x) { return Vector{} + x; }
    static Vector load(const Residue* from) { return lanes(_mm512_loadu_si512(from)); }
    static void store(Residue* to, Vector x) { _mm512_storeu_si512(to, raw(x)); }
    static __mmask8 first_lanes(std::size_t count) {
        return static_cast<__mmask8>(count >= width ? 0xffU : (1U << count) - 1);
    }
    static Vector load_some(const Residue* from, std::size_t count) {
        return lanes(_mm512_maskz_loadu_epi64(first_lanes(count), from));
    }
    static void store_some(Residue* to, std::size_t count, Vector x) {
        _mm512_mask_storeu_epi64(to, first_lanes(count), raw(x));
    }
    static Vector pick(Vector a, Vector b, Vector indices) {
        return lanes(_mm512_permutex2var_epi64(raw(a), raw(indices), raw(b)));
    }
    static Vector reverse(Vector x) { return pick(x, x, Vector{7, 6, 5, 4, 3, 2, 1, 0}); }
    /// Three perfect shuffles of the 64 values exchange the row and column bits of their index.
    [[gnu::always_inline]] static void transpose(Vector* v) {
#pragma GCC unroll 3
        for (int round = 0; round < 3; ++round) {
            const Vector old[width] = {v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]};
#pragma GCC unroll 4
            for (std::size_t i = 0; i < 4; ++i) {
                v[2 * i] = pick(old[i], old[i + 4], Vector{0, 8, 1, 9, 2, 10, 3, 11});
                v[2 * i + 1] = pick(old[i], old[i + 4], Vector{4, 12, 5, 13, 6, 14, 7, 15});
            }
        }
    }
    static Vector fold(Vector x, Vector m) {
        const Vector less = x - m;
        return less < x ? less : x;
    }

    // These read only the low 52 bits of a and b.
    static Vector add_low(Vector sum, Vector a, Vector b) {
        return lanes(_mm512_madd52lo_epu64(raw(sum), raw(a), raw(b)));
    }
    static Vector add_high(Vector sum, Vector a, Vector b) {
        return lanes(_mm512_madd52hi_epu64(raw(sum), raw(a), raw(b)));
    }

    static Vector enter(Vector x) {
        return x;
    }
    Vector leave(Vector x) const {
        return fold(fold(x, p + p), p);
    }
    Factor factor(Vector w) const {
        return {w, add_low(Vector{}, w, p_inverse)};
    }
    Vector mul(Vector x, const Factor& f) const {
        return add_high(p, x, f.w) - add_high(Vector{}, add_low(Vector{}, x, f.w_over_p), p);
    }

    static Vector to_table(Vector w) {
        return w;
    }
    Factor from_table(Vector w) const {
        return factor(w);
    }
    /// Harvey's butterflies: values stay below 4p going forward and below 2p going back.
    template <bool forwards, bool /*reduces*/>
    void butterfly(Vector& x, Vector& y, const Factor& w) const {
        const Vector a = forwards ? fold(x, p + p) : x;
        const Vector b = forwards ? mul(y, w) : y;
        x = forwards ? a + b : fold(a + b, p + p);
        y = forwards ? a + (p + p) - b : mul(a + (p + p) - b, w);
    }

    static void accumulate(Sum& sum, Vector a, Vector b) {
        sum = {add_low(sum.low, a, b), add_high(sum.high, a, b)};
    }
    Vector over_radix(const Sum& sum) const {
        const Vector multiple = add_low(Vector{}, sum.low, p_inverse);
        return sum.high + (sum.low >> 52) + p - add_high(Vector{}, multiple, p);
    }
    Vector short_total(const Sum& sum) const {
        return fold(over_radix(sum), p);
    }
    Vector total(const ShortSum& sum) const {
        return fold(mul(over_radix(sum), factor(splat(radix_squared))), p);
    }
    /// Barrett's reduction of x < 2^63 into [0, 2p).
    Vector shrink(Vector x) const {
        const Vector quotient = add_high(Vector{}, x >> 48, reciprocal);
        return add_low(x, quotient, -p) & ((std::uint64_t{1} << 52) - 1);
    }
    Vector total(const Sum& sum) const {
        // high * 2^52 = high * radix (mod p), by Shoup's product.
        const Vector high = shrink(sum.high);
        const Vector quotient = add_high(Vector{}, high, radix_quotient);
        const Vector rest = add_low(add_low(Vector{}, high, splat(radix)), quotient, -p);
        return fold(shrink(sum.low + (rest & ((std::uint64_t{1} << 52) - 1))), p);
    }

    Vector p;
    Vector p_inverse;
    Vector reciprocal;     ///< floor(2^100 / p)
    Vector radix_quotient; ///< floor(2^104 / p), whose low 52 bits are floor(2^52 radix / p)
    Residue radix;
    Residue radix_squared;
};

} // namespace

constexpr Kernel avx512_kernel = make_kernel<Avx512Lanes>({"avx512", 1, 24, 96, 128, 512});

} // namespace ginac_sqfree::zp
