#include "factor/float_reduction.h"

#include "support/call.h"
#include "support/words.h"

#include <cmath>
#include <numeric>

namespace ginac_sqfree::factor {
namespace {

using Vector = std::vector<double>;

double dot(const Vector& a, const Vector& b, std::size_t count) {
    return std::transform_reduce(a.data(), a.data() + count, b.data(), 0.0);
}

double dot(const Vector& a, const Vector& b) {
    return dot(a, b, a.size());
}

void add_multiple(Vector& target, double times, const Vector& source, std::size_t count) {
    for (std::size_t i = 0; i < count; ++i)
        target[i] += times * source[i];
}

/// The modified method of Gram and Schmidt. It needs half the digits that the Gram matrix would.
struct Orthogonalisation {
    explicit Orthogonalisation(std::size_t n) : rows(n), mu(n, Vector(n)), squares(n) {}

    /// The earlier rows are known.
    void set_row(std::size_t k, const Vector& b) {
        checkpoint((k + 2) * b.size());
        rows[k] = b;
        for (std::size_t j = 0; j < k; ++j) {
            mu[k][j] = dot(rows[k], rows[j]) / squares[j];
            add_multiple(rows[k], -mu[k][j], rows[j], b.size());
        }
        squares[k] = dot(rows[k], rows[k]);
    }

    /// Moves row k up by one, which outdates those after it.
    void exchange(std::size_t k) {
        add_multiple(rows[k], mu[k][k - 1], rows[k - 1], rows[k].size());
        squares[k - 1] = dot(rows[k], rows[k]);
        std::swap(rows[k], rows[k - 1]);
        std::swap(mu[k], mu[k - 1]);
    }

    FloatBasis rows;
    FloatBasis mu;
    Vector squares;
};

/// Subtracts a combination of the earlier rows from row k. Fails rather than round a coordinate.
bool subtract(FloatBasis& basis, std::size_t k, const Vector& times) {
    constexpr double exact = 0x1p50;
    Vector& target = basis[k];
    double size = std::sqrt(dot(target, target));
    for (std::size_t j = 0; j < k; ++j)
        if (times[j] != 0)
            size += std::abs(times[j]) * std::sqrt(dot(basis[j], basis[j]));
    if (size < exact) {
        for (std::size_t j = 0; j < k; ++j)
            add_multiple(target, -times[j], basis[j], times[j] == 0 ? 0 : target.size());
        return true;
    }
    // In many dimensions the partial sums are far longer than the result.
    if (!(size < exact * exact))
        return false;
    Vector result;
    for (std::size_t i = 0; i < target.size(); ++i) {
        auto sum = static_cast<Int128>(target[i]);
        for (std::size_t j = 0; j < k; ++j)
            sum -= static_cast<Int128>(times[j]) * static_cast<std::int64_t>(basis[j][i]);
        if (std::abs(result.emplace_back(static_cast<double>(sum))) >= exact)
            return false;
    }
    target = std::move(result);
    return true;
}

/// Subtracting cancels digits of the coefficients, so they are then computed anew.
bool size_reduce(FloatBasis& basis, std::size_t k, Orthogonalisation& known) {
    constexpr int most_rounds = 50;
    for (int round = 0; round < most_rounds; ++round) {
        known.set_row(k, basis[k]);
        Vector times(k);
        for (std::size_t j = k; j-- > 0;)
            if (!(std::abs(known.mu[k][j]) <= 0.51)) {
                times[j] = std::rint(known.mu[k][j]);
                add_multiple(known.mu[k], -times[j], known.mu[j], j);
            }
        if (dot(times, times) == 0)
            return true;
        if (!subtract(basis, k, times))
            return false;
    }
    return false;
}

/// Nearly orthogonal rows, each within its error of the basis's row plus a combination of the
/// earlier ones. Such rows have the same Gram-Schmidt vectors as the basis.
FloatBasis nearly_orthogonal(const FloatBasis& basis, Vector& errors) {
    const std::size_t n = basis.size();
    const std::size_t m = basis[0].size();
    Orthogonalisation known(n);
    FloatBasis rows(n, Vector(m));
    FloatBasis weights(n, Vector(n));
    Vector lengths;
    for (std::size_t k = 0; k < n; ++k) {
        known.set_row(k, basis[k]);
        lengths.push_back(std::sqrt(dot(basis[k], basis[k])));
        weights[k][k] = 1;
        for (std::size_t j = 0; j < k; ++j)
            add_multiple(weights[k], -known.mu[k][j], weights[j], j + 1);
        for (std::size_t j = 0; j <= k; ++j) {
            add_multiple(rows[k], weights[k][j], basis[j], m);
            errors[k] += approx(k + 2) * 0x1p-52 * std::abs(weights[k][j]) * lengths[j];
        }
    }
    return rows;
}

} // namespace

bool reduce_lattice(FloatBasis& basis) {
    constexpr double lovasz = 0.95;
    const std::size_t n = basis.size();
    Orthogonalisation known(n);
    // Each exchange lowers a product of n determinants of under 100 n bits by that factor.
    for (std::size_t k = 0, steps = 2000 * n * n; k < n; ++k) {
        if (--steps == 0 || !size_reduce(basis, k, known))
            return false;
        for (; k > 0 && known.squares[k] < (lovasz - known.mu[k][k - 1] * known.mu[k][k - 1]) *
                                               known.squares[k - 1];
             --k) {
            std::swap(basis[k], basis[k - 1]);
            known.exchange(k);
        }
    }
    return true;
}

// Let G be the Gram matrix of n rows of length m, and u = 2^-53. Its entries and Cholesky's method
// together err by about (m + n + 1) u sqrt(G_ii G_jj) at most (Higham, Accuracy and Stability of
// Numerical Algorithms, theorem 10.5). Shrinking the diagonal by over n times that makes G less the
// computed L L^T positive semidefinite, so G's Schur complements are at least those of L L^T.
//
// That would square the condition of the basis, so it is applied to nearly orthogonal rows. Their
// errors e_i are covered by |a - b|^2 >= (1 - t) |a|^2 - |b|^2 / t and |b|^2 <= n sum (y_i e_i)^2,
// for a combination with coefficients y_i.
std::vector<double> least_orthogonal_squares(const FloatBasis& basis) {
    constexpr double t = 1.0 / 32;
    const std::size_t n = basis.size();
    const double shrunk = 1 - approx(n * (basis[0].size() + n + 4)) * 0x1p-51;
    Vector errors(n);
    const FloatBasis rows = nearly_orthogonal(basis, errors);
    FloatBasis lower(n, Vector(n));
    Vector least(n);
    for (std::size_t k = 0; k < n; ++k) {
        for (std::size_t j = 0; j < k; ++j)
            lower[k][j] = (dot(rows[k], rows[j]) - dot(lower[k], lower[j], j)) / lower[j][j];
        const double square = dot(rows[k], rows[k]) * shrunk -
                              2 * approx(n) / t * errors[k] * errors[k] -
                              dot(lower[k], lower[k], k);
        if (!(square > 0))
            break;
        lower[k][k] = std::sqrt(square);
        least[k] = square * shrunk * (1 - t);
    }
    return least;
}

} // namespace ginac_sqfree::factor
