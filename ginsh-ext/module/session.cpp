#include "module/session.h"

#include "compare/register_compare.h"
#include "handoff.h"

#include <ginac-sqfree/sqfree.h>

#include <sys/stat.h>

#include <utility>

namespace ginsh_sqfree {
namespace {

bool is_stream_of(std::FILE* stream, const std::string& path) {
    struct stat opened {};
    struct stat named {};
    return fstat(fileno(stream), &opened) == 0 && stat(path.c_str(), &named) == 0 &&
           opened.st_dev == named.st_dev && opened.st_ino == named.st_ino;
}

} // namespace

session::session(std::vector<std::string> script_paths)
    : script_paths_(std::move(script_paths)),
      monitor_([this](const auto& progress) { return calls_.report(progress); }) {
    ginac_sqfree::keep_linked();
    register_sqfree_compare([this](const auto& progress) { return calls_.report(progress); });
}

std::optional<std::string> session::script_name(std::FILE* stream) const {
    if (stream == stdin)
        return "standard input";
    for (const std::string& path : script_paths_)
        if (is_stream_of(stream, path))
            return path.rfind(open_file_prefix, 0) == 0 ? "the command line" : path;
    return std::nullopt;
}

std::optional<std::size_t> session::read_script(std::FILE* stream, char* buffer,
                                                std::size_t capacity) {
    if (!script_ || stream != script_stream_) {
        std::optional<std::string> name = script_name(stream);
        if (!name)
            return std::nullopt;
        script_.emplace(fileno(stream), std::move(*name));
        script_stream_ = stream;
    }
    const std::size_t length = script_->read(buffer, capacity);
    if (length == 0)
        script_.reset(); // The next file may be opened at the same address.
    return length;
}

std::optional<std::string> session::read_at_prompt(prompt_reader::readline_function real_readline,
                                                   const char* prompt) {
    if (!prompt_)
        prompt_.emplace(real_readline);
    return prompt_->read(prompt);
}

bool session::finish_with_failure() {
    if (errors_.saw_parser_overflow())
        std::cerr << message_prefix
                  << "ginsh stopped at an expression that is nested too deeply for its parser; "
                     "build it in steps, as in f = f*x+1:\n";
    if (!std::cout.flush())
        std::cerr << message_prefix << "cannot write the results to standard output\n";
    return errors_.saw_error() && !prompt_;
}

} // namespace ginsh_sqfree
