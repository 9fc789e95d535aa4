// No stale block, in five claims: ABC does not settle the cache as a whole.
//
// The tags call a lookup a hit only if the last one in its set, since any invalidation, was for the
// same block. The waiting room passes taps on in order, and asks for each miss once, in that order.
// The reader gives each read's answer in the order asked. And the store gives a miss the next
// answer, and a hit what its set was last given. So each tap gets its own block, from a read that
// was made after the last invalidation before it.
//
// A read of block RAM that collides with a write is a free value in every claim. The store avoids
// collisions by `evicts_latest`, and assumes of that flag only what is proved of the tags.
#include "tb/proof/circuit.hpp"
#include "tb/sampler/ram_collisions.hpp"
#include "tb/signoff/sampler_proofs.hpp"

namespace texdec::tb {
namespace {

constexpr std::size_t kBanks = 4;

/// The wires of `cut` become inputs.
Circuit read_module(const std::string& rtl, const std::string& module,
                    const std::string& cut = "") {
  return Circuit::read("read_verilog -sv " + ram_collision_option() + " " + rtl +
                           "\nhierarchy -top core_" + module + "\nproc -norom\n" +
                           (cut.empty() ? "" : "expose -input " + cut + "\n"),
                       ".", "clk", Deadline(0))
      .value();
}

/// One module, from any first state and a reset, with the registers that its harness adds. Inputs
/// are 0 until they are driven.
class Part {
 public:
  explicit Part(Circuit circuit)
      : circuit_(std::move(circuit)), pins_(circuit_.free_inputs(graph)) {
    for (auto& [name, bits] : pins_.ports) bits = Bits(bits.size());
    keep({running}, {1});
    drive("rst_n", {running});
  }

  Graph graph;
  Literal running = graph.free_bit();

  /// True at the prover's choice, where `allowed` is.
  Literal maybe(Literal allowed = 1) {
    return graph.and_of(graph.and_of(running, allowed), graph.free_bit());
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
      return never_reached(graph, graph.and_of(running, bit), latches_, Deadline(900)).settled;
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
  part.keep({is_past}, {part.graph.or_of(is_past, part.graph.and_of(sends, is_it))});
  return {is_it, is_past};
}

Literal breaks_pattern(Part& part, Literal arrives, const Bits& mark) {
  Graph& graph = part.graph;
  const Literal has_come = part.latest(graph.and_of(arrives, mark[0]), {1})[0];
  return graph.and_of(
      arrives, graph.or_of(graph.not_equal(mark[1], has_come), graph.and_of(mark[0], has_come)));
}

/// The previous tap of the stream, as far as one bank is concerned. An invalidation does not clear
/// it, because that tap may still be waiting for its blocks.
class PreviousTap {
 public:
  explicit PreviousTap(Part& part) : part_(part) {}

  /// A miss in `set` must then carry `evicts_latest`.
  [[nodiscard]] Literal reads(Literal set) const {
    return part_.graph.and_of(needs_, part_.graph.not_equal(set, set_) ^ 1);
  }
  void clock(Literal moves, Literal needs, Literal set) {
    part_.keep({needs_, set_}, part_.graph.choose(moves, Bits{needs, set}, Bits{needs_, set_}));
  }

 private:
  Part& part_;
  Literal needs_ = part_.graph.free_bit(), set_ = part_.graph.free_bit();
};

/// What each of a bank's two sets should hold. Both start as 0.
class ExpectedSets {
 public:
  ExpectedSets(Part& part, std::size_t width)
      : part_(part), sets_{part.graph.free_bits(width), part.graph.free_bits(width)} {}

  [[nodiscard]] Bits at(Literal set) const { return part_.graph.choose(set, sets_[1], sets_[0]); }
  void clock(Literal writes, Literal set, const Bits& value, Literal clears = 0) {
    Graph& graph = part_.graph;
    for (const Literal own : {0U, 1U}) {
      const Bits next = graph.choose(graph.and_of(writes, set ^ own ^ 1), value, sets_[own]);
      part_.keep(sets_[own], graph.choose(clears, Bits(next.size()), next));
    }
  }

 private:
  Part& part_;
  std::array<Bits, 2> sets_;
};

/// The other banks' lookups are free.
Settled prove_tags_of_bank(const Circuit& tags, std::size_t bank) {
  Part part(tags);
  Graph& graph = part.graph;
  const Literal offered = part.maybe();
  const Literal forgets = part.maybe();
  const Bits needed = graph.free_bits(kBanks);
  const Bits sets = graph.free_bits(kBanks);
  const Bits addresses = graph.free_bits(kBanks);
  const Literal is_long = graph.free_bit();
  const Bits block{1, addresses[bank], is_long};
  ExpectedSets held(part, block.size());
  PreviousTap previous(part);
  part.drive("forget", {forgets});
  part.drive("waiting_flowing_q", {graph.free_bit()});
  part.drive("addresser_piped_valid", {offered});
  part.drive("addresser_piped_needed", needed);
  part.drive("addresser_piped_size_four_words", {is_long});
  for (std::size_t each = 0; each < kBanks; ++each) {
    part.drive("addresser_piped_address" + std::to_string(each), {0, 0, addresses[each]});
    part.drive("addresser_piped_set" + std::to_string(each), {sets[each]});
  }
  // The expected results travel with the tap, in fields that the tags only pass on.
  part.drive("addresser_piped_tap_errand_last", {needed[bank]});
  part.drive("addresser_piped_tap_errand_tag",
             {graph.not_equal(block, held.at(sets[bank])) ^ 1, previous.reads(sets[bank])});
  part.clock();

  const Literal takes = graph.and_of(offered, part.output("ready")[0]);
  held.clock(graph.and_of(takes, needed[bank]), sets[bank], block, forgets);
  previous.clock(takes, needed[bank], sets[bank]);
  const Literal valid = part.output("piped_valid")[0];
  const Literal needs = part.output("piped_of_tap_errand_last")[0];
  const Literal may_hit = part.output("piped_of_tap_errand_tag")[0];
  const Literal must_flag = part.output("piped_of_tap_errand_tag")[1];
  const Literal misses = graph.and_of(valid, part.output("piped_misses")[bank]);
  const Literal hits = graph.and_of(graph.and_of(valid, needs), misses ^ 1);
  return part.settle(
      {graph.and_of(hits, may_hit ^ 1), graph.and_of(misses, needs ^ 1),
       graph.and_of(graph.and_of(misses, must_flag), part.output("piped_evicts_latest")[0] ^ 1)},
      hits);
}

Settled prove_waiting_room(const std::string& rtl) {
  Part part(read_module(rtl, "waiting"));
  Graph& graph = part.graph;
  const Literal offered = part.maybe();
  const Literal enters = graph.and_of(offered, part.so_far("flowing_q")[0]);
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

  const Bits its_verdict = part.latest(graph.and_of(enters, mark[0]), verdict);
  const Bits sized = part.output("queue_head_sized_q");
  const Bits given{part.output("queue_head_misses_q")[0],
                   part.output("queue_head_evicts_latest_q")[0], sized[0]};
  const Literal it_leaves = graph.and_of(leaves, sized[4]);
  const Literal reads = graph.and_of(is_heard, part.output("asks")[0]);
  const Bits read = part.output("read_address");
  const Bits last_read = part.latest(reads, {read[0], read[1]});
  const Literal was_read = part.latest(graph.and_of(reads, read[0]), {1})[0];
  return part.settle({breaks_pattern(part, leaves, {sized[4], sized[5]}),
                      graph.and_of(it_leaves, graph.not_equal(given, its_verdict)),
                      graph.and_of(it_leaves, graph.not_equal(was_read, its_verdict[0])),
                      graph.and_of(graph.and_of(reads, read[1] ^ 1), graph.any_of(last_read))},
                     graph.and_of(it_leaves, was_read));
}

/// How many things are inside, in unary.
void count_up_and_down(Part& part, const Bits& count, Literal rises, Literal falls) {
  const Bits left = part.graph.choose(falls, joined({count.begin() + 1, count.end()}, {0}), count);
  part.keep(count, part.graph.choose(rises, joined({1}, {left.begin(), left.end() - 1}), left));
}

/// They go out in order, and at most four are asked whose last fill has not left.
Settled prove_reads(const std::string& rtl) {
  Part part(read_module(rtl, "reader"));
  const Bits owed = part.graph.free_bits(5);
  const Literal asks = part.maybe(part.so_far("ready")[0]);
  const Literal pops = part.maybe(owed[0]);
  const Literal is_ready = part.maybe();
  part.drive("asks_memory", {asks});
  part.drive("waiting_read_address", mark_items(part, asks));
  part.drive("store_ends_block", {pops});
  part.drive("m_axi_arready", {is_ready});
  part.clock();
  count_up_and_down(part, owed, asks, pops);
  const Literal leaves = part.graph.and_of(is_ready, part.output("reads_has_head_q")[0]);
  const Bits address = part.output("reads_head_address_q");
  return part.settle({breaks_pattern(part, leaves, address), owed.back()},
                     part.graph.and_of(leaves, address[1]));
}

/// A memory answers only what it was asked: at most four blocks of two beats, which fill the FIFO.
/// Each beat is one fill.
Settled prove_answers(const std::string& rtl) {
  Part part(read_module(rtl, "reader", "w:awaited_has_head_q w:awaited_head_size_*_q"));
  const Bits inside = part.graph.free_bits(8);
  const Literal offered = part.maybe(inside.back() ^ 1);
  const Literal pops = part.maybe(part.so_far("fills_has_head_q")[0]);
  part.drive("awaited_has_head_q", {part.maybe()});
  part.drive("store_takes_fill", {pops});
  part.drive("m_axi_rvalid", {offered});
  const Literal answers = part.graph.and_of(offered, part.so_far("rready")[0]);
  part.drive("m_axi_rdata", mark_items(part, answers));
  part.clock();
  count_up_and_down(part, inside, answers, pops);
  const Bits fill = part.output("fills_head_data_q");
  return part.settle({breaks_pattern(part, pops, fill)}, part.graph.and_of(pops, fill[1]));
}

/// The tap at the head of the waiting room, with the two halves that a fill of its block will
/// bring.
struct StoreTap {
  Bits sets, misses, halves;
  Literal needs, is_long, is_flagged;
};

/// Any tap, which then stays as it is for as long as `stayed` holds.
StoreTap any_held_tap(Part& part, Literal stayed) {
  const auto held = [&](std::size_t width) {
    const Bits before = part.graph.free_bits(width);
    Bits now = part.graph.choose(stayed, before, part.graph.free_bits(width));
    part.keep(before, now);
    return now;
  };
  return {held(kBanks), held(kBanks), held(2), held(1)[0], held(1)[0], held(1)[0]};
}

/// The other banks' misses and fills are free.
Settled prove_store_of_bank(const Circuit& store, std::size_t bank) {
  Part part(store);
  Graph& graph = part.graph;
  const Literal stayed = graph.free_bit();
  const Literal has_tap = graph.or_of(stayed, part.maybe());
  StoreTap tap = any_held_tap(part, stayed);
  const Literal set = tap.sets[bank];
  ExpectedSets held(part, 4);  // The two halves, whether it is filled, and whether it is long.
  const Bits stored = held.at(set);
  const Literal may_hit = graph.and_of(stored[2], graph.not_equal(stored[3], tap.is_long) ^ 1);
  const Literal misses = graph.and_of(tap.needs, graph.or_of(tap.misses[bank], may_hit ^ 1));
  tap.misses[bank] = misses;
  PreviousTap previous(part);

  // Fills come in the order of the banks, and a long block's low half comes first.
  const Bits filled = graph.free_bits(kBanks);
  const Literal is_high_half = graph.free_bit();
  Bits targets;
  Literal any_pending = 0;
  Literal several_pending = 0;
  for (std::size_t each = 0; each < kBanks; ++each) {
    const Literal pending = graph.and_of(tap.misses[each], filled[each] ^ 1);
    targets.push_back(graph.and_of(pending, any_pending ^ 1));
    several_pending = graph.or_of(several_pending, graph.and_of(pending, any_pending));
    any_pending = graph.or_of(any_pending, pending);
  }
  const Literal own_fill = graph.choose(is_high_half, tap.halves[1], tap.halves[0]);
  part.drive("filter_flowing_q", {part.maybe()});
  part.drive("reader_fills_has_head_q", {graph.free_bit()});
  part.drive("reader_fills_head_data_q", {graph.choose(targets[bank], own_fill, graph.free_bit())});
  part.drive("waiting_queue_has_head_q", {has_tap});
  part.drive("waiting_queue_head_misses_q", tap.misses);
  part.drive("waiting_queue_head_evicts_latest_q",
             {graph.or_of(tap.is_flagged, graph.and_of(misses, previous.reads(set)))});
  part.drive("waiting_queue_head_format_q", graph.choose(tap.is_long, constant_bits(model::kBc3, 4),
                                                         constant_bits(model::kBc1, 4)));
  part.drive("waiting_queue_head_x_bank_q", Bits(2, static_cast<Literal>(bank % 2)));
  part.drive("waiting_queue_head_y_bank_q", Bits(2, static_cast<Literal>(bank / 2)));
  // The expected results travel with the tap, in fields that the store only passes on.
  const Bits halves = graph.choose(misses, tap.halves, Bits{stored[0], stored[1]});
  part.drive("waiting_queue_head_sized_q", joined(tap.sets, halves));
  part.drive("waiting_queue_head_slot_q", {tap.needs, tap.is_long, misses});
  part.clock();

  const Literal takes_tap = part.output("takes_tap")[0];
  const Literal takes_fill = part.output("takes_fill")[0];
  const Literal ends_block = graph.and_of(takes_fill, graph.or_of(is_high_half, tap.is_long ^ 1));
  part.keep({stayed}, {graph.and_of(has_tap, takes_tap ^ 1)});
  part.keep({is_high_half}, {graph.choose(takes_fill, ends_block ^ 1, is_high_half)});
  for (std::size_t each = 0; each < kBanks; ++each) {
    const Literal is_filled = graph.or_of(filled[each], graph.and_of(ends_block, targets[each]));
    part.keep({filled[each]}, {graph.and_of(is_filled, takes_tap ^ 1)});
  }
  held.clock(graph.and_of(takes_tap, misses), set, joined(tap.halves, {1, tap.is_long}));
  previous.clock(takes_tap, tap.needs, set);

  const Bits expected = part.output("piped_tap_errand_tag");
  const Bits carried = part.output("piped_tap_errand_slot");
  const Bits block = part.output("piped_corner0");
  const Literal gives = graph.and_of(part.output("piped_valid")[0], carried[0]);
  const Literal gives_long = graph.and_of(gives, carried[1]);
  const Literal is_last_fill = graph.and_of(ends_block, several_pending ^ 1);
  return part.settle(
      {graph.any_of({graph.and_of(takes_fill, any_pending ^ 1),
                     graph.not_equal(ends_block, part.output("ends_block")[0]),
                     graph.not_equal(is_last_fill, graph.and_of(takes_tap, any_pending))}),
       graph.any_of({graph.and_of(gives, graph.not_equal(block[0], expected[0])),
                     graph.and_of(gives_long, graph.not_equal(block[64], expected[1])),
                     graph.and_of(gives, part.output("piped_tap_errand_error")[0])})},
      graph.and_of(gives_long, carried[2] ^ 1));
}

Settled prove_each_bank(const Circuit& circuit, Settled (*prove)(const Circuit&, std::size_t)) {
  for (std::size_t bank = 0; bank < kBanks; ++bank) {
    if (const Settled settled = prove(circuit, bank); settled != Settled::holds) return settled;
  }
  return Settled::holds;
}

Settled prove_tags(const std::string& rtl) {
  return prove_each_bank(read_module(rtl, "tags"), prove_tags_of_bank);
}

Settled prove_store(const std::string& rtl) {
  return prove_each_bank(read_module(rtl, "store"), prove_store_of_bank);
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
  return said(Settled::holds, "in 5 parts, for all time, with two sets in a bank");
}

}  // namespace texdec::tb
