// Apart from the other units' tests, since 2^32 pairs need the compiler's vectoriser.
#include "rtl_model/units/mode_compare.hpp"

#include "rtl_model/hls/concrete.hpp"
#include "tb/tests/support/catch.hpp"

namespace texdec::test {
namespace {

std::uint32_t three_colours(std::uint32_t first, std::uint32_t second, bool is_bc1) {
  using Endpoint = hls::UInt<hls::Concrete, 16>;
  return model::has_three_colours(Endpoint::of(first), Endpoint::of(second),
                                  hls::Bit<hls::Concrete>::of(is_bc1))
      .bits;
}

TEST_CASE("mode_compare orders every pair of colour endpoints") {
  std::uint32_t wrong = 0;
  for (std::uint32_t first = 0; first < 65536; ++first) {
    for (std::uint32_t second = 0; second < 65536; ++second) {
      wrong |= three_colours(first, second, true) ^ (first <= second ? 1U : 0U);
      wrong |= three_colours(first, second, false);
    }
  }
  CHECK(wrong == 0);
}

}  // namespace
}  // namespace texdec::test
