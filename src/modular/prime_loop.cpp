#include "modular/prime_loop.h"

#include "support/call.h"
#include "support/limits.h"

#include <utility>

namespace ginac_sqfree::modular {

PrimeLoop::PrimeLoop(const NumberField& numbers, double most_primes, Step step)
    : primes(SplitPrime::stream_for(numbers)), primes_left_(most_primes), step_(std::move(step)) {}

bool PrimeLoop::add_prime() {
    for (std::size_t known = crt.primes(); crt.primes() == known;) {
        if (--primes_left_ < 0)
            throw InternalError("no prime led to a proof");
        checkpoint(100);
        try {
            if (!step_(primes, crt))
                return false;
        } catch (const Unlucky& unlucky) {
            if (unlucky.start_again) {
                crt = Crt();
                known = 0;
            }
        }
    }
    return true;
}

bool PrimeLoop::run_to_bits(double bits) {
    while (approx(crt.bits()) < bits)
        if (!add_prime())
            return false;
    return true;
}

bool PrimeLoop::run_to_proof(const std::function<bool()>& attempt) {
    while (crt.primes() == 0 || !crt.attempt_is_due() || !attempt())
        if (!add_prime())
            return false;
    return true;
}

} // namespace ginac_sqfree::modular
