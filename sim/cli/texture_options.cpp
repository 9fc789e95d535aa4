#include "sim/cli/texture_options.hpp"

#include "golden/container/dds.hpp"
#include "golden/container/ktx2.hpp"
#include "golden/container/open.hpp"
#include "golden/io/error.hpp"
#include "sim/cli/console.hpp"

namespace texdec::sim {
golden::Extent parse_size(const std::string& text) {
  const std::size_t cross = text.find_first_of("xX");
  if (cross == std::string::npos)
    golden::fail("--size is WIDTHxHEIGHT, such as 256x128, not '{}'", text);
  const auto side = [](const std::string& digits) {
    return static_cast<std::uint32_t>(
        parse_number("each side of --size", digits, 1, golden::kMaxSide));
  };
  return {side(text.substr(0, cross)), side(text.substr(cross + 1))};
}

golden::SampledTexture sampled_texture(const std::string& path, golden::Texture& texture,
                                       golden::SurfaceId image) {
  try {
    texture.unpack();
    return golden::SampledTexture::of(texture, image);
  } catch (const golden::Error& error) {
    golden::fail("{}: {}", path, error.what());
  }
}

void TextureOptions::declare(Arguments& arguments) {
  arguments.text("--format", "NAME", format_,
                 "The format of a dump that has no header: bytes, or $readmemh text. Alone: "
                 "astc_srgb or astc_hdr, for an ASTC file that does not say");
  arguments.text("--size", "WxH", size_, "The size of such a dump, in texels");
  arguments.choice("--swap", swapped_bytes_, {{"16", 2}, {"32", 4}, {"64", 8}},
                   "Reverse the bytes of each word of this many bits in such a dump");
  arguments.number("--pitch", pitch_, 1, UINT32_MAX,
                   "Bytes from one row of blocks to the next in such a dump");
}

golden::Texture TextureOptions::open(const std::string& path, bool quietly) const {
  const bool reinterprets = !headerless() && golden::lower_case(format_).starts_with("astc");
  if (format_.empty() != size_.empty() && !reinterprets)
    golden::fail("{}: a dump with no header needs both --format and --size", path);
  if (!headerless() && (swapped_bytes_ > 1 || pitch_ > 0))
    golden::fail("{}: --swap and --pitch describe a dump, and need --format and --size", path);
  golden::Texture texture =
      headerless() ? golden::open_dump(path, {golden::parse_stored_format(format_),
                                              parse_size(size_), swapped_bytes_, pitch_})
                   : golden::open_texture(path);
  try {
    if (reinterprets) reinterpret_astc(texture, format_);
  } catch (const golden::Error& error) {
    golden::fail("{}: {}", path, error.what());
  }
  if (!quietly) texture.warn_of_hdr_blocks();
  for (const std::string& warning : texture.warnings) {
    if (!quietly) print_warning(fmt::format("{}: {}", path, warning));
  }
  return texture;
}

std::string TextureOptions::flags() const {
  if (!headerless()) return format_.empty() ? "" : " --format " + format_;
  std::string text = fmt::format(" --format {} --size {}", format_, size_);
  if (swapped_bytes_ > 1) text += fmt::format(" --swap {}", 8 * swapped_bytes_);
  return pitch_ > 0 ? text + fmt::format(" --pitch {}", pitch_) : text;
}

void declare_surface(Arguments& arguments, golden::SurfaceId& surface) {
  arguments.number("--level", surface.level, 0, UINT32_MAX,
                   "The mip level (default: 0, the largest)");
  arguments.number("--layer", surface.layer, 0, UINT32_MAX, "The layer of an array");
  arguments.number("--face", surface.face, 0, UINT32_MAX,
                   "The face of a cube: +X, -X, +Y, -Y, +Z, -Z are 0 to 5");
  arguments.number("--slice", surface.slice, 0, UINT32_MAX, "The slice of a volume");
}

void check_surface(const std::string& path, const golden::Texture& texture,
                   golden::SurfaceId surface) {
  try {
    texture.check_surface(surface);
  } catch (const golden::Error& error) {
    golden::fail("{}: {}", path, error.what());
  }
}

void check_distinct(const std::string& input, const std::string& output) {
  std::error_code ignored;
  if (std::filesystem::equivalent(input, output, ignored))
    golden::fail("{}: the output would replace the input", output);
}

void save_texture(const std::string& path, const golden::Texture* texture) {
  const std::string extension =
      golden::lower_case(std::filesystem::path(path).extension().string());
  if (extension != ".dds" && extension != ".ktx2")
    golden::fail("{}: the output's name must end in .dds or .ktx2", path);
  if (texture != nullptr)
    golden::write_file(path,
                       extension == ".dds" ? serialise_dds(*texture) : serialise_ktx2(*texture));
}

}  // namespace texdec::sim
