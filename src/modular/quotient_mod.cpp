#include "modular/quotient_mod.h"

#include "modular/algebra.h"
#include "modular/images/digit_table.h"
#include "modular/images/evaluation.h"
#include "modular/normalise.h"
#include "modular/prime_loop.h"
#include "poly/monomials.h"
#include "poly/multiply.h"
#include "poly/termwise.h"
#include "support/limits.h"
#include "zp/divide.h"
#include "zp/gcd.h"
#include "zp/multiply.h"

namespace ginac_sqfree::modular {
namespace {

using poly::Polynomial;

/// a / b modulo r, if b is prime to r.
std::optional<zp::Poly> quotient_image(const zp::Field& field, const zp::Poly& a, const zp::Poly& b,
                                       const zp::Poly& r) {
    const std::optional<zp::Poly> inverse = zp::inverse_mod(field, b, r);
    return inverse ? std::optional(zp::remainder(field, zp::multiply(field, a, *inverse), r))
                   : std::nullopt;
}

struct Operand {
    Operand(const Polynomial& a, poly::Variable x)
        : graded{&a, {}, poly::degree_in(a, x), 0}, digits(a) {
        for (std::size_t i = 0; i < a.size(); ++i)
            graded.term_degrees.push_back(static_cast<std::uint32_t>(a.monomial(i).exponent_of(x)));
    }

    const Polynomial& polynomial() const { return *graded.polynomial; }

    std::vector<zp::Poly> images(const SplitPrime& prime) const {
        const zp::Residues residues = digits.reduce(prime.field);
        std::vector<zp::Poly> result;
        for (std::size_t embedding = 0; embedding < prime.embeddings(); ++embedding)
            result.push_back(
                image_of(prime.field, graded, prime.embed(polynomial(), residues, embedding)));
        return result;
    }

    Graded graded;
    DigitTable digits;
};

class QuotientLifter {
public:
    QuotientLifter(const poly::Ring& ring, const Polynomial& a, const Polynomial& b,
                   const Polynomial& r, poly::Variable x)
        : ring_(ring), x_(x), a_(a, x), b_(b, x), r_(r, x), s_(r_.graded.degree),
          loop_(ring.field, most_primes(), [this](zp::PrimeStream& primes, Crt& crt) {
              add_image(primes, crt);
              return true;
          }) {}

    poly::Quotient run() {
        poly::Quotient M;
        loop_.run_to_proof([&] {
            const std::optional<std::vector<Integer>> guess = loop_.crt.fractions();
            if (guess)
                M = quotient_of(*guess);
            return guess && is_proven(M);
        });
        return M;
    }

private:
    double unknowns() const { return approx(s_ * ring_.field.degree()); }

    /// What a row adds to Hadamard's bound on the determinants of Cramer's rule.
    double row_bits() const {
        return approx(b_.digits.height_bits() + bit_length(s_) +
                      (b_.graded.degree + s_ - 1) / s_ *
                          (r_.digits.height_bits() + (b_.graded.degree < s_ ? 0 : 1)));
    }

    /// Unlucky primes divide one of those determinants.
    double most_primes() const {
        return 1000 + unknowns() * (row_bits() + approx(a_.digits.height_bits()) +
                                    log2_of(ring_.field.growth()));
    }

    /// Adds nothing if the prime divides r's leading coefficient or the resultant.
    void add_image(zp::PrimeStream& primes, Crt& crt) const {
        // The residues so far are about as large as a result that they do not show yet.
        limits::rootmult_bytes.check(unknowns() *
                                     std::min(unknowns() * row_bits(), approx(crt.bits())) / 8);
        if (!ring_.field.has_split_primes()) {
            const Algebra algebra(ring_.field, primes.next());
            if (std::optional<zp::Residues> M =
                    algebra.quotient_mod(a_.polynomial(), b_.polynomial(), r_.polynomial(), x_))
                crt.add_prime(algebra.field, std::move(*M));
            return;
        }
        const SplitPrime prime(ring_.field, primes);
        const std::vector<zp::Poly> a = a_.images(prime);
        const std::vector<zp::Poly> b = b_.images(prime);
        const std::vector<zp::Poly> r = r_.images(prime);
        Images results;
        for (std::size_t i = 0; i < prime.embeddings(); ++i) {
            std::optional<zp::Poly> M =
                r[i].size() == s_ + 1 ? quotient_image(prime.field, a[i],
                                                       zp::remainder(prime.field, b[i], r[i]), r[i])
                                      : std::nullopt;
            if (!M)
                return;
            results.emplace_back(std::move(*M)).resize(s_, 0);
        }
        crt.add_prime(prime.field, prime.coordinates(std::move(results)));
    }

    poly::Quotient quotient_of(std::vector<Integer> coordinates) const {
        const Integer denominator = coordinates.back();
        coordinates.pop_back();
        return {poly::from_coordinates(coordinates, x_, s_), denominator};
    }

    /// Whether r divides M * b - a. Its pseudo-remainder vanishes modulo each prime where M is the
    /// image, so enough of them make it zero. Where that takes many more primes, it is divided out.
    bool is_proven(const poly::Quotient& M) {
        const Integer growth = ring_.field.growth();
        const Integer norm =
            growth * poly::one_norm(M.numerator) * poly::one_norm(b_.polynomial()) +
            M.denominator * poly::one_norm(a_.polynomial());
        const std::size_t steps = std::max(b_.graded.degree, a_.graded.degree);
        const std::size_t bits =
            cln::integer_length(norm) +
            steps * cln::integer_length((growth + 1) * poly::one_norm(r_.polynomial()));
        const std::size_t needed = bits / (zp::modulus_bits - 1) + 1;
        const Crt& crt = loop_.crt;
        if (needed > 2 * crt.primes() + 4) {
            const Polynomial product = poly::multiply(ring_, M.numerator, b_.polynomial());
            return poly::divide(ring_,
                                poly::sum({{&product, 1}, {&a_.polynomial(), -M.denominator}}),
                                normalised(ring_, r_.polynomial()))
                .has_value();
        }
        const Operand numerator(M.numerator, x_);
        for (std::size_t j = 0; j < needed; ++j) {
            if (j == crt.primes())
                loop_.add_prime();
            const zp::Field field(crt.prime(j));
            const zp::Residues terms = numerator.digits.reduce(field);
            zp::Residues difference(crt.image(j).size(), 0);
            for (std::size_t i = 0; i < terms.size(); ++i)
                difference[M.numerator.basis(i) * s_ + numerator.graded.term_degrees[i]] = terms[i];
            zp::add_scaled(field, difference, crt.image(j),
                           field.neg(residue_of(field, M.denominator)));
            if (!difference.empty())
                return false;
        }
        return true;
    }

    const poly::Ring& ring_;
    poly::Variable x_;
    Operand a_;
    Operand b_;
    Operand r_;
    std::size_t s_;
    PrimeLoop loop_;
};

} // namespace

poly::Quotient quotient_mod(const poly::Ring& ring, const Polynomial& a, const Polynomial& b,
                            const Polynomial& r, poly::Variable x) {
    limits::dense_degree.check(approx(std::max(poly::degree_in(r, x), poly::degree_in(b, x))));
    return QuotientLifter(ring, a, b, r, x).run();
}

} // namespace ginac_sqfree::modular
