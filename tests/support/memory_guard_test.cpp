#include "support/memory_guard.h"

#include "helpers/catch.h"

#include <unistd.h>

#include <vector>

using namespace ginac_sqfree;

TEST_CASE("the guard on memory counts what a call holds beside what it asks for") {
    const double most = static_cast<double>(sysconf(_SC_PHYS_PAGES)) *
                        static_cast<double>(sysconf(_SC_PAGESIZE)) * 3 / 4;
    MemoryGuard guard;
    CHECK_NOTHROW(guard.check(most - 2e7));
    const std::vector<char> held(50'000'000, 1);
    CHECK_THROWS_AS(guard.check(most - 2e7 * held[static_cast<std::size_t>(getpid())]),
                    MemoryError);
}
