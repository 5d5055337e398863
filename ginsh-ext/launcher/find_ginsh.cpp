#include "launcher/find_ginsh.h"

#include <unistd.h>

#include <cctype>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <stdexcept>
#include <string_view>
#include <system_error>

namespace ginsh_sqfree {
namespace {

bool is_executable_file(const std::string& path) {
    std::error_code ignored;
    return std::filesystem::is_regular_file(path, ignored) && access(path.c_str(), X_OK) == 0;
}

/// A program names the libraries that it needs among its first strings, as in libginac.so.11.
std::string shared_ginac_of(const std::string& path) {
    constexpr std::string_view elf_64 = "\177ELF\2";
    constexpr std::string_view stem = "libginac.so.";
    std::ifstream file(path, std::ios::binary);
    std::string text;
    if (!std::getline(file, text, '\0') || text.rfind(elf_64, 0) != 0)
        return "";
    while (std::getline(file, text, '\0'))
        if (text.rfind(stem, 0) == 0 &&
            std::isdigit(static_cast<unsigned char>(text[stem.size()])) != 0)
            return text;
    return "";
}

// Functions are registered in one copy of GiNaC, and two copies in one process can crash it.
std::string obstacle_in(const std::string& ginsh, const std::string& module) {
    std::ifstream file(ginsh, std::ios::binary);
    if (!file)
        return ""; // A program may be executable but not readable.
    if (file.get() == '#' && file.get() == '!')
        return "is a script, which cannot be extended";
    const std::string theirs = shared_ginac_of(ginsh);
    const std::string ours = shared_ginac_of(module);
    if (theirs == ours)
        return "";
    return (theirs.empty() ? "is linked statically or without GiNaC" : "uses " + theirs) +
           ", so the functions, which need " + ours + ", would not reach it";
}

} // namespace

std::string find_ginsh(const std::string& module) {
    const char* search_path = std::getenv("PATH");
    std::istringstream folders(search_path != nullptr ? search_path : "/usr/local/bin:/usr/bin");
    std::string passed_over;
    for (std::string folder; std::getline(folders, folder, ':');) {
        std::string candidate = (folder.empty() ? "." : folder) + "/ginsh";
        if (!is_executable_file(candidate))
            continue;
        const std::string obstacle = obstacle_in(candidate, module);
        if (obstacle.empty())
            return candidate;
        passed_over += " (" + candidate + " " + obstacle + ")";
    }
    throw std::runtime_error((passed_over.empty()
                                  ? "cannot find the program ginsh on PATH"
                                  : "cannot find a usable ginsh on PATH" + passed_over) +
                             "; on Debian and Ubuntu, install the package ginac-tools");
}

} // namespace ginsh_sqfree
