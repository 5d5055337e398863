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

/// The step, an expression in h, applied so many times.
inline GiNaC::ex nested(const char* step, int levels, const char* start = "x") {
    GiNaC::ex h = parse(start);
    for (int level = 0; level < levels; ++level)
        h = parse(step).subs(parse("h") == h, GiNaC::subs_options::no_pattern);
    return h;
}

/// v0, v1, ...
inline GiNaC::exvector numbered_symbols(int count) {
    GiNaC::exvector symbols;
    for (int i = 0; i < count; ++i)
        symbols.push_back(parse("v" + std::to_string(i)));
    return symbols;
}

} // namespace sqfree_test
