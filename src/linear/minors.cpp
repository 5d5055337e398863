#include "linear/minors.h"

#include "gcd/sum.h"
#include "support/call.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

namespace ginac_sqfree::linear {
namespace {

using poly::Product;
/// A bit for each column.
using ColumnSet = std::uint64_t;

ColumnSet columns_of(const Row& row) {
    ColumnSet columns = 0;
    for (const auto& entry : row)
        columns |= ColumnSet{1} << entry.first;
    return columns;
}

struct Step {
    const Row* row;
    ColumnSet spent; ///< No later row has these columns, so a minor without them leads nowhere.
};

/// The rows in an order that opens few columns at a time. Returns whether it is odd.
bool order_rows(const Matrix& matrix, std::vector<Step>& steps) {
    for (const Row& row : matrix.rows)
        steps.push_back({&row, 0});
    bool is_odd = false;
    ColumnSet open = 0;
    for (auto step = steps.begin(); step != steps.end(); ++step) {
        const auto next = std::min_element(step, steps.end(), [&](const Step& a, const Step& b) {
            return __builtin_popcountll(columns_of(*a.row) & ~open) <
                   __builtin_popcountll(columns_of(*b.row) & ~open);
        });
        is_odd ^= next != step;
        std::iter_swap(step, next);
        open |= columns_of(*step->row);
    }
    for (auto step = steps.rbegin(); step != steps.rend(); ++step) {
        step->spent = open;
        open &= ~columns_of(*step->row);
    }
    return is_odd;
}

/// Calls use(the larger minor's columns, entry, whether it counts negatively).
template <class Use>
void extend(ColumnSet minor, const Step& step, Use use) {
    for (const auto& [j, entry] : *step.row)
        if (const ColumnSet larger = minor | ColumnSet{1} << j;
            larger != minor && (step.spent & ~larger) == 0 && !entry.is_zero())
            use(larger, entry, __builtin_parityll(minor >> j) != 0);
}

bool needs_more_products(const std::vector<Step>& steps, double most) {
    std::set<ColumnSet> minors{0};
    for (const Step& step : steps)
        for (const ColumnSet minor : std::exchange(minors, {})) {
            extend(minor, step, [&](ColumnSet larger, const Product&, bool) {
                minors.insert(larger);
                --most;
            });
            if (most < 0)
                return true;
        }
    return false;
}

} // namespace

// Elimination multiplies minors by minors, n^3 times. This multiplies them only by entries, which
// pays for more products the longer that minors are: about four times for each variable.
std::optional<Product> determinant_by_minors(const poly::Ring& ring, const Matrix& matrix,
                                             double most_work) {
    constexpr double work_per_product = 600;
    constexpr double work_per_pair = 15;
    constexpr double most_products = 1 << 22;
    constexpr double growth_per_variable = 4;
    if (matrix.columns > 64)
        return std::nullopt;
    std::vector<Step> steps;
    const bool is_odd = order_rows(matrix, steps);
    if (needs_more_products(
            steps,
            std::min(most_products, std::pow(matrix.columns, 3) *
                                        std::pow(growth_per_variable, approx(ring.variables) - 1))))
        return std::nullopt;
    std::map<ColumnSet, Product> minors{{0, {is_odd ? -1 : 1, {}}}};
    for (const Step& step : steps) {
        std::map<ColumnSet, std::vector<Product>> addends;
        for (const auto& minor : std::exchange(minors, {}))
            extend(minor.first, step,
                   [&](ColumnSet larger, const Product& entry, bool is_negative) {
                       addends[larger].push_back(times(minor.second, entry));
                       addends[larger].back().include(is_negative ? -1 : 1, 1);
                   });
        for (const auto& [columns, terms] : addends)
            for (const Product& term : terms) {
                double pairs = work_per_pair;
                for (const poly::Factor& factor : term.factors)
                    pairs *= approx(factor.base->size());
                most_work -= work_per_product + pairs;
            }
        if (most_work < 0)
            return std::nullopt;
        for (auto& [columns, terms] : addends) {
            checkpoint(1000);
            if (Product minor = gcd::sum(ring, std::move(terms)); !minor.is_zero())
                minors.emplace(columns, std::move(minor));
        }
    }
    return minors.empty() ? Product{0, {}} : std::move(minors.begin()->second);
}

} // namespace ginac_sqfree::linear
