# Like the installed ginsh, it is built without sanitizers.
add_executable(echoing_ginsh echoing_ginsh.cpp)
target_link_libraries(echoing_ginsh PRIVATE PkgConfig::GINAC)
target_compile_options(echoing_ginsh PRIVATE -fno-sanitize=all)
target_link_options(echoing_ginsh PRIVATE -fno-sanitize=all)

add_executable(shell_tests
  command_line_test.cpp
  compare_test.cpp
  continuation_test.cpp
  explain_test.cpp
  failure_test.cpp
  help_test.cpp
  input_cleanup_test.cpp
  long_input_test.cpp
  nesting_test.cpp
  other_ginsh_test.cpp
  preload_test.cpp
  print_test.cpp
  scripts_test.cpp
  shell_process.cpp
  terminal_test.cpp
  notes_test.cpp)
target_link_libraries(shell_tests PRIVATE sqfree_test_main ginsh_sqfree_input ginsh_sqfree_compare)
target_precompile_headers(shell_tests PRIVATE ../helpers/catch.h <ginac/ginac.h>)
target_compile_options(shell_tests PRIVATE -O0)
if(NOT DEFINED CMAKE_UNITY_BUILD AND NOT SQFREE_FOR_LINT)
  set_target_properties(shell_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 9)
endif()
target_compile_definitions(shell_tests PRIVATE
  SHELL_PATH="$<TARGET_FILE:ginsh-sqfree>"
  ECHOING_GINSH="$<TARGET_FILE:echoing_ginsh>"
  SHELL_VERSION="${PROJECT_VERSION}"
  SHELL_EXAMPLES="${PROJECT_SOURCE_DIR}/ginsh-ext/examples"
  BUILD_FOLDER="${PROJECT_BINARY_DIR}"
  CMAKE_PATH="${CMAKE_COMMAND}"
  $<$<BOOL:${SQFREE_INSTALL}>:INSTALL_BINDIR="${CMAKE_INSTALL_BINDIR}">)
add_dependencies(shell_tests ginsh-sqfree echoing_ginsh)
sqfree_discover_tests(shell_tests shell)

# Keeps the fuzz target compiling; running it needs Clang.
add_library(fuzz_input_cleanup OBJECT ../fuzz/input_cleanup.cpp)
target_include_directories(fuzz_input_cleanup PRIVATE ..)
target_link_libraries(fuzz_input_cleanup PRIVATE ginsh_sqfree_input)
