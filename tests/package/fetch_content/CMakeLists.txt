cmake_minimum_required(VERSION 3.16)
project(fetch_content_consumer LANGUAGES CXX)

# Turns on BUILD_TESTING, which must not bring in ginac-sqfree's tests.
include(CTest)

set(SQFREE_BUILD_STATIC ON)
include(FetchContent)
FetchContent_Declare(ginac-sqfree GIT_REPOSITORY "${REPOSITORY_URL}" GIT_TAG "${COMMIT}")
FetchContent_MakeAvailable(ginac-sqfree)

get_directory_property(folders DIRECTORY "${ginac-sqfree_SOURCE_DIR}" SUBDIRECTORIES)
if(NOT folders STREQUAL "${ginac-sqfree_SOURCE_DIR}/src;${ginac-sqfree_SOURCE_DIR}/dropin")
  message(FATAL_ERROR "ginac-sqfree should build only its libraries here, but it added: ${folders}")
endif()

include(../programs.cmake)
