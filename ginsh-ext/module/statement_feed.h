// After an error, ginsh would read the rest of the statement as a new one. It therefore gets one
// token on each line, and no more of a statement once that has failed.
#pragma once

#include <string>
#include <vector>

namespace ginsh_sqfree {

/// From now on the C stream stdin gives the rewritten statements of the scripts and of standard
/// input, whichever call reads it. Descriptor 0 stays as it is.
void start_feed(std::vector<std::string> script_paths);

/// Returns whether the session has succeeded: it had no error, or it reached the prompt.
bool finish_feed();

} // namespace ginsh_sqfree
