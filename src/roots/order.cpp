#include "roots/order.h"

#include "support/limits.h"

#include <algorithm>
#include <numeric>

namespace ginac_sqfree::roots {
namespace {

using balls::Ball;
using balls::Bits;

struct Placed {
    std::size_t index;
    Bits precision;
    Ball ball;
    bool is_in_doubt = false;

    cln::cl_R re() const { return cln::realpart(ball.mid()); }
    cln::cl_R im() const { return cln::imagpart(ball.mid()); }
};

/// Sorts by the real parts, and marks those that are not yet known well enough to be sorted.
void sort_by_real_part(std::vector<Placed>& all, Bits bits) {
    std::stable_sort(all.begin(), all.end(),
                     [](const Placed& a, const Placed& b) { return a.re() < b.re(); });
    balls::Magnitude inverse_of_least; // Of the real parts that are not zero.
    for (const Placed& each : all)
        if (!each.ball.re.may_be_zero())
            inverse_of_least = std::max(inverse_of_least, each.ball.re.inverse_size());
    for (std::size_t i = 0; i < all.size(); ++i) {
        const balls::RealBall& x = all[i].ball.re;
        const auto meets = [&](std::size_t j) {
            return j < all.size() && (x - all[j].ball.re).may_be_zero();
        };
        // A real part that may be zero counts as zero once it is below all that are not.
        all[i].is_in_doubt =
            x.may_be_zero()
                ? !x.is_exact_zero() &&
                      ((x.size() * inverse_of_least).log2 >= 0 ||
                       ((meets(i - 1) || meets(i + 1)) && !all[i].ball.is_accurate_to(bits)))
                : (meets(i - 1) || meets(i + 1)) && !Ball(x).is_accurate_to(bits);
    }
}

/// Sorts each run of equal real parts by the imaginary ones.
void sort_ties(std::vector<Placed>& all, Bits bits) {
    for (auto first = all.begin(); first != all.end();) {
        const auto last = std::find_if(first + 1, all.end(), [&](const Placed& each) {
            return balls::log_size(each.re() - first->re()) >
                   balls::log_size(each.re()) - approx(bits) + 2;
        });
        std::stable_sort(first, last,
                         [](const Placed& a, const Placed& b) { return a.im() < b.im(); });
        first = last;
    }
}

} // namespace

std::vector<std::size_t> order_of(const std::vector<balls::Enclosure>& numbers, Bits bits) {
    constexpr Bits first_precision = 64;
    std::vector<std::size_t> order(numbers.size());
    std::iota(order.begin(), order.end(), 0);
    if (numbers.size() < 2)
        return order;
    try {
        std::vector<Placed> all;
        for (const balls::Enclosure& number : numbers)
            all.push_back({all.size(), first_precision, number(first_precision)});
        for (bool has_doubts = true; has_doubts;) {
            sort_by_real_part(all, bits);
            sort_ties(all, bits);

            for (std::size_t i = 0; i < all.size(); ++i) {
                order[i] = all[i].index;
                if (i > 0 && (all[i - 1].ball - all[i].ball).may_be_zero())
                    all[i - 1].is_in_doubt = all[i].is_in_doubt = true;
            }
            has_doubts = false;
            for (Placed& each : all)
                if (each.is_in_doubt &&
                    limits::cancelled_bits.allows(approx(2 * each.precision - bits))) {
                    each.ball = numbers[each.index](each.precision *= 2);
                    has_doubts = true;
                }
        }

    } catch (const LimitError&) { // A value is out of range, or evalf can give no more.
    } catch (const InputError&) { // A function has no numerical value.
    }
    return order;
}

} // namespace ginac_sqfree::roots
