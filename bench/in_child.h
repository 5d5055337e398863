// Running something in a child process.
#ifndef GINAC_SQFREE_BENCH_IN_CHILD_H
#define GINAC_SQFREE_BENCH_IN_CHILD_H

#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <optional>
#include <system_error>

namespace bench {

/// What `compute` returns, which is copied as bytes. If the child ends otherwise, there is nothing,
/// and `status` tells how.
template <class Compute>
auto in_child(Compute compute, int& status) -> std::optional<decltype(compute())> {
    int ends[2];
    if (pipe(ends) != 0)
        throw std::system_error(errno, std::generic_category(), "pipe");
    const pid_t child = fork();
    if (child < 0)
        throw std::system_error(errno, std::generic_category(), "fork");
    decltype(compute()) result;
    constexpr ssize_t size = sizeof result;
    if (child == 0)
        [&]() noexcept {
            result = compute();
            _exit(write(ends[1], &result, size) == size ? 0 : 1);
        }();
    close(ends[1]);
    const bool reported = read(ends[0], &result, size) == size;
    close(ends[0]);
    waitpid(child, &status, 0);
    return reported ? std::optional(result) : std::nullopt;
}

} // namespace bench

#endif
