#include "poly/multiply_kronecker.h"

#include "poly/multiply.h"
#include "support/call.h"

#include <algorithm>
#include <cmath>

namespace ginac_sqfree::poly {
namespace {

using Words = std::vector<std::uint64_t>;

/// Calls use(index, digit) for the signed digits of x that are not zero, up to `count` places.
template <class Use>
void unpack(const Integer& x, std::size_t width, std::size_t count, Use use) {
    const Limbs limbs(x);
    Words digit((width + 63) / 64);
    const std::size_t spare = 64 * digit.size() - width;
    // A negative digit has borrowed 1 from the next.
    bool was_borrowed_from = false;
    for (std::size_t index = 0; index < count && index * width < 64 * limbs.size(); ++index) {
        if (index % 16 == 0)
            checkpoint(800 + width / 2);
        for (std::size_t i = 0; i < digit.size(); ++i)
            digit[i] = limbs.word_at(index * width + 64 * i);
        const std::int64_t top = static_cast<std::int64_t>(digit.back() << spare) >> spare;
        digit.back() = static_cast<std::uint64_t>(top);
        for (std::size_t i = 0; was_borrowed_from && i < digit.size() && ++digit[i] == 0;)
            ++i;
        was_borrowed_from = top < 0;
        if (const Integer value = digit.size() == 1 ? from_word(static_cast<std::int64_t>(digit[0]))
                                                    : from_limbs(digit.data(), digit.size());
            !is_zero(value))
            use(index, value);
    }
}

/// The sum of coefficient * 2^(width * index) over the terms that for_terms(use) passes to `use`.
/// Their indices are below `count`.
template <class ForTerms>
Integer pack(std::size_t width, std::size_t count, ForTerms for_terms) {
    // Each coefficient is written modulo 2^width, so a negative one borrows from the next place.
    Words digits(count * width / 64 + 2);
    Words borrows(digits.size());
    checkpoint(20 * count + 2 * digits.size());
    for_terms([&](std::size_t index, const Integer& coefficient) {
        const Limbs limbs(coefficient);
        const std::size_t first = index * width;
        const std::size_t bits = std::min(width, limbs.is_negative() ? width : 64 * limbs.size());
        for (std::size_t bit = 0; bit < bits; bit += 64) {
            const std::size_t spare = bit + 64 - std::min(bit + 64, width);
            const Uint128 placed = Uint128{limbs[bit / 64] << spare >> spare} << first % 64;
            digits[(first + bit) / 64] |= static_cast<std::uint64_t>(placed);
            digits[(first + bit) / 64 + 1] |= static_cast<std::uint64_t>(placed >> 64);
        }
        borrows[(first + width) / 64] |= std::uint64_t{limbs.is_negative()} << (first + width) % 64;
    });
    bool borrow = false;
    for (std::size_t i = 0; i < digits.size(); ++i) {
        const Uint128 difference = Uint128{digits[i]} - borrows[i] - borrow;
        digits[i] = static_cast<std::uint64_t>(difference);
        borrow = difference >> 64 != 0;
    }
    borrows = Words();
    return from_limbs(digits.data(), digits.size());
}

} // namespace
Integer kronecker_value(const Polynomial& a, const Box& box, std::size_t width) {
    return pack(width, box.volume(), [&](auto use) {
        box.for_indices(
            a, [&](std::size_t term, std::size_t index) { use(index, a.coefficient(term)); });
    });
}

Polynomial kronecker_digits(const Integer& value, const Box& box, std::size_t width) {
    Polynomial result;
    const std::size_t places = bit_size(value) / width + 1;
    result.reserve(places, places);
    unpack(value, width, box.volume() + 1,
           [&](std::size_t index, const Integer& digit) { box.add_term(result, digit, index); });
    return result;
}

Polynomial kronecker_product(const Polynomial& a, const Polynomial& b, const Box& box,
                             std::size_t width) {
    // The operands, the product and the scratch space of GMP's transform.
    expect_memory(5 * approx(box.volume()) * approx(width) / 8);
    const Integer left = kronecker_value(a, box, width);
    return kronecker_digits(&a == &b ? cln::square(left) : left * kronecker_value(b, box, width),
                            box, width);
}

Dense kronecker_product(const Dense& a, const Dense& b, std::size_t count) {
    const std::size_t width =
        height_bits(a) + height_bits(b) + bit_length(std::min(a.size(), b.size())) + 2;
    const auto value_of = [&](const Dense& c) {
        return pack(width, std::min(count, c.size()), [&](auto use) {
            for (std::size_t i = 0; i < std::min(count, c.size()); ++i)
                use(i, c[i]);
        });
    };
    Dense result(count);
    unpack(value_of(a) * value_of(b), width, count,
           [&](std::size_t i, const Integer& digit) { result[i] = digit; });
    return result;
}

double kronecker_cost(double volume, double width) {
    constexpr double work_per_coefficient = 60; // Packing it, and building it from its digits.
    constexpr double work_to_start = 500;
    const double half = volume * width / 2;
    return work_to_start + work_per_coefficient * volume + integer_product_cost(half, half);
}

} // namespace ginac_sqfree::poly
