#pragma once

#include "sampler/reader.hpp"

namespace texdec::model {

/// The cache's data: four banks of compressed blocks. A fill is written only when the tap that
/// missed is the oldest, so it never overwrites a block that an older tap still needs. A tap with
/// one fill of 8 bytes takes no extra clock.
template <class D>
class BlockStore {
 public:
  explicit BlockStore(const SamplerShape& shape)
      : formats_(shape.config.formats),
        set_bits_(shape.set_bits()),
        pipeline_(shape.stages_of("store")) {
    for (int half = 0; half < 8; ++half)
      halves_.emplace_back("bank" + std::to_string(half / 2) + (half % 2 == 0 ? "_low" : "_high"),
                           set_bits_, RamKind::block);
  }

  [[nodiscard]] Bit<D> valid() const { return pipeline_.valid(); }
  [[nodiscard]] const Corners<D, 128>& blocks() const { return pipeline_.result(); }

  struct Moves {
    Bit<D> takes_fill, ends_block, takes_tap;
  };

  [[nodiscard]] Moves moves(Bit<D> advance, Bit<D> has_tap, const WaitingTap<D>& waiting,
                            Bit<D> has_fill) const {
    const auto pending = pending_of(waiting);
    const Bit<D> moves_on = wire("moves_on", advance & has_tap);
    // The previous tap reads in this clock, and a read that collides with a fill is undefined.
    const Bit<D> would_collide = wire("would_collide", waiting.evicts_latest & reading_valid_.q());
    // A tap leaves with its last fill, so one that missed always has a miss pending.
    const Bit<D> hit = wire("hit", is<0>(waiting.misses));
    const Bit<D> takes_fill = wire("takes_fill", moves_on & ~hit & has_fill & ~would_collide);
    const Bit<D> ends_block =
        wire("ends_block", takes_fill & (second_half_.q() | ~is_long(waiting.tap)));
    return {takes_fill, ends_block,
            wire("takes_tap", (moves_on & hit) | (ends_block & (pending == lowest_of(pending))))};
  }

  void clock(Bit<D> reset_n, Bit<D> advance, const WaitingTap<D>& waiting, const Fill<D>& fill,
             const Moves& now) {
    const auto target = wire("target", lowest_of(pending_of(waiting)));
    for (std::size_t half = 0; half < 8; ++half) {
      const Bit<D> is_its_half = half % 2 == 0 ? ~second_half_.q() : second_half_.q();
      halves_[half].write(now.takes_fill & bit(target, static_cast<int>(half / 2)) & is_its_half,
                          set_of(waiting.sets, half / 2), fill);
    }
    pipeline_.clock(reset_n, advance, reading_valid_.q(),
                    [&](Corners<D, 128>& made) { made = read(reading_.q()); });
    filled_.load(reset_n, now.ends_block | now.takes_tap,
                 zero_unless(~now.takes_tap, filled_.q() | target));
    second_half_.load(reset_n, now.takes_fill, ~now.ends_block);
    reading_.load(advance, {waiting.sets, waiting.tap});
    reading_valid_.load(reset_n, advance, now.takes_tap);
  }

 private:
  using Sets = UInt<D, 4 * kMostSetBits>;
  struct Reading {
    Sets sets;
    Footprint<D> tap;
    TEXDEC_FIELDS(sets, tap);
  };

  [[nodiscard]] UInt<D, 4> pending_of(const WaitingTap<D>& waiting) const {
    return wire("pending", waiting.misses & ~filled_.q());
  }
  [[nodiscard]] Bit<D> is_long(const Footprint<D>& tap) const {
    return formats_.long_block(tap.errand.format);
  }
  [[nodiscard]] UInt<D, kMostSetBits> set_of(Sets sets, std::size_t bank) const {
    return slice<kMostSetBits>(sets, static_cast<int>(bank) * set_bits_);
  }

  [[nodiscard]] Corners<D, 128> read(const Reading& reading) const {
    const Footprint<D>& tap = reading.tap;
    std::array<UInt<D, 128>, 4> banks;
    UInt<D, 4> failures;
    for (std::size_t bank = 0; bank < 4; ++bank) {
      const Scope<D> scope("bank", static_cast<int>(bank));
      const Fill<D> first = halves_[2 * bank].read("low_word", set_of(reading.sets, bank));
      const Fill<D> second = halves_[2 * bank + 1].read("high_word", set_of(reading.sets, bank));
      banks[bank] = concat(reg("high_data", second.data), reg("low_data", first.data));
      const Bit<D> failed = reg("low_failed", first.failed);
      failures = deposit(failures, static_cast<int>(bank),
                         failed | (is_long(tap) & reg("high_failed", second.failed)), 0, 1);
    }
    // First the columns and then the rows: two choices of two cost half as much as one of four.
    Corners<D, 128> made{{}, tap};
    for (int x = 0; x < 2; ++x) {
      const Scope<D> scope("column", x);
      const Bit<D> odd = bit(tap.x.bank, x);
      const std::array rows{reg("even_row", select(odd, banks[1], banks[0])),
                            reg("odd_row", select(odd, banks[3], banks[2]))};
      const auto failed = reg("failed", select(odd, concat(bit(failures, 3), bit(failures, 1)),
                                               concat(bit(failures, 2), bit(failures, 0))));
      for (int y = 0; y < 2; ++y) {
        made.corner[static_cast<unsigned>(2 * y + x)] =
            select(bit(tap.y.bank, y), rows[1], rows[0]);
        made.tap.errand.error = made.tap.errand.error | part(failed, bit(tap.y.bank, y));
      }
    }
    return made;
  }

  SamplerFormats formats_;
  int set_bits_;
  std::vector<Ram<D, Fill<D>>> halves_;
  ResetRegister<D, 4> filled_{"filled"};
  ResetRegister<D, 1> second_half_{"second_half"}, reading_valid_{"reading_valid"};
  Register<D, Reading> reading_{"reading"};
  Pipeline<D, Corners<D, 128>> pipeline_;
};

}  // namespace texdec::model
