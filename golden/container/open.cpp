#include "golden/container/open.hpp"

#include "golden/container/dds.hpp"
#include "golden/container/ktx1.hpp"
#include "golden/container/ktx2.hpp"
#include "golden/io/error.hpp"

namespace texdec::golden {
namespace {

using namespace std::string_view_literals;

bool starts_with(ByteView file, std::string_view magic) {
  return file.size() >= magic.size() && std::memcmp(file.data(), magic.data(), magic.size()) == 0;
}

[[noreturn]] void refuse_other_file(ByteView file) {
  static constexpr std::array<std::pair<std::string_view, std::string_view>, 11> kKinds{
      {{"\x89PNG", "a PNG picture ('texdec encode' makes a texture of one)"},
       {"version https://git-lfs", "a Git LFS pointer ('git lfs pull' fetches the real file)"},
       {"\xFF\xD8\xFF", "a JPEG picture"},
       {"\x13\xAB\xA1\x5C", "an ASTC file"},
       {"sB\x13\0"sv, "a Basis Universal file"},
       {"PKM ", "an ETC file (PKM)"},
       {"PVR\x03", "a PVR file"},
       {"v/1\x01", "an OpenEXR picture"},
       {"\x1F\x8B", "a gzip archive"},
       {"PK\x03\x04", "a ZIP archive"},
       {"\xABKTX", "a KTX file whose identifier is cut or damaged"}}};
  if (file.empty()) fail("the file is empty");
  for (const auto& [magic, kind] : kKinds) {
    if (starts_with(file, magic)) fail("this is {}, not a BCn texture", kind);
  }
  fail("not a DDS, KTX or KTX2 file (for blocks with no header, give --format and --size)");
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

bool has_texture_magic(ByteView start) {
  return starts_with(start, kDdsMagic) || starts_with(start, kKtx1Magic) ||
         starts_with(start, kKtx2Magic);
}

Texture parse_texture(Bytes file) {
  if (!has_texture_magic(file)) refuse_other_file(file);
  const auto parse = starts_with(file, kDdsMagic)    ? parse_dds
                     : starts_with(file, kKtx1Magic) ? parse_ktx1
                                                     : parse_ktx2;
  Texture texture = parse(std::move(file));
  if (texture.blue_first) texture.swap_red_and_blue();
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

Texture open_dump(const std::filesystem::path& path, const DumpLayout& layout) {
  Bytes file = read_file(path);
  return naming_file(path, [&] {
    if (has_texture_magic(file)) fail("this file has a header: leave out --format and --size");
    return parse_dump(std::move(file), layout);
  });
}

}  // namespace texdec::golden
