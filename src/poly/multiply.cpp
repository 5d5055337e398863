#include "poly/multiply.h"

#include "poly/monomials.h"
#include "poly/multiply_kronecker.h"
#include "poly/multiply_words.h"
#include "poly/termwise.h"
#include "poly/unfolded.h"
#include "support/call.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace ginac_sqfree::poly {
namespace {

/// From here on it pays to look whether a dense product is one in powers of the variables.
constexpr double least_cost_to_deflate = 1e5;
/// CLN allocates a product and a sum, and frees two integers.
constexpr double work_per_integer = 70;
/// Finding a monomial in the hash table.
constexpr double work_per_probe = 6;
/// Over a number field, each coefficient of a dense product is spread and summed again.
constexpr double work_per_gathered_term = 2 * work_per_integer;
/// From operands of about 10,000 words on, GMP's transforms take so many products for each word.
constexpr double most_products_per_word = 300;

/// On CLN's integers, over any field. The coefficients have about `bits` bits.
Polynomial pairwise_product(const Ring& ring, const Polynomial& a, const Polynomial& b,
                            const Packing& packing, std::size_t expected_size, std::size_t bits) {
    const std::size_t words = packing.words();
    const std::vector<KeyWord> a_keys = packing.pack(a, false);
    const std::vector<KeyWord> b_keys = packing.pack(b, false);
    TermTable table(packing, expected_size, a.size() * b.size(), bits);
    std::vector<KeyWord> key(words);
    const auto add = [&](const Integer& value) {
        Integer& total = table.value(table.insert(key.data()));
        total = total + value;
    };
    for (std::size_t i = 0; i < a.size(); ++i) {
        checkpoint(b.size() * (70 + bits / 8));
        for (std::size_t j = 0; j < b.size(); ++j) {
            for (std::size_t w = 0; w < words; ++w)
                key[w] = a_keys[i * words + w] + b_keys[j * words + w];
            const Integer product = a.coefficient(i) * b.coefficient(j);
            if (a.basis(i) == 0 || b.basis(j) == 0) {
                key.back() += a.basis(i) + b.basis(j);
                add(product);
                continue;
            }
            const KeyWord last = key.back();
            for (const Coordinate& part : ring.field.product(a.basis(i), b.basis(j))) {
                key.back() = last + part.basis;
                add(is_one(part.value) ? product : product * part.value);
            }
        }
    }
    Polynomial result;
    result.reserve(table.size(),
                   table.size() * std::min<std::size_t>(packing.variables().size(), 6));
    for (std::size_t entry = 0; entry < table.size(); ++entry)
        if (!is_zero(table.value(entry)))
            packing.add_term(result, table.value(entry), table.key(entry));
    return result;
}

/// The coordinates of a on each basis element, as polynomials over Z.
std::map<BasisIndex, Polynomial> components_of(const Polynomial& a) {
    std::map<BasisIndex, Polynomial> components;
    for (std::size_t i = 0; i < a.size(); ++i)
        components[a.basis(i)].add_term(a.coefficient(i), 0, a.monomial(i));
    return components;
}

double count_components(const Ring& ring, const Polynomial& a) {
    if (ring.field.is_rational())
        return 1;
    std::vector<bool> occurs(ring.field.degree());
    for (std::size_t i = 0; i < a.size(); ++i)
        occurs[a.basis(i)] = true;
    return approx(std::count(occurs.begin(), occurs.end(), true));
}

/// Over a number field, one dense product for each pair of components.
Polynomial product_by_components(const Ring& ring, const Polynomial& a, const Polynomial& b,
                                 const Box& box, std::size_t width) {
    const std::map<BasisIndex, Polynomial> b_components = components_of(b);
    Polynomial total;
    for (const auto& [a_basis, a_component] : components_of(a)) {
        Polynomial terms;
        for (const auto& [b_basis, b_component] : b_components) {
            const Polynomial product = kronecker_product(a_component, b_component, box, width);
            for (const auto& [basis, value] : ring.field.product(a_basis, b_basis))
                for (std::size_t i = 0; i < product.size(); ++i)
                    terms.add_term(is_one(value) ? product.coefficient(i)
                                                 : product.coefficient(i) * value,
                                   basis, product.monomial(i));
        }
        total = sum({{&total, 1}, {&terms, 1}});
    }
    return total;
}

/// The sizes of a product, and the cheaper method. a has at least as many terms as b.
struct ProductPlan {
    ProductPlan(const Ring& ring, const Polynomial& a, const Polynomial& b)
        : most(degrees(ring, a)), b_bits(height_bits(b)) {
        const Exponents more = degrees(ring, b);
        for (std::size_t x = 0; x < most.size(); ++x)
            limits::exponent.check(approx(most[x] += more[x]));
        const std::size_t a_bits = height_bits(a);
        width = a_bits + b_bits + bit_length(b.size()) + 1;
        const double sparse_cost = approx(a.size()) * approx(b.size()) *
                                   term_product_cost(ring, approx(a_bits), approx(b_bits));
        const double volume = Box::volume_of(most);
        const double gathering = ring.field.is_rational() ? 0 : work_per_gathered_term * volume;
        const double dense_cost = count_components(ring, a) * count_components(ring, b) *
                                  (kronecker_cost(volume, approx(width)) + gathering);
        is_dense = dense_cost < sparse_cost;
        cost = is_dense ? dense_cost : sparse_cost;
        const double words = volume * approx(width) / 64;
        operations = is_dense ? words * std::log2(words + 2) : approx(a.size()) * approx(b.size());
    }

    Exponents most;
    std::size_t b_bits;
    std::size_t width;
    bool is_dense;
    double cost;
    double operations;
};

} // namespace

double product_cost(const Ring& ring, const Polynomial& a, const Polynomial& b) {
    return a.size() < b.size() ? ProductPlan(ring, b, a).cost : ProductPlan(ring, a, b).cost;
}

double product_operations(const Ring& ring, const Polynomial& a, const Polynomial& b) {
    return a.size() < b.size() ? ProductPlan(ring, b, a).operations
                               : ProductPlan(ring, a, b).operations;
}

// GMP goes from the schoolbook to Toom's methods and then to transforms.
double integer_product_cost(double a_bits, double b_bits) {
    const double shorter = std::min(a_bits, b_bits) / 64 + 1;
    const double longer = std::max(a_bits, b_bits) / 64 + 1;
    return work_per_integer +
           longer * (1 + std::min({shorter / 2, 3 * std::sqrt(shorter), most_products_per_word}));
}

double term_product_cost(const Ring& ring, double a_bits, double b_bits) {
    if (ring.field.is_rational() && WordTable::suits(a_bits + b_bits, b_bits))
        return work_per_probe + std::ceil((a_bits + b_bits) / 64) * std::ceil(b_bits / 64);
    return integer_product_cost(a_bits, b_bits);
}

double division_pair_work(double quotient_bits, double divisor_bits, bool is_dense) {
    constexpr double word_bits = 54; // Sums of products of two such fit a double word.
    if (is_dense && std::max(quotient_bits, divisor_bits) < word_bits)
        return 2;
    const double words = std::ceil((quotient_bits + divisor_bits + 16) / 64);
    return 2 * work_per_probe + (words <= WordTable::most_words
                                     ? 2 * words * std::ceil(divisor_bits / 64)
                                     : integer_product_cost(quotient_bits, divisor_bits));
}

Polynomial multiply(const Ring& ring, const Polynomial& a, const Polynomial& b) {
    if (a.size() < b.size())
        return multiply(ring, b, a);
    if (b.is_zero())
        return {};
    if (b.size() == 1 && b.basis(0) == 0)
        return scaled(shifted(a, b.monomial(0)), b.coefficient(0));
    // A general relation has many terms, so it is applied once, to the whole product.
    if (!ring.field.has_split_primes() && b.size() > 1) {
        const Unfolded below(ring);
        return below.fold(multiply(below.ring, below.unfold(a), below.unfold(b)));
    }
    const auto [most, b_bits, width, is_dense, cost, operations] = ProductPlan(ring, a, b);
    if (is_dense && cost > least_cost_to_deflate) {
        Strides strides(ring, a);
        const Strides other(ring, b);
        for (std::size_t x = 0; x < most.size(); ++x) {
            Strides::Axis& axis = strides.axes[x];
            axis = {0, std::gcd(std::gcd(axis.low, axis.stride),
                                std::gcd(other.axes[x].low, other.axes[x].stride))};
        }
        if (!strides.is_trivial()) {
            const Polynomial left = strides.deflate(a);
            return strides.inflate(&a == &b ? multiply(ring, left, left)
                                            : multiply(ring, left, strides.deflate(b)));
        }
    }
    limits::expansion_work.check(operations);
    if (is_dense)
        return ring.field.is_rational() ? kronecker_product(a, b, Box(most), width)
                                        : product_by_components(ring, a, b, Box(most), width);

    const Packing packing(ring, most);
    const std::size_t expected_size = std::min(a.size() * b.size(), 4 * (a.size() + b.size()));
    if (!ring.field.is_rational() || !WordTable::suits(approx(width), approx(b_bits)))
        return pairwise_product(ring, a, b, packing, expected_size, width);
    WordProduct product(packing, a);
    product.multiply_by(b, expected_size);
    return product.polynomial();
}

// In several variables a product of short factors has far more terms than they have together.
Polynomial multiply(const Ring& ring, const Polynomial& a, const Polynomial& b,
                    const std::vector<Shared>& factors_of_b) {
    double terms_left = 0;
    double terms_if_none_meet = 1;
    for (const Shared& factor : factors_of_b) {
        terms_left += approx(factor->size());
        terms_if_none_meet = std::min(terms_if_none_meet * approx(factor->size()), 1e30);
    }
    if (!ring.field.is_rational() || approx(b.size()) < 4 * terms_left ||
        2 * approx(b.size()) > terms_if_none_meet)
        return multiply(ring, a, b);
    std::size_t factor_bits = 0;
    for (const Shared& factor : factors_of_b)
        factor_bits = std::max(factor_bits, height_bits(*factor));
    const ProductPlan plan(ring, a, b);
    if (!WordTable::suits(approx(plan.width), approx(factor_bits)))
        return multiply(ring, a, b);
    const double per_term = term_product_cost(ring, approx(plan.width), approx(factor_bits));
    const Packing packing(ring, plan.most);
    WordProduct product(packing, a);
    for (const Shared& factor : factors_of_b) {
        const double least_cost = approx(product.size()) * terms_left * per_term;
        if (least_cost > plan.cost || !limits::expansion_work.allows(least_cost / per_term))
            return multiply(ring, a, b);
        product.multiply_by(*factor, product.size() + product.size() / 4);
        terms_left -= approx(factor->size());
    }
    return product.polynomial();
}

} // namespace ginac_sqfree::poly
