include("${PROJECT_SOURCE_DIR}/cmake/peers.cmake")
if(NOT TARGET sqfree_peer::flint OR NOT TARGET sqfree_peer::ntl)
  message(FATAL_ERROR "The benchmark needs FLINT 2.9 or later and NTL (Debian, Ubuntu: "
                      "libflint-dev, libntl-dev). scripts/bench installs them.")
endif()
find_package(Threads REQUIRED)

# All the timed work is in the libraries, so the harness is compiled for a short build.
add_compile_options(-O1)

file(GLOB sources CONFIGURE_DEPENDS *.cpp */*.cpp)
list(FILTER sources EXCLUDE REGEX "/(main|harness_test).cpp$")
add_library(sqfree_bench_harness STATIC ${sources})
target_link_libraries(sqfree_bench_harness PUBLIC
                      sqfree_objects sqfree_peer::flint sqfree_peer::ntl Threads::Threads)
target_include_directories(sqfree_bench_harness PUBLIC . PRIVATE "${PROJECT_SOURCE_DIR}")
target_precompile_headers(sqfree_bench_harness PRIVATE <ginac/ginac.h> <NTL/ZZX.h>)
# This file alone is timed.
set_source_files_properties(peers/least_work.cpp PROPERTIES COMPILE_OPTIONS -O3 SKIP_PRECOMPILE_HEADERS ON)

add_executable(sqfree-bench main.cpp)
target_link_libraries(sqfree-bench PRIVATE sqfree_bench_harness dropin_objects)
target_compile_definitions(sqfree-bench PRIVATE
  SQFREE_BENCH_COMPILER="${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}")

if(BUILD_TESTING)
  add_executable(sqfree_bench_tests harness_test.cpp)
  target_link_libraries(sqfree_bench_tests PRIVATE sqfree_bench_harness sqfree_test_main)
  sqfree_discover_tests(sqfree_bench_tests bench)

  add_test(NAME bench.small_workloads
           COMMAND sqfree-bench --budget 0.001
                   tiny-10 small-3 rootmult-100 field paper-10 plot-10 plot-20
                   eikonal-4 normal-eikonal-4 gcd-dense-1-100 parametric-5 functions-cuts-dense-5
                   root-of-3-6-repeated
                   sweep-sqfree-1 sweep-gcd-1 sweep-resultant-2 sweep-discriminant-2)
  set_tests_properties(bench.small_workloads PROPERTIES LABELS bench)
endif()
