// Adding products of powers by expanding them.
#include "gcd/sum.h"

#include "gcd/expansion_size.h"
#include "poly/monomials.h"
#include "poly/multiply.h"
#include "poly/sorted_terms.h"
#include "poly/termwise.h"
#include "support/call.h"
#include "support/limits.h"

#include <algorithm>

namespace ginac_sqfree::gcd {
namespace {

using poly::Polynomial;
using poly::Product;
using poly::Shared;
using poly::SortedTerms;

/// Merging passes over all variables for each addend.
constexpr std::size_t most_variables = 64;

void check_size(const poly::Ring& ring, const poly::Factors& factors) {
    if (is_too_large(ring, factors))
        limits::expansion_bytes.refuse();
}

// In all of these the scales are integers other than zero.

/// The longest factor first, then the others by their last variable. Partial products then stay in
/// few variables, and in a Vandermonde product they are Vandermonde products too.
void order_factors(poly::Factors& factors) {
    const auto rank_of = [](const poly::Factor& factor) {
        poly::Variable last = 0;
        for (const poly::Power power : factor.base->powers())
            last = std::max(last, power.variable());
        return last;
    };
    if (factors.empty())
        return;
    const auto longest =
        std::max_element(factors.begin(), factors.end(), [](const auto& a, const auto& b) {
            return a.base->size() < b.base->size();
        });
    const bool leads = longest->base->size() > 4 || !SortedTerms::is_short(*longest->base);
    if (leads)
        std::iter_swap(factors.begin(), longest);
    std::stable_sort(factors.begin() + leads, factors.end(),
                     [&](const auto& a, const auto& b) { return rank_of(a) < rank_of(b); });
}

/// The degrees of the sum, if all factors but the first are short and all coefficients fit.
std::optional<poly::Exponents> degrees_for_merging(const poly::Ring& ring,
                                                   const std::vector<Product>& addends) {
    poly::Exponents most(ring.variables);
    for (const Product& addend : addends) {
        poly::Exponents own(ring.variables);
        double bits = approx(bit_size(cln::numerator(addend.scale)) + bit_length(addends.size()));
        for (const auto& [base, exponent] : addend.factors) {
            const bool is_first = &base == &addend.factors[0].base && is_one(exponent);
            if (bit_size(exponent) > 40 || !(is_first || SortedTerms::is_short(*base)))
                return std::nullopt;
            const poly::Exponent k = cln::cl_I_to_ulong(exponent);
            bits += is_first ? approx(poly::height_bits(*base))
                             : approx(k) * log2_of(poly::one_norm(*base));
            const poly::Exponents degrees = poly::degrees(ring, *base);
            for (std::size_t x = 0; x < own.size(); ++x) {
                limits::exponent.check(approx(own[x]) + approx(k) * approx(degrees[x]));
                most[x] = std::max(most[x], own[x] += k * degrees[x]);
            }
        }
        if (bits >= SortedTerms::most_bits)
            return std::nullopt;
    }
    return most;
}

/// A high power is checked at once, and a product as it builds up.
SortedTerms sum_by_merging(const poly::Ring& ring, const poly::Packing& packing,
                           const Product* first, std::size_t count) {
    if (count > 1) {
        SortedTerms total = sum_by_merging(ring, packing, first, count / 2);
        total.add(sum_by_merging(ring, packing, first + count / 2, count - count / 2));
        return total;
    }
    auto factor = first->factors.begin();
    const bool has_start = factor != first->factors.end() && is_one(factor->exponent);
    const Polynomial one(1);
    SortedTerms product(packing, has_start ? *factor++->base : one,
                        to_int128(cln::numerator(first->scale)));
    for (; factor != first->factors.end(); ++factor) {
        const poly::Exponent k = cln::cl_I_to_ulong(factor->exponent);
        if (k > 4)
            check_size(ring, {*factor});
        if (factor->base->size() == 1 && cln::abs(factor->base->coefficient(0)) == 1)
            product.multiply_by(poly::power(ring, *factor->base, k));
        else
            for (poly::Exponent i = 0; i < k; ++i)
                product.multiply_by(*factor->base);
    }
    return product;
}

/// In one variable, runs of short factors are multiplied by merging, which has the least overhead.
poly::Factors with_runs_merged(const poly::Ring& ring, const poly::Factors& factors) {
    constexpr std::size_t run = 8;
    if (ring.variables > 1 || !ring.field.is_rational())
        return factors;
    poly::Factors result;
    auto first = factors.begin();
    for (; static_cast<std::size_t>(factors.end() - first) >= run; first += run) {
        const std::vector<Product> part{{1, {first, first + run}}};
        if (const std::optional<poly::Exponents> degrees = degrees_for_merging(ring, part))
            result.push_back(
                {poly::share(sum_by_merging(ring, {ring, *degrees}, part.data(), 1).polynomial()),
                 1});
        else
            result.insert(result.end(), first, first + run);
    }
    result.insert(result.end(), first, factors.end());
    return result;
}

Polynomial sum_by_hashing(const poly::Ring& ring, const std::vector<Product>& addends) {
    // Short factors add little each, and are checked as the product builds up.
    for (const Product& addend : addends) {
        poly::Factors large;
        for (const poly::Factor& factor : addend.factors)
            if (factor.exponent > 4 || !SortedTerms::is_short(*factor.base))
                large.push_back(factor);
        check_size(ring, large);
    }
    // Addends are gathered until they outnumber the total, so that like terms do not pile up.
    Polynomial total;
    std::vector<Shared> held;
    std::vector<poly::Addend> pending{{&total, 1}};
    std::size_t pending_terms = 0;
    for (const Product& addend : addends) {
        const bool is_ready = !addend.factors.empty() && poly::is_expanded(addend.factors);
        held.push_back(is_ready ? addend.factors[0].base
                                : poly::share(poly::multiply_out(
                                      ring, with_runs_merged(ring, addend.factors))));
        pending.push_back({held.back().get(), cln::numerator(addend.scale)});
        pending_terms += held.back()->size();
        if (&addend == &addends.back() || pending_terms > total.size() + 100'000) {
            total = poly::sum(pending);
            limits::expansion_bytes.check(approx(16 * total.size()));
            held.clear();
            pending.resize(1);
            pending_terms = 0;
        }
    }
    return total;
}

Polynomial sum_of(const poly::Ring& ring, std::vector<Product>& addends) {
    if (!ring.field.is_rational() || ring.variables > most_variables)
        return sum_by_hashing(ring, addends);
    for (Product& addend : addends)
        order_factors(addend.factors);
    if (const std::optional<poly::Exponents> degrees = degrees_for_merging(ring, addends))
        if (const poly::Packing packing(ring, *degrees); packing.words() == 1)
            return sum_by_merging(ring, packing, addends.data(), addends.size()).polynomial();
    return sum_by_hashing(ring, addends);
}

} // namespace

Product expanded_sum(const poly::Ring& ring, std::vector<Product> addends) {
    enter_stage("expanding a sum");
    Integer denominator = 1;
    for (const Product& addend : addends)
        if (!is_integer(addend.scale))
            denominator = cln::lcm(denominator, cln::denominator(addend.scale));
    for (Product& addend : addends)
        addend.scale = addend.scale * denominator;
    Polynomial total = sum_of(ring, addends);
    if (total.is_zero())
        return {0, {}};
    Product result{1 / Rational(denominator), {}};
    result.include(poly::share(std::move(total)), 1);
    return result;
}

} // namespace ginac_sqfree::gcd
