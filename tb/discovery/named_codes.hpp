// The format codes that a design's source names: parameters, enums, macros and VHDL constants.
#pragma once

#include "tb/design/source_units.hpp"
#include "tb/discovery/format_names.hpp"

namespace texdec::tb {

struct NamedCode {
  std::string name;
  std::uint64_t value;
  std::vector<golden::Format> formats;  ///< As in FormatName.
  /// The top module declares it, or the design compares the port with it. Any other may come from
  /// a package that lists more formats than this design has.
  bool is_this_designs = false;
  bool may_convert = false;  ///< As in FormatName.
};

/// Names that are declared together, with one prefix and distinct values.
struct NamedCodes {
  std::vector<NamedCode> codes;
  bool belongs_to_port = false;  ///< The port has their type, or is compared with one of them.
  /// The port is compared with nothing that could be followed, so they may be its names after all.
  bool may_belong_to_port = false;
};

struct DesignSource {
  std::string top;
  std::vector<SourceUnit> units;
  std::vector<std::string> overrides{};  ///< NAME=VALUE, of parameters and macros.
};

/// Every such set in the source. `port` is an input of the top module.
std::vector<NamedCodes> named_codes(const DesignSource& source, const std::string& port);

}  // namespace texdec::tb
