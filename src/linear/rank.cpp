// A minor that is not zero at a point modulo a prime is not zero, so one image proves a full rank.
#include "linear/rank.h"

#include "linear/elimination.h"
#include "modular/images/residue.h"
#include "modular/images/variable_images.h"
#include "support/call.h"

#include <algorithm>
#include <set>

namespace ginac_sqfree::linear {
namespace {

/// Nothing at a pole.
std::optional<zp::Residue> value_at(const modular::ImagePoint& point, const poly::Product& a) {
    const zp::Field& field = point.field();
    zp::Residue numerator = modular::residue_of(field, cln::numerator(a.scale));
    zp::Residue denominator = modular::residue_of(field, cln::denominator(a.scale));
    for (const auto& [base, exponent] : a.factors) {
        zp::Residue& side = cln::minusp(exponent) ? denominator : numerator;
        const Integer count = cln::mod(cln::abs(exponent) - 1, field.p - 1) + 1;
        side = field.mul(side, field.pow(point.value_of(*base), cln::cl_I_to_ulong(count)));
    }
    if (denominator == 0)
        return std::nullopt;
    return denominator == 1 ? numerator : field.mul(numerator, field.inverse(denominator));
}

} // namespace

std::size_t rank_of_image(const poly::Ring& ring, const Matrix& matrix) {
    Random random;
    zp::PrimeStream primes = modular::SplitPrime::stream_for(ring.field);
    const modular::ImagePoint point(ring, primes, random);
    const zp::Field& field = point.field();
    std::map<std::size_t, zp::Poly> by_length; // Monic, as polynomials.
    for (const Row& row : matrix.rows) {
        zp::Poly image(matrix.columns, 0);
        for (const auto& [j, entry] : row) {
            const std::optional<zp::Residue> value = value_at(point, entry);
            if (!value)
                return 0;
            image[j] = *value;
        }
        checkpoint(matrix.columns * by_length.size());
        for (zp::trim(image); by_length.count(image.size()) != 0;)
            zp::add_scaled(field, image, by_length[image.size()], field.neg(image.back()));
        if (!image.empty())
            by_length[image.size()] = zp::monic(field, image);
    }
    return by_length.size();
}

std::size_t rank(const poly::Ring& ring, Matrix matrix) {
    std::size_t rows = 0;
    std::set<std::size_t> columns;
    for (const Row& row : matrix.rows) {
        rows += !row.empty();
        for (const auto& entry : row)
            columns.insert(entry.first);
    }
    if (const std::size_t most = std::min(rows, columns.size());
        rank_of_image(ring, matrix) == most)
        return most;
    const std::size_t unknowns = matrix.columns;
    return Elimination(ring, std::move(matrix), unknowns, Pivoting::best).rank();
}

} // namespace ginac_sqfree::linear
