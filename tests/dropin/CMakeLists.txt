add_library(plain_program OBJECT plain_program.cpp ../helpers/draw_polynomial.cpp)
target_include_directories(plain_program PRIVATE ..)
target_compile_options(plain_program PRIVATE -O0)
target_link_libraries(plain_program PUBLIC PkgConfig::GINAC)

add_executable(program_without_dropin)
target_link_libraries(program_without_dropin PRIVATE plain_program)
add_executable(program_with_dropin)
target_link_libraries(program_with_dropin PRIVATE plain_program ginac-sqfree::dropin)

add_test(NAME dropin.same_results COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/compare_runs"
         $<TARGET_FILE:program_without_dropin> $<TARGET_FILE:program_with_dropin>)
# GiNaC leaks an object whose evaluation throws.
set_tests_properties(dropin.same_results PROPERTIES LABELS dropin ENVIRONMENT LSAN_OPTIONS=detect_leaks=0)
