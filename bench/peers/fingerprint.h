// Comparing answers that are too large to multiply out, by their values modulo a prime.
#ifndef GINAC_SQFREE_BENCH_FINGERPRINT_H
#define GINAC_SQFREE_BENCH_FINGERPRINT_H

#include "peers/convert.h"

#include <array>
#include <map>

namespace bench {

/// Two random points modulo a 61-bit prime.
class probe {
public:
    explicit probe(GiNaC::exvector symbols);

    ulong value(const GiNaC::ex& e, std::size_t point = 0) const;
    /// The value at one point over that at the other, which is the same for all multiples.
    ulong shape(const GiNaC::ex& e) const;
    ulong shape(const fmpz_mpoly_struct* f) const;

    /// For each multiplicity, the shape of the product of its factors.
    using shapes = std::map<long, ulong>;
    shapes shapes_of(const GiNaC::ex& product) const;
    void include(shapes& all, long multiplicity, ulong own) const;

private:
    GiNaC::exvector symbols_;
    std::array<std::vector<ulong>, 2> points_;
    nmod_t modulus_{};
};

} // namespace bench

#endif
