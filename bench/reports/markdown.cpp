#include "reports/markdown.h"

#include <algorithm>
#include <cmath>
#include <iomanip>
#include <iostream>
#include <sstream>

namespace bench {
namespace {

std::string fixed(double value, int decimals) {
    std::ostringstream text;
    text << std::fixed << std::setprecision(decimals) << value;
    return text.str();
}

// Padded, to be readable in a terminal too: the first column to the left, the others to the right.
void print_row(const table_row& row, const std::vector<std::size_t>& widths) {
    for (std::size_t i = 0; i < widths.size(); ++i)
        std::cout << "| " << (i == 0 ? std::left : std::right)
                  << std::setw(static_cast<int>(widths[i])) << row[i] << ' ';
    std::cout << "|\n";
}

} // namespace

void print_table(const std::string& title, const std::vector<table_row>& rows) {
    std::vector<std::size_t> widths(rows.front().size(), 4);
    for (const table_row& row : rows)
        for (std::size_t i = 0; i < widths.size(); ++i)
            widths[i] = std::max(widths[i], row.at(i).size());
    table_row rule;
    for (const std::size_t width : widths)
        rule.push_back(std::string(width - 1, '-') + (rule.empty() ? '-' : ':'));

    std::cout << "\n### " << title << "\n\n";
    print_row(rows.front(), widths);
    print_row(rule, widths);
    for (std::size_t i = 1; i < rows.size(); ++i)
        print_row(rows[i], widths);
    std::cout << std::endl;
}

std::string format_number(double value) {
    const int magnitude = value > 0 ? static_cast<int>(std::floor(std::log10(value))) : 0;
    return fixed(value, std::max(0, 2 - magnitude));
}

std::string format_seconds(double seconds) {
    if (seconds >= 1)
        return format_number(seconds) + " s";
    if (seconds >= 1e-3)
        return format_number(seconds * 1e3) + " ms";
    return format_number(seconds * 1e6) + " us";
}

std::string format_megabytes(double megabytes) {
    return fixed(megabytes, 1);
}

} // namespace bench
