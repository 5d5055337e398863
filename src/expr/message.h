// Error messages that name an expression.
#pragma once

#include <ginac/ex.h>

#include <cstddef>
#include <string>

namespace ginac_sqfree::expr {

inline constexpr std::size_t longest_description = 80;

/// The expression as the shell prints it. A longer text is cut there, and ends in three dots.
std::string describe(const GiNaC::ex& e);

/// Throws InputError with the expression followed by the complaint.
[[noreturn]] void refuse(const GiNaC::ex& e, const std::string& complaint);

/// Ends the reading of input that has a float. It starts again on the decimals that those stand
/// for, so exact input is not searched for them.
struct FloatFound {};

/// The same for an object of a kind that is never accepted. For a float it throws FloatFound.
[[noreturn]] void refuse_kind(const GiNaC::ex& e);

/// A message for a limit that was passed in the expression.
std::string limit_message(const GiNaC::ex& e, const std::exception& limit);

} // namespace ginac_sqfree::expr
