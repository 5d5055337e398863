cmake_minimum_required(VERSION 3.16)
project(find_package_consumer LANGUAGES CXX)

# An older standard, which the imported target must raise.
set(CMAKE_CXX_STANDARD 14)

find_package(ginac-sqfree 1 REQUIRED)
include(../programs.cmake)
