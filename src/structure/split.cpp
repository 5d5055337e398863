// P_1 of (x^n - 1)(y^n - 1)(x - 1)(y - 1) has about n^2 terms, but is a product of two with n. The
// factors that are free of a variable are coprime to the others, so both are decomposed apart.
#include "structure/split.h"

#include "lift/decompose.h"
#include "lift/gcd.h"
#include "lift/normalise.h"
#include "poly/monomials.h"
#include "support/limits.h"

#include <algorithm>
#include <array>

namespace ginac_sqfree::structure {
namespace {

using poly::Polynomial;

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

std::optional<lift::Pieces> decompose_apart(const poly::Ring& ring, const Polynomial& f) {
    const poly::Exponents degrees = poly::degrees(ring, f);
    for (poly::Variable x = 0; x < degrees.size(); ++x) {
        auto factors = degrees[x] > 0 ? split_off_content(ring, f, x) : std::nullopt;
        if (!factors)
            continue;
        lift::Pieces pieces;
        for (Polynomial& factor : *factors) {
            if (const std::optional<lift::Pieces> own = decompose_compactly(ring, factor))
                pieces.insert(pieces.end(), own->begin(), own->end());
            else
                pieces.push_back({poly::share(std::move(factor)), 1});
        }
        std::stable_sort(pieces.begin(), pieces.end(),
                         [](const lift::Piece& a, const lift::Piece& b) { return a.k < b.k; });
        return pieces;
    }
    return lift::decompose_unless_square_free(ring, f, poly::any_size);
}

} // namespace

std::optional<lift::Pieces> decompose_compactly(const poly::Ring& ring, const Polynomial& f) {
    try {
        return lift::decompose_unless_square_free(ring, f, poly::usual_factor_terms(f));
    } catch (const poly::Outgrown&) {
        return decompose_apart(ring, f);
    }
}

} // namespace ginac_sqfree::structure
