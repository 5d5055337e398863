// libFuzzer target for the shell's input clean-up. Run it with scripts/fuzz input_cleanup.
#include "helpers/lines.h"
#include "input/clean_line.h"
#include "input/encoding.h"
#include "input/nesting.h"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <vector>

namespace {

using namespace ginsh_sqfree;
using sqfree_test::lines_of;

void require(bool holds, const char* property) {
    if (!holds) {
        std::cerr << "violated: " << property << '\n';
        std::abort();
    }
}

bool is_printable_ascii(std::string_view text) {
    return std::all_of(text.begin(), text.end(),
                       [](char byte) { return (byte >= ' ' && byte <= '~') || byte == '\t'; });
}

void check_line(const std::string& line) {
    const auto [text, complaint] = clean_line(line);
    require(text.find_first_of("\r\n") == std::string::npos, "a line stays one line");
    require(is_printable_ascii(code_of(text)), "ginsh gets only ASCII tokens");
    require(complaint.empty() || text.find('@') != std::string::npos, "a complaint fails its line");
    if (code_of(line).empty())
        require(text == line && complaint.empty(), "comments and ! lines are untouched");
    if (is_printable_ascii(line) && line.find("**") == std::string::npos &&
        line.find("!==") == std::string::npos)
        require(complaint.empty() && line.rfind(text, 0) == 0 &&
                    line.find_first_not_of(" \t", text.size()) == std::string::npos,
                "a clean line loses only trailing blanks");
}

// Opening so many brackets first puts the bytes where operands are held back and cut into steps.
void check_nesting(const std::vector<std::string>& lines, std::size_t depth) {
    nesting_flattener nesting;
    std::string before(depth, '(');
    std::string after = nesting.flatten({before, {}}).text;
    for (const std::string& line : lines) {
        const cleaned_line cleaned = clean_line(line);
        const std::string flat = nesting.flatten(cleaned).text;
        require(is_printable_ascii(code_of(flat)), "steps are ASCII tokens");
        require(flat.substr(code_of(flat).size()) ==
                    cleaned.text.substr(code_of(cleaned.text).size()),
                "no code becomes a comment or a command");
        before += code_of(cleaned.text);
        after += code_of(flat);
    }
    for (const char end : {';', ':'})
        require(std::count(before.begin(), before.end(), end) ==
                    std::count(after.begin(), after.end(), end),
                "steps neither add nor lose a statement");
    nesting.flatten({";", {}});
    require(nesting.flatten({"f(x);", {}}).text == "f(x);", "the next statement is unchanged");
}

// Nothing if the bytes are not UTF-8.
std::optional<std::string> as_utf16(std::string_view bytes) {
    std::string wide = "\xFE\xFF";
    const auto append = [&](char32_t unit) {
        wide += {static_cast<char>(unit >> 8U), static_cast<char>(unit)};
    };
    while (!bytes.empty()) {
        const auto character = first_utf8_character(bytes);
        if (!character)
            return std::nullopt;
        if (character->code > 0xFFFF) {
            append(0xD800 + ((character->code - 0x10000) >> 10U));
            append(0xDC00 + (character->code & 0x3FFU));
        } else {
            append(character->code);
        }
        bytes.remove_prefix(character->length);
    }
    return wide;
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string bytes(data, data + size);
    const std::vector<std::string> lines = lines_of(bytes, size + 1);
    require(lines == lines_of(bytes, 1 + size % 5), "the size of reads does not matter");
    for (const std::string& line : lines)
        check_line(line);
    check_nesting(lines, size % 30);
    if (const auto wide = as_utf16(bytes))
        require(lines_of(*wide, 3) == lines_of("\xEF\xBB\xBF" + bytes, 7),
                "UTF-16 reads like UTF-8");
    return 0;
}
