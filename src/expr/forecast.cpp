// The remaining nodes are evaluated on sketches, by the very code that will evaluate them. So the
// same factors stay unexpanded, and the same products come up.
#include "expr/forecast.h"

#include "structure/forecast/measure.h"
#include "support/limits.h"

namespace ginac_sqfree::expr {
namespace {

using poly::Product;

/// A guess at this multiple of the limit is measured at once. Of the others only the largest is.
constexpr double clear_excess = 1.5;

class Forecast final : Arithmetic {
public:
    Forecast(Syntax& syntax, const Generators& generators, NodeValues built)
        : syntax_(syntax), generators_(generators), projection_(generators.ring),
          sketches_(generators.ring, projection_, syntax.nodes.size(), sketching_),
          known_(std::move(built)) {}

    std::optional<std::size_t> run() {
        try {
            for (Product& value : known_.values)
                value = admit(value);
            while (known_.next() < syntax_.nodes.size())
                evaluate_next(syntax_, generators_, known_, syntax_.nodes[known_.next()].terms,
                              *this);
        } catch (const Shown&) {
            return known_.next();
        } catch (const Inconclusive&) {
            return largest_if_shown();
        } catch (const InputError&) { // Other errors are left to the evaluation itself.
            return largest_if_shown();
        } catch (const LimitError&) {
            return largest_if_shown();
        }
        return largest_if_shown();
    }

private:
    struct Shown {};
    struct Suspect {
        double excess;
        std::size_t node;
        poly::Factors factors;
    };

    Product admit(Product value) override { return sketches_.admit(value); }

    Product expanded_sum(const std::vector<Product>& addends) override {
        for (const Product& addend : addends) {
            if (addend.is_zero() || poly::is_expanded(addend.factors))
                continue;
            const double excess =
                sketches_.guess_size(addend.factors).bytes() / approx(limits::expansion_bytes.most);
            // The longer the expansions would take, the longer it pays to look ahead.
            sketching_.add(std::min(excess, 1.0) * approx(limits::expansion_bytes.most) / 4);
            if (excess >= clear_excess && known_.next() >= next_to_measure_) {
                if (is_shown(addend.factors))
                    throw Shown{};
                // A chain that grows slowly would be measured at every step.
                next_to_measure_ = known_.next() + known_.next() / 2;
            } else if (excess > largest_.excess) {
                largest_ = {excess, known_.next(), addend.factors};
            }
        }
        return sketches_.expanded_sum(addends);
    }

    bool is_shown(const poly::Factors& factors) {
        return structure::is_shown_past_limit(generators_.ring, factors, sketches_, projection_);
    }

    std::optional<std::size_t> largest_if_shown() {
        return largest_.excess > 1 && is_shown(largest_.factors) ? std::optional(largest_.node)
                                                                 : std::nullopt;
    }

    Syntax& syntax_;
    const Generators& generators_;
    Budget sketching_{1e9};
    lift::Projection projection_;
    structure::Sketches sketches_;
    NodeValues known_;
    Suspect largest_{1, 0, {}};
    std::size_t next_to_measure_ = 0;
};

} // namespace

std::optional<std::size_t> foreseen_excess(Syntax& syntax, const Generators& generators,
                                           const NodeValues& built) {
    return Forecast(syntax, generators, built).run();
}

} // namespace ginac_sqfree::expr
