// Exact division on a hash table, for any field and any size of coefficients.
#include "poly/divide.h"

#include "integer/divide_barrett.h"
#include "poly/monomials.h"
#include "poly/multiply.h"
#include "poly/termwise.h"
#include "poly/word_table.h"
#include "support/call.h"
#include "support/radix_sort.h"

#include <algorithm>
#include <map>

namespace ginac_sqfree::poly {
namespace {

/// The number of words for each coefficient of the remainder. They hold a typical coefficient of a,
/// with room for a sum over the terms of b. Where CLN is faster, one word stays nearly unused.
std::size_t width_for(const Polynomial& a, const Polynomial& b) {
    constexpr std::size_t spare_bits = 8;
    std::size_t highest = 0;
    std::size_t total = 0;
    for (std::size_t i = 0; i < a.size(); ++i) {
        a.prefetch_after(i);
        const std::size_t bits = bit_size(a.coefficient(i));
        highest = std::max(highest, bits);
        total += bits;
    }
    const std::size_t typical = std::min(highest, 2 * total / a.size() + 64);
    const std::size_t width = (typical + bit_length(b.size()) + spare_bits) / 64 + 1;
    return width <= WordTable::most_words ? width : 1;
}

/// Long division in lexicographic order. The remainder is a hash table, with a heap for its order.
/// Each of its coefficients is the sum of a part in words and a part that is too wide for them.
class Division {
public:
    Division(const Ring& ring, const Polynomial& a, const Polynomial& b, const Exponents& a_degrees,
             Exponents room)
        : ring_(ring), b_(b), packing_(ring, a_degrees), words_(packing_.words()),
          room_(std::move(room)), remainder_(packing_, width_for(a, b), a.size(),
                                             std::max(a.size(), b.size() * b.size() / 16)),
          lead_key_(words_), lead_monomial_(b.monomial(leading_term(b))),
          lead_(cln::abs(lead_of(b))), lead_is_negative_(cln::minusp(lead_of(b))),
          pair_cost_(static_cast<std::size_t>(
              integer_product_cost(approx(bit_size(a.coefficient(0))), approx(height_bits(b))))) {
        packing_.pack(lead_monomial_, lead_key_.data());
        const std::vector<KeyWord> keys = packing_.pack(a, true);
        for (std::size_t i = 0; i < a.size(); ++i) {
            a.prefetch_after(i);
            const bool fits = fits_words(bit_size(a.coefficient(i)));
            remainder_.assign(&keys[i * words_], fits ? a.coefficient(i) : 0);
            if (!fits) {
                wide_.resize(a.size());
                wide_[i] = a.coefficient(i);
            }
            if (lead_divides(&keys[i * words_]))
                original_.push_back({keys[i * words_], i});
        }
        if (words_ == 1)
            radix_sort(original_);
        else
            std::sort(original_.begin(), original_.end(), is_lower());
    }

    std::optional<Quotient> run(const Watch& watch) {
        while (!original_.empty() || !arisen_.empty()) {
            const std::size_t entry = pop_greatest();
            if (const Integer top = value(entry);
                !is_zero(top) && !(cancel(entry, top) &&
                                   goes_on(watch, quotient_.numerator.size(), quotient_bytes_)))
                return std::nullopt;
        }
        for (std::size_t entry = 0; entry < remainder_.size(); ++entry)
            if (!is_zero(value(entry)))
                return std::nullopt;
        return std::move(quotient_);
    }

private:
    /// An entry of the remainder, with the first word of its key at hand for comparisons.
    struct Ranked {
        KeyWord key;
        std::size_t entry;
    };
    struct IsLower {
        const Division* division;
        bool operator()(const Ranked& a, const Ranked& b) const {
            if (a.key != b.key)
                return a.key < b.key;
            const KeyWord* x = division->remainder_.key(a.entry);
            const KeyWord* y = division->remainder_.key(b.entry);
            return std::lexicographical_compare(x, x + division->words_, y, y + division->words_);
        }
    };
    /// b times a basis element.
    struct Multiple {
        Polynomial terms;
        WordFactor words;
        /// An entry collects at most one product for each term of b and each basis element. Their
        /// sum has at most so many bits more than the quotient's coefficients.
        std::size_t added_bits;
    };

    IsLower is_lower() const { return {this}; }

    /// The words of an entry hold a sign and two such numbers: one from a, and one sum of products.
    bool fits_words(std::size_t bits) const { return bits + 2 <= 64 * remainder_.width(); }

    Integer value(std::size_t entry) const {
        Integer wide = entry < wide_.size() ? wide_[entry] : 0;
        if (remainder_.is_zero(entry))
            return wide;
        return wide + from_limbs(remainder_.value(entry), remainder_.width());
    }

    /// Other monomials yield no term of the quotient, so they need no place in the order.
    bool lead_divides(const KeyWord* key) const {
        bool divides = true;
        for (const Power power : lead_monomial_)
            divides &= packing_.exponent(key, power.variable()) >= power.exponent();
        return divides;
    }

    std::size_t pop_greatest() {
        const bool has_arisen = original_.empty() ||
                                (!arisen_.empty() && is_lower()(original_.back(), arisen_.front()));
        if (has_arisen)
            std::pop_heap(arisen_.begin(), arisen_.end(), is_lower());
        std::vector<Ranked>& source = has_arisen ? arisen_ : original_;
        const std::size_t entry = source.back().entry;
        source.pop_back();
        return entry;
    }

    const Multiple& multiple(BasisIndex basis) {
        if (const auto found = multiples_.find(basis); found != multiples_.end())
            return found->second;
        // An earlier multiple times a generator, since that uses the relations least.
        BasisIndex step = 0;
        for (const FieldGenerator& generator : ring_.field.generators())
            step = generator.stride <= basis ? generator.stride : step;
        Polynomial terms = multiply(ring_, step == basis ? b_ : multiple(basis - step).terms,
                                    Polynomial(Algebraic{{step, 1}}));
        WordFactor words(packing_, terms);
        const std::size_t bits =
            height_bits(terms) + bit_length(b_.size()) + ceil_log2(ring_.field.degree());
        return multiples_.emplace(basis, Multiple{std::move(terms), std::move(words), bits})
            .first->second;
    }

    /// A quotient over a number field may need a denominator; it grows as that turns out.
    void enlarge_denominator(const Integer& factor) {
        wide_.resize(remainder_.size());
        for (std::size_t entry = 0; entry < remainder_.size(); ++entry) {
            wide_[entry] = value(entry) * factor;
            remainder_.assign(remainder_.key(entry), 0);
        }
        quotient_ = {scaled(std::move(quotient_.numerator), factor),
                     quotient_.denominator * factor};
    }

    /// Adds the term to the quotient that cancels this leading entry, if there is one.
    bool cancel(std::size_t entry, const Integer& coefficient) {
        key_.assign(remainder_.key(entry), remainder_.key(entry) + words_);

        for (const Variable x : packing_.variables())
            if (packing_.exponent(key_.data(), x) - packing_.exponent(lead_key_.data(), x) >
                room_[x])
                return false;
        std::optional<Integer> ratio = lead_.exact_quotient(coefficient);
        if (!ratio) {
            if (ring_.field.is_rational())
                return false;
            enlarge_denominator(cln::exquo(lead_.value(), cln::gcd(lead_.value(), coefficient)));
            ratio = cln::exquo(value(entry), lead_.value());
        }
        if (lead_is_negative_)
            ratio = -*ratio;
        for (std::size_t w = 0; w < words_; ++w)
            key_[w] -= lead_key_[w];
        packing_.add_term(quotient_.numerator, *ratio, key_.data());
        quotient_bytes_ += quotient_term_bytes(Limbs(*ratio).size() + words_);

        const BasisIndex basis = packing_.basis(key_.data());
        key_.back() -= basis;
        subtract(*ratio, multiple(basis));
        return true;
    }

    void subtract(const Integer& coefficient, const Multiple& multiple) {
        const std::size_t known = remainder_.size();
        if (fits_words(bit_size(coefficient) + multiple.added_bits)) {
            remainder_.add_product(-coefficient, key_.data(), multiple.words);
        } else {
            checkpoint(pair_cost_ * multiple.terms.size());
            const std::vector<Word>& entries = remainder_.entries_of(key_.data(), multiple.words);
            wide_.resize(remainder_.size());
            for (std::size_t j = 0; j < entries.size(); ++j)
                wide_[entries[j]] = wide_[entries[j]] - coefficient * multiple.terms.coefficient(j);
        }
        for (std::size_t entry = known; entry < remainder_.size(); ++entry)
            if (lead_divides(remainder_.key(entry))) {
                arisen_.push_back({*remainder_.key(entry), entry});
                std::push_heap(arisen_.begin(), arisen_.end(), is_lower());
            }
    }

    const Ring& ring_;
    const Polynomial& b_;
    Packing packing_;
    std::size_t words_;
    Exponents room_; ///< The quotient's degrees.
    WordTable remainder_;
    std::vector<Integer> wide_; ///< By entry, and zero past its end.
    std::vector<KeyWord> lead_key_;
    Monomial lead_monomial_;
    Divisor lead_; ///< The absolute value of the leading coefficient.
    bool lead_is_negative_;
    std::size_t pair_cost_;
    std::vector<Ranked> original_; ///< The dividend's monomials still to come, ascending.
    std::vector<Ranked> arisen_;   ///< A heap of the other monomials still to come.
    std::map<BasisIndex, Multiple> multiples_;
    std::vector<KeyWord> key_;
    Quotient quotient_{{}, 1};
    std::size_t quotient_bytes_ = 0;
};

} // namespace

std::optional<Quotient> sparse_quotient(const Ring& ring, const Polynomial& a, const Polynomial& b,
                                        const Exponents& a_degrees, const Exponents& room,
                                        const Watch& watch) {
    return Division(ring, a, b, a_degrees, room).run(watch);
}

} // namespace ginac_sqfree::poly
