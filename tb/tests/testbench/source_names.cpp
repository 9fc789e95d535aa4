// The format names that a design's source gives its codes.
#include "golden/analysis/random.hpp"
#include "tb/discovery/named_codes.hpp"
#include "tb/tests/support/sandbox.hpp"

namespace texdec::test {
namespace {

/// "bc1=0 bc3=2": the names that belong to the port `fmt` of `top`, each with its likeliest format.
std::string codes_in(const std::string& text, const std::string& file = "top.sv",
                     const Words& overrides = {}) {
  const Sandbox box;
  box.write(file, text);
  Words found;
  for (const tb::NamedCodes& set :
       tb::named_codes({"top", tb::units_used_by("top", {box / file}), overrides}, "fmt")) {
    for (const tb::NamedCode& named : set.codes) {
      if (set.belongs_to_port)
        found.push_back(fmt::format("{}={}", info(named.formats[0]).name, named.value));
    }
  }
  return fmt::format("{}", fmt::join(found, " "));
}

TEST_CASE("a name gives its format, unless it names something else about that format") {
  for (const auto& [name, format] : {std::pair{"FMT_BC1", "bc1"},
                                     {"kDxt5", "bc3"},
                                     {"VK_FORMAT_BC1_RGB_UNORM_BLOCK", "bc1_rgb"},
                                     {"TEX_BC4S", "bc4s"},
                                     {"BC6H_SF16", "bc6hs"},
                                     {"ETC2_RGB8A1", "etc2_rgba1"},
                                     {"EAC_RG11_SNORM", "eac_rgs"},
                                     {"BC1_BYTES", ""},
                                     {"BC3_SRGB", "bc3"},
                                     {"DXT4", "bc3"},
                                     {"BC23", ""},
                                     {"ABC1", ""}}) {
    const auto parsed = tb::parse_format_name(name);
    CHECK((parsed ? info(parsed->formats[0]).name : "") == format);
  }
}

TEST_CASE("names count only if the port is compared with them") {
  const std::string names = "localparam F_BC1 = 2'd1, F_BC3 = 'h3;";
  const auto in_top = [&](const std::string& body) {
    return codes_in("module top(input [3:0] fmt); " + names + body + " endmodule");
  };
  for (const char* body :
       {"assign x = fmt == F_BC3;", "assign x = (F_BC1 != fmt[1:0]);",
        "always @(posedge c) begin q[0] <= fmt; case (q[1]) F_BC1: x = 1; endcase end"})
    CHECK(in_top(body) == "bc1=1 bc3=3");
  for (const char* body :
       {"", "assign x = fmt[3:2] == F_BC1;", "assign k = fmt + 1; assign x = k == F_BC1;",
        "always_comb case (fmt) 0: k = F_BC1; 1: case (k) F_BC3: x = 1; endcase endcase",
        "// fmt == F_BC1\n", "assign x = fmt == F_BC1; localparam F_BC2 = 1;"})
    CHECK(in_top(body).empty());
}

TEST_CASE("names are followed through packages, macros, instances, overrides and VHDL") {
  CHECK(codes_in("package p; typedef enum {DXT1, DXT1A, DXT5 = 7} f_e; endpackage module top(input "
                 "p::f_e fmt); endmodule") == "bc1_rgb=0 bc1=1 bc3=7");
  CHECK(
      codes_in("`define BC2 4'b0101\nmodule top(input [3:0] fmt); child u(.kind(fmt)); endmodule\n"
               "module child(input [3:0] kind); assign x = kind == `BC2; endmodule") == "bc2=5");
  CHECK(
      codes_in("module top #(parameter BC7 = 1)(input [3:0] fmt); assign x = fmt == BC7; endmodule",
               "top.sv", {"BC7=9"}) == "bc7=9");
  CHECK(codes_in("ENTITY Top IS port (Fmt : in t); end; architecture a of top is constant C_BC5 : "
                 "t := x\"A\"; "
                 "begin with FMT select y <= 1 when c_bc5, 0 when others; end;",
                 "top.vhd") == "bc5=10");
}

TEST_CASE("no cut or shuffled source upsets the search for names") {
  const Words tokens = split(
      "module top ( fmt ) ; localparam enum { } BC1 = 1 , `define case endcase [ : ] . * == <= :: "
      "' constant := type is with "
      "select when \" 4' endmodule");
  golden::Random random(5);
  for (int round = 0; round < 300; ++round) {
    std::string text = "module top ; entity top is ";
    for (unsigned left = random.below(40); left > 0; --left)
      text += tokens[random.below(tokens.size())] + " ";
    for (const std::string& found : split(codes_in(text, round % 2 == 0 ? "top.sv" : "top.vhd")))
      CHECK(found.starts_with("bc1="));
  }
}

}  // namespace
}  // namespace texdec::test
