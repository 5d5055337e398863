# One test for each page of the manual; run_examples describes how to write an example.

# CLN leaks while it is loaded, in every program.
set(foreign_leaks "${PROJECT_SOURCE_DIR}/tests/foreign_leaks.cpp")

add_executable(same_output same_output.cpp)

# A program that loads a sanitized library needs the sanitizers too.
get_directory_property(link_options LINK_OPTIONS)

function(sqfree_add_page_test page)
  add_test(NAME ${page}
           COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/run_examples" "${PROJECT_SOURCE_DIR}/${page}"
                   $<TARGET_FILE:same_output> "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/ginsh-sqfree"
                   $<TARGET_FILE:ginac-sqfree> "${CMAKE_CXX_COMPILER}"
                   "-I${PROJECT_SOURCE_DIR}/include" ${GINAC_CFLAGS} ${GINAC_LDFLAGS}
                   "${foreign_leaks}" ${link_options})
  set_tests_properties(${page} PROPERTIES LABELS docs SKIP_RETURN_CODE 77 ${ARGN})
endfunction()

file(GLOB pages CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}"
     "${PROJECT_SOURCE_DIR}/README.md" "${PROJECT_SOURCE_DIR}/docs/*.md")
foreach(page IN LISTS pages)
  sqfree_add_page_test(${page})
endforeach()

sqfree_add_page_test(tests/docs/selftest/right.md PASS_REGULAR_EXPRESSION " 4 right, 0 wrong")
sqfree_add_page_test(tests/docs/selftest/wrong.md PASS_REGULAR_EXPRESSION " 0 right, 8 wrong")
# A pattern makes CTest ignore the status, by which the manual's pages are judged.
sqfree_add_page_test(tests/docs/selftest/fails.md WILL_FAIL TRUE)

add_test(NAME docs.layers COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/check_layers"
         "${PROJECT_SOURCE_DIR}/docs/architecture.md" "${PROJECT_SOURCE_DIR}/src")
add_test(NAME docs.layers_selftest COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/check_layers"
         "${CMAKE_CURRENT_SOURCE_DIR}/selftest/layers.md" "${PROJECT_SOURCE_DIR}/src")
set_tests_properties(docs.layers docs.layers_selftest PROPERTIES LABELS docs)
set_tests_properties(docs.layers_selftest PROPERTIES PASS_REGULAR_EXPRESSION
                     "api/ has no row.*includes support/[a-z_.]* from above.*gone/ does not exist")
