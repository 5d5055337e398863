#include "factor/support_search.h"

#include "support/call.h"
#include "zp/roots.h"

#include <algorithm>
#include <numeric>

namespace ginac_sqfree::factor {
namespace {

/// Finding a root takes as long as trying so many numbers for it.
constexpr std::uint64_t tried_volume = 1 << 13;

zp::Residue signed_residue(const zp::Field& field, std::int64_t x) {
    const auto size = static_cast<zp::Residue>(std::abs(x));
    return x < 0 ? field.neg(size) : size;
}

} // namespace

SupportSearch::SupportSearch(const FactorTree& tree, const modular::Grading& grading,
                             zp::Residues values, std::size_t confirmations, Random& random)
    : field_(tree.field), weights_(grading.weights), random_(random), confirmations_(confirmations),
      code_(grading, 1, field_.p / 2), rate_per_degree_(random.below(field_.p)),
      rate_vector_(draw_rates()),
      moments_(tree, grading.inputs[0], std::move(values), rate_vector_),
      is_waiting_(tree.leaves, true) {
    for (std::size_t leaf = 0; leaf < tree.leaves; ++leaf)
        recurrences_.emplace_back(zp::degree(tree.nodes[leaf].product));
}

modular::Point SupportSearch::draw_rates() {
    modular::Point l = code_.strides(0);
    for (std::size_t group = 1; group < code_.groups(); ++group) {
        const modular::Point strides = code_.strides(group);
        for (std::size_t x = 0; x < l.size(); ++x)
            l[x] += strides[x] == 0 ? 0 : random_.below(field_.p);
    }
    for (std::size_t x = 0; x < l.size(); ++x)
        l[x] = field_.add(l[x], field_.mul(rate_per_degree_, signed_residue(field_, weights_[x])));
    return l;
}

bool SupportSearch::settles_within(std::size_t moments) {
    for (; std::count(is_waiting_.begin(), is_waiting_.end(), true) > 1; ++taken_) {
        if (taken_ >= moments)
            return false;
        for (std::size_t factor = 0; factor < recurrences_.size(); ++factor) {
            is_waiting_[factor] = false;
            for (std::size_t j = 0; j < recurrences_[factor].size(); ++j) {
                zp::Recurrence& recurrence = recurrences_[factor][j];
                // The point and the strides are small numbers, so low moments may vanish by chance.
                if (taken_ > 2 * recurrence.order() + confirmations_)
                    continue;
                checkpoint(taken_);
                recurrence.append(field_, moments_.at(taken_, factor, j));
                is_waiting_[factor] =
                    is_waiting_[factor] || taken_ < 2 * recurrence.order() + confirmations_;
            }
        }
    }
    return true;
}

std::size_t SupportSearch::longest() const {
    std::vector<std::size_t> terms;
    for (const std::vector<zp::Recurrence>& columns : recurrences_) {
        std::size_t count = is_waiting_[terms.size()] ? SIZE_MAX / 2 : 0;
        for (const zp::Recurrence& column : columns)
            count += column.order();
        terms.push_back(count);
    }
    return static_cast<std::size_t>(std::max_element(terms.begin(), terms.end()) - terms.begin());
}

std::optional<zp::Residues> SupportSearch::roots_of(const zp::Recurrence& recurrence,
                                                    std::size_t depth) {
    if (code_.groups() > 1 || code_.volume(0) > tried_volume || recurrence.order() < 2)
        return zp::distinct_roots(field_, recurrence.characteristic(), random_);
    zp::Residues rates(code_.volume(0));
    const zp::Residue lowest =
        field_.neg(field_.add(code_.top_number(0), field_.mul(rate_per_degree_, depth)));
    for (std::size_t number = 0; number < rates.size(); ++number)
        rates[number] = field_.add(lowest, number);
    const zp::Residues values = zp::evaluate(field_, recurrence.characteristic(), rates);
    zp::Residues roots;
    for (std::size_t number = 0; number < rates.size(); ++number)
        if (values[number] == 0)
            roots.push_back(rates[number]);
    return roots.size() == recurrence.order() ? std::optional(roots) : std::nullopt;
}

std::optional<std::vector<modular::Offsets>> SupportSearch::decode(std::size_t factor,
                                                                   std::size_t j) {
    const std::size_t depth = recurrences_[factor].size() - j;
    const std::optional<zp::Residues> rates = roots_of(recurrences_[factor][j], depth);
    if (!rates)
        return std::nullopt;
    std::vector<modular::Offsets> monomials(rates->size(), modular::Offsets(rate_vector_.size()));
    const auto fill_in = [&](std::size_t group, zp::Residue offset, std::size_t i) {
        code_.decode(group, field_.add(offset, code_.top_number(group)), monomials[i]);
    };
    for (std::size_t group = 1; group < code_.groups() && !rates->empty(); ++group) {
        auto plain = zp::solve_weights(field_, *rates, moments_.sequence(rates->size(), factor, j));
        const auto scaled = zp::solve_weights(
            field_, *rates, derivatives_[group - 1].sequence(rates->size(), factor, j));
        if (!plain || !scaled || !field_.invert_all(*plain))
            return std::nullopt;
        for (std::size_t i = 0; i < monomials.size(); ++i)
            fill_in(group, field_.mul((*scaled)[i], (*plain)[i]), i);
    }
    for (std::size_t i = 0; i < monomials.size(); ++i) {
        zp::Residue rest = field_.add((*rates)[i], field_.mul(rate_per_degree_, depth));
        for (std::size_t x = 0; x < rate_vector_.size() && code_.groups() > 1; ++x) {
            const zp::Residue own = field_.sub(
                rate_vector_[x], field_.mul(rate_per_degree_, signed_residue(field_, weights_[x])));
            rest = field_.sub(rest, field_.mul(own, signed_residue(field_, monomials[i][x])));
        }
        fill_in(0, rest, i);
    }
    return monomials;
}

std::optional<std::vector<modular::Support>> SupportSearch::supports() {
    derivatives_.reserve(code_.groups());
    for (std::size_t group = 1; group < code_.groups(); ++group)
        derivatives_.emplace_back(moments_, code_.strides(group));
    std::vector<modular::Support> result(recurrences_.size());
    const std::size_t skipped = longest();
    for (std::size_t factor = 0; factor < result.size(); ++factor) {
        if (factor == skipped)
            continue;
        std::vector<std::vector<modular::Offsets>> by_degree;
        for (std::size_t j = 0; j < recurrences_[factor].size(); ++j) {
            auto monomials = decode(factor, j);
            if (!monomials)
                return std::nullopt;
            by_degree.push_back(std::move(*monomials));
        }
        std::optional<modular::Support> support =
            modular::support_of(code_, rate_vector_.size(), std::move(by_degree));
        if (!support)
            return std::nullopt;
        result[factor] = std::move(*support);
    }
    return result;
}

} // namespace ginac_sqfree::factor
