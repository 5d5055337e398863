// Keeps the values to which a rewritten statement refers by number.
#ifndef GINSH_SQFREE_MODULE_KEPT_VALUES_H
#define GINSH_SQFREE_MODULE_KEPT_VALUES_H

namespace ginsh_sqfree {

/// Registers step_function and value_function. Assigning to symbols would not do: from 1.8.8 on,
/// each assignment walks the values of all assigned symbols.
void register_kept_values();

} // namespace ginsh_sqfree

#endif
