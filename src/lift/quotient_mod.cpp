#include "lift/quotient_mod.h"

#include "lift/digit_table.h"
#include "lift/evaluation.h"
#include "lift/normalise.h"
#include "lift/remainders.h"
#include "lift/split_prime.h"
#include "poly/linear.h"
#include "poly/monomials.h"
#include "poly/multiply.h"
#include "support/call.h"
#include "support/limits.h"
#include "zp/decompose.h"

namespace ginac_sqfree::lift {
namespace {

using poly::Polynomial;

/// Where the bound on the result is past the limit, the result may still be tiny, as it is for
/// sparse input. So many residues are tried before the call is refused.
constexpr std::size_t trial_residues = 400'000;

struct Operand {
    Operand(const Polynomial& a, poly::Variable x)
        : graded{&a, {}, poly::degree_in(a, x), 0}, digits(a) {
        for (std::size_t i = 0; i < a.size(); ++i)
            graded.term_degrees.push_back(static_cast<std::uint32_t>(a.monomial(i).exponent_of(x)));
    }

    std::vector<zp::Poly> images(const SplitPrime& prime) const {
        const zp::Residues residues = digits.reduce(prime.field);
        std::vector<zp::Poly> result;
        for (std::size_t embedding = 0; embedding < prime.embeddings(); ++embedding)
            result.push_back(image_of(prime.field, graded,
                                      prime.embed(*graded.polynomial, residues, embedding)));
        return result;
    }

    Graded graded;
    DigitTable digits;
};

/// Nothing if the prime divides r's leading coefficient or the resultant.
std::optional<zp::Residues> coordinates_modulo(const SplitPrime& prime, const Operand& a,
                                               const Operand& b, const Operand& r) {
    const std::vector<zp::Poly> a_images = a.images(prime);
    const std::vector<zp::Poly> b_images = b.images(prime);
    const std::vector<zp::Poly> r_images = r.images(prime);
    Images results;
    for (std::size_t i = 0; i < prime.embeddings(); ++i) {
        if (r_images[i].size() != r.graded.degree + 1)
            return std::nullopt;
        std::optional<zp::Poly> M =
            zp::formula_b(prime.field, a_images[i], b_images[i], r_images[i]);
        if (!M)
            return std::nullopt;
        results.emplace_back(std::move(*M)).resize(r.graded.degree, 0);
    }
    return prime.coordinates(std::move(results));
}

} // namespace

poly::Quotient quotient_mod(const poly::Ring& ring, const Polynomial& a, const Polynomial& b,
                            const Polynomial& r, poly::Variable x) {
    const std::size_t s = poly::degree_in(r, x);
    limits::dense_degree.check(approx(s));
    const Operand operands[] = {{a, x}, {b, x}, {r, x}};
    const std::size_t coordinates = s * ring.field.degree();
    // Hadamard's bound on the determinants of Cramer's rule.
    const double row_bits = approx(operands[1].digits.height_bits() + bit_length(s) +
                                   (s > 1 ? operands[2].digits.height_bits() : 0));
    const double bytes = approx(coordinates) * approx(coordinates) * row_bits / 8;

    zp::PrimeStream primes = SplitPrime::stream_for(ring.field);
    Remainders remainders;
    Images images;
    // Unlucky primes divide such a determinant, and a fraction of two takes twice its bits.
    const double most_primes =
        1000 + approx(coordinates) * (row_bits + approx(operands[0].digits.height_bits()) +
                                      poly::log2_of(ring.field.growth()));
    for (std::size_t taken = 0; approx(taken) < most_primes; ++taken) {
        if ((images.size() + 1) * coordinates > trial_residues)
            limits::rootmult_bytes.check(bytes);
        const SplitPrime prime(ring.field, primes);
        std::optional<zp::Residues> image =
            coordinates_modulo(prime, operands[0], operands[1], operands[2]);
        if (!image)
            continue;
        images.push_back(std::move(*image));
        remainders.add_prime(prime.field);
        const std::optional<RationalVector> guess =
            remainders.attempt_is_due() ? remainders.reconstruct(images) : std::nullopt;
        if (!guess)
            continue;
        poly::Quotient M{{}, guess->denominator};
        for (std::size_t i = 0; i < coordinates; ++i)
            if (!cln::zerop(guess->numerators[i])) {
                M.numerator.push_power(x, i % s);
                M.numerator.end_term(guess->numerators[i], static_cast<poly::BasisIndex>(i / s));
            }
        // The proof: r divides M * b - a exactly.
        const Polynomial product = poly::multiply(ring, M.numerator, b);
        if (poly::divide(ring, poly::sum({{&product, 1}, {&a, -M.denominator}}),
                         normalised(ring, r)))
            return M;
    }
    throw InternalError("no prime led to a proof");
}

} // namespace ginac_sqfree::lift
