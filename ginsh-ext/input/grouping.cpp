#include "input/grouping.h"

#include <map>
#include <vector>

namespace ginsh_sqfree {
namespace {

constexpr std::size_t flat_operators = 64;
// An operand is copied about half so many times on each level.
constexpr std::size_t group_size = 8;

/// What is inside one bracket, or after one assignment, with the places of its operators.
struct level {
    bool is_assignment = false;
    std::vector<std::size_t> sum = {};
    std::vector<std::size_t> product = {};
};

/// The code to put before the token at each place.
using insertions = std::map<std::size_t, std::string>;

bool shows_float(const token& word) {
    return word.text == "evalf" ||
           (word.is_number() && word.text.find_first_of(".eElL") != std::string::npos);
}

/// The groups follow the digits of the count in base group_size.
void add_groups(insertions& brackets, const std::vector<std::size_t>& operators,
                const char* opening, std::size_t end) {
    std::size_t open = 0;
    for (std::size_t count = flat_operators; count <= operators.size(); count += group_size) {
        std::string& code = brackets[operators[count - 1]];
        std::size_t depth = 0;
        for (std::size_t size = group_size; size <= count; size *= group_size, ++depth)
            if (count % size == 0 && open > 0) {
                code += ')';
                --open;
            }
        for (; open < depth; ++open)
            code += opening;
    }
    if (open > 0)
        brackets[end].append(open, ')');
}

insertions plan_groups(const tokens& statement) {
    insertions brackets;
    std::vector<level> levels(1);
    bool has_float = false;
    for (std::size_t at = 0; at < statement.size(); ++at) {
        const token& next = statement[at];
        const bool follows_operand = at > 0 && statement[at - 1].can_end_operand();
        const auto end = [&](std::vector<std::size_t>& operators, const char* opening) {
            // A missing operand is a syntax error, which should name the user's own token.
            if (follows_operand && !has_float)
                add_groups(brackets, operators, opening, at);
            operators.clear();
        };
        has_float = has_float || shows_float(next);
        if (next.is_one_of("+-") && follows_operand) {
            end(levels.back().product, "*(1");
            levels.back().sum.push_back(at);
        } else if (next.is_one_of("*/") && follows_operand) {
            levels.back().product.push_back(at);
        } else if (next.is_one_of("([{=")) {
            levels.push_back({next.is_one_of("=")});
        } else if (next.is_one_of(",)]};:<>") || next.text.back() == '=') {
            // An assignment takes all that follows it, relations too.
            for (;; levels.pop_back()) {
                end(levels.back().product, "*(1");
                end(levels.back().sum, "+(0");
                if (!levels.back().is_assignment || !next.is_one_of(",)]};:"))
                    break;
            }
            if (next.is_one_of(")]}") && levels.size() > 1)
                levels.pop_back();
        }
    }
    return brackets;
}

} // namespace

tokens group_operands(tokens statement) {
    const insertions brackets = plan_groups(statement);
    auto next = brackets.begin();
    tokens out;
    for (std::size_t at = 0; !statement.empty(); ++at) {
        if (next != brackets.end() && next->first == at)
            append_tokens(out, next++->second, statement.front().line);
        out.push_back(take_first(statement));
    }
    return out;
}

} // namespace ginsh_sqfree
