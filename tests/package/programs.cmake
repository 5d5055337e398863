# --as-needed, the default on Ubuntu, drops a library that no symbol refers to.
foreach(program direct through_parser)
  add_executable(${program} "${CMAKE_CURRENT_LIST_DIR}/${program}.cpp")
  target_link_options(${program} PRIVATE LINKER:--as-needed)
  target_link_libraries(${program} PRIVATE ginac-sqfree::ginac-sqfree)
endforeach()

add_executable(only_ginac "${CMAKE_CURRENT_LIST_DIR}/only_ginac.cpp")
target_link_options(only_ginac PRIVATE LINKER:--as-needed)
target_link_libraries(only_ginac PRIVATE PkgConfig::GINAC ginac-sqfree::dropin)

# It has no call of keep_linked(), and takes GiNaC from its archive too.
add_executable(fully_static "${CMAKE_CURRENT_LIST_DIR}/through_parser.cpp")
target_compile_definitions(fully_static PRIVATE WITHOUT_KEEP_LINKED)
target_link_options(fully_static PRIVATE -static)
target_link_libraries(fully_static PRIVATE ginac-sqfree::static)
