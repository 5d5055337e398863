#include "factor/residue_polynomials.h"

#include "support/call.h"

#include <algorithm>

namespace ginac_sqfree::factor {
namespace {

Integer packed(const Dense& a, std::size_t count, std::size_t width) {
    count = std::min(count, a.size());
    std::vector<std::uint64_t> words(count * width + 1);
    for (std::size_t i = 0; i < count; ++i) {
        const Limbs limbs(a[i]);
        std::copy_n(limbs.data(), std::min(limbs.size(), width), &words[i * width]);
    }
    return from_limbs(words.data(), words.size());
}

} // namespace

Dense product_of(const Dense& a, const Dense& b, std::size_t count) {
    const std::size_t width = (poly::height_bits(a) + poly::height_bits(b) +
                               bit_length(std::min(a.size(), b.size())) + 63) /
                              64;
    Dense result(std::min(count, a.size() + b.size() - 1));
    checkpoint(100 * width * result.size());
    const Integer whole = packed(a, count, width) * packed(b, count, width);
    const Limbs limbs(whole);
    std::vector<std::uint64_t> words(width + 1);
    for (std::size_t i = 0; i < result.size(); ++i) {
        for (std::size_t j = 0; j < width; ++j)
            words[j] = limbs[i * width + j];
        result[i] = from_limbs(words.data(), words.size());
    }
    return result;
}

Dense reduced(Dense a, const Integer& modulus) {
    for (Integer& coefficient : a)
        coefficient = cln::mod(coefficient, modulus);
    return a;
}

MonicDivisor::MonicDivisor(const Dense& divisor, const Integer& modulus, std::size_t quotient_size)
    : modulus_(modulus), divisor_(reduced(divisor, modulus)) {
    const Dense reversed(divisor_.rbegin(), divisor_.rend());
    while (reciprocal_.size() < quotient_size) {
        const std::size_t known = reciprocal_.size();
        const std::size_t size = std::min(2 * known, quotient_size);
        Dense error = product_of(reversed, reciprocal_, size);
        error.resize(size);
        error.erase(error.begin(), error.begin() + static_cast<std::ptrdiff_t>(known));
        for (const Integer& each :
             product_of(reduced(std::move(error), modulus), reciprocal_, size - known))
            reciprocal_.push_back(cln::mod(-each, modulus));
    }
}

Dense MonicDivisor::remainder(Dense a) const {
    const std::size_t degree = divisor_.size() - 1;
    if (a.size() > degree) {
        const Dense top(a.rbegin(), a.rend() - static_cast<std::ptrdiff_t>(degree));
        Dense quotient =
            reduced(product_of(reduced(top, modulus_), reciprocal_, top.size()), modulus_);
        std::reverse(quotient.begin(), quotient.end());
        const Dense multiple = product_of(quotient, divisor_, degree);
        for (std::size_t i = 0; i < degree; ++i)
            a[i] = a[i] - multiple[i];
    }
    a.resize(degree);
    return reduced(std::move(a), modulus_);
}

} // namespace ginac_sqfree::factor
