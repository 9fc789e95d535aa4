#include "sim/campaign/report_pictures.hpp"

#include <fmt/core.h>

#include "golden/image/image_writer.hpp"
#include "golden/image/png.hpp"

namespace texdec::sim {
namespace {

using Pixel = std::array<std::uint8_t, 4>;

/// Up to 128 x 128 blocks of a frame, around one of them.
class Window {
 public:
  Window(const tb::Stimulus& stimulus, std::uint64_t block) {
    // Generated blocks form no picture, and are laid out in pages of 32 x 32.
    const std::uint64_t page = block / 1024 * 1024;
    frame_ = stimulus.surface_of
                 ? stimulus.surface_of(block)
                 : tb::Frame{fmt::format("{} blocks from {}, 32 to a row", stimulus.name, page),
                             page,
                             {128, 128}};
    columns_ = golden::blocks_across(frame_.extent.width);
    left_ = (block - frame_.first_block) % columns_ / kBlocks * kBlocks;
    top_ = (block - frame_.first_block) / columns_ / kBlocks * kBlocks;
    width_ = static_cast<std::uint32_t>(std::min(4 * kBlocks, frame_.extent.width - 4 * left_));
    height_ = static_cast<std::uint32_t>(std::min(4 * kBlocks, frame_.extent.height - 4 * top_));
  }

  [[nodiscard]] std::size_t size() const { return std::size_t{width_} * height_; }
  [[nodiscard]] std::uint64_t block_at(std::size_t pixel) const {
    return frame_.first_block + (top_ + pixel / width_ / 4) * columns_ + left_ + pixel % width_ / 4;
  }
  [[nodiscard]] std::size_t texel_at(std::size_t pixel) const {
    return pixel / width_ % 4 * 4 + pixel % width_ % 4;
  }

  [[nodiscard]] std::optional<std::size_t> pixel_of(std::uint64_t block, std::size_t texel) const {
    // Places before the window wrap around to large numbers.
    const std::uint64_t x = 4 * ((block - frame_.first_block) % columns_ - left_) + texel % 4;
    const std::uint64_t y = 4 * ((block - frame_.first_block) / columns_ - top_) + texel / 4;
    return block >= frame_.first_block && x < width_ && y < height_ ? std::optional(y * width_ + x)
                                                                    : std::nullopt;
  }

  [[nodiscard]] std::string caption() const {
    return fmt::format("{}: {}x{} texels from ({}, {})", frame_.name, width_, height_, 4 * left_,
                       4 * top_);
  }

  [[nodiscard]] golden::Bytes png(const std::vector<Pixel>& pixels) const {
    golden::Bytes file;
    golden::PngEncoder encoder(width_, height_, 8, false, [&](golden::ByteView bytes) {
      file.insert(file.end(), bytes.begin(), bytes.end());
    });
    for (std::size_t at = 0; at < pixels.size(); at += width_)
      encoder.write_row({pixels[at].data(), sizeof(Pixel) * width_});
    encoder.finish();
    return file;
  }

 private:
  static constexpr std::uint64_t kBlocks = 128;

  tb::Frame frame_;
  std::uint64_t columns_, left_, top_;
  std::uint32_t width_, height_;
};

Pixel visible(const tb::PortMap& map, unsigned code, std::uint64_t bits,
              const golden::Texel& correct) {
  const golden::FormatInfo& format =
      info(golden::format_of_code(code).value_or(golden::Format::bc1));
  // What a channel lacks in precision, or altogether, is shown as the golden codec has it.
  const golden::Texel texel = map.precision.from_port(format.format, bits, correct);
  Pixel pixel{};
  for (std::size_t channel = 0; channel < 4; ++channel) {
    const int value =
        channel_value(format, texel[channel]) + (format.signed_ramps() ? golden::kSignedOffset : 0);
    pixel[channel] =
        static_cast<std::uint8_t>(format.channel_bytes() == 1 ? value : golden::to_byte(value));
    if (format.channel == golden::ChannelType::half)
      pixel[channel] = channel == 3 ? 255 : golden::tone_map(texel[channel]);
  }
  return pixel;
}

}  // namespace

ReportPictures take_pictures(const Campaign& campaign, const Focus& focus) {
  const Subject& subject = campaign.subjects[focus.subject];
  const tb::Stimulus stimulus = campaign.inputs.jobs[focus.job].load(subject.map);
  const std::uint64_t first =
      std::min(campaign.options.shard.begin(stimulus.size), stimulus.size - 1);
  const Window window(stimulus, focus.failure ? focus.failure->block.value_or(first) : first);

  std::vector<std::optional<std::uint64_t>> seen(window.size());
  const auto rtl = campaign.instantiate(focus, stimulus);
  bool past_window = false;
  tb::RunOptions watching = campaign.options;
  watching.on_texel = [&](std::uint64_t block, std::size_t texel, std::uint64_t bits) {
    if (const auto pixel = window.pixel_of(block, texel); pixel && !seen[*pixel])
      seen[*pixel] = bits;
    past_window |= block > window.block_at(window.size() - 1) + 16;
  };
  watching.before_cycle = [&](std::uint64_t) {
    return past_window ? "the picture is whole" : nullptr;
  };
  campaign.repeat(focus, stimulus, *rtl, watching);

  std::vector<Pixel> expected(window.size());
  std::vector<Pixel> design(window.size());
  std::vector<Pixel> difference(window.size(), {128, 128, 128, 255});
  for (std::size_t pixel = 0; pixel < window.size(); ++pixel) {
    if (window.block_at(pixel) >= stimulus.size) continue;
    const tb::CodedBlock block = subject.map.fitted(stimulus.block(window.block_at(pixel)));
    const std::size_t texel = window.texel_at(pixel);
    std::optional<tb::TexelChecker> checker;
    golden::Texel correct{};
    if (subject.map.decodes(block.code)) {
      checker.emplace(subject.map.precision, subject.rounding, block);
      correct = decode_block(static_cast<golden::Format>(block.code), subject.rounding.profile,
                             block.bytes, block.tile)[texel];
    }
    expected[pixel] =
        visible(subject.map, block.code, checker ? checker->expected()[texel] : 0, correct);
    if (const auto given = seen[pixel]) {
      design[pixel] = visible(subject.map, block.code, *given, correct);
      const bool right = checker ? checker->wrong_channels(texel, *given) == 0 : *given == 0;
      difference[pixel] = right ? Pixel{16, 16, 24, 255} : Pixel{255, 64, 48, 255};
    }
  }
  return {subject.title + ", " + window.caption(), window.png(expected), window.png(design),
          window.png(difference)};
}

}  // namespace texdec::sim
