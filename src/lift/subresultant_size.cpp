// The terms of a subresultant are counted in a projection. The coefficients of its cofactor are
// minors of the same matrix, and about as long.
#include "lift/subresultant_size.h"

#include "lift/projection.h"
#include "poly/monomials.h"
#include "support/call.h"
#include "zp/divide.h"
#include "zp/gcd.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace ginac_sqfree::lift {
namespace {

using poly::Polynomial;

/// Over all points together.
constexpr double most_residues = 1 << 20;

/// A polynomial in x at the points of a projection.
class ImageTable {
public:
    ImageTable(const Projection& projection, const Polynomial& a, poly::Variable x) {
        for (poly::Exponent j = 0, degree = poly::degree_in(a, x); j <= degree; ++j)
            coefficients_.push_back(projection.values_of(poly::coefficient_of(a, x, j)));
    }

    bool keeps_degree() const {
        return zp::count_terms(coefficients_.back()) == coefficients_.back().size();
    }
    zp::Poly at(std::size_t point) const {
        zp::Poly image(coefficients_.size());
        for (std::size_t j = 0; j < image.size(); ++j)
            image[j] = coefficients_[j][point];
        return image;
    }

private:
    std::vector<zp::Residues> coefficients_;
};

/// The leading coefficients of the last two subresultants of positive degree, up to sign.
struct LastLeads {
    zp::Residue before = 0;
    zp::Residue last = 0;
    std::size_t steps = 0;
    std::size_t earlier_degree = 0; ///< That of the subresultant before both.
};

// Each subresultant is Euclid's remainder times powers of the earlier leading coefficients.
LastLeads last_leads(const zp::Field& field, zp::Poly a, zp::Poly b) {
    if (a.size() < b.size())
        std::swap(a, b);
    LastLeads leads;
    zp::Residue product = 1;
    zp::Residue factor = 1;
    for (std::size_t degree = zp::degree(a); b.size() > 1; ++leads.steps) {
        checkpoint(200 + a.size());
        leads.before = std::exchange(leads.last, field.mul(factor, b.back()));
        leads.earlier_degree = std::exchange(degree, zp::degree(a));
        zp::Poly rest = zp::remainder(field, a, b);
        factor = field.mul(product, field.pow(b.back(), a.size() - b.size() + 1));
        product = field.mul(product, field.pow(b.back(), a.size() - rest.size()));
        a = std::exchange(b, std::move(rest));
    }
    return leads;
}

} // namespace

// The last step multiplies a cofactor by the last leading coefficient twice.
bool subresultant_products_exceed(const poly::Ring& ring, const Polynomial& a, const Polynomial& m,
                                  poly::Variable x, double products) {
    const poly::Exponents a_degrees = poly::degrees(ring, a);
    const poly::Exponents m_degrees = poly::degrees(ring, m);
    const double s = approx(m_degrees[x]);
    double most = s;
    for (poly::Variable y = 0; y < ring.variables; ++y) {
        const double degree =
            s * approx(a_degrees[y]) + approx(a_degrees[x]) * approx(m_degrees[y]);
        most = y == x ? most : std::min(products, most * (degree + 1) * (2 * degree + 1));
    }
    if (most < products)
        return false;

    const double points =
        std::min(6 * std::sqrt(products / s), most_residues / (s + approx(a_degrees[x])));
    Projection projection(ring);
    projection.aim(static_cast<std::size_t>(points));
    const zp::Field& field = projection.field();
    const ImageTable a_images(projection, a, x);
    const ImageTable m_images(projection, m, x);
    if (!a_images.keeps_degree() || !m_images.keeps_degree())
        return false;
    const LastLeads first = last_leads(field, m_images.at(0), a_images.at(0));
    const std::optional<zp::Poly> inverse = zp::inverse_mod(
        field, zp::remainder(field, a_images.at(0), m_images.at(0)), m_images.at(0));
    if (!inverse || first.steps < 3)
        return false;
    zp::Residues lasts;
    zp::Residues pairs;
    for (std::size_t point = 0; point < projection.points(); ++point) {
        const LastLeads leads = last_leads(field, m_images.at(point), a_images.at(point));
        if (leads.steps != first.steps)
            return false;
        lasts.push_back(leads.last);
        pairs.push_back(field.mul(leads.last, leads.before));
    }
    // The cofactor is as sparse as the inverse. The last factor leaves room for its shorter
    // coefficients.
    const double coefficients =
        (s + 1 - approx(first.earlier_degree)) * approx(zp::count_terms(*inverse)) / s;
    return coefficients * approx(projection.least_terms(std::move(pairs))) *
               approx(projection.least_terms(std::move(lasts))) >
           1.5 * products;
}

} // namespace ginac_sqfree::lift
