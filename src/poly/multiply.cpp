#include "poly/multiply.h"

#include "poly/fixed_width.h"
#include "poly/kronecker.h"
#include "poly/linear.h"
#include "poly/monomials.h"
#include "poly/term_table.h"
#include "support/call.h"

#include <algorithm>
#include <cmath>

namespace ginac_sqfree::poly {
namespace {

struct Plan {

    Plan(const Ring& ring, const Polynomial& a, const Polynomial& b) : most(degrees(ring, a)) {
        const Exponents more = degrees(ring, b);
        for (std::size_t x = 0; x < most.size(); ++x)
            limits::exponent.check(approx(most[x] += more[x]));
        const std::size_t a_bits = height_bits(a);
        const std::size_t b_bits = height_bits(b);
        width = a_bits + b_bits + bit_length(std::min(a.size(), b.size())) + 1;
        pair_cost = term_product_cost(approx(a_bits), approx(b_bits));
        double cost = approx(a.size()) * approx(b.size()) * pair_cost;
        if (ring.field.is_rational()) {
            const double dense_cost = kronecker_cost(Box::volume_of(most), approx(width));
            is_dense = dense_cost < cost;
            cost = std::min(cost, dense_cost);
        }
        limits::expansion_work.check(cost);
    }

    /// Calls the function with a zero of the narrowest type that holds the coefficients.
    template <class Function>
    auto with_value_type(const Ring& ring, Function function) const {
        if (ring.field.is_rational() && width <= bits_of<Int128>)
            return function(Int128{});
        if (ring.field.is_rational() && width <= bits_of<Int256>)
            return function(Int256{});
        return function(Integer{});
    }

    Exponents most;    ///< The product's degrees.
    std::size_t width; ///< The bits of its coefficients over Q, with the sign.
    double pair_cost;
    bool is_dense = false;
};

template <class Value>
TermTable<Value> pairwise_products(const Ring& ring, const Polynomial& a, const Polynomial& b,
                                   const Plan& plan, const Packing& packing,
                                   std::size_t expected_size) {
    const std::size_t words = packing.words();
    const std::vector<KeyWord> a_keys = packing.pack(a, false);
    const std::vector<KeyWord> b_keys = packing.pack(b, false);
    std::vector<Value> b_values;
    b_values.reserve(b.size());
    for (std::size_t j = 0; j < b.size(); ++j)
        b_values.push_back(narrowed<Value>(b.coefficient(j)));

    TermTable<Value> table(words, expected_size);
    std::vector<KeyWord> key(words);
    const auto add = [&](const Value& value) {
        Value& total = table.value(table.insert(key.data()));
        total = total + value;
    };
    for (std::size_t i = 0; i < a.size(); ++i) {
        checkpoint(b.size() * static_cast<std::size_t>(plan.pair_cost));
        const Value left = narrowed<Value>(a.coefficient(i));
        for (std::size_t j = 0; j < b.size(); ++j) {
            for (std::size_t w = 0; w < words; ++w)
                key[w] = a_keys[i * words + w] + b_keys[j * words + w];
            const Value product = left * b_values[j];
            if (a.basis(i) == 0 || b.basis(j) == 0) {
                key.back() += a.basis(i) + b.basis(j);
                add(product);
                continue;
            }
            const KeyWord last = key.back();
            for (const Coordinate& part : ring.field.product(a.basis(i), b.basis(j))) {
                key.back() = last + part.basis;
                add(is_one(part.value) ? product : product * narrowed<Value>(part.value));
            }
        }
    }
    return table;
}

template <class Value>
Polynomial sparse_product(const Ring& ring, const Polynomial& a, const Polynomial& b,
                          const Plan& plan) {
    const Packing packing(ring, plan.most);
    const std::size_t expected_size = std::min(a.size() * b.size(), 4 * (a.size() + b.size()));
    TermTable<Value> table = pairwise_products<Value>(ring, a, b, plan, packing, expected_size);
    Polynomial result;
    result.reserve(table.size(),
                   table.size() * std::min<std::size_t>(packing.variables().size(), 6));
    for (std::size_t entry = 0; entry < table.size(); ++entry)
        if (table.value(entry) != Value{})
            packing.add_term(result, widened(table.value(entry)), table.key(entry));
    return result;
}

template <class Value>
bool is_sparse_product(const Ring& ring, const Polynomial& a, const Polynomial& b,
                       const Polynomial& c, const Plan& plan) {
    const Packing packing(ring, plan.most);
    TermTable<Value> table = pairwise_products<Value>(ring, a, b, plan, packing, c.size());
    const std::vector<KeyWord> keys = packing.pack(c, true);
    for (std::size_t i = 0; i < c.size(); ++i) {
        c.prefetch_after(i);
        const std::size_t entry = table.find(&keys[i * packing.words()]);
        const bool fits = bit_size(c.coefficient(i)) <= bits_of<Value>;
        if (entry == table.absent || !fits ||
            table.value(entry) != narrowed<Value>(c.coefficient(i)))
            return false;
    }
    std::size_t terms = 0;
    for (std::size_t entry = 0; entry < table.size(); ++entry)
        terms += table.value(entry) != Value{};
    return terms == c.size();
}

} // namespace

double term_product_cost(double a_bits, double b_bits) {
    if (a_bits + b_bits < 245)
        return a_bits + b_bits < 115 ? 8 : 14;
    const double shorter = std::min(a_bits, b_bits) / 64 + 1;
    const double longer = std::max(a_bits, b_bits) / 64 + 1;
    return 70 + longer * (1 + std::min(shorter / 2, 3 * std::sqrt(shorter)));
}

Polynomial multiply(const Ring& ring, const Polynomial& a, const Polynomial& b) {
    if (a.size() < b.size())
        return multiply(ring, b, a);
    if (b.is_zero())
        return {};
    if (b.size() == 1 && b.basis(0) == 0)
        return scaled(shifted(a, b.monomial(0)), b.coefficient(0));
    const Plan plan(ring, a, b);
    if (plan.is_dense)
        return kronecker_product(a, b, Box(plan.most), plan.width);
    return plan.with_value_type(
        ring, [&](auto zero) { return sparse_product<decltype(zero)>(ring, a, b, plan); });
}

bool is_product(const Ring& ring, const Polynomial& a, const Polynomial& b, const Polynomial& c) {
    const Plan plan(ring, a, b);
    if (degrees(ring, c) != plan.most)
        return false;
    if (plan.is_dense)
        return difference(kronecker_product(a, b, Box(plan.most), plan.width), c).is_zero();
    return plan.with_value_type(
        ring, [&](auto zero) { return is_sparse_product<decltype(zero)>(ring, a, b, c, plan); });
}

} // namespace ginac_sqfree::poly
