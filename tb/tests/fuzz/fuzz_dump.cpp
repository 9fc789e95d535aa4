// A dump, as bytes or as $readmemh text. The first four bytes choose its layout.
#include "golden/container/dump.hpp"
#include "golden/io/error.hpp"
#include "tb/tests/fuzz/fuzzer.hpp"

void texdec::tb::exercise(golden::ByteView input) {
  using namespace golden;
  if (input.size() < 4) return;
  constexpr std::array kFormats{Format::bc1, Format::bc7, Format::rgba8, Format::astc_4x4};
  const DumpLayout layout{{kFormats[input[0] % 4U]},
                          {input[1] % 16U, input[2] % 16U},
                          std::size_t{1} << input[0] / 4U % 4,
                          input[3] % 64U};
  try {
    const Texture texture = parse_dump({input.begin() + 4, input.end()}, layout);
    if (texture.bytes.size() < texture.surface_bytes(0)) std::abort();
  } catch (const Error&) {
    return;
  }
}
