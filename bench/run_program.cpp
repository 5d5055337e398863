#include "run_program.h"

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdio>
#include <memory>
#include <system_error>

namespace bench {
namespace {

struct file_closer {
    void operator()(std::FILE* file) const { std::fclose(file); }
};

std::unique_ptr<std::FILE, file_closer> temporary_file() {
    std::unique_ptr<std::FILE, file_closer> file(std::tmpfile());
    if (!file)
        throw std::system_error(errno, std::generic_category(), "cannot write a temporary file");
    return file;
}

} // namespace

std::optional<std::string> run_program(std::vector<std::string> command, const std::string& input) {
    const auto in = temporary_file();
    const auto out = temporary_file();
    std::fputs(input.c_str(), in.get());
    std::rewind(in.get());

    std::vector<char*> arguments;
    for (std::string& word : command)
        arguments.push_back(word.data());
    arguments.push_back(nullptr);
    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_adddup2(&files, fileno(in.get()), STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&files, fileno(out.get()), STDOUT_FILENO);
    pid_t child = 0;
    const int error =
        posix_spawnp(&child, arguments[0], &files, nullptr, arguments.data(), environ);
    posix_spawn_file_actions_destroy(&files);
    if (error == ENOENT)
        return std::nullopt;
    if (int status = 0; error != 0 || waitpid(child, &status, 0) != child || status != 0)
        throw std::runtime_error(command[0] + " failed");

    std::string output;
    std::rewind(out.get());
    for (int letter = 0; (letter = std::fgetc(out.get())) != EOF;)
        output += static_cast<char>(letter);
    return output;
}

} // namespace bench
