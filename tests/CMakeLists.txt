find_package(Catch2 QUIET)
if(NOT Catch2_FOUND OR Catch2_VERSION VERSION_LESS 2.13)
  message(FATAL_ERROR "The tests need Catch2 2.13 or later (Debian, Ubuntu: catch2). "
                      "Install it, or configure with -DBUILD_TESTING=OFF.")
endif()
include("${Catch2_DIR}/Catch.cmake")
include("${PROJECT_SOURCE_DIR}/cmake/peers.cmake")

# Catch2's macros are slow to optimise, and the time of a test is spent in the library.
add_compile_options(-O1)

add_library(sqfree_test_main STATIC catch_main.cpp)
target_include_directories(sqfree_test_main PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_compile_definitions(sqfree_test_main PUBLIC SQFREE_CATCH_MAJOR=${Catch2_VERSION_MAJOR})
target_compile_options(sqfree_test_main PRIVATE -O0)
target_link_libraries(sqfree_test_main PUBLIC Catch2::Catch2)
# Nothing refers to this file, so the linker would not take it from an archive.
target_sources(sqfree_test_main INTERFACE "${CMAKE_CURRENT_SOURCE_DIR}/foreign_leaks.cpp")

# Makes each test case of a program a CTest test. Catch2 2 exits 0 when a name matches nothing.
function(sqfree_discover_tests program label)
  catch_discover_tests(${program} TEST_PREFIX "${label}: "
                       PROPERTIES LABELS ${label} FAIL_REGULAR_EXPRESSION "No tests ran")
endfunction()

set(library_tests)
foreach(folder api fractions roots expr algebraic factor sqfree resultant linear gcd modular poly zp field balls integer support helpers)
  file(GLOB sources CONFIGURE_DEPENDS "${folder}/*.cpp")
  list(APPEND library_tests ${sources})
  set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${folder})
endforeach()

add_executable(sqfree_tests ${library_tests})
target_link_libraries(sqfree_tests PRIVATE sqfree_objects sqfree_test_main)
# One file for each folder instantiates Catch2's templates least often.
# The lint needs a compile command for each file.
if(NOT DEFINED CMAKE_UNITY_BUILD AND NOT SQFREE_FOR_LINT AND CMAKE_VERSION VERSION_GREATER_EQUAL 3.18)
  set_target_properties(sqfree_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
endif()
target_precompile_headers(sqfree_tests PRIVATE helpers/catch.h <ginac/ginac.h>)
set_source_files_properties(api/fast_math_test.cpp PROPERTIES COMPILE_OPTIONS -ffast-math
                            SKIP_PRECOMPILE_HEADERS ON)
if(TARGET sqfree_peer::flint)
  target_link_libraries(sqfree_tests PRIVATE sqfree_peer::flint)
  target_compile_definitions(sqfree_tests PRIVATE SQFREE_HAVE_FLINT)
else()
  message(STATUS "FLINT was not found: the tests that compare with it are left out")
endif()
sqfree_discover_tests(sqfree_tests library)

add_executable(reload_library package/reload.cpp foreign_leaks.cpp)
target_link_libraries(reload_library PRIVATE PkgConfig::GINAC ${CMAKE_DL_LIBS})
add_test(NAME library.call_after_dlclose
         COMMAND reload_library $<TARGET_FILE:ginac-sqfree>)
set_tests_properties(library.call_after_dlclose PROPERTIES LABELS library)

add_subdirectory(dropin)

if(SQFREE_BUILD_SHELL)
  add_subdirectory(shell)
  add_subdirectory(docs)
endif()

# Keeps the fuzz target compiling; running it needs Clang.
add_library(fuzz_read_ex OBJECT fuzz/read_ex.cpp)
target_include_directories(fuzz_read_ex PRIVATE .)
target_link_libraries(fuzz_read_ex PRIVATE sqfree_objects)

# scripts/fuzz builds these.
if(SQFREE_SANITIZE AND CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
  function(sqfree_add_fuzzer name)
    add_executable(${name}_fuzzer EXCLUDE_FROM_ALL foreign_leaks.cpp)
    target_link_libraries(${name}_fuzzer PRIVATE fuzz_${name} ${ARGN})
    target_link_options(${name}_fuzzer PRIVATE -fsanitize=fuzzer)
  endfunction()

  sqfree_add_fuzzer(read_ex sqfree_objects)
  target_sources(read_ex_fuzzer PRIVATE helpers/point.cpp)
  target_include_directories(read_ex_fuzzer PRIVATE .)
  if(SQFREE_BUILD_SHELL)
    sqfree_add_fuzzer(input_cleanup ginsh_sqfree_input)
  endif()
endif()
