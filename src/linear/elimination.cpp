#include "linear/elimination.h"

#include "gcd/common_factors.h"
#include "gcd/sum.h"
#include "support/call.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace ginac_sqfree::linear {
namespace {

using poly::Product;

Product cancelled(const poly::Ring& ring, const Product& a) {
    return a.factors.empty() ? a : gcd::lowest_terms(ring, a).whole();
}

std::size_t terms_of(const Product& a) {
    std::size_t terms = 0;
    for (const poly::Factor& factor : a.factors)
        terms += factor.base->size();
    return terms;
}

Product negated(Product a) {
    a.scale = -a.scale;
    return a;
}

} // namespace

Elimination::Elimination(const poly::Ring& ring, Matrix matrix, std::size_t unknowns, Pivoting rule)
    : ring_(ring), rule_(rule), unknowns_(unknowns), rows_(std::move(matrix.rows)),
      written_zeros_(rows_.size()), column_counts_(matrix.columns), columns_(matrix.columns) {
    enter_stage("eliminating");
    std::iota(columns_.begin(), columns_.end(), 0);
    places_ = columns_;
    for (std::size_t i = 0; i < rows_.size(); ++i)
        for (auto entry = rows_[i].begin(); entry != rows_[i].end();) {
            ++column_counts_[entry->first];
            entry->second = cancelled(ring, entry->second);
            written_zeros_[i] += entry->second.is_zero();
            entry = entry->second.is_zero() ? rows_[i].erase(entry) : std::next(entry);
        }
    while (const std::optional<Pivot> pivot = find_pivot())
        eliminate(*pivot);
}

std::optional<Elimination::Pivot> Elimination::find_pivot() const {
    std::optional<Pivot> best;
    std::array<std::size_t, 3> least{};
    for (std::size_t i = rank_; i < rows_.size(); ++i) {
        checkpoint(20 * rows_[i].size());
        // The last row has nothing to fill.
        const std::size_t others =
            rank_ + 1 == rows_.size() ? 0 : rows_[i].size() + written_zeros_[i] - 1;
        for (const auto& [j, entry] : rows_[i]) {
            if (j >= unknowns_)
                break;
            const std::size_t fill = others * (column_counts_[j] - 1);
            const auto cost =
                rule_ == Pivoting::markowitz
                    ? std::array{fill, i, places_[j]}
                    : std::array{rule_ == Pivoting::leftmost ? j : 0, fill, terms_of(entry)};
            if (!best || cost < least) {
                best = {i, j};
                least = cost;
            }
        }
    }
    return best;
}

void Elimination::eliminate(Pivot pivot) {
    const std::size_t place = places_[pivot.column];
    is_odd_ ^= (pivot.row != rank_) != (place != rank_);
    std::swap(rows_[pivot.row], rows_[rank_]);
    std::swap(written_zeros_[pivot.row], written_zeros_[rank_]);
    std::swap(places_[pivot.column], places_[columns_[rank_]]);
    std::swap(columns_[place], columns_[rank_]);
    const Row& source = rows_[rank_++];
    for (const auto& entry : source)
        --column_counts_[entry.first];
    for (std::size_t i = rank_; i < rows_.size(); ++i) {
        const auto entry = rows_[i].extract(pivot.column);
        if (!entry)
            continue;
        const Product ratio =
            cancelled(ring_, times(negated(entry.mapped()), source.at(pivot.column), -1));
        for (const auto& [j, entry] : source) {
            if (j == pivot.column)
                continue;
            const auto [target, is_new] = rows_[i].try_emplace(j, Product{0, {}});
            target->second = sum({std::move(target->second), times(ratio, entry)});
            column_counts_[j] += is_new;
            if (target->second.is_zero()) {
                --column_counts_[j];
                rows_[i].erase(target);
            }
        }
    }
}

Product Elimination::sum(std::vector<Product> addends) {
    checkpoint(1000);
    const bool is_sum = std::count_if(addends.begin(), addends.end(),
                                      [](const Product& each) { return !each.is_zero(); }) > 1;
    Product total = cancelled(ring_, gcd::sum(ring_, std::move(addends)));
    if (is_sum)
        degree_of_sums_ = std::max(degree_of_sums_, poly::numerator_degree(total));
    return total;
}

Product Elimination::determinant() const {
    if (rank_ < rows_.size())
        return {0, {}};
    Product product{is_odd_ ? -1 : 1, {}};
    for (std::size_t i = 0; i < rank_; ++i)
        product = cancelled(ring_, times(std::move(product), rows_[i].at(columns_[i])));
    return product;
}

bool Elimination::is_consistent() const {
    return std::all_of(rows_.begin() + static_cast<std::ptrdiff_t>(rank_), rows_.end(),
                       [](const Row& row) { return row.empty(); });
}

std::vector<Product> Elimination::solve(std::size_t column,
                                        const std::function<Product(std::size_t)>& free_unknown) {
    std::vector<Product> values(unknowns_, {0, {}});
    for (std::size_t place = rank_; place < unknowns_; ++place)
        values[columns_[place]] = free_unknown(columns_[place]);
    for (std::size_t i = rank_; i-- > 0;) {
        std::vector<Product> addends;
        for (const auto& [j, entry] : rows_[i])
            if (j == column)
                addends.push_back(entry);
            else if (j < unknowns_ && !values[j].is_zero())
                addends.push_back(times(negated(entry), values[j]));
        if (Product total = sum(std::move(addends)); !total.is_zero())
            values[columns_[i]] =
                cancelled(ring_, times(std::move(total), rows_[i].at(columns_[i]), -1));
    }
    return values;
}

} // namespace ginac_sqfree::linear
