// The monic parts of images along a geometric progression of points.
#pragma once

#include "modular/images/image_source.h"
#include "zp/parts.h"

#include <functional>

namespace ginac_sqfree::modular {

/// Samples are computed on demand and kept. All have the same shape.
class Samples {
public:
    explicit Samples(std::function<zp::Parts()> next) : next_(std::move(next)) {}

    const zp::Parts& at(std::size_t i) {
        while (samples_.size() <= i)
            samples_.push_back(next_());
        return samples_[i];
    }
    /// The coefficient of t^j in one part, for the first `count` samples.
    zp::Residues column(std::size_t part, std::size_t j, std::size_t count) {
        zp::Residues values(count);
        for (std::size_t i = 0; i < count; ++i)
            values[i] = at(i)[part].P_k[j];
        return values;
    }

private:
    std::function<zp::Parts()> next_;
    std::vector<zp::Parts> samples_;
};

} // namespace ginac_sqfree::modular
