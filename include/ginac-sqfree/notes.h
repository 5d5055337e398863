// Remarks on calls that succeed, but may not have done what was meant.
#ifndef GINAC_SQFREE_NOTES_H
#define GINAC_SQFREE_NOTES_H

#include <ginac-sqfree/export.h>

#include <functional>
#include <string>

namespace ginac_sqfree {

/// While this object lives, a call on this thread sends the callback one note if its input has none
/// of the listed variables, or if it may have missed a factor. A note is a sentence for people,
/// whose wording may change. It starts with the name of the call, as in "is_sqfree(): ".
/// If the callback throws, the caller gets that exception in place of the result. These objects
/// nest: the newest one alone gets the notes. Destroy them in reverse order of construction.
class GINAC_SQFREE_API sqfree_notes {
public:
    using callback = std::function<void(const std::string&)>;

    explicit sqfree_notes(callback receive);
    ~sqfree_notes();
    sqfree_notes(const sqfree_notes&) = delete;
    sqfree_notes& operator=(const sqfree_notes&) = delete;
    sqfree_notes(sqfree_notes&&) = delete;
    sqfree_notes& operator=(sqfree_notes&&) = delete;

private:
    callback receive_;
    const callback* outer_;
};

} // namespace ginac_sqfree

#endif
