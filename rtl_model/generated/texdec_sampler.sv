// Generated from texdec's C++ model. Do not edit: change the model, and run
//   texdec gen --core sampler -o DIR
// SPDX-License-Identifier: Apache-2.0
//
// Texture unit, sampler: bc1,bc2,bc3 in the d3d9 profile.
// AXI4-Stream, in order, a tap on every clock. Latency 47 on a hit.
// sN_x is computed in stage N, and sN_x_q is a register at the end of that stage.
//
// A block RAM's read is undefined while the same word is written, and is not used.
// To check that in simulation, define TEXDEC_RAM_COLLISION as the value of such a read's bits.

// verilator lint_off DECLFILENAME

module texdec_sampler (
    input  logic          clk,
    input  logic          rst_n,
    input  logic          s_axis_tvalid,
    input  logic [79:0]   s_axis_tdata,
    input  logic [3:0]    s_axis_tuser,
    input  logic          s_axis_tlast,
    input  logic          m_axis_tready,
    input  logic          s_axil_awvalid,
    input  logic [9:0]    s_axil_awaddr,
    input  logic          s_axil_wvalid,
    input  logic [31:0]   s_axil_wdata,
    input  logic [3:0]    s_axil_wstrb,
    input  logic          s_axil_bready,
    input  logic          s_axil_arvalid,
    input  logic [9:0]    s_axil_araddr,
    input  logic          s_axil_rready,
    input  logic          m_axi_arready,
    input  logic          m_axi_rvalid,
    input  logic [127:0]  m_axi_rdata,
    input  logic [1:0]    m_axi_rresp,
    input  logic          m_axi_rlast,
    input  logic          m_axi_rid,
    output logic          s_axis_tready,
    output logic          m_axis_tvalid,
    output logic [63:0]   m_axis_tdata,
    output logic          m_axis_tuser,
    output logic          m_axis_tlast,
    output logic          s_axil_awready,
    output logic          s_axil_wready,
    output logic          s_axil_bvalid,
    output logic [1:0]    s_axil_bresp,
    output logic          s_axil_arready,
    output logic          s_axil_rvalid,
    output logic [31:0]   s_axil_rdata,
    output logic [1:0]    s_axil_rresp,
    output logic          m_axi_arvalid,
    output logic [31:0]   m_axi_araddr,
    output logic [7:0]    m_axi_arlen,
    output logic [2:0]    m_axi_arsize,
    output logic [1:0]    m_axi_arburst,
    output logic          m_axi_arid,
    output logic [3:0]    m_axi_arcache,
    output logic [2:0]    m_axi_arprot,
    output logic          m_axi_rready
);

  // ---- Signals outside the stages ----
  logic          asks_memory;
  logic          forget;
  logic          gives_result;
  logic          request_waits;
  logic          takes_request;

  // ---- From addresser ----
  logic [29:0]   addresser_piped_address0;
  logic [29:0]   addresser_piped_address1;
  logic [29:0]   addresser_piped_address2;
  logic [29:0]   addresser_piped_address3;
  logic [3:0]    addresser_piped_needed;
  logic [8:0]    addresser_piped_set0;
  logic [8:0]    addresser_piped_set1;
  logic [8:0]    addresser_piped_set2;
  logic [8:0]    addresser_piped_set3;
  logic          addresser_piped_size_four_words;
  logic          addresser_piped_size_one_word;
  logic          addresser_piped_tap_errand_error;
  logic [3:0]    addresser_piped_tap_errand_format;
  logic          addresser_piped_tap_errand_last;
  logic [3:0]    addresser_piped_tap_errand_slot;
  logic          addresser_piped_tap_errand_srgb;
  logic          addresser_piped_tap_share_closes;
  logic [12:0]   addresser_piped_tap_share_weight;
  logic [1:0]    addresser_piped_tap_x_bank;
  logic [7:0]    addresser_piped_tap_x_fraction;
  logic [1:0]    addresser_piped_tap_x_in_block0;
  logic [1:0]    addresser_piped_tap_x_in_block1;
  logic [1:0]    addresser_piped_tap_x_outside;
  logic [1:0]    addresser_piped_tap_y_bank;
  logic [7:0]    addresser_piped_tap_y_fraction;
  logic [1:0]    addresser_piped_tap_y_in_block0;
  logic [1:0]    addresser_piped_tap_y_in_block1;
  logic [1:0]    addresser_piped_tap_y_outside;
  logic          addresser_piped_valid;

  // ---- From decoders ----
  logic [63:0]   decoders_piped_corner0;
  logic [63:0]   decoders_piped_corner1;
  logic [63:0]   decoders_piped_corner2;
  logic [63:0]   decoders_piped_corner3;
  logic          decoders_piped_tap_errand_error;
  logic          decoders_piped_tap_errand_last;
  logic [3:0]    decoders_piped_tap_errand_slot;
  logic          decoders_piped_tap_errand_srgb;
  logic          decoders_piped_tap_share_closes;
  logic [12:0]   decoders_piped_tap_share_weight;
  logic [7:0]    decoders_piped_tap_x_fraction;
  logic [1:0]    decoders_piped_tap_x_outside;
  logic [7:0]    decoders_piped_tap_y_fraction;
  logic [1:0]    decoders_piped_tap_y_outside;
  logic          decoders_piped_valid;

  // ---- From filter ----
  logic [63:0]   filter_colour;
  logic          filter_error;
  logic          filter_flowing_q;
  logic          filter_last;
  logic          filter_valid;

  // ---- From planner ----
  logic          planner_ends_place;
  logic [3:0]    planner_level;
  logic          planner_piped_errand_error;
  logic [3:0]    planner_piped_errand_format;
  logic          planner_piped_errand_last;
  logic [3:0]    planner_piped_errand_slot;
  logic          planner_piped_errand_srgb;
  logic          planner_piped_linear;
  logic [31:0]   planner_piped_u_coordinate;
  logic [13:0]   planner_piped_u_size;
  logic [2:0]    planner_piped_u_wrap;
  logic [31:0]   planner_piped_v_coordinate;
  logic [13:0]   planner_piped_v_size;
  logic [2:0]    planner_piped_v_wrap;
  logic          planner_piped_valid;
  logic          planner_ready;
  logic [12:0]   planner_weight1_shifted;

  // ---- From reader ----
  logic [2:0]    reader_arsize;
  logic          reader_failed_q;
  logic          reader_fills_has_head_q;
  logic [63:0]   reader_fills_head_data_q;
  logic          reader_fills_head_failed_q;
  logic          reader_reads_has_head_q;
  logic [29:0]   reader_reads_head_address_q;
  logic          reader_ready;
  logic          reader_rready;

  // ---- From registers ----
  logic [9:2]    registers_address_q;
  logic          registers_arready;
  logic [31:0]   registers_base_word;
  logic [31:0]   registers_bias_word;
  logic [31:0]   registers_border_high;
  logic [31:0]   registers_border_low;
  logic          registers_bvalid;
  logic          registers_changes_descriptor;
  logic [31:0]   registers_control_word;
  logic [31:0]   registers_data_q;
  logic          registers_invalidates;
  logic [31:0]   registers_limits_word;
  logic          registers_paused_q;
  logic          registers_rvalid;
  logic [31:0]   registers_size_word;
  logic          registers_takes_write;
  logic          registers_unknown_q;

  // ---- From store ----
  logic          store_ends_block;
  logic [127:0]  store_piped_corner0;
  logic [127:0]  store_piped_corner1;
  logic [127:0]  store_piped_corner2;
  logic [127:0]  store_piped_corner3;
  logic          store_piped_tap_errand_error;
  logic [3:0]    store_piped_tap_errand_format;
  logic          store_piped_tap_errand_last;
  logic [3:0]    store_piped_tap_errand_slot;
  logic          store_piped_tap_errand_srgb;
  logic          store_piped_tap_share_closes;
  logic [12:0]   store_piped_tap_share_weight;
  logic [7:0]    store_piped_tap_x_fraction;
  logic [1:0]    store_piped_tap_x_in_block0;
  logic [1:0]    store_piped_tap_x_in_block1;
  logic [1:0]    store_piped_tap_x_outside;
  logic [7:0]    store_piped_tap_y_fraction;
  logic [1:0]    store_piped_tap_y_in_block0;
  logic [1:0]    store_piped_tap_y_in_block1;
  logic [1:0]    store_piped_tap_y_outside;
  logic          store_piped_valid;
  logic          store_takes_fill;
  logic          store_takes_tap;

  // ---- From surveyor ----
  logic          surveyor_done;
  logic [30:0]   surveyor_end_q;
  logic [3:0]    surveyor_level_q;
  logic [15:0]   surveyor_sound_q;
  logic          surveyor_starts_level;

  // ---- From tags ----
  logic          tags_piped_evicts_latest;
  logic [3:0]    tags_piped_misses;
  logic [29:0]   tags_piped_of_address0;
  logic [29:0]   tags_piped_of_address1;
  logic [29:0]   tags_piped_of_address2;
  logic [29:0]   tags_piped_of_address3;
  logic [8:0]    tags_piped_of_set0;
  logic [8:0]    tags_piped_of_set1;
  logic [8:0]    tags_piped_of_set2;
  logic [8:0]    tags_piped_of_set3;
  logic          tags_piped_of_size_four_words;
  logic          tags_piped_of_size_one_word;
  logic          tags_piped_of_tap_errand_error;
  logic [3:0]    tags_piped_of_tap_errand_format;
  logic          tags_piped_of_tap_errand_last;
  logic [3:0]    tags_piped_of_tap_errand_slot;
  logic          tags_piped_of_tap_errand_srgb;
  logic          tags_piped_of_tap_share_closes;
  logic [12:0]   tags_piped_of_tap_share_weight;
  logic [1:0]    tags_piped_of_tap_x_bank;
  logic [7:0]    tags_piped_of_tap_x_fraction;
  logic [1:0]    tags_piped_of_tap_x_in_block0;
  logic [1:0]    tags_piped_of_tap_x_in_block1;
  logic [1:0]    tags_piped_of_tap_x_outside;
  logic [1:0]    tags_piped_of_tap_y_bank;
  logic [7:0]    tags_piped_of_tap_y_fraction;
  logic [1:0]    tags_piped_of_tap_y_in_block0;
  logic [1:0]    tags_piped_of_tap_y_in_block1;
  logic [1:0]    tags_piped_of_tap_y_outside;
  logic          tags_piped_valid;
  logic          tags_ready;

  // ---- From waiting ----
  logic          waiting_asks;
  logic          waiting_flowing_q;
  logic          waiting_held_of_size_four_words_q;
  logic          waiting_held_of_size_one_word_q;
  logic          waiting_queue_has_head_q;
  logic          waiting_queue_head_error_q;
  logic          waiting_queue_head_evicts_latest_q;
  logic [3:0]    waiting_queue_head_format_q;
  logic          waiting_queue_head_last_q;
  logic [3:0]    waiting_queue_head_misses_q;
  logic          waiting_queue_head_share_closes_q;
  logic [12:0]   waiting_queue_head_share_weight_q;
  logic [35:0]   waiting_queue_head_sized_q;
  logic [3:0]    waiting_queue_head_slot_q;
  logic          waiting_queue_head_srgb_q;
  logic [1:0]    waiting_queue_head_x_bank_q;
  logic [7:0]    waiting_queue_head_x_fraction_q;
  logic [1:0]    waiting_queue_head_x_in_block0_q;
  logic [1:0]    waiting_queue_head_x_in_block1_q;
  logic [1:0]    waiting_queue_head_x_outside_q;
  logic [1:0]    waiting_queue_head_y_bank_q;
  logic [7:0]    waiting_queue_head_y_fraction_q;
  logic [1:0]    waiting_queue_head_y_in_block0_q;
  logic [1:0]    waiting_queue_head_y_in_block1_q;
  logic [1:0]    waiting_queue_head_y_outside_q;
  logic [29:0]   waiting_read_address;

  texdec_sampler_addresser addresser (
      .clk(clk),
      .rst_n(rst_n),
      .planner_ends_place(planner_ends_place),
      .planner_level(planner_level),
      .planner_piped_errand_error(planner_piped_errand_error),
      .planner_piped_errand_format(planner_piped_errand_format),
      .planner_piped_errand_last(planner_piped_errand_last),
      .planner_piped_errand_slot(planner_piped_errand_slot),
      .planner_piped_errand_srgb(planner_piped_errand_srgb),
      .planner_piped_linear(planner_piped_linear),
      .planner_piped_u_coordinate(planner_piped_u_coordinate),
      .planner_piped_u_size(planner_piped_u_size),
      .planner_piped_u_wrap(planner_piped_u_wrap),
      .planner_piped_v_coordinate(planner_piped_v_coordinate),
      .planner_piped_v_size(planner_piped_v_size),
      .planner_piped_v_wrap(planner_piped_v_wrap),
      .planner_piped_valid(planner_piped_valid),
      .planner_weight1_shifted(planner_weight1_shifted),
      .registers_address_q(registers_address_q),
      .surveyor_end_q(surveyor_end_q),
      .surveyor_level_q(surveyor_level_q),
      .surveyor_starts_level(surveyor_starts_level),
      .tags_ready(tags_ready),
      .piped_address0(addresser_piped_address0),
      .piped_address1(addresser_piped_address1),
      .piped_address2(addresser_piped_address2),
      .piped_address3(addresser_piped_address3),
      .piped_needed(addresser_piped_needed),
      .piped_set0(addresser_piped_set0),
      .piped_set1(addresser_piped_set1),
      .piped_set2(addresser_piped_set2),
      .piped_set3(addresser_piped_set3),
      .piped_size_four_words(addresser_piped_size_four_words),
      .piped_size_one_word(addresser_piped_size_one_word),
      .piped_tap_errand_error(addresser_piped_tap_errand_error),
      .piped_tap_errand_format(addresser_piped_tap_errand_format),
      .piped_tap_errand_last(addresser_piped_tap_errand_last),
      .piped_tap_errand_slot(addresser_piped_tap_errand_slot),
      .piped_tap_errand_srgb(addresser_piped_tap_errand_srgb),
      .piped_tap_share_closes(addresser_piped_tap_share_closes),
      .piped_tap_share_weight(addresser_piped_tap_share_weight),
      .piped_tap_x_bank(addresser_piped_tap_x_bank),
      .piped_tap_x_fraction(addresser_piped_tap_x_fraction),
      .piped_tap_x_in_block0(addresser_piped_tap_x_in_block0),
      .piped_tap_x_in_block1(addresser_piped_tap_x_in_block1),
      .piped_tap_x_outside(addresser_piped_tap_x_outside),
      .piped_tap_y_bank(addresser_piped_tap_y_bank),
      .piped_tap_y_fraction(addresser_piped_tap_y_fraction),
      .piped_tap_y_in_block0(addresser_piped_tap_y_in_block0),
      .piped_tap_y_in_block1(addresser_piped_tap_y_in_block1),
      .piped_tap_y_outside(addresser_piped_tap_y_outside),
      .piped_valid(addresser_piped_valid)
  );

  texdec_sampler_decoders decoders (
      .clk(clk),
      .rst_n(rst_n),
      .filter_flowing_q(filter_flowing_q),
      .store_piped_corner0(store_piped_corner0),
      .store_piped_corner1(store_piped_corner1),
      .store_piped_corner2(store_piped_corner2),
      .store_piped_corner3(store_piped_corner3),
      .store_piped_tap_errand_error(store_piped_tap_errand_error),
      .store_piped_tap_errand_format(store_piped_tap_errand_format),
      .store_piped_tap_errand_last(store_piped_tap_errand_last),
      .store_piped_tap_errand_slot(store_piped_tap_errand_slot),
      .store_piped_tap_errand_srgb(store_piped_tap_errand_srgb),
      .store_piped_tap_share_closes(store_piped_tap_share_closes),
      .store_piped_tap_share_weight(store_piped_tap_share_weight),
      .store_piped_tap_x_fraction(store_piped_tap_x_fraction),
      .store_piped_tap_x_in_block0(store_piped_tap_x_in_block0),
      .store_piped_tap_x_in_block1(store_piped_tap_x_in_block1),
      .store_piped_tap_x_outside(store_piped_tap_x_outside),
      .store_piped_tap_y_fraction(store_piped_tap_y_fraction),
      .store_piped_tap_y_in_block0(store_piped_tap_y_in_block0),
      .store_piped_tap_y_in_block1(store_piped_tap_y_in_block1),
      .store_piped_tap_y_outside(store_piped_tap_y_outside),
      .store_piped_valid(store_piped_valid),
      .piped_corner0(decoders_piped_corner0),
      .piped_corner1(decoders_piped_corner1),
      .piped_corner2(decoders_piped_corner2),
      .piped_corner3(decoders_piped_corner3),
      .piped_tap_errand_error(decoders_piped_tap_errand_error),
      .piped_tap_errand_last(decoders_piped_tap_errand_last),
      .piped_tap_errand_slot(decoders_piped_tap_errand_slot),
      .piped_tap_errand_srgb(decoders_piped_tap_errand_srgb),
      .piped_tap_share_closes(decoders_piped_tap_share_closes),
      .piped_tap_share_weight(decoders_piped_tap_share_weight),
      .piped_tap_x_fraction(decoders_piped_tap_x_fraction),
      .piped_tap_x_outside(decoders_piped_tap_x_outside),
      .piped_tap_y_fraction(decoders_piped_tap_y_fraction),
      .piped_tap_y_outside(decoders_piped_tap_y_outside),
      .piped_valid(decoders_piped_valid)
  );

  texdec_sampler_filter filter (
      .clk(clk),
      .m_axis_tready(m_axis_tready),
      .rst_n(rst_n),
      .decoders_piped_corner0(decoders_piped_corner0),
      .decoders_piped_corner1(decoders_piped_corner1),
      .decoders_piped_corner2(decoders_piped_corner2),
      .decoders_piped_corner3(decoders_piped_corner3),
      .decoders_piped_tap_errand_error(decoders_piped_tap_errand_error),
      .decoders_piped_tap_errand_last(decoders_piped_tap_errand_last),
      .decoders_piped_tap_errand_srgb(decoders_piped_tap_errand_srgb),
      .decoders_piped_tap_share_closes(decoders_piped_tap_share_closes),
      .decoders_piped_tap_share_weight(decoders_piped_tap_share_weight),
      .decoders_piped_tap_x_fraction(decoders_piped_tap_x_fraction),
      .decoders_piped_tap_x_outside(decoders_piped_tap_x_outside),
      .decoders_piped_tap_y_fraction(decoders_piped_tap_y_fraction),
      .decoders_piped_tap_y_outside(decoders_piped_tap_y_outside),
      .decoders_piped_valid(decoders_piped_valid),
      .registers_border_high(registers_border_high),
      .registers_border_low(registers_border_low),
      .colour(filter_colour),
      .error(filter_error),
      .flowing_q(filter_flowing_q),
      .last(filter_last),
      .valid(filter_valid)
  );

  texdec_sampler_planner planner (
      .clk(clk),
      .rst_n(rst_n),
      .s_axis_tdata(s_axis_tdata),
      .s_axis_tlast(s_axis_tlast),
      .s_axis_tuser(s_axis_tuser),
      .takes_request(takes_request),
      .registers_bias_word(registers_bias_word),
      .registers_control_word(registers_control_word),
      .registers_limits_word(registers_limits_word),
      .registers_size_word(registers_size_word),
      .surveyor_sound_q(surveyor_sound_q),
      .tags_ready(tags_ready),
      .ends_place(planner_ends_place),
      .level(planner_level),
      .piped_errand_error(planner_piped_errand_error),
      .piped_errand_format(planner_piped_errand_format),
      .piped_errand_last(planner_piped_errand_last),
      .piped_errand_slot(planner_piped_errand_slot),
      .piped_errand_srgb(planner_piped_errand_srgb),
      .piped_linear(planner_piped_linear),
      .piped_u_coordinate(planner_piped_u_coordinate),
      .piped_u_size(planner_piped_u_size),
      .piped_u_wrap(planner_piped_u_wrap),
      .piped_v_coordinate(planner_piped_v_coordinate),
      .piped_v_size(planner_piped_v_size),
      .piped_v_wrap(planner_piped_v_wrap),
      .piped_valid(planner_piped_valid),
      .ready(planner_ready),
      .weight1_shifted(planner_weight1_shifted)
  );

  texdec_sampler_reader reader (
      .asks_memory(asks_memory),
      .clk(clk),
      .m_axi_arready(m_axi_arready),
      .m_axi_rdata(m_axi_rdata),
      .m_axi_rresp(m_axi_rresp),
      .m_axi_rvalid(m_axi_rvalid),
      .rst_n(rst_n),
      .store_ends_block(store_ends_block),
      .store_takes_fill(store_takes_fill),
      .waiting_held_of_size_four_words_q(waiting_held_of_size_four_words_q),
      .waiting_held_of_size_one_word_q(waiting_held_of_size_one_word_q),
      .waiting_read_address(waiting_read_address),
      .arsize(reader_arsize),
      .failed_q(reader_failed_q),
      .fills_has_head_q(reader_fills_has_head_q),
      .fills_head_data_q(reader_fills_head_data_q),
      .fills_head_failed_q(reader_fills_head_failed_q),
      .reads_has_head_q(reader_reads_has_head_q),
      .reads_head_address_q(reader_reads_head_address_q),
      .ready(reader_ready),
      .rready(reader_rready)
  );

  texdec_sampler_registers registers (
      .asks_memory(asks_memory),
      .clk(clk),
      .gives_result(gives_result),
      .request_waits(request_waits),
      .rst_n(rst_n),
      .s_axil_araddr(s_axil_araddr),
      .s_axil_arvalid(s_axil_arvalid),
      .s_axil_awaddr(s_axil_awaddr),
      .s_axil_awvalid(s_axil_awvalid),
      .s_axil_bready(s_axil_bready),
      .s_axil_rready(s_axil_rready),
      .s_axil_wdata(s_axil_wdata),
      .s_axil_wstrb(s_axil_wstrb),
      .s_axil_wvalid(s_axil_wvalid),
      .s_axis_tuser(s_axis_tuser),
      .takes_request(takes_request),
      .decoders_piped_tap_errand_slot(decoders_piped_tap_errand_slot),
      .surveyor_done(surveyor_done),
      .surveyor_sound_q(surveyor_sound_q),
      .address_q(registers_address_q),
      .arready(registers_arready),
      .base_word(registers_base_word),
      .bias_word(registers_bias_word),
      .border_high(registers_border_high),
      .border_low(registers_border_low),
      .bvalid(registers_bvalid),
      .changes_descriptor(registers_changes_descriptor),
      .control_word(registers_control_word),
      .data_q(registers_data_q),
      .invalidates(registers_invalidates),
      .limits_word(registers_limits_word),
      .paused_q(registers_paused_q),
      .rvalid(registers_rvalid),
      .size_word(registers_size_word),
      .takes_write(registers_takes_write),
      .unknown_q(registers_unknown_q)
  );

  texdec_sampler_store store (
      .clk(clk),
      .rst_n(rst_n),
      .filter_flowing_q(filter_flowing_q),
      .reader_fills_has_head_q(reader_fills_has_head_q),
      .reader_fills_head_data_q(reader_fills_head_data_q),
      .reader_fills_head_failed_q(reader_fills_head_failed_q),
      .waiting_queue_has_head_q(waiting_queue_has_head_q),
      .waiting_queue_head_error_q(waiting_queue_head_error_q),
      .waiting_queue_head_evicts_latest_q(waiting_queue_head_evicts_latest_q),
      .waiting_queue_head_format_q(waiting_queue_head_format_q),
      .waiting_queue_head_last_q(waiting_queue_head_last_q),
      .waiting_queue_head_misses_q(waiting_queue_head_misses_q),
      .waiting_queue_head_share_closes_q(waiting_queue_head_share_closes_q),
      .waiting_queue_head_share_weight_q(waiting_queue_head_share_weight_q),
      .waiting_queue_head_sized_q(waiting_queue_head_sized_q),
      .waiting_queue_head_slot_q(waiting_queue_head_slot_q),
      .waiting_queue_head_srgb_q(waiting_queue_head_srgb_q),
      .waiting_queue_head_x_bank_q(waiting_queue_head_x_bank_q),
      .waiting_queue_head_x_fraction_q(waiting_queue_head_x_fraction_q),
      .waiting_queue_head_x_in_block0_q(waiting_queue_head_x_in_block0_q),
      .waiting_queue_head_x_in_block1_q(waiting_queue_head_x_in_block1_q),
      .waiting_queue_head_x_outside_q(waiting_queue_head_x_outside_q),
      .waiting_queue_head_y_bank_q(waiting_queue_head_y_bank_q),
      .waiting_queue_head_y_fraction_q(waiting_queue_head_y_fraction_q),
      .waiting_queue_head_y_in_block0_q(waiting_queue_head_y_in_block0_q),
      .waiting_queue_head_y_in_block1_q(waiting_queue_head_y_in_block1_q),
      .waiting_queue_head_y_outside_q(waiting_queue_head_y_outside_q),
      .ends_block(store_ends_block),
      .piped_corner0(store_piped_corner0),
      .piped_corner1(store_piped_corner1),
      .piped_corner2(store_piped_corner2),
      .piped_corner3(store_piped_corner3),
      .piped_tap_errand_error(store_piped_tap_errand_error),
      .piped_tap_errand_format(store_piped_tap_errand_format),
      .piped_tap_errand_last(store_piped_tap_errand_last),
      .piped_tap_errand_slot(store_piped_tap_errand_slot),
      .piped_tap_errand_srgb(store_piped_tap_errand_srgb),
      .piped_tap_share_closes(store_piped_tap_share_closes),
      .piped_tap_share_weight(store_piped_tap_share_weight),
      .piped_tap_x_fraction(store_piped_tap_x_fraction),
      .piped_tap_x_in_block0(store_piped_tap_x_in_block0),
      .piped_tap_x_in_block1(store_piped_tap_x_in_block1),
      .piped_tap_x_outside(store_piped_tap_x_outside),
      .piped_tap_y_fraction(store_piped_tap_y_fraction),
      .piped_tap_y_in_block0(store_piped_tap_y_in_block0),
      .piped_tap_y_in_block1(store_piped_tap_y_in_block1),
      .piped_tap_y_outside(store_piped_tap_y_outside),
      .piped_valid(store_piped_valid),
      .takes_fill(store_takes_fill),
      .takes_tap(store_takes_tap)
  );

  texdec_sampler_surveyor surveyor (
      .clk(clk),
      .rst_n(rst_n),
      .registers_address_q(registers_address_q),
      .registers_base_word(registers_base_word),
      .registers_changes_descriptor(registers_changes_descriptor),
      .registers_control_word(registers_control_word),
      .registers_limits_word(registers_limits_word),
      .registers_size_word(registers_size_word),
      .done(surveyor_done),
      .end_q(surveyor_end_q),
      .level_q(surveyor_level_q),
      .sound_q(surveyor_sound_q),
      .starts_level(surveyor_starts_level)
  );

  texdec_sampler_tags tags (
      .clk(clk),
      .forget(forget),
      .rst_n(rst_n),
      .addresser_piped_address0(addresser_piped_address0),
      .addresser_piped_address1(addresser_piped_address1),
      .addresser_piped_address2(addresser_piped_address2),
      .addresser_piped_address3(addresser_piped_address3),
      .addresser_piped_needed(addresser_piped_needed),
      .addresser_piped_set0(addresser_piped_set0),
      .addresser_piped_set1(addresser_piped_set1),
      .addresser_piped_set2(addresser_piped_set2),
      .addresser_piped_set3(addresser_piped_set3),
      .addresser_piped_size_four_words(addresser_piped_size_four_words),
      .addresser_piped_size_one_word(addresser_piped_size_one_word),
      .addresser_piped_tap_errand_error(addresser_piped_tap_errand_error),
      .addresser_piped_tap_errand_format(addresser_piped_tap_errand_format),
      .addresser_piped_tap_errand_last(addresser_piped_tap_errand_last),
      .addresser_piped_tap_errand_slot(addresser_piped_tap_errand_slot),
      .addresser_piped_tap_errand_srgb(addresser_piped_tap_errand_srgb),
      .addresser_piped_tap_share_closes(addresser_piped_tap_share_closes),
      .addresser_piped_tap_share_weight(addresser_piped_tap_share_weight),
      .addresser_piped_tap_x_bank(addresser_piped_tap_x_bank),
      .addresser_piped_tap_x_fraction(addresser_piped_tap_x_fraction),
      .addresser_piped_tap_x_in_block0(addresser_piped_tap_x_in_block0),
      .addresser_piped_tap_x_in_block1(addresser_piped_tap_x_in_block1),
      .addresser_piped_tap_x_outside(addresser_piped_tap_x_outside),
      .addresser_piped_tap_y_bank(addresser_piped_tap_y_bank),
      .addresser_piped_tap_y_fraction(addresser_piped_tap_y_fraction),
      .addresser_piped_tap_y_in_block0(addresser_piped_tap_y_in_block0),
      .addresser_piped_tap_y_in_block1(addresser_piped_tap_y_in_block1),
      .addresser_piped_tap_y_outside(addresser_piped_tap_y_outside),
      .addresser_piped_valid(addresser_piped_valid),
      .waiting_flowing_q(waiting_flowing_q),
      .piped_evicts_latest(tags_piped_evicts_latest),
      .piped_misses(tags_piped_misses),
      .piped_of_address0(tags_piped_of_address0),
      .piped_of_address1(tags_piped_of_address1),
      .piped_of_address2(tags_piped_of_address2),
      .piped_of_address3(tags_piped_of_address3),
      .piped_of_set0(tags_piped_of_set0),
      .piped_of_set1(tags_piped_of_set1),
      .piped_of_set2(tags_piped_of_set2),
      .piped_of_set3(tags_piped_of_set3),
      .piped_of_size_four_words(tags_piped_of_size_four_words),
      .piped_of_size_one_word(tags_piped_of_size_one_word),
      .piped_of_tap_errand_error(tags_piped_of_tap_errand_error),
      .piped_of_tap_errand_format(tags_piped_of_tap_errand_format),
      .piped_of_tap_errand_last(tags_piped_of_tap_errand_last),
      .piped_of_tap_errand_slot(tags_piped_of_tap_errand_slot),
      .piped_of_tap_errand_srgb(tags_piped_of_tap_errand_srgb),
      .piped_of_tap_share_closes(tags_piped_of_tap_share_closes),
      .piped_of_tap_share_weight(tags_piped_of_tap_share_weight),
      .piped_of_tap_x_bank(tags_piped_of_tap_x_bank),
      .piped_of_tap_x_fraction(tags_piped_of_tap_x_fraction),
      .piped_of_tap_x_in_block0(tags_piped_of_tap_x_in_block0),
      .piped_of_tap_x_in_block1(tags_piped_of_tap_x_in_block1),
      .piped_of_tap_x_outside(tags_piped_of_tap_x_outside),
      .piped_of_tap_y_bank(tags_piped_of_tap_y_bank),
      .piped_of_tap_y_fraction(tags_piped_of_tap_y_fraction),
      .piped_of_tap_y_in_block0(tags_piped_of_tap_y_in_block0),
      .piped_of_tap_y_in_block1(tags_piped_of_tap_y_in_block1),
      .piped_of_tap_y_outside(tags_piped_of_tap_y_outside),
      .piped_valid(tags_piped_valid),
      .ready(tags_ready)
  );

  texdec_sampler_waiting waiting (
      .clk(clk),
      .rst_n(rst_n),
      .reader_ready(reader_ready),
      .store_takes_tap(store_takes_tap),
      .tags_piped_evicts_latest(tags_piped_evicts_latest),
      .tags_piped_misses(tags_piped_misses),
      .tags_piped_of_address0(tags_piped_of_address0),
      .tags_piped_of_address1(tags_piped_of_address1),
      .tags_piped_of_address2(tags_piped_of_address2),
      .tags_piped_of_address3(tags_piped_of_address3),
      .tags_piped_of_set0(tags_piped_of_set0),
      .tags_piped_of_set1(tags_piped_of_set1),
      .tags_piped_of_set2(tags_piped_of_set2),
      .tags_piped_of_set3(tags_piped_of_set3),
      .tags_piped_of_size_four_words(tags_piped_of_size_four_words),
      .tags_piped_of_size_one_word(tags_piped_of_size_one_word),
      .tags_piped_of_tap_errand_error(tags_piped_of_tap_errand_error),
      .tags_piped_of_tap_errand_format(tags_piped_of_tap_errand_format),
      .tags_piped_of_tap_errand_last(tags_piped_of_tap_errand_last),
      .tags_piped_of_tap_errand_slot(tags_piped_of_tap_errand_slot),
      .tags_piped_of_tap_errand_srgb(tags_piped_of_tap_errand_srgb),
      .tags_piped_of_tap_share_closes(tags_piped_of_tap_share_closes),
      .tags_piped_of_tap_share_weight(tags_piped_of_tap_share_weight),
      .tags_piped_of_tap_x_bank(tags_piped_of_tap_x_bank),
      .tags_piped_of_tap_x_fraction(tags_piped_of_tap_x_fraction),
      .tags_piped_of_tap_x_in_block0(tags_piped_of_tap_x_in_block0),
      .tags_piped_of_tap_x_in_block1(tags_piped_of_tap_x_in_block1),
      .tags_piped_of_tap_x_outside(tags_piped_of_tap_x_outside),
      .tags_piped_of_tap_y_bank(tags_piped_of_tap_y_bank),
      .tags_piped_of_tap_y_fraction(tags_piped_of_tap_y_fraction),
      .tags_piped_of_tap_y_in_block0(tags_piped_of_tap_y_in_block0),
      .tags_piped_of_tap_y_in_block1(tags_piped_of_tap_y_in_block1),
      .tags_piped_of_tap_y_outside(tags_piped_of_tap_y_outside),
      .tags_piped_valid(tags_piped_valid),
      .asks(waiting_asks),
      .flowing_q(waiting_flowing_q),
      .held_of_size_four_words_q(waiting_held_of_size_four_words_q),
      .held_of_size_one_word_q(waiting_held_of_size_one_word_q),
      .queue_has_head_q(waiting_queue_has_head_q),
      .queue_head_error_q(waiting_queue_head_error_q),
      .queue_head_evicts_latest_q(waiting_queue_head_evicts_latest_q),
      .queue_head_format_q(waiting_queue_head_format_q),
      .queue_head_last_q(waiting_queue_head_last_q),
      .queue_head_misses_q(waiting_queue_head_misses_q),
      .queue_head_share_closes_q(waiting_queue_head_share_closes_q),
      .queue_head_share_weight_q(waiting_queue_head_share_weight_q),
      .queue_head_sized_q(waiting_queue_head_sized_q),
      .queue_head_slot_q(waiting_queue_head_slot_q),
      .queue_head_srgb_q(waiting_queue_head_srgb_q),
      .queue_head_x_bank_q(waiting_queue_head_x_bank_q),
      .queue_head_x_fraction_q(waiting_queue_head_x_fraction_q),
      .queue_head_x_in_block0_q(waiting_queue_head_x_in_block0_q),
      .queue_head_x_in_block1_q(waiting_queue_head_x_in_block1_q),
      .queue_head_x_outside_q(waiting_queue_head_x_outside_q),
      .queue_head_y_bank_q(waiting_queue_head_y_bank_q),
      .queue_head_y_fraction_q(waiting_queue_head_y_fraction_q),
      .queue_head_y_in_block0_q(waiting_queue_head_y_in_block0_q),
      .queue_head_y_in_block1_q(waiting_queue_head_y_in_block1_q),
      .queue_head_y_outside_q(waiting_queue_head_y_outside_q),
      .read_address(waiting_read_address)
  );

  // ---- Between the parts (sampler.hpp) ----

  // sampler.hpp, clock
  assign asks_memory = waiting_asks & reader_ready;
  assign forget = registers_invalidates | reader_failed_q;
  assign gives_result = filter_valid & m_axis_tready;
  assign request_waits = s_axis_tvalid & ~(planner_ready & ~registers_paused_q);
  assign takes_request = s_axis_tvalid & (planner_ready & ~registers_paused_q);

  // ---- Outputs ----
  assign s_axis_tready = planner_ready & ~registers_paused_q;
  assign m_axis_tvalid = filter_valid;
  assign m_axis_tdata = filter_colour;
  assign m_axis_tuser = filter_error;
  assign m_axis_tlast = filter_last;
  assign s_axil_awready = registers_takes_write;
  assign s_axil_wready = registers_takes_write;
  assign s_axil_bvalid = registers_bvalid;
  assign s_axil_bresp = {registers_unknown_q, 1'b0};
  assign s_axil_arready = registers_arready;
  assign s_axil_rvalid = registers_rvalid;
  assign s_axil_rdata = registers_data_q;
  assign s_axil_rresp = {registers_unknown_q, 1'b0};
  assign m_axi_arvalid = reader_reads_has_head_q;
  assign m_axi_araddr = {reader_reads_head_address_q, 2'd0};
  assign m_axi_arlen = 8'd0;
  assign m_axi_arsize = reader_arsize;
  assign m_axi_arburst = 2'd1;
  assign m_axi_arid = 1'b0;
  assign m_axi_arcache = 4'd3;
  assign m_axi_arprot = 3'd0;
  assign m_axi_rready = reader_rready;

  // ---- Bits that nothing needs, gathered for linters; synthesis drops them ----
  logic unused_bits;
  assign unused_bits = ^{
      m_axi_rlast,
      m_axi_rid};

endmodule

module texdec_sampler_addresser (
    input  logic          clk,
    input  logic          rst_n,
    input  logic          planner_ends_place,
    input  logic [3:0]    planner_level,
    input  logic          planner_piped_errand_error,
    input  logic [3:0]    planner_piped_errand_format,
    input  logic          planner_piped_errand_last,
    input  logic [3:0]    planner_piped_errand_slot,
    input  logic          planner_piped_errand_srgb,
    input  logic          planner_piped_linear,
    input  logic [31:0]   planner_piped_u_coordinate,
    input  logic [13:0]   planner_piped_u_size,
    input  logic [2:0]    planner_piped_u_wrap,
    input  logic [31:0]   planner_piped_v_coordinate,
    input  logic [13:0]   planner_piped_v_size,
    input  logic [2:0]    planner_piped_v_wrap,
    input  logic          planner_piped_valid,
    input  logic [12:0]   planner_weight1_shifted,
    input  logic [9:2]    registers_address_q,
    input  logic [30:0]   surveyor_end_q,
    input  logic [3:0]    surveyor_level_q,
    input  logic          surveyor_starts_level,
    input  logic          tags_ready,
    output logic [29:0]   piped_address0,
    output logic [29:0]   piped_address1,
    output logic [29:0]   piped_address2,
    output logic [29:0]   piped_address3,
    output logic [3:0]    piped_needed,
    output logic [8:0]    piped_set0,
    output logic [8:0]    piped_set1,
    output logic [8:0]    piped_set2,
    output logic [8:0]    piped_set3,
    output logic          piped_size_four_words,
    output logic          piped_size_one_word,
    output logic          piped_tap_errand_error,
    output logic [3:0]    piped_tap_errand_format,
    output logic          piped_tap_errand_last,
    output logic [3:0]    piped_tap_errand_slot,
    output logic          piped_tap_errand_srgb,
    output logic          piped_tap_share_closes,
    output logic [12:0]   piped_tap_share_weight,
    output logic [1:0]    piped_tap_x_bank,
    output logic [7:0]    piped_tap_x_fraction,
    output logic [1:0]    piped_tap_x_in_block0,
    output logic [1:0]    piped_tap_x_in_block1,
    output logic [1:0]    piped_tap_x_outside,
    output logic [1:0]    piped_tap_y_bank,
    output logic [7:0]    piped_tap_y_fraction,
    output logic [1:0]    piped_tap_y_in_block0,
    output logic [1:0]    piped_tap_y_in_block1,
    output logic [1:0]    piped_tap_y_outside,
    output logic          piped_valid
);

  // ---- Tables: entry 0 is the last ----
  localparam logic [15:0] HAS_16_BYTES = 16'b0110011001100110;

  // ---- Signals outside the stages ----
  (* no_rw_check *)
  logic [29:0]   level_starts[0:255];

  // ---- Stage 1 ----
  logic          s1_closes;
  logic [8:0]    s1_first_set;
  logic          s1_four_words;
  logic [29:0]   s1_stored_start;
  logic [29:0]   s1_level_start;
  logic          s1_tap_errand_error;
  logic [3:0]    s1_tap_errand_format;
  logic          s1_tap_errand_last;
  logic [3:0]    s1_tap_errand_slot;
  logic          s1_tap_errand_srgb;
  logic [12:0]   s1_weight;
  logic [31:0]   s1_x_coordinate;
  logic [13:0]   s1_x_size_by8_shifted;
  logic [13:0]   s1_x_size_by4_shifted;
  logic [13:0]   s1_x_size_by2_shifted;
  logic [13:0]   s1_x_size_by1_shifted;
  logic [13:0]   s1_x_size;
  logic [31:0]   s1_y_coordinate;
  logic [13:0]   s1_y_size_by8_shifted;
  logic [13:0]   s1_y_size_by4_shifted;
  logic [13:0]   s1_y_size_by2_shifted;
  logic [13:0]   s1_y_size_by1_shifted;
  logic [13:0]   s1_y_size;
  logic          s1_closes_q;
  logic [8:0]    s1_first_set_q;
  logic          s1_four_words_q;
  logic          s1_in_errand_error_q;
  logic          s1_in_linear_q;
  logic [2:0]    s1_in_u_wrap_q;
  logic [2:0]    s1_in_v_wrap_q;
  logic [29:0]   s1_level_start_q;
  logic          s1_tap_errand_error_q;
  logic [3:0]    s1_tap_errand_format_q;
  logic          s1_tap_errand_last_q;
  logic [3:0]    s1_tap_errand_slot_q;
  logic          s1_tap_errand_srgb_q;
  logic          s1_valid_q;
  logic [12:0]   s1_weight_q;
  logic [31:0]   s1_x_coordinate_q;
  logic [13:0]   s1_x_size_q;
  logic [31:0]   s1_y_coordinate_q;
  logic [13:0]   s1_y_size_q;

  // addresser.hpp, look_up
  assign s1_closes = planner_ends_place;
  assign s1_first_set = {
      planner_level[0],
      planner_piped_errand_slot[0],
      planner_piped_errand_slot[1],
      planner_piped_errand_slot[2],
      planner_piped_errand_slot[3],
      4'd0};
  assign s1_four_words = HAS_16_BYTES[planner_piped_errand_format];

  // ram.hpp, read
`ifdef TEXDEC_RAM_COLLISION
  assign s1_stored_start = (surveyor_starts_level
      & ({registers_address_q[8:5], surveyor_level_q}
          == {planner_piped_errand_slot, planner_level}))
      ? {30{`TEXDEC_RAM_COLLISION}}
      : level_starts[{planner_piped_errand_slot, planner_level}];
`else
  assign s1_stored_start = level_starts[{planner_piped_errand_slot, planner_level}];
`endif

  // addresser.hpp, look_up
  assign s1_level_start = s1_stored_start;

  // pipeline.hpp
  assign s1_tap_errand_error = planner_piped_errand_error;
  assign s1_tap_errand_format = planner_piped_errand_format;
  assign s1_tap_errand_last = planner_piped_errand_last;
  assign s1_tap_errand_slot = planner_piped_errand_slot;
  assign s1_tap_errand_srgb = planner_piped_errand_srgb;

  // addresser.hpp, look_up
  assign s1_weight = planner_weight1_shifted;

  // wrap.hpp, locate
  assign s1_x_coordinate = planner_piped_u_coordinate;

  // int.hpp, shift_right
  assign s1_x_size_by8_shifted = planner_level[3]
      ? {8'd0, planner_piped_u_size[13:8]}
      : planner_piped_u_size;
  assign s1_x_size_by4_shifted = planner_level[2]
      ? {4'd0, s1_x_size_by8_shifted[13:4]}
      : s1_x_size_by8_shifted;
  assign s1_x_size_by2_shifted = planner_level[1]
      ? {2'd0, s1_x_size_by4_shifted[13:2]}
      : s1_x_size_by4_shifted;
  assign s1_x_size_by1_shifted = planner_level[0]
      ? {1'b0, s1_x_size_by2_shifted[13:1]}
      : s1_x_size_by2_shifted;

  // wrap.hpp, locate
  assign s1_x_size = {
      s1_x_size_by1_shifted[13:1],
      s1_x_size_by1_shifted[0] | (s1_x_size_by1_shifted[13:1] == 13'd0)};
  assign s1_y_coordinate = planner_piped_v_coordinate;

  // int.hpp, shift_right
  assign s1_y_size_by8_shifted = planner_level[3]
      ? {8'd0, planner_piped_v_size[13:8]}
      : planner_piped_v_size;
  assign s1_y_size_by4_shifted = planner_level[2]
      ? {4'd0, s1_y_size_by8_shifted[13:4]}
      : s1_y_size_by8_shifted;
  assign s1_y_size_by2_shifted = planner_level[1]
      ? {2'd0, s1_y_size_by4_shifted[13:2]}
      : s1_y_size_by4_shifted;
  assign s1_y_size_by1_shifted = planner_level[0]
      ? {1'b0, s1_y_size_by2_shifted[13:1]}
      : s1_y_size_by2_shifted;

  // wrap.hpp, locate
  assign s1_y_size = {
      s1_y_size_by1_shifted[13:1],
      s1_y_size_by1_shifted[0] | (s1_y_size_by1_shifted[13:1] == 13'd0)};

  always_ff @(posedge clk) begin
    if (tags_ready) begin
      s1_closes_q <= s1_closes;
      s1_first_set_q <= s1_first_set;
      s1_four_words_q <= s1_four_words;
      s1_in_errand_error_q <= planner_piped_errand_error;
      s1_in_linear_q <= planner_piped_linear;
      s1_in_u_wrap_q <= planner_piped_u_wrap;
      s1_in_v_wrap_q <= planner_piped_v_wrap;
      s1_level_start_q <= s1_level_start;
      s1_tap_errand_error_q <= s1_tap_errand_error;
      s1_tap_errand_format_q <= s1_tap_errand_format;
      s1_tap_errand_last_q <= s1_tap_errand_last;
      s1_tap_errand_slot_q <= s1_tap_errand_slot;
      s1_tap_errand_srgb_q <= s1_tap_errand_srgb;
      s1_weight_q <= s1_weight;
      s1_x_coordinate_q <= s1_x_coordinate;
      s1_x_size_q <= s1_x_size;
      s1_y_coordinate_q <= s1_y_coordinate;
      s1_y_size_q <= s1_y_size;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s1_valid_q <= 1'b0;
    end else if (tags_ready) begin
      s1_valid_q <= planner_piped_valid;
    end
  end

  // ---- Stage 2 ----
  logic [14:0]   s2_pitch_sum;
  logic [13:0]   s2_pitch;
  logic [25:0]   s2_x_coarse;
  logic [25:0]   s2_x_fine;
  logic [12:0]   s2_x_last;
  logic [25:0]   s2_y_coarse;
  logic [25:0]   s2_y_fine;
  logic [12:0]   s2_y_last;
  logic          s2_closes_q;
  logic [8:0]    s2_first_set_q;
  logic          s2_four_words_q;
  logic          s2_in_errand_error_q;
  logic          s2_in_linear_q;
  logic [2:0]    s2_in_u_wrap_q;
  logic [2:0]    s2_in_v_wrap_q;
  logic [29:0]   s2_level_start_q;
  logic [13:0]   s2_pitch_q;
  logic          s2_tap_errand_error_q;
  logic [3:0]    s2_tap_errand_format_q;
  logic          s2_tap_errand_last_q;
  logic [3:0]    s2_tap_errand_slot_q;
  logic          s2_tap_errand_srgb_q;
  logic          s2_valid_q;
  logic [12:0]   s2_weight_q;
  logic [25:0]   s2_x_coarse_q;
  logic [31:24]  s2_x_coordinate_q;
  logic [25:12]  s2_x_fine_q;
  logic [12:0]   s2_x_last_q;
  logic [25:0]   s2_y_coarse_q;
  logic [31:24]  s2_y_coordinate_q;
  logic [25:12]  s2_y_fine_q;
  logic [12:0]   s2_y_last_q;

  // addresser.hpp, look_up
  assign s2_pitch_sum = {1'b0, s1_x_size_q} + 15'd3;
  assign s2_pitch = s1_four_words_q ? {s2_pitch_sum[13:2], 2'd0} : {s2_pitch_sum[14:2], 1'b0};

  // wrap.hpp, locate
  assign s2_x_coarse = $signed({14'd0, s1_x_coordinate_q[23:12]}) * $signed({12'd0, s1_x_size_q});
  assign s2_x_fine = $signed({14'd0, s1_x_coordinate_q[11:0]}) * $signed({12'd0, s1_x_size_q});
  assign s2_x_last = s1_x_size_q[12:0] - 13'd1;
  assign s2_y_coarse = $signed({14'd0, s1_y_coordinate_q[23:12]}) * $signed({12'd0, s1_y_size_q});
  assign s2_y_fine = $signed({14'd0, s1_y_coordinate_q[11:0]}) * $signed({12'd0, s1_y_size_q});
  assign s2_y_last = s1_y_size_q[12:0] - 13'd1;

  always_ff @(posedge clk) begin
    if (tags_ready) begin
      s2_closes_q <= s1_closes_q;
      s2_first_set_q <= s1_first_set_q;
      s2_four_words_q <= s1_four_words_q;
      s2_in_errand_error_q <= s1_in_errand_error_q;
      s2_in_linear_q <= s1_in_linear_q;
      s2_in_u_wrap_q <= s1_in_u_wrap_q;
      s2_in_v_wrap_q <= s1_in_v_wrap_q;
      s2_level_start_q <= s1_level_start_q;
      s2_pitch_q <= s2_pitch;
      s2_tap_errand_error_q <= s1_tap_errand_error_q;
      s2_tap_errand_format_q <= s1_tap_errand_format_q;
      s2_tap_errand_last_q <= s1_tap_errand_last_q;
      s2_tap_errand_slot_q <= s1_tap_errand_slot_q;
      s2_tap_errand_srgb_q <= s1_tap_errand_srgb_q;
      s2_weight_q <= s1_weight_q;
      s2_x_coarse_q <= s2_x_coarse;
      s2_x_coordinate_q <= s1_x_coordinate_q[31:24];
      s2_x_fine_q <= s2_x_fine[25:12];
      s2_x_last_q <= s2_x_last;
      s2_y_coarse_q <= s2_y_coarse;
      s2_y_coordinate_q <= s1_y_coordinate_q[31:24];
      s2_y_fine_q <= s2_y_fine[25:12];
      s2_y_last_q <= s2_y_last;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s2_valid_q <= 1'b0;
    end else if (tags_ready) begin
      s2_valid_q <= s1_valid_q;
    end
  end

  // ---- Stage 3 ----
  logic [26:0]   s3_x_scaled_sum;
  logic [21:0]   s3_x_scaled;
  logic [26:0]   s3_y_scaled_sum;
  logic [21:0]   s3_y_scaled;
  logic          s3_closes_q;
  logic [8:0]    s3_first_set_q;
  logic          s3_four_words_q;
  logic          s3_in_errand_error_q;
  logic          s3_in_linear_q;
  logic [2:0]    s3_in_u_wrap_q;
  logic [2:0]    s3_in_v_wrap_q;
  logic [29:0]   s3_level_start_q;
  logic [13:0]   s3_pitch_q;
  logic          s3_tap_errand_error_q;
  logic [3:0]    s3_tap_errand_format_q;
  logic          s3_tap_errand_last_q;
  logic [3:0]    s3_tap_errand_slot_q;
  logic          s3_tap_errand_srgb_q;
  logic          s3_valid_q;
  logic [12:0]   s3_weight_q;
  logic [31:24]  s3_x_coordinate_q;
  logic [12:0]   s3_x_last_q;
  logic [21:0]   s3_x_scaled_q;
  logic [31:24]  s3_y_coordinate_q;
  logic [12:0]   s3_y_last_q;
  logic [21:0]   s3_y_scaled_q;

  // wrap.hpp, locate
  assign s3_x_scaled_sum = {1'b0, s2_x_coarse_q} + {13'd0, s2_x_fine_q};
  assign s3_x_scaled = s3_x_scaled_sum[24:3];
  assign s3_y_scaled_sum = {1'b0, s2_y_coarse_q} + {13'd0, s2_y_fine_q};
  assign s3_y_scaled = s3_y_scaled_sum[24:3];

  always_ff @(posedge clk) begin
    if (tags_ready) begin
      s3_closes_q <= s2_closes_q;
      s3_first_set_q <= s2_first_set_q;
      s3_four_words_q <= s2_four_words_q;
      s3_in_errand_error_q <= s2_in_errand_error_q;
      s3_in_linear_q <= s2_in_linear_q;
      s3_in_u_wrap_q <= s2_in_u_wrap_q;
      s3_in_v_wrap_q <= s2_in_v_wrap_q;
      s3_level_start_q <= s2_level_start_q;
      s3_pitch_q <= s2_pitch_q;
      s3_tap_errand_error_q <= s2_tap_errand_error_q;
      s3_tap_errand_format_q <= s2_tap_errand_format_q;
      s3_tap_errand_last_q <= s2_tap_errand_last_q;
      s3_tap_errand_slot_q <= s2_tap_errand_slot_q;
      s3_tap_errand_srgb_q <= s2_tap_errand_srgb_q;
      s3_weight_q <= s2_weight_q;
      s3_x_coordinate_q <= s2_x_coordinate_q;
      s3_x_last_q <= s2_x_last_q;
      s3_x_scaled_q <= s3_x_scaled;
      s3_y_coordinate_q <= s2_y_coordinate_q;
      s3_y_last_q <= s2_y_last_q;
      s3_y_scaled_q <= s3_y_scaled;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s3_valid_q <= 1'b0;
    end else if (tags_ready) begin
      s3_valid_q <= s2_valid_q;
    end
  end

  // ---- Stage 4 ----
  logic [22:0]   s4_x_position;
  logic [22:0]   s4_y_position;
  logic          s4_closes_q;
  logic [8:0]    s4_first_set_q;
  logic          s4_four_words_q;
  logic          s4_in_errand_error_q;
  logic          s4_in_linear_q;
  logic [2:0]    s4_in_u_wrap_q;
  logic [2:0]    s4_in_v_wrap_q;
  logic [29:0]   s4_level_start_q;
  logic [13:0]   s4_pitch_q;
  logic          s4_tap_errand_error_q;
  logic [3:0]    s4_tap_errand_format_q;
  logic          s4_tap_errand_last_q;
  logic [3:0]    s4_tap_errand_slot_q;
  logic          s4_tap_errand_srgb_q;
  logic          s4_valid_q;
  logic [12:0]   s4_weight_q;
  logic [31:24]  s4_x_coordinate_q;
  logic [12:0]   s4_x_last_q;
  logic [22:1]   s4_x_position_q;
  logic [31:24]  s4_y_coordinate_q;
  logic [12:0]   s4_y_last_q;
  logic [22:1]   s4_y_position_q;

  // wrap.hpp, locate
  assign s4_x_position = {1'b0, s3_x_scaled_q} - {15'd0, s3_in_linear_q ? 8'hff : 8'd0};
  assign s4_y_position = {1'b0, s3_y_scaled_q} - {15'd0, s3_in_linear_q ? 8'hff : 8'd0};

  always_ff @(posedge clk) begin
    if (tags_ready) begin
      s4_closes_q <= s3_closes_q;
      s4_first_set_q <= s3_first_set_q;
      s4_four_words_q <= s3_four_words_q;
      s4_in_errand_error_q <= s3_in_errand_error_q;
      s4_in_linear_q <= s3_in_linear_q;
      s4_in_u_wrap_q <= s3_in_u_wrap_q;
      s4_in_v_wrap_q <= s3_in_v_wrap_q;
      s4_level_start_q <= s3_level_start_q;
      s4_pitch_q <= s3_pitch_q;
      s4_tap_errand_error_q <= s3_tap_errand_error_q;
      s4_tap_errand_format_q <= s3_tap_errand_format_q;
      s4_tap_errand_last_q <= s3_tap_errand_last_q;
      s4_tap_errand_slot_q <= s3_tap_errand_slot_q;
      s4_tap_errand_srgb_q <= s3_tap_errand_srgb_q;
      s4_weight_q <= s3_weight_q;
      s4_x_coordinate_q <= s3_x_coordinate_q;
      s4_x_last_q <= s3_x_last_q;
      s4_x_position_q <= s4_x_position[22:1];
      s4_y_coordinate_q <= s3_y_coordinate_q;
      s4_y_last_q <= s3_y_last_q;
      s4_y_position_q <= s4_y_position[22:1];
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s4_valid_q <= 1'b0;
    end else if (tags_ready) begin
      s4_valid_q <= s3_valid_q;
    end
  end

  // ---- Stage 5 ----
  logic          s5_x_after;
  logic [7:0]    s5_x_fraction;
  logic [8:0]    s5_x_texel0_copy;
  logic [12:0]   s5_x_texel0_index;
  logic          s5_y_after;
  logic [7:0]    s5_y_fraction;
  logic [8:0]    s5_y_texel0_copy;
  logic [12:0]   s5_y_texel0_index;
  logic          s5_closes_q;
  logic [8:0]    s5_first_set_q;
  logic          s5_four_words_q;
  logic          s5_in_errand_error_q;
  logic          s5_in_linear_q;
  logic [2:0]    s5_in_u_wrap_q;
  logic [2:0]    s5_in_v_wrap_q;
  logic [29:0]   s5_level_start_q;
  logic [13:0]   s5_pitch_q;
  logic          s5_tap_errand_error_q;
  logic [3:0]    s5_tap_errand_format_q;
  logic          s5_tap_errand_last_q;
  logic [3:0]    s5_tap_errand_slot_q;
  logic          s5_tap_errand_srgb_q;
  logic          s5_valid_q;
  logic [12:0]   s5_weight_q;
  logic          s5_x_after_q;
  logic [31:24]  s5_x_coordinate_q;
  logic [7:0]    s5_x_fraction_q;
  logic [12:0]   s5_x_last_q;
  logic [21:9]   s5_x_position_q;
  logic [8:0]    s5_x_texel0_copy_q;
  logic [12:0]   s5_x_texel0_index_q;
  logic          s5_y_after_q;
  logic [31:24]  s5_y_coordinate_q;
  logic [7:0]    s5_y_fraction_q;
  logic [12:0]   s5_y_last_q;
  logic [21:9]   s5_y_position_q;
  logic [8:0]    s5_y_texel0_copy_q;
  logic [12:0]   s5_y_texel0_index_q;

  // wrap.hpp, locate
  assign s5_x_after = s4_in_linear_q & ~s4_x_position_q[22]
      & (s4_x_position_q[21:9] == s4_x_last_q);
  assign s5_x_fraction = s4_in_linear_q ? s4_x_position_q[8:1] : 8'd0;

  // wrap.hpp
  assign s5_x_texel0_copy = {s4_x_coordinate_q[31], s4_x_coordinate_q}
      - {8'd0, s4_x_position_q[22]};
  assign s5_x_texel0_index = s4_x_position_q[22] ? s4_x_last_q : s4_x_position_q[21:9];

  // wrap.hpp, locate
  assign s5_y_after = s4_in_linear_q & ~s4_y_position_q[22]
      & (s4_y_position_q[21:9] == s4_y_last_q);
  assign s5_y_fraction = s4_in_linear_q ? s4_y_position_q[8:1] : 8'd0;

  // wrap.hpp
  assign s5_y_texel0_copy = {s4_y_coordinate_q[31], s4_y_coordinate_q}
      - {8'd0, s4_y_position_q[22]};
  assign s5_y_texel0_index = s4_y_position_q[22] ? s4_y_last_q : s4_y_position_q[21:9];

  always_ff @(posedge clk) begin
    if (tags_ready) begin
      s5_closes_q <= s4_closes_q;
      s5_first_set_q <= s4_first_set_q;
      s5_four_words_q <= s4_four_words_q;
      s5_in_errand_error_q <= s4_in_errand_error_q;
      s5_in_linear_q <= s4_in_linear_q;
      s5_in_u_wrap_q <= s4_in_u_wrap_q;
      s5_in_v_wrap_q <= s4_in_v_wrap_q;
      s5_level_start_q <= s4_level_start_q;
      s5_pitch_q <= s4_pitch_q;
      s5_tap_errand_error_q <= s4_tap_errand_error_q;
      s5_tap_errand_format_q <= s4_tap_errand_format_q;
      s5_tap_errand_last_q <= s4_tap_errand_last_q;
      s5_tap_errand_slot_q <= s4_tap_errand_slot_q;
      s5_tap_errand_srgb_q <= s4_tap_errand_srgb_q;
      s5_weight_q <= s4_weight_q;
      s5_x_after_q <= s5_x_after;
      s5_x_coordinate_q <= s4_x_coordinate_q;
      s5_x_fraction_q <= s5_x_fraction;
      s5_x_last_q <= s4_x_last_q;
      s5_x_position_q <= s4_x_position_q[21:9];
      s5_x_texel0_copy_q <= s5_x_texel0_copy;
      s5_x_texel0_index_q <= s5_x_texel0_index;
      s5_y_after_q <= s5_y_after;
      s5_y_coordinate_q <= s4_y_coordinate_q;
      s5_y_fraction_q <= s5_y_fraction;
      s5_y_last_q <= s4_y_last_q;
      s5_y_position_q <= s4_y_position_q[21:9];
      s5_y_texel0_copy_q <= s5_y_texel0_copy;
      s5_y_texel0_index_q <= s5_y_texel0_index;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s5_valid_q <= 1'b0;
    end else if (tags_ready) begin
      s5_valid_q <= s4_valid_q;
    end
  end

  // ---- Stage 6 ----
  logic          s6_x_texel0_from_end;
  logic          s6_x_texel0_on_edge;
  logic [8:0]    s6_x_texel1_copy;
  logic [12:0]   s6_x_texel1_index;
  logic          s6_y_texel0_from_end;
  logic          s6_y_texel0_on_edge;
  logic [8:0]    s6_y_texel1_copy;
  logic [12:0]   s6_y_texel1_index;
  logic          s6_closes_q;
  logic [8:0]    s6_first_set_q;
  logic          s6_four_words_q;
  logic          s6_in_errand_error_q;
  logic [2:0]    s6_in_u_wrap_q;
  logic [2:0]    s6_in_v_wrap_q;
  logic [29:0]   s6_level_start_q;
  logic [13:0]   s6_pitch_q;
  logic          s6_tap_errand_error_q;
  logic [3:0]    s6_tap_errand_format_q;
  logic          s6_tap_errand_last_q;
  logic [3:0]    s6_tap_errand_slot_q;
  logic          s6_tap_errand_srgb_q;
  logic          s6_valid_q;
  logic [12:0]   s6_weight_q;
  logic [7:0]    s6_x_fraction_q;
  logic [12:0]   s6_x_last_q;
  logic          s6_x_texel0_from_end_q;
  logic [12:0]   s6_x_texel0_index_q;
  logic          s6_x_texel0_on_edge_q;
  logic [8:0]    s6_x_texel1_copy_q;
  logic [12:0]   s6_x_texel1_index_q;
  logic [7:0]    s6_y_fraction_q;
  logic [12:0]   s6_y_last_q;
  logic          s6_y_texel0_from_end_q;
  logic [12:0]   s6_y_texel0_index_q;
  logic          s6_y_texel0_on_edge_q;
  logic [8:0]    s6_y_texel1_copy_q;
  logic [12:0]   s6_y_texel1_index_q;

  // wrap.hpp, wrap_texel
  assign s6_x_texel0_from_end = (s5_in_u_wrap_q == 3'd1)
      ? s5_x_texel0_copy_q[0]
      : (~(s5_x_texel0_copy_q == 9'd0)
          & ((s5_in_u_wrap_q == 3'd4) | (~(s5_in_u_wrap_q == 3'd0) & ~s5_x_texel0_copy_q[8])));
  assign s6_x_texel0_on_edge = ~(s5_x_texel0_copy_q == 9'd0)
      & ((s5_in_u_wrap_q == 3'd4)
          ? ~(s5_x_texel0_copy_q == 9'h1ff)
          : ((s5_in_u_wrap_q == 3'd2) | (s5_in_u_wrap_q == 3'd3)));

  // wrap.hpp
  assign s6_x_texel1_copy = {s5_x_coordinate_q[31], s5_x_coordinate_q} + {8'd0, s5_x_after_q};
  assign s6_x_texel1_index = s5_x_after_q ? 13'd0 : (s5_x_position_q + {12'd0, s5_in_linear_q});

  // wrap.hpp, wrap_texel
  assign s6_y_texel0_from_end = (s5_in_v_wrap_q == 3'd1)
      ? s5_y_texel0_copy_q[0]
      : (~(s5_y_texel0_copy_q == 9'd0)
          & ((s5_in_v_wrap_q == 3'd4) | (~(s5_in_v_wrap_q == 3'd0) & ~s5_y_texel0_copy_q[8])));
  assign s6_y_texel0_on_edge = ~(s5_y_texel0_copy_q == 9'd0)
      & ((s5_in_v_wrap_q == 3'd4)
          ? ~(s5_y_texel0_copy_q == 9'h1ff)
          : ((s5_in_v_wrap_q == 3'd2) | (s5_in_v_wrap_q == 3'd3)));

  // wrap.hpp
  assign s6_y_texel1_copy = {s5_y_coordinate_q[31], s5_y_coordinate_q} + {8'd0, s5_y_after_q};
  assign s6_y_texel1_index = s5_y_after_q ? 13'd0 : (s5_y_position_q + {12'd0, s5_in_linear_q});

  always_ff @(posedge clk) begin
    if (tags_ready) begin
      s6_closes_q <= s5_closes_q;
      s6_first_set_q <= s5_first_set_q;
      s6_four_words_q <= s5_four_words_q;
      s6_in_errand_error_q <= s5_in_errand_error_q;
      s6_in_u_wrap_q <= s5_in_u_wrap_q;
      s6_in_v_wrap_q <= s5_in_v_wrap_q;
      s6_level_start_q <= s5_level_start_q;
      s6_pitch_q <= s5_pitch_q;
      s6_tap_errand_error_q <= s5_tap_errand_error_q;
      s6_tap_errand_format_q <= s5_tap_errand_format_q;
      s6_tap_errand_last_q <= s5_tap_errand_last_q;
      s6_tap_errand_slot_q <= s5_tap_errand_slot_q;
      s6_tap_errand_srgb_q <= s5_tap_errand_srgb_q;
      s6_weight_q <= s5_weight_q;
      s6_x_fraction_q <= s5_x_fraction_q;
      s6_x_last_q <= s5_x_last_q;
      s6_x_texel0_from_end_q <= s6_x_texel0_from_end;
      s6_x_texel0_index_q <= s5_x_texel0_index_q;
      s6_x_texel0_on_edge_q <= s6_x_texel0_on_edge;
      s6_x_texel1_copy_q <= s6_x_texel1_copy;
      s6_x_texel1_index_q <= s6_x_texel1_index;
      s6_y_fraction_q <= s5_y_fraction_q;
      s6_y_last_q <= s5_y_last_q;
      s6_y_texel0_from_end_q <= s6_y_texel0_from_end;
      s6_y_texel0_index_q <= s5_y_texel0_index_q;
      s6_y_texel0_on_edge_q <= s6_y_texel0_on_edge;
      s6_y_texel1_copy_q <= s6_y_texel1_copy;
      s6_y_texel1_index_q <= s6_y_texel1_index;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s6_valid_q <= 1'b0;
    end else if (tags_ready) begin
      s6_valid_q <= s5_valid_q;
    end
  end

  // ---- Stage 7 ----
  logic [12:0]   s7_x_texel0_counted;
  logic          s7_x_texel1_from_end;
  logic          s7_x_texel1_on_edge;
  logic [12:0]   s7_y_texel0_counted;
  logic          s7_y_texel1_from_end;
  logic          s7_y_texel1_on_edge;
  logic          s7_closes_q;
  logic [8:0]    s7_first_set_q;
  logic          s7_four_words_q;
  logic          s7_in_errand_error_q;
  logic [2:0]    s7_in_u_wrap_q;
  logic [2:0]    s7_in_v_wrap_q;
  logic [29:0]   s7_level_start_q;
  logic [13:0]   s7_pitch_q;
  logic          s7_tap_errand_error_q;
  logic [3:0]    s7_tap_errand_format_q;
  logic          s7_tap_errand_last_q;
  logic [3:0]    s7_tap_errand_slot_q;
  logic          s7_tap_errand_srgb_q;
  logic          s7_valid_q;
  logic [12:0]   s7_weight_q;
  logic [7:0]    s7_x_fraction_q;
  logic [12:0]   s7_x_last_q;
  logic [12:0]   s7_x_texel0_counted_q;
  logic          s7_x_texel0_from_end_q;
  logic          s7_x_texel0_on_edge_q;
  logic          s7_x_texel1_from_end_q;
  logic [12:0]   s7_x_texel1_index_q;
  logic          s7_x_texel1_on_edge_q;
  logic [7:0]    s7_y_fraction_q;
  logic [12:0]   s7_y_last_q;
  logic [12:0]   s7_y_texel0_counted_q;
  logic          s7_y_texel0_from_end_q;
  logic          s7_y_texel0_on_edge_q;
  logic          s7_y_texel1_from_end_q;
  logic [12:0]   s7_y_texel1_index_q;
  logic          s7_y_texel1_on_edge_q;

  // wrap.hpp, wrap_texel
  assign s7_x_texel0_counted = s6_x_texel0_on_edge_q ? 13'd0 : s6_x_texel0_index_q;
  assign s7_x_texel1_from_end = (s6_in_u_wrap_q == 3'd1)
      ? s6_x_texel1_copy_q[0]
      : (~(s6_x_texel1_copy_q == 9'd0)
          & ((s6_in_u_wrap_q == 3'd4) | (~(s6_in_u_wrap_q == 3'd0) & ~s6_x_texel1_copy_q[8])));
  assign s7_x_texel1_on_edge = ~(s6_x_texel1_copy_q == 9'd0)
      & ((s6_in_u_wrap_q == 3'd4)
          ? ~(s6_x_texel1_copy_q == 9'h1ff)
          : ((s6_in_u_wrap_q == 3'd2) | (s6_in_u_wrap_q == 3'd3)));
  assign s7_y_texel0_counted = s6_y_texel0_on_edge_q ? 13'd0 : s6_y_texel0_index_q;
  assign s7_y_texel1_from_end = (s6_in_v_wrap_q == 3'd1)
      ? s6_y_texel1_copy_q[0]
      : (~(s6_y_texel1_copy_q == 9'd0)
          & ((s6_in_v_wrap_q == 3'd4) | (~(s6_in_v_wrap_q == 3'd0) & ~s6_y_texel1_copy_q[8])));
  assign s7_y_texel1_on_edge = ~(s6_y_texel1_copy_q == 9'd0)
      & ((s6_in_v_wrap_q == 3'd4)
          ? ~(s6_y_texel1_copy_q == 9'h1ff)
          : ((s6_in_v_wrap_q == 3'd2) | (s6_in_v_wrap_q == 3'd3)));

  always_ff @(posedge clk) begin
    if (tags_ready) begin
      s7_closes_q <= s6_closes_q;
      s7_first_set_q <= s6_first_set_q;
      s7_four_words_q <= s6_four_words_q;
      s7_in_errand_error_q <= s6_in_errand_error_q;
      s7_in_u_wrap_q <= s6_in_u_wrap_q;
      s7_in_v_wrap_q <= s6_in_v_wrap_q;
      s7_level_start_q <= s6_level_start_q;
      s7_pitch_q <= s6_pitch_q;
      s7_tap_errand_error_q <= s6_tap_errand_error_q;
      s7_tap_errand_format_q <= s6_tap_errand_format_q;
      s7_tap_errand_last_q <= s6_tap_errand_last_q;
      s7_tap_errand_slot_q <= s6_tap_errand_slot_q;
      s7_tap_errand_srgb_q <= s6_tap_errand_srgb_q;
      s7_weight_q <= s6_weight_q;
      s7_x_fraction_q <= s6_x_fraction_q;
      s7_x_last_q <= s6_x_last_q;
      s7_x_texel0_counted_q <= s7_x_texel0_counted;
      s7_x_texel0_from_end_q <= s6_x_texel0_from_end_q;
      s7_x_texel0_on_edge_q <= s6_x_texel0_on_edge_q;
      s7_x_texel1_from_end_q <= s7_x_texel1_from_end;
      s7_x_texel1_index_q <= s6_x_texel1_index_q;
      s7_x_texel1_on_edge_q <= s7_x_texel1_on_edge;
      s7_y_fraction_q <= s6_y_fraction_q;
      s7_y_last_q <= s6_y_last_q;
      s7_y_texel0_counted_q <= s7_y_texel0_counted;
      s7_y_texel0_from_end_q <= s6_y_texel0_from_end_q;
      s7_y_texel0_on_edge_q <= s6_y_texel0_on_edge_q;
      s7_y_texel1_from_end_q <= s7_y_texel1_from_end;
      s7_y_texel1_index_q <= s6_y_texel1_index_q;
      s7_y_texel1_on_edge_q <= s7_y_texel1_on_edge;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s7_valid_q <= 1'b0;
    end else if (tags_ready) begin
      s7_valid_q <= s6_valid_q;
    end
  end

  // ---- Stage 8 ----
  logic [1:0]    s8_x_outsides;
  logic [12:0]   s8_x_texel0_texel;
  logic [12:0]   s8_x_texel1_counted;
  logic [1:0]    s8_y_outsides;
  logic [12:0]   s8_y_texel0_texel;
  logic [12:0]   s8_y_texel1_counted;
  logic          s8_closes_q;
  logic [8:0]    s8_first_set_q;
  logic          s8_four_words_q;
  logic          s8_in_errand_error_q;
  logic [29:0]   s8_level_start_q;
  logic [13:0]   s8_pitch_q;
  logic          s8_tap_errand_error_q;
  logic [3:0]    s8_tap_errand_format_q;
  logic          s8_tap_errand_last_q;
  logic [3:0]    s8_tap_errand_slot_q;
  logic          s8_tap_errand_srgb_q;
  logic          s8_valid_q;
  logic [12:0]   s8_weight_q;
  logic [7:0]    s8_x_fraction_q;
  logic [12:0]   s8_x_last_q;
  logic [1:0]    s8_x_outsides_q;
  logic [12:0]   s8_x_texel0_texel_q;
  logic [12:0]   s8_x_texel1_counted_q;
  logic          s8_x_texel1_from_end_q;
  logic [7:0]    s8_y_fraction_q;
  logic [12:0]   s8_y_last_q;
  logic [1:0]    s8_y_outsides_q;
  logic [12:0]   s8_y_texel0_texel_q;
  logic [12:0]   s8_y_texel1_counted_q;
  logic          s8_y_texel1_from_end_q;

  // wrap.hpp, locate
  assign s8_x_outsides = {
      s7_x_texel1_on_edge_q & (s7_in_u_wrap_q == 3'd3),
      s7_x_texel0_on_edge_q & (s7_in_u_wrap_q == 3'd3)};

  // wrap.hpp, wrap_texel
  assign s8_x_texel0_texel = s7_x_texel0_from_end_q
      ? (s7_x_last_q - s7_x_texel0_counted_q)
      : s7_x_texel0_counted_q;
  assign s8_x_texel1_counted = s7_x_texel1_on_edge_q ? 13'd0 : s7_x_texel1_index_q;

  // wrap.hpp, locate
  assign s8_y_outsides = {
      s7_y_texel1_on_edge_q & (s7_in_v_wrap_q == 3'd3),
      s7_y_texel0_on_edge_q & (s7_in_v_wrap_q == 3'd3)};

  // wrap.hpp, wrap_texel
  assign s8_y_texel0_texel = s7_y_texel0_from_end_q
      ? (s7_y_last_q - s7_y_texel0_counted_q)
      : s7_y_texel0_counted_q;
  assign s8_y_texel1_counted = s7_y_texel1_on_edge_q ? 13'd0 : s7_y_texel1_index_q;

  always_ff @(posedge clk) begin
    if (tags_ready) begin
      s8_closes_q <= s7_closes_q;
      s8_first_set_q <= s7_first_set_q;
      s8_four_words_q <= s7_four_words_q;
      s8_in_errand_error_q <= s7_in_errand_error_q;
      s8_level_start_q <= s7_level_start_q;
      s8_pitch_q <= s7_pitch_q;
      s8_tap_errand_error_q <= s7_tap_errand_error_q;
      s8_tap_errand_format_q <= s7_tap_errand_format_q;
      s8_tap_errand_last_q <= s7_tap_errand_last_q;
      s8_tap_errand_slot_q <= s7_tap_errand_slot_q;
      s8_tap_errand_srgb_q <= s7_tap_errand_srgb_q;
      s8_weight_q <= s7_weight_q;
      s8_x_fraction_q <= s7_x_fraction_q;
      s8_x_last_q <= s7_x_last_q;
      s8_x_outsides_q <= s8_x_outsides;
      s8_x_texel0_texel_q <= s8_x_texel0_texel;
      s8_x_texel1_counted_q <= s8_x_texel1_counted;
      s8_x_texel1_from_end_q <= s7_x_texel1_from_end_q;
      s8_y_fraction_q <= s7_y_fraction_q;
      s8_y_last_q <= s7_y_last_q;
      s8_y_outsides_q <= s8_y_outsides;
      s8_y_texel0_texel_q <= s8_y_texel0_texel;
      s8_y_texel1_counted_q <= s8_y_texel1_counted;
      s8_y_texel1_from_end_q <= s7_y_texel1_from_end_q;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s8_valid_q <= 1'b0;
    end else if (tags_ready) begin
      s8_valid_q <= s7_valid_q;
    end
  end

  // ---- Stage 9 ----
  logic [1:0]    s9_tap_x_in_block0;
  logic [1:0]    s9_tap_y_in_block0;
  logic [12:0]   s9_x_block0;
  logic [12:0]   s9_x_texel1_texel;
  logic [12:0]   s9_y_block0;
  logic [12:0]   s9_y_texel1_texel;
  logic          s9_closes_q;
  logic [8:0]    s9_first_set_q;
  logic          s9_four_words_q;
  logic          s9_in_errand_error_q;
  logic [29:0]   s9_level_start_q;
  logic [13:0]   s9_pitch_q;
  logic          s9_tap_errand_error_q;
  logic [3:0]    s9_tap_errand_format_q;
  logic          s9_tap_errand_last_q;
  logic [3:0]    s9_tap_errand_slot_q;
  logic          s9_tap_errand_srgb_q;
  logic [1:0]    s9_tap_x_in_block0_q;
  logic [1:0]    s9_tap_y_in_block0_q;
  logic          s9_valid_q;
  logic [12:0]   s9_weight_q;
  logic [12:0]   s9_x_block0_q;
  logic [7:0]    s9_x_fraction_q;
  logic [1:0]    s9_x_outsides_q;
  logic [12:0]   s9_x_texel1_texel_q;
  logic [12:0]   s9_y_block0_q;
  logic [7:0]    s9_y_fraction_q;
  logic [1:0]    s9_y_outsides_q;
  logic [12:0]   s9_y_texel1_texel_q;

  // pipeline.hpp
  assign s9_tap_x_in_block0 = s8_x_texel0_texel_q[1:0];
  assign s9_tap_y_in_block0 = s8_y_texel0_texel_q[1:0];

  // wrap.hpp, locate
  assign s9_x_block0 = {2'd0, s8_x_texel0_texel_q[12:2]};

  // wrap.hpp, wrap_texel
  assign s9_x_texel1_texel = s8_x_texel1_from_end_q
      ? (s8_x_last_q - s8_x_texel1_counted_q)
      : s8_x_texel1_counted_q;

  // wrap.hpp, locate
  assign s9_y_block0 = {2'd0, s8_y_texel0_texel_q[12:2]};

  // wrap.hpp, wrap_texel
  assign s9_y_texel1_texel = s8_y_texel1_from_end_q
      ? (s8_y_last_q - s8_y_texel1_counted_q)
      : s8_y_texel1_counted_q;

  always_ff @(posedge clk) begin
    if (tags_ready) begin
      s9_closes_q <= s8_closes_q;
      s9_first_set_q <= s8_first_set_q;
      s9_four_words_q <= s8_four_words_q;
      s9_in_errand_error_q <= s8_in_errand_error_q;
      s9_level_start_q <= s8_level_start_q;
      s9_pitch_q <= s8_pitch_q;
      s9_tap_errand_error_q <= s8_tap_errand_error_q;
      s9_tap_errand_format_q <= s8_tap_errand_format_q;
      s9_tap_errand_last_q <= s8_tap_errand_last_q;
      s9_tap_errand_slot_q <= s8_tap_errand_slot_q;
      s9_tap_errand_srgb_q <= s8_tap_errand_srgb_q;
      s9_tap_x_in_block0_q <= s9_tap_x_in_block0;
      s9_tap_y_in_block0_q <= s9_tap_y_in_block0;
      s9_weight_q <= s8_weight_q;
      s9_x_block0_q <= s9_x_block0;
      s9_x_fraction_q <= s8_x_fraction_q;
      s9_x_outsides_q <= s8_x_outsides_q;
      s9_x_texel1_texel_q <= s9_x_texel1_texel;
      s9_y_block0_q <= s9_y_block0;
      s9_y_fraction_q <= s8_y_fraction_q;
      s9_y_outsides_q <= s8_y_outsides_q;
      s9_y_texel1_texel_q <= s9_y_texel1_texel;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s9_valid_q <= 1'b0;
    end else if (tags_ready) begin
      s9_valid_q <= s8_valid_q;
    end
  end

  // ---- Stage 10 ----
  logic [1:0]    s10_tap_x_in_block1;
  logic [1:0]    s10_tap_y_in_block1;
  logic [12:0]   s10_x_block1;
  logic          s10_x_apart;
  logic [11:0]   s10_x_even_block;
  logic [11:0]   s10_x_odd_block;
  logic [12:0]   s10_y_block1;
  logic          s10_y_apart;
  logic [12:0]   s10_y_even_block;
  logic [12:0]   s10_y_odd_block;
  logic          s10_closes_q;
  logic [8:0]    s10_first_set_q;
  logic          s10_four_words_q;
  logic          s10_in_errand_error_q;
  logic [29:0]   s10_level_start_q;
  logic [13:0]   s10_pitch_q;
  logic          s10_tap_errand_error_q;
  logic [3:0]    s10_tap_errand_format_q;
  logic          s10_tap_errand_last_q;
  logic [3:0]    s10_tap_errand_slot_q;
  logic          s10_tap_errand_srgb_q;
  logic [1:0]    s10_tap_x_in_block0_q;
  logic [1:0]    s10_tap_x_in_block1_q;
  logic [1:0]    s10_tap_y_in_block0_q;
  logic [1:0]    s10_tap_y_in_block1_q;
  logic          s10_valid_q;
  logic [12:0]   s10_weight_q;
  logic          s10_x_apart_q;
  logic          s10_x_block0_q;
  logic [11:0]   s10_x_even_block_q;
  logic [7:0]    s10_x_fraction_q;
  logic [11:0]   s10_x_odd_block_q;
  logic [1:0]    s10_x_outsides_q;
  logic          s10_y_apart_q;
  logic          s10_y_block0_q;
  logic [12:0]   s10_y_even_block_q;
  logic [7:0]    s10_y_fraction_q;
  logic [12:0]   s10_y_odd_block_q;
  logic [1:0]    s10_y_outsides_q;

  // pipeline.hpp
  assign s10_tap_x_in_block1 = s9_x_texel1_texel_q[1:0];
  assign s10_tap_y_in_block1 = s9_y_texel1_texel_q[1:0];

  // wrap.hpp, locate
  assign s10_x_block1 = {2'd0, s9_x_texel1_texel_q[12:2]};
  assign s10_x_apart = ~(s9_x_block0_q == s10_x_block1);
  assign s10_x_even_block = s9_x_block0_q[0] ? s10_x_block1[11:0] : s9_x_block0_q[11:0];
  assign s10_x_odd_block = s9_x_block0_q[0] ? s9_x_block0_q[11:0] : s10_x_block1[11:0];
  assign s10_y_block1 = {2'd0, s9_y_texel1_texel_q[12:2]};
  assign s10_y_apart = ~(s9_y_block0_q == s10_y_block1);
  assign s10_y_even_block = s9_y_block0_q[0] ? s10_y_block1 : s9_y_block0_q;
  assign s10_y_odd_block = s9_y_block0_q[0] ? s9_y_block0_q : s10_y_block1;

  always_ff @(posedge clk) begin
    if (tags_ready) begin
      s10_closes_q <= s9_closes_q;
      s10_first_set_q <= s9_first_set_q;
      s10_four_words_q <= s9_four_words_q;
      s10_in_errand_error_q <= s9_in_errand_error_q;
      s10_level_start_q <= s9_level_start_q;
      s10_pitch_q <= s9_pitch_q;
      s10_tap_errand_error_q <= s9_tap_errand_error_q;
      s10_tap_errand_format_q <= s9_tap_errand_format_q;
      s10_tap_errand_last_q <= s9_tap_errand_last_q;
      s10_tap_errand_slot_q <= s9_tap_errand_slot_q;
      s10_tap_errand_srgb_q <= s9_tap_errand_srgb_q;
      s10_tap_x_in_block0_q <= s9_tap_x_in_block0_q;
      s10_tap_x_in_block1_q <= s10_tap_x_in_block1;
      s10_tap_y_in_block0_q <= s9_tap_y_in_block0_q;
      s10_tap_y_in_block1_q <= s10_tap_y_in_block1;
      s10_weight_q <= s9_weight_q;
      s10_x_apart_q <= s10_x_apart;
      s10_x_block0_q <= s9_x_block0_q[0];
      s10_x_even_block_q <= s10_x_even_block;
      s10_x_fraction_q <= s9_x_fraction_q;
      s10_x_odd_block_q <= s10_x_odd_block;
      s10_x_outsides_q <= s9_x_outsides_q;
      s10_y_apart_q <= s10_y_apart;
      s10_y_block0_q <= s9_y_block0_q[0];
      s10_y_even_block_q <= s10_y_even_block;
      s10_y_fraction_q <= s9_y_fraction_q;
      s10_y_odd_block_q <= s10_y_odd_block;
      s10_y_outsides_q <= s9_y_outsides_q;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s10_valid_q <= 1'b0;
    end else if (tags_ready) begin
      s10_valid_q <= s9_valid_q;
    end
  end

  // ---- Stage 11 ----
  logic [29:0]   s11_even_column;
  logic [8:0]    s11_even_column_set;
  logic [26:0]   s11_even_row;
  logic [8:0]    s11_even_row_set;
  logic [3:0]    s11_needed;
  logic [29:0]   s11_odd_column;
  logic [8:0]    s11_odd_column_set;
  logic [26:0]   s11_odd_row;
  logic [8:0]    s11_odd_row_set;
  logic [1:0]    s11_x_banks;
  logic [1:0]    s11_y_banks;
  logic          s11_closes_q;
  logic [29:0]   s11_even_column_q;
  logic [8:0]    s11_even_column_set_q;
  logic [26:0]   s11_even_row_q;
  logic [8:0]    s11_even_row_set_q;
  logic          s11_four_words_q;
  logic [3:0]    s11_needed_q;
  logic [29:0]   s11_odd_column_q;
  logic [8:0]    s11_odd_column_set_q;
  logic [26:0]   s11_odd_row_q;
  logic [8:0]    s11_odd_row_set_q;
  logic          s11_tap_errand_error_q;
  logic [3:0]    s11_tap_errand_format_q;
  logic          s11_tap_errand_last_q;
  logic [3:0]    s11_tap_errand_slot_q;
  logic          s11_tap_errand_srgb_q;
  logic [1:0]    s11_tap_x_in_block0_q;
  logic [1:0]    s11_tap_x_in_block1_q;
  logic [1:0]    s11_tap_y_in_block0_q;
  logic [1:0]    s11_tap_y_in_block1_q;
  logic          s11_valid_q;
  logic [12:0]   s11_weight_q;
  logic [1:0]    s11_x_banks_q;
  logic [7:0]    s11_x_fraction_q;
  logic [1:0]    s11_x_outsides_q;
  logic [1:0]    s11_y_banks_q;
  logic [7:0]    s11_y_fraction_q;
  logic [1:0]    s11_y_outsides_q;

  // addresser.hpp, look_up
  assign s11_even_column = s10_level_start_q
      + {17'd0, s10_four_words_q ? {s10_x_even_block_q[10:0], 2'd0} : {s10_x_even_block_q, 1'b0}};
  assign s11_even_column_set = s10_first_set_q + s10_x_even_block_q[9:1];
  assign s11_even_row = $signed({14'd0, s10_y_even_block_q}) * $signed({13'd0, s10_pitch_q});
  assign s11_even_row_set = s10_y_even_block_q[9:1] + {s10_y_even_block_q[8:1], 1'b0}
      + {s10_y_even_block_q[3:1], 6'd0}
      + {s10_y_even_block_q[2:1], 7'd0};

  // pipeline.hpp
  assign s11_needed = s10_in_errand_error_q
      ? 4'd0
      : {
          (s10_y_block0_q | s10_y_apart_q)
              ? {s10_x_block0_q | s10_x_apart_q, ~s10_x_block0_q | s10_x_apart_q}
              : 2'd0,
          (~s10_y_block0_q | s10_y_apart_q)
              ? {s10_x_block0_q | s10_x_apart_q, ~s10_x_block0_q | s10_x_apart_q}
              : 2'd0};

  // addresser.hpp, look_up
  assign s11_odd_column = s10_level_start_q
      + {17'd0, s10_four_words_q ? {s10_x_odd_block_q[10:0], 2'd0} : {s10_x_odd_block_q, 1'b0}};
  assign s11_odd_column_set = s10_first_set_q + s10_x_odd_block_q[9:1];
  assign s11_odd_row = $signed({14'd0, s10_y_odd_block_q}) * $signed({13'd0, s10_pitch_q});
  assign s11_odd_row_set = s10_y_odd_block_q[9:1] + {s10_y_odd_block_q[8:1], 1'b0} + {s10_y_odd_block_q[3:1], 6'd0}
      + {s10_y_odd_block_q[2:1], 7'd0};

  // wrap.hpp, locate
  assign s11_x_banks = {s10_x_block0_q ^ s10_x_apart_q, s10_x_block0_q};
  assign s11_y_banks = {s10_y_block0_q ^ s10_y_apart_q, s10_y_block0_q};

  always_ff @(posedge clk) begin
    if (tags_ready) begin
      s11_closes_q <= s10_closes_q;
      s11_even_column_q <= s11_even_column;
      s11_even_column_set_q <= s11_even_column_set;
      s11_even_row_q <= s11_even_row;
      s11_even_row_set_q <= s11_even_row_set;
      s11_four_words_q <= s10_four_words_q;
      s11_needed_q <= s11_needed;
      s11_odd_column_q <= s11_odd_column;
      s11_odd_column_set_q <= s11_odd_column_set;
      s11_odd_row_q <= s11_odd_row;
      s11_odd_row_set_q <= s11_odd_row_set;
      s11_tap_errand_error_q <= s10_tap_errand_error_q;
      s11_tap_errand_format_q <= s10_tap_errand_format_q;
      s11_tap_errand_last_q <= s10_tap_errand_last_q;
      s11_tap_errand_slot_q <= s10_tap_errand_slot_q;
      s11_tap_errand_srgb_q <= s10_tap_errand_srgb_q;
      s11_tap_x_in_block0_q <= s10_tap_x_in_block0_q;
      s11_tap_x_in_block1_q <= s10_tap_x_in_block1_q;
      s11_tap_y_in_block0_q <= s10_tap_y_in_block0_q;
      s11_tap_y_in_block1_q <= s10_tap_y_in_block1_q;
      s11_weight_q <= s10_weight_q;
      s11_x_banks_q <= s11_x_banks;
      s11_x_fraction_q <= s10_x_fraction_q;
      s11_x_outsides_q <= s10_x_outsides_q;
      s11_y_banks_q <= s11_y_banks;
      s11_y_fraction_q <= s10_y_fraction_q;
      s11_y_outsides_q <= s10_y_outsides_q;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s11_valid_q <= 1'b0;
    end else if (tags_ready) begin
      s11_valid_q <= s10_valid_q;
    end
  end

  // ---- Stage 12 ----
  logic [29:0]   s12_address0;
  logic [29:0]   s12_address1;
  logic [29:0]   s12_address2;
  logic [29:0]   s12_address3;
  logic [8:0]    s12_set0;
  logic [8:0]    s12_set1;
  logic [8:0]    s12_set2;
  logic [8:0]    s12_set3;
  logic [29:0]   s12_address0_q;
  logic [29:0]   s12_address1_q;
  logic [29:0]   s12_address2_q;
  logic [29:0]   s12_address3_q;
  logic          s12_closes_q;
  logic          s12_four_words_q;
  logic [3:0]    s12_needed_q;
  logic [8:0]    s12_set0_q;
  logic [8:0]    s12_set1_q;
  logic [8:0]    s12_set2_q;
  logic [8:0]    s12_set3_q;
  logic          s12_tap_errand_error_q;
  logic [3:0]    s12_tap_errand_format_q;
  logic          s12_tap_errand_last_q;
  logic [3:0]    s12_tap_errand_slot_q;
  logic          s12_tap_errand_srgb_q;
  logic [1:0]    s12_tap_x_in_block0_q;
  logic [1:0]    s12_tap_x_in_block1_q;
  logic [1:0]    s12_tap_y_in_block0_q;
  logic [1:0]    s12_tap_y_in_block1_q;
  logic          s12_valid_q;
  logic [12:0]   s12_weight_q;
  logic [1:0]    s12_x_banks_q;
  logic [7:0]    s12_x_fraction_q;
  logic [1:0]    s12_x_outsides_q;
  logic [1:0]    s12_y_banks_q;
  logic [7:0]    s12_y_fraction_q;
  logic [1:0]    s12_y_outsides_q;

  // pipeline.hpp
  assign s12_address0 = s11_even_column_q + {3'd0, s11_even_row_q};
  assign s12_address1 = s11_odd_column_q + {3'd0, s11_even_row_q};
  assign s12_address2 = s11_even_column_q + {3'd0, s11_odd_row_q};
  assign s12_address3 = s11_odd_column_q + {3'd0, s11_odd_row_q};
  assign s12_set0 = s11_even_column_set_q + s11_even_row_set_q;
  assign s12_set1 = s11_odd_column_set_q + s11_even_row_set_q;
  assign s12_set2 = s11_even_column_set_q + s11_odd_row_set_q;
  assign s12_set3 = s11_odd_column_set_q + s11_odd_row_set_q;

  always_ff @(posedge clk) begin
    if (tags_ready) begin
      s12_address0_q <= s12_address0;
      s12_address1_q <= s12_address1;
      s12_address2_q <= s12_address2;
      s12_address3_q <= s12_address3;
      s12_closes_q <= s11_closes_q;
      s12_four_words_q <= s11_four_words_q;
      s12_needed_q <= s11_needed_q;
      s12_set0_q <= s12_set0;
      s12_set1_q <= s12_set1;
      s12_set2_q <= s12_set2;
      s12_set3_q <= s12_set3;
      s12_tap_errand_error_q <= s11_tap_errand_error_q;
      s12_tap_errand_format_q <= s11_tap_errand_format_q;
      s12_tap_errand_last_q <= s11_tap_errand_last_q;
      s12_tap_errand_slot_q <= s11_tap_errand_slot_q;
      s12_tap_errand_srgb_q <= s11_tap_errand_srgb_q;
      s12_tap_x_in_block0_q <= s11_tap_x_in_block0_q;
      s12_tap_x_in_block1_q <= s11_tap_x_in_block1_q;
      s12_tap_y_in_block0_q <= s11_tap_y_in_block0_q;
      s12_tap_y_in_block1_q <= s11_tap_y_in_block1_q;
      s12_weight_q <= s11_weight_q;
      s12_x_banks_q <= s11_x_banks_q;
      s12_x_fraction_q <= s11_x_fraction_q;
      s12_x_outsides_q <= s11_x_outsides_q;
      s12_y_banks_q <= s11_y_banks_q;
      s12_y_fraction_q <= s11_y_fraction_q;
      s12_y_outsides_q <= s11_y_outsides_q;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s12_valid_q <= 1'b0;
    end else if (tags_ready) begin
      s12_valid_q <= s11_valid_q;
    end
  end

  // ---- The last stage's result ----
  assign piped_address0 = s12_address0_q;
  assign piped_address1 = s12_address1_q;
  assign piped_address2 = s12_address2_q;
  assign piped_address3 = s12_address3_q;
  assign piped_needed = s12_needed_q;
  assign piped_set0 = s12_set0_q;
  assign piped_set1 = s12_set1_q;
  assign piped_set2 = s12_set2_q;
  assign piped_set3 = s12_set3_q;
  assign piped_size_four_words = s12_four_words_q;
  assign piped_size_one_word = 1'b0;
  assign piped_tap_errand_error = s12_tap_errand_error_q;
  assign piped_tap_errand_format = s12_tap_errand_format_q;
  assign piped_tap_errand_last = s12_tap_errand_last_q;
  assign piped_tap_errand_slot = s12_tap_errand_slot_q;
  assign piped_tap_errand_srgb = s12_tap_errand_srgb_q;
  assign piped_tap_share_closes = s12_closes_q;
  assign piped_tap_share_weight = s12_weight_q;
  assign piped_tap_x_bank = s12_x_banks_q;
  assign piped_tap_x_fraction = s12_x_fraction_q;
  assign piped_tap_x_in_block0 = s12_tap_x_in_block0_q;
  assign piped_tap_x_in_block1 = s12_tap_x_in_block1_q;
  assign piped_tap_x_outside = s12_x_outsides_q;
  assign piped_tap_y_bank = s12_y_banks_q;
  assign piped_tap_y_fraction = s12_y_fraction_q;
  assign piped_tap_y_in_block0 = s12_tap_y_in_block0_q;
  assign piped_tap_y_in_block1 = s12_tap_y_in_block1_q;
  assign piped_tap_y_outside = s12_y_outsides_q;
  assign piped_valid = s12_valid_q;

  always_ff @(posedge clk) begin
    if (surveyor_starts_level) begin
      level_starts[{registers_address_q[8:5], surveyor_level_q}] <= surveyor_end_q[29:0];
    end
  end

  // ---- Bits that nothing needs, gathered for linters; synthesis drops them ----
  logic unused_bits;
  assign unused_bits = ^{
      s2_pitch_sum[1:0],
      s2_x_fine[11:0],
      s2_y_fine[11:0],
      s3_x_scaled_sum[2:0],
      s3_x_scaled_sum[26:25],
      s3_y_scaled_sum[2:0],
      s3_y_scaled_sum[26:25],
      s4_x_position[0],
      s4_y_position[0],
      registers_address_q[4:2],
      registers_address_q[9],
      surveyor_end_q[30]};

endmodule

module texdec_sampler_decoders (
    input  logic          clk,
    input  logic          rst_n,
    input  logic          filter_flowing_q,
    input  logic [127:0]  store_piped_corner0,
    input  logic [127:0]  store_piped_corner1,
    input  logic [127:0]  store_piped_corner2,
    input  logic [127:0]  store_piped_corner3,
    input  logic          store_piped_tap_errand_error,
    input  logic [3:0]    store_piped_tap_errand_format,
    input  logic          store_piped_tap_errand_last,
    input  logic [3:0]    store_piped_tap_errand_slot,
    input  logic          store_piped_tap_errand_srgb,
    input  logic          store_piped_tap_share_closes,
    input  logic [12:0]   store_piped_tap_share_weight,
    input  logic [7:0]    store_piped_tap_x_fraction,
    input  logic [1:0]    store_piped_tap_x_in_block0,
    input  logic [1:0]    store_piped_tap_x_in_block1,
    input  logic [1:0]    store_piped_tap_x_outside,
    input  logic [7:0]    store_piped_tap_y_fraction,
    input  logic [1:0]    store_piped_tap_y_in_block0,
    input  logic [1:0]    store_piped_tap_y_in_block1,
    input  logic [1:0]    store_piped_tap_y_outside,
    input  logic          store_piped_valid,
    output logic [63:0]   piped_corner0,
    output logic [63:0]   piped_corner1,
    output logic [63:0]   piped_corner2,
    output logic [63:0]   piped_corner3,
    output logic          piped_tap_errand_error,
    output logic          piped_tap_errand_last,
    output logic [3:0]    piped_tap_errand_slot,
    output logic          piped_tap_errand_srgb,
    output logic          piped_tap_share_closes,
    output logic [12:0]   piped_tap_share_weight,
    output logic [7:0]    piped_tap_x_fraction,
    output logic [1:0]    piped_tap_x_outside,
    output logic [7:0]    piped_tap_y_fraction,
    output logic [1:0]    piped_tap_y_outside,
    output logic          piped_valid
);

  // ---- Tables: entry 0 is the last ----
  localparam logic [63:0] DIV3 = {
      4'h4, 4'h2, 4'h1, 4'h0, 4'he, 4'hd, 4'hc, 4'ha,  // down to entry 8
      4'h9, 4'h8, 4'h6, 4'h5, 4'h4, 4'h2, 4'h1, 4'h0   // down to entry 0
  };
  localparam logic [31:0] DIV3_LAST = {
      4'h1, 4'h0, 4'h6, 4'h5, 4'h4, 4'h2, 4'h1, 4'h0   // down to entry 0
  };
  localparam logic [63:0] DIV3_SIGNED = {
      4'he, 4'hd, 4'hc, 4'ha, 4'h9, 4'h8, 4'h6, 4'h5,  // down to entry 8
      4'h9, 4'h8, 4'h6, 4'h5, 4'h4, 4'h2, 4'h1, 4'h0   // down to entry 0
  };
  localparam logic [127:0] DIV5 = {
      8'h18, 8'h14, 8'h13, 8'h12, 8'h11, 8'h10, 8'h0c, 8'h0b,  // down to entry 8
      8'h0a, 8'h09, 8'h08, 8'h04, 8'h03, 8'h02, 8'h01, 8'h00   // down to entry 0
  };
  localparam logic [63:0] DIV7 = {
      4'h1, 4'h0, 4'he, 4'hd, 4'hc, 4'hb, 4'ha, 4'h9,  // down to entry 8
      4'h8, 4'h6, 4'h5, 4'h4, 4'h3, 4'h2, 4'h1, 4'h0   // down to entry 0
  };
  localparam logic [127:0] DIV7_NEGATIVE = {
      8'h1e, 8'h1d, 8'h1c, 8'h1b, 8'h1a, 8'h19, 8'h18, 8'h16,  // down to entry 8
      8'h15, 8'h14, 8'h13, 8'h12, 8'h11, 8'h10, 8'h0e, 8'h0d   // down to entry 0
  };
  localparam logic [127:0] EVEN_BYTE = {
      2'h3, 2'h3, 2'h3, 2'h2, 2'h3, 2'h3, 2'h2, 2'h1,  // down to entry 56
      2'h3, 2'h2, 2'h1, 2'h0, 2'h3, 2'h3, 2'h3, 2'h2,  // down to entry 48
      2'h3, 2'h3, 2'h3, 2'h2, 2'h3, 2'h3, 2'h2, 2'h1,  // down to entry 40
      2'h3, 2'h2, 2'h1, 2'h0, 2'h3, 2'h3, 2'h3, 2'h2,  // down to entry 32
      2'h3, 2'h3, 2'h3, 2'h2, 2'h3, 2'h3, 2'h2, 2'h1,  // down to entry 24
      2'h3, 2'h2, 2'h1, 2'h0, 2'h3, 2'h3, 2'h3, 2'h2,  // down to entry 16
      2'h3, 2'h3, 2'h3, 2'h2, 2'h3, 2'h3, 2'h2, 2'h1,  // down to entry 8
      2'h3, 2'h2, 2'h1, 2'h0, 2'h3, 2'h3, 2'h3, 2'h2   // down to entry 0
  };
  localparam logic [255:0] FIELD_START = {
      4'hd, 4'ha, 4'h7, 4'h4, 4'h1, 4'he, 4'hb, 4'h8,  // down to entry 56
      4'h5, 4'h2, 4'hf, 4'hc, 4'h9, 4'h6, 4'h3, 4'h0,  // down to entry 48
      4'hd, 4'ha, 4'h7, 4'h4, 4'h1, 4'he, 4'hb, 4'h8,  // down to entry 40
      4'h5, 4'h2, 4'hf, 4'hc, 4'h9, 4'h6, 4'h3, 4'h0,  // down to entry 32
      4'he, 4'hc, 4'ha, 4'h8, 4'h6, 4'h4, 4'h2, 4'h0,  // down to entry 24
      4'he, 4'hc, 4'ha, 4'h8, 4'h6, 4'h4, 4'h2, 4'h0,  // down to entry 16
      4'hc, 4'h8, 4'h4, 4'h0, 4'hc, 4'h8, 4'h4, 4'h0,  // down to entry 8
      4'hc, 4'h8, 4'h4, 4'h0, 4'hc, 4'h8, 4'h4, 4'h0   // down to entry 0
  };
  localparam logic [15:0] HAS_RAMP = 16'b0100010001000100;
  localparam logic [15:0] IS_BC1 = 16'b1001100110011001;
  localparam logic [15:0] IS_BC2 = 16'b0010001000100010;
  localparam logic [15:0] IS_BC3 = 16'b0100010001000100;
  localparam logic [15:0] IS_BUILT = 16'b0000000000001111;
  localparam logic [127:0] ODD_BYTE = {
      2'h3, 2'h3, 2'h2, 2'h2, 2'h3, 2'h2, 2'h1, 2'h1,  // down to entry 56
      2'h3, 2'h2, 2'h1, 2'h0, 2'h3, 2'h3, 2'h2, 2'h2,  // down to entry 48
      2'h3, 2'h3, 2'h2, 2'h2, 2'h3, 2'h2, 2'h1, 2'h1,  // down to entry 40
      2'h3, 2'h2, 2'h1, 2'h0, 2'h3, 2'h3, 2'h2, 2'h2,  // down to entry 32
      2'h3, 2'h3, 2'h2, 2'h2, 2'h3, 2'h2, 2'h1, 2'h1,  // down to entry 24
      2'h3, 2'h2, 2'h1, 2'h0, 2'h3, 2'h3, 2'h2, 2'h2,  // down to entry 16
      2'h3, 2'h3, 2'h2, 2'h2, 2'h3, 2'h2, 2'h1, 2'h1,  // down to entry 8
      2'h3, 2'h2, 2'h1, 2'h0, 2'h3, 2'h3, 2'h2, 2'h2   // down to entry 0
  };
  localparam logic [15:0] RAMP_FOUR = 16'b0011000000000000;
  localparam logic [63:0] RAMP_FRACTION = {
      4'h7, 4'h6, 4'h5, 4'h4, 4'h3, 4'h2, 4'h1, 4'h0,  // down to entry 8
      4'h3, 4'h1, 4'h0, 4'h6, 4'h4, 4'h3, 4'h1, 4'h0   // down to entry 0
  };
  localparam logic [15:0] RAMP_FROM_B = 16'b1101001011110010;
  localparam logic [15:0] RAMP_TWO_OR_FOUR = 16'b0111100001011000;

  // ---- Stage 1 ----
  logic          s1_corner0_is_bc1;
  logic [15:0]   s1_corner0_colour_first_inverted;
  logic [15:0]   s1_corner0_colour_second;
  logic          s1_corner0_error;
  logic [3:0]    s1_corner0_number;
  logic [1:0]    s1_corner0_field_odd_byte;
  logic [1:0]    s1_corner0_field_even_byte;
  logic [15:0]   s1_corner0_field_row;
  logic          s1_corner0_has_ramp;
  logic [3:0]    s1_corner0_field_start;
  logic          s1_corner0_is_bc2;
  logic          s1_corner0_is_bc3;
  logic          s1_corner0_punch_through;
  logic [7:0]    s1_corner0_ramp0_a;
  logic [7:0]    s1_corner0_ramp0_b;
  logic [8:0]    s1_corner0_ramp0_span;
  logic [7:0]    s1_corner0_upper_row;
  logic [15:0]   s1_corner1_colour_first_inverted;
  logic [15:0]   s1_corner1_colour_second;
  logic [3:0]    s1_corner1_number;
  logic [1:0]    s1_corner1_field_odd_byte;
  logic [1:0]    s1_corner1_field_even_byte;
  logic [15:0]   s1_corner1_field_row;
  logic [3:0]    s1_corner1_field_start;
  logic [7:0]    s1_corner1_ramp0_a;
  logic [7:0]    s1_corner1_ramp0_b;
  logic [8:0]    s1_corner1_ramp0_span;
  logic [7:0]    s1_corner1_upper_row;
  logic [15:0]   s1_corner2_colour_first_inverted;
  logic [15:0]   s1_corner2_colour_second;
  logic [3:0]    s1_corner2_number;
  logic [1:0]    s1_corner2_field_odd_byte;
  logic [1:0]    s1_corner2_field_even_byte;
  logic [15:0]   s1_corner2_field_row;
  logic [3:0]    s1_corner2_field_start;
  logic [7:0]    s1_corner2_ramp0_a;
  logic [7:0]    s1_corner2_ramp0_b;
  logic [8:0]    s1_corner2_ramp0_span;
  logic [7:0]    s1_corner2_upper_row;
  logic [15:0]   s1_corner3_colour_first_inverted;
  logic [15:0]   s1_corner3_colour_second;
  logic [3:0]    s1_corner3_number;
  logic [1:0]    s1_corner3_field_odd_byte;
  logic [1:0]    s1_corner3_field_even_byte;
  logic [15:0]   s1_corner3_field_row;
  logic [3:0]    s1_corner3_field_start;
  logic [7:0]    s1_corner3_ramp0_a;
  logic [7:0]    s1_corner3_ramp0_b;
  logic [8:0]    s1_corner3_ramp0_span;
  logic [7:0]    s1_corner3_upper_row;
  logic          s1_tap_errand_error;
  logic          s1_tap_errand_last;
  logic [3:0]    s1_tap_errand_slot;
  logic          s1_tap_errand_srgb;
  logic          s1_tap_share_closes;
  logic [12:0]   s1_tap_share_weight;
  logic [7:0]    s1_tap_x_fraction;
  logic [1:0]    s1_tap_x_outside;
  logic [7:0]    s1_tap_y_fraction;
  logic [1:0]    s1_tap_y_outside;
  logic [15:0]   s1_corner0_colour_first_inverted_q;
  logic [15:0]   s1_corner0_colour_second_q;
  logic          s1_corner0_error_q;
  logic [15:0]   s1_corner0_field_row_q;
  logic [3:0]    s1_corner0_field_start_q;
  logic          s1_corner0_has_ramp_q;
  logic          s1_corner0_is_bc1_q;
  logic          s1_corner0_is_bc2_q;
  logic          s1_corner0_is_bc3_q;
  logic [1:0]    s1_corner0_number_q;
  logic          s1_corner0_punch_through_q;
  logic [7:0]    s1_corner0_ramp0_a_q;
  logic [7:0]    s1_corner0_ramp0_b_q;
  logic [8:0]    s1_corner0_ramp0_span_q;
  logic [7:0]    s1_corner0_upper_row_q;
  logic [15:0]   s1_corner1_colour_first_inverted_q;
  logic [15:0]   s1_corner1_colour_second_q;
  logic [15:0]   s1_corner1_field_row_q;
  logic [3:0]    s1_corner1_field_start_q;
  logic [1:0]    s1_corner1_number_q;
  logic [7:0]    s1_corner1_ramp0_a_q;
  logic [7:0]    s1_corner1_ramp0_b_q;
  logic [8:0]    s1_corner1_ramp0_span_q;
  logic [7:0]    s1_corner1_upper_row_q;
  logic [15:0]   s1_corner2_colour_first_inverted_q;
  logic [15:0]   s1_corner2_colour_second_q;
  logic [15:0]   s1_corner2_field_row_q;
  logic [3:0]    s1_corner2_field_start_q;
  logic [1:0]    s1_corner2_number_q;
  logic [7:0]    s1_corner2_ramp0_a_q;
  logic [7:0]    s1_corner2_ramp0_b_q;
  logic [8:0]    s1_corner2_ramp0_span_q;
  logic [7:0]    s1_corner2_upper_row_q;
  logic [15:0]   s1_corner3_colour_first_inverted_q;
  logic [15:0]   s1_corner3_colour_second_q;
  logic [15:0]   s1_corner3_field_row_q;
  logic [3:0]    s1_corner3_field_start_q;
  logic [1:0]    s1_corner3_number_q;
  logic [7:0]    s1_corner3_ramp0_a_q;
  logic [7:0]    s1_corner3_ramp0_b_q;
  logic [8:0]    s1_corner3_ramp0_span_q;
  logic [7:0]    s1_corner3_upper_row_q;
  logic          s1_tap_errand_error_q;
  logic          s1_tap_errand_last_q;
  logic [3:0]    s1_tap_errand_slot_q;
  logic          s1_tap_errand_srgb_q;
  logic          s1_tap_share_closes_q;
  logic [12:0]   s1_tap_share_weight_q;
  logic [7:0]    s1_tap_x_fraction_q;
  logic [1:0]    s1_tap_x_outside_q;
  logic [7:0]    s1_tap_y_fraction_q;
  logic [1:0]    s1_tap_y_outside_q;
  logic          s1_valid_q;

  // format_decode.hpp, condition
  assign s1_corner0_is_bc1 = IS_BC1[store_piped_tap_errand_format];

  // colour.hpp, decode_colour
  assign s1_corner0_colour_first_inverted = ~(s1_corner0_is_bc1 ? store_piped_corner0[15:0] : store_piped_corner0[79:64]);
  assign s1_corner0_colour_second = s1_corner0_is_bc1
      ? store_piped_corner0[31:16]
      : store_piped_corner0[95:80];

  // datapath.hpp, decode_beat
  assign s1_corner0_error = ~IS_BUILT[store_piped_tap_errand_format];

  // decoders.hpp
  assign s1_corner0_number = {store_piped_tap_y_in_block0, store_piped_tap_x_in_block0};

  // block_indices.hpp
  assign s1_corner0_field_odd_byte = ODD_BYTE[{store_piped_tap_errand_format, s1_corner0_number[3:2], 1'b0} +: 2];
  assign s1_corner0_field_even_byte = EVEN_BYTE[{store_piped_tap_errand_format, s1_corner0_number[3:2], 1'b0} +: 2];

  // block_indices.hpp, funnel_indices
  assign s1_corner0_field_row = {
      s1_corner0_field_odd_byte[1]
          ? (s1_corner0_field_odd_byte[0]
              ? store_piped_corner0[63:56]
              : store_piped_corner0[47:40])
          : (s1_corner0_field_odd_byte[0] ? store_piped_corner0[31:24] : store_piped_corner0[15:8]),
      s1_corner0_field_even_byte[1]
          ? (s1_corner0_field_even_byte[0]
              ? store_piped_corner0[55:48]
              : store_piped_corner0[39:32])
          : (s1_corner0_field_even_byte[0] ? store_piped_corner0[23:16] : store_piped_corner0[7:0])};

  // format_decode.hpp, condition
  assign s1_corner0_has_ramp = HAS_RAMP[store_piped_tap_errand_format];

  // block_indices.hpp, funnel_indices
  assign s1_corner0_field_start = FIELD_START[{s1_corner0_has_ramp, s1_corner0_is_bc1, s1_corner0_number, 2'd0} +: 4];

  // format_decode.hpp, condition
  assign s1_corner0_is_bc2 = IS_BC2[store_piped_tap_errand_format];
  assign s1_corner0_is_bc3 = IS_BC3[store_piped_tap_errand_format];
  assign s1_corner0_punch_through = ~store_piped_tap_errand_format[0];

  // mode_compare.hpp, compare_ramp_endpoints
  assign s1_corner0_ramp0_a = s1_corner0_has_ramp ? store_piped_corner0[7:0] : 8'd0;
  assign s1_corner0_ramp0_b = store_piped_corner0[15:8];
  assign s1_corner0_ramp0_span = {1'b0, s1_corner0_ramp0_b} - {1'b0, store_piped_corner0[7:0]};

  // index_select.hpp, select_indices
  assign s1_corner0_upper_row = s1_corner0_number[3]
      ? (s1_corner0_number[2] ? store_piped_corner0[127:120] : store_piped_corner0[119:112])
      : (s1_corner0_number[2] ? store_piped_corner0[111:104] : store_piped_corner0[103:96]);

  // colour.hpp, decode_colour
  assign s1_corner1_colour_first_inverted = ~(s1_corner0_is_bc1 ? store_piped_corner1[15:0] : store_piped_corner1[79:64]);
  assign s1_corner1_colour_second = s1_corner0_is_bc1
      ? store_piped_corner1[31:16]
      : store_piped_corner1[95:80];

  // decoders.hpp
  assign s1_corner1_number = {store_piped_tap_y_in_block0, store_piped_tap_x_in_block1};

  // block_indices.hpp
  assign s1_corner1_field_odd_byte = ODD_BYTE[{store_piped_tap_errand_format, s1_corner1_number[3:2], 1'b0} +: 2];
  assign s1_corner1_field_even_byte = EVEN_BYTE[{store_piped_tap_errand_format, s1_corner1_number[3:2], 1'b0} +: 2];

  // block_indices.hpp, funnel_indices
  assign s1_corner1_field_row = {
      s1_corner1_field_odd_byte[1]
          ? (s1_corner1_field_odd_byte[0]
              ? store_piped_corner1[63:56]
              : store_piped_corner1[47:40])
          : (s1_corner1_field_odd_byte[0] ? store_piped_corner1[31:24] : store_piped_corner1[15:8]),
      s1_corner1_field_even_byte[1]
          ? (s1_corner1_field_even_byte[0]
              ? store_piped_corner1[55:48]
              : store_piped_corner1[39:32])
          : (s1_corner1_field_even_byte[0] ? store_piped_corner1[23:16] : store_piped_corner1[7:0])};
  assign s1_corner1_field_start = FIELD_START[{s1_corner0_has_ramp, s1_corner0_is_bc1, s1_corner1_number, 2'd0} +: 4];

  // mode_compare.hpp, compare_ramp_endpoints
  assign s1_corner1_ramp0_a = s1_corner0_has_ramp ? store_piped_corner1[7:0] : 8'd0;
  assign s1_corner1_ramp0_b = store_piped_corner1[15:8];
  assign s1_corner1_ramp0_span = {1'b0, s1_corner1_ramp0_b} - {1'b0, store_piped_corner1[7:0]};

  // index_select.hpp, select_indices
  assign s1_corner1_upper_row = s1_corner1_number[3]
      ? (s1_corner1_number[2] ? store_piped_corner1[127:120] : store_piped_corner1[119:112])
      : (s1_corner1_number[2] ? store_piped_corner1[111:104] : store_piped_corner1[103:96]);

  // colour.hpp, decode_colour
  assign s1_corner2_colour_first_inverted = ~(s1_corner0_is_bc1 ? store_piped_corner2[15:0] : store_piped_corner2[79:64]);
  assign s1_corner2_colour_second = s1_corner0_is_bc1
      ? store_piped_corner2[31:16]
      : store_piped_corner2[95:80];

  // decoders.hpp
  assign s1_corner2_number = {store_piped_tap_y_in_block1, store_piped_tap_x_in_block0};

  // block_indices.hpp
  assign s1_corner2_field_odd_byte = ODD_BYTE[{store_piped_tap_errand_format, s1_corner2_number[3:2], 1'b0} +: 2];
  assign s1_corner2_field_even_byte = EVEN_BYTE[{store_piped_tap_errand_format, s1_corner2_number[3:2], 1'b0} +: 2];

  // block_indices.hpp, funnel_indices
  assign s1_corner2_field_row = {
      s1_corner2_field_odd_byte[1]
          ? (s1_corner2_field_odd_byte[0]
              ? store_piped_corner2[63:56]
              : store_piped_corner2[47:40])
          : (s1_corner2_field_odd_byte[0] ? store_piped_corner2[31:24] : store_piped_corner2[15:8]),
      s1_corner2_field_even_byte[1]
          ? (s1_corner2_field_even_byte[0]
              ? store_piped_corner2[55:48]
              : store_piped_corner2[39:32])
          : (s1_corner2_field_even_byte[0] ? store_piped_corner2[23:16] : store_piped_corner2[7:0])};
  assign s1_corner2_field_start = FIELD_START[{s1_corner0_has_ramp, s1_corner0_is_bc1, s1_corner2_number, 2'd0} +: 4];

  // mode_compare.hpp, compare_ramp_endpoints
  assign s1_corner2_ramp0_a = s1_corner0_has_ramp ? store_piped_corner2[7:0] : 8'd0;
  assign s1_corner2_ramp0_b = store_piped_corner2[15:8];
  assign s1_corner2_ramp0_span = {1'b0, s1_corner2_ramp0_b} - {1'b0, store_piped_corner2[7:0]};

  // index_select.hpp, select_indices
  assign s1_corner2_upper_row = s1_corner2_number[3]
      ? (s1_corner2_number[2] ? store_piped_corner2[127:120] : store_piped_corner2[119:112])
      : (s1_corner2_number[2] ? store_piped_corner2[111:104] : store_piped_corner2[103:96]);

  // colour.hpp, decode_colour
  assign s1_corner3_colour_first_inverted = ~(s1_corner0_is_bc1 ? store_piped_corner3[15:0] : store_piped_corner3[79:64]);
  assign s1_corner3_colour_second = s1_corner0_is_bc1
      ? store_piped_corner3[31:16]
      : store_piped_corner3[95:80];

  // decoders.hpp
  assign s1_corner3_number = {store_piped_tap_y_in_block1, store_piped_tap_x_in_block1};

  // block_indices.hpp
  assign s1_corner3_field_odd_byte = ODD_BYTE[{store_piped_tap_errand_format, s1_corner3_number[3:2], 1'b0} +: 2];
  assign s1_corner3_field_even_byte = EVEN_BYTE[{store_piped_tap_errand_format, s1_corner3_number[3:2], 1'b0} +: 2];

  // block_indices.hpp, funnel_indices
  assign s1_corner3_field_row = {
      s1_corner3_field_odd_byte[1]
          ? (s1_corner3_field_odd_byte[0]
              ? store_piped_corner3[63:56]
              : store_piped_corner3[47:40])
          : (s1_corner3_field_odd_byte[0] ? store_piped_corner3[31:24] : store_piped_corner3[15:8]),
      s1_corner3_field_even_byte[1]
          ? (s1_corner3_field_even_byte[0]
              ? store_piped_corner3[55:48]
              : store_piped_corner3[39:32])
          : (s1_corner3_field_even_byte[0] ? store_piped_corner3[23:16] : store_piped_corner3[7:0])};
  assign s1_corner3_field_start = FIELD_START[{s1_corner0_has_ramp, s1_corner0_is_bc1, s1_corner3_number, 2'd0} +: 4];

  // mode_compare.hpp, compare_ramp_endpoints
  assign s1_corner3_ramp0_a = s1_corner0_has_ramp ? store_piped_corner3[7:0] : 8'd0;
  assign s1_corner3_ramp0_b = store_piped_corner3[15:8];
  assign s1_corner3_ramp0_span = {1'b0, s1_corner3_ramp0_b} - {1'b0, store_piped_corner3[7:0]};

  // index_select.hpp, select_indices
  assign s1_corner3_upper_row = s1_corner3_number[3]
      ? (s1_corner3_number[2] ? store_piped_corner3[127:120] : store_piped_corner3[119:112])
      : (s1_corner3_number[2] ? store_piped_corner3[111:104] : store_piped_corner3[103:96]);

  // pipeline.hpp
  assign s1_tap_errand_error = store_piped_tap_errand_error;
  assign s1_tap_errand_last = store_piped_tap_errand_last;
  assign s1_tap_errand_slot = store_piped_tap_errand_slot;
  assign s1_tap_errand_srgb = store_piped_tap_errand_srgb;
  assign s1_tap_share_closes = store_piped_tap_share_closes;
  assign s1_tap_share_weight = store_piped_tap_share_weight;
  assign s1_tap_x_fraction = store_piped_tap_x_fraction;
  assign s1_tap_x_outside = store_piped_tap_x_outside;
  assign s1_tap_y_fraction = store_piped_tap_y_fraction;
  assign s1_tap_y_outside = store_piped_tap_y_outside;

  always_ff @(posedge clk) begin
    if (filter_flowing_q) begin
      s1_corner0_colour_first_inverted_q <= s1_corner0_colour_first_inverted;
      s1_corner0_colour_second_q <= s1_corner0_colour_second;
      s1_corner0_error_q <= s1_corner0_error;
      s1_corner0_field_row_q <= s1_corner0_field_row;
      s1_corner0_field_start_q <= s1_corner0_field_start;
      s1_corner0_has_ramp_q <= s1_corner0_has_ramp;
      s1_corner0_is_bc1_q <= s1_corner0_is_bc1;
      s1_corner0_is_bc2_q <= s1_corner0_is_bc2;
      s1_corner0_is_bc3_q <= s1_corner0_is_bc3;
      s1_corner0_number_q <= s1_corner0_number[1:0];
      s1_corner0_punch_through_q <= s1_corner0_punch_through;
      s1_corner0_ramp0_a_q <= s1_corner0_ramp0_a;
      s1_corner0_ramp0_b_q <= s1_corner0_ramp0_b;
      s1_corner0_ramp0_span_q <= s1_corner0_ramp0_span;
      s1_corner0_upper_row_q <= s1_corner0_upper_row;
      s1_corner1_colour_first_inverted_q <= s1_corner1_colour_first_inverted;
      s1_corner1_colour_second_q <= s1_corner1_colour_second;
      s1_corner1_field_row_q <= s1_corner1_field_row;
      s1_corner1_field_start_q <= s1_corner1_field_start;
      s1_corner1_number_q <= s1_corner1_number[1:0];
      s1_corner1_ramp0_a_q <= s1_corner1_ramp0_a;
      s1_corner1_ramp0_b_q <= s1_corner1_ramp0_b;
      s1_corner1_ramp0_span_q <= s1_corner1_ramp0_span;
      s1_corner1_upper_row_q <= s1_corner1_upper_row;
      s1_corner2_colour_first_inverted_q <= s1_corner2_colour_first_inverted;
      s1_corner2_colour_second_q <= s1_corner2_colour_second;
      s1_corner2_field_row_q <= s1_corner2_field_row;
      s1_corner2_field_start_q <= s1_corner2_field_start;
      s1_corner2_number_q <= s1_corner2_number[1:0];
      s1_corner2_ramp0_a_q <= s1_corner2_ramp0_a;
      s1_corner2_ramp0_b_q <= s1_corner2_ramp0_b;
      s1_corner2_ramp0_span_q <= s1_corner2_ramp0_span;
      s1_corner2_upper_row_q <= s1_corner2_upper_row;
      s1_corner3_colour_first_inverted_q <= s1_corner3_colour_first_inverted;
      s1_corner3_colour_second_q <= s1_corner3_colour_second;
      s1_corner3_field_row_q <= s1_corner3_field_row;
      s1_corner3_field_start_q <= s1_corner3_field_start;
      s1_corner3_number_q <= s1_corner3_number[1:0];
      s1_corner3_ramp0_a_q <= s1_corner3_ramp0_a;
      s1_corner3_ramp0_b_q <= s1_corner3_ramp0_b;
      s1_corner3_ramp0_span_q <= s1_corner3_ramp0_span;
      s1_corner3_upper_row_q <= s1_corner3_upper_row;
      s1_tap_errand_error_q <= s1_tap_errand_error;
      s1_tap_errand_last_q <= s1_tap_errand_last;
      s1_tap_errand_slot_q <= s1_tap_errand_slot;
      s1_tap_errand_srgb_q <= s1_tap_errand_srgb;
      s1_tap_share_closes_q <= s1_tap_share_closes;
      s1_tap_share_weight_q <= s1_tap_share_weight;
      s1_tap_x_fraction_q <= s1_tap_x_fraction;
      s1_tap_x_outside_q <= s1_tap_x_outside;
      s1_tap_y_fraction_q <= s1_tap_y_fraction;
      s1_tap_y_outside_q <= s1_tap_y_outside;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s1_valid_q <= 1'b0;
    end else if (filter_flowing_q) begin
      s1_valid_q <= store_piped_valid;
    end
  end

  // ---- Stage 2 ----
  logic [8:0]    s2_corner0_colour_blue_span;
  logic [8:0]    s2_corner0_colour_green_span;
  logic [8:0]    s2_corner0_colour_red_span;
  logic [16:0]   s2_corner0_colour_order;
  logic          s2_corner0_colour_three_colours;
  logic [5:0]    s2_corner0_field_window;
  logic [3:0]    s2_corner0_field_nibble;
  logic [4:0]    s2_corner0_ramp0_div5_head;
  logic [3:0]    s2_corner0_ramp0_div5_bit3;
  logic [3:0]    s2_corner0_ramp0_div5_bit2;
  logic [4:0]    s2_corner0_ramp0_div7_head;
  logic [3:0]    s2_corner0_ramp0_div7_bit3;
  logic [3:0]    s2_corner0_ramp0_div7_bit2;
  logic          s2_corner0_ramp0_seven_steps;
  logic [1:0]    s2_corner0_upper_own_index;
  logic [8:0]    s2_corner1_colour_blue_span;
  logic [8:0]    s2_corner1_colour_green_span;
  logic [8:0]    s2_corner1_colour_red_span;
  logic [16:0]   s2_corner1_colour_order;
  logic          s2_corner1_colour_three_colours;
  logic [5:0]    s2_corner1_field_window;
  logic [3:0]    s2_corner1_field_nibble;
  logic [4:0]    s2_corner1_ramp0_div5_head;
  logic [3:0]    s2_corner1_ramp0_div5_bit3;
  logic [3:0]    s2_corner1_ramp0_div5_bit2;
  logic [4:0]    s2_corner1_ramp0_div7_head;
  logic [3:0]    s2_corner1_ramp0_div7_bit3;
  logic [3:0]    s2_corner1_ramp0_div7_bit2;
  logic          s2_corner1_ramp0_seven_steps;
  logic [1:0]    s2_corner1_upper_own_index;
  logic [8:0]    s2_corner2_colour_blue_span;
  logic [8:0]    s2_corner2_colour_green_span;
  logic [8:0]    s2_corner2_colour_red_span;
  logic [16:0]   s2_corner2_colour_order;
  logic          s2_corner2_colour_three_colours;
  logic [5:0]    s2_corner2_field_window;
  logic [3:0]    s2_corner2_field_nibble;
  logic [4:0]    s2_corner2_ramp0_div5_head;
  logic [3:0]    s2_corner2_ramp0_div5_bit3;
  logic [3:0]    s2_corner2_ramp0_div5_bit2;
  logic [4:0]    s2_corner2_ramp0_div7_head;
  logic [3:0]    s2_corner2_ramp0_div7_bit3;
  logic [3:0]    s2_corner2_ramp0_div7_bit2;
  logic          s2_corner2_ramp0_seven_steps;
  logic [1:0]    s2_corner2_upper_own_index;
  logic [8:0]    s2_corner3_colour_blue_span;
  logic [8:0]    s2_corner3_colour_green_span;
  logic [8:0]    s2_corner3_colour_red_span;
  logic [16:0]   s2_corner3_colour_order;
  logic          s2_corner3_colour_three_colours;
  logic [5:0]    s2_corner3_field_window;
  logic [3:0]    s2_corner3_field_nibble;
  logic [4:0]    s2_corner3_ramp0_div5_head;
  logic [3:0]    s2_corner3_ramp0_div5_bit3;
  logic [3:0]    s2_corner3_ramp0_div5_bit2;
  logic [4:0]    s2_corner3_ramp0_div7_head;
  logic [3:0]    s2_corner3_ramp0_div7_bit3;
  logic [3:0]    s2_corner3_ramp0_div7_bit2;
  logic          s2_corner3_ramp0_seven_steps;
  logic [1:0]    s2_corner3_upper_own_index;
  logic [8:0]    s2_corner0_colour_blue_span_q;
  logic [15:0]   s2_corner0_colour_first_inverted_q;
  logic [8:0]    s2_corner0_colour_green_span_q;
  logic [8:0]    s2_corner0_colour_red_span_q;
  logic [15:0]   s2_corner0_colour_second_q;
  logic          s2_corner0_colour_three_colours_q;
  logic          s2_corner0_error_q;
  logic [3:0]    s2_corner0_field_nibble_q;
  logic          s2_corner0_field_start_q;
  logic          s2_corner0_has_ramp_q;
  logic          s2_corner0_is_bc1_q;
  logic          s2_corner0_is_bc2_q;
  logic          s2_corner0_is_bc3_q;
  logic          s2_corner0_punch_through_q;
  logic [7:0]    s2_corner0_ramp0_a_q;
  logic [7:0]    s2_corner0_ramp0_b_q;
  logic [3:0]    s2_corner0_ramp0_div5_bit2_q;
  logic          s2_corner0_ramp0_div5_bit3_q;
  logic [4:3]    s2_corner0_ramp0_div5_head_q;
  logic [3:0]    s2_corner0_ramp0_div7_bit2_q;
  logic          s2_corner0_ramp0_div7_bit3_q;
  logic [4:3]    s2_corner0_ramp0_div7_head_q;
  logic          s2_corner0_ramp0_seven_steps_q;
  logic [1:0]    s2_corner0_ramp0_span_q;
  logic [1:0]    s2_corner0_upper_own_index_q;
  logic [8:0]    s2_corner1_colour_blue_span_q;
  logic [15:0]   s2_corner1_colour_first_inverted_q;
  logic [8:0]    s2_corner1_colour_green_span_q;
  logic [8:0]    s2_corner1_colour_red_span_q;
  logic [15:0]   s2_corner1_colour_second_q;
  logic          s2_corner1_colour_three_colours_q;
  logic [3:0]    s2_corner1_field_nibble_q;
  logic          s2_corner1_field_start_q;
  logic [7:0]    s2_corner1_ramp0_a_q;
  logic [7:0]    s2_corner1_ramp0_b_q;
  logic [3:0]    s2_corner1_ramp0_div5_bit2_q;
  logic          s2_corner1_ramp0_div5_bit3_q;
  logic [4:3]    s2_corner1_ramp0_div5_head_q;
  logic [3:0]    s2_corner1_ramp0_div7_bit2_q;
  logic          s2_corner1_ramp0_div7_bit3_q;
  logic [4:3]    s2_corner1_ramp0_div7_head_q;
  logic          s2_corner1_ramp0_seven_steps_q;
  logic [1:0]    s2_corner1_ramp0_span_q;
  logic [1:0]    s2_corner1_upper_own_index_q;
  logic [8:0]    s2_corner2_colour_blue_span_q;
  logic [15:0]   s2_corner2_colour_first_inverted_q;
  logic [8:0]    s2_corner2_colour_green_span_q;
  logic [8:0]    s2_corner2_colour_red_span_q;
  logic [15:0]   s2_corner2_colour_second_q;
  logic          s2_corner2_colour_three_colours_q;
  logic [3:0]    s2_corner2_field_nibble_q;
  logic          s2_corner2_field_start_q;
  logic [7:0]    s2_corner2_ramp0_a_q;
  logic [7:0]    s2_corner2_ramp0_b_q;
  logic [3:0]    s2_corner2_ramp0_div5_bit2_q;
  logic          s2_corner2_ramp0_div5_bit3_q;
  logic [4:3]    s2_corner2_ramp0_div5_head_q;
  logic [3:0]    s2_corner2_ramp0_div7_bit2_q;
  logic          s2_corner2_ramp0_div7_bit3_q;
  logic [4:3]    s2_corner2_ramp0_div7_head_q;
  logic          s2_corner2_ramp0_seven_steps_q;
  logic [1:0]    s2_corner2_ramp0_span_q;
  logic [1:0]    s2_corner2_upper_own_index_q;
  logic [8:0]    s2_corner3_colour_blue_span_q;
  logic [15:0]   s2_corner3_colour_first_inverted_q;
  logic [8:0]    s2_corner3_colour_green_span_q;
  logic [8:0]    s2_corner3_colour_red_span_q;
  logic [15:0]   s2_corner3_colour_second_q;
  logic          s2_corner3_colour_three_colours_q;
  logic [3:0]    s2_corner3_field_nibble_q;
  logic          s2_corner3_field_start_q;
  logic [7:0]    s2_corner3_ramp0_a_q;
  logic [7:0]    s2_corner3_ramp0_b_q;
  logic [3:0]    s2_corner3_ramp0_div5_bit2_q;
  logic          s2_corner3_ramp0_div5_bit3_q;
  logic [4:3]    s2_corner3_ramp0_div5_head_q;
  logic [3:0]    s2_corner3_ramp0_div7_bit2_q;
  logic          s2_corner3_ramp0_div7_bit3_q;
  logic [4:3]    s2_corner3_ramp0_div7_head_q;
  logic          s2_corner3_ramp0_seven_steps_q;
  logic [1:0]    s2_corner3_ramp0_span_q;
  logic [1:0]    s2_corner3_upper_own_index_q;
  logic          s2_tap_errand_error_q;
  logic          s2_tap_errand_last_q;
  logic [3:0]    s2_tap_errand_slot_q;
  logic          s2_tap_errand_srgb_q;
  logic          s2_tap_share_closes_q;
  logic [12:0]   s2_tap_share_weight_q;
  logic [7:0]    s2_tap_x_fraction_q;
  logic [1:0]    s2_tap_x_outside_q;
  logic [7:0]    s2_tap_y_fraction_q;
  logic [1:0]    s2_tap_y_outside_q;
  logic          s2_valid_q;

  // divided_colour.hpp, DividedColour
  assign s2_corner0_colour_blue_span = {1'b0, s1_corner0_colour_second_q[4:0], s1_corner0_colour_second_q[4:2]}
      - {
          1'b0,
          ~s1_corner0_colour_first_inverted_q[4:0],
          ~s1_corner0_colour_first_inverted_q[4:2]};
  assign s2_corner0_colour_green_span = {1'b0, s1_corner0_colour_second_q[10:5], s1_corner0_colour_second_q[10:9]}
      - {
          1'b0,
          ~s1_corner0_colour_first_inverted_q[10:5],
          ~s1_corner0_colour_first_inverted_q[10:9]};
  assign s2_corner0_colour_red_span = {1'b0, s1_corner0_colour_second_q[15:11], s1_corner0_colour_second_q[15:13]}
      - {
          1'b0,
          ~s1_corner0_colour_first_inverted_q[15:11],
          ~s1_corner0_colour_first_inverted_q[15:13]};

  // mode_compare.hpp, has_three_colours
  assign s2_corner0_colour_order = {1'b0, s1_corner0_colour_second_q}
      - {1'b0, ~s1_corner0_colour_first_inverted_q};
  assign s2_corner0_colour_three_colours = s1_corner0_is_bc1_q & ~s2_corner0_colour_order[16];

  // block_indices.hpp, funnel_indices
  assign s2_corner0_field_window = s1_corner0_field_start_q[3]
      ? (s1_corner0_field_start_q[2]
          ? {s1_corner0_field_row_q[1:0], s1_corner0_field_row_q[15:12]}
          : s1_corner0_field_row_q[13:8])
      : (s1_corner0_field_start_q[2] ? s1_corner0_field_row_q[9:4] : s1_corner0_field_row_q[5:0]);
  assign s2_corner0_field_nibble = s1_corner0_field_start_q[1]
      ? s2_corner0_field_window[5:2]
      : s2_corner0_field_window[3:0];

  // divide.hpp, divide_byte
  assign s2_corner0_ramp0_div5_head = DIV5[{s1_corner0_ramp0_span_q[7:4], 3'd0} +: 5];
  assign s2_corner0_ramp0_div5_bit3 = DIV5[{s2_corner0_ramp0_div5_head[2:0], s1_corner0_ramp0_span_q[3], 3'd0} +: 4];
  assign s2_corner0_ramp0_div5_bit2 = DIV5[{s2_corner0_ramp0_div5_bit3[2:0], s1_corner0_ramp0_span_q[2], 3'd0} +: 4];
  assign s2_corner0_ramp0_div7_head = DIV7_NEGATIVE[{s1_corner0_ramp0_span_q[7:4], 3'd0} +: 5];
  assign s2_corner0_ramp0_div7_bit3 = DIV7[{s2_corner0_ramp0_div7_head[2:0], s1_corner0_ramp0_span_q[3], 2'd0} +: 4];
  assign s2_corner0_ramp0_div7_bit2 = DIV7[{s2_corner0_ramp0_div7_bit3[2:0], s1_corner0_ramp0_span_q[2], 2'd0} +: 4];

  // mode_compare.hpp, compare_ramp_endpoints
  assign s2_corner0_ramp0_seven_steps = s1_corner0_ramp0_span_q[8];

  // index_select.hpp, select_indices
  assign s2_corner0_upper_own_index = s1_corner0_number_q[1]
      ? (s1_corner0_number_q[0] ? s1_corner0_upper_row_q[7:6] : s1_corner0_upper_row_q[5:4])
      : (s1_corner0_number_q[0] ? s1_corner0_upper_row_q[3:2] : s1_corner0_upper_row_q[1:0]);

  // divided_colour.hpp, DividedColour
  assign s2_corner1_colour_blue_span = {1'b0, s1_corner1_colour_second_q[4:0], s1_corner1_colour_second_q[4:2]}
      - {
          1'b0,
          ~s1_corner1_colour_first_inverted_q[4:0],
          ~s1_corner1_colour_first_inverted_q[4:2]};
  assign s2_corner1_colour_green_span = {1'b0, s1_corner1_colour_second_q[10:5], s1_corner1_colour_second_q[10:9]}
      - {
          1'b0,
          ~s1_corner1_colour_first_inverted_q[10:5],
          ~s1_corner1_colour_first_inverted_q[10:9]};
  assign s2_corner1_colour_red_span = {1'b0, s1_corner1_colour_second_q[15:11], s1_corner1_colour_second_q[15:13]}
      - {
          1'b0,
          ~s1_corner1_colour_first_inverted_q[15:11],
          ~s1_corner1_colour_first_inverted_q[15:13]};

  // mode_compare.hpp, has_three_colours
  assign s2_corner1_colour_order = {1'b0, s1_corner1_colour_second_q}
      - {1'b0, ~s1_corner1_colour_first_inverted_q};
  assign s2_corner1_colour_three_colours = s1_corner0_is_bc1_q & ~s2_corner1_colour_order[16];

  // block_indices.hpp, funnel_indices
  assign s2_corner1_field_window = s1_corner1_field_start_q[3]
      ? (s1_corner1_field_start_q[2]
          ? {s1_corner1_field_row_q[1:0], s1_corner1_field_row_q[15:12]}
          : s1_corner1_field_row_q[13:8])
      : (s1_corner1_field_start_q[2] ? s1_corner1_field_row_q[9:4] : s1_corner1_field_row_q[5:0]);
  assign s2_corner1_field_nibble = s1_corner1_field_start_q[1]
      ? s2_corner1_field_window[5:2]
      : s2_corner1_field_window[3:0];

  // divide.hpp, divide_byte
  assign s2_corner1_ramp0_div5_head = DIV5[{s1_corner1_ramp0_span_q[7:4], 3'd0} +: 5];
  assign s2_corner1_ramp0_div5_bit3 = DIV5[{s2_corner1_ramp0_div5_head[2:0], s1_corner1_ramp0_span_q[3], 3'd0} +: 4];
  assign s2_corner1_ramp0_div5_bit2 = DIV5[{s2_corner1_ramp0_div5_bit3[2:0], s1_corner1_ramp0_span_q[2], 3'd0} +: 4];
  assign s2_corner1_ramp0_div7_head = DIV7_NEGATIVE[{s1_corner1_ramp0_span_q[7:4], 3'd0} +: 5];
  assign s2_corner1_ramp0_div7_bit3 = DIV7[{s2_corner1_ramp0_div7_head[2:0], s1_corner1_ramp0_span_q[3], 2'd0} +: 4];
  assign s2_corner1_ramp0_div7_bit2 = DIV7[{s2_corner1_ramp0_div7_bit3[2:0], s1_corner1_ramp0_span_q[2], 2'd0} +: 4];

  // mode_compare.hpp, compare_ramp_endpoints
  assign s2_corner1_ramp0_seven_steps = s1_corner1_ramp0_span_q[8];

  // index_select.hpp, select_indices
  assign s2_corner1_upper_own_index = s1_corner1_number_q[1]
      ? (s1_corner1_number_q[0] ? s1_corner1_upper_row_q[7:6] : s1_corner1_upper_row_q[5:4])
      : (s1_corner1_number_q[0] ? s1_corner1_upper_row_q[3:2] : s1_corner1_upper_row_q[1:0]);

  // divided_colour.hpp, DividedColour
  assign s2_corner2_colour_blue_span = {1'b0, s1_corner2_colour_second_q[4:0], s1_corner2_colour_second_q[4:2]}
      - {
          1'b0,
          ~s1_corner2_colour_first_inverted_q[4:0],
          ~s1_corner2_colour_first_inverted_q[4:2]};
  assign s2_corner2_colour_green_span = {1'b0, s1_corner2_colour_second_q[10:5], s1_corner2_colour_second_q[10:9]}
      - {
          1'b0,
          ~s1_corner2_colour_first_inverted_q[10:5],
          ~s1_corner2_colour_first_inverted_q[10:9]};
  assign s2_corner2_colour_red_span = {1'b0, s1_corner2_colour_second_q[15:11], s1_corner2_colour_second_q[15:13]}
      - {
          1'b0,
          ~s1_corner2_colour_first_inverted_q[15:11],
          ~s1_corner2_colour_first_inverted_q[15:13]};

  // mode_compare.hpp, has_three_colours
  assign s2_corner2_colour_order = {1'b0, s1_corner2_colour_second_q}
      - {1'b0, ~s1_corner2_colour_first_inverted_q};
  assign s2_corner2_colour_three_colours = s1_corner0_is_bc1_q & ~s2_corner2_colour_order[16];

  // block_indices.hpp, funnel_indices
  assign s2_corner2_field_window = s1_corner2_field_start_q[3]
      ? (s1_corner2_field_start_q[2]
          ? {s1_corner2_field_row_q[1:0], s1_corner2_field_row_q[15:12]}
          : s1_corner2_field_row_q[13:8])
      : (s1_corner2_field_start_q[2] ? s1_corner2_field_row_q[9:4] : s1_corner2_field_row_q[5:0]);
  assign s2_corner2_field_nibble = s1_corner2_field_start_q[1]
      ? s2_corner2_field_window[5:2]
      : s2_corner2_field_window[3:0];

  // divide.hpp, divide_byte
  assign s2_corner2_ramp0_div5_head = DIV5[{s1_corner2_ramp0_span_q[7:4], 3'd0} +: 5];
  assign s2_corner2_ramp0_div5_bit3 = DIV5[{s2_corner2_ramp0_div5_head[2:0], s1_corner2_ramp0_span_q[3], 3'd0} +: 4];
  assign s2_corner2_ramp0_div5_bit2 = DIV5[{s2_corner2_ramp0_div5_bit3[2:0], s1_corner2_ramp0_span_q[2], 3'd0} +: 4];
  assign s2_corner2_ramp0_div7_head = DIV7_NEGATIVE[{s1_corner2_ramp0_span_q[7:4], 3'd0} +: 5];
  assign s2_corner2_ramp0_div7_bit3 = DIV7[{s2_corner2_ramp0_div7_head[2:0], s1_corner2_ramp0_span_q[3], 2'd0} +: 4];
  assign s2_corner2_ramp0_div7_bit2 = DIV7[{s2_corner2_ramp0_div7_bit3[2:0], s1_corner2_ramp0_span_q[2], 2'd0} +: 4];

  // mode_compare.hpp, compare_ramp_endpoints
  assign s2_corner2_ramp0_seven_steps = s1_corner2_ramp0_span_q[8];

  // index_select.hpp, select_indices
  assign s2_corner2_upper_own_index = s1_corner2_number_q[1]
      ? (s1_corner2_number_q[0] ? s1_corner2_upper_row_q[7:6] : s1_corner2_upper_row_q[5:4])
      : (s1_corner2_number_q[0] ? s1_corner2_upper_row_q[3:2] : s1_corner2_upper_row_q[1:0]);

  // divided_colour.hpp, DividedColour
  assign s2_corner3_colour_blue_span = {1'b0, s1_corner3_colour_second_q[4:0], s1_corner3_colour_second_q[4:2]}
      - {
          1'b0,
          ~s1_corner3_colour_first_inverted_q[4:0],
          ~s1_corner3_colour_first_inverted_q[4:2]};
  assign s2_corner3_colour_green_span = {1'b0, s1_corner3_colour_second_q[10:5], s1_corner3_colour_second_q[10:9]}
      - {
          1'b0,
          ~s1_corner3_colour_first_inverted_q[10:5],
          ~s1_corner3_colour_first_inverted_q[10:9]};
  assign s2_corner3_colour_red_span = {1'b0, s1_corner3_colour_second_q[15:11], s1_corner3_colour_second_q[15:13]}
      - {
          1'b0,
          ~s1_corner3_colour_first_inverted_q[15:11],
          ~s1_corner3_colour_first_inverted_q[15:13]};

  // mode_compare.hpp, has_three_colours
  assign s2_corner3_colour_order = {1'b0, s1_corner3_colour_second_q}
      - {1'b0, ~s1_corner3_colour_first_inverted_q};
  assign s2_corner3_colour_three_colours = s1_corner0_is_bc1_q & ~s2_corner3_colour_order[16];

  // block_indices.hpp, funnel_indices
  assign s2_corner3_field_window = s1_corner3_field_start_q[3]
      ? (s1_corner3_field_start_q[2]
          ? {s1_corner3_field_row_q[1:0], s1_corner3_field_row_q[15:12]}
          : s1_corner3_field_row_q[13:8])
      : (s1_corner3_field_start_q[2] ? s1_corner3_field_row_q[9:4] : s1_corner3_field_row_q[5:0]);
  assign s2_corner3_field_nibble = s1_corner3_field_start_q[1]
      ? s2_corner3_field_window[5:2]
      : s2_corner3_field_window[3:0];

  // divide.hpp, divide_byte
  assign s2_corner3_ramp0_div5_head = DIV5[{s1_corner3_ramp0_span_q[7:4], 3'd0} +: 5];
  assign s2_corner3_ramp0_div5_bit3 = DIV5[{s2_corner3_ramp0_div5_head[2:0], s1_corner3_ramp0_span_q[3], 3'd0} +: 4];
  assign s2_corner3_ramp0_div5_bit2 = DIV5[{s2_corner3_ramp0_div5_bit3[2:0], s1_corner3_ramp0_span_q[2], 3'd0} +: 4];
  assign s2_corner3_ramp0_div7_head = DIV7_NEGATIVE[{s1_corner3_ramp0_span_q[7:4], 3'd0} +: 5];
  assign s2_corner3_ramp0_div7_bit3 = DIV7[{s2_corner3_ramp0_div7_head[2:0], s1_corner3_ramp0_span_q[3], 2'd0} +: 4];
  assign s2_corner3_ramp0_div7_bit2 = DIV7[{s2_corner3_ramp0_div7_bit3[2:0], s1_corner3_ramp0_span_q[2], 2'd0} +: 4];

  // mode_compare.hpp, compare_ramp_endpoints
  assign s2_corner3_ramp0_seven_steps = s1_corner3_ramp0_span_q[8];

  // index_select.hpp, select_indices
  assign s2_corner3_upper_own_index = s1_corner3_number_q[1]
      ? (s1_corner3_number_q[0] ? s1_corner3_upper_row_q[7:6] : s1_corner3_upper_row_q[5:4])
      : (s1_corner3_number_q[0] ? s1_corner3_upper_row_q[3:2] : s1_corner3_upper_row_q[1:0]);

  always_ff @(posedge clk) begin
    if (filter_flowing_q) begin
      s2_corner0_colour_blue_span_q <= s2_corner0_colour_blue_span;
      s2_corner0_colour_first_inverted_q <= s1_corner0_colour_first_inverted_q;
      s2_corner0_colour_green_span_q <= s2_corner0_colour_green_span;
      s2_corner0_colour_red_span_q <= s2_corner0_colour_red_span;
      s2_corner0_colour_second_q <= s1_corner0_colour_second_q;
      s2_corner0_colour_three_colours_q <= s2_corner0_colour_three_colours;
      s2_corner0_error_q <= s1_corner0_error_q;
      s2_corner0_field_nibble_q <= s2_corner0_field_nibble;
      s2_corner0_field_start_q <= s1_corner0_field_start_q[0];
      s2_corner0_has_ramp_q <= s1_corner0_has_ramp_q;
      s2_corner0_is_bc1_q <= s1_corner0_is_bc1_q;
      s2_corner0_is_bc2_q <= s1_corner0_is_bc2_q;
      s2_corner0_is_bc3_q <= s1_corner0_is_bc3_q;
      s2_corner0_punch_through_q <= s1_corner0_punch_through_q;
      s2_corner0_ramp0_a_q <= s1_corner0_ramp0_a_q;
      s2_corner0_ramp0_b_q <= s1_corner0_ramp0_b_q;
      s2_corner0_ramp0_div5_bit2_q <= s2_corner0_ramp0_div5_bit2;
      s2_corner0_ramp0_div5_bit3_q <= s2_corner0_ramp0_div5_bit3[3];
      s2_corner0_ramp0_div5_head_q <= s2_corner0_ramp0_div5_head[4:3];
      s2_corner0_ramp0_div7_bit2_q <= s2_corner0_ramp0_div7_bit2;
      s2_corner0_ramp0_div7_bit3_q <= s2_corner0_ramp0_div7_bit3[3];
      s2_corner0_ramp0_div7_head_q <= s2_corner0_ramp0_div7_head[4:3];
      s2_corner0_ramp0_seven_steps_q <= s2_corner0_ramp0_seven_steps;
      s2_corner0_ramp0_span_q <= s1_corner0_ramp0_span_q[1:0];
      s2_corner0_upper_own_index_q <= s2_corner0_upper_own_index;
      s2_corner1_colour_blue_span_q <= s2_corner1_colour_blue_span;
      s2_corner1_colour_first_inverted_q <= s1_corner1_colour_first_inverted_q;
      s2_corner1_colour_green_span_q <= s2_corner1_colour_green_span;
      s2_corner1_colour_red_span_q <= s2_corner1_colour_red_span;
      s2_corner1_colour_second_q <= s1_corner1_colour_second_q;
      s2_corner1_colour_three_colours_q <= s2_corner1_colour_three_colours;
      s2_corner1_field_nibble_q <= s2_corner1_field_nibble;
      s2_corner1_field_start_q <= s1_corner1_field_start_q[0];
      s2_corner1_ramp0_a_q <= s1_corner1_ramp0_a_q;
      s2_corner1_ramp0_b_q <= s1_corner1_ramp0_b_q;
      s2_corner1_ramp0_div5_bit2_q <= s2_corner1_ramp0_div5_bit2;
      s2_corner1_ramp0_div5_bit3_q <= s2_corner1_ramp0_div5_bit3[3];
      s2_corner1_ramp0_div5_head_q <= s2_corner1_ramp0_div5_head[4:3];
      s2_corner1_ramp0_div7_bit2_q <= s2_corner1_ramp0_div7_bit2;
      s2_corner1_ramp0_div7_bit3_q <= s2_corner1_ramp0_div7_bit3[3];
      s2_corner1_ramp0_div7_head_q <= s2_corner1_ramp0_div7_head[4:3];
      s2_corner1_ramp0_seven_steps_q <= s2_corner1_ramp0_seven_steps;
      s2_corner1_ramp0_span_q <= s1_corner1_ramp0_span_q[1:0];
      s2_corner1_upper_own_index_q <= s2_corner1_upper_own_index;
      s2_corner2_colour_blue_span_q <= s2_corner2_colour_blue_span;
      s2_corner2_colour_first_inverted_q <= s1_corner2_colour_first_inverted_q;
      s2_corner2_colour_green_span_q <= s2_corner2_colour_green_span;
      s2_corner2_colour_red_span_q <= s2_corner2_colour_red_span;
      s2_corner2_colour_second_q <= s1_corner2_colour_second_q;
      s2_corner2_colour_three_colours_q <= s2_corner2_colour_three_colours;
      s2_corner2_field_nibble_q <= s2_corner2_field_nibble;
      s2_corner2_field_start_q <= s1_corner2_field_start_q[0];
      s2_corner2_ramp0_a_q <= s1_corner2_ramp0_a_q;
      s2_corner2_ramp0_b_q <= s1_corner2_ramp0_b_q;
      s2_corner2_ramp0_div5_bit2_q <= s2_corner2_ramp0_div5_bit2;
      s2_corner2_ramp0_div5_bit3_q <= s2_corner2_ramp0_div5_bit3[3];
      s2_corner2_ramp0_div5_head_q <= s2_corner2_ramp0_div5_head[4:3];
      s2_corner2_ramp0_div7_bit2_q <= s2_corner2_ramp0_div7_bit2;
      s2_corner2_ramp0_div7_bit3_q <= s2_corner2_ramp0_div7_bit3[3];
      s2_corner2_ramp0_div7_head_q <= s2_corner2_ramp0_div7_head[4:3];
      s2_corner2_ramp0_seven_steps_q <= s2_corner2_ramp0_seven_steps;
      s2_corner2_ramp0_span_q <= s1_corner2_ramp0_span_q[1:0];
      s2_corner2_upper_own_index_q <= s2_corner2_upper_own_index;
      s2_corner3_colour_blue_span_q <= s2_corner3_colour_blue_span;
      s2_corner3_colour_first_inverted_q <= s1_corner3_colour_first_inverted_q;
      s2_corner3_colour_green_span_q <= s2_corner3_colour_green_span;
      s2_corner3_colour_red_span_q <= s2_corner3_colour_red_span;
      s2_corner3_colour_second_q <= s1_corner3_colour_second_q;
      s2_corner3_colour_three_colours_q <= s2_corner3_colour_three_colours;
      s2_corner3_field_nibble_q <= s2_corner3_field_nibble;
      s2_corner3_field_start_q <= s1_corner3_field_start_q[0];
      s2_corner3_ramp0_a_q <= s1_corner3_ramp0_a_q;
      s2_corner3_ramp0_b_q <= s1_corner3_ramp0_b_q;
      s2_corner3_ramp0_div5_bit2_q <= s2_corner3_ramp0_div5_bit2;
      s2_corner3_ramp0_div5_bit3_q <= s2_corner3_ramp0_div5_bit3[3];
      s2_corner3_ramp0_div5_head_q <= s2_corner3_ramp0_div5_head[4:3];
      s2_corner3_ramp0_div7_bit2_q <= s2_corner3_ramp0_div7_bit2;
      s2_corner3_ramp0_div7_bit3_q <= s2_corner3_ramp0_div7_bit3[3];
      s2_corner3_ramp0_div7_head_q <= s2_corner3_ramp0_div7_head[4:3];
      s2_corner3_ramp0_seven_steps_q <= s2_corner3_ramp0_seven_steps;
      s2_corner3_ramp0_span_q <= s1_corner3_ramp0_span_q[1:0];
      s2_corner3_upper_own_index_q <= s2_corner3_upper_own_index;
      s2_tap_errand_error_q <= s1_tap_errand_error_q;
      s2_tap_errand_last_q <= s1_tap_errand_last_q;
      s2_tap_errand_slot_q <= s1_tap_errand_slot_q;
      s2_tap_errand_srgb_q <= s1_tap_errand_srgb_q;
      s2_tap_share_closes_q <= s1_tap_share_closes_q;
      s2_tap_share_weight_q <= s1_tap_share_weight_q;
      s2_tap_x_fraction_q <= s1_tap_x_fraction_q;
      s2_tap_x_outside_q <= s1_tap_x_outside_q;
      s2_tap_y_fraction_q <= s1_tap_y_fraction_q;
      s2_tap_y_outside_q <= s1_tap_y_outside_q;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s2_valid_q <= 1'b0;
    end else if (filter_flowing_q) begin
      s2_valid_q <= s1_valid_q;
    end
  end

  // ---- Stage 3 ----
  logic [2:0]    s3_corner0_field_ramp_index;
  logic [2:0]    s3_corner0_ramp0_point;
  logic          s3_corner0_ramp0_extreme;
  logic          s3_corner0_alpha_is_minimum;
  logic [1:0]    s3_corner0_field_colour_index;
  logic          s3_corner0_colour_black;
  logic [4:0]    s3_corner0_colour_blue_base;
  logic [3:0]    s3_corner0_colour_blue_div3_head;
  logic [3:0]    s3_corner0_colour_blue_div3_upper;
  logic [3:0]    s3_corner0_colour_blue_div3_lower;
  logic [5:0]    s3_corner0_colour_green_base;
  logic [3:0]    s3_corner0_colour_green_div3_head;
  logic [3:0]    s3_corner0_colour_green_div3_upper;
  logic [3:0]    s3_corner0_colour_green_div3_lower;
  logic [4:0]    s3_corner0_colour_red_base;
  logic [3:0]    s3_corner0_colour_red_div3_head;
  logic [3:0]    s3_corner0_colour_red_div3_upper;
  logic [3:0]    s3_corner0_colour_red_div3_lower;
  logic [3:0]    s3_corner0_ramp0_div7_bit1;
  logic [3:0]    s3_corner0_ramp0_div7_bit0;
  logic [3:0]    s3_corner0_ramp0_div5_bit1;
  logic [3:0]    s3_corner0_ramp0_div5_bit0;
  logic [8:0]    s3_corner0_ramp0_divided;
  logic          s3_corner0_ramp0_four;
  logic          s3_corner0_ramp0_from_b;
  logic          s3_corner0_ramp0_moves;
  logic          s3_corner0_ramp0_two_or_four;
  logic [2:0]    s3_corner1_field_ramp_index;
  logic [2:0]    s3_corner1_ramp0_point;
  logic          s3_corner1_ramp0_extreme;
  logic          s3_corner1_alpha_is_minimum;
  logic [1:0]    s3_corner1_field_colour_index;
  logic          s3_corner1_colour_black;
  logic [4:0]    s3_corner1_colour_blue_base;
  logic [3:0]    s3_corner1_colour_blue_div3_head;
  logic [3:0]    s3_corner1_colour_blue_div3_upper;
  logic [3:0]    s3_corner1_colour_blue_div3_lower;
  logic [5:0]    s3_corner1_colour_green_base;
  logic [3:0]    s3_corner1_colour_green_div3_head;
  logic [3:0]    s3_corner1_colour_green_div3_upper;
  logic [3:0]    s3_corner1_colour_green_div3_lower;
  logic [4:0]    s3_corner1_colour_red_base;
  logic [3:0]    s3_corner1_colour_red_div3_head;
  logic [3:0]    s3_corner1_colour_red_div3_upper;
  logic [3:0]    s3_corner1_colour_red_div3_lower;
  logic [3:0]    s3_corner1_ramp0_div7_bit1;
  logic [3:0]    s3_corner1_ramp0_div7_bit0;
  logic [3:0]    s3_corner1_ramp0_div5_bit1;
  logic [3:0]    s3_corner1_ramp0_div5_bit0;
  logic [8:0]    s3_corner1_ramp0_divided;
  logic          s3_corner1_ramp0_four;
  logic          s3_corner1_ramp0_from_b;
  logic          s3_corner1_ramp0_moves;
  logic          s3_corner1_ramp0_two_or_four;
  logic [2:0]    s3_corner2_field_ramp_index;
  logic [2:0]    s3_corner2_ramp0_point;
  logic          s3_corner2_ramp0_extreme;
  logic          s3_corner2_alpha_is_minimum;
  logic [1:0]    s3_corner2_field_colour_index;
  logic          s3_corner2_colour_black;
  logic [4:0]    s3_corner2_colour_blue_base;
  logic [3:0]    s3_corner2_colour_blue_div3_head;
  logic [3:0]    s3_corner2_colour_blue_div3_upper;
  logic [3:0]    s3_corner2_colour_blue_div3_lower;
  logic [5:0]    s3_corner2_colour_green_base;
  logic [3:0]    s3_corner2_colour_green_div3_head;
  logic [3:0]    s3_corner2_colour_green_div3_upper;
  logic [3:0]    s3_corner2_colour_green_div3_lower;
  logic [4:0]    s3_corner2_colour_red_base;
  logic [3:0]    s3_corner2_colour_red_div3_head;
  logic [3:0]    s3_corner2_colour_red_div3_upper;
  logic [3:0]    s3_corner2_colour_red_div3_lower;
  logic [3:0]    s3_corner2_ramp0_div7_bit1;
  logic [3:0]    s3_corner2_ramp0_div7_bit0;
  logic [3:0]    s3_corner2_ramp0_div5_bit1;
  logic [3:0]    s3_corner2_ramp0_div5_bit0;
  logic [8:0]    s3_corner2_ramp0_divided;
  logic          s3_corner2_ramp0_four;
  logic          s3_corner2_ramp0_from_b;
  logic          s3_corner2_ramp0_moves;
  logic          s3_corner2_ramp0_two_or_four;
  logic [2:0]    s3_corner3_field_ramp_index;
  logic [2:0]    s3_corner3_ramp0_point;
  logic          s3_corner3_ramp0_extreme;
  logic          s3_corner3_alpha_is_minimum;
  logic [1:0]    s3_corner3_field_colour_index;
  logic          s3_corner3_colour_black;
  logic [4:0]    s3_corner3_colour_blue_base;
  logic [3:0]    s3_corner3_colour_blue_div3_head;
  logic [3:0]    s3_corner3_colour_blue_div3_upper;
  logic [3:0]    s3_corner3_colour_blue_div3_lower;
  logic [5:0]    s3_corner3_colour_green_base;
  logic [3:0]    s3_corner3_colour_green_div3_head;
  logic [3:0]    s3_corner3_colour_green_div3_upper;
  logic [3:0]    s3_corner3_colour_green_div3_lower;
  logic [4:0]    s3_corner3_colour_red_base;
  logic [3:0]    s3_corner3_colour_red_div3_head;
  logic [3:0]    s3_corner3_colour_red_div3_upper;
  logic [3:0]    s3_corner3_colour_red_div3_lower;
  logic [3:0]    s3_corner3_ramp0_div7_bit1;
  logic [3:0]    s3_corner3_ramp0_div7_bit0;
  logic [3:0]    s3_corner3_ramp0_div5_bit1;
  logic [3:0]    s3_corner3_ramp0_div5_bit0;
  logic [8:0]    s3_corner3_ramp0_divided;
  logic          s3_corner3_ramp0_four;
  logic          s3_corner3_ramp0_from_b;
  logic          s3_corner3_ramp0_moves;
  logic          s3_corner3_ramp0_two_or_four;
  logic          s3_corner0_alpha_is_minimum_q;
  logic          s3_corner0_colour_black_q;
  logic [4:0]    s3_corner0_colour_blue_base_q;
  logic [3:2]    s3_corner0_colour_blue_div3_head_q;
  logic [3:0]    s3_corner0_colour_blue_div3_lower_q;
  logic [3:2]    s3_corner0_colour_blue_div3_upper_q;
  logic [8:0]    s3_corner0_colour_blue_span_q;
  logic [5:0]    s3_corner0_colour_green_base_q;
  logic [3:2]    s3_corner0_colour_green_div3_head_q;
  logic [3:0]    s3_corner0_colour_green_div3_lower_q;
  logic [3:2]    s3_corner0_colour_green_div3_upper_q;
  logic [8:0]    s3_corner0_colour_green_span_q;
  logic [4:0]    s3_corner0_colour_red_base_q;
  logic [3:2]    s3_corner0_colour_red_div3_head_q;
  logic [3:0]    s3_corner0_colour_red_div3_lower_q;
  logic [3:2]    s3_corner0_colour_red_div3_upper_q;
  logic [8:0]    s3_corner0_colour_red_span_q;
  logic          s3_corner0_colour_three_colours_q;
  logic          s3_corner0_error_q;
  logic [1:0]    s3_corner0_field_colour_index_q;
  logic [3:0]    s3_corner0_field_nibble_q;
  logic          s3_corner0_is_bc2_q;
  logic          s3_corner0_is_bc3_q;
  logic          s3_corner0_punch_through_q;
  logic [7:0]    s3_corner0_ramp0_a_q;
  logic [7:0]    s3_corner0_ramp0_b_q;
  logic [8:0]    s3_corner0_ramp0_divided_q;
  logic          s3_corner0_ramp0_extreme_q;
  logic          s3_corner0_ramp0_four_q;
  logic          s3_corner0_ramp0_from_b_q;
  logic          s3_corner0_ramp0_moves_q;
  logic          s3_corner0_ramp0_seven_steps_q;
  logic          s3_corner0_ramp0_two_or_four_q;
  logic          s3_corner1_alpha_is_minimum_q;
  logic          s3_corner1_colour_black_q;
  logic [4:0]    s3_corner1_colour_blue_base_q;
  logic [3:2]    s3_corner1_colour_blue_div3_head_q;
  logic [3:0]    s3_corner1_colour_blue_div3_lower_q;
  logic [3:2]    s3_corner1_colour_blue_div3_upper_q;
  logic [8:0]    s3_corner1_colour_blue_span_q;
  logic [5:0]    s3_corner1_colour_green_base_q;
  logic [3:2]    s3_corner1_colour_green_div3_head_q;
  logic [3:0]    s3_corner1_colour_green_div3_lower_q;
  logic [3:2]    s3_corner1_colour_green_div3_upper_q;
  logic [8:0]    s3_corner1_colour_green_span_q;
  logic [4:0]    s3_corner1_colour_red_base_q;
  logic [3:2]    s3_corner1_colour_red_div3_head_q;
  logic [3:0]    s3_corner1_colour_red_div3_lower_q;
  logic [3:2]    s3_corner1_colour_red_div3_upper_q;
  logic [8:0]    s3_corner1_colour_red_span_q;
  logic          s3_corner1_colour_three_colours_q;
  logic [1:0]    s3_corner1_field_colour_index_q;
  logic [3:0]    s3_corner1_field_nibble_q;
  logic [7:0]    s3_corner1_ramp0_a_q;
  logic [7:0]    s3_corner1_ramp0_b_q;
  logic [8:0]    s3_corner1_ramp0_divided_q;
  logic          s3_corner1_ramp0_extreme_q;
  logic          s3_corner1_ramp0_four_q;
  logic          s3_corner1_ramp0_from_b_q;
  logic          s3_corner1_ramp0_moves_q;
  logic          s3_corner1_ramp0_seven_steps_q;
  logic          s3_corner1_ramp0_two_or_four_q;
  logic          s3_corner2_alpha_is_minimum_q;
  logic          s3_corner2_colour_black_q;
  logic [4:0]    s3_corner2_colour_blue_base_q;
  logic [3:2]    s3_corner2_colour_blue_div3_head_q;
  logic [3:0]    s3_corner2_colour_blue_div3_lower_q;
  logic [3:2]    s3_corner2_colour_blue_div3_upper_q;
  logic [8:0]    s3_corner2_colour_blue_span_q;
  logic [5:0]    s3_corner2_colour_green_base_q;
  logic [3:2]    s3_corner2_colour_green_div3_head_q;
  logic [3:0]    s3_corner2_colour_green_div3_lower_q;
  logic [3:2]    s3_corner2_colour_green_div3_upper_q;
  logic [8:0]    s3_corner2_colour_green_span_q;
  logic [4:0]    s3_corner2_colour_red_base_q;
  logic [3:2]    s3_corner2_colour_red_div3_head_q;
  logic [3:0]    s3_corner2_colour_red_div3_lower_q;
  logic [3:2]    s3_corner2_colour_red_div3_upper_q;
  logic [8:0]    s3_corner2_colour_red_span_q;
  logic          s3_corner2_colour_three_colours_q;
  logic [1:0]    s3_corner2_field_colour_index_q;
  logic [3:0]    s3_corner2_field_nibble_q;
  logic [7:0]    s3_corner2_ramp0_a_q;
  logic [7:0]    s3_corner2_ramp0_b_q;
  logic [8:0]    s3_corner2_ramp0_divided_q;
  logic          s3_corner2_ramp0_extreme_q;
  logic          s3_corner2_ramp0_four_q;
  logic          s3_corner2_ramp0_from_b_q;
  logic          s3_corner2_ramp0_moves_q;
  logic          s3_corner2_ramp0_seven_steps_q;
  logic          s3_corner2_ramp0_two_or_four_q;
  logic          s3_corner3_alpha_is_minimum_q;
  logic          s3_corner3_colour_black_q;
  logic [4:0]    s3_corner3_colour_blue_base_q;
  logic [3:2]    s3_corner3_colour_blue_div3_head_q;
  logic [3:0]    s3_corner3_colour_blue_div3_lower_q;
  logic [3:2]    s3_corner3_colour_blue_div3_upper_q;
  logic [8:0]    s3_corner3_colour_blue_span_q;
  logic [5:0]    s3_corner3_colour_green_base_q;
  logic [3:2]    s3_corner3_colour_green_div3_head_q;
  logic [3:0]    s3_corner3_colour_green_div3_lower_q;
  logic [3:2]    s3_corner3_colour_green_div3_upper_q;
  logic [8:0]    s3_corner3_colour_green_span_q;
  logic [4:0]    s3_corner3_colour_red_base_q;
  logic [3:2]    s3_corner3_colour_red_div3_head_q;
  logic [3:0]    s3_corner3_colour_red_div3_lower_q;
  logic [3:2]    s3_corner3_colour_red_div3_upper_q;
  logic [8:0]    s3_corner3_colour_red_span_q;
  logic          s3_corner3_colour_three_colours_q;
  logic [1:0]    s3_corner3_field_colour_index_q;
  logic [3:0]    s3_corner3_field_nibble_q;
  logic [7:0]    s3_corner3_ramp0_a_q;
  logic [7:0]    s3_corner3_ramp0_b_q;
  logic [8:0]    s3_corner3_ramp0_divided_q;
  logic          s3_corner3_ramp0_extreme_q;
  logic          s3_corner3_ramp0_four_q;
  logic          s3_corner3_ramp0_from_b_q;
  logic          s3_corner3_ramp0_moves_q;
  logic          s3_corner3_ramp0_seven_steps_q;
  logic          s3_corner3_ramp0_two_or_four_q;
  logic          s3_tap_errand_error_q;
  logic          s3_tap_errand_last_q;
  logic [3:0]    s3_tap_errand_slot_q;
  logic          s3_tap_errand_srgb_q;
  logic          s3_tap_share_closes_q;
  logic [12:0]   s3_tap_share_weight_q;
  logic [7:0]    s3_tap_x_fraction_q;
  logic [1:0]    s3_tap_x_outside_q;
  logic [7:0]    s3_tap_y_fraction_q;
  logic [1:0]    s3_tap_y_outside_q;
  logic          s3_valid_q;

  // block_indices.hpp, funnel_indices
  assign s3_corner0_field_ramp_index = s2_corner0_field_start_q
      ? s2_corner0_field_nibble_q[3:1]
      : s2_corner0_field_nibble_q[2:0];

  // ramp.hpp
  assign s3_corner0_ramp0_point = s2_corner0_has_ramp_q ? s3_corner0_field_ramp_index : 3'd0;
  assign s3_corner0_ramp0_extreme = ~s2_corner0_ramp0_seven_steps_q & s3_corner0_ramp0_point[2]
      & s3_corner0_ramp0_point[1];

  // bc1_to_bc5.hpp
  assign s3_corner0_alpha_is_minimum = s2_corner0_is_bc3_q & s3_corner0_ramp0_extreme
      & ~s3_corner0_ramp0_point[0];

  // block_indices.hpp, funnel_indices
  assign s3_corner0_field_colour_index = s2_corner0_is_bc1_q
      ? s2_corner0_field_nibble_q[1:0]
      : s2_corner0_upper_own_index_q;

  // colour.hpp
  assign s3_corner0_colour_black = s2_corner0_colour_three_colours_q
      & (s3_corner0_field_colour_index == 2'd3);

  // divided_colour.hpp, entry
  assign s3_corner0_colour_blue_base = s3_corner0_field_colour_index[0]
      ? s2_corner0_colour_second_q[4:0]
      : ~s2_corner0_colour_first_inverted_q[4:0];

  // divide.hpp, divide_by_3
  assign s3_corner0_colour_blue_div3_head = DIV3_SIGNED[{s2_corner0_colour_blue_span_q[8:5], 2'd0} +: 4];
  assign s3_corner0_colour_blue_div3_upper = DIV3[{s3_corner0_colour_blue_div3_head[1:0], s2_corner0_colour_blue_span_q[4:3], 2'd0} +: 4];
  assign s3_corner0_colour_blue_div3_lower = DIV3[{s3_corner0_colour_blue_div3_upper[1:0], s2_corner0_colour_blue_span_q[2:1], 2'd0} +: 4];

  // divided_colour.hpp, entry
  assign s3_corner0_colour_green_base = s3_corner0_field_colour_index[0]
      ? s2_corner0_colour_second_q[10:5]
      : ~s2_corner0_colour_first_inverted_q[10:5];

  // divide.hpp, divide_by_3
  assign s3_corner0_colour_green_div3_head = DIV3_SIGNED[{s2_corner0_colour_green_span_q[8:5], 2'd0} +: 4];
  assign s3_corner0_colour_green_div3_upper = DIV3[{s3_corner0_colour_green_div3_head[1:0], s2_corner0_colour_green_span_q[4:3], 2'd0} +: 4];
  assign s3_corner0_colour_green_div3_lower = DIV3[{s3_corner0_colour_green_div3_upper[1:0], s2_corner0_colour_green_span_q[2:1], 2'd0} +: 4];

  // divided_colour.hpp, entry
  assign s3_corner0_colour_red_base = s3_corner0_field_colour_index[0]
      ? s2_corner0_colour_second_q[15:11]
      : ~s2_corner0_colour_first_inverted_q[15:11];

  // divide.hpp, divide_by_3
  assign s3_corner0_colour_red_div3_head = DIV3_SIGNED[{s2_corner0_colour_red_span_q[8:5], 2'd0} +: 4];
  assign s3_corner0_colour_red_div3_upper = DIV3[{s3_corner0_colour_red_div3_head[1:0], s2_corner0_colour_red_span_q[4:3], 2'd0} +: 4];
  assign s3_corner0_colour_red_div3_lower = DIV3[{s3_corner0_colour_red_div3_upper[1:0], s2_corner0_colour_red_span_q[2:1], 2'd0} +: 4];

  // divide.hpp, divide_byte
  assign s3_corner0_ramp0_div7_bit1 = DIV7[{s2_corner0_ramp0_div7_bit2_q[2:0], s2_corner0_ramp0_span_q[1], 2'd0} +: 4];
  assign s3_corner0_ramp0_div7_bit0 = DIV7[{s3_corner0_ramp0_div7_bit1[2:0], s2_corner0_ramp0_span_q[0], 2'd0} +: 4];
  assign s3_corner0_ramp0_div5_bit1 = DIV5[{s2_corner0_ramp0_div5_bit2_q[2:0], s2_corner0_ramp0_span_q[1], 3'd0} +: 4];
  assign s3_corner0_ramp0_div5_bit0 = DIV5[{s3_corner0_ramp0_div5_bit1[2:0], s2_corner0_ramp0_span_q[0], 3'd0} +: 4];

  // divide.hpp, divide_by_steps
  assign s3_corner0_ramp0_divided = s2_corner0_ramp0_seven_steps_q
      ? {
          s2_corner0_ramp0_div7_head_q,
          s2_corner0_ramp0_div7_bit3_q,
          s2_corner0_ramp0_div7_bit2_q[3],
          s3_corner0_ramp0_div7_bit1[3],
          s3_corner0_ramp0_div7_bit0}
      : {
          s2_corner0_ramp0_div5_head_q,
          s2_corner0_ramp0_div5_bit3_q,
          s2_corner0_ramp0_div5_bit2_q[3],
          s3_corner0_ramp0_div5_bit1[3],
          s3_corner0_ramp0_div5_bit0};

  // alpha_lut.hpp, plan_walk
  assign s3_corner0_ramp0_four = RAMP_FOUR[{s2_corner0_ramp0_seven_steps_q, s3_corner0_ramp0_point}];
  assign s3_corner0_ramp0_from_b = RAMP_FROM_B[{s2_corner0_ramp0_seven_steps_q, s3_corner0_ramp0_point}];
  assign s3_corner0_ramp0_moves = s3_corner0_ramp0_point[2] | s3_corner0_ramp0_point[1];
  assign s3_corner0_ramp0_two_or_four = RAMP_TWO_OR_FOUR[{s2_corner0_ramp0_seven_steps_q, s3_corner0_ramp0_point}];

  // block_indices.hpp, funnel_indices
  assign s3_corner1_field_ramp_index = s2_corner1_field_start_q
      ? s2_corner1_field_nibble_q[3:1]
      : s2_corner1_field_nibble_q[2:0];

  // ramp.hpp
  assign s3_corner1_ramp0_point = s2_corner0_has_ramp_q ? s3_corner1_field_ramp_index : 3'd0;
  assign s3_corner1_ramp0_extreme = ~s2_corner1_ramp0_seven_steps_q & s3_corner1_ramp0_point[2]
      & s3_corner1_ramp0_point[1];

  // bc1_to_bc5.hpp
  assign s3_corner1_alpha_is_minimum = s2_corner0_is_bc3_q & s3_corner1_ramp0_extreme
      & ~s3_corner1_ramp0_point[0];

  // block_indices.hpp, funnel_indices
  assign s3_corner1_field_colour_index = s2_corner0_is_bc1_q
      ? s2_corner1_field_nibble_q[1:0]
      : s2_corner1_upper_own_index_q;

  // colour.hpp
  assign s3_corner1_colour_black = s2_corner1_colour_three_colours_q
      & (s3_corner1_field_colour_index == 2'd3);

  // divided_colour.hpp, entry
  assign s3_corner1_colour_blue_base = s3_corner1_field_colour_index[0]
      ? s2_corner1_colour_second_q[4:0]
      : ~s2_corner1_colour_first_inverted_q[4:0];

  // divide.hpp, divide_by_3
  assign s3_corner1_colour_blue_div3_head = DIV3_SIGNED[{s2_corner1_colour_blue_span_q[8:5], 2'd0} +: 4];
  assign s3_corner1_colour_blue_div3_upper = DIV3[{s3_corner1_colour_blue_div3_head[1:0], s2_corner1_colour_blue_span_q[4:3], 2'd0} +: 4];
  assign s3_corner1_colour_blue_div3_lower = DIV3[{s3_corner1_colour_blue_div3_upper[1:0], s2_corner1_colour_blue_span_q[2:1], 2'd0} +: 4];

  // divided_colour.hpp, entry
  assign s3_corner1_colour_green_base = s3_corner1_field_colour_index[0]
      ? s2_corner1_colour_second_q[10:5]
      : ~s2_corner1_colour_first_inverted_q[10:5];

  // divide.hpp, divide_by_3
  assign s3_corner1_colour_green_div3_head = DIV3_SIGNED[{s2_corner1_colour_green_span_q[8:5], 2'd0} +: 4];
  assign s3_corner1_colour_green_div3_upper = DIV3[{s3_corner1_colour_green_div3_head[1:0], s2_corner1_colour_green_span_q[4:3], 2'd0} +: 4];
  assign s3_corner1_colour_green_div3_lower = DIV3[{s3_corner1_colour_green_div3_upper[1:0], s2_corner1_colour_green_span_q[2:1], 2'd0} +: 4];

  // divided_colour.hpp, entry
  assign s3_corner1_colour_red_base = s3_corner1_field_colour_index[0]
      ? s2_corner1_colour_second_q[15:11]
      : ~s2_corner1_colour_first_inverted_q[15:11];

  // divide.hpp, divide_by_3
  assign s3_corner1_colour_red_div3_head = DIV3_SIGNED[{s2_corner1_colour_red_span_q[8:5], 2'd0} +: 4];
  assign s3_corner1_colour_red_div3_upper = DIV3[{s3_corner1_colour_red_div3_head[1:0], s2_corner1_colour_red_span_q[4:3], 2'd0} +: 4];
  assign s3_corner1_colour_red_div3_lower = DIV3[{s3_corner1_colour_red_div3_upper[1:0], s2_corner1_colour_red_span_q[2:1], 2'd0} +: 4];

  // divide.hpp, divide_byte
  assign s3_corner1_ramp0_div7_bit1 = DIV7[{s2_corner1_ramp0_div7_bit2_q[2:0], s2_corner1_ramp0_span_q[1], 2'd0} +: 4];
  assign s3_corner1_ramp0_div7_bit0 = DIV7[{s3_corner1_ramp0_div7_bit1[2:0], s2_corner1_ramp0_span_q[0], 2'd0} +: 4];
  assign s3_corner1_ramp0_div5_bit1 = DIV5[{s2_corner1_ramp0_div5_bit2_q[2:0], s2_corner1_ramp0_span_q[1], 3'd0} +: 4];
  assign s3_corner1_ramp0_div5_bit0 = DIV5[{s3_corner1_ramp0_div5_bit1[2:0], s2_corner1_ramp0_span_q[0], 3'd0} +: 4];

  // divide.hpp, divide_by_steps
  assign s3_corner1_ramp0_divided = s2_corner1_ramp0_seven_steps_q
      ? {
          s2_corner1_ramp0_div7_head_q,
          s2_corner1_ramp0_div7_bit3_q,
          s2_corner1_ramp0_div7_bit2_q[3],
          s3_corner1_ramp0_div7_bit1[3],
          s3_corner1_ramp0_div7_bit0}
      : {
          s2_corner1_ramp0_div5_head_q,
          s2_corner1_ramp0_div5_bit3_q,
          s2_corner1_ramp0_div5_bit2_q[3],
          s3_corner1_ramp0_div5_bit1[3],
          s3_corner1_ramp0_div5_bit0};

  // alpha_lut.hpp, plan_walk
  assign s3_corner1_ramp0_four = RAMP_FOUR[{s2_corner1_ramp0_seven_steps_q, s3_corner1_ramp0_point}];
  assign s3_corner1_ramp0_from_b = RAMP_FROM_B[{s2_corner1_ramp0_seven_steps_q, s3_corner1_ramp0_point}];
  assign s3_corner1_ramp0_moves = s3_corner1_ramp0_point[2] | s3_corner1_ramp0_point[1];
  assign s3_corner1_ramp0_two_or_four = RAMP_TWO_OR_FOUR[{s2_corner1_ramp0_seven_steps_q, s3_corner1_ramp0_point}];

  // block_indices.hpp, funnel_indices
  assign s3_corner2_field_ramp_index = s2_corner2_field_start_q
      ? s2_corner2_field_nibble_q[3:1]
      : s2_corner2_field_nibble_q[2:0];

  // ramp.hpp
  assign s3_corner2_ramp0_point = s2_corner0_has_ramp_q ? s3_corner2_field_ramp_index : 3'd0;
  assign s3_corner2_ramp0_extreme = ~s2_corner2_ramp0_seven_steps_q & s3_corner2_ramp0_point[2]
      & s3_corner2_ramp0_point[1];

  // bc1_to_bc5.hpp
  assign s3_corner2_alpha_is_minimum = s2_corner0_is_bc3_q & s3_corner2_ramp0_extreme
      & ~s3_corner2_ramp0_point[0];

  // block_indices.hpp, funnel_indices
  assign s3_corner2_field_colour_index = s2_corner0_is_bc1_q
      ? s2_corner2_field_nibble_q[1:0]
      : s2_corner2_upper_own_index_q;

  // colour.hpp
  assign s3_corner2_colour_black = s2_corner2_colour_three_colours_q
      & (s3_corner2_field_colour_index == 2'd3);

  // divided_colour.hpp, entry
  assign s3_corner2_colour_blue_base = s3_corner2_field_colour_index[0]
      ? s2_corner2_colour_second_q[4:0]
      : ~s2_corner2_colour_first_inverted_q[4:0];

  // divide.hpp, divide_by_3
  assign s3_corner2_colour_blue_div3_head = DIV3_SIGNED[{s2_corner2_colour_blue_span_q[8:5], 2'd0} +: 4];
  assign s3_corner2_colour_blue_div3_upper = DIV3[{s3_corner2_colour_blue_div3_head[1:0], s2_corner2_colour_blue_span_q[4:3], 2'd0} +: 4];
  assign s3_corner2_colour_blue_div3_lower = DIV3[{s3_corner2_colour_blue_div3_upper[1:0], s2_corner2_colour_blue_span_q[2:1], 2'd0} +: 4];

  // divided_colour.hpp, entry
  assign s3_corner2_colour_green_base = s3_corner2_field_colour_index[0]
      ? s2_corner2_colour_second_q[10:5]
      : ~s2_corner2_colour_first_inverted_q[10:5];

  // divide.hpp, divide_by_3
  assign s3_corner2_colour_green_div3_head = DIV3_SIGNED[{s2_corner2_colour_green_span_q[8:5], 2'd0} +: 4];
  assign s3_corner2_colour_green_div3_upper = DIV3[{s3_corner2_colour_green_div3_head[1:0], s2_corner2_colour_green_span_q[4:3], 2'd0} +: 4];
  assign s3_corner2_colour_green_div3_lower = DIV3[{s3_corner2_colour_green_div3_upper[1:0], s2_corner2_colour_green_span_q[2:1], 2'd0} +: 4];

  // divided_colour.hpp, entry
  assign s3_corner2_colour_red_base = s3_corner2_field_colour_index[0]
      ? s2_corner2_colour_second_q[15:11]
      : ~s2_corner2_colour_first_inverted_q[15:11];

  // divide.hpp, divide_by_3
  assign s3_corner2_colour_red_div3_head = DIV3_SIGNED[{s2_corner2_colour_red_span_q[8:5], 2'd0} +: 4];
  assign s3_corner2_colour_red_div3_upper = DIV3[{s3_corner2_colour_red_div3_head[1:0], s2_corner2_colour_red_span_q[4:3], 2'd0} +: 4];
  assign s3_corner2_colour_red_div3_lower = DIV3[{s3_corner2_colour_red_div3_upper[1:0], s2_corner2_colour_red_span_q[2:1], 2'd0} +: 4];

  // divide.hpp, divide_byte
  assign s3_corner2_ramp0_div7_bit1 = DIV7[{s2_corner2_ramp0_div7_bit2_q[2:0], s2_corner2_ramp0_span_q[1], 2'd0} +: 4];
  assign s3_corner2_ramp0_div7_bit0 = DIV7[{s3_corner2_ramp0_div7_bit1[2:0], s2_corner2_ramp0_span_q[0], 2'd0} +: 4];
  assign s3_corner2_ramp0_div5_bit1 = DIV5[{s2_corner2_ramp0_div5_bit2_q[2:0], s2_corner2_ramp0_span_q[1], 3'd0} +: 4];
  assign s3_corner2_ramp0_div5_bit0 = DIV5[{s3_corner2_ramp0_div5_bit1[2:0], s2_corner2_ramp0_span_q[0], 3'd0} +: 4];

  // divide.hpp, divide_by_steps
  assign s3_corner2_ramp0_divided = s2_corner2_ramp0_seven_steps_q
      ? {
          s2_corner2_ramp0_div7_head_q,
          s2_corner2_ramp0_div7_bit3_q,
          s2_corner2_ramp0_div7_bit2_q[3],
          s3_corner2_ramp0_div7_bit1[3],
          s3_corner2_ramp0_div7_bit0}
      : {
          s2_corner2_ramp0_div5_head_q,
          s2_corner2_ramp0_div5_bit3_q,
          s2_corner2_ramp0_div5_bit2_q[3],
          s3_corner2_ramp0_div5_bit1[3],
          s3_corner2_ramp0_div5_bit0};

  // alpha_lut.hpp, plan_walk
  assign s3_corner2_ramp0_four = RAMP_FOUR[{s2_corner2_ramp0_seven_steps_q, s3_corner2_ramp0_point}];
  assign s3_corner2_ramp0_from_b = RAMP_FROM_B[{s2_corner2_ramp0_seven_steps_q, s3_corner2_ramp0_point}];
  assign s3_corner2_ramp0_moves = s3_corner2_ramp0_point[2] | s3_corner2_ramp0_point[1];
  assign s3_corner2_ramp0_two_or_four = RAMP_TWO_OR_FOUR[{s2_corner2_ramp0_seven_steps_q, s3_corner2_ramp0_point}];

  // block_indices.hpp, funnel_indices
  assign s3_corner3_field_ramp_index = s2_corner3_field_start_q
      ? s2_corner3_field_nibble_q[3:1]
      : s2_corner3_field_nibble_q[2:0];

  // ramp.hpp
  assign s3_corner3_ramp0_point = s2_corner0_has_ramp_q ? s3_corner3_field_ramp_index : 3'd0;
  assign s3_corner3_ramp0_extreme = ~s2_corner3_ramp0_seven_steps_q & s3_corner3_ramp0_point[2]
      & s3_corner3_ramp0_point[1];

  // bc1_to_bc5.hpp
  assign s3_corner3_alpha_is_minimum = s2_corner0_is_bc3_q & s3_corner3_ramp0_extreme
      & ~s3_corner3_ramp0_point[0];

  // block_indices.hpp, funnel_indices
  assign s3_corner3_field_colour_index = s2_corner0_is_bc1_q
      ? s2_corner3_field_nibble_q[1:0]
      : s2_corner3_upper_own_index_q;

  // colour.hpp
  assign s3_corner3_colour_black = s2_corner3_colour_three_colours_q
      & (s3_corner3_field_colour_index == 2'd3);

  // divided_colour.hpp, entry
  assign s3_corner3_colour_blue_base = s3_corner3_field_colour_index[0]
      ? s2_corner3_colour_second_q[4:0]
      : ~s2_corner3_colour_first_inverted_q[4:0];

  // divide.hpp, divide_by_3
  assign s3_corner3_colour_blue_div3_head = DIV3_SIGNED[{s2_corner3_colour_blue_span_q[8:5], 2'd0} +: 4];
  assign s3_corner3_colour_blue_div3_upper = DIV3[{s3_corner3_colour_blue_div3_head[1:0], s2_corner3_colour_blue_span_q[4:3], 2'd0} +: 4];
  assign s3_corner3_colour_blue_div3_lower = DIV3[{s3_corner3_colour_blue_div3_upper[1:0], s2_corner3_colour_blue_span_q[2:1], 2'd0} +: 4];

  // divided_colour.hpp, entry
  assign s3_corner3_colour_green_base = s3_corner3_field_colour_index[0]
      ? s2_corner3_colour_second_q[10:5]
      : ~s2_corner3_colour_first_inverted_q[10:5];

  // divide.hpp, divide_by_3
  assign s3_corner3_colour_green_div3_head = DIV3_SIGNED[{s2_corner3_colour_green_span_q[8:5], 2'd0} +: 4];
  assign s3_corner3_colour_green_div3_upper = DIV3[{s3_corner3_colour_green_div3_head[1:0], s2_corner3_colour_green_span_q[4:3], 2'd0} +: 4];
  assign s3_corner3_colour_green_div3_lower = DIV3[{s3_corner3_colour_green_div3_upper[1:0], s2_corner3_colour_green_span_q[2:1], 2'd0} +: 4];

  // divided_colour.hpp, entry
  assign s3_corner3_colour_red_base = s3_corner3_field_colour_index[0]
      ? s2_corner3_colour_second_q[15:11]
      : ~s2_corner3_colour_first_inverted_q[15:11];

  // divide.hpp, divide_by_3
  assign s3_corner3_colour_red_div3_head = DIV3_SIGNED[{s2_corner3_colour_red_span_q[8:5], 2'd0} +: 4];
  assign s3_corner3_colour_red_div3_upper = DIV3[{s3_corner3_colour_red_div3_head[1:0], s2_corner3_colour_red_span_q[4:3], 2'd0} +: 4];
  assign s3_corner3_colour_red_div3_lower = DIV3[{s3_corner3_colour_red_div3_upper[1:0], s2_corner3_colour_red_span_q[2:1], 2'd0} +: 4];

  // divide.hpp, divide_byte
  assign s3_corner3_ramp0_div7_bit1 = DIV7[{s2_corner3_ramp0_div7_bit2_q[2:0], s2_corner3_ramp0_span_q[1], 2'd0} +: 4];
  assign s3_corner3_ramp0_div7_bit0 = DIV7[{s3_corner3_ramp0_div7_bit1[2:0], s2_corner3_ramp0_span_q[0], 2'd0} +: 4];
  assign s3_corner3_ramp0_div5_bit1 = DIV5[{s2_corner3_ramp0_div5_bit2_q[2:0], s2_corner3_ramp0_span_q[1], 3'd0} +: 4];
  assign s3_corner3_ramp0_div5_bit0 = DIV5[{s3_corner3_ramp0_div5_bit1[2:0], s2_corner3_ramp0_span_q[0], 3'd0} +: 4];

  // divide.hpp, divide_by_steps
  assign s3_corner3_ramp0_divided = s2_corner3_ramp0_seven_steps_q
      ? {
          s2_corner3_ramp0_div7_head_q,
          s2_corner3_ramp0_div7_bit3_q,
          s2_corner3_ramp0_div7_bit2_q[3],
          s3_corner3_ramp0_div7_bit1[3],
          s3_corner3_ramp0_div7_bit0}
      : {
          s2_corner3_ramp0_div5_head_q,
          s2_corner3_ramp0_div5_bit3_q,
          s2_corner3_ramp0_div5_bit2_q[3],
          s3_corner3_ramp0_div5_bit1[3],
          s3_corner3_ramp0_div5_bit0};

  // alpha_lut.hpp, plan_walk
  assign s3_corner3_ramp0_four = RAMP_FOUR[{s2_corner3_ramp0_seven_steps_q, s3_corner3_ramp0_point}];
  assign s3_corner3_ramp0_from_b = RAMP_FROM_B[{s2_corner3_ramp0_seven_steps_q, s3_corner3_ramp0_point}];
  assign s3_corner3_ramp0_moves = s3_corner3_ramp0_point[2] | s3_corner3_ramp0_point[1];
  assign s3_corner3_ramp0_two_or_four = RAMP_TWO_OR_FOUR[{s2_corner3_ramp0_seven_steps_q, s3_corner3_ramp0_point}];

  always_ff @(posedge clk) begin
    if (filter_flowing_q) begin
      s3_corner0_alpha_is_minimum_q <= s3_corner0_alpha_is_minimum;
      s3_corner0_colour_black_q <= s3_corner0_colour_black;
      s3_corner0_colour_blue_base_q <= s3_corner0_colour_blue_base;
      s3_corner0_colour_blue_div3_head_q <= s3_corner0_colour_blue_div3_head[3:2];
      s3_corner0_colour_blue_div3_lower_q <= s3_corner0_colour_blue_div3_lower;
      s3_corner0_colour_blue_div3_upper_q <= s3_corner0_colour_blue_div3_upper[3:2];
      s3_corner0_colour_blue_span_q <= s2_corner0_colour_blue_span_q;
      s3_corner0_colour_green_base_q <= s3_corner0_colour_green_base;
      s3_corner0_colour_green_div3_head_q <= s3_corner0_colour_green_div3_head[3:2];
      s3_corner0_colour_green_div3_lower_q <= s3_corner0_colour_green_div3_lower;
      s3_corner0_colour_green_div3_upper_q <= s3_corner0_colour_green_div3_upper[3:2];
      s3_corner0_colour_green_span_q <= s2_corner0_colour_green_span_q;
      s3_corner0_colour_red_base_q <= s3_corner0_colour_red_base;
      s3_corner0_colour_red_div3_head_q <= s3_corner0_colour_red_div3_head[3:2];
      s3_corner0_colour_red_div3_lower_q <= s3_corner0_colour_red_div3_lower;
      s3_corner0_colour_red_div3_upper_q <= s3_corner0_colour_red_div3_upper[3:2];
      s3_corner0_colour_red_span_q <= s2_corner0_colour_red_span_q;
      s3_corner0_colour_three_colours_q <= s2_corner0_colour_three_colours_q;
      s3_corner0_error_q <= s2_corner0_error_q;
      s3_corner0_field_colour_index_q <= s3_corner0_field_colour_index;
      s3_corner0_field_nibble_q <= s2_corner0_field_nibble_q;
      s3_corner0_is_bc2_q <= s2_corner0_is_bc2_q;
      s3_corner0_is_bc3_q <= s2_corner0_is_bc3_q;
      s3_corner0_punch_through_q <= s2_corner0_punch_through_q;
      s3_corner0_ramp0_a_q <= s2_corner0_ramp0_a_q;
      s3_corner0_ramp0_b_q <= s2_corner0_ramp0_b_q;
      s3_corner0_ramp0_divided_q <= s3_corner0_ramp0_divided;
      s3_corner0_ramp0_extreme_q <= s3_corner0_ramp0_extreme;
      s3_corner0_ramp0_four_q <= s3_corner0_ramp0_four;
      s3_corner0_ramp0_from_b_q <= s3_corner0_ramp0_from_b;
      s3_corner0_ramp0_moves_q <= s3_corner0_ramp0_moves;
      s3_corner0_ramp0_seven_steps_q <= s2_corner0_ramp0_seven_steps_q;
      s3_corner0_ramp0_two_or_four_q <= s3_corner0_ramp0_two_or_four;
      s3_corner1_alpha_is_minimum_q <= s3_corner1_alpha_is_minimum;
      s3_corner1_colour_black_q <= s3_corner1_colour_black;
      s3_corner1_colour_blue_base_q <= s3_corner1_colour_blue_base;
      s3_corner1_colour_blue_div3_head_q <= s3_corner1_colour_blue_div3_head[3:2];
      s3_corner1_colour_blue_div3_lower_q <= s3_corner1_colour_blue_div3_lower;
      s3_corner1_colour_blue_div3_upper_q <= s3_corner1_colour_blue_div3_upper[3:2];
      s3_corner1_colour_blue_span_q <= s2_corner1_colour_blue_span_q;
      s3_corner1_colour_green_base_q <= s3_corner1_colour_green_base;
      s3_corner1_colour_green_div3_head_q <= s3_corner1_colour_green_div3_head[3:2];
      s3_corner1_colour_green_div3_lower_q <= s3_corner1_colour_green_div3_lower;
      s3_corner1_colour_green_div3_upper_q <= s3_corner1_colour_green_div3_upper[3:2];
      s3_corner1_colour_green_span_q <= s2_corner1_colour_green_span_q;
      s3_corner1_colour_red_base_q <= s3_corner1_colour_red_base;
      s3_corner1_colour_red_div3_head_q <= s3_corner1_colour_red_div3_head[3:2];
      s3_corner1_colour_red_div3_lower_q <= s3_corner1_colour_red_div3_lower;
      s3_corner1_colour_red_div3_upper_q <= s3_corner1_colour_red_div3_upper[3:2];
      s3_corner1_colour_red_span_q <= s2_corner1_colour_red_span_q;
      s3_corner1_colour_three_colours_q <= s2_corner1_colour_three_colours_q;
      s3_corner1_field_colour_index_q <= s3_corner1_field_colour_index;
      s3_corner1_field_nibble_q <= s2_corner1_field_nibble_q;
      s3_corner1_ramp0_a_q <= s2_corner1_ramp0_a_q;
      s3_corner1_ramp0_b_q <= s2_corner1_ramp0_b_q;
      s3_corner1_ramp0_divided_q <= s3_corner1_ramp0_divided;
      s3_corner1_ramp0_extreme_q <= s3_corner1_ramp0_extreme;
      s3_corner1_ramp0_four_q <= s3_corner1_ramp0_four;
      s3_corner1_ramp0_from_b_q <= s3_corner1_ramp0_from_b;
      s3_corner1_ramp0_moves_q <= s3_corner1_ramp0_moves;
      s3_corner1_ramp0_seven_steps_q <= s2_corner1_ramp0_seven_steps_q;
      s3_corner1_ramp0_two_or_four_q <= s3_corner1_ramp0_two_or_four;
      s3_corner2_alpha_is_minimum_q <= s3_corner2_alpha_is_minimum;
      s3_corner2_colour_black_q <= s3_corner2_colour_black;
      s3_corner2_colour_blue_base_q <= s3_corner2_colour_blue_base;
      s3_corner2_colour_blue_div3_head_q <= s3_corner2_colour_blue_div3_head[3:2];
      s3_corner2_colour_blue_div3_lower_q <= s3_corner2_colour_blue_div3_lower;
      s3_corner2_colour_blue_div3_upper_q <= s3_corner2_colour_blue_div3_upper[3:2];
      s3_corner2_colour_blue_span_q <= s2_corner2_colour_blue_span_q;
      s3_corner2_colour_green_base_q <= s3_corner2_colour_green_base;
      s3_corner2_colour_green_div3_head_q <= s3_corner2_colour_green_div3_head[3:2];
      s3_corner2_colour_green_div3_lower_q <= s3_corner2_colour_green_div3_lower;
      s3_corner2_colour_green_div3_upper_q <= s3_corner2_colour_green_div3_upper[3:2];
      s3_corner2_colour_green_span_q <= s2_corner2_colour_green_span_q;
      s3_corner2_colour_red_base_q <= s3_corner2_colour_red_base;
      s3_corner2_colour_red_div3_head_q <= s3_corner2_colour_red_div3_head[3:2];
      s3_corner2_colour_red_div3_lower_q <= s3_corner2_colour_red_div3_lower;
      s3_corner2_colour_red_div3_upper_q <= s3_corner2_colour_red_div3_upper[3:2];
      s3_corner2_colour_red_span_q <= s2_corner2_colour_red_span_q;
      s3_corner2_colour_three_colours_q <= s2_corner2_colour_three_colours_q;
      s3_corner2_field_colour_index_q <= s3_corner2_field_colour_index;
      s3_corner2_field_nibble_q <= s2_corner2_field_nibble_q;
      s3_corner2_ramp0_a_q <= s2_corner2_ramp0_a_q;
      s3_corner2_ramp0_b_q <= s2_corner2_ramp0_b_q;
      s3_corner2_ramp0_divided_q <= s3_corner2_ramp0_divided;
      s3_corner2_ramp0_extreme_q <= s3_corner2_ramp0_extreme;
      s3_corner2_ramp0_four_q <= s3_corner2_ramp0_four;
      s3_corner2_ramp0_from_b_q <= s3_corner2_ramp0_from_b;
      s3_corner2_ramp0_moves_q <= s3_corner2_ramp0_moves;
      s3_corner2_ramp0_seven_steps_q <= s2_corner2_ramp0_seven_steps_q;
      s3_corner2_ramp0_two_or_four_q <= s3_corner2_ramp0_two_or_four;
      s3_corner3_alpha_is_minimum_q <= s3_corner3_alpha_is_minimum;
      s3_corner3_colour_black_q <= s3_corner3_colour_black;
      s3_corner3_colour_blue_base_q <= s3_corner3_colour_blue_base;
      s3_corner3_colour_blue_div3_head_q <= s3_corner3_colour_blue_div3_head[3:2];
      s3_corner3_colour_blue_div3_lower_q <= s3_corner3_colour_blue_div3_lower;
      s3_corner3_colour_blue_div3_upper_q <= s3_corner3_colour_blue_div3_upper[3:2];
      s3_corner3_colour_blue_span_q <= s2_corner3_colour_blue_span_q;
      s3_corner3_colour_green_base_q <= s3_corner3_colour_green_base;
      s3_corner3_colour_green_div3_head_q <= s3_corner3_colour_green_div3_head[3:2];
      s3_corner3_colour_green_div3_lower_q <= s3_corner3_colour_green_div3_lower;
      s3_corner3_colour_green_div3_upper_q <= s3_corner3_colour_green_div3_upper[3:2];
      s3_corner3_colour_green_span_q <= s2_corner3_colour_green_span_q;
      s3_corner3_colour_red_base_q <= s3_corner3_colour_red_base;
      s3_corner3_colour_red_div3_head_q <= s3_corner3_colour_red_div3_head[3:2];
      s3_corner3_colour_red_div3_lower_q <= s3_corner3_colour_red_div3_lower;
      s3_corner3_colour_red_div3_upper_q <= s3_corner3_colour_red_div3_upper[3:2];
      s3_corner3_colour_red_span_q <= s2_corner3_colour_red_span_q;
      s3_corner3_colour_three_colours_q <= s2_corner3_colour_three_colours_q;
      s3_corner3_field_colour_index_q <= s3_corner3_field_colour_index;
      s3_corner3_field_nibble_q <= s2_corner3_field_nibble_q;
      s3_corner3_ramp0_a_q <= s2_corner3_ramp0_a_q;
      s3_corner3_ramp0_b_q <= s2_corner3_ramp0_b_q;
      s3_corner3_ramp0_divided_q <= s3_corner3_ramp0_divided;
      s3_corner3_ramp0_extreme_q <= s3_corner3_ramp0_extreme;
      s3_corner3_ramp0_four_q <= s3_corner3_ramp0_four;
      s3_corner3_ramp0_from_b_q <= s3_corner3_ramp0_from_b;
      s3_corner3_ramp0_moves_q <= s3_corner3_ramp0_moves;
      s3_corner3_ramp0_seven_steps_q <= s2_corner3_ramp0_seven_steps_q;
      s3_corner3_ramp0_two_or_four_q <= s3_corner3_ramp0_two_or_four;
      s3_tap_errand_error_q <= s2_tap_errand_error_q;
      s3_tap_errand_last_q <= s2_tap_errand_last_q;
      s3_tap_errand_slot_q <= s2_tap_errand_slot_q;
      s3_tap_errand_srgb_q <= s2_tap_errand_srgb_q;
      s3_tap_share_closes_q <= s2_tap_share_closes_q;
      s3_tap_share_weight_q <= s2_tap_share_weight_q;
      s3_tap_x_fraction_q <= s2_tap_x_fraction_q;
      s3_tap_x_outside_q <= s2_tap_x_outside_q;
      s3_tap_y_fraction_q <= s2_tap_y_fraction_q;
      s3_tap_y_outside_q <= s2_tap_y_outside_q;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s3_valid_q <= 1'b0;
    end else if (filter_flowing_q) begin
      s3_valid_q <= s2_valid_q;
    end
  end

  // ---- Stage 4 ----
  logic [3:0]    s4_corner0_alpha_nibble;
  logic [2:1]    s4_corner0_colour_blue_div3_tail;
  logic [7:0]    s4_corner0_colour_blue_third;
  logic [8:0]    s4_corner0_colour_blue_step;
  logic [2:1]    s4_corner0_colour_green_div3_tail;
  logic [7:0]    s4_corner0_colour_green_third;
  logic [8:0]    s4_corner0_colour_green_step;
  logic [2:1]    s4_corner0_colour_red_div3_tail;
  logic [7:0]    s4_corner0_colour_red_third;
  logic [8:0]    s4_corner0_colour_red_step;
  logic [7:0]    s4_corner0_ramp0_base;
  logic [2:0]    s4_corner0_ramp0_fraction;
  logic [8:0]    s4_corner0_ramp0_distance;
  logic [8:0]    s4_corner0_ramp0_step;
  logic [3:0]    s4_corner1_alpha_nibble;
  logic [2:1]    s4_corner1_colour_blue_div3_tail;
  logic [7:0]    s4_corner1_colour_blue_third;
  logic [8:0]    s4_corner1_colour_blue_step;
  logic [2:1]    s4_corner1_colour_green_div3_tail;
  logic [7:0]    s4_corner1_colour_green_third;
  logic [8:0]    s4_corner1_colour_green_step;
  logic [2:1]    s4_corner1_colour_red_div3_tail;
  logic [7:0]    s4_corner1_colour_red_third;
  logic [8:0]    s4_corner1_colour_red_step;
  logic [7:0]    s4_corner1_ramp0_base;
  logic [2:0]    s4_corner1_ramp0_fraction;
  logic [8:0]    s4_corner1_ramp0_distance;
  logic [8:0]    s4_corner1_ramp0_step;
  logic [3:0]    s4_corner2_alpha_nibble;
  logic [2:1]    s4_corner2_colour_blue_div3_tail;
  logic [7:0]    s4_corner2_colour_blue_third;
  logic [8:0]    s4_corner2_colour_blue_step;
  logic [2:1]    s4_corner2_colour_green_div3_tail;
  logic [7:0]    s4_corner2_colour_green_third;
  logic [8:0]    s4_corner2_colour_green_step;
  logic [2:1]    s4_corner2_colour_red_div3_tail;
  logic [7:0]    s4_corner2_colour_red_third;
  logic [8:0]    s4_corner2_colour_red_step;
  logic [7:0]    s4_corner2_ramp0_base;
  logic [2:0]    s4_corner2_ramp0_fraction;
  logic [8:0]    s4_corner2_ramp0_distance;
  logic [8:0]    s4_corner2_ramp0_step;
  logic [3:0]    s4_corner3_alpha_nibble;
  logic [2:1]    s4_corner3_colour_blue_div3_tail;
  logic [7:0]    s4_corner3_colour_blue_third;
  logic [8:0]    s4_corner3_colour_blue_step;
  logic [2:1]    s4_corner3_colour_green_div3_tail;
  logic [7:0]    s4_corner3_colour_green_third;
  logic [8:0]    s4_corner3_colour_green_step;
  logic [2:1]    s4_corner3_colour_red_div3_tail;
  logic [7:0]    s4_corner3_colour_red_third;
  logic [8:0]    s4_corner3_colour_red_step;
  logic [7:0]    s4_corner3_ramp0_base;
  logic [2:0]    s4_corner3_ramp0_fraction;
  logic [8:0]    s4_corner3_ramp0_distance;
  logic [8:0]    s4_corner3_ramp0_step;
  logic          s4_corner0_alpha_is_minimum_q;
  logic [3:0]    s4_corner0_alpha_nibble_q;
  logic          s4_corner0_colour_black_q;
  logic [4:0]    s4_corner0_colour_blue_base_q;
  logic [8:0]    s4_corner0_colour_blue_step_q;
  logic [5:0]    s4_corner0_colour_green_base_q;
  logic [8:0]    s4_corner0_colour_green_step_q;
  logic [4:0]    s4_corner0_colour_red_base_q;
  logic [8:0]    s4_corner0_colour_red_step_q;
  logic          s4_corner0_error_q;
  logic [7:0]    s4_corner0_ramp0_base_q;
  logic [8:0]    s4_corner0_ramp0_step_q;
  logic          s4_corner1_alpha_is_minimum_q;
  logic [3:0]    s4_corner1_alpha_nibble_q;
  logic          s4_corner1_colour_black_q;
  logic [4:0]    s4_corner1_colour_blue_base_q;
  logic [8:0]    s4_corner1_colour_blue_step_q;
  logic [5:0]    s4_corner1_colour_green_base_q;
  logic [8:0]    s4_corner1_colour_green_step_q;
  logic [4:0]    s4_corner1_colour_red_base_q;
  logic [8:0]    s4_corner1_colour_red_step_q;
  logic [7:0]    s4_corner1_ramp0_base_q;
  logic [8:0]    s4_corner1_ramp0_step_q;
  logic          s4_corner2_alpha_is_minimum_q;
  logic [3:0]    s4_corner2_alpha_nibble_q;
  logic          s4_corner2_colour_black_q;
  logic [4:0]    s4_corner2_colour_blue_base_q;
  logic [8:0]    s4_corner2_colour_blue_step_q;
  logic [5:0]    s4_corner2_colour_green_base_q;
  logic [8:0]    s4_corner2_colour_green_step_q;
  logic [4:0]    s4_corner2_colour_red_base_q;
  logic [8:0]    s4_corner2_colour_red_step_q;
  logic [7:0]    s4_corner2_ramp0_base_q;
  logic [8:0]    s4_corner2_ramp0_step_q;
  logic          s4_corner3_alpha_is_minimum_q;
  logic [3:0]    s4_corner3_alpha_nibble_q;
  logic          s4_corner3_colour_black_q;
  logic [4:0]    s4_corner3_colour_blue_base_q;
  logic [8:0]    s4_corner3_colour_blue_step_q;
  logic [5:0]    s4_corner3_colour_green_base_q;
  logic [8:0]    s4_corner3_colour_green_step_q;
  logic [4:0]    s4_corner3_colour_red_base_q;
  logic [8:0]    s4_corner3_colour_red_step_q;
  logic [7:0]    s4_corner3_ramp0_base_q;
  logic [8:0]    s4_corner3_ramp0_step_q;
  logic          s4_tap_errand_error_q;
  logic          s4_tap_errand_last_q;
  logic [3:0]    s4_tap_errand_slot_q;
  logic          s4_tap_errand_srgb_q;
  logic          s4_tap_share_closes_q;
  logic [12:0]   s4_tap_share_weight_q;
  logic [7:0]    s4_tap_x_fraction_q;
  logic [1:0]    s4_tap_x_outside_q;
  logic [7:0]    s4_tap_y_fraction_q;
  logic [1:0]    s4_tap_y_outside_q;
  logic          s4_valid_q;

  // bc1_to_bc5.hpp
  assign s4_corner0_alpha_nibble = (s3_corner0_is_bc2_q & ~s3_corner0_is_bc3_q)
      ? s3_corner0_field_nibble_q
      : {4{s3_corner0_is_bc3_q ? s3_corner0_ramp0_extreme_q : ~(s3_corner0_colour_black_q & s3_corner0_punch_through_q)}};

  // divide.hpp, divide_by_3
  assign s4_corner0_colour_blue_div3_tail = DIV3_LAST[{s3_corner0_colour_blue_div3_lower_q[1:0], s3_corner0_colour_blue_span_q[0], 2'd1} +: 2];
  assign s4_corner0_colour_blue_third = {
      s3_corner0_colour_blue_span_q[8],
      s3_corner0_colour_blue_div3_head_q,
      s3_corner0_colour_blue_div3_upper_q,
      s3_corner0_colour_blue_div3_lower_q[3:2],
      s4_corner0_colour_blue_div3_tail[2]};

  // divided_colour.hpp, entry
  assign s4_corner0_colour_blue_step = s3_corner0_field_colour_index_q[1]
      ? (s3_corner0_field_colour_index_q[0]
          ? {~s4_corner0_colour_blue_third, ~s4_corner0_colour_blue_div3_tail[1]}
          : (s3_corner0_colour_three_colours_q
              ? {s3_corner0_colour_blue_span_q[8:1], 1'b0}
              : {s4_corner0_colour_blue_third, s4_corner0_colour_blue_div3_tail[1]}))
      : 9'd0;

  // divide.hpp, divide_by_3
  assign s4_corner0_colour_green_div3_tail = DIV3_LAST[{s3_corner0_colour_green_div3_lower_q[1:0], s3_corner0_colour_green_span_q[0], 2'd1} +: 2];
  assign s4_corner0_colour_green_third = {
      s3_corner0_colour_green_span_q[8],
      s3_corner0_colour_green_div3_head_q,
      s3_corner0_colour_green_div3_upper_q,
      s3_corner0_colour_green_div3_lower_q[3:2],
      s4_corner0_colour_green_div3_tail[2]};

  // divided_colour.hpp, entry
  assign s4_corner0_colour_green_step = s3_corner0_field_colour_index_q[1]
      ? (s3_corner0_field_colour_index_q[0]
          ? {~s4_corner0_colour_green_third, ~s4_corner0_colour_green_div3_tail[1]}
          : (s3_corner0_colour_three_colours_q
              ? {s3_corner0_colour_green_span_q[8:1], 1'b0}
              : {s4_corner0_colour_green_third, s4_corner0_colour_green_div3_tail[1]}))
      : 9'd0;

  // divide.hpp, divide_by_3
  assign s4_corner0_colour_red_div3_tail = DIV3_LAST[{s3_corner0_colour_red_div3_lower_q[1:0], s3_corner0_colour_red_span_q[0], 2'd1} +: 2];
  assign s4_corner0_colour_red_third = {
      s3_corner0_colour_red_span_q[8],
      s3_corner0_colour_red_div3_head_q,
      s3_corner0_colour_red_div3_upper_q,
      s3_corner0_colour_red_div3_lower_q[3:2],
      s4_corner0_colour_red_div3_tail[2]};

  // divided_colour.hpp, entry
  assign s4_corner0_colour_red_step = s3_corner0_field_colour_index_q[1]
      ? (s3_corner0_field_colour_index_q[0]
          ? {~s4_corner0_colour_red_third, ~s4_corner0_colour_red_div3_tail[1]}
          : (s3_corner0_colour_three_colours_q
              ? {s3_corner0_colour_red_span_q[8:1], 1'b0}
              : {s4_corner0_colour_red_third, s4_corner0_colour_red_div3_tail[1]}))
      : 9'd0;

  // divided_ramp.hpp, entry
  assign s4_corner0_ramp0_base = s3_corner0_ramp0_from_b_q
      ? s3_corner0_ramp0_b_q
      : s3_corner0_ramp0_a_q;

  // divided_ramp.hpp, DividedRamp
  assign s4_corner0_ramp0_fraction = RAMP_FRACTION[{s3_corner0_ramp0_seven_steps_q, s3_corner0_ramp0_divided_q[2:0], 2'd0} +: 3];

  // divided_ramp.hpp, entry
  assign s4_corner0_ramp0_distance = s3_corner0_ramp0_four_q
      ? {s3_corner0_ramp0_divided_q[8:3], s4_corner0_ramp0_fraction}
      : (s3_corner0_ramp0_two_or_four_q
          ? {
              s3_corner0_ramp0_seven_steps_q,
              s3_corner0_ramp0_divided_q[8:3],
              s4_corner0_ramp0_fraction[2:1]}
          : {
              s3_corner0_ramp0_seven_steps_q,
              s3_corner0_ramp0_seven_steps_q,
              s3_corner0_ramp0_divided_q[8:3],
              s4_corner0_ramp0_fraction[2]});
  assign s4_corner0_ramp0_step = s3_corner0_ramp0_moves_q
      ? (s4_corner0_ramp0_distance ^ {9{s3_corner0_ramp0_from_b_q}})
      : 9'd0;

  // bc1_to_bc5.hpp
  assign s4_corner1_alpha_nibble = (s3_corner0_is_bc2_q & ~s3_corner0_is_bc3_q)
      ? s3_corner1_field_nibble_q
      : {4{s3_corner0_is_bc3_q ? s3_corner1_ramp0_extreme_q : ~(s3_corner1_colour_black_q & s3_corner0_punch_through_q)}};

  // divide.hpp, divide_by_3
  assign s4_corner1_colour_blue_div3_tail = DIV3_LAST[{s3_corner1_colour_blue_div3_lower_q[1:0], s3_corner1_colour_blue_span_q[0], 2'd1} +: 2];
  assign s4_corner1_colour_blue_third = {
      s3_corner1_colour_blue_span_q[8],
      s3_corner1_colour_blue_div3_head_q,
      s3_corner1_colour_blue_div3_upper_q,
      s3_corner1_colour_blue_div3_lower_q[3:2],
      s4_corner1_colour_blue_div3_tail[2]};

  // divided_colour.hpp, entry
  assign s4_corner1_colour_blue_step = s3_corner1_field_colour_index_q[1]
      ? (s3_corner1_field_colour_index_q[0]
          ? {~s4_corner1_colour_blue_third, ~s4_corner1_colour_blue_div3_tail[1]}
          : (s3_corner1_colour_three_colours_q
              ? {s3_corner1_colour_blue_span_q[8:1], 1'b0}
              : {s4_corner1_colour_blue_third, s4_corner1_colour_blue_div3_tail[1]}))
      : 9'd0;

  // divide.hpp, divide_by_3
  assign s4_corner1_colour_green_div3_tail = DIV3_LAST[{s3_corner1_colour_green_div3_lower_q[1:0], s3_corner1_colour_green_span_q[0], 2'd1} +: 2];
  assign s4_corner1_colour_green_third = {
      s3_corner1_colour_green_span_q[8],
      s3_corner1_colour_green_div3_head_q,
      s3_corner1_colour_green_div3_upper_q,
      s3_corner1_colour_green_div3_lower_q[3:2],
      s4_corner1_colour_green_div3_tail[2]};

  // divided_colour.hpp, entry
  assign s4_corner1_colour_green_step = s3_corner1_field_colour_index_q[1]
      ? (s3_corner1_field_colour_index_q[0]
          ? {~s4_corner1_colour_green_third, ~s4_corner1_colour_green_div3_tail[1]}
          : (s3_corner1_colour_three_colours_q
              ? {s3_corner1_colour_green_span_q[8:1], 1'b0}
              : {s4_corner1_colour_green_third, s4_corner1_colour_green_div3_tail[1]}))
      : 9'd0;

  // divide.hpp, divide_by_3
  assign s4_corner1_colour_red_div3_tail = DIV3_LAST[{s3_corner1_colour_red_div3_lower_q[1:0], s3_corner1_colour_red_span_q[0], 2'd1} +: 2];
  assign s4_corner1_colour_red_third = {
      s3_corner1_colour_red_span_q[8],
      s3_corner1_colour_red_div3_head_q,
      s3_corner1_colour_red_div3_upper_q,
      s3_corner1_colour_red_div3_lower_q[3:2],
      s4_corner1_colour_red_div3_tail[2]};

  // divided_colour.hpp, entry
  assign s4_corner1_colour_red_step = s3_corner1_field_colour_index_q[1]
      ? (s3_corner1_field_colour_index_q[0]
          ? {~s4_corner1_colour_red_third, ~s4_corner1_colour_red_div3_tail[1]}
          : (s3_corner1_colour_three_colours_q
              ? {s3_corner1_colour_red_span_q[8:1], 1'b0}
              : {s4_corner1_colour_red_third, s4_corner1_colour_red_div3_tail[1]}))
      : 9'd0;

  // divided_ramp.hpp, entry
  assign s4_corner1_ramp0_base = s3_corner1_ramp0_from_b_q
      ? s3_corner1_ramp0_b_q
      : s3_corner1_ramp0_a_q;

  // divided_ramp.hpp, DividedRamp
  assign s4_corner1_ramp0_fraction = RAMP_FRACTION[{s3_corner1_ramp0_seven_steps_q, s3_corner1_ramp0_divided_q[2:0], 2'd0} +: 3];

  // divided_ramp.hpp, entry
  assign s4_corner1_ramp0_distance = s3_corner1_ramp0_four_q
      ? {s3_corner1_ramp0_divided_q[8:3], s4_corner1_ramp0_fraction}
      : (s3_corner1_ramp0_two_or_four_q
          ? {
              s3_corner1_ramp0_seven_steps_q,
              s3_corner1_ramp0_divided_q[8:3],
              s4_corner1_ramp0_fraction[2:1]}
          : {
              s3_corner1_ramp0_seven_steps_q,
              s3_corner1_ramp0_seven_steps_q,
              s3_corner1_ramp0_divided_q[8:3],
              s4_corner1_ramp0_fraction[2]});
  assign s4_corner1_ramp0_step = s3_corner1_ramp0_moves_q
      ? (s4_corner1_ramp0_distance ^ {9{s3_corner1_ramp0_from_b_q}})
      : 9'd0;

  // bc1_to_bc5.hpp
  assign s4_corner2_alpha_nibble = (s3_corner0_is_bc2_q & ~s3_corner0_is_bc3_q)
      ? s3_corner2_field_nibble_q
      : {4{s3_corner0_is_bc3_q ? s3_corner2_ramp0_extreme_q : ~(s3_corner2_colour_black_q & s3_corner0_punch_through_q)}};

  // divide.hpp, divide_by_3
  assign s4_corner2_colour_blue_div3_tail = DIV3_LAST[{s3_corner2_colour_blue_div3_lower_q[1:0], s3_corner2_colour_blue_span_q[0], 2'd1} +: 2];
  assign s4_corner2_colour_blue_third = {
      s3_corner2_colour_blue_span_q[8],
      s3_corner2_colour_blue_div3_head_q,
      s3_corner2_colour_blue_div3_upper_q,
      s3_corner2_colour_blue_div3_lower_q[3:2],
      s4_corner2_colour_blue_div3_tail[2]};

  // divided_colour.hpp, entry
  assign s4_corner2_colour_blue_step = s3_corner2_field_colour_index_q[1]
      ? (s3_corner2_field_colour_index_q[0]
          ? {~s4_corner2_colour_blue_third, ~s4_corner2_colour_blue_div3_tail[1]}
          : (s3_corner2_colour_three_colours_q
              ? {s3_corner2_colour_blue_span_q[8:1], 1'b0}
              : {s4_corner2_colour_blue_third, s4_corner2_colour_blue_div3_tail[1]}))
      : 9'd0;

  // divide.hpp, divide_by_3
  assign s4_corner2_colour_green_div3_tail = DIV3_LAST[{s3_corner2_colour_green_div3_lower_q[1:0], s3_corner2_colour_green_span_q[0], 2'd1} +: 2];
  assign s4_corner2_colour_green_third = {
      s3_corner2_colour_green_span_q[8],
      s3_corner2_colour_green_div3_head_q,
      s3_corner2_colour_green_div3_upper_q,
      s3_corner2_colour_green_div3_lower_q[3:2],
      s4_corner2_colour_green_div3_tail[2]};

  // divided_colour.hpp, entry
  assign s4_corner2_colour_green_step = s3_corner2_field_colour_index_q[1]
      ? (s3_corner2_field_colour_index_q[0]
          ? {~s4_corner2_colour_green_third, ~s4_corner2_colour_green_div3_tail[1]}
          : (s3_corner2_colour_three_colours_q
              ? {s3_corner2_colour_green_span_q[8:1], 1'b0}
              : {s4_corner2_colour_green_third, s4_corner2_colour_green_div3_tail[1]}))
      : 9'd0;

  // divide.hpp, divide_by_3
  assign s4_corner2_colour_red_div3_tail = DIV3_LAST[{s3_corner2_colour_red_div3_lower_q[1:0], s3_corner2_colour_red_span_q[0], 2'd1} +: 2];
  assign s4_corner2_colour_red_third = {
      s3_corner2_colour_red_span_q[8],
      s3_corner2_colour_red_div3_head_q,
      s3_corner2_colour_red_div3_upper_q,
      s3_corner2_colour_red_div3_lower_q[3:2],
      s4_corner2_colour_red_div3_tail[2]};

  // divided_colour.hpp, entry
  assign s4_corner2_colour_red_step = s3_corner2_field_colour_index_q[1]
      ? (s3_corner2_field_colour_index_q[0]
          ? {~s4_corner2_colour_red_third, ~s4_corner2_colour_red_div3_tail[1]}
          : (s3_corner2_colour_three_colours_q
              ? {s3_corner2_colour_red_span_q[8:1], 1'b0}
              : {s4_corner2_colour_red_third, s4_corner2_colour_red_div3_tail[1]}))
      : 9'd0;

  // divided_ramp.hpp, entry
  assign s4_corner2_ramp0_base = s3_corner2_ramp0_from_b_q
      ? s3_corner2_ramp0_b_q
      : s3_corner2_ramp0_a_q;

  // divided_ramp.hpp, DividedRamp
  assign s4_corner2_ramp0_fraction = RAMP_FRACTION[{s3_corner2_ramp0_seven_steps_q, s3_corner2_ramp0_divided_q[2:0], 2'd0} +: 3];

  // divided_ramp.hpp, entry
  assign s4_corner2_ramp0_distance = s3_corner2_ramp0_four_q
      ? {s3_corner2_ramp0_divided_q[8:3], s4_corner2_ramp0_fraction}
      : (s3_corner2_ramp0_two_or_four_q
          ? {
              s3_corner2_ramp0_seven_steps_q,
              s3_corner2_ramp0_divided_q[8:3],
              s4_corner2_ramp0_fraction[2:1]}
          : {
              s3_corner2_ramp0_seven_steps_q,
              s3_corner2_ramp0_seven_steps_q,
              s3_corner2_ramp0_divided_q[8:3],
              s4_corner2_ramp0_fraction[2]});
  assign s4_corner2_ramp0_step = s3_corner2_ramp0_moves_q
      ? (s4_corner2_ramp0_distance ^ {9{s3_corner2_ramp0_from_b_q}})
      : 9'd0;

  // bc1_to_bc5.hpp
  assign s4_corner3_alpha_nibble = (s3_corner0_is_bc2_q & ~s3_corner0_is_bc3_q)
      ? s3_corner3_field_nibble_q
      : {4{s3_corner0_is_bc3_q ? s3_corner3_ramp0_extreme_q : ~(s3_corner3_colour_black_q & s3_corner0_punch_through_q)}};

  // divide.hpp, divide_by_3
  assign s4_corner3_colour_blue_div3_tail = DIV3_LAST[{s3_corner3_colour_blue_div3_lower_q[1:0], s3_corner3_colour_blue_span_q[0], 2'd1} +: 2];
  assign s4_corner3_colour_blue_third = {
      s3_corner3_colour_blue_span_q[8],
      s3_corner3_colour_blue_div3_head_q,
      s3_corner3_colour_blue_div3_upper_q,
      s3_corner3_colour_blue_div3_lower_q[3:2],
      s4_corner3_colour_blue_div3_tail[2]};

  // divided_colour.hpp, entry
  assign s4_corner3_colour_blue_step = s3_corner3_field_colour_index_q[1]
      ? (s3_corner3_field_colour_index_q[0]
          ? {~s4_corner3_colour_blue_third, ~s4_corner3_colour_blue_div3_tail[1]}
          : (s3_corner3_colour_three_colours_q
              ? {s3_corner3_colour_blue_span_q[8:1], 1'b0}
              : {s4_corner3_colour_blue_third, s4_corner3_colour_blue_div3_tail[1]}))
      : 9'd0;

  // divide.hpp, divide_by_3
  assign s4_corner3_colour_green_div3_tail = DIV3_LAST[{s3_corner3_colour_green_div3_lower_q[1:0], s3_corner3_colour_green_span_q[0], 2'd1} +: 2];
  assign s4_corner3_colour_green_third = {
      s3_corner3_colour_green_span_q[8],
      s3_corner3_colour_green_div3_head_q,
      s3_corner3_colour_green_div3_upper_q,
      s3_corner3_colour_green_div3_lower_q[3:2],
      s4_corner3_colour_green_div3_tail[2]};

  // divided_colour.hpp, entry
  assign s4_corner3_colour_green_step = s3_corner3_field_colour_index_q[1]
      ? (s3_corner3_field_colour_index_q[0]
          ? {~s4_corner3_colour_green_third, ~s4_corner3_colour_green_div3_tail[1]}
          : (s3_corner3_colour_three_colours_q
              ? {s3_corner3_colour_green_span_q[8:1], 1'b0}
              : {s4_corner3_colour_green_third, s4_corner3_colour_green_div3_tail[1]}))
      : 9'd0;

  // divide.hpp, divide_by_3
  assign s4_corner3_colour_red_div3_tail = DIV3_LAST[{s3_corner3_colour_red_div3_lower_q[1:0], s3_corner3_colour_red_span_q[0], 2'd1} +: 2];
  assign s4_corner3_colour_red_third = {
      s3_corner3_colour_red_span_q[8],
      s3_corner3_colour_red_div3_head_q,
      s3_corner3_colour_red_div3_upper_q,
      s3_corner3_colour_red_div3_lower_q[3:2],
      s4_corner3_colour_red_div3_tail[2]};

  // divided_colour.hpp, entry
  assign s4_corner3_colour_red_step = s3_corner3_field_colour_index_q[1]
      ? (s3_corner3_field_colour_index_q[0]
          ? {~s4_corner3_colour_red_third, ~s4_corner3_colour_red_div3_tail[1]}
          : (s3_corner3_colour_three_colours_q
              ? {s3_corner3_colour_red_span_q[8:1], 1'b0}
              : {s4_corner3_colour_red_third, s4_corner3_colour_red_div3_tail[1]}))
      : 9'd0;

  // divided_ramp.hpp, entry
  assign s4_corner3_ramp0_base = s3_corner3_ramp0_from_b_q
      ? s3_corner3_ramp0_b_q
      : s3_corner3_ramp0_a_q;

  // divided_ramp.hpp, DividedRamp
  assign s4_corner3_ramp0_fraction = RAMP_FRACTION[{s3_corner3_ramp0_seven_steps_q, s3_corner3_ramp0_divided_q[2:0], 2'd0} +: 3];

  // divided_ramp.hpp, entry
  assign s4_corner3_ramp0_distance = s3_corner3_ramp0_four_q
      ? {s3_corner3_ramp0_divided_q[8:3], s4_corner3_ramp0_fraction}
      : (s3_corner3_ramp0_two_or_four_q
          ? {
              s3_corner3_ramp0_seven_steps_q,
              s3_corner3_ramp0_divided_q[8:3],
              s4_corner3_ramp0_fraction[2:1]}
          : {
              s3_corner3_ramp0_seven_steps_q,
              s3_corner3_ramp0_seven_steps_q,
              s3_corner3_ramp0_divided_q[8:3],
              s4_corner3_ramp0_fraction[2]});
  assign s4_corner3_ramp0_step = s3_corner3_ramp0_moves_q
      ? (s4_corner3_ramp0_distance ^ {9{s3_corner3_ramp0_from_b_q}})
      : 9'd0;

  always_ff @(posedge clk) begin
    if (filter_flowing_q) begin
      s4_corner0_alpha_is_minimum_q <= s3_corner0_alpha_is_minimum_q;
      s4_corner0_alpha_nibble_q <= s4_corner0_alpha_nibble;
      s4_corner0_colour_black_q <= s3_corner0_colour_black_q;
      s4_corner0_colour_blue_base_q <= s3_corner0_colour_blue_base_q;
      s4_corner0_colour_blue_step_q <= s4_corner0_colour_blue_step;
      s4_corner0_colour_green_base_q <= s3_corner0_colour_green_base_q;
      s4_corner0_colour_green_step_q <= s4_corner0_colour_green_step;
      s4_corner0_colour_red_base_q <= s3_corner0_colour_red_base_q;
      s4_corner0_colour_red_step_q <= s4_corner0_colour_red_step;
      s4_corner0_error_q <= s3_corner0_error_q;
      s4_corner0_ramp0_base_q <= s4_corner0_ramp0_base;
      s4_corner0_ramp0_step_q <= s4_corner0_ramp0_step;
      s4_corner1_alpha_is_minimum_q <= s3_corner1_alpha_is_minimum_q;
      s4_corner1_alpha_nibble_q <= s4_corner1_alpha_nibble;
      s4_corner1_colour_black_q <= s3_corner1_colour_black_q;
      s4_corner1_colour_blue_base_q <= s3_corner1_colour_blue_base_q;
      s4_corner1_colour_blue_step_q <= s4_corner1_colour_blue_step;
      s4_corner1_colour_green_base_q <= s3_corner1_colour_green_base_q;
      s4_corner1_colour_green_step_q <= s4_corner1_colour_green_step;
      s4_corner1_colour_red_base_q <= s3_corner1_colour_red_base_q;
      s4_corner1_colour_red_step_q <= s4_corner1_colour_red_step;
      s4_corner1_ramp0_base_q <= s4_corner1_ramp0_base;
      s4_corner1_ramp0_step_q <= s4_corner1_ramp0_step;
      s4_corner2_alpha_is_minimum_q <= s3_corner2_alpha_is_minimum_q;
      s4_corner2_alpha_nibble_q <= s4_corner2_alpha_nibble;
      s4_corner2_colour_black_q <= s3_corner2_colour_black_q;
      s4_corner2_colour_blue_base_q <= s3_corner2_colour_blue_base_q;
      s4_corner2_colour_blue_step_q <= s4_corner2_colour_blue_step;
      s4_corner2_colour_green_base_q <= s3_corner2_colour_green_base_q;
      s4_corner2_colour_green_step_q <= s4_corner2_colour_green_step;
      s4_corner2_colour_red_base_q <= s3_corner2_colour_red_base_q;
      s4_corner2_colour_red_step_q <= s4_corner2_colour_red_step;
      s4_corner2_ramp0_base_q <= s4_corner2_ramp0_base;
      s4_corner2_ramp0_step_q <= s4_corner2_ramp0_step;
      s4_corner3_alpha_is_minimum_q <= s3_corner3_alpha_is_minimum_q;
      s4_corner3_alpha_nibble_q <= s4_corner3_alpha_nibble;
      s4_corner3_colour_black_q <= s3_corner3_colour_black_q;
      s4_corner3_colour_blue_base_q <= s3_corner3_colour_blue_base_q;
      s4_corner3_colour_blue_step_q <= s4_corner3_colour_blue_step;
      s4_corner3_colour_green_base_q <= s3_corner3_colour_green_base_q;
      s4_corner3_colour_green_step_q <= s4_corner3_colour_green_step;
      s4_corner3_colour_red_base_q <= s3_corner3_colour_red_base_q;
      s4_corner3_colour_red_step_q <= s4_corner3_colour_red_step;
      s4_corner3_ramp0_base_q <= s4_corner3_ramp0_base;
      s4_corner3_ramp0_step_q <= s4_corner3_ramp0_step;
      s4_tap_errand_error_q <= s3_tap_errand_error_q;
      s4_tap_errand_last_q <= s3_tap_errand_last_q;
      s4_tap_errand_slot_q <= s3_tap_errand_slot_q;
      s4_tap_errand_srgb_q <= s3_tap_errand_srgb_q;
      s4_tap_share_closes_q <= s3_tap_share_closes_q;
      s4_tap_share_weight_q <= s3_tap_share_weight_q;
      s4_tap_x_fraction_q <= s3_tap_x_fraction_q;
      s4_tap_x_outside_q <= s3_tap_x_outside_q;
      s4_tap_y_fraction_q <= s3_tap_y_fraction_q;
      s4_tap_y_outside_q <= s3_tap_y_outside_q;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s4_valid_q <= 1'b0;
    end else if (filter_flowing_q) begin
      s4_valid_q <= s3_valid_q;
    end
  end

  // ---- Stage 5 ----
  logic [8:0]    s5_corner0_ramp0_value_sum;
  logic [7:0]    s5_corner0_ramp0_value;
  logic [8:0]    s5_corner0_colour_blue_value_sum;
  logic [7:0]    s5_corner0_colour_blue_value;
  logic [8:0]    s5_corner0_colour_green_value_sum;
  logic [7:0]    s5_corner0_colour_green_value;
  logic [8:0]    s5_corner0_colour_red_value_sum;
  logic [7:0]    s5_corner0_colour_red_value;
  logic [31:0]   s5_corner0_rgba;
  logic [31:0]   s5_corner0_texel;
  logic [8:0]    s5_corner1_ramp0_value_sum;
  logic [7:0]    s5_corner1_ramp0_value;
  logic [8:0]    s5_corner1_colour_blue_value_sum;
  logic [7:0]    s5_corner1_colour_blue_value;
  logic [8:0]    s5_corner1_colour_green_value_sum;
  logic [7:0]    s5_corner1_colour_green_value;
  logic [8:0]    s5_corner1_colour_red_value_sum;
  logic [7:0]    s5_corner1_colour_red_value;
  logic [31:0]   s5_corner1_rgba;
  logic [31:0]   s5_corner1_texel;
  logic [8:0]    s5_corner2_ramp0_value_sum;
  logic [7:0]    s5_corner2_ramp0_value;
  logic [8:0]    s5_corner2_colour_blue_value_sum;
  logic [7:0]    s5_corner2_colour_blue_value;
  logic [8:0]    s5_corner2_colour_green_value_sum;
  logic [7:0]    s5_corner2_colour_green_value;
  logic [8:0]    s5_corner2_colour_red_value_sum;
  logic [7:0]    s5_corner2_colour_red_value;
  logic [31:0]   s5_corner2_rgba;
  logic [31:0]   s5_corner2_texel;
  logic [8:0]    s5_corner3_ramp0_value_sum;
  logic [7:0]    s5_corner3_ramp0_value;
  logic [8:0]    s5_corner3_colour_blue_value_sum;
  logic [7:0]    s5_corner3_colour_blue_value;
  logic [8:0]    s5_corner3_colour_green_value_sum;
  logic [7:0]    s5_corner3_colour_green_value;
  logic [8:0]    s5_corner3_colour_red_value_sum;
  logic [7:0]    s5_corner3_colour_red_value;
  logic [31:0]   s5_corner3_rgba;
  logic [31:0]   s5_corner3_texel;
  logic [31:0]   s5_corner0_texel_q;
  logic [31:0]   s5_corner1_texel_q;
  logic [31:0]   s5_corner2_texel_q;
  logic [31:0]   s5_corner3_texel_q;
  logic          s5_tap_errand_error_q;
  logic          s5_tap_errand_last_q;
  logic [3:0]    s5_tap_errand_slot_q;
  logic          s5_tap_errand_srgb_q;
  logic          s5_tap_share_closes_q;
  logic [12:0]   s5_tap_share_weight_q;
  logic [7:0]    s5_tap_x_fraction_q;
  logic [1:0]    s5_tap_x_outside_q;
  logic [7:0]    s5_tap_y_fraction_q;
  logic [1:0]    s5_tap_y_outside_q;
  logic          s5_valid_q;

  // divided_ramp.hpp, entry
  assign s5_corner0_ramp0_value_sum = {s4_corner0_ramp0_base_q, 1'b1} + s4_corner0_ramp0_step_q;
  assign s5_corner0_ramp0_value = s5_corner0_ramp0_value_sum[8:1];

  // divided_colour.hpp, entry
  assign s5_corner0_colour_blue_value_sum = {s4_corner0_colour_blue_base_q, s4_corner0_colour_blue_base_q[4:2], 1'b1}
      + s4_corner0_colour_blue_step_q;
  assign s5_corner0_colour_blue_value = s5_corner0_colour_blue_value_sum[8:1];
  assign s5_corner0_colour_green_value_sum = {s4_corner0_colour_green_base_q, s4_corner0_colour_green_base_q[5:4], 1'b1}
      + s4_corner0_colour_green_step_q;
  assign s5_corner0_colour_green_value = s5_corner0_colour_green_value_sum[8:1];
  assign s5_corner0_colour_red_value_sum = {s4_corner0_colour_red_base_q, s4_corner0_colour_red_base_q[4:2], 1'b1}
      + s4_corner0_colour_red_step_q;
  assign s5_corner0_colour_red_value = s5_corner0_colour_red_value_sum[8:1];

  // bc1_to_bc5.hpp
  assign s5_corner0_rgba = {
      s4_corner0_alpha_is_minimum_q
          ? 8'd0
          : (s5_corner0_ramp0_value | {s4_corner0_alpha_nibble_q, s4_corner0_alpha_nibble_q}),
      s4_corner0_colour_black_q
          ? 24'd0
          : {
              s5_corner0_colour_blue_value,
              s5_corner0_colour_green_value,
              s5_corner0_colour_red_value}};

  // datapath.hpp
  assign s5_corner0_texel = s4_corner0_error_q ? 32'd0 : s5_corner0_rgba;

  // divided_ramp.hpp, entry
  assign s5_corner1_ramp0_value_sum = {s4_corner1_ramp0_base_q, 1'b1} + s4_corner1_ramp0_step_q;
  assign s5_corner1_ramp0_value = s5_corner1_ramp0_value_sum[8:1];

  // divided_colour.hpp, entry
  assign s5_corner1_colour_blue_value_sum = {s4_corner1_colour_blue_base_q, s4_corner1_colour_blue_base_q[4:2], 1'b1}
      + s4_corner1_colour_blue_step_q;
  assign s5_corner1_colour_blue_value = s5_corner1_colour_blue_value_sum[8:1];
  assign s5_corner1_colour_green_value_sum = {s4_corner1_colour_green_base_q, s4_corner1_colour_green_base_q[5:4], 1'b1}
      + s4_corner1_colour_green_step_q;
  assign s5_corner1_colour_green_value = s5_corner1_colour_green_value_sum[8:1];
  assign s5_corner1_colour_red_value_sum = {s4_corner1_colour_red_base_q, s4_corner1_colour_red_base_q[4:2], 1'b1}
      + s4_corner1_colour_red_step_q;
  assign s5_corner1_colour_red_value = s5_corner1_colour_red_value_sum[8:1];

  // bc1_to_bc5.hpp
  assign s5_corner1_rgba = {
      s4_corner1_alpha_is_minimum_q
          ? 8'd0
          : (s5_corner1_ramp0_value | {s4_corner1_alpha_nibble_q, s4_corner1_alpha_nibble_q}),
      s4_corner1_colour_black_q
          ? 24'd0
          : {
              s5_corner1_colour_blue_value,
              s5_corner1_colour_green_value,
              s5_corner1_colour_red_value}};

  // datapath.hpp
  assign s5_corner1_texel = s4_corner0_error_q ? 32'd0 : s5_corner1_rgba;

  // divided_ramp.hpp, entry
  assign s5_corner2_ramp0_value_sum = {s4_corner2_ramp0_base_q, 1'b1} + s4_corner2_ramp0_step_q;
  assign s5_corner2_ramp0_value = s5_corner2_ramp0_value_sum[8:1];

  // divided_colour.hpp, entry
  assign s5_corner2_colour_blue_value_sum = {s4_corner2_colour_blue_base_q, s4_corner2_colour_blue_base_q[4:2], 1'b1}
      + s4_corner2_colour_blue_step_q;
  assign s5_corner2_colour_blue_value = s5_corner2_colour_blue_value_sum[8:1];
  assign s5_corner2_colour_green_value_sum = {s4_corner2_colour_green_base_q, s4_corner2_colour_green_base_q[5:4], 1'b1}
      + s4_corner2_colour_green_step_q;
  assign s5_corner2_colour_green_value = s5_corner2_colour_green_value_sum[8:1];
  assign s5_corner2_colour_red_value_sum = {s4_corner2_colour_red_base_q, s4_corner2_colour_red_base_q[4:2], 1'b1}
      + s4_corner2_colour_red_step_q;
  assign s5_corner2_colour_red_value = s5_corner2_colour_red_value_sum[8:1];

  // bc1_to_bc5.hpp
  assign s5_corner2_rgba = {
      s4_corner2_alpha_is_minimum_q
          ? 8'd0
          : (s5_corner2_ramp0_value | {s4_corner2_alpha_nibble_q, s4_corner2_alpha_nibble_q}),
      s4_corner2_colour_black_q
          ? 24'd0
          : {
              s5_corner2_colour_blue_value,
              s5_corner2_colour_green_value,
              s5_corner2_colour_red_value}};

  // datapath.hpp
  assign s5_corner2_texel = s4_corner0_error_q ? 32'd0 : s5_corner2_rgba;

  // divided_ramp.hpp, entry
  assign s5_corner3_ramp0_value_sum = {s4_corner3_ramp0_base_q, 1'b1} + s4_corner3_ramp0_step_q;
  assign s5_corner3_ramp0_value = s5_corner3_ramp0_value_sum[8:1];

  // divided_colour.hpp, entry
  assign s5_corner3_colour_blue_value_sum = {s4_corner3_colour_blue_base_q, s4_corner3_colour_blue_base_q[4:2], 1'b1}
      + s4_corner3_colour_blue_step_q;
  assign s5_corner3_colour_blue_value = s5_corner3_colour_blue_value_sum[8:1];
  assign s5_corner3_colour_green_value_sum = {s4_corner3_colour_green_base_q, s4_corner3_colour_green_base_q[5:4], 1'b1}
      + s4_corner3_colour_green_step_q;
  assign s5_corner3_colour_green_value = s5_corner3_colour_green_value_sum[8:1];
  assign s5_corner3_colour_red_value_sum = {s4_corner3_colour_red_base_q, s4_corner3_colour_red_base_q[4:2], 1'b1}
      + s4_corner3_colour_red_step_q;
  assign s5_corner3_colour_red_value = s5_corner3_colour_red_value_sum[8:1];

  // bc1_to_bc5.hpp
  assign s5_corner3_rgba = {
      s4_corner3_alpha_is_minimum_q
          ? 8'd0
          : (s5_corner3_ramp0_value | {s4_corner3_alpha_nibble_q, s4_corner3_alpha_nibble_q}),
      s4_corner3_colour_black_q
          ? 24'd0
          : {
              s5_corner3_colour_blue_value,
              s5_corner3_colour_green_value,
              s5_corner3_colour_red_value}};

  // datapath.hpp
  assign s5_corner3_texel = s4_corner0_error_q ? 32'd0 : s5_corner3_rgba;

  always_ff @(posedge clk) begin
    if (filter_flowing_q) begin
      s5_corner0_texel_q <= s5_corner0_texel;
      s5_corner1_texel_q <= s5_corner1_texel;
      s5_corner2_texel_q <= s5_corner2_texel;
      s5_corner3_texel_q <= s5_corner3_texel;
      s5_tap_errand_error_q <= s4_tap_errand_error_q;
      s5_tap_errand_last_q <= s4_tap_errand_last_q;
      s5_tap_errand_slot_q <= s4_tap_errand_slot_q;
      s5_tap_errand_srgb_q <= s4_tap_errand_srgb_q;
      s5_tap_share_closes_q <= s4_tap_share_closes_q;
      s5_tap_share_weight_q <= s4_tap_share_weight_q;
      s5_tap_x_fraction_q <= s4_tap_x_fraction_q;
      s5_tap_x_outside_q <= s4_tap_x_outside_q;
      s5_tap_y_fraction_q <= s4_tap_y_fraction_q;
      s5_tap_y_outside_q <= s4_tap_y_outside_q;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s5_valid_q <= 1'b0;
    end else if (filter_flowing_q) begin
      s5_valid_q <= s4_valid_q;
    end
  end

  // ---- Stage 6 ----
  logic [63:0]   s6_corner0;
  logic [63:0]   s6_corner1;
  logic [63:0]   s6_corner2;
  logic [63:0]   s6_corner3;
  logic [63:0]   s6_corner0_q;
  logic [63:0]   s6_corner1_q;
  logic [63:0]   s6_corner2_q;
  logic [63:0]   s6_corner3_q;
  logic          s6_tap_errand_error_q;
  logic          s6_tap_errand_last_q;
  logic [3:0]    s6_tap_errand_slot_q;
  logic          s6_tap_errand_srgb_q;
  logic          s6_tap_share_closes_q;
  logic [12:0]   s6_tap_share_weight_q;
  logic [7:0]    s6_tap_x_fraction_q;
  logic [1:0]    s6_tap_x_outside_q;
  logic [7:0]    s6_tap_y_fraction_q;
  logic [1:0]    s6_tap_y_outside_q;
  logic          s6_valid_q;

  // pipeline.hpp
  assign s6_corner0 = {
      s5_corner0_texel_q[31:24],
      s5_corner0_texel_q[31:16],
      s5_corner0_texel_q[23:8],
      s5_corner0_texel_q[15:0],
      s5_corner0_texel_q[7:0]};
  assign s6_corner1 = {
      s5_corner1_texel_q[31:24],
      s5_corner1_texel_q[31:16],
      s5_corner1_texel_q[23:8],
      s5_corner1_texel_q[15:0],
      s5_corner1_texel_q[7:0]};
  assign s6_corner2 = {
      s5_corner2_texel_q[31:24],
      s5_corner2_texel_q[31:16],
      s5_corner2_texel_q[23:8],
      s5_corner2_texel_q[15:0],
      s5_corner2_texel_q[7:0]};
  assign s6_corner3 = {
      s5_corner3_texel_q[31:24],
      s5_corner3_texel_q[31:16],
      s5_corner3_texel_q[23:8],
      s5_corner3_texel_q[15:0],
      s5_corner3_texel_q[7:0]};

  always_ff @(posedge clk) begin
    if (filter_flowing_q) begin
      s6_corner0_q <= s6_corner0;
      s6_corner1_q <= s6_corner1;
      s6_corner2_q <= s6_corner2;
      s6_corner3_q <= s6_corner3;
      s6_tap_errand_error_q <= s5_tap_errand_error_q;
      s6_tap_errand_last_q <= s5_tap_errand_last_q;
      s6_tap_errand_slot_q <= s5_tap_errand_slot_q;
      s6_tap_errand_srgb_q <= s5_tap_errand_srgb_q;
      s6_tap_share_closes_q <= s5_tap_share_closes_q;
      s6_tap_share_weight_q <= s5_tap_share_weight_q;
      s6_tap_x_fraction_q <= s5_tap_x_fraction_q;
      s6_tap_x_outside_q <= s5_tap_x_outside_q;
      s6_tap_y_fraction_q <= s5_tap_y_fraction_q;
      s6_tap_y_outside_q <= s5_tap_y_outside_q;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s6_valid_q <= 1'b0;
    end else if (filter_flowing_q) begin
      s6_valid_q <= s5_valid_q;
    end
  end

  // ---- The last stage's result ----
  assign piped_corner0 = s6_corner0_q;
  assign piped_corner1 = s6_corner1_q;
  assign piped_corner2 = s6_corner2_q;
  assign piped_corner3 = s6_corner3_q;
  assign piped_tap_errand_error = s6_tap_errand_error_q;
  assign piped_tap_errand_last = s6_tap_errand_last_q;
  assign piped_tap_errand_slot = s6_tap_errand_slot_q;
  assign piped_tap_errand_srgb = s6_tap_errand_srgb_q;
  assign piped_tap_share_closes = s6_tap_share_closes_q;
  assign piped_tap_share_weight = s6_tap_share_weight_q;
  assign piped_tap_x_fraction = s6_tap_x_fraction_q;
  assign piped_tap_x_outside = s6_tap_x_outside_q;
  assign piped_tap_y_fraction = s6_tap_y_fraction_q;
  assign piped_tap_y_outside = s6_tap_y_outside_q;
  assign piped_valid = s6_valid_q;

  // ---- Bits that nothing needs, gathered for linters; synthesis drops them ----
  logic unused_bits;
  assign unused_bits = ^{
      s2_corner0_colour_order[15:0],
      s2_corner1_colour_order[15:0],
      s2_corner2_colour_order[15:0],
      s2_corner3_colour_order[15:0],
      s5_corner0_ramp0_value_sum[0],
      s5_corner0_colour_blue_value_sum[0],
      s5_corner0_colour_green_value_sum[0],
      s5_corner0_colour_red_value_sum[0],
      s5_corner1_ramp0_value_sum[0],
      s5_corner1_colour_blue_value_sum[0],
      s5_corner1_colour_green_value_sum[0],
      s5_corner1_colour_red_value_sum[0],
      s5_corner2_ramp0_value_sum[0],
      s5_corner2_colour_blue_value_sum[0],
      s5_corner2_colour_green_value_sum[0],
      s5_corner2_colour_red_value_sum[0],
      s5_corner3_ramp0_value_sum[0],
      s5_corner3_colour_blue_value_sum[0],
      s5_corner3_colour_green_value_sum[0],
      s5_corner3_colour_red_value_sum[0]};

endmodule

module texdec_sampler_filter (
    input  logic          clk,
    input  logic          m_axis_tready,
    input  logic          rst_n,
    input  logic [63:0]   decoders_piped_corner0,
    input  logic [63:0]   decoders_piped_corner1,
    input  logic [63:0]   decoders_piped_corner2,
    input  logic [63:0]   decoders_piped_corner3,
    input  logic          decoders_piped_tap_errand_error,
    input  logic          decoders_piped_tap_errand_last,
    input  logic          decoders_piped_tap_errand_srgb,
    input  logic          decoders_piped_tap_share_closes,
    input  logic [12:0]   decoders_piped_tap_share_weight,
    input  logic [7:0]    decoders_piped_tap_x_fraction,
    input  logic [1:0]    decoders_piped_tap_x_outside,
    input  logic [7:0]    decoders_piped_tap_y_fraction,
    input  logic [1:0]    decoders_piped_tap_y_outside,
    input  logic          decoders_piped_valid,
    input  logic [31:0]   registers_border_high,
    input  logic [31:0]   registers_border_low,
    output logic [63:0]   colour,
    output logic          error,
    output logic          last,
    output logic          valid,
    output logic          flowing_q
);

  // ---- Tables: entry 0 is the last ----
  (* rom_style = "block" *)
  logic [15:0] LINEAR_LIGHT[0:511];
  initial begin
    LINEAR_LIGHT[0] = 16'h0; LINEAR_LIGHT[1] = 16'h101; LINEAR_LIGHT[2] = 16'h202; LINEAR_LIGHT[3] = 16'h303;
    LINEAR_LIGHT[4] = 16'h404; LINEAR_LIGHT[5] = 16'h505; LINEAR_LIGHT[6] = 16'h606; LINEAR_LIGHT[7] = 16'h707;
    LINEAR_LIGHT[8] = 16'h808; LINEAR_LIGHT[9] = 16'h909; LINEAR_LIGHT[10] = 16'ha0a; LINEAR_LIGHT[11] = 16'hb0b;
    LINEAR_LIGHT[12] = 16'hc0c; LINEAR_LIGHT[13] = 16'hd0d; LINEAR_LIGHT[14] = 16'he0e; LINEAR_LIGHT[15] = 16'hf0f;
    LINEAR_LIGHT[16] = 16'h1010; LINEAR_LIGHT[17] = 16'h1111; LINEAR_LIGHT[18] = 16'h1212; LINEAR_LIGHT[19] = 16'h1313;
    LINEAR_LIGHT[20] = 16'h1414; LINEAR_LIGHT[21] = 16'h1515; LINEAR_LIGHT[22] = 16'h1616; LINEAR_LIGHT[23] = 16'h1717;
    LINEAR_LIGHT[24] = 16'h1818; LINEAR_LIGHT[25] = 16'h1919; LINEAR_LIGHT[26] = 16'h1a1a; LINEAR_LIGHT[27] = 16'h1b1b;
    LINEAR_LIGHT[28] = 16'h1c1c; LINEAR_LIGHT[29] = 16'h1d1d; LINEAR_LIGHT[30] = 16'h1e1e; LINEAR_LIGHT[31] = 16'h1f1f;
    LINEAR_LIGHT[32] = 16'h2020; LINEAR_LIGHT[33] = 16'h2121; LINEAR_LIGHT[34] = 16'h2222; LINEAR_LIGHT[35] = 16'h2323;
    LINEAR_LIGHT[36] = 16'h2424; LINEAR_LIGHT[37] = 16'h2525; LINEAR_LIGHT[38] = 16'h2626; LINEAR_LIGHT[39] = 16'h2727;
    LINEAR_LIGHT[40] = 16'h2828; LINEAR_LIGHT[41] = 16'h2929; LINEAR_LIGHT[42] = 16'h2a2a; LINEAR_LIGHT[43] = 16'h2b2b;
    LINEAR_LIGHT[44] = 16'h2c2c; LINEAR_LIGHT[45] = 16'h2d2d; LINEAR_LIGHT[46] = 16'h2e2e; LINEAR_LIGHT[47] = 16'h2f2f;
    LINEAR_LIGHT[48] = 16'h3030; LINEAR_LIGHT[49] = 16'h3131; LINEAR_LIGHT[50] = 16'h3232; LINEAR_LIGHT[51] = 16'h3333;
    LINEAR_LIGHT[52] = 16'h3434; LINEAR_LIGHT[53] = 16'h3535; LINEAR_LIGHT[54] = 16'h3636; LINEAR_LIGHT[55] = 16'h3737;
    LINEAR_LIGHT[56] = 16'h3838; LINEAR_LIGHT[57] = 16'h3939; LINEAR_LIGHT[58] = 16'h3a3a; LINEAR_LIGHT[59] = 16'h3b3b;
    LINEAR_LIGHT[60] = 16'h3c3c; LINEAR_LIGHT[61] = 16'h3d3d; LINEAR_LIGHT[62] = 16'h3e3e; LINEAR_LIGHT[63] = 16'h3f3f;
    LINEAR_LIGHT[64] = 16'h4040; LINEAR_LIGHT[65] = 16'h4141; LINEAR_LIGHT[66] = 16'h4242; LINEAR_LIGHT[67] = 16'h4343;
    LINEAR_LIGHT[68] = 16'h4444; LINEAR_LIGHT[69] = 16'h4545; LINEAR_LIGHT[70] = 16'h4646; LINEAR_LIGHT[71] = 16'h4747;
    LINEAR_LIGHT[72] = 16'h4848; LINEAR_LIGHT[73] = 16'h4949; LINEAR_LIGHT[74] = 16'h4a4a; LINEAR_LIGHT[75] = 16'h4b4b;
    LINEAR_LIGHT[76] = 16'h4c4c; LINEAR_LIGHT[77] = 16'h4d4d; LINEAR_LIGHT[78] = 16'h4e4e; LINEAR_LIGHT[79] = 16'h4f4f;
    LINEAR_LIGHT[80] = 16'h5050; LINEAR_LIGHT[81] = 16'h5151; LINEAR_LIGHT[82] = 16'h5252; LINEAR_LIGHT[83] = 16'h5353;
    LINEAR_LIGHT[84] = 16'h5454; LINEAR_LIGHT[85] = 16'h5555; LINEAR_LIGHT[86] = 16'h5656; LINEAR_LIGHT[87] = 16'h5757;
    LINEAR_LIGHT[88] = 16'h5858; LINEAR_LIGHT[89] = 16'h5959; LINEAR_LIGHT[90] = 16'h5a5a; LINEAR_LIGHT[91] = 16'h5b5b;
    LINEAR_LIGHT[92] = 16'h5c5c; LINEAR_LIGHT[93] = 16'h5d5d; LINEAR_LIGHT[94] = 16'h5e5e; LINEAR_LIGHT[95] = 16'h5f5f;
    LINEAR_LIGHT[96] = 16'h6060; LINEAR_LIGHT[97] = 16'h6161; LINEAR_LIGHT[98] = 16'h6262; LINEAR_LIGHT[99] = 16'h6363;
    LINEAR_LIGHT[100] = 16'h6464; LINEAR_LIGHT[101] = 16'h6565; LINEAR_LIGHT[102] = 16'h6666; LINEAR_LIGHT[103] = 16'h6767;
    LINEAR_LIGHT[104] = 16'h6868; LINEAR_LIGHT[105] = 16'h6969; LINEAR_LIGHT[106] = 16'h6a6a; LINEAR_LIGHT[107] = 16'h6b6b;
    LINEAR_LIGHT[108] = 16'h6c6c; LINEAR_LIGHT[109] = 16'h6d6d; LINEAR_LIGHT[110] = 16'h6e6e; LINEAR_LIGHT[111] = 16'h6f6f;
    LINEAR_LIGHT[112] = 16'h7070; LINEAR_LIGHT[113] = 16'h7171; LINEAR_LIGHT[114] = 16'h7272; LINEAR_LIGHT[115] = 16'h7373;
    LINEAR_LIGHT[116] = 16'h7474; LINEAR_LIGHT[117] = 16'h7575; LINEAR_LIGHT[118] = 16'h7676; LINEAR_LIGHT[119] = 16'h7777;
    LINEAR_LIGHT[120] = 16'h7878; LINEAR_LIGHT[121] = 16'h7979; LINEAR_LIGHT[122] = 16'h7a7a; LINEAR_LIGHT[123] = 16'h7b7b;
    LINEAR_LIGHT[124] = 16'h7c7c; LINEAR_LIGHT[125] = 16'h7d7d; LINEAR_LIGHT[126] = 16'h7e7e; LINEAR_LIGHT[127] = 16'h7f7f;
    LINEAR_LIGHT[128] = 16'h8080; LINEAR_LIGHT[129] = 16'h8181; LINEAR_LIGHT[130] = 16'h8282; LINEAR_LIGHT[131] = 16'h8383;
    LINEAR_LIGHT[132] = 16'h8484; LINEAR_LIGHT[133] = 16'h8585; LINEAR_LIGHT[134] = 16'h8686; LINEAR_LIGHT[135] = 16'h8787;
    LINEAR_LIGHT[136] = 16'h8888; LINEAR_LIGHT[137] = 16'h8989; LINEAR_LIGHT[138] = 16'h8a8a; LINEAR_LIGHT[139] = 16'h8b8b;
    LINEAR_LIGHT[140] = 16'h8c8c; LINEAR_LIGHT[141] = 16'h8d8d; LINEAR_LIGHT[142] = 16'h8e8e; LINEAR_LIGHT[143] = 16'h8f8f;
    LINEAR_LIGHT[144] = 16'h9090; LINEAR_LIGHT[145] = 16'h9191; LINEAR_LIGHT[146] = 16'h9292; LINEAR_LIGHT[147] = 16'h9393;
    LINEAR_LIGHT[148] = 16'h9494; LINEAR_LIGHT[149] = 16'h9595; LINEAR_LIGHT[150] = 16'h9696; LINEAR_LIGHT[151] = 16'h9797;
    LINEAR_LIGHT[152] = 16'h9898; LINEAR_LIGHT[153] = 16'h9999; LINEAR_LIGHT[154] = 16'h9a9a; LINEAR_LIGHT[155] = 16'h9b9b;
    LINEAR_LIGHT[156] = 16'h9c9c; LINEAR_LIGHT[157] = 16'h9d9d; LINEAR_LIGHT[158] = 16'h9e9e; LINEAR_LIGHT[159] = 16'h9f9f;
    LINEAR_LIGHT[160] = 16'ha0a0; LINEAR_LIGHT[161] = 16'ha1a1; LINEAR_LIGHT[162] = 16'ha2a2; LINEAR_LIGHT[163] = 16'ha3a3;
    LINEAR_LIGHT[164] = 16'ha4a4; LINEAR_LIGHT[165] = 16'ha5a5; LINEAR_LIGHT[166] = 16'ha6a6; LINEAR_LIGHT[167] = 16'ha7a7;
    LINEAR_LIGHT[168] = 16'ha8a8; LINEAR_LIGHT[169] = 16'ha9a9; LINEAR_LIGHT[170] = 16'haaaa; LINEAR_LIGHT[171] = 16'habab;
    LINEAR_LIGHT[172] = 16'hacac; LINEAR_LIGHT[173] = 16'hadad; LINEAR_LIGHT[174] = 16'haeae; LINEAR_LIGHT[175] = 16'hafaf;
    LINEAR_LIGHT[176] = 16'hb0b0; LINEAR_LIGHT[177] = 16'hb1b1; LINEAR_LIGHT[178] = 16'hb2b2; LINEAR_LIGHT[179] = 16'hb3b3;
    LINEAR_LIGHT[180] = 16'hb4b4; LINEAR_LIGHT[181] = 16'hb5b5; LINEAR_LIGHT[182] = 16'hb6b6; LINEAR_LIGHT[183] = 16'hb7b7;
    LINEAR_LIGHT[184] = 16'hb8b8; LINEAR_LIGHT[185] = 16'hb9b9; LINEAR_LIGHT[186] = 16'hbaba; LINEAR_LIGHT[187] = 16'hbbbb;
    LINEAR_LIGHT[188] = 16'hbcbc; LINEAR_LIGHT[189] = 16'hbdbd; LINEAR_LIGHT[190] = 16'hbebe; LINEAR_LIGHT[191] = 16'hbfbf;
    LINEAR_LIGHT[192] = 16'hc0c0; LINEAR_LIGHT[193] = 16'hc1c1; LINEAR_LIGHT[194] = 16'hc2c2; LINEAR_LIGHT[195] = 16'hc3c3;
    LINEAR_LIGHT[196] = 16'hc4c4; LINEAR_LIGHT[197] = 16'hc5c5; LINEAR_LIGHT[198] = 16'hc6c6; LINEAR_LIGHT[199] = 16'hc7c7;
    LINEAR_LIGHT[200] = 16'hc8c8; LINEAR_LIGHT[201] = 16'hc9c9; LINEAR_LIGHT[202] = 16'hcaca; LINEAR_LIGHT[203] = 16'hcbcb;
    LINEAR_LIGHT[204] = 16'hcccc; LINEAR_LIGHT[205] = 16'hcdcd; LINEAR_LIGHT[206] = 16'hcece; LINEAR_LIGHT[207] = 16'hcfcf;
    LINEAR_LIGHT[208] = 16'hd0d0; LINEAR_LIGHT[209] = 16'hd1d1; LINEAR_LIGHT[210] = 16'hd2d2; LINEAR_LIGHT[211] = 16'hd3d3;
    LINEAR_LIGHT[212] = 16'hd4d4; LINEAR_LIGHT[213] = 16'hd5d5; LINEAR_LIGHT[214] = 16'hd6d6; LINEAR_LIGHT[215] = 16'hd7d7;
    LINEAR_LIGHT[216] = 16'hd8d8; LINEAR_LIGHT[217] = 16'hd9d9; LINEAR_LIGHT[218] = 16'hdada; LINEAR_LIGHT[219] = 16'hdbdb;
    LINEAR_LIGHT[220] = 16'hdcdc; LINEAR_LIGHT[221] = 16'hdddd; LINEAR_LIGHT[222] = 16'hdede; LINEAR_LIGHT[223] = 16'hdfdf;
    LINEAR_LIGHT[224] = 16'he0e0; LINEAR_LIGHT[225] = 16'he1e1; LINEAR_LIGHT[226] = 16'he2e2; LINEAR_LIGHT[227] = 16'he3e3;
    LINEAR_LIGHT[228] = 16'he4e4; LINEAR_LIGHT[229] = 16'he5e5; LINEAR_LIGHT[230] = 16'he6e6; LINEAR_LIGHT[231] = 16'he7e7;
    LINEAR_LIGHT[232] = 16'he8e8; LINEAR_LIGHT[233] = 16'he9e9; LINEAR_LIGHT[234] = 16'heaea; LINEAR_LIGHT[235] = 16'hebeb;
    LINEAR_LIGHT[236] = 16'hecec; LINEAR_LIGHT[237] = 16'heded; LINEAR_LIGHT[238] = 16'heeee; LINEAR_LIGHT[239] = 16'hefef;
    LINEAR_LIGHT[240] = 16'hf0f0; LINEAR_LIGHT[241] = 16'hf1f1; LINEAR_LIGHT[242] = 16'hf2f2; LINEAR_LIGHT[243] = 16'hf3f3;
    LINEAR_LIGHT[244] = 16'hf4f4; LINEAR_LIGHT[245] = 16'hf5f5; LINEAR_LIGHT[246] = 16'hf6f6; LINEAR_LIGHT[247] = 16'hf7f7;
    LINEAR_LIGHT[248] = 16'hf8f8; LINEAR_LIGHT[249] = 16'hf9f9; LINEAR_LIGHT[250] = 16'hfafa; LINEAR_LIGHT[251] = 16'hfbfb;
    LINEAR_LIGHT[252] = 16'hfcfc; LINEAR_LIGHT[253] = 16'hfdfd; LINEAR_LIGHT[254] = 16'hfefe; LINEAR_LIGHT[255] = 16'hffff;
    LINEAR_LIGHT[256] = 16'h0; LINEAR_LIGHT[257] = 16'h14; LINEAR_LIGHT[258] = 16'h28; LINEAR_LIGHT[259] = 16'h3c;
    LINEAR_LIGHT[260] = 16'h50; LINEAR_LIGHT[261] = 16'h63; LINEAR_LIGHT[262] = 16'h77; LINEAR_LIGHT[263] = 16'h8b;
    LINEAR_LIGHT[264] = 16'h9f; LINEAR_LIGHT[265] = 16'hb3; LINEAR_LIGHT[266] = 16'hc7; LINEAR_LIGHT[267] = 16'hdb;
    LINEAR_LIGHT[268] = 16'hf1; LINEAR_LIGHT[269] = 16'h108; LINEAR_LIGHT[270] = 16'h120; LINEAR_LIGHT[271] = 16'h139;
    LINEAR_LIGHT[272] = 16'h154; LINEAR_LIGHT[273] = 16'h16f; LINEAR_LIGHT[274] = 16'h18c; LINEAR_LIGHT[275] = 16'h1ab;
    LINEAR_LIGHT[276] = 16'h1ca; LINEAR_LIGHT[277] = 16'h1eb; LINEAR_LIGHT[278] = 16'h20e; LINEAR_LIGHT[279] = 16'h232;
    LINEAR_LIGHT[280] = 16'h257; LINEAR_LIGHT[281] = 16'h27d; LINEAR_LIGHT[282] = 16'h2a5; LINEAR_LIGHT[283] = 16'h2ce;
    LINEAR_LIGHT[284] = 16'h2f9; LINEAR_LIGHT[285] = 16'h325; LINEAR_LIGHT[286] = 16'h353; LINEAR_LIGHT[287] = 16'h382;
    LINEAR_LIGHT[288] = 16'h3b3; LINEAR_LIGHT[289] = 16'h3e5; LINEAR_LIGHT[290] = 16'h418; LINEAR_LIGHT[291] = 16'h44d;
    LINEAR_LIGHT[292] = 16'h484; LINEAR_LIGHT[293] = 16'h4bc; LINEAR_LIGHT[294] = 16'h4f6; LINEAR_LIGHT[295] = 16'h532;
    LINEAR_LIGHT[296] = 16'h56f; LINEAR_LIGHT[297] = 16'h5ad; LINEAR_LIGHT[298] = 16'h5ed; LINEAR_LIGHT[299] = 16'h62f;
    LINEAR_LIGHT[300] = 16'h673; LINEAR_LIGHT[301] = 16'h6b8; LINEAR_LIGHT[302] = 16'h6fe; LINEAR_LIGHT[303] = 16'h747;
    LINEAR_LIGHT[304] = 16'h791; LINEAR_LIGHT[305] = 16'h7dd; LINEAR_LIGHT[306] = 16'h82a; LINEAR_LIGHT[307] = 16'h87a;
    LINEAR_LIGHT[308] = 16'h8ca; LINEAR_LIGHT[309] = 16'h91d; LINEAR_LIGHT[310] = 16'h972; LINEAR_LIGHT[311] = 16'h9c8;
    LINEAR_LIGHT[312] = 16'ha20; LINEAR_LIGHT[313] = 16'ha79; LINEAR_LIGHT[314] = 16'had5; LINEAR_LIGHT[315] = 16'hb32;
    LINEAR_LIGHT[316] = 16'hb91; LINEAR_LIGHT[317] = 16'hbf2; LINEAR_LIGHT[318] = 16'hc55; LINEAR_LIGHT[319] = 16'hcba;
    LINEAR_LIGHT[320] = 16'hd20; LINEAR_LIGHT[321] = 16'hd88; LINEAR_LIGHT[322] = 16'hdf2; LINEAR_LIGHT[323] = 16'he5e;
    LINEAR_LIGHT[324] = 16'hecc; LINEAR_LIGHT[325] = 16'hf3c; LINEAR_LIGHT[326] = 16'hfae; LINEAR_LIGHT[327] = 16'h1021;
    LINEAR_LIGHT[328] = 16'h1097; LINEAR_LIGHT[329] = 16'h110e; LINEAR_LIGHT[330] = 16'h1188; LINEAR_LIGHT[331] = 16'h1203;
    LINEAR_LIGHT[332] = 16'h1280; LINEAR_LIGHT[333] = 16'h1300; LINEAR_LIGHT[334] = 16'h1381; LINEAR_LIGHT[335] = 16'h1404;
    LINEAR_LIGHT[336] = 16'h1489; LINEAR_LIGHT[337] = 16'h1510; LINEAR_LIGHT[338] = 16'h159a; LINEAR_LIGHT[339] = 16'h1625;
    LINEAR_LIGHT[340] = 16'h16b2; LINEAR_LIGHT[341] = 16'h1741; LINEAR_LIGHT[342] = 16'h17d3; LINEAR_LIGHT[343] = 16'h1866;
    LINEAR_LIGHT[344] = 16'h18fb; LINEAR_LIGHT[345] = 16'h1993; LINEAR_LIGHT[346] = 16'h1a2c; LINEAR_LIGHT[347] = 16'h1ac8;
    LINEAR_LIGHT[348] = 16'h1b66; LINEAR_LIGHT[349] = 16'h1c06; LINEAR_LIGHT[350] = 16'h1ca7; LINEAR_LIGHT[351] = 16'h1d4c;
    LINEAR_LIGHT[352] = 16'h1df2; LINEAR_LIGHT[353] = 16'h1e9a; LINEAR_LIGHT[354] = 16'h1f44; LINEAR_LIGHT[355] = 16'h1ff1;
    LINEAR_LIGHT[356] = 16'h20a0; LINEAR_LIGHT[357] = 16'h2150; LINEAR_LIGHT[358] = 16'h2204; LINEAR_LIGHT[359] = 16'h22b9;
    LINEAR_LIGHT[360] = 16'h2370; LINEAR_LIGHT[361] = 16'h242a; LINEAR_LIGHT[362] = 16'h24e5; LINEAR_LIGHT[363] = 16'h25a3;
    LINEAR_LIGHT[364] = 16'h2664; LINEAR_LIGHT[365] = 16'h2726; LINEAR_LIGHT[366] = 16'h27eb; LINEAR_LIGHT[367] = 16'h28b1;
    LINEAR_LIGHT[368] = 16'h297b; LINEAR_LIGHT[369] = 16'h2a46; LINEAR_LIGHT[370] = 16'h2b14; LINEAR_LIGHT[371] = 16'h2be3;
    LINEAR_LIGHT[372] = 16'h2cb6; LINEAR_LIGHT[373] = 16'h2d8a; LINEAR_LIGHT[374] = 16'h2e61; LINEAR_LIGHT[375] = 16'h2f3a;
    LINEAR_LIGHT[376] = 16'h3015; LINEAR_LIGHT[377] = 16'h30f2; LINEAR_LIGHT[378] = 16'h31d2; LINEAR_LIGHT[379] = 16'h32b4;
    LINEAR_LIGHT[380] = 16'h3399; LINEAR_LIGHT[381] = 16'h3480; LINEAR_LIGHT[382] = 16'h3569; LINEAR_LIGHT[383] = 16'h3655;
    LINEAR_LIGHT[384] = 16'h3742; LINEAR_LIGHT[385] = 16'h3833; LINEAR_LIGHT[386] = 16'h3925; LINEAR_LIGHT[387] = 16'h3a1a;
    LINEAR_LIGHT[388] = 16'h3b12; LINEAR_LIGHT[389] = 16'h3c0b; LINEAR_LIGHT[390] = 16'h3d07; LINEAR_LIGHT[391] = 16'h3e06;
    LINEAR_LIGHT[392] = 16'h3f07; LINEAR_LIGHT[393] = 16'h400a; LINEAR_LIGHT[394] = 16'h4110; LINEAR_LIGHT[395] = 16'h4218;
    LINEAR_LIGHT[396] = 16'h4323; LINEAR_LIGHT[397] = 16'h4430; LINEAR_LIGHT[398] = 16'h453f; LINEAR_LIGHT[399] = 16'h4651;
    LINEAR_LIGHT[400] = 16'h4765; LINEAR_LIGHT[401] = 16'h487c; LINEAR_LIGHT[402] = 16'h4995; LINEAR_LIGHT[403] = 16'h4ab1;
    LINEAR_LIGHT[404] = 16'h4bcf; LINEAR_LIGHT[405] = 16'h4cf0; LINEAR_LIGHT[406] = 16'h4e13; LINEAR_LIGHT[407] = 16'h4f39;
    LINEAR_LIGHT[408] = 16'h5061; LINEAR_LIGHT[409] = 16'h518c; LINEAR_LIGHT[410] = 16'h52b9; LINEAR_LIGHT[411] = 16'h53e9;
    LINEAR_LIGHT[412] = 16'h551b; LINEAR_LIGHT[413] = 16'h5650; LINEAR_LIGHT[414] = 16'h5787; LINEAR_LIGHT[415] = 16'h58c1;
    LINEAR_LIGHT[416] = 16'h59fe; LINEAR_LIGHT[417] = 16'h5b3d; LINEAR_LIGHT[418] = 16'h5c7e; LINEAR_LIGHT[419] = 16'h5dc2;
    LINEAR_LIGHT[420] = 16'h5f09; LINEAR_LIGHT[421] = 16'h6052; LINEAR_LIGHT[422] = 16'h619e; LINEAR_LIGHT[423] = 16'h62ed;
    LINEAR_LIGHT[424] = 16'h643e; LINEAR_LIGHT[425] = 16'h6591; LINEAR_LIGHT[426] = 16'h66e8; LINEAR_LIGHT[427] = 16'h6840;
    LINEAR_LIGHT[428] = 16'h699c; LINEAR_LIGHT[429] = 16'h6afa; LINEAR_LIGHT[430] = 16'h6c5b; LINEAR_LIGHT[431] = 16'h6dbe;
    LINEAR_LIGHT[432] = 16'h6f24; LINEAR_LIGHT[433] = 16'h708d; LINEAR_LIGHT[434] = 16'h71f8; LINEAR_LIGHT[435] = 16'h7366;
    LINEAR_LIGHT[436] = 16'h74d7; LINEAR_LIGHT[437] = 16'h764a; LINEAR_LIGHT[438] = 16'h77c0; LINEAR_LIGHT[439] = 16'h7939;
    LINEAR_LIGHT[440] = 16'h7ab4; LINEAR_LIGHT[441] = 16'h7c32; LINEAR_LIGHT[442] = 16'h7db3; LINEAR_LIGHT[443] = 16'h7f37;
    LINEAR_LIGHT[444] = 16'h80bd; LINEAR_LIGHT[445] = 16'h8246; LINEAR_LIGHT[446] = 16'h83d1; LINEAR_LIGHT[447] = 16'h855f;
    LINEAR_LIGHT[448] = 16'h86f0; LINEAR_LIGHT[449] = 16'h8884; LINEAR_LIGHT[450] = 16'h8a1b; LINEAR_LIGHT[451] = 16'h8bb4;
    LINEAR_LIGHT[452] = 16'h8d50; LINEAR_LIGHT[453] = 16'h8eef; LINEAR_LIGHT[454] = 16'h9090; LINEAR_LIGHT[455] = 16'h9235;
    LINEAR_LIGHT[456] = 16'h93dc; LINEAR_LIGHT[457] = 16'h9586; LINEAR_LIGHT[458] = 16'h9732; LINEAR_LIGHT[459] = 16'h98e2;
    LINEAR_LIGHT[460] = 16'h9a94; LINEAR_LIGHT[461] = 16'h9c49; LINEAR_LIGHT[462] = 16'h9e01; LINEAR_LIGHT[463] = 16'h9fbb;
    LINEAR_LIGHT[464] = 16'ha179; LINEAR_LIGHT[465] = 16'ha339; LINEAR_LIGHT[466] = 16'ha4fc; LINEAR_LIGHT[467] = 16'ha6c2;
    LINEAR_LIGHT[468] = 16'ha88b; LINEAR_LIGHT[469] = 16'haa56; LINEAR_LIGHT[470] = 16'hac25; LINEAR_LIGHT[471] = 16'hadf6;
    LINEAR_LIGHT[472] = 16'hafca; LINEAR_LIGHT[473] = 16'hb1a1; LINEAR_LIGHT[474] = 16'hb37b; LINEAR_LIGHT[475] = 16'hb557;
    LINEAR_LIGHT[476] = 16'hb737; LINEAR_LIGHT[477] = 16'hb919; LINEAR_LIGHT[478] = 16'hbaff; LINEAR_LIGHT[479] = 16'hbce7;
    LINEAR_LIGHT[480] = 16'hbed2; LINEAR_LIGHT[481] = 16'hc0c0; LINEAR_LIGHT[482] = 16'hc2b1; LINEAR_LIGHT[483] = 16'hc4a5;
    LINEAR_LIGHT[484] = 16'hc69c; LINEAR_LIGHT[485] = 16'hc895; LINEAR_LIGHT[486] = 16'hca92; LINEAR_LIGHT[487] = 16'hcc91;
    LINEAR_LIGHT[488] = 16'hce94; LINEAR_LIGHT[489] = 16'hd099; LINEAR_LIGHT[490] = 16'hd2a1; LINEAR_LIGHT[491] = 16'hd4ad;
    LINEAR_LIGHT[492] = 16'hd6bb; LINEAR_LIGHT[493] = 16'hd8cc; LINEAR_LIGHT[494] = 16'hdae0; LINEAR_LIGHT[495] = 16'hdcf7;
    LINEAR_LIGHT[496] = 16'hdf11; LINEAR_LIGHT[497] = 16'he12e; LINEAR_LIGHT[498] = 16'he34e; LINEAR_LIGHT[499] = 16'he571;
    LINEAR_LIGHT[500] = 16'he797; LINEAR_LIGHT[501] = 16'he9c0; LINEAR_LIGHT[502] = 16'hebec; LINEAR_LIGHT[503] = 16'hee1b;
    LINEAR_LIGHT[504] = 16'hf04d; LINEAR_LIGHT[505] = 16'hf282; LINEAR_LIGHT[506] = 16'hf4ba; LINEAR_LIGHT[507] = 16'hf6f5;
    LINEAR_LIGHT[508] = 16'hf933; LINEAR_LIGHT[509] = 16'hfb74; LINEAR_LIGHT[510] = 16'hfdb8; LINEAR_LIGHT[511] = 16'hffff;
  end

  // ---- Signals outside the stages ----
  logic          stalled;
  logic          adds;
  logic [63:0]   sum;
  logic          opens_q;
  logic [63:0]   skid_colour_q;
  logic          skid_error_q;
  logic          skid_last_q;
  logic          summed_q;
  logic [28:0]   total_channel0_q;
  logic [28:0]   total_channel1_q;
  logic [28:0]   total_channel2_q;
  logic [28:0]   total_channel3_q;
  logic          total_error_q;
  logic          total_last_q;

  // ---- Stage 1 ----
  logic [15:0]   s1_blue_corner0_light;
  logic [15:0]   s1_blue_corner1_light;
  logic [15:0]   s1_blue_corner2_light;
  logic [15:0]   s1_blue_corner3_light;
  logic [63:0]   s1_border;
  logic          s1_closes;
  logic          s1_error_out;
  logic [15:0]   s1_green_corner0_light;
  logic [15:0]   s1_green_corner1_light;
  logic [15:0]   s1_green_corner2_light;
  logic [15:0]   s1_green_corner3_light;
  logic          s1_last_out;
  logic [15:0]   s1_red_corner0_light;
  logic          s1_red_corner0_outside;
  logic [15:0]   s1_red_corner1_light;
  logic          s1_red_corner1_outside;
  logic [15:0]   s1_red_corner2_light;
  logic          s1_red_corner2_outside;
  logic [15:0]   s1_red_corner3_light;
  logic          s1_red_corner3_outside;
  logic [15:0]   s1_blue_corner0_light_q;
  logic [15:0]   s1_blue_corner1_light_q;
  logic [15:0]   s1_blue_corner2_light_q;
  logic [15:0]   s1_blue_corner3_light_q;
  logic [63:0]   s1_border_q;
  logic          s1_closes_q;
  logic          s1_error_out_q;
  logic [15:0]   s1_green_corner0_light_q;
  logic [15:0]   s1_green_corner1_light_q;
  logic [15:0]   s1_green_corner2_light_q;
  logic [15:0]   s1_green_corner3_light_q;
  logic [63:48]  s1_in_corner0_q;
  logic [63:48]  s1_in_corner1_q;
  logic [63:48]  s1_in_corner2_q;
  logic [63:48]  s1_in_corner3_q;
  logic [12:0]   s1_in_tap_share_weight_q;
  logic [7:0]    s1_in_tap_x_fraction_q;
  logic [7:0]    s1_in_tap_y_fraction_q;
  logic          s1_last_out_q;
  logic [15:0]   s1_red_corner0_light_q;
  logic          s1_red_corner0_outside_q;
  logic [15:0]   s1_red_corner1_light_q;
  logic          s1_red_corner1_outside_q;
  logic [15:0]   s1_red_corner2_light_q;
  logic          s1_red_corner2_outside_q;
  logic [15:0]   s1_red_corner3_light_q;
  logic          s1_red_corner3_outside_q;
  logic          s1_valid_q;

  // filter.hpp, weigh_tap
  assign s1_blue_corner0_light = LINEAR_LIGHT[{decoders_piped_tap_errand_srgb, decoders_piped_corner0[39:32]}];
  assign s1_blue_corner1_light = LINEAR_LIGHT[{decoders_piped_tap_errand_srgb, decoders_piped_corner1[39:32]}];
  assign s1_blue_corner2_light = LINEAR_LIGHT[{decoders_piped_tap_errand_srgb, decoders_piped_corner2[39:32]}];
  assign s1_blue_corner3_light = LINEAR_LIGHT[{decoders_piped_tap_errand_srgb, decoders_piped_corner3[39:32]}];
  assign s1_border = {registers_border_high, registers_border_low};

  // pipeline.hpp
  assign s1_closes = decoders_piped_tap_share_closes;
  assign s1_error_out = decoders_piped_tap_errand_error;

  // filter.hpp, weigh_tap
  assign s1_green_corner0_light = LINEAR_LIGHT[{decoders_piped_tap_errand_srgb, decoders_piped_corner0[23:16]}];
  assign s1_green_corner1_light = LINEAR_LIGHT[{decoders_piped_tap_errand_srgb, decoders_piped_corner1[23:16]}];
  assign s1_green_corner2_light = LINEAR_LIGHT[{decoders_piped_tap_errand_srgb, decoders_piped_corner2[23:16]}];
  assign s1_green_corner3_light = LINEAR_LIGHT[{decoders_piped_tap_errand_srgb, decoders_piped_corner3[23:16]}];

  // pipeline.hpp
  assign s1_last_out = decoders_piped_tap_errand_last;

  // filter.hpp, weigh_tap
  assign s1_red_corner0_light = LINEAR_LIGHT[{decoders_piped_tap_errand_srgb, decoders_piped_corner0[7:0]}];
  assign s1_red_corner0_outside = decoders_piped_tap_x_outside[0] | decoders_piped_tap_y_outside[0];
  assign s1_red_corner1_light = LINEAR_LIGHT[{decoders_piped_tap_errand_srgb, decoders_piped_corner1[7:0]}];
  assign s1_red_corner1_outside = decoders_piped_tap_x_outside[1] | decoders_piped_tap_y_outside[0];
  assign s1_red_corner2_light = LINEAR_LIGHT[{decoders_piped_tap_errand_srgb, decoders_piped_corner2[7:0]}];
  assign s1_red_corner2_outside = decoders_piped_tap_x_outside[0] | decoders_piped_tap_y_outside[1];
  assign s1_red_corner3_light = LINEAR_LIGHT[{decoders_piped_tap_errand_srgb, decoders_piped_corner3[7:0]}];
  assign s1_red_corner3_outside = decoders_piped_tap_x_outside[1] | decoders_piped_tap_y_outside[1];

  always_ff @(posedge clk) begin
    if (flowing_q) begin
      s1_blue_corner0_light_q <= s1_blue_corner0_light;
      s1_blue_corner1_light_q <= s1_blue_corner1_light;
      s1_blue_corner2_light_q <= s1_blue_corner2_light;
      s1_blue_corner3_light_q <= s1_blue_corner3_light;
      s1_border_q <= s1_border;
      s1_closes_q <= s1_closes;
      s1_error_out_q <= s1_error_out;
      s1_green_corner0_light_q <= s1_green_corner0_light;
      s1_green_corner1_light_q <= s1_green_corner1_light;
      s1_green_corner2_light_q <= s1_green_corner2_light;
      s1_green_corner3_light_q <= s1_green_corner3_light;
      s1_in_corner0_q <= decoders_piped_corner0[63:48];
      s1_in_corner1_q <= decoders_piped_corner1[63:48];
      s1_in_corner2_q <= decoders_piped_corner2[63:48];
      s1_in_corner3_q <= decoders_piped_corner3[63:48];
      s1_in_tap_share_weight_q <= decoders_piped_tap_share_weight;
      s1_in_tap_x_fraction_q <= decoders_piped_tap_x_fraction;
      s1_in_tap_y_fraction_q <= decoders_piped_tap_y_fraction;
      s1_last_out_q <= s1_last_out;
      s1_red_corner0_light_q <= s1_red_corner0_light;
      s1_red_corner0_outside_q <= s1_red_corner0_outside;
      s1_red_corner1_light_q <= s1_red_corner1_light;
      s1_red_corner1_outside_q <= s1_red_corner1_outside;
      s1_red_corner2_light_q <= s1_red_corner2_light;
      s1_red_corner2_outside_q <= s1_red_corner2_outside;
      s1_red_corner3_light_q <= s1_red_corner3_light;
      s1_red_corner3_outside_q <= s1_red_corner3_outside;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s1_valid_q <= 1'b0;
    end else if (flowing_q) begin
      s1_valid_q <= decoders_piped_valid;
    end
  end

  // ---- Stage 2 ----
  logic [15:0]   s2_alpha_corner0_value;
  logic [15:0]   s2_alpha_corner1_value;
  logic [15:0]   s2_alpha_corner2_value;
  logic [15:0]   s2_alpha_corner3_value;
  logic [15:0]   s2_blue_corner0_value;
  logic [15:0]   s2_blue_corner1_value;
  logic [15:0]   s2_blue_corner2_value;
  logic [15:0]   s2_blue_corner3_value;
  logic [15:0]   s2_green_corner0_value;
  logic [15:0]   s2_green_corner1_value;
  logic [15:0]   s2_green_corner2_value;
  logic [15:0]   s2_green_corner3_value;
  logic [15:0]   s2_red_corner0_value;
  logic [15:0]   s2_red_corner1_value;
  logic [15:0]   s2_red_corner2_value;
  logic [15:0]   s2_red_corner3_value;
  logic [15:0]   s2_alpha_corner0_value_q;
  logic [15:0]   s2_alpha_corner1_value_q;
  logic [15:0]   s2_alpha_corner2_value_q;
  logic [15:0]   s2_alpha_corner3_value_q;
  logic [15:0]   s2_blue_corner0_value_q;
  logic [15:0]   s2_blue_corner1_value_q;
  logic [15:0]   s2_blue_corner2_value_q;
  logic [15:0]   s2_blue_corner3_value_q;
  logic          s2_closes_q;
  logic          s2_error_out_q;
  logic [15:0]   s2_green_corner0_value_q;
  logic [15:0]   s2_green_corner1_value_q;
  logic [15:0]   s2_green_corner2_value_q;
  logic [15:0]   s2_green_corner3_value_q;
  logic [12:0]   s2_in_tap_share_weight_q;
  logic [7:0]    s2_in_tap_x_fraction_q;
  logic [7:0]    s2_in_tap_y_fraction_q;
  logic          s2_last_out_q;
  logic [15:0]   s2_red_corner0_value_q;
  logic [15:0]   s2_red_corner1_value_q;
  logic [15:0]   s2_red_corner2_value_q;
  logic [15:0]   s2_red_corner3_value_q;
  logic          s2_valid_q;

  // filter.hpp, weigh_tap
  assign s2_alpha_corner0_value = {
      s1_red_corner0_outside_q ? s1_border_q[63] : s1_in_corner0_q[63],
      s1_red_corner0_outside_q ? s1_border_q[62:48] : s1_in_corner0_q[62:48]};
  assign s2_alpha_corner1_value = {
      s1_red_corner1_outside_q ? s1_border_q[63] : s1_in_corner1_q[63],
      s1_red_corner1_outside_q ? s1_border_q[62:48] : s1_in_corner1_q[62:48]};
  assign s2_alpha_corner2_value = {
      s1_red_corner2_outside_q ? s1_border_q[63] : s1_in_corner2_q[63],
      s1_red_corner2_outside_q ? s1_border_q[62:48] : s1_in_corner2_q[62:48]};
  assign s2_alpha_corner3_value = {
      s1_red_corner3_outside_q ? s1_border_q[63] : s1_in_corner3_q[63],
      s1_red_corner3_outside_q ? s1_border_q[62:48] : s1_in_corner3_q[62:48]};
  assign s2_blue_corner0_value = {
      s1_red_corner0_outside_q ? s1_border_q[47] : s1_blue_corner0_light_q[15],
      s1_red_corner0_outside_q ? s1_border_q[46:32] : s1_blue_corner0_light_q[14:0]};
  assign s2_blue_corner1_value = {
      s1_red_corner1_outside_q ? s1_border_q[47] : s1_blue_corner1_light_q[15],
      s1_red_corner1_outside_q ? s1_border_q[46:32] : s1_blue_corner1_light_q[14:0]};
  assign s2_blue_corner2_value = {
      s1_red_corner2_outside_q ? s1_border_q[47] : s1_blue_corner2_light_q[15],
      s1_red_corner2_outside_q ? s1_border_q[46:32] : s1_blue_corner2_light_q[14:0]};
  assign s2_blue_corner3_value = {
      s1_red_corner3_outside_q ? s1_border_q[47] : s1_blue_corner3_light_q[15],
      s1_red_corner3_outside_q ? s1_border_q[46:32] : s1_blue_corner3_light_q[14:0]};
  assign s2_green_corner0_value = {
      s1_red_corner0_outside_q ? s1_border_q[31] : s1_green_corner0_light_q[15],
      s1_red_corner0_outside_q ? s1_border_q[30:16] : s1_green_corner0_light_q[14:0]};
  assign s2_green_corner1_value = {
      s1_red_corner1_outside_q ? s1_border_q[31] : s1_green_corner1_light_q[15],
      s1_red_corner1_outside_q ? s1_border_q[30:16] : s1_green_corner1_light_q[14:0]};
  assign s2_green_corner2_value = {
      s1_red_corner2_outside_q ? s1_border_q[31] : s1_green_corner2_light_q[15],
      s1_red_corner2_outside_q ? s1_border_q[30:16] : s1_green_corner2_light_q[14:0]};
  assign s2_green_corner3_value = {
      s1_red_corner3_outside_q ? s1_border_q[31] : s1_green_corner3_light_q[15],
      s1_red_corner3_outside_q ? s1_border_q[30:16] : s1_green_corner3_light_q[14:0]};
  assign s2_red_corner0_value = {
      s1_red_corner0_outside_q ? s1_border_q[15] : s1_red_corner0_light_q[15],
      s1_red_corner0_outside_q ? s1_border_q[14:0] : s1_red_corner0_light_q[14:0]};
  assign s2_red_corner1_value = {
      s1_red_corner1_outside_q ? s1_border_q[15] : s1_red_corner1_light_q[15],
      s1_red_corner1_outside_q ? s1_border_q[14:0] : s1_red_corner1_light_q[14:0]};
  assign s2_red_corner2_value = {
      s1_red_corner2_outside_q ? s1_border_q[15] : s1_red_corner2_light_q[15],
      s1_red_corner2_outside_q ? s1_border_q[14:0] : s1_red_corner2_light_q[14:0]};
  assign s2_red_corner3_value = {
      s1_red_corner3_outside_q ? s1_border_q[15] : s1_red_corner3_light_q[15],
      s1_red_corner3_outside_q ? s1_border_q[14:0] : s1_red_corner3_light_q[14:0]};

  always_ff @(posedge clk) begin
    if (flowing_q) begin
      s2_alpha_corner0_value_q <= s2_alpha_corner0_value;
      s2_alpha_corner1_value_q <= s2_alpha_corner1_value;
      s2_alpha_corner2_value_q <= s2_alpha_corner2_value;
      s2_alpha_corner3_value_q <= s2_alpha_corner3_value;
      s2_blue_corner0_value_q <= s2_blue_corner0_value;
      s2_blue_corner1_value_q <= s2_blue_corner1_value;
      s2_blue_corner2_value_q <= s2_blue_corner2_value;
      s2_blue_corner3_value_q <= s2_blue_corner3_value;
      s2_closes_q <= s1_closes_q;
      s2_error_out_q <= s1_error_out_q;
      s2_green_corner0_value_q <= s2_green_corner0_value;
      s2_green_corner1_value_q <= s2_green_corner1_value;
      s2_green_corner2_value_q <= s2_green_corner2_value;
      s2_green_corner3_value_q <= s2_green_corner3_value;
      s2_in_tap_share_weight_q <= s1_in_tap_share_weight_q;
      s2_in_tap_x_fraction_q <= s1_in_tap_x_fraction_q;
      s2_in_tap_y_fraction_q <= s1_in_tap_y_fraction_q;
      s2_last_out_q <= s1_last_out_q;
      s2_red_corner0_value_q <= s2_red_corner0_value;
      s2_red_corner1_value_q <= s2_red_corner1_value;
      s2_red_corner2_value_q <= s2_red_corner2_value;
      s2_red_corner3_value_q <= s2_red_corner3_value;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s2_valid_q <= 1'b0;
    end else if (flowing_q) begin
      s2_valid_q <= s1_valid_q;
    end
  end

  // ---- Stage 3 ----
  logic [16:0]   s3_alpha_lower_span;
  logic [16:0]   s3_alpha_upper_span;
  logic [16:0]   s3_blue_lower_span;
  logic [16:0]   s3_blue_upper_span;
  logic [16:0]   s3_green_lower_span;
  logic [16:0]   s3_green_upper_span;
  logic [16:0]   s3_red_lower_span;
  logic [16:0]   s3_red_upper_span;
  logic [15:0]   s3_alpha_corner0_value_q;
  logic [15:0]   s3_alpha_corner2_value_q;
  logic [16:0]   s3_alpha_lower_span_q;
  logic [16:0]   s3_alpha_upper_span_q;
  logic [15:0]   s3_blue_corner0_value_q;
  logic [15:0]   s3_blue_corner2_value_q;
  logic [16:0]   s3_blue_lower_span_q;
  logic [16:0]   s3_blue_upper_span_q;
  logic          s3_closes_q;
  logic          s3_error_out_q;
  logic [15:0]   s3_green_corner0_value_q;
  logic [15:0]   s3_green_corner2_value_q;
  logic [16:0]   s3_green_lower_span_q;
  logic [16:0]   s3_green_upper_span_q;
  logic [12:0]   s3_in_tap_share_weight_q;
  logic [7:0]    s3_in_tap_x_fraction_q;
  logic [7:0]    s3_in_tap_y_fraction_q;
  logic          s3_last_out_q;
  logic [15:0]   s3_red_corner0_value_q;
  logic [15:0]   s3_red_corner2_value_q;
  logic [16:0]   s3_red_lower_span_q;
  logic [16:0]   s3_red_upper_span_q;
  logic          s3_valid_q;

  // filter.hpp, blend
  assign s3_alpha_lower_span = {1'b0, s2_alpha_corner3_value_q} - {1'b0, s2_alpha_corner2_value_q};
  assign s3_alpha_upper_span = {1'b0, s2_alpha_corner1_value_q} - {1'b0, s2_alpha_corner0_value_q};
  assign s3_blue_lower_span = {1'b0, s2_blue_corner3_value_q} - {1'b0, s2_blue_corner2_value_q};
  assign s3_blue_upper_span = {1'b0, s2_blue_corner1_value_q} - {1'b0, s2_blue_corner0_value_q};
  assign s3_green_lower_span = {1'b0, s2_green_corner3_value_q} - {1'b0, s2_green_corner2_value_q};
  assign s3_green_upper_span = {1'b0, s2_green_corner1_value_q} - {1'b0, s2_green_corner0_value_q};
  assign s3_red_lower_span = {1'b0, s2_red_corner3_value_q} - {1'b0, s2_red_corner2_value_q};
  assign s3_red_upper_span = {1'b0, s2_red_corner1_value_q} - {1'b0, s2_red_corner0_value_q};

  always_ff @(posedge clk) begin
    if (flowing_q) begin
      s3_alpha_corner0_value_q <= s2_alpha_corner0_value_q;
      s3_alpha_corner2_value_q <= s2_alpha_corner2_value_q;
      s3_alpha_lower_span_q <= s3_alpha_lower_span;
      s3_alpha_upper_span_q <= s3_alpha_upper_span;
      s3_blue_corner0_value_q <= s2_blue_corner0_value_q;
      s3_blue_corner2_value_q <= s2_blue_corner2_value_q;
      s3_blue_lower_span_q <= s3_blue_lower_span;
      s3_blue_upper_span_q <= s3_blue_upper_span;
      s3_closes_q <= s2_closes_q;
      s3_error_out_q <= s2_error_out_q;
      s3_green_corner0_value_q <= s2_green_corner0_value_q;
      s3_green_corner2_value_q <= s2_green_corner2_value_q;
      s3_green_lower_span_q <= s3_green_lower_span;
      s3_green_upper_span_q <= s3_green_upper_span;
      s3_in_tap_share_weight_q <= s2_in_tap_share_weight_q;
      s3_in_tap_x_fraction_q <= s2_in_tap_x_fraction_q;
      s3_in_tap_y_fraction_q <= s2_in_tap_y_fraction_q;
      s3_last_out_q <= s2_last_out_q;
      s3_red_corner0_value_q <= s2_red_corner0_value_q;
      s3_red_corner2_value_q <= s2_red_corner2_value_q;
      s3_red_lower_span_q <= s3_red_lower_span;
      s3_red_upper_span_q <= s3_red_upper_span;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s3_valid_q <= 1'b0;
    end else if (flowing_q) begin
      s3_valid_q <= s2_valid_q;
    end
  end

  // ---- Stage 4 ----
  logic [24:0]   s4_alpha_lower_product;
  logic [24:0]   s4_alpha_upper_product;
  logic [24:0]   s4_blue_lower_product;
  logic [24:0]   s4_blue_upper_product;
  logic [24:0]   s4_green_lower_product;
  logic [24:0]   s4_green_upper_product;
  logic [24:0]   s4_red_lower_product;
  logic [24:0]   s4_red_upper_product;
  logic [15:0]   s4_alpha_corner0_value_q;
  logic [15:0]   s4_alpha_corner2_value_q;
  logic [24:0]   s4_alpha_lower_product_q;
  logic [24:0]   s4_alpha_upper_product_q;
  logic [15:0]   s4_blue_corner0_value_q;
  logic [15:0]   s4_blue_corner2_value_q;
  logic [24:0]   s4_blue_lower_product_q;
  logic [24:0]   s4_blue_upper_product_q;
  logic          s4_closes_q;
  logic          s4_error_out_q;
  logic [15:0]   s4_green_corner0_value_q;
  logic [15:0]   s4_green_corner2_value_q;
  logic [24:0]   s4_green_lower_product_q;
  logic [24:0]   s4_green_upper_product_q;
  logic [12:0]   s4_in_tap_share_weight_q;
  logic [7:0]    s4_in_tap_y_fraction_q;
  logic          s4_last_out_q;
  logic [15:0]   s4_red_corner0_value_q;
  logic [15:0]   s4_red_corner2_value_q;
  logic [24:0]   s4_red_lower_product_q;
  logic [24:0]   s4_red_upper_product_q;
  logic          s4_valid_q;

  // filter.hpp, blend
  assign s4_alpha_lower_product = $signed({{8{s3_alpha_lower_span_q[16]}}, s3_alpha_lower_span_q})
      * $signed({17'd0, s3_in_tap_x_fraction_q});
  assign s4_alpha_upper_product = $signed({{8{s3_alpha_upper_span_q[16]}}, s3_alpha_upper_span_q})
      * $signed({17'd0, s3_in_tap_x_fraction_q});
  assign s4_blue_lower_product = $signed({{8{s3_blue_lower_span_q[16]}}, s3_blue_lower_span_q})
      * $signed({17'd0, s3_in_tap_x_fraction_q});
  assign s4_blue_upper_product = $signed({{8{s3_blue_upper_span_q[16]}}, s3_blue_upper_span_q})
      * $signed({17'd0, s3_in_tap_x_fraction_q});
  assign s4_green_lower_product = $signed({{8{s3_green_lower_span_q[16]}}, s3_green_lower_span_q})
      * $signed({17'd0, s3_in_tap_x_fraction_q});
  assign s4_green_upper_product = $signed({{8{s3_green_upper_span_q[16]}}, s3_green_upper_span_q})
      * $signed({17'd0, s3_in_tap_x_fraction_q});
  assign s4_red_lower_product = $signed({{8{s3_red_lower_span_q[16]}}, s3_red_lower_span_q})
      * $signed({17'd0, s3_in_tap_x_fraction_q});
  assign s4_red_upper_product = $signed({{8{s3_red_upper_span_q[16]}}, s3_red_upper_span_q})
      * $signed({17'd0, s3_in_tap_x_fraction_q});

  always_ff @(posedge clk) begin
    if (flowing_q) begin
      s4_alpha_corner0_value_q <= s3_alpha_corner0_value_q;
      s4_alpha_corner2_value_q <= s3_alpha_corner2_value_q;
      s4_alpha_lower_product_q <= s4_alpha_lower_product;
      s4_alpha_upper_product_q <= s4_alpha_upper_product;
      s4_blue_corner0_value_q <= s3_blue_corner0_value_q;
      s4_blue_corner2_value_q <= s3_blue_corner2_value_q;
      s4_blue_lower_product_q <= s4_blue_lower_product;
      s4_blue_upper_product_q <= s4_blue_upper_product;
      s4_closes_q <= s3_closes_q;
      s4_error_out_q <= s3_error_out_q;
      s4_green_corner0_value_q <= s3_green_corner0_value_q;
      s4_green_corner2_value_q <= s3_green_corner2_value_q;
      s4_green_lower_product_q <= s4_green_lower_product;
      s4_green_upper_product_q <= s4_green_upper_product;
      s4_in_tap_share_weight_q <= s3_in_tap_share_weight_q;
      s4_in_tap_y_fraction_q <= s3_in_tap_y_fraction_q;
      s4_last_out_q <= s3_last_out_q;
      s4_red_corner0_value_q <= s3_red_corner0_value_q;
      s4_red_corner2_value_q <= s3_red_corner2_value_q;
      s4_red_lower_product_q <= s4_red_lower_product;
      s4_red_upper_product_q <= s4_red_upper_product;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s4_valid_q <= 1'b0;
    end else if (flowing_q) begin
      s4_valid_q <= s3_valid_q;
    end
  end

  // ---- Stage 5 ----
  logic [25:0]   s5_alpha_lower_blend_sum;
  logic [16:0]   s5_alpha_lower_blend;
  logic [25:0]   s5_alpha_upper_blend_sum;
  logic [16:0]   s5_alpha_upper_blend;
  logic [25:0]   s5_blue_lower_blend_sum;
  logic [16:0]   s5_blue_lower_blend;
  logic [25:0]   s5_blue_upper_blend_sum;
  logic [16:0]   s5_blue_upper_blend;
  logic [25:0]   s5_green_lower_blend_sum;
  logic [16:0]   s5_green_lower_blend;
  logic [25:0]   s5_green_upper_blend_sum;
  logic [16:0]   s5_green_upper_blend;
  logic [25:0]   s5_red_lower_blend_sum;
  logic [16:0]   s5_red_lower_blend;
  logic [25:0]   s5_red_upper_blend_sum;
  logic [16:0]   s5_red_upper_blend;
  logic [16:0]   s5_alpha_lower_blend_q;
  logic [16:0]   s5_alpha_upper_blend_q;
  logic [16:0]   s5_blue_lower_blend_q;
  logic [16:0]   s5_blue_upper_blend_q;
  logic          s5_closes_q;
  logic          s5_error_out_q;
  logic [16:0]   s5_green_lower_blend_q;
  logic [16:0]   s5_green_upper_blend_q;
  logic [12:0]   s5_in_tap_share_weight_q;
  logic [7:0]    s5_in_tap_y_fraction_q;
  logic          s5_last_out_q;
  logic [16:0]   s5_red_lower_blend_q;
  logic [16:0]   s5_red_upper_blend_q;
  logic          s5_valid_q;

  // filter.hpp, blend
  assign s5_alpha_lower_blend_sum = {2'd0, s4_alpha_corner2_value_q, 8'd64}
      + {s4_alpha_lower_product_q[24], s4_alpha_lower_product_q};
  assign s5_alpha_lower_blend = s5_alpha_lower_blend_sum[23:7];
  assign s5_alpha_upper_blend_sum = {2'd0, s4_alpha_corner0_value_q, 8'd64}
      + {s4_alpha_upper_product_q[24], s4_alpha_upper_product_q};
  assign s5_alpha_upper_blend = s5_alpha_upper_blend_sum[23:7];
  assign s5_blue_lower_blend_sum = {2'd0, s4_blue_corner2_value_q, 8'd64}
      + {s4_blue_lower_product_q[24], s4_blue_lower_product_q};
  assign s5_blue_lower_blend = s5_blue_lower_blend_sum[23:7];
  assign s5_blue_upper_blend_sum = {2'd0, s4_blue_corner0_value_q, 8'd64}
      + {s4_blue_upper_product_q[24], s4_blue_upper_product_q};
  assign s5_blue_upper_blend = s5_blue_upper_blend_sum[23:7];
  assign s5_green_lower_blend_sum = {2'd0, s4_green_corner2_value_q, 8'd64}
      + {s4_green_lower_product_q[24], s4_green_lower_product_q};
  assign s5_green_lower_blend = s5_green_lower_blend_sum[23:7];
  assign s5_green_upper_blend_sum = {2'd0, s4_green_corner0_value_q, 8'd64}
      + {s4_green_upper_product_q[24], s4_green_upper_product_q};
  assign s5_green_upper_blend = s5_green_upper_blend_sum[23:7];
  assign s5_red_lower_blend_sum = {2'd0, s4_red_corner2_value_q, 8'd64}
      + {s4_red_lower_product_q[24], s4_red_lower_product_q};
  assign s5_red_lower_blend = s5_red_lower_blend_sum[23:7];
  assign s5_red_upper_blend_sum = {2'd0, s4_red_corner0_value_q, 8'd64}
      + {s4_red_upper_product_q[24], s4_red_upper_product_q};
  assign s5_red_upper_blend = s5_red_upper_blend_sum[23:7];

  always_ff @(posedge clk) begin
    if (flowing_q) begin
      s5_alpha_lower_blend_q <= s5_alpha_lower_blend;
      s5_alpha_upper_blend_q <= s5_alpha_upper_blend;
      s5_blue_lower_blend_q <= s5_blue_lower_blend;
      s5_blue_upper_blend_q <= s5_blue_upper_blend;
      s5_closes_q <= s4_closes_q;
      s5_error_out_q <= s4_error_out_q;
      s5_green_lower_blend_q <= s5_green_lower_blend;
      s5_green_upper_blend_q <= s5_green_upper_blend;
      s5_in_tap_share_weight_q <= s4_in_tap_share_weight_q;
      s5_in_tap_y_fraction_q <= s4_in_tap_y_fraction_q;
      s5_last_out_q <= s4_last_out_q;
      s5_red_lower_blend_q <= s5_red_lower_blend;
      s5_red_upper_blend_q <= s5_red_upper_blend;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s5_valid_q <= 1'b0;
    end else if (flowing_q) begin
      s5_valid_q <= s4_valid_q;
    end
  end

  // ---- Stage 6 ----
  logic [17:0]   s6_alpha_both_span;
  logic [17:0]   s6_blue_both_span;
  logic [17:0]   s6_green_both_span;
  logic [17:0]   s6_red_both_span;
  logic [17:0]   s6_alpha_both_span_q;
  logic [16:0]   s6_alpha_upper_blend_q;
  logic [17:0]   s6_blue_both_span_q;
  logic [16:0]   s6_blue_upper_blend_q;
  logic          s6_closes_q;
  logic          s6_error_out_q;
  logic [17:0]   s6_green_both_span_q;
  logic [16:0]   s6_green_upper_blend_q;
  logic [12:0]   s6_in_tap_share_weight_q;
  logic [7:0]    s6_in_tap_y_fraction_q;
  logic          s6_last_out_q;
  logic [17:0]   s6_red_both_span_q;
  logic [16:0]   s6_red_upper_blend_q;
  logic          s6_valid_q;

  // filter.hpp, blend
  assign s6_alpha_both_span = {1'b0, s5_alpha_lower_blend_q} - {1'b0, s5_alpha_upper_blend_q};
  assign s6_blue_both_span = {1'b0, s5_blue_lower_blend_q} - {1'b0, s5_blue_upper_blend_q};
  assign s6_green_both_span = {1'b0, s5_green_lower_blend_q} - {1'b0, s5_green_upper_blend_q};
  assign s6_red_both_span = {1'b0, s5_red_lower_blend_q} - {1'b0, s5_red_upper_blend_q};

  always_ff @(posedge clk) begin
    if (flowing_q) begin
      s6_alpha_both_span_q <= s6_alpha_both_span;
      s6_alpha_upper_blend_q <= s5_alpha_upper_blend_q;
      s6_blue_both_span_q <= s6_blue_both_span;
      s6_blue_upper_blend_q <= s5_blue_upper_blend_q;
      s6_closes_q <= s5_closes_q;
      s6_error_out_q <= s5_error_out_q;
      s6_green_both_span_q <= s6_green_both_span;
      s6_green_upper_blend_q <= s5_green_upper_blend_q;
      s6_in_tap_share_weight_q <= s5_in_tap_share_weight_q;
      s6_in_tap_y_fraction_q <= s5_in_tap_y_fraction_q;
      s6_last_out_q <= s5_last_out_q;
      s6_red_both_span_q <= s6_red_both_span;
      s6_red_upper_blend_q <= s5_red_upper_blend_q;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s6_valid_q <= 1'b0;
    end else if (flowing_q) begin
      s6_valid_q <= s5_valid_q;
    end
  end

  // ---- Stage 7 ----
  logic [25:0]   s7_alpha_both_product;
  logic [25:0]   s7_blue_both_product;
  logic [25:0]   s7_green_both_product;
  logic [25:0]   s7_red_both_product;
  logic [25:0]   s7_alpha_both_product_q;
  logic [16:0]   s7_alpha_upper_blend_q;
  logic [25:0]   s7_blue_both_product_q;
  logic [16:0]   s7_blue_upper_blend_q;
  logic          s7_closes_q;
  logic          s7_error_out_q;
  logic [25:0]   s7_green_both_product_q;
  logic [16:0]   s7_green_upper_blend_q;
  logic [12:0]   s7_in_tap_share_weight_q;
  logic          s7_last_out_q;
  logic [25:0]   s7_red_both_product_q;
  logic [16:0]   s7_red_upper_blend_q;
  logic          s7_valid_q;

  // filter.hpp, blend
  assign s7_alpha_both_product = $signed({{8{s6_alpha_both_span_q[17]}}, s6_alpha_both_span_q})
      * $signed({18'd0, s6_in_tap_y_fraction_q});
  assign s7_blue_both_product = $signed({{8{s6_blue_both_span_q[17]}}, s6_blue_both_span_q})
      * $signed({18'd0, s6_in_tap_y_fraction_q});
  assign s7_green_both_product = $signed({{8{s6_green_both_span_q[17]}}, s6_green_both_span_q})
      * $signed({18'd0, s6_in_tap_y_fraction_q});
  assign s7_red_both_product = $signed({{8{s6_red_both_span_q[17]}}, s6_red_both_span_q})
      * $signed({18'd0, s6_in_tap_y_fraction_q});

  always_ff @(posedge clk) begin
    if (flowing_q) begin
      s7_alpha_both_product_q <= s7_alpha_both_product;
      s7_alpha_upper_blend_q <= s6_alpha_upper_blend_q;
      s7_blue_both_product_q <= s7_blue_both_product;
      s7_blue_upper_blend_q <= s6_blue_upper_blend_q;
      s7_closes_q <= s6_closes_q;
      s7_error_out_q <= s6_error_out_q;
      s7_green_both_product_q <= s7_green_both_product;
      s7_green_upper_blend_q <= s6_green_upper_blend_q;
      s7_in_tap_share_weight_q <= s6_in_tap_share_weight_q;
      s7_last_out_q <= s6_last_out_q;
      s7_red_both_product_q <= s7_red_both_product;
      s7_red_upper_blend_q <= s6_red_upper_blend_q;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s7_valid_q <= 1'b0;
    end else if (flowing_q) begin
      s7_valid_q <= s6_valid_q;
    end
  end

  // ---- Stage 8 ----
  logic [26:0]   s8_alpha_both_blend_sum;
  logic [16:0]   s8_alpha_both_blend;
  logic [26:0]   s8_blue_both_blend_sum;
  logic [16:0]   s8_blue_both_blend;
  logic [26:0]   s8_green_both_blend_sum;
  logic [16:0]   s8_green_both_blend;
  logic [26:0]   s8_red_both_blend_sum;
  logic [16:0]   s8_red_both_blend;
  logic [16:0]   s8_alpha_both_blend_q;
  logic [16:0]   s8_blue_both_blend_q;
  logic          s8_closes_q;
  logic          s8_error_out_q;
  logic [16:0]   s8_green_both_blend_q;
  logic [12:0]   s8_in_tap_share_weight_q;
  logic          s8_last_out_q;
  logic [16:0]   s8_red_both_blend_q;
  logic          s8_valid_q;

  // filter.hpp, blend
  assign s8_alpha_both_blend_sum = {2'd0, s7_alpha_upper_blend_q, 8'h80}
      + {s7_alpha_both_product_q[25], s7_alpha_both_product_q};
  assign s8_alpha_both_blend = s8_alpha_both_blend_sum[24:8];
  assign s8_blue_both_blend_sum = {2'd0, s7_blue_upper_blend_q, 8'h80}
      + {s7_blue_both_product_q[25], s7_blue_both_product_q};
  assign s8_blue_both_blend = s8_blue_both_blend_sum[24:8];
  assign s8_green_both_blend_sum = {2'd0, s7_green_upper_blend_q, 8'h80}
      + {s7_green_both_product_q[25], s7_green_both_product_q};
  assign s8_green_both_blend = s8_green_both_blend_sum[24:8];
  assign s8_red_both_blend_sum = {2'd0, s7_red_upper_blend_q, 8'h80}
      + {s7_red_both_product_q[25], s7_red_both_product_q};
  assign s8_red_both_blend = s8_red_both_blend_sum[24:8];

  always_ff @(posedge clk) begin
    if (flowing_q) begin
      s8_alpha_both_blend_q <= s8_alpha_both_blend;
      s8_blue_both_blend_q <= s8_blue_both_blend;
      s8_closes_q <= s7_closes_q;
      s8_error_out_q <= s7_error_out_q;
      s8_green_both_blend_q <= s8_green_both_blend;
      s8_in_tap_share_weight_q <= s7_in_tap_share_weight_q;
      s8_last_out_q <= s7_last_out_q;
      s8_red_both_blend_q <= s8_red_both_blend;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s8_valid_q <= 1'b0;
    end else if (flowing_q) begin
      s8_valid_q <= s7_valid_q;
    end
  end

  // ---- Stage 9 ----
  logic [28:0]   s9_alpha_weighed;
  logic [28:0]   s9_blue_weighed;
  logic [28:0]   s9_green_weighed;
  logic [28:0]   s9_red_weighed;
  logic [28:0]   s9_alpha_weighed_q;
  logic [28:0]   s9_blue_weighed_q;
  logic          s9_closes_q;
  logic          s9_error_out_q;
  logic [28:0]   s9_green_weighed_q;
  logic          s9_last_out_q;
  logic [28:0]   s9_red_weighed_q;
  logic          s9_valid_q;

  // filter.hpp, weigh_tap
  assign s9_alpha_weighed = $signed({12'd0, s8_alpha_both_blend_q})
      * $signed({16'd0, s8_in_tap_share_weight_q});
  assign s9_blue_weighed = $signed({12'd0, s8_blue_both_blend_q})
      * $signed({16'd0, s8_in_tap_share_weight_q});
  assign s9_green_weighed = $signed({12'd0, s8_green_both_blend_q})
      * $signed({16'd0, s8_in_tap_share_weight_q});
  assign s9_red_weighed = $signed({12'd0, s8_red_both_blend_q})
      * $signed({16'd0, s8_in_tap_share_weight_q});

  always_ff @(posedge clk) begin
    if (flowing_q) begin
      s9_alpha_weighed_q <= s9_alpha_weighed;
      s9_blue_weighed_q <= s9_blue_weighed;
      s9_closes_q <= s8_closes_q;
      s9_error_out_q <= s8_error_out_q;
      s9_green_weighed_q <= s9_green_weighed;
      s9_last_out_q <= s8_last_out_q;
      s9_red_weighed_q <= s9_red_weighed;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s9_valid_q <= 1'b0;
    end else if (flowing_q) begin
      s9_valid_q <= s8_valid_q;
    end
  end

  // ---- Stage 10 ----
  logic [28:0]   s10_channel0;
  logic [28:0]   s10_channel1;
  logic [28:0]   s10_channel2;
  logic [28:0]   s10_channel3;
  logic [28:0]   s10_channel0_q;
  logic [28:0]   s10_channel1_q;
  logic [28:0]   s10_channel2_q;
  logic [28:0]   s10_channel3_q;
  logic          s10_closes_q;
  logic          s10_error_out_q;
  logic          s10_last_out_q;
  logic          s10_valid_q;

  // pipeline.hpp
  assign s10_channel0 = s9_red_weighed_q;
  assign s10_channel1 = s9_green_weighed_q;
  assign s10_channel2 = s9_blue_weighed_q;
  assign s10_channel3 = s9_alpha_weighed_q;

  always_ff @(posedge clk) begin
    if (flowing_q) begin
      s10_channel0_q <= s10_channel0;
      s10_channel1_q <= s10_channel1;
      s10_channel2_q <= s10_channel2;
      s10_channel3_q <= s10_channel3;
      s10_closes_q <= s9_closes_q;
      s10_error_out_q <= s9_error_out_q;
      s10_last_out_q <= s9_last_out_q;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s10_valid_q <= 1'b0;
    end else if (flowing_q) begin
      s10_valid_q <= s9_valid_q;
    end
  end

  // ---- The last stage's result ----
  logic          piped_valid;
  logic          piped_closes;
  logic [28:0]   piped_channel0;
  logic [28:0]   piped_channel1;
  logic [28:0]   piped_channel2;
  logic [28:0]   piped_channel3;
  logic          piped_error;
  logic          piped_last;
  assign piped_valid = s10_valid_q;
  assign piped_closes = s10_closes_q;
  assign piped_channel0 = s10_channel0_q;
  assign piped_channel1 = s10_channel1_q;
  assign piped_channel2 = s10_channel2_q;
  assign piped_channel3 = s10_channel3_q;
  assign piped_error = s10_error_out_q;
  assign piped_last = s10_last_out_q;

  // filter.hpp, sum
  assign sum = total_error_q
      ? 64'd0
      : {
          total_channel3_q[28:13],
          total_channel2_q[28:13],
          total_channel1_q[28:13],
          total_channel0_q[28:13]};

  // filter.hpp, result
  assign colour = flowing_q ? sum : skid_colour_q;
  assign error = flowing_q ? total_error_q : skid_error_q;
  assign last = flowing_q ? total_last_q : skid_last_q;

  // filter.hpp, valid
  assign valid = summed_q | ~flowing_q;

  // ---- Skid buffer (skid_buffer.hpp) ----

  // skid_buffer.hpp, clock
  assign stalled = (summed_q | ~flowing_q) & ~m_axis_tready;

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      flowing_q <= 1'b1;
    end else begin
      flowing_q <= ~stalled;
    end
  end

  always_ff @(posedge clk) begin
    if (flowing_q) begin
      skid_colour_q <= sum;
      skid_error_q <= total_error_q;
      skid_last_q <= total_last_q;
    end
  end

  // ---- The sum of a sample's taps (filter.hpp) ----

  // filter.hpp, clock
  assign adds = flowing_q & piped_valid;

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      opens_q <= 1'b1;
    end else if (adds) begin
      opens_q <= piped_closes;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      summed_q <= 1'b0;
    end else if (flowing_q) begin
      summed_q <= piped_valid & piped_closes;
    end
  end

  always_ff @(posedge clk) begin
    if (adds) begin
      total_channel0_q <= piped_channel0 + (opens_q ? 29'h1000 : total_channel0_q);
      total_channel1_q <= piped_channel1 + (opens_q ? 29'h1000 : total_channel1_q);
      total_channel2_q <= piped_channel2 + (opens_q ? 29'h1000 : total_channel2_q);
      total_channel3_q <= piped_channel3 + (opens_q ? 29'h1000 : total_channel3_q);
      total_error_q <= piped_error | (~opens_q & total_error_q);
      total_last_q <= piped_last;
    end
  end

  // ---- Bits that nothing needs, gathered for linters; synthesis drops them ----
  logic unused_bits;
  assign unused_bits = ^{
      s5_alpha_lower_blend_sum[6:0],
      s5_alpha_lower_blend_sum[25:24],
      s5_alpha_upper_blend_sum[6:0],
      s5_alpha_upper_blend_sum[25:24],
      s5_blue_lower_blend_sum[6:0],
      s5_blue_lower_blend_sum[25:24],
      s5_blue_upper_blend_sum[6:0],
      s5_blue_upper_blend_sum[25:24],
      s5_green_lower_blend_sum[6:0],
      s5_green_lower_blend_sum[25:24],
      s5_green_upper_blend_sum[6:0],
      s5_green_upper_blend_sum[25:24],
      s5_red_lower_blend_sum[6:0],
      s5_red_lower_blend_sum[25:24],
      s5_red_upper_blend_sum[6:0],
      s5_red_upper_blend_sum[25:24],
      s8_alpha_both_blend_sum[7:0],
      s8_alpha_both_blend_sum[26:25],
      s8_blue_both_blend_sum[7:0],
      s8_blue_both_blend_sum[26:25],
      s8_green_both_blend_sum[7:0],
      s8_green_both_blend_sum[26:25],
      s8_red_both_blend_sum[7:0],
      s8_red_both_blend_sum[26:25],
      decoders_piped_corner0[15:8],
      decoders_piped_corner0[31:24],
      decoders_piped_corner0[47:40],
      decoders_piped_corner1[15:8],
      decoders_piped_corner1[31:24],
      decoders_piped_corner1[47:40],
      decoders_piped_corner2[15:8],
      decoders_piped_corner2[31:24],
      decoders_piped_corner2[47:40],
      decoders_piped_corner3[15:8],
      decoders_piped_corner3[31:24],
      decoders_piped_corner3[47:40]};

endmodule

module texdec_sampler_planner (
    input  logic          clk,
    input  logic          rst_n,
    input  logic [79:0]   s_axis_tdata,
    input  logic          s_axis_tlast,
    input  logic [3:0]    s_axis_tuser,
    input  logic          takes_request,
    input  logic [31:0]   registers_bias_word,
    input  logic [31:0]   registers_control_word,
    input  logic [31:0]   registers_limits_word,
    input  logic [31:0]   registers_size_word,
    input  logic [15:0]   surveyor_sound_q,
    input  logic          tags_ready,
    output logic          ends_place,
    output logic          piped_valid,
    output logic          ready,
    output logic [3:0]    level,
    output logic          piped_errand_error,
    output logic [3:0]    piped_errand_format,
    output logic          piped_errand_last,
    output logic [3:0]    piped_errand_slot,
    output logic          piped_errand_srgb,
    output logic          piped_linear,
    output logic [31:0]   piped_u_coordinate,
    output logic [13:0]   piped_u_size,
    output logic [2:0]    piped_u_wrap,
    output logic [31:0]   piped_v_coordinate,
    output logic [13:0]   piped_v_size,
    output logic [2:0]    piped_v_wrap,
    output logic [12:0]   weight1_shifted
);

  // ---- Signals outside the stages ----
  logic          moves;
  logic [8:0]    level_weight;
  logic [12:0]   weight4_shifted;
  logic [12:0]   weight2_shifted;
  logic          second_q;

  // ---- Stage 1 ----
  logic [15:0]   s1_bias;
  logic          s1_errand_last;
  logic [3:0]    s1_errand_slot;
  logic [3:0]    s1_format;
  logic [13:0]   s1_height;
  logic [3:0]    s1_levels;
  logic [15:0]   s1_lod;
  logic          s1_mag_linear;
  logic [15:0]   s1_max_lod;
  logic          s1_min_linear;
  logic [15:0]   s1_min_lod;
  logic [1:0]    s1_mip;
  logic          s1_srgb;
  logic [31:0]   s1_u_coordinate;
  logic          s1_unsound;
  logic [31:0]   s1_v_coordinate;
  logic [13:0]   s1_width;
  logic [2:0]    s1_wrap_u;
  logic [2:0]    s1_wrap_v;
  logic [15:0]   s1_bias_q;
  logic          s1_errand_last_q;
  logic [3:0]    s1_errand_slot_q;
  logic [3:0]    s1_format_q;
  logic [13:0]   s1_height_q;
  logic [3:0]    s1_levels_q;
  logic [15:0]   s1_lod_q;
  logic          s1_mag_linear_q;
  logic [15:0]   s1_max_lod_q;
  logic          s1_min_linear_q;
  logic [15:0]   s1_min_lod_q;
  logic [1:0]    s1_mip_q;
  logic          s1_srgb_q;
  logic [31:0]   s1_u_coordinate_q;
  logic          s1_unsound_q;
  logic [31:0]   s1_v_coordinate_q;
  logic          s1_valid_q;
  logic [13:0]   s1_width_q;
  logic [2:0]    s1_wrap_u_q;
  logic [2:0]    s1_wrap_v_q;

  // planner.hpp, plan_for
  assign s1_bias = registers_bias_word[15:0];

  // pipeline.hpp
  assign s1_errand_last = s_axis_tlast;
  assign s1_errand_slot = s_axis_tuser;

  // planner.hpp, plan_for
  assign s1_format = registers_control_word[11:8];
  assign s1_height = registers_size_word[29:16];
  assign s1_levels = registers_control_word[7:4];
  assign s1_lod = s_axis_tdata[79:64];
  assign s1_mag_linear = registers_control_word[24];
  assign s1_max_lod = registers_limits_word[31:16];
  assign s1_min_linear = registers_control_word[25];
  assign s1_min_lod = registers_limits_word[15:0];
  assign s1_mip = registers_control_word[27:26];
  assign s1_srgb = registers_control_word[1];

  // pipeline.hpp
  assign s1_u_coordinate = s_axis_tdata[31:0];

  // planner.hpp, plan_for
  assign s1_unsound = ~(s_axis_tuser[3]
          ? (s_axis_tuser[2]
              ? (s_axis_tuser[1]
                  ? (s_axis_tuser[0] ? surveyor_sound_q[15] : surveyor_sound_q[14])
                  : (s_axis_tuser[0] ? surveyor_sound_q[13] : surveyor_sound_q[12]))
              : (s_axis_tuser[1]
                  ? (s_axis_tuser[0] ? surveyor_sound_q[11] : surveyor_sound_q[10])
                  : (s_axis_tuser[0] ? surveyor_sound_q[9] : surveyor_sound_q[8])))
          : (s_axis_tuser[2]
              ? (s_axis_tuser[1]
                  ? (s_axis_tuser[0] ? surveyor_sound_q[7] : surveyor_sound_q[6])
                  : (s_axis_tuser[0] ? surveyor_sound_q[5] : surveyor_sound_q[4]))
              : (s_axis_tuser[1]
                  ? (s_axis_tuser[0] ? surveyor_sound_q[3] : surveyor_sound_q[2])
                  : (s_axis_tuser[0] ? surveyor_sound_q[1] : surveyor_sound_q[0]))));

  // pipeline.hpp
  assign s1_v_coordinate = s_axis_tdata[63:32];

  // planner.hpp, plan_for
  assign s1_width = registers_size_word[13:0];
  assign s1_wrap_u = registers_control_word[18:16];
  assign s1_wrap_v = registers_control_word[22:20];

  always_ff @(posedge clk) begin
    if (ready) begin
      s1_bias_q <= s1_bias;
      s1_errand_last_q <= s1_errand_last;
      s1_errand_slot_q <= s1_errand_slot;
      s1_format_q <= s1_format;
      s1_height_q <= s1_height;
      s1_levels_q <= s1_levels;
      s1_lod_q <= s1_lod;
      s1_mag_linear_q <= s1_mag_linear;
      s1_max_lod_q <= s1_max_lod;
      s1_min_linear_q <= s1_min_linear;
      s1_min_lod_q <= s1_min_lod;
      s1_mip_q <= s1_mip;
      s1_srgb_q <= s1_srgb;
      s1_u_coordinate_q <= s1_u_coordinate;
      s1_unsound_q <= s1_unsound;
      s1_v_coordinate_q <= s1_v_coordinate;
      s1_width_q <= s1_width;
      s1_wrap_u_q <= s1_wrap_u;
      s1_wrap_v_q <= s1_wrap_v;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s1_valid_q <= 1'b0;
    end else if (ready) begin
      s1_valid_q <= takes_request;
    end
  end

  // ---- Stage 2 ----
  logic [16:0]   s2_biased;
  logic [3:0]    s2_last_level;
  logic [16:0]   s2_biased_q;
  logic          s2_errand_last_q;
  logic [3:0]    s2_errand_slot_q;
  logic [3:0]    s2_format_q;
  logic [13:0]   s2_height_q;
  logic [3:0]    s2_last_level_q;
  logic          s2_mag_linear_q;
  logic [15:0]   s2_max_lod_q;
  logic          s2_min_linear_q;
  logic [15:0]   s2_min_lod_q;
  logic [1:0]    s2_mip_q;
  logic          s2_srgb_q;
  logic [31:0]   s2_u_coordinate_q;
  logic          s2_unsound_q;
  logic [31:0]   s2_v_coordinate_q;
  logic          s2_valid_q;
  logic [13:0]   s2_width_q;
  logic [2:0]    s2_wrap_u_q;
  logic [2:0]    s2_wrap_v_q;

  // planner.hpp, plan_for
  assign s2_biased = {s1_lod_q[15], s1_lod_q} + {s1_bias_q[15], s1_bias_q};
  assign s2_last_level = s1_levels_q - 4'd1;

  always_ff @(posedge clk) begin
    if (ready) begin
      s2_biased_q <= s2_biased;
      s2_errand_last_q <= s1_errand_last_q;
      s2_errand_slot_q <= s1_errand_slot_q;
      s2_format_q <= s1_format_q;
      s2_height_q <= s1_height_q;
      s2_last_level_q <= s2_last_level;
      s2_mag_linear_q <= s1_mag_linear_q;
      s2_max_lod_q <= s1_max_lod_q;
      s2_min_linear_q <= s1_min_linear_q;
      s2_min_lod_q <= s1_min_lod_q;
      s2_mip_q <= s1_mip_q;
      s2_srgb_q <= s1_srgb_q;
      s2_u_coordinate_q <= s1_u_coordinate_q;
      s2_unsound_q <= s1_unsound_q;
      s2_v_coordinate_q <= s1_v_coordinate_q;
      s2_width_q <= s1_width_q;
      s2_wrap_u_q <= s1_wrap_u_q;
      s2_wrap_v_q <= s1_wrap_v_q;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s2_valid_q <= 1'b0;
    end else if (ready) begin
      s2_valid_q <= s1_valid_q;
    end
  end

  // ---- Stage 3 ----
  logic          s3_above;
  logic          s3_below;
  logic          s3_above_q;
  logic          s3_below_q;
  logic [15:0]   s3_biased_q;
  logic          s3_errand_last_q;
  logic [3:0]    s3_errand_slot_q;
  logic [3:0]    s3_format_q;
  logic [13:0]   s3_height_q;
  logic [3:0]    s3_last_level_q;
  logic          s3_mag_linear_q;
  logic [15:0]   s3_max_lod_q;
  logic          s3_min_linear_q;
  logic [15:0]   s3_min_lod_q;
  logic [1:0]    s3_mip_q;
  logic          s3_srgb_q;
  logic [31:0]   s3_u_coordinate_q;
  logic          s3_unsound_q;
  logic [31:0]   s3_v_coordinate_q;
  logic          s3_valid_q;
  logic [13:0]   s3_width_q;
  logic [2:0]    s3_wrap_u_q;
  logic [2:0]    s3_wrap_v_q;

  // planner.hpp, plan_for
  assign s3_above = $signed({{2{s2_max_lod_q[15]}}, s2_max_lod_q})
      < $signed({s2_biased_q[16], s2_biased_q});
  assign s3_below = $signed({s2_biased_q[16], s2_biased_q})
      < $signed({{2{s2_min_lod_q[15]}}, s2_min_lod_q});

  always_ff @(posedge clk) begin
    if (ready) begin
      s3_above_q <= s3_above;
      s3_below_q <= s3_below;
      s3_biased_q <= s2_biased_q[15:0];
      s3_errand_last_q <= s2_errand_last_q;
      s3_errand_slot_q <= s2_errand_slot_q;
      s3_format_q <= s2_format_q;
      s3_height_q <= s2_height_q;
      s3_last_level_q <= s2_last_level_q;
      s3_mag_linear_q <= s2_mag_linear_q;
      s3_max_lod_q <= s2_max_lod_q;
      s3_min_linear_q <= s2_min_linear_q;
      s3_min_lod_q <= s2_min_lod_q;
      s3_mip_q <= s2_mip_q;
      s3_srgb_q <= s2_srgb_q;
      s3_u_coordinate_q <= s2_u_coordinate_q;
      s3_unsound_q <= s2_unsound_q;
      s3_v_coordinate_q <= s2_v_coordinate_q;
      s3_width_q <= s2_width_q;
      s3_wrap_u_q <= s2_wrap_u_q;
      s3_wrap_v_q <= s2_wrap_v_q;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s3_valid_q <= 1'b0;
    end else if (ready) begin
      s3_valid_q <= s2_valid_q;
    end
  end

  // ---- Stage 4 ----
  logic [15:0]   s4_held;
  logic          s4_errand_last_q;
  logic [3:0]    s4_errand_slot_q;
  logic [3:0]    s4_format_q;
  logic [13:0]   s4_height_q;
  logic [15:0]   s4_held_q;
  logic [3:0]    s4_last_level_q;
  logic          s4_mag_linear_q;
  logic          s4_min_linear_q;
  logic [1:0]    s4_mip_q;
  logic          s4_srgb_q;
  logic [31:0]   s4_u_coordinate_q;
  logic          s4_unsound_q;
  logic [31:0]   s4_v_coordinate_q;
  logic          s4_valid_q;
  logic [13:0]   s4_width_q;
  logic [2:0]    s4_wrap_u_q;
  logic [2:0]    s4_wrap_v_q;

  // planner.hpp, plan_for
  assign s4_held = s3_below_q ? s3_min_lod_q : (s3_above_q ? s3_max_lod_q : s3_biased_q);

  always_ff @(posedge clk) begin
    if (ready) begin
      s4_errand_last_q <= s3_errand_last_q;
      s4_errand_slot_q <= s3_errand_slot_q;
      s4_format_q <= s3_format_q;
      s4_height_q <= s3_height_q;
      s4_held_q <= s4_held;
      s4_last_level_q <= s3_last_level_q;
      s4_mag_linear_q <= s3_mag_linear_q;
      s4_min_linear_q <= s3_min_linear_q;
      s4_mip_q <= s3_mip_q;
      s4_srgb_q <= s3_srgb_q;
      s4_u_coordinate_q <= s3_u_coordinate_q;
      s4_unsound_q <= s3_unsound_q;
      s4_v_coordinate_q <= s3_v_coordinate_q;
      s4_width_q <= s3_width_q;
      s4_wrap_u_q <= s3_wrap_u_q;
      s4_wrap_v_q <= s3_wrap_v_q;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s4_valid_q <= 1'b0;
    end else if (ready) begin
      s4_valid_q <= s3_valid_q;
    end
  end

  // ---- Stage 5 ----
  logic          s5_minifies;
  logic [7:0]    s5_wanted_level;
  logic          s5_errand_last_q;
  logic [3:0]    s5_errand_slot_q;
  logic [3:0]    s5_format_q;
  logic [13:0]   s5_height_q;
  logic [7:0]    s5_held_q;
  logic [3:0]    s5_last_level_q;
  logic          s5_mag_linear_q;
  logic          s5_min_linear_q;
  logic          s5_minifies_q;
  logic [1:0]    s5_mip_q;
  logic          s5_srgb_q;
  logic [31:0]   s5_u_coordinate_q;
  logic          s5_unsound_q;
  logic [31:0]   s5_v_coordinate_q;
  logic          s5_valid_q;
  logic [7:0]    s5_wanted_level_q;
  logic [13:0]   s5_width_q;
  logic [2:0]    s5_wrap_u_q;
  logic [2:0]    s5_wrap_v_q;

  // planner.hpp, plan_for
  assign s5_minifies = ~s4_held_q[15] & ~(s4_held_q == 16'd0);
  assign s5_wanted_level = {1'b0, s4_held_q[14:8]} + {7'd0, (s4_mip_q == 2'd1) & s4_held_q[7]};

  always_ff @(posedge clk) begin
    if (ready) begin
      s5_errand_last_q <= s4_errand_last_q;
      s5_errand_slot_q <= s4_errand_slot_q;
      s5_format_q <= s4_format_q;
      s5_height_q <= s4_height_q;
      s5_held_q <= s4_held_q[7:0];
      s5_last_level_q <= s4_last_level_q;
      s5_mag_linear_q <= s4_mag_linear_q;
      s5_min_linear_q <= s4_min_linear_q;
      s5_minifies_q <= s5_minifies;
      s5_mip_q <= s4_mip_q;
      s5_srgb_q <= s4_srgb_q;
      s5_u_coordinate_q <= s4_u_coordinate_q;
      s5_unsound_q <= s4_unsound_q;
      s5_v_coordinate_q <= s4_v_coordinate_q;
      s5_wanted_level_q <= s5_wanted_level;
      s5_width_q <= s4_width_q;
      s5_wrap_u_q <= s4_wrap_u_q;
      s5_wrap_v_q <= s4_wrap_v_q;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s5_valid_q <= 1'b0;
    end else if (ready) begin
      s5_valid_q <= s4_valid_q;
    end
  end

  // ---- Stage 6 ----
  logic          s6_has_next;
  logic          s6_linear;
  logic          s6_errand_last_q;
  logic [3:0]    s6_errand_slot_q;
  logic [3:0]    s6_format_q;
  logic          s6_has_next_q;
  logic [13:0]   s6_height_q;
  logic [7:0]    s6_held_q;
  logic [3:0]    s6_last_level_q;
  logic          s6_linear_q;
  logic          s6_minifies_q;
  logic [1:0]    s6_mip_q;
  logic          s6_srgb_q;
  logic [31:0]   s6_u_coordinate_q;
  logic          s6_unsound_q;
  logic [31:0]   s6_v_coordinate_q;
  logic          s6_valid_q;
  logic [3:0]    s6_wanted_level_q;
  logic [13:0]   s6_width_q;
  logic [2:0]    s6_wrap_u_q;
  logic [2:0]    s6_wrap_v_q;

  // planner.hpp, plan_for
  assign s6_has_next = s5_wanted_level_q < {4'd0, s5_last_level_q};

  // pipeline.hpp
  assign s6_linear = s5_minifies_q ? s5_min_linear_q : s5_mag_linear_q;

  always_ff @(posedge clk) begin
    if (ready) begin
      s6_errand_last_q <= s5_errand_last_q;
      s6_errand_slot_q <= s5_errand_slot_q;
      s6_format_q <= s5_format_q;
      s6_has_next_q <= s6_has_next;
      s6_height_q <= s5_height_q;
      s6_held_q <= s5_held_q;
      s6_last_level_q <= s5_last_level_q;
      s6_linear_q <= s6_linear;
      s6_minifies_q <= s5_minifies_q;
      s6_mip_q <= s5_mip_q;
      s6_srgb_q <= s5_srgb_q;
      s6_u_coordinate_q <= s5_u_coordinate_q;
      s6_unsound_q <= s5_unsound_q;
      s6_v_coordinate_q <= s5_v_coordinate_q;
      s6_wanted_level_q <= s5_wanted_level_q[3:0];
      s6_width_q <= s5_width_q;
      s6_wrap_u_q <= s5_wrap_u_q;
      s6_wrap_v_q <= s5_wrap_v_q;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s6_valid_q <= 1'b0;
    end else if (ready) begin
      s6_valid_q <= s5_valid_q;
    end
  end

  // ---- Stage 7 ----
  logic          s7_has_two_levels;
  logic [7:0]    s7_blend;
  logic          s7_blends;
  logic [3:0]    s7_level_out;
  logic [7:0]    s7_blend_q;
  logic          s7_blends_q;
  logic          s7_errand_last_q;
  logic [3:0]    s7_errand_slot_q;
  logic [3:0]    s7_format_q;
  logic [13:0]   s7_height_q;
  logic [3:0]    s7_level_out_q;
  logic          s7_linear_q;
  logic          s7_srgb_q;
  logic [31:0]   s7_u_coordinate_q;
  logic          s7_unsound_q;
  logic [31:0]   s7_v_coordinate_q;
  logic          s7_valid_q;
  logic [13:0]   s7_width_q;
  logic [2:0]    s7_wrap_u_q;
  logic [2:0]    s7_wrap_v_q;

  // planner.hpp, plan_for
  assign s7_has_two_levels = s6_minifies_q & (s6_mip_q == 2'd2) & s6_has_next_q & ~(s6_held_q == 8'd0)
      & ~s6_unsound_q;

  // pipeline.hpp
  assign s7_blend = s7_has_two_levels ? s6_held_q : 8'd0;
  assign s7_blends = s7_has_two_levels;
  assign s7_level_out = (s6_minifies_q & ~(s6_mip_q == 2'd0))
      ? (s6_has_next_q ? s6_wanted_level_q : s6_last_level_q)
      : 4'd0;

  always_ff @(posedge clk) begin
    if (ready) begin
      s7_blend_q <= s7_blend;
      s7_blends_q <= s7_blends;
      s7_errand_last_q <= s6_errand_last_q;
      s7_errand_slot_q <= s6_errand_slot_q;
      s7_format_q <= s6_format_q;
      s7_height_q <= s6_height_q;
      s7_level_out_q <= s7_level_out;
      s7_linear_q <= s6_linear_q;
      s7_srgb_q <= s6_srgb_q;
      s7_u_coordinate_q <= s6_u_coordinate_q;
      s7_unsound_q <= s6_unsound_q;
      s7_v_coordinate_q <= s6_v_coordinate_q;
      s7_width_q <= s6_width_q;
      s7_wrap_u_q <= s6_wrap_u_q;
      s7_wrap_v_q <= s6_wrap_v_q;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s7_valid_q <= 1'b0;
    end else if (ready) begin
      s7_valid_q <= s6_valid_q;
    end
  end

  // ---- The last stage's result ----
  logic          piped_blends;
  logic [3:0]    piped_level;
  logic [7:0]    piped_blend;
  logic [2:0]    piped_tap_bits;
  assign piped_blends = s7_blends_q;
  assign piped_valid = s7_valid_q;
  assign piped_level = s7_level_out_q;
  assign piped_blend = s7_blend_q;
  assign piped_errand_error = s7_unsound_q;
  assign piped_errand_format = s7_format_q;
  assign piped_errand_last = s7_errand_last_q;
  assign piped_errand_slot = s7_errand_slot_q;
  assign piped_errand_srgb = s7_srgb_q;
  assign piped_linear = s7_linear_q;
  assign piped_tap_bits = 3'd0;
  assign piped_u_coordinate = s7_u_coordinate_q;
  assign piped_u_size = s7_width_q;
  assign piped_u_wrap = s7_wrap_u_q;
  assign piped_v_coordinate = s7_v_coordinate_q;
  assign piped_v_size = s7_height_q;
  assign piped_v_wrap = s7_wrap_v_q;

  // planner.hpp, ends_place
  assign ends_place = second_q | ~piped_blends;

  // planner.hpp, ready
  assign ready = tags_ready & (ends_place | ~piped_valid);

  // planner.hpp, clock
  assign moves = tags_ready & piped_valid;

  // planner.hpp, tap
  assign level = piped_level + {3'd0, second_q};
  assign level_weight = second_q ? {1'b0, piped_blend} : (9'h100 - {1'b0, piped_blend});

  // int.hpp, shift_right
  assign weight4_shifted = piped_tap_bits[2] ? {4'd0, level_weight} : {level_weight, 4'd0};
  assign weight2_shifted = piped_tap_bits[1] ? {2'd0, weight4_shifted[12:2]} : weight4_shifted;
  assign weight1_shifted = piped_tap_bits[0] ? {1'b0, weight2_shifted[12:1]} : weight2_shifted;

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      second_q <= 1'b0;
    end else if (moves) begin
      second_q <= ~ends_place;
    end
  end

  // ---- Bits that nothing needs, gathered for linters; synthesis drops them ----
  logic unused_bits;
  assign unused_bits = ^{
      registers_bias_word[31:16],
      registers_control_word[0],
      registers_control_word[3:2],
      registers_control_word[15:12],
      registers_control_word[19],
      registers_control_word[23],
      registers_control_word[31:28],
      registers_size_word[15:14],
      registers_size_word[31:30]};

endmodule

module texdec_sampler_reader (
    input  logic          asks_memory,
    input  logic          clk,
    input  logic          m_axi_arready,
    input  logic [127:0]  m_axi_rdata,
    input  logic [1:0]    m_axi_rresp,
    input  logic          m_axi_rvalid,
    input  logic          rst_n,
    input  logic          store_ends_block,
    input  logic          store_takes_fill,
    input  logic          waiting_held_of_size_four_words_q,
    input  logic          waiting_held_of_size_one_word_q,
    input  logic [29:0]   waiting_read_address,
    output logic          rready,
    output logic [2:0]    arsize,
    output logic          ready,
    output logic          failed_q,
    output logic          fills_has_head_q,
    output logic [63:0]   fills_head_data_q,
    output logic          fills_head_failed_q,
    output logic          reads_has_head_q,
    output logic [29:0]   reads_head_address_q
);

  // ---- Signals outside the stages ----
  logic [3:0]    awaited[0:63];
  logic          steps;
  logic          is_last_piece;
  logic          finishes;
  logic          awaited_head_moves;
  logic          awaited_next_moves;
  logic          awaited_has_stored;
  logic [3:0]    awaited_word;
  logic [63:0]   pair;
  (* no_rw_check *)
  logic [64:0]   fills[0:127];
  logic          fills_head_moves;
  logic          fills_next_moves;
  logic          fills_has_stored;
  logic [64:0]   fills_word;
  logic [31:0]   reads[0:3];
  logic          reads_head_moves;
  logic          reads_next_moves;
  logic          reads_has_stored;
  logic [11:0]   reads_stored;
  logic [31:0]   reads_word;
  logic [6:0]    owed;
  logic [6:0]    asked_q;
  logic [6:0]    awaited_fetched_q;
  logic          awaited_has_head_q;
  logic          awaited_has_next_q;
  logic [1:0]    awaited_head_lane_q;
  logic          awaited_head_size_four_words_q;
  logic          awaited_head_size_one_word_q;
  logic [1:0]    awaited_next_lane_q;
  logic          awaited_next_size_four_words_q;
  logic          awaited_next_size_one_word_q;
  logic [6:0]    awaited_written_q;
  logic [127:0]  beat_data_q;
  logic          beat_failed_q;
  logic [7:0]    fills_fetched_q;
  logic          fills_has_next_q;
  logic [63:0]   fills_next_data_q;
  logic          fills_next_failed_q;
  logic [7:0]    fills_written_q;
  logic          holding_q;
  logic          piece_q;
  logic [2:0]    reads_fetched_q;
  logic          reads_full_q;
  logic          reads_has_next_q;
  logic          reads_head_size_four_words_q;
  logic          reads_head_size_one_word_q;
  logic [29:0]   reads_next_address_q;
  logic          reads_next_size_four_words_q;
  logic          reads_next_size_one_word_q;
  logic [2:0]    reads_written_q;
  logic          spent_q;
  logic [6:0]    used_q;

  // reader.hpp, steps
  assign steps = holding_q & awaited_has_head_q;

  // reader.hpp, is_last_piece
  assign is_last_piece = piece_q | ~awaited_head_size_four_words_q;

  // reader.hpp, clock
  assign finishes = steps & is_last_piece;

  // fifo.hpp, clock
  assign awaited_head_moves = ~awaited_has_head_q | finishes;
  assign awaited_next_moves = ~awaited_has_next_q | awaited_head_moves;
  assign awaited_has_stored = ~({5'd0, awaited_written_q} == {5'd0, awaited_fetched_q});

  // ram.hpp, read
  assign awaited_word = awaited[awaited_fetched_q[5:0]];

  // reader.hpp, outputs
  assign rready = ~holding_q | (steps & is_last_piece);

  // reader.hpp, assembled
  assign pair = (awaited_head_lane_q[1] | piece_q) ? beat_data_q[127:64] : beat_data_q[63:0];

  // fifo.hpp, clock
  assign fills_head_moves = ~fills_has_head_q | store_takes_fill;
  assign fills_next_moves = ~fills_has_next_q | fills_head_moves;
  assign fills_has_stored = ~({4'd0, fills_written_q} == {4'd0, fills_fetched_q});

  // ram.hpp, read
`ifdef TEXDEC_RAM_COLLISION
  assign fills_word = (steps & (fills_written_q[6:0] == fills_fetched_q[6:0]))
      ? {65{`TEXDEC_RAM_COLLISION}}
      : fills[fills_fetched_q[6:0]];
`else
  assign fills_word = fills[fills_fetched_q[6:0]];
`endif

  // fifo.hpp, clock
  assign reads_head_moves = ~reads_has_head_q | (reads_has_head_q & m_axi_arready);
  assign reads_next_moves = ~reads_has_next_q | reads_head_moves;
  assign reads_has_stored = ~({9'd0, reads_written_q} == {9'd0, reads_fetched_q});
  assign reads_stored = {9'd0, reads_written_q - reads_fetched_q};

  // ram.hpp, read
  assign reads_word = reads[reads_fetched_q[1:0]];

  // reader.hpp, clock
  assign owed = asked_q - used_q;

  // reader.hpp, outputs
  assign arsize = reads_head_size_one_word_q ? 3'd2 : (reads_head_size_four_words_q ? 3'd4 : 3'd3);

  // reader.hpp, ready
  assign ready = ~reads_full_q & ~spent_q;

  always_ff @(posedge clk) begin
    if (asks_memory) begin
      awaited[awaited_written_q[5:0]] <= {
          waiting_held_of_size_four_words_q,
          waiting_held_of_size_one_word_q,
          waiting_read_address[1:0]};
      reads[reads_written_q[1:0]] <= {
          waiting_held_of_size_four_words_q,
          waiting_held_of_size_one_word_q,
          waiting_read_address};
    end
  end

  always_ff @(posedge clk) begin
    if (steps) begin
      fills[fills_written_q[6:0]] <= {
          beat_failed_q,
          pair[63:32],
          (awaited_head_size_one_word_q & awaited_head_lane_q[0]) ? pair[63:32] : pair[31:0]};
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      asked_q <= 7'd0;
      awaited_written_q <= 7'd0;
      reads_written_q <= 3'd0;
    end else if (asks_memory) begin
      asked_q <= asked_q + 7'd1;
      awaited_written_q <= awaited_written_q + 7'd1;
      reads_written_q <= reads_written_q + 3'd1;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      awaited_fetched_q <= 7'd0;
    end else if (awaited_next_moves & awaited_has_stored) begin
      awaited_fetched_q <= awaited_fetched_q + 7'd1;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      awaited_has_head_q <= 1'b0;
    end else if (awaited_head_moves) begin
      awaited_has_head_q <= awaited_has_next_q;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      awaited_has_next_q <= 1'b0;
    end else if (awaited_next_moves) begin
      awaited_has_next_q <= awaited_has_stored;
    end
  end

  always_ff @(posedge clk) begin
    if (awaited_head_moves) begin
      awaited_head_lane_q <= awaited_next_lane_q;
      awaited_head_size_four_words_q <= awaited_next_size_four_words_q;
      awaited_head_size_one_word_q <= awaited_next_size_one_word_q;
    end
  end

  always_ff @(posedge clk) begin
    if (awaited_next_moves) begin
      awaited_next_lane_q <= awaited_word[1:0];
      awaited_next_size_four_words_q <= awaited_word[3];
      awaited_next_size_one_word_q <= awaited_word[2];
    end
  end

  always_ff @(posedge clk) begin
    if (rready) begin
      beat_data_q <= m_axi_rdata;
      beat_failed_q <= m_axi_rresp[1];
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      failed_q <= 1'b0;
      reads_full_q <= 1'b0;
      spent_q <= 1'b0;
    end else begin
      failed_q <= steps & beat_failed_q;
      reads_full_q <= reads_stored[2] | ((reads_stored == 12'd3) & asks_memory);
      spent_q <= owed[6] | (asks_memory & (owed == 7'd63));
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      fills_fetched_q <= 8'd0;
    end else if (fills_next_moves & fills_has_stored) begin
      fills_fetched_q <= fills_fetched_q + 8'd1;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      fills_has_head_q <= 1'b0;
    end else if (fills_head_moves) begin
      fills_has_head_q <= fills_has_next_q;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      fills_has_next_q <= 1'b0;
    end else if (fills_next_moves) begin
      fills_has_next_q <= fills_has_stored;
    end
  end

  always_ff @(posedge clk) begin
    if (fills_head_moves) begin
      fills_head_data_q <= fills_next_data_q;
      fills_head_failed_q <= fills_next_failed_q;
    end
  end

  always_ff @(posedge clk) begin
    if (fills_next_moves) begin
      fills_next_data_q <= fills_word[63:0];
      fills_next_failed_q <= fills_word[64];
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      fills_written_q <= 8'd0;
      piece_q <= 1'b0;
    end else if (steps) begin
      fills_written_q <= fills_written_q + 8'd1;
      piece_q <= finishes ? 1'b0 : (piece_q + 1'b1);
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      holding_q <= 1'b0;
    end else if (rready) begin
      holding_q <= m_axi_rvalid;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      reads_fetched_q <= 3'd0;
    end else if (reads_next_moves & reads_has_stored) begin
      reads_fetched_q <= reads_fetched_q + 3'd1;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      reads_has_head_q <= 1'b0;
    end else if (reads_head_moves) begin
      reads_has_head_q <= reads_has_next_q;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      reads_has_next_q <= 1'b0;
    end else if (reads_next_moves) begin
      reads_has_next_q <= reads_has_stored;
    end
  end

  always_ff @(posedge clk) begin
    if (reads_head_moves) begin
      reads_head_address_q <= reads_next_address_q;
      reads_head_size_four_words_q <= reads_next_size_four_words_q;
      reads_head_size_one_word_q <= reads_next_size_one_word_q;
    end
  end

  always_ff @(posedge clk) begin
    if (reads_next_moves) begin
      reads_next_address_q <= reads_word[29:0];
      reads_next_size_four_words_q <= reads_word[31];
      reads_next_size_one_word_q <= reads_word[30];
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      used_q <= 7'd0;
    end else if (store_ends_block) begin
      used_q <= used_q + 7'd1;
    end
  end

  // ---- Bits that nothing needs, gathered for linters; synthesis drops them ----
  logic unused_bits;
  assign unused_bits = ^{
      m_axi_rresp[0]};

endmodule

module texdec_sampler_registers (
    input  logic          asks_memory,
    input  logic          clk,
    input  logic          gives_result,
    input  logic          request_waits,
    input  logic          rst_n,
    input  logic [9:0]    s_axil_araddr,
    input  logic          s_axil_arvalid,
    input  logic [9:0]    s_axil_awaddr,
    input  logic          s_axil_awvalid,
    input  logic          s_axil_bready,
    input  logic          s_axil_rready,
    input  logic [31:0]   s_axil_wdata,
    input  logic [3:0]    s_axil_wstrb,
    input  logic          s_axil_wvalid,
    input  logic [3:0]    s_axis_tuser,
    input  logic          takes_request,
    input  logic [3:0]    decoders_piped_tap_errand_slot,
    input  logic          surveyor_done,
    input  logic [15:0]   surveyor_sound_q,
    output logic          changes_descriptor,
    output logic [31:0]   limits_word,
    output logic [31:0]   bias_word,
    output logic [31:0]   control_word,
    output logic [31:0]   size_word,
    output logic [31:0]   base_word,
    output logic          arready,
    output logic [31:0]   border_high,
    output logic [31:0]   border_low,
    output logic          bvalid,
    output logic          invalidates,
    output logic          rvalid,
    output logic          takes_write,
    output logic [9:2]    address_q,
    output logic [31:0]   data_q,
    output logic          paused_q,
    output logic          unknown_q
);

  // ---- Signals outside the stages ----
  logic          write_asked;
  logic          begins;
  logic          clearing;
  logic          will_write;
  logic [9:2]    asked;
  logic [31:0]   base[0:15];
  logic [31:0]   bias[0:15];
  logic [31:0]   border_ba[0:15];
  logic [31:0]   border_rg[0:15];
  logic [31:0]   control[0:15];
  logic [3:0]    chosen_slot;
  logic [31:0]   border_ba_word;
  logic [31:0]   border_rg_word;
  logic [31:0]   limits[0:15];
  logic          counter1_kept;
  logic          drained;
  logic [2:0]    next_state;
  logic          counter0_kept;
  logic [31:0]   size[0:15];
  logic          counter2_kept;
  logic [31:0]   current_q;
  logic [2:0]    events_q;
  logic [8:0]    given_q;
  logic [31:0]   misses_q;
  logic [31:0]   samples_q;
  logic [31:0]   stalls_q;
  logic [2:0]    state_q;
  logic [8:0]    taken_q;
  logic          writes_q;

  // registers.hpp, clock
  assign write_asked = s_axil_awvalid & s_axil_wvalid;
  assign begins = (state_q == 3'd1) & (write_asked | s_axil_arvalid);
  assign clearing = state_q == 3'd0;
  assign will_write = write_asked & ~(s_axil_arvalid & writes_q);
  assign asked = will_write ? s_axil_awaddr[9:2] : s_axil_araddr[9:2];

  // registers.hpp, changes_descriptor
  assign changes_descriptor = (state_q == 3'd4) & address_q[9];

  // registers.hpp, descriptor
  assign chosen_slot = paused_q ? address_q[8:5] : s_axis_tuser;

  // ram.hpp, read
  assign border_ba_word = border_ba[chosen_slot];
  assign border_rg_word = border_rg[chosen_slot];
  assign limits_word = limits[chosen_slot];
  assign bias_word = bias[chosen_slot];
  assign control_word = control[chosen_slot];
  assign size_word = size[chosen_slot];
  assign base_word = base[chosen_slot];

  // registers.hpp, count
  assign counter1_kept = rst_n & ~((state_q == 3'd4) & (address_q == 8'd3));

  // registers.hpp, next_state
  assign drained = taken_q == given_q;

  // registers.hpp, clock
  assign next_state = state_q[2]
      ? (state_q[1]
          ? ((writes_q ? s_axil_bready : s_axil_rready) ? 3'd1 : 3'd6)
          : (state_q[0] ? (surveyor_done ? 3'd6 : 3'd5) : (address_q[9] ? 3'd5 : 3'd6)))
      : (state_q[1]
          ? (state_q[0] ? (writes_q ? 3'd4 : 3'd6) : ((drained | ~address_q[9]) ? 3'd3 : 3'd2))
          : (state_q[0] ? (begins ? 3'd2 : 3'd1) : ((address_q[8:5] == 4'd15) ? 3'd1 : 3'd0)));

  // registers.hpp, count
  assign counter0_kept = rst_n & ~((state_q == 3'd4) & (address_q == 8'd2));
  assign counter2_kept = rst_n & ~((state_q == 3'd4) & (address_q == 8'd4));

  // registers.hpp, outputs
  assign arready = (state_q == 3'd3) & ~writes_q;

  // ram.hpp, read
  assign border_high = border_ba[decoders_piped_tap_errand_slot];
  assign border_low = border_rg[decoders_piped_tap_errand_slot];

  // registers.hpp, outputs
  assign bvalid = (state_q == 3'd6) & writes_q;

  // registers.hpp, invalidates
  assign invalidates = (state_q == 3'd4) & (address_q == 8'd1);

  // registers.hpp, outputs
  assign rvalid = (state_q == 3'd6) & ~writes_q;
  assign takes_write = (state_q == 3'd3) & writes_q;

  always_ff @(posedge clk) begin
    if (clearing | (changes_descriptor & (address_q[4:2] == 3'd0))) begin
      base[address_q[8:5]] <= data_q;
    end
  end

  always_ff @(posedge clk) begin
    if (clearing | (changes_descriptor & (address_q[4:2] == 3'd3))) begin
      bias[address_q[8:5]] <= data_q & 32'hffff;
    end
  end

  always_ff @(posedge clk) begin
    if (clearing | (changes_descriptor & (address_q[4:2] == 3'd6))) begin
      border_ba[address_q[8:5]] <= data_q;
    end
  end

  always_ff @(posedge clk) begin
    if (clearing | (changes_descriptor & (address_q[4:2] == 3'd5))) begin
      border_rg[address_q[8:5]] <= data_q;
    end
  end

  always_ff @(posedge clk) begin
    if (clearing | (changes_descriptor & (address_q[4:2] == 3'd2))) begin
      control[address_q[8:5]] <= data_q & 32'h7f77fff3;
    end
  end

  always_ff @(posedge clk) begin
    if (clearing | (changes_descriptor & (address_q[4:2] == 3'd4))) begin
      limits[address_q[8:5]] <= data_q;
    end
  end

  always_ff @(posedge clk) begin
    if (clearing | (changes_descriptor & (address_q[4:2] == 3'd1))) begin
      size[address_q[8:5]] <= data_q;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      address_q <= 8'd0;
    end else if (begins | clearing) begin
      address_q <= clearing ? {address_q[9], address_q[8:5] + 4'd1, address_q[4:2]} : asked;
    end
  end

  always_ff @(posedge clk) begin
    begin
      current_q <= (address_q[9] ? (address_q[4:2] == 3'd7) : ~(address_q[8:2] < 7'd6))
          ? 32'd0
          : (address_q[9]
              ? (address_q[4]
                  ? (address_q[3] ? border_ba_word : (address_q[2] ? border_rg_word : limits_word))
                  : (address_q[3]
                      ? (address_q[2] ? bias_word : control_word)
                      : (address_q[2] ? size_word : base_word)))
              : (address_q[4]
                  ? (address_q[2] ? {16'd0, surveyor_sound_q} : stalls_q)
                  : (address_q[3]
                      ? (address_q[2] ? misses_q : samples_q)
                      : (address_q[2] ? 32'd0 : 32'h54580001))));
      unknown_q <= address_q[9] ? (address_q[4:2] == 3'd7) : ~(address_q[8:2] < 7'd6);
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      data_q <= 32'd0;
    end else if (state_q == 3'd3) begin
      data_q <= {
          (writes_q & s_axil_wstrb[3]) ? s_axil_wdata[31:24] : current_q[31:24],
          (writes_q & s_axil_wstrb[2]) ? s_axil_wdata[23:16] : current_q[23:16],
          (writes_q & s_axil_wstrb[1]) ? s_axil_wdata[15:8] : current_q[15:8],
          (writes_q & s_axil_wstrb[0]) ? s_axil_wdata[7:0] : current_q[7:0]};
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      events_q <= 3'd0;
      paused_q <= 1'b1;
      state_q <= 3'd0;
    end else begin
      events_q <= {request_waits, asks_memory, gives_result};
      paused_q <= begins ? asked[9] : (paused_q & ~(next_state == 3'd1) & ~(next_state == 3'd6));
      state_q <= next_state;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      given_q <= 9'd0;
    end else if (events_q[0]) begin
      given_q <= given_q + 9'd1;
    end
  end

  always_ff @(posedge clk) begin
    if (!counter1_kept) begin
      misses_q <= 32'd0;
    end else if (events_q[1]) begin
      misses_q <= misses_q + 32'd1;
    end
  end

  always_ff @(posedge clk) begin
    if (!counter0_kept) begin
      samples_q <= 32'd0;
    end else if (events_q[0]) begin
      samples_q <= samples_q + 32'd1;
    end
  end

  always_ff @(posedge clk) begin
    if (!counter2_kept) begin
      stalls_q <= 32'd0;
    end else if (events_q[2]) begin
      stalls_q <= stalls_q + 32'd1;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      taken_q <= 9'd0;
    end else if (takes_request) begin
      taken_q <= taken_q + 9'd1;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      writes_q <= 1'b0;
    end else if (begins) begin
      writes_q <= will_write;
    end
  end

  // ---- Bits that nothing needs, gathered for linters; synthesis drops them ----
  logic unused_bits;
  assign unused_bits = ^{
      s_axil_araddr[1:0],
      s_axil_awaddr[1:0]};

endmodule

module texdec_sampler_store (
    input  logic          clk,
    input  logic          rst_n,
    input  logic          filter_flowing_q,
    input  logic          reader_fills_has_head_q,
    input  logic [63:0]   reader_fills_head_data_q,
    input  logic          reader_fills_head_failed_q,
    input  logic          waiting_queue_has_head_q,
    input  logic          waiting_queue_head_error_q,
    input  logic          waiting_queue_head_evicts_latest_q,
    input  logic [3:0]    waiting_queue_head_format_q,
    input  logic          waiting_queue_head_last_q,
    input  logic [3:0]    waiting_queue_head_misses_q,
    input  logic          waiting_queue_head_share_closes_q,
    input  logic [12:0]   waiting_queue_head_share_weight_q,
    input  logic [35:0]   waiting_queue_head_sized_q,
    input  logic [3:0]    waiting_queue_head_slot_q,
    input  logic          waiting_queue_head_srgb_q,
    input  logic [1:0]    waiting_queue_head_x_bank_q,
    input  logic [7:0]    waiting_queue_head_x_fraction_q,
    input  logic [1:0]    waiting_queue_head_x_in_block0_q,
    input  logic [1:0]    waiting_queue_head_x_in_block1_q,
    input  logic [1:0]    waiting_queue_head_x_outside_q,
    input  logic [1:0]    waiting_queue_head_y_bank_q,
    input  logic [7:0]    waiting_queue_head_y_fraction_q,
    input  logic [1:0]    waiting_queue_head_y_in_block0_q,
    input  logic [1:0]    waiting_queue_head_y_in_block1_q,
    input  logic [1:0]    waiting_queue_head_y_outside_q,
    output logic          takes_fill,
    output logic          ends_block,
    output logic          takes_tap,
    output logic [127:0]  piped_corner0,
    output logic [127:0]  piped_corner1,
    output logic [127:0]  piped_corner2,
    output logic [127:0]  piped_corner3,
    output logic          piped_tap_errand_error,
    output logic [3:0]    piped_tap_errand_format,
    output logic          piped_tap_errand_last,
    output logic [3:0]    piped_tap_errand_slot,
    output logic          piped_tap_errand_srgb,
    output logic          piped_tap_share_closes,
    output logic [12:0]   piped_tap_share_weight,
    output logic [7:0]    piped_tap_x_fraction,
    output logic [1:0]    piped_tap_x_in_block0,
    output logic [1:0]    piped_tap_x_in_block1,
    output logic [1:0]    piped_tap_x_outside,
    output logic [7:0]    piped_tap_y_fraction,
    output logic [1:0]    piped_tap_y_in_block0,
    output logic [1:0]    piped_tap_y_in_block1,
    output logic [1:0]    piped_tap_y_outside,
    output logic          piped_valid
);

  // ---- Tables: entry 0 is the last ----
  localparam logic [15:0] HAS_16_BYTES = 16'b0110011001100110;

  // ---- Signals outside the stages ----
  logic          moves_on;
  logic          hit;
  logic          would_collide;
  logic [3:0]    pending;
  logic [3:0]    target;
  (* no_rw_check *)
  logic [64:0]   bank0_high[0:511];
  (* no_rw_check *)
  logic [64:0]   bank0_low[0:511];
  (* no_rw_check *)
  logic [64:0]   bank1_high[0:511];
  (* no_rw_check *)
  logic [64:0]   bank1_low[0:511];
  (* no_rw_check *)
  logic [64:0]   bank2_high[0:511];
  (* no_rw_check *)
  logic [64:0]   bank2_low[0:511];
  (* no_rw_check *)
  logic [64:0]   bank3_high[0:511];
  (* no_rw_check *)
  logic [64:0]   bank3_low[0:511];
  logic [3:0]    filled_q;
  logic [35:0]   reading_sets_q;
  logic          reading_tap_errand_error_q;
  logic [3:0]    reading_tap_errand_format_q;
  logic          reading_tap_errand_last_q;
  logic [3:0]    reading_tap_errand_slot_q;
  logic          reading_tap_errand_srgb_q;
  logic          reading_tap_share_closes_q;
  logic [12:0]   reading_tap_share_weight_q;
  logic [1:0]    reading_tap_x_bank_q;
  logic [7:0]    reading_tap_x_fraction_q;
  logic [1:0]    reading_tap_x_in_block0_q;
  logic [1:0]    reading_tap_x_in_block1_q;
  logic [1:0]    reading_tap_x_outside_q;
  logic [1:0]    reading_tap_y_bank_q;
  logic [7:0]    reading_tap_y_fraction_q;
  logic [1:0]    reading_tap_y_in_block0_q;
  logic [1:0]    reading_tap_y_in_block1_q;
  logic [1:0]    reading_tap_y_outside_q;
  logic          reading_valid_q;
  logic          second_half_q;

  // ---- Stage 1 ----
  logic [64:0]   s1_bank0_high_word;
  logic [63:0]   s1_bank0_high_data;
  logic          s1_bank0_high_failed;
  logic [64:0]   s1_bank0_low_word;
  logic [63:0]   s1_bank0_low_data;
  logic          s1_bank0_low_failed;
  logic [64:0]   s1_bank1_high_word;
  logic [63:0]   s1_bank1_high_data;
  logic          s1_bank1_high_failed;
  logic [64:0]   s1_bank1_low_word;
  logic [63:0]   s1_bank1_low_data;
  logic          s1_bank1_low_failed;
  logic [64:0]   s1_bank2_high_word;
  logic [63:0]   s1_bank2_high_data;
  logic          s1_bank2_high_failed;
  logic [64:0]   s1_bank2_low_word;
  logic [63:0]   s1_bank2_low_data;
  logic          s1_bank2_low_failed;
  logic [64:0]   s1_bank3_high_word;
  logic [63:0]   s1_bank3_high_data;
  logic          s1_bank3_high_failed;
  logic [64:0]   s1_bank3_low_word;
  logic [63:0]   s1_bank3_low_data;
  logic          s1_bank3_low_failed;
  logic [3:0]    s1_tap_errand_format;
  logic          s1_tap_errand_last;
  logic [3:0]    s1_tap_errand_slot;
  logic          s1_tap_errand_srgb;
  logic          s1_tap_share_closes;
  logic [12:0]   s1_tap_share_weight;
  logic [7:0]    s1_tap_x_fraction;
  logic [1:0]    s1_tap_x_in_block0;
  logic [1:0]    s1_tap_x_in_block1;
  logic [1:0]    s1_tap_x_outside;
  logic [7:0]    s1_tap_y_fraction;
  logic [1:0]    s1_tap_y_in_block0;
  logic [1:0]    s1_tap_y_in_block1;
  logic [1:0]    s1_tap_y_outside;
  logic [63:0]   s1_bank0_high_data_q;
  logic          s1_bank0_high_failed_q;
  logic [63:0]   s1_bank0_low_data_q;
  logic          s1_bank0_low_failed_q;
  logic [63:0]   s1_bank1_high_data_q;
  logic          s1_bank1_high_failed_q;
  logic [63:0]   s1_bank1_low_data_q;
  logic          s1_bank1_low_failed_q;
  logic [63:0]   s1_bank2_high_data_q;
  logic          s1_bank2_high_failed_q;
  logic [63:0]   s1_bank2_low_data_q;
  logic          s1_bank2_low_failed_q;
  logic [63:0]   s1_bank3_high_data_q;
  logic          s1_bank3_high_failed_q;
  logic [63:0]   s1_bank3_low_data_q;
  logic          s1_bank3_low_failed_q;
  logic          s1_reading_tap_errand_error_q;
  logic [3:0]    s1_reading_tap_errand_format_q;
  logic [1:0]    s1_reading_tap_x_bank_q;
  logic [1:0]    s1_reading_tap_y_bank_q;
  logic [3:0]    s1_tap_errand_format_q;
  logic          s1_tap_errand_last_q;
  logic [3:0]    s1_tap_errand_slot_q;
  logic          s1_tap_errand_srgb_q;
  logic          s1_tap_share_closes_q;
  logic [12:0]   s1_tap_share_weight_q;
  logic [7:0]    s1_tap_x_fraction_q;
  logic [1:0]    s1_tap_x_in_block0_q;
  logic [1:0]    s1_tap_x_in_block1_q;
  logic [1:0]    s1_tap_x_outside_q;
  logic [7:0]    s1_tap_y_fraction_q;
  logic [1:0]    s1_tap_y_in_block0_q;
  logic [1:0]    s1_tap_y_in_block1_q;
  logic [1:0]    s1_tap_y_outside_q;
  logic          s1_valid_q;

  // ram.hpp, read
`ifdef TEXDEC_RAM_COLLISION
  assign s1_bank0_high_word = (takes_fill & target[0] & second_half_q
      & (waiting_queue_head_sized_q[8:0] == reading_sets_q[8:0]))
      ? {65{`TEXDEC_RAM_COLLISION}}
      : bank0_high[reading_sets_q[8:0]];
`else
  assign s1_bank0_high_word = bank0_high[reading_sets_q[8:0]];
`endif

  // block_store.hpp, read
  assign s1_bank0_high_data = s1_bank0_high_word[63:0];
  assign s1_bank0_high_failed = s1_bank0_high_word[64];

  // ram.hpp, read
`ifdef TEXDEC_RAM_COLLISION
  assign s1_bank0_low_word = (takes_fill & target[0] & ~second_half_q
      & (waiting_queue_head_sized_q[8:0] == reading_sets_q[8:0]))
      ? {65{`TEXDEC_RAM_COLLISION}}
      : bank0_low[reading_sets_q[8:0]];
`else
  assign s1_bank0_low_word = bank0_low[reading_sets_q[8:0]];
`endif

  // block_store.hpp, read
  assign s1_bank0_low_data = s1_bank0_low_word[63:0];
  assign s1_bank0_low_failed = s1_bank0_low_word[64];

  // ram.hpp, read
`ifdef TEXDEC_RAM_COLLISION
  assign s1_bank1_high_word = (takes_fill & target[1] & second_half_q
      & (waiting_queue_head_sized_q[17:9] == reading_sets_q[17:9]))
      ? {65{`TEXDEC_RAM_COLLISION}}
      : bank1_high[reading_sets_q[17:9]];
`else
  assign s1_bank1_high_word = bank1_high[reading_sets_q[17:9]];
`endif

  // block_store.hpp, read
  assign s1_bank1_high_data = s1_bank1_high_word[63:0];
  assign s1_bank1_high_failed = s1_bank1_high_word[64];

  // ram.hpp, read
`ifdef TEXDEC_RAM_COLLISION
  assign s1_bank1_low_word = (takes_fill & target[1] & ~second_half_q
      & (waiting_queue_head_sized_q[17:9] == reading_sets_q[17:9]))
      ? {65{`TEXDEC_RAM_COLLISION}}
      : bank1_low[reading_sets_q[17:9]];
`else
  assign s1_bank1_low_word = bank1_low[reading_sets_q[17:9]];
`endif

  // block_store.hpp, read
  assign s1_bank1_low_data = s1_bank1_low_word[63:0];
  assign s1_bank1_low_failed = s1_bank1_low_word[64];

  // ram.hpp, read
`ifdef TEXDEC_RAM_COLLISION
  assign s1_bank2_high_word = (takes_fill & target[2] & second_half_q
      & (waiting_queue_head_sized_q[26:18] == reading_sets_q[26:18]))
      ? {65{`TEXDEC_RAM_COLLISION}}
      : bank2_high[reading_sets_q[26:18]];
`else
  assign s1_bank2_high_word = bank2_high[reading_sets_q[26:18]];
`endif

  // block_store.hpp, read
  assign s1_bank2_high_data = s1_bank2_high_word[63:0];
  assign s1_bank2_high_failed = s1_bank2_high_word[64];

  // ram.hpp, read
`ifdef TEXDEC_RAM_COLLISION
  assign s1_bank2_low_word = (takes_fill & target[2] & ~second_half_q
      & (waiting_queue_head_sized_q[26:18] == reading_sets_q[26:18]))
      ? {65{`TEXDEC_RAM_COLLISION}}
      : bank2_low[reading_sets_q[26:18]];
`else
  assign s1_bank2_low_word = bank2_low[reading_sets_q[26:18]];
`endif

  // block_store.hpp, read
  assign s1_bank2_low_data = s1_bank2_low_word[63:0];
  assign s1_bank2_low_failed = s1_bank2_low_word[64];

  // ram.hpp, read
`ifdef TEXDEC_RAM_COLLISION
  assign s1_bank3_high_word = (takes_fill & target[3] & second_half_q
      & (waiting_queue_head_sized_q[35:27] == reading_sets_q[35:27]))
      ? {65{`TEXDEC_RAM_COLLISION}}
      : bank3_high[reading_sets_q[35:27]];
`else
  assign s1_bank3_high_word = bank3_high[reading_sets_q[35:27]];
`endif

  // block_store.hpp, read
  assign s1_bank3_high_data = s1_bank3_high_word[63:0];
  assign s1_bank3_high_failed = s1_bank3_high_word[64];

  // ram.hpp, read
`ifdef TEXDEC_RAM_COLLISION
  assign s1_bank3_low_word = (takes_fill & target[3] & ~second_half_q
      & (waiting_queue_head_sized_q[35:27] == reading_sets_q[35:27]))
      ? {65{`TEXDEC_RAM_COLLISION}}
      : bank3_low[reading_sets_q[35:27]];
`else
  assign s1_bank3_low_word = bank3_low[reading_sets_q[35:27]];
`endif

  // block_store.hpp, read
  assign s1_bank3_low_data = s1_bank3_low_word[63:0];
  assign s1_bank3_low_failed = s1_bank3_low_word[64];

  // pipeline.hpp
  assign s1_tap_errand_format = reading_tap_errand_format_q;
  assign s1_tap_errand_last = reading_tap_errand_last_q;
  assign s1_tap_errand_slot = reading_tap_errand_slot_q;
  assign s1_tap_errand_srgb = reading_tap_errand_srgb_q;
  assign s1_tap_share_closes = reading_tap_share_closes_q;
  assign s1_tap_share_weight = reading_tap_share_weight_q;
  assign s1_tap_x_fraction = reading_tap_x_fraction_q;
  assign s1_tap_x_in_block0 = reading_tap_x_in_block0_q;
  assign s1_tap_x_in_block1 = reading_tap_x_in_block1_q;
  assign s1_tap_x_outside = reading_tap_x_outside_q;
  assign s1_tap_y_fraction = reading_tap_y_fraction_q;
  assign s1_tap_y_in_block0 = reading_tap_y_in_block0_q;
  assign s1_tap_y_in_block1 = reading_tap_y_in_block1_q;
  assign s1_tap_y_outside = reading_tap_y_outside_q;

  always_ff @(posedge clk) begin
    if (filter_flowing_q) begin
      s1_bank0_high_data_q <= s1_bank0_high_data;
      s1_bank0_high_failed_q <= s1_bank0_high_failed;
      s1_bank0_low_data_q <= s1_bank0_low_data;
      s1_bank0_low_failed_q <= s1_bank0_low_failed;
      s1_bank1_high_data_q <= s1_bank1_high_data;
      s1_bank1_high_failed_q <= s1_bank1_high_failed;
      s1_bank1_low_data_q <= s1_bank1_low_data;
      s1_bank1_low_failed_q <= s1_bank1_low_failed;
      s1_bank2_high_data_q <= s1_bank2_high_data;
      s1_bank2_high_failed_q <= s1_bank2_high_failed;
      s1_bank2_low_data_q <= s1_bank2_low_data;
      s1_bank2_low_failed_q <= s1_bank2_low_failed;
      s1_bank3_high_data_q <= s1_bank3_high_data;
      s1_bank3_high_failed_q <= s1_bank3_high_failed;
      s1_bank3_low_data_q <= s1_bank3_low_data;
      s1_bank3_low_failed_q <= s1_bank3_low_failed;
      s1_reading_tap_errand_error_q <= reading_tap_errand_error_q;
      s1_reading_tap_errand_format_q <= reading_tap_errand_format_q;
      s1_reading_tap_x_bank_q <= reading_tap_x_bank_q;
      s1_reading_tap_y_bank_q <= reading_tap_y_bank_q;
      s1_tap_errand_format_q <= s1_tap_errand_format;
      s1_tap_errand_last_q <= s1_tap_errand_last;
      s1_tap_errand_slot_q <= s1_tap_errand_slot;
      s1_tap_errand_srgb_q <= s1_tap_errand_srgb;
      s1_tap_share_closes_q <= s1_tap_share_closes;
      s1_tap_share_weight_q <= s1_tap_share_weight;
      s1_tap_x_fraction_q <= s1_tap_x_fraction;
      s1_tap_x_in_block0_q <= s1_tap_x_in_block0;
      s1_tap_x_in_block1_q <= s1_tap_x_in_block1;
      s1_tap_x_outside_q <= s1_tap_x_outside;
      s1_tap_y_fraction_q <= s1_tap_y_fraction;
      s1_tap_y_in_block0_q <= s1_tap_y_in_block0;
      s1_tap_y_in_block1_q <= s1_tap_y_in_block1;
      s1_tap_y_outside_q <= s1_tap_y_outside;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s1_valid_q <= 1'b0;
    end else if (filter_flowing_q) begin
      s1_valid_q <= reading_valid_q;
    end
  end

  // ---- Stage 2 ----
  logic [127:0]  s2_column0_even_row;
  logic [1:0]    s2_column0_failed;
  logic [127:0]  s2_column0_odd_row;
  logic [127:0]  s2_column1_even_row;
  logic [1:0]    s2_column1_failed;
  logic [127:0]  s2_column1_odd_row;
  logic [127:0]  s2_column0_even_row_q;
  logic [1:0]    s2_column0_failed_q;
  logic [127:0]  s2_column0_odd_row_q;
  logic [127:0]  s2_column1_even_row_q;
  logic [1:0]    s2_column1_failed_q;
  logic [127:0]  s2_column1_odd_row_q;
  logic          s2_reading_tap_errand_error_q;
  logic [1:0]    s2_reading_tap_y_bank_q;
  logic [3:0]    s2_tap_errand_format_q;
  logic          s2_tap_errand_last_q;
  logic [3:0]    s2_tap_errand_slot_q;
  logic          s2_tap_errand_srgb_q;
  logic          s2_tap_share_closes_q;
  logic [12:0]   s2_tap_share_weight_q;
  logic [7:0]    s2_tap_x_fraction_q;
  logic [1:0]    s2_tap_x_in_block0_q;
  logic [1:0]    s2_tap_x_in_block1_q;
  logic [1:0]    s2_tap_x_outside_q;
  logic [7:0]    s2_tap_y_fraction_q;
  logic [1:0]    s2_tap_y_in_block0_q;
  logic [1:0]    s2_tap_y_in_block1_q;
  logic [1:0]    s2_tap_y_outside_q;
  logic          s2_valid_q;

  // block_store.hpp, read
  assign s2_column0_even_row = s1_reading_tap_x_bank_q[0]
      ? {s1_bank1_high_data_q, s1_bank1_low_data_q}
      : {s1_bank0_high_data_q, s1_bank0_low_data_q};
  assign s2_column0_failed = s1_reading_tap_x_bank_q[0]
      ? {
          s1_bank3_low_failed_q
              | (HAS_16_BYTES[s1_reading_tap_errand_format_q] & s1_bank3_high_failed_q),
          s1_bank1_low_failed_q
              | (HAS_16_BYTES[s1_reading_tap_errand_format_q] & s1_bank1_high_failed_q)}
      : {
          s1_bank2_low_failed_q
              | (HAS_16_BYTES[s1_reading_tap_errand_format_q] & s1_bank2_high_failed_q),
          s1_bank0_low_failed_q
              | (HAS_16_BYTES[s1_reading_tap_errand_format_q] & s1_bank0_high_failed_q)};
  assign s2_column0_odd_row = s1_reading_tap_x_bank_q[0]
      ? {s1_bank3_high_data_q, s1_bank3_low_data_q}
      : {s1_bank2_high_data_q, s1_bank2_low_data_q};
  assign s2_column1_even_row = s1_reading_tap_x_bank_q[1]
      ? {s1_bank1_high_data_q, s1_bank1_low_data_q}
      : {s1_bank0_high_data_q, s1_bank0_low_data_q};
  assign s2_column1_failed = s1_reading_tap_x_bank_q[1]
      ? {
          s1_bank3_low_failed_q
              | (HAS_16_BYTES[s1_reading_tap_errand_format_q] & s1_bank3_high_failed_q),
          s1_bank1_low_failed_q
              | (HAS_16_BYTES[s1_reading_tap_errand_format_q] & s1_bank1_high_failed_q)}
      : {
          s1_bank2_low_failed_q
              | (HAS_16_BYTES[s1_reading_tap_errand_format_q] & s1_bank2_high_failed_q),
          s1_bank0_low_failed_q
              | (HAS_16_BYTES[s1_reading_tap_errand_format_q] & s1_bank0_high_failed_q)};
  assign s2_column1_odd_row = s1_reading_tap_x_bank_q[1]
      ? {s1_bank3_high_data_q, s1_bank3_low_data_q}
      : {s1_bank2_high_data_q, s1_bank2_low_data_q};

  always_ff @(posedge clk) begin
    if (filter_flowing_q) begin
      s2_column0_even_row_q <= s2_column0_even_row;
      s2_column0_failed_q <= s2_column0_failed;
      s2_column0_odd_row_q <= s2_column0_odd_row;
      s2_column1_even_row_q <= s2_column1_even_row;
      s2_column1_failed_q <= s2_column1_failed;
      s2_column1_odd_row_q <= s2_column1_odd_row;
      s2_reading_tap_errand_error_q <= s1_reading_tap_errand_error_q;
      s2_reading_tap_y_bank_q <= s1_reading_tap_y_bank_q;
      s2_tap_errand_format_q <= s1_tap_errand_format_q;
      s2_tap_errand_last_q <= s1_tap_errand_last_q;
      s2_tap_errand_slot_q <= s1_tap_errand_slot_q;
      s2_tap_errand_srgb_q <= s1_tap_errand_srgb_q;
      s2_tap_share_closes_q <= s1_tap_share_closes_q;
      s2_tap_share_weight_q <= s1_tap_share_weight_q;
      s2_tap_x_fraction_q <= s1_tap_x_fraction_q;
      s2_tap_x_in_block0_q <= s1_tap_x_in_block0_q;
      s2_tap_x_in_block1_q <= s1_tap_x_in_block1_q;
      s2_tap_x_outside_q <= s1_tap_x_outside_q;
      s2_tap_y_fraction_q <= s1_tap_y_fraction_q;
      s2_tap_y_in_block0_q <= s1_tap_y_in_block0_q;
      s2_tap_y_in_block1_q <= s1_tap_y_in_block1_q;
      s2_tap_y_outside_q <= s1_tap_y_outside_q;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s2_valid_q <= 1'b0;
    end else if (filter_flowing_q) begin
      s2_valid_q <= s1_valid_q;
    end
  end

  // ---- Stage 3 ----
  logic [127:0]  s3_corner0;
  logic [127:0]  s3_corner1;
  logic [127:0]  s3_corner2;
  logic [127:0]  s3_corner3;
  logic          s3_tap_errand_error;
  logic [127:0]  s3_corner0_q;
  logic [127:0]  s3_corner1_q;
  logic [127:0]  s3_corner2_q;
  logic [127:0]  s3_corner3_q;
  logic          s3_tap_errand_error_q;
  logic [3:0]    s3_tap_errand_format_q;
  logic          s3_tap_errand_last_q;
  logic [3:0]    s3_tap_errand_slot_q;
  logic          s3_tap_errand_srgb_q;
  logic          s3_tap_share_closes_q;
  logic [12:0]   s3_tap_share_weight_q;
  logic [7:0]    s3_tap_x_fraction_q;
  logic [1:0]    s3_tap_x_in_block0_q;
  logic [1:0]    s3_tap_x_in_block1_q;
  logic [1:0]    s3_tap_x_outside_q;
  logic [7:0]    s3_tap_y_fraction_q;
  logic [1:0]    s3_tap_y_in_block0_q;
  logic [1:0]    s3_tap_y_in_block1_q;
  logic [1:0]    s3_tap_y_outside_q;
  logic          s3_valid_q;

  // pipeline.hpp
  assign s3_corner0 = s2_reading_tap_y_bank_q[0] ? s2_column0_odd_row_q : s2_column0_even_row_q;
  assign s3_corner1 = s2_reading_tap_y_bank_q[0] ? s2_column1_odd_row_q : s2_column1_even_row_q;
  assign s3_corner2 = s2_reading_tap_y_bank_q[1] ? s2_column0_odd_row_q : s2_column0_even_row_q;
  assign s3_corner3 = s2_reading_tap_y_bank_q[1] ? s2_column1_odd_row_q : s2_column1_even_row_q;
  assign s3_tap_errand_error = s2_reading_tap_errand_error_q
      | (s2_reading_tap_y_bank_q[0] ? s2_column0_failed_q[1] : s2_column0_failed_q[0])
      | (s2_reading_tap_y_bank_q[1] ? s2_column0_failed_q[1] : s2_column0_failed_q[0])
      | (s2_reading_tap_y_bank_q[0] ? s2_column1_failed_q[1] : s2_column1_failed_q[0])
      | (s2_reading_tap_y_bank_q[1] ? s2_column1_failed_q[1] : s2_column1_failed_q[0]);

  always_ff @(posedge clk) begin
    if (filter_flowing_q) begin
      s3_corner0_q <= s3_corner0;
      s3_corner1_q <= s3_corner1;
      s3_corner2_q <= s3_corner2;
      s3_corner3_q <= s3_corner3;
      s3_tap_errand_error_q <= s3_tap_errand_error;
      s3_tap_errand_format_q <= s2_tap_errand_format_q;
      s3_tap_errand_last_q <= s2_tap_errand_last_q;
      s3_tap_errand_slot_q <= s2_tap_errand_slot_q;
      s3_tap_errand_srgb_q <= s2_tap_errand_srgb_q;
      s3_tap_share_closes_q <= s2_tap_share_closes_q;
      s3_tap_share_weight_q <= s2_tap_share_weight_q;
      s3_tap_x_fraction_q <= s2_tap_x_fraction_q;
      s3_tap_x_in_block0_q <= s2_tap_x_in_block0_q;
      s3_tap_x_in_block1_q <= s2_tap_x_in_block1_q;
      s3_tap_x_outside_q <= s2_tap_x_outside_q;
      s3_tap_y_fraction_q <= s2_tap_y_fraction_q;
      s3_tap_y_in_block0_q <= s2_tap_y_in_block0_q;
      s3_tap_y_in_block1_q <= s2_tap_y_in_block1_q;
      s3_tap_y_outside_q <= s2_tap_y_outside_q;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s3_valid_q <= 1'b0;
    end else if (filter_flowing_q) begin
      s3_valid_q <= s2_valid_q;
    end
  end

  // ---- The last stage's result ----
  assign piped_corner0 = s3_corner0_q;
  assign piped_corner1 = s3_corner1_q;
  assign piped_corner2 = s3_corner2_q;
  assign piped_corner3 = s3_corner3_q;
  assign piped_tap_errand_error = s3_tap_errand_error_q;
  assign piped_tap_errand_format = s3_tap_errand_format_q;
  assign piped_tap_errand_last = s3_tap_errand_last_q;
  assign piped_tap_errand_slot = s3_tap_errand_slot_q;
  assign piped_tap_errand_srgb = s3_tap_errand_srgb_q;
  assign piped_tap_share_closes = s3_tap_share_closes_q;
  assign piped_tap_share_weight = s3_tap_share_weight_q;
  assign piped_tap_x_fraction = s3_tap_x_fraction_q;
  assign piped_tap_x_in_block0 = s3_tap_x_in_block0_q;
  assign piped_tap_x_in_block1 = s3_tap_x_in_block1_q;
  assign piped_tap_x_outside = s3_tap_x_outside_q;
  assign piped_tap_y_fraction = s3_tap_y_fraction_q;
  assign piped_tap_y_in_block0 = s3_tap_y_in_block0_q;
  assign piped_tap_y_in_block1 = s3_tap_y_in_block1_q;
  assign piped_tap_y_outside = s3_tap_y_outside_q;
  assign piped_valid = s3_valid_q;

  // block_store.hpp, moves
  assign moves_on = filter_flowing_q & waiting_queue_has_head_q;
  assign hit = waiting_queue_head_misses_q == 4'd0;
  assign would_collide = waiting_queue_head_evicts_latest_q & reading_valid_q;
  assign takes_fill = moves_on & ~hit & reader_fills_has_head_q & ~would_collide;

  // block_store.hpp, pending_of
  assign pending = waiting_queue_head_misses_q & ~filled_q;

  // block_store.hpp, clock
  assign target = pending
      & ~{pending[0] | pending[1] | pending[2], pending[0] | pending[1], pending[0], 1'b0};

  // block_store.hpp, moves
  assign ends_block = takes_fill & (second_half_q | ~HAS_16_BYTES[waiting_queue_head_format_q]);
  assign takes_tap = (moves_on & hit)
      | (ends_block
          & (pending
              == (pending
                  & ~{
                          pending[0] | pending[1] | pending[2],
                          pending[0] | pending[1],
                          pending[0],
                          1'b0})));

  always_ff @(posedge clk) begin
    if (takes_fill & target[0] & second_half_q) begin
      bank0_high[waiting_queue_head_sized_q[8:0]] <= {
          reader_fills_head_failed_q,
          reader_fills_head_data_q};
    end
  end

  always_ff @(posedge clk) begin
    if (takes_fill & target[0] & ~second_half_q) begin
      bank0_low[waiting_queue_head_sized_q[8:0]] <= {
          reader_fills_head_failed_q,
          reader_fills_head_data_q};
    end
  end

  always_ff @(posedge clk) begin
    if (takes_fill & target[1] & second_half_q) begin
      bank1_high[waiting_queue_head_sized_q[17:9]] <= {
          reader_fills_head_failed_q,
          reader_fills_head_data_q};
    end
  end

  always_ff @(posedge clk) begin
    if (takes_fill & target[1] & ~second_half_q) begin
      bank1_low[waiting_queue_head_sized_q[17:9]] <= {
          reader_fills_head_failed_q,
          reader_fills_head_data_q};
    end
  end

  always_ff @(posedge clk) begin
    if (takes_fill & target[2] & second_half_q) begin
      bank2_high[waiting_queue_head_sized_q[26:18]] <= {
          reader_fills_head_failed_q,
          reader_fills_head_data_q};
    end
  end

  always_ff @(posedge clk) begin
    if (takes_fill & target[2] & ~second_half_q) begin
      bank2_low[waiting_queue_head_sized_q[26:18]] <= {
          reader_fills_head_failed_q,
          reader_fills_head_data_q};
    end
  end

  always_ff @(posedge clk) begin
    if (takes_fill & target[3] & second_half_q) begin
      bank3_high[waiting_queue_head_sized_q[35:27]] <= {
          reader_fills_head_failed_q,
          reader_fills_head_data_q};
    end
  end

  always_ff @(posedge clk) begin
    if (takes_fill & target[3] & ~second_half_q) begin
      bank3_low[waiting_queue_head_sized_q[35:27]] <= {
          reader_fills_head_failed_q,
          reader_fills_head_data_q};
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      filled_q <= 4'd0;
    end else if (ends_block | takes_tap) begin
      filled_q <= takes_tap ? 4'd0 : (filled_q | target);
    end
  end

  always_ff @(posedge clk) begin
    if (filter_flowing_q) begin
      reading_sets_q <= waiting_queue_head_sized_q;
      reading_tap_errand_error_q <= waiting_queue_head_error_q;
      reading_tap_errand_format_q <= waiting_queue_head_format_q;
      reading_tap_errand_last_q <= waiting_queue_head_last_q;
      reading_tap_errand_slot_q <= waiting_queue_head_slot_q;
      reading_tap_errand_srgb_q <= waiting_queue_head_srgb_q;
      reading_tap_share_closes_q <= waiting_queue_head_share_closes_q;
      reading_tap_share_weight_q <= waiting_queue_head_share_weight_q;
      reading_tap_x_bank_q <= waiting_queue_head_x_bank_q;
      reading_tap_x_fraction_q <= waiting_queue_head_x_fraction_q;
      reading_tap_x_in_block0_q <= waiting_queue_head_x_in_block0_q;
      reading_tap_x_in_block1_q <= waiting_queue_head_x_in_block1_q;
      reading_tap_x_outside_q <= waiting_queue_head_x_outside_q;
      reading_tap_y_bank_q <= waiting_queue_head_y_bank_q;
      reading_tap_y_fraction_q <= waiting_queue_head_y_fraction_q;
      reading_tap_y_in_block0_q <= waiting_queue_head_y_in_block0_q;
      reading_tap_y_in_block1_q <= waiting_queue_head_y_in_block1_q;
      reading_tap_y_outside_q <= waiting_queue_head_y_outside_q;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      reading_valid_q <= 1'b0;
    end else if (filter_flowing_q) begin
      reading_valid_q <= takes_tap;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      second_half_q <= 1'b0;
    end else if (takes_fill) begin
      second_half_q <= ~ends_block;
    end
  end

endmodule

module texdec_sampler_surveyor (
    input  logic          clk,
    input  logic          rst_n,
    input  logic [9:2]    registers_address_q,
    input  logic [31:0]   registers_base_word,
    input  logic          registers_changes_descriptor,
    input  logic [31:0]   registers_control_word,
    input  logic [31:0]   registers_limits_word,
    input  logic [31:0]   registers_size_word,
    output logic          starts_level,
    output logic          done,
    output logic [30:0]   end_q,
    output logic [3:0]    level_q,
    output logic [15:0]   sound_q
);

  // ---- Tables: entry 0 is the last ----
  localparam logic [15:0] HAS_16_BYTES = 16'b0110011001100110;
  localparam logic [15:0] IS_SAMPLED = 16'b0000000000001111;

  // ---- Signals outside the stages ----
  logic          loading;
  logic          stepping;
  logic          resizes;
  logic [14:0]   row_words_q_sum;
  logic [14:0]   rows_q_sum;
  logic          has_format;
  logic          has_size;
  logic          is_aligned;
  logic          has_modes;
  logic          has_limits;
  logic          is_last;
  logic          is_smallest;
  logic          ends;
  logic          fits;
  logic          verdict;
  logic [31:0]   copy_word0_q;
  logic [31:0]   copy_word1_q;
  logic [30:0]   copy_word2_q;
  logic [31:0]   copy_word4_q;
  logic [13:0]   height_q;
  logic [26:0]   row_words_q;
  logic [13:0]   rows_q;
  logic          sensible_q;
  logic [2:0]    state_q;
  logic          verdict_q;
  logic [13:0]   width_q;

  // surveyor.hpp, clock
  assign loading = state_q == 3'd2;
  assign stepping = state_q == 3'd5;
  assign resizes = loading | stepping;

  // surveyor.hpp, level_start
  assign starts_level = state_q == 3'd3;
  assign row_words_q_sum = {1'b0, width_q} + 15'd3;
  assign rows_q_sum = {1'b0, height_q} + 15'd3;

  // surveyor.hpp, makes_sense
  assign has_format = (copy_word2_q[15:12] == 4'd0) & IS_SAMPLED[copy_word2_q[11:8]];
  assign has_size = ~(copy_word1_q[15:0] == 16'd0) & (copy_word1_q[15:0] < 16'h2001)
      & (~(copy_word1_q[31:16] == 16'd0) & (copy_word1_q[31:16] < 16'h2001));
  assign is_aligned = (copy_word0_q[3:0] & {HAS_16_BYTES[copy_word2_q[11:8]], 3'd7}) == 4'd0;
  assign has_modes = (copy_word2_q[18:16] < 3'd5) & (copy_word2_q[22:20] < 3'd5)
      & ~(copy_word2_q[27:26] == 2'd3)
      & (copy_word2_q[30:28] < 3'd5);
  assign has_limits = ~($signed(copy_word4_q[31:16]) < $signed(copy_word4_q[15:0]));

  // surveyor.hpp, done
  assign done = state_q == 3'd6;

  // surveyor.hpp, clock
  assign is_last = (level_q + 4'd1) == copy_word2_q[7:4];
  assign is_smallest = (width_q[13:1] | height_q[13:1]) == 13'd0;
  assign ends = is_last | is_smallest;
  assign fits = end_q < 31'h40000001;
  assign verdict = sensible_q & is_last & fits;

  always_ff @(posedge clk) begin
    begin
      copy_word0_q <= registers_base_word;
      copy_word1_q <= registers_size_word;
      copy_word2_q <= registers_control_word[30:0];
      copy_word4_q <= registers_limits_word;
      row_words_q <= starts_level
          ? {
              13'd0,
              HAS_16_BYTES[copy_word2_q[11:8]]
                  ? {row_words_q_sum[13:2], 2'd0}
                  : {row_words_q_sum[14:2], 1'b0}}
          : {row_words_q[25:0], 1'b0};
      rows_q <= starts_level ? {1'b0, rows_q_sum[14:2]} : {1'b0, rows_q[13:1]};
      sensible_q <= copy_word2_q[0] & has_format & has_size & is_aligned & has_modes & has_limits;
      verdict_q <= verdict;
    end
  end

  always_ff @(posedge clk) begin
    if (loading | ((state_q == 3'd4) & rows_q[0])) begin
      end_q <= loading ? {1'b0, copy_word0_q[31:2]} : (end_q + {4'd0, row_words_q});
    end
  end

  always_ff @(posedge clk) begin
    if (resizes) begin
      height_q <= loading
          ? copy_word1_q[29:16]
          : {1'b0, height_q[13:2], height_q[1] | (height_q[13:2] == 12'd0)};
      level_q <= loading ? 4'd0 : (level_q + 4'd1);
      width_q <= loading
          ? copy_word1_q[13:0]
          : {1'b0, width_q[13:2], width_q[1] | (width_q[13:2] == 12'd0)};
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      sound_q <= 16'd0;
    end else if (done) begin
      sound_q <= {
          (registers_address_q[8:5] == 4'd15) ? verdict_q : sound_q[15],
          (registers_address_q[8:5] == 4'd14) ? verdict_q : sound_q[14],
          (registers_address_q[8:5] == 4'd13) ? verdict_q : sound_q[13],
          (registers_address_q[8:5] == 4'd12) ? verdict_q : sound_q[12],
          (registers_address_q[8:5] == 4'd11) ? verdict_q : sound_q[11],
          (registers_address_q[8:5] == 4'd10) ? verdict_q : sound_q[10],
          (registers_address_q[8:5] == 4'd9) ? verdict_q : sound_q[9],
          (registers_address_q[8:5] == 4'd8) ? verdict_q : sound_q[8],
          (registers_address_q[8:5] == 4'd7) ? verdict_q : sound_q[7],
          (registers_address_q[8:5] == 4'd6) ? verdict_q : sound_q[6],
          (registers_address_q[8:5] == 4'd5) ? verdict_q : sound_q[5],
          (registers_address_q[8:5] == 4'd4) ? verdict_q : sound_q[4],
          (registers_address_q[8:5] == 4'd3) ? verdict_q : sound_q[3],
          (registers_address_q[8:5] == 4'd2) ? verdict_q : sound_q[2],
          (registers_address_q[8:5] == 4'd1) ? verdict_q : sound_q[1],
          (registers_address_q[8:5] == 4'd0) ? verdict_q : sound_q[0]};
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      state_q <= 3'd0;
    end else begin
      state_q <= state_q[2]
          ? (state_q[1]
              ? 3'd0
              : (state_q[0] ? (ends ? 3'd6 : 3'd3) : ((rows_q[13:1] == 13'd0) ? 3'd5 : 3'd4)))
          : (state_q[1]
              ? (state_q[0] ? 3'd4 : 3'd3)
              : (state_q[0] ? 3'd2 : (registers_changes_descriptor ? 3'd1 : 3'd0)));
    end
  end

  // ---- Bits that nothing needs, gathered for linters; synthesis drops them ----
  logic unused_bits;
  assign unused_bits = ^{
      row_words_q_sum[1:0],
      rows_q_sum[1:0],
      copy_word2_q[3:1],
      copy_word2_q[19],
      copy_word2_q[25:23],
      registers_address_q[4:2],
      registers_address_q[9],
      registers_control_word[31]};

endmodule

module texdec_sampler_tags (
    input  logic          clk,
    input  logic          forget,
    input  logic          rst_n,
    input  logic [29:0]   addresser_piped_address0,
    input  logic [29:0]   addresser_piped_address1,
    input  logic [29:0]   addresser_piped_address2,
    input  logic [29:0]   addresser_piped_address3,
    input  logic [3:0]    addresser_piped_needed,
    input  logic [8:0]    addresser_piped_set0,
    input  logic [8:0]    addresser_piped_set1,
    input  logic [8:0]    addresser_piped_set2,
    input  logic [8:0]    addresser_piped_set3,
    input  logic          addresser_piped_size_four_words,
    input  logic          addresser_piped_size_one_word,
    input  logic          addresser_piped_tap_errand_error,
    input  logic [3:0]    addresser_piped_tap_errand_format,
    input  logic          addresser_piped_tap_errand_last,
    input  logic [3:0]    addresser_piped_tap_errand_slot,
    input  logic          addresser_piped_tap_errand_srgb,
    input  logic          addresser_piped_tap_share_closes,
    input  logic [12:0]   addresser_piped_tap_share_weight,
    input  logic [1:0]    addresser_piped_tap_x_bank,
    input  logic [7:0]    addresser_piped_tap_x_fraction,
    input  logic [1:0]    addresser_piped_tap_x_in_block0,
    input  logic [1:0]    addresser_piped_tap_x_in_block1,
    input  logic [1:0]    addresser_piped_tap_x_outside,
    input  logic [1:0]    addresser_piped_tap_y_bank,
    input  logic [7:0]    addresser_piped_tap_y_fraction,
    input  logic [1:0]    addresser_piped_tap_y_in_block0,
    input  logic [1:0]    addresser_piped_tap_y_in_block1,
    input  logic [1:0]    addresser_piped_tap_y_outside,
    input  logic          addresser_piped_valid,
    input  logic          waiting_flowing_q,
    output logic          ready,
    output logic          piped_evicts_latest,
    output logic [3:0]    piped_misses,
    output logic [29:0]   piped_of_address0,
    output logic [29:0]   piped_of_address1,
    output logic [29:0]   piped_of_address2,
    output logic [29:0]   piped_of_address3,
    output logic [8:0]    piped_of_set0,
    output logic [8:0]    piped_of_set1,
    output logic [8:0]    piped_of_set2,
    output logic [8:0]    piped_of_set3,
    output logic          piped_of_size_four_words,
    output logic          piped_of_size_one_word,
    output logic          piped_of_tap_errand_error,
    output logic [3:0]    piped_of_tap_errand_format,
    output logic          piped_of_tap_errand_last,
    output logic [3:0]    piped_of_tap_errand_slot,
    output logic          piped_of_tap_errand_srgb,
    output logic          piped_of_tap_share_closes,
    output logic [12:0]   piped_of_tap_share_weight,
    output logic [1:0]    piped_of_tap_x_bank,
    output logic [7:0]    piped_of_tap_x_fraction,
    output logic [1:0]    piped_of_tap_x_in_block0,
    output logic [1:0]    piped_of_tap_x_in_block1,
    output logic [1:0]    piped_of_tap_x_outside,
    output logic [1:0]    piped_of_tap_y_bank,
    output logic [7:0]    piped_of_tap_y_fraction,
    output logic [1:0]    piped_of_tap_y_in_block0,
    output logic [1:0]    piped_of_tap_y_in_block1,
    output logic [1:0]    piped_of_tap_y_outside,
    output logic          piped_valid
);

  // ---- Signals outside the stages ----
  (* no_rw_check *)
  logic [32:0]   bank0[0:511];
  (* no_rw_check *)
  logic [32:0]   bank1[0:511];
  (* no_rw_check *)
  logic [32:0]   bank2[0:511];
  (* no_rw_check *)
  logic [32:0]   bank3[0:511];
  logic          takes;
  logic          is_swept;
  logic          follows_sweep_q;
  logic [8:0]    latest0_set_q;
  logic [32:0]   latest0_tag_q;
  logic [8:0]    latest1_set_q;
  logic [32:0]   latest1_tag_q;
  logic [8:0]    latest2_set_q;
  logic [32:0]   latest2_tag_q;
  logic [8:0]    latest3_set_q;
  logic [32:0]   latest3_tag_q;
  logic          sweeping_q;
  logic [8:0]    swept_q;

  // ---- Stage 1 ----
  logic          s1_bank0_same_set;
  logic          s1_bank0_same_tag;
  logic [32:0]   s1_bank0_word;
  logic [32:0]   s1_bank0_stored;
  logic          s1_bank1_same_set;
  logic          s1_bank1_same_tag;
  logic [32:0]   s1_bank1_word;
  logic [32:0]   s1_bank1_stored;
  logic          s1_bank2_same_set;
  logic          s1_bank2_same_tag;
  logic [32:0]   s1_bank2_word;
  logic [32:0]   s1_bank2_stored;
  logic          s1_bank3_same_set;
  logic          s1_bank3_same_tag;
  logic [32:0]   s1_bank3_word;
  logic [32:0]   s1_bank3_stored;
  logic [29:0]   s1_of_address0;
  logic [29:0]   s1_of_address1;
  logic [29:0]   s1_of_address2;
  logic [29:0]   s1_of_address3;
  logic [8:0]    s1_of_set0;
  logic [8:0]    s1_of_set1;
  logic [8:0]    s1_of_set2;
  logic [8:0]    s1_of_set3;
  logic          s1_of_size_four_words;
  logic          s1_of_size_one_word;
  logic          s1_of_tap_errand_error;
  logic [3:0]    s1_of_tap_errand_format;
  logic          s1_of_tap_errand_last;
  logic [3:0]    s1_of_tap_errand_slot;
  logic          s1_of_tap_errand_srgb;
  logic          s1_of_tap_share_closes;
  logic [12:0]   s1_of_tap_share_weight;
  logic [1:0]    s1_of_tap_x_bank;
  logic [7:0]    s1_of_tap_x_fraction;
  logic [1:0]    s1_of_tap_x_in_block0;
  logic [1:0]    s1_of_tap_x_in_block1;
  logic [1:0]    s1_of_tap_x_outside;
  logic [1:0]    s1_of_tap_y_bank;
  logic [7:0]    s1_of_tap_y_fraction;
  logic [1:0]    s1_of_tap_y_in_block0;
  logic [1:0]    s1_of_tap_y_in_block1;
  logic [1:0]    s1_of_tap_y_outside;
  logic          s1_bank0_same_set_q;
  logic          s1_bank0_same_tag_q;
  logic [32:0]   s1_bank0_stored_q;
  logic          s1_bank1_same_set_q;
  logic          s1_bank1_same_tag_q;
  logic [32:0]   s1_bank1_stored_q;
  logic          s1_bank2_same_set_q;
  logic          s1_bank2_same_tag_q;
  logic [32:0]   s1_bank2_stored_q;
  logic          s1_bank3_same_set_q;
  logic          s1_bank3_same_tag_q;
  logic [32:0]   s1_bank3_stored_q;
  logic          s1_follows_sweep_q;
  logic [29:0]   s1_in_address0_q;
  logic [29:0]   s1_in_address1_q;
  logic [29:0]   s1_in_address2_q;
  logic [29:0]   s1_in_address3_q;
  logic [3:0]    s1_in_needed_q;
  logic          s1_in_size_four_words_q;
  logic          s1_in_size_one_word_q;
  logic [29:0]   s1_of_address0_q;
  logic [29:0]   s1_of_address1_q;
  logic [29:0]   s1_of_address2_q;
  logic [29:0]   s1_of_address3_q;
  logic [8:0]    s1_of_set0_q;
  logic [8:0]    s1_of_set1_q;
  logic [8:0]    s1_of_set2_q;
  logic [8:0]    s1_of_set3_q;
  logic          s1_of_size_four_words_q;
  logic          s1_of_size_one_word_q;
  logic          s1_of_tap_errand_error_q;
  logic [3:0]    s1_of_tap_errand_format_q;
  logic          s1_of_tap_errand_last_q;
  logic [3:0]    s1_of_tap_errand_slot_q;
  logic          s1_of_tap_errand_srgb_q;
  logic          s1_of_tap_share_closes_q;
  logic [12:0]   s1_of_tap_share_weight_q;
  logic [1:0]    s1_of_tap_x_bank_q;
  logic [7:0]    s1_of_tap_x_fraction_q;
  logic [1:0]    s1_of_tap_x_in_block0_q;
  logic [1:0]    s1_of_tap_x_in_block1_q;
  logic [1:0]    s1_of_tap_x_outside_q;
  logic [1:0]    s1_of_tap_y_bank_q;
  logic [7:0]    s1_of_tap_y_fraction_q;
  logic [1:0]    s1_of_tap_y_in_block0_q;
  logic [1:0]    s1_of_tap_y_in_block1_q;
  logic [1:0]    s1_of_tap_y_outside_q;
  logic          s1_valid_q;

  // tags.hpp, compare
  assign s1_bank0_same_set = {5'd0, addresser_piped_set0} == {5'd0, latest0_set_q};
  assign s1_bank0_same_tag = {
          1'b1,
          addresser_piped_size_four_words,
          addresser_piped_size_one_word,
          addresser_piped_address0}
      == latest0_tag_q;

  // ram.hpp, read
`ifdef TEXDEC_RAM_COLLISION
  assign s1_bank0_word = (latest0_set_q == addresser_piped_set0)
      ? {33{`TEXDEC_RAM_COLLISION}}
      : bank0[addresser_piped_set0];
`else
  assign s1_bank0_word = bank0[addresser_piped_set0];
`endif

  // tags.hpp, compare
  assign s1_bank0_stored = s1_bank0_word;
  assign s1_bank1_same_set = {5'd0, addresser_piped_set1} == {5'd0, latest1_set_q};
  assign s1_bank1_same_tag = {
          1'b1,
          addresser_piped_size_four_words,
          addresser_piped_size_one_word,
          addresser_piped_address1}
      == latest1_tag_q;

  // ram.hpp, read
`ifdef TEXDEC_RAM_COLLISION
  assign s1_bank1_word = (latest1_set_q == addresser_piped_set1)
      ? {33{`TEXDEC_RAM_COLLISION}}
      : bank1[addresser_piped_set1];
`else
  assign s1_bank1_word = bank1[addresser_piped_set1];
`endif

  // tags.hpp, compare
  assign s1_bank1_stored = s1_bank1_word;
  assign s1_bank2_same_set = {5'd0, addresser_piped_set2} == {5'd0, latest2_set_q};
  assign s1_bank2_same_tag = {
          1'b1,
          addresser_piped_size_four_words,
          addresser_piped_size_one_word,
          addresser_piped_address2}
      == latest2_tag_q;

  // ram.hpp, read
`ifdef TEXDEC_RAM_COLLISION
  assign s1_bank2_word = (latest2_set_q == addresser_piped_set2)
      ? {33{`TEXDEC_RAM_COLLISION}}
      : bank2[addresser_piped_set2];
`else
  assign s1_bank2_word = bank2[addresser_piped_set2];
`endif

  // tags.hpp, compare
  assign s1_bank2_stored = s1_bank2_word;
  assign s1_bank3_same_set = {5'd0, addresser_piped_set3} == {5'd0, latest3_set_q};
  assign s1_bank3_same_tag = {
          1'b1,
          addresser_piped_size_four_words,
          addresser_piped_size_one_word,
          addresser_piped_address3}
      == latest3_tag_q;

  // ram.hpp, read
`ifdef TEXDEC_RAM_COLLISION
  assign s1_bank3_word = (latest3_set_q == addresser_piped_set3)
      ? {33{`TEXDEC_RAM_COLLISION}}
      : bank3[addresser_piped_set3];
`else
  assign s1_bank3_word = bank3[addresser_piped_set3];
`endif

  // tags.hpp, compare
  assign s1_bank3_stored = s1_bank3_word;

  // pipeline.hpp
  assign s1_of_address0 = addresser_piped_address0;
  assign s1_of_address1 = addresser_piped_address1;
  assign s1_of_address2 = addresser_piped_address2;
  assign s1_of_address3 = addresser_piped_address3;
  assign s1_of_set0 = addresser_piped_set0;
  assign s1_of_set1 = addresser_piped_set1;
  assign s1_of_set2 = addresser_piped_set2;
  assign s1_of_set3 = addresser_piped_set3;
  assign s1_of_size_four_words = addresser_piped_size_four_words;
  assign s1_of_size_one_word = addresser_piped_size_one_word;
  assign s1_of_tap_errand_error = addresser_piped_tap_errand_error;
  assign s1_of_tap_errand_format = addresser_piped_tap_errand_format;
  assign s1_of_tap_errand_last = addresser_piped_tap_errand_last;
  assign s1_of_tap_errand_slot = addresser_piped_tap_errand_slot;
  assign s1_of_tap_errand_srgb = addresser_piped_tap_errand_srgb;
  assign s1_of_tap_share_closes = addresser_piped_tap_share_closes;
  assign s1_of_tap_share_weight = addresser_piped_tap_share_weight;
  assign s1_of_tap_x_bank = addresser_piped_tap_x_bank;
  assign s1_of_tap_x_fraction = addresser_piped_tap_x_fraction;
  assign s1_of_tap_x_in_block0 = addresser_piped_tap_x_in_block0;
  assign s1_of_tap_x_in_block1 = addresser_piped_tap_x_in_block1;
  assign s1_of_tap_x_outside = addresser_piped_tap_x_outside;
  assign s1_of_tap_y_bank = addresser_piped_tap_y_bank;
  assign s1_of_tap_y_fraction = addresser_piped_tap_y_fraction;
  assign s1_of_tap_y_in_block0 = addresser_piped_tap_y_in_block0;
  assign s1_of_tap_y_in_block1 = addresser_piped_tap_y_in_block1;
  assign s1_of_tap_y_outside = addresser_piped_tap_y_outside;

  always_ff @(posedge clk) begin
    if (waiting_flowing_q) begin
      s1_bank0_same_set_q <= s1_bank0_same_set;
      s1_bank0_same_tag_q <= s1_bank0_same_tag;
      s1_bank0_stored_q <= s1_bank0_stored;
      s1_bank1_same_set_q <= s1_bank1_same_set;
      s1_bank1_same_tag_q <= s1_bank1_same_tag;
      s1_bank1_stored_q <= s1_bank1_stored;
      s1_bank2_same_set_q <= s1_bank2_same_set;
      s1_bank2_same_tag_q <= s1_bank2_same_tag;
      s1_bank2_stored_q <= s1_bank2_stored;
      s1_bank3_same_set_q <= s1_bank3_same_set;
      s1_bank3_same_tag_q <= s1_bank3_same_tag;
      s1_bank3_stored_q <= s1_bank3_stored;
      s1_follows_sweep_q <= follows_sweep_q;
      s1_in_address0_q <= addresser_piped_address0;
      s1_in_address1_q <= addresser_piped_address1;
      s1_in_address2_q <= addresser_piped_address2;
      s1_in_address3_q <= addresser_piped_address3;
      s1_in_needed_q <= addresser_piped_needed;
      s1_in_size_four_words_q <= addresser_piped_size_four_words;
      s1_in_size_one_word_q <= addresser_piped_size_one_word;
      s1_of_address0_q <= s1_of_address0;
      s1_of_address1_q <= s1_of_address1;
      s1_of_address2_q <= s1_of_address2;
      s1_of_address3_q <= s1_of_address3;
      s1_of_set0_q <= s1_of_set0;
      s1_of_set1_q <= s1_of_set1;
      s1_of_set2_q <= s1_of_set2;
      s1_of_set3_q <= s1_of_set3;
      s1_of_size_four_words_q <= s1_of_size_four_words;
      s1_of_size_one_word_q <= s1_of_size_one_word;
      s1_of_tap_errand_error_q <= s1_of_tap_errand_error;
      s1_of_tap_errand_format_q <= s1_of_tap_errand_format;
      s1_of_tap_errand_last_q <= s1_of_tap_errand_last;
      s1_of_tap_errand_slot_q <= s1_of_tap_errand_slot;
      s1_of_tap_errand_srgb_q <= s1_of_tap_errand_srgb;
      s1_of_tap_share_closes_q <= s1_of_tap_share_closes;
      s1_of_tap_share_weight_q <= s1_of_tap_share_weight;
      s1_of_tap_x_bank_q <= s1_of_tap_x_bank;
      s1_of_tap_x_fraction_q <= s1_of_tap_x_fraction;
      s1_of_tap_x_in_block0_q <= s1_of_tap_x_in_block0;
      s1_of_tap_x_in_block1_q <= s1_of_tap_x_in_block1;
      s1_of_tap_x_outside_q <= s1_of_tap_x_outside;
      s1_of_tap_y_bank_q <= s1_of_tap_y_bank;
      s1_of_tap_y_fraction_q <= s1_of_tap_y_fraction;
      s1_of_tap_y_in_block0_q <= s1_of_tap_y_in_block0;
      s1_of_tap_y_in_block1_q <= s1_of_tap_y_in_block1;
      s1_of_tap_y_outside_q <= s1_of_tap_y_outside;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s1_valid_q <= 1'b0;
    end else if (waiting_flowing_q) begin
      s1_valid_q <= addresser_piped_valid & ~sweeping_q;
    end
  end

  // ---- Stage 2 ----
  logic [4:0]    s2_bank0_agreeing;
  logic [4:0]    s2_bank1_agreeing;
  logic [4:0]    s2_bank2_agreeing;
  logic [4:0]    s2_bank3_agreeing;
  logic [4:0]    s2_bank0_agreeing_q;
  logic          s2_bank0_same_set_q;
  logic          s2_bank0_same_tag_q;
  logic [4:0]    s2_bank1_agreeing_q;
  logic          s2_bank1_same_set_q;
  logic          s2_bank1_same_tag_q;
  logic [4:0]    s2_bank2_agreeing_q;
  logic          s2_bank2_same_set_q;
  logic          s2_bank2_same_tag_q;
  logic [4:0]    s2_bank3_agreeing_q;
  logic          s2_bank3_same_set_q;
  logic          s2_bank3_same_tag_q;
  logic          s2_follows_sweep_q;
  logic [3:0]    s2_in_needed_q;
  logic [29:0]   s2_of_address0_q;
  logic [29:0]   s2_of_address1_q;
  logic [29:0]   s2_of_address2_q;
  logic [29:0]   s2_of_address3_q;
  logic [8:0]    s2_of_set0_q;
  logic [8:0]    s2_of_set1_q;
  logic [8:0]    s2_of_set2_q;
  logic [8:0]    s2_of_set3_q;
  logic          s2_of_size_four_words_q;
  logic          s2_of_size_one_word_q;
  logic          s2_of_tap_errand_error_q;
  logic [3:0]    s2_of_tap_errand_format_q;
  logic          s2_of_tap_errand_last_q;
  logic [3:0]    s2_of_tap_errand_slot_q;
  logic          s2_of_tap_errand_srgb_q;
  logic          s2_of_tap_share_closes_q;
  logic [12:0]   s2_of_tap_share_weight_q;
  logic [1:0]    s2_of_tap_x_bank_q;
  logic [7:0]    s2_of_tap_x_fraction_q;
  logic [1:0]    s2_of_tap_x_in_block0_q;
  logic [1:0]    s2_of_tap_x_in_block1_q;
  logic [1:0]    s2_of_tap_x_outside_q;
  logic [1:0]    s2_of_tap_y_bank_q;
  logic [7:0]    s2_of_tap_y_fraction_q;
  logic [1:0]    s2_of_tap_y_in_block0_q;
  logic [1:0]    s2_of_tap_y_in_block1_q;
  logic [1:0]    s2_of_tap_y_outside_q;
  logic          s2_valid_q;

  // tags.hpp, compare
  assign s2_bank0_agreeing = {
      s1_bank0_stored_q[32:26]
          == {1'b1, s1_in_size_four_words_q, s1_in_size_one_word_q, s1_in_address0_q[29:26]},
      s1_bank0_stored_q[27:21] == s1_in_address0_q[27:21],
      s1_bank0_stored_q[20:14] == s1_in_address0_q[20:14],
      s1_bank0_stored_q[13:7] == s1_in_address0_q[13:7],
      s1_bank0_stored_q[6:0] == s1_in_address0_q[6:0]};
  assign s2_bank1_agreeing = {
      s1_bank1_stored_q[32:26]
          == {1'b1, s1_in_size_four_words_q, s1_in_size_one_word_q, s1_in_address1_q[29:26]},
      s1_bank1_stored_q[27:21] == s1_in_address1_q[27:21],
      s1_bank1_stored_q[20:14] == s1_in_address1_q[20:14],
      s1_bank1_stored_q[13:7] == s1_in_address1_q[13:7],
      s1_bank1_stored_q[6:0] == s1_in_address1_q[6:0]};
  assign s2_bank2_agreeing = {
      s1_bank2_stored_q[32:26]
          == {1'b1, s1_in_size_four_words_q, s1_in_size_one_word_q, s1_in_address2_q[29:26]},
      s1_bank2_stored_q[27:21] == s1_in_address2_q[27:21],
      s1_bank2_stored_q[20:14] == s1_in_address2_q[20:14],
      s1_bank2_stored_q[13:7] == s1_in_address2_q[13:7],
      s1_bank2_stored_q[6:0] == s1_in_address2_q[6:0]};
  assign s2_bank3_agreeing = {
      s1_bank3_stored_q[32:26]
          == {1'b1, s1_in_size_four_words_q, s1_in_size_one_word_q, s1_in_address3_q[29:26]},
      s1_bank3_stored_q[27:21] == s1_in_address3_q[27:21],
      s1_bank3_stored_q[20:14] == s1_in_address3_q[20:14],
      s1_bank3_stored_q[13:7] == s1_in_address3_q[13:7],
      s1_bank3_stored_q[6:0] == s1_in_address3_q[6:0]};

  always_ff @(posedge clk) begin
    if (waiting_flowing_q) begin
      s2_bank0_agreeing_q <= s2_bank0_agreeing;
      s2_bank0_same_set_q <= s1_bank0_same_set_q;
      s2_bank0_same_tag_q <= s1_bank0_same_tag_q;
      s2_bank1_agreeing_q <= s2_bank1_agreeing;
      s2_bank1_same_set_q <= s1_bank1_same_set_q;
      s2_bank1_same_tag_q <= s1_bank1_same_tag_q;
      s2_bank2_agreeing_q <= s2_bank2_agreeing;
      s2_bank2_same_set_q <= s1_bank2_same_set_q;
      s2_bank2_same_tag_q <= s1_bank2_same_tag_q;
      s2_bank3_agreeing_q <= s2_bank3_agreeing;
      s2_bank3_same_set_q <= s1_bank3_same_set_q;
      s2_bank3_same_tag_q <= s1_bank3_same_tag_q;
      s2_follows_sweep_q <= s1_follows_sweep_q;
      s2_in_needed_q <= s1_in_needed_q;
      s2_of_address0_q <= s1_of_address0_q;
      s2_of_address1_q <= s1_of_address1_q;
      s2_of_address2_q <= s1_of_address2_q;
      s2_of_address3_q <= s1_of_address3_q;
      s2_of_set0_q <= s1_of_set0_q;
      s2_of_set1_q <= s1_of_set1_q;
      s2_of_set2_q <= s1_of_set2_q;
      s2_of_set3_q <= s1_of_set3_q;
      s2_of_size_four_words_q <= s1_of_size_four_words_q;
      s2_of_size_one_word_q <= s1_of_size_one_word_q;
      s2_of_tap_errand_error_q <= s1_of_tap_errand_error_q;
      s2_of_tap_errand_format_q <= s1_of_tap_errand_format_q;
      s2_of_tap_errand_last_q <= s1_of_tap_errand_last_q;
      s2_of_tap_errand_slot_q <= s1_of_tap_errand_slot_q;
      s2_of_tap_errand_srgb_q <= s1_of_tap_errand_srgb_q;
      s2_of_tap_share_closes_q <= s1_of_tap_share_closes_q;
      s2_of_tap_share_weight_q <= s1_of_tap_share_weight_q;
      s2_of_tap_x_bank_q <= s1_of_tap_x_bank_q;
      s2_of_tap_x_fraction_q <= s1_of_tap_x_fraction_q;
      s2_of_tap_x_in_block0_q <= s1_of_tap_x_in_block0_q;
      s2_of_tap_x_in_block1_q <= s1_of_tap_x_in_block1_q;
      s2_of_tap_x_outside_q <= s1_of_tap_x_outside_q;
      s2_of_tap_y_bank_q <= s1_of_tap_y_bank_q;
      s2_of_tap_y_fraction_q <= s1_of_tap_y_fraction_q;
      s2_of_tap_y_in_block0_q <= s1_of_tap_y_in_block0_q;
      s2_of_tap_y_in_block1_q <= s1_of_tap_y_in_block1_q;
      s2_of_tap_y_outside_q <= s1_of_tap_y_outside_q;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s2_valid_q <= 1'b0;
    end else if (waiting_flowing_q) begin
      s2_valid_q <= s1_valid_q;
    end
  end

  // ---- Stage 3 ----
  logic          s3_bank0_miss;
  logic          s3_bank1_miss;
  logic          s3_bank2_miss;
  logic          s3_bank3_miss;
  logic          s3_evicts_latest;
  logic [3:0]    s3_misses;
  logic          s3_evicts_latest_q;
  logic [3:0]    s3_misses_q;
  logic [29:0]   s3_of_address0_q;
  logic [29:0]   s3_of_address1_q;
  logic [29:0]   s3_of_address2_q;
  logic [29:0]   s3_of_address3_q;
  logic [8:0]    s3_of_set0_q;
  logic [8:0]    s3_of_set1_q;
  logic [8:0]    s3_of_set2_q;
  logic [8:0]    s3_of_set3_q;
  logic          s3_of_size_four_words_q;
  logic          s3_of_size_one_word_q;
  logic          s3_of_tap_errand_error_q;
  logic [3:0]    s3_of_tap_errand_format_q;
  logic          s3_of_tap_errand_last_q;
  logic [3:0]    s3_of_tap_errand_slot_q;
  logic          s3_of_tap_errand_srgb_q;
  logic          s3_of_tap_share_closes_q;
  logic [12:0]   s3_of_tap_share_weight_q;
  logic [1:0]    s3_of_tap_x_bank_q;
  logic [7:0]    s3_of_tap_x_fraction_q;
  logic [1:0]    s3_of_tap_x_in_block0_q;
  logic [1:0]    s3_of_tap_x_in_block1_q;
  logic [1:0]    s3_of_tap_x_outside_q;
  logic [1:0]    s3_of_tap_y_bank_q;
  logic [7:0]    s3_of_tap_y_fraction_q;
  logic [1:0]    s3_of_tap_y_in_block0_q;
  logic [1:0]    s3_of_tap_y_in_block1_q;
  logic [1:0]    s3_of_tap_y_outside_q;
  logic          s3_valid_q;

  // tags.hpp, compare
  assign s3_bank0_miss = s2_in_needed_q[0]
      & ~(s2_bank0_same_set_q ? s2_bank0_same_tag_q : (s2_bank0_agreeing_q == 5'd31));
  assign s3_bank1_miss = s2_in_needed_q[1]
      & ~(s2_bank1_same_set_q ? s2_bank1_same_tag_q : (s2_bank1_agreeing_q == 5'd31));
  assign s3_bank2_miss = s2_in_needed_q[2]
      & ~(s2_bank2_same_set_q ? s2_bank2_same_tag_q : (s2_bank2_agreeing_q == 5'd31));
  assign s3_bank3_miss = s2_in_needed_q[3]
      & ~(s2_bank3_same_set_q ? s2_bank3_same_tag_q : (s2_bank3_agreeing_q == 5'd31));

  // pipeline.hpp
  assign s3_evicts_latest = s2_follows_sweep_q | (s3_bank0_miss & s2_bank0_same_set_q)
      | (s3_bank1_miss & s2_bank1_same_set_q)
      | (s3_bank2_miss & s2_bank2_same_set_q)
      | (s3_bank3_miss & s2_bank3_same_set_q);
  assign s3_misses = {s3_bank3_miss, s3_bank2_miss, s3_bank1_miss, s3_bank0_miss};

  always_ff @(posedge clk) begin
    if (waiting_flowing_q) begin
      s3_evicts_latest_q <= s3_evicts_latest;
      s3_misses_q <= s3_misses;
      s3_of_address0_q <= s2_of_address0_q;
      s3_of_address1_q <= s2_of_address1_q;
      s3_of_address2_q <= s2_of_address2_q;
      s3_of_address3_q <= s2_of_address3_q;
      s3_of_set0_q <= s2_of_set0_q;
      s3_of_set1_q <= s2_of_set1_q;
      s3_of_set2_q <= s2_of_set2_q;
      s3_of_set3_q <= s2_of_set3_q;
      s3_of_size_four_words_q <= s2_of_size_four_words_q;
      s3_of_size_one_word_q <= s2_of_size_one_word_q;
      s3_of_tap_errand_error_q <= s2_of_tap_errand_error_q;
      s3_of_tap_errand_format_q <= s2_of_tap_errand_format_q;
      s3_of_tap_errand_last_q <= s2_of_tap_errand_last_q;
      s3_of_tap_errand_slot_q <= s2_of_tap_errand_slot_q;
      s3_of_tap_errand_srgb_q <= s2_of_tap_errand_srgb_q;
      s3_of_tap_share_closes_q <= s2_of_tap_share_closes_q;
      s3_of_tap_share_weight_q <= s2_of_tap_share_weight_q;
      s3_of_tap_x_bank_q <= s2_of_tap_x_bank_q;
      s3_of_tap_x_fraction_q <= s2_of_tap_x_fraction_q;
      s3_of_tap_x_in_block0_q <= s2_of_tap_x_in_block0_q;
      s3_of_tap_x_in_block1_q <= s2_of_tap_x_in_block1_q;
      s3_of_tap_x_outside_q <= s2_of_tap_x_outside_q;
      s3_of_tap_y_bank_q <= s2_of_tap_y_bank_q;
      s3_of_tap_y_fraction_q <= s2_of_tap_y_fraction_q;
      s3_of_tap_y_in_block0_q <= s2_of_tap_y_in_block0_q;
      s3_of_tap_y_in_block1_q <= s2_of_tap_y_in_block1_q;
      s3_of_tap_y_outside_q <= s2_of_tap_y_outside_q;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s3_valid_q <= 1'b0;
    end else if (waiting_flowing_q) begin
      s3_valid_q <= s2_valid_q;
    end
  end

  // ---- The last stage's result ----
  assign piped_evicts_latest = s3_evicts_latest_q;
  assign piped_misses = s3_misses_q;
  assign piped_of_address0 = s3_of_address0_q;
  assign piped_of_address1 = s3_of_address1_q;
  assign piped_of_address2 = s3_of_address2_q;
  assign piped_of_address3 = s3_of_address3_q;
  assign piped_of_set0 = s3_of_set0_q;
  assign piped_of_set1 = s3_of_set1_q;
  assign piped_of_set2 = s3_of_set2_q;
  assign piped_of_set3 = s3_of_set3_q;
  assign piped_of_size_four_words = s3_of_size_four_words_q;
  assign piped_of_size_one_word = s3_of_size_one_word_q;
  assign piped_of_tap_errand_error = s3_of_tap_errand_error_q;
  assign piped_of_tap_errand_format = s3_of_tap_errand_format_q;
  assign piped_of_tap_errand_last = s3_of_tap_errand_last_q;
  assign piped_of_tap_errand_slot = s3_of_tap_errand_slot_q;
  assign piped_of_tap_errand_srgb = s3_of_tap_errand_srgb_q;
  assign piped_of_tap_share_closes = s3_of_tap_share_closes_q;
  assign piped_of_tap_share_weight = s3_of_tap_share_weight_q;
  assign piped_of_tap_x_bank = s3_of_tap_x_bank_q;
  assign piped_of_tap_x_fraction = s3_of_tap_x_fraction_q;
  assign piped_of_tap_x_in_block0 = s3_of_tap_x_in_block0_q;
  assign piped_of_tap_x_in_block1 = s3_of_tap_x_in_block1_q;
  assign piped_of_tap_x_outside = s3_of_tap_x_outside_q;
  assign piped_of_tap_y_bank = s3_of_tap_y_bank_q;
  assign piped_of_tap_y_fraction = s3_of_tap_y_fraction_q;
  assign piped_of_tap_y_in_block0 = s3_of_tap_y_in_block0_q;
  assign piped_of_tap_y_in_block1 = s3_of_tap_y_in_block1_q;
  assign piped_of_tap_y_outside = s3_of_tap_y_outside_q;
  assign piped_valid = s3_valid_q;

  // tags.hpp, ready
  assign ready = waiting_flowing_q & ~sweeping_q;

  // tags.hpp, clock
  assign takes = addresser_piped_valid & ready;
  assign is_swept = {5'd0, ~swept_q} == 14'd0;

  always_ff @(posedge clk) begin
    if (1'b1) begin
      bank0[latest0_set_q] <= latest0_tag_q;
      bank1[latest1_set_q] <= latest1_tag_q;
      bank2[latest2_set_q] <= latest2_tag_q;
      bank3[latest3_set_q] <= latest3_tag_q;
    end
  end

  always_ff @(posedge clk) begin
    if (sweeping_q | takes) begin
      follows_sweep_q <= sweeping_q;
    end
  end

  always_ff @(posedge clk) begin
    if (sweeping_q | (takes & addresser_piped_needed[0])) begin
      latest0_set_q <= sweeping_q ? swept_q : addresser_piped_set0;
      latest0_tag_q <= sweeping_q
          ? 33'd0
          : {
              1'b1,
              addresser_piped_size_four_words,
              addresser_piped_size_one_word,
              addresser_piped_address0};
    end
  end

  always_ff @(posedge clk) begin
    if (sweeping_q | (takes & addresser_piped_needed[1])) begin
      latest1_set_q <= sweeping_q ? swept_q : addresser_piped_set1;
      latest1_tag_q <= sweeping_q
          ? 33'd0
          : {
              1'b1,
              addresser_piped_size_four_words,
              addresser_piped_size_one_word,
              addresser_piped_address1};
    end
  end

  always_ff @(posedge clk) begin
    if (sweeping_q | (takes & addresser_piped_needed[2])) begin
      latest2_set_q <= sweeping_q ? swept_q : addresser_piped_set2;
      latest2_tag_q <= sweeping_q
          ? 33'd0
          : {
              1'b1,
              addresser_piped_size_four_words,
              addresser_piped_size_one_word,
              addresser_piped_address2};
    end
  end

  always_ff @(posedge clk) begin
    if (sweeping_q | (takes & addresser_piped_needed[3])) begin
      latest3_set_q <= sweeping_q ? swept_q : addresser_piped_set3;
      latest3_tag_q <= sweeping_q
          ? 33'd0
          : {
              1'b1,
              addresser_piped_size_four_words,
              addresser_piped_size_one_word,
              addresser_piped_address3};
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      sweeping_q <= 1'b1;
    end else begin
      sweeping_q <= sweeping_q ? ~is_swept : forget;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      swept_q <= 9'd0;
    end else if (sweeping_q) begin
      swept_q <= swept_q + 9'd1;
    end
  end

endmodule

module texdec_sampler_waiting (
    input  logic          clk,
    input  logic          rst_n,
    input  logic          reader_ready,
    input  logic          store_takes_tap,
    input  logic          tags_piped_evicts_latest,
    input  logic [3:0]    tags_piped_misses,
    input  logic [29:0]   tags_piped_of_address0,
    input  logic [29:0]   tags_piped_of_address1,
    input  logic [29:0]   tags_piped_of_address2,
    input  logic [29:0]   tags_piped_of_address3,
    input  logic [8:0]    tags_piped_of_set0,
    input  logic [8:0]    tags_piped_of_set1,
    input  logic [8:0]    tags_piped_of_set2,
    input  logic [8:0]    tags_piped_of_set3,
    input  logic          tags_piped_of_size_four_words,
    input  logic          tags_piped_of_size_one_word,
    input  logic          tags_piped_of_tap_errand_error,
    input  logic [3:0]    tags_piped_of_tap_errand_format,
    input  logic          tags_piped_of_tap_errand_last,
    input  logic [3:0]    tags_piped_of_tap_errand_slot,
    input  logic          tags_piped_of_tap_errand_srgb,
    input  logic          tags_piped_of_tap_share_closes,
    input  logic [12:0]   tags_piped_of_tap_share_weight,
    input  logic [1:0]    tags_piped_of_tap_x_bank,
    input  logic [7:0]    tags_piped_of_tap_x_fraction,
    input  logic [1:0]    tags_piped_of_tap_x_in_block0,
    input  logic [1:0]    tags_piped_of_tap_x_in_block1,
    input  logic [1:0]    tags_piped_of_tap_x_outside,
    input  logic [1:0]    tags_piped_of_tap_y_bank,
    input  logic [7:0]    tags_piped_of_tap_y_fraction,
    input  logic [1:0]    tags_piped_of_tap_y_in_block0,
    input  logic [1:0]    tags_piped_of_tap_y_in_block1,
    input  logic [1:0]    tags_piped_of_tap_y_outside,
    input  logic          tags_piped_valid,
    output logic          asks,
    output logic [29:0]   read_address,
    output logic          flowing_q,
    output logic          held_of_size_four_words_q,
    output logic          held_of_size_one_word_q,
    output logic          queue_has_head_q,
    output logic          queue_head_error_q,
    output logic          queue_head_evicts_latest_q,
    output logic [3:0]    queue_head_format_q,
    output logic          queue_head_last_q,
    output logic [3:0]    queue_head_misses_q,
    output logic          queue_head_share_closes_q,
    output logic [12:0]   queue_head_share_weight_q,
    output logic [35:0]   queue_head_sized_q,
    output logic [3:0]    queue_head_slot_q,
    output logic          queue_head_srgb_q,
    output logic [1:0]    queue_head_x_bank_q,
    output logic [7:0]    queue_head_x_fraction_q,
    output logic [1:0]    queue_head_x_in_block0_q,
    output logic [1:0]    queue_head_x_in_block1_q,
    output logic [1:0]    queue_head_x_outside_q,
    output logic [1:0]    queue_head_y_bank_q,
    output logic [7:0]    queue_head_y_fraction_q,
    output logic [1:0]    queue_head_y_in_block0_q,
    output logic [1:0]    queue_head_y_in_block1_q,
    output logic [1:0]    queue_head_y_outside_q
);

  // ---- Signals outside the stages ----
  logic [3:0]    left;
  logic          push;
  logic          reload;
  logic          stalled;
  (* no_rw_check *)
  logic [97:0]   queue[0:255];
  logic          queue_head_moves;
  logic          queue_next_moves;
  logic          queue_has_stored;
  logic [11:0]   queue_stored;
  logic [97:0]   queue_word;
  logic [3:0]    next_miss;
  logic          held_evicts_latest_q;
  logic [3:0]    held_misses_q;
  logic [29:0]   held_of_address0_q;
  logic [29:0]   held_of_address1_q;
  logic [29:0]   held_of_address2_q;
  logic [29:0]   held_of_address3_q;
  logic [8:0]    held_of_set0_q;
  logic [8:0]    held_of_set1_q;
  logic [8:0]    held_of_set2_q;
  logic [8:0]    held_of_set3_q;
  logic          held_of_tap_errand_error_q;
  logic [3:0]    held_of_tap_errand_format_q;
  logic          held_of_tap_errand_last_q;
  logic [3:0]    held_of_tap_errand_slot_q;
  logic          held_of_tap_errand_srgb_q;
  logic          held_of_tap_share_closes_q;
  logic [12:0]   held_of_tap_share_weight_q;
  logic [1:0]    held_of_tap_x_bank_q;
  logic [7:0]    held_of_tap_x_fraction_q;
  logic [1:0]    held_of_tap_x_in_block0_q;
  logic [1:0]    held_of_tap_x_in_block1_q;
  logic [1:0]    held_of_tap_x_outside_q;
  logic [1:0]    held_of_tap_y_bank_q;
  logic [7:0]    held_of_tap_y_fraction_q;
  logic [1:0]    held_of_tap_y_in_block0_q;
  logic [1:0]    held_of_tap_y_in_block1_q;
  logic [1:0]    held_of_tap_y_outside_q;
  logic          holding_q;
  logic [8:0]    queue_fetched_q;
  logic          queue_full_q;
  logic          queue_has_next_q;
  logic          queue_next_error_q;
  logic          queue_next_evicts_latest_q;
  logic [3:0]    queue_next_format_q;
  logic          queue_next_last_q;
  logic [3:0]    queue_next_misses_q;
  logic          queue_next_share_closes_q;
  logic [12:0]   queue_next_share_weight_q;
  logic [35:0]   queue_next_sized_q;
  logic [3:0]    queue_next_slot_q;
  logic          queue_next_srgb_q;
  logic [1:0]    queue_next_x_bank_q;
  logic [7:0]    queue_next_x_fraction_q;
  logic [1:0]    queue_next_x_in_block0_q;
  logic [1:0]    queue_next_x_in_block1_q;
  logic [1:0]    queue_next_x_outside_q;
  logic [1:0]    queue_next_y_bank_q;
  logic [7:0]    queue_next_y_fraction_q;
  logic [1:0]    queue_next_y_in_block0_q;
  logic [1:0]    queue_next_y_in_block1_q;
  logic [1:0]    queue_next_y_outside_q;
  logic [8:0]    queue_written_q;
  logic          skid_evicts_latest_q;
  logic [3:0]    skid_misses_q;
  logic [29:0]   skid_of_address0_q;
  logic [29:0]   skid_of_address1_q;
  logic [29:0]   skid_of_address2_q;
  logic [29:0]   skid_of_address3_q;
  logic [8:0]    skid_of_set0_q;
  logic [8:0]    skid_of_set1_q;
  logic [8:0]    skid_of_set2_q;
  logic [8:0]    skid_of_set3_q;
  logic          skid_of_size_four_words_q;
  logic          skid_of_size_one_word_q;
  logic          skid_of_tap_errand_error_q;
  logic [3:0]    skid_of_tap_errand_format_q;
  logic          skid_of_tap_errand_last_q;
  logic [3:0]    skid_of_tap_errand_slot_q;
  logic          skid_of_tap_errand_srgb_q;
  logic          skid_of_tap_share_closes_q;
  logic [12:0]   skid_of_tap_share_weight_q;
  logic [1:0]    skid_of_tap_x_bank_q;
  logic [7:0]    skid_of_tap_x_fraction_q;
  logic [1:0]    skid_of_tap_x_in_block0_q;
  logic [1:0]    skid_of_tap_x_in_block1_q;
  logic [1:0]    skid_of_tap_x_outside_q;
  logic [1:0]    skid_of_tap_y_bank_q;
  logic [7:0]    skid_of_tap_y_fraction_q;
  logic [1:0]    skid_of_tap_y_in_block0_q;
  logic [1:0]    skid_of_tap_y_in_block1_q;
  logic [1:0]    skid_of_tap_y_outside_q;
  logic [3:0]    unasked_q;

  // waiting_room.hpp, clock
  assign left = unasked_q
      & ~(reader_ready
              ? (unasked_q
                  & ~{
                          unasked_q[0] | unasked_q[1] | unasked_q[2],
                          unasked_q[0] | unasked_q[1],
                          unasked_q[0],
                          1'b0})
              : 4'd0);
  assign push = holding_q & (left == 4'd0) & ~queue_full_q;
  assign reload = push | ~holding_q;

  // fifo.hpp, clock
  assign queue_head_moves = ~queue_has_head_q | store_takes_tap;
  assign queue_next_moves = ~queue_has_next_q | queue_head_moves;
  assign queue_has_stored = ~({3'd0, queue_written_q} == {3'd0, queue_fetched_q});
  assign queue_stored = {3'd0, queue_written_q - queue_fetched_q};

  // ram.hpp, read
`ifdef TEXDEC_RAM_COLLISION
  assign queue_word = (push & (queue_written_q[7:0] == queue_fetched_q[7:0]))
      ? {98{`TEXDEC_RAM_COLLISION}}
      : queue[queue_fetched_q[7:0]];
`else
  assign queue_word = queue[queue_fetched_q[7:0]];
`endif

  // waiting_room.hpp, asks
  assign asks = holding_q & ~(unasked_q == 4'd0);

  // waiting_room.hpp, read
  assign next_miss = unasked_q
      & ~{
              unasked_q[0] | unasked_q[1] | unasked_q[2],
              unasked_q[0] | unasked_q[1],
              unasked_q[0],
              1'b0};
  assign read_address = (next_miss[0] ? held_of_address0_q : 30'd0) | (next_miss[1] ? held_of_address1_q : 30'd0)
      | (next_miss[2] ? held_of_address2_q : 30'd0)
      | (next_miss[3] ? held_of_address3_q : 30'd0);

  always_ff @(posedge clk) begin
    if (push) begin
      queue[queue_written_q[7:0]] <= {
          held_of_set3_q,
          held_of_set2_q,
          held_of_set1_q,
          held_of_set0_q,
          held_of_tap_errand_last_q,
          held_of_tap_errand_error_q,
          held_of_tap_errand_srgb_q,
          held_of_tap_errand_format_q,
          held_of_tap_errand_slot_q,
          held_of_tap_share_closes_q,
          held_of_tap_share_weight_q,
          held_of_tap_y_fraction_q,
          held_of_tap_y_in_block1_q,
          held_of_tap_y_in_block0_q,
          held_of_tap_y_outside_q,
          held_of_tap_y_bank_q,
          held_of_tap_x_fraction_q,
          held_of_tap_x_in_block1_q,
          held_of_tap_x_in_block0_q,
          held_of_tap_x_outside_q,
          held_of_tap_x_bank_q,
          held_evicts_latest_q,
          held_misses_q};
    end
  end

  always_ff @(posedge clk) begin
    if (reload) begin
      held_evicts_latest_q <= flowing_q ? tags_piped_evicts_latest : skid_evicts_latest_q;
      held_misses_q <= flowing_q ? tags_piped_misses : skid_misses_q;
      held_of_address0_q <= flowing_q ? tags_piped_of_address0 : skid_of_address0_q;
      held_of_address1_q <= flowing_q ? tags_piped_of_address1 : skid_of_address1_q;
      held_of_address2_q <= flowing_q ? tags_piped_of_address2 : skid_of_address2_q;
      held_of_address3_q <= flowing_q ? tags_piped_of_address3 : skid_of_address3_q;
      held_of_set0_q <= flowing_q ? tags_piped_of_set0 : skid_of_set0_q;
      held_of_set1_q <= flowing_q ? tags_piped_of_set1 : skid_of_set1_q;
      held_of_set2_q <= flowing_q ? tags_piped_of_set2 : skid_of_set2_q;
      held_of_set3_q <= flowing_q ? tags_piped_of_set3 : skid_of_set3_q;
      held_of_size_four_words_q <= flowing_q
          ? tags_piped_of_size_four_words
          : skid_of_size_four_words_q;
      held_of_size_one_word_q <= flowing_q ? tags_piped_of_size_one_word : skid_of_size_one_word_q;
      held_of_tap_errand_error_q <= flowing_q
          ? tags_piped_of_tap_errand_error
          : skid_of_tap_errand_error_q;
      held_of_tap_errand_format_q <= flowing_q
          ? tags_piped_of_tap_errand_format
          : skid_of_tap_errand_format_q;
      held_of_tap_errand_last_q <= flowing_q
          ? tags_piped_of_tap_errand_last
          : skid_of_tap_errand_last_q;
      held_of_tap_errand_slot_q <= flowing_q
          ? tags_piped_of_tap_errand_slot
          : skid_of_tap_errand_slot_q;
      held_of_tap_errand_srgb_q <= flowing_q
          ? tags_piped_of_tap_errand_srgb
          : skid_of_tap_errand_srgb_q;
      held_of_tap_share_closes_q <= flowing_q
          ? tags_piped_of_tap_share_closes
          : skid_of_tap_share_closes_q;
      held_of_tap_share_weight_q <= flowing_q
          ? tags_piped_of_tap_share_weight
          : skid_of_tap_share_weight_q;
      held_of_tap_x_bank_q <= flowing_q ? tags_piped_of_tap_x_bank : skid_of_tap_x_bank_q;
      held_of_tap_x_fraction_q <= flowing_q
          ? tags_piped_of_tap_x_fraction
          : skid_of_tap_x_fraction_q;
      held_of_tap_x_in_block0_q <= flowing_q
          ? tags_piped_of_tap_x_in_block0
          : skid_of_tap_x_in_block0_q;
      held_of_tap_x_in_block1_q <= flowing_q
          ? tags_piped_of_tap_x_in_block1
          : skid_of_tap_x_in_block1_q;
      held_of_tap_x_outside_q <= flowing_q ? tags_piped_of_tap_x_outside : skid_of_tap_x_outside_q;
      held_of_tap_y_bank_q <= flowing_q ? tags_piped_of_tap_y_bank : skid_of_tap_y_bank_q;
      held_of_tap_y_fraction_q <= flowing_q
          ? tags_piped_of_tap_y_fraction
          : skid_of_tap_y_fraction_q;
      held_of_tap_y_in_block0_q <= flowing_q
          ? tags_piped_of_tap_y_in_block0
          : skid_of_tap_y_in_block0_q;
      held_of_tap_y_in_block1_q <= flowing_q
          ? tags_piped_of_tap_y_in_block1
          : skid_of_tap_y_in_block1_q;
      held_of_tap_y_outside_q <= flowing_q ? tags_piped_of_tap_y_outside : skid_of_tap_y_outside_q;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      holding_q <= 1'b0;
    end else if (reload) begin
      holding_q <= tags_piped_valid | ~flowing_q;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      queue_fetched_q <= 9'd0;
    end else if (queue_next_moves & queue_has_stored) begin
      queue_fetched_q <= queue_fetched_q + 9'd1;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      queue_full_q <= 1'b0;
    end else begin
      queue_full_q <= queue_stored[8] | ((queue_stored == 12'hff) & push);
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      queue_has_head_q <= 1'b0;
    end else if (queue_head_moves) begin
      queue_has_head_q <= queue_has_next_q;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      queue_has_next_q <= 1'b0;
    end else if (queue_next_moves) begin
      queue_has_next_q <= queue_has_stored;
    end
  end

  always_ff @(posedge clk) begin
    if (queue_head_moves) begin
      queue_head_error_q <= queue_next_error_q;
      queue_head_evicts_latest_q <= queue_next_evicts_latest_q;
      queue_head_format_q <= queue_next_format_q;
      queue_head_last_q <= queue_next_last_q;
      queue_head_misses_q <= queue_next_misses_q;
      queue_head_share_closes_q <= queue_next_share_closes_q;
      queue_head_share_weight_q <= queue_next_share_weight_q;
      queue_head_sized_q <= queue_next_sized_q;
      queue_head_slot_q <= queue_next_slot_q;
      queue_head_srgb_q <= queue_next_srgb_q;
      queue_head_x_bank_q <= queue_next_x_bank_q;
      queue_head_x_fraction_q <= queue_next_x_fraction_q;
      queue_head_x_in_block0_q <= queue_next_x_in_block0_q;
      queue_head_x_in_block1_q <= queue_next_x_in_block1_q;
      queue_head_x_outside_q <= queue_next_x_outside_q;
      queue_head_y_bank_q <= queue_next_y_bank_q;
      queue_head_y_fraction_q <= queue_next_y_fraction_q;
      queue_head_y_in_block0_q <= queue_next_y_in_block0_q;
      queue_head_y_in_block1_q <= queue_next_y_in_block1_q;
      queue_head_y_outside_q <= queue_next_y_outside_q;
    end
  end

  always_ff @(posedge clk) begin
    if (queue_next_moves) begin
      queue_next_error_q <= queue_word[60];
      queue_next_evicts_latest_q <= queue_word[4];
      queue_next_format_q <= queue_word[58:55];
      queue_next_last_q <= queue_word[61];
      queue_next_misses_q <= queue_word[3:0];
      queue_next_share_closes_q <= queue_word[50];
      queue_next_share_weight_q <= queue_word[49:37];
      queue_next_sized_q <= queue_word[97:62];
      queue_next_slot_q <= queue_word[54:51];
      queue_next_srgb_q <= queue_word[59];
      queue_next_x_bank_q <= queue_word[6:5];
      queue_next_x_fraction_q <= queue_word[20:13];
      queue_next_x_in_block0_q <= queue_word[10:9];
      queue_next_x_in_block1_q <= queue_word[12:11];
      queue_next_x_outside_q <= queue_word[8:7];
      queue_next_y_bank_q <= queue_word[22:21];
      queue_next_y_fraction_q <= queue_word[36:29];
      queue_next_y_in_block0_q <= queue_word[26:25];
      queue_next_y_in_block1_q <= queue_word[28:27];
      queue_next_y_outside_q <= queue_word[24:23];
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      queue_written_q <= 9'd0;
    end else if (push) begin
      queue_written_q <= queue_written_q + 9'd1;
    end
  end

  always_ff @(posedge clk) begin
    begin
      unasked_q <= reload ? (flowing_q ? tags_piped_misses : skid_misses_q) : left;
    end
  end

  // ---- Skid buffer (skid_buffer.hpp) ----

  // skid_buffer.hpp, clock
  assign stalled = (tags_piped_valid | ~flowing_q) & ~reload;

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      flowing_q <= 1'b1;
    end else begin
      flowing_q <= ~stalled;
    end
  end

  always_ff @(posedge clk) begin
    if (flowing_q) begin
      skid_evicts_latest_q <= tags_piped_evicts_latest;
      skid_misses_q <= tags_piped_misses;
      skid_of_address0_q <= tags_piped_of_address0;
      skid_of_address1_q <= tags_piped_of_address1;
      skid_of_address2_q <= tags_piped_of_address2;
      skid_of_address3_q <= tags_piped_of_address3;
      skid_of_set0_q <= tags_piped_of_set0;
      skid_of_set1_q <= tags_piped_of_set1;
      skid_of_set2_q <= tags_piped_of_set2;
      skid_of_set3_q <= tags_piped_of_set3;
      skid_of_size_four_words_q <= tags_piped_of_size_four_words;
      skid_of_size_one_word_q <= tags_piped_of_size_one_word;
      skid_of_tap_errand_error_q <= tags_piped_of_tap_errand_error;
      skid_of_tap_errand_format_q <= tags_piped_of_tap_errand_format;
      skid_of_tap_errand_last_q <= tags_piped_of_tap_errand_last;
      skid_of_tap_errand_slot_q <= tags_piped_of_tap_errand_slot;
      skid_of_tap_errand_srgb_q <= tags_piped_of_tap_errand_srgb;
      skid_of_tap_share_closes_q <= tags_piped_of_tap_share_closes;
      skid_of_tap_share_weight_q <= tags_piped_of_tap_share_weight;
      skid_of_tap_x_bank_q <= tags_piped_of_tap_x_bank;
      skid_of_tap_x_fraction_q <= tags_piped_of_tap_x_fraction;
      skid_of_tap_x_in_block0_q <= tags_piped_of_tap_x_in_block0;
      skid_of_tap_x_in_block1_q <= tags_piped_of_tap_x_in_block1;
      skid_of_tap_x_outside_q <= tags_piped_of_tap_x_outside;
      skid_of_tap_y_bank_q <= tags_piped_of_tap_y_bank;
      skid_of_tap_y_fraction_q <= tags_piped_of_tap_y_fraction;
      skid_of_tap_y_in_block0_q <= tags_piped_of_tap_y_in_block0;
      skid_of_tap_y_in_block1_q <= tags_piped_of_tap_y_in_block1;
      skid_of_tap_y_outside_q <= tags_piped_of_tap_y_outside;
    end
  end

endmodule
// verilator lint_on DECLFILENAME
