// Aberth's iteration in CLN's floats, each root at its own precision.
//
// Why the result is right. f'/f is the sum of 1 / (z - root), so some root is within n |f / f'| of
// any z. Once n such discs are disjoint, each holds exactly one. If f is real and a centre is
// within two radii of the axis, the conjugate of its root is within five, where no other disc is:
// the root is real.
#include "roots/isolate.h"

#include "roots/first_guesses.h"
#include "support/call.h"
#include "support/limits.h"
#include "support/words.h"

#include <cln/real.h>

#include <algorithm>
#include <cmath>
#include <complex>
#include <map>
#include <memory>

namespace ginac_sqfree::roots {
namespace {

/// Sizes are held as their logarithms to base 2. A radius is so far below what it must not reach.
constexpr double margin = 3;

/// Up to the m-th, by Horner's scheme, with bounds that make on_circles see their noise.
Approximate::Coefficients taylor_series(Approximate& f, const Complex& z, std::size_t m,
                                        Bits bits) {
    Approximate::Coefficients series;
    const double log_z = log_size(z);
    const double bound = f.log_noise(log_z, bits - Approximate::least_bits);
    for (std::size_t k = 0; k <= m; ++k)
        series.push_back({0, bound + approx(k) * (std::log2(f.degree()) - log_z)});
    const Approximate::Coefficients& a = f.at(bits);
    for (auto each = a.rbegin(); each != a.rend(); ++each) {
        checkpoint(2 * m * static_cast<std::size_t>(bits));
        for (std::size_t k = m + 1; k-- > 0;)
            series[k].value = series[k].value * z + (k > 0 ? series[k - 1].value : each->value);
    }
    return series;
}

/// Schroeder's iteration, which is Newton's on f / f', goes to the centre of the nearest roots,
/// however many they are. Where clusters lie within clusters, each step enters the next. It ends
/// near a single root, or where f no longer falls steeply. Returns whether the centre has moved.
bool enter_inner_clusters(Approximate& f, Complex& centre, std::size_t m, Bits& bits,
                          const Limit& precision) {
    constexpr double steep_fall = 8;
    bool has_moved = false;
    Approximate::Coefficients t = taylor_series(f, centre, 2, bits);
    for (std::size_t step = 0; step < 2 * m; ++step) {
        const double noise = t[0].log_bound - Approximate::least_bits;
        const double height = std::max(log_size(t[0].value), noise);
        // Seen from outside, k roots make t1^2 / (t0 t2) about 2k / (k-1).
        const double log_ratio = 2 * log_size(t[1].value) - height - log_size(t[2].value);
        if (!(log_ratio < 3) || (log_ratio < -1 && height > noise))
            break;
        if (height < noise + steep_fall * approx(m)) {
            if (!precision.allows(approx(2 * bits)))
                break;
            centre = with_precision(centre, bits *= 2);
            t = taylor_series(f, centre, 2, bits);
            continue;
        }
        const Complex divisor = t[1].value * t[1].value - 2 * t[0].value * t[2].value;
        if (cln::zerop(divisor))
            break;
        const Complex next = with_precision(centre - t[0].value * t[1].value / divisor, bits);
        t = taylor_series(f, next, 2, bits);
        if (!(log_size(t[0].value) < height - steep_fall))
            break;
        centre = next;
        has_moved = true;
    }
    return has_moved;
}

/// New guesses for roots that lie close together. Nothing about them is proven.
struct Cluster {
    std::vector<Complex> points; ///< None if the centre was not found.
    double log_radius = 0;       ///< Of a disc that holds at least half of them.
    Bits bits = 0;               ///< The precision that shows it.
};

/// Aberth's iteration nears m such roots only linearly. Their centre is a simple root of the
/// (m-1)-th derivative, and the Newton polygon of the Taylor series there tells their distances.
Cluster open_cluster(Approximate& f, Complex centre, std::size_t m, Bits bits,
                     const Limit& precision) {
    constexpr int most_steps = 60;
    for (int step = 0; step < most_steps; ++step) {
        centre = with_precision(centre, bits);
        const Approximate::Coefficients t = taylor_series(f, centre, m, bits);
        // The radius at which a term of this size is as large as the last.
        const auto radius = [&](std::size_t k, double size) {
            return (size - log_size(t[m].value)) / approx(m - k);
        };
        const double offset = radius(m - 1, log_size(t[m - 1].value));
        double own = -HUGE_VAL;
        double noise = -HUGE_VAL;
        for (std::size_t k = 0; k < m; ++k) {
            own = k + 1 < m ? std::max(own, radius(k, log_size(t[k].value))) : own;
            noise = std::max(noise, radius(k, t[k].log_bound - Approximate::least_bits));
        }
        if (!(std::max(own, offset) > noise + 1)) {
            precision.check(approx(bits *= 2));
        } else if (offset > own) {
            centre = centre - t[m - 1].value / (t[m].value * cln::cl_I(m));
        } else {
            const bool is_nested = enter_inner_clusters(f, centre, m, bits, precision);
            Cluster found{on_circles(is_nested ? taylor_series(f, centre, m, bits) : t), own, bits};
            if (is_nested)
                found.log_radius = log_size(found.points[m / 2]);
            for (Complex& point : found.points)
                point = centre + with_precision(point, bits);
            return found;
        }
    }
    return {};
}

struct Disc {
    void move_to(const Complex& z) {
        centre = with_precision(z, bits);
        log_centre = log_size(centre);
        rough = to_doubles(centre);
        log_radius = HUGE_VAL;
    }

    Bits bits = Approximate::least_bits;
    Complex centre;
    double log_centre = 0;
    std::complex<double> rough;
    double log_radius = HUGE_VAL;
};

/// Of the centres, to a few digits.
Complex difference(const Disc& a, const Disc& b) {
    const Bits bits = std::max(a.bits, b.bits);
    return with_precision(with_precision(a.centre, bits) - with_precision(b.centre, bits), 64);
}

class Isolation {
public:
    Isolation(Approximate f, const std::vector<Complex>& guesses, Bits bits)
        : f_(std::move(f)), wanted_(approx(bits)), precision_(f_.precision_limit(bits)) {
        for (const Complex& guess : guesses)
            discs.emplace_back().move_to(guess);
    }

    void run() {
        constexpr unsigned least_slow_sweeps = 8;
        for (unsigned sweeps = 1;; ++sweeps) {
            std::vector<Disc*> moving;
            for (Disc& disc : discs)
                if (improves(disc, wanted_))
                    moving.push_back(&disc);
            if (moving.empty())
                return;
            while (sweeps >= least_slow_sweeps && (sweeps & (sweeps - 1)) == 0 && !moving.empty())
                restart_cluster(moving);
        }
    }

    /// Shrinks one disc after run(). It stays apart from the others, so it keeps its root.
    balls::Ball refined(std::size_t i, Bits bits) {
        Disc& disc = discs[i];
        precision_.most =
            std::max<std::uint64_t>(precision_.most, 8 * static_cast<std::uint64_t>(bits));
        while (disc.log_radius >= disc.log_centre - approx(bits) - margin &&
               improves(disc, approx(bits)))
            continue;
        return {disc.centre, disc.bits + 64, balls::Magnitude::above(disc.log_radius)};
    }

    std::vector<Disc> discs;

private:
    /// The sum of 1 / (own centre - other centre), and the least of those distances.
    std::pair<Complex, double> look_around(const Disc& own) const {
        checkpoint(10 * discs.size());
        std::complex<double> far = 0;
        Complex near = 0;
        double least_square = HUGE_VAL;
        double log_least = HUGE_VAL;
        for (const Disc& other : discs) {
            const std::complex<double> d = own.rough - other.rough;
            const double square = d.real() * d.real() + d.imag() * d.imag();
            if (std::abs(own.log_centre) < 400 && std::isfinite(square) &&
                square > 0x1p-40 * (own.rough * std::conj(own.rough)).real()) {
                far += std::conj(d) / square;
                least_square = std::min(least_square, square);
            } else if (&other != &own) {
                const Complex exact = difference(own, other);
                near = cln::zerop(exact) ? near : near + 1 / exact;
                log_least = std::min(log_least, log_size(exact));
            }
        }
        return {from_doubles(far, own.bits) + with_precision(near, own.bits),
                std::min(log_least, std::log2(least_square) / 2)};
    }

    /// Takes the last disc off the list, with those that lie far closer to it than the rest.
    void restart_cluster(std::vector<Disc*>& moving) {
        const Disc& own = *moving.back();
        std::multimap<double, Disc*> by_distance;
        for (Disc& other : discs)
            by_distance.emplace(log_size(difference(own, other)), &other);
        std::vector<Disc*> members;
        const double gap = std::log2(discs.size()) + margin;
        double spread = -HUGE_VAL;
        for (const auto& [distance, disc] : by_distance) {
            if (members.size() > 1 && distance > spread + gap)
                break;
            members.push_back(disc);
            spread = distance;
        }
        moving.pop_back();
        if (spread > own.log_centre - margin)
            return;
        for (Disc* member : members)
            moving.erase(std::remove(moving.begin(), moving.end(), member), moving.end());
        const Cluster found = open_cluster(f_, own.centre, members.size(), own.bits, precision_);
        for (std::size_t i = 0; i < found.points.size() && found.log_radius < spread - margin;
             ++i) {
            members[i]->bits = found.bits;
            members[i]->move_to(found.points[i]);
        }
    }

    /// False if the disc is apart from the others, and its centre has the wanted bits.
    bool improves(Disc& disc, double wanted) {
        const auto [repulsion, log_distance] = look_around(disc);
        const double goal = std::min(log_distance, disc.log_centre - wanted) - margin;
        if (disc.log_radius < goal)
            return false;
        const auto [value, slope] = f_.value_and_slope(disc.centre, disc.bits);
        const double log_n = std::log2(discs.size());
        const double noise = f_.log_noise(disc.log_centre, disc.bits);
        const double log_value = log_size(value);
        const double log_slope = log_size(slope);
        const bool knows_slope = log_slope > noise + log_n - disc.log_centre + 2;
        disc.log_radius =
            knows_slope ? log_n + std::max(log_value, noise) - log_slope + 2 : HUGE_VAL;
        if (disc.log_radius < goal)
            return false;
        const Complex divisor = slope - value * repulsion;
        const bool can_step = log_value > noise && !cln::zerop(divisor);
        // A step about squares the relative error, which the next precision must be able to show.
        const double next_error = 2 * (log_value - log_slope) - disc.log_centre;
        const Complex next = can_step ? disc.centre - value / divisor : disc.centre;
        if (!can_step || log_n + noise - log_slope + 2 >= std::max(goal, next_error))
            precision_.check(approx(disc.bits *= 2));
        disc.move_to(next);
        return true;
    }

    Approximate f_;
    const double wanted_;
    Limit precision_;
};

} // namespace

std::vector<balls::Enclosure> all_roots(Approximate f, Bits bits, std::vector<Complex> guesses) {
    if (guesses.empty())
        guesses = first_guesses(f);
    const bool is_real = f.is_real();
    const auto isolation = std::make_shared<Isolation>(std::move(f), guesses, bits);
    isolation->run();
    std::vector<balls::Enclosure> roots;
    for (std::size_t i = 0; i < isolation->discs.size(); ++i) {
        const balls::Enclosure root = [=](Bits wanted) { return isolation->refined(i, wanted); };
        if (const balls::RealBall height = root(bits).im; !is_real) {
            roots.push_back(root);
        } else if (height.may_be_zero()) {
            roots.emplace_back([=](Bits wanted) { return balls::Ball(root(wanted).re); });
        } else if (height.is_positive()) {
            roots.push_back(root);
            roots.emplace_back([=](Bits wanted) { return conjugate(root(wanted)); });
        }
    }
    if (roots.size() != isolation->discs.size())
        throw InternalError("the roots do not pair off");
    return roots;
}

} // namespace ginac_sqfree::roots
