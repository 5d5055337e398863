#include "modular/crt.h"

#include "helpers/catch.h"
#include "helpers/draw.h"
#include "modular/images/residue.h"

using namespace ginac_sqfree;
using namespace sqfree_test;

TEST_CASE("Chinese remainders give the least integers, up to half the product of the primes") {
    Draw draw(1);
    for (const int count : {1, 2, 3, 15, 16, 17, 32, 33, 70}) {
        CAPTURE(count);
        zp::PrimeStream stream;
        std::vector<zp::Prime> primes;
        Integer product = 1;
        for (int i = 0; i < count; ++i)
            product = product * primes.emplace_back(stream.next()).p;
        const Integer half = shifted_right(product, 1);
        std::vector<Integer> values{0, 1, -1, half, -half, half - 1, 1 - half};
        for (int i = 0; i < 50; ++i)
            values.push_back(shifted_right(half * draw.word(), 64 + draw.below(bit_size(half))) *
                             (i % 2 == 0 ? 1 : -1));
        modular::Crt crt;
        for (const zp::Prime& prime : primes)
            crt.add_prime(prime, modular::residues_of(prime, values));
        REQUIRE((crt.integers() == values));
    }
}
