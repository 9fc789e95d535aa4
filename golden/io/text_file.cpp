#include "io/text_file.hpp"

#include <iconv.h>

#include "codec/error.hpp"
#include "io/files.hpp"

namespace texdec::golden {

bool is_utf16_file(const std::filesystem::path& path) {
  const Bytes start = read_file(path, 2);
  return start == Bytes{0xFF, 0xFE} || start == Bytes{0xFE, 0xFF};
}

std::string read_text_file(const std::filesystem::path& path) {
  std::string text = read_text(path);
  if (text.starts_with("\xFF\xFE") || text.starts_with("\xFE\xFF")) {
    std::string converted(2 * text.size(), '\0');
    char* in = text.data();
    char* out = converted.data();
    std::size_t in_left = text.size();
    std::size_t out_left = converted.size();
    iconv_t converter = iconv_open("UTF-8", "UTF-16");
    if (reinterpret_cast<std::intptr_t>(converter) != -1) {
      iconv(converter, &in, &in_left, &out, &out_left);
      iconv_close(converter);
    }
    if (in_left != 0) fail("{}: cannot read it as UTF-16: save it as UTF-8", path.string());
    text = converted.substr(0, converted.size() - out_left);
  }
  if (text.find('\0') != std::string::npos) fail("{}: this is not UTF-8 text", path.string());
  return text.starts_with("\xEF\xBB\xBF") ? text.substr(3) : text;
}

}  // namespace texdec::golden
