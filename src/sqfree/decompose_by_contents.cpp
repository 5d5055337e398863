// P_1 of (x^n - 1)(y^n - 1)(x - 1)(y - 1) has about n^2 terms, but is a product of two with n. The
// content in a variable is coprime to its cofactor, so the two are decomposed apart.
#include "sqfree/decompose_product.h"

#include "gcd/expansion_size.h"
#include "gcd/gcd.h"
#include "gcd/sum.h"
#include "modular/normalise.h"
#include "poly/box.h"
#include "poly/divide.h"
#include "poly/monomials.h"
#include "poly/termwise.h"
#include "sqfree/algorithm.h"
#include "support/limits.h"

#include <algorithm>
#include <array>
#include <map>
#include <unordered_map>
#include <utility>

namespace ginac_sqfree::sqfree {
namespace {

using poly::Polynomial;

constexpr double long_product = 10'000;

/// A content and its cofactor, normalised and not constant.
struct Split {
    std::array<Polynomial, 2> factors;
};

/// The exponents of x, each with its number of terms, from the fewest up.
std::vector<std::pair<std::size_t, poly::Exponent>> coefficient_sizes(const Polynomial& f,
                                                                      poly::Variable x) {
    std::unordered_map<poly::Exponent, std::size_t> counts;
    std::size_t without = f.size();
    for (const poly::Power power : f.powers())
        if (power.variable() == x) {
            ++counts[power.exponent()];
            --without;
        }
    std::vector<std::pair<std::size_t, poly::Exponent>> sizes{{without, 0}};
    for (const auto& [exponent, count] : counts)
        sizes.emplace_back(count, exponent);
    std::sort(sizes.begin(), sizes.end());
    return sizes;
}

/// The gcd of the two shortest coefficients is mostly the content, which one division then proves.
std::optional<Split> split_off_content(const poly::Ring& ring, const Polynomial& f,
                                       poly::Variable x) {
    const auto sizes = coefficient_sizes(f, x);
    if (sizes.size() < 2 || sizes[0].first < 2)
        return std::nullopt;
    Polynomial content = poly::coefficient_of(f, x, sizes[0].second);
    double tried_degree = 0;
    for (std::size_t i = 1; i < sizes.size(); ++i) {
        content =
            gcd::gcd(ring, poly::unshifted(content, poly::monomial_content(content).monomial(0)),
                     poly::coefficient_of(f, x, sizes[i].second));
        if (content.is_constant() || content.size() > poly::usual_factor_terms(f))
            break;
        if (const double degree = poly::total_degree(content);
            std::exchange(tried_degree, degree) == degree)
            continue;
        if (std::optional<poly::Quotient> rest =
                poly::divide(ring, f, content, [&](std::size_t terms) {
                    return terms <= poly::usual_factor_terms(f);
                }))
            return Split{
                {std::move(content), modular::normalised(ring, std::move(rest->numerator))}};
    }
    return std::nullopt;
}

std::optional<Split> split_off_content(const poly::Ring& ring, const Polynomial& f) {
    for (poly::Variable x = 0; x < ring.variables && !poly::univariate_degree(f); ++x) {
        try {
            if (std::optional<Split> split = split_off_content(ring, f, x))
                return split;
        } catch (const LimitError&) { // The P_k may be within the limits all the same.
        }
    }
    return std::nullopt;
}

/// Whether the lowest and the highest power of x are in equally many terms, as they are if f is a
/// polynomial in x times one without it.
bool seems_separable(const Polynomial& f, poly::Variable x, poly::Exponent degree) {
    std::size_t highest = 0;
    std::size_t lowest = f.size();
    for (const poly::Power power : f.powers()) {
        highest += power == poly::Power(x, degree);
        lowest -= power.variable() == x;
    }
    return highest == lowest && highest > 3 && f.size() % highest == 0;
}

class ContentSplitter {
public:
    ContentSplitter(const poly::Ring& ring, formula method, Purpose purpose)
        : ring_(ring), method_(method), purpose_(purpose) {}

    /// Contents are sought at once, or else when the P_k turn out long.
    std::optional<Pieces> run(const Polynomial& f, bool splits_at_once) {
        Outcome outcome{std::nullopt, splits_at_once ? split_off_content(ring_, f) : std::nullopt};
        if (!outcome.split)
            outcome = whole_unless_long(f, !splits_at_once);
        if (!outcome.split)
            return std::move(outcome.pieces);
        if (const poly::Shared repeated = add_pieces(*outcome.split))
            return Pieces{{repeated, 2}};
        if (pieces_.rbegin()->first == 1)
            return std::nullopt;
        return joined(std::max(long_product, approx(f.size())));
    }

private:
    /// The pieces as `decompose` gives them, unless there is a split.
    struct Outcome {
        std::optional<Pieces> pieces;
        std::optional<Split> split;
    };

    /// Once the P_k turn out long, a split or, for a test, one repeated factor spares them.
    Outcome whole_unless_long(const Polynomial& f, bool seeks_split) const {
        bool seeks_repeat = purpose_ == Purpose::test;
        std::optional<Split> split;
        poly::Shared repeated;
        std::optional<Pieces> pieces = decompose(ring_, f, method_, [&] {
            if (std::exchange(seeks_split, false))
                split = split_off_content(ring_, f);
            if (!split && std::exchange(seeks_repeat, false))
                repeated = repeated_factor(f);
            return split || repeated;
        });
        if (repeated)
            pieces = Pieces{{repeated, 2}};
        return {std::move(pieces), std::move(split)};
    }

    /// A factor of f and df/dx that has x is repeated. Null if the first variable shows none.
    poly::Shared repeated_factor(const Polynomial& f) const {
        const poly::Variable x = f.powers()[0].variable();
        poly::Shared common = poly::share(gcd::gcd(ring_, f, poly::derivative(f, x)));
        return poly::degree_in(*common, x) > 0 ? common : nullptr;
    }

    /// For a test, it stops at the first repeated factor and returns that. Otherwise null.
    poly::Shared add_pieces(const Split& split) {
        for (const Polynomial& factor : split.factors) {
            if (const std::optional<Split> further = split_off_content(ring_, factor)) {
                if (poly::Shared repeated = add_pieces(*further))
                    return repeated;
                continue;
            }
            const poly::Strides strides(ring_, factor);
            const bool is_plain = strides.is_trivial();
            const std::optional<Pieces> own =
                whole_unless_long(is_plain ? factor : strides.deflate(factor), false).pieces;
            if (!own)
                pieces_[1].push_back({poly::share(factor), 1});
            for (const auto& [base, k] : own.value_or(Pieces())) {
                pieces_[k].push_back({is_plain ? base : poly::share(strides.inflate(*base)), 1});
                if (k > 1 && purpose_ == Purpose::test)
                    return pieces_[k].back().base;
            }
        }
        return nullptr;
    }

    /// The product, unless it is too long for the purpose.
    poly::Shared product_of(const poly::Factors& factors, double most_terms) const try {
        const bool is_list = purpose_ == Purpose::list;
        if (is_list ? gcd::is_too_large(ring_, factors)
                    : gcd::has_more_terms_than(ring_, factors, most_terms))
            return nullptr;
        poly::Shared product = gcd::expanded_sum(ring_, {{1, factors}}).factors[0].base;
        return is_list || approx(product->size()) <= most_terms ? product : nullptr;
    } catch (const LimitError&) {
        return nullptr;
    }

    Pieces joined(double most_terms) const {
        Pieces result;
        for (const auto& [k, factors] : pieces_) {
            if (const poly::Shared product =
                    factors.size() > 1 ? product_of(factors, most_terms) : nullptr)
                result.push_back({modular::normalised(ring_, product), k});
            else
                for (const poly::Factor& factor : factors)
                    result.push_back({factor.base, k});
        }
        return result;
    }

    const poly::Ring& ring_;
    formula method_;
    Purpose purpose_;
    std::map<zp::Multiplicity, poly::Factors> pieces_;
};

} // namespace

std::optional<Pieces> decompose_by_contents(const poly::Ring& ring, const Polynomial& f,
                                            const poly::Exponents& degrees, formula method,
                                            Purpose purpose) {
    if (poly::Box::volume_of(degrees) <= std::max(long_product, approx(f.size())))
        return decompose(ring, f, method);
    // Where the degrees are high for the number of terms, contents cost less than one image.
    double degree = 0;
    for (const poly::Exponent each : degrees)
        degree += approx(each);
    return ContentSplitter(ring, method, purpose)
        .run(f, method == formula::A || approx(f.size()) < 2 * degree ||
                    seems_separable(f, 0, degrees[0]));
}

} // namespace ginac_sqfree::sqfree
