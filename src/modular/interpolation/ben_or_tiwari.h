// Finding the monomials of the parts, by Ben-Or and Tiwari's method.
//
// Along start * ratio^i, each coefficient in t is a sum of geometric sequences, one for each of its
// monomials. Its recurrence has the monomials' values at the ratio as roots.
//   dense:  the ratio encodes monomials as powers of one number, and all of them are tried.
//   sparse: the roots are found outright. Shifting the start by roots of unity multiplies each
//           sequence by one whose logarithm numbers the monomial.
#pragma once

#include "modular/interpolation/exponent_code.h"
#include "modular/interpolation/support.h"
#include "zp/recurrence.h"

#include <optional>

namespace ginac_sqfree::modular {

class BenOrTiwari {
public:
    struct Progress {
        std::size_t samples = 0;
        std::vector<std::size_t> terms; ///< The number of terms that each part has shown.
        std::vector<bool> is_waiting;   ///< For each part, whether it may show more.
    };
    /// Whether to stop taking samples. It must be true if no part is waiting.
    using HasEnough = std::function<bool(const Progress&)>;
    /// The samples for the start multiplied by a point.
    using Shifted = std::function<Samples(const Point&)>;

    /// `gives_up` is asked while the parts show some hundred terms or more.
    BenOrTiwari(const poly::Ring& ring, const Grading& grading, const zp::Field& field,
                zp::Multiplicity least, std::function<bool()> gives_up, const Point& start,
                Random& random);

    /// The ratio that the samples must have.
    const Point& ratio() const { return ratio_; }
    /// One support for each part, or none if it was still waiting. Empty after giving up.
    std::vector<std::optional<Support>> run(Samples& samples, const Shifted& shifted,
                                            const HasEnough& has_enough);

private:
    /// The coefficient of t^j in one part, where it is not zero.
    struct Column {
        std::size_t part;
        std::size_t j;
        zp::Recurrence recurrence;
        zp::Residues roots;
        std::vector<Offsets> monomials;
    };

    std::optional<Progress> find_recurrences(Samples& samples, const HasEnough& has_enough);
    void decode_densely();
    void decode_sparsely(Samples& samples, const Shifted& shifted);
    zp::Residues weights_of(const Column& column, Samples& samples) const;
    Support assemble(std::size_t part, std::size_t degree);

    const zp::Field& field_;
    Random& random_;
    std::size_t variables_;
    std::function<bool()> gives_up_;
    ExponentCode code_;
    bool dense_;
    zp::Residue dense_base_;
    Point ratio_;
    std::vector<Column> columns_;
};

} // namespace ginac_sqfree::modular
