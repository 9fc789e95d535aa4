#include "texdec.h"

#include <mutex>

#include "golden/container/open.hpp"
#include "golden/encode/encoder.hpp"
#include "golden/fast/fast_decoder.hpp"
#include "golden/io/error.hpp"
#include "golden/sampler/sampler.hpp"

struct texdec_texture {
  texdec::golden::Texture texture;
  // Made on first use.
  mutable std::mutex sampling{};
  mutable std::optional<texdec::golden::SampledTexture> sampled{};
};

namespace {

using namespace texdec::golden;

// A fixed buffer, so that reporting a failure cannot fail.
thread_local std::array<char, 1024> last_error{};

int report(int status, const char* text) {
  std::strncpy(last_error.data(), text, last_error.size() - 1);
  return status;
}

/// Lets no exception out. An Error becomes `error_status`.
template <class Action>
int guarded(int error_status, Action action) noexcept {
  try {
    action();
    return TEXDEC_OK;
  } catch (const NotBcn& error) {
    return report(TEXDEC_NOT_BCN, error.what());
  } catch (const Error& error) {
    return report(error_status, error.what());
  } catch (const std::bad_alloc&) {
    return report(TEXDEC_NO_MEMORY, "not enough memory");
  } catch (const std::exception& error) {
    return report(TEXDEC_INTERNAL, error.what());
  }
}

void require_pointers(const void* first, const void* second) {
  if (first == nullptr || second == nullptr) fail("a pointer is null");
}

Format checked_format(int format) {
  const auto known = stored_format_of_code(static_cast<unsigned>(format));
  if (!known) fail("{} is no format code", format);
  return *known;
}

Profile checked_profile(int profile) {
  if (static_cast<std::size_t>(profile) >= kProfiles.size())
    fail("{} is no profile number", profile);
  return kProfiles[static_cast<std::size_t>(profile)];
}

/// Returns the bytes of the image's blocks.
std::size_t check_image(Format format, std::uint32_t width, std::uint32_t height, std::size_t size,
                        std::size_t pitch) {
  Texture shape;
  shape.format = format;
  shape.extent = {width, height};
  shape.check_shape();
  if (size < shape.surface_bytes(0))
    fail("{}x{} needs {} bytes of blocks, but the size is {}", width, height,
         shape.surface_bytes(0), size);
  const std::size_t row = width * info(format).texel_bytes();
  if (pitch < row || pitch > PTRDIFF_MAX / height)
    fail("a pitch of {} does not fit rows of {} bytes", pitch, row);
  return shape.surface_bytes(0);
}

int checked_range(const char* name, int value, int least, int greatest) {
  if (value < least || value > greatest)
    fail("{} is {}, not {} to {}", name, value, least, greatest);
  return value;
}

Descriptor checked_descriptor(const texdec_sampling& given) {
  const auto count = [](int value) { return static_cast<std::uint32_t>(value); };
  const auto lod_limit = [](int value) { return std::clamp<int>(value, INT16_MIN, INT16_MAX); };
  const auto wrap = [](int value) {
    return static_cast<Wrap>(checked_range("a wrap mode", value, 0, 4));
  };
  if (!std::has_single_bit(count(given.anisotropy)))
    fail("the anisotropy is {}, not a power of two", given.anisotropy);
  Descriptor descriptor{
      true,
      0,
      count(given.width),
      count(given.height),
      count(given.levels),
      count(given.format),
      given.srgb != 0,
      wrap(given.wrap_u),
      wrap(given.wrap_v),
      given.mag_linear != 0,
      given.min_linear != 0,
      static_cast<Mip>(checked_range("the mip filter", given.mip, 0, 2)),
      count(std::countr_zero(count(given.anisotropy))),
      checked_range("the bias of the level of detail", given.lod_bias, INT16_MIN, INT16_MAX),
      lod_limit(given.min_lod),
      lod_limit(given.max_lod)};
  for (std::size_t channel = 0; channel < 4; ++channel)
    descriptor.border[channel] = static_cast<std::uint16_t>(
        checked_range("a border channel", given.border[channel], INT16_MIN, UINT16_MAX));
  if (const std::string problem = descriptor.problem(); !problem.empty()) throw Error(problem);
  return descriptor;
}

Picture picture_of(const FormatInfo& format, const std::uint8_t* texels, std::size_t pitch,
                   std::uint32_t width, std::uint32_t height) {
  Picture picture{width, height, std::vector<Texel>(std::size_t{width} * height)};
  for (std::size_t number = 0; number < picture.texels.size(); ++number) {
    const Texel texel = load_texel(format.texel_bytes(), texels + number / width * pitch +
                                                             number % width * format.texel_bytes());
    for (std::size_t channel = 0; channel < 4; ++channel) {
      const int value = channel_value(format, texel[channel]);
      picture.texels[number][channel] = static_cast<std::uint16_t>(
          format.channel_bytes() == 1 ? 257 * value
                                      : value + (format.signed_ramps() ? kSignedOffset : 0));
    }
  }
  return picture;
}

}  // namespace

const char* texdec_version() { return TEXDEC_VERSION; }

const char* texdec_error_text(int status) {
  constexpr std::array kTexts{"success",           "bad argument",      "missing or corrupt file",
                              "not a BCn texture", "not enough memory", "internal error"};
  return static_cast<std::size_t>(status) < kTexts.size() ? kTexts[static_cast<std::size_t>(status)]
                                                          : "unknown status";
}

const char* texdec_last_error() { return last_error.data(); }

const char* texdec_format_name(int format) {
  const auto known = stored_format_of_code(static_cast<unsigned>(format));
  return known ? info(*known).name.data() : nullptr;
}

const char* texdec_profile_name(int profile) {
  const auto number = static_cast<std::size_t>(profile);
  return number < kProfiles.size() ? arithmetic(kProfiles[number]).name.data() : nullptr;
}

size_t texdec_block_bytes(int format) {
  const auto known = stored_format_of_code(static_cast<unsigned>(format));
  return known ? info(*known).block_bytes : 0;
}

size_t texdec_texel_bytes(int format) {
  const auto known = stored_format_of_code(static_cast<unsigned>(format));
  return known ? info(*known).texel_bytes() : 0;
}

uint32_t texdec_block_width(int format) {
  const auto known = stored_format_of_code(static_cast<unsigned>(format));
  return known ? info(*known).width : 0;
}

uint32_t texdec_block_height(int format) {
  const auto known = stored_format_of_code(static_cast<unsigned>(format));
  return known ? info(*known).height : 0;
}

int texdec_decode_block(int format, int profile, const void* block, void* texels) {
  return guarded(TEXDEC_BAD_ARGUMENT, [&] {
    require_pointers(block, texels);
    const FormatInfo& layout = info(checked_format(format));
    if (layout.format == Format::rgba8) fail("rgba8 has no blocks to decode");
    decode_image_reference(layout.format, checked_profile(profile),
                           {static_cast<const std::uint8_t*>(block), layout.block_bytes},
                           {static_cast<std::uint8_t*>(texels), layout.width, layout.height,
                            layout.width * layout.texel_bytes()});
  });
}

int texdec_decode_image(int format, int profile, const void* blocks, size_t size, uint32_t width,
                        uint32_t height, void* texels, size_t pitch) {
  return guarded(TEXDEC_BAD_ARGUMENT, [&] {
    require_pointers(blocks, texels);
    const std::size_t used = check_image(checked_format(format), width, height, size, pitch);
    decode_image(checked_format(format), checked_profile(profile),
                 {static_cast<const std::uint8_t*>(blocks), used},
                 {static_cast<std::uint8_t*>(texels), width, height, pitch});
  });
}

int texdec_encode_image(int format, int profile, const void* texels, size_t pitch, uint32_t width,
                        uint32_t height, void* blocks, size_t size) {
  return guarded(TEXDEC_BAD_ARGUMENT, [&] {
    require_pointers(texels, blocks);
    const EncodeOptions options{
        .format = checked_format(format), .profile = checked_profile(profile), .threads = 1};
    const std::size_t used = check_image(options.format, width, height, size, pitch);
    const Picture picture = picture_of(
        info(options.format), static_cast<const std::uint8_t*>(texels), pitch, width, height);
    std::memcpy(blocks, encode_texture(picture, options).bytes.data(), used);
  });
}

int texdec_sample(const texdec_sampling* sampling, int profile, const void* bytes, size_t size,
                  const int32_t* point, int gradients, uint16_t* colour) {
  return guarded(TEXDEC_BAD_ARGUMENT, [&] {
    require_pointers(sampling, bytes);
    require_pointers(point, colour);
    const Descriptor descriptor = checked_descriptor(*sampling);
    if (const std::uint64_t needed = descriptor.level_address(descriptor.levels); size < needed)
      fail("the texture's levels need {} bytes, but the size is {}", needed, size);
    SamplePoint asked{point[0], point[1],
                      checked_range("the level of detail", point[2], INT16_MIN, INT16_MAX)};
    if (gradients != 0) asked.gradients = {point[3], point[4], point[5], point[6]};
    std::ranges::copy(sample(descriptor, checked_profile(profile), asked,
                             ByteView(static_cast<const std::uint8_t*>(bytes), size)),
                      colour);
  });
}

int texdec_open(const char* path, texdec_texture** texture) {
  if (texture != nullptr) *texture = nullptr;
  if (const int status = guarded(TEXDEC_BAD_ARGUMENT, [&] { require_pointers(path, texture); }))
    return status;
  return guarded(TEXDEC_BAD_FILE, [&] {
    auto opened = std::make_unique<texdec_texture>();
    opened->texture = open_texture(path);
    opened->texture.unpack();
    opened->texture.warn_of_hdr_blocks();
    *texture = opened.release();
  });
}

int texdec_get_info(const texdec_texture* texture, texdec_info* info) {
  return guarded(TEXDEC_BAD_ARGUMENT, [&] {
    require_pointers(texture, info);
    const Texture& own = texture->texture;
    *info = {static_cast<int>(own.format),
             own.extent.width,
             own.extent.height,
             own.extent.depth,
             own.level_count(),
             own.layers,
             own.faces,
             own.srgb ? 1 : 0,
             own.premultiplied ? 1 : 0};
  });
}

int texdec_get_surface(const texdec_texture* texture, uint32_t level, uint32_t layer, uint32_t face,
                       uint32_t slice, texdec_surface* surface) {
  return guarded(TEXDEC_BAD_ARGUMENT, [&] {
    require_pointers(texture, surface);
    const ByteView blocks = texture->texture.blocks({level, layer, face, slice});
    const Extent extent = texture->texture.extent.at_level(level);
    *surface = {blocks.data(), blocks.size(), extent.width, extent.height};
  });
}

int texdec_get_sampling(const texdec_texture* texture, texdec_sampling* sampling,
                        const void** bytes, size_t* size) {
  return guarded(TEXDEC_BAD_ARGUMENT, [&] {
    require_pointers(texture, sampling);
    require_pointers(bytes, size);
    const std::scoped_lock lock(texture->sampling);
    const SampledTexture& own =
        texture->sampled ? *texture->sampled
                         : texture->sampled.emplace(SampledTexture::of(texture->texture));
    const auto number = [](unsigned value) { return static_cast<std::int32_t>(value); };
    const Descriptor& shape = own.descriptor;
    *sampling = {number(shape.format),
                 shape.srgb ? 1 : 0,
                 number(shape.width),
                 number(shape.height),
                 number(shape.levels),
                 TEXDEC_REPEAT,
                 TEXDEC_REPEAT,
                 1,
                 1,
                 TEXDEC_MIP_LINEAR,
                 1,
                 0,
                 shape.min_lod,
                 shape.max_lod,
                 {}};
    *bytes = own.bytes.data();
    *size = own.bytes.size();
  });
}

const char* texdec_get_warning(const texdec_texture* texture, size_t number) {
  return texture != nullptr && number < texture->texture.warnings.size()
             ? texture->texture.warnings[number].c_str()
             : nullptr;
}

void texdec_close(texdec_texture* texture) { delete texture; }
