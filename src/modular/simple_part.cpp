#include "modular/simple_part.h"

#include "poly/divide_dense.h"
#include "poly/multiply.h"
#include "poly/size_bound.h"

namespace ginac_sqfree::modular {
namespace {

// Work is counted in products of words, as in poly/multiply.h.

/// The allocations and inversions of an image, whatever its size.
constexpr double work_per_image = 3000;
/// Terms are evaluated, and Euclid's steps taken, in vectors.
constexpr double terms_per_product = 4;
/// From a radical of this degree on, the half-gcd keeps the work for each coefficient level.
constexpr double half_gcd_degree = 2400;
/// A division copies each term of the dividend, and builds about as many.
constexpr double work_per_dividend_term = 60;
/// At most this many are in the product of the powers of all parts but the first.
double divisor_terms_of(const Inputs& inputs, const Shape& shape,
                        const std::vector<std::size_t>& terms) {
    const Graded& f = inputs.grading.inputs[0];
    double choices = 1;
    for (std::size_t i = 1; i < terms.size(); ++i)
        choices = std::min(choices * poly::terms_of_power(approx(terms[i]), shape.labels[i]),
                           approx(f.polynomial->size()));
    return inputs.grading.univariate ? std::min(choices, approx(f.degree - shape.degrees[0] + 1))
                                     : choices;
}

} // namespace

bool division_beats(double images, const Inputs& inputs, const Shape& shape,
                    const std::vector<std::size_t>& terms, double divisor_bits) {
    const Graded& f = inputs.grading.inputs[0];
    const double f_terms = approx(f.polynomial->size());
    const double euclid = approx(f.degree) * std::min(approx(shape.total_degree), half_gcd_degree);
    const double image = work_per_image + (f_terms + euclid) / terms_per_product;

    const double quotient_bits =
        std::max(0.0, approx(inputs.digits[0].height_bits()) - divisor_bits);
    const bool is_dense = poly::suits_dense_division(inputs.ring, f.degrees, f.polynomial->size());
    const double pair = poly::division_pair_work(quotient_bits, divisor_bits, is_dense);
    const double pairs =
        approx(terms[0]) * std::min(divisor_terms_of(inputs, shape, terms), f_terms / 2);
    return work_per_dividend_term * f_terms + pairs * pair < images * image;
}

// Each term of f comes from a term of P_1. A coefficient in t takes two images for each of its
// terms, and one more to place them.
double images_for_simple_part(const Inputs& inputs, const Shape& shape,
                              const std::vector<std::size_t>& terms) {
    const double simple_terms = approx(inputs.grading.inputs[0].polynomial->size()) /
                                divisor_terms_of(inputs, shape, terms);
    return 3 * simple_terms / approx(shape.degrees[0]);
}

} // namespace ginac_sqfree::modular
