#include "compare/child_process.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstddef>
#include <cstdlib>
#include <cstring>
#include <exception>
#include <system_error>
#include <utility>

namespace ginsh_sqfree {
namespace {

// A packet is one of these tags and a text. Packets keep their bounds, as bytes in a pipe would
// not.
constexpr char message_tag = 'm';
constexpr char exception_tag = 'e';
constexpr std::size_t longest_packet = 4096;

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
[[noreturn]] void run_child(const std::function<void(const sender&)>& work, int socket) noexcept {
    const auto send_line = [socket](char tag, const std::string& text) {
        const std::string packet =
            (tag + text.substr(0, text.find('\n'))).substr(0, longest_packet);
        send(socket, packet.data(), packet.size(), 0);
    };
    try {
        work([&](const std::string& text) { send_line(message_tag, text); });
    } catch (const std::exception& error) {
        send_line(exception_tag, error.what());
    }
    std::_Exit(EXIT_SUCCESS);
}

int wait_for(pid_t child) {
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }
    return status;
}

/// Leaves no process behind, however the parent stops waiting.
struct child_handle {
    ~child_handle() {
        if (id > 0) {
            kill(id, SIGKILL);
            wait_for(id);
        }
        close(socket);
    }

    pid_t id;
    int socket;
};

} // namespace

child_report run_in_child(const std::function<void(const sender&)>& work, std::size_t message_count,
                          std::chrono::milliseconds limit,
                          const std::function<void()>& while_waiting) {
    using clock = std::chrono::steady_clock;
    std::array<int, 2> ends{};
    if (socketpair(AF_UNIX, SOCK_SEQPACKET, 0, ends.data()) != 0)
        throw std::system_error(errno, std::generic_category(), "cannot open a socket");
    const pid_t parent = getpid();
    child_handle child{fork(), ends[0]};
    if (child.id == 0) {
        isolate_from(parent);
        run_child(work, ends[1]);
    }
    const int fork_error = errno;
    close(ends[1]);
    if (child.id < 0)
        throw std::system_error(fork_error, std::generic_category(), "cannot start a process");

    std::vector<std::string> messages;
    for (clock::time_point deadline = clock::now() + limit; messages.size() < message_count;) {
        while_waiting();
        pollfd readable{child.socket, POLLIN, 0};
        std::string packet(longest_packet, '\0');
        const ssize_t length =
            poll(&readable, 1, 50) > 0 ? read(child.socket, packet.data(), packet.size()) : -1;
        if (length > 0) {
            const std::string text = packet.substr(1, static_cast<std::size_t>(length) - 1);
            if (packet[0] == exception_tag)
                return {messages, "failed: " + text};
            messages.push_back(text);
            deadline = clock::now() + limit;
        } else if (length == 0) {
            const int status = wait_for(std::exchange(child.id, -1));
            const std::string cause =
                WIFSIGNALED(status) ? strsignal(WTERMSIG(status)) : "ended without an answer";
            return {messages, "crashed: " + cause};
        } else if (clock::now() >= deadline) {
            return {messages, "stopped at the time limit"};
        }
    }
    return {messages, ""};
}

} // namespace ginsh_sqfree
