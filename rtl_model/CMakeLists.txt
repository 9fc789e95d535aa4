find_package(fmt REQUIRED)

# Only this folder is on the include path, so the model cannot borrow from the golden codec.
add_library(texdec_model STATIC $<TARGET_OBJECTS:texdec_recorder>
  config/config.cpp cores/feed.cpp cores/model.cpp cores/model_mobile.cpp cores/model_wide.cpp cores/ports.cpp
  cores/sampler_model.cpp
  hls/expression_printer.cpp hls/expressions.cpp hls/hierarchy.cpp hls/identifier.cpp hls/netlist.cpp
  hls/schedule.cpp hls/trim.cpp hls/writer.cpp)
add_library(texdec::model ALIAS texdec_model)
target_include_directories(texdec_model PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/texdec>)
target_link_libraries(texdec_model PRIVATE fmt::fmt)
target_compile_features(texdec_model PUBLIC cxx_std_20)
set_target_properties(texdec_model PROPERTIES EXPORT_NAME model POSITION_INDEPENDENT_CODE ON)
target_compile_options(texdec_model PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
texdec_compile_together(texdec_model -O1)
texdec_compile_apart(-O2 cores/feed.cpp cores/model.cpp)
texdec_compile_apart(-O1 cores/model_mobile.cpp cores/model_wide.cpp cores/sampler_model.cpp)

# The model over symbolic values runs once for a command, and is much code.
add_library(texdec_recorder OBJECT cores/generate.cpp cores/sampler_netlist.cpp)
target_include_directories(texdec_recorder PRIVATE .)
target_link_libraries(texdec_recorder PRIVATE fmt::fmt)
set_target_properties(texdec_recorder PROPERTIES POSITION_INDEPENDENT_CODE ON)
texdec_compile_together(texdec_recorder -O0)
