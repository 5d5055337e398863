// Under Kronecker's substitution, a = q b holds modulo each prime. Once their product outweighs
// both sides it holds over Z, and if the degrees add up it holds in all the variables.
#include "gcd/divide.h"

#include "modular/images/digit_table.h"
#include "modular/prime_loop.h"
#include "poly/box.h"
#include "poly/divide_dense.h"
#include "poly/monomials.h"
#include "poly/multiply.h"
#include "poly/termwise.h"
#include "zp/divide.h"

#include <algorithm>
#include <cmath>

namespace ginac_sqfree::gcd {
namespace {

using poly::Polynomial;

zp::Poly image_in(const poly::Box& box, const zp::Field& field, const Polynomial& a,
                  const modular::DigitTable& digits) {
    const zp::Residues residues = digits.reduce(field);
    zp::Poly image(box.volume(), 0);
    box.for_indices(a, [&](std::size_t term, std::size_t index) { image[index] = residues[term]; });
    zp::trim(image);
    return image;
}

} // namespace

// Long division takes a product for each pair of terms, and this a few transforms of the box for
// each prime.
std::optional<double> multimodular_break_even(const poly::Ring& ring, const Polynomial& a,
                                              const Polynomial& b) {
    constexpr std::size_t least_divisor_terms = 16;
    constexpr double work_per_prime = 3000;
    constexpr double work_per_remainder = 40;
    constexpr double work_per_term = 60;
    constexpr double most_places = 4e6; // More would take more memory than long division does.
    if (!ring.field.is_rational() || b.size() < least_divisor_terms)
        return std::nullopt;
    const poly::Exponents degrees = poly::degrees(ring, a);
    const double volume = poly::Box::volume_of(degrees);
    poly::Exponents room = poly::degrees(ring, b);
    for (std::size_t x = 0; x < room.size(); ++x) {
        if (room[x] > degrees[x] || volume > most_places)
            return std::nullopt;
        room[x] = degrees[x] - room[x];
    }
    // In several variables the divisor and the quotient each stretch over much of the box.
    const bool is_univariate =
        volume == approx(*std::max_element(degrees.begin(), degrees.end()) + 1);
    const double work_per_place = is_univariate ? 40 : 120;
    // The quotient is taken to fill its box as a fills its own.
    const double terms = poly::Box::volume_of(room) * approx(a.size()) / volume;
    const double a_bits = approx(poly::height_bits(a));
    const double b_bits = approx(poly::height_bits(b));
    const double work_per_pair =
        poly::division_pair_work(std::max(a_bits - b_bits, 0.0), b_bits,
                                 poly::suits_dense_division(ring, degrees, a.size()));
    const double primes = a_bits / zp::modulus_bits + 1;
    const double outlay = primes * (work_per_prime + work_per_place * volume);
    const double saved_per_term =
        work_per_term + approx(b.size()) * work_per_pair - primes * work_per_remainder;
    return outlay < terms * saved_per_term ? std::optional(outlay / saved_per_term) : std::nullopt;
}

std::optional<poly::Quotient> divide_multimodular(const poly::Ring& ring, const Polynomial& a,
                                                  const Polynomial& b, const poly::Watch& watch) {
    const poly::Exponents degrees = poly::degrees(ring, a);
    const poly::Box box(degrees);
    const modular::DigitTable a_digits(a);
    const modular::DigitTable b_digits(b);
    std::size_t b_length = 0;
    box.for_indices(b, [&](std::size_t /*term*/, std::size_t index) {
        b_length = std::max(b_length, index + 1);
    });
    const std::size_t norm_bits = b_digits.height_bits() + bit_length(b.size());

    const auto step = [&](zp::PrimeStream& primes, modular::Crt& crt) {
        const zp::Field field(primes.next());
        const zp::Poly divisor = image_in(box, field, b, b_digits);
        if (divisor.size() != b_length)
            return true;
        const zp::Poly dividend = image_in(box, field, a, a_digits);
        zp::Poly quotient = zp::quotient(field, dividend, divisor);
        if (watch && crt.primes() == 0 &&
            !watch(quotient.size() -
                   static_cast<std::size_t>(std::count(quotient.begin(), quotient.end(), 0))))
            return false;
        if (!zp::remainder(field, dividend, divisor, quotient).empty())
            return false;
        quotient.resize(box.volume() - b_length + 1, 0);
        crt.add_prime(field, std::move(quotient));
        return true;
    };
    modular::PrimeLoop loop(ring.field, HUGE_VAL, step);
    // A remainder shows modulo all but finitely many primes, and a true quotient has its size.
    for (std::size_t bits = std::max(a_digits.height_bits(), norm_bits) + 8;;) {
        if (!loop.run_to_bits(approx(bits + 3)))
            return std::nullopt;
        Polynomial q;
        const std::vector<Integer> coefficients = loop.crt.integers();
        for (std::size_t index = coefficients.size(); index-- > 0;)
            if (!is_zero(coefficients[index]))
                box.add_term(q, coefficients[index], index);
        if (const std::size_t product_bits = poly::height_bits(q) + norm_bits;
            loop.crt.bits() <= product_bits + 2) {
            bits = std::min(product_bits, 2 * bits + zp::modulus_bits);
            continue;
        }
        poly::Exponents sum = poly::degrees(ring, q);
        const poly::Exponents more = poly::degrees(ring, b);
        std::transform(sum.begin(), sum.end(), more.begin(), sum.begin(), std::plus());
        return sum == degrees ? std::optional(poly::Quotient{std::move(q), 1}) : std::nullopt;
    }
}

} // namespace ginac_sqfree::gcd
