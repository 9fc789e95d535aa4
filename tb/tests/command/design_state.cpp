// verify on designs with state, and on designs that end the simulation.
#include "golden/analysis/random.hpp"
#include "tb/tests/support/sandbox.hpp"

namespace texdec::test {
namespace {

Words cached_decoder(const std::string& fault, unsigned bit = 0) {
  return Words{"--dut", source("tb/tests/data/cached_decoder.sv"),
               source("tb/kit/examples/plain_decoder.sv")} +
         split(
             fmt::format("--top cached_decoder --plusarg +fault={} --plusarg +bit={}", fault, bit));
}

/// The only cause of a failing run.
std::string cause_of(const Sandbox& box, const Words& design, const std::string& flags = "") {
  const Json result = Json::parse(box.texdec("verify --json" + flags, design, 1));
  INFO(result["causes"].dump(1));
  REQUIRE(result["causes"].size() == 1);
  return result["causes"][0]["summary"];
}

void check_tag_bit(const Sandbox& box, unsigned bit) {
  const std::string named = bit < 128   ? fmt::format("block[{}]", bit)
                            : bit < 130 ? "the format"
                                        : fmt::format("texel[{}]", bit - 130);
  CHECK_THAT(cause_of(box, cached_decoder("tag", bit), fmt::format(" --seed {}", bit)),
             has("differ only in " + named + ":"));
}

TEST_CASE("a correct cache passes, with the bins for state covered") {
  const Json result = Json::parse(Sandbox().texdec("verify --json", cached_decoder("none")));
  const Json& groups = result["cores"][0]["coverage"]["groups"];
  CHECK(groups["one-bit changes of the block"]["covered"] == 128);
  CHECK(groups["similar requests"]["covered"] == 7);
  CHECK(groups["power-up states"]["covered"] == 10);
  CHECK(result["coverage"]["covered"] == result["coverage"]["total"]);
}

TEST_CASE("a cache tag that lacks a bit is found, and the bit is named") {
  const Sandbox box;
  golden::Random random(1);
  for (const unsigned bit : {random.below(64), 64 + random.below(64), 128U, 129U, 130U, 133U})
    check_tag_bit(box, bit);
  box.texdec("verify --random 20000", cached_decoder("tag", 5), 1);
}

TEST_CASE("other faults of a cache are found") {
  const Sandbox box;
  for (const char* fault : {"folded_tag", "loads_when_idle", "wrong_way"})
    CHECK_THAT(cause_of(box, cached_decoder(fault)), has("only under traffic"));
}

TEST_CASE("a valid bit with no reset fails at power-up, in shards too, and has a waveform") {
  const Sandbox box;
  CHECK_THAT(cause_of(box, cached_decoder("no_reset"),
                      " --jobs 2 --vcd up.vcd --vcd-window 9 --report page"),
             has("first request after power-up"));
  CHECK_THAT(box.text("up.vcd"), has("filled"));
}

constexpr std::string_view kStoppingDesign = R"(
module stops(input clk, input [127:0] block, input [3:0] texel, output logic [31:0] rgba);
  wire [31:0] decoded;
  plain_decoder inner(block, 2'd2, texel, decoded);
  logic [31:0] first;
  logic triggered;
  logic [3:0] turns;
  always_ff @(posedge clk) begin
    {rgba, first} <= {first, decoded ^ 32'(texel == 3)};
    triggered <= block[15:0] == 16'hFF00 && texel == 9;
    if (triggered && $time > 10 && $test$plusargs("asserts")) assert (0) else $error("a rare ramp");
    if (triggered && $time > 10 && $test$plusargs("finishes")) $finish;
    if (triggered && $time > 10 && $test$plusargs("hangs")) for (turns = 0; turns <= 4'(~0); turns++) first[0] <= turns[0];
  end
endmodule)";

TEST_CASE("a design that ends the simulation has that as its only cause, with the request") {
  const Sandbox box;
  box.write("stops.sv", kStoppingDesign);
  const Words design{"--top", "stops", "--dut", "stops.sv",
                     source("tb/kit/examples/plain_decoder.sv")};
  CHECK_THAT(cause_of(box, design), has("red is wrong"));
  for (const auto& [habit, reason] :
       {std::pair{"+asserts", "stops.sv:11: Assertion failed in tb.stops: a rare ramp"},
        {"+finishes", "stops.sv:12: $finish"},
        {"+hangs", "an evaluation does not return"}}) {
    const Json causes =
        Json::parse(box.texdec("verify --json --plusarg", Words{habit} + design, 1))["causes"];
    REQUIRE(causes.size() == 1);
    CHECK_THAT(causes[0]["summary"], has(reason) && has("texel (1, 2)"));
    CHECK(causes[0]["block"].get<std::string>().starts_with("00ff"));
  }
}

TEST_CASE("a stop is named when no map can be found") {
  const Sandbox box;
  box.write("top.sv", R"(module top(input [63:0] block, output logic [31:0] rgba);
    always_comb begin rgba = block[31:0] * 3; assert (block[0]) else $error("even"); end
    endmodule)");
  const tb::Finished finished = box.run(Sandbox::command("verify --dut top.sv --top top"));
  CHECK(finished.status == 2);
  CHECK_THAT(finished.err, has("ended the simulation") && has("even, with block = 'h"));
}

}  // namespace
}  // namespace texdec::test
