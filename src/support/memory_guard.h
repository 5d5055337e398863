// Refusing a call that is about to exhaust the memory, which the system would answer by ending the
// process, and GMP by aborting it.
#pragma once

#include <optional>

namespace ginac_sqfree {

class MemoryGuard {
public:
    /// Throws LimitError if the process, with so many bytes more, would have grown since the first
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
