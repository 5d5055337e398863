#include "expr/read.h"

#include "expr/evaluate.h"
#include "expr/forecast.h"
#include "expr/message.h"
#include "structure/expanded_sum.h"
#include "support/limits.h"

namespace ginac_sqfree::expr {
namespace {

using poly::Product;

/// Expansions of so many bytes in all take some milliseconds, and more than a forecast.
constexpr double bytes_before_forecast = 2e6;
/// A forecast shows a little less than the truth. What it lets pass by this factor is expanded,
/// rather than refused after all the work that leads up to it.
constexpr double forecast_tolerance = 1.25;

class Evaluator final : Arithmetic {
public:
    Evaluator(Syntax& syntax, Reading& reading)
        : syntax_(syntax), reading_(reading), known_(syntax.nodes) {}

    Product run() {
        for (Node& node : syntax_.nodes) {
            try {
                // A forecast starts with the node at hand, so only a leaf gives up its terms.
                evaluate_next(syntax_, reading_.generators, known_,
                              node.operands.empty() ? std::move(node.terms) : node.terms, *this);
            } catch (const LimitError& limit) {
                throw std::length_error(limit_message(node.source, limit));
            }
            if (node.is_sum && node.operands.empty())
                keep_original(node.source, known_.values.back());
        }
        return std::move(known_.values.back());
    }

private:
    Product admit(Product value) override { return value; }

    Product expanded_sum(const std::vector<Product>& addends) override {
        const poly::Ring& ring = reading_.generators.ring;
        const bool is_foreseen = expanded_bytes_ >= bytes_before_forecast;
        for (const Product& addend : addends) {
            const double bytes = addend.is_zero() ? 0 : poly::expansion_bytes(ring, addend.factors);
            limits::expansion_bytes.check(is_foreseen ? bytes / forecast_tolerance : bytes);
            expanded_bytes_ += bytes;
        }
        if (!is_foreseen && expanded_bytes_ >= bytes_before_forecast)
            if (const auto node = foreseen_excess(syntax_, reading_.generators, known_))
                throw std::length_error(limit_message(syntax_.nodes[*node].source,
                                                      LimitError(limits::expansion_bytes)));
        return structure::expanded_sum(ring, addends);
    }

    void keep_original(const GiNaC::ex& source, const Product& value) {
        if (reading_.generators.meanings.empty() && value.factors.size() == 1 &&
            value.factors[0].base->size() >= shortest_original)
            reading_.originals.push_back({source, value.scale, value.factors[0].base});
    }

    Syntax& syntax_;
    Reading& reading_;
    NodeValues known_;
    double expanded_bytes_ = 0;
};

} // namespace

Reading read(const GiNaC::ex& f, const GiNaC::ex& vars) {
    Syntax syntax = parse(f);
    std::vector<poly::Variable> listed;
    if (GiNaC::is_a<GiNaC::lst>(vars))
        for (const GiNaC::ex& variable : GiNaC::ex_to<GiNaC::lst>(vars))
            listed.push_back(parse_variable(variable, syntax.atoms));
    else
        listed.push_back(parse_variable(vars, syntax.atoms));
    Reading reading{find_generators(syntax.atoms.list(), listed), {}, {}};
    reading.value = Evaluator(syntax, reading).run();
    return reading;
}

} // namespace ginac_sqfree::expr
