// Times one contestant on one input. Every contestant goes through the same procedure.
#ifndef GINAC_SQFREE_BENCH_MEASURE_H
#define GINAC_SQFREE_BENCH_MEASURE_H

#include <functional>
#include <memory>
#include <optional>
#include <string>

namespace bench {

struct trial {
    std::function<void()> call;
    std::function<bool()> last_answer_is_right; ///< It may be null.
};

/// Each call frees the answer before it, so that a contestant pays for its result's whole life.
template <class Compute, class Check>
trial make_trial(Compute compute, Check check) {
    const auto answer = std::make_shared<std::optional<decltype(compute())>>();
    return {[=] {
                answer->reset();
                answer->emplace(compute());
            },
            [=] { return check(answer->value()); }};
}

enum class outcome { right, wrong, threw, crashed, too_slow, skipped };

struct measurement {
    outcome result = outcome::skipped;
    double seconds = 0;   ///< Of one call; the limit if too_slow.
    double megabytes = 0; ///< The first call's peak, beyond its input.

    bool ok() const { return result == outcome::right; }
};

/// Runs the trial in a child process, so that a crash or the limit costs only this measurement.
/// The time is CPU time: the best of the calls, or batches of short ones, made in `budget` seconds,
/// after one to warm up. A first call that takes over a second and over the budget is the only one.
measurement measure(const trial& work, double budget, double limit);

/// The same, with its progress on stderr under `label`.
measurement measure(const std::string& label, const trial& work, double budget, double limit);

inline measurement better(const measurement& a, const measurement& b) {
    return b.ok() && (!a.ok() || b.seconds < a.seconds) ? b : a;
}

/// A time such as "1.23 ms", or why there is none.
std::string describe(const measurement& m);
std::string describe_memory(const measurement& m);

/// The CPU time that this thread has used.
double cpu_seconds();

} // namespace bench

#endif
