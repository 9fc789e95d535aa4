// What a proof rests on: the fields of the specification, the gates of each operator, the solvers.
#include "tb/proof/circuit.hpp"
#include "tb/proof/fields.hpp"
#include "tb/proof/solvers.hpp"
#include "tb/stimulus/biased_block.hpp"
#include "tb/stimulus/stimulus.hpp"
#include "tb/tests/support/sandbox.hpp"

namespace texdec::test {
namespace {

using golden::BlockBits;

TEST_CASE("each block is in one case, and a channel depends only on that case's bits") {
  golden::Random random(14);
  for (const golden::FormatInfo& layout : golden::kFormats) {
    const golden::Format format = layout.format;
    const std::vector<tb::Region> regions = tb::regions_of(format);
    double share = 0;
    for (const tb::Region& region : regions) {
      const golden::Block mask = golden::block_of(region.mask);
      share += std::ldexp(
          1, -std::popcount(golden::half_at(mask, 0)) - std::popcount(golden::half_at(mask, 8)));
    }
    CHECK(share == 1);

    // The first case of a kind stands for all the others, as it does in a proof.
    std::map<std::pair<std::string, std::size_t>, std::pair<tb::Case, std::size_t>> firsts;
    int faults = 0;
    for (std::size_t round = 0; round < 3 * regions.size() + 200; ++round) {
      const tb::Region& region = regions[round % regions.size()];
      const BlockBits bits =
          (golden::bits_of(tb::biased_block(format, random)) & ~region.mask) | region.value;
      faults += std::ranges::count_if(
                    regions,
                    [&](const tb::Region& each) { return (bits & each.mask) == each.value; }) == 1
                    ? 0
                    : 1;
      const golden::Profile profile = golden::kProfiles[round % golden::kProfiles.size()];
      const golden::Texels texels = decode_block(format, profile, golden::block_of(bits));
      for (std::size_t at = 0; at < 64; ++at) {
        std::vector<tb::Case> cases = tb::cases_of(format, region, at / 4, at % 4);
        std::erase_if(cases, [&](const tb::Case& each) { return !each.holds_for(bits); });
        REQUIRE(cases.size() == 1);
        std::uint64_t own = 0;
        for (std::size_t number = 0; number < cases[0].bits.size(); ++number)
          own |= static_cast<std::uint64_t>(bits >> cases[0].bits[number] & 1) << number;
        const auto& [first, texel] =
            firsts.try_emplace({cases[0].kind, at % 4}, cases[0], at / 4).first->second;
        const golden::Block witness = golden::block_of(first.block_with(own));
        const std::uint16_t wanted = texels[at / 4][at % 4];
        faults += decode_block(format, profile, witness)[texel][at % 4] == wanted ? 0 : 1;
        if (first.palette)
          faults += first.palette(
                        witness)[own & tb::low_ones(static_cast<int>(first.index_bits))] == wanted
                        ? 0
                        : 1;
      }
    }
    INFO(layout.name);
    CHECK(faults == 0);
  }
}

TEST_CASE("the gates of every operator equal Icarus on all small operands") {
  std::vector<std::string> expressions{"-a",          "~a",        "!a",    "&a",
                                       "|a",          "^a",        "~^a",   "a ? b : ~b",
                                       "{b, a} >> 3", "a[b[1:0]]", "a / 3", "a % 5"};
  for (const char* sign : {"+", "-", "*", "&", "|", "^", "~^", "&&", "||", "==", "!=", "<",
                           "<=", ">", ">=", "<<", ">>", ">>>"}) {
    expressions.push_back(fmt::format("a {} b", sign));
    expressions.push_back(fmt::format("$signed(a) {} $signed(b)", sign));
  }
  for (const char* sign : {"/", "%"}) {
    expressions.push_back(fmt::format("b == 0 ? 0 : a {} b", sign));
    expressions.push_back(fmt::format("b == 0 ? 0 : $signed(a) {} $signed(b)", sign));
  }
  const std::size_t width = 6 * expressions.size();
  std::string design =
      fmt::format("module operators(input [3:0] a, input [2:0] b, output [{}:0] y);\n", width - 1);
  for (std::size_t number = 0; number < expressions.size(); ++number)
    design += fmt::format("assign y[{}+:6] = {};\n", 6 * number, expressions[number]);
  design += "endmodule\n";
  const Sandbox box;
  box.write(
      "all.v",
      design +
          fmt::format("module all; integer n; wire [{}:0] y; operators u(n[3:0], n[6:4], y);\n"
                      "initial for (n = 0; n < 128; n = n + 1) #1 $display(\"%b\", y); endmodule\n",
                      width - 1));
  box.expect(0, {"iverilog", "all.v"});
  const Words lines = split(box.expect(0, {"vvp", "-n", "a.out"}), '\n');

  const tb::Circuit circuit =
      tb::Circuit::of(tb::Design{"operators", design}, "", tb::Deadline(0)).value();
  tb::Graph graph;
  for (unsigned operands = 0; operands < 128; ++operands) {
    tb::SymbolicPins pins{
        {{"a", tb::constant_bits(operands, 4)}, {"b", tb::constant_bits(operands >> 4, 3)}}};
    tb::Bits state;
    circuit.step(graph, pins, state, graph.free_bits(circuit.unknowns()));
    std::string digits;
    for (const tb::Literal bit : pins.ports.at("y"))
      digits.insert(0, bit < 2 ? std::to_string(bit) : "x");
    REQUIRE(digits == lines.at(operands));
  }
}

TEST_CASE("each solver finds the one wrong input and no other") {
  tb::Graph graph;
  const tb::Bits bits = graph.free_bits(40);
  const tb::Literal needle = graph.not_equal(bits, tb::constant_bits(0x2D5A7B3C9, 40)) ^ 1;
  const tb::Deadline never(0);
  const tb::Answer answer = never_true(graph, needle, never);
  REQUIRE(answer.settled == tb::Settled::fails);
  for (std::size_t bit = 0; bit < 40; ++bit)
    CHECK(answer.trace.at(0).contains(bits[bit]) == ((0x2D5A7B3C9 >> bit & 1) != 0));
  const tb::Bits low(bits.begin(), bits.begin() + 13);
  const tb::Bits high(bits.begin() + 13, bits.begin() + 26);
  CHECK(never_true(graph, graph.not_equal(graph.sum(low, high), graph.sum(high, low)), never)
            .settled == tb::Settled::holds);

  const tb::Bits next = graph.sum(low, {1});
  std::uint64_t right = 0;
  exhaust(graph, low, next, [&](std::uint64_t first, std::span<const std::uint16_t> values) {
    for (const std::uint16_t value : values) right += value == ++first % 8192 ? 1 : 0;
    return true;
  });
  CHECK(right == 8192);

  std::vector<tb::Latch> counter;
  for (std::size_t bit = 0; bit < 13; ++bit)
    counter.push_back({low[bit], bit < 4 ? next[bit] : low[bit]});
  CHECK(never_reached(graph, graph.and_of(low[3], bits[39]), counter, never).trace.size() >= 9);
  CHECK(never_reached(graph, graph.and_of(low[4], bits[39]), counter, never).settled ==
        tb::Settled::holds);
}

}  // namespace
}  // namespace texdec::test
