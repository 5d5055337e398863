// The inputs join the basis by ascending degree. Most are then products of known elements and at
// most one new one, which images show and one division proves; a gcd is needed only to split an
// element.
#include "structure/coprime_basis.h"

#include "lift/gcd.h"
#include "lift/images/image_source.h"
#include "lift/images/product_trees.h"
#include "lift/normalise.h"
#include "poly/monomials.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace ginac_sqfree::structure {
namespace {

using lift::VariableImages;
using poly::Shared;

class Refinement {
public:
    Refinement(const poly::Ring& ring, const lift::ImagePoint& point, const BasisOptions& options)
        : ring_(ring), point_(point), options_(options), trees_(point) {}

    /// Distinct polynomials of total degree 1 are coprime, and they come first.
    void add_input(std::size_t input, Shared a, bool is_linear) {
        VariableImages images = images_of(*a);
        if (is_linear)
            return insert(a, std::move(images), {{input, 1}});
        if (options_.decompose)
            divide_by_previous(input, a, images);
        // A few elements are tried one by one faster than the trees are searched.
        constexpr std::size_t few = 24;
        Suspects suspects = elements_.size() <= few ? from(0) : trees_.suspects(images);
        add({input, 1}, a, std::move(images), std::move(suspects), !options_.decompose);
    }

    std::vector<poly::Product> products(std::size_t inputs) const {
        std::vector<poly::Product> result(inputs);
        for (const Element& element : elements_)
            for (const auto& [input, times] : element.uses)
                result[input].factors.push_back({element.base, times});
        return result;
    }

private:
    struct Use {
        std::size_t input;
        std::size_t times;
    };
    struct Element {
        Shared base; ///< Null once it has been split.
        VariableImages images;
        std::vector<Use> uses;
    };
    struct Previous {
        std::size_t input;
        Shared base;
        VariableImages images;
    };
    using Suspects = std::vector<std::size_t>;

    VariableImages images_of(const poly::Polynomial& a) const {
        std::optional<VariableImages> images = point_.images_of(a);
        if (!images)
            throw lift::Unlucky{true};
        return std::move(*images);
    }

    /// The elements from this one on.
    Suspects from(std::size_t first) const {
        Suspects all(elements_.size() - first);
        std::iota(all.begin(), all.end(), first);
        return all;
    }

    /// In a series each denominator is a multiple of the one before, and so has all its factors.
    void divide_by_previous(std::size_t input, Shared& a, VariableImages& images) {
        const Previous previous = std::exchange(previous_, {input, a, images});
        if (!previous.base || point_.times_dividing(images, previous.images, 1) == 0)
            return;
        std::optional<poly::Quotient> rest = poly::divide(ring_, *a, *previous.base);
        if (!rest)
            return;
        for (Element& element : elements_)
            if (element.base && element.uses.back().input == previous.input)
                element.uses.push_back({input, element.uses.back().times});
        a = poly::share(lift::normalised(ring_, std::move(rest->numerator)));
        images = images_of(*a);
    }

    void insert(const Shared& base, VariableImages images, std::vector<Use> uses) {
        trees_.insert(elements_.size(), images);
        elements_.push_back({base, std::move(images), std::move(uses)});
    }

    void record(std::size_t element, Use use) {
        std::vector<Use>& uses = elements_[element].uses;
        if (uses.back().input == use.input)
            uses.back().times += use.times;
        else
            uses.push_back(use);
        if (options_.on_overlap)
            options_.on_overlap(elements_[element].base);
    }

    Suspects among(Suspects suspects, const VariableImages& images) const {
        const auto is_clear = [&](std::size_t i) {
            return !elements_[i].base || !point_.may_overlap(images, elements_[i].images);
        };
        suspects.erase(std::remove_if(suspects.begin(), suspects.end(), is_clear), suspects.end());
        return suspects;
    }

    /// Takes out the elements that the images show to divide a. Returns whether there were any.
    bool divide_by_known(Use use, Shared& a, const VariableImages& images,
                         const Suspects& suspects) {
        poly::Factors divisors;
        std::vector<std::pair<std::size_t, std::size_t>> found;
        for (const std::size_t i : suspects)
            if (const std::size_t times =
                    elements_[i].base ? point_.times_dividing(images, elements_[i].images,
                                                              options_.decompose ? SIZE_MAX : 1)
                                      : 0) {
                divisors.push_back({elements_[i].base, times});
                found.emplace_back(i, times);
            }
        std::optional<poly::Quotient> rest =
            found.empty() ? std::nullopt : poly::divide(ring_, *a, divisors);
        if (!rest)
            return false;
        for (const auto& [i, times] : found)
            record(i, {use.input, use.times * times});
        a = poly::share(lift::normalised(ring_, std::move(rest->numerator)));
        return true;
    }

    /// a is coprime to all elements but the suspects.
    void add(Use use, Shared a, VariableImages images, Suspects suspects, bool is_square_free) {
        if (divide_by_known(use, a, images, suspects))
            images = images_of(*a);
        suspects = among(std::move(suspects), images);
        if (a->is_constant())
            return;
        if (!is_square_free) {
            const std::size_t known = elements_.size();
            for (const auto& [piece, k] : options_.decompose(a)) {
                // An earlier piece may have split a suspect.
                Suspects all = from(known);
                all.insert(all.end(), suspects.begin(), suspects.end());
                add({use.input, use.times * cln::cl_I_to_ulong(k)}, piece, images_of(*piece),
                    std::move(all), true);
            }
            return;
        }
        for (const std::size_t i : suspects)
            if (elements_[i].base && !a->is_constant() && split(i, use, a))
                images = images_of(*a);
        if (!a->is_constant())
            insert(a, std::move(images), {use});
    }

    /// Takes the gcd with an element out of the square-free a. Returns whether it is more than 1.
    bool split(std::size_t i, Use use, Shared& a) {
        const Shared common = poly::share(lift::gcd(ring_, *elements_[i].base, *a));
        if (common->is_constant())
            return false;
        const Element old = std::exchange(elements_[i], {});
        insert(common, images_of(*common), old.uses);
        record(elements_.size() - 1, use);
        if (const Shared rest = poly::share(lift::cofactor(ring_, *old.base, *common));
            !rest->is_constant())
            insert(rest, images_of(*rest), old.uses);
        a = poly::share(lift::cofactor(ring_, *a, *common));
        return true;
    }

    const poly::Ring& ring_;
    const lift::ImagePoint& point_;
    const BasisOptions& options_;
    lift::ProductTrees trees_;
    std::vector<Element> elements_;
    Previous previous_{};
};

} // namespace

std::vector<poly::Product> on_coprime_basis(const poly::Ring& ring,
                                            const std::vector<Shared>& inputs,
                                            const BasisOptions& options) {
    std::vector<std::pair<double, std::size_t>> order;
    for (const Shared& input : inputs)
        order.emplace_back(poly::total_degree(*input), order.size());
    std::sort(order.begin(), order.end());
    Random random;
    for (zp::PrimeStream primes = lift::SplitPrime::stream_for(ring.field);;) {
        const lift::ImagePoint point(ring, primes, random);
        Refinement refinement(ring, point, options);
        try {
            for (const auto& [degree, i] : order)
                refinement.add_input(i, inputs[i], degree == 1);
        } catch (const lift::Unlucky&) {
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

} // namespace ginac_sqfree::structure
