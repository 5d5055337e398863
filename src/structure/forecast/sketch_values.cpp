// The sketches form a straight-line program. It runs on a few points at a time, so that a long one
// stays in the cache.
#include "structure/forecast/sketch_values.h"

#include "support/call.h"

#include <algorithm>

namespace ginac_sqfree::structure {
namespace {

using zp::Residues;

constexpr std::size_t most_points_at_once = 1024;
/// About the nanoseconds for one pass over one point, in the cache.
constexpr double cached_pass_cost = 0.25;

class Program {
public:
    // From the last sketch back, so that a slot is taken at a value's last use, and free before
    // the value is made.
    Program(const Sketches& sketches, std::size_t wanted, const zp::Field& field) : field_(field) {
        std::vector<std::size_t> free_slots;
        std::unordered_map<std::size_t, std::size_t> live{{wanted, 0}};
        const auto slot_of = [&](std::size_t number) {
            if (free_slots.empty())
                free_slots.push_back(slot_count_++);
            const auto [found, is_new] = live.try_emplace(number, free_slots.back());
            if (is_new)
                free_slots.pop_back();
            return found->second;
        };
        for (std::size_t i = wanted + 1; i-- > 0;) {
            const auto own = live.extract(i);
            if (own.empty())
                continue;
            Step& step = steps_.emplace_back(Step{&sketches[i], own.mapped(), {}, {}});
            for (const poly::Product& addend : sketches[i].addends) {
                Term& term = step.terms.emplace_back(
                    Term{lift::residue_of(field, cln::numerator(addend.scale)), {}});
                for (const poly::Factor& factor : addend.factors)
                    term.powers.emplace_back(slot_of(Sketches::number_of(factor)),
                                             cln::cl_I_to_ulong(factor.exponent));
            }
            free_slots.push_back(own.mapped());
        }
        std::reverse(steps_.begin(), steps_.end());
    }

    double cost(const lift::Projection& projection) const {
        double total = projection.transform_cost();
        for (const Step& step : steps_) {
            if (step.terms.empty())
                total += projection.transform_cost() +
                         step.sketch->extent.terms * (30 + step.sketch->extent.bits / 32);
            double passes = 0;
            for (const Term& term : step.terms) {
                passes += term.powers.empty() ? 1 : 0;
                for (const auto& [slot, exponent] : term.powers)
                    passes += 2 * bit_length(exponent) - 1;
            }
            total += 300 + passes * cached_pass_cost * approx(projection.points());
        }
        return total;
    }

    Residues run(const lift::Projection& projection) {
        for (Step& step : steps_)
            if (step.terms.empty())
                step.given = projection.values_of(*step.sketch->built);
        Residues result;
        result.reserve(projection.points());
        for (std::size_t first = 0; first < projection.points(); first = result.size()) {
            const std::size_t count = std::min(most_points_at_once, projection.points() - first);
            if (count != ones_.size()) {
                ones_ = product_ = scratch_ = Residues(count, 1);
                slots_.assign(slot_count_, ones_);
            }
            for (const Step& step : steps_)
                take(step, first);
            result.insert(result.end(), slots_[0].begin(), slots_[0].end());
        }
        return result;
    }

private:
    struct Term {
        zp::Residue weight;
        std::vector<std::pair<std::size_t, poly::Exponent>> powers; ///< Of slots.
    };
    struct Step {
        const Sketch* sketch;
        std::size_t slot;
        std::vector<Term> terms;
        Residues given; ///< At all points, if it has no terms.
    };

    void take(const Step& step, std::size_t first) {
        Residues& sum = slots_[step.slot];
        checkpoint(step.terms.size() * sum.size() / 2);
        if (step.terms.empty())
            std::copy_n(&step.given[first], sum.size(), sum.begin());
        for (const Term& term : step.terms)
            (&term == step.terms.data() ? field_.kernel.scale : field_.kernel.add_scaled)(
                field_, sum.data(), product_of(term).data(), term.weight, sum.size());
    }

    const Residues& product_of(const Term& term) {
        const Residues* so_far = &ones_;
        for (const auto& [slot, exponent] : term.powers) {
            if (exponent == 1 && so_far == &ones_) {
                so_far = &slots_[slot];
                continue;
            }
            if (exponent == 1)
                field_.kernel.multiply(field_, product_.data(), so_far->data(), slots_[slot].data(),
                                       product_.size());
            else
                zp::multiply_by_power(field_, product_ = *so_far, slots_[slot], exponent, scratch_);
            so_far = &product_;
        }
        return *so_far;
    }

    const zp::Field& field_;
    std::vector<Step> steps_;
    std::size_t slot_count_ = 1; ///< The result is in slot 0.
    std::vector<Residues> slots_;
    Residues ones_;
    Residues product_;
    Residues scratch_;
};

} // namespace

Residues values_of(const Sketches& sketches, std::size_t number, const lift::Projection& projection,
                   Budget& budget) {
    Program program(sketches, number, projection.field());
    budget.spend(program.cost(projection));
    return program.run(projection);
}

} // namespace ginac_sqfree::structure
