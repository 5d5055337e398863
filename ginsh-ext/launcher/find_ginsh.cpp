#include "launcher/find_ginsh.h"

#include <unistd.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <stdexcept>

namespace ginsh_sqfree {
namespace {

bool is_executable_file(const std::string& path) {
    std::error_code ignored;
    return std::filesystem::is_regular_file(path, ignored) && access(path.c_str(), X_OK) == 0;
}

bool is_script(const std::string& path) {
    std::ifstream file(path, std::ios::binary);
    return file.get() == '#' && file.get() == '!';
}

} // namespace

std::string find_ginsh() {
    const char* search_path = std::getenv("PATH");
    std::istringstream folders(search_path != nullptr ? search_path : "/usr/local/bin:/usr/bin");
    std::string passed_over;
    for (std::string folder; std::getline(folders, folder, ':');) {
        std::string candidate = (folder.empty() ? "." : folder) + "/ginsh";
        if (!is_executable_file(candidate))
            continue;
        if (!is_script(candidate))
            return candidate;
        passed_over = " (" + candidate + " is a script, which cannot be extended)";
    }
    throw std::runtime_error("cannot find the program ginsh on PATH" + passed_over +
                             "; on Debian and Ubuntu, install the package ginac-tools");
}

} // namespace ginsh_sqfree
