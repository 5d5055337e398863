#include "expr/read/evaluate.h"

#include "expr/message.h"
#include "expr/read/substitute.h"
#include "gcd/sum.h"
#include "support/limits.h"

#include <cln/complex.h>

namespace ginac_sqfree::expr {

using poly::Polynomial;
using poly::Product;

Product next_value(Syntax& syntax, const Generators& generators,
                   const std::vector<Product>& values) {
    Node& node = syntax.nodes[values.size()];
    Product own = substitute(generators, std::move(node.terms));
    own.include(node.denominator, -1);
    if (!node.is_sum) {
        for (const auto& [operand, weight] : node.operands) {
            const auto& exponent = cln::the<Integer>(weight);
            if (values[operand].is_zero() && !cln::plusp(exponent))
                throw HiddenZero(describe(syntax.nodes[operand].source) +
                                 " is zero, so this is a division by zero; check the denominator");
            own.include_product(values[operand], exponent);
        }
        if (own.is_zero())
            own.factors.clear();
        // Shared sub-expressions could otherwise double the factors at every level.
        own.merge_repeated_bases();
        return own;
    }
    if (node.operands.empty())
        return own;
    std::vector<Product> addends{std::move(own)};
    for (const auto& [operand, coefficient] : node.operands) {
        Product real = values[operand];
        if (!is_rational(coefficient)) {
            Product& imaginary = addends.emplace_back(
                substitute(generators, Polynomial(1, syntax.atoms.imaginary_unit(), 1)));
            imaginary.include_product(real, 1);
            imaginary.scale = imaginary.scale * cln::the<Rational>(cln::imagpart(coefficient));
        }
        real.scale = real.scale * cln::the<Rational>(cln::realpart(coefficient));
        addends.push_back(std::move(real));
    }
    return gcd::sum(generators.ring, std::move(addends));
}

} // namespace ginac_sqfree::expr
