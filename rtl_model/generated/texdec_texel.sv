// Generated from texdec's C++ model. Do not edit: change the model, and run
//   texdec gen --core texel -o DIR
// SPDX-License-Identifier: Apache-2.0
//
// BCn decoder, texel core: bc1,bc2,bc3 in the d3d9 profile.
// AXI4-Stream, in order, a beat on every clock. Latency 5.
// sN_x is computed in stage N, and sN_x_q is a register at the end of that stage.

module texdec_texel (
    input  logic          clk,
    input  logic          rst_n,
    input  logic          s_axis_tvalid,
    input  logic [127:0]  s_axis_tdata,
    input  logic [7:0]    s_axis_tuser,
    input  logic          s_axis_tlast,
    input  logic          m_axis_tready,
    output logic          s_axis_tready,
    output logic          m_axis_tvalid,
    output logic [31:0]   m_axis_tdata,
    output logic          m_axis_tuser,
    output logic          m_axis_tlast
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

  // ---- Signals outside the stages ----
  logic          stalled;
  logic          flowing_q;
  logic          skid_error_q;
  logic          skid_last_q;
  logic [31:0]   skid_texel0_q;

  // ---- Stage 1 ----
  logic [3:0]    s1_format;
  logic [3:0]    s1_first_texel;
  logic          s1_error;
  logic          s1_is_bc1;
  logic          s1_has_ramp;
  logic [7:0]    s1_upper_row;
  logic [1:0]    s1_field_even_byte;
  logic [1:0]    s1_field_odd_byte;
  logic [15:0]   s1_field_row;
  logic [3:0]    s1_field_start;
  logic [7:0]    s1_ramp0_a;
  logic [7:0]    s1_ramp0_b;
  logic [8:0]    s1_ramp0_span;
  logic          s1_is_bc2;
  logic          s1_is_bc3;
  logic          s1_punch_through;
  logic [15:0]   s1_colour_first_inverted;
  logic [15:0]   s1_colour_second;
  logic          s1_last;
  logic [15:0]   s1_colour_first_inverted_q;
  logic [15:0]   s1_colour_second_q;
  logic          s1_error_q;
  logic [15:0]   s1_field_row_q;
  logic [3:0]    s1_field_start_q;
  logic [1:0]    s1_first_texel_q;
  logic          s1_has_ramp_q;
  logic          s1_is_bc1_q;
  logic          s1_is_bc2_q;
  logic          s1_is_bc3_q;
  logic          s1_last_q;
  logic          s1_punch_through_q;
  logic [7:0]    s1_ramp0_a_q;
  logic [7:0]    s1_ramp0_b_q;
  logic [8:0]    s1_ramp0_span_q;
  logic [7:0]    s1_upper_row_q;
  logic          s1_valid_q;

  // core.hpp, decode
  assign s1_format = s_axis_tuser[3:0];
  assign s1_first_texel = s_axis_tuser[7:4];

  // datapath.hpp, decode_beat
  assign s1_error = ~IS_BUILT[s1_format];

  // format_decode.hpp, condition
  assign s1_is_bc1 = IS_BC1[s1_format];
  assign s1_has_ramp = HAS_RAMP[s1_format];

  // index_select.hpp, select_indices
  assign s1_upper_row = s1_first_texel[3]
      ? (s1_first_texel[2] ? s_axis_tdata[127:120] : s_axis_tdata[119:112])
      : (s1_first_texel[2] ? s_axis_tdata[111:104] : s_axis_tdata[103:96]);

  // block_indices.hpp
  assign s1_field_even_byte = EVEN_BYTE[{s1_format, s1_first_texel[3:2], 1'b0} +: 2];
  assign s1_field_odd_byte = ODD_BYTE[{s1_format, s1_first_texel[3:2], 1'b0} +: 2];

  // block_indices.hpp, funnel_indices
  assign s1_field_row = {
      s1_field_odd_byte[1]
          ? (s1_field_odd_byte[0] ? s_axis_tdata[63:56] : s_axis_tdata[47:40])
          : (s1_field_odd_byte[0] ? s_axis_tdata[31:24] : s_axis_tdata[15:8]),
      s1_field_even_byte[1]
          ? (s1_field_even_byte[0] ? s_axis_tdata[55:48] : s_axis_tdata[39:32])
          : (s1_field_even_byte[0] ? s_axis_tdata[23:16] : s_axis_tdata[7:0])};
  assign s1_field_start = FIELD_START[{s1_has_ramp, s1_is_bc1, s1_first_texel, 2'd0} +: 4];

  // mode_compare.hpp, compare_ramp_endpoints
  assign s1_ramp0_a = s1_has_ramp ? s_axis_tdata[7:0] : 8'd0;
  assign s1_ramp0_b = s_axis_tdata[15:8];
  assign s1_ramp0_span = {1'b0, s1_ramp0_b} - {1'b0, s_axis_tdata[7:0]};

  // format_decode.hpp, condition
  assign s1_is_bc2 = IS_BC2[s1_format];
  assign s1_is_bc3 = IS_BC3[s1_format];
  assign s1_punch_through = ~s1_format[0];

  // colour.hpp, decode_colour
  assign s1_colour_first_inverted = ~(s1_is_bc1 ? s_axis_tdata[15:0] : s_axis_tdata[79:64]);
  assign s1_colour_second = s1_is_bc1 ? s_axis_tdata[31:16] : s_axis_tdata[95:80];

  // pipeline.hpp
  assign s1_last = s_axis_tlast;

  always_ff @(posedge clk) begin
    if (flowing_q) begin
      s1_colour_first_inverted_q <= s1_colour_first_inverted;
      s1_colour_second_q <= s1_colour_second;
      s1_error_q <= s1_error;
      s1_field_row_q <= s1_field_row;
      s1_field_start_q <= s1_field_start;
      s1_first_texel_q <= s1_first_texel[1:0];
      s1_has_ramp_q <= s1_has_ramp;
      s1_is_bc1_q <= s1_is_bc1;
      s1_is_bc2_q <= s1_is_bc2;
      s1_is_bc3_q <= s1_is_bc3;
      s1_last_q <= s1_last;
      s1_punch_through_q <= s1_punch_through;
      s1_ramp0_a_q <= s1_ramp0_a;
      s1_ramp0_b_q <= s1_ramp0_b;
      s1_ramp0_span_q <= s1_ramp0_span;
      s1_upper_row_q <= s1_upper_row;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s1_valid_q <= 1'b0;
    end else if (flowing_q) begin
      s1_valid_q <= s_axis_tvalid;
    end
  end

  // ---- Stage 2 ----
  logic [1:0]    s2_upper_own_index;
  logic [5:0]    s2_field_window;
  logic [3:0]    s2_field_nibble;
  logic          s2_ramp0_seven_steps;
  logic [4:0]    s2_ramp0_div7_head;
  logic [3:0]    s2_ramp0_div7_bit3;
  logic [3:0]    s2_ramp0_div7_bit2;
  logic [4:0]    s2_ramp0_div5_head;
  logic [3:0]    s2_ramp0_div5_bit3;
  logic [3:0]    s2_ramp0_div5_bit2;
  logic [16:0]   s2_colour_order;
  logic          s2_colour_three_colours;
  logic [8:0]    s2_colour_red_span;
  logic [8:0]    s2_colour_green_span;
  logic [8:0]    s2_colour_blue_span;
  logic [8:0]    s2_colour_blue_span_q;
  logic [15:0]   s2_colour_first_inverted_q;
  logic [8:0]    s2_colour_green_span_q;
  logic [8:0]    s2_colour_red_span_q;
  logic [15:0]   s2_colour_second_q;
  logic          s2_colour_three_colours_q;
  logic          s2_error_q;
  logic [3:0]    s2_field_nibble_q;
  logic          s2_field_start_q;
  logic          s2_has_ramp_q;
  logic          s2_is_bc1_q;
  logic          s2_is_bc2_q;
  logic          s2_is_bc3_q;
  logic          s2_last_q;
  logic          s2_punch_through_q;
  logic [7:0]    s2_ramp0_a_q;
  logic [7:0]    s2_ramp0_b_q;
  logic [3:0]    s2_ramp0_div5_bit2_q;
  logic          s2_ramp0_div5_bit3_q;
  logic [4:3]    s2_ramp0_div5_head_q;
  logic [3:0]    s2_ramp0_div7_bit2_q;
  logic          s2_ramp0_div7_bit3_q;
  logic [4:3]    s2_ramp0_div7_head_q;
  logic          s2_ramp0_seven_steps_q;
  logic [1:0]    s2_ramp0_span_q;
  logic [1:0]    s2_upper_own_index_q;
  logic          s2_valid_q;

  // index_select.hpp, select_indices
  assign s2_upper_own_index = s1_first_texel_q[1]
      ? (s1_first_texel_q[0] ? s1_upper_row_q[7:6] : s1_upper_row_q[5:4])
      : (s1_first_texel_q[0] ? s1_upper_row_q[3:2] : s1_upper_row_q[1:0]);

  // block_indices.hpp, funnel_indices
  assign s2_field_window = s1_field_start_q[3]
      ? (s1_field_start_q[2] ? {s1_field_row_q[1:0], s1_field_row_q[15:12]} : s1_field_row_q[13:8])
      : (s1_field_start_q[2] ? s1_field_row_q[9:4] : s1_field_row_q[5:0]);
  assign s2_field_nibble = s1_field_start_q[1] ? s2_field_window[5:2] : s2_field_window[3:0];

  // mode_compare.hpp, compare_ramp_endpoints
  assign s2_ramp0_seven_steps = s1_ramp0_span_q[8];

  // divide.hpp, divide_byte
  assign s2_ramp0_div7_head = DIV7_NEGATIVE[{s1_ramp0_span_q[7:4], 3'd0} +: 5];
  assign s2_ramp0_div7_bit3 = DIV7[{s2_ramp0_div7_head[2:0], s1_ramp0_span_q[3], 2'd0} +: 4];
  assign s2_ramp0_div7_bit2 = DIV7[{s2_ramp0_div7_bit3[2:0], s1_ramp0_span_q[2], 2'd0} +: 4];
  assign s2_ramp0_div5_head = DIV5[{s1_ramp0_span_q[7:4], 3'd0} +: 5];
  assign s2_ramp0_div5_bit3 = DIV5[{s2_ramp0_div5_head[2:0], s1_ramp0_span_q[3], 3'd0} +: 4];
  assign s2_ramp0_div5_bit2 = DIV5[{s2_ramp0_div5_bit3[2:0], s1_ramp0_span_q[2], 3'd0} +: 4];

  // mode_compare.hpp, has_three_colours
  assign s2_colour_order = {1'b0, s1_colour_second_q} - {1'b0, ~s1_colour_first_inverted_q};
  assign s2_colour_three_colours = s1_is_bc1_q & ~s2_colour_order[16];

  // divided_colour.hpp, DividedColour
  assign s2_colour_red_span = {1'b0, s1_colour_second_q[15:11], s1_colour_second_q[15:13]}
      - {1'b0, ~s1_colour_first_inverted_q[15:11], ~s1_colour_first_inverted_q[15:13]};
  assign s2_colour_green_span = {1'b0, s1_colour_second_q[10:5], s1_colour_second_q[10:9]}
      - {1'b0, ~s1_colour_first_inverted_q[10:5], ~s1_colour_first_inverted_q[10:9]};
  assign s2_colour_blue_span = {1'b0, s1_colour_second_q[4:0], s1_colour_second_q[4:2]}
      - {1'b0, ~s1_colour_first_inverted_q[4:0], ~s1_colour_first_inverted_q[4:2]};

  always_ff @(posedge clk) begin
    if (flowing_q) begin
      s2_colour_blue_span_q <= s2_colour_blue_span;
      s2_colour_first_inverted_q <= s1_colour_first_inverted_q;
      s2_colour_green_span_q <= s2_colour_green_span;
      s2_colour_red_span_q <= s2_colour_red_span;
      s2_colour_second_q <= s1_colour_second_q;
      s2_colour_three_colours_q <= s2_colour_three_colours;
      s2_error_q <= s1_error_q;
      s2_field_nibble_q <= s2_field_nibble;
      s2_field_start_q <= s1_field_start_q[0];
      s2_has_ramp_q <= s1_has_ramp_q;
      s2_is_bc1_q <= s1_is_bc1_q;
      s2_is_bc2_q <= s1_is_bc2_q;
      s2_is_bc3_q <= s1_is_bc3_q;
      s2_last_q <= s1_last_q;
      s2_punch_through_q <= s1_punch_through_q;
      s2_ramp0_a_q <= s1_ramp0_a_q;
      s2_ramp0_b_q <= s1_ramp0_b_q;
      s2_ramp0_div5_bit2_q <= s2_ramp0_div5_bit2;
      s2_ramp0_div5_bit3_q <= s2_ramp0_div5_bit3[3];
      s2_ramp0_div5_head_q <= s2_ramp0_div5_head[4:3];
      s2_ramp0_div7_bit2_q <= s2_ramp0_div7_bit2;
      s2_ramp0_div7_bit3_q <= s2_ramp0_div7_bit3[3];
      s2_ramp0_div7_head_q <= s2_ramp0_div7_head[4:3];
      s2_ramp0_seven_steps_q <= s2_ramp0_seven_steps;
      s2_ramp0_span_q <= s1_ramp0_span_q[1:0];
      s2_upper_own_index_q <= s2_upper_own_index;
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
  logic [1:0]    s3_field_colour_index;
  logic [2:0]    s3_field_ramp_index;
  logic [2:0]    s3_ramp0_point;
  logic [3:0]    s3_ramp0_div7_bit1;
  logic [3:0]    s3_ramp0_div7_bit0;
  logic [3:0]    s3_ramp0_div5_bit1;
  logic [3:0]    s3_ramp0_div5_bit0;
  logic [8:0]    s3_ramp0_divided;
  logic          s3_ramp0_from_b;
  logic          s3_ramp0_moves;
  logic          s3_ramp0_two_or_four;
  logic          s3_ramp0_four;
  logic          s3_ramp0_extreme;
  logic [3:0]    s3_colour_red_div3_head;
  logic [3:0]    s3_colour_red_div3_upper;
  logic [3:0]    s3_colour_red_div3_lower;
  logic [3:0]    s3_colour_green_div3_head;
  logic [3:0]    s3_colour_green_div3_upper;
  logic [3:0]    s3_colour_green_div3_lower;
  logic [3:0]    s3_colour_blue_div3_head;
  logic [3:0]    s3_colour_blue_div3_upper;
  logic [3:0]    s3_colour_blue_div3_lower;
  logic [4:0]    s3_colour_red_base;
  logic [5:0]    s3_colour_green_base;
  logic [4:0]    s3_colour_blue_base;
  logic          s3_colour_black;
  logic          s3_alpha_is_minimum;
  logic          s3_alpha_is_minimum_q;
  logic          s3_colour_black_q;
  logic [4:0]    s3_colour_blue_base_q;
  logic [3:2]    s3_colour_blue_div3_head_q;
  logic [3:0]    s3_colour_blue_div3_lower_q;
  logic [3:2]    s3_colour_blue_div3_upper_q;
  logic [8:0]    s3_colour_blue_span_q;
  logic [5:0]    s3_colour_green_base_q;
  logic [3:2]    s3_colour_green_div3_head_q;
  logic [3:0]    s3_colour_green_div3_lower_q;
  logic [3:2]    s3_colour_green_div3_upper_q;
  logic [8:0]    s3_colour_green_span_q;
  logic [4:0]    s3_colour_red_base_q;
  logic [3:2]    s3_colour_red_div3_head_q;
  logic [3:0]    s3_colour_red_div3_lower_q;
  logic [3:2]    s3_colour_red_div3_upper_q;
  logic [8:0]    s3_colour_red_span_q;
  logic          s3_colour_three_colours_q;
  logic          s3_error_q;
  logic [1:0]    s3_field_colour_index_q;
  logic [3:0]    s3_field_nibble_q;
  logic          s3_is_bc2_q;
  logic          s3_is_bc3_q;
  logic          s3_last_q;
  logic          s3_punch_through_q;
  logic [7:0]    s3_ramp0_a_q;
  logic [7:0]    s3_ramp0_b_q;
  logic [8:0]    s3_ramp0_divided_q;
  logic          s3_ramp0_extreme_q;
  logic          s3_ramp0_four_q;
  logic          s3_ramp0_from_b_q;
  logic          s3_ramp0_moves_q;
  logic          s3_ramp0_seven_steps_q;
  logic          s3_ramp0_two_or_four_q;
  logic          s3_valid_q;

  // block_indices.hpp, funnel_indices
  assign s3_field_colour_index = s2_is_bc1_q ? s2_field_nibble_q[1:0] : s2_upper_own_index_q;
  assign s3_field_ramp_index = s2_field_start_q ? s2_field_nibble_q[3:1] : s2_field_nibble_q[2:0];

  // ramp.hpp
  assign s3_ramp0_point = s2_has_ramp_q ? s3_field_ramp_index : 3'd0;

  // divide.hpp, divide_byte
  assign s3_ramp0_div7_bit1 = DIV7[{s2_ramp0_div7_bit2_q[2:0], s2_ramp0_span_q[1], 2'd0} +: 4];
  assign s3_ramp0_div7_bit0 = DIV7[{s3_ramp0_div7_bit1[2:0], s2_ramp0_span_q[0], 2'd0} +: 4];
  assign s3_ramp0_div5_bit1 = DIV5[{s2_ramp0_div5_bit2_q[2:0], s2_ramp0_span_q[1], 3'd0} +: 4];
  assign s3_ramp0_div5_bit0 = DIV5[{s3_ramp0_div5_bit1[2:0], s2_ramp0_span_q[0], 3'd0} +: 4];

  // divide.hpp, divide_by_steps
  assign s3_ramp0_divided = s2_ramp0_seven_steps_q
      ? {
          s2_ramp0_div7_head_q,
          s2_ramp0_div7_bit3_q,
          s2_ramp0_div7_bit2_q[3],
          s3_ramp0_div7_bit1[3],
          s3_ramp0_div7_bit0}
      : {
          s2_ramp0_div5_head_q,
          s2_ramp0_div5_bit3_q,
          s2_ramp0_div5_bit2_q[3],
          s3_ramp0_div5_bit1[3],
          s3_ramp0_div5_bit0};

  // alpha_lut.hpp, plan_walk
  assign s3_ramp0_from_b = RAMP_FROM_B[{s2_ramp0_seven_steps_q, s3_ramp0_point}];
  assign s3_ramp0_moves = s3_ramp0_point[2] | s3_ramp0_point[1];
  assign s3_ramp0_two_or_four = RAMP_TWO_OR_FOUR[{s2_ramp0_seven_steps_q, s3_ramp0_point}];
  assign s3_ramp0_four = RAMP_FOUR[{s2_ramp0_seven_steps_q, s3_ramp0_point}];

  // ramp.hpp
  assign s3_ramp0_extreme = ~s2_ramp0_seven_steps_q & s3_ramp0_point[2] & s3_ramp0_point[1];

  // divide.hpp, divide_by_3
  assign s3_colour_red_div3_head = DIV3_SIGNED[{s2_colour_red_span_q[8:5], 2'd0} +: 4];
  assign s3_colour_red_div3_upper = DIV3[{s3_colour_red_div3_head[1:0], s2_colour_red_span_q[4:3], 2'd0} +: 4];
  assign s3_colour_red_div3_lower = DIV3[{s3_colour_red_div3_upper[1:0], s2_colour_red_span_q[2:1], 2'd0} +: 4];
  assign s3_colour_green_div3_head = DIV3_SIGNED[{s2_colour_green_span_q[8:5], 2'd0} +: 4];
  assign s3_colour_green_div3_upper = DIV3[{s3_colour_green_div3_head[1:0], s2_colour_green_span_q[4:3], 2'd0} +: 4];
  assign s3_colour_green_div3_lower = DIV3[{s3_colour_green_div3_upper[1:0], s2_colour_green_span_q[2:1], 2'd0} +: 4];
  assign s3_colour_blue_div3_head = DIV3_SIGNED[{s2_colour_blue_span_q[8:5], 2'd0} +: 4];
  assign s3_colour_blue_div3_upper = DIV3[{s3_colour_blue_div3_head[1:0], s2_colour_blue_span_q[4:3], 2'd0} +: 4];
  assign s3_colour_blue_div3_lower = DIV3[{s3_colour_blue_div3_upper[1:0], s2_colour_blue_span_q[2:1], 2'd0} +: 4];

  // divided_colour.hpp, entry
  assign s3_colour_red_base = s3_field_colour_index[0]
      ? s2_colour_second_q[15:11]
      : ~s2_colour_first_inverted_q[15:11];
  assign s3_colour_green_base = s3_field_colour_index[0]
      ? s2_colour_second_q[10:5]
      : ~s2_colour_first_inverted_q[10:5];
  assign s3_colour_blue_base = s3_field_colour_index[0]
      ? s2_colour_second_q[4:0]
      : ~s2_colour_first_inverted_q[4:0];

  // colour.hpp
  assign s3_colour_black = s2_colour_three_colours_q & (s3_field_colour_index == 2'd3);

  // bc1_to_bc5.hpp
  assign s3_alpha_is_minimum = s2_is_bc3_q & s3_ramp0_extreme & ~s3_ramp0_point[0];

  always_ff @(posedge clk) begin
    if (flowing_q) begin
      s3_alpha_is_minimum_q <= s3_alpha_is_minimum;
      s3_colour_black_q <= s3_colour_black;
      s3_colour_blue_base_q <= s3_colour_blue_base;
      s3_colour_blue_div3_head_q <= s3_colour_blue_div3_head[3:2];
      s3_colour_blue_div3_lower_q <= s3_colour_blue_div3_lower;
      s3_colour_blue_div3_upper_q <= s3_colour_blue_div3_upper[3:2];
      s3_colour_blue_span_q <= s2_colour_blue_span_q;
      s3_colour_green_base_q <= s3_colour_green_base;
      s3_colour_green_div3_head_q <= s3_colour_green_div3_head[3:2];
      s3_colour_green_div3_lower_q <= s3_colour_green_div3_lower;
      s3_colour_green_div3_upper_q <= s3_colour_green_div3_upper[3:2];
      s3_colour_green_span_q <= s2_colour_green_span_q;
      s3_colour_red_base_q <= s3_colour_red_base;
      s3_colour_red_div3_head_q <= s3_colour_red_div3_head[3:2];
      s3_colour_red_div3_lower_q <= s3_colour_red_div3_lower;
      s3_colour_red_div3_upper_q <= s3_colour_red_div3_upper[3:2];
      s3_colour_red_span_q <= s2_colour_red_span_q;
      s3_colour_three_colours_q <= s2_colour_three_colours_q;
      s3_error_q <= s2_error_q;
      s3_field_colour_index_q <= s3_field_colour_index;
      s3_field_nibble_q <= s2_field_nibble_q;
      s3_is_bc2_q <= s2_is_bc2_q;
      s3_is_bc3_q <= s2_is_bc3_q;
      s3_last_q <= s2_last_q;
      s3_punch_through_q <= s2_punch_through_q;
      s3_ramp0_a_q <= s2_ramp0_a_q;
      s3_ramp0_b_q <= s2_ramp0_b_q;
      s3_ramp0_divided_q <= s3_ramp0_divided;
      s3_ramp0_extreme_q <= s3_ramp0_extreme;
      s3_ramp0_four_q <= s3_ramp0_four;
      s3_ramp0_from_b_q <= s3_ramp0_from_b;
      s3_ramp0_moves_q <= s3_ramp0_moves;
      s3_ramp0_seven_steps_q <= s2_ramp0_seven_steps_q;
      s3_ramp0_two_or_four_q <= s3_ramp0_two_or_four;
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
  logic [2:0]    s4_ramp0_fraction;
  logic [8:0]    s4_ramp0_distance;
  logic [8:0]    s4_ramp0_step;
  logic [7:0]    s4_ramp0_base;
  logic [2:1]    s4_colour_red_div3_tail;
  logic [7:0]    s4_colour_red_third;
  logic [2:1]    s4_colour_green_div3_tail;
  logic [7:0]    s4_colour_green_third;
  logic [2:1]    s4_colour_blue_div3_tail;
  logic [7:0]    s4_colour_blue_third;
  logic [8:0]    s4_colour_red_step;
  logic [8:0]    s4_colour_green_step;
  logic [8:0]    s4_colour_blue_step;
  logic [3:0]    s4_alpha_nibble;
  logic          s4_alpha_is_minimum_q;
  logic [3:0]    s4_alpha_nibble_q;
  logic          s4_colour_black_q;
  logic [4:0]    s4_colour_blue_base_q;
  logic [8:0]    s4_colour_blue_step_q;
  logic [5:0]    s4_colour_green_base_q;
  logic [8:0]    s4_colour_green_step_q;
  logic [4:0]    s4_colour_red_base_q;
  logic [8:0]    s4_colour_red_step_q;
  logic          s4_error_q;
  logic          s4_last_q;
  logic [7:0]    s4_ramp0_base_q;
  logic [8:0]    s4_ramp0_step_q;
  logic          s4_valid_q;

  // divided_ramp.hpp, DividedRamp
  assign s4_ramp0_fraction = RAMP_FRACTION[{s3_ramp0_seven_steps_q, s3_ramp0_divided_q[2:0], 2'd0} +: 3];

  // divided_ramp.hpp, entry
  assign s4_ramp0_distance = s3_ramp0_four_q
      ? {s3_ramp0_divided_q[8:3], s4_ramp0_fraction}
      : (s3_ramp0_two_or_four_q
          ? {s3_ramp0_seven_steps_q, s3_ramp0_divided_q[8:3], s4_ramp0_fraction[2:1]}
          : {
              s3_ramp0_seven_steps_q,
              s3_ramp0_seven_steps_q,
              s3_ramp0_divided_q[8:3],
              s4_ramp0_fraction[2]});
  assign s4_ramp0_step = s3_ramp0_moves_q ? (s4_ramp0_distance ^ {9{s3_ramp0_from_b_q}}) : 9'd0;
  assign s4_ramp0_base = s3_ramp0_from_b_q ? s3_ramp0_b_q : s3_ramp0_a_q;

  // divide.hpp, divide_by_3
  assign s4_colour_red_div3_tail = DIV3_LAST[{s3_colour_red_div3_lower_q[1:0], s3_colour_red_span_q[0], 2'd1} +: 2];
  assign s4_colour_red_third = {
      s3_colour_red_span_q[8],
      s3_colour_red_div3_head_q,
      s3_colour_red_div3_upper_q,
      s3_colour_red_div3_lower_q[3:2],
      s4_colour_red_div3_tail[2]};
  assign s4_colour_green_div3_tail = DIV3_LAST[{s3_colour_green_div3_lower_q[1:0], s3_colour_green_span_q[0], 2'd1} +: 2];
  assign s4_colour_green_third = {
      s3_colour_green_span_q[8],
      s3_colour_green_div3_head_q,
      s3_colour_green_div3_upper_q,
      s3_colour_green_div3_lower_q[3:2],
      s4_colour_green_div3_tail[2]};
  assign s4_colour_blue_div3_tail = DIV3_LAST[{s3_colour_blue_div3_lower_q[1:0], s3_colour_blue_span_q[0], 2'd1} +: 2];
  assign s4_colour_blue_third = {
      s3_colour_blue_span_q[8],
      s3_colour_blue_div3_head_q,
      s3_colour_blue_div3_upper_q,
      s3_colour_blue_div3_lower_q[3:2],
      s4_colour_blue_div3_tail[2]};

  // divided_colour.hpp, entry
  assign s4_colour_red_step = s3_field_colour_index_q[1]
      ? (s3_field_colour_index_q[0]
          ? {~s4_colour_red_third, ~s4_colour_red_div3_tail[1]}
          : (s3_colour_three_colours_q
              ? {s3_colour_red_span_q[8:1], 1'b0}
              : {s4_colour_red_third, s4_colour_red_div3_tail[1]}))
      : 9'd0;
  assign s4_colour_green_step = s3_field_colour_index_q[1]
      ? (s3_field_colour_index_q[0]
          ? {~s4_colour_green_third, ~s4_colour_green_div3_tail[1]}
          : (s3_colour_three_colours_q
              ? {s3_colour_green_span_q[8:1], 1'b0}
              : {s4_colour_green_third, s4_colour_green_div3_tail[1]}))
      : 9'd0;
  assign s4_colour_blue_step = s3_field_colour_index_q[1]
      ? (s3_field_colour_index_q[0]
          ? {~s4_colour_blue_third, ~s4_colour_blue_div3_tail[1]}
          : (s3_colour_three_colours_q
              ? {s3_colour_blue_span_q[8:1], 1'b0}
              : {s4_colour_blue_third, s4_colour_blue_div3_tail[1]}))
      : 9'd0;

  // bc1_to_bc5.hpp
  assign s4_alpha_nibble = (s3_is_bc2_q & ~s3_is_bc3_q)
      ? s3_field_nibble_q
      : {4{s3_is_bc3_q ? s3_ramp0_extreme_q : ~(s3_colour_black_q & s3_punch_through_q)}};

  always_ff @(posedge clk) begin
    if (flowing_q) begin
      s4_alpha_is_minimum_q <= s3_alpha_is_minimum_q;
      s4_alpha_nibble_q <= s4_alpha_nibble;
      s4_colour_black_q <= s3_colour_black_q;
      s4_colour_blue_base_q <= s3_colour_blue_base_q;
      s4_colour_blue_step_q <= s4_colour_blue_step;
      s4_colour_green_base_q <= s3_colour_green_base_q;
      s4_colour_green_step_q <= s4_colour_green_step;
      s4_colour_red_base_q <= s3_colour_red_base_q;
      s4_colour_red_step_q <= s4_colour_red_step;
      s4_error_q <= s3_error_q;
      s4_last_q <= s3_last_q;
      s4_ramp0_base_q <= s4_ramp0_base;
      s4_ramp0_step_q <= s4_ramp0_step;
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
  logic [8:0]    s5_ramp0_value_sum;
  logic [7:0]    s5_ramp0_value;
  logic [8:0]    s5_colour_red_value_sum;
  logic [7:0]    s5_colour_red_value;
  logic [8:0]    s5_colour_green_value_sum;
  logic [7:0]    s5_colour_green_value;
  logic [8:0]    s5_colour_blue_value_sum;
  logic [7:0]    s5_colour_blue_value;
  logic [31:0]   s5_rgba;
  logic [31:0]   s5_texel;
  logic          s5_error_q;
  logic          s5_last_q;
  logic [31:0]   s5_texel_q;
  logic          s5_valid_q;

  // divided_ramp.hpp, entry
  assign s5_ramp0_value_sum = {s4_ramp0_base_q, 1'b1} + s4_ramp0_step_q;
  assign s5_ramp0_value = s5_ramp0_value_sum[8:1];

  // divided_colour.hpp, entry
  assign s5_colour_red_value_sum = {s4_colour_red_base_q, s4_colour_red_base_q[4:2], 1'b1}
      + s4_colour_red_step_q;
  assign s5_colour_red_value = s5_colour_red_value_sum[8:1];
  assign s5_colour_green_value_sum = {s4_colour_green_base_q, s4_colour_green_base_q[5:4], 1'b1}
      + s4_colour_green_step_q;
  assign s5_colour_green_value = s5_colour_green_value_sum[8:1];
  assign s5_colour_blue_value_sum = {s4_colour_blue_base_q, s4_colour_blue_base_q[4:2], 1'b1}
      + s4_colour_blue_step_q;
  assign s5_colour_blue_value = s5_colour_blue_value_sum[8:1];

  // bc1_to_bc5.hpp
  assign s5_rgba = {
      s4_alpha_is_minimum_q ? 8'd0 : (s5_ramp0_value | {s4_alpha_nibble_q, s4_alpha_nibble_q}),
      s4_colour_black_q
          ? 24'd0
          : {s5_colour_blue_value, s5_colour_green_value, s5_colour_red_value}};

  // datapath.hpp
  assign s5_texel = s4_error_q ? 32'd0 : s5_rgba;

  always_ff @(posedge clk) begin
    if (flowing_q) begin
      s5_error_q <= s4_error_q;
      s5_last_q <= s4_last_q;
      s5_texel_q <= s5_texel;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s5_valid_q <= 1'b0;
    end else if (flowing_q) begin
      s5_valid_q <= s4_valid_q;
    end
  end

  // ---- The last stage's result ----
  logic          piped_valid;
  logic [31:0]   piped_texel0;
  logic          piped_error;
  logic          piped_last;
  assign piped_valid = s5_valid_q;
  assign piped_texel0 = s5_texel_q;
  assign piped_error = s5_error_q;
  assign piped_last = s5_last_q;

  // ---- Skid buffer (skid_buffer.hpp) ----

  // skid_buffer.hpp, clock
  assign stalled = (piped_valid | ~flowing_q) & ~m_axis_tready;

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      flowing_q <= 1'b1;
    end else begin
      flowing_q <= ~stalled;
    end
  end

  always_ff @(posedge clk) begin
    if (flowing_q) begin
      skid_error_q <= piped_error;
      skid_last_q <= piped_last;
      skid_texel0_q <= piped_texel0;
    end
  end

  // ---- Outputs (core.hpp) ----
  assign s_axis_tready = flowing_q;
  assign m_axis_tvalid = piped_valid | ~flowing_q;
  assign m_axis_tdata = flowing_q ? piped_texel0 : skid_texel0_q;
  assign m_axis_tuser = flowing_q ? piped_error : skid_error_q;
  assign m_axis_tlast = flowing_q ? piped_last : skid_last_q;

  // ---- Bits that nothing needs, gathered for linters; synthesis drops them ----
  logic unused_bits;
  assign unused_bits = ^{
      s5_ramp0_value_sum[0],
      s2_colour_order[15:0],
      s5_colour_red_value_sum[0],
      s5_colour_green_value_sum[0],
      s5_colour_blue_value_sum[0]};

endmodule
