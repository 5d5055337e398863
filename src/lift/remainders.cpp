#include "lift/remainders.h"

#include "lift/continued_fraction.h"
#include "lift/split_prime.h"
#include "support/call.h"

namespace ginac_sqfree::lift {
namespace {

using poly::Integer;

/// Two primes fit a double word.
constexpr std::size_t leaf_primes = 2;

std::size_t left_share(std::size_t count) {
    return round_up(count / 2, leaf_primes);
}

/// The bits by which a guess must fall short of the modulus. A wrong guess costs a failed proof, so
/// the margin widens as work is invested; it also outgrows any coincidence.
std::size_t margin_for(std::size_t primes) {
    return std::min<std::size_t>(6 + 8 * primes, 46) + primes / 8;
}

} // namespace

void Remainders::add_prime(const zp::Modulus& prime) {
    checkpoint(5 * primes_.size());
    for (Entry& entry : primes_)
        entry.others = entry.prime.mul(entry.others, prime.p);
    primes_.push_back({prime, residue_of(prime, product_), 0});
    product_ = product_ * prime.p;
    tree_.clear();
    inverse_others_.clear();
}

bool Remainders::attempt_is_due() {
    if (primes() < next_attempt_)
        return false;
    next_attempt_ = primes() + 1 + primes() / 4;
    return true;
}

const Integer& Remainders::build_tree(std::size_t node, std::size_t first, std::size_t count) {
    if (count <= leaf_primes)
        return tree_[node] = poly::from_int128(Int128{primes_[first].prime.p} *
                                               (count == 1 ? 1 : primes_[first + 1].prime.p));
    const std::size_t left = left_share(count);
    return tree_[node] = build_tree(2 * node, first, left) *
                         build_tree(2 * node + 1, first + left, count - left);
}

// The sums are those of (residue * weight mod p) * (the product of the other primes in the range).

Int128 Remainders::leaf_sum(const Images& images, std::size_t i, std::size_t first,
                            std::size_t count) const {
    const Entry& a = primes_[first];
    const Int128 a_part = a.prime.mul(images[first][i], a.weight);
    if (count == 1)
        return a_part;
    const Entry& b = primes_[first + 1];
    return a_part * b.prime.p + Int128{b.prime.mul(images[first + 1][i], b.weight)} * a.prime.p;
}

Integer Remainders::tree_sum(const Images& images, std::size_t i, std::size_t node,
                             std::size_t first, std::size_t count) const {
    if (count <= leaf_primes)
        return poly::from_int128(leaf_sum(images, i, first, count));
    const std::size_t left = left_share(count);
    return tree_sum(images, i, 2 * node, first, left) * tree_[2 * node + 1] +
           tree_sum(images, i, 2 * node + 1, first + left, count - left) * tree_[2 * node];
}

Integer Remainders::least_remainder(const Images& images, std::size_t i) const {
    if (primes() <= leaf_primes) {
        const Int128 modulus = poly::to_int128(tree_[1]);
        Int128 value = leaf_sum(images, i, 0, primes());
        while (2 * value > modulus)
            value -= modulus;
        return poly::from_int128(value);
    }
    if (std::all_of(images.begin(), images.end(), [&](const auto& image) { return image[i] == 0; }))
        return 0;
    checkpoint(100 * primes());
    return cln::round2(tree_sum(images, i, 1, 0, primes()), tree_[1]).remainder;
}

std::optional<RationalVector> Remainders::reconstruct(const Images& images,
                                                      const Integer& denominator) {
    if (tree_.empty()) {
        tree_.resize(std::size_t{2} << bit_length(primes() / leaf_primes));
        build_tree(1, 0, primes());
        for (const Entry& entry : primes_)
            inverse_others_.push_back(entry.prime.inverse(entry.others));
    }
    for (std::size_t j = 0; j < primes(); ++j)
        primes_[j].weight =
            primes_[j].prime.mul(inverse_others_[j], residue_of(primes_[j].prime, denominator));
    const Integer& modulus = tree_[1];
    const std::size_t margin = margin_for(primes());
    const std::size_t most_bits = poly::Limbs(modulus).bits() - margin + 4;

    // The entries share most of their denominator, so once it is in the weights they are integers.
    RationalVector result{{}, denominator};
    result.numerators.reserve(images[0].size());
    for (std::size_t i = 0; i < images[0].size(); ++i) {
        Integer value = least_remainder(images, i);
        if (poly::Limbs(value).bits() > most_bits) {
            const std::optional<Integer> more = find_denominator(cln::abs(value), modulus, margin);
            if (!more)
                return std::nullopt;
            result.denominator = result.denominator * *more;
            if (poly::Limbs(result.denominator).bits() > most_bits)
                return std::nullopt;
            for (Integer& numerator : result.numerators)
                numerator = numerator * *more;
            for (Entry& entry : primes_)
                entry.weight = entry.prime.mul(entry.weight, residue_of(entry.prime, *more));
            value = least_remainder(images, i);
        }
        result.numerators.push_back(value);
    }
    return result;
}

} // namespace ginac_sqfree::lift
