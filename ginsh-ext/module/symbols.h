// Finds the symbols of an expression.
#ifndef GINSH_SQFREE_MODULE_SYMBOLS_H
#define GINSH_SQFREE_MODULE_SYMBOLS_H

#include <ginac/ginac.h>

#include <optional>

namespace ginsh_sqfree {

/// The symbols of e, or nothing as soon as one of those in stop_at is met.
/// A shared sub-expression is visited once.
std::optional<GiNaC::exset> symbols_of(const GiNaC::ex& e, const GiNaC::exset& stop_at = {});

} // namespace ginsh_sqfree

#endif
