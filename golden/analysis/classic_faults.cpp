#include "golden/analysis/classic_faults.hpp"

#include "golden/analysis/mobile_faults.hpp"
#include "golden/formats/colour_block.hpp"
#include "golden/formats/ramp_block.hpp"

namespace texdec::golden {
namespace classic {

enum Fault : std::uint8_t {
  kThreeColoursEverywhere,
  kNeverThreeColours,
  kEqualColours,
  kColourModeInverted,
  kColoursSigned,
  kLostAlpha,
  kAlphaInOpaque,
  kZeroFilled,
  kMidpointOverflow,
  kMidpoint565In16,
  kMidpoint565,
  kMidpoint888In24,
  kMidpoint888,
  kThirdsOverflow8,
  kThirdsOverflow9,
  kThirdsSwapped,
  kColoursSwapped,
  kIndicesSwapped,
  kLinearIndices,
  kIndexBitsSwapped,
  kRedForBlue,
  kEqualRampEnds,
  kRampModeInverted,
  kAlwaysEightValues,
  kRampSigned,
  kExtremesSwapped,
  kRampOverflow8,
  kRampOverflow9,
  kRampOverflow10,
  kRampReversed,
  kNibbleShifted,
  kNibblesSwapped,
  kRowsFlipped,
  kMirrored,
  kTransposed,
  kFaults
};

constexpr ClassicFault kPackedMidpoint{"packed midpoint",
                                       "It takes the midpoint of whole packed colours, so carries "
                                       "cross between channels or are lost."};
constexpr ClassicFault kThirdsOverflow{"colour sum overflow",
                                       "The sum for a third overflows: 2a + b needs 10 bits."};
constexpr ClassicFault kRampOverflow{"ramp sum overflow",
                                     "The ramp's weighted sum overflows: it needs 11 bits."};
constexpr ClassicFault kSwappedEndpoints{"swapped endpoints",
                                         "It has color0 and color1 changed over."};

constexpr std::array<ClassicFault, kFaults> kTable{
    {{"three-colour mode outside BC1",
      "It uses BC1's three-colour mode. These formats always have four colours."},
     {"no three-colour mode",
      "It always uses four colours. BC1 has three and black where color0 <= color1."},
     {"equal colour endpoints",
      "It compares the endpoints with >=. Equal endpoints mean three colours and black."},
     {"inverted colour mode",
      "Its comparison of the endpoints is the wrong way round: color0 > color1 means four "
      "colours."},
     {"signed colour comparison",
      "It compares the endpoints as signed numbers. They are unsigned."},
     {"lost 1-bit alpha", "BC1's black is opaque. It must be transparent."},
     {"transparent opaque BC1", "Opaque BC1's black is transparent. It must be opaque."},
     {"zero-filled endpoints",
      "It widens the 565 endpoints with zeros. Their top bits must be repeated, so that all ones "
      "is 255."},
     {"midpoint overflow", "The midpoint's sum overflows: a + b needs 9 bits."},
     kPackedMidpoint,
     kPackedMidpoint,
     kPackedMidpoint,
     kPackedMidpoint,
     kThirdsOverflow,
     kThirdsOverflow,
     {"swapped thirds", "Indices 2 and 3 are changed over. Index 2 is the one nearer to color0."},
     kSwappedEndpoints,
     kSwappedEndpoints,
     {"indices in linear order",
      "It takes the indices in the order of the colours. Indices 0 and 1 are the endpoints."},
     {"swapped index bits",
      "The two bits of each index are changed over. The lower bit in the block is the lower bit of "
      "the index."},
     {kRedForBlueName, "Red and blue are changed over. Red is the top five bits of an endpoint."},
     {"equal ramp endpoints",
      "It compares the ramp's endpoints with >=. Equal endpoints mean the 6-value ramp."},
     {"inverted ramp mode", "Its comparison of the ramp's endpoints is the wrong way round."},
     {"no 6-value ramp", "It always uses the 8-value ramp."},
     {"ramp comparison's sign", "It compares the ramp's endpoints with the wrong signedness."},
     {"swapped ramp extremes",
      "Indices 6 and 7 of the 6-value ramp are changed over: 6 is the minimum."},
     kRampOverflow,
     kRampOverflow,
     kRampOverflow,
     {"reversed ramp",
      "The ramp's weights run backwards. Index 2 is the one nearest to the first endpoint."},
     {"zero-filled explicit alpha",
      "It widens the 4-bit alpha with zeros. The four bits must be repeated, so that 15 is 255."},
     {"swapped alpha nibbles",
      "The two alpha values of each byte are changed over. The low four bits come first."},
     {"flipped rows", "The block's rows are upside down."},
     {"mirrored rows", "The texels of each row are in reverse."},
     {"transposed block", "x and y are changed over."}}};

class FaultyDecoder {
 public:
  FaultyDecoder(Format format, Profile profile, FaultSet faults)
      : format_(format), profile_(profile), faults_(faults) {}

  [[nodiscard]] Texels decode(const Block& block) const {
    Texels texels = decode_block(format_, profile_, block);
    if (info(format_).colour_at >= 0) decode_colour(block, texels);
    for (int ramp = 0; ramp < info(format_).ramps; ++ramp) decode_ramp(block, ramp, texels);
    for (std::size_t i = 0; i < 16 && format_ == Format::bc2; ++i)
      texels[i][3] =
          static_cast<std::uint16_t>((has(kNibbleShifted) ? 16 : 17) *
                                     explicit_alpha(block, has(kNibblesSwapped) ? i ^ 1 : i));
    Texels placed{};
    for (std::size_t i = 0; i < 16; ++i) {
      placed[i] = texels[(has(kTransposed) ? i % 4 * 4 + i / 4 : i) ^ (has(kRowsFlipped) ? 12 : 0) ^
                         (has(kMirrored) ? 3 : 0)];
      if (has(kRedForBlue)) std::swap(placed[i][0], placed[i][2]);
    }
    return placed;
  }

 private:
  [[nodiscard]] bool has(Fault fault) const { return (faults_ >> fault & 1) != 0; }

  [[nodiscard]] bool four_colours(const ColourBlock& colour) const {
    if (has(kNeverThreeColours) || (!is_bc1(format_) && !has(kThreeColoursEverywhere))) return true;
    const int sign = has(kColoursSigned) ? 0x8000 : 0;
    return ((colour.c0 ^ sign) + (has(kEqualColours) ? 1 : 0) > (colour.c1 ^ sign)) !=
           has(kColourModeInverted);
  }

  [[nodiscard]] int packed_midpoint(const ColourBlock& colour, std::size_t channel) const {
    if (has(kMidpoint565) || has(kMidpoint565In16)) {
      const auto half = static_cast<std::uint16_t>(
          ((colour.c0 + colour.c1) & (has(kMidpoint565) ? ~0 : 0xFFFF)) >> 1);
      return ColourBlock{half, half, 0}.channel(channel).a();
    }
    int sum = 0;
    for (std::size_t each = 0; each < 3; ++each)
      sum = (sum << 8) + colour.channel(each).a() + colour.channel(each).b();
    return (sum & (has(kMidpoint888) ? ~0 : 0xFFFFFF)) >> (17 - 8 * channel) & 255;
  }

  [[nodiscard]] std::array<int, 4> palette(const ColourBlock& colour, std::size_t channel,
                                           bool four) const {
    ChannelEndpoints ends = colour.channel(channel);
    if (has(kZeroFilled)) ends = {ends.x << (8 - ends.bits), ends.y << (8 - ends.bits), 8};
    auto values = channel_palette(
        ends, four, ends.bits == 8 && profile_ == Profile::nvidia ? Profile::d3d9 : profile_);
    if (four && (has(kThirdsOverflow8) || has(kThirdsOverflow9))) {
      const int bias = profile_ == Profile::truncate ? 0 : 1;
      const int limit = has(kThirdsOverflow8) ? 256 : 512;
      for (std::size_t near = 0; near < 2; ++near) {
        if (const int sum = 2 * values[near] + values[1 - near] + bias; sum >= limit)
          values[2 + near] = sum % limit / 3;
      }
    }
    if (!four && has(kMidpointOverflow)) values[2] %= 128;
    if (!four &&
        (has(kMidpoint565) || has(kMidpoint565In16) || has(kMidpoint888) || has(kMidpoint888In24)))
      values[2] = packed_midpoint(colour, channel);
    if (four && has(kThirdsSwapped)) std::swap(values[2], values[3]);
    if (has(kIndicesSwapped)) std::swap(values[0], values[1]);
    if (has(kLinearIndices))
      std::rotate(values.begin() + 1, values.begin() + 2, values.begin() + (four ? 4 : 3));
    if (has(kIndexBitsSwapped)) std::swap(values[1], values[2]);
    return values;
  }

  void decode_colour(const Block& block, Texels& texels) const {
    ColourBlock colour = ColourBlock::of(format_, block);
    if (has(kColoursSwapped)) std::swap(colour.c0, colour.c1);
    const bool four = four_colours(colour);
    for (std::size_t channel = 0; channel < 3; ++channel) {
      const auto values = palette(colour, channel, four);
      for (std::size_t i = 0; i < 16; ++i)
        texels[i][channel] = static_cast<std::uint16_t>(values[colour.index(i)]);
    }
    const bool has_alpha = format_ == Format::bc1 ? !has(kLostAlpha) : has(kAlphaInOpaque);
    for (std::size_t i = 0; i < 16 && is_bc1(format_); ++i)
      texels[i][3] = has_alpha && !four && colour.index(i) == 3 ? 0 : 255;
  }

  void decode_ramp(const Block& block, int number, Texels& texels) const {
    const RampBlock ramp = RampBlock::of(format_, block, number);
    const bool is_signed = info(format_).signed_ramps();
    bool seven = ramp.steps(profile_) == 7 || (has(kEqualRampEnds) && ramp.a == ramp.b) ||
                 has(kAlwaysEightValues);
    if (has(kRampSigned) && ((ramp.a ^ ramp.b) & 128) != 0) seven = !seven;
    const int steps = seven != has(kRampModeInverted) ? 7 : 5;
    const bool narrow = format_ == Format::bc3;
    const auto rule = narrow ? arithmetic(profile_).ramp8 : arithmetic(profile_).ramp16;
    const int limit = has(kRampOverflow8)    ? 256
                      : has(kRampOverflow9)  ? 512
                      : has(kRampOverflow10) ? 1024
                                             : 4096;
    for (std::size_t i = 0; i < 16; ++i) {
      const unsigned index = ramp.index(i);
      const int step = ramp_step(index, steps);
      const RampPoint point{ramp.clamped().a, ramp.clamped().b,
                            has(kRampReversed) && index > 1 ? steps - step : step, steps,
                            is_signed};
      const int sum = point.numerator() + (profile_ == Profile::truncate ? 0 : steps / 2);
      int value = 0;
      if (index > static_cast<unsigned>(steps))
        value = (index == 7) != has(kExtremesSwapped) ? (narrow ? 255 : point.full())
                : is_signed                           ? -32767
                                                      : 0;
      else
        value = index > 1 && sum >= limit ? sum % limit / steps * (narrow ? 1 : 257) : rule(point);
      texels[i][static_cast<std::size_t>(narrow ? 3 : number)] = static_cast<std::uint16_t>(value);
    }
  }

  Format format_;
  Profile profile_;
  FaultSet faults_;
};

}  // namespace classic

std::span<const ClassicFault> classic_faults(Format format) {
  if (info(format).is_mobile()) return kMobileFaults;
  return classic::kTable;
}

Texels decode_with_faults(Format format, Profile profile, const Block& block, FaultSet faults,
                          unsigned tile) {
  if (faults == 0) return decode_block(format, profile, block, tile);
  if (info(format).is_mobile()) return decode_with_mobile_faults(format, block, tile, faults);
  if (tile != 0) return {};
  return classic::FaultyDecoder(format, profile, faults).decode(block);
}

Texels decode_in_other_mode(Format format, Profile profile, const Block& block) {
  return decode_with_faults(
      format, profile, block,
      FaultSet{1} << classic::kColourModeInverted | FaultSet{1} << classic::kRampModeInverted);
}

}  // namespace texdec::golden
