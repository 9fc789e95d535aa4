// Says where inside a core the beats that it owes are. With this the handshake's properties are
// inductive at any depth. It is asserted too, so a mistake here can only make the proof fail.
module occupancy_lemma #(
    parameter [15:0] BUILT = 16'h000f,
    parameter BEATS = 1,
    parameter STAGES = 5,
    parameter TAG_BITS = 2
) (
    input logic                clk,
    input logic                started,
    input logic [5:0]          owed,
    input logic [5:0]          until_watched_ends,
    input logic                watched_last,
    input logic                watched_error,
    input logic [TAG_BITS-1:0] watched_tag
);
  // The proof's script connects these to the core's registers. Slot 0 is the last stage.
  wire flowing;
  wire [STAGES-1:0] stage_valid;
  wire [(STAGES+1)*(TAG_BITS+2)-1:0] sidebands;  // {tag, error, last} of the skid buffer and each slot.
  wire holding, held_last;
  wire [3:0] held_format;
  wire [$clog2(BEATS)-1:0] beat;
  wire [TAG_BITS-1:0] held_tag;

  wire [STAGES:0] valid = {stage_valid, !flowing};
  logic [5:0] ahead;
  logic holds;
  integer slot;
  always @* begin
    ahead = 0;
    holds = until_watched_ends <= owed;
    for (slot = 0; slot <= STAGES; slot = slot + 1) begin
      ahead = ahead + valid[slot];
      if (valid[slot] && ahead <= until_watched_ends && until_watched_ends < ahead + BEATS) begin
        holds = holds && sidebands[slot*(TAG_BITS+2)+:TAG_BITS+2] ==
            {watched_tag, watched_error, watched_last && ahead == until_watched_ends};
      end
    end
    if (BEATS > 1) begin
      holds = holds && (holding ? owed == ahead + BEATS - beat : owed == ahead && &beat);
      if (until_watched_ends > ahead) begin
        holds = holds && until_watched_ends == owed &&
            {held_tag, !BUILT[held_format], held_last} == {watched_tag, watched_error, watched_last};
      end
    end else holds = holds && owed == ahead;
  end

  always @(posedge clk) if (started) assert (holds);
endmodule
