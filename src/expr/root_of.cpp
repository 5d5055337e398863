#include "expr/root_of.h"

#include "balls/refine.h"
#include "expr/access.h"
#include "expr/message.h"
#include "support/call.h"
#include "support/limits.h"

#include <ginac/ginac.h>

#include <memory>

namespace ginac_sqfree::expr {
namespace {

using balls::Ball;
using GiNaC::ex;

const ex& private_symbol() {
    static const ex t = GiNaC::symbol("t_", "t");
    return t;
}

/// Whether the sum of j |a_j| radius^(j-1) over j >= 2 is at most |a_1| / 4, where the a_j are the
/// Taylor coefficients at z. It is exact, so no precision can change the answer.
bool has_steady_slope(const poly::Dense& p, const cln::cl_N& z, const Integer& unit) {
    // In s = unit * t the centre is a Gaussian integer, and the radius is 2.
    std::vector<cln::cl_N> a(p.begin(), p.end());
    Integer power = 1;
    for (std::size_t i = a.size(); i-- > 0; power = power * unit)
        a[i] = a[i] * power;
    Rational change = 0;
    cln::cl_R slope = 0;
    for (std::size_t j = 0; j < a.size(); ++j) {
        checkpoint(a.size() * (100 + bit_size(power) / 16));
        for (std::size_t i = a.size() - 1; i > j; --i)
            a[i - 1] = a[i - 1] + a[i] * z;
        const cln::cl_R re = cln::abs(cln::realpart(a[j]));
        const cln::cl_R im = cln::abs(cln::imagpart(a[j]));
        if (j == 1)
            slope = cln::max(re, im);
        else if (j > 1)
            change = change + cln::the<Rational>(re + im) * shifted_left(j, j - 1);
    }
    return 4 * change <= slope;
}

/// Rounds x up from a point near a half. No part of a root lies there, since such a part times
/// twice the leading coefficient is an integer if it is rational. Nothing while the ball is too
/// wide.
std::optional<Integer> rounded(const balls::RealBall& x, const Integer& lead) {
    const balls::RealBall moved =
        x + balls::RealBall(1000 * lead / Rational(2000 * lead + 1), x.bits);
    const Integer whole = cln::floor1(moved.mid);
    const auto is_clear = [&](const Integer& n) {
        return !(moved - balls::RealBall(n, x.bits)).may_be_zero();
    };
    return is_clear(whole) && is_clear(whole + 1) ? std::optional(whole) : std::nullopt;
}

/// On the disc, the distance from w to the root is at most 5/3 of Newton's step.
Ball by_newton(const poly::Dense& p, cln::cl_N& w, balls::Bits wanted) {
    for (balls::Bits bits = wanted + 64;;) {
        const Ball z(w, bits);
        Ball value(0, bits);
        Ball slope(0, bits);
        for (auto each = p.rbegin(); each != p.rend(); ++each) {
            slope = slope * z + value;
            value = value * z + Ball(*each, bits);
        }
        const Ball step = value / slope;
        const Ball root(w, bits, step.size() * balls::Magnitude{1});
        if (root.is_accurate_to(wanted))
            return z.is_real() ? Ball(root.re) : root;
        if (step.is_accurate_to(16))
            w = (z - step).mid();
        else
            bits *= 2;
    }
}

} // namespace

ex held_root(const poly::Dense& p, const balls::Enclosure& root) {
    GiNaC::exvector terms;
    for (const Integer& coefficient : p)
        terms.push_back(GiNaC::numeric(coefficient) * GiNaC::pow(private_symbol(), terms.size()));
    // One more digit at a time, and then a quarter more.
    for (Integer unit = 100;;
         unit = unit * cln::expt_pos(Integer(10), Integer(1 + bit_size(unit) / 32))) {
        std::optional<Integer> re;
        std::optional<Integer> im;
        balls::refine(64, {}, [&](balls::Bits bits) {
            const Ball scaled = root(bits) * Ball(unit, bits);
            re = rounded(scaled.re, p.back());
            im = rounded(scaled.im, p.back());
            return re && im;
        });
        if (const cln::cl_N centre = cln::complex(re.value(), im.value());
            has_steady_slope(p, centre, unit))
            return HeldRoot(GiNaC::add(terms), GiNaC::numeric(centre / unit)).hold();
    }
}

poly::Dense minimal_polynomial(const ex& held) {
    const ex sum = held.op(0);
    const auto require = [&](bool is_canonical) {
        if (!is_canonical)
            refuse(held, "has not been evaluated; do not hold it");
    };
    const auto integer = [&](const ex& e) {
        require(kind_of(e) == Kind::number && e.info(GiNaC::info_flags::integer));
        return cln::the<Integer>(value_of(e));
    };
    require(kind_of(sum) == Kind::sum);
    poly::Dense p{integer(overall_number(sum))};
    for (const auto& [power, coefficient] : pairs_of(sum)) {
        const bool is_power = kind_of(power) == Kind::power;
        const Integer k = is_power ? integer(exponent_of(power)) : 1;
        require((is_power ? base_of(power) : power).is_equal(private_symbol()) && k > 0 &&
                k <= limits::root_of_degree.most);
        p.resize(std::max(p.size(), cln::cl_I_to_ulong(k) + 1));
        p[cln::cl_I_to_ulong(k)] = integer(coefficient);
    }
    return p;
}

balls::Enclosure enclosure_of(const ex& held) {
    // Each call goes on from the best point so far.
    return [p = minimal_polynomial(held), w = std::make_shared<cln::cl_N>(value_of(held.op(1))),
            known = std::make_shared<std::map<balls::Bits, Ball>>()](balls::Bits bits) {
        if (known->count(bits) == 0)
            known->emplace(bits, by_newton(p, *w, bits));
        return known->at(bits);
    };
}

} // namespace ginac_sqfree::expr
