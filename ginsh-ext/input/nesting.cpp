#include "input/nesting.h"

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

namespace ginsh_sqfree {
namespace {

// A level takes up to nine places on the parser's stack, as in a+b*-f(c,
constexpr std::size_t passed_levels = 10;
constexpr std::size_t levels_per_step = 8;

bool changes_a_symbol(std::string_view text) {
    for (std::size_t at = text.find('='); at != std::string_view::npos; at = text.find('=', at + 2))
        if (text.substr(at, 2) != "==" && (at == 0 || !is_among(text[at - 1], "!<>")))
            return true;
    return text.find("unassign") != std::string_view::npos;
}

} // namespace

cleaned_line nesting_flattener::flatten(cleaned_line line) {
    const std::string_view text = line.text;
    const std::string_view code = code_of(text);
    cleaned_line out{{}, std::move(line.complaint)};
    for (const char character : code)
        take(character, out);
    if (!held_.empty())
        take(' ', out);
    out.text += text.substr(code.size());
    return out;
}

void nesting_flattener::take(char character, cleaned_line& out) {
    if (is_among(character, ";:")) {
        // With a bracket still open, the statement is a syntax error whatever was held.
        *this = {};
    } else if (is_skipping_) {
        return;
    } else if (!held_.empty()) {
        const bool ends_operand = held_.size() == 1 && is_among(character, ",)]}");
        if (!ends_operand)
            return hold(character, out);
        // At the start of a line, ginsh would take an operand's ! or # for a command or a comment.
        out.text += (out.text.empty() ? " " : "") + release();
    }
    out.text += character;
    const bool was_holding = character == ',' && !held_.empty();
    held_.clear();
    passed_depth_ += is_among(character, "([{");
    passed_depth_ -= passed_depth_ > 0 && is_among(character, ")]}");
    if (was_holding || (passed_depth_ >= passed_levels && is_among(character, "({")))
        held_.push_back({true});
}

void nesting_flattener::hold(char character, cleaned_line& out) {
    as_written_ += character;
    bracket& open = held_.back();
    if (is_among(character, ",)]}")) {
        end_operand(open);
        open.closed += character;
        if (character == ',')
            return;
        const bracket inner = std::move(open);
        held_.pop_back();
        held_.back().operand += inner.closed;
        held_.back().height = std::max(held_.back().height, inner.closed_height + 1);
        return;
    }
    open.operand += character;
    if (is_among(character, "([{"))
        held_.push_back({character != '['});
    if (passed_depth_ + held_.size() - 1 > most_depth) {
        *this = {};
        is_skipping_ = true;
        out.text += '@';
        out.complaint = "brackets are nested past the limit of " + std::to_string(most_depth) +
                        "; expand the inner parts first";
    }
}

void nesting_flattener::end_operand(bracket& open) {
    if (open.holds_operands && open.height >= levels_per_step) {
        const std::string call = step_function + ('(' + std::to_string(step_count_++));
        steps_ += call + ',' + std::exchange(open.operand, call + ')') + "),";
        open.height = 0;
    }
    open.closed += std::exchange(open.operand, {});
    open.closed_height = std::max(open.closed_height, std::exchange(open.height, 0));
}

std::string nesting_flattener::release() {
    std::string operand = std::move(held_.back().operand);
    const std::string as_written = std::exchange(as_written_, {});
    // Steps run first, so they would pass an assignment that stands before them.
    if (step_count_ == 0 || changes_a_symbol(as_written)) {
        steps_.clear();
        step_count_ = 0;
        return as_written;
    }
    return "op({" + std::exchange(steps_, {}) + operand + "}," +
           std::to_string(std::exchange(step_count_, 0)) + ')';
}

} // namespace ginsh_sqfree
