#pragma once

#include "hls/ram.hpp"
#include "sampler/messages.hpp"

namespace texdec::model {

template <class D>
struct Verdicts {
  Lookup<D> of;
  UInt<D, 4> misses;
  Bit<D> evicts_latest;  ///< A miss may replace a block that the previous tap reads.
  TEXDEC_FIELDS(of, misses, evicts_latest);
};

/// The tags of four direct-mapped banks. They run ahead of the data: they say what a set will hold
/// by the time that the tap gets there.
///
/// Hit or miss, a set then holds the block that was looked up. So each lookup just swaps its tag
/// for the stored one, and the comparison may take its time.
template <class D>
class Tags {
 public:
  explicit Tags(const SamplerShape& shape)
      : set_bits_(shape.set_bits()), pipeline_(shape.stages_of("tags")) {
    for (int bank = 0; bank < 4; ++bank) {
      stored_.emplace_back("bank" + std::to_string(bank), set_bits_, RamKind::block);
      latest_.emplace_back("latest" + std::to_string(bank));
    }
  }

  [[nodiscard]] Bit<D> ready(Bit<D> advance) const {
    return wire("ready", advance & ~sweeping_.q());
  }
  [[nodiscard]] Bit<D> valid() const { return pipeline_.valid(); }
  [[nodiscard]] const Verdicts<D>& verdicts() const { return pipeline_.result(); }

  /// `forget` empties the cache, a set a clock, as a reset does.
  void clock(Bit<D> reset_n, Bit<D> advance, Bit<D> offered, const Lookup<D>& lookup,
             Bit<D> forget) {
    const Bit<D> sweeping = sweeping_.q();
    const Bit<D> takes = wire("takes", offered & ready(advance));
    // The latest lookup waits in a register, and is written from there again and again. A lookup in
    // the same set collides with that write, so it compares with the register instead.
    for (std::size_t bank = 0; bank < 4; ++bank)
      stored_[bank].write(Bit<D>::of(1), latest_[bank].q().set, latest_[bank].q().tag);
    pipeline_.clock(reset_n, advance, offered & ~sweeping,
                    [&](Verdicts<D>& made) { made = compare(lookup); });
    for (std::size_t bank = 0; bank < 4; ++bank) {
      latest_[bank].load(sweeping | (takes & bit(lookup.needed, static_cast<int>(bank))),
                         {select(sweeping, keep_low(swept_.q(), set_bits_), lookup.set[bank]),
                          zero_unless(~sweeping, tag_of(lookup, bank))});
    }
    const Bit<D> is_swept = wire("is_swept", is<0>(keep_low(~swept_.q(), set_bits_)));
    follows_sweep_.load(sweeping | takes, sweeping);
    sweeping_.load(reset_n, select(sweeping, ~is_swept, forget));
    swept_.load(reset_n, sweeping, increment(swept_.q()));
  }

 private:
  using Tag = UInt<D, 33>;
  struct Latest {
    UInt<D, kMostSetBits> set;
    Tag tag;
    TEXDEC_FIELDS(set, tag);
  };

  /// With the size, since one address may be read in two formats.
  static Tag tag_of(const Lookup<D>& lookup, std::size_t bank) {
    return concat(Bit<D>::of(1), lookup.size.four_words, lookup.size.one_word,
                  lookup.address[bank]);
  }

  [[nodiscard]] Verdicts<D> compare(const Lookup<D>& lookup) const {
    UInt<D, 4> misses;
    // A sweep overwrites `latest_`, but the tap before it may still be on its way to the store.
    Bit<D> evicts = follows_sweep_.q();
    for (std::size_t bank = 0; bank < 4; ++bank) {
      const Scope<D> scope("bank", static_cast<int>(bank));
      const Tag wanted = tag_of(lookup, bank);
      const Latest& latest = latest_[bank].q();
      const Bit<D> same_set =
          reg("same_set", keep_low(lookup.set[bank], set_bits_) == keep_low(latest.set, set_bits_));
      const Bit<D> same_tag = reg("same_tag", wanted == latest.tag);
      const Tag stored = reg("stored", stored_[bank].read("word", lookup.set[bank]));
      // A block RAM leaves time for only a part of the comparison.
      const auto agrees = [&](int at) { return slice<7>(stored, at) == slice<7>(wanted, at); };
      const auto agreeing =
          reg("agreeing", concat(agrees(26), agrees(21), agrees(14), agrees(7), agrees(0)));
      const Bit<D> miss = wire("miss", bit(lookup.needed, static_cast<int>(bank)) &
                                           ~select(same_set, same_tag, is<31>(agreeing)));
      misses = deposit(misses, static_cast<int>(bank), miss, 0, 1);
      evicts = evicts | (miss & same_set);
    }
    return {lookup, misses, evicts};
  }

  int set_bits_;
  std::vector<Ram<D, Tag>> stored_;
  std::vector<Register<D, Latest>> latest_;
  ResetRegister<D, 1> sweeping_{"sweeping", 1};
  ResetRegister<D, kMostSetBits> swept_{"swept"};
  Register<D, Bit<D>> follows_sweep_{"follows_sweep"};  ///< No lookup was taken since the sweep.
  Pipeline<D, Verdicts<D>> pipeline_;
};

}  // namespace texdec::model
