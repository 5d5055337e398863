#include "modular/interpolation/ben_or_tiwari.h"

#include "support/call.h"
#include "support/limits.h"
#include "zp/roots.h"

#include <numeric>
#include <utility>

namespace ginac_sqfree::modular {
namespace {

/// Trying a monomial costs a fraction of a nanosecond for each root; finding a root and its
/// logarithm costs microseconds.
constexpr std::uint64_t dense_volume = 1 << 14;
/// Looking for a content takes about as long as interpolating so many terms.
constexpr std::size_t long_terms = 300;

template <class T>
T value_or_start_again(std::optional<T> found) {
    if (!found)
        throw Unlucky{true};
    return std::move(*found);
}

} // namespace

BenOrTiwari::BenOrTiwari(const poly::Ring& ring, const Grading& grading, const zp::Field& field,
                         zp::Multiplicity least, std::function<bool()> gives_up, const Point& start,
                         Random& random)
    : field_(field), random_(random), variables_(ring.variables), gives_up_(std::move(gives_up)),
      code_(grading, least, std::uint64_t{1} << field.two_adicity),
      dense_(code_.groups() == 1 && code_.volume(0) <= dense_volume),
      dense_base_(random_point(field, 1, random)[0]),
      ratio_(dense_ ? code_.point(field, 0, dense_base_) : start) {}

std::vector<std::optional<Support>> BenOrTiwari::run(Samples& samples, const Shifted& shifted,
                                                     const HasEnough& has_enough) {
    const std::optional<Progress> progress = find_recurrences(samples, has_enough);
    if (!progress)
        return {};
    if (dense_)
        decode_densely();
    else
        decode_sparsely(samples, shifted);
    std::vector<std::optional<Support>> supports(samples.at(0).size());
    for (std::size_t part = 0; part < supports.size(); ++part)
        if (!progress->is_waiting[part])
            supports[part] = assemble(part, zp::degree(samples.at(0)[part].P_k));
    return supports;
}

std::optional<BenOrTiwari::Progress> BenOrTiwari::find_recurrences(Samples& samples,
                                                                   const HasEnough& has_enough) {
    const std::size_t parts = samples.at(0).size();
    std::size_t sample_size = 0;
    for (std::size_t part = 0; part < parts; ++part) {
        const zp::Poly& P_k = samples.at(0)[part].P_k;
        sample_size += P_k.size();
        for (std::size_t j = 0; j < zp::degree(P_k); ++j)
            if (P_k[j] != 0)
                columns_.push_back({part, j, {}, {}, {}});
    }
    Progress progress;
    do {
        const std::size_t i = progress.samples++;
        limits::expansion_bytes.check(approx(i * sample_size * sizeof(zp::Residue)));
        checkpoint(columns_.size() * i);
        const zp::Parts& sample = samples.at(i);
        progress.terms.assign(parts, 1);
        progress.is_waiting.assign(parts, false);
        for (Column& column : columns_) {
            if (!column.recurrence.settled())
                column.recurrence.append(field_, sample[column.part].P_k[column.j]);
            progress.terms[column.part] += column.recurrence.order();
            if (!column.recurrence.settled())
                progress.is_waiting[column.part] = true;
        }
        if (std::accumulate(progress.terms.begin(), progress.terms.end(), std::size_t{0}) >
                long_terms &&
            gives_up_())
            return std::nullopt;
    } while (!has_enough(progress));
    columns_.erase(
        std::remove_if(columns_.begin(), columns_.end(),
                       [&](const Column& column) { return progress.is_waiting[column.part]; }),
        columns_.end());
    return progress;
}

void BenOrTiwari::decode_densely() {
    zp::Residues candidates = field_.powers(dense_base_, code_.volume(0));
    zp::scale(field_, candidates, field_.inverse(candidates[code_.top_number(0)]));
    for (Column& column : columns_) {
        const zp::Residues values =
            zp::evaluate(field_, column.recurrence.characteristic(), candidates);
        for (std::size_t number = 0; number < values.size(); ++number)
            if (values[number] == 0)
                code_.decode(0, number, column.monomials.emplace_back(variables_));
        if (column.monomials.size() != column.recurrence.order())
            throw Unlucky{true};
    }
}

zp::Residues BenOrTiwari::weights_of(const Column& column, Samples& samples) const {
    return value_or_start_again(zp::solve_weights(
        field_, column.roots, samples.column(column.part, column.j, column.roots.size())));
}

void BenOrTiwari::decode_sparsely(Samples& samples, const Shifted& shifted) {
    std::vector<zp::Residues> inverse_weights;
    for (Column& column : columns_) {
        column.roots = value_or_start_again(
            zp::distinct_roots(field_, column.recurrence.characteristic(), random_));
        column.monomials.assign(column.roots.size(), Offsets(variables_));
        if (!field_.invert_all(inverse_weights.emplace_back(weights_of(column, samples))))
            throw Unlucky{true};
    }
    for (std::size_t group = 0; group < code_.groups(); ++group) {
        const unsigned bits = ceil_log2(code_.volume(group));
        const zp::Residue unity = field_.root_of_two_power_order(bits);
        const zp::Residue top = field_.pow(unity, code_.top_number(group));
        const zp::Logarithm logarithm(field_, unity, 2, bits);
        Samples moved = shifted(code_.point(field_, group, unity));
        for (std::size_t c = 0; c < columns_.size(); ++c) {
            const zp::Residues weights = weights_of(columns_[c], moved);
            checkpoint(500 * weights.size());
            for (std::size_t i = 0; i < weights.size(); ++i) {
                const zp::Residue gain = field_.mul(weights[i], inverse_weights[c][i]);
                code_.decode(group, value_or_start_again(logarithm.of(field_.mul(gain, top))),
                             columns_[c].monomials[i]);
            }
        }
    }
}

Support BenOrTiwari::assemble(std::size_t part, std::size_t degree) {
    std::vector<std::vector<Offsets>> by_degree(degree);
    for (Column& column : columns_)
        if (column.part == part)
            by_degree[column.j] = std::move(column.monomials);
    return value_or_start_again(support_of(code_, variables_, std::move(by_degree)));
}

} // namespace ginac_sqfree::modular
