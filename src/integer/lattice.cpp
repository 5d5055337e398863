// Lenstra, Lenstra and Lovasz's reduction in de Weger's integral form: d[i] is the Gram determinant
// of the first i rows, and l[k][j] / d[j + 1] a Gram-Schmidt coefficient.
#include "integer/lattice.h"

#include "support/call.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace ginac_sqfree {

std::vector<Integer> short_vector(std::vector<std::vector<Integer>> rows) {
    std::vector<std::vector<Integer>> l(rows.size(), std::vector<Integer>(rows.size()));
    std::vector<Integer> d{1};
    const auto orthogonalise = [&](std::size_t k) {
        for (std::size_t j = 0; j <= k; ++j) {
            Integer& u = l[k][j];
            u = std::inner_product(rows[k].begin(), rows[k].end(), rows[j].begin(), Integer(0));
            for (std::size_t i = 0; i < j; ++i)
                u = cln::exquo(d[i + 1] * u - l[k][i] * l[j][i], d[i]);
        }
        d.push_back(l[k][k]);
    };
    const auto size_reduce = [&](std::size_t k, std::size_t j) {
        const Integer q = cln::round1(l[k][j], d[j + 1]);
        if (cln::zerop(q))
            return;
        for (std::size_t i = 0; i < rows[k].size(); ++i)
            rows[k][i] = rows[k][i] - q * rows[j][i];
        for (std::size_t i = 0; i <= j; ++i)
            l[k][i] = l[k][i] - q * (i == j ? d[j + 1] : l[j][i]);
    };
    orthogonalise(0);
    for (std::size_t k = 1; k < rows.size();) {
        checkpoint(500 * rows.size() * Limbs(d.back()).size());
        if (k + 1 == d.size())
            orthogonalise(k);
        size_reduce(k, k - 1);
        const Integer m = l[k][k - 1];
        const Integer exchanged = cln::exquo(d[k - 1] * d[k + 1] + m * m, d[k]);
        if (4 * exchanged >= 3 * d[k]) {
            for (std::size_t j = k - 1; j-- > 0;)
                size_reduce(k, j);
            ++k;
            continue;
        }
        std::swap(rows[k], rows[k - 1]);
        for (std::size_t j = 0; j + 1 < k; ++j)
            std::swap(l[k][j], l[k - 1][j]);
        for (std::size_t i = k + 1; i + 1 < d.size(); ++i) {
            const Integer t = l[i][k];
            l[i][k] = cln::exquo(d[k + 1] * l[i][k - 1] - m * t, d[k]);
            l[i][k - 1] = cln::exquo(exchanged * t + m * l[i][k], d[k + 1]);
        }
        d[k] = exchanged;
        k = std::max<std::size_t>(k - 1, 1);
    }
    return std::move(rows[0]);
}

} // namespace ginac_sqfree
