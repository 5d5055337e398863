#include "compare/child_process.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstddef>
#include <cstdlib>
#include <cstring>
#include <exception>
#include <string_view>
#include <system_error>
#include <utility>

namespace ginsh_sqfree {
namespace {

// A record in the pipe is one of these tags, a text and a zero byte.
constexpr char message_tag = 'm';
constexpr char exception_tag = 'e';

void send_record(int pipe, char tag, const char* text) {
    const std::string record = tag + std::string(text) + '\0';
    for (std::string_view rest = record; !rest.empty();) {
        const ssize_t written = write(pipe, rest.data(), rest.size());
        if (written < 0)
            std::_Exit(EXIT_FAILURE);
        rest.remove_prefix(static_cast<std::size_t>(written));
    }
}

// The child must not outlive the session, write to its output, or leave a core file.
void isolate_from(pid_t parent) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (getppid() != parent)
        std::_Exit(EXIT_FAILURE);
    prctl(PR_SET_DUMPABLE, 0);
    for (const int fatal : {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT})
        static_cast<void>(std::signal(fatal, SIG_DFL));
    static_cast<void>(std::signal(SIGINT, SIG_IGN)); // The parent decides what Ctrl-C does.
    const int nowhere = open("/dev/null", O_WRONLY);
    dup2(nowhere, STDOUT_FILENO);
    dup2(nowhere, STDERR_FILENO);
}

// noexcept: nothing may unwind into the child's copy of the session.
[[noreturn]] void run_child(const std::function<void(const child_process::sender&)>& work,
                            int pipe) noexcept {
    try {
        work([pipe](const std::string& text) { send_record(pipe, message_tag, text.c_str()); });
    } catch (const std::exception& error) {
        send_record(pipe, exception_tag, error.what());
    }
    std::_Exit(EXIT_SUCCESS);
}

int wait_for(pid_t child) {
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }
    return status;
}

} // namespace

child_process::child_process(const std::function<void(const sender&)>& work) {
    std::array<int, 2> ends{};
    if (pipe(ends.data()) != 0)
        throw std::system_error(errno, std::generic_category(), "cannot open a pipe");
    const pid_t parent = getpid();
    id_ = fork();
    if (id_ == 0) {
        isolate_from(parent);
        run_child(work, ends[1]);
    }
    const int fork_error = errno;
    close(ends[1]);
    pipe_ = ends[0];
    if (id_ < 0) {
        close(pipe_);
        throw std::system_error(fork_error, std::generic_category(), "cannot start a process");
    }
}

child_process::~child_process() {
    if (id_ > 0) {
        kill(id_, SIGKILL);
        wait_for(id_);
    }
    close(pipe_);
}

std::string child_process::cause_of_death() {
    const int status = id_ > 0 ? wait_for(std::exchange(id_, -1)) : 0;
    return WIFSIGNALED(status) ? strsignal(WTERMSIG(status)) : "ended without an answer";
}

child_process::event child_process::receive(std::chrono::milliseconds limit,
                                            const std::function<void()>& while_waiting) {
    const auto deadline = std::chrono::steady_clock::now() + limit;
    while (received_.find('\0') == std::string::npos) {
        while_waiting();
        pollfd readable{pipe_, POLLIN, 0};
        if (poll(&readable, 1, 50) <= 0) {
            if (std::chrono::steady_clock::now() >= deadline)
                return {event::kind::timed_out, ""};
            continue;
        }
        std::array<char, 4096> block{};
        const ssize_t length = read(pipe_, block.data(), block.size());
        if (length == 0)
            return {event::kind::crashed, cause_of_death()};
        if (length > 0)
            received_.append(block.data(), static_cast<std::size_t>(length));
    }
    const std::size_t end = received_.find('\0');
    event result{received_[0] == message_tag ? event::kind::message : event::kind::threw,
                 received_.substr(1, end - 1)};
    received_.erase(0, end + 1);
    return result;
}

} // namespace ginsh_sqfree
