// The number field of a set of radicals: its degree, and that its elements are the right numbers.
#include "field/radicals.h"

#include "field/adjoin_root.h"
#include "helpers/expect.h"

using namespace ginac_sqfree;
using namespace sqfree_test;
using GiNaC::numeric;

namespace {

ex written(const NumberField& field, const Algebraic& a) {
    ex sum = 0;
    for (const auto& [basis, value] : a) {
        ex term = numeric(value);
        const std::vector<std::uint32_t> exponents = field.exponents_of(basis);
        for (std::size_t i = 0; i < exponents.size(); ++i)
            if (exponents[i] > 0)
                term *= GiNaC::pow(ex(numeric(field.generators()[i].radicand)),
                                   numeric(exponents[i], field.generators()[i].index));
        sum += term;
    }
    return sum;
}

struct Root {
    int radicand;
    int index;
};

} // namespace

// A degree too high means a missed relation, and so a ring with zero divisors.
TEST_CASE("the field of some radicals has the known degree and multiplies as the numbers do") {
    const std::pair<std::vector<Root>, std::size_t> cases[] = {
        {{{4, 2}, {27, 3}}, 1},
        {{{2, 2}, {8, 2}, {18, 2}}, 2},
        {{{2, 2}, {3, 2}, {6, 2}}, 4},
        {{{2, 2}, {2, 3}}, 6},
        {{{4, 4}, {8, 6}}, 2},
        {{{2, 5}, {3, 7}}, 35},
        {{{-1, 2}, {-3, 2}, {3, 2}}, 4},
        {{{-1, 4}, {2, 2}}, 4},
        {{{-1, 4}, {2, 4}}, 8},
        {{{-1, 8}, {2, 8}}, 32},
        {{{-1, 3}, {-1, 2}, {3, 2}}, 4},
        {{{-1, 3}, {2, 3}}, 6},
        {{{-1, 9}}, 6},
        {{{-1, 5}, {-1, 2}, {5, 2}}, 8},
        {{{-1, 7}, {-1, 2}, {7, 4}}, 24},
        {{{-1, 11}, {-11, 2}, {-1, 2}}, 20},
        {{{-1, 60}, {2, 2}, {3, 2}, {5, 2}}, 32}};
    for (std::size_t number = 0; number < std::size(cases); ++number) {
        CAPTURE(number);
        const auto& [roots, degree] = cases[number];
        std::vector<RadicalNumber> radicals;
        GiNaC::exvector values;
        for (const auto& [radicand, index] : roots) {
            const Rational exponent = Rational(1) / index;
            radicals.push_back({std::abs(radicand), exponent, radicand < 0 ? exponent : 0});
            values.push_back(GiNaC::pow(ex(radicand), numeric(1, index)));
        }
        const auto [field, elements] = field_of(radicals);
        CHECK(field.degree() == degree);
        for (std::size_t i = 0; i < roots.size(); ++i)
            check_value(numeric(elements[i].scale) * written(field, elements[i].value), values[i]);

        const Integer growth = field.growth();
        for (BasisIndex a = 0; a < field.degree(); ++a)
            for (BasisIndex b = a; b < field.degree(); ++b) {
                const Algebraic product = field.multiply({{a, 1}}, {{b, 1}});
                check_value(written(field, product),
                            written(field, {{a, 1}}) * written(field, {{b, 1}}));
                Integer size = 0;
                for (const Coordinate& coordinate : product)
                    size = size + cln::abs(coordinate.value);
                CHECK((size <= growth));
            }
    }
}

TEST_CASE("a nested radical extends the field only if it is new, and growth stays a bound") {
    NumberField field = field_of({{2, Rational(1) / 2, 0}, {3, Rational(1) / 2, 0}}).field;
    const FieldElement denested = adjoin_root(field, {1, {{0, 5}, {3, -2}}}, 2).value;
    CHECK(field.degree() == 4);
    check_value(numeric(denested.scale) * written(field, denested.value), parse("sqrt(3)-sqrt(2)"));

    const Algebraic radicand{{0, 7}, {1, -9}, {3, 5}};
    const FieldElement root = adjoin_root(field, {1, radicand}, 4).value;
    CHECK(field.degree() == 16);
    const Algebraic square = field.multiply(root.value, root.value);
    check_value(written(field, field.multiply(square, square)), written(field, radicand));
    for (BasisIndex a = 0; a < field.degree(); ++a)
        for (BasisIndex b = a; b < field.degree(); ++b) {
            Integer size = 0;
            for (const Coordinate& coordinate : field.product(a, b))
                size = size + cln::abs(coordinate.value);
            CHECK((size <= field.growth()));
        }
}
