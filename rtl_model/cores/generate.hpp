// The RTL: the cores in the symbolic domain.
#pragma once

#include <string>
#include <vector>

#include "config/config.hpp"
#include "hls/language.hpp"

namespace texdec::model {

struct Timing {
  int stages;       ///< Register stages of the datapath.
  int full_stages;  ///< What the datapath has with no limit.
  int latency;      ///< Clocks from the edge that takes a request to the edge that takes its first
                    ///< beat.
};

struct Port {
  std::string name;
  bool is_input;
  int bits;
  std::string meaning;
};

std::vector<Port> ports_of(const Config& config);

// These two throw std::invalid_argument for an impossible configuration or name.

Timing timing_of(const Config& config);

/// With no name, the module takes the configuration's.
std::string generate_rtl(const Config& config, const std::string& name = "",
                         hls::Language language = hls::Language::system_verilog);

}  // namespace texdec::model
