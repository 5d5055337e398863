# The objects are a target of their own so that tests and the benchmark can reach internal symbols.
file(GLOB sources CONFIGURE_DEPENDS */*.cpp expr/*/*.cpp modular/*/*.cpp sqfree/*/*.cpp)
list(APPEND sources zp/kernel/baseline.cpp zp/kernel/select.cpp)
add_library(sqfree_objects OBJECT ${sources})

# Headers take most of a file's time, so files are compiled in batches unless the caller decides.
if(NOT DEFINED CMAKE_UNITY_BUILD)
  set_target_properties(sqfree_objects PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 10)
endif()

# Only these two files may hold vector instructions; select.cpp asks the processor before use.
# Their own options keep them out of the batches.
if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64)$")
  target_sources(sqfree_objects PRIVATE zp/kernel/avx2.cpp zp/kernel/avx512.cpp)
  target_compile_definitions(sqfree_objects PRIVATE SQFREE_X86_KERNELS)
  set_source_files_properties(zp/kernel/avx2.cpp PROPERTIES COMPILE_OPTIONS "-mavx2;-mfma")
  set_source_files_properties(zp/kernel/avx512.cpp PROPERTIES
                              COMPILE_OPTIONS "-mavx512bw;-mavx512ifma")
endif()

set_target_properties(sqfree_objects PROPERTIES POSITION_INDEPENDENT_CODE ON
                      CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
target_include_directories(sqfree_objects PUBLIC . "${PROJECT_SOURCE_DIR}/include")
target_compile_features(sqfree_objects PUBLIC cxx_std_17)
# The AVX2 kernel needs IEEE arithmetic as written, whatever flags a parent project passes down.
target_compile_options(sqfree_objects PRIVATE -fno-fast-math -ffp-contract=off)
target_link_libraries(sqfree_objects PUBLIC PkgConfig::GINAC)

add_library(ginac-sqfree SHARED $<TARGET_OBJECTS:sqfree_objects>)
add_library(ginac-sqfree::ginac-sqfree ALIAS ginac-sqfree)
set(exports "${PROJECT_SOURCE_DIR}/cmake/exports.map")
set_target_properties(ginac-sqfree PROPERTIES VERSION ${PROJECT_VERSION}
                      SOVERSION ${PROJECT_VERSION_MAJOR} LINK_DEPENDS "${exports}")
# GiNaC cannot forget a registered function, so dlclose must leave its code in place.
target_link_options(ginac-sqfree PRIVATE "LINKER:--version-script=${exports}" "LINKER:-z,nodelete")
target_include_directories(ginac-sqfree PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>"
                           "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
target_compile_features(ginac-sqfree PUBLIC cxx_std_17)
target_link_libraries(ginac-sqfree PUBLIC PkgConfig::GINAC)

if(SQFREE_BUILD_STATIC)
  add_library(ginac-sqfree-static STATIC $<TARGET_OBJECTS:sqfree_objects>)
  add_library(ginac-sqfree::static ALIAS ginac-sqfree-static)
  set_target_properties(ginac-sqfree-static PROPERTIES OUTPUT_NAME ginac-sqfree EXPORT_NAME static
                        ARCHIVE_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib")
  target_include_directories(ginac-sqfree-static INTERFACE ${GINAC_INCLUDE_DIRS}
                             "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>"
                             "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
  target_compile_features(ginac-sqfree-static INTERFACE cxx_std_17)
  # By name, so that the program's own options choose between the static and the shared GiNaC.
  target_link_libraries(ginac-sqfree-static INTERFACE ${GINAC_STATIC_LDFLAGS})
  # Asking for keep_linked() takes the file with the registration out of the archive.
  target_link_options(ginac-sqfree-static INTERFACE "LINKER:--undefined=_ZN12ginac_sqfree11keep_linkedEv")
endif()
