// A factor over Z is the product of a subset of the p-adic factors, and that subset has small sums
// in the columns of cld.h. Small subsets are tried one by one, as in Zassenhaus's method, and van
// Hoeij's lattice finds the others.
//
// Why a factor is irreducible. A subset is tried only once the columns have ruled out every smaller
// subset of it: if one passes them but does not divide, its items are set aside. Each true factor
// is a union of the lattice's classes, so a class that gives a divisor of f gives an irreducible
// one, and so does the last class that is left.
#include "factor/recombine.h"

#include "factor/cld.h"
#include "gcd/divide.h"
#include "poly/monomials.h"
#include "poly/termwise.h"
#include "support/call.h"
#include "support/limits.h"

#include <algorithm>
#include <array>
#include <functional>
#include <optional>
#include <utility>

namespace ginac_sqfree::factor {
namespace {

/// At a point where few polynomials vanish, and few values divide another by chance.
Integer test_value(const Dense& a) {
    Integer value = 0;
    for (auto each = a.rbegin(); each != a.rend(); ++each)
        value = value * 251 + *each;
    return value;
}

/// The subsets of the items whose sums are small in the first few columns, by ascending size.
class SubsetSearch {
public:
    SubsetSearch(CldColumns& columns, std::size_t items) : is_free(items, true), fractions_(items) {
        for (std::size_t j = 0; j < std::min(tested, items + 1); ++j)
            if (const Column* column = columns.at(j)) {
                const std::size_t bits = std::min<std::size_t>(column->bits, 60);
                units_[j] = std::uint64_t{1} << (64 - bits);
                for (std::size_t i = 0; i < items; ++i)
                    fractions_[i][j] =
                        Limbs(column->values[i]).word_at(column->bits - bits) * units_[j];
            }
    }

    /// Passes each such subset of free items to `use`, after which its items are no longer free.
    void run(std::size_t size, const std::function<void(const Subset&)>& use) {
        extend({}, fractions_.size(), size, use);
    }

    std::vector<bool> is_free;

private:
    static constexpr std::size_t tested = 6;
    /// For each column, a sum over its modulus, in units of 2^-64.
    using Sums = std::array<std::uint64_t, tested>;

    void extend(const Sums& sums, std::size_t end, std::size_t more,
                const std::function<void(const Subset&)>& use) {
        checkpoint(2 * end);
        const std::uint64_t slack = 2 * chosen_.size() + 3;
        for (std::size_t i = more - 1; i < end && (chosen_.empty() || is_free[chosen_[0]]); ++i) {
            const auto is_small = [&](std::size_t j) {
                return sums[j] + fractions_[i][j] + slack * units_[j] <= 2 * slack * units_[j];
            };
            std::size_t j = 0;
            while (more == 1 && j < tested && is_small(j))
                ++j;
            if ((more == 1 && j < tested) || !is_free[i])
                continue;
            chosen_.push_back(i);
            if (more > 1) {
                Sums next;
                std::transform(sums.begin(), sums.end(), fractions_[i].begin(), next.begin(),
                               std::plus());
                extend(next, i, more - 1, use);
            } else {
                use(chosen_);
                for (const std::size_t item : chosen_)
                    is_free[item] = false;
            }
            chosen_.pop_back();
        }
    }

    std::vector<Sums> fractions_;
    Sums units_{};
    Subset chosen_;
};

class Recombination {
public:
    Recombination(const Dense& f, AdicFactors& local)
        : local_(local), rest_(poly::polynomial_of(f, 0)), lead_(f.back()), constant_(f[0]), f_(f),
          bound_bits_(cld_bound_bits(f)) {
        for (std::size_t i = 0; i < local.size(); ++i)
            items_.push_back({i});
    }

    std::vector<Dense> run() {
        // Mignotte's bound, and far more than the lattice needs by the analysis of Belabas et al.
        const std::size_t most_bits = 10'000 + f_.size() * (f_.size() + 4 * highest_bound());
        while (items_.size() > 1) {
            enter_stage("recombining the factors");
            if (takes_divisors())
                continue;
            const std::size_t known = bit_size(local_.modulus());
            if (known > most_bits)
                throw InternalError("no precision led to the factors");
            enter_stage("lifting the factors");
            // The divisors themselves seldom need more than the highest bound.
            const std::size_t enough = highest_bound() + 20;
            local_.raise_to(std::max(lattice_bits(), known < enough ? std::min(2 * known, enough)
                                                                    : known + known / 2));
            patience_ *= 2;
        }
        found_.push_back(f_);
        return std::move(found_);
    }

private:
    /// For so few items all subsets are tried.
    static constexpr std::size_t few_items = 14;

    std::size_t highest_bound() const {
        return *std::max_element(bound_bits_.begin(), bound_bits_.end());
    }

    /// A precision that is likely to tell the subsets apart.
    std::size_t lattice_bits() const {
        return std::min(bound_bits_[1], bound_bits_[f_.size() - 2]) + 16 +
               (items_.size() > few_items ? 3 : 1) * items_.size();
    }

    /// Returns whether the items have become fewer, at the present precision.
    bool takes_divisors() {
        CldColumns columns(f_, bound_bits_, local_, items_);
        bool has_doubts = false;
        if (!lattice_ && takes_small_subsets(columns, has_doubts))
            return true;
        if (bit_size(local_.modulus()) <=
            (has_doubts ? std::max(highest_bound(), lattice_bits()) : lattice_bits()))
            return false;
        if (!lattice_)
            lattice_.emplace(items_.size());
        // Once each row stands for a class, some idle columns show that only precision is lacking.
        for (std::size_t j = 0, idle = 0; idle < patience_ && columns.at(j) != nullptr; ++j) {
            const bool is_new = lattice_->constrain(*columns.at(j));
            const std::vector<Subset> classes = lattice_->classes();
            if (classes.size() > lattice_->dimension() + 1)
                continue;
            if ((is_new || j == 0) && takes_classes(classes))
                return true;
            idle = is_new || classes.size() == items_.size() ? 0 : idle + 1;
        }
        return takes_classes(lattice_->classes());
    }

    /// `has_doubts` is set if a subset has small sums, but does not divide at this precision.
    bool takes_small_subsets(CldColumns& columns, bool& has_doubts) {
        SubsetSearch search(columns, items_.size());
        std::vector<bool> is_taken(items_.size());
        std::size_t left = items_.size();
        std::size_t size = 1;
        // The subsets of one size may cost about as much as starting the lattice.
        const auto is_affordable = [&] {
            double count = 1;
            for (std::size_t i = 0; i < size; ++i)
                count *= approx(left - i) / approx(i + 1);
            return count < 1000 + 20 * approx(left * left);
        };
        for (; 2 * size <= left && is_affordable(); ++size)
            search.run(size, [&](const Subset& subset) {
                if (subset.size() == left)
                    return;
                const bool divides = divides_off(leaves_of(subset));
                has_doubts = has_doubts || !divides;
                left -= divides ? size : 0;
                for (const std::size_t item : subset)
                    is_taken[item] = divides;
            });
        std::vector<Subset> others;
        for (std::size_t i = 0; i < items_.size(); ++i)
            if (!is_taken[i] && (others.empty() || has_doubts || 2 * size <= left))
                others.push_back(items_[i]);
            else if (!is_taken[i]) // No subset is left, so the rest is irreducible.
                others[0].insert(others[0].end(), items_[i].begin(), items_[i].end());
        return others.size() < items_.size() && (replace_items(std::move(others)), true);
    }

    /// If a class divides or is alone, the other classes become the items.
    bool takes_classes(std::vector<Subset> classes) {
        for (Subset& each : classes)
            each = leaves_of(each);
        std::stable_sort(classes.begin(), classes.end(), [&](const Subset& a, const Subset& b) {
            return degree_of(a) < degree_of(b);
        });
        std::vector<Subset> others;
        for (const Subset& each : classes)
            if ((others.empty() && &each == &classes.back()) || !divides_off(each))
                others.push_back(each);
        return (others.size() < classes.size() || others.size() == 1) &&
               (replace_items(std::move(others)), true);
    }

    void replace_items(std::vector<Subset> items) {
        items_ = std::move(items);
        lattice_.reset();
        f_ = poly::dense_of(rest_, poly::degree_in(rest_, 0));
        if (items_.size() > 1)
            bound_bits_ = cld_bound_bits(f_);
    }

    Subset leaves_of(const Subset& items) const {
        Subset leaves;
        for (const std::size_t item : items)
            leaves.insert(leaves.end(), items_[item].begin(), items_[item].end());
        return leaves;
    }

    std::size_t degree_of(const Subset& leaves) const {
        std::size_t degree = 0;
        for (const std::size_t leaf : leaves)
            degree += local_[leaf].size() - 1;
        return degree;
    }

    /// A divisor times its cofactor's leading coefficient is the subset's product times that of f.
    bool divides_off(const Subset& leaves) {
        const Integer& modulus = local_.modulus();
        const auto least = [&](const Integer& x) { return cln::round2(x, modulus).remainder; };
        Integer low = lead_;
        for (const std::size_t leaf : leaves)
            low = least(low * local_[leaf][0]);
        if (is_zero(low) || !is_zero(cln::rem(lead_ * constant_, low)))
            return false;
        Dense product{lead_};
        for (const std::size_t leaf : leaves)
            product = poly::reduced(poly::multiply(product, local_[leaf]), Divisor(modulus));
        std::transform(product.begin(), product.end(), product.begin(), least);
        // A division that fails builds a quotient with ever longer coefficients.
        if (const Integer value = test_value(product);
            !is_zero(value) && !is_zero(cln::rem(lead_ * value_, value)))
            return false;
        const poly::Polynomial divisor = poly::primitive_part(poly::polynomial_of(product, 0));
        std::optional<poly::Quotient> cofactor =
            gcd::divide_within_limit(ring_, rest_, divisor, nullptr);
        if (!cofactor)
            return false;
        rest_ = std::move(cofactor->numerator);
        found_.push_back(poly::dense_of(divisor, product.size() - 1));
        lead_ = cln::exquo(lead_, found_.back().back());
        constant_ = cln::exquo(constant_, found_.back()[0]);
        return true;
    }

    const poly::Ring ring_{1, {}};
    AdicFactors& local_;
    std::vector<Dense> found_;
    /// f divided by the factors found so far, with its leading and constant coefficients.
    poly::Polynomial rest_;
    Integer lead_;
    Integer constant_;
    /// The p-adic factors of f_, joined where they are known to belong together.
    std::vector<Subset> items_;
    Dense f_; ///< The rest, as it was when the items were last replaced.
    const Integer value_ = test_value(f_);
    std::vector<std::size_t> bound_bits_;
    std::optional<Knapsack> lattice_;
    std::size_t patience_ = 2;
};

} // namespace

std::vector<Dense> recombine(const Dense& f, AdicFactors& local) {
    return Recombination(f, local).run();
}

} // namespace ginac_sqfree::factor
