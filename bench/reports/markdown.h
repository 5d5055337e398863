// The report's tables and numbers, as Markdown on stdout.
#ifndef GINAC_SQFREE_BENCH_MARKDOWN_H
#define GINAC_SQFREE_BENCH_MARKDOWN_H

#include <string>
#include <vector>

namespace bench {

using table_row = std::vector<std::string>;

/// The first row is the header.
void print_table(const std::string& title, const std::vector<table_row>& rows);

/// Three significant digits, or the whole integer part.
std::string format_number(double value);
std::string format_seconds(double seconds);
std::string format_megabytes(double megabytes);

} // namespace bench

#endif
