#include "golden/fast/fast_decoder.hpp"
#include "golden/image/image_writer.hpp"
#include "rtl_model/cores/model.hpp"
#include "sim/cli/config_options.hpp"
#include "sim/cli/console.hpp"
#include "sim/cli/texture_options.hpp"
#include "sim/commands/commands.hpp"
#include "tb/bench/direct_decoder.hpp"
#include "tb/design/verilate.hpp"
#include "tb/portmap/core_ports.hpp"

namespace texdec::sim {
namespace {

struct Decode {
  enum class Engine : std::uint8_t { golden, model, rtl };

  std::string file, output;
  Engine engine = Engine::golden;
  bool keep_premultiplied = false;
  golden::SurfaceId surface;
  TextureOptions reading;
  ConfigOptions configuration;

  void declare(Arguments& arguments) {
    arguments.text("file", "FILE", file, "A DDS, KTX, KTX2, .astc or .pkm texture", true);
    arguments.text("-o,--output", "FILE", output, "Ends in .png, .raw or, for half floats, .exr",
                   true);
    arguments.choice("--engine", engine,
                     {{"golden", Engine::golden}, {"model", Engine::model}, {"rtl", Engine::rtl}},
                     "What decodes (default: golden)");
    arguments.flag("--keep-premultiplied", keep_premultiplied,
                   "Do not convert DXT2 and DXT4 to PNG's straight alpha");
    declare_surface(arguments, surface);
    reading.declare(arguments);
    configuration.declare(arguments);
    arguments.examples({"texdec decode wall.dds -o wall.png",
                        "texdec decode sky.ktx2 --face 2 --level 1 --engine rtl -o top.raw"});
  }

  [[nodiscard]] std::unique_ptr<model::Device> make_device(const model::Config& config) const {
    if (engine == Engine::model) return model::make_model(config);
    if (engine == Engine::golden) return nullptr;
    const tb::RtlLibrary library(tb::Design::generated(config), {.note = print_note});
    return tb::with_model_pins(library.instantiate("clk"), library.ports());
  }

  [[nodiscard]] int run() const {
    check_distinct(file, output);
    const golden::Texture texture = reading.open(file);
    check_surface(file, texture, surface);
    configuration.refuse_sampler("see 'texdec sample' and 'texdec render'");
    const bool is_plain = texture.format == golden::Format::rgba8 && engine == Engine::golden;
    if (!is_plain) configuration.check_builds(file, texture.format);
    const model::Config config =
        configuration.resolve(is_plain ? 0 : model::family_of(code(texture.format)));
    const golden::Extent extent = texture.extent.at_level(surface.level);
    const auto writer = golden::ImageWriter::open(
        output, {texture.format, extent.width, extent.height, texture.srgb,
                 texture.premultiplied && !keep_premultiplied, texture.presentation});

    const auto device = make_device(config);
    std::optional<tb::DirectDecoder> core;
    if (device) core.emplace(*device, config);
    Progress progress("decoding " + file, extent.height);
    std::uint64_t rows_done = 0;
    const auto decode_strip = [&](golden::ByteView blocks, const golden::TexelRows& rows) {
      if (core)
        core->decode(texture.format, blocks, rows);
      else
        decode_image_on_all_cores(texture.format, tb::golden_profile(config), blocks, rows);
      progress.show(rows_done += rows.height);
    };
    write_surface(texture, surface, decode_strip, *writer);
    return kDone;
  }
};

}  // namespace

Action decode_command(Arguments& arguments) { return make_action<Decode>(arguments); }

}  // namespace texdec::sim
