// The same test on each instruction set.
#pragma once

#include "helpers/assigned.h"
#include "helpers/catch.h"
#include "zp/kernel/kernel.h"

#include <functional>

namespace sqfree_test {

namespace zp = ginac_sqfree::zp;

/// Runs the body with each kernel of this processor as the active one.
inline void for_each_kernel(const std::function<void()>& body) {
    for (const zp::Kernel* kernel : zp::supported_kernels()) {
        INFO("kernel " << kernel->name);
        const Assigned active(zp::active_kernel(), kernel);
        body();
    }
}

} // namespace sqfree_test
