#include "sim/cli/console.hpp"

#include <unistd.h>

#include <system_error>

#include "golden/io/error.hpp"

namespace texdec::sim {

void print_result(const std::string& result) {
  const std::string text = golden::printable_lines(result);
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
    golden::fail("cannot write to standard output: {}", std::generic_category().message(errno));
  }
}

void print_note(const std::string& text) {
  std::fputs(("texdec: " + printable(text) + "\n").c_str(), stderr);
}
void print_lines(const std::string& text) {
  std::fputs(golden::printable_lines(text).c_str(), stderr);
}

void print_error(const std::string& text) { print_note("error: " + text); }
void print_warning(const std::string& text) { print_note("warning: " + text); }

Progress::~Progress() {
  if (shown_) std::fputs("\r\033[K", stderr);
}

void Progress::show(std::uint64_t done) {
  const auto now = std::chrono::steady_clock::now();
  if (now - last_ < std::chrono::milliseconds(250) || ::isatty(STDERR_FILENO) == 0) return;
  last_ = now;
  shown_ = true;
  std::fputs(fmt::format("\r\033[K{:3.0f}%  {}",
                         100 * static_cast<double>(done) / static_cast<double>(total_),
                         printable(label_.substr(0, 70)))
                 .c_str(),
             stderr);
}

}  // namespace texdec::sim
