// The golden codec for SystemVerilog testbenches. It imports libtexdec's own C functions, so it
// needs no glue: link with -ltexdec, or load the library with your simulator's -sv_lib.
package texdec_pkg;
  // The cores' format codes. A core with only BC1 to BC7 has the low four bits in s_axis_tuser.
  typedef enum bit [7:0] {
    BC1, BC2, BC3, BC1_RGB, BC4, BC4S, BC5, BC5S, BC6H, BC6HS, BC7, RGBA8,
    ETC2_RGB = 16, ETC2_RGBA1, ETC2_RGBA, EAC_R, EAC_RS, EAC_RG, EAC_RGS,
    ASTC_4X4 = 32, ASTC_5X4, ASTC_5X5, ASTC_6X5, ASTC_6X6, ASTC_8X5, ASTC_8X6, ASTC_8X8, ASTC_10X5, ASTC_10X6,
    ASTC_10X8, ASTC_10X10, ASTC_12X10, ASTC_12X12,
    ASTC_4X4_SRGB = 48, ASTC_5X4_SRGB, ASTC_5X5_SRGB, ASTC_6X5_SRGB, ASTC_6X6_SRGB, ASTC_8X5_SRGB,
    ASTC_8X6_SRGB, ASTC_8X8_SRGB, ASTC_10X5_SRGB, ASTC_10X6_SRGB, ASTC_10X8_SRGB, ASTC_10X10_SRGB,
    ASTC_12X10_SRGB, ASTC_12X12_SRGB,
    ASTC_4X4_HDR = 64, ASTC_5X4_HDR, ASTC_5X5_HDR, ASTC_6X5_HDR, ASTC_6X6_HDR, ASTC_8X5_HDR, ASTC_8X6_HDR,
    ASTC_8X8_HDR, ASTC_10X5_HDR, ASTC_10X6_HDR, ASTC_10X8_HDR, ASTC_10X10_HDR, ASTC_12X10_HDR, ASTC_12X12_HDR
  } format_e;
  typedef enum int {D3D9, TRUNCATE, KHRONOS, NVIDIA, AMD, INTEL} profile_e;

  // Texel 4y + x is element 4y + x. Each is R, G, B, A with R lowest.
  typedef bit [15:0][31:0] narrow_texels_t;
  typedef bit [15:0][63:0] wide_texels_t;

  import "DPI-C" function int texdec_decode_block(
      input int format, input int profile, input bit [127:0] block, output bit [1023:0] texels);
  import "DPI-C" function longint unsigned texdec_texel_bytes(input int format);
  import "DPI-C" function int unsigned texdec_block_width(input int format);
  import "DPI-C" function int unsigned texdec_block_height(input int format);
  import "DPI-C" function string texdec_last_error();

  // As a core with 16-bit channels gives them: an 8-bit result repeats its byte.
  function automatic wide_texels_t decode_wide(format_e format, profile_e profile, bit [127:0] block);
    bit [1023:0] decoded, repeated;
    if (texdec_block_width(int'(format)) * texdec_block_height(int'(format)) > 16)
      $fatal(1, "texdec: a block of format %0d has more than 4 x 4 texels: use decode_texel", format);
    if (texdec_decode_block(int'(format), profile, block, decoded) != 0)
      $fatal(1, "texdec: %s", texdec_last_error());
    if (texdec_texel_bytes(int'(format)) == 8) return decoded;
    for (int i = 0; i < 64; i++) repeated[16*i+:16] = {2{decoded[8*i+:8]}};
    return repeated;
  endfunction

  // As a core with 8-bit channels gives them: for BC1, BC2, BC3, BC7, ETC2 and LDR ASTC 4x4.
  function automatic narrow_texels_t decode_narrow(format_e format, profile_e profile, bit [127:0] block);
    bit [1023:0] wide = decode_wide(format, profile, block);
    bit [511:0] narrow;
    if (texdec_texel_bytes(int'(format)) != 4) $fatal(1, "texdec: format %0d has 16-bit channels", format);
    for (int i = 0; i < 64; i++) narrow[8*i+:8] = wide[16*i+:8];
    return narrow;
  endfunction

  import "DPI-C" function int texdec_decode_image(input int format, input int profile, input bit [127:0] block,
      input longint unsigned size, input int unsigned width, input int unsigned height,
      output bit [12*12*64-1:0] texels, input longint unsigned pitch);

  // Texel (x, y) of a block of any format code, those of ETC2, EAC and ASTC too, with 16-bit channels.
  function automatic bit [63:0] decode_texel(int format, profile_e profile, bit [127:0] block, int x, int y);
    bit [12*12*64-1:0] decoded;
    bit [63:0] texel;
    int width = texdec_block_width(format), height = texdec_block_height(format);
    if (texdec_decode_image(format, profile, block, 16, width, height, decoded, 12 * 8) != 0)
      $fatal(1, "texdec: %s", texdec_last_error());
    if (x < 0 || y < 0 || x >= width || y >= height) $fatal(1, "texdec: the block has no texel (%0d, %0d)", x, y);
    if (texdec_texel_bytes(format) == 8) return decoded[12*64*y+64*x+:64];
    for (int i = 0; i < 4; i++) texel[16*i+:16] = {2{decoded[12*64*y+32*x+8*i+:8]}};
    return texel;
  endfunction

  // texdec.h's texdec_sampling, whose first field is lowest here.
  typedef struct packed {
    bit [3:0][31:0] border;
    int max_lod, min_lod, lod_bias, anisotropy, mip, min_linear, mag_linear, wrap_v, wrap_u;
    int levels, height, width, srgb, format;
  } sampling_t;

  import "DPI-C" function int texdec_open(input string path, output chandle texture);
  import "DPI-C" function void texdec_close(input chandle texture);
  import "DPI-C" function int texdec_get_sampling(input chandle texture, output sampling_t sampling, output chandle bytes, output longint unsigned size);
  import "DPI-C" function int texdec_sample(input sampling_t sampling, input int profile, input chandle bytes, input longint unsigned size,
                                            input bit [6:0][31:0] point, input int gradients, output bit [63:0] colour);

  // The sampler's m_axis_tdata for this s_axis_tdata. `bytes` and `size` are texdec_get_sampling's.
  function automatic bit [63:0] sample(sampling_t sampling, profile_e profile, chandle bytes, longint unsigned size,
                                       bit [207:0] request, bit gradients);
    bit [63:0] colour;
    bit [223:0] point = {request[207:80], {16{request[79]}}, request[79:0]};
    if (texdec_sample(sampling, profile, bytes, size, point, int'(gradients), colour) != 0)
      $fatal(1, "texdec: %s", texdec_last_error());
    return colour;
  endfunction
endpackage
