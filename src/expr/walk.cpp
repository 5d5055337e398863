#include "expr/walk.h"

#include "support/call.h"

#include <algorithm>

namespace ginac_sqfree::expr {

using GiNaC::ex;

bool Walk::finds(const ex& e, const Test& test, const std::function<void(const ex&)>& finish) {
    struct Open {
        ex whole;
        std::size_t parts;
        std::size_t next;
    };
    std::vector<Open> path;
    for (ex part = e;; part = stored_part(path.back().whole, path.back().next++)) {
        if (seen_.insert(&object_of(part)).second) {
            checkpoint(100);
            parts_.push_back(part);
            if (test(ex(part)))
                return true;
            path.push_back({part, is_root_of(part) ? 0 : count_stored_parts(part), 0});
        }
        for (; !path.empty() && path.back().next == path.back().parts; path.pop_back())
            if (finish)
                finish(path.back().whole);
        if (path.empty())
            return false;
    }
}

GiNaC::exvector symbols_in(const GiNaC::exvector& expressions) {
    GiNaC::exset found;
    Walk walk;
    for (const ex& e : expressions)
        walk.finds(e, [&](const ex& part) {
            if (kind_of(part) == Kind::symbol)
                found.insert(part);
            return false;
        });
    GiNaC::exvector symbols(found.begin(), found.end());
    std::sort(symbols.begin(), symbols.end(),
              [](const ex& a, const ex& b) { return age_rank_of(a) < age_rank_of(b); });
    return symbols;
}

} // namespace ginac_sqfree::expr
