// Plays a CPU and a rasteriser to the SoC of simulate_soc.py: it writes the registers in writes.hex,
// streams points.hex through the sampler, and leaves the colours in colours.hex.
module soc_bench;
  logic clk = 0;
  initial forever #1 clk = !clk;

  logic [63:0] writes[16];  // {address, data}
  logic [79:0] points[640*480];
  int write_count, point_count, colours;
  initial begin
    if (!$value$plusargs("writes=%d", write_count) || !$value$plusargs("points=%d", point_count)) $fatal;
    $readmemh("writes.hex", writes, 0, write_count - 1);
    $readmemh("points.hex", points, 0, point_count - 1);
    colours = $fopen("colours.hex", "w");
  end

  int now = 0, written = 0, sent = 0, received = 0, started = 0;
  logic bus_ack, sink_ready, source_valid;
  logic [64:0] colour;
  wire bus_stb = now > 100 && written < write_count;
  wire sink_valid = written == write_count && sent < point_count;

  soc soc (
      .*,
      .rst(now < 4),
      .bus_adr(writes[written][63:34]),
      .bus_dat_w(writes[written][31:0]),
      .point(points[sent])
  );

  always @(posedge clk) begin
    now <= now + 1;
    if (bus_stb && bus_ack) written <= written + 1;
    if (sink_valid && sink_ready) sent <= sent + 1;
    if (sent == 0) started <= now;
    if (source_valid && now > 100) begin
      $fdisplay(colours, "%h", colour);
      received <= received + 1;
    end
    if (received == point_count) begin
      $fclose(colours);
      $display("cycles %0d", now - started);
      $finish;
    end
    if (now > 10000 + 100 * point_count) $fatal(1, "only %0d colours came", received);
  end
endmodule
