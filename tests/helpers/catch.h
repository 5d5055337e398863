// Catch2 2.13 or 3.x, whichever the build found. Tests include this and no Catch2 header.
// The string matchers were renamed in 3.x, so Catch::Matchers::ContainsSubstring is given to both.
#ifndef GINAC_SQFREE_TESTS_SUPPORT_CATCH_H
#define GINAC_SQFREE_TESTS_SUPPORT_CATCH_H

#if SQFREE_CATCH_MAJOR >= 3

#include <catch2/catch_all.hpp>

#else

#include <catch2/catch.hpp>

#include <string>

namespace Catch::Matchers {

inline StdString::ContainsMatcher ContainsSubstring(const std::string& text) {
    return Contains(text);
}

} // namespace Catch::Matchers

#endif

#endif
