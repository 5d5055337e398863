// The shell's decoder, run on bytes that arrive in blocks.
#pragma once

#include "input/encoding.h"
#include "input/line_splitter.h"

#include <vector>

namespace sqfree_test {

inline std::vector<std::string> lines_of(std::string_view bytes, std::size_t block_size) {
    ginsh_sqfree::text_decoder decoder;
    ginsh_sqfree::line_splitter splitter;
    for (std::size_t at = 0; at < bytes.size(); at += block_size)
        splitter.feed(decoder.decode(bytes.substr(at, block_size)));
    splitter.feed(decoder.decode({}));
    splitter.finish();
    std::vector<std::string> lines;
    while (const auto line = splitter.take_line())
        lines.push_back(*line);
    return lines;
}

} // namespace sqfree_test
