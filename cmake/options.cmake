# The build options, described in docs/installing.md.

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" SQFREE_IS_TOP_LEVEL)

option(SQFREE_BUILD_SHELL "Build ginsh-sqfree" ${SQFREE_IS_TOP_LEVEL})
option(SQFREE_BUILD_STATIC "Also build libginac-sqfree.a" OFF)
option(SQFREE_INSTALL "Generate the install rules" ${SQFREE_IS_TOP_LEVEL})

if(SQFREE_IS_TOP_LEVEL)
  option(BUILD_TESTING "Build the tests (needs Catch2)" ON)
  option(SQFREE_BUILD_BENCH "Build the benchmark (needs FLINT and NTL)" OFF)
  option(SQFREE_STRICT_WARNINGS "Compile with -Wall -Wextra -Wconversion -Werror" OFF)
  option(SQFREE_SANITIZE "Compile with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()
