// The plain decoder with one of the classic faults, which +fault=NAME chooses.
module faulty_decoder (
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
  logic equal_endpoints, bc1_rule, rounding, transparent, one_pair, moves, lost_tlast, hang;
  initial begin
    equal_endpoints = $test$plusargs("fault=equal_endpoints") != 0;
    bc1_rule = $test$plusargs("fault=bc1_rule") != 0;
    rounding = $test$plusargs("fault=rounding") != 0;
    transparent = $test$plusargs("fault=transparent") != 0;
    one_pair = $test$plusargs("fault=one_pair") != 0;
    moves = $test$plusargs("fault=moves") != 0;
    lost_tlast = $test$plusargs("fault=lost_tlast") != 0;
    hang = $test$plusargs("fault=hang") != 0;
  end

  wire [3:0] format = s_axis_tuser[3:0], texel = s_axis_tuser[7:4];
  wire [127:0] block = s_axis_tdata;
  logic [31:0] correct, as_four_colours, by_bc1_rule, rgba;
  plain_decoder decoder (block, transparent && format == 3 ? 2'd0 : format[1:0], texel, correct);
  plain_decoder as_bc2 ({block[63:0], ~64'd0}, 2'd1, texel, as_four_colours);
  plain_decoder as_bc1 ({2{block[127:64]}}, 2'd3, texel, by_bc1_rule);

  wire in_bc3_at_index_5 = format == 2 && block[16+3*texel+:3] == 5;
  wire [10:0] a = {3'd0, block[7:0]}, b = {3'd0, block[15:8]};
  always_comb begin
    rgba = correct;
    if (equal_endpoints && format == 0 && block[15:0] == block[31:16]) rgba = as_four_colours;
    if (bc1_rule && format == 2) rgba = by_bc1_rule & {correct[31:24], ~24'd0};
    if (rounding && in_bc3_at_index_5 && a > b) rgba[31:24] = 8'((11'd3 * a + 11'd4 * b) / 11'd7);
    if (one_pair && in_bc3_at_index_5 && a == 201 && b == 14) rgba[24] = !correct[24];
  end

  logic hung;
  assign s_axis_tready = m_axis_tready || !m_axis_tvalid;
  always_ff @(posedge clk) begin
    if (s_axis_tready) begin
      m_axis_tvalid <= s_axis_tvalid && !hung;
      m_axis_tuser  <= format > 3;
      m_axis_tlast  <= s_axis_tlast && !(lost_tlast && !m_axis_tready);
    end
    if (s_axis_tready || moves) m_axis_tdata <= format > 3 ? 32'd0 : rgba;
    hung <= hang;
    if (!rst_n) m_axis_tvalid <= 1'b0;
  end
endmodule
