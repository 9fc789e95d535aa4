// A memory behind AXI4's two read channels, which checks the master's side of the rules.
#pragma once

#include <deque>

#include "golden/analysis/random.hpp"
#include "tb/protocols/stream.hpp"

namespace texdec::tb {

/// The payloads start with the address, length, size and burst; and with the response and last.
struct AxiReadPorts {
  Stream address, data;
  Signal words;
};

struct MemoryTiming {
  unsigned latency =
      100;  ///< Clocks from the edge that takes a read to the one that may take its first beat.
  unsigned spread = 0;  ///< Up to this many more.
  unsigned stall_percent = 0;
  unsigned failures_per_mille = 0;  ///< Of the beats.
};

/// It answers in order. Byte lanes that a read did not ask for, and failed beats, hold junk.
class AxiMemory final : public Monitor, public Driver {
 public:
  struct Listener {
    std::function<std::uint32_t(std::uint32_t address)> word_at;
    std::function<void(std::uint32_t address, std::uint32_t bytes)> on_read{};
    std::function<void(std::uint32_t address)> on_failure{};
  };

  AxiMemory(AxiReadPorts ports, const Signal& reset, const ResetDriver& resets, std::uint64_t seed,
            const ErrorCallback& on_error);

  Listener listener;
  MemoryTiming timing;  ///< It may change at any time.

  [[nodiscard]] std::size_t outstanding() const { return reads_.size(); }
  [[nodiscard]] std::uint64_t bytes_read() const { return bytes_read_; }

  /// A reset drops all reads.
  void observe(const Pins& pins) override;
  void drive(Pins& pins) override;

 private:
  struct Read {
    std::uint32_t address, beat_bytes, beats;
    std::uint64_t due;
  };

  void take_read(const Pins& pins);

  AxiReadPorts ports_;
  std::vector<Signal> lanes_;
  Signal reset_;
  const ResetDriver& resets_;
  golden::Random random_;
  ErrorCallback on_error_;
  StreamMonitor addresses_;
  std::deque<Read> reads_;
  std::uint64_t now_ = 0, bytes_read_ = 0;
  unsigned refused_clocks_ = 0;
  bool offering_ = false;
};

}  // namespace texdec::tb
