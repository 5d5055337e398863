#include "module/symbols.h"

#include <cstddef>
#include <unordered_map>
#include <utility>
#include <vector>

namespace ginsh_sqfree {
namespace {

using namespace GiNaC;

// For a sum or a product op() builds a new object, which is slow and hides what is shared.
struct stored_pairs : expairseq {
    static const epvector& of(const ex& e) { return ex_to<expairseq>(e).*&stored_pairs::seq; }
};

std::size_t operand_count(const ex& e) {
    return is_a<expairseq>(e) ? stored_pairs::of(e).size() : e.nops();
}

ex operand(const ex& e, std::size_t index) {
    return is_a<expairseq>(e) ? stored_pairs::of(e)[index].rest : e.op(index);
}

} // namespace

std::optional<exset> symbols_of(const ex& e, const exset& stop_at) {
    exset symbols;
    std::unordered_map<const basic*, ex> visited; // Holding them keeps their addresses unique.
    std::vector<std::pair<ex, std::size_t>> path; // Each with the number of operands left.
    for (ex next = e;;) {
        if (is_a<symbol>(next)) {
            if (stop_at.count(next) > 0)
                return std::nullopt;
            symbols.insert(next);
        } else if (next.nops() > 0 && visited.emplace(&ex_to<basic>(next), next).second) {
            path.emplace_back(next, operand_count(next));
        }
        while (!path.empty() && path.back().second == 0)
            path.pop_back();
        if (path.empty())
            return symbols;
        next = operand(path.back().first, --path.back().second);
    }
}

} // namespace ginsh_sqfree
