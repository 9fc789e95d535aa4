#include "tb/proof/claims.hpp"

#include <fmt/core.h>

namespace texdec::tb {
namespace {

std::string flags_piece(const PortMap& map, unsigned code) {
  return map.decodes(code) ? fmt::format("{} beats", golden::kFormatOfCode[code].name)
                           : "unbuilt codes";
}

std::string channel_piece(unsigned code, const Region& region, std::size_t channel) {
  constexpr std::array kNames{"red", "green", "blue", "alpha"};
  return fmt::format("{} {}", golden::kFormatOfCode[code].name,
                     region.name.empty() ? kNames[channel] : region.name);
}

bool counts(const PortMap& map, std::size_t channel) {
  return map.precision.channels[channel].bits > 0;
}

}  // namespace

std::vector<std::string> pieces_of(const PortMap& map, unsigned code) {
  std::vector<std::string> names{flags_piece(map, code)};
  if (!map.decodes(code)) return names;
  for (const Region& region : regions_of(static_cast<golden::Format>(code))) {
    for (std::size_t channel = 0; channel < 4; ++channel) {
      const std::string name = channel_piece(code, region, channel);
      if (counts(map, channel) && name != names.back()) names.push_back(name);
    }
  }
  return names;
}

FormatClaims::FormatClaims(const Unrolled& unrolled, const PortMap& map, unsigned code,
                           const Deadline& deadline)
    : map_(map), code_(code) {
  // The unrolled design's free bits keep their numbers from here on.
  const Bits flags = graph_.adopt(unrolled.graph, {unrolled.wrong_flags},
                                  [&](Literal bit) { return shared(bit / 2 - 1); });
  add({.kind = Claim::Kind::flags, .roots = flags, .pieces = {flags_piece(map, code)}});
  for (const Region& region :
       map.decodes(code) ? regions_of(static_cast<golden::Format>(code)) : std::vector<Region>()) {
    if (!deadline.has_passed()) add_region(unrolled, region);
  }
  is_whole_ = !deadline.has_passed();
}

Literal FormatClaims::shared(std::size_t number) {
  others_.resize(std::max(others_.size(), number + 1));
  if (others_[number] == 0) others_[number] = graph_.free_bit();
  return others_[number];
}

void FormatClaims::add_region(const Unrolled& unrolled, const Region& region) {
  Bits roots;
  for (const auto& texel : unrolled.texels) {
    for (const Bits& channel : texel) roots = joined(roots, channel);
  }
  Graph folded;
  std::map<Literal, Literal> originals;
  const Bits copies = folded.adopt(unrolled.graph, roots, [&](Literal bit) {
    const std::size_t number = bit / 2 - 1;
    if (number < 128 && (region.mask >> number & 1) != 0)
      return static_cast<Literal>(region.value >> number & 1);
    return originals.emplace(folded.free_bit(), static_cast<Literal>(number)).first->first;
  });

  auto next = copies.begin();
  for (std::size_t at = 0; at < 64; ++at) {
    const auto width = std::ssize(unrolled.texels[at / 4][at % 4]);
    const Bits channel(next, next + width);
    next += width;
    if (!counts(map_, at % 4)) continue;
    const auto format = static_cast<golden::Format>(code_);
    for (const Case& fields :
         cases_of(format, region, at / 4, map_.precision.source_of(format, at % 4)))
      add_case(folded, originals, channel,
               {Claim::Kind::right,
                {},
                at / 4,
                at % 4,
                fields,
                region,
                {channel_piece(code_, region, at % 4)}});
  }
}

void FormatClaims::add_case(const Graph& source, const std::map<Literal, Literal>& originals,
                            const Bits& channel, Claim claim) {
  const Case& fields = claim.fields;
  Bits witness = block_literals(fields.witness);
  Bits block = witness;
  for (std::size_t bit = 0; bit < 128; ++bit) {
    if ((claim.region.mask >> bit & 1) == 0) block[bit] = others_[bit];
  }
  for (std::size_t number = 0; number < fields.bits.size(); ++number) {
    const auto bit = static_cast<std::size_t>(fields.bits[number]);
    block[bit] = witness[bit] = fields_.at(number);
  }
  fields.fill(graph_, witness);
  const Bits general = graph_.adopt(source, channel, [&](Literal bit) {
    const std::size_t number = originals.at(bit);
    return number < 128 ? block[number] : shared(number);
  });
  claim.roots = graph_.adopt(source, channel, [&](Literal bit) {
    const std::size_t number = originals.at(bit);
    return number < 128 ? witness[number] : 0;
  });
  add(claim);

  Literal wrong = graph_.not_equal(general, claim.roots);
  if (fields.holds != nullptr)
    wrong = graph_.and_of(fields.holds(graph_, block),
                          graph_.or_of(wrong, fields.holds(graph_, witness) ^ 1));
  claim.kind = Claim::Kind::independent;
  claim.roots = {wrong};
  if (wrong != 0) add(std::move(claim));
}

void FormatClaims::add(Claim claim) {
  const auto [known, is_new] = numbers_.try_emplace(
      {claim.kind, claim.fields.kind, claim.channel, claim.roots}, claims_.size());
  if (is_new)
    claims_.push_back(std::move(claim));
  else
    claims_[known->second].pieces.merge(claim.pieces);
}

Outcome FormatClaims::settle(const Claim& claim, const Rounding& rounding,
                             const Deadline& deadline) const {
  if (deadline.has_passed()) return {};
  if (claim.kind == Claim::Kind::right) return try_witnesses(claim, rounding, deadline);
  const Answer answer = never_true(graph_, claim.roots[0], deadline);
  if (answer.settled != Settled::fails) return {answer.settled};
  const auto number_in = [&](const Bits& bits) {
    golden::BlockBits number = 0;
    for (std::size_t bit = 0; bit < std::min<std::size_t>(bits.size(), 128); ++bit)
      number |= golden::BlockBits{answer.trace.at(0).contains(bits[bit])} << bit;
    return number;
  };
  Case found = claim.fields;
  found.witness = (number_in(others_) & ~claim.region.mask) | claim.region.value;
  found.fillers.clear();
  return {Settled::fails,
          golden::block_of(found.block_with(static_cast<std::uint64_t>(number_in(fields_)))),
          static_cast<unsigned>(number_in({others_.begin() + 128, others_.end()}) % 4096)};
}

Outcome FormatClaims::try_witnesses(const Claim& claim, const Rounding& rounding,
                                    const Deadline& deadline) const {
  const Case& fields = claim.fields;
  const std::uint64_t last_index = low_ones(static_cast<int>(fields.index_bits));
  const golden::FormatInfo& format = golden::kFormatOfCode[code_];
  const ChannelPrecision& precision = map_.precision.channels[claim.channel];
  const bool is_native = precision.is_native(format);
  Outcome outcome{Settled::holds};
  exhaust(graph_, {fields_.begin(), fields_.begin() + std::ssize(fields.bits)}, claim.roots,
          [&](std::uint64_t first, std::span<const std::uint16_t> values) {
            std::array<std::uint16_t, 16> palette{};
            for (std::uint64_t number = first; const std::uint16_t given : values) {
              const std::uint64_t own = number++;
              if (fields.palette) {
                if ((own & last_index) == 0)
                  palette = fields.palette(golden::block_of(fields.block_with(own)));
                const std::uint16_t wanted = palette[own & last_index];
                if (given == (is_native ? wanted : precision.to_port(format, wanted))) continue;
              }
              const golden::BlockBits bits = fields.block_with(own);
              if (!fields.holds_for(bits)) continue;
              TexelChecker checker(map_.precision, rounding, {golden::block_of(bits), code_});
              if (checker.is_right(claim.texel, claim.channel, given)) continue;
              outcome = {Settled::fails, golden::block_of(bits)};
              return false;
            }
            if (deadline.has_passed()) outcome = {};
            return outcome.settled == Settled::holds;
          });
  return outcome;
}

}  // namespace texdec::tb
