// A polynomial over a number field, seen over the field below its top generator.
#pragma once

#include "poly/polynomial.h"

namespace ginac_sqfree::poly {

/// The top generator becomes variable 0, and the others move up by one. The field must not be Q.
class Unfolded {
public:
    /// The ring must outlive this.
    explicit Unfolded(const Ring& whole);

    Polynomial unfold(const Polynomial& a) const;
    /// The way back, which reduces the powers of the generator.
    Polynomial fold(const Polynomial& a) const;
    /// The generator's minimal polynomial.
    Polynomial minimal() const;

    Ring ring;

private:
    /// Coordinate i is on the generator's power i / stride, times basis element i % stride.
    void reduce(std::vector<Integer>& coordinates) const;
    const NumberField& whole_;
    const FieldGenerator& top_;
};

} // namespace ginac_sqfree::poly
