#include "helpers/cases.h"

#include "helpers/catch.h"

namespace sqfree_test {
namespace {

std::uint64_t setting(const char* name, std::uint64_t otherwise) {
    const char* text = std::getenv(name);
    return text != nullptr ? std::stoull(text) : otherwise;
}

} // namespace

void for_each_case(std::uint64_t usual_count, const std::function<void(Draw&)>& body) {
    const std::uint64_t first = setting("SQFREE_SEED", 1);
    const std::uint64_t count =
        setting("SQFREE_CASES", std::min(usual_count, setting("SQFREE_MOST_CASES", usual_count)));
    for (std::uint64_t seed = first; seed < first + count; ++seed) {
        INFO("to run this case alone, set SQFREE_CASES=1 SQFREE_SEED=" << seed);
        Draw draw(seed);
        body(draw);
    }
}

} // namespace sqfree_test
