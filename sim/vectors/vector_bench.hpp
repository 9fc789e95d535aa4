// The Verilog bench that runs the vectors.
#pragma once

#include "sim/vectors/vector_files.hpp"

namespace texdec::sim {

struct BenchSetup {
  std::string module, subject;
  std::vector<std::string> parameters;  ///< NAME=VALUE.
  std::uint64_t requests, seed;
  unsigned stall_percent;
};

/// Throws golden::Error if a name or a parameter cannot stand in Verilog.
std::string vector_bench(const VectorPlan& plan, const BenchSetup& setup);

}  // namespace texdec::sim
