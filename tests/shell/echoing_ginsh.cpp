// Stands in for a ginsh without readline. It prints what it reads, with the call named in
// READ_WITH.
#include <ginac/version.h>

#include <array>
#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <string>

namespace {

std::string read_with(const std::string& call) {
    std::array<char, 100> block{};
    if (call == "fread")
        return {block.data(), std::fread(block.data(), 1, block.size(), stdin)};
    if (call == "fgets")
        return std::fgets(block.data(), block.size(), stdin) != nullptr ? block.data() : "";
    const int byte = std::getc(stdin);
    return byte == EOF ? "" : std::string(1, static_cast<char>(byte));
}

} // namespace

int main() {
    const char* call = std::getenv("READ_WITH");
    // Using GiNaC keeps the linker from dropping it.
    if (call == nullptr || GiNaC::version_major != GINACLIB_MAJOR_VERSION)
        return EXIT_FAILURE;
    for (std::string text = read_with(call); !text.empty(); text = read_with(call))
        if (std::fputs(text.c_str(), stdout) == EOF || std::fflush(stdout) == EOF)
            return EXIT_FAILURE;
}
