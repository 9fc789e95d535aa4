#include "golden/io/line_reader.hpp"

#include <utility>

#include "golden/io/error.hpp"

namespace texdec::golden {

LineReader::LineReader(std::filesystem::path path)
    : path_(std::move(path)), file_(path_, std::ios::binary), ahead_(3, 0) {
  if (!file_ || file_.read(ahead_.data(), 3).bad())
    fail("{}: cannot read it: {}", path_.string(), std::generic_category().message(errno));
  ahead_.resize(static_cast<std::size_t>(file_.gcount()));
  if (ahead_ == "\xEF\xBB\xBF") ahead_.clear();
  if (ahead_.size() < 2) return;
  if (ahead_.starts_with("\xFF\xFE") || ahead_[1] == 0) encoding_ = Encoding::little_endian;
  if (ahead_.starts_with("\xFE\xFF") || ahead_[0] == 0) encoding_ = Encoding::big_endian;
  if (ahead_.starts_with("\xFF\xFE") || ahead_.starts_with("\xFE\xFF")) ahead_.erase(0, 2);
}

int LineReader::next_unit() {
  const auto next_byte = [&] {
    if (ahead_.empty()) return file_.get();
    const int byte = static_cast<std::uint8_t>(ahead_[0]);
    ahead_.erase(0, 1);
    return byte;
  };
  const int first = next_byte();
  if (file_.bad())
    fail("{}: cannot read it: {}", path_.string(), std::generic_category().message(errno));
  if (first < 0 || encoding_ == Encoding::bytes) return first;
  const int second = next_byte();
  if (second < 0) fail("{}: line {}: the UTF-16 text is cut short", path_.string(), number_ + 1);
  return encoding_ == Encoding::little_endian ? second << 8 | first : first << 8 | second;
}

std::optional<std::string> LineReader::next() {
  constexpr std::size_t kLongestLine = 1 << 16;
  std::string line;
  for (int unit = next_unit();; unit = next_unit()) {
    if (std::exchange(after_return_, unit == '\r') && unit == '\n') continue;
    if (unit < 0 && line.empty()) return std::nullopt;
    if (unit < 0 || unit == '\n' || unit == '\r') break;
    if (unit == 0 || line.size() > kLongestLine)
      fail("{}: line {}: this is no text, or the line is too long", path_.string(), number_ + 1);
    const int more = encoding_ == Encoding::bytes || unit < 0x80 ? 0 : unit < 0x800 ? 1 : 2;
    line += static_cast<char>(more == 0 ? unit : (more == 1 ? 0xC0 : 0xE0) | unit >> 6 * more);
    for (int left = more; left-- > 0;) line += static_cast<char>(0x80 | (unit >> 6 * left & 63));
  }
  ++number_;
  return line;
}

}  // namespace texdec::golden
