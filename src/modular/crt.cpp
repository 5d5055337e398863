#include "modular/crt.h"

#include "modular/images/residue.h"
#include "support/call.h"

namespace ginac_sqfree::modular {
namespace {

/// A leaf of the tree joins so many primes in machine words, with none of CLN's allocations.
constexpr std::size_t leaf_primes = 16;

/// The words that hold a sum over so many primes, with its sign.
constexpr std::size_t words_for(std::size_t primes) {
    return (primes * zp::modulus_bits + 8) / 64 + 1;
}

std::size_t left_share(std::size_t count) {
    return round_up(count / 2, leaf_primes);
}

} // namespace

void Crt::add_prime(const zp::Prime& prime, zp::Residues image) {
    add_prime(prime, Images(std::move_iterator(&image), std::move_iterator(&image + 1)));
}

void Crt::add_prime(const zp::Prime& prime, Images images) {
    images_.resize(images.size());
    for (std::size_t i = 0; i < images.size(); ++i) {
        for (std::size_t j = 0; j < primes() && images_[i][j].size() < images[i].size(); ++j)
            images_[i][j].resize(images[i].size(), 0);
        images_[i].push_back(std::move(images[i]));
    }
    checkpoint(5 * primes_.size());
    for (Entry& entry : primes_)
        entry.others = entry.prime.mul(entry.others, prime.p);
    primes_.push_back({prime, residue_of(prime, product_), 0, 1 / approx(prime.p)});
    product_ = product_ * prime.p;
    tree_.clear();
    inverse_others_.clear();
}

bool Crt::attempt_is_due() {
    const std::size_t bits = bit_size(product_);
    const bool is_early = bits < expected_bits_;
    const bool has_just_arrived = !is_early && bits < expected_bits_ + zp::modulus_bits;
    if (primes() < next_attempt_ && !has_just_arrived)
        return false;
    next_attempt_ = is_early ? 2 * primes() : primes() + 1 + primes() / 4;
    return true;
}

void Crt::build_tree(std::size_t node, std::size_t first, std::size_t count) {
    if (count > leaf_primes) {
        const std::size_t left = left_share(count);
        build_tree(2 * node, first, left);
        build_tree(2 * node + 1, first + left, count - left);
        if (node > 1)
            tree_[node].product = tree_[2 * node].product * tree_[2 * node + 1].product;
        return;
    }
    const std::size_t width = words_for(count);
    std::vector<std::uint64_t>& rows = tree_[node].rows;
    rows.assign((count + 1) * width, 0);
    for (std::size_t row = 0; row <= count; ++row) {
        std::uint64_t* const product = &rows[row * width];
        product[0] = 1;
        for (std::size_t j = 0; j < count; ++j)
            if (j != row) // Adding p - 1 times a number to itself multiplies it by p.
                add_multiple(product, product, primes_[first + j].prime.p - 1,
                             std::min(width, j + 1));
    }
    if (node > 1)
        tree_[node].product = from_limbs(&rows[count * width], width);
    negate(&rows[count * width], width);
}

void Crt::weigh_by(const Integer& denominator) {
    for (std::size_t j = 0; j < primes(); ++j) {
        const zp::Modulus& prime = primes_[j].prime;
        checkpoint(10 + bit_size(denominator) / 64);
        primes_[j].weight = prime.mul(inverse_others_[j], residue_of(prime, denominator));
    }
}

// The sums are those of (residue * weight mod p) * (the product of the other primes in the range),
// up to a multiple of the product of all in the range.

Integer Crt::tree_sum(const Images& images, std::size_t i, std::size_t node, std::size_t first,
                      std::size_t count) const {
    if (count > leaf_primes) {
        const std::size_t left = left_share(count);
        return tree_sum(images, i, 2 * node, first, left) * tree_[2 * node + 1].product +
               tree_sum(images, i, 2 * node + 1, first + left, count - left) *
                   tree_[2 * node].product;
    }
    const std::size_t width = words_for(count);
    const std::uint64_t* row = tree_[node].rows.data();
    std::uint64_t sum[words_for(leaf_primes)]{};
    double multiples = 0.5; // The sum over the product, which the cast below rounds.
    for (std::size_t j = first; j < first + count; ++j, row += width) {
        const zp::Residue digit = primes_[j].prime.mul(images[j][i], primes_[j].weight);
        add_multiple(sum, row, digit, width);
        multiples += approx(static_cast<std::int64_t>(digit)) * primes_[j].reciprocal;
    }
    add_multiple(sum, row, static_cast<unsigned>(multiples), width);
    return from_limbs(sum, width);
}

Integer Crt::least_remainder(const Images& images, std::size_t i) const {
    if (primes() > leaf_primes) {
        if (std::all_of(images.begin(), images.end(),
                        [&](const auto& image) { return image[i] == 0; }))
            return 0;
        checkpoint(100 * primes());
    }
    const Integer sum = tree_sum(images, i, 1, 0, primes());
    return bit_size(sum) + 2 <= bit_size(product_) ? sum : cln::round2(sum, product_).remainder;
}

void Crt::prepare() {
    if (tree_.empty()) {
        tree_.resize(std::size_t{2} << bit_length(primes() / leaf_primes));
        build_tree(1, 0, primes());
        for (const Entry& entry : primes_)
            inverse_others_.push_back(entry.prime.inverse(entry.others));
    }
}

std::vector<Integer> Crt::integers() {
    const Images& images = images_[0];
    prepare();
    weigh_by(1);
    std::vector<Integer> result(images[0].size());
    checkpoint(20 * result.size() * primes());
    for (std::size_t i = 0; i < result.size(); ++i)
        result[i] = least_remainder(images, i);
    return result;
}

std::optional<std::vector<Integer>> Crt::fractions(std::size_t vector, const Integer& denominator) {
    const Images& images = images_[vector];
    prepare();
    Integer in_weights = 0;
    const std::size_t bits = bit_size(product_);
    return guess_fractions(images[0].size(), product_,
                           bit_size(denominator) + margin_for(bits) < bits ? denominator : 1,
                           [&](std::size_t i, const Integer& found) {
                               if (found != in_weights)
                                   weigh_by(in_weights = found);
                               return least_remainder(images, i);
                           });
}

} // namespace ginac_sqfree::modular
