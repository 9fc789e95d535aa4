#include <algorithm>

#include "tb/tests/support/random_design.hpp"
#include "tb/tests/support/sandbox.hpp"

namespace texdec::test {

const std::vector<PlantedFault>& planted_faults() {
  static const std::vector<PlantedFault> kFaults{
      {"three colours", "kind != 0 || c0 > c1", "c0 > c1", 6},
      {"equal endpoints", "c0 > c1", "c0 >= c1", 1},
      {"midpoint overflow", "(a + b) / 2", "((a + b) & 255) / 2", 1},
      {"thirds swapped", "channel = index == 0",
       "if (four && index > 1) index = index ^ 1;\nchannel = index == 0", 7},
      {"grey black", "four ? third(b, a) : 0", "four ? third(b, a) : 77", 1},
      {"green tap", "channel({c0[10:5], c0[10:9]}", "channel({c0[10:5], c0[1:0]}", 7},
      {"ramp overflow", "sum = (7 - step) * a0 + step * a1",
       "sum = ((7 - step) * a0 + step * a1) & 1023", 4},
      {"ramp extremes", "{8{at[0]}}", "{8{!at[0]}}", 4},
      {"ramp weight", "sum = (5 - step) * a0 + step * a1",
       "sum = step == 3 ? 3 * a0 + 2 * a1 : (5 - step) * a0 + step * a1", 4},
      {"nibble shifted", "{2{block[4*texel+:4]}}", "{block[4*texel+:4], 4'd0}", 2},
      {"one texel's index", "colours[32+2*texel+:2]", "colours[32+2*(texel == 9 ? 8 : texel)+:2]",
       7}};
  return kFaults;
}

const PlantedFault& planted_fault(const std::string& name) {
  return *std::ranges::find(planted_faults(), name, &PlantedFault::name);
}

std::string random_design_arithmetic(const std::string& rounding,
                                     const std::vector<PlantedFault>& faults) {
  const int up = rounding == "truncate" ? 0 : 1;
  std::string text = fmt::format(R"(
  function [7:0] third(input [31:0] near, input [31:0] far);
    third = {};
  endfunction
  function [7:0] channel(input [31:0] a, input [31:0] b, input [1:0] index, input four);
    begin
      channel = index == 0 ? a : index == 1 ? b
          : index == 2 ? (four ? third(a, b) : (a + b) / 2) : four ? third(b, a) : 0;
    end
  endfunction
  function [7:0] ramp(input [31:0] a0, input [31:0] a1, input [2:0] at);
    reg [31:0] step, sum;
    begin
      step = at - 1;
      if (a0 > a1) sum = (7 - step) * a0 + step * a1;
      else sum = (5 - step) * a0 + step * a1;
      ramp = at == 0 ? a0 : at == 1 ? a1 : a0 > a1 ? (sum[10:0] + {}) / 7 : at < 6 ? (sum[10:0] + {}) / 5 : {{8{{at[0]}}}};
    end
  endfunction
  function [31:0] decode(input [127:0] block, input [1:0] kind, input [3:0] texel);
    reg [63:0] colours;
    reg [15:0] c0, c1;
    reg [1:0] index;
    reg four;
    begin
      colours = kind == 0 ? block[63:0] : block[127:64];
      {{c1, c0}} = colours[31:0];
      index = colours[32+2*texel+:2];
      four = kind != 0 || c0 > c1;
      decode[7:0] = channel({{c0[15:11], c0[15:13]}}, {{c1[15:11], c1[15:13]}}, index, four);
      decode[15:8] = channel({{c0[10:5], c0[10:9]}}, {{c1[10:5], c1[10:9]}}, index, four);
      decode[23:16] = channel({{c0[4:0], c0[4:2]}}, {{c1[4:0], c1[4:2]}}, index, four);
      decode[31:24] = kind == 2 ? ramp(block[7:0], block[15:8], block[16+3*texel+:3])
          : kind == 1 ? {{2{{block[4*texel+:4]}}}} : {{8{{four || index != 3}}}};
    end
  endfunction
)",
                                 rounding == "own" ? "(43 * near + 21 * far + 32) >> 6"
                                                   : fmt::format("(2 * near + far + {}) / 3", up),
                                 3 * up, 2 * up);
  for (const PlantedFault& fault : faults) text = replaced(text, fault.correct, fault.faulty);
  return text;
}

}  // namespace texdec::test
