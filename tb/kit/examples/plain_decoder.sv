// A decoder as a textbook has it: BC1, BC2 and BC3 in the d3d9 profile, one texel, no clock, and
// the formulas with their divisions. It stands for your own design in the examples, and it is the
// baseline of the benchmarks.
module plain_decoder (
    input  logic [127:0] block,
    input  logic [1:0]   format,  // 0 BC1, 1 BC2, 2 BC3, 3 opaque BC1
    input  logic [3:0]   texel,
    output logic [31:0]  rgba
);
  wire is_bc1 = format == 0 || format == 3;
  wire [63:0] colours = is_bc1 ? block[63:0] : block[127:64];
  wire [15:0] c0 = colours[15:0], c1 = colours[31:16];
  wire [1:0] index = colours[32+2*texel+:2];
  wire four_colours = !is_bc1 || c0 > c1;

  function automatic [7:0] colour(input [7:0] a, input [7:0] b, input [1:0] at, input four);
    case (at)
      0: colour = a;
      1: colour = b;
      2: colour = 8'(four ? (10'd2 * a + 10'(b) + 10'd1) / 10'd3 : (10'(a) + 10'(b)) / 10'd2);
      3: colour = 8'(four ? (10'(a) + 10'd2 * b + 10'd1) / 10'd3 : 10'd0);
    endcase
  endfunction

  wire [2:0] ramp_index = block[16+3*texel+:3];
  wire [10:0] a0 = {3'd0, block[7:0]}, a1 = {3'd0, block[15:8]}, step = {8'd0, ramp_index - 3'd1};
  wire [7:0] sevenths = 8'(((11'd7 - step) * a0 + step * a1 + 11'd3) / 11'd7);
  wire [7:0] fifths = 8'(((11'd5 - step) * a0 + step * a1 + 11'd2) / 11'd5);
  wire [7:0] ramp = ramp_index == 0 ? a0[7:0] : ramp_index == 1 ? a1[7:0]
      : a0 > a1 ? sevenths : ramp_index < 6 ? fifths : {8{ramp_index[0]}};
  wire transparent = format == 0 && !four_colours && index == 3;

  assign rgba = {
    format == 2 ? ramp : format == 1 ? {2{block[4*texel+:4]}} : {8{!transparent}},
    colour({c0[4:0], c0[4:2]}, {c1[4:0], c1[4:2]}, index, four_colours),
    colour({c0[10:5], c0[10:9]}, {c1[10:5], c1[10:9]}, index, four_colours),
    colour({c0[15:11], c0[15:13]}, {c1[15:11], c1[15:13]}, index, four_colours)
  };
endmodule
