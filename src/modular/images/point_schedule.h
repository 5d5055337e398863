// How many points to count terms with: more, for as long as they show more.
#pragma once

#include <algorithm>
#include <cstddef>

namespace ginac_sqfree::modular {

class PointSchedule {
public:
    /// The steps are chosen to end at the most points.
    explicit PointSchedule(std::size_t most) : most_(most), points_(most) {
        while (points_ > 1 << 14)
            points_ /= 4;
    }

    std::size_t points() const { return points_; }
    /// Unlucky weights merge terms that would have room, so a count must stall twice.
    bool is_over() const { return stalls_ == 2; }

    /// Records what the last points have shown, as any measure that grows with the number of terms.
    void record(double size) {
        const bool grows = size > 1.15 * best_ && 4 * points_ <= most_;
        best_ = std::max(best_, size);
        stalls_ = grows ? 0 : stalls_ + 1;
        points_ *= grows ? 4 : 1;
    }

private:
    std::size_t most_;
    std::size_t points_;
    double best_ = 0;
    unsigned stalls_ = 0;
};

} // namespace ginac_sqfree::modular
