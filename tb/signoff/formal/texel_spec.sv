// What one texel of BC1 to BC5 is, by the formulas of docs/arithmetic.md and with plain division.
// It shares nothing with the model: the proofs show that the generated RTL equals it.
module texel_spec #(
    parameter PROFILE = 0,  // d3d9, truncate, khronos, nvidia, amd, intel
    parameter [15:0] BUILT = 16'h00ff  // A bit for each format code.
) (
    input  logic [127:0] block,
    input  logic [3:0]   format,
    input  logic [3:0]   texel,
    output logic [63:0]  rgba,  // 16 bits a channel; an 8-bit result repeats its byte.
    output logic         error
);
  localparam TRUNCATE = 1, KHRONOS = 2, NVIDIA = 3, AMD = 4, INTEL = 5;

  function automatic integer magnitude(input integer n);
    magnitude = n < 0 ? -n : n;
  endfunction

  function automatic integer with_sign(input integer of, input integer n);
    with_sign = of < 0 ? -n : n;
  endfunction

  // A divider's size grows with the square of its width, and the proof's time with that size. So
  // each division is only as wide as its numbers.
  function automatic [10:0] divide(input [10:0] n, input [10:0] d);
    divide = n / d;
  endfunction

  function automatic [19:0] round(input [19:0] n, input [19:0] d);
    round = (n + d / 20'd2) / d;
  endfunction

  function automatic integer round_signed(input integer n, input [27:0] full, input [27:0] d);
    reg [13:0] size;
    reg [27:0] rounded;
    begin
      size = magnitude(n);
      rounded = (size * full + d / 28'd2) / d;
      round_signed = with_sign(n, rounded[15:0]);
    end
  endfunction

  function automatic integer weight(input integer j, input integer d, input integer one);
    integer k;
    begin
      weight = 0;
      for (k = 1; k <= 7; k = k + 1) if (j == k) weight = (one * k + d / 2) / d;
    end
  endfunction

  function automatic integer lerp(input integer p, input integer q, input integer w, input integer s);
    lerp = (((1 << s) - w) * p + w * q + (1 << (s - 1))) >>> s;
  endfunction

  // ---- Colour: x is the endpoint that the entry is nearer to, and top is 31 or 63 ----

  function automatic integer widen(input integer x, input integer top);
    widen = top == 31 ? x << 3 | x >> 2 : x << 2 | x >> 4;
  endfunction

  function automatic integer colour(input integer x, input integer y, input integer top, input between, input midpoint);
    integer a, b;
    begin
      a = widen(x, top);
      b = widen(y, top);
      if (!between) colour = PROFILE == KHRONOS ? round(255 * x, top) : a;
      else
        case (PROFILE)
          TRUNCATE: colour = midpoint ? divide(a + b, 2) : divide(2 * a + b, 3);
          KHRONOS: colour = midpoint ? round(255 * (x + y), 2 * top) : round(255 * (2 * x + y), 3 * top);
          NVIDIA:
          if (top == 31) colour = midpoint ? 33 * (x + y) >> 3 : 22 * (2 * x + y) >> 3;
          else colour = a + ((128 + (midpoint ? 128 : 80) * (b - a) + with_sign(b - a, magnitude(b - a) >> 2)) >>> 8);
          AMD: colour = midpoint ? divide(a + b + 1, 2) : lerp(a, b, 21, 6);
          INTEL: colour = midpoint ? divide(a + b + 1, 2) : lerp(a, b, 85, 8);
          default: colour = midpoint ? divide(a + b, 2) : divide(2 * a + b + 1, 3);
        endcase
    end
  endfunction

  // ---- Ramps: step j of d from a to b ----

  function automatic integer nvidia_factor(input integer j, input integer d);
    nvidia_factor = j <= 2 || j == 4 && d == 7 ? j : j - d;
  endfunction

  function automatic integer ramp8(input integer a, input integer b, input integer j, input integer d);
    integer p;
    begin
      p = nvidia_factor(j, d) * (b - a);
      case (PROFILE)
        TRUNCATE: ramp8 = divide((d - j) * a + j * b, d);
        NVIDIA: ramp8 = (nvidia_factor(j, d) == j ? a : b) + (((d == 7 ? 36 : 48) * p + (p >>> 3) + 128) >>> 8);
        AMD: ramp8 = lerp(a, b, weight(j, d, 64), 6);
        INTEL: ramp8 = lerp(a, b, weight(j, d, 256), 8);
        default: ramp8 = divide((d - j) * a + j * b + d / 2, d);
      endcase
    end
  endfunction

  // n / d of the endpoints' unit, in 16 bits. 65535 / 255 is 257.
  function automatic integer scale(input integer n, input integer d, input integer unit);
    scale = unit == 127 ? round_signed(n, 32767, 127 * d) : d == 64 ? 257 * n + 32 >> 6 : round(257 * n[10:0], d);
  endfunction

  function automatic integer ramp16(input integer a, input integer b, input integer j, input integer d, input integer unit);
    integer e, t;
    begin
      t = (d - j) * a + j * b;
      case (PROFILE)
        TRUNCATE: ramp16 = scale(with_sign(t, divide(magnitude(t), d)), 1, unit);
        NVIDIA: begin
          e = nvidia_factor(j, d) == j ? a : b;
          t = unit == 255 ? 257 * e : with_sign(e, 16513 * magnitude(e) >> 6);
          ramp16 = t + (d == 7 ? 36 : 48) * nvidia_factor(j, d) * (b - a);
        end
        AMD: ramp16 = scale(64 * a + weight(j, d, 64) * (b - a), 64, unit);
        INTEL: begin
          t = (65536 * a + weight(j, d, 65536) * (b - a) + 128) >>> 8;
          e = magnitude(t);
          ramp16 = unit == 255 ? t + (t >> 8) : with_sign(t, e + (e >> 7) + (e >> 14));
        end
        default: ramp16 = scale(t, d, unit);
      endcase
    end
  endfunction

  function automatic integer endpoint(input [7:0] stored, input integer unit);
    endpoint = unit == 127 && stored[7] ? {24'hffffff, stored} : {24'd0, stored};
  endfunction

  // The unit is 255, or 127 in a signed ramp.
  function automatic integer ramp(input [63:0] half, input [3:0] at, input integer unit, input narrow);
    integer a, b, index;
    reg seven;
    begin
      a = endpoint(half[7:0], unit);
      b = endpoint(half[15:8], unit);
      seven = a > b;
      if (a == -128) a = -127;
      if (b == -128) b = -127;
      if (PROFILE >= NVIDIA) seven = a > b;
      index = half[16+3*at+:3];
      if (seven) begin
        index = index == 0 ? 0 : index == 1 ? 7 : index - 1;
        ramp  = narrow ? 257 * ramp8(a, b, index & 7, 7) : ramp16(a, b, index & 7, 7, unit);
      end else if (index < 6) begin
        index = index == 0 ? 0 : index == 1 ? 5 : index - 1;
        ramp  = narrow ? 257 * ramp8(a, b, index & 7, 5) : ramp16(a, b, index & 7, 5, unit);
      end else if (unit == 255) ramp = index == 6 ? 0 : 65535;
      else ramp = index == 6 ? -32767 : 32767;
    end
  endfunction

  wire is_bc1 = format == 0 || format == 3;
  wire [63:0] colours = is_bc1 ? block[63:0] : block[127:64];
  wire [1:0] index = colours[32+2*texel+:2];
  wire three = is_bc1 && colours[15:0] <= colours[31:16];
  wire black = three && index == 3;
  wire [15:0] near = index[0] ? colours[31:16] : colours[15:0];
  wire [15:0] far = index[0] ? colours[15:0] : colours[31:16];
  wire [7:0] red = black ? 0 : colour(near[15:11], far[15:11], 31, index[1], three);
  wire [7:0] green = black ? 0 : colour(near[10:5], far[10:5], 63, index[1], three);
  wire [7:0] blue = black ? 0 : colour(near[4:0], far[4:0], 31, index[1], three);
  wire [47:0] rgb = {blue, blue, green, green, red, red};

  wire [15:0] alpha = ramp(block[63:0], texel, 255, 1);
  wire [15:0] unsigned_red = ramp(block[63:0], texel, 255, 0);
  wire [15:0] unsigned_green = ramp(block[127:64], texel, 255, 0);
  wire [15:0] signed_red = ramp(block[63:0], texel, 127, 0);
  wire [15:0] signed_green = ramp(block[127:64], texel, 127, 0);

  assign error = !BUILT[format];
  always @* begin
    rgba = 0;
    if (BUILT[0] && format == 0) rgba = {black ? 16'h0000 : 16'hffff, rgb};
    if (BUILT[1] && format == 1) rgba = {{4{block[4*texel+:4]}}, rgb};
    if (BUILT[2] && format == 2) rgba = {alpha, rgb};
    if (BUILT[3] && format == 3) rgba = {16'hffff, rgb};
    if (BUILT[4] && format == 4) rgba = {16'hffff, 32'd0, unsigned_red};
    if (BUILT[5] && format == 5) rgba = {16'h7fff, 32'd0, signed_red};
    if (BUILT[6] && format == 6) rgba = {16'hffff, 16'd0, unsigned_green, unsigned_red};
    if (BUILT[7] && format == 7) rgba = {16'h7fff, 16'd0, signed_green, signed_red};
  end
endmodule
