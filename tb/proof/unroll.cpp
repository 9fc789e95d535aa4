#include "tb/proof/unroll.hpp"

#include <numeric>
#include <utility>

namespace texdec::tb {
namespace {

/// Keeps the valid that a result lacks, as the bench's adapters do.
class ResultValid {
 public:
  ResultValid(const PortMap& map, Graph& graph) : map_(map), graph_(graph) {}

  Literal next(const SymbolicPins& pins, Literal begins) {
    const Interface::ResultSide& side = map_.interface.result;
    if (side.valid) return pins.flag(side.valid, 0);
    if (side.done) {
      const Literal done = pins.flag(side.done, 0);
      const Literal valid =
          graph_.and_of(waiting_, graph_.and_of(done, std::exchange(was_done_, done) ^ 1));
      waiting_ = graph_.or_of(graph_.and_of(waiting_, valid ^ 1), begins);
      return valid;
    }
    begun_.insert(begun_.begin(), begins);
    Literal valid = 0;
    for (std::size_t ago = side.latency;
         ago < std::min<std::size_t>(side.latency + map_.beats, begun_.size()); ++ago)
      valid = graph_.or_of(valid, begun_[ago]);
    return valid;
  }

 private:
  const PortMap& map_;
  Graph& graph_;
  Literal waiting_ = 0, was_done_ = 0;
  Bits begun_;
};

}  // namespace

SymbolicPins idle_pins(const Circuit& circuit, const PortMap& map, Graph& graph, Literal in_reset) {
  const Interface& ports = map.interface;
  SymbolicPins pins = circuit.free_inputs(graph);
  for (const auto& [signal, value] : ports.ties) pins.set(signal, constant_bits(value, 64));
  for (const Signal* low : {&ports.clock, &ports.request.valid, &ports.request.start})
    pins.set(*low, {0});
  pins.set(ports.result.ready, {1});
  pins.set(ports.reset, {in_reset});
  return pins;
}

std::vector<unsigned> proof_codes(const PortMap& map) {
  std::vector<unsigned> codes;
  const bool is_wide = map.formats.is_wide();
  for (unsigned code = 0; code < (is_wide ? golden::kCodes : 16); ++code) {
    if (map.decodes(code) || (map.interface.is_core && !is_wide)) codes.push_back(code);
  }
  if (map.interface.is_core && is_wide) codes.push_back(kAnyRefused);
  return codes;
}

Unrolled::Unrolled(const Circuit& circuit, const PortMap& map, unsigned code, bool is_crowded,
                   const Deadline& deadline, unsigned most_clocks)
    : block(graph.free_bits(128)),
      refused(graph.free_bits(12)),
      circuit_(circuit),
      map_(map),
      code_(code),
      is_crowded_(is_crowded),
      deadline_(deadline),
      most_clocks_(most_clocks),
      last_(map.interface.request.last ? graph.free_bit() : 1),
      tag_(graph.free_bits(static_cast<std::size_t>(map.interface.request.tag.bits()))) {
  const Interface& ports = map.interface;
  Bits state = first_state = circuit.first_state(graph);
  SymbolicPins pins = idle_pins(circuit, map, graph, 1);
  if (!ports.is_core)
    pins.set(ports.request.format, constant_bits(ports.request.codes.at(code), 64));
  for (unsigned left = is_crowded ? 1 : map.first_reset_clocks(); left > 0 && ports.clock; --left) {
    const Bits before = state;
    circuit.step(graph, pins, state, next_unknowns());
    if (state == before) break;
  }
  // AXI4-Stream offers nothing in the first cycle after a reset. Our own cores may be offered.
  pins.set(ports.reset, {0});
  if (ports.clock && !is_crowded) circuit.step(graph, pins, state, next_unknowns());
  for (unsigned part = 0; part < map.parts(); ++part) ask(part, state);
  if (code != kAnyRefused) return;
  const Literal is_outside =
      ports.request.tile[0] ? graph.any_of({refused.begin() + 8, refused.end()}) : 0;
  for (const auto& [ours, theirs] : ports.request.codes)
    wrong_flags = graph.and_of(
        wrong_flags, graph.or_of(is_outside, graph.not_equal({refused.begin(), refused.begin() + 8},
                                                             constant_bits(ours, 8))));
}

Bits Unrolled::next_unknowns() {
  return unknowns.emplace_back(graph.free_bits(circuit_.unknowns()));
}

SymbolicPins Unrolled::inputs(unsigned part, unsigned cycle, Literal holds) {
  if (cycle == junk_.size())
    junk_.emplace_back(idle_pins(circuit_, map_, graph, 0), next_unknowns());
  SymbolicPins pins = junk_[cycle].first;
  const Interface::RequestSide& side = map_.interface.request;
  const auto put = [&](const Signal& signal, Bits value) {
    value.resize(static_cast<std::size_t>(signal.bits()));
    pins.set(signal, graph.choose(holds, value, pins.get(signal)));
  };
  CodedBlock numbered{{}, code_};
  std::iota(numbered.bytes.begin(), numbered.bytes.end(), 0);
  Bits arranged;
  for (const int byte : map_.arranged(numbered))
    arranged.insert(arranged.end(), block.begin() + 8 * byte, block.begin() + 8 * byte + 8);
  put(side.block, arranged);
  put(side.part, constant_bits(part, 8));
  put(side.last, {last_});
  put(side.tag, tag_);
  const Bits asked = code_ == kAnyRefused ? refused : constant_bits(code_, 12);
  put(side.tile[0], {asked[8], asked[9]});
  put(side.tile[1], {asked[10], asked[11]});
  if (map_.interface.is_core)
    put(side.format, asked);
  else
    pins.set(side.format, constant_bits(side.codes.at(code_), 64));
  return pins;
}

void Unrolled::take_beat(const SymbolicPins& pins, unsigned part, unsigned beat, Literal comes) {
  if (comes == 0) return;
  const Interface::ResultSide& side = map_.interface.result;
  const Literal last = beat + 1 == map_.beats ? last_ : 0;
  const Literal error = map_.decodes(code_) ? 0 : 1;
  Bits wrong{graph.not_equal(pins.flag(side.last, last), last),
             graph.not_equal(pins.flag(side.error, error), error),
             graph.not_equal(pins.get(side.tag), tag_)};
  for (std::size_t at = 0; at < 4 * map_.lanes.size(); ++at) {
    const Bits given = pins.get(map_.lanes[at / 4][at % 4]);
    Bits& kept = texels[map_.texel_at(part, beat, at / 4)][at % 4];
    kept.resize(given.size());
    kept = graph.choose(comes, given, kept);
    if (error == 1) wrong.push_back(graph.any_of(given));
  }
  wrong_flags = graph.or_of(wrong_flags, graph.and_of(comes, graph.any_of(wrong)));
}

void Unrolled::ask(unsigned part, Bits state) {
  const Interface::RequestSide& side = map_.interface.request;
  ResultValid result_valid(map_, graph);
  Literal taken = 0;
  Literal started = 0;
  Literal was_busy = 0;
  Bits received(map_.beats + 1);  // One-hot.
  received[0] = 1;
  unsigned limit = most_clocks_;
  unsigned cycle = 0;
  for (; cycle < limit && !deadline_.has_passed(); ++cycle) {
    SymbolicPins pins = inputs(part, cycle, taken ^ 1);
    const Literal starts = graph.and_of(started ^ 1, was_busy ^ 1);
    pins.set(side.start, {starts});
    pins.set(side.valid, {is_crowded_ ? 1 : taken ^ 1});
    circuit_.step(graph, pins, state, junk_[cycle].second);

    const Literal begins = side.start ? starts : graph.and_of(taken ^ 1, pins.flag(side.ready, 1));
    const Literal valid = result_valid.next(pins, begins);
    if (!is_crowded_) wrong_flags = graph.or_of(wrong_flags, graph.and_of(valid, received.back()));
    for (unsigned beat = map_.beats; beat-- > 0;) {
      const Literal comes = graph.and_of(valid, received[beat]);
      take_beat(pins, part, beat, comes);
      received[beat + 1] = graph.or_of(received[beat + 1], comes);
      received[beat] = graph.and_of(received[beat], valid ^ 1);
    }
    started = graph.or_of(started, begins);
    taken = side.start ? received.back() : started;
    was_busy = pins.flag(side.busy, 0);

    // A latency that depends on the block gets twice what random blocks needed.
    const Literal finished = graph.and_of(taken, received.back());
    const bool may_say_more = map_.interface.result.valid && !is_crowded_;
    if (finished == 1) limit = std::min(limit, cycle + (may_say_more ? 3 : 1));
    if (~graph.samples(finished) == 0) limit = std::min(limit, 2 * cycle + 20);
  }
  clocks = std::max(clocks, cycle);
  wrong_flags = graph.or_of(wrong_flags, graph.and_of(taken, received.back()) ^ 1);
}

}  // namespace texdec::tb
