#include "zp/field.h"

#include "support/call.h"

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

/// The roots of unity for transforms of up to the table's size, which is at least `length`. Those
/// of the first primes are kept for later calls, up to 4 MB in all.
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

} // namespace

std::size_t Field::transform_length(std::size_t size) {
    return std::size_t{1} << std::max(min_log_transform, ceil_log2(size));
}

void Field::prepare_transform(std::size_t length) const {
    checkpoint(2 * length);
    if (!twiddles_ || twiddles_->size() < length)
        twiddles_ = twiddles_for(*this, kernel, length);
}

Residues Field::transform(Span a, std::size_t length) const {
    Residues values(length);
    if (a.size > length) {
        std::copy_n(a.data, length, values.begin());
        for (Span rest = a.after(length); rest.size > 0; rest = rest.after(length))
            kernel.add_scaled(*this, values.data(), rest.data, 1, rest.first(length).size);
        a = values;
    }
    prepare_transform(length);
    kernel.forward(*this, values.data(), length, length, a.data, a.size, twiddles_->data(),
                   twiddles_->size());
    return values;
}

void Field::transform_in_place(Residues& a, std::size_t size) const {
    const std::size_t wanted = a.size();
    a.resize(transform_length(wanted));
    prepare_transform(a.size());
    kernel.forward(*this, a.data(), a.size(), wanted, a.data(), size, twiddles_->data(),
                   twiddles_->size());
    a.resize(wanted);
}

Residues Field::transform_back(Residues values) const {
    prepare_transform(values.size());
    kernel.backward(*this, values.data(), values.size(), twiddles_->data(), twiddles_->size());
    return values;
}

Residues Field::powers(Residue base, std::size_t count) const {
    Residues result(count);
    std::size_t known = std::min(count, block);
    for (std::size_t i = 0; i < known; ++i)
        result[i] = i == 0 ? 1 : mul(result[i - 1], base);
    if (known == count)
        return result;
    for (Residue step = mul(result[known - 1], base); known < count; known *= 2) {
        kernel.scale(*this, &result[known], result.data(), step, std::min(known, count - known));
        step = mul(step, step);
    }
    return result;
}

// Montgomery's trick: one inverse, of the product of all. A long array is first halved, by
// multiplying its two halves entry by entry, since that can be done in vectors.
bool Field::invert_all(Residues& values) const {
    if (const std::size_t half = values.size() / 2; half >= block && values.size() % 2 == 0) {
        Residues products(half);
        Residue* const upper = values.data() + half;
        kernel.multiply(*this, products.data(), values.data(), upper, half);
        if (!invert_all(products))
            return false;
        std::swap_ranges(values.data(), upper, upper);
        for (Residue* const part : {values.data(), upper})
            kernel.multiply(*this, part, part, products.data(), half);
        return true;
    }
    Residues product_before(values.size());
    Residue product = 1;
    for (std::size_t i = 0; i < values.size(); ++i) {
        product_before[i] = product;
        product = mul(product, values[i]);
    }
    if (product == 0)
        return false;
    product = inverse(product);
    for (std::size_t i = values.size(); i-- > 0;) {
        const Residue value = values[i];
        values[i] = mul(product, product_before[i]);
        product = mul(product, value);
    }
    return true;
}

} // namespace ginac_sqfree::zp
