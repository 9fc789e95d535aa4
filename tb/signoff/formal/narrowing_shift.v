// A Yosys techmap rule for the RTL's table look-ups. The stock rule shifts the whole table at every
// step. This one takes the largest step first, and then drops the bits that are out of reach.
(* techmap_celltype = "$shiftx" *)
module narrowing_shift (A, B, Y);
  parameter A_SIGNED = 0, B_SIGNED = 0, A_WIDTH = 1, B_WIDTH = 1, Y_WIDTH = 1;
  parameter [B_WIDTH-1:0] _TECHMAP_CONSTMSK_B_ = 0, _TECHMAP_CONSTVAL_B_ = 0;
  input [A_WIDTH-1:0] A;
  input [B_WIDTH-1:0] B;
  output [Y_WIDTH-1:0] Y;

  localparam NEVER_NEGATIVE = !B_SIGNED || _TECHMAP_CONSTMSK_B_[B_WIDTH-1] && !_TECHMAP_CONSTVAL_B_[B_WIDTH-1];
  localparam STEP = B_WIDTH > 16 ? 1 : 1 << (B_WIDTH - 1);
  localparam KEPT = Y_WIDTH + STEP - 1;
  wire _TECHMAP_FAIL_ = !NEVER_NEGATIVE || B_WIDTH > 16;

  wire [KEPT-1:0] kept = B[B_WIDTH-1] ? A >> STEP : A;
  generate
    if (B_WIDTH == 1) assign Y = kept;
    else
      \$shiftx #(.A_SIGNED(0), .B_SIGNED(0), .A_WIDTH(KEPT), .B_WIDTH(B_WIDTH - 1), .Y_WIDTH(Y_WIDTH))
          rest (.A(kept), .B(B[B_WIDTH-2:0]), .Y(Y));
  endgenerate
endmodule
