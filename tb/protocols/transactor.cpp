#include "tb/protocols/transactor.hpp"

#include "golden/analysis/random.hpp"

namespace texdec::tb {

Transactor::Transactor(PortMap map, Device& design, std::uint64_t timeout)
    : map_(std::move(map)), device_(map_, design), timeout_(timeout), beats_(map_.beats) {
  reset();
}

void Transactor::tie(Ties ties) {
  ties_ = std::move(ties);
  reset_for(map_.interface.reset_clocks);
}

void Transactor::reset() { reset_for(map_.first_reset_clocks()); }

void Transactor::flush(const CodedBlock& block) {
  CodedBlock unrelated = block;
  unrelated.bytes = golden::block_of(golden::Random(golden::half_at(block.bytes, 0)).bits());
  map_.put({unrelated}, pins_);
  exchange_once();
  reset_briefly();
}

void Transactor::reset_briefly() {
  if (map_.interface.reset) reset_for(map_.interface.reset_clocks + 2);
}

void Transactor::reset_for(unsigned clocks) {
  pins_ = map_.idle_pins();
  for (const auto& [signal, value] : ties_) signal.set(pins_, value);
  if (!map_.formats.empty()) map_.put_junk(0, pins_);
  map_.result.ready.set(pins_, 1);
  for (unsigned left = clocks + 4; left-- > 0;) {
    map_.reset.set(pins_, left >= 4 ? 1 : 0);
    device_.cycle(pins_.data());
  }
}

const std::vector<Pins>* Transactor::exchange(const std::function<void(Pins&)>& put,
                                              Repeat repeat) {
  put(pins_);
  const bool repeats = repeat == Repeat::twice && map_.interface.clock;
  return exchange_once() && (!repeats || exchange_once()) ? &beats_ : nullptr;
}

bool Transactor::exchange_once() {
  bool taken = false;
  std::size_t count = 0;
  for (std::uint64_t cycle = 0; !taken || count < beats_.size(); ++cycle) {
    if (cycle == timeout_) {
      reset();
      return false;
    }
    map_.request.valid.set(pins_, taken ? 0 : 1);
    device_.cycle(pins_.data());
    taken = taken || map_.request.ready.is_high(pins_);
    if (map_.result.valid.is_high(pins_) && count < beats_.size()) beats_[count++] = pins_;
  }
  map_.request.valid.set(pins_, 0);
  if (map_.interface.clock) device_.cycle(pins_.data());
  return true;
}

std::optional<PortTexels> Transactor::ask(const CodedBlock& block, unsigned wanted, Repeat repeat) {
  PortTexels texels{};
  const PortTexel mask = map_.precision.mask();
  const std::size_t lanes = map_.lanes.size();
  for (unsigned part = 0; part < map_.parts(); ++part) {
    unsigned given = 0;
    for (unsigned at = 0; at < map_.beats * lanes; ++at)
      given |= 1U << map_.texel_at(part, at / static_cast<unsigned>(lanes), at % lanes);
    if ((given & wanted) == 0 || !map_.asks(block, part)) continue;
    if (exchange([&](Pins& pins) { map_.put({block, 0, part}, pins); }, repeat) == nullptr)
      return std::nullopt;
    for (unsigned number = 0; number < map_.beats; ++number) {
      Beat beat{};
      map_.get(beats_[number], beat);
      for (std::size_t lane = 0; lane < lanes; ++lane)
        texels[map_.texel_at(part, number, lane)] = beat.lanes[lane] & mask;
    }
  }
  return texels;
}

}  // namespace texdec::tb
