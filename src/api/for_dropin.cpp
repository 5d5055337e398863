#include "api/for_dropin.h"

#include "api/entry.h"
#include "gcd/common_factors.h"
#include "gcd/sum.h"
#include "linear/elimination.h"
#include "linear/minors.h"
#include "linear/rank.h"
#include "support/limits.h"

#include <algorithm>

namespace ginac_sqfree::for_dropin {
namespace {

using GiNaC::ex;
using poly::Product;

/// Writes fractions in lowest terms, with their sides multiplied out up to given degrees.
class SideWriter {
public:
    SideWriter(const expr::Reading& reading, ExpandedDegrees expanded)
        : ring_(reading.generators.ring), expanded_(expanded), writer_(reading) {}

    ex quotient(const Product& f) {
        const Product numerator = side_of(f, 1);
        const Product denominator = side_of(f, -1);
        poly::Decomposition result{{f.scale * numerator.scale / denominator.scale, {}}, {}};
        const auto place_of = [&](const poly::Shared& base) -> poly::Factors& {
            return base->is_constant() ? result.unit.factors : result.pieces;
        };
        for (const auto& [base, exponent] : numerator.factors)
            place_of(base).push_back({base, exponent});
        for (const auto& [base, exponent] : denominator.factors)
            place_of(base).push_back({base, -exponent});
        return writer_.product(result.unit, result.pieces);
    }

    /// For f over Q.
    Sides sides(const Product& f) {
        return {writer_.product({cln::numerator(f.scale), {}}, side_of(f, 1).factors),
                writer_.product({cln::denominator(f.scale), {}}, side_of(f, -1).factors)};
    }

private:
    /// The factors whose exponents have this sign, with positive exponents.
    Product side_of(const Product& f, int sign) const {
        Product side;
        bool has_sum = false;
        for (const auto& [base, exponent] : f.factors)
            if (cln::signum(exponent) == sign) {
                side.factors.push_back({base, cln::abs(exponent)});
                has_sum = has_sum || base->size() > 1;
            }
        if (!has_sum || poly::is_expanded(side.factors))
            return side;
        return poly::numerator_degree(side) <=
                       (sign > 0 ? expanded_.numerator : expanded_.denominator)
                   ? gcd::expanded_sum(ring_, {side})
                   : side;
    }

    const poly::Ring& ring_;
    ExpandedDegrees expanded_;
    expr::Writer writer_;
};

Product in_lowest_terms(const expr::Reading& reading, const Product& f) {
    enter_stage("cancelling common factors");
    Product result = gcd::lowest_terms(reading.generators.ring, f).whole();
    enter_stage("writing the result");
    return result;
}

/// The blocks side by side.
linear::Matrix read_matrix(std::initializer_list<const GiNaC::matrix*> blocks,
                           expr::Reading& reading) {
    linear::Matrix result{0, std::vector<linear::Row>((*blocks.begin())->rows())};
    GiNaC::exvector entries;
    std::vector<Product*> places;
    for (const GiNaC::matrix* block : blocks) {
        for (unsigned i = 0; i < block->rows(); ++i)
            for (unsigned j = 0; j < block->cols(); ++j)
                if (const ex& entry = (*block)(i, j); !entry.is_zero()) {
                    entries.push_back(entry);
                    places.push_back(&result.rows[i][result.columns + j]);
                }
        result.columns += block->cols();
    }
    reading = expr::read({std::move(entries), GiNaC::lst{}, expr::StandIns::nowhere});
    reading.input_sums.clear(); // Each result would search them all.
    for (std::size_t i = 0; i < places.size(); ++i)
        *places[i] = std::move(reading.values[i]);
    if (reading.has_compound_roots || reading.generators.ring.field.degree() > highest_field_degree)
        throw InputError("the matrix has too many radicals");
    return result;
}

/// Adds the symbol to the ring, unless it is there. Only free unknowns burden the ring so.
Product variable_for(const ex& symbol, expr::Generators& generators) {
    std::vector<expr::Generator>& list = generators.list;
    const auto x = static_cast<poly::Variable>(
        std::find_if(list.begin(), list.end(),
                     [&](const expr::Generator& each) { return each.written.is_equal(symbol); }) -
        list.begin());
    if (x == list.size()) {
        list.push_back({{symbol, 1}, 1, symbol});
        limits::variables.check(approx(++generators.ring.variables));
    }
    return {1, {{poly::share(poly::Polynomial(1, x, 1)), 1}}};
}

} // namespace

ex normal(const ex& f, ExpandedDegrees expanded) {
    return run_call("normal", f, [&] {
        const expr::Reading reading = expr::read({{f}});
        return SideWriter(reading, expanded).quotient(in_lowest_terms(reading, reading.value()));
    });
}

Sides numer_denom(const ex& f, ExpandedDegrees expanded) {
    return run_call("numer_denom", f, [&] {
        const expr::Reading reading = expr::read({{f}});
        return SideWriter(reading, expanded).sides(in_lowest_terms(reading, reading.value()));
    });
}

unsigned rank(const GiNaC::matrix& m) {
    return run_call("rank", m(0, 0), [&] {
        expr::Reading reading;
        linear::Matrix matrix = read_matrix({&m}, reading);
        return static_cast<unsigned>(linear::rank(reading.generators.ring, std::move(matrix)));
    });
}

std::optional<ex> determinant(const GiNaC::matrix& m, ExpandedDegrees expanded) {
    constexpr std::size_t few_variables = 4;
    return run_call("determinant", m(0, 0), [&]() -> std::optional<ex> {
        expr::Reading reading;
        linear::Matrix matrix = read_matrix({&m}, reading);
        const poly::Ring& ring = reading.generators.ring;
        if (ring.variables > few_variables && linear::rank_of_image(ring, matrix) < m.rows())
            return std::nullopt;
        std::optional<Product> value = linear::determinant_by_minors(ring, matrix);
        if (!value)
            value = linear::Elimination(ring, std::move(matrix), m.cols(), linear::Pivoting::best)
                        .determinant();
        return SideWriter(reading, expanded).quotient(in_lowest_terms(reading, *value));
    });
}

std::optional<GiNaC::matrix> solve(const GiNaC::matrix& m, const GiNaC::matrix& symbols,
                                   const GiNaC::matrix& right_sides, bool follows_markowitz,
                                   double expanded_degree) {
    return run_call("solve", m(0, 0), [&]() -> std::optional<GiNaC::matrix> {
        expr::Reading reading;
        linear::Matrix matrix = read_matrix({&m, &right_sides}, reading);
        const unsigned unknowns = symbols.rows();
        linear::Elimination elimination(reading.generators.ring, std::move(matrix), unknowns,
                                        follows_markowitz ? linear::Pivoting::markowitz
                                                          : linear::Pivoting::leftmost);
        if (!elimination.is_consistent())
            return std::nullopt;
        GiNaC::matrix solution(unknowns, symbols.cols());
        for (unsigned j = 0; j < solution.cols(); ++j) {
            const std::vector<Product> values = elimination.solve(unknowns + j, [&](std::size_t i) {
                return variable_for(symbols(static_cast<unsigned>(i), j), reading.generators);
            });
            const double degree = std::max(expanded_degree, elimination.degree_of_sums());
            SideWriter writer(reading, {degree, degree});
            for (unsigned i = 0; i < unknowns; ++i)
                solution(i, j) = writer.quotient(values[i]);
        }
        return solution;
    });
}

} // namespace ginac_sqfree::for_dropin
