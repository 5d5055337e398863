// This process's memory, in units of 10^6 bytes.
#ifndef GINAC_SQFREE_BENCH_MEMORY_USE_H
#define GINAC_SQFREE_BENCH_MEMORY_USE_H

namespace bench {

/// Handed out by malloc and not yet freed.
double allocated_megabytes();

/// Returns free pages to the system, where a later call cannot reuse them unseen.
void release_free_memory();

/// Resident data, without the pages of code.
double resident_megabytes();

/// The peak of the above since the process was forked.
double peak_resident_megabytes();

} // namespace bench

#endif
