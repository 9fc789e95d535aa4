// BC6H and BC7, a block at a time and with no branch: a word for each field, and then for each
// texel. Part of fast_decoder.cpp.

HWY_INLINE WordVector extracted(WordVector block, const Extraction& plan, std::size_t word) {
  const WordVector run =
      hn::And(shuffle_words(block, words_at(plan.bytes, word)), words_at(plan.mask, word));
  return hn::Or(hn::Mul(run, words_at(plan.up, word)), hn::MulHigh(run, words_at(plan.down, word)));
}

/// The same where no run moves down.
HWY_INLINE WordVector raised(WordVector block, const Extraction& plan, std::size_t word) {
  return hn::Mul(
      hn::And(shuffle_words(block, words_at(plan.bytes, word)), words_at(plan.mask, word)),
      words_at(plan.up, word));
}

/// With each anchor's missing zero put back, all indices have one width.
HWY_INLINE WordVector index_list(BlockBits block, const IndexPlan& plan,
                                 const PartitionPlan& partition) {
  auto list = static_cast<std::uint64_t>(block >> plan.start);
  const auto widen = [&](unsigned anchor) {
    list += list & ~std::uint64_t{0} << anchor << (plan.bits - 1) * (anchor + 1);
  };
  widen(0);
  widen(partition.anchors[0]);
  widen(partition.anchors[1]);
  return hn::BitCast(kWords, hn::Set(hn::Repartition<std::uint64_t, decltype(kWords)>(), list));
}

HWY_INLINE WordVector weights(WordVector list, const IndexPlan& plan, std::size_t word) {
  return shuffle_words(each_half(plan.weights.data()),
                       hn::ShiftRight<12>(raised(list, plan.to_top, word)));
}

HWY_INLINE BlockBits block_at(const std::uint8_t* bytes) {
  BlockBits block = 0;
  std::memcpy(&block, bytes, sizeof block);
  return block;
}

struct Bc7Kernel {
  static constexpr std::size_t kBlocks = 1;
  const std::array<Bc7Plan, 9>& plans = bc7_plans();

  /// Byte 4s + c is subset s, channel c.
  static HWY_INLINE WordVector ends(WordVector block, const Bc7Plan& plan, std::size_t end) {
    alignas(16) Pattern bytes;
    const hn::Rebind<std::uint8_t, decltype(kWords)> narrow;
    for (std::size_t word = 0; word < 16; word += kWordLanes) {
      const WordVector stored =
          hn::Or(raised(block, plan.fields[end], word), raised(block, plan.p_bits[end], word));
      const WordVector widened = hn::Or3(stored, hn::MulHigh(stored, words_at(plan.repeat, word)),
                                         words_at(plan.opaque, word));
      hn::Store(hn::DemoteTo(narrow, hn::BitCast(kSignedWords, hn::ShiftRight<8>(widened))), narrow,
                &bytes[word]);
    }
    return each_half(bytes.data());
  }

  HWY_INLINE void decode(const std::uint8_t* bytes, std::uint8_t* out, std::size_t pitch) const {
    const BlockBits block = block_at(bytes);
    const auto mode = static_cast<unsigned>(std::countr_zero(bytes[0] | 0x100U));
    const Bc7Plan& plan = plans[mode];
    const unsigned header = static_cast<unsigned>(block) >> (mode + 1);
    const PartitionPlan& partition = plan.partitions[header & plan.partition_mask];
    const unsigned alpha_place = ((header & plan.rotation_mask) + 3) % 4;
    const unsigned selection = header >> 2 & plan.selection_mask;
    const IndexPlan& colour = plan.lists[selection];
    const IndexPlan& alpha = plan.lists[1 - selection];
    const WordVector colour_list = index_list(block, colour, partition);
    const WordVector alpha_list = index_list(block, alpha, partition);
    const WordVector firsts = ends(each_half(bytes), plan, 0);
    const WordVector seconds = ends(each_half(bytes), plan, 1);
    alignas(16) static constexpr auto kRotations = patterns<4>([](int place, int at) {
      return at % 4 == 3 ? at - 3 + place : at % 4 == place ? at | 3 : at;
    });
    const WordVector rotation = each_half(kRotations[alpha_place].data());

    for (std::size_t word = 0; word < 16; word += kWordLanes) {
      const WordVector subsets = hn::ShiftLeft<2>(words_at(partition.subsets, word));
      const auto channel = [&](std::uint16_t number, WordVector weight) HWY_ATTR {
        const WordVector place = hn::Or(subsets, all_words(kZero << 8 | number));
        const WordVector first = shuffle_words(firsts, place);
        const WordVector start = hn::Add(hn::ShiftLeft<6>(first), all_words(32));
        return hn::ShiftRight<6>(
            hn::Add(start, hn::Mul(hn::Sub(shuffle_words(seconds, place), first), weight)));
      };
      const WordVector weight = weights(colour_list, colour, word);
      const WordVector red_green = hn::Or(channel(0, weight), hn::ShiftLeft<8>(channel(1, weight)));
      const WordVector blue_alpha = hn::Or(
          channel(2, weight), hn::ShiftLeft<8>(channel(3, weights(alpha_list, alpha, word))));
      std::uint8_t* row = out + word / 4 * pitch;
      store_halves(shuffle_words(hn::InterleaveLower(kWords, red_green, blue_alpha), rotation), row,
                   2 * pitch);
      store_halves(shuffle_words(hn::InterleaveUpper(kWords, red_green, blue_alpha), rotation),
                   row + pitch, 2 * pitch);
    }
  }
};

template <bool IsSigned>
struct Bc6hKernel {
  static constexpr std::size_t kBlocks = 1;
  const std::array<Bc6hPlan, 32>& plans = bc6h_plans();

  /// In the plan's order of words. Signed ones are offset by 32768, which interpolation keeps.
  static HWY_INLINE void unquantise(WordVector block, const Bc6hPlan& plan, PlanWords& endpoints) {
    for (std::size_t word = 0; word < 16; word += kWordLanes) {
      WordVector stored = hn::Zero(kWords);
      for (const Extraction& run : plan.runs) stored = hn::Or(stored, extracted(block, run, word));
      hn::Store(stored, kWords, &endpoints[word]);
    }
    const WordVector first = each_quarter(endpoints.data());
    for (std::size_t word = 0; word < 16; word += kWordLanes) {
      const WordVector signs = words_at(plan.signs, word);
      const WordVector value = hn::Add(hn::Sub(hn::Xor(words_at(endpoints, word), signs), signs),
                                       hn::And(first, words_at(plan.relative, word)));
      const WordVector sign = IsSigned ? sign_of(value) : hn::Zero(kWords);
      const WordVector size = hn::Sub(hn::Xor(value, sign), sign);
      const auto saturates =
          hn::Eq(hn::SaturatedSub(all_words(plan.largest[IsSigned]), size), hn::Zero(kWords));
      const WordVector stretched =
          hn::IfThenZeroElse(hn::Eq(size, hn::Zero(kWords)),
                             hn::IfThenElse(saturates, all_words(IsSigned ? 0x7FFF : 0xFFFF),
                                            hn::Or(size, all_words(plan.half_unit))));
      hn::Store(hn::Sub(hn::Xor(stretched, sign), hn::Xor(sign, all_words(IsSigned ? 0x8000 : 0))),
                kWords, &endpoints[word]);
    }
  }

  static HWY_INLINE WordVector to_half(WordVector value) {
    if (!IsSigned) return hn::MulHigh(value, all_words(31 << 10));
    value = hn::Xor(value, all_words(0x8000));
    const WordVector size = hn::BitCast(kWords, hn::Abs(hn::BitCast(kSignedWords, value)));
    return hn::Or(hn::MulHigh(size, all_words(31 << 11)), hn::And(value, all_words(0x8000)));
  }

  HWY_INLINE void decode(const std::uint8_t* bytes, std::uint8_t* out, std::size_t pitch) const {
    const BlockBits block = block_at(bytes);
    const Bc6hPlan& plan = plans[bytes[0] % 32];
    const PartitionPlan& partition =
        plan.partitions[static_cast<unsigned>(block >> 77) & plan.partition_mask];
    const WordVector list = index_list(block, plan.list, partition);
    alignas(32) PlanWords endpoints;
    unquantise(each_half(bytes), plan, endpoints);

    // High and low bytes are weighed apart, so that every sum fits a word.
    const WordVector firsts = each_half(endpoints.data());
    const WordVector seconds = each_half(&endpoints[8]);
    const WordVector low_bytes = hn::And(firsts, all_words(255));
    const WordVector high_spans =
        hn::ShiftLeft<2>(hn::Sub(hn::ShiftRight<8>(seconds), hn::ShiftRight<8>(firsts)));
    const WordVector low_spans = hn::Sub(hn::And(seconds, all_words(255)), low_bytes);
    for (std::size_t word = 0; word < 16; word += kWordLanes) {
      const WordVector subsets = hn::Mul(words_at(partition.subsets, word), all_words(0x0808));
      const WordVector weight = weights(list, plan.list, word);
      const auto channel = [&](unsigned number) HWY_ATTR {
        const WordVector place = hn::Or(subsets, all_words(0x0100 + 0x0202 * number));
        const WordVector low =
            hn::Add(hn::Mul(shuffle_words(low_spans, place), weight), all_words(32));
        return to_half(
            hn::Add(hn::Add(shuffle_words(firsts, place),
                            hn::Mul(shuffle_words(high_spans, place), weight)),
                    hn::BitCast(kWords, hn::ShiftRight<6>(hn::BitCast(kSignedWords, low)))));
      };
      store_channels({channel(0), channel(1), channel(2), all_words(kHalfOne)}, out + 2 * word,
                     pitch);
    }
  }
};
