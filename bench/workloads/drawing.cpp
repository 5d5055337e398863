#include "workloads/drawing.h"

#include "peers/convert.h"
#include "workloads/families.h"

#include <cln/integer.h>

#include <cmath>

namespace bench {

using namespace GiNaC;

drawing::drawing(std::uint64_t seed, long variables) : engine_(seed) {
    for (long i = 0; i < variables; ++i)
        symbols.push_back(symbol_named("v" + std::to_string(10 + i)));
}

long drawing::log_uniform(long low, long high) {
    const double share = std::ldexp(static_cast<double>(word() >> 11), -53);
    const auto least = static_cast<double>(low);
    return static_cast<long>(least * std::pow(static_cast<double>(high + 1) / least, share));
}

numeric drawing::integer(long bits) {
    cln::cl_I value = 1;
    for (long i = 1; i < bits; ++i)
        value = cln::ash(value, 1) + word() % 2;
    return numeric(one_in(2) ? value : -value);
}

// Stars and bars, with one more variable for the degree that is not used.
ex drawing::monomial(long degree) {
    std::vector<long> exponents(symbols.size());
    for (std::uint64_t stars = static_cast<std::uint64_t>(degree), at = 0;
         stars > 0 && at < symbols.size();)
        if (word() % (stars + symbols.size() - at) < stars) {
            ++exponents[at];
            --stars;
        } else {
            ++at;
        }
    exvector powers;
    for (std::size_t i = 0; i < symbols.size(); ++i)
        if (exponents[i] > 0)
            powers.push_back(pow(symbols[i], exponents[i]));
    return mul(powers);
}

ex drawing::polynomial(long degree, long draws, long bits) {
    exvector terms{integer(bits)};
    for (long i = 1; i <= (draws == 0 ? degree : draws); ++i) {
        const ex term = draws == 0 ? pow(symbols[0], i) : monomial(degree);
        terms.push_back(integer(bits) * term);
    }
    return add(terms);
}

ex drawing::with_parameters(long degree) {
    ex sum = polynomial(degree, 0, 8);
    for (std::size_t i = 1; i < symbols.size(); ++i)
        sum += symbols[i] * polynomial(degree, 0, 8);
    return sum.expand();
}

ex drawing::product(const exvector& factors) const {
    flint::mpoly all = to_mpoly(1, symbols);
    for (const ex& factor : factors)
        fmpz_mpoly_mul(all, all, to_mpoly(factor, symbols), all.ring());
    return to_ex(all, symbols);
}

} // namespace bench
