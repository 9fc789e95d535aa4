// texdec_mesa_sample JOB OUT: samples a texture with the driver in GALLIUM_DRIVER.
// JOB is a MesaJob, its points, and the texture's levels. OUT gets four floats for each point.
#include "tb/tests/support/mesa_job.hpp"

#define GL_GLEXT_PROTOTYPES
#include <GL/osmesa.h>

#include "golden/io/error.hpp"

namespace {

using namespace texdec::golden;
using texdec::test::MesaJob;
using texdec::test::MesaPoint;

#define GL_CALL(name) reinterpret_cast<decltype(&(name))>(OSMesaGetProcAddress(#name))

void upload(const Descriptor& texture, ByteView bytes) {
  for (std::uint32_t level = 0; level < texture.levels; ++level) {
    const Extent extent = Extent{texture.width, texture.height}.at_level(level);
    const auto width = static_cast<GLsizei>(extent.width);
    const auto height = static_cast<GLsizei>(extent.height);
    const std::uint8_t* start = &bytes[texture.level_address(level)];
    if (texture.format == code(Format::rgba8))
      glTexImage2D(GL_TEXTURE_2D, static_cast<GLint>(level),
                   texture.srgb ? GL_SRGB8_ALPHA8 : GL_RGBA8, width, height, 0, GL_RGBA,
                   GL_UNSIGNED_BYTE, start);
    else
      GL_CALL(glCompressedTexImage2D)
    (GL_TEXTURE_2D, static_cast<GLint>(level), GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, width, height, 0,
     static_cast<GLsizei>(extent.bytes(info(Format::bc2))), start);
  }
  constexpr std::array kWraps{GL_REPEAT, GL_MIRRORED_REPEAT, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER,
                              GL_MIRROR_CLAMP_TO_EDGE};
  constexpr std::array kMinFilters{GL_NEAREST,
                                   GL_LINEAR,
                                   GL_NEAREST_MIPMAP_NEAREST,
                                   GL_LINEAR_MIPMAP_NEAREST,
                                   GL_NEAREST_MIPMAP_LINEAR,
                                   GL_LINEAR_MIPMAP_LINEAR};
  const auto set = [](GLenum name, double value) {
    glTexParameterf(GL_TEXTURE_2D, name, static_cast<GLfloat>(value));
  };
  set(GL_TEXTURE_WRAP_S, kWraps[static_cast<std::size_t>(texture.wrap_u)]);
  set(GL_TEXTURE_WRAP_T, kWraps[static_cast<std::size_t>(texture.wrap_v)]);
  set(GL_TEXTURE_MAG_FILTER, texture.mag_linear ? GL_LINEAR : GL_NEAREST);
  set(GL_TEXTURE_MIN_FILTER,
      kMinFilters[2 * static_cast<std::size_t>(texture.mip) + (texture.min_linear ? 1 : 0)]);
  set(GL_TEXTURE_MAX_LEVEL, texture.levels - 1);
  set(GL_TEXTURE_MIN_LOD, texture.min_lod / 256.0);
  set(GL_TEXTURE_MAX_LOD, texture.max_lod / 256.0);
  if (texture.tap_bits > 0) set(GL_TEXTURE_MAX_ANISOTROPY_EXT, 1 << texture.tap_bits);
  std::array<GLfloat, 4> border{};
  for (std::size_t channel = 0; channel < 4; ++channel)
    border[channel] = static_cast<GLfloat>(texture.border[channel] / 65535.0);
  glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, border.data());
}

/// An anisotropic filter takes its gradients from the pixels beside it, so the coordinates vary.
GLuint use_program(bool has_gradients) {
  const std::string text = fmt::format(
      "#version 130\nuniform sampler2D image; uniform float p[7];\nvoid main() {{ vec2 at = "
      "vec2(p[0], p[1]), pixel = gl_FragCoord.xy - 0.5;\n"
      "gl_FragColor = {}; }}",
      has_gradients ? "texture(image, at + pixel.x * vec2(p[3], p[4]) + pixel.y * vec2(p[5], p[6]))"
                    : "textureLod(image, at, p[2])");
  const char* source = text.c_str();
  const GLuint shader = GL_CALL(glCreateShader)(GL_FRAGMENT_SHADER);
  const GLuint program = GL_CALL(glCreateProgram)();
  GL_CALL(glShaderSource)(shader, 1, &source, nullptr);
  GL_CALL(glCompileShader)(shader);
  GL_CALL(glAttachShader)(program, shader);
  GL_CALL(glLinkProgram)(program);
  GL_CALL(glUseProgram)(program);
  return program;
}

Bytes sample_all(ByteView file) {
  std::array<GLfloat, 16> quad{};
  OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, nullptr);
  if (OSMesaMakeCurrent(context, quad.data(), GL_FLOAT, 2, 2) == 0) fail("Mesa gives no context");
  Bytes colours;
  while (!file.empty()) {
    MesaJob job;
    std::memcpy(&job, file.data(), sizeof job);
    std::vector<MesaPoint> points(job.points);
    std::memcpy(points.data(), &file[sizeof job], sizeof(MesaPoint) * job.points);
    file = file.subspan(sizeof job + sizeof(MesaPoint) * job.points);
    GLuint name = 0;
    glGenTextures(1, &name);
    glBindTexture(GL_TEXTURE_2D, name);
    upload(job.texture, file);
    file = file.subspan(job.texture.level_address(job.texture.levels));
    const GLint place = GL_CALL(glGetUniformLocation)(use_program(job.has_gradients), "p");
    for (const MesaPoint& point : points) {
      GL_CALL(glUniform1fv)(place, 7, point.data());
      glRectf(-1, -1, 1, 1);
      colours.resize(colours.size() + 16);
      glReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, &colours[colours.size() - 16]);
    }
  }
  if (const GLenum error = glGetError()) fail("OpenGL error {:#x}", error);
  fmt::print("{}\n", reinterpret_cast<const char*>(glGetString(GL_RENDERER)));
  OSMesaDestroyContext(context);
  return colours;
}

}  // namespace

int main(int count, char** words) {
  try {
    if (count != 3) fail("usage: texdec_mesa_sample JOB OUT");
    write_file(words[2], sample_all(read_file(words[1])));
    return 0;
  } catch (const std::exception& error) {
    std::fputs(error.what(), stderr);
    return 2;
  }
}
