#include "zp/kernel/kernel.h"

namespace ginac_sqfree::zp {

std::vector<const Kernel*> supported_kernels() {
    std::vector<const Kernel*> kernels{&baseline_kernel};
#ifdef SQFREE_X86_KERNELS
    __builtin_cpu_init();
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
        kernels.push_back(&avx2_kernel);
    if (__builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512ifma"))
        kernels.push_back(&avx512_kernel);
#endif
    return kernels;
}

const Kernel*& active_kernel() {
    static const Kernel* kernel = supported_kernels().back();
    return kernel;
}

} // namespace ginac_sqfree::zp
