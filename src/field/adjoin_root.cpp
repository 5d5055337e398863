// For a prime q, x^q - a is irreducible unless a is a q-th power (Abel). One non-residue proves
// that it is not. Otherwise the root's coordinates are an integer relation between numerical
// values, which lattice reduction guesses and powering proves.
#include "field/adjoin_root.h"

#include "field/principal_value.h"
#include "integer/lattice.h"
#include "support/call.h"
#include "support/limits.h"

#include <cln/float.h>
#include <cln/real.h>

#include <algorithm>
#include <numeric>
#include <optional>
#include <set>
#include <utility>

namespace ginac_sqfree {
namespace {

bool is_small_prime(std::uint64_t n) {
    for (std::uint64_t divisor = 2; divisor * divisor <= n; ++divisor)
        if (n % divisor == 0)
            return false;
    return true;
}

/// The field modulo a small prime. The word primes do not serve here: they are 1 modulo a high
/// power of two, so that -1 and 2 are squares modulo all of them.
class SmallEmbedding {
public:
    SmallEmbedding(const NumberField& field, std::uint64_t p) : field_(field), p_(p) {}

    /// Gives each generator a simple root of its relation, which makes the embedding a place.
    bool is_found() {
        for (const FieldGenerator& generator : field_.generators())
            if (generator.index % p_ == 0 ||
                !(generator.is_general() ? add_general_root(generator) : add_root(generator)))
                return false;
        return true;
    }

    std::uint64_t power(std::uint64_t base, std::uint64_t exponent) const {
        std::uint64_t result = 1;
        for (; exponent > 0; exponent /= 2, base = base * base % p_)
            result = exponent % 2 == 0 ? result : result * base % p_;
        return result;
    }

    std::uint64_t image(const Algebraic& a) const {
        std::uint64_t sum = 0;
        for (const auto& [basis, value] : a) {
            std::uint64_t term = cln::cl_I_to_ulong(cln::mod(value, Integer(p_)));
            for (std::size_t i = 0; i < roots_.size(); ++i) {
                const FieldGenerator& generator = field_.generators()[i];
                term = term * power(roots_[i], basis / generator.stride % generator.degree) % p_;
            }
            sum = (sum + term) % p_;
        }
        return sum;
    }

private:
    bool add_general_root(const FieldGenerator& generator) {
        std::vector<Algebraic> rows(generator.degree);
        for (const auto& [basis, value] : generator.relation)
            rows[basis / generator.stride].push_back({basis % generator.stride, -value});
        std::vector<std::uint64_t> minimal(generator.degree);
        std::transform(rows.begin(), rows.end(), minimal.begin(),
                       [&](const Algebraic& row) { return image(row); });
        for (std::uint64_t guess = 0; guess < p_; ++guess) {
            checkpoint(10 * minimal.size());
            std::uint64_t value = 1;
            std::uint64_t slope = 0;
            for (auto each = minimal.rbegin(); each != minimal.rend(); ++each) {
                slope = (slope * guess + value) % p_;
                value = (value * guess + *each) % p_;
            }
            if (value == 0 && slope != 0) {
                roots_.push_back(guess);
                return true;
            }
        }
        return false;
    }

    bool add_root(const FieldGenerator& generator) {
        const bool of_unity = generator.radicand == -1;
        const std::uint64_t radicand = of_unity ? 1 : image(generator.relation);
        if (power(radicand, (p_ - 1) / std::gcd<std::uint64_t>(p_ - 1, generator.degree)) != 1)
            return false;
        std::uint64_t& root = roots_.emplace_back();
        for (std::uint64_t guess = 1; guess < p_; ++guess) {
            checkpoint(20);
            root = of_unity ? power(guess, (p_ - 1) / (2 * std::uint64_t{generator.index})) : guess;
            if (power(root, generator.degree) == (of_unity ? image(generator.relation) : radicand))
                return true;
        }
        return false;
    }

    const NumberField& field_;
    std::uint64_t p_;
    std::vector<std::uint64_t> roots_;
};

/// Tries so many small primes that have an embedding of the field, for a prime q. By Chebotarev's
/// theorem, about 1 in q of them fails to show a number that is not a q-th power.
bool is_shown_no_power(const NumberField& field, const Algebraic& a, std::uint32_t q, int primes) {
    std::uint64_t step = std::lcm(2U, q);
    for (const FieldGenerator& generator : field.generators())
        if (generator.radicand == -1)
            step = std::lcm(step, 2 * std::uint64_t{generator.index});
    for (std::uint64_t p = step + 1; primes > 0; p += step) {
        limits::test_prime.check(approx(p));
        checkpoint(200);
        SmallEmbedding embedding(field, p);
        if (!is_small_prime(p) || !embedding.is_found())
            continue;
        const std::uint64_t character = embedding.power(embedding.image(a), (p - 1) / q);
        if (character > 1)
            return true;
        primes -= character == 1 ? 1 : 0;
    }
    return false;
}

using Span = std::vector<BasisIndex>;

/// A lattice for so many basis elements is reduced in about a millisecond.
constexpr std::size_t small_span = 8;

/// The basis elements that use only the generators which a uses.
Span span_of_generators(const NumberField& field, const Algebraic& a) {
    Span span{0};
    for (const FieldGenerator& generator : field.generators()) {
        const bool is_used = std::any_of(a.begin(), a.end(), [&](const Coordinate& term) {
            return term.basis / generator.stride % generator.degree != 0;
        });
        const std::size_t below = span.size();
        for (std::size_t i = below; is_used && i < below * generator.degree; ++i)
            span.push_back(span[i - below] + generator.stride);
    }
    return span;
}

/// The values of the span and then one more, known to so many bits after the point.
std::optional<FieldElement> guess_element(const Span& span, const std::vector<cln::cl_N>& values,
                                          long bits) {
    std::vector<std::vector<Integer>> rows;
    for (const cln::cl_N& value : values) {
        std::vector<Integer>& row = rows.emplace_back(values.size());
        row[rows.size() - 1] = 1;
        for (const cln::cl_R& part : {cln::realpart(value), cln::imagpart(value)})
            row.push_back(cln::round1(part * cln::ash(1, bits)));
    }
    const std::vector<Integer> relation = short_vector(std::move(rows));
    Algebraic terms;
    for (std::size_t i = 0; i < span.size(); ++i)
        terms.push_back({span[i], relation[i]});
    if (cln::zerop(relation[span.size()]))
        return std::nullopt;
    return FieldElement{-1 / Rational(relation[span.size()]), collected(std::move(terms))};
}

bool is_root(const NumberField& field, const FieldElement& b, std::uint32_t q, const Algebraic& a) {
    Algebraic difference = b.value;
    for (std::uint32_t i = 1; i < q; ++i)
        difference = field.multiply(difference, b.value);
    const Integer factor = cln::numerator(cln::expt_pos(1 / b.scale, q));
    for (const auto& [basis, value] : a)
        difference.push_back({basis, -value * factor});
    return collected(std::move(difference)).empty();
}

/// The principal q-th root of a, if it lies in the span and the precision shows it.
std::optional<FieldElement> find_root(const NumberField& field, const Algebraic& a, std::uint32_t q,
                                      const Span& span, long bits_per_coordinate) {
    const long bits = 32 + bits_per_coordinate * static_cast<long>(span.size() + 1);
    const long precision =
        bits + static_cast<long>(bit_size((1 + sum_of_sizes(a)) * field.growth()));
    std::vector<cln::cl_N> values;
    for (const BasisIndex basis : span)
        values.push_back(principal_value(field, {{basis, 1}}, 1, precision).mid());
    const cln::cl_N principal = values.emplace_back(principal_value(field, a, q, precision).mid());
    const bool has_unity =
        q == 2 ||
        std::any_of(field.generators().begin(), field.generators().end(),
                    [&](const FieldGenerator& z) { return z.radicand == -1 && z.index % q == 0; });
    const cln::cl_N unity = cln::square(principal_value(field, {{0, -1}}, q, precision + 16).mid());
    for (std::uint32_t j = 0; j < (has_unity ? 1 : q); ++j, values.back() = values.back() * unity) {
        std::optional<FieldElement> root = guess_element(span, values, bits);
        if (!root || !is_root(field, *root, q, a))
            continue;
        // Two q-th roots differ by at least 4/q of their size.
        const cln::cl_N ratio =
            root->scale * principal_value(field, root->value, 1, 32).mid() / principal;
        if (cln::abs(ratio - 1) * Integer(q) < 2)
            return root;
        if (!has_unity)
            throw MissingRootOfUnity{q};
    }
    return std::nullopt;
}

/// By Kummer's theory, a root is mostly a product of generators times a rational number, or times
/// an element of the field that the radicands lie in. Cosets take far smaller lattices than the
/// whole.
std::optional<FieldElement> find_root_in_cosets(const NumberField& field, const Algebraic& a,
                                                std::uint32_t q, long bits_per_coordinate) {
    Algebraic radicands = a;
    for (const FieldGenerator& generator : field.generators())
        radicands.insert(radicands.end(), generator.relation.begin(), generator.relation.end());
    std::size_t height = 0;
    for (const Coordinate& term : radicands)
        height = std::max(height, bit_size(term.value));
    for (const Span& below : std::set{Span{0}, span_of_generators(field, radicands)}) {
        std::vector<bool> is_covered(field.degree(), below.size() > small_span);
        for (BasisIndex first = 0; first < field.degree(); ++first) {
            if (is_covered[first])
                continue;
            Span coset = below;
            for (BasisIndex& basis : coset)
                is_covered[basis += first] = true;
            if (std::optional<FieldElement> root = find_root(
                    field, a, q, coset, bits_per_coordinate + 2 * static_cast<long>(height)))
                return root;
        }
    }
    return std::nullopt;
}

/// Nothing if a is not a q-th power. Both searches widen until one succeeds.
std::optional<FieldElement> root_in_field(const NumberField& field, const Algebraic& a,
                                          std::uint32_t q) {
    if (Integer root; a.size() == 1 && a[0].basis == 0 && cln::plusp(a[0].value) &&
                      cln::rootp(a[0].value, q, &root))
        return FieldElement{1, {{0, root}}};
    for (int round = 1; !is_shown_no_power(field, a, q, 16 * round); ++round) {
        const Span own = span_of_generators(field, a);
        if (limits::denesting_degree.allows(approx(own.size())))
            if (std::optional<FieldElement> root = find_root(field, a, q, own, 4L << round))
                return root;
        if (std::optional<FieldElement> root = find_root_in_cosets(field, a, q, 4L << round))
            return root;
        limits::denesting_degree.check(approx(own.size()));
        if (own.size() == field.degree() ||
            (round < 4 && !limits::denesting_degree.allows(approx(field.degree()))))
            continue;
        limits::denesting_degree.check(approx(field.degree()));
        const Span span =
            span_of_generators(field, {{static_cast<BasisIndex>(field.degree() - 1), 1}});
        if (std::optional<FieldElement> root = find_root(field, a, q, span, 4L << round))
            return root;
    }
    return std::nullopt;
}

} // namespace

AdjoinedRoot adjoin_root(NumberField& field, FieldElement a, std::uint32_t n) {
    AdjoinedRoot root{std::move(a), {}};
    for (std::uint32_t q = 2, index = 1; index < n; ++q)
        while (n / index % q == 0) {
            index *= q;
            const Integer factor = cln::denominator(root.value.scale);
            const Integer cleared = cln::numerator(root.value.scale * checked_power(factor, q));
            Algebraic radicand = field.multiply(root.value.value, {{0, cleared}});
            if (const std::optional<FieldElement> found = root_in_field(field, radicand, q)) {
                root.value = {found->scale / factor, found->value};
                continue;
            }
            limits::field_degree.check(approx(field.degree()) * q);
            root.value = {1 / Rational(factor), {{static_cast<BasisIndex>(field.degree()), 1}}};
            root.new_generators.push_back({factor, index});
            const bool is_plain =
                radicand.size() == 1 && radicand[0].basis == 0 && cln::plusp(radicand[0].value);
            const Integer plain = is_plain ? radicand[0].value : 0;
            field.extend({plain, q, q, std::move(radicand)});
        }
    return root;
}

} // namespace ginac_sqfree
