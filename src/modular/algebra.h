// Polynomials in one variable over a number field modulo a prime, which need not split there.
//
// The residues form an algebra over Z_p, which may have divisors of zero. Euclid's algorithm runs
// in it as if it were a field, as Langemyr and McCallum do, and the rare prime at which a leading
// coefficient has no inverse is dropped.
#pragma once

#include "poly/polynomial.h"
#include "zp/poly.h"

#include <optional>
#include <vector>

namespace ginac_sqfree::modular {

/// Results are the coordinates of the coefficients: those on basis element 0, then those on 1, and
/// so on. There are none if the prime is unfit.
class Algebra {
public:
    /// The number field must outlive this.
    Algebra(const NumberField& numbers, const zp::Prime& prime);

    /// The monic gcd of a and b, which have only the variable x. Its degree is not below that of
    /// their true gcd.
    std::optional<zp::Residues> gcd(const poly::Polynomial& a, const poly::Polynomial& b,
                                    poly::Variable x) const;

    /// a / b modulo r, with as many coefficients as the degree of r.
    std::optional<zp::Residues> quotient_mod(const poly::Polynomial& a, const poly::Polynomial& b,
                                             const poly::Polynomial& r, poly::Variable x) const;

    const zp::Field field;

private:
    using Element = zp::Residues;
    /// The products of one element with each basis element.
    using Matrix = std::vector<Element>;
    /// A polynomial, by basis element. All are equally long, and their last entries are not all 0.
    using Components = std::vector<zp::Residues>;
    /// A row of Euclid's algorithm.
    struct Row {
        Components remainder;
        Components cofactor;
    };

    Components image_of(const poly::Polynomial& a, poly::Variable x) const;
    Matrix matrix_of(Element a) const;
    std::optional<Element> inverse_of_lead(const Components& a) const;
    void add_multiple(Components& a, const Matrix& factor, std::size_t shift,
                      const Components& b) const;
    bool reduce(Row& a, const Row& b) const;
    std::optional<Row> last_row(Row a, Row b) const;
    zp::Residues scaled(const Components& a, Element factor, std::size_t length) const;

    const NumberField& numbers_;
    /// For each generator and basis element, the coordinates of their product.
    std::vector<std::vector<std::vector<std::pair<BasisIndex, zp::Residue>>>> products_;
};

} // namespace ginac_sqfree::modular
