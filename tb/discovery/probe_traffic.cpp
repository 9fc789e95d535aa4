#include "tb/discovery/probe_traffic.hpp"

#include <deque>
#include <utility>

#include "golden/analysis/random.hpp"
#include "tb/protocols/adapters.hpp"

namespace texdec::tb {
namespace {

/// Enough for an input that matters to one request in a hundred to show many times.
constexpr std::uint64_t kRequests = 1500;
/// A slow design, or one that stops answering, gets fewer.
constexpr std::uint64_t kMostCycles = 40000;

void mix(std::uint64_t& signature, std::uint64_t value) {
  signature = (std::rotl(signature, 23) ^ value) * 0x9E3779B97F4A7C15 + 1;
}

class TrafficRun {
 public:
  TrafficRun(const PortMap& map, Device& design, const TrafficSettings& settings,
             const std::vector<Signal>& watched)
      : map_(map),
        device_(map, design),
        settings_(settings),
        blocks_(random_stimulus(map.formats, kRequests, settings.seed, false)),
        contents_(settings.seed, 1),
        pins_(map.idle_pins()) {
    for (const Signal& output : watched) watched_.push_back(words_of(output));
    record.watched_signatures.resize(watched.size());
    for (const auto& [signal, value] : settings.ties) signal.set(pins_, value);
    map_.put_junk(0, pins_);
    for (unsigned left = map_.first_reset_clocks() + 4; left-- > 0;) {
      map_.reset.set(pins_, left >= 4 ? 1 : 0);
      device_.cycle(pins_.data());
    }
  }

  TrafficRecord record;

  void cycle() {
    const bool source_is_willing = timing_.chance(75);
    const bool sink_is_willing = timing_.chance(75) || !settings_.sink_stalls;
    if (!is_offering_ && source_is_willing && settings_.sends_requests) offer();
    map_.request.valid.set(pins_, is_offering_ ? 1 : 0);
    if (map_.interface.result.ready) map_.result.ready.set(pins_, sink_is_willing ? 1 : 0);
    for (const Signal& input : settings_.toggled) input.set(pins_, noise_.next());
    device_.cycle(pins_.data());

    is_offering_ = is_offering_ && !map_.request.ready.is_high(pins_);
    const bool has_beat = map_.result.valid.is_high(pins_) && map_.result.ready.is_high(pins_);
    mix(record.handshake_signature, (has_beat ? 2 : 0) + (is_offering_ ? 1 : 0));
    if (has_beat) take_beat();
    for (std::size_t number = 0; number < watched_.size(); ++number) {
      for (const Signal& word : watched_[number])
        mix(record.watched_signatures[number], word.get(pins_));
    }
  }

 private:
  void offer() {
    Request request{map_.fitted(blocks_.block(++sent_ % kRequests)), 0,
                    contents_.below(map_.parts()), contents_.chance(25),
                    (settings_.counts_in_tags ? sent_ : golden::Random(sent_).next()) &
                        low_ones(map_.interface.request.tag.bits())};
    if (!map_.asks(request.block, request.part)) request.part = 0;
    map_.put(request, pins_);
    if (settings_.sends_any_code) map_.interface.request.format.set(pins_, noise_.next());
    outstanding_.push_back(request);
    is_offering_ = true;
  }

  void take_beat() {
    Beat beat{};
    map_.get(pins_, beat);
    for (std::size_t lane = 0; lane < map_.lanes.size(); ++lane)
      mix(record.result_signature, beat.lanes[lane]);
    const std::uint64_t tag_mask = low_ones(map_.interface.request.tag.bits());
    const std::uint64_t step = (beat.tag - std::exchange(last_tag_, beat.tag)) & tag_mask;
    // Tags wrap, so only a short step back can be told from a long one forward.
    if (step > tag_mask - std::max(tag_mask / 8, std::uint64_t{1})) record.tags_go_back = true;
    const bool is_final = ++record.beats % map_.beats == 0;
    if (outstanding_.empty()) {
      record.sidebands_are_right = false;
      return;
    }
    const Request& request = outstanding_.front();
    const bool is_last = is_final && (request.last || !map_.interface.request.last);
    if (beat.tag != request.tag || (map_.interface.result.last && beat.last != is_last))
      record.sidebands_are_right = false;
    if (is_final) outstanding_.pop_front();
  }

  const PortMap& map_;
  AdaptedDevice device_;
  const TrafficSettings& settings_;
  Stimulus blocks_;
  golden::Random contents_, timing_{0, 2}, noise_{0, 3};
  Pins pins_;
  std::vector<std::vector<Signal>> watched_;
  std::deque<Request> outstanding_;
  std::uint64_t sent_ = 0, last_tag_ = 0;
  bool is_offering_ = false;
};

}  // namespace

std::vector<Signal> words_of(const Signal& signal) {
  std::vector<Signal> words;
  for (int low = 0; low < signal.bits(); low += 64) words.push_back(signal.slice(low, 64));
  return words;
}

ProbeTraffic::ProbeTraffic(const Dut& dut, PortMap map, std::vector<Signal> watched)
    : dut_(dut), map_(std::move(map)), watched_(std::move(watched)), baseline_(run({})) {}

TrafficRecord ProbeTraffic::run(const TrafficSettings& settings) {
  const auto design = dut_.instantiate(map_.clock_port());
  TrafficRun traffic(map_, *design, settings, watched_);
  std::uint64_t cycle = 0;
  for (; cycles_ ? cycle < *cycles_
                 : cycle < kMostCycles && traffic.record.beats < kRequests * map_.beats;
       ++cycle)
    traffic.cycle();
  cycles_ = cycle;
  return traffic.record;
}

}  // namespace texdec::tb
