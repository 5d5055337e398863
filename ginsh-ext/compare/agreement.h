// Whether two square-free decompositions are the same.
#ifndef GINSH_SQFREE_COMPARE_AGREEMENT_H
#define GINSH_SQFREE_COMPARE_AGREEMENT_H

#include <ginac/ginac.h>

namespace ginsh_sqfree {

/// Whether, for each multiplicity, the products of the bases in the two differ only by a factor
/// that is free of vars; {} means all symbols. It does not use the library that it checks.
bool agree_up_to_units(const GiNaC::ex& left, const GiNaC::ex& right, const GiNaC::lst& vars);

} // namespace ginsh_sqfree

#endif
