// A block decoder of one lane with no copy of the request: it reads the source's, which must hold
// still until it is taken. Its reset is registered. A plusarg says when it takes the request.
module holding_decoder (
    input  logic         clk,
    input  logic         rst_n,
    input  logic         s_axis_tvalid,
    output logic         s_axis_tready,
    input  logic [127:0] s_axis_tdata,
    input  logic [3:0]   s_axis_tuser,
    input  logic         s_axis_tlast,
    output logic         m_axis_tvalid,
    input  logic         m_axis_tready,
    output logic [31:0]  m_axis_tdata,
    output logic         m_axis_tuser,
    output logic         m_axis_tlast
);
  logic with_last_beat, after_last_beat, early;
  initial begin
    with_last_beat = $test$plusargs("with_last_beat") != 0;
    after_last_beat = $test$plusargs("after_last_beat") != 0;
    early = $test$plusargs("early") != 0;
  end

  logic running;
  logic [4:0] given;
  logic [31:0] rgba;
  plain_decoder decoder (s_axis_tdata, s_axis_tuser[1:0], given[3:0], rgba);

  wire gives = m_axis_tvalid && m_axis_tready;
  assign m_axis_tvalid = s_axis_tvalid && given < 16;
  assign m_axis_tuser = s_axis_tuser > 3;
  assign m_axis_tdata = m_axis_tuser ? 32'd0 : rgba;
  assign m_axis_tlast = s_axis_tlast && given == 15;
  assign s_axis_tready = with_last_beat ? gives && given == 15
      : early ? gives && given == 14 : after_last_beat && given == 16;

  always_ff @(posedge clk) begin
    running <= rst_n;
    given <= !running || s_axis_tready ? 5'd0 : given + 5'(gives);
  end
endmodule
