#include "golden/container/open.hpp"

#include "golden/container/bare_files.hpp"
#include "golden/container/dds.hpp"
#include "golden/container/ktx1.hpp"
#include "golden/container/ktx2.hpp"
#include "golden/container/slice_layout.hpp"
#include "golden/io/error.hpp"

namespace texdec::golden {
namespace {

using namespace std::string_view_literals;

bool starts_with(ByteView file, std::string_view magic) {
  return file.size() >= magic.size() && std::memcmp(file.data(), magic.data(), magic.size()) == 0;
}

using Parser = Texture (*)(Bytes);

/// Null for a file of another kind.
Parser parser_for(ByteView start) {
  static constexpr std::array<std::pair<std::string_view, Parser>, 5> kParsers{
      {{kDdsMagic, parse_dds},
       {kKtx1Magic, parse_ktx1},
       {kKtx2Magic, parse_ktx2},
       {kAstcMagic, parse_astc},
       {kPkmMagic, parse_pkm}}};
  for (const auto& [magic, parser] : kParsers) {
    if (starts_with(start, magic)) return parser;
  }
  return nullptr;
}

[[noreturn]] void refuse_other_file(ByteView file) {
  static constexpr std::array<std::pair<std::string_view, std::string_view>, 9> kKinds{
      {{"\x89PNG", "a PNG picture ('texdec encode' makes a texture of one)"},
       {"version https://git-lfs", "a Git LFS pointer ('git lfs pull' fetches the real file)"},
       {"\xFF\xD8\xFF", "a JPEG picture"},
       {"sB\x13\0"sv, "a Basis Universal file"},
       {"PVR\x03", "a PVR file"},
       {"v/1\x01", "an OpenEXR picture"},
       {"\x1F\x8B", "a gzip archive"},
       {"PK\x03\x04", "a ZIP archive"},
       {"\xABKTX", "a KTX file whose identifier is cut or damaged"}}};
  if (file.empty()) fail("the file is empty");
  for (const auto& [magic, kind] : kKinds) {
    if (starts_with(file, magic)) fail("this is {}, not a BCn, ETC2 or ASTC texture", kind);
  }
  fail(
      "not a DDS, KTX or KTX2 file, nor an .astc or .pkm one (for blocks with no header, give "
      "--format and --size)");
}

template <class Parse>
Texture naming_file(const std::filesystem::path& path, Parse parse) {
  try {
    return parse();
  } catch (const NotBcn& error) {
    throw NotBcn(fmt::format("{}: {}", path.string(), error.what()));
  } catch (const Error& error) {
    fail("{}: {}", path.string(), error.what());
  }
}

}  // namespace

bool has_texture_magic(ByteView start) { return parser_for(start) != nullptr; }

Texture parse_texture(Bytes file) {
  const Parser parse = parser_for(file);
  if (parse == nullptr) refuse_other_file(file);
  Texture texture = parse(std::move(file));
  repack(texture);
  return texture;
}

Texture open_texture(const std::filesystem::path& path) {
  // A look at the start spares reading a huge file of another kind. A pipe allows only one read.
  std::error_code ignored;
  const bool one_read = std::filesystem::is_fifo(path, ignored);
  Bytes file = read_file(path, one_read ? SIZE_MAX : 64);
  if (!one_read && has_texture_magic(file)) file = read_file(path);
  return naming_file(path, [&] { return parse_texture(std::move(file)); });
}

void reinterpret_astc(Texture& texture, std::string_view name) {
  const FormatInfo& stored = info(texture.format);
  const std::string lower = lower_case(name);
  for (const auto& [kind, ending] : {std::pair{Format::astc_4x4, ""},
                                     {Format::astc_4x4_srgb, "_srgb"},
                                     {Format::astc_4x4_hdr, "_hdr"}}) {
    const FormatInfo& wanted = info(astc_format(kind, code(stored.format) % 16));
    if (!stored.is_astc() || (lower != wanted.name && lower != std::string("astc") + ending))
      continue;
    texture.format = wanted.format;
    texture.srgb = wanted.is_srgb_astc();
    return;
  }
  fail("it is {}, not {}: without --size, --format only says whether ASTC is linear, sRGB or HDR",
       stored.name, name);
}

Texture open_dump(const std::filesystem::path& path, const DumpLayout& layout) {
  Bytes file = read_file(path);
  return naming_file(path, [&] {
    if (has_texture_magic(file)) fail("this file has a header: leave out --format and --size");
    return parse_dump(std::move(file), layout);
  });
}

}  // namespace texdec::golden
