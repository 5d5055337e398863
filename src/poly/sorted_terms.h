// Polynomials over Z as sorted arrays of machine words. Adding, and multiplying or dividing by a
// short factor, is then merging. A chain of such steps converts once at each end.
#pragma once

#include "poly/divide.h"
#include "poly/packing.h"

namespace ginac_sqfree::poly {

class SortedTerms {
public:
    /// Every coefficient, and every sum on the way to one, stays below 2^this in size.
    static constexpr std::size_t most_bits = 126;

    /// Whether b may be a factor or a divisor: it has few terms, with word coefficients.
    static bool is_short(const Polynomial& b);

    /// weight * a. The packing has one word, and holds every product that is formed.
    SortedTerms(const Packing& packing, const Polynomial& a, Int128 weight = 1);

    std::size_t size() const { return terms_.size(); }

    // For these two the caller bounds the coefficients.
    void add(const SortedTerms& other);
    void multiply_by(const Polynomial& b);

    /// Divides the images under the packing, which is a Kronecker substitution. Fails if that
    /// leaves a remainder, if a coefficient grows too large, or if the watch says so.
    bool divide_by(const Polynomial& b, const Watch& watch);

    Polynomial polynomial() const;

private:
    struct [[gnu::packed]] Term {
        Term() {} // Left unset, so that room for a result costs nothing.
        Term(KeyWord monomial, Int128 coefficient) : key(monomial), value(coefficient) {}
        KeyWord key;
        Int128 value;
    };
    using Terms = std::vector<Term>;
    /// factor * monomial * terms
    struct Multiple {
        const Terms& terms;
        KeyWord monomial = 0;
        std::int64_t factor = 1;
    };

    static Terms merged(Multiple a, Multiple b);
    Terms times(const Term* first, std::size_t count) const;

    const Packing& packing_;
    Terms terms_; ///< Ascending.
};

} // namespace ginac_sqfree::poly
