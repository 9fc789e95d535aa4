cmake_minimum_required(VERSION 3.22)
project(platform CXX)

find_package(texdec 1 REQUIRED COMPONENTS platform)
add_executable(platform platform.cpp)
target_link_libraries(platform PRIVATE texdec::platform texdec::texdec)
