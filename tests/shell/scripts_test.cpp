#include "helpers/catch.h"
#include "launcher/address_sanitizer.h"
#include "shell_process.h"

#include <csignal>
#include <filesystem>
#include <fstream>
#include <string>

using namespace shell_test;
using Catch::Matchers::ContainsSubstring;

TEST_CASE("each function answers in ginsh with both formulas") {
    const std::string formula = GENERATE("A", "B");
    const outcome result = run_shell({}, "f = x^3-3*x+2: method = " + formula + R"(:
        g = sqfree_gs(f, x, method): expand(g-f); has(g, $0^2); nops(g);
        rootmult_poly(f, x, method) - (x/3+5/3);
        subs(sqfree_list(expand(-6*(x/2-1/3)^2*(x+2)), {}, method), x==10);
        subs(op(op(sqfree_steps(f, x, method), 0), 1), x==10);
        subs(sqfree_part(f), x==10);
        map({f, x^2+1}, is_sqfree($0));
    )");
    CHECK(result.out == "0\n1\n2\n0\n{-1/6,{{12,1},{28,2}}}\n108\n108\n{0,1}\n");
    CHECK(result.err.empty());
    CHECK(result.status == 0);
}

TEST_CASE("an assigned A gets the advice to quote it") {
    const outcome result =
        run_shell({}, "A = 5:\nsqfree_gs(x^2, x, A);\nsqfree_gs(x^2, x, 'A');\n");
    CHECK_THAT(result.err, ContainsSubstring("'A'"));
    CHECK(result.out == "x^2\n");
}

TEST_CASE("an error sets the exit status and loses no other statement") {
    const std::string bad =
        GENERATE("sqfree_gs(x^2+x+1.0/3);", "expand(sqfree_gs(x+1.0/3))*2;",
                 "a = sqfree_gs(x+1.0/3):", "1/0;", "1+*2;", "unknown(x);", "α;");
    const outcome result = run_shell({}, "1; " + bad + " 2;\n3;\nquit;\n4;\n");
    CHECK(result.out == "1\n2\n3\n");
    CHECK_FALSE(result.err.empty());
    CHECK(result.status == 1);
}

TEST_CASE("files run in order and then standard input") {
    const scratch_folder folder;
    const std::string first = folder.write("first", "a = 2; // no line end");
    const std::string second = folder.write("second", "# comment\na*\n3;\n");
    const outcome result = run_shell({first, folder.write("empty", ""), second, second}, "a*4;");
    CHECK(result.out == "2\n6\n6\n8\n");
    CHECK(result.status == 0);
}

TEST_CASE("the last statement of a file or pipe needs no semicolon") {
    const std::string ending = GENERATE("", "\n", " // note", "\r\n\r\n# note\r\n", ";");
    const scratch_folder folder;
    const outcome result = run_shell({folder.write("script", "1; 2" + ending)}, "-3" + ending);
    CHECK(result.out == "1\n2\n-3\n");
    CHECK(result.err.empty());
    CHECK(result.status == 0);
}

TEST_CASE("a syntax error gives its file and line") {
    const scratch_folder folder;
    const std::string file =
        folder.write("script", "1;\r\n# note\r\n2+\r\n*3;\r\n\r\n4;\r\n(5\r\n");
    const outcome result = run_shell({file}, "6;\n7 7;\n8;\n");
    CHECK(result.out == "1\n4\n6\n8\n");
    for (const std::string& place :
         {file + ", line 4", file + ", line 7", std::string("standard input, line 2")})
        CHECK_THAT(result.err, ContainsSubstring("ginsh-sqfree: " + place + ": syntax error"));
    CHECK(result.status == 1);
    CHECK_THAT(run_shell({"-e", "1+"}).err, ContainsSubstring("the command line, line 1: syntax"));
}

TEST_CASE("a file that is gone at its turn ends the run") {
    const scratch_folder folder;
    const std::string second = folder.write("second", "2;\n");
    launch how;
    how.environment["SECOND"] = second;
    how.arguments = {folder.write("first", "1;\n!rm \"$SECOND\"\n"), second};
    const outcome result = run(how, "3;\n");
    CHECK(result.out == "1\n");
    CHECK_THAT(result.err, ContainsSubstring("cannot read " + second));
    CHECK(result.status == 1);
}

TEST_CASE("a line longer than ginsh's buffer is read whole") {
    const scratch_folder folder;
    const std::string sum = "0" + repeated("+2**1", 30000);
    CHECK(run_shell({folder.write("long", sum + ";\n")}).out == "60000\n");
}

TEST_CASE("piped lines are answered as they arrive") {
    shell_process shell({});
    shell.send("6*7;\n");
    CHECK(shell.read_until("\n") == "42\n");
    shell.send("%+1;\r");
    CHECK(shell.read_until("\n") == "43\n");
    CHECK(shell.finish().status == 0);
}

TEST_CASE("a command's complaints are not errors of the script") {
    const outcome result = run_shell({}, "!echo careful >&2; false\n1;\n");
    CHECK(result.err == "careful\n");
    CHECK(result.out == "1\n");
    CHECK(result.status == 0);
}

TEST_CASE("results that cannot be written are an error") {
    launch how;
    how.program = "/bin/sh";
    how.arguments = {"-c", "\"$0\" -e 1 > /dev/full", SHELL_PATH};
    const outcome result = run(how);
    CHECK_THAT(result.err, ContainsSubstring("cannot write"));
    CHECK(result.status == 1);
}

TEST_CASE("a long call prints nothing into pipes and an interrupt ends the script") {
    shell_process shell({});
    // The background command is a clock that outlasts the delay before progress shows.
    shell.send(assign_slow + std::string("\n!(sleep 1.5; echo late) &\n") +
               repeated("rootmult_poly(slow, x, A):\n", 100) + "1;\n");
    CHECK(shell.read_until("\n") == "late\n");
    shell.signal(SIGINT);
    const outcome result = shell.finish();
    CHECK(result.status == -SIGINT);
    CHECK(result.out.empty());
    CHECK(result.err.empty());
}

#ifndef GINSH_SQFREE_ADDRESS_SANITIZER // It reserves terabytes.
TEST_CASE("the shell works in 2 GB of address space") {
    launch how;
    how.address_space = rlim_t{2000000} * 1024;
    const outcome result = run(how, probe + std::string(";\nsqfree_compare(x^2);\n"));
    CHECK(result.out.substr(0, 3) == "80\n");
    CHECK_THAT(result.out, ContainsSubstring("agrees\nx^2\n"));
    CHECK(result.status == 0);
}
#endif

TEST_CASE("the example on repeated roots finds the double root") {
    CHECK_THAT(run_shell({SHELL_EXAMPLES "/repeated-roots.ginsh"}).out,
               ContainsSubstring("{{-4.0565452921624756267,2},{-3,2},"));
}

TEST_CASE("the example on the steps takes an f with a parameter") {
    std::ifstream example(SHELL_EXAMPLES "/steps.ginsh");
    std::string script;
    for (std::string line; std::getline(example, line);)
        script += (line.rfind("f = ", 0) == 0 ? "f = (2*x+1)^3*(x-a)^5:" : line) + '\n';
    CHECK_THAT(piped_output_of(script), Catch::Matchers::EndsWith("\n2*x + 1\n"));
}

TEST_CASE("the example scripts run without an error") {
    int count = 0;
    for (const auto& example : std::filesystem::directory_iterator(SHELL_EXAMPLES)) {
        const outcome result = run_shell({example.path()});
        CAPTURE(example.path(), result.out);
        CHECK(result.err.empty());
        CHECK(result.status == 0);
        CHECK_FALSE(result.out.empty());
        CHECK_THAT(result.out, !ContainsSubstring("DIFFERS"));
        ++count;
    }
    CHECK(count > 0);
}
