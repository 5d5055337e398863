cmake_minimum_required(VERSION 3.16)
project(ginac-sqfree VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Square-free decomposition for GiNaC")

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

find_package(PkgConfig REQUIRED)
pkg_check_modules(GINAC REQUIRED IMPORTED_TARGET GLOBAL ginac>=1.8.0)

add_subdirectory(src)
