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

std::string format_table(const std::vector<contest_row>& rows, std::chrono::seconds time_limit) {
    std::ostringstream table;
    const auto add_line = [&](const std::string& name, const std::string& time,
                              const std::string& ratio, const std::string& verdict) {
        table << std::left << std::setw(10) << name << std::right << std::setw(12) << time
              << std::setw(10) << ratio << "  " << verdict << '\n';
    };
    add_line("method", "time", "ratio",
             "result (time limit " + std::to_string(time_limit.count()) + " s each)");
    for (const contest_row& row : rows) {
        const double base = rows.front().seconds.value_or(0);
        add_line(row.name, row.seconds ? rounded(*row.seconds * 1000) + " ms" : "-",
                 row.seconds && base > 0 ? rounded(*row.seconds / base) : "-", row.verdict);
    }
    return table.str();
}

} // namespace ginsh_sqfree
