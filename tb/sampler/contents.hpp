// The contents of the memory that the sampler reads in its testbench.
#pragma once

#include "golden/analysis/random.hpp"
#include "golden/sampler/descriptor.hpp"

namespace texdec::tb {

/// All 4 GiB of a bench's memory: noise that is computed from the address, and perhaps a texture.
/// So any descriptor may be sampled, even one that is only half written.
struct MemoryContents {
  static constexpr std::uint32_t kTextureAddress = 0x10000030;

  const golden::SampledTexture* texture = nullptr;
  std::uint64_t epoch = 0;  ///< Each has other noise.

  [[nodiscard]] std::uint32_t word_at(std::uint32_t address) const {
    auto word = static_cast<std::uint32_t>(golden::Random(epoch, address).next());
    if (const std::uint32_t offset = address - kTextureAddress;
        texture != nullptr && offset < texture->bytes.size())
      std::memcpy(&word, &texture->bytes[offset], sizeof word);
    return word;
  }

  [[nodiscard]] golden::Block block_at(std::uint32_t address, std::size_t bytes) const {
    std::array<std::uint32_t, 4> words{};
    for (std::uint32_t at = 0; at < bytes; at += 4) words[at / 4] = word_at(address + at);
    return std::bit_cast<golden::Block>(words);
  }
};

}  // namespace texdec::tb
