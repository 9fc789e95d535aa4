#include "golden/io/text_file.hpp"

#include <iconv.h>

#include "golden/io/error.hpp"
#include "golden/io/files.hpp"

namespace texdec::golden {
namespace {

/// Null for an encoding of single bytes. With no mark, a first letter from ASCII tells.
const char* wide_encoding(std::string_view start) {
  using namespace std::string_view_literals;
  if (start.starts_with("\xFF\xFE\0\0"sv) || start.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32";
  if (start.starts_with("\xFF\xFE") || start.starts_with("\xFE\xFF")) return "UTF-16";
  if (start.size() < 2 || (start[0] == 0) == (start[1] == 0)) return nullptr;
  return start[0] == 0 ? "UTF-16BE" : "UTF-16LE";
}

std::optional<std::string> to_utf8(std::string text, const char* encoding) {
  std::string converted(2 * text.size(), '\0');
  char* in = text.data();
  char* out = converted.data();
  std::size_t in_left = text.size();
  std::size_t out_left = converted.size();
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) != -1) {
    iconv(converter, &in, &in_left, &out, &out_left);
    iconv_close(converter);
  }
  if (in_left != 0) return std::nullopt;
  converted.resize(converted.size() - out_left);
  return converted;
}

}  // namespace

std::optional<std::string> as_text(ByteView bytes) {
  std::optional<std::string> decoded = std::string(bytes.begin(), bytes.end());
  if (const char* encoding = wide_encoding(*decoded))
    decoded = to_utf8(std::move(*decoded), encoding);
  if (!decoded || decoded->find('\0') != std::string::npos) return std::nullopt;

  std::string_view rest = *decoded;
  while (rest.starts_with("\xEF\xBB\xBF")) rest.remove_prefix(3);
  if (rest.ends_with('\x1A')) rest.remove_suffix(1);  // The end-of-file mark of DOS.
  std::string text;
  for (; !rest.empty(); rest.remove_prefix(1)) {
    if (!rest.starts_with("\r\n")) text += rest[0] == '\r' ? '\n' : rest[0];
  }
  return text;
}

std::string read_text_file(const std::filesystem::path& path) {
  std::optional<std::string> text = as_text(read_file(path));
  if (!text) fail("{}: this is not text: save it as UTF-8", path.string());
  return std::move(*text);
}

bool is_utf16_file(const std::filesystem::path& path) {
  const Bytes start = read_file(path, 2);
  return wide_encoding(std::string(start.begin(), start.end())) != nullptr;
}

}  // namespace texdec::golden
