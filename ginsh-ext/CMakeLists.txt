include(GNUInstallDirs)

# Parts that the tests link as well.
add_library(ginsh_sqfree_input STATIC
  input/assignments.cpp
  input/clean_line.cpp
  input/encoding.cpp
  input/grouping.cpp
  input/nesting.cpp
  input/tokens.cpp)
target_include_directories(ginsh_sqfree_input PUBLIC .)

add_library(ginsh_sqfree_compare STATIC compare/child_process.cpp compare/contest.cpp)
target_include_directories(ginsh_sqfree_compare PUBLIC . "${PROJECT_SOURCE_DIR}/src")
target_link_libraries(ginsh_sqfree_compare PUBLIC ginac-sqfree::ginac-sqfree)

add_library(ginsh-sqfree-module MODULE
  compare/register_compare.cpp
  explain/explain.cpp
  module/call_watch.cpp
  module/help.cpp
  module/hooks.cpp
  module/kept_values.cpp
  module/prompt_reader.cpp
  module/session_input.cpp
  module/statement_feed.cpp)
target_link_libraries(ginsh-sqfree-module PRIVATE
  ginsh_sqfree_input ginsh_sqfree_compare ${CMAKE_DL_LIBS})
set_target_properties(ginsh-sqfree-module PROPERTIES
  PREFIX ""
  LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin"
  INSTALL_RPATH "$ORIGIN/..")
set_target_properties(ginsh_sqfree_input ginsh_sqfree_compare ginsh-sqfree-module PROPERTIES
  POSITION_INDEPENDENT_CODE ON
  CXX_VISIBILITY_PRESET hidden
  VISIBILITY_INLINES_HIDDEN ON)

# The launcher uses this path only when it is compiled with AddressSanitizer.
if(CMAKE_CXX_COMPILER_ID MATCHES "Clang")
  set(asan_runtime_name "libclang_rt.asan-${CMAKE_SYSTEM_PROCESSOR}.so")
else()
  set(asan_runtime_name libasan.so)
endif()
execute_process(COMMAND "${CMAKE_CXX_COMPILER}" "-print-file-name=${asan_runtime_name}"
  OUTPUT_VARIABLE asan_runtime OUTPUT_STRIP_TRAILING_WHITESPACE)

file(RELATIVE_PATH module_folder
  "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_LIBDIR}/ginac-sqfree")

add_executable(ginsh-sqfree launcher/find_ginsh.cpp launcher/main.cpp launcher/preload.cpp)
target_include_directories(ginsh-sqfree PRIVATE .)
target_compile_definitions(ginsh-sqfree PRIVATE
  GINSH_SQFREE_VERSION="${PROJECT_VERSION}"
  GINSH_SQFREE_MODULE_NAME="$<TARGET_FILE_NAME:ginsh-sqfree-module>"
  GINSH_SQFREE_DROPIN_NAME="$<TARGET_SONAME_FILE_NAME:ginac-sqfree-dropin>"
  GINSH_SQFREE_MODULE_FOLDER="${module_folder}"
  GINSH_SQFREE_ASAN_RUNTIME="${asan_runtime}")
set_target_properties(ginsh-sqfree PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
add_dependencies(ginsh-sqfree ginsh-sqfree-module ginac-sqfree-dropin)

# The shell's help and the man page's list of functions are one text.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS help.txt)
file(READ help.txt help_text)
configure_file(module/help_text.h.in help_text.h @ONLY)
target_include_directories(ginsh-sqfree-module PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
string(REGEX REPLACE "\n\n([^)]*\\)) - ([^\n]*)" "\n.TP\n\\\\fB\\1\\\\fR - \\2\n.br"
  manual_entries "\n\n${help_text}")
string(REPLACE "\nExample:" "\n.br\nExample:" manual_entries "${manual_entries}")
string(REPLACE "-" "\\-" manual_entries "${manual_entries}")
string(REPLACE "^" "\\(ha" manual_entries "${manual_entries}")
string(REPLACE "'" "\\(aq" manual_entries "${manual_entries}")
string(STRIP "${manual_entries}" manual_entries)
configure_file(ginsh-sqfree.1.in ginsh-sqfree.1 @ONLY)

install(TARGETS ginsh-sqfree RUNTIME DESTINATION "${CMAKE_INSTALL_BINDIR}")
install(TARGETS ginsh-sqfree-module LIBRARY DESTINATION "${CMAKE_INSTALL_LIBDIR}/ginac-sqfree")
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/ginsh-sqfree.1"
  DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(DIRECTORY examples DESTINATION "${CMAKE_INSTALL_DATAROOTDIR}/doc/ginac-sqfree")
