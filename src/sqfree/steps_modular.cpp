#include "sqfree/steps_modular.h"

#include "sqfree/algorithm.h"
#include "support/call.h"
#include "zp/divide.h"
#include "zp/gcd.h"
#include "zp/multiply.h"
#include "zp/recurrence.h"

#include <algorithm>
#include <numeric>

namespace ginac_sqfree::sqfree {
namespace {

using Multiplicities = std::vector<zp::Multiplicity>;

/// The roots of a among 1, ..., most.
Multiplicities small_roots(const zp::Field& field, const zp::Poly& a, std::size_t most) {
    Multiplicities roots;
    for (std::size_t first = 1, count = zp::block; first <= most && roots.size() < zp::degree(a);
         first += count, count *= 2) {
        zp::Residues points(std::min(count, most + 1 - first));
        std::iota(points.begin(), points.end(), first);
        const zp::Residues values = zp::evaluate(field, a, points);
        for (std::size_t i = 0; i < points.size(); ++i)
            if (values[i] == 0)
                roots.push_back(static_cast<zp::Multiplicity>(points[i]));
    }
    return roots;
}

/// The values of M_f at the roots of the monic r, without trying each k up to n = deg f.
/// The coefficient of x^(s-1) in r' M_f^j mod r is the sum of (deg P_k) k^j, and the recurrence of
/// that sequence has the k as its roots.
Multiplicities values_of(const zp::Field& field, const zp::Poly& M_f, const zp::Poly& r,
                         std::size_t n) {
    const std::size_t s = zp::degree(r);
    const zp::QuotientRing modulo_r(field, r);
    zp::Recurrence recurrence;
    zp::Poly weighted = zp::derivative(field, r);
    for (std::size_t j = 1;; ++j) {
        recurrence.append(field, weighted.size() == s ? weighted.back() : 0);
        // There are at most s values, so 2s terms determine the recurrence.
        if (recurrence.settled() || j == 2 * s) {
            Multiplicities values = small_roots(field, recurrence.characteristic(), n);
            if (values.size() == recurrence.order() || j == 2 * s)
                return values;
        }
        weighted = modulo_r.multiply(weighted, M_f);
    }
}

/// Takes P_k = gcd(numerator - k * denominator, r) off r, where their quotient modulo r is M_f.
/// Returns whether it was more than 1.
bool split_off(const zp::Field& field, zp::Parts& parts, zp::Poly& r, zp::Poly numerator,
               const zp::Poly& denominator, zp::Multiplicity k) {
    zp::add_scaled(field, numerator, denominator, field.neg(k));
    zp::Poly P_k = zp::gcd(field, r, std::move(numerator));
    if (zp::degree(P_k) == 0)
        return false;
    r = zp::quotient(field, r, P_k);
    parts.push_back({k, std::move(P_k)});
    return true;
}

/// Step (c) where the values of M_f are known. The last part is what remains of r.
zp::Parts split_at_values(const zp::Field& field, zp::Parts parts, zp::Poly r,
                          const zp::Poly& numerator, const zp::Poly& denominator,
                          const Multiplicities& values) {
    parts.reserve(parts.size() + values.size() + 1);
    for (std::size_t i = 0; i + 1 < values.size(); ++i)
        split_off(field, parts, r, numerator, denominator, values[i]);
    if (zp::degree(r) > 0)
        parts.push_back({values.back(), std::move(r)});
    return parts;
}

/// Step (c): P_k = gcd(M_f - k, r) for k = 1, 2, ..., with r and M_f shrinking as parts come off.
/// At the first k that does not occur, the remaining values are computed instead of tried.
zp::Parts step_c(const zp::Field& field, zp::Poly r, zp::Poly M_f, std::size_t n) {
    zp::Parts parts;
    parts.reserve(zp::block);
    const zp::Poly one{1};
    for (zp::Multiplicity k = 1; zp::degree(M_f) > 0; ++k) {
        if (!split_off(field, parts, r, M_f, one, k))
            return split_at_values(field, std::move(parts), r, M_f, one,
                                   values_of(field, M_f, r, n));
        M_f = zp::remainder(field, M_f, r);
    }
    parts.push_back({static_cast<zp::Multiplicity>(M_f[0]), std::move(r)});
    return parts;
}

/// Steps (a), (b) and (c), given common = gcd(f, f'). `known` is empty or lists the multiplicities.
zp::Parts run_steps(const zp::Field& field, const zp::Poly& f, const zp::Poly& f_prime,
                    const zp::Poly& common, const Multiplicities& known, formula method) {
    const zp::Poly r = zp::quotient(field, f, common);
    if (known.size() == 1)
        return {{known[0], r}};
    const zp::Poly P = zp::quotient(field, f_prime, common);
    const zp::Poly r_prime = zp::derivative(field, r);
    // By the paper's lemma M_f = P / r' modulo r, so with its values known no inverse is needed.
    if (!known.empty())
        return split_at_values(field, {}, r, P, r_prime, known);
    // If all roots have one multiplicity k, then P = k r' and M_f = k.
    if (method == formula::B && zp::degree(f) % zp::degree(r) == 0) {
        const auto k = static_cast<zp::Multiplicity>(zp::degree(f) / zp::degree(r));
        zp::Poly rest = P;
        if (zp::add_scaled(field, rest, r_prime, field.neg(k)); rest.empty())
            return {{k, r}};
    }
    zp::Poly M_f = step_b(field, P, zp::inverse_mod(field, r_prime, r).value(), r, method);
    return step_c(field, r, std::move(M_f), zp::degree(f));
}

/// Where most of f is simple, the steps run on the much smaller gcd(f, f'), whose multiplicities
/// are one lower, and P_1 is what they leave of r.
zp::Parts split_off_simple_part(const zp::Field& field, const zp::Poly& f, const zp::Poly& common,
                                const Multiplicities& known, formula method) {
    Multiplicities lowered;
    for (const zp::Multiplicity k : known)
        if (k > 1)
            lowered.push_back(k - 1);
    const zp::Poly common_prime = zp::derivative(field, common);
    zp::Parts parts = run_steps(field, common, common_prime, zp::gcd(field, common, common_prime),
                                lowered, method);
    zp::Poly repeated = common;
    for (zp::Part& part : parts) {
        ++part.k;
        repeated = zp::multiply(field, repeated, part.P_k);
    }
    parts.insert(parts.begin(), {1, zp::quotient(field, f, repeated)});
    return parts;
}

/// Whether f is a perfect power, of a base that is short enough for a quadratic method.
bool suits_power_sums(std::size_t s, const Multiplicities& known) {
    return known.size() == 1 && s <= 1000;
}

/// The r with f = r^k, from the top deg r + 2 coefficients of f and of x f'. As a series in 1/x,
/// x f' / f has k times the power sums of the roots of r, and Newton's identities give r from
/// those. The last identity is a check.
zp::Parts root_from_power_sums(const zp::Field& field, const zp::Poly& top, zp::Poly x_f_prime,
                               zp::Multiplicity k) {
    x_f_prime.insert(x_f_prime.begin(), zp::degree(top), 0);
    zp::Residues sums = zp::quotient(field, x_f_prime, top);
    std::reverse(sums.begin(), sums.end());
    zp::Residues r(top.size(), 1); // From the top down. At first entry j is -1 / (j k).
    for (std::size_t j = 1; j < r.size(); ++j)
        r[j] = field.neg(j * k);
    field.invert_all(r);
    checkpoint(r.size() * r.size() / 2);
    for (std::size_t j = 1; j < r.size(); ++j)
        r[j] = field.mul(r[j], field.dot_reversed(r.data(), &sums[j], j));
    return r.back() == 0 ? zp::Parts{{k, {r.rbegin() + 1, r.rend()}}} : zp::Parts();
}

zp::Parts dispatch(const zp::Field& field, const zp::Poly& f, const Multiplicities& known,
                   formula method) {
    zp::Poly monic_f = zp::monic(field, f);
    const zp::Poly f_prime = zp::derivative(field, monic_f);
    const zp::Poly common = zp::gcd(field, monic_f, f_prime);
    if (zp::degree(common) == 0)
        return {{1, std::move(monic_f)}};
    if (4 * zp::degree(common) <= zp::degree(f))
        return split_off_simple_part(field, monic_f, common, known, method);
    return run_steps(field, monic_f, f_prime, common, known, method);
}

} // namespace

zp::Parts decompose(const zp::Field& field, const zp::Poly& f, formula method) {
    return dispatch(field, f, {}, method);
}

std::size_t depth_of_top(std::size_t s, const Multiplicities& known) {
    return suits_power_sums(s, known) ? s + 1 : 2 * s;
}

zp::Parts decompose_top(const zp::Field& field, const zp::Poly& top, std::size_t n, std::size_t s,
                        const Multiplicities& known) {
    zp::Poly x_f_prime(top.size());
    std::iota(x_f_prime.begin(), x_f_prime.end(), n - zp::degree(top));
    field.kernel.multiply(field, x_f_prime.data(), x_f_prime.data(), top.data(), top.size());
    if (suits_power_sums(s, known))
        return root_from_power_sums(field, top, std::move(x_f_prime), known[0]);
    auto [P, r] = zp::lowest_terms(field, zp::Span(x_f_prime).after(1), top, s);
    const zp::Poly r_prime = zp::derivative(field, r);
    if (known.size() > 1)
        return split_at_values(field, {}, std::move(r), P, r_prime, known);
    zp::add_scaled(field, P, r_prime, field.neg(known[0]));
    return P.empty() ? zp::Parts{{known[0], std::move(r)}} : zp::Parts();
}

zp::Parts decompose_like(const zp::Field& field, const zp::Poly& f, const Multiplicities& known) {
    return dispatch(field, f, known, formula::B);
}

} // namespace ginac_sqfree::sqfree
