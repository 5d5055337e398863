#include "launcher/preload.h"

#include "handoff.h"
#include "launcher/address_sanitizer.h"

#include <fcntl.h>

#include <cerrno>
#include <cstddef>
#include <cstdlib>
#include <filesystem>
#include <stdexcept>
#include <string>
#include <system_error>

namespace ginsh_sqfree {
namespace {

namespace fs = std::filesystem;

// LD_PRELOAD has no quoting, so a folder with a special character is named by a descriptor.
std::string name_for_loader(const fs::path& module) {
    if (module.string().find_first_of(" :$") == std::string::npos)
        return module;
    const int folder = open(module.parent_path().c_str(), O_PATH | O_DIRECTORY);
    if (folder < 0)
        throw std::system_error(errno, std::generic_category(), "cannot open " + module.string());
    return std::string(open_file_prefix) + std::to_string(folder) + "/" +
           module.filename().string();
}

/// The libraries are in the module's parent folder, or in a build tree in lib/ there.
fs::path find_dropin(const fs::path& module) {
    const fs::path above = module.parent_path().parent_path();
    for (const fs::path& folder : {above, above / "lib"})
        if (fs::exists(folder / GINSH_SQFREE_DROPIN_NAME))
            return folder / GINSH_SQFREE_DROPIN_NAME;
    throw std::runtime_error("cannot find " GINSH_SQFREE_DROPIN_NAME " in " + above.string() +
                             "; reinstall ginac-sqfree");
}

void set_variable(const char* name, const std::string& value) {
    if (setenv(name, value.c_str(), 1) != 0)
        throw std::system_error(errno, std::generic_category(), std::string("cannot set ") + name);
}

} // namespace

fs::path find_module() {
    const fs::path own_folder = fs::read_symlink("/proc/self/exe").parent_path();
    fs::path in_build_tree = own_folder / GINSH_SQFREE_MODULE_NAME;
    if (fs::exists(in_build_tree))
        return in_build_tree;
    fs::path installed =
        (own_folder / GINSH_SQFREE_MODULE_FOLDER / GINSH_SQFREE_MODULE_NAME).lexically_normal();
    if (!fs::exists(installed))
        throw std::runtime_error("cannot find " + installed.string() + "; reinstall ginac-sqfree");
    return installed;
}

void preload_module(const fs::path& module, bool with_dropin,
                    const std::vector<std::string>& scripts) {
    for (std::size_t i = 0; i < scripts.size(); ++i)
        set_variable(script_variable(i).c_str(), scripts[i]);
    unsetenv(script_variable(scripts.size()).c_str());

    std::string preload = name_for_loader(module);
    if (with_dropin)
        preload += ":" + name_for_loader(find_dropin(module));
    if (const char* users_preload = std::getenv("LD_PRELOAD")) {
        preload = users_preload + (":" + preload);
        set_variable(saved_preload_variable, users_preload);
    } else {
        unsetenv(saved_preload_variable);
    }
#ifdef GINSH_SQFREE_ADDRESS_SANITIZER
    preload = GINSH_SQFREE_ASAN_RUNTIME ":" + preload; // It refuses to run unless it comes first.
    set_variable("LSAN_OPTIONS", "detect_leaks=0");    // ginsh leaks, as with every empty list.
#endif
    set_variable("LD_PRELOAD", preload);
}

} // namespace ginsh_sqfree
