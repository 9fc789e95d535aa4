#include "tb/diagnosis/mismatch_classifier.hpp"

#include <fmt/core.h>

#include <set>

namespace texdec::tb {
namespace {

unsigned error_in_255ths(const ChannelPrecision& own, const golden::FormatInfo& format,
                         unsigned given, unsigned wanted) {
  const int steps = std::abs(own.value(format, given) - own.value(format, wanted));
  return static_cast<unsigned>((255 * steps + own.full(format) - 1) / own.full(format));
}

/// The most, in 255ths, by which two roundings of one value differ.
unsigned rounding_reach(const ChannelPrecision& own) { return 3U + (255U >> own.bits); }

}  // namespace

Transactor& MismatchClassifier::transactor() {
  if (!transactor_) transactor_ = std::make_unique<Transactor>(map_, *design_, timeout_);
  return *transactor_;
}

std::optional<PortTexel> MismatchClassifier::ask_alone(const CodedBlock& block, std::size_t texel) {
  // Each silence takes a whole time-out, so a format that keeps silent is asked no more.
  constexpr unsigned kMostSilences = 64;
  unsigned& silences = silences_[block.code];
  if (silences == kMostSilences) return std::nullopt;
  transactor().flush(block);
  auto texels = transactor().ask(block, 1U << texel, Transactor::Repeat::once);
  // The arithmetic is right if either way of asking gives the right texel.
  if (texels &&
      TexelChecker(map_.precision, rounding_, block).wrong_channels(texel, (*texels)[texel]) != 0)
    texels = transactor().ask(block, 1U << texel);
  silences = texels ? 0 : silences + 1;
  return texels ? std::optional((*texels)[texel]) : std::nullopt;
}

const RoundingModel& MismatchClassifier::rounding_model() {
  return rounding_model_ ? *rounding_model_
                         : rounding_model_.emplace(fit_rounding_model(transactor()));
}

void MismatchClassifier::set_reference(const Rounding& rounding, const Precision& precision) {
  rounding_ = rounding;
  map_.precision = precision;
}

Symptom MismatchClassifier::symptom_of(const CodedBlock& block, std::size_t texel,
                                       std::size_t channel, PortTexel given, PortTexel wanted) {
  const auto format = static_cast<golden::Format>(block.code);
  const RoundingModel& seen = rounding_model();
  const Place place = place_of(format, block.bytes, texel, channel, block.tile);
  Symptom symptom{Symptom::Kind::unknown, "", block.code, place.unit, place.mode, place.index};
  const ChannelPrecision& own = map_.precision.channels[channel];
  const bool is_its_rounding =
      seen.shows_rounding && seen.rounding != rounding_ &&
      (TexelChecker(seen.precision, seen.rounding, block).wrong_channels(texel, given) >> channel &
       1) == 0;
  const golden::ClassicFault* fault =
      is_its_rounding ? nullptr : seen.explain(block, texel, channel, channel_of(given, channel));
  const bool is_rough = (seen.rounding.own_sums >> static_cast<int>(place.sum) & 1) != 0 &&
                        error_in_255ths(own, info(format), channel_of(given, channel),
                                        channel_of(wanted, channel)) <= rounding_reach(own);
  if (fault != nullptr) {
    symptom.kind = Symptom::Kind::classic;
    symptom.name = fault->name;
  } else if (is_its_rounding || is_rough) {
    symptom.kind = Symptom::Kind::rounding;
    symptom.name =
        rounding_.uses_bound()
            ? "This is rounding, but it leaves the Direct3D 11 bound."
            : fmt::format(
                  "This is rounding: it rounds {}, not as '{}'. --profile any judges by that.",
                  seen.rounding.is_own() ? "in its own way" : "as '" + seen.rounding.name() + "'",
                  rounding_.name());
  }
  return symptom;
}

Symptoms MismatchClassifier::classify(const CodedBlock& block, std::size_t texel, PortTexel given) {
  const auto format = static_cast<golden::Format>(block.code);
  TexelChecker checker(map_.precision, rounding_, block);
  const PortTexel wanted = checker.expected()[texel];
  unsigned wrong = checker.wrong_channels(texel, given);
  if (wrong == 0) return {};
  // Copies of a wrong red are no further fault.
  if (map_.precision.replicates_red[block.code] && (wrong & 1) != 0) wrong &= ~6U;
  const bool is_mobile = info(format).is_mobile();
  const golden::Texel other_mode =
      is_mobile
          ? golden::Texel{}
          : decode_in_other_mode(format, rounding_model().rounding.profile, block.bytes)[texel];

  // The channels that go wrong together count as one texel.
  std::map<Symptom, std::pair<unsigned, MismatchCount>> together;
  for (std::size_t channel = 0; channel < 4; ++channel) {
    if ((wrong >> channel & 1) == 0) continue;
    const Place place = place_of(format, block.bytes, texel, channel, block.tile);
    const ChannelPrecision& own = map_.precision.channels[channel];
    const unsigned theirs = channel_of(given, channel);
    const auto [entry, is_new] =
        together.try_emplace(symptom_of(block, texel, channel, given, wanted));
    auto& [channels, tally] = entry->second;
    if (is_new)
      tally = {1,
               is_mobile ? 0U : 1U,
               info(format).is_astc() ? 0xFFFF : 1U << texel,
               place.relation,
               0,
               0,
               place.endpoints,
               Example{block, texel}};
    channels |= 1U << channel;
    tally.error_bits |= theirs ^ channel_of(wanted, channel);
    tally.largest_error =
        std::max(tally.largest_error,
                 error_in_255ths(own, info(format), theirs, channel_of(wanted, channel)));
    const unsigned off_other =
        error_in_255ths(own, info(format), theirs, own.to_port(info(format), other_mode[channel]));
    if (off_other > (rounding_model().rounding.is_own() ? 1U + (255U >> own.bits) : 0U))
      tally.in_other_mode = 0;
  }
  Symptoms symptoms;
  for (const auto& [shared, found] : together) {
    Symptom symptom = shared;
    symptom.channels = found.first;
    symptoms[symptom] = found.second;
  }
  return symptoms;
}

bool MismatchClassifier::depends_on_ties(const CodedBlock& block, std::size_t texel,
                                         PortTexel given) {
  if (doubts_.other_ties.empty()) return false;
  const golden::FormatInfo& format = golden::kFormatOfCode[block.code];
  TexelChecker checker(map_.precision, rounding_, block);
  const unsigned wrong = checker.wrong_channels(texel, given);
  const bool depends = std::ranges::any_of(doubts_.other_ties, [&](const Ties& ties) {
    transactor().tie(ties);
    const auto texels = transactor().ask(block, 1U << texel);
    bool changes = false;
    bool is_near = true;
    for (std::size_t channel = 0; channel < 4 && texels; ++channel) {
      const ChannelPrecision& own = map_.precision.channels[channel];
      const unsigned other = channel_of((*texels)[texel], channel);
      changes = changes || ((wrong >> channel & 1) != 0 && other != channel_of(given, channel));
      // The rounding under the other value is not known.
      is_near = is_near &&
                (own.bits == 0 || error_in_255ths(own, format, other,
                                                  channel_of(checker.expected()[texel], channel)) <=
                                      rounding_reach(own));
    }
    return changes && (is_near || !doubts_.has_every_value);
  });
  transactor().tie({});
  return depends;
}

Symptom MismatchClassifier::tie_symptom() const {
  return {Symptom::Kind::guess,
          "results were wrong with " + doubts_.ties + ", but other values could make them right"};
}

void MismatchClassifier::note_symptom(const Symptom& symptom, const MismatchCount& tally,
                                      Symptoms& symptoms) const {
  using Kind = Symptom::Kind;
  const bool is_timing =
      symptom.kind == Kind::traffic || symptom.kind == Kind::stream || symptom.kind == Kind::stop;
  if (is_timing && !doubts_.protocol_ports.empty())
    symptoms[{Kind::guess, "the design failed under traffic, but its protocol may need " +
                               doubts_.protocol_ports + ", which the map leaves out"}]
        .add(tally);
  else if (symptom.kind == Kind::stop && !doubts_.ties.empty())
    symptoms[{Kind::guess, symptom.name + "; this may come from tying " + doubts_.ties}].add(tally);
  else
    symptoms[symptom].add(tally);
}

std::string MismatchClassifier::stale_difference(const CodedBlock& block, const CodedBlock& before,
                                                 std::size_t texel, PortTexel given) {
  if (!block.tests_state || !map_.decodes(before.code)) return "";
  const golden::BlockBits flips =
      golden::bits_of(map_.arranged(block)) ^ golden::bits_of(map_.arranged(before));
  std::vector<std::string> differences;
  for (int bit = 0; bit < 128; ++bit) {
    if ((flips >> bit & 1) != 0)
      differences.push_back(map_.interface.request.block.slice(bit, 1).name());
  }
  if (block.code != before.code) differences.emplace_back("the format");
  std::size_t earlier_texel = texel;
  if (const unsigned moves = block.texel_flips ^ before.texel_flips; moves != 0) {
    differences.push_back(map_.interface.request.part.slice(std::countr_zero(moves), 1).name());
    // Both orders of texels are their own inverses.
    const TexelOrder order{map_.interface.result.order.columns};
    earlier_texel = order.texel_at(order.texel_at(texel, 0, 1) ^ 16 / map_.parts() * moves, 0, 1);
  }
  return differences.size() == 1 && ask_alone(before, earlier_texel) == given ? differences[0] : "";
}

void MismatchClassifier::note_texel(const CodedBlock& block, const CodedBlock& before,
                                    std::size_t texel, PortTexel given, Symptoms& symptoms) {
  if ((map_.decoded_texels(block) >> texel & 1) == 0)
    return symptoms[{Symptom::Kind::unbuilt}].add({.count = 1, .example = Example{block, texel}});
  if (depends_on_ties(block, texel, given)) return symptoms[tie_symptom()].add({.count = 1});
  Symptoms found = classify(block, texel, given);
  if (block.tests_state || has_kind(found, Symptom::Kind::unknown)) {
    const auto alone = ask_alone(block, texel);
    if (alone && *alone != given)
      found = depends_on_ties(block, texel, *alone) ? Symptoms() : classify(block, texel, *alone);
  }
  if (found.empty()) {
    const auto format = static_cast<golden::Format>(block.code);
    const Example example{
        block, texel,
        map_.precision.text(format,
                            TexelChecker(map_.precision, rounding_, block).expected()[texel]),
        map_.precision.text(format, given)};
    found[{Symptom::Kind::traffic, stale_difference(block, before, texel, given), block.code}] = {
        .count = 1, .example = example};
  }
  for (const auto& [symptom, tally] : found) note_symptom(symptom, tally, symptoms);
}

void MismatchClassifier::note_samples(Symptoms& symptoms) {
  for (const Sample& sample : rounding_model().samples) {
    for (std::size_t texel = 0; texel < 16; ++texel) {
      const Symptoms found = classify(sample.block, texel, sample.given[texel]);
      if (found.empty() || depends_on_ties(sample.block, texel, sample.given[texel])) continue;
      for (const auto& [symptom, tally] : found) symptoms[symptom].add(tally);
    }
  }
}

void MismatchClassifier::shrink(const Symptom& symptom, Example& example, bool clears_bits) {
  const auto format = static_cast<golden::Format>(example.block.code);
  const auto try_block = [&](golden::BlockBits bits) {
    const CodedBlock block{golden::block_of(bits), example.block.code, example.block.tile};
    const auto given = ask_alone(block, example.texel);
    if (!given || depends_on_ties(block, example.texel, *given)) return;
    const PortTexel texel = *given;
    for (const auto& [other, tally] : classify(block, example.texel, texel)) {
      if (std::tie(other.kind, other.name, other.unit, other.mode, other.index) !=
              std::tie(symptom.kind, symptom.name, symptom.unit, symptom.mode, symptom.index) ||
          (other.channels & symptom.channels) == 0)
        continue;
      example = {
          block, example.texel,
          map_.precision.text(
              format, TexelChecker(map_.precision, rounding_, block).expected()[example.texel]),
          map_.precision.text(format, texel)};
    }
  };
  const auto try_without = [&](golden::BlockBits mask) {
    const golden::BlockBits bits = golden::bits_of(example.block.bytes);
    if ((bits & mask) != 0) try_block(bits & ~mask);
  };
  try_block(golden::bits_of(example.block.bytes));
  if (!clears_bits) return;
  for (const int width : {64, 16, 1, 1}) {
    for (int low = 128 - width; low >= 0; low -= width)
      try_without(golden::BlockBits{low_ones(width)} << low);
    // Equal endpoints lose a bit only together.
    for (int low = 0; low < 128 && width == 1; ++low) {
      if (low % 64 < 16) try_without(golden::BlockBits{0x10001} << low);
      if (low % 64 < 8) try_without(golden::BlockBits{0x101} << low);
    }
  }
}

void MismatchClassifier::shrink_examples(Symptoms& symptoms) {
  // ASTC's 42 formats share one decoder, so one small example of each mode is enough.
  std::set<std::pair<std::string, unsigned>> shrunk;
  for (auto& [symptom, tally] : symptoms) {
    if (tally.example && symptom.kind <= Symptom::Kind::rounding)
      shrink(symptom, *tally.example,
             symptom.unit != Unit::astc || shrunk.emplace(symptom.name, symptom.mode).second);
  }
}

}  // namespace texdec::tb
