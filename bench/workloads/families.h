// Inputs that mathematics and physics produce.
#ifndef GINAC_SQFREE_BENCH_FAMILIES_H
#define GINAC_SQFREE_BENCH_FAMILIES_H

#include <ginac/ginac.h>

#include <functional>
#include <string>
#include <vector>

namespace bench {

struct family {
    std::string name;
    std::function<GiNaC::ex()> build;
};

/// One symbol for each name.
GiNaC::ex symbol_named(const std::string& name);

std::vector<family> sums_of_fractions();
std::vector<family> products_with_structure();

} // namespace bench

#endif
