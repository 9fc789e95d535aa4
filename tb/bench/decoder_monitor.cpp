#include "tb/bench/decoder_monitor.hpp"

#include <fmt/core.h>

#include <utility>

namespace texdec::tb {

void DecoderMonitor::observe(const Pins& pins) {
  if (run_.ended) return;
  if (map_.reset.is_high(pins))
    watch_reset();
  else
    watch_traffic(pins);
}

void DecoderMonitor::watch_reset() {
  Scoreboard& scoreboard = agents_.scoreboard;
  if (std::exchange(cycles_since_reset_, 0) > 0) {
    coverage_.sample(scoreboard.outstanding() == 0 ? Situation::reset_while_idle
                                                   : Situation::reset_in_flight);
    if (agents_.results.stalled_before() > 0) coverage_.sample(Situation::reset_in_stall);
    if (scoreboard.beats_of_oldest() > 0) coverage_.sample(Situation::reset_inside_block);
  }
  scoreboard.reset();
  previous_code_.reset();
  has_recent_ = false;
}

void DecoderMonitor::watch_traffic(const Pins& pins) {
  Scoreboard& scoreboard = agents_.scoreboard;
  ++cycles_since_reset_;
  // A design may answer a request while the source holds it, and take it later.
  if (agents_.requests.is_new()) {
    const Request& request = agents_.sequence.offered();
    scoreboard.expect(request);
    if (previous_code_) coverage_.sample_change(*previous_code_, request.block.code);
    previous_code_ = request.block.code;
    const bool continues = std::exchange(has_recent_, request.block.tests_state);
    if (request.block.tests_state) {
      if (!continues) recent_ = {};
      sample_locality(map_, request, recent_, coverage_.state());
    }
  }
  if (agents_.results.valid() && scoreboard.outstanding() == 0) {
    return on_error_("PROTOCOL",
                     map_.result.valid.name() +
                         " is high, but no request is outstanding: a beat is repeated, made up, or "
                         "outlived a reset");
  }
  if (agents_.results.moves()) {
    map_.get(pins, beat_);
    scoreboard.check(beat_, agents_.model_pins);
    agents_.sequence.note_beats(scoreboard.beats_of_oldest());
  }
  check_progress();
  sample_situations(pins);
}

void DecoderMonitor::check_progress() {
  const StreamMonitor& requests = agents_.requests;
  const StreamMonitor& results = agents_.results;
  const std::size_t outstanding = agents_.scoreboard.outstanding();
  if (results.moves() || (outstanding == 0 && !requests.valid())) {
    cycles_without_progress_ = 0;
    return;
  }
  // While a beat is on offer it is the testbench that holds things up.
  if (results.valid() || ++cycles_without_progress_ < run_.options.timeout_cycles) return;
  std::string problem =
      fmt::format("time-out: no beat for {} cycles, with {} request(s) outstanding",
                  cycles_without_progress_, outstanding);
  if (requests.stalled_cycles() > 0 && map_.interface.request.ready)
    problem += fmt::format("; {} is low, and a request waits", map_.request.ready.name());
  if (!results.ready())
    problem += fmt::format("; {} is low, but {} must not wait for it", map_.result.ready.name(),
                           map_.result.valid.name());
  on_error_("HANG", problem);
}

void DecoderMonitor::sample_situations(const Pins& pins) {
  const StreamMonitor& requests = agents_.requests;
  const StreamMonitor& results = agents_.results;
  const auto sample_if = [&](bool holds, Situation situation) {
    if (holds) coverage_.sample(situation);
  };
  sample_if(!requests.valid() && agents_.scoreboard.outstanding() > 0, Situation::request_gap);
  sample_if(requests.stalled_cycles() > 0, Situation::request_waits);
  sample_if(results.ready() && !results.valid(), Situation::ready_before_valid);
  sample_if(requests.moves() && results.moves(), Situation::both_sides_move);
  sample_if(cycles_since_reset_ == 2 && requests.valid(), Situation::request_right_after_reset);
  if (results.stalled_cycles() == 0) return;
  coverage_.sample(Situation::result_stalls);
  sample_if(results.stalled_cycles() == 8, Situation::long_stall);
  sample_if(map_.interface.result.last.is_high(pins), Situation::stall_on_tlast);
  sample_if(map_.interface.result.error.is_high(pins), Situation::stall_on_error);
}

}  // namespace texdec::tb
