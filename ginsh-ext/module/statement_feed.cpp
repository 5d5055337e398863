#include "module/statement_feed.h"

#include "handoff.h"
#include "input/assignments.h"
#include "input/grouping.h"
#include "input/nesting.h"
#include "module/session_input.h"

#include <ginac/ginac.h>

#include <cerrno>
#include <cstddef>
#include <cstdio>
#include <exception>
#include <iostream>
#include <stdexcept>
#include <streambuf>
#include <string_view>
#include <system_error>
#include <utility>

namespace ginsh_sqfree {
namespace {

/// ginsh prints its errors and then forgets them, so the feed is also the buffer of std::cerr.
/// Anything written there counts as an error. A ! command is another process, and does not.
class statement_feed : private std::streambuf {
public:
    explicit statement_feed(std::vector<std::string> script_paths)
        : input_(std::move(script_paths)), errors_(std::cerr.rdbuf(this)) {}
    ~statement_feed() override { std::cerr.rdbuf(errors_); }

    /// A line is made only when the one before it is used up. Returns 0 at the end of all input.
    std::size_t read(char* buffer, std::size_t capacity) {
        if (served_ == line_.size()) {
            line_ = next_line();
            served_ = 0;
        }
        const std::size_t length = line_.copy(buffer, capacity, served_);
        served_ += length;
        return length;
    }

    bool finish() {
        if (saw_parser_overflow_)
            std::cerr << message_prefix
                      << "ginsh stopped at an expression that is nested too deeply for its parser; "
                         "build it in steps, as in f = f*x+1:\n";
        if (!std::cout.flush())
            std::cerr << message_prefix << "cannot write the results to standard output\n";
        return !saw_error_ || input_.reached_prompt();
    }

private:
    /// Returns false at the end of all input.
    bool start_statement() {
        while (unsent_.empty()) {
            tokens statement = input_.next_statement();
            if (statement.empty())
                return false;
            line_number_ = statement[0].line;
            try {
                unsent_ = defer_assignments(flatten_nesting(group_operands(std::move(statement))));
            } catch (const std::length_error& error) {
                std::cerr << message_prefix << input_.place(line_number_) << error.what() << '\n';
            }
        }
        has_failed_ = false; // Complaints about the input so far are no failure of this statement.
        digits_before_ = GiNaC::Digits;
        return true;
    }

    /// The next token with a line end, or no text at the end of all input.
    std::string next_line() try {
        is_muted_ = false;
        if (std::exchange(has_failed_, false)) {
            unsent_.assign(1, {std::string(parser_reset), line_number_});
            // Its assignment cannot wait for the end, since it sets the precision of what follows.
            GiNaC::Digits = digits_before_;
        }
        if (unsent_.empty() && !start_statement())
            return "";
        const token next = take_first(unsent_);
        line_number_ = next.line;
        is_muted_ = next.text == parser_reset;
        // The blanks matter: ginsh reads ! and # differently at a line's start, a backslash at its
        // end.
        return next.text.back() == '\n' ? next.text + '\n' : ' ' + next.text + " \n";
    } catch (const std::exception& error) {
        // What follows may rest on what was lost, so the input ends here.
        std::cerr << message_prefix << error.what() << '\n';
        return "";
    }

    std::streamsize xsputn(const char* text, std::streamsize length) override {
        if (is_muted_)
            return length;
        saw_error_ = has_failed_ = true;
        // ginsh writes each message of its parser as one piece.
        const std::string_view piece(text, static_cast<std::size_t>(length));
        if (piece == "memory exhausted")
            saw_parser_overflow_ = true;
        if (!input_.reached_prompt() &&
            (piece == "syntax error" || piece.rfind("syntax error, unexpected ", 0) == 0))
            std::ostream(errors_) << message_prefix << input_.place(line_number_);
        return errors_->sputn(text, length);
    }

    int_type overflow(int_type byte) override {
        const char character = traits_type::to_char_type(byte);
        return byte == traits_type::eof() || xsputn(&character, 1) == 1 ? traits_type::not_eof(byte)
                                                                        : traits_type::eof();
    }

    int sync() override { return errors_->pubsync(); }

    session_input input_;
    tokens unsent_; ///< The rest of the statement.
    std::size_t line_number_ = 0;
    long digits_before_ = 0;
    std::string line_;
    std::size_t served_ = 0; ///< Of the bytes of that line.

    std::streambuf* errors_;
    bool is_muted_ = false;   ///< Errors are then neither shown nor counted.
    bool has_failed_ = false; ///< Since the last token.
    bool saw_error_ = false;
    bool saw_parser_overflow_ = false; ///< ginsh exits after that.
};

statement_feed* feed = nullptr;
std::FILE* original_stdin = nullptr;

} // namespace

void start_feed(std::vector<std::string> script_paths) {
    feed = new statement_feed(std::move(script_paths));
    const auto read = [](void*, char* buffer, std::size_t capacity) {
        return static_cast<ssize_t>(feed->read(buffer, capacity));
    };
    original_stdin =
        std::exchange(stdin, fopencookie(nullptr, "r", {read, nullptr, nullptr, nullptr}));
    if (stdin == nullptr)
        throw std::system_error(errno, std::generic_category(), "cannot open ginsh's input");
}

bool finish_feed() {
    const bool has_succeeded = feed->finish();
    static_cast<void>(std::fclose(std::exchange(stdin, original_stdin)));
    delete feed;
    return has_succeeded;
}

} // namespace ginsh_sqfree
