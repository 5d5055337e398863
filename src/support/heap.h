// Sparing repeated calls their page faults.
#pragma once

#include <algorithm>
#include <cstdlib>

namespace ginac_sqfree {

/// glibc returns free memory to the system once it exceeds twice the largest block ever freed
/// (mallopt(3)). A call uses many smaller blocks, and faulting them in again can double its time.
/// So one block of about its whole need is allocated and freed, untouched.
inline void announce_memory(std::size_t bytes) {
    constexpr std::size_t least = 1 << 17;
    constexpr std::size_t most = 1 << 24;
    if (bytes < least)
        return;
    void* volatile block = std::malloc(std::min(bytes, most));
    std::free(block);
}

} // namespace ginac_sqfree
