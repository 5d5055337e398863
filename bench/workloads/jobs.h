// Whole jobs in plain GiNaC, as a user would write them.
#ifndef GINAC_SQFREE_BENCH_JOBS_H
#define GINAC_SQFREE_BENCH_JOBS_H

#include <ginac/ginac.h>

#include <functional>
#include <map>
#include <string>

namespace bench {

/// From the values of `job_parameters` symbols or numbers, to a list of results. With numbers it
/// gives the values of the results at that point.
using job = std::function<GiNaC::ex(const GiNaC::exvector&)>;
inline constexpr std::size_t job_parameters = 6;

const std::map<std::string, job>& whole_jobs();

} // namespace bench

#endif
