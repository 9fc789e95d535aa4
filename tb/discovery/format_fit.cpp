#include "tb/discovery/format_fit.hpp"

#include "golden/analysis/classic_faults.hpp"
#include "golden/analysis/random.hpp"
#include "tb/discovery/one_bit_fit.hpp"
#include "tb/discovery/probes.hpp"

namespace texdec::tb {
namespace {

using golden::Format;

/// The best wrong layouts, such as 2x2 quads taken for rows, reach about 0.75.
constexpr double kClearShare = 0.85;

/// A format, and the half in which its 8 bytes stand.
struct Reading {
  Format format;
  bool second_half;
  std::vector<Probe> probes;
  std::vector<PortTexels> wanted{}, if_swapped{};
};

class FormatFitter {
 public:
  FormatFitter(Transactor& transactor, const Selectors& selectors, CodeSet allowed)
      : transactor_(transactor), map_(transactor.map()) {
    const bool has_halves = map_.interface.request.block.bits() == 128;
    // Where two fit alike, the earlier one counts.
    for (const Format format :
         {Format::bc1, Format::bc3, Format::bc2, Format::bc4, Format::bc4s, Format::bc5,
          Format::bc5s, Format::bc7, Format::bc6h, Format::bc6hs, Format::etc2_rgb,
          Format::etc2_rgba1, Format::etc2_rgba, Format::eac_r, Format::eac_rs, Format::eac_rg,
          Format::eac_rgs, Format::astc_4x4}) {
      const bool is_short = info(format).block_bytes == 8;
      if (!allowed.has(code(format)) || (!is_short && !has_halves) ||
          (info(format).channel == golden::ChannelType::half &&
           map_.precision.channels[0].bits != 16))
        continue;
      add_reading(format, false);
      if (is_short && has_halves) add_reading(format, true);
    }
    const bool has_one_lane_port =
        std::ranges::all_of(map_.interface.result.texels, [&](const TexelGroup& group) {
          return group.count == std::ssize(map_.lanes) && group.port.parts()[0].port.elements == 1;
        });
    for (const bool highest_first : {false, true}) {
      for (const bool columns : {false, true}) {
        if ((!selectors.names_the_axes || columns == selectors.columns) &&
            (!highest_first || (map_.lanes.size() > 1 && has_one_lane_port)))
          orders_.push_back({columns, highest_first});
      }
    }
    resets_each_request_ = depends_on_history(selectors.values);
    find_classes(selectors.values);
  }

  /// One fit for each texel order.
  std::vector<FormatFit> fit(const ByteOrder& bytes) {
    std::vector<FormatFit> fits;
    fits.reserve(orders_.size());
    for (const TexelOrder& order : orders_) fits.push_back({bytes, order, classes_});
    for (std::size_t number = 0; number < classes_.size(); ++number) {
      for (const Reading& reading : readings_) {
        const auto answers = answers_to(reading, bytes, classes_[number].values[0]);
        for (FormatFit& each : fits) {
          if (!answers.empty()) judge(reading, answers, each.order, each.classes[number]);
        }
      }
    }
    for (FormatFit& each : fits) {
      std::ranges::copy_if(each.classes, std::back_inserter(each.unknown),
                           [](const CodeClass& codes) { return !codes.format; });
      std::erase_if(each.classes, [](const CodeClass& codes) { return !codes.format; });
      std::map<Format, double> best;
      for (const CodeClass& codes : each.classes) {
        double& known = best[codes.format.value_or(Format::bc1)];
        known = std::max(known, codes.score);
      }
      for (const auto& [format, score] : best) each.score += score;
    }
    return fits;
  }

  /// An unusual byte order and a fault together are too many guesses.
  void rate(FormatFit& fit) {
    for (CodeClass& codes : fit.classes)
      codes.fits_well = codes.best_channel > kClearShare ||
                        (fit.bytes.cost < kUnusualOrder &&
                         info(codes.format.value_or(Format::bc7)).has_profiles() &&
                         has_classic_faults(fit, codes));
  }

 private:
  /// Whether one or two classic faults give nearly all the colours that the design does.
  bool has_classic_faults(const FormatFit& fit, const CodeClass& codes) {
    constexpr double kLeastShare = 0.95;
    const Reading& reading = *std::ranges::find_if(readings_, [&](const Reading& each) {
      return each.format == codes.format && each.second_half == codes.second_half;
    });
    const std::vector<PortTexels> answers = answers_to(reading, fit.bytes, codes.values[0]);
    const std::vector<Probe> probes = patterned_probes(reading.format);
    const std::size_t lanes = map_.lanes.size();
    const PortTexel colours = map_.precision.stored_mask(reading.format) & low_ones(48);
    const auto explains = [&](golden::FaultSet faults) {
      auto allowance =
          static_cast<int>((1 - kLeastShare) * 16 * static_cast<double>(answers.size()));
      for (std::size_t number = 0; number < answers.size() && allowance >= 0; ++number) {
        const PortTexels wanted = map_.precision.to_port(
            reading.format, decode_with_faults(reading.format, golden::Profile::d3d9,
                                               probes[number].block, faults));
        for (std::size_t at = 0; at < 16; ++at) {
          const PortTexel texel = wanted[fit.order.texel_at(at / lanes, at % lanes, lanes)];
          bool is_right = true;
          for (std::size_t channel = 0; channel < kAlpha; ++channel)
            is_right = is_right && (channel_of(colours, channel) == 0 ||
                                    is_near(reading.format, answers[number][at], texel, channel));
          allowance -= is_right ? 0 : 1;
        }
      }
      return allowance >= 0 && !answers.empty();
    };
    const std::size_t count = golden::classic_faults(reading.format).size();
    for (std::size_t first = 0; first < count; ++first) {
      for (std::size_t second = first; second < count; ++second) {
        if (explains(golden::FaultSet{1} << first | golden::FaultSet{1} << second)) return true;
      }
    }
    return false;
  }

  void add_reading(Format format, bool second_half) {
    Reading& reading =
        readings_.emplace_back(Reading{format, second_half, patterned_probes(format)});
    for (Probe& probe : reading.probes) {
      reading.wanted.push_back(map_.precision.to_port(format, probe.texels));
      reading.if_swapped.push_back(map_.precision.to_port(
          format, decode_block(format, golden::Profile::d3d9,
                               with_swapped_endpoints(format, probe.block))));
      if (second_half) std::rotate(probe.block.begin(), probe.block.begin() + 8, probe.block.end());
    }
  }

  /// The texels in the order in which they come.
  std::optional<PortTexels> ask(const golden::Block& word, std::uint64_t value) {
    // A cache whose tag lacks the format would give the last code's answers.
    if (std::exchange(last_value_, value) != value) transactor_.reset();
    PortTexels texels{};
    auto next = texels.begin();
    for (unsigned part = 0; part < map_.parts(); ++part) {
      if (resets_each_request_) transactor_.reset_briefly();
      const auto* beats = transactor_.exchange(
          [&](Pins& pins) {
            map_.put_block(word, pins);
            map_.interface.request.format.set(pins, value);
            map_.interface.request.part.set(pins, part);
          },
          resets_each_request_ ? Transactor::Repeat::once : Transactor::Repeat::twice);
      if (beats == nullptr) return std::nullopt;
      for (const Pins& pins : *beats) {
        Beat beat{};
        map_.get(pins, beat);
        next = std::copy_n(beat.lanes.begin(), map_.lanes.size(), next);
      }
    }
    return texels;
  }

  /// A fault in a cache must not hide the layout, but a reset before each request is slow.
  bool depends_on_history(const std::vector<std::uint64_t>& values) {
    constexpr std::size_t kCodesTried = 8;
    golden::Random random(2);
    for (std::size_t number = 0; number < kCodesTried && map_.interface.reset; ++number) {
      const golden::Block block = golden::block_of(random.bits());
      resets_each_request_ = false;
      const auto in_sequence = ask(block, values[number % values.size()]);
      resets_each_request_ = true;
      const auto apart = ask(block, values[number % values.size()]);
      // False hits repeat a texel. Any other difference may be a fault right after reset.
      if (apart && in_sequence && changes(*apart) > changes(*in_sequence)) return true;
    }
    return false;
  }

  /// The pairs of texels that differ.
  static std::ptrdiff_t changes(const PortTexels& texels) {
    std::ptrdiff_t count = 0;
    for (const PortTexel texel : texels) count += 16 - std::ranges::count(texels, texel);
    return count;
  }

  void find_classes(const std::vector<std::uint64_t>& values) {
    std::map<std::vector<PortTexels>, std::size_t> numbers;
    for (const std::uint64_t value : values) {
      golden::Random random(1);
      std::vector<PortTexels> answers;
      while (answers.size() < (values.size() > 64 ? 8 : 24)) {
        const auto texels =
            ask(golden::block_of(random.bits() | (answers.size() % 2 == 0 ? 0 : 0x40)), value);
        if (!texels) break;
        answers.push_back(*texels);
      }
      if (std::ranges::all_of(answers, [&](const PortTexels& each) { return each == answers[0]; }))
        continue;
      const auto [known, is_new] = numbers.try_emplace(answers, classes_.size());
      if (is_new) classes_.emplace_back();
      classes_[known->second].values.push_back(value);
    }
    classes_.resize(std::min<std::size_t>(classes_.size(), 32));
  }

  [[nodiscard]] bool is_near(Format format, PortTexel given, PortTexel wanted,
                             std::size_t channel) const {
    const ChannelPrecision& own = map_.precision.channels[channel];
    const int distance = std::abs(own.value(info(format), channel_of(given, channel)) -
                                  own.value(info(format), channel_of(wanted, channel)));
    const bool is_float = info(format).channel == golden::ChannelType::half;
    return distance <= own.full(info(format)) / (is_float ? 100 : 14) + (own.bits > 3 ? 1 : 0);
  }

  /// Empty if the first answers have too few of the right values, in any order.
  std::vector<PortTexels> answers_to(const Reading& reading, const ByteOrder& bytes,
                                     std::uint64_t value) {
    constexpr std::size_t kFirst = 4;
    std::vector<PortTexels> answers;
    std::array<std::size_t, 3> found{};
    for (const Probe& probe : reading.probes) {
      const auto texels = ask(bytes.apply(probe.block), value);
      if (!texels) return {};
      for (std::size_t at = 0; at < 48 && answers.size() < kFirst; ++at) {
        const std::size_t channel = at / 16;
        found[channel] +=
            channel_of(map_.precision.stored_mask(reading.format), channel) != 0 &&
                    std::ranges::any_of(reading.wanted[answers.size()],
                                        [&](PortTexel wanted) {
                                          return is_near(reading.format, (*texels)[at % 16], wanted,
                                                         channel);
                                        })
                ? 1
                : 0;
      }
      answers.push_back(*texels);
      if (answers.size() == kFirst && std::ranges::max(found) < 7 * kFirst) return {};
    }
    return answers;
  }

  /// Makes this the class's format, if it fits better than the one before.
  void judge(const Reading& reading, const std::vector<PortTexels>& answers, TexelOrder order,
             CodeClass& codes) const {
    CodeClass judged{codes.values, reading.format, reading.second_half};
    const std::size_t lanes = map_.lanes.size();
    for (std::size_t channel = 0; channel < 4; ++channel) {
      if (channel_of(map_.precision.stored_mask(reading.format), channel) == 0) continue;
      // Endpoints that are changed over are a fault, but must not hide the layout.
      std::array<double, 2> right{0, -0.03};
      OneBitFit one_bit(info(reading.format), map_.precision.channels[channel]);
      for (std::size_t at = 0; at < 16 * answers.size(); ++at) {
        const std::size_t texel = order.texel_at(at % 16 / lanes, at % lanes, lanes);
        const PortTexel given = answers[at / 16][at % 16];
        const double share = 1.0 / 16 / static_cast<double>(answers.size());
        const PortTexel wanted = reading.wanted[at / 16][texel];
        one_bit.add(channel_of(given, channel), channel_of(wanted, channel));
        // Many decoders get BC1's black wrong, which must cost less than another layout.
        const bool is_black = is_bc1(reading.format) && wanted == 0 && channel < kAlpha;
        right[0] += is_near(reading.format, given, wanted, channel) ? share
                    : is_black                                      ? 0.85 * share
                                                                    : 0;
        right[1] +=
            is_near(reading.format, given, reading.if_swapped[at / 16][texel], channel) ? share : 0;
      }
      const double fit = std::max(std::ranges::max(right), channel < kAlpha ? one_bit.score() : 0);
      // BC1's alpha is mostly a constant, which proves nothing.
      if (channel < kAlpha) judged.best_channel = std::max(judged.best_channel, fit);
      judged.score += channel == kAlpha && is_bc1(reading.format)
                          ? (fit - 0.9)
                          : fit - (channel == 0 || channel == kAlpha ? 0.25 : 0.35);
    }
    if (is_bc1(reading.format)) note_black(reading, answers, judged);
    if (judged.best_channel > 0.5 && judged.score > std::max(codes.score + 0.01, 0.3))
      codes = judged;
  }

  static void note_black(const Reading& reading, const std::vector<PortTexels>& answers,
                         CodeClass& codes) {
    int due = 0;
    int black = 0;
    int clear = 0;
    for (std::size_t number = 0; number < answers.size(); ++number) {
      if (std::ranges::count(reading.wanted[number], 0U) == 0) continue;
      due += static_cast<int>(std::ranges::count(reading.wanted[number], 0U));
      for (const PortTexel texel : answers[number]) {
        black += texel << 16 == 0 ? 1 : 0;
        clear += channel_of(texel, kAlpha) == 0 ? 1 : 0;
      }
    }
    codes.has_black = 2 * black > due;
    codes.has_transparency = 2 * clear > due;
  }

  Transactor& transactor_;
  const PortMap& map_;
  std::vector<Reading> readings_;
  std::vector<TexelOrder> orders_;
  std::vector<CodeClass> classes_;
  std::uint64_t last_value_ = UINT64_MAX;
  bool resets_each_request_ = false;
};

}  // namespace

bool FormatFit::is_clear() const {
  return std::ranges::any_of(
      classes, [](const CodeClass& codes) { return codes.best_channel > kClearShare; });
}

FormatFit fit_formats(Transactor& transactor, const Selectors& selectors,
                      const std::vector<ByteOrder>& orders, CodeSet allowed) {
  FormatFitter fitter(transactor, selectors, allowed);
  std::vector<FormatFit> fits;
  for (const ByteOrder& bytes : orders)
    std::ranges::move(fitter.fit(bytes), std::back_inserter(fits));
  const FormatFit& best = *std::ranges::max_element(fits, {}, &FormatFit::score);
  // They stand with the plainest first. Where none is clear, a better score is mere chance.
  const double enough = best.is_clear() ? best.score - 0.02 : 0.7 * best.score;
  FormatFit& chosen =
      *std::ranges::find_if(fits, [&](const FormatFit& fit) { return fit.score >= enough; });
  fitter.rate(chosen);
  return chosen;
}

}  // namespace texdec::tb
