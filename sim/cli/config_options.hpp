// CONFIG: the options that choose a core.
#pragma once

#include "golden/formats/format.hpp"
#include "rtl_model/config/config.hpp"
#include "sim/cli/arguments.hpp"

namespace texdec::sim {

class ConfigOptions {
 public:
  void declare(Arguments& arguments);

  /// `needed` are the input's formats. If the default core has them it is chosen, as it is built
  /// in.
  [[nodiscard]] model::Config resolve(model::FormatSet needed = 0) const {
    return resolve_as(core_, needed);
  }
  /// Both cores, unless --core chose one.
  [[nodiscard]] std::vector<model::Config> resolve_each(model::FormatSet needed) const;

  /// Throws golden::Error if --formats leaves out the file's format.
  void check_builds(const std::string& file, golden::Format format) const;

 private:
  [[nodiscard]] model::Config resolve_as(std::optional<model::CoreKind> core,
                                         model::FormatSet needed) const;

  std::optional<model::CoreKind> core_;
  int lanes_ = 0;
  model::Config given_{.formats = 0};
};

/// "all", or names with commas between them. Each brings its sibling code.
model::FormatSet parse_formats(const std::string& list);

}  // namespace texdec::sim
