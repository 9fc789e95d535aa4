// CONFIG: the options that choose a core.
#pragma once

#include "golden/formats/format.hpp"
#include "rtl_model/config/config.hpp"
#include "sim/cli/arguments.hpp"

namespace texdec::sim {

class ConfigOptions {
 public:
  /// With `for_any_design`, --profile also takes "any".
  void declare(Arguments& arguments, bool for_any_design = false);

  /// `needed` are the input's formats. If the default core has them it is chosen, as it is built
  /// in.
  [[nodiscard]] model::Config resolve(model::FormatSet needed = 0) const {
    return resolve_as(core_, needed);
  }
  /// Both cores, unless --core chose one.
  [[nodiscard]] std::vector<model::Config> resolve_each(model::FormatSet needed) const;

  /// For a design with our ports: what the options leave open is taken from `shape`.
  [[nodiscard]] model::Config resolve_like(const model::Config& shape,
                                           model::FormatSet needed) const;

  [[nodiscard]] bool is_sampler() const { return core_ == model::CoreKind::sampler; }
  /// For a command that has no other core: all but --core, --lanes and --stages.
  void declare_for_sampler(Arguments& arguments);
  /// For a command that has no use for the sampler.
  void refuse_sampler(const std::string& instead) const;
  [[nodiscard]] bool names_a_core() const { return core_ || lanes_ != 0; }
  /// 0 if none were named.
  [[nodiscard]] model::FormatSet formats() const { return given_.formats; }
  [[nodiscard]] model::Profile profile() const { return given_.profile; }
  [[nodiscard]] bool any_profile() const { return any_profile_; }
  /// For a command that was given no design of a user's.
  void refuse_any_profile() const;
  /// --formats and --profile again, each after a space.
  [[nodiscard]] std::string judging_flags() const;

  /// Throws golden::Error if --formats leaves out the file's format.
  void check_builds(const std::string& file, golden::Format format) const;

 private:
  void declare_shared(Arguments& arguments, bool for_any_design);
  [[nodiscard]] bool needs_texel_core(model::FormatSet needed) const;
  [[nodiscard]] model::Config resolve_as(std::optional<model::CoreKind> core,
                                         model::FormatSet needed) const;

  std::optional<model::CoreKind> core_;
  int lanes_ = 0;
  bool any_profile_ = false;
  model::FormatSet sampler_formats_ = 0;
  model::Config given_{.formats = 0};
};

/// "all", or names with commas between them. Each brings its sibling code.
model::FormatSet parse_formats(const std::string& list, model::FormatSet all = model::kAllFormats);

}  // namespace texdec::sim
