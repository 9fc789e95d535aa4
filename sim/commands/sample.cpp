#include <fmt/format.h>

#include "golden/io/error.hpp"
#include "sim/cli/console.hpp"
#include "sim/cli/texture_options.hpp"
#include "sim/commands/commands.hpp"
#include "sim/sampling/engine.hpp"
#include "sim/sampling/points_file.hpp"

namespace texdec::sim {
namespace {

struct Sample {
  std::string file, points_file, output;
  SamplingOptions sampling;
  TextureOptions reading;

  void declare(Arguments& arguments) {
    arguments.text("file", "FILE", file, "A DDS, KTX or KTX2 texture", true);
    arguments.text("--points", "CSV", points_file,
                   "With the header u,v,lod or u,v,dudx,dvdx,dudy,dvdy", true);
    arguments.text("-o,--output", "FILE", output,
                   "Ends in .raw or .csv, and gets four 16-bit channels for each point", true);
    sampling.declare(arguments);
    reading.declare(arguments);
    arguments.examples(
        {"texdec sample wall.dds --points points.csv -o colours.csv --wrap clamp",
         "texdec sample wall.dds --points points.csv -o colours.raw --engine rtl --json"});
  }

  [[nodiscard]] int run() const {
    const std::string extension =
        golden::lower_case(std::filesystem::path(output).extension().string());
    if (extension != ".raw" && extension != ".csv")
      golden::fail("{}: the output's name must end in .raw or .csv", output);
    for (const std::string& input : {file, points_file}) check_distinct(input, output);
    golden::Texture opened = reading.open(file);
    golden::SampledTexture texture = sampled_texture(file, opened, sampling.image());
    sampling.apply(texture.descriptor);
    PointsFile points(points_file);
    if (sampling.is_anisotropic() && !points.has_gradients())
      golden::fail("{}: --anisotropy needs the columns dudx, dvdx, dudy and dvdy", points_file);

    golden::OutputFile colours(output);
    const bool as_text = extension == ".csv";
    if (as_text) colours.write(std::string_view("r,g,b,a\n"));
    const auto write = [&](const golden::Texel& colour) {
      const auto value = [&](std::size_t channel) {
        return channel_value(info(opened.format), colour[channel]);
      };
      if (as_text)
        colours.write(fmt::format("{},{},{},{}\n", value(0), value(1), value(2), value(3)));
      else
        colours.write(
            golden::ByteView(reinterpret_cast<const std::uint8_t*>(colour.data()), sizeof colour));
    };
    const Json figures = sampling.run(
        file, texture, points.has_gradients(), [&] { return points.next(); }, write);
    colours.commit();
    if (!points.ignored_columns().empty())
      print_note(fmt::format("{}: these columns are ignored: {}", points_file,
                             fmt::join(points.ignored_columns(), ", ")));
    sampling.report(output, figures);
    return kDone;
  }
};

}  // namespace

Action sample_command(Arguments& arguments) { return make_action<Sample>(arguments); }

}  // namespace texdec::sim
