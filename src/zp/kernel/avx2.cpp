// The AVX2 kernel: four lanes, with products made exact in doubles by fused multiply-add.
// It assumes round-to-nearest, which Call sets.
#include "zp/kernel/transform_loops.h"

#include <immintrin.h>

namespace ginac_sqfree::zp {
namespace {

/// Doubles near this are the integers, so adding it rounds a number of size up to 2^51.
constexpr double rounder = 0x1.8p52;
constexpr std::uint64_t rounder_bits = 0x4338'0000'0000'0000;
/// Doubles within 2^101 of this are the multiples of 2^50.
constexpr double anchor = 0x1.8p102;
constexpr std::uint64_t anchor_bits = 0x4658'0000'0000'0000;
static_assert(modulus_bits == 50 && max_unreduced_products <= 1 << 12);

struct Avx2Lanes {
    static constexpr std::size_t width = 4;
    using Vector = std::uint64_t __attribute__((vector_size(32)));
    using Factor = __m256d;
    /// The sum of the products is high - anchor + low.
    struct ShortSum {
        __m256d high = real(anchor);
        __m256d low = real(-0.0); // Adding -0 changes nothing, so the compiler drops it.
        bool next_is_negative = false;
    };
    /// The bit patterns of `count` anchored high and low parts, added up as integers.
    struct Sum {
        Vector low;
        Vector high;
        std::size_t count;
        Sum operator+(const Sum& other) const {
            return {low + other.low, high + other.high, count + other.count};
        }
    };
    static constexpr Residue radix = 1;

    explicit Avx2Lanes(const Modulus& m)
        : p(splat(m.p)), real_p(real(static_cast<double>(m.p))),
          reciprocal(real(1 / static_cast<double>(m.p))), two_to_50(splat((1ULL << 50) - m.p)),
          two_to_100(splat(m.reduce(Uint128{1} << 100))), scalar_p(m.p) {}

    static __m256i raw(Vector x) { return reinterpret_cast<__m256i>(x); }
    static Vector lanes(__m256i x) { return reinterpret_cast<Vector>(x); }
    static Vector splat(Residue x) { return Vector{} + x; }
    static Vector load(const Residue* from) {
        return lanes(_mm256_loadu_si256(reinterpret_cast<const __m256i*>(from)));
    }
    static void store(Residue* to, Vector x) {
        _mm256_storeu_si256(reinterpret_cast<__m256i*>(to), raw(x));
    }
    static __m256i first_lanes(std::size_t count) {
        return _mm256_cmpgt_epi64(raw(splat(count)), _mm256_setr_epi64x(0, 1, 2, 3));
    }
    static Vector load_some(const Residue* from, std::size_t count) {
        return lanes(
            _mm256_maskload_epi64(reinterpret_cast<const long long*>(from), first_lanes(count)));
    }
    static void store_some(Residue* to, std::size_t count, Vector x) {
        if (count >= width)
            store(to, x);
        else
            _mm256_maskstore_epi64(reinterpret_cast<long long*>(to), first_lanes(count), raw(x));
    }
    static Vector reverse(Vector x) { return lanes(_mm256_permute4x64_epi64(raw(x), 0x1b)); }
    static void transpose(Vector* v) {
        const __m256i even01 = _mm256_unpacklo_epi64(raw(v[0]), raw(v[1]));
        const __m256i odd01 = _mm256_unpackhi_epi64(raw(v[0]), raw(v[1]));
        const __m256i even23 = _mm256_unpacklo_epi64(raw(v[2]), raw(v[3]));
        const __m256i odd23 = _mm256_unpackhi_epi64(raw(v[2]), raw(v[3]));
        v[0] = lanes(_mm256_permute2x128_si256(even01, even23, 0x20));
        v[1] = lanes(_mm256_permute2x128_si256(odd01, odd23, 0x20));
        v[2] = lanes(_mm256_permute2x128_si256(even01, even23, 0x31));
        v[3] = lanes(_mm256_permute2x128_si256(odd01, odd23, 0x31));
    }
    static Vector fold(Vector x, Vector m) {
        return bits(_mm256_blendv_pd(real(x - m), real(x), real(x - m)));
    }

    static __m256d real(double x) { return _mm256_set1_pd(x); }
    static __m256d real(Vector x) { return reinterpret_cast<__m256d>(x); }
    static Vector bits(__m256d x) { return reinterpret_cast<Vector>(x); }
    /// x - less, for x < 2^52: the mantissa of the double 2^52 + x is the integer x.
    static __m256d to_real(Vector x, __m256d less = real(0.0)) {
        return real(x | bits(real(0x1p52))) - (real(0x1p52) + less);
    }
    /// The integer x + p, for |x| < p.
    Vector to_word(__m256d x) const {
        return bits(x + (real(0x1p52) + real_p)) ^ bits(real(0x1p52));
    }
    /// x / p rounded to an integer, for |x| <= 2^51 p.
    __m256d quotient(__m256d x) const {
        return _mm256_fmadd_pd(x, reciprocal, real(rounder)) - real(rounder);
    }
    /// x - quotient(y) * p. It is exact wherever the result is an integer below 2^53.
    __m256d reduce(__m256d x, __m256d y) const { return _mm256_fnmadd_pd(quotient(y), real_p, x); }
    /// x * w mod p, for |w| < p/2 and |x| <= 4p. Two roundings, of x * w and of 1 / p, move the
    /// quotient by less than |x| / 8p, so the result is below p/2 + |x|/8 in size.
    __m256d product(__m256d x, __m256d w) const {
        const __m256d high = x * w;
        return reduce(high, high) + _mm256_fmsub_pd(x, w, high);
    }

    static Vector enter(Vector x) { return bits(to_real(x)); }
    Vector leave(Vector x) const { return fold(to_word(reduce(real(x), real(x))), p); }
    Factor factor(Vector w) const {
        const __m256d x = to_real(w);
        return x - _mm256_and_pd(_mm256_cmp_pd(x + x, real_p, _CMP_GT_OQ), real_p);
    }
    Vector mul(Vector x, const Factor& w) const { return to_word(product(real(x), w)); }

    Vector to_table(Vector w) const { return bits(factor(w)); }
    static Factor from_table(Vector w) { return real(w); }
    /// Values are at most 2p in size between passes. Forwards, a level that does not reduce takes
    /// them to 11p/4, and the next to 11p/8. Backwards, the level that reduces comes first and
    /// takes them to p, and the next to 2p.
    template <bool forwards, bool reduces>
    void butterfly(Vector& x, Vector& y, const Factor& w) const {
        const auto kept = [&](__m256d z) { return reduces ? reduce(z, z) : z; };
        const __m256d a = forwards ? kept(real(x)) : real(x);
        const __m256d b = forwards ? product(real(y), w) : real(y);
        x = bits(forwards ? a + b : kept(a + b));
        y = bits(forwards ? a - b : product(a - b, w));
    }

    /// Every second product takes b - p for b, which keeps a sum of three between -p^2 and 2p^2.
    /// So `high` moves in exact multiples of 2^50, and each product leaves at most 2^49 to `low`.
    void accumulate(ShortSum& sum, Vector a, Vector b) const {
        const __m256d x = to_real(a);
        const __m256d y = sum.next_is_negative ? to_real(b, real_p) : to_real(b);
        const __m256d high = _mm256_fmadd_pd(x, y, sum.high);
        sum = {high, sum.low + _mm256_fmadd_pd(x, y, sum.high - high), !sum.next_is_negative};
    }
    /// Two roundings move a quotient below 2p by less than 1/2, so the remainder is within p of 0.
    Vector total(const ShortSum& sum) const {
        const __m256d high = sum.high - real(anchor);
        return fold(to_word(reduce(high, high + sum.low) + sum.low), p);
    }
    Vector short_total(const ShortSum& sum) const { return total(sum); }

    /// The product is cut at 2^50, into a high part of at most 2^50 and a low one within 2^49 of 0.
    static void accumulate(Sum& sum, Vector a, Vector b) {
        const __m256d high = _mm256_fmadd_pd(to_real(a), to_real(b), real(anchor));
        const __m256d low = _mm256_fmadd_pd(to_real(a), to_real(b), real(anchor + rounder) - high);
        sum = sum + Sum{bits(low), bits(high), 1};
    }
    Vector total(const Sum& sum) const {
        // One p for each product makes the low part positive.
        const Vector low = sum.low - splat(sum.count * (rounder_bits - scalar_p));
        const Vector high = sum.high - splat(sum.count * anchor_bits) + (low >> 50);
        const Vector mask = splat((1ULL << 50) - 1);
        ShortSum digits; // Since 2^50 < 2p, their sum keeps to the range of a short one.
        digits.low = to_real(low & mask);
        accumulate(digits, high & mask, two_to_50);
        accumulate(digits, high >> 50, two_to_100);
        return total(digits);
    }

    Vector p;
    __m256d real_p;
    __m256d reciprocal;
    Vector two_to_50;  ///< modulo p
    Vector two_to_100; ///< modulo p
    std::uint64_t scalar_p;
};

} // namespace

constexpr Kernel avx2_kernel = make_kernel<Avx2Lanes>({"avx2", 1.7, 32, 48, 80, 288});

} // namespace ginac_sqfree::zp
