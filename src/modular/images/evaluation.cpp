#include "modular/images/evaluation.h"

#include "support/call.h"

#include <utility>

namespace ginac_sqfree::modular {

using zp::Residue;
using zp::Residues;

namespace {

/// The powers of a point's coordinates: small ones from a table, the others on demand.
class PowerTable {
public:
    PowerTable(const zp::Field& field, const Point& point, std::size_t uses)
        : field_(field), point_(point),
          width_(std::clamp<std::size_t>(uses / (4 * point.size() + 1), 4, 1024)),
          table_(point.size() * width_, 0) {}

    Residue operator()(poly::Power power) {
        if (power.exponent() >= width_)
            return field_.pow(point_[power.variable()], power.exponent());
        Residue& known = table_[power.variable() * width_ + power.exponent()];
        if (known == 0)
            known = field_.pow(point_[power.variable()], power.exponent());
        return known;
    }

private:
    const zp::Field& field_;
    const Point& point_;
    std::size_t width_;
    Residues table_;
};

} // namespace

Point random_point(const zp::Field& field, std::size_t variables, Random& random) {
    Point point(variables);
    for (Residue& coordinate : point)
        coordinate = 1 + random.below(field.p - 1);
    return point;
}

Residues times_monomials(const zp::Field& field, const poly::Polynomial& a, const Point& point,
                         Residues values) {
    checkpoint(2 * a.powers().size());
    PowerTable table(field, point, 4 * a.powers().size());
    // Row j holds the j-th power of each of a run of terms, or 1, so that rows multiply as vectors.
    constexpr std::size_t run = 64;
    Residues in_order;
    Residue row[run];
    std::size_t starts[run + 1];
    for (std::size_t first = 0; first < a.size(); first += run) {
        const std::size_t count = std::min(run, a.size() - first);
        const std::size_t offset = first == 0 ? 0 : a.powers_end(first - 1);
        std::size_t longest = starts[0] = 0;
        for (std::size_t i = 0; i < count; ++i) {
            starts[i + 1] = a.powers_end(first + i) - offset;
            longest = std::max(longest, starts[i + 1] - starts[i]);
        }
        const std::size_t total = starts[count];
        in_order.resize(total + 1);
        for (std::size_t i = 0; i < total; ++i)
            in_order[i + 1] = table(a.powers()[offset + i]);
        in_order[0] = 1;
        for (std::size_t j = 1; j <= longest; ++j) {
            for (std::size_t i = 0; i < count; ++i)
                row[i] = in_order[(starts[i] + j) * (starts[i] + j <= starts[i + 1])];
            field.kernel.multiply(field, &values[first], &values[first], row, count);
        }
    }
    return values;
}

zp::Poly image_of(const zp::Field& field, const Graded& a, const Residues& values) {
    zp::Poly image(a.degree + 1, 0);
    for (std::size_t i = 0; i < values.size(); ++i)
        image[a.term_degrees[i]] = field.add(image[a.term_degrees[i]], values[i]);
    zp::trim(image);
    return image;
}

zp::Poly univariate_image(const zp::Field& field, const poly::Polynomial& f, const Residues& values,
                          std::size_t n) {
    zp::Poly image(n + 1, 0);
    for (std::size_t i = 0; i < f.size(); ++i) {
        Residue& sum = image[f.monomial(i).degree()];
        sum = field.add(sum, values[i]);
    }
    return image;
}

Progression::Progression(const zp::Field& field, const Graded& a, const Residues& values,
                         const Residues& ratios)
    : field_(field), starts_(a.degree + 2) {
    std::vector<std::size_t> places(a.degree + 1);
    for (const std::uint32_t degree : a.term_degrees)
        ++places[degree];
    for (std::size_t j = 0; j <= a.degree; ++j)
        starts_[j + 1] = starts_[j] + round_up(std::exchange(places[j], starts_[j]), zp::block);
    values_.assign(starts_.back(), 0);
    ratios_.assign(starts_.back(), 0);
    for (std::size_t i = 0; i < values.size(); ++i) {
        const std::size_t place = places[a.term_degrees[i]]++;
        values_[place] = values[i];
        ratios_[place] = ratios[i];
    }
}

zp::Poly Progression::next() {
    constexpr std::size_t batch = zp::power_sum_batch;
    zp::Poly image(starts_.size() - 1);
    const std::size_t place = taken_++ % batch;
    if (place == 0) {
        checkpoint(2 * values_.size());
        sums_.assign(batch * image.size(), 0);
        for (std::size_t j = 0; j < image.size(); ++j)
            if (starts_[j] < starts_[j + 1])
                field_.kernel.power_sums(field_, &sums_[batch * j], &values_[starts_[j]],
                                         &ratios_[starts_[j]], starts_[j + 1] - starts_[j]);
    }
    for (std::size_t j = 0; j < image.size(); ++j)
        image[j] = sums_[batch * j + place];
    zp::trim(image);
    return image;
}

} // namespace ginac_sqfree::modular
