/* Puts a texture in a slot of the sampler. `texdec gen --core sampler` writes the header. */
#include "texdec_sampler.h"

void write_register(unsigned address, unsigned value); /* Yours. */
unsigned read_register(unsigned address);

/* `base` is where the bytes after a DDS file's header now lie. Returns 0 if the sampler refuses. */
int load_texture(unsigned slot, unsigned base, unsigned width, unsigned height, unsigned levels) {
  write_register(TEXDEC_SAMPLER_REG_BASE(slot), base);
  write_register(TEXDEC_SAMPLER_REG_SIZE(slot),
                 TEXDEC_SAMPLER_WIDTH(width) | TEXDEC_SAMPLER_HEIGHT(height));
  write_register(TEXDEC_SAMPLER_REG_LIMITS(slot), TEXDEC_SAMPLER_MAX_LOD(0x7FFF));
  write_register(TEXDEC_SAMPLER_REG_CONTROL(slot),
                 TEXDEC_SAMPLER_ENABLE(1) | TEXDEC_SAMPLER_LEVELS(levels) |
                     TEXDEC_SAMPLER_FORMAT(TEXDEC_SAMPLER_FORMAT_BC1) |
                     TEXDEC_SAMPLER_MAG_LINEAR(1) | TEXDEC_SAMPLER_MIN_LINEAR(1) |
                     TEXDEC_SAMPLER_MIP(TEXDEC_SAMPLER_MIP_LINEAR));
  write_register(TEXDEC_SAMPLER_REG_INVALIDATE, 1);
  return (read_register(TEXDEC_SAMPLER_REG_SOUND) >> slot & 1) != 0;
}
