#include "factor/float_reduction.h"

#include "support/call.h"
#include "support/words.h"

#include <algorithm>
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

class Reduction {
public:
    explicit Reduction(FloatBasis& basis)
        : basis_(basis), rows_(basis.size(), {Vector(basis.size())}), squares_(basis.size()),
          scaled_(basis.size()) {}

    void run() {
        constexpr double lovasz = 0.9;
        // Each exchange lowers a product of n determinants of under 100 n bits by that factor.
        const std::size_t n = basis_.size();
        for (std::size_t k = 0, steps = 2000 * n * n; k < n && steps > 0; --steps) {
            if (!size_reduce(k))
                return;
            const Vector& mu = rows_[k].mu;
            squares_[k] = dot(basis_[k], basis_[k]);
            for (std::size_t j = 0; j < k; ++j)
                squares_[k] -= mu[j] * mu[j] * squares_[j];
            if (k == 0 || squares_[k] >= (lovasz - mu[k - 1] * mu[k - 1]) * squares_[k - 1]) {
                ++k;
                continue;
            }
            std::swap(basis_[k], basis_[k - 1]);
            std::swap(rows_[k], rows_[k - 1]);
            for (std::size_t i = --k; i < n; ++i)
                rows_[i].known = std::min(rows_[i].known, k);
        }
    }

private:
    struct Row {
        Vector mu;             ///< The Gram-Schmidt coefficients.
        std::size_t known = 0; ///< So many of them are up to date.
        double strain = 0;     ///< The sum of the multipliers that they have been updated with.
    };

    void orthogonalise(std::size_t k) {
        Row& row = rows_[k];
        checkpoint((k - row.known + 2) * basis_[k].size());
        for (std::size_t j = 0; j < k; ++j) {
            if (j >= row.known)
                row.mu[j] =
                    (dot(basis_[k], basis_[j]) - dot(rows_[j].mu, scaled_, j)) / squares_[j];
            scaled_[j] = row.mu[j] * squares_[j];
        }
        row.known = k;
    }

    bool size_reduce(std::size_t k) {
        constexpr double most_strain = 64;
        constexpr int most_rounds = 50;
        Row& row = rows_[k];
        for (int round = 0; round < most_rounds; ++round) {
            orthogonalise(k);
            for (std::size_t j = k; j-- > 0;)
                if (!(std::abs(row.mu[j]) <= 0.51) && !subtract(k, j, std::rint(row.mu[j])))
                    return false;
            if (row.strain <= most_strain)
                return true;
            row.strain = 0;
            row.known = 0;
        }
        return false;
    }

    /// Fails rather than round a coordinate.
    bool subtract(std::size_t k, std::size_t j, double times) {
        constexpr double exact_square = 0x1p100;
        Vector& target = basis_[k];
        if (!(dot(target, target) + times * times * dot(basis_[j], basis_[j]) < exact_square))
            return false;
        for (std::size_t i = 0; i < target.size(); ++i)
            target[i] -= times * basis_[j][i];
        for (std::size_t i = 0; i < j; ++i)
            rows_[k].mu[i] -= times * rows_[j].mu[i];
        rows_[k].mu[j] -= times;
        rows_[k].strain += std::abs(times);
        return true;
    }

    FloatBasis& basis_;
    std::vector<Row> rows_;
    Vector squares_; ///< Of the Gram-Schmidt vectors, before the current row.
    Vector scaled_;
};

} // namespace

void reduce_lattice(FloatBasis& basis) {
    Reduction(basis).run();
}

// Let G be the Gram matrix of n rows of length m, and u = 2^-53. Its entries and Cholesky's method
// together err by about (m + n + 1) u sqrt(G_ii G_jj) at most (Higham, Accuracy and Stability of
// Numerical Algorithms, theorem 10.5). Shrinking the diagonal by over n times that makes G less the
// computed L L^T positive semidefinite, so G's Schur complements are at least those of L L^T.
std::vector<double> least_orthogonal_squares(const FloatBasis& basis) {
    const std::size_t n = basis.size();
    const double shrunk = 1 - approx(n * (basis[0].size() + n + 4)) * 0x1p-51;
    FloatBasis lower(n, Vector(n));
    Vector least(n);
    for (std::size_t k = 0; k < n; ++k) {
        for (std::size_t j = 0; j < k; ++j)
            lower[k][j] = (dot(basis[k], basis[j]) - dot(lower[k], lower[j], j)) / lower[j][j];
        const double square = dot(basis[k], basis[k]) * shrunk - dot(lower[k], lower[k], k);
        if (!(square > 0))
            break;
        lower[k][k] = std::sqrt(square);
        least[k] = square * shrunk;
    }
    return least;
}

} // namespace ginac_sqfree::factor
