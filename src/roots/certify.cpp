// A repeated or common factor has some variable, and keeps it when the others get values at which
// the leading coefficients are not zero. So it shows on the line through a sample point along that
// variable.
#include "roots/certify.h"

#include "balls/refine.h"
#include "expr/generators/doubts.h"
#include "expr/message.h"
#include "expr/sample_point.h"
#include "poly/monomials.h"
#include "poly/termwise.h"
#include "roots/distinct.h"
#include "roots/numerical.h"
#include "support/call.h"
#include "support/limits.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace ginac_sqfree::roots {
namespace {

using balls::Ball;
using balls::Bits;
using GiNaC::ex;
using poly::Polynomial;

/// The claim about one set of variables. The generators below `end` count as symbols.
class Certificate {
public:
    Certificate(const expr::Reading& reading, const poly::Decomposition& f, std::size_t first,
                std::size_t end)
        : generators_(reading.generators), is_doubtful_(reading.is_doubtful), first_(first),
          end_(end) {
        for (const poly::Factors* factors : {&f.unit.factors, &f.pieces})
            for (const poly::Factor& factor : *factors) {
                const Polynomial& a = *factor.base;
                if (a.powers().size() == 1 && a.size() == 1 && a.powers()[0].variable() >= end &&
                    expr::is_seldom_zero(generators_.list[a.powers()[0].variable()].function()))
                    continue;
                const bool is_doubtful =
                    std::any_of(a.powers().begin(), a.powers().end(), [&](poly::Power each) {
                        return each.variable() >= end && is_doubtful_[each.variable()];
                    });
                bases_.push_back({&a, poly::Strides(generators_.ring, a), is_doubtful});
                most_bits_ =
                    std::max(most_bits_, 4096 + 8 * static_cast<Bits>(poly::height_bits(a)));
                for (const poly::Power each : a.powers())
                    used_.insert(each.variable());
            }
        for (const poly::Variable x : used_)
            if (x >= end || generators_.list[x].is_symbol())
                functions_.push_back(generators_.list[x].written);
        symbols_ = expr::symbols_in(functions_);
    }

    void require(Claim claim) {
        if (std::none_of(bases_.begin(), bases_.end(),
                         [](const Base& base) { return base.is_doubtful; }))
            return;
        // Without branch cuts, one point is a proof for all. With them, a relation may hold in a
        // region only.
        const bool needs_all =
            !std::all_of(functions_.begin(), functions_.end(), expr::is_meromorphic);
        // Whoever writes conjugate(y) does not mean a real y.
        const bool is_complex = std::any_of(functions_.begin(), functions_.end(), [](const ex& e) {
            return expr::contains(e, [](const ex& part) {
                return expr::is_function_among(part, {"conjugate", "real_part", "imag_part"}) &&
                       expr::has_symbol(part);
            });
        });
        unsigned proven = 0;
        unsigned failed = 0;
        for (point_ = 0; point_ < expr::count_sample_points(symbols_.size()); ++point_) {
            evaluators_.clear();
            if ((is_complex && !expr::is_off_the_axis(point_)) || !has_values())
                continue;
            ++(holds(claim) ? proven : failed);
            check_invented_values();
            if (needs_all ? failed > 0 : proven > 0 || failed > 1)
                break;
        }
        if (proven == 0 || (needs_all && failed > 0))
            throw InputError(
                names() +
                (failed == 0
                     ? " cannot be evaluated, so a relation cannot be ruled out"
                     : " may obey a relation that is not known, perhaps on one branch only: a "
                       "factor cannot be told from zero, or two roots from each other") +
                "; write one function in terms of the others, or substitute a symbol");
    }

private:
    struct Base {
        const Polynomial* polynomial;
        poly::Strides strides;
        bool is_doubtful;
    };

    std::string names() const {
        constexpr std::size_t longest = 120;
        std::set<std::pair<bool, std::string>> sorted; // The suspects come first.
        for (const poly::Variable x : used_)
            if (x >= end_ && !generators_.list[x].is_symbol())
                sorted.emplace(!is_doubtful_[x],
                               expr::describe(generators_.list[x].family.stands_in ||
                                                      !is_one(generators_.list[x].step)
                                                  ? generators_.list[x].written
                                                  : generators_.list[x].function()));
        std::string text;
        for (const auto& [is_known, name] : sorted) {
            if (!text.empty() && text.size() + name.size() > longest)
                return text + " and others";
            text += (text.empty() ? "" : ", ") + name;
        }
        return text;
    }

    Ball value_of(poly::Variable x, Bits bits) {
        if (x < end_ && !generators_.list[x].is_symbol())
            return {expr::sample_number(~std::uint64_t{x} - 1), bits};
        return evaluators_.try_emplace(bits, symbols_, point_, bits)
            .first->second(generators_.list[x].written);
    }

    /// False at a pole, where a value is out of range, and where a branch is in doubt. Also where a
    /// factor such as step(t) is plainly zero, as a parameter may be.
    bool has_values() try {
        for (const Base& base : bases_)
            if (const Polynomial& a = *base.polynomial;
                base.is_doubtful && a.size() == 1 &&
                value_of(a.powers()[0].variable(), Approximate::least_bits).size().is_zero())
                return false;
        return std::all_of(used_.begin(), used_.end(), [&](poly::Variable x) {
            const auto is_narrow = [&](Bits bits) {
                const Ball z = value_of(x, bits);
                return z.is_accurate_to(32) || z.size().log2 < -64;
            };
            return is_narrow(Approximate::least_bits) || is_narrow(1024);
        });
    } catch (const LimitError&) {
        return false;
    }

    void check_invented_values() const {
        for (const auto& [bits, evaluator] : evaluators_)
            for (const ex& function : evaluator.invented)
                if (!expr::is_generic(function, functions_))
                    expr::refuse(function,
                                 "has no numerical value, so a relation with the other "
                                 "functions cannot be ruled out; write one in terms of the "
                                 "others, or substitute a symbol");
    }

    /// The coefficients of a in x. A variable that a lacks leaves one: its value.
    BallRows rows_of(const Polynomial& a, poly::Variable x, Bits bits) {
        limits::root_precision.at(approx(most_bits_)).check(approx(bits));
        return coefficient_balls(generators_.ring.field, a, x, bits,
                                 [&](poly::Variable y) { return value_of(y, bits); });
    }

    /// Raises the precision until the top coefficient is seen, or the limit throws.
    void prove_lead(const Polynomial& a, poly::Variable x) {
        const Polynomial lead = poly::coefficient_of(a, x, poly::degree_in(a, x));
        balls::refine(Approximate::least_bits, {},
                      [&](Bits bits) { return !rows_of(lead, x, bits).at(0).may_be_zero(); });
    }

    void prove_roots_distinct(poly::Variable x) {
        // It is cheaper to see that a long piece without doubts has no root in the others' balls.
        constexpr poly::Exponent longest_solved = 64;
        poly::Exponent stride = 0;
        for (const Base& base : bases_)
            stride = std::gcd(stride, base.strides.axes[x].stride);
        std::vector<Approximate> solved;
        std::vector<const Polynomial*> avoided;
        for (const Base& base : bases_) {
            // The piece x has no stride. Its root is 0, which solving proves the others to lack.
            if (base.strides.axes[x].stride == 0)
                continue;
            const poly::Exponent degree = base.strides.axes[x].high / stride;
            if (!base.is_doubtful && degree > longest_solved) {
                avoided.push_back(base.polynomial);
                continue;
            }
            limits::certified_degree.check(approx(degree));
            solved.emplace_back(
                [=](Bits bits) { return dense(rows_of(*base.polynomial, x, bits), stride); }, 0);
        }
        prove_distinct(std::move(solved), [&](const Ball& z) {
            return std::none_of(avoided.begin(), avoided.end(), [&](const Polynomial* a) {
                Ball sum(0, z.bits());
                for (const auto& [k, row] : rows_of(*a, x, z.bits()))
                    sum = sum + row * pow(z, Integer(k / stride));
                return sum.may_be_zero();
            });
        });
    }

    bool holds(Claim claim) try {
        std::set<poly::Variable> lines;
        for (const Base& base : bases_) {
            for (auto x = static_cast<poly::Variable>(first_); x < end_ && base.is_doubtful; ++x)
                if (base.strides.axes[x].high > 0) {
                    lines.insert(x);
                    prove_lead(*base.polynomial, x);
                }
            // A variable may be inside the functions too, so the value itself may vanish by a
            // relation.
            if (base.is_doubtful)
                prove_lead(*base.polynomial,
                           static_cast<poly::Variable>(generators_.ring.variables));
        }
        for (const poly::Variable x : lines)
            if (claim == Claim::multiplicities)
                prove_roots_distinct(x);
        return true;
    } catch (const LimitError& error) {
        if (std::string_view(error.quantity) == limits::certified_degree.quantity)
            throw;
        return false;
    }

    const expr::Generators& generators_;
    const std::vector<bool>& is_doubtful_;
    const std::size_t first_;
    const std::size_t end_;
    std::vector<Base> bases_;
    std::set<poly::Variable> used_;
    GiNaC::exvector functions_; ///< The generators that are evaluated.

    GiNaC::exvector symbols_;
    Bits most_bits_ = 0;
    unsigned point_ = 0;
    std::map<Bits, expr::PointEvaluator> evaluators_;
};

} // namespace

void certify(const expr::Reading& reading, const poly::Decomposition& f, Claim claim) {
    if (reading.is_doubtful.empty() || f.unit.is_zero())
        return;
    enter_stage("ruling out relations between the functions");
    const expr::Generators& generators = reading.generators;
    Certificate(reading, f, 0, generators.free_variables).require(claim);
    if (generators.free_variables < generators.main_variables)
        Certificate(reading, f, generators.free_variables, generators.main_variables)
            .require(claim);
}

} // namespace ginac_sqfree::roots
