#include "reports/gnuplot.h"

#include "run_program.h"

#include <algorithm>
#include <fstream>
#include <sstream>

namespace bench {
namespace {

const char* const layout = R"gnuplot(
set encoding utf8
set terminal svg size 760,500 font "sans-serif,13" background "white"
set title "Square-free decomposition of P₁ P₂² P₃³ P₄⁴, 32-bit factors (lower is better)"
set xlabel "degree"
set ylabel "time of one call"
set logscale xy
set ytics ("1 µs" 1e-6, "10 µs" 1e-5, "100 µs" 1e-4, "1 ms" 1e-3, "10 ms" 1e-2, "100 ms" 0.1, \
           "1 s" 1, "10 s" 10, "100 s" 100)
set grid linetype 1 linecolor "#dddddd"
set key below horizontal maxcols 3 Left reverse noenhanced
)gnuplot";

std::string make_script(const std::vector<curve>& curves) {
    std::ostringstream script;
    script << layout << "plot ";
    int marker = 3; // Odd point types from 5 on are filled shapes.
    for (const curve& line : curves)
        script << (&line == &curves.front() ? "" : ", ")
               << "'-' with linespoints linewidth 2 pointsize 0.7 pointtype " << (marker += 2)
               << " linecolor '" << line.colour << "' title \"" << line.title << '"';
    script << '\n';
    for (const curve& line : curves) {
        for (const auto& [degree, seconds] : line.points)
            script << degree << ' ' << seconds << '\n';
        script << "e\n";
    }
    return script.str();
}

// The SVG is gnuplot's stdout, so that the path is never read as gnuplot code.
void run_gnuplot(const std::string& commands, const std::string& svg_path) {
    const std::optional<std::string> svg = run_program({"gnuplot"}, commands);
    if (!svg)
        throw std::runtime_error("cannot run gnuplot (Debian, Ubuntu: gnuplot-nox)");
    if (!(std::ofstream(svg_path) << *svg << std::flush))
        throw std::runtime_error("cannot write " + svg_path);
}

} // namespace

void draw_speedups(std::vector<std::pair<double, std::string>> speedups,
                   const std::string& svg_path) {
    std::sort(speedups.begin(), speedups.end());
    std::ostringstream script;
    script << "set terminal svg size 760," << 120 + 17 * speedups.size()
           << R"gnuplot( font "sans-serif,13" background "white"
set title "sqfree_gs on real families: times as fast as FLINT" noenhanced
set logscale x
set offsets 0, 0, 1, 1
set grid xtics linetype 1 linecolor "#dddddd"
plot '-' using 1:0:(1):1:($0-0.35):($0+0.35):ytic(2) with boxxyerror fill solid noborder linecolor "#D55E00" notitle
)gnuplot";
    for (const auto& [ratio, name] : speedups)
        script << ratio << ' ' << name << '\n';
    run_gnuplot(script.str() + "e\n", svg_path);
}

void draw_time_by_degree(const std::vector<curve>& curves, const std::string& svg_path) {
    run_gnuplot(make_script(curves), svg_path);
}

} // namespace bench
