#include "tb/bench/monitor.hpp"

#include <fmt/core.h>

namespace texdec::tb {
namespace {

const char* differing_payload_port(const model::Config& config, const Outputs& a,
                                   const Outputs& b) {
  for (int word = 0; 64 * word < config.lanes * config.texel_bits(); ++word) {
    if (a.m_axis_tdata[static_cast<std::size_t>(word)] !=
        b.m_axis_tdata[static_cast<std::size_t>(word)])
      return "m_axis_tdata";
  }
  if (a.m_axis_tuser != b.m_axis_tuser) return "m_axis_tuser";
  if (a.m_axis_tlast != b.m_axis_tlast) return "m_axis_tlast";
  return a.m_axis_tid != b.m_axis_tid ? "m_axis_tid" : nullptr;
}

}  // namespace

Monitor::Monitor(const sc_core::sc_module_name& name, Run& run) : sc_module(name), run_(run) {
  SC_METHOD(on_clock);
  sensitive << clock.pos();
  dont_initialize();
}

void Monitor::on_clock() {
  const Inputs& in = inputs.read();
  const Outputs& out = from_rtl.read();

  if (in.rst_n)
    watch_traffic(in, out);
  else
    watch_reset(out);
  if (run_.has_model && has_been_reset_) compare_with_model(out);
  request_waits_ = in.rst_n && in.s_axis_tvalid && !out.s_axis_tready;
  left_reset_ = std::exchange(was_in_reset_, !in.rst_n);
  has_been_reset_ |= was_in_reset_;
  if (++run_.result.cycles > run_.options.last_cycle) run_.end();
}

void Monitor::watch_reset(const Outputs& out) {
  if (has_been_reset_ && !was_in_reset_) {
    run_.coverage.sample(scoreboard->outstanding() == 0 ? Situation::reset_while_idle
                                                        : Situation::reset_in_flight);
    if (stalled_cycles_ > 0) run_.coverage.sample(Situation::reset_in_stall);
    if (scoreboard->beats_of_oldest() > 0) run_.coverage.sample(Situation::reset_inside_block);
  }
  if (was_in_reset_ && out.m_axis_tvalid)
    fail("PROTOCOL", "m_axis_tvalid is still high a clock after rst_n fell");
  scoreboard->reset();
  stalled_cycles_ = 0;
  previous_code_.reset();
}

void Monitor::watch_traffic(const Inputs& in, const Outputs& out) {
  // A design may answer a request while the source holds it, and take it later.
  if (in.s_axis_tvalid && !request_waits_) {
    scoreboard->request_offered(in);
    const unsigned code = in.s_axis_tuser & 15U;
    if (previous_code_) run_.coverage.sample_change(*previous_code_, code);
    previous_code_ = code;
  }
  if (stalled_cycles_ > 0) check_held_beat(out);
  if (out.m_axis_tvalid && scoreboard->outstanding() == 0) {
    return fail("PROTOCOL",
                "m_axis_tvalid is high, but no request is outstanding: a beat is repeated, made "
                "up, or outlived a reset");
  }
  if (out.m_axis_tvalid && in.m_axis_tready)
    scoreboard->beat_taken(out, run_.has_model ? &from_model.read() : nullptr);

  const bool stalls = out.m_axis_tvalid && !in.m_axis_tready;
  if (stalls) held_ = out;
  stalled_cycles_ = stalls ? stalled_cycles_ + 1 : 0;
  check_progress(in, out);
  sample_situations(in, out);
}

void Monitor::check_held_beat(const Outputs& out) {
  if (!out.m_axis_tvalid)
    return fail("PROTOCOL",
                "m_axis_tvalid fell during a stall, before m_axis_tready took the beat");
  if (const char* port = differing_payload_port(run_.config, out, held_))
    fail("PROTOCOL",
         fmt::format("{} changed during a stall, before m_axis_tready took the beat", port));
}

void Monitor::compare_with_model(const Outputs& out) {
  const Outputs& model = from_model.read();
  if (out.m_axis_tvalid && payload_divergence_ == nullptr)
    payload_divergence_ = differing_payload_port(run_.config, out, model);
  // A payload is judged when its beat leaves, as the scoreboard can say more of a wrong one.
  const char* port = stalled_cycles_ > 0 ? nullptr : std::exchange(payload_divergence_, nullptr);
  if (run_.result.mismatches > 0) port = nullptr;
  if (out.s_axis_tready != model.s_axis_tready) port = "s_axis_tready";
  if (out.m_axis_tvalid != model.m_axis_tvalid) port = "m_axis_tvalid";
  if (port != nullptr) fail("DIVERGED", fmt::format("the RTL and the model differ on {}", port));
}

void Monitor::check_progress(const Inputs& in, const Outputs& out) {
  if ((out.m_axis_tvalid && in.m_axis_tready) ||
      (scoreboard->outstanding() == 0 && !in.s_axis_tvalid)) {
    cycles_without_progress_ = 0;
    return;
  }
  // While a beat is on offer it is the testbench that holds things up.
  if (out.m_axis_tvalid || ++cycles_without_progress_ < run_.options.timeout_cycles) return;
  std::string problem =
      fmt::format("time-out: no beat for {} cycles, with {} request(s) outstanding",
                  cycles_without_progress_, scoreboard->outstanding());
  if (in.s_axis_tvalid && !out.s_axis_tready)
    problem += "; s_axis_tready is low, and a request waits";
  if (!in.m_axis_tready)
    problem += "; m_axis_tready is low, but m_axis_tvalid must not wait for it";
  fail("HANG", problem);
}

void Monitor::sample_situations(const Inputs& in, const Outputs& out) {
  const auto sample_if = [&](bool holds, Situation situation) {
    if (holds) run_.coverage.sample(situation);
  };
  sample_if(!in.s_axis_tvalid && scoreboard->outstanding() > 0, Situation::request_gap);
  sample_if(in.s_axis_tvalid && !out.s_axis_tready, Situation::request_waits);
  sample_if(in.m_axis_tready && !out.m_axis_tvalid, Situation::ready_before_valid);
  sample_if(in.s_axis_tvalid && out.s_axis_tready && out.m_axis_tvalid && in.m_axis_tready,
            Situation::both_sides_move);
  sample_if(left_reset_ && in.s_axis_tvalid, Situation::request_right_after_reset);
  if (stalled_cycles_ == 0) return;
  run_.coverage.sample(Situation::result_stalls);
  sample_if(stalled_cycles_ == 8, Situation::long_stall);
  sample_if(out.m_axis_tlast, Situation::stall_on_tlast);
  sample_if(out.m_axis_tuser, Situation::stall_on_error);
}

/// After any of these the order of beats cannot be trusted, so the run ends.
void Monitor::fail(const char* kind, const std::string& problem) {
  if (run_.ended) return;
  const std::string cause = fmt::format("  cause   {}\n", problem);
  if (scoreboard->outstanding() == 0) {
    run_.fail(kind, std::nullopt, run_.stimulus.name, cause);
  } else {
    run_.fail(kind, scoreboard->oldest_block(), run_.stimulus.locate(scoreboard->oldest_block()),
              cause + scoreboard->describe_oldest());
  }
  run_.end();
}

}  // namespace texdec::tb
