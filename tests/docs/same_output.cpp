// same_output EXPECTED PRINTED: whether two files show the same output, line by line.
//
// In EXPECTED, "..." stands for any text in a line, and alone on a line for any number of lines.
// Blank lines and the amount of white space do not count.
#include <cstddef>
#include <exception>
#include <fstream>
#include <iostream>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace {

using strings = std::vector<std::string>;

const std::string ellipsis = "...";

strings read_lines(const std::string& path) {
    std::ifstream file(path);
    if (!file)
        throw std::runtime_error("cannot read " + path);
    strings lines;
    for (std::string raw; std::getline(file, raw);) {
        std::istringstream words(raw);
        std::string line;
        for (std::string word; words >> word;)
            line += (line.empty() ? "" : " ") + word;
        if (!line.empty())
            lines.push_back(line);
    }
    return lines;
}

bool fits_pattern(const std::string& pattern, const std::string& text) {
    const std::size_t gap = pattern.find(ellipsis);
    if (gap == std::string::npos)
        return pattern == text;
    if (text.compare(0, gap, pattern, 0, gap) != 0)
        return false;
    const std::string rest = pattern.substr(gap + ellipsis.size());
    for (std::size_t start = gap; start <= text.size(); ++start)
        if (fits_pattern(rest, text.substr(start)))
            return true;
    return false;
}

bool same_lines(const strings& expected, std::size_t i, const strings& printed, std::size_t j) {
    const bool more_printed = j < printed.size();
    if (i == expected.size())
        return !more_printed;
    if (expected[i] == ellipsis)
        return same_lines(expected, i + 1, printed, j) ||
               (more_printed && same_lines(expected, i, printed, j + 1));
    return more_printed && fits_pattern(expected[i], printed[j]) &&
           same_lines(expected, i + 1, printed, j + 1);
}

void show(const char* title, const strings& lines) {
    std::cout << title << ":\n";
    for (const std::string& line : lines)
        std::cout << "    " << line << '\n';
}

} // namespace

int main(int argc, char* argv[]) try {
    if (argc != 3)
        throw std::runtime_error("usage: same_output EXPECTED PRINTED");
    const strings expected = read_lines(argv[1]);
    const strings printed = read_lines(argv[2]);
    if (same_lines(expected, 0, printed, 0))
        return 0;
    show("the page shows", expected);
    show("the example printed", printed);
    return 1;
} catch (const std::exception& error) {
    std::cerr << "same_output: " << error.what() << '\n';
    return 2;
}
