#include "input/nesting.h"

#include <algorithm>
#include <stdexcept>
#include <utility>
#include <vector>

namespace ginsh_sqfree {
namespace {

// A level takes up to nine places on the parser's stack, as in a+b*-f(c,
constexpr std::size_t passed_levels = 10;
constexpr std::size_t levels_per_step = 8;

struct bracket {
    bool holds_operands;           ///< Square brackets may hold rows, which are not values.
    std::size_t start;             ///< Of its current operand, in the output.
    std::size_t height = 0;        ///< Of the brackets that this operand still has.
    std::size_t closed_height = 0; ///< The same for the earlier operands.
};

void move_tail(tokens& from, std::size_t start, tokens& to) {
    std::move(from.begin() + static_cast<std::ptrdiff_t>(start), from.end(),
              std::back_inserter(to));
    from.resize(start);
}

/// Moves one operand from the front of rest, which keeps the token that ends it.
void flatten_operand(tokens& rest, std::size_t depth, tokens& out) {
    std::vector<bracket> open{{true, out.size()}};
    tokens steps;
    std::size_t step_count = 0;
    // Steps run first, so they would pass an assignment that stands before them.
    bool has_assigned = false;
    while (!rest.empty() && !rest[0].is_one_of(open.size() == 1 ? ",)]};:" : ";:")) {
        token next = take_first(rest);
        bracket& inner = open.back();
        has_assigned = has_assigned || next.is_one_of("=") || next.text == "unassign";
        if (next.is_one_of(",)]}")) {
            if (inner.holds_operands && inner.height >= levels_per_step && !has_assigned) {
                const std::string call = step_function + ('(' + std::to_string(step_count++));
                append_tokens(steps, call + ',', next.line);
                move_tail(out, inner.start, steps);
                append_tokens(steps, "),", next.line);
                append_tokens(out, call + ')', next.line);
                inner.height = 0;
            }
            const std::size_t height = std::max(inner.closed_height, inner.height);
            inner = {inner.holds_operands, out.size() + 1, 0, height};
            if (!next.is_one_of(",")) {
                open.pop_back();
                open.back().height = std::max(open.back().height, height + 1);
            }
        } else if (next.is_one_of("([{")) {
            if (depth + open.size() > most_depth)
                throw std::length_error("brackets are nested past the limit of " +
                                        std::to_string(most_depth) +
                                        "; expand the inner parts first");
            open.push_back({!next.is_one_of("["), out.size() + 1});
        }
        out.push_back(std::move(next));
    }
    if (open.size() > 1) {
        // With a bracket still open, the statement is a syntax error whatever it holds.
        out.resize(open[0].start);
    } else if (step_count > 0) {
        const std::size_t line = out.back().line;
        move_tail(out, open[0].start, steps);
        append_tokens(out, "op({", line);
        move_tail(steps, 0, out);
        append_tokens(out, "}," + std::to_string(step_count) + ')', line);
    }
}

} // namespace

tokens flatten_nesting(tokens statement) {
    tokens out;
    std::string open;
    while (!statement.empty()) {
        const token& last = out.emplace_back(take_first(statement));
        if (last.is_one_of("([{"))
            open += last.text;
        else if (last.is_one_of(")]}") && !open.empty())
            open.pop_back();
        if (last.is_one_of("({,") && open.size() >= passed_levels && open.back() != '[')
            flatten_operand(statement, open.size(), out);
    }
    return out;
}

} // namespace ginsh_sqfree
