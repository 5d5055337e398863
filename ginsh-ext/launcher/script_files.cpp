#include "launcher/script_files.h"

#include "handoff.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <filesystem>
#include <string>
#include <system_error>
#include <vector>

namespace ginsh_sqfree {
namespace {

[[noreturn]] void fail(int error, const std::string& what) {
    throw std::system_error(error, std::generic_category(), what);
}

bool is_expression(const input_source& source) {
    return source.what == input_source::kind::expression;
}

// Does not open the file: that would end a named pipe's stream.
std::string readable_file(const std::string& path) {
    const std::string failure = "cannot read '" + path + "'";
    if (access(path.c_str(), R_OK) != 0)
        fail(errno, failure);
    if (std::filesystem::is_directory(path))
        fail(EISDIR, failure);
    return path;
}

std::string file_in_memory(const std::string& script) {
    const int file = memfd_create("expression", 0);
    if (file < 0 ||
        write(file, script.data(), script.size()) != static_cast<ssize_t>(script.size()))
        fail(errno, "cannot store the expression");
    return std::string(open_file_prefix) + std::to_string(file);
}

void empty_standard_input() {
    const int nothing = open("/dev/null", O_RDONLY);
    if (nothing < 0 || dup2(nothing, STDIN_FILENO) < 0)
        fail(errno, "cannot open /dev/null");
    if (nothing != STDIN_FILENO)
        close(nothing);
}

} // namespace

std::vector<std::string> prepare_script_files(const std::vector<input_source>& sources) {
    if (std::any_of(sources.begin(), sources.end(), is_expression))
        empty_standard_input();
    std::vector<std::string> paths;
    paths.reserve(sources.size());
    for (const input_source& source : sources)
        paths.push_back(is_expression(source) ? file_in_memory(source.text)
                                              : readable_file(source.text));
    return paths;
}

} // namespace ginsh_sqfree
