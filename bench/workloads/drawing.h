// Random numbers and polynomials from a seed.
#ifndef GINAC_SQFREE_BENCH_DRAWING_H
#define GINAC_SQFREE_BENCH_DRAWING_H

#include <ginac/ginac.h>

#include <cstdint>
#include <random>

namespace bench {

class drawing {
public:
    drawing(std::uint64_t seed, long variables);

    std::uint64_t word() { return engine_(); }
    bool one_in(std::uint64_t count) { return word() % count == 0; }
    /// Both ends are included.
    long log_uniform(long low, long high);

    GiNaC::numeric integer(long bits);
    /// Of at most this total degree.
    GiNaC::ex monomial(long degree);
    /// With so many random monomials and a constant; 0 draws is dense in the first variable.
    GiNaC::ex polynomial(long degree, long draws, long bits);
    /// Dense in the first variable, with coefficients that are linear in all the others.
    GiNaC::ex with_parameters(long degree);
    /// Expanded by FLINT, which is faster.
    GiNaC::ex product(const GiNaC::exvector& factors) const;

    GiNaC::exvector symbols;

private:
    std::mt19937_64 engine_;
};

} // namespace bench

#endif
