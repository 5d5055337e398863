// Bezout's identity r' g + r h = 1 for a square-free r of positive degree in x.
#pragma once

#include "exact/image_arithmetic.h"

#include <functional>

namespace ginac_sqfree::exact {

/// What the caller will do with g, on images.
using Sequel = std::function<void(ImageArithmetic&, const PairOf<ImageArithmetic::Value>& g)>;

/// g, of degree below r's. No factor of r is free of x, and its leading coefficient is an integer.
/// With parameters, the sequel is forecast along with g.
Fraction bezout_g(const poly::Ring& ring, const poly::Polynomial& r, poly::Variable x,
                  const Sequel& sequel);

/// h, from g.
Fraction bezout_h(const poly::Ring& ring, const poly::Polynomial& r, const Fraction& g,
                  poly::Variable x);

} // namespace ginac_sqfree::exact
