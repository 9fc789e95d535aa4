// Gives a combinational decoder the ports of the texel core, with one register stage.
// Put your own decoder in the place of plain_decoder, and run
//   texdec verify --dut plain_wrapper.sv plain_decoder.sv --top plain_wrapper --core texel
module plain_wrapper (
    input  logic         clk,
    input  logic         rst_n,
    input  logic         s_axis_tvalid,
    output logic         s_axis_tready,
    input  logic [127:0] s_axis_tdata,
    input  logic [7:0]   s_axis_tuser,
    input  logic         s_axis_tlast,
    output logic         m_axis_tvalid,
    input  logic         m_axis_tready,
    output logic [31:0]  m_axis_tdata,
    output logic         m_axis_tuser,
    output logic         m_axis_tlast
);
  logic [31:0] rgba;
  plain_decoder decoder (
      .block (s_axis_tdata),
      .format(s_axis_tuser[1:0]),
      .texel (s_axis_tuser[7:4]),
      .rgba  (rgba)
  );

  wire unknown_format = s_axis_tuser[3:0] > 3;
  assign s_axis_tready = m_axis_tready || !m_axis_tvalid;

  always_ff @(posedge clk) begin
    if (s_axis_tready) begin
      m_axis_tvalid <= s_axis_tvalid;
      m_axis_tdata  <= unknown_format ? 32'd0 : rgba;
      m_axis_tuser  <= unknown_format;
      m_axis_tlast  <= s_axis_tlast;
    end
    if (!rst_n) m_axis_tvalid <= 1'b0;
  end
endmodule
