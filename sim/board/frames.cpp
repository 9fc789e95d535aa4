#include "sim/board/frames.hpp"

#include <fmt/format.h>

#include "golden/io/error.hpp"
#include "tb/design/signal.hpp"
#include "tb/design/verilate.hpp"
#include "tb/sampler/ram_collisions.hpp"

namespace texdec::board {

golden::Bytes check_frames(const Plan& plan, const tb::Design& picture, unsigned rows) {
  const tb::RtlLibrary library(tb::with_ram_collisions(picture),
                               {.flavour = tb::BuildFlavour::untraced});
  const auto device = library.instantiate("clk");
  const auto port = [&](const char* name) { return tb::Signal(*library.ports().find(name)); };
  const tb::Signal new_pixel = port("new_pixel");
  const tb::Signal video = port("video");
  const tb::Signal late = port("late");
  tb::Pins pins = library.ports().pins();
  device->cycle(pins.data());
  port("rst_n").set(pins, 1);

  golden::Bytes first_frame(std::size_t{4} * kLine[0] * kFrame[0], 255);
  const unsigned frame_pixels = kLine[3] * kFrame[3];
  const unsigned end = frame_pixels + (rows > 0 ? rows * kLine[3] : kFilters * frame_pixels);
  // The design starts after the vertical sync pulse of a frame that is not shown.
  for (unsigned count = kFrame[2] * kLine[3]; count < end; ++count) {
    for (unsigned clock = 0;
         clock < kClocksAPixel || (count == kFrame[2] * kLine[3] && clock == kClocksAPixel);
         ++clock)
      device->cycle(pins.data());
    const unsigned frame = count / frame_pixels - 1;
    const unsigned x = count % kLine[3];
    const unsigned y = count / kLine[3] % kFrame[3];
    // A button is pressed for a moment in each frame, and counts from the next.
    if (y == 100 && x < 2) port("buttons").set(pins, x == 0 ? 1U << frame : 0);
    const bool visible = x < kLine[0] && y < kFrame[0];
    const unsigned flags = (visible ? 4 : 0) | (y >= kFrame[1] && y < kFrame[2] ? 0 : 2) |
                           (x >= kLine[1] && x < kLine[2] ? 0 : 1);
    if (!new_pixel.is_high(pins) || video.get(pins) >> 24 != flags)
      golden::fail("frame {}, pixel ({}, {}): the video's timing is wrong", frame, x, y);
    if (late.is_high(pins)) golden::fail("frame {}, pixel ({}, {}) is late", frame, x, y);
    if (!visible) continue;
    const auto shown = std::bit_cast<std::array<std::uint8_t, 8>>(video.get(pins));
    const auto wanted = plan.pixel(frame, (frame + kFilters - 1) % kFilters, x, y);
    if (!std::equal(wanted.begin(), wanted.end(), shown.begin()))
      golden::fail("frame {}, pixel ({}, {}) is {}, but the golden sampler has {}", frame, x, y,
                   fmt::join(std::span(shown).first(3), " "), fmt::join(wanted, " "));
    if (frame == 0)
      std::copy_n(shown.begin(), 3, &first_frame[4 * (std::size_t{y} * kLine[0] + x)]);
  }
  return first_frame;
}

}  // namespace texdec::board
