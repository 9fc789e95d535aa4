// Turns pixels into the three TMDS lanes of DVI and their clock, two bits on each fast clock.
module dvi_serialiser (
    input  logic        pixel_clk,
    input  logic        fast_clk,  // Five times as fast, and in phase.
    input  logic        rst_n,
    input  logic [26:0] video,     // {visible, vsync, hsync, blue, green, red}
    output logic [7:0]  pairs      // {clock, red, green, blue}; the lower bit of a pair goes first.
);
  function automatic [3:0] ones_in(input [7:0] bits);
    ones_in = 4'(bits[0]) + 4'(bits[1]) + 4'(bits[2]) + 4'(bits[3]) + 4'(bits[4]) + 4'(bits[5]) + 4'(bits[6]) + 4'(bits[7]);
  endfunction

  // Each bit is chained to the one before, by whichever of XOR and XNOR makes fewer transitions.
  // The constants are sized: an unsized one widens the sum and the comparison to 32 bits.
  function automatic [8:0] chained(input [7:0] data);
    integer i;
    begin
      chained[8] = ones_in(data) + {3'd0, !data[0]} <= 4'd4;
      chained[0] = data[0];
      for (i = 1; i < 8; i = i + 1) chained[i] = chained[i-1] ^ data[i] ^ !chained[8];
    end
  endfunction

  logic [26:0] pixel;
  logic visible, odd_pixel;
  logic [1:0] syncs;
  always_ff @(posedge pixel_clk) begin
    pixel <= video;
    {visible, syncs} <= pixel[26:24];
    odd_pixel <= rst_n && !odd_pixel;
  end

  // A word is taken two fast clocks after it changed, well clear of both pixel clock edges.
  logic [1:0] seen;
  always_ff @(posedge fast_clk) seen <= {seen[0], odd_pixel};

  for (genvar lane = 0; lane < 4; lane++) begin : lanes
    logic [9:0] word, shifting;
    if (lane == 3) begin : clock
      assign word = 10'b0000011111;
    end else begin : data
      logic signed [5:0] surplus;  // Of ones over zeros, since the line began.
      logic [8:0] bits;
      wire [3:0] ones = ones_in(bits[7:0]);
      wire invert = surplus == 6'sd0 || ones == 4'd4 ? !bits[8] : surplus[5] == (ones < 4'd4);
      wire [9:0] coded = {invert, bits[8], bits[7:0] ^ {8{invert}}};
      wire [3:0] sent_ones = ones_in(coded[7:0]) + 4'(coded[8]) + 4'(coded[9]);
      wire [1:0] control = lane == 0 ? syncs : 2'd0;
      wire [9:0] blank = control[1] ? (control[0] ? 10'h2ab : 10'h154) : control[0] ? 10'h0ab : 10'h354;
      always_ff @(posedge pixel_clk) begin
        bits <= chained(pixel[16-8*lane+:8]);
        word <= visible ? coded : blank;
        surplus <= visible ? surplus + $signed({1'b0, sent_ones, 1'b0}) - 6'sd10 : 6'sd0;
      end
    end
    always_ff @(posedge fast_clk) shifting <= seen[0] != seen[1] ? word : shifting >> 2;
    assign pairs[2*lane+:2] = shifting[1:0];
  end
endmodule
