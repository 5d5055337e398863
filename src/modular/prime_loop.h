// The loop over primes, under every method that finds big numbers from their residues.
#pragma once

#include "modular/crt.h"
#include "modular/images/split_prime.h"

#include <functional>

namespace ginac_sqfree::modular {

/// Thrown where a prime or a point proves unfit, and caught where the next prime is taken.
struct Unlucky {
    /// Whether what was learnt from earlier images is in doubt too.
    bool start_again;
};

/// Collects a method's images modulo one prime after another, from a stream that suits the number
/// field. The method either knows a bound on its result, or guesses the result and proves it.
class PrimeLoop {
public:
    /// Draws the next prime that it can use, such as a SplitPrime, and adds the images modulo that.
    /// For an unlucky prime it adds nothing, or throws Unlucky. It returns false to end the loop,
    /// and the functions below then return false too.
    using Step = std::function<bool(zp::PrimeStream&, Crt&)>;

    /// No input needs `most_primes`, so reaching them is an internal error.
    PrimeLoop(const NumberField& numbers, double most_primes, Step step);

    /// Takes primes until the step has added one.
    bool add_prime();
    /// Until the product of the primes has at least so many bits.
    bool run_to_bits(double bits);
    /// Until an attempt to guess and prove the result succeeds. Crt says when one is due.
    bool run_to_proof(const std::function<bool()>& attempt);

    zp::PrimeStream primes;
    Crt crt;

private:
    double primes_left_;
    Step step_;
};

} // namespace ginac_sqfree::modular
