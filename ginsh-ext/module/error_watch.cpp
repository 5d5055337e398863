#include "module/error_watch.h"

#include <cstddef>
#include <iostream>
#include <string_view>

namespace ginsh_sqfree {

error_watch::error_watch(std::function<std::string()> place)
    : place_(std::move(place)), target_(std::cerr.rdbuf(this)) {}

error_watch::~error_watch() {
    std::cerr.rdbuf(target_);
}

std::streamsize error_watch::xsputn(const char* text, std::streamsize length) {
    if (is_muted_)
        return length;
    saw_error_ = has_new_error_ = true;
    // ginsh writes each message of its parser as one piece.
    const std::string_view piece(text, static_cast<std::size_t>(length));
    if (piece == "memory exhausted")
        saw_parser_overflow_ = true;
    if (piece == "syntax error" || piece.rfind("syntax error, unexpected ", 0) == 0)
        std::ostream(target_) << place_();
    return target_->sputn(text, length);
}

error_watch::int_type error_watch::overflow(int_type byte) {
    if (byte == traits_type::eof() || is_muted_)
        return traits_type::not_eof(byte);
    saw_error_ = has_new_error_ = true;
    return target_->sputc(traits_type::to_char_type(byte));
}

} // namespace ginsh_sqfree
