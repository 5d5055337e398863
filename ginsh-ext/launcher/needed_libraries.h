// Reads which shared libraries a program is linked with, without running it.
#ifndef GINSH_SQFREE_LAUNCHER_NEEDED_LIBRARIES_H
#define GINSH_SQFREE_LAUNCHER_NEEDED_LIBRARIES_H

#include <istream>
#include <string>
#include <vector>

namespace ginsh_sqfree {

/// The names that a 64-bit ELF file asks the loader for, such as "libc.so.6". There are none for a
/// statically linked program, or for any other kind of file.
std::vector<std::string> needed_libraries(std::istream& file);

} // namespace ginsh_sqfree

#endif
