// Notices errors, which ginsh prints and then forgets.
#ifndef GINSH_SQFREE_MODULE_ERROR_WATCH_H
#define GINSH_SQFREE_MODULE_ERROR_WATCH_H

#include <functional>
#include <ios>
#include <streambuf>
#include <string>
#include <utility>

namespace ginsh_sqfree {

/// Anything written to std::cerr counts as an error. A ! command is another process, and does not.
class error_watch : private std::streambuf {
public:
    /// A syntax error is preceded by what place returns.
    explicit error_watch(std::function<std::string()> place);
    ~error_watch() override;
    error_watch(const error_watch&) = delete;
    error_watch& operator=(const error_watch&) = delete;

    bool saw_error() const { return saw_error_; }

    /// Whether there was an error since this was last asked.
    bool take_new_error() { return std::exchange(has_new_error_, false); }

    /// While muted, errors are neither shown nor counted.
    void mute(bool is_muted) { is_muted_ = is_muted; }

    /// Whether ginsh's parser overflowed its stack, after which ginsh exits.
    bool saw_parser_overflow() const { return saw_parser_overflow_; }

private:
    std::streamsize xsputn(const char* text, std::streamsize length) override;
    int_type overflow(int_type byte) override;
    int sync() override { return target_->pubsync(); }

    std::function<std::string()> place_;
    std::streambuf* target_;
    bool saw_error_ = false;
    bool has_new_error_ = false;
    bool is_muted_ = false;
    bool saw_parser_overflow_ = false;
};

} // namespace ginsh_sqfree

#endif
