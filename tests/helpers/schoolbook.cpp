#include "helpers/schoolbook.h"

#include "helpers/catch.h"
#include "helpers/kernels.h"

namespace sqfree_test {

using zp::Poly;
using zp::Residue;

Residue Schoolbook::pow(Residue base, std::uint64_t exponent) const {
    Residue result = 1;
    for (; exponent > 0; exponent /= 2, base = mul(base, base))
        if (exponent % 2 != 0)
            result = mul(result, base);
    return result;
}

Residue Schoolbook::value(const Poly& a, Residue point) const {
    Residue result = 0;
    for (std::size_t i = a.size(); i-- > 0;)
        result = add(mul(result, point), a[i]);
    return result;
}

Poly Schoolbook::sum(Poly a, const Poly& b) const {
    a.resize(std::max(a.size(), b.size()), 0);
    for (std::size_t i = 0; i < b.size(); ++i)
        a[i] = add(a[i], b[i]);
    zp::trim(a);
    return a;
}

Poly Schoolbook::product(const Poly& a, const Poly& b) const {
    if (a.empty() || b.empty())
        return {};
    std::vector<ginac_sqfree::Uint128> sums(a.size() + b.size() - 1);
    for (std::size_t i = 0; i < a.size(); ++i)
        for (std::size_t j = 0; j < b.size(); ++j)
            sums[i + j] += ginac_sqfree::Uint128{a[i]} * b[j];
    Poly result;
    for (const ginac_sqfree::Uint128 total : sums)
        result.push_back(static_cast<Residue>(total % p));
    return result;
}

Poly Schoolbook::remainder(Poly a, const Poly& b) const {
    const Residue lead_inverse = inverse(b.back());
    for (; a.size() >= b.size(); zp::trim(a)) {
        const Residue multiple = p - mul(a.back(), lead_inverse);
        const std::size_t shift = a.size() - b.size();
        for (std::size_t i = 0; i < b.size(); ++i)
            a[shift + i] = add(a[shift + i], mul(multiple, b[i]));
    }
    return a;
}

Poly Schoolbook::gcd(Poly a, Poly b) const {
    while (!b.empty())
        a = std::exchange(b, remainder(a, b));
    return monic(a);
}

Poly draw_residues(Draw& draw, std::uint64_t p, std::size_t size, Fill fill) {
    const std::vector<Residue> extremes{0, 1, p / 2, p / 2 + 1, p - 2, p - 1};
    Poly result(size);
    for (Residue& residue : result)
        residue = fill == Fill::random    ? draw.below(p)
                  : fill == Fill::largest ? p - 1
                  : fill == Fill::middle  ? p / 2
                                          : draw.among(extremes);
    if (size > 0 && result.back() == 0)
        result.back() = 1;
    return result;
}

void for_each_field(const std::function<void(const zp::Field&, const Schoolbook&)>& body) {
    for_each_kernel([&] {
        const zp::Field field(zp::PrimeStream().next());
        REQUIRE(&field.kernel == zp::active_kernel());
        body(field, {field.p});
    });
}

std::vector<std::size_t> around(std::initializer_list<std::size_t> sizes) {
    std::vector<std::size_t> result;
    for (const std::size_t size : sizes)
        result.insert(result.end(), {size - 1, size, size + 1});
    return result;
}

} // namespace sqfree_test
