# `cpack` builds one .deb with the library, its development files and the shell.

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "ginac-sqfree developers" CACHE STRING "Maintainer field of the .deb")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "A fast replacement for GiNaC's sqrfree, as a C++ library and as functions in ginsh.")
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")

# dpkg-shlibdeps finds the shared libraries; it cannot see the headers or the ginsh that we run.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "libginac-dev (>= ${SQFREE_MIN_GINAC}), libcln-dev (>= ${SQFREE_MIN_CLN}), pkg-config")
if(SQFREE_BUILD_SHELL)
  string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", ginac-tools (>= ${SQFREE_MIN_GINAC})")
endif()

include(CPack)
