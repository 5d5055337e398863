// Warns of a call such as is_sqfree(X^2, x), whose answer is right but is rarely what was meant.
#ifndef GINSH_SQFREE_MODULE_VARIABLE_NOTE_H
#define GINSH_SQFREE_MODULE_VARIABLE_NOTE_H

namespace ginsh_sqfree {

/// From now on, a call whose f has symbols but none of the listed variables writes a note on
/// standard error. Call it once, after the functions are registered.
void note_absent_variables();

} // namespace ginsh_sqfree

#endif
