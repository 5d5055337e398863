// Writes rational functions of z, a variable beyond those of the reading, with a root put for z.
#pragma once

#include "expr/ball_evaluator.h"
#include "expr/write/write.h"
#include "fractions/partial_fractions.h"

#include <map>
#include <optional>
#include <utility>

namespace ginac_sqfree::fractions {

class RootWriter {
public:
    /// `vanishes` tells exactly whether a sum is zero at the roots, which no ball can.
    RootWriter(const expr::Reading& reading, poly::Variable z,
               std::function<bool(const Sum&)> vanishes)
        : reading_(reading), writer_(reading), z_(z), vanishes_(std::move(vanishes)) {}

    /// Whether a has no parameter that is written with a symbol.
    bool is_number(const Sum& a) const;

    /// At most one product, at an exact root. If `expands`, each polynomial in z is expanded.
    GiNaC::ex exact(const Sum& a, const GiNaC::ex& root, bool expands);

    /// A number as a float, or one product with floats as the coefficients of its symbols. The root
    /// is refined until each float has all its digits.
    GiNaC::ex rounded(const Sum& a, const balls::Enclosure& root);

    /// Whether a ball around that digit of the product of the series excludes 0, at some values of
    /// the symbols. The written digit could not show it, since its floats are rounded.
    bool is_seen_to_be_nonzero(const Terms& terms, std::size_t digit, const balls::Enclosure& root);

private:
    std::optional<poly::Variable> symbol_in(const poly::Polynomial& a) const;
    /// The coefficients of a in z, written once for all roots.
    const std::map<poly::Exponent, GiNaC::ex>& rows(const poly::Shared& a);
    /// a times a monomial in symbols that a lacks, expanded.
    GiNaC::ex rounded(const poly::Polynomial& a, const GiNaC::ex& monomial,
                      const balls::Enclosure& root);
    GiNaC::ex number_at(const Sum& a, const balls::Enclosure& root);
    balls::Ball ball_at(const Sum& a, const balls::Ball& z, expr::BallEvaluator& evaluate);

    const expr::Reading& reading_;
    expr::Writer writer_;
    const poly::Variable z_;
    const std::function<bool(const Sum&)> vanishes_;
    std::map<poly::Shared, std::map<poly::Exponent, GiNaC::ex>> rows_;
};

} // namespace ginac_sqfree::fractions
