#include "zp/composition.h"

#include "support/call.h"

#include <cmath>

namespace ginac_sqfree::zp {

Composition::Composition(const Field& field, const QuotientRing& ring, const Poly& h,
                         std::size_t uses)
    : field_(field), ring_(ring), next_power_{1} {
    const std::size_t n = degree(ring.modulus());
    count_ = std::min(
        {n, max_unreduced_products / 2, static_cast<std::size_t>(std::sqrt(n * uses)) + 1});
    powers_.assign(round_up(n, block) * count_, 0);
    for (std::size_t k = 0; k < count_; ++k) {
        for (std::size_t i = 0; i < next_power_.size(); ++i)
            powers_[(i / block * count_ + k) * block + i % block] = next_power_[i];
        next_power_ = ring.multiply(next_power_, h);
    }
}

Poly Composition::operator()(const Poly& a) const {
    Poly result;
    for (std::size_t end = round_up(a.size(), count_); end > 0; end -= count_) {
        checkpoint(powers_.size() / 4);
        const Span weights = Span(a).after(end - count_).first(count_);
        Poly sum(powers_.size() / count_);
        for (std::size_t i = 0; i < sum.size(); i += block)
            field_.kernel.weigh_rows(field_, &sum[i], &powers_[i * count_], weights.data,
                                     weights.size, 0);
        trim(sum);
        result = ring_.multiply(result, next_power_);
        add_scaled(field_, result, sum, 1);
    }
    return result;
}

} // namespace ginac_sqfree::zp
