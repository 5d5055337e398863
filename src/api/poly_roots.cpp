// The public function that finds roots with their multiplicities.
#include "api/entry.h"

#include "expr/branches.h"
#include "expr/message.h"
#include "expr/vanishing.h"
#include "expr/walk.h"
#include "expr/write/numerical.h"
#include "poly/linear.h"
#include "poly/monomials.h"
#include "poly/multiply.h"
#include "roots/isolate.h"
#include "structure/common_factors.h"
#include "support/limits.h"

#include <cln/real.h>

#include <algorithm>

namespace ginac_sqfree {
namespace {

using GiNaC::ex;
using poly::Polynomial;

bool has_symbol(const ex& e) {
    return expr::contains(e, [](const ex& part) { return GiNaC::is_a<GiNaC::symbol>(part); });
}

class RootList {
public:
    explicit RootList(const expr::Reading& reading)
        : reading_(reading), ring_(reading.generators.ring), writer_(reading) {}

    void add_roots(const Polynomial& f, const GiNaC::numeric& multiplicity) {
        const poly::Exponent degree = poly::degree_in(f, main_variable);
        writer_.check_divisor(poly::coefficient_of(f, main_variable, degree));
        if (degree <= 2) {
            for (const ex& value : exact_roots(f, degree))
                roots_.push_back({{value, multiplicity}, rough_value(value, f)});
            return;
        }
        for (const poly::Power power : f.powers())
            if (const ex& written = reading_.generators.list[power.variable()].written;
                power.variable() != main_variable && has_symbol(written))
                expr::refuse(writer_.polynomial(f),
                             "is a factor of degree " + std::to_string(degree) +
                                 " with the parameter " + expr::describe(written) +
                                 "; give the parameters values, or pass factors of degree 1 or 2");
        limits::solved_degree.check(approx(degree));
        if (const ex constant = writer_.polynomial(poly::coefficient_of(f, main_variable, 0));
            expr::kind_of(constant) != expr::Kind::number && expr::seems_to_vanish(constant))
            expr::refuse(constant, "seems to be zero by a relation that is not known, and then so "
                                   "is a root; simplify it");
        roots::Approximate numerical([&](roots::Bits bits) {
            return expr::numerical_coefficients(reading_.generators, f, main_variable, bits);
        });
        for (const roots::Complex& z : roots::all_roots(numerical, bits_))
            roots_.push_back({{GiNaC::numeric(roots::with_precision(z, bits_)), multiplicity}, z});
    }

    /// Real parts that agree to the precision count as equal.
    std::vector<poly_root> in_order() {
        if (std::all_of(roots_.begin(), roots_.end(),
                        [](const Root& each) { return each.place.has_value(); })) {
            const auto by = [](auto part) {
                return
                    [=](const Root& a, const Root& b) { return part(*a.place) < part(*b.place); };
            };
            std::stable_sort(roots_.begin(), roots_.end(),
                             by([](const roots::Complex& z) { return cln::realpart(z); }));
            for (auto first = roots_.begin(); first != roots_.end();) {
                const auto last = std::find_if(first + 1, roots_.end(), [&](const Root& each) {
                    return roots::log_size(cln::realpart(*each.place - *first->place)) >
                           std::max(roots::log_size(*each.place), roots::log_size(*first->place)) -
                               approx(bits_);
                });
                std::stable_sort(first, last,
                                 by([](const roots::Complex& z) { return cln::imagpart(z); }));
                first = last;
            }
        }
        std::vector<poly_root> result;
        for (const Root& each : roots_)
            result.push_back(each.root);
        return result;
    }

private:
    struct Root {
        poly_root root;
        std::optional<roots::Complex> place; ///< If it is a number.
    };

    ex quotient(const Polynomial& above, const Polynomial& below, const Rational& scale) {
        if (above.is_zero())
            return 0;
        const auto [unit, pieces] = structure::lowest_terms(
            ring_, {scale, {{poly::share(above), 1}, {poly::share(below), -1}}});
        return writer_.product(unit, pieces);
    }

    GiNaC::exvector exact_roots(const Polynomial& f, poly::Exponent degree) {
        const auto coefficient = [&](poly::Exponent k) {
            return poly::coefficient_of(f, main_variable, k);
        };
        if (degree == 1)
            return {quotient(coefficient(0), coefficient(1), -1)};
        const Polynomial square = poly::multiply(ring_, coefficient(1), coefficient(1));
        const Polynomial product = poly::multiply(ring_, coefficient(0), coefficient(2));
        const poly::Shared discriminant = poly::share(poly::sum({{&square, 1}, {&product, -4}}));
        const auto [outside, inside] = root_parts(
            reading_, {Rational(1) / 4, {{discriminant, 1}, {poly::share(coefficient(2)), -2}}}, 2);
        const GiNaC::numeric half(1, 2);
        const ex centre = quotient(coefficient(1), coefficient(2), Rational(-1) / 2);
        const bool is_negative =
            expr::kind_of(inside) == expr::Kind::number && inside.info(GiNaC::info_flags::negative);
        const ex offset = outside * (is_negative ? GiNaC::I * sqrt(-inside)
                                                 : expr::principal_power(inside, half));
        return {centre - offset, centre + offset};
    }

    /// The formula for a quadratic may cancel as many digits as its coefficients have.
    std::optional<roots::Complex> rough_value(const ex& root, const Polynomial& f) const {
        if (expr::kind_of(root) == expr::Kind::number)
            return expr::value_of(root);
        if (has_symbol(root))
            return std::nullopt;
        return expr::numerical_value(root,
                                     bits_ + 40 + 3 * static_cast<long>(poly::height_bits(f)));
    }

    const expr::Reading& reading_;
    const poly::Ring& ring_;
    expr::Writer writer_;
    /// Those of the caller's digits, and two for the last rounding.
    const roots::Bits bits_ = long{GiNaC::Digits} * 3322 / 1000 + 3;
    std::vector<Root> roots_;
};

} // namespace

std::vector<poly_root> poly_roots(const ex& f, const ex& x) {
    return run_call("poly_roots", f, [&]() -> std::vector<poly_root> {
        const expr::Reading reading = with_rational_bases_factored(expr::read(f, x));
        const expr::Generators& generators = reading.generators;
        require_one_variable(f, generators);
        if (reading.value.is_zero())
            expr::refuse(f, "is zero, so every number is a root; pass a polynomial other than 0");
        if (generators.main_variables == 0)
            return {};
        const ex variable = generators.list[main_variable].written;
        if (!GiNaC::is_a<GiNaC::symbol>(variable) &&
            !variable.is_equal(GiNaC::is_a<GiNaC::lst>(x) && x.nops() == 1 ? x.op(0) : x))
            expr::refuse(f, "is a polynomial in " + expr::describe(variable) +
                                "; name that as the second argument to get its values");
        RootList list(reading);
        const Decomposed parts(reading, formula::B, structure::Purpose::pieces);
        for (const auto& [base, exponent] : factored(generators, parts.pieces))
            list.add_roots(*base, GiNaC::numeric(exponent));
        return list.in_order();
    });
}

} // namespace ginac_sqfree
