// The sampler and its surroundings: all of the board's design up to the video serialiser.
module board_picture (
    input  logic        clk,
    input  logic        rst_n,
    input  logic [2:0]  buttons,    // Point, bilinear, trilinear.
    output logic [26:0] video,      // {visible, vsync, hsync, blue, green, red}
    output logic        new_pixel,  // On every third clock.
    output logic        late        // Some pixel was not ready in time.
);
  logic s_axis_tvalid, s_axis_tready, m_axis_tvalid, m_axis_tready;
  logic [79:0] s_axis_tdata;
  logic [3:0] s_axis_tuser;
  logic [63:0] m_axis_tdata, m_axi_rdata;
  logic s_axil_awvalid, s_axil_awready, s_axil_bvalid;
  logic [9:0] s_axil_awaddr;
  logic [31:0] s_axil_wdata, m_axi_araddr;
  logic m_axi_arvalid, m_axi_arready, m_axi_rvalid, m_axi_rready;
  logic [7:0] m_axi_arlen;

  board_surroundings surroundings (.*);

  // verilator lint_off PINCONNECTEMPTY
  texdec_sampler sampler (
      .*,
      .s_axis_tlast(1'b0), .m_axis_tuser(), .m_axis_tlast(),
      .s_axil_wvalid(s_axil_awvalid), .s_axil_wready(), .s_axil_wstrb(4'hf), .s_axil_bready(1'b1), .s_axil_bresp(),
      .s_axil_arvalid(1'b0), .s_axil_arready(), .s_axil_araddr(10'd0),
      .s_axil_rvalid(), .s_axil_rready(1'b1), .s_axil_rdata(), .s_axil_rresp(),
      .m_axi_arsize(), .m_axi_arburst(), .m_axi_arid(), .m_axi_arcache(), .m_axi_arprot(),
      .m_axi_rresp(2'd0), .m_axi_rlast(1'b0), .m_axi_rid(1'b0)
  );
endmodule
