// An example scoreboard: it watches a block core's ports, and checks each beat against libtexdec.
module scoreboard
  import texdec_pkg::*;
#(
    parameter int LANES = 4
) (
    input  logic                clk,
    input  logic                rst_n,
    input  profile_e            profile,
    input  logic                request_taken,
    input  logic [127:0]        block,
    input  format_e             format,
    input  logic                beat_taken,
    input  logic [32*LANES-1:0] beat,
    output int                  checked
);
  bit [32*LANES-1:0] expected[$];

  always @(posedge clk) begin
    if (!rst_n) begin
      expected.delete();
      checked <= 0;
    end else begin
      if (request_taken) begin
        automatic narrow_texels_t texels = decode_narrow(format, profile, block);
        for (int first = 0; first < 16; first += LANES) expected.push_back(texels[first+:LANES]);
      end
      if (beat_taken) begin
        if (expected.size() == 0) $fatal(1, "a beat came that no request asked for");
        if (beat !== expected[0]) $fatal(1, "beat %0d is %h, not %h", checked, beat, expected[0]);
        expected.delete(0);
        checked <= checked + 1;
      end
    end
  end
endmodule
