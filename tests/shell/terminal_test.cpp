#include "helpers/catch.h"
#include "shell_process.h"

#include <string>

using namespace shell_test;
using Catch::Matchers::ContainsSubstring;

namespace {

constexpr const char* prompt = "\n> ";
constexpr const char* ctrl_c = "\x03";
constexpr const char* ctrl_d = "\x04";

launch at_terminal() {
    launch how;
    how.on_terminal = true;
    how.errors_on_terminal = true;
    return how;
}

// Returns the echo and the answer.
std::string enter(shell_process& shell, const std::string& keys) {
    shell.send(keys + "\r");
    return shell.read_until(prompt);
}

} // namespace

TEST_CASE("the start says how to get help and errors at the prompt are not failures") {
    shell_process shell(at_terminal());
    CHECK_THAT(shell.read_until(prompt), ContainsSubstring("Type ?sqfree for help"));
    CHECK_THAT(enter(shell, "?sqfree"), ContainsSubstring("rootmult_poly(f"));
    CHECK_THAT(enter(shell, "\x10"), ContainsSubstring("rootmult_poly(f")); // Ctrl-P: history.
    CHECK_THAT(enter(shell, "sqfree_gs(x+1.0/3);"), ContainsSubstring("sqfree_gs(): "));
    CHECK_THAT(enter(shell, "1+*2;"), ContainsSubstring("\nsyntax error"));
    shell.send(ctrl_d);
    CHECK(shell.finish().status == 0);
}

TEST_CASE("a statement that fails at the prompt prints no value and assigns nothing") {
    shell_process shell(at_terminal());
    shell.read_until(prompt);
    enter(shell, "a = 42:");
    enter(shell, "(a = 1) + 1/0");
    CHECK(enter(shell, "+7; {a,%};") ==
          "+7; {a,%};\r\npower::eval(): division by zero\r\n{42,42}\r\n> ");
}

TEST_CASE("Tab completes the functions") {
    shell_process shell(at_terminal());
    shell.read_until(prompt);
    CHECK_THAT(enter(shell, "sqfree_g\tx^7);"), ContainsSubstring("\nx^7\r"));
    CHECK_THAT(enter(shell, "sqfree_c\tx^7);"), ContainsSubstring("agrees"));
    CHECK_THAT(enter(shell, "?rootm\t"), ContainsSubstring("roots-multiplicity"));
}

TEST_CASE("typed and pasted text is cleaned in any locale") {
    launch how = at_terminal();
    how.environment["LC_ALL"] = GENERATE("C", "C.UTF-8");
    how.environment["TERM"] = "xterm";
    const scratch_folder folder;
    how.environment["INPUTRC"] = folder.write("inputrc", "set enable-bracketed-paste on\n");
    shell_process shell(how);
    // Readline may redraw the prompt, but it asks for bracketed paste just once for each line.
    const std::string ready = "\x1B[?2004h";
    const auto answer = [&](const std::string& keys) {
        shell.send(keys + "\r");
        return shell.read_until(ready);
    };
    shell.read_until(ready);
    CHECK_THAT(answer("12**3\u00A0− 2×100;"), ContainsSubstring("1528\r\n"));
    CHECK_THAT(answer("\x1B[200~a = 2**10:\r!echo 'x**y' | tr x z\ra×3 − 1; // é\r\x1B[201~"),
               ContainsSubstring("z**y\r\n3071\r\n"));
    CHECK_THAT(answer("α;"), ContainsSubstring("U+03B1"));
    CHECK_THAT(answer("a;"), ContainsSubstring("1024\r\n"));
}

TEST_CASE("a long call shows progress and Ctrl-C ends that call alone") {
    const std::string function = GENERATE("sqfree_gs", "sqfree_compare");
    shell_process shell(at_terminal());
    shell.read_until(prompt);
    enter(shell, std::string("kept = 6*7: ") + assign_slow);
    shell.send("(kept = 1) + " + function + (function == "sqfree_gs" ? "(slow, x, A)" : "(slow)") +
               " + (kept = 2);\r");
    CHECK_THAT(shell.read_until("(Ctrl-C stops)"), ContainsSubstring("\r" + function + ": "));
    shell.send(ctrl_c);
    CHECK_THAT(shell.read_until(prompt), ContainsSubstring(" \r" + function + "(): "));
    CHECK_THAT(enter(shell, "kept;"), ContainsSubstring("\n42\r"));
    CHECK(enter(shell, probe + std::string(";")) == probe + std::string(";\r\n80\r\n> "));
}

TEST_CASE("Ctrl-C works when errors go to a pipe which gets no progress") {
    launch how = at_terminal();
    how.errors_on_terminal = false;
    shell_process shell(how);
    shell.read_until(prompt);
    enter(shell, assign_slow);
    shell.send("!(sleep 1.5; echo la''te) &\rsqfree_gs(slow, x, A);\r");
    shell.read_until("late");
    shell.send(ctrl_c);
    shell.read_until("> ");
    shell.send("quit;\r");
    const outcome result = shell.finish();
    CHECK_THAT(result.err, Catch::Matchers::Matches("sqfree_gs\\(\\): [^\r\n]*\n"));
    CHECK(result.status == 0);
}

TEST_CASE("Ctrl-C at the prompt discards the line and keeps the session") {
    shell_process shell(at_terminal());
    shell.read_until(prompt);
    enter(shell, "kept = 6*7:");
    shell.send("1000+");
    shell.read_until("1000+");
    shell.wait_until_asleep(); // Readline passes on only a signal that interrupts its read.
    shell.send(ctrl_c);
    shell.read_until(prompt);
    CHECK_THAT(enter(shell, "sqfree_gs(kept);"), ContainsSubstring("\n42\r"));
}

TEST_CASE("Ctrl-C at the prompt discards an unfinished statement") {
    const std::string unfinished = GENERATE(as<std::string>(), "sqfree_gs(x^2)", "kept = 5",
                                            "1+2\\", "1+*", "{[[1,", std::string(30, '(') + "1");
    CAPTURE(unfinished);
    shell_process shell(at_terminal());
    shell.read_until(prompt);
    enter(shell, "kept = 6*7:");
    enter(shell, unfinished);
    shell.wait_until_asleep();
    shell.send(ctrl_c);
    shell.read_until(prompt);
    CHECK(enter(shell, "kept+1;") == "kept+1;\r\n43\r\n> ");
    CHECK_THAT(enter(shell, "1/0;"), ContainsSubstring("division by zero"));
}

TEST_CASE("Ctrl-C during lsolve under the drop-in gives no result") {
    launch how = at_terminal();
    how.arguments = {"--dropin"};
    shell_process shell(how);
    shell.read_until(prompt);
    std::string equations;
    std::string unknowns;
    for (int i = 0; i < 10; ++i) {
        equations += i > 0 ? ",1==0" : "1==0";
        for (int j = 0; j < 10; ++j)
            equations += "+a" + std::to_string(10 * i + j) + "*x" + std::to_string(j);
        unknowns += (i > 0 ? ",x" : "x") + std::to_string(i);
    }
    enter(shell, "equations = {" + equations + "}:");
    shell.send("lsolve(equations, {" + unknowns + "});\r");
    shell.read_until("(Ctrl-C stops)");
    shell.send(ctrl_c);
    CHECK_THAT(shell.read_until(prompt),
               ContainsSubstring("solve(): cancelled") && !ContainsSubstring("{}"));
}

TEST_CASE("on a terminal a script leads to the prompt unless it quits") {
    const scratch_folder folder;
    launch how = at_terminal();
    how.arguments = {folder.write("defines", "\xEF\xBB\xBFkept = 6×7:\r\n")};
    shell_process shell(how);
    shell.read_until(prompt);
    CHECK_THAT(enter(shell, "kept;"), ContainsSubstring("\n42\r"));

    how.arguments = {folder.write("fails", "1/0;\nquit;\n")};
    CHECK(run(how).status == 1);
}

TEST_CASE("on a terminal -e prints the result alone") {
    launch how = at_terminal();
    how.arguments = {"-e", probe};
    const outcome result = run(how);
    CHECK(result.out == "80\r\n");
    CHECK(result.status == 0);
}
