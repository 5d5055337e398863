#include "input/encoding.h"

#include <endian.h>

#include <cerrno>
#include <cstdint>
#include <system_error>
#include <utility>

namespace ginsh_sqfree {
namespace {

using namespace std::string_view_literals;

// The mark of UTF-32LE comes first, since it starts with that of UTF-16LE.
constexpr std::pair<std::string_view, const char*> marks[] = {{"\xFF\xFE\0\0"sv, "UTF-32LE"},
                                                              {"\0\0\xFE\xFF"sv, "UTF-32BE"},
                                                              {"\xFF\xFE", "UTF-16LE"},
                                                              {"\xFE\xFF", "UTF-16BE"}};

/// Nothing while the next bytes could still complete a mark.
std::optional<std::string> encoding_of(std::string_view start, bool is_all) {
    for (const auto& [mark, name] : marks) {
        if (start.substr(0, mark.size()) == mark)
            return name;
        if (!is_all && mark.substr(0, start.size()) == start)
            return std::nullopt;
    }
    return "UTF-8";
}

converter open_converter(const std::string& from, const char* to) {
    iconv_t opened = iconv_open(to, from.c_str());
    if (reinterpret_cast<std::intptr_t>(opened) == -1)
        throw std::system_error(errno, std::generic_category(), "iconv cannot read " + from);
    return {opened, iconv_close};
}

} // namespace

std::string text_decoder::decode(std::string_view bytes) {
    undecoded_ += bytes;
    if (!encoding_ && !(encoding_ = encoding_of(undecoded_, bytes.empty())))
        return "";
    if (*encoding_ == "UTF-8")
        return std::exchange(undecoded_, {});
    if (!to_utf8_)
        to_utf8_ = open_converter(*encoding_, "UTF-8");
    std::string text(2 * undecoded_.size(), '\0');
    char* in = undecoded_.data();
    char* out = text.data();
    std::size_t unread = undecoded_.size();
    std::size_t room = text.size();
    iconv(to_utf8_.get(), &in, &unread, &out, &room);
    if (unread > 0 && (errno == EILSEQ || bytes.empty()))
        fault_ = "the text is not valid " + *encoding_ + ", which its byte-order mark names";
    undecoded_.erase(0, undecoded_.size() - unread);
    return text.erase(text.size() - room);
}

std::optional<utf8_character> first_utf8_character(std::string_view text) {
    static const converter to_code = open_converter("UTF-8", "UTF-32LE");
    std::string start(text.substr(0, 4));
    std::uint32_t code = 0;
    char* in = start.data();
    char* out = reinterpret_cast<char*>(&code);
    std::size_t unread = start.size();
    std::size_t room = sizeof code;
    iconv(to_code.get(), &in, &unread, &out, &room);
    if (room > 0)
        return std::nullopt;
    return utf8_character{le32toh(code), start.size() - unread};
}

} // namespace ginsh_sqfree
