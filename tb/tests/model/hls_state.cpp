// The HLS layer's parts with state, against a simulation of their own Verilog.
#include "golden/analysis/random.hpp"
#include "rtl_model/hls/fifo.hpp"
#include "rtl_model/hls/pipeline.hpp"
#include "rtl_model/hls/submodule.hpp"
#include "rtl_model/hls/writer.hpp"
#include "tb/sampler/ram_collisions.hpp"
#include "tb/tests/support/sandbox.hpp"

namespace texdec::test {
namespace state {

using namespace hls;

constexpr Table<8, 16> kCubes = as_rom(Table<8, 16>("CUBES", [](int n) { return n * n * n; }));

/// A pipeline with a ROM and a signed multiplier, which feeds a queue.
template <class D>
class Stretch {
 public:
  Stretch(int stages, RamKind kind) : pipeline_(stages), queue_("queue", 3, kind) {}

  [[nodiscard]] Bit<D> ready() const { return queue_.ready(); }
  [[nodiscard]] Bit<D> valid() const { return queue_.valid(); }
  [[nodiscard]] UInt<D, 16> value() const { return queue_.head(); }

  void clock(Bit<D> reset_n, Bit<D> offered, UInt<D, 16> given, Bit<D> taken) {
    const Bit<D> advance = ready();
    queue_.clock(reset_n, advance & pipeline_.valid(), pipeline_.result(), taken & valid());
    pipeline_.clock(reset_n, advance, offered, [&](UInt<D, 16>& made) {
      const auto cube = reg("cube", lookup(kCubes, low<8>(given)));
      made = slice<16>(
          shift_right("by", reg("product", as_signed(cube) * (top<12>(given) + literal<D, 1>())),
                      low<2>(given)),
          5);
    });
  }

 private:
  Pipeline<D, UInt<D, 16>> pipeline_;
  Fifo<D, UInt<D, 16>> queue_;
};

/// Two that stall independently. `in` is {reset_n, offered, taken, value}; so is the result, with
/// ready.
template <class D>
class Chain {
 public:
  explicit Chain(int stages)
      : first_("first", stages, RamKind::block), second_("second", stages, RamKind::distributed) {}

  UInt<D, 18> step(UInt<D, 19> in) {
    const Bit<D> between = second_->ready();
    const Bit<D> valid = second_->valid();
    const auto value = second_->value();
    const auto out = concat(first_->ready(), valid, zero_unless(valid, value));
    second_.clock(bit(in, 18), first_->valid(), first_->value(), bit(in, 16));
    first_.clock(bit(in, 18), bit(in, 17), low<16>(in), between);
    return out;
  }

 private:
  Submodule<D, Stretch<D>> first_, second_;
};

TEST_CASE("queues and memories and submodules equal their Verilog on every cycle", "[flow]") {
  const Sandbox box;
  for (const Language language : {Language::system_verilog, Language::verilog_2005}) {
    Netlist net;
    const Symbolic::Recording recording(net);
    net.input("clk", 1);
    net.output("out", Chain<Symbolic>(0).step({net.input("in", 19)}).bits);
    const std::string rtl = write_module(net, {"chain", {}, language});
    CHECK_THAT(rtl, has("module chain_first (") && has("chain_second second ("));
    box.write("chain.v", rtl);

    Chain<Concrete> model(net.pipeline_stages.at("first"));
    golden::Random random(1);
    std::string bench =
        "module bench; reg clk = 0; reg [18:0] in; wire [17:0] out; chain u(.clk(clk), .in(in), "
        ".out(out));\n"
        "task step(input [18:0] given); begin in = given; #1 $display(\"%h\", out); clk = 1; #1 "
        "clk = 0; end endtask\ninitial begin\n";
    Words expected;
    int refusals = 0;
    for (unsigned cycle = 0; cycle < 3000; ++cycle) {
      const unsigned in = (cycle % 700 == 0 ? 0 : 1 << 18) | (random.chance(70) ? 1 << 17 : 0) |
                          (random.chance(cycle % 200 < 100 ? 15 : 90) ? 1 << 16 : 0) |
                          random.below(1 << 16);
      bench += fmt::format("step({});\n", in);
      const unsigned out = model.step({in}).bits;
      refusals += out >> 17 == 0 ? 1 : 0;
      expected.push_back(fmt::format("{:05x}", out));
    }
    CHECK(refusals > 100);
    box.write("bench.v", bench + "end endmodule\n");
    box.expect(0, {"iverilog", language == Language::verilog_2005 ? "-g2005" : "-g2012",
                   tb::ram_collision_option(), "bench.v", "chain.v"});
    Words simulated = split(box.expect(0, {"vvp", "-n", "a.out"}), '\n');
    simulated.at(0) = expected[0];  // Nothing is known before the first reset.
    CHECK((simulated == expected));
    box.expect(0, {"verilator", "--lint-only", "-Wall", "chain.v"});
  }
  CHECK_THAT(box.expect(0, {"yosys", "-p",
                            "read_verilog chain.v; synth_ecp5 -top chain -run :map_ffram; stat"}),
             has("DP16KD                          2") && has("MULT18X18D                      2"));
}

/// One clock of a RAM. `in` is {write enable, write address, read address, a byte to write}.
template <class D>
UInt<D, 8> clock_ram(Ram<D, UInt<D, 8>>& ram, UInt<D, 11> in) {
  ram.write(bit(in, 10), bit(in, 9), low<8>(in));
  return ram.read("word", bit(in, 8));
}

TEST_CASE("a block RAM corrupts a read that collides with a write and no other", "[flow]") {
  // The first access fills word 0. The others read it while word 1, word 0 and nothing are written.
  const std::array accesses{0x412U, 0x634U, 0x456U, 0x078U};
  Ram<Concrete, UInt<Concrete, 8>> model("words", 1, RamKind::block);
  std::vector<unsigned> modelled;
  std::string bench =
      "module bench; reg [10:0] in; reg clk = 0; wire [7:0] out; ram u(.*); initial begin\n";
  for (const unsigned in : accesses) {
    modelled.push_back(clock_ram<Concrete>(model, {in}).bits);
    bench += fmt::format("in = {}; #1 $write(\"%h \", out); clk = 1; #1 clk = 0;\n", in);
  }
  CHECK(modelled == std::vector{0xFFU, 0x12U, 0x12U ^ 0xFFU, 0x56U});

  Netlist net;
  const Symbolic::Recording recording(net);
  net.input("clk", 1);
  const UInt<Symbolic, 11> in{net.input("in", 11)};
  Ram<Symbolic, UInt<Symbolic, 8>> ram("words", 1, RamKind::block);
  CHECK_THROWS_WITH(ram.read("early", bit(in, 8)), has("read before its write()"));
  net.output("out", clock_ram(ram, in).bits);
  const Sandbox box;
  const tb::Design plain{"ram", write_module(net, {"ram"}) + bench + "end endmodule\n"};
  for (const auto& [design, words] :
       {std::pair{plain, "xx 12 12 56"}, {tb::with_ram_collisions(plain), "xx 12 xx 56"}}) {
    box.write("ram.sv", design.text);
    box.expect(0, {"iverilog", "-g2012", "ram.sv"});
    CHECK_THAT(box.expect(0, {"vvp", "-n", "a.out"}), has(words));
  }
}

TEST_CASE("random accesses corrupt exactly the colliding reads of a block RAM") {
  golden::Random random(1);
  Ram<Concrete, UInt<Concrete, 8>> ram("words", 1, RamKind::block);
  std::array<unsigned, 2> words{};
  int collisions = 0;
  for (int cycle = 0; cycle < 1000; ++cycle) {
    const unsigned writes = random.below(2);
    const unsigned written = random.below(2);
    const unsigned read = random.below(2);
    const unsigned value = random.below(256);
    const bool collides = writes != 0 && written == read;
    collisions += collides ? 1 : 0;
    REQUIRE(clock_ram<Concrete>(ram, {writes << 10 | written << 9 | read << 8 | value}).bits ==
            (collides ? 255 - words[read] : words[read]));
    if (writes != 0) words[written] = value;
  }
  CHECK(collisions > 100);
}

}  // namespace state
}  // namespace texdec::test
