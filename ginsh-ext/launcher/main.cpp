// ginsh-sqfree: becomes the user's own ginsh, with the shell module preloaded.
#include "handoff.h"
#include "launcher/command_line.h"
#include "launcher/find_ginsh.h"
#include "launcher/preload.h"
#include "launcher/script_files.h"

#include <unistd.h>

#include <cerrno>
#include <exception>
#include <filesystem>
#include <iostream>
#include <string>
#include <system_error>

namespace ginsh_sqfree {
namespace {

[[noreturn]] void become_ginsh(const command_line& command) {
    const std::filesystem::path module = find_module();
    const std::string ginsh = find_ginsh(module);
    preload_module(module, command.uses_dropin, prepare_script_files(command.sources));
    execl(ginsh.c_str(), "ginsh", nullptr); // The name that an inputrc's "$if ginsh" tests.
    throw std::system_error(errno, std::generic_category(), "cannot run " + ginsh);
}

void run(const command_line& command) {
    if (command.what == command_line::action::show_help)
        std::cout << usage_text();
    else if (command.what == command_line::action::show_version)
        std::cout << "ginsh-sqfree " GINSH_SQFREE_VERSION "\n";
    else
        become_ginsh(command);
}

} // namespace
} // namespace ginsh_sqfree

int main(int argc, char** argv) {
    using namespace ginsh_sqfree;
    try {
        run(parse_command_line(argc, argv));
        return 0;
    } catch (const usage_error& error) {
        std::cerr << message_prefix << error.what() << "; see ginsh-sqfree --help\n";
        return 2;
    } catch (const std::exception& error) {
        std::cerr << message_prefix << error.what() << '\n';
        return 1;
    }
}
