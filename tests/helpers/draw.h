// Seeded choices that are the same with every standard library, unlike its distributions. Draws
// within one expression come in the compiler's order, so a seed names a case for one compiler.
#pragma once

#include <cstdint>
#include <random>
#include <vector>

namespace sqfree_test {

class Draw {
public:
    explicit Draw(std::uint64_t seed) : engine_(seed) {}

    std::uint64_t word() { return engine_(); }
    std::uint64_t below(std::uint64_t bound) { return word() % bound; }
    /// Both ends are included.
    int between(int low, int high) {
        return low + static_cast<int>(below(static_cast<std::uint64_t>(high - low) + 1));
    }
    bool one_in(std::uint64_t count) { return below(count) == 0; }
    template <class T>
    const T& among(const std::vector<T>& choices) {
        return choices[below(choices.size())];
    }

private:
    std::mt19937_64 engine_;
};

} // namespace sqfree_test
