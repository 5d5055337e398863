// Expressions from text, over one table of symbols.
#pragma once

#include <ginac/ginac.h>

#include <string>

namespace sqfree_test {

inline GiNaC::ex parse(const std::string& text) {
    static GiNaC::parser reader;
    return reader(text);
}

inline GiNaC::ex expanded(const std::string& text) {
    return parse(text).expand();
}

/// v0, v1, ...
inline GiNaC::exvector numbered_symbols(int count) {
    GiNaC::exvector symbols;
    for (int i = 0; i < count; ++i)
        symbols.push_back(parse("v" + std::to_string(i)));
    return symbols;
}

} // namespace sqfree_test
