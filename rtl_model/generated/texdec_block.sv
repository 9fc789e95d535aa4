// Generated from texdec's C++ model. Do not edit: change the model, and run
//   texdec gen --core block -o DIR
// SPDX-License-Identifier: Apache-2.0
//
// BCn decoder, block core, 4 lanes: bc1,bc2,bc3 in the d3d9 profile.
// AXI4-Stream, in order, a beat on every clock. Latency 7.
// sN_x is computed in stage N, and sN_x_q is a register at the end of that stage.

module texdec_block (
    input  logic          clk,
    input  logic          rst_n,
    input  logic          s_axis_tvalid,
    input  logic [127:0]  s_axis_tdata,
    input  logic [3:0]    s_axis_tuser,
    input  logic          s_axis_tlast,
    input  logic          m_axis_tready,
    output logic          s_axis_tready,
    output logic          m_axis_tvalid,
    output logic [127:0]  m_axis_tdata,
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
  localparam logic [15:0] HAS_RAMP = 16'b0100010001000100;
  localparam logic [15:0] IS_BC1 = 16'b1001100110011001;
  localparam logic [15:0] IS_BC2 = 16'b0010001000100010;
  localparam logic [15:0] IS_BC3 = 16'b0100010001000100;
  localparam logic [15:0] IS_BUILT = 16'b0000000000001111;
  localparam logic [15:0] RAMP_FOUR = 16'b0011000000000000;
  localparam logic [63:0] RAMP_FRACTION = {
      4'h7, 4'h6, 4'h5, 4'h4, 4'h3, 4'h2, 4'h1, 4'h0,  // down to entry 8
      4'h3, 4'h1, 4'h0, 4'h6, 4'h4, 4'h3, 4'h1, 4'h0   // down to entry 0
  };
  localparam logic [15:0] RAMP_FROM_B = 16'b1101001011110010;
  localparam logic [15:0] RAMP_TWO_OR_FOUR = 16'b0111100001011000;

  // ---- Signals outside the stages ----
  logic          stalled;
  logic          reload;
  logic          counts;
  logic [1:0]    beat_q;
  logic          flowing_q;
  logic [127:0]  held_block_q;
  logic [3:0]    held_format_q;
  logic          held_last_q;
  logic          holding_q;
  logic          skid_error_q;
  logic          skid_last_q;
  logic [31:0]   skid_texel0_q;
  logic [31:0]   skid_texel1_q;
  logic [31:0]   skid_texel2_q;
  logic [31:0]   skid_texel3_q;

  // ---- Beat sequencer (sequencer.hpp) ----

  // sequencer.hpp, clock
  assign reload = flowing_q & (beat_q == 2'd3);
  assign counts = flowing_q & (s_axis_tvalid | ~(beat_q == 2'd3));

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      beat_q <= 2'd3;
    end else if (counts) begin
      beat_q <= beat_q + 2'd1;
    end
  end

  always_ff @(posedge clk) begin
    if (reload) begin
      held_block_q <= s_axis_tdata;
      held_format_q <= s_axis_tuser;
      held_last_q <= s_axis_tlast;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      holding_q <= 1'b0;
    end else if (reload) begin
      holding_q <= s_axis_tvalid;
    end
  end

  // ---- Stage 1 ----
  logic [3:2]    s1_first_texel;
  logic          s1_error;
  logic          s1_is_bc1;
  logic          s1_has_ramp;
  logic [7:0]    s1_colour_row;
  logic [15:0]   s1_explicit_row;
  logic [11:0]   s1_ramp0_row;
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
  logic [7:0]    s1_colour_row_q;
  logic [15:0]   s1_colour_second_q;
  logic          s1_error_q;
  logic [15:0]   s1_explicit_row_q;
  logic          s1_has_ramp_q;
  logic          s1_is_bc1_q;
  logic          s1_is_bc2_q;
  logic          s1_is_bc3_q;
  logic          s1_last_q;
  logic          s1_punch_through_q;
  logic [7:0]    s1_ramp0_a_q;
  logic [7:0]    s1_ramp0_b_q;
  logic [11:0]   s1_ramp0_row_q;
  logic [8:0]    s1_ramp0_span_q;
  logic          s1_valid_q;

  // core.hpp, decode
  assign s1_first_texel = beat_q;

  // datapath.hpp, decode_beat
  assign s1_error = ~IS_BUILT[held_format_q];

  // format_decode.hpp, condition
  assign s1_is_bc1 = IS_BC1[held_format_q];
  assign s1_has_ramp = HAS_RAMP[held_format_q];

  // index_select.hpp, select_indices
  assign s1_colour_row = s1_first_texel[3]
      ? (s1_first_texel[2]
          ? (s1_is_bc1 ? held_block_q[63:56] : held_block_q[127:120])
          : (s1_is_bc1 ? held_block_q[55:48] : held_block_q[119:112]))
      : (s1_first_texel[2]
          ? (s1_is_bc1 ? held_block_q[47:40] : held_block_q[111:104])
          : (s1_is_bc1 ? held_block_q[39:32] : held_block_q[103:96]));
  assign s1_explicit_row = s1_first_texel[3]
      ? (s1_first_texel[2] ? held_block_q[63:48] : held_block_q[47:32])
      : (s1_first_texel[2] ? held_block_q[31:16] : held_block_q[15:0]);
  assign s1_ramp0_row = s1_first_texel[3]
      ? (s1_first_texel[2] ? held_block_q[63:52] : held_block_q[51:40])
      : (s1_first_texel[2] ? held_block_q[39:28] : held_block_q[27:16]);

  // mode_compare.hpp, compare_ramp_endpoints
  assign s1_ramp0_a = s1_has_ramp ? held_block_q[7:0] : 8'd0;
  assign s1_ramp0_b = held_block_q[15:8];
  assign s1_ramp0_span = {1'b0, s1_ramp0_b} - {1'b0, held_block_q[7:0]};

  // format_decode.hpp, condition
  assign s1_is_bc2 = IS_BC2[held_format_q];
  assign s1_is_bc3 = IS_BC3[held_format_q];
  assign s1_punch_through = ~held_format_q[0];

  // colour.hpp, decode_colour
  assign s1_colour_first_inverted = ~(s1_is_bc1 ? held_block_q[15:0] : held_block_q[79:64]);
  assign s1_colour_second = s1_is_bc1 ? held_block_q[31:16] : held_block_q[95:80];

  // pipeline.hpp
  assign s1_last = held_last_q & (beat_q == 2'd3);

  always_ff @(posedge clk) begin
    if (flowing_q) begin
      s1_colour_first_inverted_q <= s1_colour_first_inverted;
      s1_colour_row_q <= s1_colour_row;
      s1_colour_second_q <= s1_colour_second;
      s1_error_q <= s1_error;
      s1_explicit_row_q <= s1_explicit_row;
      s1_has_ramp_q <= s1_has_ramp;
      s1_is_bc1_q <= s1_is_bc1;
      s1_is_bc2_q <= s1_is_bc2;
      s1_is_bc3_q <= s1_is_bc3;
      s1_last_q <= s1_last;
      s1_punch_through_q <= s1_punch_through;
      s1_ramp0_a_q <= s1_ramp0_a;
      s1_ramp0_b_q <= s1_ramp0_b;
      s1_ramp0_row_q <= s1_ramp0_row;
      s1_ramp0_span_q <= s1_ramp0_span;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s1_valid_q <= 1'b0;
    end else if (flowing_q) begin
      s1_valid_q <= holding_q;
    end
  end

  // ---- Stage 2 ----
  logic          s2_ramp0_seven_steps;
  logic [2:0]    s2_ramp0_lane0_point;
  logic [2:0]    s2_ramp0_lane1_point;
  logic [2:0]    s2_ramp0_lane2_point;
  logic [2:0]    s2_ramp0_lane3_point;
  logic [4:0]    s2_ramp0_div7_head;
  logic [3:0]    s2_ramp0_div7_bit3;
  logic [3:0]    s2_ramp0_div7_bit2;
  logic [4:0]    s2_ramp0_div5_head;
  logic [3:0]    s2_ramp0_div5_bit3;
  logic [3:0]    s2_ramp0_div5_bit2;
  logic          s2_ramp0_lane0_from_b;
  logic          s2_ramp0_lane0_moves;
  logic          s2_ramp0_lane0_two_or_four;
  logic          s2_ramp0_lane0_four;
  logic          s2_ramp0_lane1_from_b;
  logic          s2_ramp0_lane1_moves;
  logic          s2_ramp0_lane1_two_or_four;
  logic          s2_ramp0_lane1_four;
  logic          s2_ramp0_lane2_from_b;
  logic          s2_ramp0_lane2_moves;
  logic          s2_ramp0_lane2_two_or_four;
  logic          s2_ramp0_lane2_four;
  logic          s2_ramp0_lane3_from_b;
  logic          s2_ramp0_lane3_moves;
  logic          s2_ramp0_lane3_two_or_four;
  logic          s2_ramp0_lane3_four;
  logic          s2_ramp0_lane0_extreme;
  logic          s2_ramp0_lane1_extreme;
  logic          s2_ramp0_lane2_extreme;
  logic          s2_ramp0_lane3_extreme;
  logic [16:0]   s2_colour_order;
  logic          s2_colour_three_colours;
  logic [8:0]    s2_colour_red_span;
  logic [8:0]    s2_colour_green_span;
  logic [8:0]    s2_colour_blue_span;
  logic [4:0]    s2_colour_entry0_red_base;
  logic [5:0]    s2_colour_entry0_green_base;
  logic [4:0]    s2_colour_entry0_blue_base;
  logic [4:0]    s2_colour_entry1_red_base;
  logic [5:0]    s2_colour_entry1_green_base;
  logic [4:0]    s2_colour_entry1_blue_base;
  logic          s2_lane0_alpha_is_minimum;
  logic          s2_lane1_alpha_is_minimum;
  logic          s2_lane2_alpha_is_minimum;
  logic          s2_lane3_alpha_is_minimum;
  logic [8:0]    s2_colour_blue_span_q;
  logic [4:0]    s2_colour_entry0_blue_base_q;
  logic [5:0]    s2_colour_entry0_green_base_q;
  logic [4:0]    s2_colour_entry0_red_base_q;
  logic [4:0]    s2_colour_entry1_blue_base_q;
  logic [5:0]    s2_colour_entry1_green_base_q;
  logic [4:0]    s2_colour_entry1_red_base_q;
  logic [8:0]    s2_colour_green_span_q;
  logic [8:0]    s2_colour_red_span_q;
  logic [7:0]    s2_colour_row_q;
  logic          s2_colour_three_colours_q;
  logic          s2_error_q;
  logic [15:0]   s2_explicit_row_q;
  logic          s2_is_bc2_q;
  logic          s2_is_bc3_q;
  logic          s2_lane0_alpha_is_minimum_q;
  logic          s2_lane1_alpha_is_minimum_q;
  logic          s2_lane2_alpha_is_minimum_q;
  logic          s2_lane3_alpha_is_minimum_q;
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
  logic          s2_ramp0_lane0_extreme_q;
  logic          s2_ramp0_lane0_four_q;
  logic          s2_ramp0_lane0_from_b_q;
  logic          s2_ramp0_lane0_moves_q;
  logic          s2_ramp0_lane0_two_or_four_q;
  logic          s2_ramp0_lane1_extreme_q;
  logic          s2_ramp0_lane1_four_q;
  logic          s2_ramp0_lane1_from_b_q;
  logic          s2_ramp0_lane1_moves_q;
  logic          s2_ramp0_lane1_two_or_four_q;
  logic          s2_ramp0_lane2_extreme_q;
  logic          s2_ramp0_lane2_four_q;
  logic          s2_ramp0_lane2_from_b_q;
  logic          s2_ramp0_lane2_moves_q;
  logic          s2_ramp0_lane2_two_or_four_q;
  logic          s2_ramp0_lane3_extreme_q;
  logic          s2_ramp0_lane3_four_q;
  logic          s2_ramp0_lane3_from_b_q;
  logic          s2_ramp0_lane3_moves_q;
  logic          s2_ramp0_lane3_two_or_four_q;
  logic          s2_ramp0_seven_steps_q;
  logic [1:0]    s2_ramp0_span_q;
  logic          s2_valid_q;

  // mode_compare.hpp, compare_ramp_endpoints
  assign s2_ramp0_seven_steps = s1_ramp0_span_q[8];

  // ramp.hpp
  assign s2_ramp0_lane0_point = s1_has_ramp_q ? s1_ramp0_row_q[2:0] : 3'd0;
  assign s2_ramp0_lane1_point = s1_has_ramp_q ? s1_ramp0_row_q[5:3] : 3'd0;
  assign s2_ramp0_lane2_point = s1_has_ramp_q ? s1_ramp0_row_q[8:6] : 3'd0;
  assign s2_ramp0_lane3_point = s1_has_ramp_q ? s1_ramp0_row_q[11:9] : 3'd0;

  // divide.hpp, divide_byte
  assign s2_ramp0_div7_head = DIV7_NEGATIVE[{s1_ramp0_span_q[7:4], 3'd0} +: 5];
  assign s2_ramp0_div7_bit3 = DIV7[{s2_ramp0_div7_head[2:0], s1_ramp0_span_q[3], 2'd0} +: 4];
  assign s2_ramp0_div7_bit2 = DIV7[{s2_ramp0_div7_bit3[2:0], s1_ramp0_span_q[2], 2'd0} +: 4];
  assign s2_ramp0_div5_head = DIV5[{s1_ramp0_span_q[7:4], 3'd0} +: 5];
  assign s2_ramp0_div5_bit3 = DIV5[{s2_ramp0_div5_head[2:0], s1_ramp0_span_q[3], 3'd0} +: 4];
  assign s2_ramp0_div5_bit2 = DIV5[{s2_ramp0_div5_bit3[2:0], s1_ramp0_span_q[2], 3'd0} +: 4];

  // alpha_lut.hpp, plan_walk
  assign s2_ramp0_lane0_from_b = RAMP_FROM_B[{s2_ramp0_seven_steps, s2_ramp0_lane0_point}];
  assign s2_ramp0_lane0_moves = s2_ramp0_lane0_point[2] | s2_ramp0_lane0_point[1];
  assign s2_ramp0_lane0_two_or_four = RAMP_TWO_OR_FOUR[{s2_ramp0_seven_steps, s2_ramp0_lane0_point}];
  assign s2_ramp0_lane0_four = RAMP_FOUR[{s2_ramp0_seven_steps, s2_ramp0_lane0_point}];
  assign s2_ramp0_lane1_from_b = RAMP_FROM_B[{s2_ramp0_seven_steps, s2_ramp0_lane1_point}];
  assign s2_ramp0_lane1_moves = s2_ramp0_lane1_point[2] | s2_ramp0_lane1_point[1];
  assign s2_ramp0_lane1_two_or_four = RAMP_TWO_OR_FOUR[{s2_ramp0_seven_steps, s2_ramp0_lane1_point}];
  assign s2_ramp0_lane1_four = RAMP_FOUR[{s2_ramp0_seven_steps, s2_ramp0_lane1_point}];
  assign s2_ramp0_lane2_from_b = RAMP_FROM_B[{s2_ramp0_seven_steps, s2_ramp0_lane2_point}];
  assign s2_ramp0_lane2_moves = s2_ramp0_lane2_point[2] | s2_ramp0_lane2_point[1];
  assign s2_ramp0_lane2_two_or_four = RAMP_TWO_OR_FOUR[{s2_ramp0_seven_steps, s2_ramp0_lane2_point}];
  assign s2_ramp0_lane2_four = RAMP_FOUR[{s2_ramp0_seven_steps, s2_ramp0_lane2_point}];
  assign s2_ramp0_lane3_from_b = RAMP_FROM_B[{s2_ramp0_seven_steps, s2_ramp0_lane3_point}];
  assign s2_ramp0_lane3_moves = s2_ramp0_lane3_point[2] | s2_ramp0_lane3_point[1];
  assign s2_ramp0_lane3_two_or_four = RAMP_TWO_OR_FOUR[{s2_ramp0_seven_steps, s2_ramp0_lane3_point}];
  assign s2_ramp0_lane3_four = RAMP_FOUR[{s2_ramp0_seven_steps, s2_ramp0_lane3_point}];

  // ramp.hpp
  assign s2_ramp0_lane0_extreme = ~s2_ramp0_seven_steps & s2_ramp0_lane0_point[2]
      & s2_ramp0_lane0_point[1];
  assign s2_ramp0_lane1_extreme = ~s2_ramp0_seven_steps & s2_ramp0_lane1_point[2]
      & s2_ramp0_lane1_point[1];
  assign s2_ramp0_lane2_extreme = ~s2_ramp0_seven_steps & s2_ramp0_lane2_point[2]
      & s2_ramp0_lane2_point[1];
  assign s2_ramp0_lane3_extreme = ~s2_ramp0_seven_steps & s2_ramp0_lane3_point[2]
      & s2_ramp0_lane3_point[1];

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

  // divided_colour.hpp, entry
  assign s2_colour_entry0_red_base = ~s1_colour_first_inverted_q[15:11];
  assign s2_colour_entry0_green_base = ~s1_colour_first_inverted_q[10:5];
  assign s2_colour_entry0_blue_base = ~s1_colour_first_inverted_q[4:0];
  assign s2_colour_entry1_red_base = s1_colour_second_q[15:11];
  assign s2_colour_entry1_green_base = s1_colour_second_q[10:5];
  assign s2_colour_entry1_blue_base = s1_colour_second_q[4:0];

  // bc1_to_bc5.hpp
  assign s2_lane0_alpha_is_minimum = s1_is_bc3_q & s2_ramp0_lane0_extreme
      & ~s2_ramp0_lane0_point[0];
  assign s2_lane1_alpha_is_minimum = s1_is_bc3_q & s2_ramp0_lane1_extreme
      & ~s2_ramp0_lane1_point[0];
  assign s2_lane2_alpha_is_minimum = s1_is_bc3_q & s2_ramp0_lane2_extreme
      & ~s2_ramp0_lane2_point[0];
  assign s2_lane3_alpha_is_minimum = s1_is_bc3_q & s2_ramp0_lane3_extreme
      & ~s2_ramp0_lane3_point[0];

  always_ff @(posedge clk) begin
    if (flowing_q) begin
      s2_colour_blue_span_q <= s2_colour_blue_span;
      s2_colour_entry0_blue_base_q <= s2_colour_entry0_blue_base;
      s2_colour_entry0_green_base_q <= s2_colour_entry0_green_base;
      s2_colour_entry0_red_base_q <= s2_colour_entry0_red_base;
      s2_colour_entry1_blue_base_q <= s2_colour_entry1_blue_base;
      s2_colour_entry1_green_base_q <= s2_colour_entry1_green_base;
      s2_colour_entry1_red_base_q <= s2_colour_entry1_red_base;
      s2_colour_green_span_q <= s2_colour_green_span;
      s2_colour_red_span_q <= s2_colour_red_span;
      s2_colour_row_q <= s1_colour_row_q;
      s2_colour_three_colours_q <= s2_colour_three_colours;
      s2_error_q <= s1_error_q;
      s2_explicit_row_q <= s1_explicit_row_q;
      s2_is_bc2_q <= s1_is_bc2_q;
      s2_is_bc3_q <= s1_is_bc3_q;
      s2_lane0_alpha_is_minimum_q <= s2_lane0_alpha_is_minimum;
      s2_lane1_alpha_is_minimum_q <= s2_lane1_alpha_is_minimum;
      s2_lane2_alpha_is_minimum_q <= s2_lane2_alpha_is_minimum;
      s2_lane3_alpha_is_minimum_q <= s2_lane3_alpha_is_minimum;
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
      s2_ramp0_lane0_extreme_q <= s2_ramp0_lane0_extreme;
      s2_ramp0_lane0_four_q <= s2_ramp0_lane0_four;
      s2_ramp0_lane0_from_b_q <= s2_ramp0_lane0_from_b;
      s2_ramp0_lane0_moves_q <= s2_ramp0_lane0_moves;
      s2_ramp0_lane0_two_or_four_q <= s2_ramp0_lane0_two_or_four;
      s2_ramp0_lane1_extreme_q <= s2_ramp0_lane1_extreme;
      s2_ramp0_lane1_four_q <= s2_ramp0_lane1_four;
      s2_ramp0_lane1_from_b_q <= s2_ramp0_lane1_from_b;
      s2_ramp0_lane1_moves_q <= s2_ramp0_lane1_moves;
      s2_ramp0_lane1_two_or_four_q <= s2_ramp0_lane1_two_or_four;
      s2_ramp0_lane2_extreme_q <= s2_ramp0_lane2_extreme;
      s2_ramp0_lane2_four_q <= s2_ramp0_lane2_four;
      s2_ramp0_lane2_from_b_q <= s2_ramp0_lane2_from_b;
      s2_ramp0_lane2_moves_q <= s2_ramp0_lane2_moves;
      s2_ramp0_lane2_two_or_four_q <= s2_ramp0_lane2_two_or_four;
      s2_ramp0_lane3_extreme_q <= s2_ramp0_lane3_extreme;
      s2_ramp0_lane3_four_q <= s2_ramp0_lane3_four;
      s2_ramp0_lane3_from_b_q <= s2_ramp0_lane3_from_b;
      s2_ramp0_lane3_moves_q <= s2_ramp0_lane3_moves;
      s2_ramp0_lane3_two_or_four_q <= s2_ramp0_lane3_two_or_four;
      s2_ramp0_seven_steps_q <= s2_ramp0_seven_steps;
      s2_ramp0_span_q <= s1_ramp0_span_q[1:0];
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
  logic [3:0]    s3_ramp0_div7_bit1;
  logic [3:0]    s3_ramp0_div7_bit0;
  logic [3:0]    s3_ramp0_div5_bit1;
  logic [3:0]    s3_ramp0_div5_bit0;
  logic [8:0]    s3_ramp0_divided;
  logic [7:0]    s3_ramp0_lane0_base;
  logic [7:0]    s3_ramp0_lane1_base;
  logic [7:0]    s3_ramp0_lane2_base;
  logic [7:0]    s3_ramp0_lane3_base;
  logic [3:0]    s3_colour_red_div3_head;
  logic [3:0]    s3_colour_red_div3_upper;
  logic [3:0]    s3_colour_red_div3_lower;
  logic [3:0]    s3_colour_green_div3_head;
  logic [3:0]    s3_colour_green_div3_upper;
  logic [3:0]    s3_colour_green_div3_lower;
  logic [3:0]    s3_colour_blue_div3_head;
  logic [3:0]    s3_colour_blue_div3_upper;
  logic [3:0]    s3_colour_blue_div3_lower;
  logic [7:0]    s3_colour_entry0_red_value;
  logic [7:0]    s3_colour_entry0_green_value;
  logic [7:0]    s3_colour_entry0_blue_value;
  logic [23:0]   s3_colour_entry0_shared;
  logic [7:0]    s3_colour_entry1_red_value;
  logic [7:0]    s3_colour_entry1_green_value;
  logic [7:0]    s3_colour_entry1_blue_value;
  logic [23:0]   s3_colour_entry1_shared;
  logic          s3_colour_lane0_black;
  logic          s3_colour_lane1_black;
  logic          s3_colour_lane2_black;
  logic          s3_colour_lane3_black;
  logic [3:2]    s3_colour_blue_div3_head_q;
  logic [3:0]    s3_colour_blue_div3_lower_q;
  logic [3:2]    s3_colour_blue_div3_upper_q;
  logic [8:0]    s3_colour_blue_span_q;
  logic [4:0]    s3_colour_entry0_blue_base_q;
  logic [5:0]    s3_colour_entry0_green_base_q;
  logic [4:0]    s3_colour_entry0_red_base_q;
  logic [23:0]   s3_colour_entry0_shared_q;
  logic [4:0]    s3_colour_entry1_blue_base_q;
  logic [5:0]    s3_colour_entry1_green_base_q;
  logic [4:0]    s3_colour_entry1_red_base_q;
  logic [23:0]   s3_colour_entry1_shared_q;
  logic [3:2]    s3_colour_green_div3_head_q;
  logic [3:0]    s3_colour_green_div3_lower_q;
  logic [3:2]    s3_colour_green_div3_upper_q;
  logic [8:0]    s3_colour_green_span_q;
  logic          s3_colour_lane0_black_q;
  logic          s3_colour_lane1_black_q;
  logic          s3_colour_lane2_black_q;
  logic          s3_colour_lane3_black_q;
  logic [3:2]    s3_colour_red_div3_head_q;
  logic [3:0]    s3_colour_red_div3_lower_q;
  logic [3:2]    s3_colour_red_div3_upper_q;
  logic [8:0]    s3_colour_red_span_q;
  logic [7:0]    s3_colour_row_q;
  logic          s3_colour_three_colours_q;
  logic          s3_error_q;
  logic [15:0]   s3_explicit_row_q;
  logic          s3_is_bc2_q;
  logic          s3_is_bc3_q;
  logic          s3_lane0_alpha_is_minimum_q;
  logic          s3_lane1_alpha_is_minimum_q;
  logic          s3_lane2_alpha_is_minimum_q;
  logic          s3_lane3_alpha_is_minimum_q;
  logic          s3_last_q;
  logic          s3_punch_through_q;
  logic [8:0]    s3_ramp0_divided_q;
  logic [7:0]    s3_ramp0_lane0_base_q;
  logic          s3_ramp0_lane0_extreme_q;
  logic          s3_ramp0_lane0_four_q;
  logic          s3_ramp0_lane0_from_b_q;
  logic          s3_ramp0_lane0_moves_q;
  logic          s3_ramp0_lane0_two_or_four_q;
  logic [7:0]    s3_ramp0_lane1_base_q;
  logic          s3_ramp0_lane1_extreme_q;
  logic          s3_ramp0_lane1_four_q;
  logic          s3_ramp0_lane1_from_b_q;
  logic          s3_ramp0_lane1_moves_q;
  logic          s3_ramp0_lane1_two_or_four_q;
  logic [7:0]    s3_ramp0_lane2_base_q;
  logic          s3_ramp0_lane2_extreme_q;
  logic          s3_ramp0_lane2_four_q;
  logic          s3_ramp0_lane2_from_b_q;
  logic          s3_ramp0_lane2_moves_q;
  logic          s3_ramp0_lane2_two_or_four_q;
  logic [7:0]    s3_ramp0_lane3_base_q;
  logic          s3_ramp0_lane3_extreme_q;
  logic          s3_ramp0_lane3_four_q;
  logic          s3_ramp0_lane3_from_b_q;
  logic          s3_ramp0_lane3_moves_q;
  logic          s3_ramp0_lane3_two_or_four_q;
  logic          s3_ramp0_seven_steps_q;
  logic          s3_valid_q;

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

  // divided_ramp.hpp, entry
  assign s3_ramp0_lane0_base = s2_ramp0_lane0_from_b_q ? s2_ramp0_b_q : s2_ramp0_a_q;
  assign s3_ramp0_lane1_base = s2_ramp0_lane1_from_b_q ? s2_ramp0_b_q : s2_ramp0_a_q;
  assign s3_ramp0_lane2_base = s2_ramp0_lane2_from_b_q ? s2_ramp0_b_q : s2_ramp0_a_q;
  assign s3_ramp0_lane3_base = s2_ramp0_lane3_from_b_q ? s2_ramp0_b_q : s2_ramp0_a_q;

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
  assign s3_colour_entry0_red_value = {
      s2_colour_entry0_red_base_q,
      s2_colour_entry0_red_base_q[4:2]};
  assign s3_colour_entry0_green_value = {
      s2_colour_entry0_green_base_q,
      s2_colour_entry0_green_base_q[5:4]};
  assign s3_colour_entry0_blue_value = {
      s2_colour_entry0_blue_base_q,
      s2_colour_entry0_blue_base_q[4:2]};

  // lanes.hpp, palette_of
  assign s3_colour_entry0_shared = {
      s3_colour_entry0_blue_value,
      s3_colour_entry0_green_value,
      s3_colour_entry0_red_value};

  // divided_colour.hpp, entry
  assign s3_colour_entry1_red_value = {
      s2_colour_entry1_red_base_q,
      s2_colour_entry1_red_base_q[4:2]};
  assign s3_colour_entry1_green_value = {
      s2_colour_entry1_green_base_q,
      s2_colour_entry1_green_base_q[5:4]};
  assign s3_colour_entry1_blue_value = {
      s2_colour_entry1_blue_base_q,
      s2_colour_entry1_blue_base_q[4:2]};

  // lanes.hpp, palette_of
  assign s3_colour_entry1_shared = {
      s3_colour_entry1_blue_value,
      s3_colour_entry1_green_value,
      s3_colour_entry1_red_value};

  // colour.hpp
  assign s3_colour_lane0_black = s2_colour_three_colours_q & (s2_colour_row_q[1:0] == 2'd3);
  assign s3_colour_lane1_black = s2_colour_three_colours_q & (s2_colour_row_q[3:2] == 2'd3);
  assign s3_colour_lane2_black = s2_colour_three_colours_q & (s2_colour_row_q[5:4] == 2'd3);
  assign s3_colour_lane3_black = s2_colour_three_colours_q & (s2_colour_row_q[7:6] == 2'd3);

  always_ff @(posedge clk) begin
    if (flowing_q) begin
      s3_colour_blue_div3_head_q <= s3_colour_blue_div3_head[3:2];
      s3_colour_blue_div3_lower_q <= s3_colour_blue_div3_lower;
      s3_colour_blue_div3_upper_q <= s3_colour_blue_div3_upper[3:2];
      s3_colour_blue_span_q <= s2_colour_blue_span_q;
      s3_colour_entry0_blue_base_q <= s2_colour_entry0_blue_base_q;
      s3_colour_entry0_green_base_q <= s2_colour_entry0_green_base_q;
      s3_colour_entry0_red_base_q <= s2_colour_entry0_red_base_q;
      s3_colour_entry0_shared_q <= s3_colour_entry0_shared;
      s3_colour_entry1_blue_base_q <= s2_colour_entry1_blue_base_q;
      s3_colour_entry1_green_base_q <= s2_colour_entry1_green_base_q;
      s3_colour_entry1_red_base_q <= s2_colour_entry1_red_base_q;
      s3_colour_entry1_shared_q <= s3_colour_entry1_shared;
      s3_colour_green_div3_head_q <= s3_colour_green_div3_head[3:2];
      s3_colour_green_div3_lower_q <= s3_colour_green_div3_lower;
      s3_colour_green_div3_upper_q <= s3_colour_green_div3_upper[3:2];
      s3_colour_green_span_q <= s2_colour_green_span_q;
      s3_colour_lane0_black_q <= s3_colour_lane0_black;
      s3_colour_lane1_black_q <= s3_colour_lane1_black;
      s3_colour_lane2_black_q <= s3_colour_lane2_black;
      s3_colour_lane3_black_q <= s3_colour_lane3_black;
      s3_colour_red_div3_head_q <= s3_colour_red_div3_head[3:2];
      s3_colour_red_div3_lower_q <= s3_colour_red_div3_lower;
      s3_colour_red_div3_upper_q <= s3_colour_red_div3_upper[3:2];
      s3_colour_red_span_q <= s2_colour_red_span_q;
      s3_colour_row_q <= s2_colour_row_q;
      s3_colour_three_colours_q <= s2_colour_three_colours_q;
      s3_error_q <= s2_error_q;
      s3_explicit_row_q <= s2_explicit_row_q;
      s3_is_bc2_q <= s2_is_bc2_q;
      s3_is_bc3_q <= s2_is_bc3_q;
      s3_lane0_alpha_is_minimum_q <= s2_lane0_alpha_is_minimum_q;
      s3_lane1_alpha_is_minimum_q <= s2_lane1_alpha_is_minimum_q;
      s3_lane2_alpha_is_minimum_q <= s2_lane2_alpha_is_minimum_q;
      s3_lane3_alpha_is_minimum_q <= s2_lane3_alpha_is_minimum_q;
      s3_last_q <= s2_last_q;
      s3_punch_through_q <= s2_punch_through_q;
      s3_ramp0_divided_q <= s3_ramp0_divided;
      s3_ramp0_lane0_base_q <= s3_ramp0_lane0_base;
      s3_ramp0_lane0_extreme_q <= s2_ramp0_lane0_extreme_q;
      s3_ramp0_lane0_four_q <= s2_ramp0_lane0_four_q;
      s3_ramp0_lane0_from_b_q <= s2_ramp0_lane0_from_b_q;
      s3_ramp0_lane0_moves_q <= s2_ramp0_lane0_moves_q;
      s3_ramp0_lane0_two_or_four_q <= s2_ramp0_lane0_two_or_four_q;
      s3_ramp0_lane1_base_q <= s3_ramp0_lane1_base;
      s3_ramp0_lane1_extreme_q <= s2_ramp0_lane1_extreme_q;
      s3_ramp0_lane1_four_q <= s2_ramp0_lane1_four_q;
      s3_ramp0_lane1_from_b_q <= s2_ramp0_lane1_from_b_q;
      s3_ramp0_lane1_moves_q <= s2_ramp0_lane1_moves_q;
      s3_ramp0_lane1_two_or_four_q <= s2_ramp0_lane1_two_or_four_q;
      s3_ramp0_lane2_base_q <= s3_ramp0_lane2_base;
      s3_ramp0_lane2_extreme_q <= s2_ramp0_lane2_extreme_q;
      s3_ramp0_lane2_four_q <= s2_ramp0_lane2_four_q;
      s3_ramp0_lane2_from_b_q <= s2_ramp0_lane2_from_b_q;
      s3_ramp0_lane2_moves_q <= s2_ramp0_lane2_moves_q;
      s3_ramp0_lane2_two_or_four_q <= s2_ramp0_lane2_two_or_four_q;
      s3_ramp0_lane3_base_q <= s3_ramp0_lane3_base;
      s3_ramp0_lane3_extreme_q <= s2_ramp0_lane3_extreme_q;
      s3_ramp0_lane3_four_q <= s2_ramp0_lane3_four_q;
      s3_ramp0_lane3_from_b_q <= s2_ramp0_lane3_from_b_q;
      s3_ramp0_lane3_moves_q <= s2_ramp0_lane3_moves_q;
      s3_ramp0_lane3_two_or_four_q <= s2_ramp0_lane3_two_or_four_q;
      s3_ramp0_seven_steps_q <= s2_ramp0_seven_steps_q;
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
  logic [8:0]    s4_ramp0_lane0_distance;
  logic [8:0]    s4_ramp0_lane0_step;
  logic [8:0]    s4_ramp0_lane1_distance;
  logic [8:0]    s4_ramp0_lane1_step;
  logic [8:0]    s4_ramp0_lane2_distance;
  logic [8:0]    s4_ramp0_lane2_step;
  logic [8:0]    s4_ramp0_lane3_distance;
  logic [8:0]    s4_ramp0_lane3_step;
  logic [2:1]    s4_colour_red_div3_tail;
  logic [7:0]    s4_colour_red_third;
  logic [2:1]    s4_colour_green_div3_tail;
  logic [7:0]    s4_colour_green_third;
  logic [2:1]    s4_colour_blue_div3_tail;
  logic [7:0]    s4_colour_blue_third;
  logic [8:0]    s4_colour_entry2_red_step;
  logic [8:0]    s4_colour_entry2_green_step;
  logic [8:0]    s4_colour_entry2_blue_step;
  logic [8:0]    s4_colour_entry3_red_step;
  logic [8:0]    s4_colour_entry3_green_step;
  logic [8:0]    s4_colour_entry3_blue_step;
  logic [3:0]    s4_lane0_alpha_nibble;
  logic [3:0]    s4_lane1_alpha_nibble;
  logic [3:0]    s4_lane2_alpha_nibble;
  logic [3:0]    s4_lane3_alpha_nibble;
  logic [4:0]    s4_colour_entry0_blue_base_q;
  logic [5:0]    s4_colour_entry0_green_base_q;
  logic [4:0]    s4_colour_entry0_red_base_q;
  logic [23:0]   s4_colour_entry0_shared_q;
  logic [4:0]    s4_colour_entry1_blue_base_q;
  logic [5:0]    s4_colour_entry1_green_base_q;
  logic [4:0]    s4_colour_entry1_red_base_q;
  logic [23:0]   s4_colour_entry1_shared_q;
  logic [8:0]    s4_colour_entry2_blue_step_q;
  logic [8:0]    s4_colour_entry2_green_step_q;
  logic [8:0]    s4_colour_entry2_red_step_q;
  logic [8:0]    s4_colour_entry3_blue_step_q;
  logic [8:0]    s4_colour_entry3_green_step_q;
  logic [8:0]    s4_colour_entry3_red_step_q;
  logic          s4_colour_lane0_black_q;
  logic          s4_colour_lane1_black_q;
  logic          s4_colour_lane2_black_q;
  logic          s4_colour_lane3_black_q;
  logic [7:0]    s4_colour_row_q;
  logic          s4_error_q;
  logic          s4_lane0_alpha_is_minimum_q;
  logic [3:0]    s4_lane0_alpha_nibble_q;
  logic          s4_lane1_alpha_is_minimum_q;
  logic [3:0]    s4_lane1_alpha_nibble_q;
  logic          s4_lane2_alpha_is_minimum_q;
  logic [3:0]    s4_lane2_alpha_nibble_q;
  logic          s4_lane3_alpha_is_minimum_q;
  logic [3:0]    s4_lane3_alpha_nibble_q;
  logic          s4_last_q;
  logic [7:0]    s4_ramp0_lane0_base_q;
  logic [8:0]    s4_ramp0_lane0_step_q;
  logic [7:0]    s4_ramp0_lane1_base_q;
  logic [8:0]    s4_ramp0_lane1_step_q;
  logic [7:0]    s4_ramp0_lane2_base_q;
  logic [8:0]    s4_ramp0_lane2_step_q;
  logic [7:0]    s4_ramp0_lane3_base_q;
  logic [8:0]    s4_ramp0_lane3_step_q;
  logic          s4_valid_q;

  // divided_ramp.hpp, DividedRamp
  assign s4_ramp0_fraction = RAMP_FRACTION[{s3_ramp0_seven_steps_q, s3_ramp0_divided_q[2:0], 2'd0} +: 3];

  // divided_ramp.hpp, entry
  assign s4_ramp0_lane0_distance = s3_ramp0_lane0_four_q
      ? {s3_ramp0_divided_q[8:3], s4_ramp0_fraction}
      : (s3_ramp0_lane0_two_or_four_q
          ? {s3_ramp0_seven_steps_q, s3_ramp0_divided_q[8:3], s4_ramp0_fraction[2:1]}
          : {
              s3_ramp0_seven_steps_q,
              s3_ramp0_seven_steps_q,
              s3_ramp0_divided_q[8:3],
              s4_ramp0_fraction[2]});
  assign s4_ramp0_lane0_step = s3_ramp0_lane0_moves_q
      ? (s4_ramp0_lane0_distance ^ {9{s3_ramp0_lane0_from_b_q}})
      : 9'd0;
  assign s4_ramp0_lane1_distance = s3_ramp0_lane1_four_q
      ? {s3_ramp0_divided_q[8:3], s4_ramp0_fraction}
      : (s3_ramp0_lane1_two_or_four_q
          ? {s3_ramp0_seven_steps_q, s3_ramp0_divided_q[8:3], s4_ramp0_fraction[2:1]}
          : {
              s3_ramp0_seven_steps_q,
              s3_ramp0_seven_steps_q,
              s3_ramp0_divided_q[8:3],
              s4_ramp0_fraction[2]});
  assign s4_ramp0_lane1_step = s3_ramp0_lane1_moves_q
      ? (s4_ramp0_lane1_distance ^ {9{s3_ramp0_lane1_from_b_q}})
      : 9'd0;
  assign s4_ramp0_lane2_distance = s3_ramp0_lane2_four_q
      ? {s3_ramp0_divided_q[8:3], s4_ramp0_fraction}
      : (s3_ramp0_lane2_two_or_four_q
          ? {s3_ramp0_seven_steps_q, s3_ramp0_divided_q[8:3], s4_ramp0_fraction[2:1]}
          : {
              s3_ramp0_seven_steps_q,
              s3_ramp0_seven_steps_q,
              s3_ramp0_divided_q[8:3],
              s4_ramp0_fraction[2]});
  assign s4_ramp0_lane2_step = s3_ramp0_lane2_moves_q
      ? (s4_ramp0_lane2_distance ^ {9{s3_ramp0_lane2_from_b_q}})
      : 9'd0;
  assign s4_ramp0_lane3_distance = s3_ramp0_lane3_four_q
      ? {s3_ramp0_divided_q[8:3], s4_ramp0_fraction}
      : (s3_ramp0_lane3_two_or_four_q
          ? {s3_ramp0_seven_steps_q, s3_ramp0_divided_q[8:3], s4_ramp0_fraction[2:1]}
          : {
              s3_ramp0_seven_steps_q,
              s3_ramp0_seven_steps_q,
              s3_ramp0_divided_q[8:3],
              s4_ramp0_fraction[2]});
  assign s4_ramp0_lane3_step = s3_ramp0_lane3_moves_q
      ? (s4_ramp0_lane3_distance ^ {9{s3_ramp0_lane3_from_b_q}})
      : 9'd0;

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
  assign s4_colour_entry2_red_step = s3_colour_three_colours_q
      ? {s3_colour_red_span_q[8:1], 1'b0}
      : {s4_colour_red_third, s4_colour_red_div3_tail[1]};
  assign s4_colour_entry2_green_step = s3_colour_three_colours_q
      ? {s3_colour_green_span_q[8:1], 1'b0}
      : {s4_colour_green_third, s4_colour_green_div3_tail[1]};
  assign s4_colour_entry2_blue_step = s3_colour_three_colours_q
      ? {s3_colour_blue_span_q[8:1], 1'b0}
      : {s4_colour_blue_third, s4_colour_blue_div3_tail[1]};
  assign s4_colour_entry3_red_step = {~s4_colour_red_third, ~s4_colour_red_div3_tail[1]};
  assign s4_colour_entry3_green_step = {~s4_colour_green_third, ~s4_colour_green_div3_tail[1]};
  assign s4_colour_entry3_blue_step = {~s4_colour_blue_third, ~s4_colour_blue_div3_tail[1]};

  // bc1_to_bc5.hpp
  assign s4_lane0_alpha_nibble = (s3_is_bc2_q & ~s3_is_bc3_q)
      ? s3_explicit_row_q[3:0]
      : {4{s3_is_bc3_q ? s3_ramp0_lane0_extreme_q : ~(s3_colour_lane0_black_q & s3_punch_through_q)}};
  assign s4_lane1_alpha_nibble = (s3_is_bc2_q & ~s3_is_bc3_q)
      ? s3_explicit_row_q[7:4]
      : {4{s3_is_bc3_q ? s3_ramp0_lane1_extreme_q : ~(s3_colour_lane1_black_q & s3_punch_through_q)}};
  assign s4_lane2_alpha_nibble = (s3_is_bc2_q & ~s3_is_bc3_q)
      ? s3_explicit_row_q[11:8]
      : {4{s3_is_bc3_q ? s3_ramp0_lane2_extreme_q : ~(s3_colour_lane2_black_q & s3_punch_through_q)}};
  assign s4_lane3_alpha_nibble = (s3_is_bc2_q & ~s3_is_bc3_q)
      ? s3_explicit_row_q[15:12]
      : {4{s3_is_bc3_q ? s3_ramp0_lane3_extreme_q : ~(s3_colour_lane3_black_q & s3_punch_through_q)}};

  always_ff @(posedge clk) begin
    if (flowing_q) begin
      s4_colour_entry0_blue_base_q <= s3_colour_entry0_blue_base_q;
      s4_colour_entry0_green_base_q <= s3_colour_entry0_green_base_q;
      s4_colour_entry0_red_base_q <= s3_colour_entry0_red_base_q;
      s4_colour_entry0_shared_q <= s3_colour_entry0_shared_q;
      s4_colour_entry1_blue_base_q <= s3_colour_entry1_blue_base_q;
      s4_colour_entry1_green_base_q <= s3_colour_entry1_green_base_q;
      s4_colour_entry1_red_base_q <= s3_colour_entry1_red_base_q;
      s4_colour_entry1_shared_q <= s3_colour_entry1_shared_q;
      s4_colour_entry2_blue_step_q <= s4_colour_entry2_blue_step;
      s4_colour_entry2_green_step_q <= s4_colour_entry2_green_step;
      s4_colour_entry2_red_step_q <= s4_colour_entry2_red_step;
      s4_colour_entry3_blue_step_q <= s4_colour_entry3_blue_step;
      s4_colour_entry3_green_step_q <= s4_colour_entry3_green_step;
      s4_colour_entry3_red_step_q <= s4_colour_entry3_red_step;
      s4_colour_lane0_black_q <= s3_colour_lane0_black_q;
      s4_colour_lane1_black_q <= s3_colour_lane1_black_q;
      s4_colour_lane2_black_q <= s3_colour_lane2_black_q;
      s4_colour_lane3_black_q <= s3_colour_lane3_black_q;
      s4_colour_row_q <= s3_colour_row_q;
      s4_error_q <= s3_error_q;
      s4_lane0_alpha_is_minimum_q <= s3_lane0_alpha_is_minimum_q;
      s4_lane0_alpha_nibble_q <= s4_lane0_alpha_nibble;
      s4_lane1_alpha_is_minimum_q <= s3_lane1_alpha_is_minimum_q;
      s4_lane1_alpha_nibble_q <= s4_lane1_alpha_nibble;
      s4_lane2_alpha_is_minimum_q <= s3_lane2_alpha_is_minimum_q;
      s4_lane2_alpha_nibble_q <= s4_lane2_alpha_nibble;
      s4_lane3_alpha_is_minimum_q <= s3_lane3_alpha_is_minimum_q;
      s4_lane3_alpha_nibble_q <= s4_lane3_alpha_nibble;
      s4_last_q <= s3_last_q;
      s4_ramp0_lane0_base_q <= s3_ramp0_lane0_base_q;
      s4_ramp0_lane0_step_q <= s4_ramp0_lane0_step;
      s4_ramp0_lane1_base_q <= s3_ramp0_lane1_base_q;
      s4_ramp0_lane1_step_q <= s4_ramp0_lane1_step;
      s4_ramp0_lane2_base_q <= s3_ramp0_lane2_base_q;
      s4_ramp0_lane2_step_q <= s4_ramp0_lane2_step;
      s4_ramp0_lane3_base_q <= s3_ramp0_lane3_base_q;
      s4_ramp0_lane3_step_q <= s4_ramp0_lane3_step;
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
  logic [8:0]    s5_ramp0_lane0_value_sum;
  logic [7:0]    s5_ramp0_lane0_value;
  logic [8:0]    s5_ramp0_lane1_value_sum;
  logic [7:0]    s5_ramp0_lane1_value;
  logic [8:0]    s5_ramp0_lane2_value_sum;
  logic [7:0]    s5_ramp0_lane2_value;
  logic [8:0]    s5_ramp0_lane3_value_sum;
  logic [7:0]    s5_ramp0_lane3_value;
  logic [8:0]    s5_colour_entry2_red_value_sum;
  logic [7:0]    s5_colour_entry2_red_value;
  logic [8:0]    s5_colour_entry2_green_value_sum;
  logic [7:0]    s5_colour_entry2_green_value;
  logic [8:0]    s5_colour_entry2_blue_value_sum;
  logic [7:0]    s5_colour_entry2_blue_value;
  logic [23:0]   s5_colour_entry2_shared;
  logic [8:0]    s5_colour_entry3_red_value_sum;
  logic [7:0]    s5_colour_entry3_red_value;
  logic [8:0]    s5_colour_entry3_green_value_sum;
  logic [7:0]    s5_colour_entry3_green_value;
  logic [8:0]    s5_colour_entry3_blue_value_sum;
  logic [7:0]    s5_colour_entry3_blue_value;
  logic [23:0]   s5_colour_entry3_shared;
  logic [23:0]   s5_colour_entry0_shared_q;
  logic [23:0]   s5_colour_entry1_shared_q;
  logic [23:0]   s5_colour_entry2_shared_q;
  logic [23:0]   s5_colour_entry3_shared_q;
  logic          s5_colour_lane0_black_q;
  logic          s5_colour_lane1_black_q;
  logic          s5_colour_lane2_black_q;
  logic          s5_colour_lane3_black_q;
  logic [7:0]    s5_colour_row_q;
  logic          s5_error_q;
  logic          s5_lane0_alpha_is_minimum_q;
  logic [3:0]    s5_lane0_alpha_nibble_q;
  logic          s5_lane1_alpha_is_minimum_q;
  logic [3:0]    s5_lane1_alpha_nibble_q;
  logic          s5_lane2_alpha_is_minimum_q;
  logic [3:0]    s5_lane2_alpha_nibble_q;
  logic          s5_lane3_alpha_is_minimum_q;
  logic [3:0]    s5_lane3_alpha_nibble_q;
  logic          s5_last_q;
  logic [7:0]    s5_ramp0_lane0_value_q;
  logic [7:0]    s5_ramp0_lane1_value_q;
  logic [7:0]    s5_ramp0_lane2_value_q;
  logic [7:0]    s5_ramp0_lane3_value_q;
  logic          s5_valid_q;

  // divided_ramp.hpp, entry
  assign s5_ramp0_lane0_value_sum = {s4_ramp0_lane0_base_q, 1'b1} + s4_ramp0_lane0_step_q;
  assign s5_ramp0_lane0_value = s5_ramp0_lane0_value_sum[8:1];
  assign s5_ramp0_lane1_value_sum = {s4_ramp0_lane1_base_q, 1'b1} + s4_ramp0_lane1_step_q;
  assign s5_ramp0_lane1_value = s5_ramp0_lane1_value_sum[8:1];
  assign s5_ramp0_lane2_value_sum = {s4_ramp0_lane2_base_q, 1'b1} + s4_ramp0_lane2_step_q;
  assign s5_ramp0_lane2_value = s5_ramp0_lane2_value_sum[8:1];
  assign s5_ramp0_lane3_value_sum = {s4_ramp0_lane3_base_q, 1'b1} + s4_ramp0_lane3_step_q;
  assign s5_ramp0_lane3_value = s5_ramp0_lane3_value_sum[8:1];

  // divided_colour.hpp, entry
  assign s5_colour_entry2_red_value_sum = {s4_colour_entry0_red_base_q, s4_colour_entry0_red_base_q[4:2], 1'b1}
      + s4_colour_entry2_red_step_q;
  assign s5_colour_entry2_red_value = s5_colour_entry2_red_value_sum[8:1];
  assign s5_colour_entry2_green_value_sum = {s4_colour_entry0_green_base_q, s4_colour_entry0_green_base_q[5:4], 1'b1}
      + s4_colour_entry2_green_step_q;
  assign s5_colour_entry2_green_value = s5_colour_entry2_green_value_sum[8:1];
  assign s5_colour_entry2_blue_value_sum = {s4_colour_entry0_blue_base_q, s4_colour_entry0_blue_base_q[4:2], 1'b1}
      + s4_colour_entry2_blue_step_q;
  assign s5_colour_entry2_blue_value = s5_colour_entry2_blue_value_sum[8:1];

  // lanes.hpp, palette_of
  assign s5_colour_entry2_shared = {
      s5_colour_entry2_blue_value,
      s5_colour_entry2_green_value,
      s5_colour_entry2_red_value};

  // divided_colour.hpp, entry
  assign s5_colour_entry3_red_value_sum = {s4_colour_entry1_red_base_q, s4_colour_entry1_red_base_q[4:2], 1'b1}
      + s4_colour_entry3_red_step_q;
  assign s5_colour_entry3_red_value = s5_colour_entry3_red_value_sum[8:1];
  assign s5_colour_entry3_green_value_sum = {s4_colour_entry1_green_base_q, s4_colour_entry1_green_base_q[5:4], 1'b1}
      + s4_colour_entry3_green_step_q;
  assign s5_colour_entry3_green_value = s5_colour_entry3_green_value_sum[8:1];
  assign s5_colour_entry3_blue_value_sum = {s4_colour_entry1_blue_base_q, s4_colour_entry1_blue_base_q[4:2], 1'b1}
      + s4_colour_entry3_blue_step_q;
  assign s5_colour_entry3_blue_value = s5_colour_entry3_blue_value_sum[8:1];

  // lanes.hpp, palette_of
  assign s5_colour_entry3_shared = {
      s5_colour_entry3_blue_value,
      s5_colour_entry3_green_value,
      s5_colour_entry3_red_value};

  always_ff @(posedge clk) begin
    if (flowing_q) begin
      s5_colour_entry0_shared_q <= s4_colour_entry0_shared_q;
      s5_colour_entry1_shared_q <= s4_colour_entry1_shared_q;
      s5_colour_entry2_shared_q <= s5_colour_entry2_shared;
      s5_colour_entry3_shared_q <= s5_colour_entry3_shared;
      s5_colour_lane0_black_q <= s4_colour_lane0_black_q;
      s5_colour_lane1_black_q <= s4_colour_lane1_black_q;
      s5_colour_lane2_black_q <= s4_colour_lane2_black_q;
      s5_colour_lane3_black_q <= s4_colour_lane3_black_q;
      s5_colour_row_q <= s4_colour_row_q;
      s5_error_q <= s4_error_q;
      s5_lane0_alpha_is_minimum_q <= s4_lane0_alpha_is_minimum_q;
      s5_lane0_alpha_nibble_q <= s4_lane0_alpha_nibble_q;
      s5_lane1_alpha_is_minimum_q <= s4_lane1_alpha_is_minimum_q;
      s5_lane1_alpha_nibble_q <= s4_lane1_alpha_nibble_q;
      s5_lane2_alpha_is_minimum_q <= s4_lane2_alpha_is_minimum_q;
      s5_lane2_alpha_nibble_q <= s4_lane2_alpha_nibble_q;
      s5_lane3_alpha_is_minimum_q <= s4_lane3_alpha_is_minimum_q;
      s5_lane3_alpha_nibble_q <= s4_lane3_alpha_nibble_q;
      s5_last_q <= s4_last_q;
      s5_ramp0_lane0_value_q <= s5_ramp0_lane0_value;
      s5_ramp0_lane1_value_q <= s5_ramp0_lane1_value;
      s5_ramp0_lane2_value_q <= s5_ramp0_lane2_value;
      s5_ramp0_lane3_value_q <= s5_ramp0_lane3_value;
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
  logic [23:0]   s6_colour_lane0_chosen;
  logic [23:0]   s6_colour_lane1_chosen;
  logic [23:0]   s6_colour_lane2_chosen;
  logic [23:0]   s6_colour_lane3_chosen;
  logic [31:0]   s6_lane0_rgba;
  logic [31:0]   s6_lane1_rgba;
  logic [31:0]   s6_lane2_rgba;
  logic [31:0]   s6_lane3_rgba;
  logic [31:0]   s6_lane0_texel;
  logic [31:0]   s6_lane1_texel;
  logic [31:0]   s6_lane2_texel;
  logic [31:0]   s6_lane3_texel;
  logic          s6_error_q;
  logic [31:0]   s6_lane0_texel_q;
  logic [31:0]   s6_lane1_texel_q;
  logic [31:0]   s6_lane2_texel_q;
  logic [31:0]   s6_lane3_texel_q;
  logic          s6_last_q;
  logic          s6_valid_q;

  // lanes.hpp
  assign s6_colour_lane0_chosen = s5_colour_row_q[1]
      ? (s5_colour_row_q[0] ? s5_colour_entry3_shared_q : s5_colour_entry2_shared_q)
      : (s5_colour_row_q[0] ? s5_colour_entry1_shared_q : s5_colour_entry0_shared_q);
  assign s6_colour_lane1_chosen = s5_colour_row_q[3]
      ? (s5_colour_row_q[2] ? s5_colour_entry3_shared_q : s5_colour_entry2_shared_q)
      : (s5_colour_row_q[2] ? s5_colour_entry1_shared_q : s5_colour_entry0_shared_q);
  assign s6_colour_lane2_chosen = s5_colour_row_q[5]
      ? (s5_colour_row_q[4] ? s5_colour_entry3_shared_q : s5_colour_entry2_shared_q)
      : (s5_colour_row_q[4] ? s5_colour_entry1_shared_q : s5_colour_entry0_shared_q);
  assign s6_colour_lane3_chosen = s5_colour_row_q[7]
      ? (s5_colour_row_q[6] ? s5_colour_entry3_shared_q : s5_colour_entry2_shared_q)
      : (s5_colour_row_q[6] ? s5_colour_entry1_shared_q : s5_colour_entry0_shared_q);

  // bc1_to_bc5.hpp
  assign s6_lane0_rgba = {
      s5_lane0_alpha_is_minimum_q
          ? 8'd0
          : (s5_ramp0_lane0_value_q | {s5_lane0_alpha_nibble_q, s5_lane0_alpha_nibble_q}),
      s5_colour_lane0_black_q ? 24'd0 : s6_colour_lane0_chosen};
  assign s6_lane1_rgba = {
      s5_lane1_alpha_is_minimum_q
          ? 8'd0
          : (s5_ramp0_lane1_value_q | {s5_lane1_alpha_nibble_q, s5_lane1_alpha_nibble_q}),
      s5_colour_lane1_black_q ? 24'd0 : s6_colour_lane1_chosen};
  assign s6_lane2_rgba = {
      s5_lane2_alpha_is_minimum_q
          ? 8'd0
          : (s5_ramp0_lane2_value_q | {s5_lane2_alpha_nibble_q, s5_lane2_alpha_nibble_q}),
      s5_colour_lane2_black_q ? 24'd0 : s6_colour_lane2_chosen};
  assign s6_lane3_rgba = {
      s5_lane3_alpha_is_minimum_q
          ? 8'd0
          : (s5_ramp0_lane3_value_q | {s5_lane3_alpha_nibble_q, s5_lane3_alpha_nibble_q}),
      s5_colour_lane3_black_q ? 24'd0 : s6_colour_lane3_chosen};

  // datapath.hpp
  assign s6_lane0_texel = s5_error_q ? 32'd0 : s6_lane0_rgba;
  assign s6_lane1_texel = s5_error_q ? 32'd0 : s6_lane1_rgba;
  assign s6_lane2_texel = s5_error_q ? 32'd0 : s6_lane2_rgba;
  assign s6_lane3_texel = s5_error_q ? 32'd0 : s6_lane3_rgba;

  always_ff @(posedge clk) begin
    if (flowing_q) begin
      s6_error_q <= s5_error_q;
      s6_lane0_texel_q <= s6_lane0_texel;
      s6_lane1_texel_q <= s6_lane1_texel;
      s6_lane2_texel_q <= s6_lane2_texel;
      s6_lane3_texel_q <= s6_lane3_texel;
      s6_last_q <= s5_last_q;
    end
  end

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      s6_valid_q <= 1'b0;
    end else if (flowing_q) begin
      s6_valid_q <= s5_valid_q;
    end
  end

  // ---- The last stage's result ----
  logic          piped_valid;
  logic [31:0]   piped_texel0;
  logic [31:0]   piped_texel1;
  logic [31:0]   piped_texel2;
  logic [31:0]   piped_texel3;
  logic          piped_error;
  logic          piped_last;
  assign piped_valid = s6_valid_q;
  assign piped_texel0 = s6_lane0_texel_q;
  assign piped_texel1 = s6_lane1_texel_q;
  assign piped_texel2 = s6_lane2_texel_q;
  assign piped_texel3 = s6_lane3_texel_q;
  assign piped_error = s6_error_q;
  assign piped_last = s6_last_q;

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
      skid_texel1_q <= piped_texel1;
      skid_texel2_q <= piped_texel2;
      skid_texel3_q <= piped_texel3;
    end
  end

  // ---- Outputs (core.hpp) ----
  assign s_axis_tready = flowing_q & (beat_q == 2'd3);
  assign m_axis_tvalid = piped_valid | ~flowing_q;
  assign m_axis_tdata = {
      flowing_q ? piped_texel3 : skid_texel3_q,
      flowing_q ? piped_texel2 : skid_texel2_q,
      flowing_q ? piped_texel1 : skid_texel1_q,
      flowing_q ? piped_texel0 : skid_texel0_q};
  assign m_axis_tuser = flowing_q ? piped_error : skid_error_q;
  assign m_axis_tlast = flowing_q ? piped_last : skid_last_q;

  // ---- Bits that nothing needs, gathered for linters; synthesis drops them ----
  logic unused_bits;
  assign unused_bits = ^{
      s5_ramp0_lane0_value_sum[0],
      s5_ramp0_lane1_value_sum[0],
      s5_ramp0_lane2_value_sum[0],
      s5_ramp0_lane3_value_sum[0],
      s2_colour_order[15:0],
      s5_colour_entry2_red_value_sum[0],
      s5_colour_entry2_green_value_sum[0],
      s5_colour_entry2_blue_value_sum[0],
      s5_colour_entry3_red_value_sum[0],
      s5_colour_entry3_green_value_sum[0],
      s5_colour_entry3_blue_value_sum[0]};

endmodule
