#include "tb/discovery/timing.hpp"

#include "golden/analysis/random.hpp"
#include "tb/discovery/handshakes.hpp"
#include "tb/discovery/roles.hpp"

namespace texdec::tb {
namespace {

/// Tries a guess on the design. It is gentle with ports that have clear names, so that a design
/// with a fault in its handshake still gets its map, and then fails by it.
class Trial {
 public:
  enum class Outcome : std::uint8_t { no_answers, same_answers, works };

  Trial(const Ports& ports, const Signal& block, Device& device, const HandshakeGuess& guess,
        unsigned timeout)
      : ports_(ports),
        block_(block),
        device_(device),
        guess_(guess),
        doubts_(guess),
        timeout_(timeout) {}

  unsigned beats = 1, latency = 0;

  /// With `code` on every other wide input, since one of them may choose the format.
  Outcome run(std::uint64_t code) {
    if (!restart(code)) return Outcome::no_answers;
    std::vector<Pins> answers;
    for (const unsigned seed : {1U, 2U, 3U, 4U, 1U, 2U}) {
      // The second answer owes nothing to the block before.
      const std::vector<Pins> first = request(seed, doubts_.accepted);
      if (!std::has_single_bit(first.size()) || first.size() > 16) return Outcome::no_answers;
      const std::vector<Pins> second = guess_.given ? request(seed, false) : first;
      if (second.size() != first.size() || (!answers.empty() && first.size() != beats))
        return Outcome::no_answers;
      beats = static_cast<unsigned>(first.size());
      answers.push_back(second[0]);
    }
    bool flows = false;
    for (const Port& port : ports_) {
      const auto differs = [&](std::size_t a, std::size_t b) {
        return !same(port, answers[a], answers[b]);
      };
      if (port.is_input || port.bits == 1 || differs(0, 4) || differs(1, 5) ||
          !(differs(0, 1) || differs(1, 2) || differs(2, 3)))
        continue;
      flows = true;
      latency = std::max(latency, last_change_[port.name]);
    }
    return flows && latency < timeout_ / 2 ? Outcome::works : Outcome::same_answers;
  }

  /// Whether requests with no gap between them all get their beats. It sets `holds_back`.
  bool takes_a_burst() {
    constexpr unsigned kRequests = 8;
    unsigned sent = 0;
    unsigned count = 0;
    for (unsigned cycle = 0, quiet = 0; quiet < timeout_ && count <= kRequests * beats;
         ++cycle, ++quiet) {
      const bool accepts = !guess_.accepted || cycle >= 30;
      const bool offers = sent < kRequests;
      tick(offers, accepts);
      holds_back = holds_back || !is_ready();
      sent += offers && is_ready() ? 1 : 0;
      if (guess_.given.is_high(pins_) && accepts) {
        ++count;
        quiet = 0;
      }
    }
    return count == kRequests * beats;
  }
  bool holds_back = false;

  /// A reset that no name vouches for must at least keep a request from being answered.
  bool reset_works() {
    guess_.reset.set(pins_, 1);
    for (int cycle = 0; cycle < 4; ++cycle) tick(false, true);
    if (guess_.given) return request(1, false).empty();
    const Pins first = request(1, false).at(0);
    const Pins second = request(2, false).at(0);
    return std::ranges::all_of(
        ports_, [&](const Port& port) { return port.is_input || same(port, first, second); });
  }

 private:
  static bool same(const Port& port, const Pins& a, const Pins& b) {
    return std::memcmp(&a[port.word], &b[port.word],
                       8 * (static_cast<std::size_t>(port.bits + 63) / 64)) == 0;
  }

  [[nodiscard]] bool is_ready() const { return !guess_.taken || guess_.taken.is_high(pins_); }

  void tick(bool offers, bool accepts) {
    guess_.offer.set(pins_, offers ? 1 : 0);
    guess_.accepted.set(pins_, accepts ? 1 : 0);
    device_.cycle(pins_.data());
  }

  bool restart(std::uint64_t code) {
    pins_ = ports_.pins();
    for (const Port& port : ports_) {
      if (port.is_input && port.bits > 1) Signal(port).set(pins_, code);
    }
    for (const auto& [signal, value] : guess_.ties) signal.set(pins_, value);
    guess_.reset.set(pins_, 1);
    for (unsigned cycle = 0; cycle < (guess_.reset ? 32 : timeout_); ++cycle) tick(false, true);
    guess_.reset.set(pins_, 0);
    for (int cycle = 0; cycle < 6; ++cycle) {
      tick(false, true);
      if (guess_.given.is_high(pins_) && !guess_.done && cycle > 1) return false;
    }
    return true;
  }

  /// The pins of each beat. With no flag for them, those at the end of a long wait.
  std::vector<Pins> request(unsigned seed, bool stalls) {
    golden::Random random(seed);
    block_.slice(0, 64).set(pins_, random.next());
    block_.slice(64, 64).set(pins_, random.next());
    std::vector<Pins> given;
    bool taken = false;
    for (unsigned cycle = 0, quiet = 0;
         quiet < (given.empty() ? timeout_ : 40) && given.size() <= 16; ++cycle, ++quiet) {
      const bool accepts = !stalls || cycle >= timeout_ / 2;
      const bool offers = !taken && (!guess_.pulse || is_ready());
      const bool was_given = guess_.given.is_high(pins_);
      if (!guess_.given) before_ = pins_;
      tick(offers, accepts);
      taken = taken || (offers && (guess_.pulse || is_ready()));
      if (!guess_.given) note_changes(cycle);
      if (!guess_.given.is_high(pins_) || !accepts || (guess_.done && was_given)) continue;
      given.push_back(pins_);
      quiet = 0;
    }
    if (!taken) return {};
    return guess_.given ? given : std::vector<Pins>{pins_};
  }

  void note_changes(unsigned cycle) {
    for (const Port& port : ports_) {
      if (!port.is_input && !same(port, before_, pins_))
        last_change_[port.name] = std::max(last_change_[port.name], cycle);
    }
  }

  const Ports& ports_;
  const Signal& block_;
  Device& device_;
  const HandshakeGuess& guess_;
  Doubts doubts_;
  unsigned timeout_;
  Pins pins_, before_;
  std::map<std::string, unsigned> last_change_;
};

std::vector<Signal> clock_candidates(const Ports& ports) {
  std::vector<Signal> named;
  std::vector<Signal> others{Signal()};
  for (const Port& port : ports) {
    if (!port.is_input || port.bits != 1) continue;
    const bool has_other_role =
        std::ranges::any_of(std::array{words::kEnable, words::kReset, words::kValid, words::kReady},
                            [&](std::string_view list) { return has_word(port.name, list); });
    if (!has_other_role) (has_word(port.name, words::kClock) ? named : others).emplace_back(port);
  }
  return named.empty() ? others : named;
}

/// The values to try on inputs that may choose the format, likely ones first.
std::vector<std::uint64_t> codes_to_try(const Dut& dut, const Signal& block) {
  int widest = 0;
  std::vector<std::uint64_t> codes{0};
  for (const Port& port : dut.ports) {
    if (!port.is_input || port.bits == 1 ||
        std::ranges::any_of(block.parts(),
                            [&](const Signal::Part& part) { return part.port.name == port.name; }))
      continue;
    widest = std::max(widest, std::min(port.bits, 8));
    std::ranges::copy(dut.compared_with(port.name), std::back_inserter(codes));
  }
  for (std::uint64_t code = 1; code < 1U << widest; ++code) codes.push_back(code);
  return codes;
}

/// Settles what a working guess leaves open. Empty if a role that was only guessed does not hold.
std::optional<Timing> confirm(Trial& trial, HandshakeGuess guess, const Signal& clock) {
  const Doubts doubts(guess);
  std::vector<std::string> assumed;
  if (!guess.pulse && guess.given && clock) {
    const bool bursts = trial.takes_a_burst();
    if ((doubts.taken && !trial.holds_back) || (doubts.any() && !bursts)) return std::nullopt;
    guess.pulse = !guess.taken && (trial.beats > 1 || guess.accepted);
    if (guess.pulse)
      assumed.push_back(
          fmt::format("the design cannot hold a request back, so {} is taken for a start pulse: it "
                      "gets one request at a time",
                      guess.offer.name()));
  } else if (doubts.taken) {
    trial.takes_a_burst();
    if (!trial.holds_back) return std::nullopt;
  } else if (guess.pulse && has_word(guess.offer.name(), words::kValid)) {
    assumed.push_back(
        fmt::format("{} is taken for a start pulse: the design gets one request at a time",
                    guess.offer.name()));
  }
  if ((doubts.reset && !trial.reset_works()) || (guess.done && trial.beats > 1))
    return std::nullopt;
  if (doubts.reset)
    assumed.push_back(
        fmt::format("{} is taken for the reset, since the design decodes nothing while it is {}",
                    guess.reset.parts()[0].port.name, guess.reset.parts()[0].inverted ? 0 : 1));
  Timing timing{{guess.interface(clock), {.assumed = assumed}}, trial.beats};
  if (!guess.given) timing.found.interface.result.latency = trial.latency;
  return timing;
}

}  // namespace

std::optional<Timing> find_timing(const Dut& dut, const Signal& block, Interface& likeliest) {
  const std::vector<std::uint64_t> codes = codes_to_try(dut, block);
  const std::vector<Signal> clocks = clock_candidates(dut.ports);
  for (const Signal& clock : clocks) {
    const auto device = dut.instantiate(clock.name());
    const std::vector<HandshakeGuess> guesses = guess_handshakes(dut.ports, clock);
    if (&clock == clocks.data() && !guesses.empty()) likeliest = guesses[0].interface(clock);
    for (std::size_t rank = 0; rank < guesses.size(); ++rank) {
      // A design may not answer a code that is not its own, but only the likely guesses can have
      // them all.
      const bool is_likely = rank < 12;
      for (std::size_t tried = 0; tried < codes.size(); ++tried) {
        Trial trial(dut.ports, block, *device, guesses[rank], is_likely ? 400 : 100);
        const Trial::Outcome outcome = trial.run(codes[tried]);
        if (outcome == Trial::Outcome::works) {
          if (auto timing = confirm(trial, guesses[rank], clock)) return timing;
          break;
        }
        if (!is_likely &&
            (outcome == Trial::Outcome::no_answers || tried >= (guesses[rank].given ? 16 : 3)))
          break;
      }
    }
  }
  return std::nullopt;
}

}  // namespace texdec::tb
