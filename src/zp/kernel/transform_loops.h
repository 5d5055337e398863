// The number-theoretic transform of Kernel, over the lanes that loops.h describes.
//
// Node j of the tree holds a remainder modulo x^2h - w[j]^2 and splits it into those modulo
// x^h - w[j] and x^h + w[j], its children 2j and 2j + 1. Here w lists the roots of unity in
// bit-reversed order, so w[i + j] = w[i] * w[j] when i and j share no bit.
// Nodes narrower than two vectors are done `width` at a time, on a transposed square of lanes.
// Values stay below 4p going forward and below 2p going back, as in Harvey's butterflies.
#pragma once

#include "zp/kernel/loops.h"

namespace ginac_sqfree::zp {

template <class L>
struct TransformLoops : Loops<L> {
    using Base = Loops<L>;
    using Vector = typename L::Vector;
    using Factor = typename L::Factor;
    using In = Kernel::In;
    using Out = Kernel::Out;
    using Size = Kernel::Size;
    static constexpr Size width = L::width;
    static constexpr Size square = width * width;
    static constexpr unsigned log_width = ceil_log2(width);

    // The first twiddle_count / width entries hold w * R. For each square there follow width - 1
    // vectors: the twiddles of its lanes' subtrees, in breadth-first order.
    struct Twiddles {
        In nodes;
        In squares;
    };

    static void make_twiddles(const Modulus& m, Out table, unsigned log_n, Residue root) {
        Residue w_of_bit[64]; // w[2^k], of order 2^(k+2)
        for (unsigned k = log_n - 1; k-- > 0; root = m.mul(root, root))
            w_of_bit[k] = root;
        const Size node_count = (Size{1} << log_n) / width;
        const Size seed_count = square > node_count ? square / 2 : node_count / 2;
        Residue seeds[square];
        Out w = seed_count <= square ? seeds : table;
        w[0] = L(m).radix;
        for (unsigned k = 0; (Size{1} << k) < seed_count; ++k)
            Base::scale(m, w + (Size{1} << k), w, w_of_bit[k], Size{1} << k);
        for (Size j = 0; w != table && j < node_count / 2; ++j)
            table[j] = w[j];
        if (width == 1)
            return;

        Out squares = table + node_count;
        constexpr Size stride = square - width;
        for (unsigned level = 0; level < log_width; ++level) {
            const Size nodes = Size{1} << level;
            Out first = squares + (nodes - 1) * width;
            for (Size node = 0; node < nodes; ++node)
                for (Size lane = 0; lane < width; ++lane)
                    first[node * width + lane] = w[lane * nodes + node];
            const L lanes(m);
            for (unsigned k = 0; (square << k) < (Size{1} << log_n); ++k) {
                const Factor step = Base::exact_factor(m, lanes, w_of_bit[k + log_width + level]);
                for (Size s = 0; s < (Size{1} << k); ++s)
                    for (Size i = s * stride; i < s * stride + nodes * width; i += width)
                        L::store(first + (stride << k) + i,
                                 Base::reduced_product(lanes, L::load(first + i), step));
            }
        }
    }

    template <bool forwards>
    static void butterfly(const L& lanes, Vector& x, Vector& y, const Factor& w) {
        const Vector two_p = lanes.p + lanes.p;
        if (forwards) {
            const Vector low = L::fold(x, two_p);
            const Vector high = lanes.mul(y, w);
            x = low + high;
            y = low + two_p - high;
        } else {
            const Vector difference = x + two_p - y;
            x = L::fold(x + y, two_p);
            y = lanes.mul(difference, w);
        }
    }

    /// `levels` levels of butterflies on 2^levels vectors. twiddle(level, i) belongs to the i-th
    /// node of that level.
    template <bool forwards, unsigned levels, class Twiddle>
    [[gnu::always_inline]] static void subtree(const L& lanes, Vector* v, Twiddle twiddle) {
#pragma GCC unroll 3
        for (unsigned step = 1; step <= levels; ++step) {
            const unsigned level = forwards ? step - 1 : levels - step;
            const Size half = (Size{1} << levels) >> (level + 1);
#pragma GCC unroll 4
            for (Size pair = 0; pair < (Size{1} << levels) / 2; ++pair) {
                const Size i = pair / half * 2 * half + pair % half;
                butterfly<forwards>(lanes, v[i], v[i + half], twiddle(level, pair / half));
            }
        }
    }

    /// The top `levels` levels below a node of n values, in one pass.
    template <bool forwards, unsigned levels>
    static void pass(const L& shared, Out a, Size n, Size node, In w) {
        const L lanes = shared; // A copy that stores cannot alias stays in registers.
        static_assert(levels <= 2);
        constexpr Size ways = Size{1} << levels;
        Factor factors[ways];
#pragma GCC unroll 3
        for (Size i = 1; i < ways; ++i) {
            const unsigned level = i < 2 ? 0 : 1;
            factors[i] = lanes.factor(L::splat(w[((node - 1) << level) + i]));
        }
        const Size part = n / ways;
        for (Size i = 0; i < part; i += width) {
            Vector v[ways];
#pragma GCC unroll 8
            for (Size k = 0; k < ways; ++k)
                v[k] = L::load(a + k * part + i);
            subtree<forwards, levels>(lanes, v, [&](unsigned level, Size index) {
                return factors[(Size{1} << level) + index];
            });
#pragma GCC unroll 8
            for (Size k = 0; k < ways; ++k)
                L::store(a + k * part + i, v[k]);
        }
    }

    /// Everything below the nodes `first` to first + count, of one square each.
    template <bool forwards>
    static void squares(const L& shared, Out a, Size first, Size count, Twiddles w) {
        const L lanes = shared;
        for (Size node = first; node < first + count; ++node, a += square) {
            const auto across = [&](unsigned level, Size i) {
                return lanes.factor(L::splat(w.nodes[(node << level) + i]));
            };
            const auto within = [&](unsigned level, Size i) {
                const Size slot = node * (width - 1) + (Size{1} << level) - 1 + i;
                return lanes.factor(L::load(w.squares + slot * width));
            };
            Vector v[width];
#pragma GCC unroll 8
            for (Size k = 0; k < width; ++k)
                v[k] = L::load(a + k * width);
            if (forwards) {
                subtree<true, log_width>(lanes, v, across);
                L::transpose(v);
                subtree<true, log_width>(lanes, v, within);
            } else {
                subtree<false, log_width>(lanes, v, within);
                L::transpose(v);
                subtree<false, log_width>(lanes, v, across);
            }
#pragma GCC unroll 8
            for (Size k = 0; k < width; ++k)
                L::store(a + k * width,
                         forwards ? L::fold(L::fold(v[k], lanes.p + lanes.p), lanes.p) : v[k]);
        }
    }

    /// Depth first, so that all but the top levels run in the cache.
    template <bool forwards>
    static void tree(const L& lanes, Out a, Size n, Size node, Twiddles w) {
        if (n == square)
            return squares<forwards>(lanes, a, node, 1, w);
        const Size ways = __builtin_ctzll(n / square) % 2 == 0 ? 4 : 2;
        const auto top = ways == 4 ? pass<forwards, 2> : pass<forwards, 1>;
        if (forwards)
            top(lanes, a, n, node, w.nodes);
        if (n == ways * square)
            squares<forwards>(lanes, a, node * ways, ways, w);
        else
            for (Size k = 0; k < ways; ++k)
                tree<forwards>(lanes, a + k * (n / ways), n / ways, node * ways + k, w);
        if (!forwards)
            top(lanes, a, n, node, w.nodes);
    }

    static void forward(const Modulus& m, Out a, Size n, In twiddles, Size twiddle_count) {
        tree<true>(L(m), a, n, 0, {twiddles, twiddles + twiddle_count / width});
    }

    // The transposed transform needs no second table. It leaves n * a[-i mod n] at i.
    static void backward(const Modulus& m, Out a, Size n, In twiddles, Size twiddle_count) {
        const L lanes(m);
        tree<false>(lanes, a, n, 0, {twiddles, twiddles + twiddle_count / width});
        const Residue one_over_n = m.p - (m.p - 1) / n;
        const Factor scale = Base::exact_factor(m, lanes, one_over_n);
        a[0] = m.mul(a[0], one_over_n);
        // The last pair of vectors overlaps in a[n/2], and both write it the same value.
        for (Size i = 1; i <= n / 2; i += width) {
            Out mirror = a + n + 1 - width - i;
            const Vector low = Base::reduced_product(lanes, L::load(a + i), scale);
            const Vector high = Base::reduced_product(lanes, L::load(mirror), scale);
            L::store(a + i, L::reverse(high));
            L::store(mirror, L::reverse(low));
        }
    }
};

template <class L>
constexpr Kernel make_kernel(const char* name, std::size_t transform_cutoff,
                             std::size_t half_gcd_cutoff) {
    using T = TransformLoops<L>;
    return {name,        transform_cutoff, half_gcd_cutoff, T::scale,           T::add_scaled,
            T::multiply, T::multiply_add,  T::eliminate,    T::eliminate_short, T::convolve,
            T::evaluate, T::power_sums,    T::weigh_rows,   T::make_twiddles,   T::forward,
            T::backward};
}

} // namespace ginac_sqfree::zp
