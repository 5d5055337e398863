#include "expr/dry_run.h"

#include "expr/substitute.h"
#include "lift/projection.h"

namespace ginac_sqfree::expr {
namespace {

using zp::Residues;

class DryRun {
public:
    DryRun(const PartialReading& reading, std::size_t points)
        : reading_(reading), projection_(reading.generators.ring, points),
          field_(projection_.field()), values_(reading.nodes.size()), uses_(reading.nodes.size()),
          scratch_(projection_.points()) {}

    std::size_t run(std::size_t wanted) {
        uses_[wanted] = 1;
        for (std::size_t i = uses_.size(); i-- > reading_.values.size();)
            for (const Node::Operand& operand : reading_.nodes[i].operands)
                uses_[operand.node] += uses_[i] > 0;
        for (std::size_t i = 0; i < uses_.size(); ++i)
            if (uses_[i] > 0)
                values_[i] = i < reading_.values.size() ? of_value(reading_.values[i])
                                                        : of_node(reading_.nodes[i]);
        return projection_.least_terms(std::move(values_[wanted]));
    }

private:
    zp::Residue of_number(const poly::Rational& value) const {
        return field_.mul(lift::residue_of(field_, cln::numerator(value)),
                          field_.inverse(lift::residue_of(field_, cln::denominator(value))));
    }

    Residues of_value(const poly::Product& value) {
        Residues result(projection_.points(), of_number(value.scale));
        for (const auto& [base, exponent] : value.factors)
            zp::multiply_by_power(field_, result, projection_.values_of(*base),
                                  cln::cl_I_to_ulong(exponent), scratch_);
        return result;
    }

    Residues of_node(const Node& node) {
        poly::Product own = substitute(reading_.generators, node.terms);
        own.include(node.denominator, -1);
        Residues result = of_value(own);
        for (const auto& [operand, weight] : node.operands) {
            if (node.is_sum)
                field_.kernel.add_scaled(field_, result.data(), values_[operand].data(),
                                         of_number(cln::the<poly::Rational>(weight)),
                                         result.size());
            else
                zp::multiply_by_power(field_, result, values_[operand],
                                      cln::cl_I_to_ulong(cln::the<poly::Integer>(weight)),
                                      scratch_);
            if (--uses_[operand] == 0)
                values_[operand] = Residues();
        }
        return result;
    }

    const PartialReading& reading_;
    lift::Projection projection_;
    const zp::Field& field_;
    std::vector<Residues> values_;
    std::vector<std::size_t> uses_;
    Residues scratch_;
};

} // namespace

std::size_t least_terms(const PartialReading& reading, std::size_t node, std::size_t points) {
    return DryRun(reading, points).run(node);
}

} // namespace ginac_sqfree::expr
