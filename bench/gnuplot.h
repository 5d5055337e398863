// Draws the log-log plot of time against degree.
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

/// Throws if gnuplot is missing or fails, or if the file cannot be written.
void draw_time_by_degree(const std::vector<curve>& curves, const std::string& svg_path);

} // namespace bench

#endif
