// The monomials of a factor in several variables, and its coefficients once they are known.
#pragma once

#include "modular/images/evaluation.h"
#include "modular/images/image_source.h"
#include "modular/interpolation/exponent_code.h"
#include "zp/parts.h"

#include <functional>
#include <optional>

namespace ginac_sqfree::modular {

/// The monic parts of images along a geometric progression of points. They are computed on demand
/// and kept, and all have the same shape.
class Samples {
public:
    explicit Samples(std::function<zp::Parts()> next) : next_(std::move(next)) {}

    const zp::Parts& at(std::size_t i) {
        while (samples_.size() <= i)
            samples_.push_back(next_());
        return samples_[i];
    }
    /// The coefficient of t^j in one part, for the first `count` samples.
    zp::Residues column(std::size_t part, std::size_t j, std::size_t count) {
        zp::Residues values(count);
        for (std::size_t i = 0; i < count; ++i)
            values[i] = at(i)[part].P_k[j];
        return values;
    }

private:
    std::function<zp::Parts()> next_;
    std::vector<zp::Parts> samples_;
};

struct Support {
    /// The monomials by ascending degree in t, with coefficient 1. The last is the top monomial.
    poly::Polynomial monomials;
    /// Those of degree j are numbered from starts[j] to before starts[j + 1].
    std::vector<std::size_t> starts;
};

/// From the decoded offsets of the monomials of each degree in t below the top. Nothing if one
/// cannot be completed.
std::optional<Support> support_of(const ExponentCode& code, std::size_t variables,
                                  std::vector<std::vector<Offsets>> by_degree);

/// The monomials' values at the point, over that of the top monomial, which is left out.
zp::Residues relative_values(const zp::Field& field, const Support& support, const Point& point);

/// A part's coefficients over that of the top monomial, which is left out. The samples are those at
/// the points start * ratio^i. If asked, one sample more than needed checks the support.
zp::Residues solve_coefficients(const zp::Field& field, const Support& support, Samples& samples,
                                std::size_t part, const Point& start, const Point& ratio,
                                bool checks);

} // namespace ginac_sqfree::modular
