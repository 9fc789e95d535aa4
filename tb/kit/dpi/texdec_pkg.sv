// The golden codec for SystemVerilog testbenches. It imports libtexdec's own C functions, so it
// needs no glue: link with -ltexdec, or load the library with your simulator's -sv_lib.
package texdec_pkg;
  typedef enum bit [3:0] {BC1, BC2, BC3, BC1_RGB, BC4, BC4S, BC5, BC5S, BC6H, BC6HS, BC7} format_e;
  typedef enum int {D3D9, TRUNCATE, KHRONOS, NVIDIA, AMD, INTEL} profile_e;

  // Texel 4y + x is element 4y + x. Each is R, G, B, A with R lowest.
  typedef bit [15:0][31:0] narrow_texels_t;
  typedef bit [15:0][63:0] wide_texels_t;

  import "DPI-C" function int texdec_decode_block(
      input int format, input int profile, input bit [127:0] block, output bit [1023:0] texels);
  import "DPI-C" function longint unsigned texdec_texel_bytes(input int format);
  import "DPI-C" function string texdec_last_error();

  // As a core with 16-bit channels gives them: an 8-bit result repeats its byte.
  function automatic wide_texels_t decode_wide(format_e format, profile_e profile, bit [127:0] block);
    bit [1023:0] decoded, repeated;
    if (texdec_decode_block(int'(format), profile, block, decoded) != 0)
      $fatal(1, "texdec: %s", texdec_last_error());
    if (texdec_texel_bytes(int'(format)) == 8) return decoded;
    for (int i = 0; i < 64; i++) repeated[16*i+:16] = {2{decoded[8*i+:8]}};
    return repeated;
  endfunction

  // As a core with 8-bit channels gives them: for BC1, BC2, BC3 and BC7.
  function automatic narrow_texels_t decode_narrow(format_e format, profile_e profile, bit [127:0] block);
    bit [1023:0] wide = decode_wide(format, profile, block);
    bit [511:0] narrow;
    if (texdec_texel_bytes(int'(format)) != 4) $fatal(1, "texdec: format %0d has 16-bit channels", format);
    for (int i = 0; i < 64; i++) narrow[8*i+:8] = wide[16*i+:8];
    return narrow;
  endfunction
endpackage
