# Checks the compiler and sets the flags that all of this project's targets share.

if(NOT CMAKE_CXX_COMPILER_ID MATCHES "^(GNU|Clang)$")
  message(FATAL_ERROR "ginac-sqfree needs GCC or Clang, but the compiler is "
                      "'${CMAKE_CXX_COMPILER_ID}'. Choose one with -DCMAKE_CXX_COMPILER=g++.")
endif()
if(NOT CMAKE_SIZEOF_VOID_P EQUAL 8)
  message(FATAL_ERROR "ginac-sqfree needs a 64-bit target for its word arithmetic, but pointers "
                      "have ${CMAKE_SIZEOF_VOID_P} bytes here.")
endif()

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

# A parent project with no build type would otherwise get an unoptimised library.
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES AND NOT CMAKE_CXX_FLAGS MATCHES "(^| )-O")
  add_compile_options(-O3 -DNDEBUG)
endif()

if(SQFREE_STRICT_WARNINGS)
  add_compile_options(-Wall -Wextra -Wconversion -Werror)
endif()

if(SQFREE_SANITIZE)
  # CLN's inline functions shift negative numbers left, which both compilers define.
  add_compile_options(-fsanitize=address,undefined -fno-sanitize=shift-base
                      -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=address,undefined)
endif()
