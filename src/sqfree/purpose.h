// What a decomposition is for, which decides how much of it is built.
#pragma once

namespace ginac_sqfree::sqfree {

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

} // namespace ginac_sqfree::sqfree
