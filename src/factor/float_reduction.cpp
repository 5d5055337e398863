#include "factor/float_reduction.h"

#include "support/call.h"
#include "support/limits.h"
#include "support/words.h"

#include <cmath>
#include <numeric>
#include <optional>

namespace ginac_sqfree::factor {
namespace {

using Vector = std::vector<double>;
#ifdef __SIZEOF_FLOAT128__
__extension__ using Quadruple = __float128;
#else
using Quadruple = long double;
#endif

constexpr double most_exact = 0x1p51;
constexpr double most_wide = 0x1p126;

/// Calls the function with a zero of the precision's type.
template <class Function>
auto with_floats(Precision precision, Function function) {
    return precision == Precision::of_double  ? function(0.0)
           : precision == Precision::extended ? function(0.0L)
                                              : function(Quadruple(0));
}

template <class Real>
Real dot(const std::vector<Real>& a, const std::vector<Real>& b, std::size_t count) {
    return std::transform_reduce(a.data(), a.data() + count, b.data(), Real(0));
}

double length_of(const Vector& a) {
    return std::sqrt(dot(a, a, a.size()));
}

template <class Real, class Source>
void add_multiple(std::vector<Real>& target, Real times, const std::vector<Source>& source,
                  std::size_t count) {
    for (std::size_t i = 0; i < count; ++i)
        target[i] += times * source[i];
}

/// The modified method of Gram and Schmidt. It needs half the digits that the Gram matrix would.
template <class Real>
struct GramSchmidt {
    explicit GramSchmidt(const FloatBasis& basis)
        : mu(basis.size(), std::vector<Real>(basis.size())) {
        std::vector<std::vector<Real>> vectors;
        for (std::size_t k = 0; k < basis.size(); ++k) {
            std::vector<Real> b(basis[k].begin(), basis[k].end());
            checkpoint((k + 2) * b.size());
            for (std::size_t j = 0; j < k; ++j) {
                mu[k][j] = dot(b, vectors[j], b.size()) / squares[j];
                add_multiple(b, -mu[k][j], vectors[j], b.size());
            }
            squares.push_back(dot(b, b, b.size()));
            vectors.push_back(std::move(b));
        }
    }

    std::vector<std::vector<Real>> mu;
    std::vector<Real> squares;
};

/// Lenstra, Lenstra and Lovasz's algorithm, with its formulas that update the coefficients. They
/// stay accurate enough for one run, since the basis is nearly reduced when it starts.
template <class Real>
class Reduction : public GramSchmidt<Real> {
public:
    using GramSchmidt<Real>::mu;
    using GramSchmidt<Real>::squares;

    explicit Reduction(FloatBasis& basis) : GramSchmidt<Real>(basis), basis_(basis) {
        for (const Vector& row : basis)
            lengths_.push_back(length_of(row));
    }

    /// False where rounding errors defeat it. It always leaves a basis of the same lattice.
    bool run() {
        constexpr double lovasz = 0.9;
        const std::size_t n = basis_.size();
        // Each exchange lowers a product of n determinants of under 100 n bits by that factor.
        for (std::size_t k = 1, steps = 2000 * n * n; k < n; --steps) {
            checkpoint(4 * n);
            if (steps == 0 || !size_reduce(k, k - 1))
                return false;
            if (squares[k] < (lovasz - mu[k][k - 1] * mu[k][k - 1]) * squares[k - 1]) {
                exchange(k);
                k -= k > 1 ? 1 : 0;
            } else if (!size_reduce(k++, 0)) {
                return false;
            }
        }
        for (std::size_t k = 0; k < n; ++k) {
            Real square = squares[k];
            for (std::size_t j = 0; j < k; ++j)
                square += mu[k][j] * mu[k][j] * squares[j];
            if (!(std::abs(static_cast<double>(square) /
                               dot(basis_[k], basis_[k], basis_[k].size()) -
                           1) < 0.01))
                return false;
        }
        return true;
    }

private:
    /// Against the rows from `first` on. Fails rather than round a coordinate.
    bool size_reduce(std::size_t k, std::size_t first) {
        for (std::size_t j = k; j-- > first;) {
            const auto coefficient = static_cast<double>(mu[k][j]);
            if (std::abs(coefficient) <= 0.55)
                continue;
            const double times = (coefficient + 0x1.8p52) - 0x1.8p52; // The nearest integer.
            if (!(lengths_[k] + std::abs(times) * lengths_[j] < most_exact)) {
                lengths_[k] = length_of(basis_[k]);
                lengths_[j] = length_of(basis_[j]);
            }
            if (!(lengths_[k] + std::abs(times) * lengths_[j] < most_exact))
                return size_reduce_wide(k);
            lengths_[k] += std::abs(times) * lengths_[j];
            add_multiple(basis_[k], -times, basis_[j], basis_[j].size());
            add_multiple(mu[k], Real(-times), mu[j], j);
            mu[k][j] -= times;
        }
        return true;
    }

    /// Against all earlier rows, in wide integers. On its way to being short, a row can grow by a
    /// factor that is exponential in the dimension, so only the result has to fit in doubles.
    [[gnu::noinline]] bool size_reduce_wide(std::size_t k) {
        std::vector<Int128> sum(basis_[k].begin(), basis_[k].end());
        for (std::size_t j = k; j-- > 0;) {
            const double times = std::round(static_cast<double>(mu[k][j]));
            lengths_[k] += std::abs(times) * lengths_[j];
            if (!(lengths_[k] < most_wide))
                return false;
            const auto wide_times = static_cast<Int128>(times);
            for (std::size_t i = 0; i < sum.size(); ++i)
                sum[i] -= wide_times * static_cast<std::int64_t>(basis_[j][i]);
            add_multiple(mu[k], Real(-times), mu[j], j);
            mu[k][j] -= times;
        }
        Vector row(sum.begin(), sum.end());
        lengths_[k] = length_of(row);
        if (!(lengths_[k] < most_exact))
            return false;
        basis_[k] = std::move(row);
        return true;
    }

    void exchange(std::size_t k) {
        const Real before = mu[k][k - 1];
        const Real square = squares[k] + before * before * squares[k - 1];
        const Real after = before * squares[k - 1] / square;
        squares[k] *= squares[k - 1] / square;
        squares[k - 1] = square;
        std::swap(basis_[k], basis_[k - 1]);
        std::swap(lengths_[k], lengths_[k - 1]);
        std::swap(mu[k], mu[k - 1]);
        mu[k][k - 1] = after;
        for (std::size_t i = k + 1; i < mu.size(); ++i) {
            const Real later = mu[i][k];
            mu[i][k] = mu[i][k - 1] - before * later;
            mu[i][k - 1] = later + after * mu[i][k];
        }
    }

    FloatBasis& basis_;
    Vector lengths_; ///< Upper bounds on the lengths of the rows.
};

/// Nearly orthogonal rows, each within its error of the basis's row plus a combination of the
/// earlier ones. Such rows have the same Gram-Schmidt vectors as the basis.
template <class Real>
FloatBasis nearly_orthogonal(const FloatBasis& basis, Vector& errors) {
    double roundoff = 1;
    while (Real(1) + Real(roundoff / 2) > 1)
        roundoff /= 2;
    const GramSchmidt<Real> known(basis);
    FloatBasis rows;
    std::vector<std::vector<Real>> weights;
    Vector lengths;
    for (std::size_t k = 0; k < basis.size(); ++k) {
        lengths.push_back(length_of(basis[k]));
        weights.emplace_back(k + 1).back() = 1;
        for (std::size_t j = 0; j < k; ++j)
            add_multiple(weights[k], -known.mu[k][j], weights[j], j + 1);
        std::vector<Real> row(basis[k].size());
        for (std::size_t j = 0; j <= k; ++j) {
            add_multiple(row, weights[k][j], basis[j], row.size());
            errors[k] += approx(k + 2) * roundoff * std::abs(static_cast<double>(weights[k][j])) *
                         lengths[j];
        }
        errors[k] += 0x1p-52 * length_of(rows.emplace_back(row.begin(), row.end()));
    }
    return rows;
}

} // namespace

void FloatLattice::reduce_within(double squared_length) {
    // A second run starts from fresh coefficients and a better basis, so it may succeed.
    for (int runs = 1;; ++runs) {
        const std::optional<double> last = with_floats(precision, [&](auto zero) {
            Reduction<decltype(zero)> reduction(rows);
            return reduction.run() ? std::optional(static_cast<double>(reduction.squares.back()))
                                   : std::nullopt;
        });
        if (last && *last < 1.1 * squared_length)
            return;
        // A vector that needs the last of a basis is as long as the last of its orthogonalisation.
        const std::size_t before = rows.size();
        for (Vector least = last ? least_orthogonal_squares(rows, precision) : Vector();
             !least.empty() && least.back() > squared_length; least.pop_back())
            rows.pop_back();
        if (rows.size() < before || (last && *last < 2 * squared_length))
            return;
        if (runs % 2 == 0 && precision == Precision::quadruple)
            throw InternalError("no precision reduces the lattice");
        if (runs % 2 == 0)
            precision =
                precision == Precision::of_double ? Precision::extended : Precision::quadruple;
    }
}

// Let G be the Gram matrix of n rows of length m, and u = 2^-53. Its entries and Cholesky's method
// together err by about (m + n + 1) u sqrt(G_ii G_jj) at most (Higham, Accuracy and Stability of
// Numerical Algorithms, theorem 10.5). Shrinking the diagonal by over n times that makes G less the
// computed L L^T positive semidefinite, so G's Schur complements are at least those of L L^T.
//
// That would square the condition of the basis, so it is applied to nearly orthogonal rows. Their
// errors e_i are covered by |a - b|^2 >= (1 - t) |a|^2 - |b|^2 / t and |b|^2 <= n sum (y_i e_i)^2,
// for a combination with coefficients y_i.
std::vector<double> least_orthogonal_squares(const FloatBasis& basis, Precision precision) {
    constexpr double t = 1.0 / 32;
    const std::size_t n = basis.size();
    const std::size_t m = basis[0].size();
    const double shrunk = 1 - approx(n * (m + n + 4)) * 0x1p-51;
    Vector errors(n);
    const FloatBasis rows = with_floats(
        precision, [&](auto zero) { return nearly_orthogonal<decltype(zero)>(basis, errors); });
    FloatBasis lower(n, Vector(n));
    Vector least(n);
    for (std::size_t k = 0; k < n; ++k) {
        for (std::size_t j = 0; j < k; ++j)
            lower[k][j] = (dot(rows[k], rows[j], m) - dot(lower[k], lower[j], j)) / lower[j][j];
        const double square = dot(rows[k], rows[k], m) * shrunk -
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
