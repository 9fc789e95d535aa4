#include "golden/analysis/explain.hpp"

#include <fmt/format.h>

#include "sim/cli/console.hpp"
#include "sim/commands/commands.hpp"

namespace texdec::sim {
namespace {

struct Explain {
  std::vector<std::string> hex;
  std::string format, profile = "d3d9";

  void declare(Arguments& arguments) {
    arguments.list("block", "HEX", hex, "The block's bytes in stored order; spaces are fine", true);
    arguments.text("--format", "NAME", format,
                   "Any format's name, such as bc1, dxt5, etc2_rgba or astc_6x6_srgb", true);
    arguments.text("--profile", "NAME", profile,
                   "A profile (default: d3d9), or all for their palettes side by side");
    arguments.examples({"texdec explain 00F8 0000 AAAAAAAA --format bc1 --profile all"});
  }

  [[nodiscard]] int run() const {
    const golden::Format parsed = golden::parse_format(format).format;
    std::vector profiles(golden::kProfiles.begin(), golden::kProfiles.end());
    if (golden::lower_case(profile) != "all") profiles = {golden::parse_profile(profile)};
    print_result(explain_block(parsed, profiles,
                               parse_block_hex(fmt::format("{}", fmt::join(hex, " ")), parsed)));
    return kDone;
  }
};

}  // namespace

Action explain_command(Arguments& arguments) { return make_action<Explain>(arguments); }

}  // namespace texdec::sim
