// Builds of ginsh other than the installed one.
#include "helpers/catch.h"
#include "shell_process.h"

#include <elf.h>

#include <cstddef>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <string>

using namespace shell_test;
using Catch::Matchers::ContainsSubstring;
namespace fs = std::filesystem;

namespace {

std::string bytes_of(const std::string& path) {
    std::ifstream file(path, std::ios::binary);
    return {std::istreambuf_iterator<char>(file), {}};
}

launch with_ginsh(const scratch_folder& folder, const std::string& program) {
    fs::permissions(folder.write("ginsh", program), fs::perms::owner_all);
    launch how;
    how.environment = {{"PATH", folder.path()}, {"READ_WITH", "getc"}};
    return how;
}

} // namespace

TEST_CASE("input is cleaned and comes line by line whichever call ginsh reads with") {
    const scratch_folder folder;
    launch how = with_ginsh(folder, bytes_of(ECHOING_GINSH));
    how.environment["READ_WITH"] = GENERATE("fread", "getc", "fgets");
    how.arguments = {folder.write("script", "\xEF\xBB\xBFx**2\r\n")};
    shell_process shell(how);
    shell.send("y×3;\r\n");
    CHECK(shell.read_until("3 \n ; \n") == " x \n ^ \n 2 \n ; \n y \n * \n 3 \n ; \n");
    const outcome result = shell.finish();
    CHECK(result.out == " ; \n");
    CHECK(result.status == 0);
}

TEST_CASE("a ginsh without readline gets a prompt with clean-up and help and Ctrl-C") {
    const scratch_folder folder;
    launch how = with_ginsh(folder, bytes_of(ECHOING_GINSH));
    how.on_terminal = true;
    shell_process shell(how);
    CHECK_THAT(shell.read_until("> "), ContainsSubstring("Type ?sqfree for help"));
    shell.send("?is_sqfree\r");
    CHECK_THAT(shell.read_until("> "), ContainsSubstring("whether f is square-free"));
    shell.send("1000+");
    shell.read_until("1000+");
    shell.wait_until_asleep();
    shell.send("\x03");
    CHECK_THAT(shell.read_until("> "), !ContainsSubstring("1000"));
    shell.send("x**2;\r");
    CHECK(shell.read_until("> ") == "x**2;\r\n x \r\n ^ \r\n 2 \r\n ; \r\n> ");
    shell.send("\x04");
    CHECK(shell.finish().status == 0);
}

TEST_CASE("a ginsh that the functions would not reach is named at the start or passed over") {
    std::string program = bytes_of(ECHOING_GINSH);
    std::string reason = "is linked statically or without GiNaC";
    SECTION("another GiNaC") {
        const std::size_t name = program.find("libginac.so.");
        program.replace(name, 14, std::string("libginac.so.0") + '\0');
        reason = "uses libginac.so.0,";
    }
    SECTION("GiNaC is not among its libraries") {
        program = bytes_of(SHELL_PATH);
    }
    SECTION("it asks the loader for nothing") {
        program.resize(sizeof(Elf64_Ehdr));
    }

    const scratch_folder folder;
    launch how = with_ginsh(folder, program);
    how.arguments = {"-e", probe};
    const outcome result = run(how);
    CHECK_THAT(result.err, ContainsSubstring((folder.path() / "ginsh ").string() + reason));
    CHECK(result.out.empty());
    CHECK(result.status == 1);
    how.environment["PATH"] += std::string(":") + std::getenv("PATH");
    CHECK(run(how).out == "80\n");
}
