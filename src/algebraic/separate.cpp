// A factor survives in a fibre in which the leading coefficient does. So one fibre proves bases
// square-free and coprime, on each of its branches. Those that it does not clear are split, and the
// parts are tested in the next.
#include "algebraic/separate.h"

#include "algebraic/fibre.h"
#include "algebraic/normal_form.h"
#include "algebraic/split.h"
#include "gcd/gcd.h"
#include "modular/images/variable_images.h"
#include "poly/monomials.h"
#include "poly/termwise.h"
#include "support/call.h"
#include "support/limits.h"

#include <algorithm>
#include <map>
#include <optional>
#include <set>
#include <utility>

namespace ginac_sqfree::algebraic {
namespace {

using poly::Polynomial;
using poly::Shared;

/// The widest points. Those up to here are all unfit only if the roots are dependent.
constexpr unsigned most_point_bits = 60;
constexpr std::size_t most_dependent_roots = 6;

/// One base that is not square-free, or two with a common factor.
using Suspect = std::vector<std::size_t>;

/// A polynomial over a fibre, and its images modulo a prime in each main variable.
struct Sample {
    Polynomial exact;
    modular::VariableImages modular;
    bool is_dense;
};

class Separation {
public:
    Separation(const Extension& extension, std::vector<poly::Product>& products)
        : extension_(extension), ring_(extension.ring), products_(products) {}

    bool run() {
        for (bool is_done = false; !is_done;) {
            try {
                is_done = is_separated();
            } catch (const UnfitPoint& point) {
                if ((points_.bits += 8) <= most_point_bits)
                    continue;
                if (point.dependent)
                    throw BranchDependent{*point.dependent, is_cancelling_};
                throw InternalError("no point led to a proof");
            }
        }
        for (poly::Product& product : products_)
            if (product.is_zero())
                product.factors.clear();
        return needed_relation_;
    }

private:
    /// Tests the bases at one point, and mends those that fail.
    bool is_separated() {
        bases_.clear();
        std::set<Shared> seen;
        Slice slice;
        for (const poly::Product& product : products_)
            for (const poly::Factor& factor : product.factors)
                if (seen.insert(factor.base).second)
                    slice.polynomials.push_back(*bases_.emplace_back(factor.base));
        slice.relations = relations_of(ring_, extension_.relations, slice.polynomials);
        if (slice.relations.empty())
            return true;
        for (const poly::Variable y : parameters_of(slice.relations))
            slice = slice.at(y, points_.next());
        std::set<Suspect> suspects;
        // A root on some branch of which the test does not hold.
        std::optional<poly::Variable> in_doubt;
        for (unsigned branch = 0, branches = 1; branch < branches; ++branch) {
            const Fibre fibre(ring_, slice.relations, branch);
            const auto dependent =
                fibre.dependent.empty() ? std::nullopt : std::optional(fibre.dependent[0]);
            if (fibre.dependent.size() > most_dependent_roots)
                throw UnfitPoint{dependent};
            if (!fibre.has_all_branches)
                in_doubt = dependent;
            branches = std::max(branches, 1U << fibre.dependent.size());
            std::vector<Polynomial> images;
            for (std::size_t i = 0; i < bases_.size(); ++i) {
                images.push_back(fibre.image(slice.polynomials[i]).numerator);
                if (count_coefficients(images[i]) == count_coefficients(*bases_[i]))
                    continue;
                if (drops_zero_coefficients(bases_[i]))
                    return false;
                if (!dependent || images[i].is_zero())
                    throw UnfitPoint{dependent};
                in_doubt = dependent;
            }
            find_suspects(fibre.ring, std::move(images), suspects);
        }
        is_cancelling_ = std::any_of(suspects.begin(), suspects.end(),
                                     [&](const Suspect& each) { return is_zero_and_pole(each); });
        if (in_doubt)
            throw UnfitPoint{in_doubt};
        split_any(suspects);
        return suspects.empty();
    }

    /// One split may spare another that would fail, so the order must not decide.
    void split_any(const std::set<Suspect>& suspects) {
        std::optional<UnfitPoint> failure;
        bool has_split = false;
        for (const Suspect& suspect : suspects)
            try {
                if (!bases_[suspect.front()] || !bases_[suspect.back()])
                    continue;
                split(suspect);
                bases_[suspect.front()] = bases_[suspect.back()] = nullptr;
                has_split = true;
            } catch (const UnfitPoint& point) {
                if (!failure || point.dependent)
                    failure = point;
            }
        if (failure && !has_split)
            throw UnfitPoint(*failure);
        is_cancelling_ = false;
    }

    bool is_zero_and_pole(const Suspect& suspect) const {
        std::set<bool> is_pole;
        for (const auto& [base, exponent] : products_[0].factors)
            if (base == bases_[suspect.front()] || base == bases_[suspect.back()])
                is_pole.insert(cln::minusp(exponent));
        return is_pole.size() > 1;
    }

    std::size_t count_coefficients(const Polynomial& a) const {
        return poly::coefficients_in(a, [&](poly::Variable x) { return extension_.is_main(x); })
            .size();
    }

    bool drops_zero_coefficients(const Shared& base) {
        std::map<std::map<poly::Variable, poly::Exponent>, Polynomial> by_monomial;
        for (std::size_t i = 0; i < base->size(); ++i) {
            std::map<poly::Variable, poly::Exponent> monomial;
            for (const poly::Power power : base->monomial(i))
                if (extension_.is_main(power.variable()))
                    monomial.emplace(power.variable(), power.exponent());
            by_monomial[monomial].add_term(base->coefficient(i), base->basis(i), base->monomial(i));
        }
        std::vector<poly::Addend> kept;
        for (const auto& [monomial, terms] : by_monomial)
            if (!reduced_multiple(ring_, extension_.relations, terms).is_zero())
                kept.push_back({&terms, 1});
        if (kept.size() == by_monomial.size())
            return false;
        needed_relation_ = true;
        replace(base, kept.empty() ? poly::Product{0, {}}
                                   : poly::Product{1, {{poly::share(poly::sum(kept)), 1}}});
        return true;
    }

    /// A repeated factor divides every derivative, and no other divides a random one.
    Polynomial random_derivative(const Polynomial& a) {
        const poly::Exponents degrees = poly::degrees(ring_, a);
        Polynomial derivative;
        for (poly::Variable x = 0; extension_.is_main(x); ++x)
            if (degrees[x] > 0) {
                const Polynomial partial = poly::derivative(a, x);
                derivative = poly::sum({{&derivative, 1}, {&partial, points_.next()}});
            }
        return derivative;
    }

    void find_suspects(const poly::Ring& ring, std::vector<Polynomial> images,
                       std::set<Suspect>& suspects) {
        zp::PrimeStream primes = modular::SplitPrime::stream_for(ring.field);
        const modular::ImagePoint point(ring, primes, points_.random);
        const auto sampled = [&](Polynomial a) {
            std::optional<modular::VariableImages> modular =
                a.is_zero() ? std::nullopt : point.images_of(a);
            if (!modular)
                throw UnfitPoint{};
            while (!modular->empty() && !extension_.is_main(modular->back().x))
                modular->pop_back();
            const bool is_dense = std::none_of(
                modular->begin(), modular->end(),
                [](const modular::VariableImage& image) { return image.dense.empty(); });
            return Sample{std::move(a), std::move(*modular), is_dense};
        };
        // The gcd knows the structure of sparse polynomials, where images may show nothing.
        const auto overlap = [&](const Sample& a, const Sample& b) {
            return a.is_dense && b.is_dense ? point.may_overlap(a.modular, b.modular)
                                            : extension_.has_main(gcd::gcd(ring, a.exact, b.exact));
        };
        std::vector<Sample> samples;
        std::vector<bool> is_related;
        for (std::size_t j = 0; j < images.size(); ++j) {
            checkpoint(200 * j);
            const Sample& own = samples.emplace_back(sampled(std::move(images[j])));
            is_related.push_back(has_related(extension_.relations, *bases_[j]));
            if (is_related[j] && !own.modular.empty() &&
                overlap(own, sampled(random_derivative(own.exact))))
                suspects.insert({j});
            for (std::size_t i = 0; i < j; ++i)
                if ((is_related[i] || is_related[j]) && overlap(samples[i], own))
                    suspects.insert({i, j});
        }
    }

    /// Takes the first step that changes something: the caller's spelling is kept where it can be.
    void split(const Suspect& suspect) {
        std::vector<Shared> bases;
        std::vector<Polynomial> inputs;
        for (const std::size_t i : suspect)
            inputs.push_back(*bases.emplace_back(bases_[i]));
        Extension used{ring_, extension_.main_variables, {}};
        Splitting parts = split_freely(ring_, extension_.main_variables, inputs);
        if (parts.empty()) {
            needed_relation_ = true;
            used.relations = relations_of(ring_, extension_.relations, inputs);
            if (!std::all_of(inputs.begin(), inputs.end(),
                             [&](const Polynomial& a) { return is_reduced(used.relations, a); })) {
                for (const Shared& base : bases)
                    replace(base, reduced(ring_, used.relations, {1, {{base, 1}}}));
                return;
            }
            parts = split_by_interpolation(used, inputs, points_);
        }
        std::vector<poly::Product> products(bases.size());
        for (auto& [exponents, part] : parts) {
            const Shared shared = poly::share(std::move(part));
            for (std::size_t i = 0; i < bases.size(); ++i)
                products[i].include(shared, exponents[i]);
        }
        for (std::size_t i = 0; i < bases.size(); ++i)
            replace(bases[i], with_unit(used, *bases[i], std::move(products[i])));
    }

    /// The unit is a quotient of leading coefficients. As the root of a linear polynomial, it is
    /// cancelled by the normal form of that.
    poly::Product with_unit(const Extension& used, const Polynomial& f, poly::Product parts) const {
        poly::Factors leads{{poly::share(Polynomial(1, 0, 1)), 1}};
        for (const auto& [base, exponent] : parts.factors)
            leads.push_back({poly::share(used.lead_of(*base)), exponent});
        const Polynomial linear =
            normal_form(used, poly::difference(poly::expand(ring_, leads), used.lead_of(f)));
        parts.include(poly::share(poly::scaled(poly::coefficient_of(linear, 0, 0), -1)), 1);
        parts.include(poly::share(poly::coefficient_of(linear, 0, 1)), -1);
        return parts;
    }

    void replace(const Shared& base, const poly::Product& value) {
        for (poly::Product& product : products_)
            for (const auto& [own, exponent] : std::exchange(product.factors, {})) {
                if (own != base)
                    product.factors.push_back({own, exponent});
                else if (value.is_zero() && cln::minusp(exponent))
                    throw ZeroDenominator{base};
                else
                    product.include_product(value, exponent);
            }
    }

    const Extension& extension_;
    const poly::Ring& ring_;
    std::vector<poly::Product>& products_;
    std::vector<Shared> bases_; ///< The distinct ones. Null once replaced.
    Points points_;
    bool needed_relation_ = false;
    bool is_cancelling_ = false; ///< Whether a zero and a pole are among the suspects.
};

} // namespace

bool separate(const Extension& extension, std::vector<poly::Product>& products) {
    return Separation(extension, products).run();
}

} // namespace ginac_sqfree::algebraic
