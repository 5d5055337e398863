// The shell's decoder, run on bytes that arrive in blocks.
#pragma once

#include "input/line_decoder.h"

#include <vector>

namespace sqfree_test {

inline std::vector<std::string> lines_of(std::string_view bytes, std::size_t block_size) {
    ginsh_sqfree::line_decoder decoder;
    for (std::size_t at = 0; at < bytes.size(); at += block_size)
        decoder.feed(bytes.substr(at, block_size));
    decoder.finish();
    std::vector<std::string> lines;
    while (const auto line = decoder.take_line())
        lines.push_back(*line);
    return lines;
}

} // namespace sqfree_test
