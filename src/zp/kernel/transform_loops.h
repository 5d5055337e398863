// The number-theoretic transform of Kernel, over the lanes that loops.h describes.
//
// Node j of the tree holds a remainder modulo x^2h - w[j]^2 and splits it into those modulo
// x^h - w[j] and x^h + w[j], its children 2j and 2j + 1. Here w lists the roots of unity in
// bit-reversed order, so w[i + j] = w[i] * w[j] when i and j share no bit.
// Nodes narrower than two vectors are done `width` at a time, on a transposed square of lanes.
//
// Values are held in the form of L::enter, and are reduced only as often as L needs. L also has:
//   to_table(w), from_table(t)   a twiddle as it is stored, and its factor
//   butterfly<forwards, reduces>(x, y, w)   (x + w y, x - w y), or backwards (x + y, w (x - y));
//                                `reduces` is set on the lowest level of each pass
//   leave(x)                     the residue of a value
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
        const L lanes(m);
        w[0] = lanes.radix;
        for (unsigned k = 0; (Size{1} << k) < seed_count; ++k)
            Base::scale(m, w + (Size{1} << k), w, w_of_bit[k], Size{1} << k);
        for (Size j = 0; w != table && j < node_count / 2; ++j)
            table[j] = w[j];

        Out squares = table + node_count;
        constexpr Size stride = square - width;
        for (unsigned level = 0; level < log_width; ++level) {
            const Size nodes = Size{1} << level;
            Out first = squares + (nodes - 1) * width;
            for (Size node = 0; node < nodes; ++node)
                for (Size lane = 0; lane < width; ++lane)
                    first[node * width + lane] = w[lane * nodes + node];
            for (unsigned k = 0; (square << k) < (Size{1} << log_n); ++k) {
                const Factor step = Base::exact_factor(m, lanes, w_of_bit[k + log_width + level]);
                for (Size s = 0; s < (Size{1} << k); ++s)
                    for (Size i = s * stride; i < s * stride + nodes * width; i += width)
                        L::store(first + (stride << k) + i,
                                 Base::reduced_product(lanes, L::load(first + i), step));
            }
        }
        const auto to_table = [&](Vector x, Vector) { return lanes.to_table(x); };
        Base::map(table, table, table, node_count / 2, to_table);
        Base::map(squares, squares, squares, node_count * (width - 1), to_table);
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
                const Factor w = twiddle(level, pair / half);
                if (half == 1)
                    lanes.template butterfly<forwards, true>(v[i], v[i + half], w);
                else
                    lanes.template butterfly<forwards, false>(v[i], v[i + half], w);
            }
        }
    }

    /// `count` consecutive nodes of n values each, from node `first` on.
    struct Nodes {
        Out values;
        Size n;
        Size first;
        Size count;
    };

    /// The top `levels` levels below each node, in one pass.
    template <bool forwards, unsigned levels>
    static void pass(const L& shared, const Nodes& nodes, In w) {
        const L lanes = shared; // A copy that stores cannot alias stays in registers.
        static_assert(levels <= 2);
        constexpr Size ways = Size{1} << levels;
        const Size part = nodes.n / ways;
        Out a = nodes.values;
        for (Size node = nodes.first, end = node + nodes.count; node < end; ++node) {
            Factor factors[ways];
#pragma GCC unroll 3
            for (Size i = 1; i < ways; ++i)
                factors[i] = lanes.from_table(L::splat(w[i < 2 ? node : 2 * node + i - 2]));
            for (const In stop = a + part; a < stop; a += width) {
                Vector v[ways];
#pragma GCC unroll 4
                for (Size k = 0; k < ways; ++k)
                    v[k] = L::load(a + k * part);
                subtree<forwards, levels>(lanes, v, [&](unsigned level, Size index) {
                    return factors[(Size{1} << level) + index];
                });
#pragma GCC unroll 4
                for (Size k = 0; k < ways; ++k)
                    L::store(a + k * part, v[k]);
            }
            a += (ways - 1) * part;
        }
    }

    /// Everything below nodes of one vector each. Here values are residues on the far side.
    template <bool forwards>
    static void leaves(const L& shared, const Nodes& nodes, In w) {
        const L lanes = shared;
        w += nodes.first * (width - 1);
        const In end = nodes.values + nodes.count * width;
        for (Out a = nodes.values; a < end; a += square, w += square - width) {
            Vector v[width];
#pragma GCC unroll 8
            for (Size k = 0; k < width; ++k)
                v[k] = forwards ? L::load(a + k * width) : L::enter(L::load(a + k * width));
            if (forwards)
                L::transpose(v);
            subtree<forwards, log_width>(lanes, v, [&](unsigned level, Size i) {
                return lanes.from_table(L::load(w + ((Size{1} << level) - 1 + i) * width));
            });
            if (!forwards)
                L::transpose(v);
#pragma GCC unroll 8
            for (Size k = 0; k < width; ++k)
                L::store(a + k * width, forwards ? lanes.leave(v[k]) : v[k]);
        }
    }

    /// Depth first until the nodes fit the cache, and then level by level. Nodes from `end` on are
    /// left out.
    template <bool forwards>
    static void tree(const L& lanes, Nodes nodes, In end, const Twiddles& w) {
        constexpr Size cached = 1024;
        if (nodes.values + nodes.count * nodes.n > end)
            nodes.count = (static_cast<Size>(end - nodes.values) + nodes.n - 1) / nodes.n;
        const auto [a, n, first, count] = nodes;
        if (n == width)
            return leaves<forwards>(lanes, nodes, w.squares);
        if (count > 1 && n * count > cached) {
            const Size half = Size{1} << (ceil_log2(count) - 1);
            tree<forwards>(lanes, {a, n, first, half}, end, w);
            return tree<forwards>(lanes, {a + n * half, n, first + half, count - half}, end, w);
        }
        const unsigned levels = __builtin_ctzll(n / width) % 2 == 0 ? 2 : 1;
        const auto top = levels == 2 ? pass<forwards, 2> : pass<forwards, 1>;
        if (forwards)
            top(lanes, nodes, w.nodes);
        tree<forwards>(lanes, {a, n >> levels, first << levels, count << levels}, end, w);
        if (!forwards)
            top(lanes, nodes, w.nodes);
    }

    // A polynomial is its own remainder at every node that is long enough, so the work starts
    // there.
    static void forward(const Modulus& m, Out out, Size n, Size wanted, In a, Size a_size,
                        In twiddles, Size twiddle_count) {
        Size part = width;
        while (part < a_size)
            part *= 2;
        Base::map(out, a, a, a_size, [](Vector x, Vector) { return L::enter(x); });
        for (Size i = a_size; i < part; ++i)
            out[i] = 0;
        for (Size filled = part; filled < n; filled *= 2)
            __builtin_memcpy(out + filled, out, filled * sizeof(Residue));
        tree<true>(L(m), {out, part, 0, n / part}, out + wanted,
                   {twiddles, twiddles + twiddle_count / width});
    }

    // The transposed transform needs no second table. It leaves n * a[-i mod n] at i.
    static void backward(const Modulus& m, Out a, Size n, In twiddles, Size twiddle_count) {
        const L lanes(m);
        tree<false>(lanes, {a, n, 0, 1}, a + n, {twiddles, twiddles + twiddle_count / width});
        const Factor one_over_n = Base::exact_factor(m, lanes, m.p - (m.p - 1) / n);
        const auto scaled = [&](In from) {
            return L::fold(lanes.mul(L::load(from), one_over_n), lanes.p);
        };
        L::store_some(a, 1, scaled(a));
        // The last pair of vectors overlaps in a[n/2], and both write it the same value.
        for (Size i = 1; i <= n / 2; i += width) {
            Out mirror = a + n + 1 - width - i;
            const Vector low = scaled(a + i);
            L::store(a + i, L::reverse(scaled(mirror)));
            L::store(mirror, L::reverse(low));
        }
    }
};

template <class L>
constexpr Kernel make_kernel(const Tuning& tuning) {
    using T = TransformLoops<L>;
    return {tuning,          T::scale,      T::add_scaled,      T::multiply, T::multiply_add,
            T::add_products, T::eliminate,  T::eliminate_short, T::convolve, T::evaluate,
            T::power_sums,   T::weigh_rows, T::make_twiddles,   T::forward,  T::backward};
}

} // namespace ginac_sqfree::zp
