#include <fmt/core.h>

#include "sim/cli/console.hpp"
#include "sim/cli/json.hpp"
#include "sim/cli/texture_options.hpp"
#include "sim/commands/commands.hpp"

namespace texdec::sim {
namespace {

struct Info {
  std::string file;
  bool as_json = false;
  TextureOptions reading;

  void declare(Arguments& arguments) {
    arguments.text("file", "FILE", file, "A DDS, KTX, KTX2, .astc or .pkm texture", true);
    arguments.flag("--json", as_json, "Print JSON");
    reading.declare(arguments);
    arguments.examples({"texdec info wall.dds"});
  }

  [[nodiscard]] int run() const {
    const golden::Texture texture = reading.open(file);
    const golden::Presentation& shown = texture.presentation;
    constexpr std::array kPackings{"none", "zstd", "zlib"};
    Json facts{{"version", 1},
               {"file", file},
               {"container", texture.container},
               {"format", info(texture.format).name},
               {"stored_as", texture.stored_as},
               {"tag", texture.tag},
               {"width", texture.extent.width},
               {"height", texture.extent.height},
               {"depth", texture.extent.depth},
               {"levels", texture.level_count()},
               {"layers", texture.layers},
               {"faces", texture.faces},
               {"srgb", texture.srgb},
               {"premultiplied", texture.premultiplied},
               {"orientation",
                fmt::format("{}{}", shown.right_to_left ? 'l' : 'r', shown.bottom_up ? 'u' : 'd')},
               {"swizzle", shown.swizzle},
               {"supercompression", kPackings[static_cast<std::size_t>(texture.packing)]},
               {"warnings", texture.warnings}};
    if (as_json) {
      print_result(json_text(facts));
      return kDone;
    }
    facts.erase("version");
    facts.erase("warnings");
    if (texture.tag.empty()) facts.erase("tag");
    facts["orientation"] =
        fmt::format("{}: rows are stored from the {}, and texels from the {}",
                    facts["orientation"].get<std::string>(), shown.bottom_up ? "bottom" : "top",
                    shown.right_to_left ? "right" : "left");
    for (const auto& [key, value] : facts.items())
      print_result(
          fmt::format("{:17} {}\n", key,
                      value.is_string() ? printable(value.get<std::string>()) : value.dump()));
    return kDone;
  }
};

}  // namespace

Action info_command(Arguments& arguments) { return make_action<Info>(arguments); }

}  // namespace texdec::sim
