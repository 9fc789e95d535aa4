// texdec_astc_signoff UNIT: proves one unit of the ASTC datapath, as the generator writes it,
// against the golden codec. Every input that the unit can get is tried. Then a fault is planted,
// and must show.
#include <fmt/core.h>

#include "golden/formats/astc.hpp"
#include "golden/io/files.hpp"
#include "rtl_model/formats/astc.hpp"
#include "rtl_model/hls/symbolic.hpp"
#include "rtl_model/hls/writer.hpp"
#include "tb/proof/circuit.hpp"
#include "tb/proof/solvers.hpp"

namespace texdec::tb {
namespace {

namespace spec = golden::astc;
namespace unit = model::astc;
using D = hls::Symbolic;
using Inputs = std::map<std::string, Bits>;
/// Empty where the input cannot occur.
using Wanted = std::optional<unsigned>;

template <int W>
hls::UInt<D, W> input(const char* name) {
  return {D::net().input(name, W)};
}
template <int W>
void output(const std::string& name, hls::UInt<D, W> value) {
  D::net().output(name, value.bits);
}

class Prover {
 public:
  explicit Prover(const Circuit& circuit) : circuit_(circuit) {}

  Graph graph;
  std::uint64_t tried = 0;
  bool holds = true;

  Inputs outputs(const Inputs& inputs) {
    SymbolicPins pins = circuit_.free_inputs(graph);
    for (const auto& [name, bits] : inputs) pins.ports.at(name) = bits;
    Bits state;
    circuit_.step(graph, pins, state, graph.free_bits(circuit_.unknowns()));
    return pins.ports;
  }

  /// For every value of `free`. The roots must depend on nothing else.
  template <class Want>
  void expect(const Bits& free, const Bits& roots, Want want) {
    for (const Literal bit : graph.support(roots))
      holds = holds && std::ranges::count(free, bit) > 0;
    if (!holds) return;
    exhaust(graph, free, roots, [&](std::uint64_t number, std::span<const std::uint16_t> values) {
      for (const std::uint16_t given : values) {
        const Wanted wanted = want(number++);
        tried += wanted ? 1 : 0;
        holds = holds && (!wanted || *wanted == given);
      }
      return holds;
    });
  }

  /// Value `number` of a sequence of `count`, which has its own bits and its group's packed ones.
  void expect_value(const Bits& sequence, spec::Range range, unsigned count, unsigned number,
                    const Bits& roots, int (*unquantise)(spec::Range, unsigned)) {
    std::vector<unsigned> places;
    const unsigned first = number / range.group() * range.group();
    for (unsigned each = first; each < std::min(first + range.group(), count); ++each) {
      for (unsigned at = range.length(each) + (each == number ? 0 : range.bits);
           at < range.length(each + 1); ++at)
        places.push_back(at);
    }
    Bits free;
    for (const unsigned place : places) free.push_back(sequence.at(place));
    expect(free, roots, [&](std::uint64_t value) -> Wanted {
      golden::BlockBits bits = 0;
      for (const unsigned place : places)
        bits |= golden::BlockBits{std::exchange(value, value >> 1) & 1} << place;
      return unquantise(range, sequence_value(bits, range, count, number));
    });
  }

 private:
  const Circuit& circuit_;
};

const golden::FormatInfo* footprint_of(std::uint64_t number) {
  return number < golden::kFootprints
             ? &info(astc_format(golden::Format::astc_4x4, static_cast<unsigned>(number)))
             : nullptr;
}

void record_block_mode() {
  const auto mode = input<11>("mode");
  const auto grid = unit::decode_grid(mode, input<4>("footprint"));
  output("shape", concat(grid.is_dual, grid.width, grid.height, grid.weight_bits));
  output("illegal", grid.is_illegal);
  output("range", concat(grid.digit, grid.bits));
  const auto room = input<11>("pairs_and_bits");
  output("levels", unit::fitting_level(top<4>(room), low<7>(room)));
}

void prove_block_mode(Prover& prover) {
  const Bits free = prover.graph.free_bits(15);
  const Bits low(free.begin(), free.begin() + 11);
  const Inputs given = prover.outputs(
      {{"mode", low}, {"footprint", {free.begin() + 11, free.end()}}, {"pairs_and_bits", low}});
  const auto legal = [](std::uint64_t number) {
    const auto mode = spec::BlockMode::of(number % 2048);
    return mode && footprint_of(number / 2048) != nullptr &&
                   mode->judged_for(*footprint_of(number / 2048)) == spec::Kind::weighted
               ? mode
               : std::nullopt;
  };
  prover.expect(free, given.at("illegal"), [&](std::uint64_t number) {
    return footprint_of(number / 2048) != nullptr ? Wanted(!legal(number)) : Wanted();
  });
  prover.expect(free, given.at("shape"), [&](std::uint64_t number) {
    const auto mode = legal(number);
    return mode ? Wanted((mode->is_dual ? 1U << 15 : 0) | mode->width << 11 | mode->height << 7 |
                         mode->weight_bits())
                : Wanted();
  });
  prover.expect(free, given.at("range"), [&](std::uint64_t number) {
    const auto mode = legal(number);
    return mode
               ? Wanted(spec::kRanges[mode->range].radix / 2 << 3 | spec::kRanges[mode->range].bits)
               : Wanted();
  });
  // Weights and header leave at most 87 bits, and more than 75 only to one partition's 4 pairs.
  for (unsigned level = 0; level < unit::kColourLevels; ++level) {
    prover.expect(low, {given.at("levels")[level]}, [&](std::uint64_t number) {
      const auto pairs = static_cast<unsigned>(number / 128);
      const auto bits = static_cast<int>(number % 128);
      return pairs < 1 || pairs > 9 || bits > (pairs > 4 ? 75 : 87)
                 ? Wanted()
                 : Wanted(spec::colour_range(2 * pairs, bits) == spec::kFirstColourRange + level);
    });
  }
}

void record_weights() {
  const auto stream = input<96>("stream");
  const auto range = input<4>("range");
  const auto length = input<7>("length");
  const auto first = input<6>("first");
  const auto level = wire("level", lookup(unit::kWeightLevels, range));
  const auto codes = unit::weight_codes(unit::cut_off(stream, length), first, range, top<2>(level));
  for (std::size_t number = 0; number < codes.size(); ++number) {
    const hls::Scope<D> scope("corner", static_cast<int>(number));
    output(fmt::format("weight{}", number),
           unit::unquantise_weight(codes[number], top<2>(level), low<3>(level)));
  }
}

void prove_weights(Prover& prover) {
  for (unsigned number = 0; number < spec::kWeightRanges; ++number) {
    const spec::Range range = spec::kRanges[number];
    for (unsigned count = 1; count <= 64 && range.length(count) <= 96; ++count) {
      prover.graph = {};
      const Bits stream = prover.graph.free_bits(96);
      for (unsigned first = 0; first < count && range.length(count) >= 24; ++first) {
        const Inputs given =
            prover.outputs({{"stream", stream},
                            {"range", constant_bits(number % 6 + 2 + number / 6 * 8, 4)},
                            {"length", constant_bits(range.length(count), 7)},
                            {"first", constant_bits(first, 6)}});
        for (unsigned own = 0; own < std::min(4U, count - first); ++own)
          prover.expect_value(stream, range, count, first + own,
                              given.at(fmt::format("weight{}", own)), spec::unquantise_weight);
      }
    }
  }
}

void record_colours() {
  const auto sequence = input<unit::kMostColourBits>("stream");
  const auto levels = input<unit::kColourLevels>("levels");
  const auto pairs = input<4>("pairs");
  const auto codes = unit::value_codes(sequence, levels, pairs, input<4>("first"));
  const unit::ValueWidener<D> widened(levels);
  for (std::size_t number = 0; number < codes.size(); ++number) {
    const hls::Scope<D> scope("v", static_cast<int>(number));
    output(fmt::format("value{}", number), widened(codes[number]));
  }
}

void prove_colours(Prover& prover) {
  const Bits stream = prover.graph.free_bits(unit::kMostColourBits);
  for (unsigned level = 0; level < unit::kColourLevels; ++level) {
    const spec::Range range = spec::kRanges[spec::kFirstColourRange + level];
    for (unsigned pairs = 1; pairs <= 9 && range.length(2 * pairs) <= stream.size(); ++pairs) {
      for (unsigned first = 0; first < pairs; ++first) {
        const Inputs given =
            prover.outputs({{"stream", stream},
                            {"levels", constant_bits(1U << level, unit::kColourLevels)},
                            {"pairs", constant_bits(pairs, 4)},
                            {"first", constant_bits(first, 4)}});
        for (unsigned own = 0; own < std::min(8U, 2 * (pairs - first)); ++own)
          prover.expect_value(stream, range, 2 * pairs, 2 * first + own,
                              given.at(fmt::format("value{}", own)), spec::unquantise_colour);
      }
    }
  }
}

void record_partition() {
  const auto all = input<21>("all");
  output("number", unit::select_partition(low<10>(all), hls::slice<2>(all, 10), bit(all, 12),
                                          hls::slice<4>(all, 13), top<4>(all)));
}

void prove_partition(Prover& prover) {
  const Bits free = prover.graph.free_bits(21);
  prover.expect(free, prover.outputs({{"all", free}}).at("number"), [](std::uint64_t number) {
    const auto all = static_cast<unsigned>(number);
    const bool is_small = (all >> 12 & 1) != 0;
    const auto [x, y] = std::pair(all >> 13 & 15, all >> 17);
    return std::max(x, y) < (is_small ? 6 : 12)
               ? spec::partition_of(all % 1024, (all >> 10 & 3) + 1, is_small, x, y)
               : Wanted();
  });
}

void record_infill() {
  const auto corners = input<28>("corners");
  const auto shares = input<8>("shares");
  const auto sides = input<12>("sides");
  output("weight", unit::infill<D>({low<7>(corners), hls::slice<7>(corners, 7),
                                    hls::slice<7>(corners, 14), top<7>(corners)},
                                   low<4>(shares), top<4>(shares)));
  output("place", unit::place_in_grid("s", low<4>(sides), hls::slice<4>(sides, 4), top<4>(sides)));
}

void prove_infill(Prover& prover) {
  const Bits sides = prover.graph.free_bits(12);
  prover.expect(sides, prover.outputs({{"sides", sides}}).at("place"), [](std::uint64_t number) {
    const auto all = static_cast<unsigned>(number);
    const auto [texel, block, grid] = std::tuple(all % 16, all / 16 % 16, all / 256);
    const bool is_side = block == 5 || (block % 2 == 0 && block >= 4 && block <= 12);
    return is_side && texel < block && grid >= 2 && grid <= block
               ? spec::grid_place(texel, block, grid)
               : Wanted();
  });
  // The four corners are weights of one range.
  for (const spec::Range range : std::span(spec::kRanges).first(spec::kWeightRanges)) {
    const unsigned bits = std::bit_width(range.values() - 1);
    std::vector<int> weights(1U << bits);
    for (unsigned value = 0; value < range.values(); ++value)
      weights[value] = unquantise_weight(range, value);
    prover.graph = {};
    const Bits free = prover.graph.free_bits(4 * bits);
    Bits corners;
    for (auto own = free.begin(); own != free.end(); own += bits) {
      Bits weight(7);
      for (unsigned value = 0; value < weights.size(); ++value)
        weight = prover.graph.choose(
            prover.graph.not_equal({own, own + bits}, constant_bits(value, static_cast<int>(bits))),
            weight, constant_bits(static_cast<unsigned>(weights[value]), 7));
      corners = joined(corners, weight);
    }
    for (int shares = 0; shares < 256; ++shares) {
      prover.expect(free,
                    prover
                        .outputs({{"corners", corners},
                                  {"shares", constant_bits(static_cast<unsigned>(shares), 8)}})
                        .at("weight"),
                    [&](std::uint64_t number) -> Wanted {
                      const auto corner = [&](unsigned which) {
                        return weights[number >> (bits * which) & (weights.size() - 1)];
                      };
                      return spec::infill({corner(0), corner(1), corner(2), corner(3)}, shares % 16,
                                          shares / 16);
                    });
    }
  }
}

struct UnitProof {
  std::string_view name;
  void (*record)();
  void (*prove)(Prover&);
  std::string_view correct,
      faulty;  ///< The planted fault changes the last of the one to the other.
};

constexpr std::array<UnitProof, 5> kUnits{
    {{"block-mode", record_block_mode, prove_block_mode, "9'd24", "9'd25"},
     {"weights", record_weights, prove_weights, "== 3'd5", "== 3'd4"},
     {"colours", record_colours, prove_colours, "== 3'd7", "== 3'd6"},
     {"partition", record_partition, prove_partition, "== 2'd3", "== 2'd2"},
     {"infill", record_infill, prove_infill, "8'd8", "8'd7"}}};

/// Returns the number of cases, or 0 if one is wrong.
std::uint64_t cases_proved(const UnitProof& proof, const std::string& rtl) {
  golden::write_file("unit.sv", rtl);
  const Circuit circuit =
      Circuit::read("read_verilog -sv unit.sv\nproc -norom\n", ".", "", Deadline(0)).value();
  Prover prover(circuit);
  proof.prove(prover);
  return prover.holds ? prover.tried : 0;
}

std::string prove_unit(std::string_view name) {
  const auto* proof = std::ranges::find(kUnits, name, &UnitProof::name);
  if (proof == kUnits.end()) throw std::invalid_argument("there is no such unit");
  hls::Netlist net;
  {
    const D::Recording recording(net);
    const hls::Scope<D> scope("u");
    proof->record();
  }
  std::string rtl = write_module(net, {"unit", {}});
  const std::uint64_t cases = cases_proved(*proof, rtl);
  if (cases == 0) throw std::runtime_error("it differs from the golden codec");
  if (cases_proved(*proof, rtl.replace(rtl.rfind(proof->correct), proof->correct.size(),
                                       proof->faulty)) != 0)
    throw std::runtime_error("the proof does not find the planted fault");
  return fmt::format("proved, in {} cases; a planted fault found", cases);
}

}  // namespace
}  // namespace texdec::tb

int main(int count, char** words) {
  try {
    std::puts(texdec::tb::prove_unit(count == 2 ? words[1] : "").c_str());
    return 0;
  } catch (const std::exception& error) {
    std::fputs(error.what(), stderr);
    return 1;
  }
}
