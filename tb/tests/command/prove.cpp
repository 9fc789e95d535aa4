// texdec prove on designs that are not ours.
#include "tb/tests/support/random_design.hpp"
#include "tb/tests/support/sandbox.hpp"

namespace texdec::test {
namespace {

constexpr const char* kDesign = " --dut top.sv --top top";

/// BC1 to BC3, one texel, with valid and ready and one register stage.
std::string streaming_decoder() {
  return R"(module top(input clk, input rst, input in_valid, output in_ready, input [127:0] block, input [1:0] format,
      input [3:0] texel, output reg out_valid, input out_ready, output reg [31:0] rgba);)" +
         random_design_arithmetic("d3d9", {}) + R"(
    assign in_ready = !out_valid || out_ready;
    always @(posedge clk) if (in_ready) rgba <= format == 3 ? 0 : decode(block, format, texel);
    always @(posedge clk) out_valid <= !rst && (in_ready ? in_valid : 1'b1);
    endmodule)";
}

Json prove(const Sandbox& box, const std::string& design, int status,
           const std::string& options = "") {
  box.write("top.sv", design);
  return Json::parse(box.texdec("prove --json" + options + kDesign, {}, status));
}

TEST_CASE("divisions and reciprocals and tables are all proved", "[flow]") {
  const Sandbox box;
  box.write("top.sv", streaming_decoder());
  CHECK_THAT(box.texdec(std::string("prove") + kDesign),
             has("PROVED") && has("one request after reset, with no stalls") &&
                 has("a result holds still in a stall: proved") &&
                 has("every beat that is owed comes: proved"));

  std::string table;
  for (int sum = 0; sum < 2048; ++sum) table += fmt::format("{:x}\n", sum / 7 & 255);
  box.write("sevenths.hex", table);
  std::string design =
      replaced(streaming_decoder(), "(2 * near + far + 1) / 3", "(2 * near + far + 1) * 683 >> 11");
  design = replaced(design, "(sum[10:0] + 3) / 7", "sevenths[sum[10:0] + 11'd3]");
  design = replaced(design, "function [7:0] third",
                    "reg [7:0] sevenths[0:2047]; initial $readmemh(\"sevenths.hex\", "
                    "sevenths);\nfunction [7:0] third");
  const Json result = prove(box, design, 0, " --stream-timeout 0");
  CHECK(result["result"] == "proved");
  CHECK(result["left"].empty());
}

TEST_CASE("a fault behind one pair of endpoints and one index is found and confirmed", "[flow]") {
  const Sandbox box;
  for (const auto& [correct, faulty, format, start] : std::vector<std::array<std::string, 4>>{
           {"four = kind != 0 || c0 > c1;",
            "four = kind != 0 || c0 > c1 && {c0, c1, index} != {32'h9a471d2e, 2'd2};", "bc1",
            "479a2e1d"},
           {"step = at - 1;", "step = at - 1 + (a0 == 157 && a1 == 91 && at == 4);", "bc3",
            "9d5b"}}) {
    const Json result = prove(box, replaced(streaming_decoder(), correct, faulty), 1);
    CHECK_FALSE(result["left"].empty());  // So it was not the first simulation that found it.
    CHECK(result["counterexample"]["format"] == format);
    CHECK(result["counterexample"]["block"].get<std::string>().starts_with(start));
    CHECK(result["causes"].size() == 1);
  }
}

TEST_CASE("a design that does not answer or breaks a stream rule is never proved", "[flow]") {
  const Sandbox box;
  box.write("top.sv", streaming_decoder());
  box.texdec(std::string("map -o top.toml") + kDesign);
  const auto changed = [&](const std::string& valid, int status) {
    return prove(box, replaced(streaming_decoder(), "(in_ready ? in_valid : 1'b1)", valid), status,
                 " --map top.toml");
  };
  CHECK(changed("1'b0", 1)["result"] == "counterexample");
  const Json silent =
      changed("(in_ready ? in_valid && block[63:0] != 64'h123456789abcdef1 : 1'b1)", 1);
  CHECK_THAT(silent["counterexample"]["block"], has("f1debc9a78563412"));
  const Json dropped = changed("(in_ready ? in_valid : block[63:0] != 64'h123456789abcdef1)", 1);
  CHECK(dropped["stream_rules"][0]["result"] == "counterexample");
  CHECK_THAT(dropped["stream_rules"][0]["trace"].dump(), has("123456789abcdef1"));
}

TEST_CASE("what the prover cannot settle is undecided or refused", "[flow]") {
  const Sandbox box;
  const Json unknown = prove(box,
                             replaced(streaming_decoder(), "format == 3 ? 0 :",
                                      "format == 3 ? 0 : block[63:0] == 64'h123456789abcdef1 && "
                                      "rgba == 32'h7a5b3c1d ? 32'bx :"),
                             3);
  CHECK(unknown["result"] == "undecided");
  CHECK_FALSE(unknown["unconfirmed"].is_null());

  box.write("top.sv", replaced(streaming_decoder(), "always @(posedge clk) if (in_ready)",
                               "reg open; always @(negedge clk) open <= in_ready;\nalways "
                               "@(posedge clk) if (in_ready || open && rgba == 32'h7a5b3c1d)"));
  const tb::Finished two_edges = box.run(Sandbox::command(std::string("prove") + kDesign));
  CHECK(two_edges.status == 2);
  CHECK_THAT(two_edges.err, has("rising edge"));

  CHECK_THAT(box.texdec("prove --core texel --formats all --timeout 1", {}, 3),
             has("UNDECIDED") && has("bc7 mode 3") && !has("PROVED"));
}

TEST_CASE("designs with random interfaces are proved in their own rounding", "[flow]") {
  const Sandbox box;
  for (unsigned seed = 0; seed < 5; ++seed) {
    const RandomDesign drawn = draw_random_design(seed);
    box.write("random_design.sv", drawn.verilog);
    box.texdec("prove --dut random_design.sv --top random_design --profile any --stream-timeout 2",
               {}, drawn.faults.empty() ? 0 : 1);
  }
}

}  // namespace
}  // namespace texdec::test
