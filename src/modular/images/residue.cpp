#include "modular/images/residue.h"

#include "support/call.h"

namespace ginac_sqfree::modular {
namespace {

using zp::Residue;

/// One reduction serves many words, whose products with powers of 2^64 do not wait for each other.
class Reducer {
public:
    explicit Reducer(const zp::Modulus& modulus) : modulus_(modulus) {
        powers_[0] = 1;
        powers_[1] = modulus.two_to_64;
    }

    [[gnu::always_inline]] Residue operator()(const Integer& x) {
        // A multiple of p lifts every word above zero, with no branch on its sign.
        return is_immediate(x) ? modulus_.reduce(static_cast<Uint128>((Int128{modulus_.p} << 15) +
                                                                      immediate_value(x)))
                               : of_limbs(Limbs(x));
    }

private:
    Residue of_limbs(const Limbs& limbs) {
        // Starting from -1 for a negative number undoes the two's complement.
        Residue result = (modulus_.p - 1) & limbs[limbs.size()];
        for (; known_ < std::min(stride, limbs.size()); ++known_)
            powers_[known_ + 1] = modulus_.mul(powers_[known_], modulus_.two_to_64);
        for (std::size_t left = limbs.size(); left > 0;) {
            const std::size_t count = std::min(stride, left);
            left -= count;
            Uint128 sum = 0;
            for (std::size_t i = 0; i < count; ++i)
                sum += Uint128{limbs.data()[left + i]} * powers_[i];
            sum += Uint128{result} * powers_[count];
            result =
                modulus_.reduce((sum >> 64) * modulus_.two_to_64 + static_cast<std::uint64_t>(sum));
        }
        return result;
    }

    static constexpr std::size_t stride = 16;

    const zp::Modulus& modulus_;
    Residue powers_[stride + 1];
    std::size_t known_ = 1; ///< The highest power so far.
};

} // namespace

Residue residue_of(const zp::Modulus& modulus, const Integer& x) {
    return Reducer(modulus)(x);
}

zp::Residues residues_of(const zp::Modulus& modulus, const poly::Polynomial& a) {
    checkpoint(10 * a.size());
    Reducer reduce(modulus);
    zp::Residues residues(a.size());
    for (std::size_t i = 0; i < a.size(); ++i) {
        a.prefetch_after(i);
        residues[i] = reduce(a.coefficient(i));
    }
    return residues;
}

zp::Residues residues_of(const zp::Modulus& modulus, const std::vector<Integer>& values) {
    zp::Residues result(values.size());
    for (std::size_t i = 0; i < values.size(); ++i)
        result[i] = residue_of(modulus, values[i]);
    return result;
}

} // namespace ginac_sqfree::modular
