#include "shell_process.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstddef>
#include <cstdlib>
#include <fstream>
#include <stdexcept>
#include <system_error>
#include <utility>

namespace shell_test {
namespace {

int checked(int result) {
    if (result < 0)
        throw std::system_error(errno, std::generic_category());
    return result;
}

struct channel {
    int read_end;
    int write_end;
};

channel open_pipe() {
    std::array<int, 2> ends{};
    checked(pipe2(ends.data(), O_CLOEXEC));
    return {ends[0], ends[1]};
}

int open_terminal() {
    const int master = checked(posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC));
    checked(grantpt(master));
    checked(unlockpt(master));
    return master;
}

// Called in a new session, which makes it the terminal whose Ctrl-C sends signals.
void attach_to_terminal(int master, bool errors_too) {
    const int terminal = open(ptsname(master), O_RDWR | O_CLOEXEC);
    dup2(terminal, STDIN_FILENO);
    dup2(terminal, STDOUT_FILENO);
    if (errors_too)
        dup2(terminal, STDERR_FILENO);
}

[[noreturn]] void execute(launch how) {
    unsetenv("LD_PRELOAD");
    how.environment.insert({{"TERM", "dumb"}, {"INPUTRC", "/dev/null"}});
    for (const auto& [name, value] : how.environment)
        setenv(name.c_str(), value.c_str(), 1);
    const rlimit limit{how.address_space, how.address_space};
    if (how.address_space != RLIM_INFINITY && setrlimit(RLIMIT_AS, &limit) != 0)
        std::_Exit(126);
    for (const int number : {SIGINT, SIGPIPE})
        static_cast<void>(std::signal(number, SIG_DFL));
    std::vector<char*> arguments{how.program.data()};
    for (std::string& argument : how.arguments)
        arguments.push_back(argument.data());
    arguments.push_back(nullptr);
    execv(how.program.c_str(), arguments.data());
    std::_Exit(127);
}

void close_file(int& file) {
    if (file >= 0)
        close(std::exchange(file, -1));
}

void append_from(int& file, std::string& text) {
    std::array<char, 4096> block{};
    const ssize_t length = read(file, block.data(), block.size());
    if (length > 0)
        text.append(block.data(), static_cast<std::size_t>(length));
    else
        close_file(file);
}

std::string clean_output(const outcome& result) {
    if (result.status != 0 || !result.err.empty())
        throw std::runtime_error("status " + std::to_string(result.status) + ": " + result.err);
    return result.out;
}

} // namespace

shell_process::shell_process(const launch& how) {
    static_cast<void>(std::signal(SIGPIPE, SIG_IGN)); // The shell may exit before it reads.
    const int master = how.on_terminal ? open_terminal() : -1;
    channel input = how.on_terminal ? channel{-1, fcntl(master, F_DUPFD_CLOEXEC, 0)} : open_pipe();
    channel output = how.on_terminal ? channel{master, -1} : open_pipe();
    channel errors = open_pipe();
    id_ = checked(fork());
    if (id_ == 0) {
        setsid();
        dup2(errors.write_end, STDERR_FILENO);
        if (how.on_terminal) {
            attach_to_terminal(master, how.errors_on_terminal);
        } else {
            dup2(input.read_end, STDIN_FILENO);
            dup2(output.write_end, STDOUT_FILENO);
        }
        execute(how);
    }
    for (int* childs_end : {&input.read_end, &output.write_end, &errors.write_end})
        close_file(*childs_end);
    in_ = input.write_end;
    out_ = output.read_end;
    err_ = errors.read_end;
}

shell_process::~shell_process() {
    if (id_ > 0) {
        kill(id_, SIGKILL);
        waitpid(id_, nullptr, 0);
    }
    for (int* file : {&in_, &out_, &err_})
        close_file(*file);
}

void shell_process::send(const std::string& text) const {
    if (write(in_, text.data(), text.size()) < 0 && errno != EPIPE)
        throw std::system_error(errno, std::generic_category());
}

void shell_process::signal(int number) const {
    checked(kill(id_, number));
}

void shell_process::wait_until_asleep() const {
    for (int tries = 0; tries < 60000; ++tries) {
        std::string status;
        std::getline(std::ifstream("/proc/" + std::to_string(id_) + "/stat"), status);
        if (status.find(") S ") != std::string::npos)
            return;
        usleep(1000);
    }
    throw std::runtime_error("the shell stays busy");
}

bool shell_process::read_more() {
    if (out_ < 0 && err_ < 0)
        return false;
    std::array<pollfd, 2> files{{{out_, POLLIN, 0}, {err_, POLLIN, 0}}};
    if (checked(poll(files.data(), files.size(), 60000)) == 0)
        throw std::runtime_error("the shell is stuck after: " + out_text_ + err_text_);
    if (files[0].revents != 0)
        append_from(out_, out_text_);
    if (files[1].revents != 0)
        append_from(err_, err_text_);
    return true;
}

std::string shell_process::read_until(const std::string& text) {
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::minutes(1);
    while (out_text_.find(text) == std::string::npos)
        if (!read_more() || std::chrono::steady_clock::now() > deadline)
            throw std::runtime_error("no '" + text + "' in: " + out_text_ + err_text_);
    std::string head = out_text_.substr(0, out_text_.find(text) + text.size());
    out_text_.erase(0, head.size());
    return head;
}

outcome shell_process::finish() {
    close_file(in_);
    // Closing a terminal's last descriptor would hang up on a shell that is still exiting.
    int keeps_terminal = dup(out_);
    while (read_more()) {
    }
    int status = 0;
    checked(waitpid(std::exchange(id_, -1), &status, 0));
    close_file(keeps_terminal);
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status), out_text_, err_text_};
}

outcome run(const launch& how, const std::string& input) {
    shell_process shell(how);
    shell.send(input);
    return shell.finish();
}

outcome run_shell(const std::vector<std::string>& arguments, const std::string& input) {
    launch how;
    how.arguments = arguments;
    return run(how, input);
}

std::string output_of(const std::string& statements) {
    return clean_output(run_shell({"-e", statements}));
}

std::string piped_output_of(const std::string& statements) {
    return clean_output(run_shell({}, statements + "\n"));
}

std::string repeated(const std::string& text, std::size_t times) {
    std::string result;
    for (std::size_t i = 0; i < times; ++i)
        result += text;
    return result;
}

scratch_folder::scratch_folder() {
    std::string name = std::filesystem::temp_directory_path() / "ginsh-sqfree-XXXXXX";
    if (mkdtemp(name.data()) == nullptr)
        throw std::system_error(errno, std::generic_category());
    path_ = name;
}

scratch_folder::~scratch_folder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

std::string scratch_folder::write(const std::string& name, const std::string& bytes) const {
    std::ofstream(path_ / name, std::ios::binary) << bytes;
    return path_ / name;
}

} // namespace shell_test
