// The monomials of the factors, from the recurrences of their moments: step 2 in moments.h.
//
// Read e as the digits of a mixed-radix number, and put the place values into the rate vector. A
// rate then gives that number, with no discrete logarithm. If it could pass p/2, the variables fall
// into groups, and the moments of derivatives give the numbers of the further groups.
#pragma once

#include "factor/moments.h"
#include "modular/interpolation/support.h"
#include "zp/recurrence.h"

namespace ginac_sqfree::factor {

class SupportSearch {
public:
    /// The tree and the values are as for Moments; it and the grading must outlive this. A
    /// recurrence counts as found once it has predicted `confirmations` moments and one more.
    SupportSearch(const FactorTree& tree, const modular::Grading& grading, zp::Residues values,
                  std::size_t confirmations, Random& random);

    /// Computes at most so many moments in all. True once all factors but one have confirmed
    /// recurrences, which never happens if the image has more factors than the polynomial.
    bool settles_within(std::size_t moments);

    /// The unsettled factor, or else the one with most terms. It is found by division.
    std::size_t longest() const;
    /// The monomials of each factor but the longest, or nothing if the random point was unlucky.
    std::optional<std::vector<modular::Support>> supports();

    const modular::Point& rate_vector() const { return rate_vector_; }
    Moments& moments() { return moments_; }

private:
    modular::Point draw_rates();
    std::optional<zp::Residues> roots_of(const zp::Recurrence& recurrence, std::size_t depth);
    std::optional<std::vector<modular::Offsets>> decode(std::size_t factor, std::size_t j);

    const zp::Field& field_;
    const modular::Weights& weights_;
    Random& random_;
    std::size_t confirmations_;
    modular::ExponentCode code_;
    /// The rate vector holds this random multiple of the weights, so that no rate is zero.
    zp::Residue rate_per_degree_;
    modular::Point rate_vector_;
    Moments moments_;
    std::size_t taken_ = 0;
    std::vector<Moments> derivatives_;                     ///< For each group but the first.
    std::vector<std::vector<zp::Recurrence>> recurrences_; ///< For each factor and power of t.
    std::vector<bool> is_waiting_;
};

} // namespace ginac_sqfree::factor
