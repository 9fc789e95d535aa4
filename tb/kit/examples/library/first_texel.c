/* Opens a texture, decodes its first surface, and prints the bytes of the first texel. */
#include <stdio.h>
#include <stdlib.h>
#include <texdec.h>

static int print_first_texel(const texdec_texture* texture) {
  texdec_info info;
  texdec_surface surface;
  int status = texdec_get_info(texture, &info);
  if (status == TEXDEC_OK) status = texdec_get_surface(texture, 0, 0, 0, 0, &surface);
  if (status != TEXDEC_OK) return status;

  const size_t texel_bytes = texdec_texel_bytes(info.format);
  const size_t pitch = texel_bytes * surface.width;
  unsigned char* texels = malloc(pitch * surface.height);
  if (texels == NULL) return TEXDEC_NO_MEMORY;
  status = texdec_decode_image(info.format, TEXDEC_D3D9, surface.blocks, surface.size,
                               surface.width, surface.height, texels, pitch);
  for (size_t i = 0; status == TEXDEC_OK && i < texel_bytes; ++i)
    printf("%d%c", texels[i], i + 1 < texel_bytes ? ' ' : '\n');
  free(texels);
  return status;
}

int main(int count, char** words) {
  if (count != 2) {
    fputs("usage: first_texel TEXTURE\n", stderr);
    return 2;
  }
  texdec_texture* texture = NULL;
  int status = texdec_open(words[1], &texture);
  if (status == TEXDEC_OK) status = print_first_texel(texture);
  if (status != TEXDEC_OK)
    fprintf(stderr, "%s: %s\n", texdec_error_text(status), texdec_last_error());
  texdec_close(texture);
  return status == TEXDEC_OK ? 0 : 2;
}
