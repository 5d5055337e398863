#include "zp/primes.h"

#include "support/call.h"

#include <deque>
#include <map>
#include <stdexcept>

namespace ginac_sqfree::zp {
namespace {

constexpr unsigned highest_two_adicity = 32;
constexpr unsigned lowest_two_adicity = 12;
constexpr std::uint64_t upper_end = std::uint64_t{1} << modulus_bits;

// Miller and Rabin's test on these bases makes no error below 3.8 * 10^18.
constexpr Residue witnesses[] = {2, 3, 5, 7, 11, 13, 17, 19, 23};

bool is_prime(std::uint64_t n) {
    for (const Residue small : witnesses)
        if (n % small == 0)
            return false;
    const Modulus modulus(n);
    const int twos = __builtin_ctzll(n - 1);
    for (const Residue witness : witnesses) {
        Residue x = modulus.pow(witness, (n - 1) >> twos);
        if (x == 1)
            continue;
        for (int i = 1; i < twos && x != n - 1; ++i)
            x = modulus.mul(x, x);
        if (x != n - 1)
            return false;
    }
    return true;
}

Prime make_prime(std::uint64_t p, unsigned two_adicity) {
    const Modulus modulus(p);
    Residue non_square = 3;
    while (modulus.pow(non_square, (p - 1) / 2) == 1)
        ++non_square;
    return {modulus, two_adicity, modulus.pow(non_square, (p - 1) >> two_adicity)};
}

} // namespace

Residue Prime::root_of_two_power_order(unsigned log_order) const {
    if (log_order > two_adicity)
        throw std::length_error("the degree is past the limit of 2^" + std::to_string(two_adicity) +
                                " for this number field; substitute a symbol for a radical");
    return pow(two_power_root, std::uint64_t{1} << (two_adicity - log_order));
}

Prime ordinary_prime(Random& random) {
    for (;;)
        if (const std::uint64_t n = (upper_end / 2 + random.below(upper_end / 2)) | 1; is_prime(n))
            return make_prime(n, 1);
}

// Candidates are cofactor * odd_order * 2^two_adicity + 1, with the cofactor counting down.
struct PrimeStream::Table {
    explicit Table(std::uint64_t order) : odd_order(order), cofactor(upper_end / step()) {}

    std::uint64_t step() const { return odd_order << two_adicity; }

    void grow() {
        while (two_adicity >= lowest_two_adicity) {
            checkpoint(300);
            if (cofactor == 0 || --cofactor * step() < upper_end / 2) {
                --two_adicity;
                cofactor = upper_end / step();
                continue;
            }
            const bool tried_before = cofactor % 2 == 0 && two_adicity < highest_two_adicity;
            if (!tried_before && is_prime(cofactor * step() + 1)) {
                primes.push_back(make_prime(cofactor * step() + 1, two_adicity));
                return;
            }
        }
        throw std::length_error("the coefficients need more word-size primes than there are; "
                                "substitute a symbol for a radical or a large number");
    }

    std::uint64_t odd_order;
    unsigned two_adicity = highest_two_adicity;
    std::uint64_t cofactor;
    std::deque<Prime> primes;
};

PrimeStream::PrimeStream(std::uint64_t odd_order) {
    // Never destroyed, so that a caller's static destructor may still call the library.
    static auto& tables = *new std::map<std::uint64_t, Table>;
    table_ = &tables.try_emplace(odd_order, odd_order).first->second;
}

const Prime& PrimeStream::next() {
    if (position_ == table_->primes.size())
        table_->grow();
    return table_->primes[position_++];
}

} // namespace ginac_sqfree::zp
