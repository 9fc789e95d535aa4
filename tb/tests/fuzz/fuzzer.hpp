// What the libFuzzer targets share. Each defines exercise(), out of which no exception may get.
#pragma once

#include <sys/mman.h>
#include <unistd.h>

#include <cstdlib>
#include <string>

#include "golden/io/bytes.hpp"

namespace texdec::tb {

void exercise(golden::ByteView input);

/// The path of a file in memory that holds the bytes until the next call.
inline std::string as_file(golden::ByteView bytes) {
  static const int descriptor = memfd_create("input", 0);
  if (ftruncate(descriptor, 0) != 0 ||
      pwrite(descriptor, bytes.data(), bytes.size(), 0) != std::ssize(bytes))
    std::abort();
  return "/proc/self/fd/" + std::to_string(descriptor);
}

}  // namespace texdec::tb
