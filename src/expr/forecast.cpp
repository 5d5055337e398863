// The remaining nodes are evaluated on sketches, by the very code that will evaluate them. So the
// same factors stay unexpanded, and the same products come up.
#include "expr/forecast.h"

#include "structure/forecast/measure.h"
#include "support/limits.h"

namespace ginac_sqfree::expr {
namespace {

using poly::Product;

/// A guess at this multiple of the limit is measured at once. Of the others, which are harder to
/// show, only the largest is.
constexpr double clear_excess = 2;

class Forecast final : Arithmetic {
public:
    Forecast(Syntax& syntax, const Generators& generators)
        : syntax_(syntax), generators_(generators), projection_(generators.ring),
          sketches_(generators.ring, projection_, sketching_) {}

    std::optional<std::size_t> run(const std::vector<Product>& built) {
        try {
            for (const Product& value : built)
                values_.push_back(admit(value));
            while (values_.size() < syntax_.nodes.size())
                values_.push_back(evaluate_next(syntax_, generators_, values_,
                                                syntax_.nodes[values_.size()].terms, *this));
        } catch (const Shown&) {
            return values_.size();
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
            if (poly::is_expanded(addend.factors))
                continue;
            const double excess =
                sketches_.guess_size(addend.factors).bytes() / approx(limits::expansion_bytes.most);
            if (excess >= clear_excess && is_shown(addend.factors))
                throw Shown{};
            if (excess < clear_excess && excess > largest_.excess)
                largest_ = {excess, values_.size(), addend.factors};
        }
        return sketches_.expanded_sum(addends);
    }

    bool is_shown(const poly::Factors& factors) {
        return structure::is_shown_past_limit(generators_.ring, factors, sketches_, projection_,
                                              measuring_);
    }

    std::optional<std::size_t> largest_if_shown() {
        return largest_.excess > 1 && is_shown(largest_.factors) ? std::optional(largest_.node)
                                                                 : std::nullopt;
    }

    Syntax& syntax_;
    const Generators& generators_;
    Budget sketching_{4e8};
    Budget measuring_{6e8};
    lift::Projection projection_;
    structure::Sketches sketches_;
    std::vector<Product> values_;
    Suspect largest_{1, 0, {}};
};

} // namespace

std::optional<std::size_t> foreseen_excess(Syntax& syntax, const Generators& generators,
                                           const std::vector<Product>& values) {
    return Forecast(syntax, generators).run(values);
}

} // namespace ginac_sqfree::expr
