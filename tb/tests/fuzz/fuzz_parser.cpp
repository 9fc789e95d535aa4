// One container. The magic bytes are put in front, so that no effort goes into the other parsers.
#include "golden/container/bare_files.hpp"
#include "golden/container/dds.hpp"
#include "golden/container/ktx1.hpp"
#include "golden/container/ktx2.hpp"
#include "tb/tests/fuzz/exercise.hpp"
#include "tb/tests/fuzz/fuzzer.hpp"

void texdec::tb::exercise(golden::ByteView input) {
  using namespace golden;
  Bytes file(input.begin(), input.end());
  if (file.size() < TEXDEC_FUZZ_MAGIC.size()) return;
  std::copy(TEXDEC_FUZZ_MAGIC.begin(), TEXDEC_FUZZ_MAGIC.end(), file.begin());
  exercise_file(std::move(file));
}
