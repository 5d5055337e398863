// A short cut for partial fractions with many linear poles, such as (x + a)(x + 2a)...(x + 9a).
//
// The terms at one pole P come from the Taylor series, in powers of P, of 1 over the other poles.
// Call those poles alike whose values at the root of P are rational multiples of one polynomial q.
// At P = x + a, the poles x + k a have the values (k - 1) a, so they are alike with q = a. The
// product of alike poles is a power of q times a polynomial in P/q with rational coefficients. So
// its reciprocal takes only arithmetic on numbers, and no division by one pole after another.
#pragma once

#include "fractions/base_p.h"

namespace ginac_sqfree::fractions {

/// A group of poles that are alike at P^k.
struct AlikePoles {
    poly::Factor first; ///< One of the poles, to estimate sizes by.
    Digits reciprocal;  ///< The first k digits of 1 over the product of their powers.
};

struct OtherPoles {
    std::vector<AlikePoles> groups;
    poly::Factors single; ///< The poles that are in no group.
};

/// Sorts all of `poles` but `pole` into groups that are alike at `pole`, where that saves time.
/// Only poles of the form b x + c with an integer b are grouped, and only at a pole of that form.
OtherPoles other_poles(const poly::Factors& poles, const poly::Factor& pole);

} // namespace ginac_sqfree::fractions
