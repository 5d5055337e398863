// A polynomial of degree n has a root within n |f / f'| of any point. So if such discs around all
// the guesses are disjoint, the roots are distinct. Doubles show that for most input.
#include "roots/distinct.h"

#include "balls/refine.h"
#include "roots/first_guesses.h"
#include "roots/isolate.h"
#include "support/call.h"

#include <algorithm>

namespace ginac_sqfree::roots {
namespace {

using RoughDisc = std::pair<std::complex<double>, double>;

/// Adds a disc for each root, unless doubles have too little range or precision.
bool add_rough_discs(Approximate& f, const std::vector<Complex>& guesses,
                     std::vector<RoughDisc>& discs) {
    constexpr double widest_exponent = 400;
    constexpr Bits double_bits = 52;
    using Wide = std::complex<long double>; // For its range.
    std::vector<Wide> a;
    for (const Coefficient& each : f.at(Approximate::least_bits)) {
        if (std::isfinite(each.log_bound) && std::abs(each.log_bound) > widest_exponent)
            return false;
        a.emplace_back(to_doubles(each.value));
    }
    const double n = approx(f.degree());
    for (const Complex& guess : guesses) {
        checkpoint(10 * a.size());
        const std::complex<double> z = to_doubles(guess);
        if (!(std::abs(std::log2(std::abs(z))) < widest_exponent))
            return false;
        Wide value = 0;
        Wide slope = 0;
        for (auto each = a.rbegin(); each != a.rend(); ++each) {
            slope = slope * Wide(z) + value;
            value = value * Wide(z) + *each;
        }
        const long double noise =
            std::exp2(static_cast<long double>(f.log_noise(std::log2(std::abs(z)), double_bits)));
        if (!std::isfinite(std::abs(slope)) || !(std::abs(slope) > 4 * noise * n / std::abs(z)))
            return false;
        discs.emplace_back(
            z, static_cast<double>(2 * n * (std::abs(value) + noise) / std::abs(slope)));
    }
    return true;
}

bool are_apart(const std::vector<RoughDisc>& discs, const IsClear& is_clear) {
    for (auto own = discs.begin(); own != discs.end(); ++own) {
        checkpoint(10 * discs.size());
        const auto is_apart = [&](const RoughDisc& other) {
            return std::abs(own->first - other.first) > 2 * (own->second + other.second);
        };
        if (!std::all_of(discs.begin(), own, is_apart) ||
            !is_clear({from_doubles(own->first, Approximate::least_bits), Approximate::least_bits,
                       balls::Magnitude::above(std::log2(own->second))}))
            return false;
    }
    return true;
}

} // namespace

void prove_distinct(std::vector<Approximate> polynomials, const IsClear& is_clear) {
    constexpr Bits first_bits = 32;
    std::vector<std::vector<Complex>> guesses;
    std::vector<RoughDisc> discs;
    bool has_discs = true;
    for (Approximate& f : polynomials) {
        guesses.push_back(first_guesses(f));
        has_discs = has_discs && add_rough_discs(f, guesses.back(), discs);
    }
    if (has_discs && are_apart(discs, is_clear))
        return;

    std::vector<balls::Enclosure> earlier;
    std::vector<balls::Ball> places; // Theirs, to the first precision.
    for (std::size_t k = 0; k < polynomials.size(); ++k) {
        const std::size_t others = earlier.size();
        for (const balls::Enclosure& root :
             all_roots(std::move(polynomials[k]), first_bits, guesses[k])) {
            const balls::Ball place = root(first_bits);
            balls::refine(first_bits, {}, [&](Bits bits) { return is_clear(root(bits)); });
            for (std::size_t i = 0; i < others; ++i)
                if ((place - places[i]).may_be_zero())
                    balls::refine(first_bits, {}, [&](Bits bits) {
                        return !(root(bits) - earlier[i](bits)).may_be_zero();
                    });
            earlier.push_back(root);
            places.push_back(place);
        }
    }
}

} // namespace ginac_sqfree::roots
