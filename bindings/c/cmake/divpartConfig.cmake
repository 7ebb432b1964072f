# Paths are relative to where this file really is, so the installed tree can be moved or linked to.
get_filename_component(_divpart_prefix "${CMAKE_CURRENT_LIST_FILE}" REALPATH)
get_filename_component(_divpart_prefix "${_divpart_prefix}/../../../.." ABSOLUTE)

if(NOT TARGET divpart::divpart)
  add_library(divpart::divpart SHARED IMPORTED)
  set_target_properties(divpart::divpart PROPERTIES
    IMPORTED_LOCATION "${_divpart_prefix}/lib/@SONAME@"
    IMPORTED_SONAME "@SONAME@"
    INTERFACE_INCLUDE_DIRECTORIES "${_divpart_prefix}/include")
  # For divpart.hpp. An older CMake refuses this in a project without C++.
  if(CMAKE_CXX_COMPILER_LOADED OR CMAKE_VERSION VERSION_GREATER_EQUAL 3.22)
    set_target_properties(divpart::divpart PROPERTIES INTERFACE_COMPILE_FEATURES cxx_std_17)
  endif()
endif()
unset(_divpart_prefix)

foreach(_divpart_component IN LISTS divpart_FIND_COMPONENTS)
  set(divpart_${_divpart_component}_FOUND FALSE)
  if(divpart_FIND_REQUIRED_${_divpart_component})
    set(divpart_FOUND FALSE)
    set(divpart_NOT_FOUND_MESSAGE "divpart has no components, and so no '${_divpart_component}'")
  endif()
endforeach()
