add_executable(sqfree_dropin_tests contract_test.cpp matrix_test.cpp written_input.cpp ../helpers/cases.cpp)
target_include_directories(sqfree_dropin_tests PRIVATE "${PROJECT_SOURCE_DIR}")
target_link_libraries(sqfree_dropin_tests PRIVATE ginac-sqfree::dropin sqfree_test_main)
target_precompile_headers(sqfree_dropin_tests PRIVATE ../helpers/catch.h <ginac/ginac.h>)

# GiNaC answers where the library fails, so only the report shows a fault. It also leaks an object
# whose evaluation throws.
set(environment GINAC_SQFREE_DROPIN_REPORT=1 LSAN_OPTIONS=detect_leaks=0)
add_test(NAME dropin.contract COMMAND sqfree_dropin_tests)
set_tests_properties(dropin.contract PROPERTIES LABELS dropin ENVIRONMENT "${environment}"
                     FAIL_REGULAR_EXPRESSION "[1-9][0-9]* of them after a fault")
add_test(NAME dropin.fault_is_reported COMMAND sqfree_dropin_tests "[fault]")
set_tests_properties(dropin.fault_is_reported PROPERTIES LABELS dropin ENVIRONMENT "${environment}"
                     PASS_REGULAR_EXPRESSION "All tests passed.*, 1 of them after a fault")
