# Symbols keep their default visibility, so that GiNaC's types are the same here as everywhere.
add_library(dropin_objects OBJECT answers.cpp atom_symbols.cpp elimination.cpp interpose.cpp
            profile.cpp sparse_matrices.cpp)
set_target_properties(dropin_objects PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_include_directories(dropin_objects PRIVATE "${PROJECT_SOURCE_DIR}/src" "${PROJECT_SOURCE_DIR}/include"
                           INTERFACE "${PROJECT_SOURCE_DIR}")
target_link_libraries(dropin_objects PUBLIC PkgConfig::GINAC ${CMAKE_DL_LIBS})

add_library(ginac-sqfree-dropin SHARED $<TARGET_OBJECTS:dropin_objects>)
add_library(ginac-sqfree::dropin ALIAS ginac-sqfree-dropin)
set_target_properties(ginac-sqfree-dropin PROPERTIES EXPORT_NAME dropin VERSION ${PROJECT_VERSION}
                      SOVERSION ${PROJECT_VERSION_MAJOR} INSTALL_RPATH "$ORIGIN")
target_link_libraries(ginac-sqfree-dropin PUBLIC ginac-sqfree PRIVATE ${CMAKE_DL_LIBS})
# Options precede all libraries, so it comes before GiNaC; and it is kept by a program that reaches
# it only through GiNaC.
target_link_options(ginac-sqfree-dropin INTERFACE "LINKER:--push-state,--no-as-needed"
                    "$<TARGET_FILE:ginac-sqfree::dropin>" "LINKER:--pop-state")
