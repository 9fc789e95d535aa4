// What a proof is about: the synthesised design, with undefined values free.
#include "tb/tests/support/sandbox.hpp"

namespace texdec::test {
namespace {

/// BC4, one texel. `rest` starts on line 5, and must drive red from `good`.
std::string bc4_decoder(const std::string& rest, const std::string& more_ports = "") {
  return "module top(input [63:0] block, input [3:0] texel, output logic [7:0] red" + more_ports +
         R"();
    wire [10:0] a = block[7:0], b = block[15:8]; wire [2:0] at = block[16 + 3 * texel +: 3]; wire [10:0] j = at - 1;
    wire [7:0] good = at == 0 ? a : at == 1 ? b : a > b ? ((7 - j) * a + j * b + 3) / 7 : at == 6 ? 0 : at == 7 ? 255 : ((5 - j) * a + j * b + 2) / 5;
    wire rare = block[47:0] == 48'h3c5a96e1b274;
)" + rest +
         "\nendmodule\n";
}

Json prove_with(const Sandbox& box, const std::string& design, int status) {
  box.write("top.sv", design);
  return Json::parse(
      box.texdec("prove --json --junit out.xml --profile any --dut top.sv --top top", {}, status));
}

TEST_CASE("a proof and its counterexample are about the synthesised design", "[flow]") {
  const Sandbox box;
  const Json result = prove_with(box,
                                 bc4_decoder(R"(always @* begin red = good ^ rare;
    // synthesis translate_off
    red = good;
    // synthesis translate_on
    end)",
                                             "\n`ifndef SYNTHESIS , output debug `endif"),
                                 1);
  CHECK_THAT(result["counterexample"]["block"], has("74b2e1965a3c"));
  CHECK_THAT(result["assumptions"].dump(), has("translate_off at top.sv:7"));
  CHECK_THAT(box.text("out.xml"), has("<failure message=\"counterexample\">"));
}

TEST_CASE("an undefined read is named if it reaches the result, and harmless if not", "[flow]") {
  const Sandbox box;
  const std::string table =
      "logic [7:0] copies [2]; always @* begin copies[0] = good; copies[1] = good; end\n";
  const Json open =
      prove_with(box, bc4_decoder(table + "assign red = copies[{rare, texel[0]}];"), 3);
  REQUIRE(open["undefined"].size() == 1);
  CHECK_THAT(open["undefined"][0], has("an out-of-range read of copies at ") && has("top.sv:6"));
  CHECK_THAT(box.text("out.xml"), has("<error message=\"undecided\">") && has("read of copies"));

  const Json masked =
      prove_with(box, bc4_decoder(table + R"(assign red = rare ? good : copies[{rare, texel[0]}];
    always @* assert (!rare) else $error("rare");)"),
                 0);
  CHECK(masked["scope"] == "every request");
  CHECK(masked["assumptions"].empty());
  REQUIRE(masked["unchecked"].size() == 1);
  CHECK_THAT(masked["unchecked"][0], has("assertions") && has("top.sv:7"));
  CHECK_THAT(box.text("out.xml"), has("<skipped message=") && has("top.sv:7"));

  box.write("top.sv", bc4_decoder("assign red = good;\nassign red[0] = 0;"));
  CHECK_THAT(box.refusal("prove --dut top.sv --top top"),
             has("the net red at ") && has("2 drivers"));
}

TEST_CASE("a proof lists just the initial values that it needs", "[flow]") {
  const Sandbox box;
  box.write("top.sv", bc4_decoder(R"(reg first = 1, second = 1, cleared = 1; reg [7:0] stage = 0;
    reg [0:0] same [0:1]; initial begin same[0] = 0; same[1] = 1; end
    always @(posedge clk) begin
      first <= first; second <= second; cleared <= 0; out_valid <= in_valid && !rst;
      stage <= (first || second || !rare) && !cleared ? good : ~good;
    end
    assign red = {stage[7:1], same[stage[0]]};)",
                                  ", input clk, rst, in_valid, output reg out_valid"));
  const std::string text = box.texdec("prove --junit out.xml --profile any --dut top.sv --top top");
  CHECK_THAT(
      text,
      has("initial values: second at ") && !has("first at") && !has("cleared") && !has("stage") &&
          has("PROVED  every block, format and texel, for only the first request after reset"));
  CHECK_THAT(box.text("out.xml"), has("<property name=\"assumed\" value=\"these registers"));
}

/// The same decoder in VHDL. `rest` is in a process on line 11, and must assign red.
std::string bc4_in_vhdl(const std::string& rest) {
  return R"(library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;
entity top is port (blk : in unsigned(63 downto 0); texel : in unsigned(3 downto 0); red : out unsigned(7 downto 0)); end;
architecture rtl of top is begin process (all)
  variable a, b, good : natural range 0 to 255; variable at : natural range 0 to 7; variable n : natural range 0 to 15;
  constant zeros : unsigned(1 downto 0) := "00"; variable rare : natural range 0 to 2; begin
  a := to_integer(blk(7 downto 0)); b := to_integer(blk(15 downto 8)); n := to_integer(texel);
  at := to_integer(blk(3 * n + 18 downto 3 * n + 16)); rare := 2 when blk(47 downto 0) = x"3c5a96e1b274" else 0;
  if at = 0 then good := a; elsif at = 1 then good := b; elsif a > b then good := ((8 - at) * a + (at - 1) * b + 3) / 7;
  elsif at = 6 then good := 0; elsif at = 7 then good := 255; else good := ((6 - at) * a + (at - 1) * b + 2) / 5; end if;
  red <= to_unsigned(good, 8);
)" + rest +
         "\nend process; end;\n";
}

TEST_CASE("a VHDL verdict must agree with GHDL's simulator", "[flow]") {
  const Sandbox box;
  const std::string design = " --profile any --dut top.vhd --top top";
  const auto run_on = [&](const std::string& command, const std::string& rest, int status) {
    box.write("top.vhd", bc4_in_vhdl(rest));
    const tb::Finished finished = box.run(Sandbox::command(command + design));
    INFO(finished.out << finished.err);
    CHECK(finished.status == status);
    return status == 2 ? finished.err : finished.out;
  };
  CHECK_THAT(run_on("prove", "assert rare = 0;", 0),
             has("GHDL's translation") && has("not proved: top.vhd:11"));
  const std::string hidden =
      "\n-- pragma translate_off\nred <= to_unsigned(good, 8);\n-- pragma translate_on";
  CHECK_THAT(run_on("verify --random 400", "if a = 255 then red <= x\"00\"; end if;" + hidden, 2),
             has("disagree about top") && has("translate_off at top.vhd:12"));
  CHECK_THAT(run_on("prove", "if a = 255 then red <= x\"00\"; end if;" + hidden, 1),
             has("COUNTEREXAMPLE"));
}

}  // namespace
}  // namespace texdec::test
