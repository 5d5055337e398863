# Finds GiNaC and CLN, as PkgConfig::GINAC, and says what to install when one is missing or old.

set(SQFREE_MIN_GINAC 1.8.0)
set(SQFREE_MIN_CLN 1.3.4)

find_package(PkgConfig REQUIRED)

function(sqfree_require_module module title minimum debian_package)
  pkg_check_modules(SQFREE_${module} QUIET ${module})
  if(NOT SQFREE_${module}_FOUND)
    message(FATAL_ERROR "${title} ${minimum} or later was not found. Install it (Debian, Ubuntu: "
                        "${debian_package}), or add the folder of ${module}.pc to PKG_CONFIG_PATH.")
  endif()
  if(SQFREE_${module}_VERSION VERSION_LESS minimum)
    set(found "${SQFREE_${module}_VERSION}")
    # Forget the find, so that the next run sees an upgrade.
    unset(SQFREE_${module}_FOUND CACHE)
    message(FATAL_ERROR "ginac-sqfree needs ${title} ${minimum} or later, but found ${found}.")
  endif()
endfunction()

sqfree_require_module(cln CLN ${SQFREE_MIN_CLN} libcln-dev)
sqfree_require_module(ginac GiNaC ${SQFREE_MIN_GINAC} libginac-dev)

pkg_check_modules(GINAC REQUIRED IMPORTED_TARGET GLOBAL ginac cln)
