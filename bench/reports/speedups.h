// The speed-ups over a peer, and their summaries.
#ifndef GINAC_SQFREE_BENCH_SPEEDUPS_H
#define GINAC_SQFREE_BENCH_SPEEDUPS_H

#include "measure.h"

#include <map>
#include <vector>

namespace bench {

class speedups {
public:
    /// Returns the ratio as a table shows it.
    std::string add(const std::string& name, const measurement& peer, const measurement& ours);

    const std::vector<std::pair<double, std::string>>& all() const { return all_; }
    double geometric_mean() const;

    /// The line under a table.
    void print() const;

private:
    std::vector<std::pair<double, std::string>> all_;
};

/// A row with the mean and the quantiles of each, and then the lowest by name.
void print_distributions(const std::string& title, const std::map<std::string, speedups>& groups);

} // namespace bench

#endif
