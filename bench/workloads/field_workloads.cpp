#include "workloads/drawing.h"
#include "workloads/workloads.h"

#include <ginac-sqfree/sqfree.h>

namespace bench {
namespace {

using namespace GiNaC;

/// Monic, and irreducible by Eisenstein's criterion at 2.
ex minimal_polynomial(drawing& draw, const ex& t, long degree) {
    ex p = pow(t, degree) + 4 * draw.integer(2) + 2;
    for (long i = 1; i < degree; ++i)
        p += 2 * draw.integer(2) * pow(t, i);
    return p;
}

/// Every coefficient has all its coordinates, except the leading one of a monic factor.
ex dense_factor(drawing& draw, long degree, long field_degree, bool is_monic) {
    const ex& x = draw.symbols[0];
    const ex& t = draw.symbols[1];
    ex p = is_monic ? pow(x, degree) : 0;
    for (long i = 0; i < (is_monic ? degree : degree + 1); ++i)
        for (long j = 0; j < field_degree; ++j)
            p += draw.integer(4) * pow(x, i) * pow(t, j);
    return p;
}

/// P1, or P1 P2^2 P3^3, by the greatest multiplicity.
workload over_field(long field_degree, long degree, std::size_t most, bool is_monic) {
    const input_builder build = [=](std::uint64_t seed) -> exvector {
        drawing draw(seed, 2);
        const ex x = draw.symbols[0];
        const ex t = draw.symbols[1];
        const ex p = minimal_polynomial(draw, t, field_degree);

        const long each = most == 1 ? degree : degree / 6;
        exvector factors;
        lst degrees;
        for (std::size_t k = 1; k <= most; ++k) {
            factors.insert(factors.end(), k, dense_factor(draw, each, field_degree, is_monic));
            degrees.append(each);
        }
        const ex product = collect(draw.product(factors), x);
        ex f;
        for (int i = 0; i <= degree; ++i)
            f += expand(rem(product.coeff(x, i), p, t) * pow(x, i));
        return {f.subs(t == ginac_sqfree::root_of(p, 1 + I)), f, p, x, t, degrees};
    };
    const std::string name = "root-of-" + std::to_string(field_degree) + "-" +
                             std::to_string(degree) + (most == 1 ? "-squarefree" : "-repeated") +
                             (is_monic ? "-monic" : "");
    return {"root-of", name, 0, 0, {}, factor_style::plain, {}, build};
}

} // namespace

std::vector<workload> field_workloads() {
    std::vector<workload> list;
    for (const long field_degree : {3, 6, 12, 30})
        for (const long degree : {6, 24, 60})
            for (const std::size_t most : {1U, 3U})
                for (const bool is_monic : {true, false})
                    list.push_back(over_field(field_degree, degree, most, is_monic));
    return list;
}

} // namespace bench
