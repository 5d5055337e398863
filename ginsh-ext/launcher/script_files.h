// Turns the command line's sources into the paths of scripts for the module.
#ifndef GINSH_SQFREE_LAUNCHER_SCRIPT_FILES_H
#define GINSH_SQFREE_LAUNCHER_SCRIPT_FILES_H

#include "launcher/command_line.h"

#include <string>
#include <vector>

namespace ginsh_sqfree {

/// One path for each source; an expression gets a file in memory. If there is an expression,
/// standard input is emptied, so that ginsh ends after the last file.
/// Throws if a file is unreadable, so that none runs unless all can.
std::vector<std::string> prepare_script_files(const std::vector<input_source>& sources);

} // namespace ginsh_sqfree

#endif
