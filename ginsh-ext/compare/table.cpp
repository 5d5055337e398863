#include "compare/table.h"

#include <chrono>
#include <iomanip>
#include <sstream>
#include <string>
#include <vector>

namespace ginsh_sqfree {
namespace {

// About three digits, and never an exponent.
std::string rounded(double value) {
    int decimals = 0;
    for (double scaled = value; scaled < 100 && decimals < 6; scaled *= 10)
        ++decimals;
    std::ostringstream text;
    text << std::fixed << std::setprecision(decimals) << value;
    return text.str();
}

} // namespace

std::string format_table(const std::vector<contest_result>& contests,
                         std::chrono::seconds time_limit) {
    std::ostringstream table;
    const auto add_line = [&](const contest_row& row, const std::string& time,
                              const std::string& ratio) {
        table << std::left << std::setw(11) << row.name << std::setw(25) << row.timed << std::right
              << std::setw(12) << time << ' ' << std::setw(7) << ratio << "  " << row.verdict
              << '\n';
    };
    add_line({"method",
              "what is timed",
              {},
              "result (within " + std::to_string(time_limit.count()) + " s)"},
             "time", "ratio");
    for (const contest_result& contest : contests)
        for (const contest_row& row : contest.rows) {
            const double base = contest.rows.front().seconds.value_or(0);
            add_line(row, row.seconds ? rounded(*row.seconds * 1000) + " ms" : "-",
                     row.seconds && base > 0 ? rounded(*row.seconds / base) : "-");
        }
    return table.str();
}

} // namespace ginsh_sqfree
