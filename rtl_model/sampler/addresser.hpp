#pragma once

#include "hls/ram.hpp"
#include "sampler/surveyor.hpp"
#include "sampler/wrap.hpp"

namespace texdec::model {

/// Finds the blocks of a tap: for each bank an address, and the set that may hold it.
template <class D>
class Addresser {
 public:
  explicit Addresser(const SamplerShape& shape)
      : formats_(shape.config.formats),
        set_bits_(shape.set_bits()),
        pipeline_(shape.stages_of("addresser")) {}

  [[nodiscard]] Bit<D> valid() const { return pipeline_.valid(); }
  [[nodiscard]] const Lookup<D>& lookup() const { return pipeline_.result(); }

  void clock(Bit<D> reset_n, Bit<D> advance, Bit<D> offered, const Tap<D>& tap,
             const LevelStart<D>& start) {
    // A descriptor changes only while no request is in flight, so no tap's read collides with this.
    level_starts_.write(start.valid, concat(start.slot, start.level), start.address);
    pipeline_.clock(reset_n, advance, offered, [&](Lookup<D>& made) { made = look_up(tap); });
  }

 private:
  using Set = UInt<D, kMostSetBits>;

  [[nodiscard]] Lookup<D> look_up(const Tap<D>& tap) const {
    Lookup<D> made;
    const BlockSize<D> size = formats_.size_of(tap.errand.format);
    made.size = {reg("one_word", size.one_word), reg("four_words", size.four_words)};
    const auto axis = [&](const char* name, const TextureAxis<D>& along) {
      const Scope<D> scope(name);
      return locate(along, tap.level, tap.linear, made.size.one_word);
    };
    const LocatedAxis<D> x = axis("x", tap.u);
    const LocatedAxis<D> y = axis("y", tap.v);
    const auto start =
        reg("level_start", level_starts_.read("stored_start", concat(tap.errand.slot, tap.level)));
    const auto pitch = reg("pitch", made.size.words(made.size.blocks(x.size)));
    const Set first_set = reg("first_set", first_set_of(tap));

    std::array<UInt<D, 30>, 2> columns;
    std::array<UInt<D, 27>, 2> rows;
    std::array<Set, 2> column_sets;
    std::array<Set, 2> row_sets;
    for (std::size_t parity = 0; parity < 2; ++parity) {
      const Scope<D> scope(parity == 0 ? "even" : "odd");
      columns[parity] = reg("column", low<30>(start + made.size.words(x.block[parity])));
      rows[parity] = reg("row", y.block[parity] * pitch);
      column_sets[parity] =
          reg("column_set", low<kMostSetBits>(first_set + shr<1>(x.block[parity])));
      row_sets[parity] = reg("row_set", row_set_of(shr<1>(y.block[parity])));
    }
    for (std::size_t bank = 0; bank < 4; ++bank) {
      made.address[bank] = low<30>(columns[bank % 2] + rows[bank / 2]);
      made.set[bank] =
          keep_low(low<kMostSetBits>(column_sets[bank % 2] + row_sets[bank / 2]), set_bits_);
    }
    made.needed = zero_unless(~tap.errand.error, concat(zero_unless(top<1>(y.needed), x.needed),
                                                        zero_unless(low<1>(y.needed), x.needed)));
    made.tap = {x.texels,
                y.texels,
                {reg("weight", tap.share.weight), reg("closes", tap.share.closes)},
                tap.errand};
    return made;
  }

  /// Neighbouring levels, and textures in other slots, start far apart in the cache.
  [[nodiscard]] Set first_set_of(const Tap<D>& tap) const {
    const auto slot = tap.errand.slot;
    const auto highest =
        concat(low<1>(tap.level), bit(slot, 0), bit(slot, 1), bit(slot, 2), bit(slot, 3), Set{});
    return deposit(Set{}, 0, highest, kMostSetBits + 5 - set_bits_, set_bits_);
  }

  /// Rows stand an odd 0.38 of the sets apart, near the golden section: then no direction of travel
  /// comes back to a set soon.
  [[nodiscard]] Set row_set_of(UInt<D, 12> row) const {
    const int stride = (38 << set_bits_) / 100 | 1;
    Set sum;
    for (int shift = 0; shift < set_bits_; ++shift) {
      if ((stride >> shift & 1) != 0)
        sum = low<kMostSetBits>(sum +
                                deposit(Set{}, shift, row, 0, std::min(12, kMostSetBits - shift)));
    }
    return sum;
  }

  SamplerFormats formats_;
  int set_bits_;
  Ram<D, UInt<D, 30>> level_starts_{"level_starts", 8, RamKind::block};
  Pipeline<D, Lookup<D>> pipeline_;
};

}  // namespace texdec::model
