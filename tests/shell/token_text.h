// Lets a test write and compare statements as text.
#pragma once

#include "input/tokens.h"

namespace shell_test {

inline ginsh_sqfree::tokens tokens_of(std::string_view code) {
    ginsh_sqfree::tokens list;
    append_tokens(list, code, 1);
    return list;
}

inline std::string text_of(const ginsh_sqfree::tokens& list) {
    std::string text;
    for (const ginsh_sqfree::token& each : list)
        text += each.text;
    return text;
}

} // namespace shell_test
