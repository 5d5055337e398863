// Runs trials as the options say, and remembers whether any of them failed.
#ifndef GINAC_SQFREE_BENCH_RUNNER_H
#define GINAC_SQFREE_BENCH_RUNNER_H

#include "options.h"
#include "peers/contestants.h"

namespace bench {

class runner {
public:
    explicit runner(options chosen) : chosen_(std::move(chosen)) {}

    const options& chosen() const { return chosen_; }

    /// Both announce the workload and build its input.
    planted_input start(const workload& recipe) const;
    GiNaC::exvector inputs_of(const workload& recipe) const;

    /// For our own calls: anything but a right answer is a failure of the run.
    measurement ours(const std::string& label, const trial& work);

    /// For one of hundreds of inputs: the peer and we take short turns, in silence, and the turn
    /// with the median ratio counts. We are skipped if the peer does not finish.
    std::pair<measurement, measurement>
    in_turns(const std::function<std::pair<trial, trial>()>& prepare, double limit);

    /// For FLINT and NTL: only a wrong answer is a failure.
    measurement peer(const std::string& label, const trial& work);

    /// Likewise, under the user's time limit.
    measurement limited(const std::string& label, const trial& work);

    /// For GiNaC's own functions: limited, or skipped if the user said so.
    measurement ginac(const std::string& label, const trial& work);
    measurement sqrfree(const planted_input& input);

    int failures() const { return failures_; }

private:
    measurement run_checked(const std::string& label, const trial& work, double limit);

    options chosen_;
    int failures_ = 0;
};

/// The time of `slow` over that of `fast`: a bound if `slow` hit its limit, "-" if unknown.
std::string describe_ratio(const measurement& slow, const measurement& fast);

} // namespace bench

#endif
