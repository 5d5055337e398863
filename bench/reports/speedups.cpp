#include "reports/speedups.h"

#include "reports/markdown.h"
#include "runner.h"

#include <algorithm>
#include <cmath>
#include <iostream>

namespace bench {

std::string speedups::add(const std::string& name, const measurement& peer,
                          const measurement& ours) {
    if (peer.ok() && ours.ok())
        all_.emplace_back(peer.seconds / ours.seconds, name);
    return describe_ratio(peer, ours);
}

double speedups::geometric_mean() const {
    double log_sum = 0;
    for (const auto& [ratio, name] : all_)
        log_sum += std::log(ratio);
    return std::exp(log_sum / static_cast<double>(all_.size()));
}

void speedups::print() const {
    if (all_.empty())
        return;
    const auto& [lowest, name] = *std::min_element(all_.begin(), all_.end());
    std::cout << "Geometric mean of " << all_.size()
              << " speed-ups over the better peer: " << format_number(geometric_mean())
              << ". Lowest: " << format_number(lowest) << ", on " << name << ".\n";
}

void print_distributions(const std::string& title, const std::map<std::string, speedups>& groups) {
    constexpr std::size_t lowest_shown = 8;
    std::vector<table_row> rows{{"speed-up", "inputs", "geometric mean", "lowest", "5%", "25%",
                                 "median", "75%", "highest"}};
    std::vector<table_row> lowest{{"input", "speed-up"}};
    for (const auto& [group, summary] : groups) {
        auto all = summary.all();
        if (all.empty())
            continue;
        std::sort(all.begin(), all.end());
        rows.push_back(
            {group, std::to_string(all.size()), format_number(summary.geometric_mean())});
        for (const std::size_t percent : {0U, 5U, 25U, 50U, 75U, 100U})
            rows.back().push_back(format_number(all[(all.size() - 1) * percent / 100].first));
        for (std::size_t i = 0; i < std::min(lowest_shown, all.size()); ++i)
            lowest.push_back({group + ": " + all[i].second, format_number(all[i].first)});
    }
    print_table(title, rows);
    print_table(title + ": the lowest", lowest);
}

} // namespace bench
