#include "helpers/catch.h"
#include "shell_process.h"

#include <cstdlib>
#include <filesystem>
#include <string>

using namespace shell_test;
using Catch::Matchers::ContainsSubstring;

TEST_CASE("the option -e prints the value with or without a semicolon") {
    const std::string ending = GENERATE("", ";", " ; ", " // note");
    const outcome result = run_shell({"-e", probe + ending});
    CHECK(result.out == "80\n");
    CHECK(result.err.empty());
    CHECK(result.status == 0);
}

TEST_CASE("expressions and files run in order and -e leaves standard input unread") {
    const scratch_folder folder;
    const std::string file = folder.write("double it.ginsh", "a = 2*a:");
    CHECK(run_shell({"-e", "a = 3:", file, "-e", "-a"}, "99;\n").out == "-6\n");
}

TEST_CASE("options take the usual short forms and keep their order in POSIX mode") {
    const scratch_folder folder;
    launch how;
    how.environment["POSIXLY_CORRECT"] = "1";
    const std::string file = folder.write("doubles", "a = 2*a;");
    how.arguments = {"-ea = 3:", file, "--drop", "-e", "--a", "--", file};
    CHECK(run(how).out == "6\n6\n12\n");
}

TEST_CASE("an expression never reaches the system's shell") {
    const scratch_folder folder;
    const std::string mark = folder.path() / "mark";
    const outcome result = run_shell({"-e", "'; touch " + mark + "; $(touch " + mark + ")"});
    CHECK(result.status == 1);
    CHECK_FALSE(std::filesystem::exists(mark));
}

TEST_CASE("help and version options") {
    const outcome help = run_shell({"--help"});
    CHECK(help.status == 0);
    CHECK_THAT(help.out, ContainsSubstring("Usage: ginsh-sqfree [--dropin] [-e EXPR | FILE]"));
    const outcome version = run_shell({"--version"});
    CHECK(version.status == 0);
    CHECK(version.out == "ginsh-sqfree " SHELL_VERSION "\n");
}

TEST_CASE("a wrong option is named") {
    const std::string option = GENERATE("--fast", "-e", "-xe", "--dropin=yes");
    const outcome result = run_shell({"-e", "1", option});
    CHECK(result.status == 2);
    CHECK(result.out.empty());
    CHECK_THAT(result.err, ContainsSubstring(option));
}

TEST_CASE("an unreadable file is named before anything runs") {
    const scratch_folder folder;
    const std::string good = folder.write("good.ginsh", "1;\n");
    for (const std::string& bad : {std::string("--version"), folder.path().string()}) {
        const outcome result = run_shell({good, "--", bad});
        CHECK(result.status == 1);
        CHECK(result.out.empty());
        CHECK_THAT(result.err, ContainsSubstring("cannot read '" + bad + "'"));
    }
}

TEST_CASE("a missing ginsh names its package") {
    const scratch_folder folder;
    launch how;
    how.environment["PATH"] = folder.path();
    const outcome result = run(how, "1;\n");
    CHECK(result.status == 1);
    CHECK_THAT(result.err, ContainsSubstring("ginac-tools"));
}

TEST_CASE("a wrapper script named ginsh is passed over") {
    const scratch_folder folder;
    const std::string wrapper = folder.write("ginsh", "#!/bin/sh\necho wrapper\n");
    std::filesystem::permissions(wrapper, std::filesystem::perms::owner_all);
    launch how;
    how.arguments = {"-e", probe};
    how.environment["PATH"] = folder.path();
    CHECK_THAT(run(how).err, ContainsSubstring(wrapper + " is a script"));
    how.environment["PATH"] += std::string(":") + std::getenv("PATH");
    CHECK(run(how).out == "80\n");
}
