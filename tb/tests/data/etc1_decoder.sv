// A textbook decoder of ETC1's two modes, with the block as one big-endian word.
module etc1_decoder (
    input  logic [63:0] word,
    input  logic [1:0]  x,
    input  logic [1:0]  y,
    output logic [23:0] rgb
);
  localparam logic [63:0] SMALL = {8'd47, 8'd33, 8'd24, 8'd18, 8'd13, 8'd9, 8'd5, 8'd2};
  localparam logic [63:0] LARGE = {8'd183, 8'd106, 8'd80, 8'd60, 8'd42, 8'd29, 8'd17, 8'd8};
  wire second = word[32] ? y[1] : x[1];
  wire [2:0] row = second ? word[36:34] : word[39:37];
  wire [7:0] size = word[{2'd0, x, y}] ? LARGE[8*row+:8] : SMALL[8*row+:8];
  for (genvar channel = 0; channel < 3; channel++) begin : channels
    wire [7:0] stored = word[56-8*channel+:8];
    wire [4:0] five = stored[7:3] + (second ? {{2{stored[2]}}, stored[2:0]} : 5'd0);
    wire [9:0] base = {2'd0, word[33] ? {five, five[4:2]} : {2{second ? stored[3:0] : stored[7:4]}}};
    wire [9:0] sum = word[{2'd1, x, y}] ? base - {2'd0, size} : base + {2'd0, size};
    assign rgb[16-8*channel+:8] = sum[9] ? 8'd0 : sum[8] ? 8'd255 : sum[7:0];
  end
endmodule
