// P_1 of (x^n - 1)(y^n - 1)(x - 1)(y - 1) has about n^2 terms, but is a product of two with n. The
// factors that are free of a variable are coprime to the others, so both are decomposed apart.
#include "structure/split.h"

#include "exact/decompose_formula_a.h"
#include "lift/decompose.h"
#include "lift/gcd.h"
#include "lift/normalise.h"
#include "poly/monomials.h"
#include "poly/product.h"
#include "support/limits.h"

#include <array>
#include <map>

namespace ginac_sqfree::structure {
namespace {

using poly::Polynomial;

std::optional<lift::Pieces> decompose_whole(const poly::Ring& ring, const Polynomial& f,
                                            formula method, std::size_t most_terms) {
    return method == formula::A ? exact::decompose_formula_a(ring, f, most_terms)
                                : lift::decompose_unless_square_free(ring, f, most_terms);
}

/// Multiplies out each P_k that is within the limit on an expansion.
lift::Pieces joined(const poly::Ring& ring, const lift::Pieces& pieces) {
    std::map<zp::Multiplicity, poly::Factors> by_k;
    for (const auto& [base, k] : pieces)
        by_k[k].push_back({base, 1});
    lift::Pieces result;
    for (const auto& [k, factors] : by_k) {
        if (limits::expansion_bytes.allows(poly::expansion_bytes(ring, factors)))
            result.push_back(
                {poly::share(lift::normalised(ring, poly::multiply_out(ring, factors))), k});
        else
            for (const poly::Factor& factor : factors)
                result.push_back({factor.base, k});
    }
    return result;
}

/// The content of f in x and its cofactor, if neither is constant and both are short.
std::optional<std::array<Polynomial, 2>> split_off_content(const poly::Ring& ring,
                                                           const Polynomial& f, poly::Variable x) {
    try {
        Polynomial content = lift::content(ring, f, [&](poly::Variable y) { return y == x; });
        if (content.is_constant() || content.size() > poly::usual_factor_terms(f))
            return std::nullopt;
        poly::Quotient rest = poly::divide(ring, f, content, poly::usual_factor_terms(f)).value();
        return {{std::move(content), lift::normalised(ring, std::move(rest.numerator))}};
    } catch (const poly::Outgrown&) {
        return std::nullopt;
    } catch (const LimitError&) { // The P_k may be within the limits all the same.
        return std::nullopt;
    }
}

/// Adds the pieces of f, which has outgrown the usual size.
void add_pieces(const poly::Ring& ring, const Polynomial& f, formula method, lift::Pieces& pieces) {
    const auto add_whole = [&](const Polynomial& factor, std::size_t most_terms) {
        if (const auto own = decompose_whole(ring, factor, method, most_terms))
            pieces.insert(pieces.end(), own->begin(), own->end());
        else
            pieces.push_back({poly::share(lift::normalised(ring, factor)), 1});
    };
    const poly::Exponents degrees = poly::degrees(ring, f);
    for (poly::Variable x = 0; x < degrees.size(); ++x) {
        const auto factors = degrees[x] > 0 ? split_off_content(ring, f, x) : std::nullopt;
        if (!factors)
            continue;
        for (const Polynomial& factor : *factors) {
            try {
                add_whole(factor, poly::usual_factor_terms(factor));
            } catch (const poly::Outgrown&) {
                add_pieces(ring, factor, method, pieces);
            }
        }
        return;
    }
    add_whole(f, poly::any_size);
}

} // namespace

std::optional<lift::Pieces> decompose_compactly(const poly::Ring& ring, const Polynomial& f,
                                                formula method) {
    try {
        return decompose_whole(ring, f, method, poly::usual_factor_terms(f));
    } catch (const poly::Outgrown&) {
        lift::Pieces pieces;
        add_pieces(ring, f, method, pieces);
        return joined(ring, pieces);
    }
}

} // namespace ginac_sqfree::structure
