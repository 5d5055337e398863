// Refusing a call that is about to exhaust the memory, which the system would answer by ending the
// process, and GMP by aborting it.
#pragma once

#include <optional>
#include <stdexcept>

namespace ginac_sqfree {

/// Not a LimitError, past which another method may be tried: no answer may depend on free memory.
class MemoryError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

class MemoryGuard {
public:
    /// Throws MemoryError if the process, with so many bytes more, would have grown since the first
    /// check by over 3/4 of the physical memory, or 7/8 of the address space that it had left.
    void check(double more_bytes);

private:
    struct Use {
        double mapped;
        double resident;
    };

    static std::optional<Use> current_use();

    std::optional<Use> start_;
};

} // namespace ginac_sqfree
