// texdec_mesa_decode TEXTURE OUT.raw: the first surface, as the driver in GALLIUM_DRIVER decodes
// it. Mesa chooses its driver once for a process, so this is a program of its own.
#define GL_GLEXT_PROTOTYPES
#include <GL/osmesa.h>

#include <algorithm>
#include <cmath>

#include "golden/container/open.hpp"
#include "golden/container/stored_format.hpp"
#include "golden/io/error.hpp"

namespace {

using namespace texdec::golden;

GLenum internal_format(Format format) {
  if (!info(format).is_astc()) return kOpenGlFormats.find(format, false, false)->id;
  return (info(format).is_srgb_astc() ? GL_COMPRESSED_SRGB8_ALPHA8_ASTC_4x4_KHR
                                      : GL_COMPRESSED_RGBA_ASTC_4x4_KHR) +
         code(format) % 16;
}

/// By ChannelType.
constexpr std::array<GLenum, 4> kTypes{GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_SHORT,
                                       GL_HALF_FLOAT};

Bytes read_back(const Texture& texture) {
  std::array<std::uint8_t, 4> pixel{};
  OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, nullptr);
  if (OSMesaMakeCurrent(context, pixel.data(), GL_UNSIGNED_BYTE, 1, 1) == 0)
    fail("Mesa gives no context");
  const FormatInfo& format = info(texture.format);
  const ByteView blocks = texture.blocks({});
  const auto upload = reinterpret_cast<PFNGLCOMPRESSEDTEXIMAGE2DPROC>(
      OSMesaGetProcAddress("glCompressedTexImage2D"));
  upload(GL_TEXTURE_2D, 0, internal_format(texture.format),
         static_cast<GLsizei>(texture.extent.width), static_cast<GLsizei>(texture.extent.height), 0,
         static_cast<GLsizei>(blocks.size()), blocks.data());
  Bytes texels(format.texel_bytes() * texture.extent.width * texture.extent.height);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, kTypes[static_cast<std::size_t>(format.channel)],
                texels.data());
  if (const GLenum error = glGetError()) fail("OpenGL error {:#x}", error);
  fmt::print("{}\n", reinterpret_cast<const char*>(glGetString(GL_RENDERER)));
  OSMesaDestroyContext(context);
  return texels;
}

}  // namespace

int main(int count, char** words) {
  try {
    if (count != 3 && count != 4) fail("usage: texdec_mesa_decode TEXTURE OUT.raw [astc_srgb]");
    Texture texture = open_texture(words[1]);
    if (count == 4) reinterpret_astc(texture, words[3]);
    write_file(words[2], read_back(texture));
    return 0;
  } catch (const std::exception& error) {
    std::fputs(error.what(), stderr);
    return 2;
  }
}
