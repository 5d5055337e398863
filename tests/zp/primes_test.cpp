// The sequences of primes.
#include "helpers/catch.h"
#include "helpers/schoolbook.h"

#include <cln/integer.h>
#include <cln/numtheory.h>

#include <set>

using namespace sqfree_test;

TEST_CASE("prime streams repeat one sequence of distinct primes with their roots of unity") {
    for (const std::uint64_t order : {1U, 3U, 105U, 1021U}) {
        zp::PrimeStream stream(order);
        zp::PrimeStream again(order);
        std::set<std::uint64_t> seen;
        for (int i = 0; i < 60; ++i) {
            const zp::Prime& prime = stream.next();
            CAPTURE(order, prime.p);
            REQUIRE(again.next().p == prime.p);
            REQUIRE(seen.insert(prime.p).second);
            REQUIRE(cln::isprobprime(cln::cl_I(prime.p)));
            REQUIRE(ginac_sqfree::bit_length(prime.p) == zp::modulus_bits);
            REQUIRE((prime.p - 1) % (order << prime.two_adicity) == 0);
            REQUIRE(Schoolbook{prime.p}.pow(prime.root_of_two_power_order(prime.two_adicity),
                                            1ULL << (prime.two_adicity - 1)) == prime.p - 1);
        }
    }
}
