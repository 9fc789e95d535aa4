// Sends random blocks through the default block core, under the eye of the example scoreboard.
// +profile=N makes the scoreboard expect another profile's arithmetic.
module scoreboard_tb;
  import texdec_pkg::*;
  localparam int BEATS = 8000;

  logic clk = 0, rst_n = 0, s_axis_tvalid = 0, m_axis_tready = 0;
  logic s_axis_tready, m_axis_tvalid, m_axis_tuser, m_axis_tlast;
  logic [127:0] s_axis_tdata, m_axis_tdata;
  logic [3:0] s_axis_tuser;
  int profile, checked, cycles = 0;

  texdec_block core (.s_axis_tlast(1'b1), .*);
  scoreboard check (
      .clk,
      .rst_n,
      .profile(profile_e'(profile)),
      .request_taken(s_axis_tvalid && s_axis_tready),
      .block(s_axis_tdata),
      .format(format_e'(s_axis_tuser)),
      .beat_taken(m_axis_tvalid && m_axis_tready),
      .beat(m_axis_tdata),
      .checked
  );
  axis_properties #(.WIDTH(130)) results (
      .clk,
      .rst_n,
      .tvalid (m_axis_tvalid),
      .tready (m_axis_tready),
      .payload({m_axis_tuser, m_axis_tlast, m_axis_tdata})
  );

  initial begin
    if (!$value$plusargs("profile=%d", profile)) profile = D3D9;
    forever #5 clk = !clk;
  end

  always @(posedge clk) begin
    rst_n <= 1;
    cycles <= cycles + 1;
    m_axis_tready <= $urandom_range(3) != 0;
    if (rst_n && (s_axis_tready || !s_axis_tvalid)) begin
      s_axis_tvalid <= $urandom_range(3) != 0;
      s_axis_tdata  <= {$urandom, $urandom, $urandom, $urandom};
      s_axis_tuser  <= 4'($urandom_range(3));
    end
    if (cycles > 10 * BEATS) $fatal(1, "only %0d beats came", checked);
    if (checked == BEATS) begin
      $display("PASS: %0d beats", checked);
      $finish;
    end
  end
endmodule
