# Finds the optional peers, as sqfree_peer::flint and sqfree_peer::ntl.
# Only tests and the benchmark link them. Debian ships no pkg-config file for FLINT 2.9.

function(sqfree_find_peer name header)
  find_path(SQFREE_${name}_INCLUDE_DIR ${header})
  find_library(SQFREE_${name}_LIBRARY ${name})
  find_library(SQFREE_gmp_LIBRARY gmp)
  if(SQFREE_${name}_INCLUDE_DIR AND SQFREE_${name}_LIBRARY AND SQFREE_gmp_LIBRARY)
    add_library(sqfree_peer::${name} INTERFACE IMPORTED)
    target_include_directories(sqfree_peer::${name} INTERFACE "${SQFREE_${name}_INCLUDE_DIR}")
    target_link_libraries(sqfree_peer::${name} INTERFACE
                          "${SQFREE_${name}_LIBRARY}" "${SQFREE_gmp_LIBRARY}")
  endif()
endfunction()

sqfree_find_peer(flint flint/fmpz_mpoly_factor.h)
sqfree_find_peer(ntl NTL/ZZXFactoring.h)
