#include "api/for_shell.h"

#include "api/entry.h"
#include "expr/message.h"
#include "gcd/gcd.h"
#include "modular/normalise.h"
#include "poly/monomials.h"
#include "poly/termwise.h"
#include "sqfree/algorithm.h"
#include "sqfree/formulas.h"
#include "support/limits.h"

namespace ginac_sqfree::for_shell {
namespace {

using GiNaC::ex;
using poly::Polynomial;

constexpr int highest_traced_degree = 200;

/// The steps keep r and P free of denominators. This writes their values as the paper has them,
/// where f and r are monic.
class Tracer {
public:
    Tracer(const poly::Ring& ring, expr::Writer& writer) : ring_(ring), writer_(writer) {}

    void run(const Polynomial& f, formula method, Trace& trace) {
        const sqfree::StepA a = sqfree::step_a(ring_, sqfree::log_derivative(ring_, f, x));
        const gcd::Fraction h = sqfree::bezout_h(ring_, a);
        const gcd::Fraction M_f = sqfree::step_b(ring_, a, method);
        const poly::Exponent n = poly::degree_in(f, x);
        const sqfree::Pieces pieces = sqfree::step_c(ring_, a, M_f, n);

        enter_stage("writing the result");
        const Polynomial lead = poly::lead_in(a.r, x);
        const Polynomial r_prime = poly::derivative(a.r, x);
        trace.f = monic(f);
        trace.f_prime = written(poly::derivative(f, x), poly::lead_in(f, x));
        trace.gcd = monic(gcd::cofactor(ring_, f, modular::normalised(ring_, a.r)));
        trace.r = monic(a.r);
        trace.r_prime = written(r_prime, lead);
        trace.P = written(a.P, lead);
        trace.g = written(times(a.g.numerator, lead), a.g.denominator);
        trace.h = written(times(h.numerator, lead), h.denominator);
        const Polynomial left = times(times(r_prime, a.g.numerator), h.denominator);
        const Polynomial right = times(times(a.r, h.numerator), a.g.denominator);
        trace.bezout_sum =
            written(poly::sum({{&left, 1}, {&right, 1}}), times(a.g.denominator, h.denominator));
        if (method == formula::B)
            trace.P_g = written(times(a.P, a.g.numerator), a.g.denominator);
        else if (trace.r.size() - 1 <= most_rows)
            add_matrices(a, trace);
        trace.M_f = written(M_f.numerator, M_f.denominator);
        for (const auto& [P_k, multiplicity] : pieces) {
            while (trace.gcds.size() < multiplicity) {
                const long k = static_cast<long>(trace.gcds.size()) + 1;
                const Polynomial shifted = poly::sum({{&M_f.numerator, 1}, {&M_f.denominator, -k}});
                trace.gcds.push_back({written(shifted, M_f.denominator), {1}});
            }
            trace.gcds.back().P_k = monic(*P_k);
        }
    }

private:
    static constexpr poly::Variable x = main_variable;

    /// Column j of P(C_r) is what formula A gives for x^j in the place of g.
    void add_matrices(sqfree::StepA a, Trace& trace) {
        GiNaC::exvector last_column;
        for (std::size_t i = 0; i + 1 < trace.r.size(); ++i)
            last_column.push_back(-trace.r[i]);
        trace.C_r = sqfree::companion_matrix(1, last_column);
        trace.P_of_C_r = GiNaC::matrix(trace.C_r.rows(), trace.C_r.cols());
        for (unsigned j = 0; j < trace.C_r.cols(); ++j) {
            a.g = {Polynomial(1, x, j), poly::lead_in(a.r, x)};
            const gcd::Fraction product = sqfree::formula_a(ring_, a);
            const Coefficients column = written(product.numerator, product.denominator);
            for (unsigned i = 0; i < column.size(); ++i)
                trace.P_of_C_r(i, j) = column[i];
        }
    }

    Polynomial times(const Polynomial& a, const Polynomial& b) const {
        return gcd::times(ring_, a, b);
    }

    Coefficients written(const Polynomial& numerator, const Polynomial& denominator) {
        Coefficients result;
        for (const auto& [i, row] : poly::rows_of(numerator, x)) {
            // A relation between roots may make a coefficient zero.
            if (const ex value = writer_.fraction({row, denominator}, x); !value.is_zero()) {
                result.resize(i);
                result.push_back(value);
            }
        }
        return result;
    }

    Coefficients monic(const Polynomial& a) { return written(a, poly::lead_in(a, x)); }

    const poly::Ring& ring_;
    expr::Writer& writer_;
};

} // namespace

Trace trace(const ex& f, const ex& x, formula method) {
    return run_call("sqfree_explain", f, [&] {
        const expr::Reading reading = read_in_one_variable({{f}, x});
        const poly::Ring& ring = reading.generators.ring;
        // Only a certified decomposition shows that the steps may ignore the parameters' relations.
        Decomposed parts(reading, formula::B);
        Trace result;
        if (parts.pieces.empty())
            return result;
        result.x = reading.generators.list[main_variable].written;
        if (!GiNaC::is_a<GiNaC::symbol>(result.x) || cln::minusp(parts.pieces[0].exponent))
            expr::refuse(f, "has its variable in a denominator, a root or a function; pass a "
                            "polynomial in a symbol");
        if (poly::degree_in(parts.pieces, main_variable) > highest_traced_degree)
            throw std::length_error("the degree is over " + std::to_string(highest_traced_degree) +
                                    ", which is too long to show; use sqfree_gs or sqfree_steps");
        const Polynomial whole = poly::expand(ring, parts.pieces);
        parts.unit.include(poly::share(poly::lead_in(whole, main_variable)), 1);
        result.lead =
            parts.writer.fraction(algebraic::as_fraction(ring, parts.unit), main_variable);
        Tracer(ring, parts.writer).run(whole, method, result);
        return result;
    });
}

Setting setting_of(const ex& f, const ex& vars) {
    return run_call("sqfree_compare", f, [&]() -> Setting {
        if (is_container(f))
            return {};
        const expr::Reading reading = expr::read({{f}, vars});
        return {reading.generators.list.size() == 1 &&
                    !decomposed(reading, reading.value()).pieces.empty(),
                reading.generators.ring.field.has_split_primes()};
    });
}

ex time_step_b(const ex& f, const ex& vars, formula method, const Stopwatch& stopwatch) {
    return run_call("sqfree_compare", f, [&] {
        const expr::Reading reading = expr::read({{f}, vars});
        const poly::Ring& ring = reading.generators.ring;
        Decomposed parts(reading, formula::B);
        sqfree::LogDerivative quotient = sqfree::log_derivative(ring, parts.pieces, main_variable);
        if (method == formula::A)
            sqfree::check_matrix_size(quotient.r, main_variable); // Before g is paid for.
        const sqfree::StepA a = sqfree::step_a(ring, std::move(quotient));
        gcd::Fraction M_f;
        stopwatch([&] { M_f = sqfree::step_b(ring, a, method); });
        return parts.writer.fraction(M_f, main_variable);
    });
}

} // namespace ginac_sqfree::for_shell
