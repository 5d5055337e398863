// The interface of Arithmetic on a projection of the parameters. Its products take linear time, and
// show at least how many terms the true ones would multiply.
#pragma once

#include "exact/fraction.h"
#include "lift/images/projection.h"
#include "support/budget.h"

namespace ginac_sqfree::exact {

class ImageArithmetic {
public:
    /// A polynomial in the parameters, at the points of the projection. Null stands for zero.
    /// It must not outlive its arithmetic.
    using Values = std::shared_ptr<const zp::Residues>;

    /// scale * the sum of coefficients[j] * x^j. The scale spares most passes over them.
    struct Value {
        std::vector<Values> coefficients; ///< The last is not zero.
        Values scale;
    };

    ImageArithmetic(const lift::Projection& projection, poly::Variable x, Budget& budget);

    /// About the most products of terms in one step so far.
    double most_products() const { return most_products_; }

    Value admit(const poly::Polynomial& a);
    static poly::Exponent degree(const Value& a) {
        return a.coefficients.empty() ? 0 : a.coefficients.size() - 1;
    }
    static Value term(const Value& a, poly::Exponent j, poly::Exponent shift);
    Value sum(const Value& a, const Value& b, const Integer& weight);
    /// Refuses a product that is shown to be past the limit.
    Value times(const Value& a, const Value& b);

    Value power(const Value& base, poly::Exponent exponent);
    Value quotient(const Value& a, const Value& divisor);
    PairOf<Value> cancel(const PairOf<Value>& a, const Value& divisor);

private:
    /// Unset values, and their return for reuse. The heap would give their pages back each time.
    zp::Residues blank();
    Values kept(zp::Residues values);
    Values product(const Values& a, const Values& b);
    /// The values of a coefficient, with the scale.
    Values scaled(const Value& a, std::size_t j);
    void check_product(const Value& a, const Value& b);
    /// Of one coefficient.
    double least_terms(const Value& a, std::size_t j);
    double least_terms(const Value& a);
    double guess_terms(const Value& a);

    const lift::Projection& projection_;
    const zp::Field& field_;
    poly::Variable x_;
    Budget& budget_;
    std::vector<zp::Residues> spare_;
    std::size_t in_use_ = 0;
    Values one_;
    /// All terms are counted only when a guess at the number of products reaches this.
    double guess_for_counting_;
    double most_products_ = 0;
};

} // namespace ginac_sqfree::exact
