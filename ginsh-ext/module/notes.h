// Notes on calls whose answer may not be what was meant, such as is_sqfree(X^2, x).
#ifndef GINSH_SQFREE_MODULE_NOTES_H
#define GINSH_SQFREE_MODULE_NOTES_H

namespace ginsh_sqfree {

/// From now on, a call writes a note on standard error if it gives up identities, or if its f has
/// symbols but none of the listed variables. Call it once, after the functions are registered.
void show_notes();

} // namespace ginsh_sqfree

#endif
