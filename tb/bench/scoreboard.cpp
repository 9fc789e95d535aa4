#include "tb/bench/scoreboard.hpp"

#include <fmt/core.h>

#include "golden/analysis/explain.hpp"

namespace texdec::tb {
namespace {

std::string block_line(const CodedBlock& block) {
  const auto format = golden::format_of_code(block.code);
  if (!format)
    return fmt::format("  block   reserved code {} {}\n", block.code,
                       golden::block_hex(block.bytes, 16));
  std::string hex = golden::block_hex(block.bytes, 16);
  if (info(*format).block_bytes == 8)
    hex = hex.substr(0, 16) + " (ignored half " + hex.substr(17) + ")";
  return fmt::format("  block   {} {}\n", info(*format).name, hex);
}

}  // namespace

void Scoreboard::expect(const Request& request) {
  // Blocks first appear in order. One that comes again, after a reset or for another texel, keeps
  // what it has answered so far.
  if (answers_.empty() || request.number > answers_.back().number)
    answers_.push_back(
        {request.block, request.number, map_.expected(run_.options.profile, request.block)});
  waiting_.push_back({&answers_[request.number - answers_.front().number], request.part,
                      request.last, request.tag});
}

void Scoreboard::reset() {
  waiting_.clear();
  beat_ = 0;
}

void Scoreboard::check(const Beat& beat, const ModelTexel& model) {
  const Waiting& request = waiting_.front();
  Answer& answer = *request.answer;
  // A wrong error flag explains wrong texels, so it is told first.
  const bool last_beat = beat_ + 1 == beats_;
  check_sideband(request, beat, last_beat);
  for (std::size_t lane = 0; lane < map_.result.lanes.size(); ++lane) {
    const std::size_t texel = map_.texel_at(request.part, beat_, lane);
    const PortTexel bits = beat.lanes[lane];
    if (bits != answer.texels[texel] || run_.options.d3d11_tolerance) {
      if (const auto channel = judge(answer, texel, bits))
        report_texel(answer, texel, *channel, bits, model(lane));
    }
    if (run_.options.on_texel) run_.options.on_texel(answer.number, texel, bits);
    answer.seen |= 1U << texel;
  }

  beat_ = last_beat ? 0 : beat_ + 1;
  if (!last_beat) return;
  if (answer.seen == 0xFFFF) {
    coverage_.sample_block(answer.block);
    if (++run_.result.blocks % 4096 == 0 && run_.options.on_progress)
      run_.options.on_progress(run_.result.blocks);
  }
  waiting_.pop_front();
  if (answers_.front().seen == 0xFFFF) answers_.pop_front();
}

void Scoreboard::check_sideband(const Waiting& request, const Beat& beat, bool last_beat) {
  const ResultPorts& ports = map_.result;
  if (ports.last && beat.last != (request.last && last_beat))
    report_sideband(ports.last, beat.last ? 1 : 0, beat.last ? 0 : 1,
                    "it repeats " + map_.request.last.name() + " on the request's last beat");
  if (ports.error && beat.error == map_.decodes(request.answer->block.code))
    report_sideband(ports.error, beat.error ? 1 : 0, beat.error ? 0 : 1,
                    "it is set for exactly the format codes that are reserved or not built");
  if (beat.tag != request.tag)
    report_sideband(ports.tag, beat.tag, request.tag, "the tag travels with its request");
}

void Scoreboard::report_sideband(const Signal& port, std::uint64_t value, std::uint64_t wanted,
                                 const std::string& rule) {
  run_.fail("MISMATCH", oldest_block(), run_.stimulus.locate(oldest_block()),
            describe_oldest() +
                fmt::format("  rtl     {} is {}, not {}: {}\n", port.name(), value, wanted, rule));
}

std::optional<std::size_t> Scoreboard::judge(Answer& answer, std::size_t texel,
                                             std::uint64_t bits) {
  const Precision& precision = map_.precision;
  const auto format = static_cast<golden::Format>(answer.block.code);
  const bool tolerant = run_.options.d3d11_tolerance && map_.decodes(answer.block.code) &&
                        precision.to_port(format, precision.from_port(format, bits)) == bits;
  if (!tolerant) {
    const std::uint64_t differences = bits ^ answer.texels[texel];
    return differences == 0 ? std::nullopt
                            : std::optional<std::size_t>(std::countr_zero(differences) / 16);
  }
  if (!answer.bound)
    answer.bound = std::make_unique<golden::D3d11Bound>(format, answer.block.bytes);
  const golden::Texel result = precision.from_port(format, bits);
  BoundUse& use = run_.result.bound;
  std::optional<std::size_t> failing;
  for (std::size_t channel = 4; channel-- > 0;) {
    const golden::BoundCheck check = answer.bound->check(texel, channel, result[channel]);
    if (check.share > use.largest_share) {
      use.largest_share = check.share;
      use.where = fmt::format(
          "{}, {} {}", locate(answer, texel), info(format).name,
          explain_channel(format, run_.options.profile, answer.block.bytes, texel, channel));
    }
    if (check.inexact && check.crossing) ++use.inexact_crossings;
    if (!check.accepted()) failing = channel;
  }
  return failing;
}

void Scoreboard::report_texel(Answer& answer, std::size_t texel, std::size_t channel,
                              std::uint64_t bits, std::optional<std::uint64_t> model_bits) {
  // A texel that comes again after a reset counts once, and only a block's first one is told of.
  const unsigned before = std::exchange(answer.wrong, answer.wrong | 1U << texel);
  if (before == answer.wrong) return;
  if (before != 0 || run_.result.failures.size() == RunResult::kFailuresKept) {
    ++run_.result.mismatches;
    return;
  }
  const Precision& precision = map_.precision;
  const auto format = static_cast<golden::Format>(answer.block.code);
  const bool built = map_.decodes(answer.block.code);
  const bool readable =
      built && precision.to_port(format, precision.from_port(format, bits)) == bits;
  const auto show = [&](std::uint64_t value) {
    return readable ? texel_text(format, precision.from_port(format, value))
                    : fmt::format("{:#x}", value);
  };

  std::string why = built ? "an 8-bit result must repeat its byte"
                          : "the texels of a format that is reserved or not built are zero";
  if (readable)
    why = explain_channel(format, run_.options.profile, answer.block.bytes, texel, channel);
  std::string details =
      block_line(answer.block) + fmt::format("  golden  {}\n  rtl     {}     {}\n",
                                             show(answer.texels[texel]), show(bits), why);
  if (model_bits) details += fmt::format("  model   {}\n", show(*model_bits));
  if (readable && answer.bound) {
    const golden::BoundCheck check =
        answer.bound->check(texel, channel, precision.from_port(format, bits)[channel]);
    details +=
        check.inside
            ? "  bound   Direct3D 11 wants 0 and 1 exactly\n"
            : fmt::format(
                  "  bound   the error is {:.2f} of Direct3D 11's, and must be less than 1\n",
                  check.share);
  }
  run_.fail("MISMATCH", answer.number, locate(answer, texel), details);
}

std::string Scoreboard::locate(const Answer& answer, std::size_t texel) const {
  return fmt::format("{}, texel ({}, {})", run_.stimulus.locate(answer.number), texel % 4,
                     texel / 4);
}

std::string Scoreboard::describe_oldest() const {
  const Waiting& request = waiting_.front();
  return block_line(request.answer->block) +
         (map_.parts() > 1 ? fmt::format("  texel   {}\n", map_.texel_at(request.part, beat_, 0))
                           : fmt::format("  beat    {} of {}\n", beat_ + 1, beats_));
}

}  // namespace texdec::tb
