// With nodes b_i and Weierstrass's corrections W_i, f is a multiple of the product of the x - b_i
// and the secular function 1 + sum of W_i / (x - b_i). That is the better conditioned the nearer
// the nodes are to the roots. So Aberth's iteration runs on it in doubles, and only the values of f
// at the nodes may need more precision (Bini and Robol).
#include "roots/first_guesses.h"

#include "support/call.h"
#include "support/upper_hull.h"
#include "support/words.h"

#include <cln/real.h>

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <complex>

namespace ginac_sqfree::roots {
namespace {

using Point = std::complex<double>;
using Wide = std::complex<long double>;

double size_of(Point z) {
    return std::abs(z.real()) + std::abs(z.imag());
}

Point inverse_of(Point z) {
    return std::conj(z) * (1 / (z.real() * z.real() + z.imag() * z.imag()));
}

Complex times_power_of_two(const Complex& z, double exponent) {
    return z * cln::scale_float(
                   cln::cl_float(1, static_cast<cln::float_format_t>(Approximate::least_bits)),
                   static_cast<sintC>(exponent));
}

Complex from_point(Point z) {
    return from_doubles(z, Approximate::least_bits);
}

/// z / 2^exponent, in two doubles.
Wide to_wide(const Complex& z, double exponent) {
    const double own = cln::zerop(z) ? 0 : std::floor(log_size(z));
    const Complex scaled = times_power_of_two(z, -own);
    const Point high = to_doubles(scaled);
    return (Wide(high) + Wide(to_doubles(scaled - from_point(high)))) *
           std::exp2(static_cast<long double>(own - exponent));
}

class Secular {
public:
    Secular(Approximate& f, std::vector<Point> start)
        : points(std::move(start)), f_(f),
          log_lead_(std::floor(log_size(f.at(Approximate::least_bits).back().value))) {
        for (const Coefficient& each : f.at(Approximate::least_bits))
            wide_.push_back(to_wide(each.value, log_lead_));
    }

    /// Takes the points as nodes and iterates. Returns whether another round may gain.
    bool run_round() {
        constexpr int most_sweeps = 100;
        constexpr double settled = 0x1p-25;
        nodes_ = points;
        weights_.clear();
        for (std::size_t i = 0; i < nodes_.size(); ++i)
            if (!std::isfinite(size_of(weights_.emplace_back(weight_at(i)))))
                return false;
        std::vector<bool> is_moving(points.size(), true);
        for (int sweep = 0;
             sweep < most_sweeps && std::count(is_moving.begin(), is_moving.end(), true) > 0;
             ++sweep)
            for (std::size_t i = 0; i < points.size(); ++i)
                is_moving[i] = is_moving[i] && step(i);
        return !std::equal(points.begin(), points.end(), nodes_.begin(),
                           [](Point x, Point b) { return size_of(x - b) <= settled * size_of(b); });
    }

    std::vector<Point> points;

private:
    /// With an error far below itself or the node.
    Point weight_at(std::size_t i) {
        constexpr double wanted_bits = 44;
        const Wide b = nodes_[i];
        Wide product = wide_.back();
        Wide value = product;
        for (std::size_t j = nodes_.size(); j-- > 0;) {
            product *= j == i ? Wide(1) : b - Wide(nodes_[j]);
            value = value * b + wide_[j];
        }
        const auto log_of = [](Wide z) {
            return static_cast<double>(std::log2(std::abs(z.real()) + std::abs(z.imag())));
        };
        // The bound on the noise is far from sharp, and a guess is enough here.
        const double noise = f_.log_noise(std::log2(std::abs(nodes_[i])), 0) - log_lead_ -
                             2 * std::log2(wide_.size()) - 4;
        Bits bits = LDBL_MANT_DIG;
        while (noise - approx(bits) + wanted_bits > std::max(log_of(value), log_of(b * product)) &&
               std::isfinite(log_of(b * product))) {
            bits = bits < Approximate::least_bits ? Approximate::least_bits : 2 * bits;
            checkpoint(nodes_.size() * static_cast<std::size_t>(bits) * 3);
            const Complex z = with_precision(from_point(nodes_[i]), bits);
            const Approximate::Coefficients& a = f_.at(bits);
            Complex precise = 0;
            for (auto each = a.rbegin(); each != a.rend(); ++each)
                precise = precise * z + each->value;
            value = to_wide(precise, log_lead_);
        }
        return std::isfinite(log_of(product)) ? Point(value / product) : Point(HUGE_VAL);
    }

    /// The pole at the point's own node is multiplied out. Returns whether it may move further.
    bool step(std::size_t i) {
        checkpoint(5 * points.size());
        Point sum = 1;
        Point slope = 0;
        Point repulsion = 0;
        double sizes = 1;
        for (std::size_t j = 0; j < points.size(); ++j) {
            if (j == i)
                continue;
            const Point pole = inverse_of(points[i] - nodes_[j]);
            const Point term = weights_[j] * pole;
            sum += term;
            sizes += size_of(term);
            slope -= term * pole;
            repulsion += pole - inverse_of(points[i] - points[j]);
        }
        const Point offset = points[i] - nodes_[i];
        const Point value = offset * sum + weights_[i];
        const Point change = value / (sum + offset * slope + value * repulsion);
        if (size_of(value) <= 8 * DBL_EPSILON * size_of(offset) * sizes ||
            !std::isfinite(size_of(change)))
            return false;
        points[i] -= change;
        return size_of(change) > 4 * DBL_EPSILON * size_of(points[i]);
    }

    Approximate& f_;
    double log_lead_;
    std::vector<Wide> wide_; ///< The coefficients over that power of two.
    std::vector<Point> nodes_;
    std::vector<Point> weights_;
};

} // namespace

std::vector<Complex> on_circles(const Approximate::Coefficients& a) {
    std::vector<double> logs;
    for (const auto& each : a)
        logs.push_back(std::max(log_size(each.value), each.log_bound - Approximate::least_bits));
    const UpperHull hull(std::move(logs));
    std::vector<Complex> points;
    for (std::size_t k = 1; k < hull.corners.size(); ++k) {
        const std::size_t left = hull.corners[k - 1];
        const std::size_t right = hull.corners[k];
        const double log_radius = -hull.slope(left, right);
        for (std::size_t i = left; i < right; ++i) {
            const double angle = 2 * M_PI * approx(i) / approx(right - left) + 0.7 * approx(k);
            points.push_back(times_power_of_two(
                from_point(std::polar(std::exp2(log_radius - std::floor(log_radius)), angle)),
                std::floor(log_radius)));
        }
    }
    return points;
}

std::vector<Complex> first_guesses(Approximate& f) {
    constexpr double widest_exponent = 400; // Squares must fit a double.
    std::vector<Complex> guesses = on_circles(f.at(Approximate::least_bits));
    if (std::any_of(guesses.begin(), guesses.end(),
                    [](const Complex& z) { return std::abs(log_size(z)) > widest_exponent; }))
        return guesses;
    std::vector<Point> start(guesses.size());
    std::transform(guesses.begin(), guesses.end(), start.begin(), to_doubles);
    Secular secular(f, std::move(start));
    for (std::size_t rounds = 30 + guesses.size(); rounds > 0 && secular.run_round();)
        --rounds;
    // Close roots may have met in one double, or be trapped in a symmetry.
    for (std::size_t i = 0; i < guesses.size(); ++i)
        guesses[i] =
            from_point(secular.points[i]) * (1 + from_point(std::polar(0x1p-52, approx(i + 1))));
    return guesses;
}

} // namespace ginac_sqfree::roots
