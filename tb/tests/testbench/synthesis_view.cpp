// The text that a synthesiser reads.
#include "tb/design/synthesis_view.hpp"

#include "golden/analysis/random.hpp"
#include "tb/design/source_units.hpp"
#include "tb/design/translate_off.hpp"
#include "tb/proof/assertions.hpp"
#include "tb/tests/support/sandbox.hpp"

namespace texdec::test {
namespace {

TEST_CASE("translate_off regions in any spelling are dropped, and nothing else is") {
  const Words spellings{"pragma translate_",    "synopsys translate_", "synthesis  translate_",
                        "cadence translate_",   "PRAGMA SYNTHESIS_",   "synopsys synthesis_",
                        "synthesis translate ", "ambit synthesis ",    "RTL_SYNTHESIS "};
  golden::Random random(7);
  for (int round = 0; round < 200; ++round) {
    const bool is_vhdl = round % 2 == 0;
    const auto comment = [&](const std::string& words) {
      return random.next() % 3 == 0 ? "/*" + words + " */"
                                    : (is_vhdl ? "-- " : "//") + words + "\r\n";
    };
    std::string text;
    tb::Tokens kept;
    bool is_off = false;
    for (int piece = 0; piece < 30; ++piece) {
      const std::uint64_t kind = random.next() % 5;
      if (kind == 0) {
        is_off = !is_off;
        text += comment(spellings[random.next() % spellings.size()] + (is_off ? "off" : "on"));
      } else if (kind == 1) {
        text += comment(is_off ? "pragma translate_once" : "see the pragma translate_off below");
      } else {
        const std::string token =
            kind == 2 ? "\"/* pragma translate_off */\"" : fmt::format("name{}", piece);
        text += token + (kind == 3 ? "\n" : " ");
        if (!is_off) kept.push_back(token);
      }
    }
    const std::string left = tb::without_translate_off(text, is_vhdl);
    INFO(text);
    REQUIRE(tb::tokens_of(left, is_vhdl) == kept);
    REQUIRE(std::ranges::count(left, '\n') == std::ranges::count(text, '\n'));
  }
}

TEST_CASE("the synthesis view has a synthesiser's macros, and its conditions are listed") {
  const Sandbox box;
  box.write("in c/mode.svh",
            "// synopsys translate_off\n`define SIMULATION\n// synopsys translate_on\n");
  box.write("top.sv", R"(`include "mode.svh"
module top(output [2:0] y);
`ifdef SIMULATION wire simulated; `else wire built; `endif
`ifndef VERILATOR wire other_tool; `endif
`ifdef SYNTHESIS part u(y); `endif
endmodule
module unused; `ifdef SYNTHESIS `endif endmodule
)");
  box.write("in c/part.sv",
            "module part(output [2:0] y);\n/* pragma translate_off */ wire hidden; "
            "/* pragma translate_on */ endmodule\n");
  const tb::Design design{.top = "top", .files = {box / "top.sv"}, .folders = {box / "in c"}};
  const tb::Design synthesised = tb::synthesis_view(design);
  std::string text;
  for (const tb::PlainSource& source : tb::plain_sources(synthesised)) {
    text += source.text;
    if (const std::size_t at = source.text.find("other_tool"); at != std::string::npos)
      CHECK(source.place(split(source.text.substr(0, at), '\n').size()) ==
            (box / "top.sv:4").string());
  }
  CHECK_THAT(text, has("built") && has("other_tool") && has("module part") && !has("simulated") &&
                       !has("hidden"));
  const std::string folder = box.path();
  CHECK(tb::synthesis_conditions(synthesised) ==
        Words{"`ifndef VERILATOR at " + folder + "/top.sv:4",
              "`ifdef SYNTHESIS at " + folder + "/top.sv:5",
              "translate_off at " + folder + "/in c/part.sv:2",
              "translate_off at " + folder + "/in c/mode.svh:1"});
  box.write("plain.sv", "module top; // `ifdef SYNTHESIS\nendmodule\n");
  CHECK(tb::synthesis_conditions({.top = "top", .files = {box / "plain.sv"}}).empty());
}

TEST_CASE("an assertion goes with its actions, and the logic around it stays") {
  for (const auto& [text, left] : std::vector<std::pair<std::string, std::string>>{
           {"if (a) assert (b); else y = 1;", "if (a) assert property (1); else y = 1;"},
           {"assert final (b) else begin if (c) $error(\"end;\"); end y = 1;",
            "assert property (1); y = 1;"},
           {"x: assert (b) n = 1; else $fatal; y = 1;", "x: assert property (1); y = 1;"},
           {"property p; a |=> b; endproperty : p assume property (@(posedge c) p); wire w;",
            "assert property (1); wire w;"},
           {"part u(.assert(a), .cover(b));", "part u(.assert(a), .cover(b));"}})
    CHECK(tb::tokens_of(tb::without_assertions("begin " + text), false) ==
          tb::tokens_of("begin " + left, false));
}

}  // namespace
}  // namespace texdec::test
