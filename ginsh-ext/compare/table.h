// The table that sqfree_compare prints.
#ifndef GINSH_SQFREE_COMPARE_TABLE_H
#define GINSH_SQFREE_COMPARE_TABLE_H

#include "compare/contest.h"

#include <chrono>
#include <string>
#include <vector>

namespace ginsh_sqfree {

/// A heading and one line for each row. Ratios are to the time of the contest's first row.
std::string format_table(const std::vector<contest_result>& contests,
                         std::chrono::seconds time_limit);

} // namespace ginsh_sqfree

#endif
