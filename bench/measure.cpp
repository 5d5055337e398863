#include "measure.h"

#include "in_child.h"
#include "memory_use.h"
#include "reports/markdown.h"

#include <sys/time.h>

#include <algorithm>
#include <cmath>
#include <csignal>
#include <ctime>
#include <iostream>

#include <vector>

namespace bench {
namespace {

// SIGPROF ends the process once it has used this much more CPU time; 0 lifts the limit.
void set_cpu_limit(double seconds) {
    const auto microseconds = static_cast<long>(std::ceil(seconds * 1e6));
    const itimerval timer{{0, 0}, {microseconds / 1000000, microseconds % 1000000}};
    setitimer(ITIMER_PROF, &timer, nullptr);
}

double seconds_per_call(const trial& work, long calls) {
    const double start = cpu_seconds();
    for (long i = 0; i < calls; ++i)
        work.call();
    return (cpu_seconds() - start) / static_cast<double>(calls);
}

double best_seconds(const trial& work, double budget) {
    // Short calls are timed in batches, since reading the clock is a system call.
    const auto batch =
        static_cast<long>(std::ceil(1e-3 / std::max(seconds_per_call(work, 1), 1e-6)));
    std::vector<double> samples;
    const double end = cpu_seconds() + budget;
    while (samples.size() < 3 || cpu_seconds() < end)
        samples.push_back(seconds_per_call(work, batch));
    // Other load on the machine only ever adds time, so the best batch is the steadiest figure.
    return *std::min_element(samples.begin(), samples.end());
}

measurement measure_here(const trial& work, double budget, double limit) try {
    const double resident = resident_megabytes();
    set_cpu_limit(limit);
    double seconds = seconds_per_call(work, 1);
    set_cpu_limit(0);
    const double megabytes = std::max(0.0, peak_resident_megabytes() - resident);
    if (seconds <= std::max(1.0, budget))
        seconds = best_seconds(work, budget);
    return {!work.last_answer_is_right || work.last_answer_is_right() ? outcome::right
                                                                      : outcome::wrong,
            seconds, megabytes};
} catch (const std::exception& error) {
    std::cerr << '(' << error.what() << ") ";
    return {outcome::threw};
}

} // namespace

measurement measure(const trial& work, double budget, double limit) {
    release_free_memory();
    int status = 0;
    if (const auto reported = in_child([&] { return measure_here(work, budget, limit); }, status))
        return *reported;
    if (WIFSIGNALED(status) && WTERMSIG(status) == SIGPROF)
        return {outcome::too_slow, limit};
    return {outcome::crashed};
}

measurement measure(const std::string& label, const trial& work, double budget, double limit) {
    std::cerr << "  " << label << ": ";
    const measurement m = measure(work, budget, limit);
    std::cerr << describe(m) << '\n';
    return m;
}

std::string describe(const measurement& m) {
    switch (m.result) {
    case outcome::right:
        return format_seconds(m.seconds);
    case outcome::wrong:
        return "WRONG";
    case outcome::threw:
        return "threw";
    case outcome::crashed:
        return "crashed";
    case outcome::too_slow:
        return "> " + format_seconds(m.seconds);
    case outcome::skipped:
        break;
    }
    return "-";
}

std::string describe_memory(const measurement& m) {
    return m.ok() ? format_megabytes(m.megabytes) : "-";
}

double cpu_seconds() {
    // The thread's clock: the process's advances only in ticks while a CPU limit is set.
    timespec now{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return static_cast<double>(now.tv_sec) + static_cast<double>(now.tv_nsec) * 1e-9;
}

} // namespace bench
