// The ULX3S's clocks and pins around the picture.
module ulx3s (
    input  logic       clk_25mhz,
    input  logic [2:0] btn,  // Fire 1, fire 2 and up.
    output logic [1:0] led,  // The clocks run; a pixel was late.
    output logic [3:0] gpdi_dp,
    output logic       wifi_gpio0
);
  // 25 MHz x 30 = 750 MHz, divided by 30, 6 and 10.
  logic pixel_clk, fast_clk, clk, locked;
  (* FREQUENCY_PIN_CLKI = "25", FREQUENCY_PIN_CLKOP = "25", FREQUENCY_PIN_CLKOS = "125", FREQUENCY_PIN_CLKOS2 = "75" *)
  (* ICP_CURRENT = "12", LPF_RESISTOR = "8", MFG_ENABLE_FILTEROPAMP = "1", MFG_GMCREF_SEL = "2" *)
  EHXPLLL #(
      .CLKI_DIV(1), .CLKFB_DIV(1), .FEEDBK_PATH("CLKOP"),
      .CLKOP_ENABLE("ENABLED"), .CLKOP_DIV(30), .CLKOP_CPHASE(29),
      .CLKOS_ENABLE("ENABLED"), .CLKOS_DIV(6), .CLKOS_CPHASE(5),
      .CLKOS2_ENABLE("ENABLED"), .CLKOS2_DIV(10), .CLKOS2_CPHASE(9)
  ) pll (
      .CLKI(clk_25mhz), .CLKFB(pixel_clk), .CLKOP(pixel_clk), .CLKOS(fast_clk), .CLKOS2(clk), .LOCK(locked),
      .RST(1'b0), .STDBY(1'b0), .PHASESEL0(1'b0), .PHASESEL1(1'b0), .PHASEDIR(1'b1), .PHASESTEP(1'b1),
      .PHASELOADREG(1'b1), .PLLWAKESYNC(1'b0), .ENCLKOP(1'b0)
  );

  // The chip starts all flip-flops at 0.
  logic [3:0] settled = 0;
  logic [2:0] sampled, buttons;
  always_ff @(posedge clk) begin
    settled <= {settled[2:0], locked};
    {buttons, sampled} <= {sampled, btn};
  end

  logic [26:0] video;
  logic [7:0] pairs;
  board_picture picture (.clk, .rst_n(settled[3]), .buttons, .video, .new_pixel(), .late(led[1]));
  dvi_serialiser serialiser (.pixel_clk, .fast_clk, .rst_n(settled[3]), .video, .pairs);
  for (genvar lane = 0; lane < 4; lane++) begin : lanes
    ODDRX1F pin (.SCLK(fast_clk), .RST(1'b0), .D0(pairs[2*lane]), .D1(pairs[2*lane+1]), .Q(gpdi_dp[lane]));
  end

  assign led[0] = locked;
  assign wifi_gpio0 = 1;  // Else the board's ESP32 may reload the FPGA.
endmodule
