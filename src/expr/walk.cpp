#include "expr/walk.h"

#include "support/call.h"

#include <algorithm>

namespace ginac_sqfree::expr {

using GiNaC::ex;

bool Walk::finds(const ex& e, const Test& test) {
    const auto add = [&](const ex& part) {
        if (seen_.insert(&object_of(part)).second)
            parts_.push_back(part);
    };
    std::size_t next = parts_.size();
    for (add(e); next < parts_.size(); ++next) {
        checkpoint(100);
        const ex part = parts_[next];
        if (test(ex(part)))
            return true;
        if (const Kind kind = kind_of(part); kind != Kind::sum && kind != Kind::product) {
            std::for_each(part.begin(), part.end(), add);
            continue;
        }
        for (const auto& [rest, coefficient] : pairs_of(part)) {
            add(rest);
            add(coefficient);
        }
        add(overall_number(part));
    }
    return false;
}

} // namespace ginac_sqfree::expr
