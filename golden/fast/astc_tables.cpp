#include "golden/fast/astc_tables.hpp"

#include <mutex>

namespace texdec::golden::astc {
namespace {

std::uint64_t digits_of(Range range, unsigned packed) {
  std::uint64_t digits = 0;
  for (unsigned number = 0; number < range.group(); ++number)
    digits |= std::uint64_t{sequence_value(packed, range, range.group(), number)} << 8 * number;
  return digits;
}

std::vector<Infill> infills_of(const FormatInfo& format, unsigned width, unsigned height) {
  std::vector<Infill> all;
  for (unsigned texel = 0; texel < format.width * format.height; ++texel) {
    const unsigned s = grid_place(texel % format.width, format.width, width);
    const unsigned t = grid_place(texel / format.width, format.height, height);
    Infill& own = all.emplace_back(Infill{0, static_cast<std::uint8_t>(t / 16 * width + s / 16)});
    for (std::size_t corner = 0; corner < 4; ++corner) {
      std::array<int, 4> alone{};
      alone[corner] = 16;
      own.shares = own.shares << 16 | static_cast<unsigned>(infill(alone, static_cast<int>(s % 16),
                                                                   static_cast<int>(t % 16)));
    }
  }
  return all;
}

}  // namespace

const SequenceTables& sequence_tables() {
  static const SequenceTables tables = [] {
    SequenceTables made{};
    for (unsigned value = 0; value < 256; ++value) {
      made.trits[value] = digits_of({3, 0}, value);
      made.quints[value] = digits_of({5, 0}, value);
      for (unsigned number = 0; number < kRanges.size(); ++number) {
        if (value >= kRanges[number].values()) continue;
        if (number >= kFirstColourRange)
          made.colours[number][value] =
              static_cast<std::uint8_t>(unquantise_colour(kRanges[number], value));
        if (number < kWeightRanges)
          made.weights[number][value] =
              static_cast<std::uint8_t>(unquantise_weight(kRanges[number], value));
      }
    }
    return made;
  }();
  return tables;
}

const FootprintTables& footprint_tables(const FormatInfo& format) {
  static std::array<std::pair<std::once_flag, FootprintTables>, kFootprints> all;
  auto& known = all[code(format.format) % 16];
  std::call_once(known.first, [&] {
    FootprintTables& made = known.second;
    for (unsigned height = 2; height <= format.height; ++height) {
      for (unsigned width = 2; width <= format.width && width * height <= 64; ++width)
        made.infills[13 * height + width] = infills_of(format, width, height);
    }
    const unsigned texels = format.width * format.height;
    for (unsigned pattern = 0; pattern < 3 * 1024; ++pattern) {
      for (unsigned texel = 0; texel < texels; ++texel)
        made.partitions.push_back(
            static_cast<std::uint8_t>(partition_of(pattern % 1024, pattern / 1024 + 2, texels < 31,
                                                   texel % format.width, texel / format.width)));
    }
  });
  return known.second;
}

}  // namespace texdec::golden::astc
