#include "zp/poly.h"

#include "support/call.h"

#include <numeric>

namespace ginac_sqfree::zp {

void scale(const Field& field, Poly& a, Residue w) {
    if (a.size() > block)
        return field.kernel.scale(field, a.data(), a.data(), w, a.size());
    for (Residue& coefficient : a)
        coefficient = field.mul(coefficient, w);
}

void add_scaled(const Field& field, Poly& a, Span b, Residue w) {
    if (a.size() < b.size)
        a.resize(b.size, 0);
    if (b.size > block)
        field.kernel.add_scaled(field, a.data(), b.data, w, b.size);
    else
        for (std::size_t i = 0; i < b.size; ++i)
            a[i] = field.reduce(Uint128{b[i]} * w + a[i]);
    trim(a);
}

Poly monic(const Field& field, Poly a) {
    if (a.size() == 1)
        a[0] = 1;
    else if (a.back() != 1)
        scale(field, a, field.inverse(a.back()));
    return a;
}

Poly derivative(const Field& field, const Poly& a) {
    Poly result(a.empty() ? 0 : degree(a));
    std::iota(result.begin(), result.end(), 1);
    field.kernel.multiply(field, result.data(), result.data(), Span(a).after(1).data,
                          result.size());
    return result;
}

void multiply_by_power(const Field& field, Residues& product, const Residues& base,
                       std::uint64_t exponent, Residues& scratch) {
    for (const Residue* square = base.data();; square = scratch.data()) {
        checkpoint(base.size() / 2);
        if (exponent % 2 != 0)
            field.kernel.multiply(field, product.data(), product.data(), square, base.size());
        if ((exponent /= 2) == 0)
            return;
        field.kernel.multiply(field, scratch.data(), square, square, base.size());
    }
}

void SumOfProducts::add_to(const Field& field, Residues& out) {
    checkpoint(left_.size() * out.size() / 2);
    field.kernel.add_products(field, out.data(), left_.data(), right_.data(), left_.size(),
                              out.size());
    left_.clear();
    right_.clear();
}

Residues evaluate(const Field& field, Span a, Span points) {
    checkpoint(a.size * points.size / 8);
    Residues values(points.size, 0);
    if (a.size > 0)
        field.kernel.evaluate(field, values.data(), points.data, points.size, a.data, a.size);
    return values;
}

} // namespace ginac_sqfree::zp
