// Loads the library given as the argument, unloads it, and calls a registered function each time.
#include <dlfcn.h>
#include <ginac/ginac.h>

int main(int argc, char** argv) {
    void* library = argc == 2 ? dlopen(argv[1], RTLD_NOW) : nullptr;
    if (library == nullptr)
        return 2;
    GiNaC::parser read;
    const bool before = read("is_sqfree(x^2+1)").is_equal(1);
    dlclose(library);
    return before && read("is_sqfree(x^2+2*x+1)").is_zero() ? 0 : 1;
}
