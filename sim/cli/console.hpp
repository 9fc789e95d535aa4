// Results go to standard output; errors, warnings and progress to standard error.
#pragma once

#include <chrono>
#include <cstdint>
#include <string>

#include "golden/io/printable.hpp"

namespace texdec::sim {

using golden::printable;

/// No control character but the line feed gets out. Throws golden::Error if it cannot be written.
void print_result(const std::string& text);

/// Whole lines on standard error.
void print_lines(const std::string& text);

// Each of these is one line, whatever the text holds.
void print_error(const std::string& text);
void print_warning(const std::string& text);
void print_note(const std::string& text);

/// A line that shows how far a long run is. It appears only on a terminal, and is wiped at the end.
class Progress {
 public:
  Progress(std::string label, std::uint64_t total) : label_(std::move(label)), total_(total) {}
  ~Progress();
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;

  void show(std::uint64_t done);

 private:
  std::string label_;
  std::uint64_t total_;
  std::chrono::steady_clock::time_point last_ = std::chrono::steady_clock::now();
  bool shown_ = false;
};

}  // namespace texdec::sim
