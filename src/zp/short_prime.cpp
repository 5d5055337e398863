#include "zp/short_prime.h"

#include "support/call.h"

#include <utility>

namespace ginac_sqfree::zp {
namespace {

/// The remainder of least size, for |x| < 2^30.
int least(int x) {
    constexpr unsigned offset = (1U << 18) * short_prime + short_prime / 2;
    return static_cast<int>((static_cast<unsigned>(x) + offset) % short_prime) - short_prime / 2;
}

/// A polynomial with zeros on both sides, so that the kernel may read it shifted.
struct ShortRow {
    ShortResidue* data;
    std::size_t size;

    int from_top(std::size_t depth) const { return *(data + size - 1 - depth); }
    void trim() {
        while (size > 0 && least(data[size - 1]) == 0)
            --size;
    }
};

} // namespace

bool is_square_free_modulo_short_prime(const std::vector<ShortResidue>& f) {
    if (least(f.back()) == 0)
        return false;
    const std::size_t room = round_up(f.size(), short_block) + short_block;
    std::vector<ShortResidue> storage(4 * room + short_block);
    // Rows start on a cache line.
    const std::size_t skew = reinterpret_cast<std::uintptr_t>(storage.data()) / 2 % short_block;
    ShortRow a{&storage[room - skew], f.size()};
    ShortRow b{&storage[3 * room - skew], f.size() - 1};
    for (std::size_t i = 0; i < f.size(); ++i) {
        a.data[i] = f[i];
        *(b.data + i - 1) =
            static_cast<ShortResidue>(least(f[i] * static_cast<int>(i % short_prime)));
    }
    const Kernel& kernel = *active_kernel();
    checkpoint(f.size() * f.size() / 32);
    // Entries above a row's size are multiples of the prime, which do no harm.
    for (b.trim(); b.size > 1; std::swap(a, b))
        while (a.size >= b.size) {
            const int a0 = least(a.from_top(0));
            const int b0 = least(b.from_top(0));
            const std::size_t length = round_up(a.size, short_block);
            if (a.size == b.size) {
                kernel.eliminate_short(a.data, b.data, length, b0, -a0, 0);
                --a.size;
            } else {
                kernel.eliminate_short(
                    a.data, b.data - (a.size - b.size - 1), length, least(b0 * b0),
                    least(a0 * b.from_top(1) - b0 * a.from_top(1)), least(-a0 * b0));
                a.size -= 2;
            }
            a.trim();
        }
    return b.size == 1;
}

} // namespace ginac_sqfree::zp
