#include "memory_use.h"

#include <malloc.h>

#include <fstream>
#include <stdexcept>
#include <string>

namespace bench {
namespace {

double status_megabytes(const std::string& field) {
    std::ifstream status("/proc/self/status");
    for (std::string line; std::getline(status, line);)
        if (line.rfind(field, 0) == 0)
            return std::stod(line.substr(field.size())) * 1024 / 1e6;
    throw std::runtime_error("/proc/self/status has no " + field);
}

} // namespace

double allocated_megabytes() {
#if __GLIBC_PREREQ(2, 33)
    const auto heap = mallinfo2();
#else
    const auto heap = mallinfo();
#endif
    return static_cast<double>(heap.uordblks + heap.hblkhd) / 1e6;
}

void release_free_memory() {
    malloc_trim(0);
}

double resident_megabytes() {
    return status_megabytes("RssAnon:");
}

double peak_resident_megabytes() {
    return status_megabytes("VmHWM:") - status_megabytes("RssFile:");
}

} // namespace bench
