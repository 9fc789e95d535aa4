#include "tb/bench/driver.hpp"

namespace texdec::tb {

Driver::Driver(const sc_core::sc_module_name& name, Run& run)
    : sc_module(name),
      run_(run),
      random_(run.options.seed, ~run.options.shard.index),
      traffic_(run.options.stall_percent, golden::Random(random_.next())),
      next_block_(run.options.shard.begin(run.stimulus.size)),
      end_block_(run.options.shard.end(run.stimulus.size)) {
  SC_METHOD(on_clock);
  sensitive << clock.pos();
  dont_initialize();
}

void Driver::on_clock() {
  const Outputs& out = from_core.read();
  if (pins_.rst_n) note_transfers(out);
  if (in_flight_ == std::ssize(requests_)) load_requests();
  const bool request_waits = pins_.rst_n && pins_.s_axis_tvalid && !out.s_axis_tready;
  // AXI4-Stream lets tvalid rise only after an edge that sees the reset off.
  const bool leaves_reset = !pins_.rst_n;
  const bool earliest_request = std::exchange(left_reset_, leaves_reset);

  const Traffic::Willing willing = approach_reset(out, traffic_.next(stalled_cycles_ > 0));
  pins_.rst_n = reset_cycles_ == 0;
  pins_.m_axis_tready = willing.sink || requests_.empty();
  if (!pins_.rst_n) {
    --reset_cycles_;
    in_flight_ = 0;
    beats_seen_ = 0;
    stalled_cycles_ = 0;
    drive_request(false);
    // Our cores must also ignore a request during reset, which AXI4-Stream spares other designs.
    pins_.s_axis_tvalid = run_.has_model && random_.chance(50);
  } else if (!request_waits) {
    drive_request(!leaves_reset && (willing.source || earliest_request));
  }
  to_cores.write(pins_);

  // A few quiet clocks at the end show any beat too many.
  constexpr unsigned kQuietCycles = 40;
  if (requests_.empty() && in_flight_ == 0 && ++quiet_cycles_ > kQuietCycles) run_.end();
}

void Driver::note_transfers(const Outputs& out) {
  if (pins_.s_axis_tvalid && out.s_axis_tready) ++in_flight_;
  stalled_cycles_ = out.m_axis_tvalid && !pins_.m_axis_tready ? stalled_cycles_ + 1 : 0;
  if (!out.m_axis_tvalid || !pins_.m_axis_tready ||
      in_flight_ + (pins_.s_axis_tvalid && !out.s_axis_tready ? 1 : 0) <= 0 ||
      ++beats_seen_ < run_.config.beats())
    return;
  beats_seen_ = 0;
  --in_flight_;
  requests_.pop_front();
  if (answers_until_reset_ > 0) --answers_until_reset_;
}

/// Resets fall due by answers, not by cycles, so that they can neither hide a hang nor starve a
/// run.
Traffic::Willing Driver::approach_reset(const Outputs& out, Traffic::Willing willing) {
  if (answers_until_reset_ > 0 || run_.options.stall_percent == 0 || requests_.empty())
    return willing;
  bool now = false;
  switch (static_cast<ResetMoment>(run_.result.resets % 4)) {
    case ResetMoment::busy:
      now = in_flight_ > 0 || (pins_.s_axis_tvalid && !out.s_axis_tready);
      willing.source = true;
      break;
    case ResetMoment::stalled:
      now = stalled_cycles_ > 10;
      willing = {true, false};
      break;
    case ResetMoment::idle:
      now = in_flight_ == 0 && !pins_.s_axis_tvalid;
      willing = {false, true};
      break;
    case ResetMoment::inside_block:
      now = beats_seen_ > 0 || (run_.config.beats() == 1 && out.m_axis_tvalid);
      willing = {true, true};
      break;
  }
  if (now) {
    reset_cycles_ = random_.chance(70) ? 1 : 3;
    answers_until_reset_ = 20 + random_.below(++run_.result.resets < 32 ? 100 : 10000);
  }
  return willing;
}

void Driver::drive_request(bool willing) {
  const model::Config& config = run_.config;
  const std::uint64_t noise = random_.next();
  pins_.s_axis_tvalid = willing && in_flight_ < std::ssize(requests_);
  pins_.s_axis_tlast = (noise & 3) == 0;
  pins_.s_axis_tid = config.tag_bits == 0 ? 0 : random_.next() & tag_mask(config);
  if (pins_.s_axis_tvalid) {
    const Request& request = requests_[static_cast<std::size_t>(in_flight_)];
    offer(pins_, request.block, request.texel);
    pins_.block_number = request.number;
  } else {
    pins_.s_axis_tdata = {noise, ~noise * noise};
    pins_.s_axis_tuser = static_cast<std::uint8_t>(noise >> 8 & (config.is_texel() ? 255 : 15));
  }
}

/// The texel core gets the texels of eight blocks interleaved, and each block's in an order of its
/// own, so that block, format and index all change from one request to the next.
void Driver::load_requests() {
  std::array<Request, 8> group{};
  std::size_t size = 0;
  for (; size < group.size() && next_block_ < end_block_; ++size, ++next_block_) {
    CodedBlock block = run_.stimulus.block(next_block_);
    const auto format = golden::format_of_code(block.code);
    if (format && info(*format).block_bytes == 8) golden::set_half(block.bytes, 8, random_.next());
    group[size] = {block, next_block_, run_.config.is_texel() ? random_.below(16) : 0};
  }
  const unsigned stride = 2 * random_.below(8) + 1;
  for (unsigned round = 0; round < (run_.config.is_texel() ? 16U : 1U); ++round) {
    for (Request& request : std::span(group).first(size)) {
      requests_.push_back(request);
      request.texel = (request.texel + stride) % 16;
    }
  }
}

}  // namespace texdec::tb
