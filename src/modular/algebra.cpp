#include "modular/algebra.h"

#include "modular/images/residue.h"
#include "poly/monomials.h"
#include "support/call.h"
#include "support/limits.h"

#include <algorithm>

namespace ginac_sqfree::modular {
namespace {

using zp::Residues;

void trim_components(std::vector<Residues>& a) {
    while (!a[0].empty() &&
           std::all_of(a.begin(), a.end(), [](const Residues& each) { return each.back() == 0; }))
        for (Residues& each : a)
            each.pop_back();
}

} // namespace

Algebra::Algebra(const NumberField& numbers, const zp::Prime& prime)
    : field(prime), numbers_(numbers) {
    for (const FieldGenerator& generator : numbers.generators()) {
        auto& rows = products_.emplace_back(numbers.degree());
        for (BasisIndex i = 0; i < rows.size(); ++i)
            for (const auto& [basis, value] : numbers.product(generator.stride, i))
                rows[i].emplace_back(basis, residue_of(field, value));
    }
}

Algebra::Components Algebra::image_of(const poly::Polynomial& a, poly::Variable x) const {
    const poly::Exponent n = poly::degree_in(a, x);
    limits::dense_degree.check(approx(n) * approx(numbers_.degree()));
    Components image(numbers_.degree(), Residues(n + 1, 0));
    const Residues residues = residues_of(field, a);
    for (std::size_t i = 0; i < a.size(); ++i)
        image[a.basis(i)][a.monomial(i).exponent_of(x)] = residues[i];
    trim_components(image);
    return image;
}

// Each basis element is an earlier one times a generator.
Algebra::Matrix Algebra::matrix_of(Element a) const {
    const std::size_t size = numbers_.degree();
    checkpoint(10 * size * size);
    Matrix matrix{std::move(a)};
    matrix.reserve(size);
    for (std::size_t g = 0; g < products_.size(); ++g) {
        const FieldGenerator& generator = numbers_.generators()[g];
        while (matrix.size() < std::size_t{generator.stride} * generator.degree) {
            const Element& earlier = matrix[matrix.size() - generator.stride];
            Element next(size, 0);
            for (std::size_t i = 0; i < size; ++i)
                for (const auto& [basis, value] : products_[g][i])
                    next[basis] = field.add(next[basis],
                                            value == 1 ? earlier[i] : field.mul(earlier[i], value));
            matrix.push_back(std::move(next));
        }
    }
    return matrix;
}

// By Gauss's elimination: each row keeps an element and its product with the leading coefficient,
// until one such product is 1.
std::optional<Algebra::Element> Algebra::inverse_of_lead(const Components& a) const {
    const std::size_t size = a.size();
    Element lead;
    for (const Residues& each : a)
        lead.push_back(each.back());
    if (std::count(lead.begin() + 1, lead.end(), 0) + 1 == static_cast<std::ptrdiff_t>(size)) {
        lead[0] = field.inverse(lead[0]);
        return lead;
    }
    Matrix rows = matrix_of(std::move(lead));
    for (std::size_t i = 0; i < size; ++i) {
        rows[i].resize(2 * size, 0);
        rows[i][size + i] = 1;
    }
    for (std::size_t j = size; j-- > 0; rows.pop_back()) {
        checkpoint(size * size);
        const auto pivot =
            std::find_if(rows.begin(), rows.end(), [&](const Element& row) { return row[j] != 0; });
        if (pivot == rows.end())
            return std::nullopt;
        std::swap(*pivot, rows[j]);
        zp::scale(field, rows[j], field.inverse(rows[j][j]));
        if (j == 0)
            break;
        for (std::size_t i = 0; i < j; ++i)
            field.kernel.add_scaled(field, rows[i].data(), rows[j].data(), field.neg(rows[i][j]),
                                    2 * size);
    }
    return Element(rows[0].begin() + static_cast<std::ptrdiff_t>(size), rows[0].end());
}

/// a += factor * x^shift * b
void Algebra::add_multiple(Components& a, const Matrix& factor, std::size_t shift,
                           const Components& b) const {
    const std::size_t length = b[0].size();
    checkpoint(a.size() * a.size() * (10 + length / 4));
    for (std::size_t j = 0; j < a.size() && length > 0; ++j) {
        a[j].resize(std::max(a[j].size(), length + shift), 0);
        for (std::size_t i = 0; i < b.size(); ++i)
            if (factor[i][j] != 0)
                field.kernel.add_scaled(field, a[j].data() + shift, b[i].data(), factor[i][j],
                                        length);
    }
    trim_components(a);
}

/// Takes the remainder of a by b. False if the leading coefficient of b has no inverse.
bool Algebra::reduce(Row& a, const Row& b) const {
    const std::size_t length = b.remainder[0].size();
    std::optional<Element> inverse = inverse_of_lead(b.remainder);
    if (!inverse)
        return false;
    const Matrix by_inverse = matrix_of(std::move(*inverse));
    while (a.remainder[0].size() >= length) {
        Element quotient(by_inverse.size(), 0);
        for (std::size_t i = 0; i < quotient.size(); ++i)
            field.kernel.add_scaled(field, quotient.data(), by_inverse[i].data(),
                                    field.neg(a.remainder[i].back()), quotient.size());
        const Matrix factor = matrix_of(std::move(quotient));
        const std::size_t shift = a.remainder[0].size() - length;
        add_multiple(a.remainder, factor, shift, b.remainder);
        add_multiple(a.cofactor, factor, shift, b.cofactor);
    }
    return true;
}

/// The last row of Euclid's algorithm whose remainder is not zero. That of b is not.
std::optional<Algebra::Row> Algebra::last_row(Row a, Row b) const {
    for (; !b.remainder[0].empty(); std::swap(a, b))
        if (!reduce(a, b))
            return std::nullopt;
    return a;
}

Residues Algebra::scaled(const Components& a, Element factor, std::size_t length) const {
    Components product(a.size());
    add_multiple(product, matrix_of(std::move(factor)), 0, a);
    Residues coordinates;
    for (Residues& each : product) {
        each.resize(length, 0);
        coordinates.insert(coordinates.end(), each.begin(), each.end());
    }
    return coordinates;
}

std::optional<Residues> Algebra::gcd(const poly::Polynomial& a, const poly::Polynomial& b,
                                     poly::Variable x) const {
    const Components zero(numbers_.degree());
    Row divisor{image_of(b, x), zero};
    if (divisor.remainder[0].size() <= poly::degree_in(b, x))
        return std::nullopt;
    const std::optional<Row> last = last_row({image_of(a, x), zero}, std::move(divisor));
    if (!last)
        return std::nullopt;
    return scaled(last->remainder, inverse_of_lead(last->remainder).value(),
                  last->remainder[0].size());
}

// In each row, the cofactor times b is a times the remainder, modulo r.
std::optional<Residues> Algebra::quotient_mod(const poly::Polynomial& a, const poly::Polynomial& b,
                                              const poly::Polynomial& r, poly::Variable x) const {
    const Components zero(numbers_.degree());
    const Row modulus{image_of(r, x), zero};
    if (modulus.remainder[0].size() <= poly::degree_in(r, x))
        return std::nullopt;
    const std::optional<Row> last = last_row({image_of(b, x), image_of(a, x)}, modulus);
    if (!last || last->remainder[0].size() > 1)
        return std::nullopt;
    Row result{last->cofactor, zero};
    reduce(result, modulus);
    return scaled(result.remainder, inverse_of_lead(last->remainder).value(),
                  poly::degree_in(r, x));
}

} // namespace ginac_sqfree::modular
