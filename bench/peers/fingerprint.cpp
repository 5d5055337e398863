#include "peers/fingerprint.h"

#include <algorithm>
#include <random>

namespace bench {

using namespace GiNaC;

probe::probe(exvector symbols) : symbols_(std::move(symbols)) {
    nmod_init(&modulus_, (ulong{1} << 61) - 1);
    std::mt19937_64 engine(1);
    for (std::vector<ulong>& point : points_)
        while (point.size() < symbols_.size())
            point.push_back(engine() % modulus_.n);
}

ulong probe::value(const ex& e, std::size_t point) const {
    if (is_a<numeric>(e)) {
        const auto residue = [&](const numeric& n) {
            return static_cast<ulong>(mod(n, static_cast<long>(modulus_.n)).to_long());
        };
        const auto& number = ex_to<numeric>(e);
        return number.is_integer()
                   ? residue(number)
                   : nmod_div(residue(number.numer()), residue(number.denom()), modulus_);
    }
    if (is_a<symbol>(e))
        return points_[point].begin()[std::find_if(symbols_.begin(), symbols_.end(),
                                                   [&](const ex& s) { return s.is_equal(e); }) -
                                      symbols_.begin()];
    if (is_a<power>(e)) {
        const long exponent = ex_to<numeric>(e.op(1)).to_long();
        const ulong raised =
            nmod_pow_ui(value(e.op(0), point), static_cast<ulong>(std::abs(exponent)), modulus_);
        return exponent < 0 ? nmod_inv(raised, modulus_) : raised;
    }
    ulong result = is_a<add>(e) ? 0 : 1;
    for (const ex& operand : e)
        result = is_a<add>(e) ? nmod_add(result, value(operand, point), modulus_)
                              : nmod_mul(result, value(operand, point), modulus_);
    return result;
}

ulong probe::shape(const ex& e) const {
    return nmod_div(value(e, 0), value(e, 1), modulus_);
}

ulong probe::shape(const fmpz_mpoly_struct* f) const {
    const auto at = [&](std::size_t point) {
        return fmpz_mpoly_evaluate_all_nmod(
            f, points_[point].data(), flint::ring(static_cast<long>(symbols_.size())), modulus_);
    };
    return nmod_div(at(0), at(1), modulus_);
}

void probe::include(shapes& all, long multiplicity, ulong own) const {
    ulong& known = all.try_emplace(multiplicity, 1).first->second;
    known = nmod_mul(known, own, modulus_);
}

probe::shapes probe::shapes_of(const ex& product) const {
    shapes all;
    for (const ex& factor : operands<mul>(product))
        if (is_a<power>(factor))
            include(all, ex_to<numeric>(factor.op(1)).to_long(), shape(factor.op(0)));
        else if (!is_a<numeric>(factor))
            include(all, 1, shape(factor));
    return all;
}

} // namespace bench
