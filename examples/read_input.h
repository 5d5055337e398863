// The one argument of an example, as an exact expression.
#pragma once

#include <ginac-sqfree/sqfree.h>

#include <regex>

inline GiNaC::ex read_input(GiNaC::parser& read, const std::string& text) {
    // GiNaC's parser takes x^-2+1 for x^(-2+1).
    if (std::regex_search(text, std::regex(R"([-*/^]\s*[-+])")))
        throw std::invalid_argument("a sign after an operator needs brackets, as in x^(-2)");
    return ginac_sqfree::exact_decimals(read(text));
}
