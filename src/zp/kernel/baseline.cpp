// The portable kernel: one lane, with Shoup's product on words.
#include "zp/kernel/transform_loops.h"

namespace ginac_sqfree::zp {
namespace {

struct WordLanes {
    static constexpr std::size_t width = 1;
    using Vector = std::uint64_t;
    using Sum = Uint128;
    using ShortSum = Sum;
    struct Factor {
        Vector w;
        Vector w_over_p; ///< 2^64 w / p, less at most 8
    };
    static constexpr Residue radix = 1;

    explicit WordLanes(const Modulus& m) : modulus(m), p(m.p) {}

    static Vector splat(Residue x) { return x; }
    static Vector load(const Residue* from) { return *from; }
    static void store(Residue* to, Vector x) { *to = x; }
    static Vector load_some(const Residue* from, std::size_t /*count*/) { return *from; }
    static void store_some(Residue* to, std::size_t /*count*/, Vector x) { *to = x; }
    static Vector reverse(Vector x) { return x; }
    static void transpose(Vector* /*square*/) {}
    static Vector fold(Vector x, Vector m) { return x - m < x ? x - m : x; }
    static Vector high(Uint128 x) { return static_cast<Vector>(x >> 64); }

    static Vector enter(Vector x) { return x; }
    /// Barrett's reduction of x < 2^60.
    Vector leave(Vector x) const {
        return fold(x - ((x >> 32) * (modulus.reciprocal >> 32) >> 48) * p, p);
    }
    Factor factor(Vector w) const { return {w, high(Uint128{w << 14} * modulus.reciprocal) << 2}; }
    /// In [0, 2p) for any x < 2^60.
    Vector mul(Vector x, const Factor& f) const {
        return x * f.w - high(Uint128{x} * f.w_over_p) * p;
    }

    static Vector to_table(Vector w) { return w; }
    Factor from_table(Vector w) const { return factor(w); }
    /// Going forward, values grow by 2p a level, for which a word has room. Going back, they stay
    /// below 2p.
    template <bool forwards, bool /*reduces*/>
    void butterfly(Vector& x, Vector& y, const Factor& w) const {
        const Vector a = x;
        const Vector b = forwards ? mul(y, w) : y;
        x = forwards ? a + b : fold(a + b, p + p);
        y = forwards ? a + (p + p) - b : mul(a + (p + p) - b, w);
    }

    static void accumulate(Sum& sum, Vector a, Vector b) { sum += Uint128{a} * b; }
    Vector short_total(Sum sum) const {
        const Vector multiple = static_cast<Vector>(sum) * modulus.word_inverse;
        return fold(high(sum) + p - high(Uint128{multiple} * p), p);
    }
    Vector total(Sum sum) const { return modulus.reduce(sum); }

    Modulus modulus;
    Vector p;
};

} // namespace

constexpr Kernel baseline_kernel = make_kernel<WordLanes>({"baseline", 4, 160, 80, 80, 288});

} // namespace ginac_sqfree::zp
