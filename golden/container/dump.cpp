#include "golden/container/dump.hpp"

#include "golden/container/memory_text.hpp"
#include "golden/io/error.hpp"
#include "golden/io/text_file.hpp"

namespace texdec::golden {
namespace {

/// Blocks can happen to be printable. They stay bytes if they have exactly the surface's size, and
/// are no text that holds it all.
Bytes dumped_bytes(Bytes file, std::size_t block_bytes, std::uint64_t needed,
                   std::vector<std::string>& warnings) {
  const auto is_text = [](ByteView bytes) {
    const auto text = as_text(bytes);
    return text && looks_like_memory_text(*text) ? text : std::nullopt;
  };
  // A look at the start spares converting a large file of bytes.
  constexpr std::size_t kStart = 4096;
  if (file.size() > kStart && !as_text(ByteView(file).first(kStart)) &&
      !as_text(ByteView(file).first(kStart + 2)))
    return file;
  const auto text = is_text(file);
  if (!text) return file;
  const bool fits_as_bytes = file.size() == needed;
  try {
    std::vector<std::string> remarks;
    Bytes memory = parse_memory_text(*text, block_bytes, needed / block_bytes, remarks);
    if (!fits_as_bytes || (memory.size() >= needed && text->find('\n') != std::string::npos)) {
      warnings = std::move(remarks);
      return memory;
    }
  } catch (const Error& error) {
    if (text->find_first_of("\n\t ") == std::string::npos && file.size() >= needed &&
        !text->starts_with('@'))
      return file;
    if (!fits_as_bytes) fail("as $readmemh text: {}", error.what());
  }
  warnings.emplace_back(
      "it looks like text, but is read as bytes: only so does it hold the whole surface");
  return file;
}

}  // namespace

Texture parse_dump(Bytes file, const DumpLayout& layout) {
  const FormatInfo& format = info(layout.format.format);
  Texture texture;
  texture.container = "headerless";
  texture.stored_as = format.name;
  texture.format = format.format;
  texture.premultiplied = layout.format.premultiplied;
  texture.srgb = format.is_srgb_astc();
  texture.extent = layout.extent;
  texture.check_shape();

  const std::uint64_t row = format.columns(layout.extent.width) * format.block_bytes;
  const std::uint64_t rows = format.rows(layout.extent.height);
  const std::uint64_t pitch = layout.pitch != 0 ? layout.pitch : row;
  if (pitch < row)
    fail("the pitch is {} bytes, but a row of {} blocks takes {}", pitch,
         format.columns(layout.extent.width), row);
  if (pitch % layout.swapped_bytes != 0)
    fail("the pitch of {} bytes is no multiple of the swapped words' {}", pitch,
         layout.swapped_bytes);
  if (row % layout.swapped_bytes != 0)
    fail("a row of {} bytes ends inside a swapped word of {}", row, layout.swapped_bytes);
  Bytes& bytes = texture.bytes;
  bytes = dumped_bytes(std::move(file), format.block_bytes, pitch * rows, texture.warnings);

  // The last row needs no padding.
  const std::uint64_t needed = pitch * (rows - 1) + row;
  if (bytes.size() < needed)
    fail("the file is cut short: level 0 needs {} bytes, but {} are there", needed, bytes.size());
  if (bytes.size() > pitch * rows) {
    texture.warnings.push_back(fmt::format("{}x{} takes {} bytes: the other {} are ignored",
                                           layout.extent.width, layout.extent.height, pitch * rows,
                                           bytes.size() - pitch * rows));
  }
  for (std::uint64_t number = 1; number < rows && pitch > row; ++number)
    std::memmove(&bytes[number * row], &bytes[number * pitch], row);
  for (std::uint64_t at = 0; at < rows * row && layout.swapped_bytes > 1;
       at += layout.swapped_bytes)
    std::ranges::reverse(std::span(bytes).subspan(at, layout.swapped_bytes));
  texture.levels.push_back({0, rows * row});
  return texture;
}

}  // namespace texdec::golden
