#include "tb/sampler/checker.hpp"

#include <fmt/format.h>

#include "rtl_model/config/register_map.hpp"

namespace texdec::tb {

namespace map = model::registers;

void SamplerChecker::reset() {
  expected_.clear();
  words_ = {};
  descriptors_.fill(descriptor_in({}));
  counters_ = {};
  is_doubtful_ = false;
}

std::string SamplerChecker::problem_of(unsigned slot) const {
  const std::string problem = descriptors_[slot].problem();
  return problem.empty() && !config_.builds(descriptors_[slot].format) ? "its format is not built"
                                                                       : problem;
}

void SamplerChecker::take_request(const SampleRequest& request) {
  if (!expected_.empty() && expected_.back().request.slot != request.slot)
    cover(SamplerSituation::slot_changes);
  Expected& expected = expected_.emplace_back(
      Expected{request, descriptors_[request.slot], problem_of(request.slot)});
  if (!expected.problem.empty()) return;
  expected.is_doubtful = is_doubtful_;
  expected.end = expected.texture.level_address(expected.texture.levels);
  expected.sample = golden::sample(expected.texture, golden_profile(config_), request.point,
                                   [&](std::uint32_t address, std::size_t bytes) {
                                     expected.blocks.push_back(address);
                                     return memory_.block_at(address, bytes);
                                   });
}

void SamplerChecker::take_result(const SampleResult& result) {
  if (expected_.empty()) return fail("a result came, but no request is outstanding");
  const Expected expected = std::move(expected_.front());
  expected_.pop_front();
  ++counters_[0];
  const bool must_fail = !expected.problem.empty();
  if (result.last != expected.request.last || result.tag != expected.request.tag)
    report(expected, result, "its tlast or its tag is not the request's");
  else if (result.error ? !must_fail && !expected.may_fail : must_fail)
    report(expected, result,
           must_fail ? "it must be flagged: " + expected.problem
                     : "it is flagged, but no read of its texture has failed since it was taken");
  else if (result.error ? result.colour != golden::Texel{}
                        : result.colour != expected.sample.colour && !expected.is_doubtful)
    report(expected, result,
           result.error ? "a flagged colour must be zero" : "the colour is wrong");
  ++run_.result.blocks;

  const golden::Descriptor& texture = expected.texture;
  if (result.error)
    return cover(!must_fail        ? SamplerSituation::failed_read
                 : texture.enabled ? SamplerSituation::senseless_descriptor
                                   : SamplerSituation::slot_is_off);
  if (must_fail || expected.is_doubtful) return;
  const auto number = [](auto value) { return static_cast<std::size_t>(value); };
  for (const golden::Wrap wrap : {texture.wrap_u, texture.wrap_v})
    coverage_.groups()[kSampling].hit(
        {texture.format, number(wrap), number(expected.sample.linear), number(expected.missed)});
  coverage_.groups()[kTaps].hit({number(std::countr_zero(number(expected.sample.places))),
                                 number(expected.sample.levels - 1), number(texture.srgb)});
}

std::optional<std::uint32_t> SamplerChecker::value_at(std::uint32_t address) const {
  const std::size_t word = address / 4;
  if (address >= map::kFirstDescriptor)
    return word % 8 < 7 ? std::optional(words_[word / 8 % 16][word % 8]) : std::nullopt;
  std::uint32_t valid = 0;
  for (unsigned slot = 0; slot < map::kSlots; ++slot)
    valid |= problem_of(slot).empty() ? 1U << slot : 0;
  const std::array values{map::kIdentity, 0U, counters_[0], counters_[1], counters_[2], valid};
  return word < values.size() ? std::optional(values[word]) : std::nullopt;
}

void SamplerChecker::take_access(const LiteAccess& access) {
  const std::size_t word = access.address / 4;
  if (!access.writes) {
    read_value_ = value_at(access.address);
  } else if (access.address >= map::kFirstDescriptor && word % 8 < 7) {
    std::uint32_t changed = 0;
    for (int byte = 0; byte < 4; ++byte) changed |= (access.strobes >> byte & 1) * 255U << 8 * byte;
    auto& slot = words_[word / 8 % 16];
    slot[word % 8] =
        ((slot[word % 8] & ~changed) | (access.data & changed)) & map::stored_bits(word % 8);
    descriptors_[word / 8 % 16] = descriptor_in(slot);
  } else if (word >= map::kSamples && word <= map::kStalls) {
    counters_[word - map::kSamples] = 0;
  }
}

void SamplerChecker::take_answer(const LiteAccess& access) {
  if (access.response != (value_at(access.address) ? 0 : 2))
    fail(fmt::format("the access at {:#x} got the response {}", access.address, access.response));
  if (access.writes) {
    is_doubtful_ = is_doubtful_ && access.address / 4 != map::kInvalidate;
    return;
  }
  cover(SamplerSituation::read_back);
  if (access.data != read_value_.value_or(0))
    fail(fmt::format("the register at {:#x} reads {:#x}, not {:#x}", access.address, access.data,
                     read_value_.value_or(0)));
}

void SamplerChecker::take_read(std::uint32_t address, std::uint32_t bytes) {
  ++counters_[1];
  if (std::ranges::none_of(expected_,
                           [&](const Expected& each) { return each.holds(address, bytes); }))
    fail(fmt::format(
        "the read of {} bytes at {:#x} lies outside the texture of every request in flight", bytes,
        address));
  // The block may also be one that an older request has already found in the cache.
  const auto transactor = std::ranges::find_if(expected_, [&](const Expected& each) {
    return std::ranges::count(each.blocks, address) > 0;
  });
  if (transactor != expected_.end()) transactor->missed = true;
}

void SamplerChecker::take_failure(std::uint32_t address) {
  for (Expected& each : expected_) each.may_fail = each.may_fail || each.holds(address, 4);
}

void SamplerChecker::doubt_memory() {
  is_doubtful_ = true;
  for (Expected& each : expected_) each.is_doubtful = true;
}

void SamplerChecker::report(const Expected& expected, const SampleResult& result,
                            const std::string& why) {
  const golden::Descriptor& texture = expected.texture;
  const golden::SamplePoint& point = expected.request.point;
  const auto wrap = [](golden::Wrap mode) {
    return mode > golden::Wrap::mirror_once ? "?" : map::kWrapNames[static_cast<std::size_t>(mode)];
  };
  run_.fail(
      "MISMATCH", run_.result.blocks,
      fmt::format("{} sample {}", run_.stimulus.name, run_.result.blocks),
      fmt::format(
          "  texture slot {}: format {}{}, {}x{}, {} level(s) at {:#x}; wrap {}, {}\n"
          "  point   u {:.8f}, v {:.8f}, lod {:.4f}{}: {} filter, {} place(s) in {} level(s)\n"
          "  golden  {}\n  rtl     {}{}     {}\n",
          expected.request.slot, texture.format, texture.srgb ? " in sRGB" : "", texture.width,
          texture.height, texture.levels, texture.base, wrap(texture.wrap_u), wrap(texture.wrap_v),
          point.u / 16777216.0, point.v / 16777216.0, point.lod / 256.0,
          point.gradients ? fmt::format(", gradients {} / 2^24", fmt::join(*point.gradients, " "))
                          : "",
          expected.sample.linear ? "linear" : "point", expected.sample.places,
          expected.sample.levels, fmt::join(expected.sample.colour, " "),
          fmt::join(result.colour, " "), result.error ? ", flagged" : "", why));
}

void SamplerChecker::fail(const std::string& cause) {
  if (!run_.ended)
    run_.fail("PROTOCOL", std::nullopt, run_.stimulus.name, "  cause   " + cause + "\n");
  run_.ended = true;
}

}  // namespace texdec::tb
