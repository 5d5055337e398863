// libFuzzer target for the shell's input clean-up. Run it with scripts/fuzz input_cleanup.
#include "helpers/lines.h"
#include "input/assignments.h"
#include "input/clean_line.h"
#include "input/encoding.h"
#include "input/grouping.h"
#include "input/nesting.h"
#include "input/statements.h"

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
    const cleaned_line cleaned = clean_line(line);
    require(is_printable_ascii(cleaned.code), "ginsh gets only ASCII tokens");
    require(cleaned.complaint.empty() || cleaned.code.find('@') != std::string::npos,
            "a complaint fails its line");
    require(line.substr(line.size() - cleaned.verbatim.size()) == cleaned.verbatim,
            "comments and ! lines are untouched");
    if (is_printable_ascii(line) && line.find("**") == std::string::npos &&
        line.find("!==") == std::string::npos && line.find('"') == std::string::npos)
        require(cleaned.complaint.empty() && cleaned.code + cleaned.verbatim == line,
                "a clean line is unchanged");
}

void check_statement(const tokens& statement) {
    const auto ends = [](const tokens& list) {
        return std::count_if(list.begin(), list.end(),
                             [](const token& each) { return each.is_one_of(";:"); });
    };
    const tokens rewritten = defer_assignments(flatten_nesting(group_operands(statement)));
    require(ends(rewritten) == ends(statement), "rewriting neither adds nor loses a statement");
    for (const token& each : rewritten)
        require(!each.text.empty() && is_printable_ascii(each.text), "tokens are ASCII");
}

// Opening so many brackets first puts the bytes where operands are cut into steps.
void check_statements(const std::vector<std::string>& lines, std::size_t depth) {
    tokens all;
    append_tokens(all, std::string(depth, '('), 0);
    for (const std::string& line : lines)
        append_tokens(all, clean_line(line).code, 1);
    append_tokens(all, ";", 2);
    statement_splitter splitter;
    for (const token& each : all)
        if (splitter.take(each))
            check_statement(splitter.release());
    require(splitter.release().empty(), "a semicolon ends any statement");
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
    if (size + 100 < most_depth)
        check_statements(lines, size % 30);
    if (const auto wide = as_utf16(bytes))
        require(lines_of(*wide, 3) == lines_of("\xEF\xBB\xBF" + bytes, 7),
                "UTF-16 reads like UTF-8");
    return 0;
}
