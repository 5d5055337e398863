#include "workloads/small_calls.h"

#include "workloads/drawing.h"
#include "workloads/families.h"

namespace bench {
namespace {

using namespace GiNaC;

constexpr int calls_per_function = 200;

/// Most have few symbols and low degrees; some have many symbols, or few terms of a high degree.
class small_input {
public:
    explicit small_input(drawing& sizes)
        : draw_(sizes.word(), sizes.log_uniform(1, sizes.one_in(4) ? 100 : 5)),
          degree_(sizes.log_uniform(1, sizes.one_in(4) ? 10'000 : 8)),
          bits_(sizes.log_uniform(1, 12)), shared_(short_sum()) {}

    ex polynomial() {
        switch (draw_.word() % 8) {
        case 0:
            return monomial();
        case 1:
            return monomial() * sum();
        case 2:
            return pow(shared_, draw_.log_uniform(1, 3)) * sum();
        case 3:
            return expand(pow(shared_, draw_.log_uniform(1, 2)) * short_sum());
        case 4:
            return monomial() * shared_ + sum();
        case 5:
            return sum() / draw_.log_uniform(2, 12);
        default:
            return sum();
        }
    }

    ex fraction() {
        ex total = 0;
        for (long i = draw_.log_uniform(1, 3); i > 0; --i) {
            const ex above = polynomial();
            const ex below = draw_.one_in(4) ? 1 : polynomial();
            total += below.is_zero() ? above : above / below;
        }
        return total;
    }

private:
    ex monomial() { return draw_.one_in(3) ? mul(draw_.symbols) : draw_.monomial(degree_); }

    ex short_sum() { return draw_.polynomial(degree_, draw_.log_uniform(1, 6), bits_); }
    ex sum() { return draw_.one_in(8) ? add(draw_.symbols) + draw_.integer(bits_) : short_sum(); }

    drawing draw_;
    long degree_;
    long bits_;
    ex shared_;
};

} // namespace

exvector draw_small_calls(std::uint64_t seed) {
    drawing sizes(seed, 0);
    exvector calls;
    for (int i = 0; i < calls_per_function; ++i) {
        small_input draw(sizes);
        calls.push_back(lst{symbol_named("gcd"), draw.polynomial(), draw.polynomial()});
        calls.push_back(lst{symbol_named("sqrfree"), draw.polynomial()});
        calls.push_back(lst{symbol_named("normal"), draw.fraction()});
    }
    return calls;
}

} // namespace bench
