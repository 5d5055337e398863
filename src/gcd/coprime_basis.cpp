// The inputs join the basis by ascending degree. Most are then products of known elements and at
// most one new one, which images show and one division proves; a gcd is needed only to split an
// element.
#include "gcd/coprime_basis.h"

#include "gcd/gcd.h"
#include "modular/images/image_source.h"
#include "modular/images/product_trees.h"
#include "modular/normalise.h"
#include "poly/monomials.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

namespace ginac_sqfree::gcd {
namespace {

using modular::VariableImages;
using poly::Shared;

class Refinement {
public:
    Refinement(const poly::Ring& ring, const modular::ImagePoint& point, Shared* overlap)
        : ring_(ring), point_(point), overlap_(overlap), trees_(point) {}

    /// Whether the caller wants only one shared factor, and has it.
    bool is_over() const { return overlap_ != nullptr && *overlap_; }

    /// Distinct polynomials of total degree 1 are coprime, and they come first.
    void add_input(std::size_t input, Shared a, bool is_linear) {
        VariableImages images = images_of(*a);
        if (is_linear)
            return insert({a, std::move(images), {{input, 1}}});
        divide_by_previous(input, a, images);
        // A few elements are tried one by one faster than the trees are searched.
        constexpr std::size_t few = 24;
        Suspects suspects =
            elements_.size() <= few ? with_those_from({}, 0) : trees_.suspects(images);
        add({a, std::move(images), {{input, 1}}}, std::move(suspects));
    }

    std::vector<poly::Product> products(std::size_t inputs) const {
        std::vector<poly::Product> result(inputs);
        for (const Element& element : elements_)
            for (const auto& [input, times] : element.uses)
                result[input].factors.push_back({element.base, times});
        return result;
    }

private:
    /// How often each input has a factor.
    using Uses = std::map<std::size_t, std::size_t>;
    struct Element {
        Shared base; ///< Null once it has been split.
        VariableImages images;
        Uses uses;
    };
    using Suspects = std::vector<std::size_t>;

    VariableImages images_of(const poly::Polynomial& a) const {
        std::optional<VariableImages> images = point_.images_of(a);
        if (!images)
            throw modular::Unlucky{true};
        return std::move(*images);
    }

    Element element_of(poly::Polynomial a, Uses uses) const {
        const Shared base = poly::share(modular::normalised(ring_, std::move(a)));
        return {base, images_of(*base), std::move(uses)};
    }

    Suspects with_those_from(Suspects suspects, std::size_t first) const {
        for (std::size_t i = first; i < elements_.size(); ++i)
            suspects.push_back(i);
        return suspects;
    }

    /// In a series each denominator is a multiple of the one before, and so has all its factors.
    void divide_by_previous(std::size_t input, Shared& a, VariableImages& images) {
        const Element previous = std::exchange(previous_, {a, images, {{input, 1}}});
        if (!previous.base || point_.times_dividing(images, previous.images, 1) == 0)
            return;
        std::optional<poly::Quotient> rest = poly::divide(ring_, *a, *previous.base);
        if (!rest)
            return;
        for (Element& element : elements_)
            if (const auto use = element.uses.find(previous.uses.begin()->first);
                use != element.uses.end())
                record(element, {{input, 1}}, use->second);
        a = poly::share(modular::normalised(ring_, std::move(rest->numerator)));
        images = images_of(*a);
    }

    void insert(Element element) {
        trees_.insert(elements_.size(), element.images);
        elements_.push_back(std::move(element));
    }

    void record(Element& element, const Uses& uses, std::size_t times) const {
        for (const auto& [input, own] : uses)
            element.uses[input] += own * times;
        if (overlap_ != nullptr && !is_over())
            *overlap_ = element.base;
    }

    /// Takes out the elements that the images show to divide a.
    void divide_by_known(Element& a, const Suspects& suspects) {
        poly::Factors divisors;
        std::vector<std::pair<std::size_t, std::size_t>> found;
        for (const std::size_t i : suspects)
            if (const std::size_t times =
                    elements_[i].base
                        ? point_.times_dividing(a.images, elements_[i].images, SIZE_MAX)
                        : 0) {
                divisors.push_back({elements_[i].base, times});
                found.emplace_back(i, times);
            }
        std::optional<poly::Quotient> rest =
            found.empty() ? std::nullopt : poly::divide(ring_, *a.base, divisors);
        if (!rest)
            return;
        for (const auto& [i, times] : found)
            record(elements_[i], a.uses, times);
        a = element_of(std::move(rest->numerator), std::move(a.uses));
    }

    /// a is coprime to all elements but the suspects.
    void add(Element a, Suspects suspects) {
        if (is_over())
            return;
        divide_by_known(a, suspects);
        for (std::size_t next = 0; next < suspects.size() && !a.base->is_constant() && !is_over();
             ++next) {
            const std::size_t known = elements_.size();
            if (const std::size_t i = suspects[next];
                elements_[i].base && point_.may_overlap(a.images, elements_[i].images) &&
                split(i, a)) {
                // Unless both were square-free, the rest of a may share a factor with the parts.
                divide_by_known(a, with_those_from({}, known));
                suspects = with_those_from(std::move(suspects), known);
            }
        }
        if (!a.base->is_constant())
            insert(std::move(a));
    }

    /// Takes the gcd with an element out of both. Returns whether it is more than 1.
    bool split(std::size_t i, Element& a) {
        std::vector<poly::Polynomial> rests;
        poly::Polynomial gcd = gcd::gcd(ring_, *elements_[i].base, *a.base, &rests);
        if (gcd.is_constant())
            return false;
        const Element old = std::exchange(elements_[i], {});
        if (rests.empty())
            rests = quotients(ring_, *old.base, *a.base, gcd);
        for (std::size_t j = 0; j < 2 && !ring_.field.is_rational(); ++j)
            rests.at(j) = modular::normalised(ring_, std::move(rests[j]));
        Element common = element_of(std::move(gcd), old.uses);
        record(common, a.uses, 1);
        insert(std::move(common));
        add(element_of(std::move(rests[0]), old.uses), {elements_.size() - 1});
        a = element_of(std::move(rests[1]), std::move(a.uses));
        return true;
    }

    const poly::Ring& ring_;
    const modular::ImagePoint& point_;
    Shared* overlap_;
    modular::ProductTrees trees_;
    std::vector<Element> elements_;
    Element previous_{};
};

} // namespace

std::vector<poly::Product> on_coprime_basis(const poly::Ring& ring,
                                            const std::vector<Shared>& inputs, Shared* overlap) {
    std::vector<std::pair<double, std::size_t>> order;
    for (const Shared& input : inputs)
        order.emplace_back(poly::total_degree(*input), order.size());
    std::sort(order.begin(), order.end());
    Random random;
    for (zp::PrimeStream primes = modular::SplitPrime::stream_for(ring.field);;) {
        const modular::ImagePoint point(ring, primes, random);
        Refinement refinement(ring, point, overlap);
        try {
            for (const auto& [degree, i] : order)
                if (refinement.add_input(i, inputs[i], degree == 1); refinement.is_over())
                    return {};
        } catch (const modular::Unlucky&) {
            continue;
        }
        std::vector<poly::Product> products = refinement.products(inputs.size());
        // Over a number field, normalised factors may miss a rational one.
        for (std::size_t i = 0; i < inputs.size() && !ring.field.is_rational(); ++i) {
            products[i].scale = poly::lead_of(*inputs[i]);
            for (const auto& [base, times] : products[i].factors)
                products[i].include(Rational(poly::lead_of(*base)), -times);
        }
        return products;
    }
}

} // namespace ginac_sqfree::gcd
