# Builds the examples against an installed divpart: cmake -S . -B build -DCMAKE_PREFIX_PATH=PREFIX
cmake_minimum_required(VERSION 3.16)
project(divpart_examples C CXX)

find_package(divpart 0.1 REQUIRED)

add_executable(split split.c)
target_link_libraries(split PRIVATE divpart::divpart)

add_executable(assign assign.cpp)
target_link_libraries(assign PRIVATE divpart::divpart)
