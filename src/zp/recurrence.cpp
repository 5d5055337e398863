#include "zp/recurrence.h"

#include "zp/multiply.h"

namespace ginac_sqfree::zp {

void Recurrence::append(const Field& field, Residue value) {
    if (values_.empty())
        values_.reserve(2 * block);
    values_.push_back(value);
    const Residue discrepancy = field.dot_reversed(current_.data(), &values_.back(), order_ + 1);
    if (discrepancy == 0) {
        ++lag_;
        return;
    }
    const bool grows = 2 * order_ < values_.size();
    Poly replaced;
    if (grows) {
        order_ = values_.size() - order_;
        replaced = current_;
        scale(field, replaced, field.inverse(discrepancy));
        current_.resize(order_ + 1, 0);
    }
    field.kernel.add_scaled(field, current_.data() + lag_, previous_.data(), field.neg(discrepancy),
                            previous_.size());
    if (grows) {
        previous_ = std::move(replaced);
        lag_ = 0;
    }
    ++lag_;
}

Poly Recurrence::characteristic() const {
    return {current_.rbegin(), current_.rend()};
}

// With L the product of x - m[j], the sum of v[i] / x^(i+1) is that of c[j] / (x - m[j]), or N / L.
// So c[j] is the residue N(m[j]) / L'(m[j]).
std::optional<Residues> solve_weights(const Field& field, Span ratios, Span values) {
    const std::size_t order = ratios.size;
    const Poly L = from_roots(field, ratios);
    const Residues reversed(std::make_reverse_iterator(values.end()),
                            std::make_reverse_iterator(values.begin()));
    const Residues product = product_slice(field, L, reversed, order, values.size);
    const Span predictions = Span(product).first(values.size - order);
    if (std::any_of(predictions.begin(), predictions.end(), [](Residue e) { return e != 0; }))
        return std::nullopt;
    Residues weights = evaluate(field, derivative(field, L), ratios);
    if (!field.invert_all(weights))
        return std::nullopt;
    const Residues numerators = evaluate(field, Span(product).after(predictions.size), ratios);
    field.kernel.multiply(field, weights.data(), weights.data(), numerators.data(), order);
    return weights;
}

} // namespace ginac_sqfree::zp
