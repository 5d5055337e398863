// Times several methods on one input, checks them against the first, and makes a table of it.
#pragma once

#include "api/for_shell.h"

#include <chrono>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace ginsh_sqfree {

using stopwatch = ginac_sqfree::for_shell::Stopwatch;

struct contestant {
    std::string name;
    std::string timed; ///< What it gives to the stopwatch.
    std::function<GiNaC::ex(const stopwatch&)> run;
};

struct contest_row {
    std::string name;
    std::string timed;
    std::optional<double> seconds; ///< Nothing if there was no result.
    std::string verdict;
};

struct contest_result {
    std::vector<contest_row> rows;
    std::optional<GiNaC::ex> reference; ///< The first contestant's result, if it had one.
};

using agreement = std::function<bool(const GiNaC::ex&, const GiNaC::ex&)>;

/// Whether, for each multiplicity, the products of the bases in the two differ only by a factor
/// that is free of vars; {} means all symbols. It does not use the library that it checks.
bool agree_up_to_units(const GiNaC::ex& left, const GiNaC::ex& right, const GiNaC::lst& vars);

/// Each contestant runs in its own process, for up to time_limit; checking it may take as long.
/// while_waiting gets the running contestant's name many times a second, and may throw to cancel.
contest_result run_contest(const std::vector<contestant>& contestants, const agreement& agree,
                           std::chrono::milliseconds time_limit,
                           const std::function<void(const std::string&)>& while_waiting);

/// A heading and one line for each row. Ratios are to the time of the contest's first row.
std::string format_table(const std::vector<contest_result>& contests,
                         std::chrono::seconds time_limit);

} // namespace ginsh_sqfree
