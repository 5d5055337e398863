// The portable kernel: one lane, with Montgomery's product on words.
#include "zp/kernel/transform_loops.h"

namespace ginac_sqfree::zp {
namespace {

struct WordLanes {
    static constexpr std::size_t width = 1;
    using Vector = std::uint64_t;
    using Sum = Uint128;
    struct Factor {
        Vector w;
        Vector w_over_p;
    };

    explicit WordLanes(const Modulus& m) : modulus(m), p(m.p), radix(m.two_to_64) {}

    static Vector splat(Residue x) { return x; }
    static Vector load(const Residue* from) { return *from; }
    static void store(Residue* to, Vector x) { *to = x; }
    static Vector load_some(const Residue* from, std::size_t /*count*/) { return *from; }
    static void store_some(Residue* to, std::size_t /*count*/, Vector x) { *to = x; }
    static Vector reverse(Vector x) { return x; }
    static void transpose(Vector* /*square*/) {}
    static Vector fold(Vector x, Vector m) { return x - m < x ? x - m : x; }
    static Vector high(Uint128 x) { return static_cast<Vector>(x >> 64); }

    Factor factor(Vector w) const { return {w, w * modulus.word_inverse}; }
    Vector mul(Vector x, const Factor& f) const {
        return high(Uint128{x} * f.w) + p - high(Uint128{x * f.w_over_p} * p);
    }
    static void accumulate(Sum& sum, Vector a, Vector b) { sum += Uint128{a} * b; }
    Vector short_total(Sum sum) const {
        const Vector multiple = static_cast<Vector>(sum) * modulus.word_inverse;
        return fold(high(sum) + p - high(Uint128{multiple} * p), p);
    }
    Vector total(Sum sum) const { return modulus.reduce(sum); }

    Modulus modulus;
    Vector p;
    Residue radix;
};

} // namespace

constexpr Kernel baseline_kernel = make_kernel<WordLanes>("baseline", 96, 96);

} // namespace ginac_sqfree::zp
