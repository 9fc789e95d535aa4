// The rules of one AXI4-Stream channel, for proofs and for simulation. Put everything that travels
// with a beat on `payload`, and bind it to your own RTL:
//
//   bind my_core axis_properties #(.WIDTH(33)) results (
//       .clk, .rst_n, .tvalid(m_axis_tvalid), .tready(m_axis_tready),
//       .payload({m_axis_tlast, m_axis_tdata}));
//
// On a channel that the proof's free inputs drive, set ASSUME. That source keeps all the rules, unless
// QUIET_SOURCE is cleared to let it offer beats during and right after a reset.
module axis_properties #(
    parameter WIDTH = 1,
    parameter [0:0] ASSUME = 0,
    parameter [0:0] QUIET_SOURCE = 1
) (
    input logic             clk,
    input logic             rst_n,
    input logic             tvalid,
    input logic             tready,
    input logic [WIDTH-1:0] payload
);
  logic has_been_reset = 0, was_in_reset = 0, was_stalled = 0;
  logic [WIDTH-1:0] held;
  always @(posedge clk) begin
    has_been_reset <= has_been_reset || !rst_n;
    was_in_reset <= !rst_n;
    was_stalled <= has_been_reset && rst_n && tvalid && !tready;
    held <= payload;
  end

  wire valid_holds = !(was_stalled && rst_n) || tvalid;
  wire payload_holds = !(was_stalled && rst_n) || payload == held;
  // The reset is synchronous, so it has a clock to take effect. However short it was, tvalid may
  // rise only after an edge that sees rst_n high.
  wire quiet_after_reset = !was_in_reset || !tvalid;

  always @(posedge clk) begin
    if (ASSUME) begin
      assume (valid_holds);
      assume (payload_holds);
      if (QUIET_SOURCE) assume (quiet_after_reset);
    end else begin
      assert (valid_holds);
      assert (payload_holds);
      assert (quiet_after_reset);
    end
  end
endmodule
