#include "golden/fast/palette_tables.hpp"

#include <mutex>

#include "golden/formats/colour_block.hpp"
#include "golden/formats/etc.hpp"
#include "golden/formats/ramp_block.hpp"

namespace texdec::golden {
namespace {

template <class Table>
class PerProfile {
 public:
  template <class Build>
  const Table& get(Profile profile, Build build) {
    const auto number = static_cast<std::size_t>(profile);
    std::call_once(built_[number], [&] { build(tables_[number]); });
    return tables_[number];
  }

 private:
  std::array<std::once_flag, kProfiles.size()> built_;
  std::array<Table, kProfiles.size()> tables_{};
};

void fill_channel(std::span<std::uint32_t> table, int bits, bool four_colours, Profile profile) {
  for (std::size_t pair = 0; pair < table.size(); ++pair) {
    const auto both = static_cast<int>(pair);
    const auto palette =
        channel_palette({both >> bits, both & ((1 << bits) - 1), bits}, four_colours, profile);
    for (std::size_t index = 0; index < 4; ++index)
      table[pair] |= static_cast<std::uint32_t>(palette[index]) << (8 * index);
  }
}

template <class Channel>
void fill_ramps(RampTable<Channel>& table, Format format, Profile profile) {
  table.resize(65536);
  for (std::size_t pair = 0; pair < table.size(); ++pair) {
    const auto palette =
        ramp_palette(RampBlock::unpack(pair, info(format).signed_ramps()), format, profile);
    for (std::size_t index = 0; index < 8; ++index)
      table[pair][index] = static_cast<Channel>(palette[index]);
  }
}

}  // namespace

const ColourTables& colour_tables(Profile profile) {
  static PerProfile<ColourTables> tables;
  return tables.get(profile, [&](ColourTables& table) {
    for (std::size_t four = 0; four < 2; ++four) {
      fill_channel(std::span(table.red_blue).subspan(1024 * four, 1024), 5, four != 0, profile);
      fill_channel(std::span(table.green).subspan(4096 * four, 4096), 6, four != 0, profile);
    }
  });
}

const RampTable<std::uint8_t>& alpha_table(Profile profile) {
  static PerProfile<RampTable<std::uint8_t>> tables;
  return tables.get(profile, [&](auto& table) { fill_ramps(table, Format::bc3, profile); });
}

const RampTable<std::uint16_t>& rgtc_table(Profile profile, bool is_signed) {
  static std::array<PerProfile<RampTable<std::uint16_t>>, 2> tables;
  return tables[is_signed ? 1 : 0].get(profile, [&](auto& table) {
    fill_ramps(table, is_signed ? Format::bc4s : Format::bc4, profile);
  });
}

const RampTable<std::uint16_t>& eac_table(Format format) {
  static std::array<PerProfile<RampTable<std::uint16_t>>, 3> tables;
  const std::size_t kind = info(format).signed_ramps() ? 2 : info(format).is_eac() ? 1 : 0;
  return tables[kind].get(Profile::d3d9, [&](auto& table) {
    table.resize(65536);
    for (std::size_t header = 0; header < table.size(); ++header) {
      EacBlock block = EacBlock::of(format, block_of(BlockBits{header}), 0);
      for (std::size_t index = 0; index < 8; ++index) {
        block.indices = index << 45;
        table[header][index] = block.value(0);
      }
    }
  });
}

}  // namespace texdec::golden
