/* libtexdec: texdec's golden codec for BCn, ETC2, EAC and ASTC.
 *
 * Every function may be called from any thread. Those that return int give TEXDEC_OK or an error
 * status; texdec_last_error() then has the cause.
 *
 * Texels are R, G, B, A in rows from the top. A channel is a 16-bit word in BC4, BC5, BC6H, EAC
 * and HDR ASTC, and else a byte. A pitch is the number of bytes from one row to the next.
 */
#ifndef TEXDEC_H
#define TEXDEC_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

enum texdec_format {
  TEXDEC_BC1 = 0,
  TEXDEC_BC2 = 1,
  TEXDEC_BC3 = 2,
  TEXDEC_BC1_RGB = 3,
  TEXDEC_BC4 = 4,
  TEXDEC_BC4S = 5,
  TEXDEC_BC5 = 6,
  TEXDEC_BC5S = 7,
  TEXDEC_BC6H = 8,
  TEXDEC_BC6HS = 9,
  TEXDEC_BC7 = 10,
  TEXDEC_RGBA8 = 11, /* Plain texels, in files, images and the sampler. Its "block" is one texel. */
  TEXDEC_ETC2_RGB = 16,
  TEXDEC_ETC2_RGBA1 = 17,
  TEXDEC_ETC2_RGBA = 18,
  TEXDEC_EAC_R = 19,
  TEXDEC_EAC_RS = 20,
  TEXDEC_EAC_RG = 21,
  TEXDEC_EAC_RGS = 22,
  /* Add 0 to 13 for 4x4, 5x4, 5x5, 6x5, 6x6, 8x5, 8x6, 8x8, 10x5, 10x6, 10x8, 10x10, 12x10, 12x12.
   */
  TEXDEC_ASTC_4X4 = 32,
  TEXDEC_ASTC_4X4_SRGB = 48,
  TEXDEC_ASTC_4X4_HDR = 64
};

enum texdec_profile {
  TEXDEC_D3D9 = 0,
  TEXDEC_TRUNCATE = 1,
  TEXDEC_KHRONOS = 2,
  TEXDEC_NVIDIA = 3,
  TEXDEC_AMD = 4,
  TEXDEC_INTEL = 5
};

enum texdec_status {
  TEXDEC_OK = 0,
  TEXDEC_BAD_ARGUMENT = 1, /* A null pointer, an unknown code, or a buffer that is too small. */
  TEXDEC_BAD_FILE = 2,     /* Missing, cut short or corrupt. */
  TEXDEC_NOT_BCN = 3,      /* A valid file in another format. */
  TEXDEC_NO_MEMORY = 4,
  TEXDEC_INTERNAL = 5
};

const char* texdec_version(void);

/* A fixed text for a status. */
const char* texdec_error_text(int status);

/* The cause of this thread's last failure. It lasts until the thread's next failure. */
const char* texdec_last_error(void);

/* "bc1", "d3d9" and so on, as the command has them; null for an unknown code. */
const char* texdec_format_name(int format);
const char* texdec_profile_name(int profile);

/* The bytes of a block, and of a decoded texel; 0 for an unknown format. */
size_t texdec_block_bytes(int format);
size_t texdec_texel_bytes(int format);

/* A block's sides in texels, which only ASTC has other than 4; 0 for an unknown format. */
uint32_t texdec_block_width(int format);
uint32_t texdec_block_height(int format);

/* One block into all its texels, in rows, by the reference decoder. */
int texdec_decode_block(int format, int profile, const void* block, void* texels);

/* `size` bytes of blocks, in rows, into width x height texels. Bytes between rows are left alone.
 */
int texdec_decode_image(int format, int profile, const void* blocks, size_t size, uint32_t width,
                        uint32_t height, void* texels, size_t pitch);

/* The reverse, for BC1 to BC5, on the calling thread. In BC1, alpha below 128 is transparent. */
int texdec_encode_image(int format, int profile, const void* texels, size_t pitch, uint32_t width,
                        uint32_t height, void* blocks, size_t size);

enum texdec_wrap { TEXDEC_REPEAT, TEXDEC_MIRROR, TEXDEC_CLAMP, TEXDEC_BORDER, TEXDEC_MIRROR_ONCE };
enum texdec_mip { TEXDEC_MIP_NONE, TEXDEC_MIP_POINT, TEXDEC_MIP_LINEAR };

/* What a descriptor of the sampler holds. Every field has 32 bits, so DPI-C can pass it. */
typedef struct texdec_sampling {
  int32_t format, srgb, width, height, levels;
  int32_t wrap_u, wrap_v, mag_linear, min_linear, mip;
  int32_t anisotropy;                 /* 1, 2, 4, 8 or 16. */
  int32_t lod_bias, min_lod, max_lod; /* Signed Q8.8. A limit beyond that range is clamped. */
  int32_t border[4];                  /* As a result has it. */
} texdec_sampling;

/* The sampler's exact result. `bytes` holds the levels one after the other, as a DDS file does.
 * `point` is u and v in Q8.24 and the level of detail in Q8.8; with `gradients` set, du/dx, dv/dx,
 * du/dy and dv/dy follow in Q8.24. `colour` gets four 16-bit channels. */
int texdec_sample(const texdec_sampling* sampling, int profile, const void* bytes, size_t size,
                  const int32_t* point, int gradients, uint16_t* colour);

typedef struct texdec_texture texdec_texture;

typedef struct texdec_info {
  int format;
  uint32_t width, height, depth, levels, layers, faces;
  int srgb, premultiplied;
} texdec_info;

typedef struct texdec_surface {
  const void* blocks; /* Lasts until texdec_close(). */
  size_t size;
  uint32_t width, height;
} texdec_surface;

/* Opens a DDS, KTX, KTX2, .astc or .pkm file. On failure *texture is null. */
int texdec_open(const char* path, texdec_texture** texture);
int texdec_get_info(const texdec_texture* texture, texdec_info* info);
int texdec_get_surface(const texdec_texture* texture, uint32_t level, uint32_t layer, uint32_t face,
                       uint32_t slice, texdec_surface* surface);
/* The first face of the first layer as texdec_sample() takes it, with linear filters and `repeat`.
 * *bytes lasts until texdec_close(). */
int texdec_get_sampling(const texdec_texture* texture, texdec_sampling* sampling,
                        const void** bytes, size_t* size);
/* What was wrong with a file that still opened, from number 0; null after the last. */
const char* texdec_get_warning(const texdec_texture* texture, size_t number);
void texdec_close(texdec_texture* texture);

#ifdef __cplusplus
}
#endif

#endif
