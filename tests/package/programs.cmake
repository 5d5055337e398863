# --as-needed, the default on Ubuntu, drops a library that no symbol refers to.
foreach(program direct through_parser)
  add_executable(${program} "${CMAKE_CURRENT_LIST_DIR}/${program}.cpp")
  target_link_options(${program} PRIVATE LINKER:--as-needed)
  target_link_libraries(${program} PRIVATE ginac-sqfree::ginac-sqfree)
endforeach()
