#include <cmath>

#include "golden/encode/encoder.hpp"
#include "golden/image/png.hpp"
#include "golden/io/error.hpp"
#include "sim/cli/console.hpp"
#include "sim/cli/texture_options.hpp"
#include "sim/commands/commands.hpp"

namespace texdec::sim {
namespace {

struct Encode {
  std::string picture_file, output, format;
  golden::EncodeOptions options;

  void declare(Arguments& arguments) {
    using golden::ExplicitAlpha;
    arguments.text("picture", "PNG", picture_file, "Any PNG", true);
    arguments.text("-o,--output", "FILE", output, "Ends in .dds or .ktx2", true);
    arguments.text(
        "--format", "NAME", format,
        "bc1, bc1_rgb, bc2, bc3, bc4, bc4s, bc5, bc5s, or dxt1 to dxt5; dxt2 and dxt4 premultiply",
        true);
    arguments.flag("--mips", options.mips, "Write all mip levels");
    arguments.flag("--srgb", options.srgb,
                   "Mark the texture as sRGB, and filter its levels in linear light");
    arguments.flag("--separate-alpha", options.separate_alpha,
                   "Alpha is data, as in a normal map: it does not weigh the colour in --mips");
    arguments.number("--alpha-threshold", options.alpha_threshold, 0, 256,
                     "In bc1, less alpha than this is transparent (default: 128)");
    arguments.choice("--explicit-alpha", options.explicit_alpha,
                     {{"round", ExplicitAlpha::round},
                      {"top", ExplicitAlpha::top_bits},
                      {"dither", ExplicitAlpha::dither}},
                     "How bc2 gets its 4 bits (default: round)");
    arguments.option(
        "--profile", "NAME",
        [this](const std::string& name) { options.profile = golden::parse_profile(name); },
        "The arithmetic to minimise the error for (default: d3d9)");
    arguments.number("--jobs", options.threads, 1, 1024,
                     "Threads (default: one for each core); the result is the same for any number");
    arguments.examples({"texdec encode leaf.png -o leaf.dds --format dxt5 --mips"});
  }

  int run() {
    const golden::NamedFormat named = golden::parse_format(format);
    options.format = named.format;
    options.premultiply = named.premultiplied;
    check_encodable(options);
    save_texture(output, nullptr);
    check_distinct(picture_file, output);

    const golden::Picture picture = golden::read_png(picture_file);
    const golden::Texture texture = encode_texture(picture, options);
    save_texture(output, &texture);
    const golden::Psnr psnr = measure_psnr(picture, texture, options.profile);
    const auto decibels = [](double value) {
      return std::isinf(value) ? "inf dB (exact)" : fmt::format("{:.2f} dB", value);
    };
    print_result(fmt::format("{}: {} {}x{}, {} level(s), PSNR colour {}{}\n", printable(output),
                             info(texture.format).name, picture.width, picture.height,
                             texture.level_count(), decibels(psnr.colour),
                             psnr.alpha ? ", alpha " + decibels(*psnr.alpha) : ""));
    return kDone;
  }
};

}  // namespace

Action encode_command(Arguments& arguments) { return make_action<Encode>(arguments); }

}  // namespace texdec::sim
