// Remarks on a call that succeeds, for the shell to show. This header is not installed.
#pragma once

#include <ginac-sqfree/export.h>

#include <string>

namespace ginac_sqfree {

using NoteReader = void (*)(const std::string&);

/// Without a reader, notes are dropped.
GINAC_SQFREE_API void read_notes_with(NoteReader reader);

/// The reader gets each call's first note, with the name of the call.
void leave_note(const std::string& text);

} // namespace ginac_sqfree
