#include "expr/read.h"

#include "expr/forecast.h"
#include "expr/message.h"
#include "expr/substitute.h"
#include "expr/syntax.h"
#include "poly/linear.h"
#include "structure/sum.h"
#include "support/limits.h"

#include <cln/complex.h>

#include <map>

namespace ginac_sqfree::expr {
namespace {

using poly::Polynomial;
using poly::Product;

class Evaluator {
public:
    Evaluator(Syntax& syntax, Reading& reading) : syntax_(syntax), reading_(reading) {}

    Product run() {
        values_.reserve(syntax_.nodes.size());
        for (Node& node : syntax_.nodes) {
            try {
                values_.push_back(node.is_sum ? evaluate_sum(node) : evaluate_product(node));
            } catch (const LimitError& limit) {
                throw std::length_error(limit_message(node.source, limit));
            }
            if (node.is_sum && !node.operands.empty() && &node != &syntax_.nodes.back())
                look_ahead();
        }
        return std::move(values_.back());
    }

private:
    /// Looks each time the values have grown fourfold, from a size that takes milliseconds.
    void look_ahead() {
        std::size_t bytes = 0;
        for (const poly::Factor& factor : values_.back().factors)
            bytes += factor.base->size() * (32 + poly::height_bits(*factor.base) / 8);
        if (bytes < bytes_at_next_look_)
            return;
        bytes_at_next_look_ = 4 * bytes;
        if (const auto node = foreseen_excess({reading_.generators, syntax_.nodes, values_}))
            throw std::length_error(
                limit_message(syntax_.nodes[*node].source, LimitError(limits::expansion_bytes)));
    }

    Product own_terms(Node& node) {
        Product value = substitute(reading_.generators, std::move(node.terms));
        value.include(node.denominator, -1);
        return value;
    }

    /// A value is released with its last use.
    Product take(std::size_t node) {
        return --syntax_.nodes[node].uses == 0 ? std::move(values_[node]) : values_[node];
    }

    Product evaluate_sum(Node& node) {
        Product own = own_terms(node);
        if (node.operands.empty()) {
            if (reading_.generators.meanings.empty() && own.factors.size() == 1 &&
                own.factors[0].base->size() >= shortest_original)
                reading_.originals.push_back({node.source, own.scale, own.factors[0].base});
            return own;
        }
        std::vector<Product> addends{std::move(own)};
        for (const auto& [operand, coefficient] : node.operands) {
            Product real = take(operand);
            if (!poly::is_rational(coefficient)) {
                Polynomial unit(1, syntax_.atoms.imaginary_unit(), 1);
                Product& imaginary = addends.emplace_back(substitute(reading_.generators, unit));
                multiply(imaginary, real, 1);
                imaginary.scale =
                    imaginary.scale * cln::the<poly::Rational>(cln::imagpart(coefficient));
            }
            real.scale = real.scale * cln::the<poly::Rational>(cln::realpart(coefficient));
            addends.push_back(std::move(real));
        }
        return structure::sum(reading_.generators.ring, std::move(addends));
    }

    Product evaluate_product(Node& node) {
        Product product = own_terms(node);
        for (const auto& [operand, weight] : node.operands) {
            const auto& exponent = cln::the<poly::Integer>(weight);
            const Product factor = take(operand);
            if (factor.is_zero() && !cln::plusp(exponent))
                refuse(syntax_.nodes[operand].source,
                       "is zero, so this is a division by zero; check the denominator");
            multiply(product, factor, exponent);
        }
        if (product.is_zero())
            product.factors.clear();
        merge_repeated_bases(product);
        return product;
    }

    static void multiply(Product& product, const Product& factor, const poly::Integer& exponent) {
        if (factor.is_zero())
            product.scale = 0;
        else
            product.include(factor.scale, exponent);
        for (const auto& [base, own_exponent] : factor.factors)
            product.include(base, own_exponent * exponent);
    }

    /// Without this, shared sub-expressions could double the factors at every level.
    static void merge_repeated_bases(Product& product) {
        std::map<const Polynomial*, std::size_t> position;
        poly::Factors merged;
        for (const poly::Factor& factor : product.factors) {
            const auto [known, is_new] = position.emplace(factor.base.get(), merged.size());
            if (is_new)
                merged.push_back(factor);
            else
                merged[known->second].exponent = merged[known->second].exponent + factor.exponent;
        }
        product.factors.clear();
        for (const auto& [base, exponent] : merged)
            product.include(base, exponent);
    }

    Syntax& syntax_;
    Reading& reading_;
    std::vector<Product> values_;
    std::size_t bytes_at_next_look_ = 100'000;
};

} // namespace

Reading read(const GiNaC::ex& f, const GiNaC::ex& vars) {
    Syntax syntax = parse(f);
    std::vector<poly::Variable> listed;
    if (GiNaC::is_a<GiNaC::lst>(vars))
        for (const GiNaC::ex& variable : GiNaC::ex_to<GiNaC::lst>(vars))
            listed.push_back(parse_variable(variable, syntax.atoms));
    else
        listed.push_back(parse_variable(vars, syntax.atoms));
    Reading reading{find_generators(syntax.atoms.list(), listed), {}, {}};
    reading.value = Evaluator(syntax, reading).run();
    return reading;
}

} // namespace ginac_sqfree::expr
