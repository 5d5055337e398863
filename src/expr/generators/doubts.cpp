#include "expr/generators/doubts.h"

#include "expr/generators/combination.h"
#include "expr/sample_point.h"
#include "support/limits.h"

#include <algorithm>

namespace ginac_sqfree::expr {
namespace {

using GiNaC::ex;

bool is_periodic(const ex& e) {
    return is_function_among(e, {"exp", "sin", "cos", "tan", "sinh", "cosh", "tanh"});
}

bool is_elementary(const ex& e) {
    return is_periodic(e) ||
           is_function_among(e, {"log", "asin", "acos", "atan", "asinh", "acosh", "atanh"});
}

/// One of GiNaC's transcendental functions of one argument, other than the elementary ones.
bool is_special(const ex& e) {
    return e.nops() == 1 && is_function_among(e, {"tgamma", "lgamma", "factorial", "psi", "zeta",
                                                  "Li2", "Li3", "EllipticK", "EllipticE"});
}

bool is_from_ginac(const ex& e) {
    return is_elementary(e) || is_special(e) ||
           is_function_among(e, {"abs", "conjugate", "real_part", "imag_part", "step", "csgn",
                                 "eta", "atan2", "beta", "binomial", "psi", "zeta", "zetaderiv",
                                 "Li", "G", "S", "H", "iterated_integral"});
}

bool is_free_constant(const ex& e) {
    return e.is_equal(GiNaC::Pi) || e.is_equal(GiNaC::Euler) || e.is_equal(GiNaC::Catalan) ||
           (is_special(e) && is_function_among(e, {"zeta"}) && kind_of(e.op(0)) == Kind::number &&
            e.op(0).info(GiNaC::info_flags::odd));
}

/// Whether e is written as a sum of monomials in symbols and free constants, with any integer
/// exponents. Two such sums are equal only if they look it.
bool is_laurent(const ex& e) {
    for (const ex& term : GiNaC::is_a<GiNaC::lst>(e) ? elements(e) : operands(e, Kind::sum))
        for (const ex& factor : operands(term, Kind::product)) {
            const ex base = kind_of(factor) == Kind::power ? base_of(factor) : factor;
            if (!is_plain(factor) || (kind_of(base) == Kind::other && !is_free_constant(base)))
                return false;
        }
    return true;
}

bool has_numerical_value(const ex& function) try {
    PointEvaluator evaluator(symbols_in({function}), 0, 64);
    evaluator(function);
    return evaluator.invented.empty();
} catch (const LimitError&) {
    return true;
}

class Doubts {
public:
    explicit Doubts(const Reading& reading) : has_identities_(reading.given_up.empty()) {
        for (const Generator& each : reading.generators.list) {
            const ex function = each.function();
            if (kind_of(function) == Kind::other || kind_of(function) == Kind::power)
                for (const ex& symbol : symbols_in({function}))
                    ++holders_[symbol];
            has_free_constant_ =
                has_free_constant_ || (!has_symbol(function) && !is_periodic(function));
        }
    }

    bool is_independent(const ex& e) const {
        if (kind_of(e) == Kind::symbol || is_free_constant(e))
            return true;
        if (kind_of(e) == Kind::power)
            return (kind_of(base_of(e)) == Kind::symbol || is_positive_rational(base_of(e))) &&
                   is_free_exponent(exponent_of(e));
        if (!GiNaC::is_a<GiNaC::function>(e) || !std::all_of(e.begin(), e.end(), is_laurent))
            return false;
        if (is_periodic(e))
            return has_identities_ &&
                   is_free_exponent(
                       e.op(0) * (is_function_among(e, {"sin", "cos", "tan"}) ? ex(GiNaC::I) : 1),
                       true);
        if (is_function_among(e, {"log"}) && is_positive_rational(e.op(0)))
            return has_identities_;
        const GiNaC::exvector symbols = symbols_in({e});
        if (is_function_among(e, {"log"}) && symbols.size() == 1 &&
            kind_of(e.op(0) - symbols[0]) == Kind::number)
            return true;
        if (is_elementary(e) || is_special(e))
            return !symbols.empty() &&
                   std::all_of(symbols.begin(), symbols.end(),
                               [&](const ex& symbol) { return holders_.at(symbol) == 1; });
        return !is_from_ginac(e) && !has_numerical_value(e);
    }

private:
    /// Under exp, a term without a symbol may be rational, or I Pi times that. It may be any
    /// Gaussian number if no constant of another kind is near (Lindemann and Weierstrass).
    bool is_free_exponent(const ex& exponent, bool is_natural = false) const {
        const GiNaC::exvector terms = operands(exponent, Kind::sum);
        return is_laurent(exponent) && std::all_of(terms.begin(), terms.end(), [&](const ex& term) {
                   return has_symbol(term) ||
                          (is_natural &&
                           (kind_of(term) == Kind::number
                                ? term.info(GiNaC::info_flags::rational) || !has_free_constant_
                                : (term / GiNaC::I / GiNaC::Pi).info(GiNaC::info_flags::rational)));
               });
    }

    const bool has_identities_;
    bool has_free_constant_ = false;
    std::map<ex, int, GiNaC::ex_is_less> holders_; ///< How many functions hold each symbol.
};

} // namespace

std::vector<bool> doubtful_generators(const Reading& reading) {
    const Generators& generators = reading.generators;
    const Doubts doubts(reading);
    std::vector<bool> is_doubtful;
    // The roots of sums come last. Their relations are known, unless they hold a doubtful function.
    const std::size_t first_root = generators.list.size() - generators.roots.size();
    for (std::size_t x = 0; x < first_root; ++x)
        is_doubtful.push_back(generators.list[x].family.stands_in ||
                              !doubts.is_independent(generators.list[x].function()));
    if (std::count(is_doubtful.begin(), is_doubtful.end(), true) == 0)
        return {};
    is_doubtful.resize(generators.list.size(), true);
    return is_doubtful;
}

bool is_generic(const ex& function, const GiNaC::exvector& generators) {
    const GiNaC::exvector symbols = symbols_in({function});
    const auto may_be_related = [&](const ex& other) {
        if (!is_from_ginac(other) || other.is_equal(function))
            return false;
        // No special function is an elementary one of its symbols.
        return symbols.empty()
                   ? !has_symbol(other)
                   : !is_elementary(other) &&
                         std::any_of(symbols.begin(), symbols.end(),
                                     [&](const ex& symbol) { return contains(other, symbol); });
    };
    // Li(-1, y) is rational, and so may others be whose first argument is an index.
    const bool is_transcendental = function.nops() == 0 || is_special(function) ||
                                   has_symbol(function.op(0)) ||
                                   is_function_among(function, {"zetaderiv"});
    return !is_from_ginac(function) ||
           (is_transcendental && std::all_of(function.begin(), function.end(), is_laurent) &&
            std::none_of(generators.begin(), generators.end(),
                         [&](const ex& each) { return contains(each, Test(may_be_related)); }));
}

bool is_seldom_zero(const ex& e) {
    return (is_elementary(e) || is_special(e)) && is_laurent(e.op(0)) && has_symbol(e);
}

bool is_meromorphic(const ex& e) {
    return !contains(e, [](const ex& part) {
        const auto is_root = [](const GiNaC::expair& power) {
            return !power.coeff.info(GiNaC::info_flags::integer) && has_symbol(power.rest);
        };
        if (kind_of(part) == Kind::product)
            return std::any_of(pairs_of(part).begin(), pairs_of(part).end(), is_root);
        if (kind_of(part) == Kind::power)
            return is_root({base_of(part), exponent_of(part)});
        return GiNaC::is_a<GiNaC::function>(part) && has_symbol(part) && !is_periodic(part) &&
               !is_function_among(part, {"tgamma", "factorial", "binomial", "beta", "psi"});
    });
}

} // namespace ginac_sqfree::expr
