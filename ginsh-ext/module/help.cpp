#include "module/help.h"

#include "help_text.h"

#include <iomanip>
#include <iostream>
#include <vector>

namespace ginsh_sqfree {
namespace {

struct help_topic {
    std::string_view name, call, summary, text;
};

std::string_view before(std::string_view text, std::string_view end) {
    return text.substr(0, text.find(end));
}

std::string_view trimmed(std::string_view text, std::string_view unwanted) {
    text = text.substr(0, text.find_last_not_of(unwanted) + 1);
    return text.empty() ? text : text.substr(text.find_first_not_of(unwanted));
}

std::vector<help_topic> all_topics() {
    constexpr std::string_view dash = " - ";
    std::vector<help_topic> topics;
    for (std::string_view rest = help_text; !(rest = trimmed(rest, "\n")).empty();) {
        const std::string_view text = before(rest, "\n\n");
        const std::string_view call = before(text, dash);
        const std::string_view summary = before(text.substr(call.size() + dash.size()), "\n");
        topics.push_back({before(call, "("), call, summary, text});
        rest.remove_prefix(text.size());
    }
    return topics;
}

void list_functions(std::string_view prefix) {
    constexpr int call_width = 40;
    for (const help_topic& topic : all_topics())
        if (topic.name.substr(0, prefix.size()) == prefix)
            std::cout << "  " << std::left << std::setw(call_width) << topic.call << topic.summary
                      << '\n'
                      << std::right;
    std::cout << "field is a number or a list, such as {I, sqrt(2)}; those in f always count.\n";
}

} // namespace

bool answer_help_request(std::string_view line) {
    line = trimmed(before(line, "//"), " \t\n");
    if (line.empty() || line.front() != '?')
        return false;
    // Tab completion appends a parenthesis.
    const std::string_view wanted = trimmed(line.substr(1), " \t\n;()");
    if (wanted == "sqfree") {
        std::cout << "Square-free decomposition:\n";
        list_functions("");
        std::cout << "vars is a variable or a list; omitted or {} means all. The default formula "
                     "is B;\nA alone is short for formula==A. Type ?sqfree_gs and so on for more."
                  << std::endl;
        return true;
    }
    if (wanted == "poly") {
        std::cout << "Polynomials and fractions:\n";
        list_functions("poly_");
        std::cout << "Type ?poly_gcd and so on for more, or ?sqfree for all functions."
                  << std::endl;
        return true;
    }
    if (wanted == "?") {
        std::cout << "Help topics of ginsh-sqfree:\nsqfree, poly";
        for (const help_topic& topic : all_topics())
            std::cout << ", " << topic.name;
        std::cout << std::endl;
    }
    for (const help_topic& topic : all_topics()) {
        if (topic.name == wanted) {
            std::cout << topic.text << std::endl;
            return true;
        }
    }
    return false;
}

} // namespace ginsh_sqfree
