// Defines GINSH_SQFREE_ADDRESS_SANITIZER in such a build; GCC and Clang announce it differently.
#pragma once

#if defined(__SANITIZE_ADDRESS__)
#define GINSH_SQFREE_ADDRESS_SANITIZER
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define GINSH_SQFREE_ADDRESS_SANITIZER
#endif
#endif
