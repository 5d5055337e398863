// Numerical values of expressions, on principal branches. This oracle shares no code and no idea
// with the library: relations between radicals or exponentials simply hold.
#pragma once

#include <cln/cln.h>
#include <ginac/ginac.h>

#include <map>

namespace sqfree_test {

/// Sets GiNaC::Digits for one scope.
class Precision {
public:
    explicit Precision(long digits) { GiNaC::Digits = digits; }
    ~Precision() { GiNaC::Digits = before_; }
    Precision(const Precision&) = delete;
    Precision& operator=(const Precision&) = delete;

private:
    long before_ = GiNaC::Digits;
};

/// Gives each symbol a value in its domain that depends on its name and the seed.
class Point {
public:
    Point(unsigned seed, long digits) : seed_(seed), digits_(digits) {}

    /// Throws at a pole, and where a function has no numerical value or a huge argument.
    cln::cl_N operator()(const GiNaC::ex& e);

private:
    cln::cl_N rounded(const cln::cl_N& number) const;
    cln::cl_N moderate_value(const GiNaC::ex& e);
    cln::cl_N value_of_atom(const GiNaC::ex& e);

    unsigned seed_;
    long digits_;
    std::map<GiNaC::ex, cln::cl_N, GiNaC::ex_is_less> atoms_;
};

/// Two points of 200 digits.
Point& first_point();
Point& second_point();

/// Whether values at those points agree to 150 digits.
bool are_close(const cln::cl_N& a, const cln::cl_N& b);

/// Whether a is a constant times b, by the two points.
bool are_proportional(const GiNaC::ex& a, const GiNaC::ex& b);

/// Exact for polynomials over Q(I), and otherwise by a point in each quadrant and one on the
/// negative axis.
bool same_value(const GiNaC::ex& a, const GiNaC::ex& b);

} // namespace sqfree_test
