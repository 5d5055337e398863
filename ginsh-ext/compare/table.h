// The table that sqfree_compare prints.
#ifndef GINSH_SQFREE_COMPARE_TABLE_H
#define GINSH_SQFREE_COMPARE_TABLE_H

#include "compare/contest.h"

#include <chrono>
#include <string>
#include <vector>

namespace ginsh_sqfree {

/// A heading and one line for each row. Ratios are to the first row's time.
std::string format_table(const std::vector<contest_row>& rows, std::chrono::seconds time_limit);

} // namespace ginsh_sqfree

#endif
