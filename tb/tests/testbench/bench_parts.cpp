// The parts that the bench uses on every clock, each against a plain way to do the same.
#include <deque>

#include "golden/analysis/random.hpp"
#include "tb/bench/queue.hpp"
#include "tb/design/signal.hpp"
#include "tb/tests/support/catch.hpp"

namespace texdec::test {
namespace {

TEST_CASE("a queue holds what a deque holds") {
  golden::Random random(1);
  tb::Queue<std::uint64_t> queue;
  std::deque<std::uint64_t> plain;
  for (unsigned step = 1; step < 20000; ++step) {
    if (step % 7001 == 0) {
      queue.clear();
      plain.clear();
    }
    if (plain.empty() || random.chance(step / 1000 % 2 == 0 ? 70 : 30)) {
      queue.push_back(plain.emplace_back(random.next()));
    } else {
      REQUIRE(queue.front() == plain.front());
      queue.pop_front();
      plain.pop_front();
    }
    REQUIRE(queue.size() == plain.size());
    if (!plain.empty()) REQUIRE(queue[plain.size() - 1] == plain.back());
  }
}

TEST_CASE("a signal reads and writes its own bits of a port, and no others") {
  golden::Random random(1);
  tb::Ports ports;
  ports.add({"wide", true, 128});
  const tb::Port& port = *ports.find("wide");
  for (int round = 0; round < 2000; ++round) {
    const unsigned low = random.below(64);
    const unsigned bits = random.below(65);
    const unsigned flip = random.below(2);
    tb::Signal signal = tb::Signal(port).slice(static_cast<int>(low), static_cast<int>(bits));
    if (flip == 1) signal = signal.inverted();
    tb::Pins before = ports.pins();
    for (std::uint64_t& word : before) word = random.next();

    const std::uint64_t value = random.chance(20) ? 0 : random.next();
    tb::Pins wanted = before;
    for (unsigned bit = 0; bit < bits; ++bit) {
      std::uint64_t& word = wanted[port.word + (low + bit) / 64];
      word &= ~(std::uint64_t{1} << (low + bit) % 64);
      word |= ((value >> bit & 1) ^ flip) << (low + bit) % 64;
    }
    tb::Pins pins = before;
    signal.set(pins, value);
    REQUIRE(pins == wanted);
    const std::uint64_t kept = value & tb::low_ones(signal.bits());
    REQUIRE(signal.get(pins) == kept);
    REQUIRE(signal.is_high(pins) == (kept != 0));
    REQUIRE(signal.differs(pins, before) == (pins != before));
  }
}

}  // namespace
}  // namespace texdec::test
