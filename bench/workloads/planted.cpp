#include "workloads/planted.h"

#include "memory_use.h"

#include <random>
#include <set>
#include <stdexcept>

namespace bench {
namespace {

using monomial = std::vector<ulong>;

// Draws from the engine directly: the standard distributions differ between C++ libraries.
class factor_source {
public:
    factor_source(const workload& recipe, std::uint64_t seed, unsigned sample) : recipe_(recipe) {
        std::vector<std::uint64_t> words{seed, seed >> 32U, sample};
        words.insert(words.end(), recipe.name.begin(), recipe.name.end());
        std::seed_seq sequence(words.begin(), words.end());
        random_.seed(sequence);
    }

    flint::mpoly draw(const factor_recipe& shape) {
        flint::mpoly factor(flint::ring(recipe_.variables));
        for (const monomial& exponents : shape.draws ? sparse_support(shape) : dense_support(shape))
            fmpz_mpoly_push_term_fmpz_ui(factor, coefficient(), exponents.data(), factor.ring());
        fmpz_mpoly_sort_terms(factor, factor.ring());
        if (recipe_.style == factor_style::monic)
            fmpz_one(factor->coeffs);
        return factor;
    }

private:
    flint::integer coefficient() {
        flint::integer value;
        while (fmpz_is_zero(value)) {
            std::vector<ulong> words(static_cast<std::size_t>(recipe_.bits / 64 + 1));
            for (ulong& word : words)
                word = random_();
            fmpz_set_ui_array(value, words.data(), static_cast<slong>(words.size()));
            fmpz_fdiv_r_2exp(value, value, recipe_.bits);
        }
        if (random_() % 2 == 0)
            fmpz_neg(value, value);
        return value;
    }

    // Uniform among the monomials of exactly this degree, by stars and bars.
    monomial monomial_of_degree(ulong degree, ulong variables) {
        const ulong places = degree + variables - 1;
        std::set<ulong> bars{places};
        while (bars.size() < variables)
            bars.insert(random_() % places);
        monomial exponents;
        ulong start = 0;
        for (const ulong bar : bars) {
            exponents.push_back(bar - start);
            start = bar + 1;
        }
        return exponents;
    }

    std::set<monomial> sparse_support(const factor_recipe& shape) {
        const bool homogeneous = recipe_.style == factor_style::homogeneous;
        const ulong variables = recipe_.variables;
        std::set<monomial> support;
        for (long i = 0; i < shape.draws; ++i) {
            // One more variable takes up the degree that the monomial leaves unused.
            const bool full_degree = homogeneous || i == 0;
            monomial exponents = monomial_of_degree(shape.degree, variables + !full_degree);
            exponents.resize(variables);
            support.insert(exponents);
        }
        if (recipe_.style == factor_style::no_constant_term)
            support.erase(monomial(variables));
        else if (!homogeneous)
            support.insert(monomial(variables));
        return support;
    }

    std::set<monomial> dense_support(const factor_recipe& shape) const {
        std::set<monomial> support;
        for (ulong e = 0; e <= static_cast<ulong>(shape.degree); ++e) {
            if (recipe_.style == factor_style::number_field)
                support.insert({{e, 0, 0}, {e, 0, 1}, {e, 1, 0}, {e, 1, 1}});
            else
                support.insert(recipe_.variables == 1
                                   ? monomial{e}
                                   : monomial(static_cast<std::size_t>(recipe_.variables)));
        }
        return support;
    }

    const workload& recipe_;
    std::mt19937_64 random_;
};

bool are_squarefree_and_coprime(const factor_map& factors, flint::context ring) {
    flint::mpoly radical(ring);
    fmpz_mpoly_one(radical, ring);
    for (const auto& [k, factor] : factors)
        fmpz_mpoly_mul(radical, radical, factor, ring);
    flint::mpoly_factors found(ring);
    if (!fmpz_mpoly_factor_squarefree(found, radical, ring))
        throw std::runtime_error("FLINT could not decompose the planted radical");
    for (slong i = 0; i < found->num; ++i)
        if (!fmpz_is_one(found->exp + i))
            return false;
    return true;
}

// Small or sparse factors can share a root or a variable by chance; such a draw is repeated.
factor_map draw_factors(const workload& recipe, factor_source source) {
    for (int attempt = 0; attempt < 100; ++attempt) {
        factor_map factors;
        for (const factor_recipe& shape : recipe.factors)
            add_factor(factors, source.draw(shape), shape.multiplicity);
        if (are_squarefree_and_coprime(factors, flint::ring(recipe.variables)))
            return factors;
    }
    throw std::runtime_error("the recipe of " + recipe.name + " gives no coprime factors");
}

// fmpz_mpoly_pow_ui is quadratic on dense input, where fmpz_mpoly_mul is not.
flint::mpoly multiply_out(const factor_map& factors, flint::context ring) {
    flint::mpoly product(ring);
    fmpz_mpoly_one(product, ring);
    for (long bit = 1L << FLINT_BIT_COUNT(factors.rbegin()->first); bit != 0; bit /= 2) {
        fmpz_mpoly_mul(product, product, product, ring);
        for (const auto& [k, factor] : factors)
            if (k & bit)
                fmpz_mpoly_mul(product, product, factor, ring);
    }
    return product;
}

} // namespace

GiNaC::exvector make_generators(const workload& recipe) {
    if (recipe.style == factor_style::number_field)
        return {GiNaC::symbol("x"), GiNaC::I, GiNaC::sqrt(GiNaC::ex(2))};
    GiNaC::exvector symbols;
    for (long v = 1; v <= recipe.variables; ++v)
        symbols.emplace_back(GiNaC::symbol("x" + std::to_string(v)));
    return symbols;
}

std::vector<flint::mpoly> draw_each_factor(const workload& recipe, std::uint64_t seed) {
    factor_source source(recipe, seed, 0);
    std::vector<flint::mpoly> factors;
    for (const factor_recipe& shape : recipe.factors)
        factors.push_back(source.draw(shape));
    return factors;
}

planted_input plant(const workload& recipe, std::uint64_t seed, unsigned sample) {
    factor_map factors = draw_factors(recipe, factor_source(recipe, seed, sample));
    flint::mpoly product = multiply_out(factors, flint::ring(recipe.variables));
    const GiNaC::exvector generators = make_generators(recipe);
    const double before = allocated_megabytes();
    const GiNaC::ex f = to_ex(product, generators);
    return {std::move(factors), std::move(product), generators, f, allocated_megabytes() - before};
}

GiNaC::numeric add_factor(factor_map& factors, const flint::mpoly& factor, long k) {
    const flint::context ring = factor.ring();
    flint::integer content;
    for (slong i = 0; i < factor->length; ++i)
        fmpz_gcd(content, content, factor->coeffs + i);
    if (fmpz_sgn(factor->coeffs) < 0)
        fmpz_neg(content, content);

    const auto [entry, is_new] = factors.try_emplace(k, ring);
    flint::mpoly& product = entry->second;
    if (is_new)
        fmpz_mpoly_one(product, ring);
    fmpz_mpoly_mul(product, product, factor, ring);
    fmpz_mpoly_scalar_divexact_fmpz(product, product, content, ring);
    return to_numeric(content);
}

} // namespace bench
