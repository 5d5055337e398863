#include "module/symbols.h"

#include <cstddef>
#include <unordered_map>
#include <vector>

namespace ginsh_sqfree {
namespace {

using namespace GiNaC;

// For a sum or a product op() builds a new object, which is slow and hides what is shared.
struct stored_pairs : expairseq {
    static const epvector* of(const ex& e) {
        const bool has_pairs = is_exactly_a<mul>(e) || is_exactly_a<add>(e);
        return has_pairs ? &(ex_to<expairseq>(e).*&stored_pairs::seq) : nullptr;
    }
};

struct open_node {
    ex node;
    const epvector* pairs = stored_pairs::of(node);
    std::size_t operands_left = pairs != nullptr ? pairs->size() : node.nops();

    ex take_operand() {
        --operands_left;
        return pairs != nullptr ? (*pairs)[operands_left].rest : node.op(operands_left);
    }
};

} // namespace

std::optional<exset> symbols_of(const ex& e, const exset& stop_at) {
    exset symbols;
    std::unordered_map<const basic*, ex> visited; // Holding them keeps their addresses unique.
    std::vector<open_node> path;
    for (ex next = e;; next = path.back().take_operand()) {
        // An object that only its parent and next refer to cannot be met again.
        const basic& object = ex_to<basic>(next);
        if (object.get_refcount() <= 2 || visited.try_emplace(&object, next).second) {
            if (next.nops() > 0)
                path.push_back({next});
            else if (stop_at.count(next) > 0)
                return std::nullopt;
            else if (is_a<symbol>(next))
                symbols.insert(next);
        }
        while (!path.empty() && path.back().operands_left == 0)
            path.pop_back();
        if (path.empty())
            return symbols;
    }
}

} // namespace ginsh_sqfree
