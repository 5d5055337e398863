// The speed-ups over the better peer, for the line under a table.
#ifndef GINAC_SQFREE_BENCH_SPEEDUPS_H
#define GINAC_SQFREE_BENCH_SPEEDUPS_H

#include "markdown.h"
#include "runner.h"

#include <algorithm>
#include <cmath>
#include <iostream>

namespace bench {

class speedups {
public:
    std::string add(const workload& recipe, const measurement& peer, const measurement& ours) {
        if (peer.ok() && ours.ok())
            all_.emplace_back(peer.seconds / ours.seconds, recipe.name);
        return describe_ratio(peer, ours);
    }

    const std::vector<std::pair<double, std::string>>& all() const { return all_; }

    void print() const {
        if (all_.empty())
            return;
        double log_sum = 0;
        for (const auto& [ratio, name] : all_)
            log_sum += std::log(ratio);
        const auto& [lowest, name] = *std::min_element(all_.begin(), all_.end());
        std::cout << "Geometric mean of " << all_.size() << " speed-ups over the better peer: "
                  << format_number(std::exp(log_sum / static_cast<double>(all_.size())))
                  << ". Lowest: " << format_number(lowest) << ", on " << name << ".\n";
    }

private:
    std::vector<std::pair<double, std::string>> all_;
};

} // namespace bench

#endif
