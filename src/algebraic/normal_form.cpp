#include "algebraic/normal_form.h"

#include "gcd/gcd.h"
#include "modular/normalise.h"
#include "poly/monomials.h"
#include "poly/multiply.h"
#include "poly/termwise.h"

#include <utility>

namespace ginac_sqfree::algebraic {
namespace {

using poly::Polynomial;

/// The pseudo-quotient q of the minimal polynomial of w by a: q a has a lower degree in w than a.
Polynomial degree_lowering_factor(const poly::Ring& ring, const Relation& relation, Polynomial a) {
    const poly::Variable w = relation.w;
    a = gcd::cofactor(ring, a, gcd::content(ring, a, [&](poly::Variable x) { return x == w; }));
    const poly::Exponent degree = poly::degree_in(a, w);
    const Polynomial lead = poly::coefficient_of(a, w, degree);
    Polynomial rest = poly::difference(
        poly::multiply(ring, relation.value.denominator, Polynomial(1, w, relation.index)),
        relation.value.numerator);
    Polynomial quotient;
    for (poly::Exponent top = 0; (top = poly::degree_in(rest, w)) >= degree;) {
        const Polynomial term = poly::multiply(ring, poly::coefficient_of(rest, w, top),
                                               Polynomial(-1, w, top - degree));
        quotient = poly::difference(poly::multiply(ring, quotient, lead), term);
        const Polynomial raised = poly::multiply(ring, rest, lead);
        const Polynomial cancelling = poly::multiply(ring, a, term);
        rest = poly::sum({{&raised, 1}, {&cancelling, 1}});
    }
    return quotient;
}

} // namespace

Polynomial primitive_product(const Extension& extension, const Polynomial& a, const Polynomial& b) {
    const poly::Ring& ring = extension.ring;
    Polynomial product = reduced_multiple(ring, extension.relations, poly::multiply(ring, a, b));
    const Polynomial content = gcd::content(ring, product, [&](poly::Variable x) {
        return extension.is_main(x) || extension.is_related(x);
    });
    return content.is_constant() ? modular::normalised(ring, std::move(product))
                                 : gcd::cofactor(ring, product, content);
}

Polynomial normal_form(const Extension& extension, Polynomial a) {
    const Relations& relations = extension.relations;
    a = primitive_product(extension, a, Polynomial(1));
    for (auto relation = relations.rbegin(); relation != relations.rend();) {
        const Polynomial lead = extension.lead_of(a);
        if (poly::degree_in(lead, relation->w) == 0)
            ++relation;
        else
            a = primitive_product(extension, a,
                                  degree_lowering_factor(extension.ring, *relation, lead));
    }
    for (const Relation& relation : relations)
        for (poly::Exponent j = 1; j < relation.index && !extension.lead_of(a).is_constant(); ++j)
            if (Polynomial b = primitive_product(extension, a, Polynomial(1, relation.w, j));
                b.powers().size() < a.powers().size())
                a = std::move(b);
    return a;
}

} // namespace ginac_sqfree::algebraic
