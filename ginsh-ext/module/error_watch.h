// Notices errors, which ginsh prints and then forgets.
#ifndef GINSH_SQFREE_MODULE_ERROR_WATCH_H
#define GINSH_SQFREE_MODULE_ERROR_WATCH_H

#include <iostream>
#include <string_view>

namespace ginsh_sqfree {

/// Anything written to std::cerr counts as an error. A ! command is another process, and does not.
class error_watch : private std::streambuf {
public:
    error_watch() : target_(std::cerr.rdbuf(this)) {}
    ~error_watch() override { std::cerr.rdbuf(target_); }
    error_watch(const error_watch&) = delete;
    error_watch& operator=(const error_watch&) = delete;

    bool saw_error() const { return saw_error_; }

    /// Whether ginsh's parser overflowed its stack, after which ginsh exits.
    bool saw_parser_overflow() const { return saw_parser_overflow_; }

private:
    std::streamsize xsputn(const char* text, std::streamsize length) override {
        saw_error_ = true;
        if (std::string_view(text, static_cast<std::size_t>(length)) == "memory exhausted")
            saw_parser_overflow_ = true;
        return target_->sputn(text, length);
    }
    int_type overflow(int_type byte) override {
        if (byte == traits_type::eof())
            return traits_type::not_eof(byte);
        saw_error_ = true;
        return target_->sputc(traits_type::to_char_type(byte));
    }
    int sync() override { return target_->pubsync(); }

    std::streambuf* target_;
    bool saw_error_ = false;
    bool saw_parser_overflow_ = false;
};

} // namespace ginsh_sqfree

#endif
