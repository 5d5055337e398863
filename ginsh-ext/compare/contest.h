// Times several methods on one input and checks them against the first.
#ifndef GINSH_SQFREE_COMPARE_CONTEST_H
#define GINSH_SQFREE_COMPARE_CONTEST_H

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

/// Each contestant runs in its own process, for up to time_limit; checking it may take as long.
/// while_waiting gets the running contestant's name many times a second, and may throw to cancel.
contest_result run_contest(const std::vector<contestant>& contestants, const agreement& agree,
                           std::chrono::milliseconds time_limit,
                           const std::function<void(const std::string&)>& while_waiting);

} // namespace ginsh_sqfree

#endif
