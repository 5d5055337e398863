#include "zp/twiddles.h"

#include <algorithm>
#include <map>

namespace ginac_sqfree::zp {
namespace {

constexpr std::size_t most_tables = 64;
constexpr std::size_t most_entries = 1 << 19;
/// Shorter ones would hold on to the slots for short arrays.
constexpr std::size_t shortest_kept = 256;
constexpr std::size_t longest_kept = 1 << 16;

struct Kept {
    std::map<std::pair<std::uint64_t, const Kernel*>, std::shared_ptr<const Residues>> tables;
    std::size_t entries = 0;
};

std::shared_ptr<const Residues> make_table(const Prime& prime, const Kernel& kernel,
                                           std::size_t length) {
    const unsigned log_length = ceil_log2(length);
    const Residue root = prime.root_of_two_power_order(log_length);
    const auto table = std::make_shared<Residues>(length);
    kernel.make_twiddles(prime, table->data(), log_length, root);
    return table;
}

} // namespace

std::shared_ptr<const Residues> twiddles_for(const Prime& prime, const Kernel& kernel,
                                             std::size_t length) {
    // Never destroyed, so that a caller's static destructor may still call the library.
    static Kept& kept = *new Kept;
    const auto found = kept.tables.find({prime.p, &kernel});
    const std::size_t known = found == kept.tables.end() ? 0 : found->second->size();
    if (known >= length)
        return found->second;
    const std::size_t size = std::max(length, shortest_kept);
    if (size > longest_kept || kept.entries + size - known > most_entries ||
        (known == 0 && kept.tables.size() == most_tables))
        return make_table(prime, kernel, length);
    const std::shared_ptr<const Residues> table = make_table(prime, kernel, size);
    kept.tables[{prime.p, &kernel}] = table;
    kept.entries += size - known;
    return table;
}

} // namespace ginac_sqfree::zp
