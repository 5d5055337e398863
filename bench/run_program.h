// Running another program, with no shell in between.
#ifndef GINAC_SQFREE_BENCH_RUN_PROGRAM_H
#define GINAC_SQFREE_BENCH_RUN_PROGRAM_H

#include <optional>
#include <string>
#include <vector>

namespace bench {

/// What it prints for this input, or nothing if it is not installed. Throws if it fails.
std::optional<std::string> run_program(std::vector<std::string> command, const std::string& input);

} // namespace bench

#endif
