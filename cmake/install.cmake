# Installs the libraries, their headers, and the files for find_package and pkg-config.

include(CMakePackageConfigHelpers)

set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/ginac-sqfree")
set(pkgconfig_dir "${CMAKE_INSTALL_LIBDIR}/pkgconfig")

set(libraries ginac-sqfree ginac-sqfree-dropin)
if(SQFREE_BUILD_STATIC)
  list(APPEND libraries ginac-sqfree-static)
endif()
install(TARGETS ${libraries} EXPORT ginac-sqfree-targets
        ARCHIVE DESTINATION "${CMAKE_INSTALL_LIBDIR}"
        LIBRARY DESTINATION "${CMAKE_INSTALL_LIBDIR}"
        INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(DIRECTORY include/ginac-sqfree DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(EXPORT ginac-sqfree-targets NAMESPACE ginac-sqfree:: DESTINATION "${package_dir}")

configure_file(cmake/ginac-sqfree-config.cmake.in ginac-sqfree-config.cmake @ONLY)
write_basic_package_version_file("${PROJECT_BINARY_DIR}/ginac-sqfree-config-version.cmake"
                                 COMPATIBILITY SameMajorVersion)
install(FILES "${PROJECT_BINARY_DIR}/ginac-sqfree-config.cmake"
              "${PROJECT_BINARY_DIR}/ginac-sqfree-config-version.cmake"
        DESTINATION "${package_dir}")

# Paths are relative to the .pc file, so that `cmake --install --prefix` and a moved prefix work.
file(RELATIVE_PATH pc_to_includedir
     "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
set(flags_of_ginac-sqfree "-lginac-sqfree")
set(flags_of_ginac-sqfree-dropin
    "-Wl,--push-state,--no-as-needed -lginac-sqfree-dropin -Wl,--pop-state -lginac-sqfree")
set(flags_of_ginac-sqfree-static "-Wl,--undefined=_ZN12ginac_sqfree11keep_linkedEv -l:libginac-sqfree.a")
foreach(library IN LISTS libraries)
  set(link_flags "${flags_of_${library}}")
  configure_file(cmake/ginac-sqfree.pc.in ${library}.pc @ONLY)
  install(FILES "${PROJECT_BINARY_DIR}/${library}.pc" DESTINATION "${pkgconfig_dir}")
endforeach()
