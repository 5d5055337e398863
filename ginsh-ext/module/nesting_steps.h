// Keeps the values of the steps into which a deeply nested operand is cut.
#ifndef GINSH_SQFREE_MODULE_NESTING_STEPS_H
#define GINSH_SQFREE_MODULE_NESTING_STEPS_H

namespace ginsh_sqfree {

/// Registers nesting_flattener::step_function. Assigning to symbols would not do: from 1.8.8 on,
/// each assignment walks the values of all assigned symbols.
void register_nesting_steps();

} // namespace ginsh_sqfree

#endif
