// A libFuzzer target for one container. The magic bytes are put in front, so that no effort goes
// into the other parsers.
#include "golden/container/bare_files.hpp"
#include "golden/container/dds.hpp"
#include "golden/container/ktx1.hpp"
#include "golden/container/ktx2.hpp"
#include "tb/tests/fuzz/exercise.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data,
                                      std::size_t size) {  // NOLINT(readability-identifier-naming)
  using namespace texdec::golden;
  Bytes file(data, data + size);
  if (file.size() < TEXDEC_FUZZ_MAGIC.size()) return 0;
  std::copy(TEXDEC_FUZZ_MAGIC.begin(), TEXDEC_FUZZ_MAGIC.end(), file.begin());
  texdec::tb::exercise_file(std::move(file));
  return 0;
}
