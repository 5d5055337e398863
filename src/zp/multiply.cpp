#include "zp/multiply.h"

#include "support/call.h"

namespace ginac_sqfree::zp {
namespace {

/// Up to this many coefficient products, setting up the vector loop costs more than it saves.
constexpr std::size_t scalar_cutoff = 64;

Residues scalar_slice(const Field& field, Span a, Span b, std::size_t first, std::size_t count) {
    Residues result(count);
    for (std::size_t k = first; k < first + count; ++k) {
        Uint128 sum = 0;
        for (std::size_t i = k < b.size ? 0 : k - b.size + 1; i <= k && i < a.size; ++i)
            sum += Uint128{a[i]} * b[k - i];
        result[k - first] = field.reduce(sum);
    }
    return result;
}

Residues schoolbook_slice(const Field& field, Span shorter, Span longer, std::size_t first,
                          std::size_t count) {
    checkpoint(shorter.size * count / 16);
    Residues padded(longer.size + 2 * convolution_margin);
    Residue* const start = std::fill_n(padded.data(), convolution_margin, 0);
    std::fill_n(std::copy(longer.begin(), longer.end(), start), convolution_margin, 0);
    Residues result(count);
    field.kernel.convolve(field, result.data(), first, count, shorter.data, shorter.size, start,
                          longer.size);
    return result;
}

Residues transform_slice(const Field& field, Span a, Span b, std::size_t first, std::size_t count) {
    // The top of the product may wrap around onto the coefficients below `first`.
    const std::size_t product_size = a.size + b.size - 1;
    const std::size_t length = Field::transform_length(
        std::max(first + count, product_size - std::min(first, product_size)));
    Residues values = field.transform(a, length);
    if (a.data == b.data && a.size == b.size)
        field.kernel.multiply(field, values.data(), values.data(), values.data(), length);
    else
        field.kernel.multiply(field, values.data(), values.data(),
                              field.transform(b, length).data(), length);
    values = field.transform_back(std::move(values));
    return copy(Span(values).after(first).first(count));
}

/// The product over Z is below that of three primes with transforms. Garner's digits give it.
Residues remaindered_slice(const Field& field, Span a, Span b, std::size_t first,
                           std::size_t count) {
    PrimeStream primes;
    std::vector<std::pair<std::uint64_t, Residues>> digits;
    Residues result(count, 0);
    for (Residue place = 1; digits.size() < 3;) {
        const Field other(primes.next());
        const auto reduced = [&](const Modulus& modulus, Span values) {
            Residues folded = copy(values);
            for (Residue& value : folded)
                value = modulus.fold(value);
            return folded;
        };
        Residues digit = transform_slice(other, reduced(other, a), reduced(other, b), first, count);
        for (const auto& [radix, lower] : digits) {
            other.kernel.add_scaled(other, digit.data(), reduced(other, lower).data(), other.neg(1),
                                    count);
            scale(other, digit, other.inverse(other.fold(radix)));
        }
        field.kernel.add_scaled(field, result.data(), reduced(field, digit).data(), place, count);
        place = field.mul(place, field.fold(other.p));
        digits.emplace_back(other.p, std::move(digit));
    }
    return result;
}

} // namespace

Residues product_slice(const Field& field, Span a, Span b, std::size_t first, std::size_t count) {
    a = a.first(first + count);
    b = b.first(first + count);
    if (a.size > b.size)
        std::swap(a, b);
    if (a.size * count <= scalar_cutoff)
        return scalar_slice(field, a, b, first, count);
    const std::size_t cutoff = field.kernel.transform_cutoff * (field.has_transforms() ? 1 : 6);
    if (a.size < cutoff || (count < cutoff && a.size <= max_unreduced_products))
        return schoolbook_slice(field, a, b, first, count);
    return (field.has_transforms() ? transform_slice : remaindered_slice)(field, a, b, first,
                                                                          count);
}

Poly multiply(const Field& field, Span a, Span b) {
    if (a.size == 0 || b.size == 0)
        return {};
    return product_slice(field, a, b, 0, a.size + b.size - 1);
}

Poly from_roots(const Field& field, Span roots) {
    if (roots.size <= 1)
        return roots.size == 0 ? Poly{1} : Poly{field.neg(roots[0]), 1};
    const std::size_t half = roots.size / 2;
    return multiply(field, from_roots(field, roots.first(half)),
                    from_roots(field, roots.after(half)));
}

} // namespace ginac_sqfree::zp
