#include "input/clean_line.h"

#include "input/encoding.h"

#include <array>
#include <cstddef>
#include <iomanip>
#include <optional>
#include <sstream>
#include <utility>

namespace ginsh_sqfree {
namespace {

struct look_alike {
    std::u32string_view characters;
    std::string_view ascii;
};

constexpr std::array<look_alike, 7> look_alikes{{
    // Byte-order mark, soft hyphen, zero-width characters and direction marks.
    {U"\uFEFF\u00AD\u200B\u200C\u200D\u200E\u200F\u2060", ""},
    // Form feed, vertical tab, DOS end-of-file mark, no-break and typographic spaces.
    {U"\f\v\x1A\u00A0\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u202F"
     U"\u205F\u3000",
     " "},
    {U"\u2212\u2010\u2011\u2012\u2013", "-"},
    {U"\u00D7\u00B7\u22C5\u2217", "*"},
    {U"\u00F7\u2215", "/"},
    {U"\u02C6", "^"},
    {U"\u2018\u2019", "'"},
}};

bool is_plain(char byte) {
    return (byte >= ' ' && byte <= '~') || byte == '\t';
}

std::optional<std::string_view> ascii_for(char32_t code) {
    for (const look_alike& entry : look_alikes)
        if (entry.characters.find(code) != std::u32string_view::npos)
            return entry.ascii;
    return std::nullopt;
}

std::string hexadecimal(char32_t value, int digits) {
    std::ostringstream text;
    text << std::hex << std::uppercase << std::setfill('0') << std::setw(digits)
         << static_cast<unsigned>(value);
    return text.str();
}

std::string complaint_about(std::string_view rest) {
    const auto character = first_utf8_character(rest);
    if (!character)
        return "the byte 0x" + hexadecimal(static_cast<unsigned char>(rest[0]), 2) +
               " is not UTF-8; write ASCII there, or save the script as UTF-8";
    std::string name = "U+" + hexadecimal(character->code, 4);
    if (character->code > 0xA0) // Control characters would act on the terminal.
        name += " (" + std::string(rest.substr(0, character->length)) + ")";
    return "ginsh cannot read the character " + name + "; write ASCII there";
}

bool starts_verbatim_text(std::string_view rest, bool at_line_start) {
    return rest.substr(0, 2) == "//" || (at_line_start && (rest[0] == '!' || rest[0] == '#'));
}

// Cleans the character or operator that rest starts with, and returns its length.
std::size_t clean_first(std::string_view rest, cleaned_line& result) {
    if (rest.substr(0, 2) == "**") {
        result.code += '^';
        return 2;
    }
    // This can only be a factorial in an equation, but ginsh would read != and then =.
    if (rest.substr(0, 3) == "!==") {
        result.code += "! ";
        return 1;
    }
    // ginsh has no strings. The lone quote fails the statement, and a ; in the string is gone.
    if (rest[0] == '"' && rest.find('"', 1) != std::string_view::npos) {
        result.code += '"';
        return rest.find('"', 1) + 1;
    }
    if (is_plain(rest[0])) {
        result.code += rest[0];
        return 1;
    }
    const auto character = first_utf8_character(rest);
    const auto ascii = character ? ascii_for(character->code) : std::nullopt;
    if (!ascii && result.complaint.empty())
        result.complaint = complaint_about(rest);
    result.code += ascii.value_or("@");
    return character ? character->length : 1;
}

/// The raw line without its leading blanks, typographic and zero-width ones included.
std::string_view without_indent(std::string_view line) {
    while (!line.empty()) {
        cleaned_line first;
        const std::size_t length = clean_first(line, first);
        if (first.code.find_first_not_of(" \t") != std::string::npos)
            break;
        line.remove_prefix(length);
    }
    return line;
}

/// A backslash in a comment or a ! command belongs to that text. The character before the raw line
/// decides whether the line can start one of these.
bool is_continued(std::string_view earlier, std::string_view raw) {
    if (raw.find('\\') == std::string_view::npos)
        return false;
    const std::string context = earlier.empty() ? "" : earlier.back() == '/' ? "/" : " ";
    const cleaned_line line = clean_line(context + std::string(raw));
    const std::size_t last = line.code.find_last_not_of(" \t");
    return line.verbatim.empty() && last != std::string::npos && line.code[last] == '\\';
}

} // namespace

cleaned_line clean_line(std::string_view line, const std::vector<std::size_t>& breaks) {
    cleaned_line result;
    std::size_t at = 0;
    while (at < line.size() && !starts_verbatim_text(line.substr(at), result.code.empty())) {
        while (result.breaks.size() < breaks.size() && breaks[result.breaks.size()] <= at)
            result.breaks.push_back(result.code.size());
        if (result.complaint.empty())
            result.breaks_before_complaint = result.breaks.size();
        at += clean_first(line.substr(at), result);
    }
    result.verbatim = line.substr(at);
    return result;
}

std::optional<cleaned_line> line_joiner::next(std::string_view raw) {
    if (!joined_.empty())
        raw = without_indent(raw);
    if (!is_continued(joined_, raw))
        return clean_line(std::exchange(joined_, {}).append(raw), std::exchange(breaks_, {}));
    joined_ += raw.substr(0, raw.rfind('\\'));
    breaks_.push_back(joined_.size());
    return std::nullopt;
}

} // namespace ginsh_sqfree
