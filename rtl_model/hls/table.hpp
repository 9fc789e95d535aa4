#pragma once

#include <array>
#include <cstddef>

#include "hls/word.hpp"

namespace texdec::hls {

/// A constant table. Elaboration fills it, and may use any arithmetic to do so.
template <int IndexBits, int ValueBits>
struct Table {
  static_assert(ValueBits <= 32);
  using Entry = std::conditional_t<ValueBits <= 8, std::uint8_t, std::uint32_t>;

  const char* name;
  bool in_block_ram = false;  ///< Then each look-up must end a stage.
  std::array<Entry, std::size_t{1} << IndexBits> entries{};

  /// `value_at` maps each index to an integer, whose low bits are kept.
  template <class Function>
  constexpr Table(const char* table_name, Function value_at) : name(table_name) {
    for (std::size_t index = 0; index < entries.size(); ++index) {
      entries[index] =
          static_cast<Entry>(static_cast<std::uint32_t>(value_at(static_cast<int>(index))) &
                             ones<std::uint32_t>(ValueBits));
    }
  }
};

template <int IndexBits, int ValueBits>
constexpr Table<IndexBits, ValueBits> as_rom(Table<IndexBits, ValueBits> table) {
  table.in_block_ram = true;
  return table;
}

}  // namespace texdec::hls
