// Marks the symbols that the shared library exports.
#ifndef GINAC_SQFREE_EXPORT_H
#define GINAC_SQFREE_EXPORT_H

#define GINAC_SQFREE_API __attribute__((visibility("default")))

#endif
