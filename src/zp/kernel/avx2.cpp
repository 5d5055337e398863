// The AVX2 kernel: four lanes, with products made exact in doubles by fused multiply-add.
// It assumes round-to-nearest, which Call sets.
#include "zp/kernel/transform_loops.h"

#include <immintrin.h>

namespace ginac_sqfree::zp {
namespace {

struct Avx2Lanes {
    static constexpr std::size_t width = 4;
    using Vector = __m256i;
    using Factor = __m256d;
    using Sum = __m256i;
    static constexpr Residue radix = 1;

    explicit Avx2Lanes(const Modulus& m)
        : p(splat(m.p)), real_p(_mm256_set1_pd(static_cast<double>(m.p))),
          real_reciprocal(_mm256_set1_pd(1 / static_cast<double>(m.p))),
          short_reciprocal(splat(m.reciprocal >> 32)) {}

    static Vector splat(Residue x) { return _mm256_set1_epi64x(static_cast<long long>(x)); }
    static Vector load(const Residue* from) {
        return _mm256_loadu_si256(reinterpret_cast<const Vector*>(from));
    }
    static void store(Residue* to, Vector x) {
        _mm256_storeu_si256(reinterpret_cast<Vector*>(to), x);
    }
    static Vector first_lanes(std::size_t count) {
        return _mm256_cmpgt_epi64(splat(count), _mm256_setr_epi64x(0, 1, 2, 3));
    }
    static Vector load_some(const Residue* from, std::size_t count) {
        return _mm256_maskload_epi64(reinterpret_cast<const long long*>(from), first_lanes(count));
    }
    static void store_some(Residue* to, std::size_t count, Vector x) {
        if (count >= width)
            store(to, x);
        else
            _mm256_maskstore_epi64(reinterpret_cast<long long*>(to), first_lanes(count), x);
    }
    static Vector reverse(Vector x) { return _mm256_permute4x64_epi64(x, 0x1b); }
    static void transpose(Vector* v) {
        const Vector even01 = _mm256_unpacklo_epi64(v[0], v[1]);
        const Vector odd01 = _mm256_unpackhi_epi64(v[0], v[1]);
        const Vector even23 = _mm256_unpacklo_epi64(v[2], v[3]);
        const Vector odd23 = _mm256_unpackhi_epi64(v[2], v[3]);
        v[0] = _mm256_permute2x128_si256(even01, even23, 0x20);
        v[1] = _mm256_permute2x128_si256(odd01, odd23, 0x20);
        v[2] = _mm256_permute2x128_si256(even01, even23, 0x31);
        v[3] = _mm256_permute2x128_si256(odd01, odd23, 0x31);
    }
    static Vector fold(Vector x, Vector m) {
        const __m256d less = _mm256_castsi256_pd(x - m);
        return _mm256_castpd_si256(_mm256_blendv_pd(less, _mm256_castsi256_pd(x), less));
    }

    // The mantissa of the double 2^52 + x is the integer x.
    static __m256d two_to_52() { return _mm256_set1_pd(0x1p52); }
    static __m256d to_real(Vector x, __m256d less = _mm256_setzero_pd()) {
        return _mm256_or_pd(_mm256_castsi256_pd(x), two_to_52()) - (two_to_52() + less);
    }
    /// x * y mod p in (0, 2p), for |x * y| <= 2^50 p. Three roundings move the quotient by at most
    /// 3/8, so the remainder is within 7p/8 of zero.
    Vector real_product(__m256d x, __m256d y) const {
        const __m256d high = x * y;
        const __m256d low = _mm256_fmsub_pd(x, y, high);
        const __m256d quotient =
            _mm256_round_pd(high * real_reciprocal, _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC);
        const __m256d rest = _mm256_fnmadd_pd(quotient, real_p, high) + low;
        return _mm256_castpd_si256(_mm256_xor_pd(rest + (two_to_52() + real_p), two_to_52()));
    }

    /// Both operands of mul are centred on zero, to keep their product small.
    Factor factor(Vector w) const {
        const __m256d real = to_real(w);
        return real - _mm256_and_pd(_mm256_cmp_pd(real + real, real_p, _CMP_GT_OQ), real_p);
    }
    Vector mul(Vector x, const Factor& w) const {
        return real_product(to_real(x, real_p + real_p), w);
    }
    void accumulate(Sum& sum, Vector a, Vector b) const {
        sum += real_product(to_real(a), to_real(b));
    }
    Vector short_total(Sum sum) const { return fold(fold(fold(sum, p << 2), p << 1), p); }
    Vector total(Sum sum) const {
        const Vector quotient = _mm256_mul_epu32(sum >> 32, short_reciprocal) >> 48;
        const Vector multiple =
            _mm256_mul_epu32(quotient, p) + (_mm256_mul_epu32(quotient, p >> 32) << 32);
        return fold(sum - multiple, p);
    }

    Vector p;
    __m256d real_p;
    __m256d real_reciprocal;
    Vector short_reciprocal; ///< floor(2^80 / p)
};

} // namespace

constexpr Kernel avx2_kernel = make_kernel<Avx2Lanes>("avx2", 48, 64);

} // namespace ginac_sqfree::zp
