// A decoder of BC1 to BC3 with a two-way cache of results. +fault=NAME plants one fault in it, and
// +bit=N chooses the bit of the tag that the fault "tag" ignores.
module cached_decoder (
    input  logic         clk,
    input  logic         rst_n,
    input  logic         in_valid,
    input  logic [127:0] block,
    input  logic [1:0]   format,
    input  logic [3:0]   texel,
    output logic         out_valid,
    output logic [31:0]  rgba
);
  string fault;
  int ignored_bit;
  logic blind, folded, no_reset, loads_when_idle, wrong_way;
  initial begin
    if (!$value$plusargs("fault=%s", fault)) fault = "none";
    if (!$value$plusargs("bit=%d", ignored_bit)) ignored_bit = 0;
    blind = fault == "tag";
    folded = fault == "folded_tag";
    no_reset = fault == "no_reset";
    loads_when_idle = fault == "loads_when_idle";
    wrong_way = fault == "wrong_way";
  end

  logic [31:0] decoded, data[2];
  logic [133:0] tags[2];
  logic filled[2], victim;
  plain_decoder decoder (block, format, texel, decoded);

  wire [127:0] kept = folded ? {64'd0, block[127:64] ^ block[63:0]} : block;
  wire [133:0] tag = {texel, format, kept} & ~(134'(blind) << ignored_bit);
  wire [1:0] hits = {filled[1] && tags[1] == tag, filled[0] && tags[0] == tag};

  always_ff @(posedge clk) begin
    out_valid <= rst_n && in_valid;
    rgba <= hits == 0 ? decoded : data[wrong_way ? !victim : hits[1]];
    if (rst_n && hits == 0 && (in_valid || loads_when_idle)) tags[victim] <= tag;
    if (rst_n && hits == 0 && in_valid) begin
      data[victim] <= decoded;
      filled[victim] <= 1'b1;
      victim <= !victim;
    end
    if (!rst_n) victim <= 1'b0;
    if (!rst_n && !no_reset) filled <= '{default: 1'b0};
  end
endmodule
