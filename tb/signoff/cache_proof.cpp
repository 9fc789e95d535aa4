// No stale block, in five claims: ABC does not settle the cache as a whole.
//
// The tags call a lookup a hit only if the last one in its set, since any invalidation, was for the
// same block. The waiting room passes taps on in order, and asks for each miss once, in that order.
// The reader gives each read's answer in the order asked. And the store gives a miss the next
// answer, and a hit what its set was last given. So each tap gets its own block, from a read that
// was made after the last invalidation before it.
#include "tb/proof/circuit.hpp"
#include "tb/signoff/sampler_proofs.hpp"

namespace texdec::tb {
namespace {

/// One module, from any first state and a reset, with the registers that its harness adds. Inputs
/// are 0 until they are driven, and the wires of `cut` become inputs.
class Part {
 public:
  Part(const std::string& rtl, const std::string& module, const std::string& cut = "")
      : circuit_(Circuit::read("read_verilog -sv " + rtl + "\nhierarchy -top core_" + module +
                                   "\nproc -norom\n" +
                                   (cut.empty() ? "" : "expose -input " + cut + "\n"),
                               ".", "clk", Deadline(0))
                     .value()),
        pins_(circuit_.free_inputs(graph)) {
    for (auto& [name, bits] : pins_.ports) bits = Bits(bits.size());
    keep({running}, {1});
    drive("rst_n", {running});
  }

  Graph graph;
  Literal running = graph.free_bit();

  /// True at the prover's choice, where `allowed` is.
  Literal maybe(Literal allowed = 1) {
    return graph.both(graph.both(running, allowed), graph.free_bit());
  }
  void drive(const std::string& name, Bits value) {
    value.resize(pins_.ports.at(name).size());
    pins_.ports[name] = value;
  }
  /// An output that depends on no input that is still to be driven.
  Bits so_far(const std::string& name) {
    SymbolicPins pins = pins_;
    step(pins);
    return pins.ports.at(name);
  }
  void clock() { keep(registers_, step(pins_)); }
  [[nodiscard]] Bits output(const std::string& name) const { return pins_.ports.at(name); }

  /// Makes `now`, which are free bits, registers that start at 0.
  void keep(const Bits& now, const Bits& next) {
    for (std::size_t bit = 0; bit < now.size(); ++bit) latches_.push_back({now[bit], next[bit]});
  }
  /// `value` as it was when `loads` last held.
  Bits latest(Literal loads, const Bits& value) {
    Bits now = graph.free_bits(value.size());
    keep(now, graph.choose(loads, value, now));
    return now;
  }

  /// `shown` must be reachable, or the claim would be empty.
  Settled settle(const Bits& wrongs, Literal shown) {
    const auto reach = [&](Literal bit) {
      return never_reached(graph, graph.both(running, bit), latches_, Deadline(900)).settled;
    };
    for (const Literal wrong : wrongs) {
      if (const Settled settled = reach(wrong); settled != Settled::holds) return settled;
    }
    return reach(shown) == Settled::fails ? Settled::holds : Settled::undecided;
  }

 private:
  Bits step(SymbolicPins& pins) {
    Bits state = state_;
    circuit_.step(graph, pins, state, graph.free_bits(circuit_.unknowns()));
    return state;
  }

  Circuit circuit_;
  SymbolicPins pins_;
  Bits registers_ = graph.free_bits(circuit_.registers());
  Bits state_ = graph.choose(running, registers_, circuit_.first_state(graph));
  std::vector<Latch> latches_;
};

/// The prover picks one item of a stream. Each item carries {is it, comes after it}, and one that
/// is lost, repeated or overtaken spoils that pattern for some pick.
Bits mark_items(Part& part, Literal sends) {
  const Literal is_past = part.graph.free_bit();
  const Literal is_it = part.maybe(is_past ^ 1);
  part.keep({is_past}, {part.graph.either(is_past, part.graph.both(sends, is_it))});
  return {is_it, is_past};
}

Literal breaks_pattern(Part& part, Literal arrives, const Bits& mark) {
  Graph& graph = part.graph;
  const Literal has_come = part.latest(graph.both(arrives, mark[0]), {1})[0];
  return graph.both(arrives,
                    graph.either(graph.differ(mark[1], has_come), graph.both(mark[0], has_come)));
}

Settled prove_tags(const std::string& rtl) {
  Part part(rtl, "tags");
  Graph& graph = part.graph;
  const Literal offered = part.maybe();
  const Literal forgets = part.maybe();
  const Literal set = graph.free_bit();
  const Literal block = graph.free_bit();
  const Bits filled = graph.free_bits(2);
  const Bits held = graph.free_bits(2);
  const Bits last = graph.free_bits(2);  // The last lookup's set, if it still counts.
  const Literal may_hit = graph.both(graph.choose(set, filled[1], filled[0]),
                                     graph.differ(block, graph.choose(set, held[1], held[0])) ^ 1);
  part.drive("forget", {forgets});
  part.drive("waiting_flowing_q", {graph.free_bit()});
  part.drive("addresser_piped_valid", {offered});
  part.drive("addresser_piped_needed", {1});
  part.drive("addresser_piped_address0", {0, block});
  part.drive("addresser_piped_set0", {set});
  part.drive("addresser_piped_tap_errand_tag", {may_hit, graph.choose(set, last[1], last[0])});
  part.clock();

  const Literal takes = graph.both(offered, part.output("ready")[0]);
  for (const Literal own : {0U, 1U}) {
    const Literal is_own = set ^ own ^ 1;
    const Literal fills = graph.both(takes, is_own);
    part.keep({filled[own], held[own], last[own]},
              {graph.both(forgets ^ 1, graph.either(filled[own], fills)),
               graph.choose(fills, block, held[own]),
               graph.both(forgets ^ 1, graph.choose(takes, is_own, last[own]))});
  }
  const Bits expected = part.output("piped_of_tap_errand_tag");
  const Literal hits =
      graph.both(part.output("piped_valid")[0], part.output("piped_misses")[0] ^ 1);
  const Literal misses = graph.both(part.output("piped_valid")[0], hits ^ 1);
  return part.settle(
      {graph.both(hits, expected[0] ^ 1),
       graph.both(graph.both(misses, expected[1]), part.output("piped_evicts_latest")[0] ^ 1)},
      hits);
}

Settled prove_waiting_room(const std::string& rtl) {
  Part part(rtl, "waiting");
  Graph& graph = part.graph;
  const Literal offered = part.maybe();
  const Literal enters = graph.both(offered, part.so_far("flowing_q")[0]);
  const Literal leaves = part.maybe(part.so_far("queue_has_head_q")[0]);
  const Literal is_heard = part.maybe();
  const Bits mark = mark_items(part, enters);
  const Bits verdict = graph.free_bits(3);
  part.drive("tags_piped_valid", {offered});
  part.drive("tags_piped_misses", {verdict[0]});
  part.drive("tags_piped_evicts_latest", {verdict[1]});
  part.drive("tags_piped_of_set0", {verdict[2]});
  part.drive("tags_piped_of_address0", mark);
  part.drive("tags_piped_of_tap_errand_tag", mark);
  part.drive("reader_ready", {is_heard});
  part.drive("store_takes_tap", {leaves});
  part.clock();

  const Bits its_verdict = part.latest(graph.both(enters, mark[0]), verdict);
  const Bits sized = part.output("queue_head_sized_q");
  const Bits given{part.output("queue_head_misses_q")[0],
                   part.output("queue_head_evicts_latest_q")[0], sized[0]};
  const Literal it_leaves = graph.both(leaves, sized[4]);
  const Literal reads = graph.both(is_heard, part.output("asks")[0]);
  const Bits read = part.output("read_address");
  const Bits last_read = part.latest(reads, {read[0], read[1]});
  const Literal was_read = part.latest(graph.both(reads, read[0]), {1})[0];
  return part.settle({breaks_pattern(part, leaves, {sized[4], sized[5]}),
                      graph.both(it_leaves, graph.differ(given, its_verdict)),
                      graph.both(it_leaves, graph.differ(was_read, its_verdict[0])),
                      graph.both(graph.both(reads, read[1] ^ 1), graph.any_of(last_read))},
                     graph.both(it_leaves, was_read));
}

/// How many things are inside, in unary.
void count_up_and_down(Part& part, const Bits& count, Literal rises, Literal falls) {
  const Bits left = part.graph.choose(falls, joined({count.begin() + 1, count.end()}, {0}), count);
  part.keep(count, part.graph.choose(rises, joined({1}, {left.begin(), left.end() - 1}), left));
}

/// They go out in order, and at most four are asked whose fill has not left.
Settled prove_reads(const std::string& rtl) {
  Part part(rtl, "reader");
  const Bits owed = part.graph.free_bits(5);
  const Literal asks = part.maybe(part.so_far("ready")[0]);
  const Literal pops = part.maybe(owed[0]);
  const Literal is_ready = part.maybe();
  part.drive("asks_memory", {asks});
  part.drive("waiting_read_address", mark_items(part, asks));
  part.drive("store_takes_fill", {pops});
  part.drive("m_axi_arready", {is_ready});
  part.clock();
  count_up_and_down(part, owed, asks, pops);
  const Literal leaves = part.graph.both(is_ready, part.output("reads_has_head_q")[0]);
  const Bits address = part.output("reads_head_address_q");
  return part.settle({breaks_pattern(part, leaves, address), owed.back()},
                     part.graph.both(leaves, address[1]));
}

/// A memory answers only what it was asked, so at most four are inside. All blocks have two words.
Settled prove_answers(const std::string& rtl) {
  Part part(rtl, "reader", "w:awaited_has_head_q w:awaited_head_size_*_q");
  const Bits inside = part.graph.free_bits(4);
  const Literal offered = part.maybe(inside.back() ^ 1);
  const Literal pops = part.maybe(part.so_far("fills_has_head_q")[0]);
  part.drive("awaited_has_head_q", {part.maybe()});
  part.drive("store_takes_fill", {pops});
  part.drive("m_axi_rvalid", {offered});
  const Literal answers = part.graph.both(offered, part.so_far("rready")[0]);
  part.drive("m_axi_rdata", mark_items(part, answers));
  part.clock();
  count_up_and_down(part, inside, answers, pops);
  const Bits fill = part.output("fills_head_data_q");
  return part.settle({breaks_pattern(part, pops, fill)}, part.graph.both(pops, fill[1]));
}

Settled prove_store(const std::string& rtl) {
  Part part(rtl, "store");
  Graph& graph = part.graph;
  const Literal advances = part.maybe();
  const Literal set = graph.free_bit();
  const Literal fill = graph.free_bit();
  const Bits filled = graph.free_bits(2);
  const Bits held = graph.free_bits(2);
  const Bits last = graph.free_bits(2);  // The set of the tap that is being read, if there is one.
  const Literal misses =
      graph.either(graph.free_bit(), graph.choose(set, filled[1], filled[0]) ^ 1);
  const Literal collides = graph.both(misses, graph.choose(set, last[1], last[0]));
  part.drive("filter_flowing_q", {advances});
  part.drive("reader_fills_has_head_q", {graph.free_bit()});
  part.drive("reader_fills_head_data_q", {fill});
  part.drive("waiting_queue_has_head_q", {graph.free_bit()});
  part.drive("waiting_queue_head_misses_q", {misses});
  part.drive("waiting_queue_head_evicts_latest_q", {graph.either(collides, graph.free_bit())});
  part.drive(
      "waiting_queue_head_sized_q",
      {set, 0, 0, 0, graph.choose(misses, fill, graph.choose(set, held[1], held[0])), misses});
  part.clock();

  const Literal takes_tap = part.output("takes_tap")[0];
  const Literal takes_fill = part.output("takes_fill")[0];
  for (const Literal own : {0U, 1U}) {
    const Literal is_own = set ^ own ^ 1;
    const Literal fills = graph.both(takes_fill, is_own);
    part.keep({filled[own], held[own], last[own]},
              {graph.either(filled[own], fills), graph.choose(fills, fill, held[own]),
               graph.choose(advances, graph.both(takes_tap, is_own), last[own])});
  }
  const Bits expected = part.output("piped_tap_errand_tag");
  const Literal gives = part.output("piped_valid")[0];
  // A block RAM gives junk for a word that is being written, which its Verilog does not show.
  return part.settle(
      {graph.both(gives, graph.differ(part.output("piped_corner0")[0], expected[0])),
       graph.differ(takes_fill, graph.both(takes_tap, misses)), graph.both(takes_fill, collides)},
      graph.both(gives, expected[1] ^ 1));
}

}  // namespace

std::string prove_fresh_blocks(const std::string& rtl) {
  for (const auto& [name, prove] : {std::pair{"tags", &prove_tags},
                                    {"store", &prove_store},
                                    {"waiting room", &prove_waiting_room},
                                    {"reader's reads", &prove_reads},
                                    {"reader's answers", &prove_answers}}) {
    if (const Settled settled = prove(rtl); settled != Settled::holds)
      return said(settled, std::string("in the ") + name);
  }
  return said(Settled::holds, "in 5 parts, for all time, in one bank of two sets");
}

}  // namespace texdec::tb
