#include "tb/tests/fuzz/fuzzer.hpp"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  texdec::tb::exercise({data, size});
  return 0;
}
