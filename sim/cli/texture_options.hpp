// The options that say how to read a texture, and which of its surfaces.
#pragma once

#include "golden/sampler/descriptor.hpp"
#include "sim/cli/arguments.hpp"

namespace texdec::sim {

class TextureOptions {
 public:
  void declare(Arguments& arguments);

  /// Prints the file's warnings unless `quietly`.
  [[nodiscard]] golden::Texture open(const std::string& path, bool quietly = false) const;
  [[nodiscard]] bool headerless() const { return !size_.empty(); }
  /// The options again, for a command line.
  [[nodiscard]] std::string flags() const;

 private:
  std::string format_, size_;
  std::size_t swapped_bytes_ = 1;
  std::uint64_t pitch_ = 0;
};

/// WIDTHxHEIGHT. Throws golden::Error.
golden::Extent parse_size(const std::string& text);

/// Unpacks the texture. Throws golden::Error, which names the file.
golden::SampledTexture sampled_texture(const std::string& path, golden::Texture& texture,
                                       golden::SurfaceId image = {});

void declare_surface(Arguments& arguments, golden::SurfaceId& surface);

/// Throws golden::Error, which names the file.
void check_surface(const std::string& path, const golden::Texture& texture,
                   golden::SurfaceId surface);

/// Throws golden::Error if writing `output` would destroy `input`.
void check_distinct(const std::string& input, const std::string& output);

/// As DDS or KTX2, by the path's extension. With no texture it only checks that extension.
void save_texture(const std::string& path, const golden::Texture* texture);

}  // namespace texdec::sim
