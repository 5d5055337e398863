#include "expr/walk.h"

#include "support/call.h"

#include <algorithm>

namespace ginac_sqfree::expr {

using GiNaC::ex;

bool Walk::finds(const ex& e, const Test& test) {
    std::vector<std::pair<ex, std::size_t>> path; // Each with the number of parts that are left.
    for (ex part = e;; part = stored_part(path.back().first, --path.back().second)) {
        if (seen_.insert(&object_of(part)).second) {
            checkpoint(100);
            parts_.push_back(part);
            if (test(ex(part)))
                return true;
            path.emplace_back(part, is_root_of(part) ? 0 : count_stored_parts(part));
        }
        while (!path.empty() && path.back().second == 0)
            path.pop_back();
        if (path.empty())
            return false;
    }
}

} // namespace ginac_sqfree::expr
