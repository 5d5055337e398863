// The field of a word-size prime.
#pragma once

#include "zp/kernel/kernel.h"
#include "zp/primes.h"
#include "zp/residues.h"

#include <algorithm>
#include <memory>

namespace ginac_sqfree::zp {

/// A prime with its kernel and, once transforms are used, their table.
class Field : public Prime {
public:
    explicit Field(const Prime& prime) : Prime(prime), kernel(*active_kernel()) {}

    /// The least transform length that is at least `size`.
    static std::size_t transform_length(std::size_t size);
    /// The values of the polynomial a at the length-th roots of unity, in an order that depends
    /// only on the length. a may be longer than that.
    Residues transform(Span a, std::size_t length) const;
    /// Fills a with the first values of the polynomial in its first `size` entries. The length of a
    /// is a multiple of the least transform length.
    void transform_in_place(Residues& a, std::size_t size) const;
    /// The coefficients modulo x^length - 1, from the values.
    Residues transform_back(Residues values) const;

    /// The sum of a[i] * b[-i] for i < count.
    Residue dot_reversed(const Residue* a, const Residue* b, std::size_t count) const {
        Residue result = 0;
        for (std::size_t i = 0; i < count;) {
            Uint128 sum = result;
            for (const std::size_t end = std::min(count, i + max_unreduced_products - 1); i < end;
                 ++i)
                sum += Uint128{a[i]} * *(b - i);
            result = reduce(sum);
        }
        return result;
    }
    /// 1, base, base^2, ...
    Residues powers(Residue base, std::size_t count) const;
    /// Replaces each value by its inverse. Returns false, changing nothing, if one is zero.
    bool invert_all(Residues& values) const;

    const Kernel& kernel;

private:
    void prepare_transform(std::size_t length) const;

    mutable std::shared_ptr<const Residues> twiddles_;
};

} // namespace ginac_sqfree::zp
