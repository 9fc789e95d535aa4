#include "tb/design/signal.hpp"

#include <fmt/core.h>

#include <stdexcept>

namespace texdec::tb {

std::string Signal::Part::text() const {
  std::string whole = (inverted ? "!" : "") + port.name;
  if (bits >= port.bits) return whole;
  return bits == 1 ? fmt::format("{}[{}]", whole, low)
                   : fmt::format("{}[{}:{}]", whole, low + bits - 1, low);
}

Signal::Signal(std::vector<Part> parts) : parts_(std::move(parts)) {
  for (const Part& part : parts_) {
    for (int done = 0; done < part.bits && bits_ + done < 64;) {
      const int at = part.low + done;
      const int count = std::min({part.bits - done, 64 - at % 64, 64 - bits_ - done});
      const std::uint64_t mask = low_ones(count) << at % 64;
      (bits_ + done == 0 ? first_ : more_.emplace_back()) = {
          mask, part.inverted ? mask : 0,
          static_cast<std::uint32_t>(part.port.word + static_cast<std::size_t>(at / 64)),
          static_cast<std::uint16_t>(at % 64), static_cast<std::uint16_t>(bits_ + done)};
      done += count;
    }
    bits_ += part.bits;
  }
  is_scattered_ = !more_.empty();
}

Signal Signal::slice(int low, int bits) const {
  std::vector<Part> kept;
  for (const Part& part : parts_) {
    const int begin = std::max(low, 0);
    const int end = std::min(low + bits, part.bits);
    if (begin < end) kept.push_back({part.port, part.low + begin, end - begin, part.inverted});
    low -= part.bits;
  }
  return Signal(std::move(kept));
}

Signal Signal::inverted() const {
  std::vector<Part> parts = parts_;
  for (Part& part : parts) part.inverted = !part.inverted;
  return Signal(std::move(parts));
}

Signal Signal::joined(const Signal& high) const {
  std::vector<Part> parts = parts_;
  parts.insert(parts.end(), high.parts_.begin(), high.parts_.end());
  return Signal(std::move(parts));
}

Flag::Flag(Signal signal) : Signal(std::move(signal)) {
  if (bits() > 1) throw std::logic_error(name() + " has more than one bit");
}

std::string Signal::name() const {
  std::string text;
  for (const Part& part : parts_) text += (text.empty() ? "" : ", ") + part.text();
  return text;
}

}  // namespace texdec::tb
