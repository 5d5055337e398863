// At the root of a linear pole P, other linear poles often take values that are rational multiples
// of one another, as all x + k a + b do. The reciprocal of their product is then one series with
// rational coefficients, which costs far less than dividing by one pole after another.
#pragma once

#include "poly/product.h"

namespace ginac_sqfree::fractions {

/// 1 over the product of such poles is the sum of coefficients[i] * P^i / value^(order + i).
struct AlikePoles {
    poly::Factor first;                 ///< One of the poles.
    poly::Shared value;                 ///< The factor that their values share. It is free of x.
    Integer order;                      ///< The sum of their orders.
    std::vector<Rational> coefficients; ///< As many as the order of P.
};

struct OtherPoles {
    std::vector<AlikePoles> groups;
    poly::Factors single; ///< Those that are in no group.
};

/// The poles other than this one. There are groups only if it is linear in x.
OtherPoles other_poles(const poly::Factors& poles, const poly::Factor& pole, poly::Variable x);

} // namespace ginac_sqfree::fractions
