#include "modular/interpolation/exponent_code.h"

#include "support/limits.h"
#include <utility>

namespace ginac_sqfree::modular {

ExponentCode::ExponentCode(const Grading& grading, zp::Multiplicity least, std::uint64_t capacity)
    : weights_(grading.weights), groups_(1) {
    // Top monomials and degrees both add up over the factors, which bounds the offsets each way.
    const Graded& f = grading.inputs[0];
    const poly::Exponents& most = f.degrees;
    std::vector<Range> ranges;
    for (poly::Variable x = 0; x < most.size(); ++x) {
        const poly::Exponent top = f.polynomial->monomial(f.top_term).exponent_of(x);
        Range range{x, top / least, top / least + (most[x] - top) / least + 1};
        if (weights_[x] != 0 && range.width > implied_.width)
            std::swap(range, implied_);
        if (range.width > 1)
            ranges.push_back(range);
    }
    for (const Range& range : ranges) {
        if (range.width > capacity)
            limits::interpolated_degree.refuse();
        if (groups_.back().volume > capacity / range.width)
            groups_.emplace_back();
        Group& group = groups_.back();
        group.digits.push_back(range);
        group.top_number += range.below * group.volume;
        group.volume *= range.width;
    }
}

Point ExponentCode::point(const zp::Field& field, std::size_t group, zp::Residue base) const {
    Point point(weights_.size(), 1);
    for (const Range& range : groups_[group].digits) {
        point[range.variable] = base;
        base = field.pow(base, range.width);
    }
    return point;
}

Point ExponentCode::strides(std::size_t group) const {
    Point result(weights_.size(), 0);
    std::uint64_t stride = 1;
    for (const Range& range : groups_[group].digits)
        result[range.variable] = std::exchange(stride, stride * range.width);
    return result;
}

void ExponentCode::decode(std::size_t group, std::uint64_t number, Offsets& offsets) const {
    for (const Range& range : groups_[group].digits) {
        offsets[range.variable] = static_cast<std::int64_t>(number % range.width - range.below);
        number /= range.width;
    }
}

bool ExponentCode::complete(std::size_t depth, Offsets& offsets) const {
    auto rest = -static_cast<std::int64_t>(depth);
    for (const Group& group : groups_)
        for (const Range& range : group.digits)
            rest -= weights_[range.variable] * offsets[range.variable];
    const std::int64_t offset = rest / weights_[implied_.variable];
    offsets[implied_.variable] = offset;
    return offset * weights_[implied_.variable] == rest &&
           static_cast<std::uint64_t>(offset) + implied_.below < implied_.width;
}

} // namespace ginac_sqfree::modular
