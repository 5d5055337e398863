#include "input/assignments.h"

#include <map>
#include <utility>
#include <vector>

namespace ginsh_sqfree {
namespace {

struct assignment {
    std::string name;
    std::size_t number;
    std::ptrdiff_t depth; ///< Of the brackets around it.
};

std::string start_of_call(std::size_t number) {
    return value_function + ('(' + std::to_string(number));
}

bool starts_unassign(const tokens& rest) {
    return rest.size() > 5 && rest[0].text == "unassign" && rest[1].text == "(" &&
           rest[2].text == "'" && rest[3].is_symbol() && rest[4].text == "'" && rest[5].text == ")";
}

/// Puts the list of assignments where ginsh gets to it only if all else went well.
void append_assignments(tokens& statement, const std::string& list) {
    const std::size_t line = statement.back().line;
    if (statement[0].is_command_with_operand()) {
        // The unfinished list keeps % as it is.
        append_tokens(statement, "{0" + list + ',', line);
        statement.push_back({std::string(parser_reset), line});
    } else {
        const std::string end = std::move(statement.back().text);
        statement.pop_back();
        statement.insert(statement.begin(), {{"op", line}, {"(", line}, {"{", line}});
        append_tokens(statement, list + "},0)" + end, line);
    }
}

} // namespace

tokens defer_assignments(tokens statement) {
    tokens out;
    std::vector<assignment> open;
    std::map<std::string, std::string> values;
    std::string deferred;
    std::size_t count = 0;
    std::ptrdiff_t depth = 0;
    bool is_well_formed = true;
    // A token that is a syntax error stays, and gets nothing before it, so that ginsh names it.
    while (!statement.empty()) {
        const bool follows_operand = !out.empty() && out.back().can_end_operand();
        const bool unassigns = !follows_operand && starts_unassign(statement);
        token next = take_first(statement);
        const bool is_variable = !follows_operand && !statement.empty() &&
                                 !statement[0].is_one_of("(") && next.is_symbol();
        if (unassigns) {
            const std::string quoted = '\'' + statement[2].text + '\'';
            append_tokens(out, values[statement[2].text] = quoted, next.line);
            deferred += ",unassign(" + quoted + ')';
            statement.erase(statement.begin(), statement.begin() + 5);
        } else if (is_variable && statement[0].is_one_of("=")) {
            append_tokens(out, start_of_call(count) + ',', next.line);
            open.push_back({next.text, count++, depth});
            statement.pop_front();
        } else if (is_variable && values.count(next.text) > 0) {
            append_tokens(out, values[next.text], next.line);
        } else {
            const bool ends_operand = follows_operand && next.is_one_of(",)]};:");
            for (; ends_operand && !open.empty() && open.back().depth == depth; open.pop_back()) {
                const std::string& name = open.back().name;
                values[name] = start_of_call(open.back().number) + ')';
                deferred += ',' + name + '=' + values[name];
                append_tokens(out, ")", next.line);
            }
            if (next.is_one_of(";:") ? depth != 0 || !follows_operand
                                     : depth == 0 && next.is_one_of(",)]}"))
                is_well_formed = false;
            depth += next.is_one_of("([{") - next.is_one_of(")]}");
            out.push_back(std::move(next));
        }
    }
    if (is_well_formed && !deferred.empty())
        append_assignments(out, deferred);
    return out;
}

} // namespace ginsh_sqfree
