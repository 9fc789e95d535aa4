#include "golden/analysis/sweep.hpp"
#include "golden/io/error.hpp"
#include "sim/cli/console.hpp"
#include "sim/cli/texture_options.hpp"
#include "sim/commands/commands.hpp"

namespace texdec::sim {
namespace {

struct Probe {
  std::string format, output;

  void declare(Arguments& arguments) {
    arguments.text("--format", "NAME", format, "The texture's format", true);
    arguments.text("-o,--output", "FILE", output, "Ends in .dds or .ktx2", true);
    arguments.examples({"texdec probe --format bc3 -o probe.dds"});
  }

  [[nodiscard]] int run() const {
    const golden::NamedFormat named = golden::parse_format(format);
    if (info(named.format).is_mobile())
      golden::fail("{} has no profiles to tell apart, and so no probe", info(named.format).name);
    golden::Texture texture = probe_texture(named.format);
    texture.premultiplied = named.premultiplied;
    save_texture(output, &texture);
    if (named.format == golden::Format::bc1_rgb && golden::lower_case(output).ends_with(".dds")) {
      print_warning(
          output +
          ": DDS has no opaque DXT1, so this file opens as bc1; a .ktx2 file keeps the difference");
    }
    print_result(fmt::format("{}: {} {}x{}\n", printable(output), info(texture.format).name,
                             texture.extent.width, texture.extent.height));
    return kDone;
  }
};

}  // namespace

Action probe_command(Arguments& arguments) { return make_action<Probe>(arguments); }

}  // namespace texdec::sim
