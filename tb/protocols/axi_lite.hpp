// An AXI4-Lite master, which checks the slave's side of the rules.
#pragma once

#include <deque>

#include "golden/analysis/random.hpp"
#include "tb/protocols/stream.hpp"

namespace texdec::tb {

/// The payloads are: the address; data and strobes; the response; the address; response and data.
struct AxiLitePorts {
  Stream write_address, write_data, write_response, read_address, read_data;
};

struct LiteAccess {
  bool writes;
  std::uint32_t address, data = 0;
  unsigned strobes = 15;
  unsigned response = 0;
};

/// It may have a read and a write under way at once, and offers an address and its data in any
/// order.
class AxiLiteMaster final : public Monitor, public Driver {
 public:
  struct Listener {
    std::function<void(const LiteAccess&)> on_taken{}, on_answered{};
  };

  AxiLiteMaster(const AxiLitePorts& ports, const Signal& reset, const ResetDriver& resets,
                unsigned stall_percent, std::uint64_t seed, const ErrorCallback& on_error);

  Listener listener;

  void queue(const LiteAccess& access) {
    (access.writes ? writes_ : reads_).accesses.push_back(access);
  }
  [[nodiscard]] bool is_idle() const { return writes_.accesses.empty() && reads_.accesses.empty(); }

  /// A reset drops all that is queued.
  void observe(const Pins& pins) override;
  void drive(Pins& pins) override;

 private:
  struct Direction {
    std::vector<Stream> requests;
    Stream response;
    StreamMonitor monitor;
    std::deque<LiteAccess> accesses{};
    unsigned taken = 0;  ///< A bit for each request channel.

    [[nodiscard]] bool is_taken() const { return taken + 1 == 1U << requests.size(); }
  };

  Signal reset_;
  const ResetDriver& resets_;
  unsigned stall_percent_;
  golden::Random random_;
  ErrorCallback on_error_;
  Direction writes_, reads_;
};

}  // namespace texdec::tb
