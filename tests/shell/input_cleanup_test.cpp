#include "helpers/catch.h"
#include "helpers/lines.h"
#include "input/clean_line.h"
#include "shell_process.h"

#include <cstddef>
#include <string>
#include <vector>

using namespace ginsh_sqfree;
using namespace shell_test;
using namespace std::string_literals;
using Catch::Matchers::ContainsSubstring;

namespace {

template <typename Unit>
std::string bytes_of(const std::basic_string<Unit>& text, bool big_endian) {
    std::string bytes;
    for (const Unit unit : text)
        for (std::size_t i = 0; i < sizeof unit; ++i)
            bytes += static_cast<char>(unit >> 8 * (big_endian ? sizeof unit - 1 - i : i));
    return bytes;
}

std::vector<std::string> decode_bytewise(const std::string& bytes) {
    return sqfree_test::lines_of(bytes, 1);
}

} // namespace

TEST_CASE("scripts give the same result however they were saved") {
    const std::u16string wide = u"# é\r\n!echo é\r\n2**3−1;\r\n";
    const std::vector<std::string> scripts{
        "!echo é\n2^3-1;\n",
        "\xEF\xBB\xBF!echo é\n2^3-1;\n",
        "\xEF\xBB\xBF# one file\n\xEF\xBB\xBF# joined to another\n!echo é\n2^3-1;\x1A",
        "!echo é\r\n2^3\\ \r\n-1;\r\n",
        "# old Mac\r!echo é\r2^3-1;\r",
        "# caf\xE9\n!echo é\n2^3-1; // \x93Koprowski\x94 \xFF\n",
        "!echo é\n2\u00A0×\u202F2**2\u200B − 4÷4;\n",
        bytes_of(u"\uFEFF" + wide, false),
        bytes_of(u"\uFEFF" + wide, true),
        bytes_of(U"\uFEFF!echo é\n7;"s, false),
        bytes_of(U"\uFEFF!echo é\n7;"s, true)};
    const scratch_folder folder;
    for (const std::string& script : scripts) {
        CAPTURE(script);
        const outcome result = run_shell({folder.write("script", script)}, script);
        CHECK(result.out == "é\n7\né\n7\n");
        CHECK(result.err.empty());
        CHECK(result.status == 0);
    }
}

TEST_CASE("UTF-16 and UTF-32 without a mark get one message that names the cause") {
    const bool big_endian = GENERATE(false, true);
    for (const std::string& script :
         {bytes_of(u"1;\n2;\n"s, big_endian), bytes_of(u"# note\r\n1;"s, big_endian),
          bytes_of(U"!echo 1\n"s, big_endian)}) {
        const outcome result = run_shell({}, script);
        CHECK(result.out.empty());
        CHECK(result.err == "ginsh-sqfree: standard input, line 1: the text has a zero byte, as "
                            "UTF-16 or UTF-32 without a byte-order mark does; save it as UTF-8\n");
        CHECK(result.status == 1);
    }
}

TEST_CASE("damaged UTF-16 is read up to the line of the damage") {
    // Half of a surrogate pair, and half of a unit.
    const std::string damage = GENERATE("\x35\xD8;\0\n\0"s, "3"s);
    const outcome result = run_shell({}, bytes_of(u"\uFEFF1;\n2"s, false) + damage);
    CHECK(result.out == "1\n");
    CHECK_THAT(result.err, ContainsSubstring("line 2: the text is not valid UTF-16LE"));
    CHECK(result.status == 1);
}

TEST_CASE("piped UTF-16 is answered as it arrives") {
    shell_process shell({});
    shell.send(bytes_of(u"\uFEFF6×7;\n"s, false));
    CHECK(shell.read_until("\n") == "42\n");
    CHECK(shell.finish().status == 0);
}

TEST_CASE("an expression on the command line is cleaned too") {
    CHECK(run_shell({"-e", "A = 1: subs(‘A’**2 − 3·A, ‘A’==5)"}).out == "22\n");
}

TEST_CASE("commands run as typed") {
    CHECK(run_shell({}, "!echo 'a**b − × \xE9 // c'\r\n").out == "a**b − × \xE9 // c\n");
}

TEST_CASE("an unreadable character is named with its file and line") {
    const scratch_folder folder;
    const std::string file = folder.write("script", "1;\r\nx²;\r\n2 \xD7 3;\r\n4\x01;\r\n5;\r\n");
    const outcome result = run_shell({file});
    CHECK(result.out == "1\n5\n");
    CHECK_THAT(result.err,
               ContainsSubstring(file + ", line 2: ginsh cannot read the character U+00B2 (²)"));
    CHECK_THAT(result.err, ContainsSubstring("line 3: the byte 0xD7 is not UTF-8"));
    CHECK_THAT(result.err, ContainsSubstring("line 4: ginsh cannot read the character U+0001;"));
    CHECK(result.status == 1);
}

TEST_CASE("a look-alike never starts a comment") {
    const outcome result = run_shell({}, "8÷/2; 8÷÷2; 8÷2;");
    CHECK(result.out == "4\n");
    CHECK_THAT(result.err, ContainsSubstring("syntax error"));
}

TEST_CASE("malformed UTF-8 is not read as a character") {
    // An overlong minus sign, a surrogate, a code past the last, and a cut character.
    const std::string bytes =
        GENERATE("\xF0\x82\x88\x92", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xE2\x88");
    CHECK_THAT(clean_line(bytes).complaint, ContainsSubstring("is not UTF-8"));
}

TEST_CASE("characters and line ends may be split between reads") {
    using lines = std::vector<std::string>;
    CHECK(decode_bytewise("a\r\n\r\nb\r\rc") == lines{"a", "", "b", "", "c"});
    const lines wide{"\uFEFFa\U0001D465", "b"};
    CHECK(decode_bytewise(bytes_of(u"\uFEFFa\U0001D465\r\nb"s, false)) == wide);
    CHECK(decode_bytewise(bytes_of(U"\uFEFFa\U0001D465\r\nb"s, false)) == wide);
    CHECK(decode_bytewise("\xFF\xFE") == lines{"\uFEFF"});
    CHECK(decode_bytewise("\xFF") == lines{"\xFF"});
    CHECK(decode_bytewise("a") == lines{"a"});
    CHECK(decode_bytewise("").empty());
}
