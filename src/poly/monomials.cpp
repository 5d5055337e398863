#include "poly/monomials.h"

#include "poly/term_sums.h"
#include "support/call.h"
#include "support/limits.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace ginac_sqfree::poly {
namespace {

/// Orders powers as lexicographic order does: by an earlier variable, then by a higher exponent.
std::uint64_t significance(Power power) {
    return std::uint64_t{0xffff - power.variable()} << 48 | power.exponent();
}

/// The greatest significance in a that is below the ceiling, or 0.
std::uint64_t next_significance(Monomial a, std::uint64_t ceiling) {
    std::uint64_t best = 0;
    for (const Power power : a)
        best = std::max(best, significance(power) < ceiling ? significance(power) : 0);
    return best;
}

constexpr std::uint64_t no_ceiling = ~std::uint64_t{0};

/// Calls visit(term, is_greater) for some terms in the order of rising monomials, among them all
/// that have the leading one. `is_greater` is false for a tie.
template <class Visit>
void for_rising_terms(const Polynomial& a, Visit visit) {
    const std::vector<Power>& powers = a.powers();
    for (std::size_t term = 0; powers.empty() && term < a.size(); ++term)
        visit(term, term == 0);
    // Only a term with the most significant power can lead.
    const std::uint64_t top =
        next_significance({powers.data(), powers.data() + powers.size()}, no_ceiling);
    Monomial best;
    for (std::size_t i = 0, term = 0; i < powers.size(); ++i) {
        if (significance(powers[i]) < top)
            continue;
        for (std::size_t step = 64; step > 0; step /= 8)
            while (term + step <= a.size() && a.powers_end(term + step - 1) <= i)
                term += step;
        std::uint64_t own = no_ceiling;
        std::uint64_t rival = no_ceiling;
        while (own == rival && own != 0) {
            rival = next_significance(best, own);
            own = next_significance(a.monomial(term), own);
        }
        if (own >= rival) {
            best = a.monomial(term);
            visit(term, own > rival);
        }
        i = a.powers_end(term) - 1;
    }
}

} // namespace

bool same_monomial(Monomial a, Monomial b) {
    bool is_same = a.size() == b.size();
    if (a.size() > 4)
        return is_same && std::is_permutation(a.begin(), a.end(), b.begin());
    // Without a branch on their order, which is as good as random.
    for (const Power own : a)
        is_same &= std::count(b.begin(), b.end(), own) != 0;
    return is_same;
}

std::uint64_t hash_of(Monomial a) {
    std::uint64_t hash = 0;
    for (const Power power : a)
        hash += power.hash();
    return hash;
}

std::size_t leading_term(const Polynomial& a) {
    std::size_t best = 0;
    for_rising_terms(a, [&](std::size_t i, bool is_greater) {
        if (is_greater || a.basis(i) < a.basis(best))
            best = i;
    });
    return best;
}

Polynomial leading_coefficient(const Polynomial& a) {
    Algebraic lead;
    for_rising_terms(a, [&](std::size_t i, bool is_greater) {
        if (is_greater)
            lead.clear();
        lead.push_back({a.basis(i), a.coefficient(i)});
    });
    return Polynomial(lead);
}

Exponents degrees(const Ring& ring, const Polynomial& a) {
    Exponents result(ring.variables);
    for (const Power power : a.powers())
        if (power.exponent() > result[power.variable()])
            result[power.variable()] = power.exponent();
    return result;
}

Exponent degree_in(const Polynomial& a, Variable x) {
    Exponent result = 0;
    for (const Power power : a.powers())
        if (power.variable() == x)
            result = std::max(result, power.exponent());
    return result;
}

double total_degree(const Polynomial& a) {
    double most = 0;
    for (std::size_t i = 0; i < a.size(); ++i) {
        double own = 0;
        for (const Power power : a.monomial(i))
            own += approx(power.exponent());
        most = std::max(most, own);
    }
    return most;
}

std::optional<Exponent> univariate_degree(const Polynomial& f) {
    const Variable x = f.powers()[0].variable();
    Exponent n = 0;
    for (const Power power : f.powers()) {
        if (power.variable() != x)
            return std::nullopt;
        n = std::max(n, power.exponent());
    }
    return n;
}

Exponents weighted_degrees(const Exponents& weights, const Polynomial& a) {
    Exponents sums(a.size());
    for_term_sums(
        a, [&](Power power) { return weights[power.variable()] * power.exponent(); },
        [&](std::size_t i, Exponent sum) { sums[i] = sum; });
    return sums;
}

Polynomial coefficient_of(const Polynomial& a, Variable x, Exponent exponent) {
    Polynomial result;
    for (std::size_t i = 0; i < a.size(); ++i) {
        if (a.monomial(i).exponent_of(x) != exponent)
            continue;
        for (const Power power : a.monomial(i))
            if (power.variable() != x)
                result.push_power(power.variable(), power.exponent());
        result.end_term(a.coefficient(i), a.basis(i));
    }
    return result;
}

bool has_parameters(const Polynomial& a, Variable x) {
    return std::any_of(a.powers().begin(), a.powers().end(),
                       [&](Power power) { return power.variable() != x; });
}

Polynomial lead_in(const Polynomial& a, Variable x) {
    return coefficient_of(a, x, degree_in(a, x));
}

Polynomial top_coefficient(const Ring& ring, Polynomial a,
                           const std::function<bool(Variable)>& chosen) {
    const Exponents most = degrees(ring, a);
    for (Variable x = 0; x < ring.variables; ++x)
        if (most[x] > 0 && chosen(x))
            a = coefficient_of(a, x, degree_in(a, x));
    return a;
}

Rows rows_of(const Polynomial& a, Variable x) {
    Rows rows;
    for (std::size_t i = 0; i < a.size(); ++i) {
        Polynomial& row = rows[a.monomial(i).exponent_of(x)];
        for (const Power power : a.monomial(i))
            row.push_power(power.variable(), power.variable() == x ? 0 : power.exponent());
        row.end_term(a.coefficient(i), a.basis(i));
    }
    return rows;
}

std::vector<Polynomial> coefficients_in(const Polynomial& a,
                                        const std::function<bool(Variable)>& chosen) {
    std::vector<Polynomial> result;
    std::map<std::vector<std::uint64_t>, std::size_t> position;
    std::vector<std::uint64_t> key;
    for (std::size_t i = 0; i < a.size(); ++i) {
        checkpoint(100);
        key.clear();
        for (const Power power : a.monomial(i))
            if (chosen(power.variable()))
                key.push_back(significance(power));
        std::sort(key.begin(), key.end());
        const auto [entry, is_new] = position.try_emplace(key, result.size());
        if (is_new)
            result.emplace_back();
        Polynomial& coefficient = result[entry->second];
        for (const Power power : a.monomial(i))
            if (!chosen(power.variable()))
                coefficient.push_power(power.variable(), power.exponent());
        coefficient.end_term(a.coefficient(i), a.basis(i));
    }
    return result;
}

Polynomial monomial_content(const Polynomial& a) {
    Polynomial content;
    for (const Power power : a.monomial(0)) {
        Exponent least = power.exponent();
        for (std::size_t i = 1; i < a.size() && least > 0; ++i)
            least = std::min(least, a.monomial(i).exponent_of(power.variable()));
        content.push_power(power.variable(), least);
    }
    content.end_term(1);
    return content;
}

Polynomial shifted(const Polynomial& a, Monomial monomial) {
    Polynomial result;
    result.reserve(a.size(), a.powers().size() + monomial.size() * a.size());
    for (std::size_t i = 0; i < a.size(); ++i) {
        const Monomial own = a.monomial(i);
        for (const Power power : own)
            if (monomial.exponent_of(power.variable()) == 0)
                result.push_power(power.variable(), power.exponent());
        for (const Power power : monomial) {
            const Exponent sum = power.exponent() + own.exponent_of(power.variable());
            limits::exponent.check(approx(sum));
            result.push_power(power.variable(), sum);
        }
        result.end_term(a.coefficient(i), a.basis(i));
    }
    return result;
}

Polynomial unshifted(const Polynomial& a, Monomial monomial) {
    Polynomial result;
    result.reserve(a.size(), a.powers().size());
    for (std::size_t i = 0; i < a.size(); ++i) {
        for (const Power power : a.monomial(i))
            result.push_power(power.variable(),
                              power.exponent() - monomial.exponent_of(power.variable()));
        result.end_term(a.coefficient(i), a.basis(i));
    }
    return result;
}

Strides::Strides(const Ring& ring, const Polynomial& a) : axes(ring.variables) {
    struct Seen {
        std::size_t count = 0;
        Exponent first = 0;
    };
    std::vector<Seen> seen(ring.variables);
    for (const Power power : a.powers()) {
        Axis& axis = axes[power.variable()];
        const Exponent exponent = power.exponent();
        if (seen[power.variable()].count++ == 0)
            axis.low = axis.high = seen[power.variable()].first = exponent;
        if (axis.stride != 1) {
            const Exponent first = seen[power.variable()].first;
            axis.stride =
                std::gcd(axis.stride, std::max(first, exponent) - std::min(first, exponent));
        }
        if (exponent < axis.low)
            axis.low = exponent;
        if (exponent > axis.high)
            axis.high = exponent;
    }
    for (std::size_t x = 0; x < axes.size(); ++x)
        if (seen[x].count < a.size()) {
            axes[x].stride = std::gcd(axes[x].stride, axes[x].low);
            axes[x].low = 0;
        }
}

bool Strides::is_trivial() const {
    return std::all_of(axes.begin(), axes.end(),
                       [](const Axis& axis) { return axis.low == 0 && axis.stride <= 1; });
}

Polynomial Strides::deflate(const Polynomial& a) const {
    Polynomial result;
    result.reserve(a.size(), a.powers().size());
    for (std::size_t i = 0; i < a.size(); ++i) {
        for (const Power power : a.monomial(i)) {
            const Axis& axis = axes[power.variable()];
            const Exponent excess = power.exponent() - axis.low;
            result.push_power(power.variable(), axis.stride > 1 ? excess / axis.stride : excess);
        }
        result.end_term(a.coefficient(i), a.basis(i));
    }
    return result;
}

Polynomial Strides::inflate(Polynomial a) const {
    for (Power& power : a.powers())
        power = {power.variable(), power.exponent() * axes[power.variable()].stride};
    return a;
}

bool has_variable_below(const Polynomial& a, std::size_t count) {
    return std::any_of(a.powers().begin(), a.powers().end(),
                       [&](Power power) { return power.variable() < count; });
}

} // namespace ginac_sqfree::poly
