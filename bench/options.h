// The benchmark's command line.
#ifndef GINAC_SQFREE_BENCH_OPTIONS_H
#define GINAC_SQFREE_BENCH_OPTIONS_H

#include <cstdint>
#include <string>
#include <vector>

namespace bench {

struct options {
    std::vector<std::string> patterns;
    std::uint64_t seed = 1;
    double budget = 0.5;
    double limit = 10;
    double loop_seconds = 0;
    std::string plot_path = "time-by-degree.svg";
    std::string kernel;
    std::vector<std::string> input_paths;
    bool skip_sqrfree = false;
    bool list = false;
    bool help = false;
};

extern const char* const usage;

/// Throws std::invalid_argument, naming the argument at fault.
options parse_options(const std::vector<std::string>& arguments);

} // namespace bench

#endif
