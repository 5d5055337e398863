// As in Huffman's code, the fraction with the smallest denominator is added next, to the one with
// which it has the smallest common denominator. A pole is cancelled as soon as no other fraction
// has it, so a telescoping sum stays short all the way.
#include "gcd/add_fractions.h"

#include "gcd/sum.h"
#include "modular/images/variable_images.h"
#include "poly/divide.h"
#include "poly/monomials.h"
#include "support/call.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

namespace ginac_sqfree::gcd {
namespace {

using poly::Product;

/// An exponent, for choosing the order of the additions.
double rough(const Integer& exponent) {
    return is_immediate(exponent)  ? approx(immediate_value(exponent))
           : cln::minusp(exponent) ? -0x1p62
                                   : 0x1p62;
}

class FractionSum {
public:
    FractionSum(const poly::Ring& ring, const Bases& bases)
        : ring_(ring), bases_(bases), holders_(bases.size()), degrees_(bases.size(), -1),
          images_(bases.size()) {}

    Product run(std::vector<NumberedProduct> addends) {
        std::map<Powers, std::vector<Id>> by_denominator;
        for (NumberedProduct& addend : addends) {
            Powers denominator;
            for (const auto& power : addend.powers)
                if (cln::minusp(power.second))
                    denominator.insert(denominator.end(), power);
            by_denominator[std::move(denominator)].push_back(fractions_.size());
            insert({{addend.scale, {}}, std::move(addend.powers), 0});
        }
        for (const auto& [denominator, alike] : by_denominator)
            if (alike.size() > 1)
                add(alike);
        while (queue_.size() > 1)
            add({queue_.begin()->second, partner_of_first()});
        if (queue_.empty())
            return {0, {}};
        const Addend& total = fractions_[queue_.begin()->second];
        Product result = total.numerator;
        for (const auto& [base, exponent] : bases_.factors(total.powers))
            result.include(base, exponent);
        return result;
    }

private:
    using Id = std::size_t;
    /// An entry of the queue: numerator * the powers, of either sign.
    struct Addend {
        Product numerator; ///< With at most one factor.
        Powers powers;
        double weight; ///< The degree of the denominator.
    };

    /// Multiplying by a monomial adds no terms, so it weighs nothing.
    double weight_of(std::size_t number, const Integer& exponent) {
        if (degrees_[number] < 0)
            degrees_[number] =
                bases_[number]->size() == 1 ? 0 : poly::total_degree(*bases_[number]);
        return degrees_[number] * -rough(exponent);
    }

    void insert(Addend fraction) {
        for (const auto& [number, exponent] : fraction.powers)
            if (cln::minusp(exponent)) {
                holders_[number].emplace(rough(exponent), fractions_.size());
                fraction.weight += weight_of(number, exponent);
            }
        queue_.emplace(fraction.weight, fractions_.size());
        fractions_.push_back(std::move(fraction));
    }

    Addend take(Id id) {
        queue_.erase({fractions_[id].weight, id});
        for (const auto& [number, exponent] : fractions_[id].powers)
            holders_[number].erase({rough(exponent), id});
        return std::exchange(fractions_[id], {});
    }

    /// Of the next smallest fraction and a sample of those that share a pole with the first.
    Id partner_of_first() {
        constexpr std::size_t most_per_pole = 6;
        const Id first = queue_.begin()->second;
        std::vector<Id> candidates{std::next(queue_.begin())->second};
        for (const auto& [number, exponent] : fractions_[first].powers) {
            auto holder = holders_[number].lower_bound({rough(exponent), 0});
            if (holder != holders_[number].begin())
                candidates.push_back(std::prev(holder)->second);
            for (std::size_t i = 0; i < most_per_pole && holder != holders_[number].end(); ++i)
                candidates.push_back(holder++->second);
        }
        std::sort(candidates.begin(), candidates.end());
        candidates.erase(std::unique(candidates.begin(), candidates.end()), candidates.end());
        candidates.erase(std::remove(candidates.begin(), candidates.end(), first),
                         candidates.end());
        std::pair<double, Id> best{HUGE_VAL, *candidates.begin()};
        for (const Id id : candidates) {
            const Powers& other = fractions_[id].powers;
            double weight = fractions_[id].weight;
            for (const auto& [number, exponent] : fractions_[first].powers)
                if (const auto found = other.find(number); found != other.end())
                    weight -= std::max(0.0, std::min(weight_of(number, exponent),
                                                     weight_of(number, found->second)));
            checkpoint(50 * fractions_[first].powers.size());
            best = std::min(best, {weight, id});
        }
        return best.second;
    }

    void add(const std::vector<Id>& ids) {
        struct Lowest {
            Integer exponent;
            std::size_t reached = 0; ///< By so many of the addends.
            std::size_t held = 0;
        };
        std::vector<Addend> addends;
        std::map<std::size_t, Lowest> lowest;
        for (const Id id : ids)
            for (const auto& [number, exponent] : addends.emplace_back(take(id)).powers) {
                Lowest& known = lowest[number];
                if (known.held++ == 0 || exponent < known.exponent)
                    known = {exponent, 0, known.held};
                known.reached += exponent == known.exponent;
            }
        Addend total{{}, {}, 0};
        std::vector<std::size_t> may_cancel;
        for (const auto& [number, known] : lowest) {
            const bool is_pole = cln::minusp(known.exponent);
            if (is_pole || known.held == ids.size())
                total.powers.emplace_hint(total.powers.end(), number, known.exponent);
            if (is_pole && known.reached > 1 && !bases_[number]->is_constant() &&
                (holders_[number].empty() ||
                 holders_[number].begin()->first > rough(known.exponent)))
                may_cancel.push_back(number);
        }
        std::vector<Product> numerators;
        for (Addend& addend : addends) {
            NumberedProduct missing{1, std::move(addend.powers)};
            for (const auto& [number, exponent] : total.powers)
                missing.include(number, -exponent);
            Product& numerator = numerators.emplace_back(std::move(addend.numerator));
            for (const auto& [number, exponent] : missing.powers)
                numerator.factors.push_back({bases_[number], exponent});
        }
        total.numerator = expanded_sum(ring_, std::move(numerators));
        if (!may_cancel.empty() && !total.numerator.factors.empty())
            cancel(total, may_cancel);
        if (!total.numerator.is_zero())
            insert(std::move(total));
    }

    /// Divides by the bases that images show to divide the numerator, unless that lengthens it
    /// much.
    void cancel(Addend& fraction, const std::vector<std::size_t>& numbers) {
        if (!point_) {
            Random random;
            zp::PrimeStream primes = modular::SplitPrime::stream_for(ring_.field);
            point_.emplace(ring_, primes, random);
        }
        const poly::Shared numerator = fraction.numerator.factors[0].base;
        const std::optional<modular::VariableImages> images = point_->images_of(*numerator);
        Powers divisors;
        for (const std::size_t number : numbers) {
            const poly::Polynomial& base = *bases_[number];
            if (!images_[number] && poly::leading_coefficient(base).is_integer())
                images_[number] = point_->images_of(base);
            const std::size_t most =
                cln::cl_I_to_ulong(cln::min(-fraction.powers[number], 1'000'000));
            if (images && images_[number])
                if (const std::size_t times =
                        point_->times_dividing(*images, *images_[number], most))
                    divisors[number] = times;
        }
        if (divisors.empty())
            return;
        std::optional<poly::Quotient> rest =
            poly::divide(ring_, *numerator, bases_.factors(divisors),
                         [&](std::size_t terms) { return terms <= 4 * numerator->size() + 100; });
        if (!rest)
            return;
        fraction.numerator = {fraction.numerator.scale / rest->denominator, {}};
        fraction.numerator.include(poly::share(std::move(rest->numerator)), 1);
        for (const auto& [number, times] : divisors)
            if (is_zero(fraction.powers[number] = fraction.powers[number] + times))
                fraction.powers.erase(number);
    }

    const poly::Ring& ring_;
    const Bases& bases_;
    std::vector<Addend> fractions_;
    std::set<std::pair<double, Id>>
        queue_; ///< The fractions that are still to be added, by weight.
    /// For each base, those of them that have it as a pole, from the highest order down.
    std::vector<std::set<std::pair<double, Id>>> holders_;
    std::vector<double> degrees_;
    std::optional<modular::ImagePoint> point_;
    std::vector<std::optional<modular::VariableImages>> images_;
};

} // namespace

Product add_fractions(const poly::Ring& ring, const Bases& bases,
                      std::vector<NumberedProduct> addends) {
    return FractionSum(ring, bases).run(std::move(addends));
}

} // namespace ginac_sqfree::gcd
