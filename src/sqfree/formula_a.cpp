// P(C_r) is found by Horner's scheme.
#include "sqfree/formulas.h"

#include "modular/images/residue.h"
#include "poly/monomials.h"
#include "poly/termwise.h"
#include "support/call.h"
#include "support/limits.h"

namespace ginac_sqfree::sqfree {
namespace {

using GiNaC::ex;
using GiNaC::matrix;
using poly::Polynomial;

/// An entry other than an integer. It stays a Polynomial, whose products come out expanded and
/// reduced by the field's relations, which those of an ex do not.
using Boxed = GiNaC::structure<poly::Shared, GiNaC::compare_std_less>;

bool is_integer(const ex& entry) {
    const auto& object = GiNaC::ex_to<GiNaC::basic>(entry);
    return &typeid(object) == &typeid(GiNaC::numeric) || typeid(object) != typeid(Boxed);
}

Integer integer_of(const ex& entry) {
    return cln::the<Integer>(GiNaC::ex_to<GiNaC::numeric>(entry).to_cl_N());
}

ex entry_of(const Integer& value) {
    if (cln::zerop(value))
        return 0;
    return GiNaC::dynallocate<GiNaC::numeric>(value);
}

ex entry_of(Polynomial value) {
    if (value.is_zero() || value.is_integer())
        return entry_of(value.is_zero() ? 0 : value.coefficient(0));
    return GiNaC::dynallocate<Boxed>(poly::share(std::move(value)));
}

poly::Shared polynomial_of(const ex& entry) {
    if (!is_integer(entry))
        return GiNaC::ex_to<Boxed>(entry).get_struct();
    const Integer value = integer_of(entry);
    return poly::share(cln::zerop(value) ? Polynomial() : Polynomial(value));
}

class MatrixAlgebra {
public:
    /// With a modulus, the entries are residues.
    explicit MatrixAlgebra(const poly::Ring& ring, const zp::Modulus* modulus = nullptr)
        : ring_(ring), modulus_(modulus) {}

    /// The polynomial with these coefficients, from the constant up, at C, times the vector.
    matrix apply_polynomial(const GiNaC::exvector& coefficients, const matrix& C,
                            const GiNaC::exvector& vector) {
        matrix horner(C.rows(), C.cols());
        for (auto coefficient = coefficients.rbegin(); coefficient != coefficients.rend();
             ++coefficient)
            horner = multiply_add(C, horner, *coefficient);
        matrix column(C.rows(), 1);
        for (unsigned row = 0; row < vector.size(); ++row)
            column(row, 0) = vector[row];
        return multiply_add(horner, column, 0);
    }

private:
    /// a * b + diagonal * identity. Like matrix::mul it skips the zeros of a, so with C_r on the
    /// left it is quadratic. Unlike matrix::mul it can be cancelled and builds one ex for each
    /// entry.
    matrix multiply_add(const matrix& a, const matrix& b, const ex& diagonal) {
        matrix result(a.rows(), b.cols());
        bytes_ = 0;
        std::vector<Pair> pairs;
        for (unsigned row = 0; row < a.rows(); ++row) {
            std::vector<unsigned> inner;
            for (unsigned k = 0; k < a.cols(); ++k)
                if (!is_zero(a(row, k)))
                    inner.push_back(k);
            for (unsigned column = 0; column < b.cols(); ++column) {
                pairs.clear();
                for (const unsigned k : inner)
                    if (!is_zero(b(k, column)))
                        pairs.push_back({&a(row, k), &b(k, column)});
                if (row == column && !is_zero(diagonal))
                    pairs.push_back({&one_, &diagonal});
                if (!pairs.empty())
                    result(row, column) = sum_of_products(pairs);
            }
            checkpoint(20 * b.cols());
        }
        return result;
    }

    struct Pair {
        const ex* left;
        const ex* right;
    };

    /// Every zero here is GiNaC's one shared instance.
    bool is_zero(const ex& entry) const { return GiNaC::are_ex_trivially_equal(entry, zero_); }

    ex sum_of_products(const std::vector<Pair>& pairs) {
        Integer integers = 0;
        std::vector<Polynomial> others;
        for (const auto& [left, right] : pairs) {
            if (!is_integer(*left) || !is_integer(*right)) {
                others.push_back(gcd::times(ring_, *polynomial_of(*left), *polynomial_of(*right)));
                continue;
            }
            const Integer factor = integer_of(*left);
            const Integer term = is_one(factor) ? integer_of(*right) : factor * integer_of(*right);
            integers = cln::zerop(integers) ? term : integers + term;
            checkpoint(100 + Limbs(factor).size() * Limbs(term).size());
        }
        if (others.empty())
            return entry_of(modulus_ == nullptr ? integers
                                                : modular::residue_of(*modulus_, integers));
        if (!cln::zerop(integers))
            others.emplace_back(integers);
        std::vector<poly::Addend> addends;
        for (const Polynomial& other : others)
            addends.push_back({&other, 1});
        Polynomial total = poly::sum(addends);
        bytes_ += total.size() * (48 + poly::height_bits(total) / 8) + 8 * total.powers().size();
        limits::matrix_bytes.check(approx(bytes_));
        return entry_of(std::move(total));
    }

    const poly::Ring& ring_;
    const zp::Modulus* modulus_;
    const ex zero_ = 0;
    const ex one_ = 1;
    std::size_t bytes_ = 0; ///< The size of the current product's polynomial entries.
};

} // namespace

GiNaC::matrix companion_matrix(const GiNaC::ex& subdiagonal, const GiNaC::exvector& last_column) {
    const auto s = static_cast<unsigned>(last_column.size());
    GiNaC::matrix C(s, s);
    for (unsigned row = 0; row < s; ++row) {
        if (row > 0)
            C(row, row - 1) = subdiagonal;
        C(row, s - 1) = last_column[row];
    }
    return C;
}

void check_matrix_size(const poly::Polynomial& r, poly::Variable x) {
    const poly::Exponent s = poly::degree_in(r, x);
    limits::matrix_rows.check(approx(s));
    // Each step of Horner's scheme multiplies the entries by about the leading coefficient times
    // the largest root, which Fujiwara's bound estimates.
    const double lead_bits = approx(poly::height_bits(poly::lead_in(r, x)));
    double root_bits = 0;
    for (std::size_t i = 0; i < r.size(); ++i)
        if (const poly::Exponent depth = s - r.monomial(i).exponent_of(x); depth > 0)
            root_bits =
                std::max(root_bits, (log2_of(r.coefficient(i)) - lead_bits) / approx(depth));
    limits::matrix_bytes.check(approx(s * s * s) * (lead_bits + root_bits) / 8);
}

// To stay free of denominators the scheme runs on l C_r, for l the leading coefficient of r, and so
// yields l^(s-1) P(C_r).
gcd::Fraction formula_a(const poly::Ring& ring, const StepA& a) {
    enter_stage("building M_f by formula A");
    check_matrix_size(a.r, a.x);
    const auto s = static_cast<unsigned>(poly::degree_in(a.r, a.x));
    const Polynomial lead = poly::lead_in(a.r, a.x);
    GiNaC::exvector last_column(s);
    GiNaC::exvector P(s);
    GiNaC::exvector g(s);
    Polynomial lead_power(1);
    for (unsigned i = s; i-- > 0;) {
        last_column[i] = entry_of(poly::scaled(poly::coefficient_of(a.r, a.x, i), -1));
        P[i] = entry_of(gcd::times(ring, poly::coefficient_of(a.P, a.x, i), lead_power));
        g[i] = entry_of(poly::coefficient_of(a.g.numerator, a.x, i));
        if (i > 0)
            lead_power = gcd::times(ring, lead_power, lead);
    }
    const matrix C_r = companion_matrix(entry_of(lead), last_column);
    const matrix M_f = MatrixAlgebra(ring).apply_polynomial(P, C_r, g);

    Polynomial numerator;
    for (unsigned i = 0; i < s; ++i) {
        const Polynomial term = gcd::times(ring, *polynomial_of(M_f(i, 0)), Polynomial(1, a.x, i));
        for (std::size_t t = 0; t < term.size(); ++t)
            numerator.add_term(term.coefficient(t), term.basis(t), term.monomial(t));
    }
    return {std::move(numerator), gcd::times(ring, lead_power, a.g.denominator)};
}

zp::Poly formula_a(const zp::Field& field, const zp::Poly& P, const zp::Poly& g,
                   const zp::Poly& r) {
    enter_stage("building M_f by formula A");
    limits::matrix_rows.check(approx(zp::degree(r)));
    const auto entries = [](const zp::Residues& residues) {
        GiNaC::exvector result;
        for (const zp::Residue residue : residues)
            result.push_back(entry_of(residue));
        return result;
    };
    zp::Residues last_column = zp::copy(zp::Span(r).first(zp::degree(r)));
    zp::scale(field, last_column, field.neg(1));
    const poly::Ring integers;
    const matrix M_f =
        MatrixAlgebra(integers, &field)
            .apply_polynomial(entries(P), companion_matrix(1, entries(last_column)), entries(g));
    zp::Poly result;
    for (unsigned i = 0; i < M_f.rows(); ++i)
        result.push_back(modular::residue_of(field, integer_of(M_f(i, 0))));
    zp::trim(result);
    return result;
}

} // namespace ginac_sqfree::sqfree
