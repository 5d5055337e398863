#include "lift/costs.h"

#include "poly/divide_dense.h"
#include "poly/multiply.h"
#include "poly/size_bound.h"

#include <algorithm>
#include <cmath>

namespace ginac_sqfree::lift {

double Costs::image() const {
    const Graded& f = inputs_.grading.inputs[0];
    return 3000 + approx(f.polynomial->size()) / 3 +
           approx(f.degree) * std::min(approx(shape_.total_degree) / 4, 600.0);
}

double Costs::divisor_terms_of(const std::vector<std::size_t>& terms) const {
    double choices = 1;
    for (std::size_t i = 1; i < terms.size(); ++i)
        choices =
            std::min(choices * poly::terms_of_power(approx(terms[i]), shape_.labels[i]), 1e18);
    const std::size_t degree = inputs_.grading.inputs[0].degree - shape_.degrees[0];
    return inputs_.grading.univariate ? std::min(choices, approx(degree + 1)) : choices;
}

bool Costs::division_beats(double images, const std::vector<std::size_t>& terms,
                           double divisor_bits) const {
    const Graded& f = inputs_.grading.inputs[0];
    const double f_terms = approx(f.polynomial->size());
    const double f_bits = approx(inputs_.digits[0].height_bits());
    const double divisor_terms = std::min(divisor_terms_of(terms), f_terms / 2);
    const double products =
        f_bits < 120
            ? 4
            : poly::integer_product_cost(std::max(0.0, f_bits - divisor_bits), divisor_bits);
    const bool is_dense = poly::suits_dense_division(inputs_.ring, f.degrees, f.polynomial->size());
    const double pair_cost = is_dense ? products : 20 + products;
    const double division = 60 * f_terms + approx(terms[0]) * divisor_terms * pair_cost +
                            8 * divisor_terms * divisor_bits;
    return division < images * image();
}

// Each term of f comes from a term of the first part. A coefficient in t takes two images for each
// of its terms, and one more to place them.
double Costs::images_for_first(const std::vector<std::size_t>& terms) const {
    const double first_terms =
        approx(inputs_.grading.inputs[0].polynomial->size()) / divisor_terms_of(terms);
    return 3 * first_terms / approx(shape_.degrees[0]);
}

std::size_t Costs::degree_worth_substituting(double primes, double images) const {
    if (primes < 4)
        return 0;
    // With the monomials known, half the images do, and at half the cost.
    const double per_prime =
        images * image() / 4 + 40 * approx(inputs_.grading.inputs[0].polynomial->size());
    // In one variable of degree n, a prime costs about 200 n + n^2 / 10.
    return static_cast<std::size_t>(std::sqrt(1e6 + 10 * per_prime) - 1000);
}

// Each further prime would take at least one image's time to solve for the first part.
bool Costs::division_beats_solving(std::size_t modulus_bits,
                                   const std::vector<std::size_t>& terms) const {
    const double primes = approx(modulus_bits) / zp::modulus_bits;
    const double divisor_bits = approx(inputs_.digits[0].height_bits()) - approx(modulus_bits) / 2;
    return primes > 2 && division_beats(primes, terms, divisor_bits);
}

// Both costs leave out what the methods share.
bool hensel_beats_more_primes(const poly::Polynomial& f, const zp::Parts& parts) {
    double height = 0; // Of a sample.
    for (std::size_t i = 0; i < f.size(); i += 1 + f.size() / 16)
        height = std::max(height, approx(bit_size(f.coefficient(i))));
    const double width = height / approx(zp::count_factors(parts));
    const double primes = std::floor((parts.size() == 1 ? 1 : 2) * width / zp::modulus_bits + 1.3);
    const auto product = poly::integer_product_cost;
    const double per_term = 110 * std::ceil(std::log2(primes)) + 2 * product(2 * width, 2 * width);
    double hensel = 0;
    double n = 0;
    double s = 0;
    for (const auto& [k, P_k] : parts) {
        const double d = approx(zp::degree(P_k));
        const bool is_first = n == 0;
        n += k * d;
        s += d;
        if (!is_first)
            hensel += ((n - k + 1) * (d + 2) + 3 * d * d) * per_term +
                      k * n * (d + 1) * product(height / 2, width);
        else if (k > 1)
            hensel += (n + d) * (d + 1) * product(k * width, width);
    }
    const double per_prime = 1500 + 100 * n + 60 * s + n * height / 400 + 6 * primes;
    return hensel < 3000 + (primes - 1) * per_prime + 60 * s + n * height / 6;
}

} // namespace ginac_sqfree::lift
