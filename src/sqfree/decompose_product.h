// Square-free decomposition of a product of powers, without expanding it.
#pragma once

#include "poly/product.h"
#include "sqfree/proof/proof.h"

#include <ginac-sqfree/sqfree.h>

#include <optional>

namespace ginac_sqfree::sqfree {

/// What a decomposition is for, which decides how much of it is built.
enum class Purpose {
    /// The P_k of each base are multiplied out, unless that passes the limit on an expansion.
    list,
    /// Pieces stay apart where their product would be longer than the base and than 10,000 terms.
    pieces,
    /// The same for a caller that multiplies the unit back in: an input that is one square-free
    /// polynomial over Q is not normalised.
    product,
    /// Where there are no poles, the first repeated factor that is proven stands for the result.
    test
};

/// The main variables are those numbered below `main_variables`; the others are parameters.
poly::Decomposition decompose_product(const poly::Ring& ring, const poly::Product& f,
                                      std::size_t main_variables, formula method,
                                      Purpose purpose = Purpose::list);

/// One expanded base, in normalised pieces where its P_k would be far longer than it. f is not
/// constant, and no variable divides it. It may give nothing if f is square-free. For a test, one
/// repeated factor may stand for all the pieces.
std::optional<Pieces> decompose_by_contents(const poly::Ring& ring, const poly::Polynomial& f,
                                            const poly::Exponents& degrees, formula method,
                                            Purpose purpose);

} // namespace ginac_sqfree::sqfree
