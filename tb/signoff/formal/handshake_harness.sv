// Follows one request, which the prover chooses, through the core under any stalls and resets.
// As it can be any request, none is lost, repeated or reordered.
module handshake_harness #(
    parameter [15:0] BUILT = 16'h000f,
    parameter TEXEL_CORE = 1,
    parameter LANES = 1,
    parameter CHANNEL_BITS = 8,
    parameter LATENCY = 5,
    parameter TAG_BITS = 2
) (
    input logic                clk,
    input logic                no_reset,
    input logic                watch,
    input logic                s_valid,
    input logic [127:0]        s_data,
    input logic [7:0]          s_user,
    input logic                s_last,
    input logic [TAG_BITS-1:0] s_tag,
    input logic                m_ready
);
  localparam BEATS = TEXEL_CORE ? 1 : 16 / LANES;
  localparam DATA_BITS = 4 * CHANNEL_BITS * LANES;
  localparam MOST = LATENCY + BEATS;  // Beats that the core can owe.

  logic started = 0;
  wire  rst_n = started && no_reset;
  logic s_ready, m_valid, m_error, m_last;
  logic [DATA_BITS-1:0] m_data;
  logic [TAG_BITS-1:0] m_tag;
  core u (
      .clk(clk),
      .rst_n(rst_n),
      .s_axis_tvalid(s_valid),
      .s_axis_tready(s_ready),
      .s_axis_tdata(s_data),
      .s_axis_tuser(s_user[(TEXEL_CORE?7 : 3):0]),
      .s_axis_tlast(s_last),
      .s_axis_tid(s_tag),
      .m_axis_tvalid(m_valid),
      .m_axis_tready(m_ready),
      .m_axis_tdata(m_data),
      .m_axis_tuser(m_error),
      .m_axis_tlast(m_last),
      .m_axis_tid(m_tag)
  );
  axis_properties #(.WIDTH(137 + TAG_BITS), .ASSUME(1), .QUIET_SOURCE(0)) requests (clk, rst_n, s_valid, s_ready, {s_data, s_user, s_last, s_tag});
  axis_properties #(.WIDTH(DATA_BITS + 2 + TAG_BITS)) results (clk, rst_n, m_valid, m_ready, {m_data, m_error, m_last, m_tag});

  wire takes = s_valid && s_ready;
  wire gives = m_valid && m_ready;

  logic [5:0] owed;  // Beats not yet given.
  logic [5:0] until_watched_ends;
  // These two count in unary.
  logic [LATENCY:0] silent;  // Clocks with beats owed and none on offer.
  logic [LATENCY+1:0] flowing;  // Clocks with both sides willing.
  logic watched_last, watched_error;
  logic [TAG_BITS-1:0] watched_tag;
  wire [5:0] owed_next = owed - gives + (takes ? BEATS : 0);
  wire watched_is_next = until_watched_ends != 0 && until_watched_ends <= BEATS;
  occupancy_lemma #(BUILT, BEATS, LATENCY - (BEATS > 1), TAG_BITS) lemma (.*);

  always @(posedge clk) begin
    started <= 1;
    owed <= owed_next;
    if (until_watched_ends != 0) until_watched_ends <= until_watched_ends - gives;
    silent <= owed != 0 && !m_valid ? {silent[LATENCY-1:0], 1'b1} : 0;
    flowing <= s_valid && m_ready ? {flowing[LATENCY:0], 1'b1} : 0;
    if (takes && watch && until_watched_ends == 0) begin
      until_watched_ends <= owed_next;
      {watched_last, watched_error, watched_tag} <= {s_last, !BUILT[s_user[3:0]], s_tag};
    end
    if (!rst_n) {owed, until_watched_ends, silent, flowing} <= 0;

    if (rst_n) begin
      // Nothing is made up or repeated.
      assert (!m_valid || owed != 0);
      // Nothing is lost: the debt is bounded, and is paid within the latency.
      assert (owed <= MOST && !silent[LATENCY]);
      // The beats come in order, each with its request's flags and tag.
      if (m_valid && watched_is_next) begin
        assert (m_tag == watched_tag && m_error == watched_error);
        assert (m_last == (watched_last && until_watched_ends == 1));
      end
      // When nothing stalls, a beat leaves on every clock.
      assert (!flowing[LATENCY+1] || m_valid);

      cover (gives && watched_is_next && m_last && m_error && m_tag != 0);
      cover (m_valid && !m_ready && !s_ready && s_valid && watched_is_next);
      cover (flowing[LATENCY+1]);
    end
    cover (started && !rst_n && m_valid);
  end
endmodule
