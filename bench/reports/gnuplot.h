// Draws the plots.
#ifndef GINAC_SQFREE_BENCH_GNUPLOT_H
#define GINAC_SQFREE_BENCH_GNUPLOT_H

#include <string>
#include <utility>
#include <vector>

namespace bench {

struct curve {
    std::string title;
    std::string colour;
    std::vector<std::pair<long, double>> points = {}; ///< Degree and seconds.
};

// These throw if gnuplot is missing or fails, or if the file cannot be written.

void draw_speedups(std::vector<std::pair<double, std::string>> speedups,
                   const std::string& svg_path);
void draw_time_by_degree(const std::vector<curve>& curves, const std::string& svg_path);

} // namespace bench

#endif
