#include "tb/bench/sequence.hpp"
#include <utility>

namespace texdec::tb {

Sequence::Sequence(const PortMap& map, Run& run, Agents agents, bool offers_in_reset)
    : map_(map),
      run_(run),
      agents_(agents),
      offers_in_reset_(offers_in_reset),
      random_(run.options.seed, ~run.options.shard.index),
      traffic_(run.options.stall_percent, golden::Random(random_.next())),
      next_block_(run.options.shard.begin(run.stimulus.size)),
      end_block_(run.options.shard.end(run.stimulus.size)) {}

std::vector<Request> Sequence::in_flight() const {
  std::vector<Request> requests;
  requests.reserve(in_flight_);
  for (std::size_t number = 0; number < in_flight_; ++number) requests.push_back(requests_[number]);
  return requests;
}

void Sequence::note_beats(unsigned beats) {
  beats_seen_ = beats;
  if (beats != 0) return;
  --in_flight_;
  requests_.pop_front();
  if (answers_until_reset_ > 0) --answers_until_reset_;
}

void Sequence::drive(Pins& /*pins*/) {
  if (in_flight_ == requests_.size()) load_requests();
  const Interface& interface = map_.interface;
  willing_ = traffic_.next(agents_.results.stalled_cycles() > 0 || !interface.result.ready);
  if (answers_until_reset_ == 0 && run_.options.stall_percent > 0 && !requests_.empty() &&
      interface.reset)
    approach_reset();
  agents_.sink.accept(willing_.sink || requests_.empty() || !interface.result.ready);

  // A few quiet clocks at the end show any beat too many.
  constexpr unsigned kQuietCycles = 40;
  if (requests_.empty() && !agents_.requests.valid() && ++quiet_cycles_ > kQuietCycles)
    run_.ended = true;
}

/// Resets fall due by answers, not by cycles, so that they can neither hide a hang nor starve a
/// run.
void Sequence::approach_reset() {
  bool now = false;
  switch (static_cast<ResetMoment>(run_.result.resets % 4)) {
    case ResetMoment::busy:
      now = in_flight_ > 0 || agents_.requests.valid();
      willing_.source = true;
      break;
    case ResetMoment::stalled:
      now = agents_.results.stalled_cycles() > 10 || !map_.interface.result.ready;
      willing_ = {true, false};
      break;
    case ResetMoment::idle:
      now = in_flight_ == 0 && !agents_.requests.valid();
      willing_ = {false, true};
      break;
    case ResetMoment::inside_block:
      now = beats_seen_ > 0 || (map_.beats == 1 && agents_.results.valid());
      willing_ = {true, true};
      break;
  }
  if (!now) return;
  agents_.reset.hold(map_.interface.reset_clocks + (random_.chance(70) ? 0 : 2));
  answers_until_reset_ = 20 + random_.below(++run_.result.resets < 32 ? 100 : 10000);
  in_flight_ = 0;
  beats_seen_ = 0;
  follows_reset_ = true;
}

bool Sequence::put_next(Pins& pins) {
  const bool is_earliest = std::exchange(follows_reset_, false);
  if (!(willing_.source || is_earliest) || in_flight_ == requests_.size()) return false;
  offered_ = requests_[in_flight_++];
  offered_.last = random_.chance(25);
  if (const Signal& tag = map_.interface.request.tag)
    offered_.tag = random_.next() & low_ones(tag.bits());
  map_.put(offered_, pins);
  return true;
}

bool Sequence::put_junk(Pins& pins) {
  const std::uint64_t noise = random_.next();
  // A cache that loads its tag while valid is low hits on the next request only if it saw that.
  const bool shows_next = in_flight_ < requests_.size() &&
                          requests_[in_flight_].block.tests_state && (noise & 1 << 16) != 0 &&
                          run_.result.cycles > map_.first_reset_clocks();
  if (shows_next)
    map_.put(requests_[in_flight_], pins);
  else
    map_.put_junk(noise, pins);
  return offers_in_reset_ && noise >> 63 != 0;
}

/// A design that takes a block in parts gets those of eight blocks interleaved, and each block's in
/// an order of its own, so that block, format and index all change from one request to the next.
void Sequence::load_requests() {
  const unsigned parts = map_.parts();
  std::array<Request, 8> group{};
  std::size_t size = 0;
  for (; size < group.size() && next_block_ < end_block_; ++size, ++next_block_) {
    CodedBlock block = map_.fitted(run_.stimulus.block(next_block_));
    const auto format = golden::format_of_code(block.code);
    if (format && info(*format).block_bytes == 8 && !block.tests_state)
      golden::set_half(block.bytes, 8, random_.next());
    group[size] = {block, next_block_, block.tests_state ? 0 : random_.below(parts)};
  }
  const unsigned stride = 2 * random_.below(8) + 1;
  std::array<unsigned, 8> left{};
  left.fill(parts);
  for (unsigned round = 0; round < parts; ++round) {
    for (std::size_t number = 0; number < size; ++number) {
      Request& request = group[number];
      for (bool is_sent = false; !is_sent && left[number] > 0; --left[number]) {
        request.part ^= request.block.texel_flips;
        is_sent = map_.asks(request.block, request.part);
        if (is_sent) requests_.push_back(request);
        request.part ^= request.block.texel_flips;
        request.part = (request.part + stride) & (parts - 1);
      }
    }
  }
}

}  // namespace texdec::tb
