#include "tb/bench/scoreboard.hpp"

#include <fmt/core.h>

#include <utility>

#include "golden/analysis/explain.hpp"

namespace texdec::tb {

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

void Scoreboard::expect(const Request& request) {
  // Blocks first appear in order. One that comes again, after a reset or for another texel, keeps
  // what it has answered so far.
  if (answers_.empty() || request.number > answers_.back().number) {
    Answer& answer = answers_.emplace_back(Answer{request.block, request.number});
    answer.decoded = map_.decoded_texels(request.block);
    answer.seen = 0xFFFF & ~map_.asked_texels(request.block);
    if (answer.decoded != 0) {
      answer.checker.emplace(map_.precision, run_.options.rounding, request.block);
      answer.counted = map_.precision.mask();
    }
  }
  waiting_.push_back({&answers_[request.number - answers_.front().number], request.part,
                      request.last, request.tag});
}

void Scoreboard::reset() {
  waiting_.clear();
  beat_ = 0;
}

void Scoreboard::check(const Beat& beat, const Pins* model) {
  const Waiting& request = waiting_.front();
  Answer& answer = *request.answer;
  // A wrong error flag explains wrong texels, so it is told first.
  const bool last_beat = beat_ + 1 == map_.beats;
  check_sideband(request, beat, last_beat);
  for (std::size_t lane = 0; lane < map_.lanes.size(); ++lane) {
    const std::size_t texel = map_.texel_at(request.part, beat_, lane);
    const PortTexel bits = beat.lanes[lane] & answer.counted;
    if (bits != answer.wanted(texel) || uses_bound_) {
      if (const auto channel = judge(answer, texel, bits)) {
        Beat modelled{};
        if (model != nullptr) map_.get(*model, modelled);
        report_texel(answer, texel, *channel, bits,
                     model != nullptr ? std::optional(modelled.lanes[lane]) : std::nullopt);
      }
    }
    if (run_.options.on_texel) run_.options.on_texel(answer.number, texel, bits);
    answer.seen |= 1U << texel;
  }

  beat_ = last_beat ? 0 : beat_ + 1;
  if (!last_beat) return;
  if (answer.seen == 0xFFFF) {
    coverage_.sample_block(answer.block);
    if (answer.decoded != 0) run_.result.formats.add(answer.block.code);
    run_.result.blocks += answer.block.is_counted ? 1 : 0;
    run_.result.texels += static_cast<unsigned>(std::popcount(map_.asked_texels(answer.block)));
    if (++tiles_done_ % 4096 == 0 && run_.options.on_progress)
      run_.options.on_progress(tiles_done_);
  }
  waiting_.pop_front();
  if (answer.seen != 0xFFFF) return;
  while (!answers_.empty() && answers_.front().seen == 0xFFFF) answers_.pop_front();
}

void Scoreboard::check_sideband(const Waiting& request, const Beat& beat, bool last_beat) {
  const Interface::ResultSide& ports = map_.interface.result;
  const Signal& first_last = map_.interface.request.last;
  const bool ends_packet = first_last ? request.last : true;
  if (ports.last && beat.last != (last_beat ? ends_packet : false))
    report_sideband(ports.last, beat.last ? 1 : 0, beat.last ? 0 : 1,
                    first_last ? "it repeats " + first_last.name() + " on the request's last beat"
                               : "it marks a request's last beat");
  if (ports.error && beat.error == ((request.answer->decoded >> request.part & 1) != 0))
    report_sideband(
        ports.error, beat.error ? 1 : 0, beat.error ? 0 : 1,
        std::string("it is set for exactly the format codes that are reserved or not built") +
            (map_.formats.is_wide() ? ", and the texels outside the footprint" : ""));
  if (beat.tag != request.tag)
    report_sideband(ports.tag, beat.tag, request.tag, "the tag travels with its request");
}

void Scoreboard::report_sideband(const Signal& port, std::uint64_t value, std::uint64_t wanted,
                                 const std::string& rule) {
  if (run_.options.on_symptom) {
    const bool is_unbuilt = &port == &map_.interface.result.error && wanted == 1;
    run_.options.on_symptom(
        is_unbuilt ? Symptom{Symptom::Kind::unbuilt}
                   : Symptom{Symptom::Kind::sideband, port.name() + " is wrong: " + rule},
        Example{oldest_bytes()});
  }
  run_.fail("MISMATCH", oldest_block(), run_.stimulus.locate(oldest_block()),
            describe_oldest() +
                fmt::format("  rtl     {} is {}, not {}: {}\n", port.name(), value, wanted, rule));
}

std::optional<std::size_t> Scoreboard::judge(Answer& answer, std::size_t texel, PortTexel bits) {
  if (!answer.checker) return bits == 0 ? std::nullopt : std::optional<std::size_t>(0);
  BoundUse& use = run_.result.bound;
  const double share_before = use.largest_share;
  const unsigned wrong = answer.checker->wrong_channels(texel, bits, &use);
  if (use.largest_share > share_before) use.where = locate(answer, texel) + ", " + use.where;
  return wrong == 0 ? std::nullopt : std::optional<std::size_t>(std::countr_zero(wrong));
}

void Scoreboard::report_texel(Answer& answer, std::size_t texel, std::size_t channel,
                              std::uint64_t bits, std::optional<std::uint64_t> model_bits) {
  // A texel that comes again after a reset counts once, and only a block's first one is told of.
  const unsigned before = std::exchange(answer.wrong, answer.wrong | 1U << texel);
  if (before == answer.wrong) return;
  if (run_.options.on_wrong_texel)
    run_.options.on_wrong_texel(answer.number, answer.block, texel, bits);
  if (before != 0 || run_.result.failures.size() == RunResult::kFailuresKept) {
    ++run_.result.mismatches;
    return;
  }
  const Precision& precision = map_.precision;
  const auto format = static_cast<golden::Format>(answer.block.code);
  const auto show = [&](PortTexel value) {
    return answer.checker ? precision.text(format, value) : fmt::format("{:#x}", value);
  };
  const std::string why =
      answer.checker
          ? explain_channel(format, run_.options.rounding.profile, answer.block.bytes, texel,
                            precision.source_of(format, channel), answer.block.tile)
      : map_.decodes(answer.block.code)
          ? "a texel outside the footprint is zero"
          : "the texels of a format that is reserved or not built are zero";
  std::string details =
      block_line(answer.block) + fmt::format("  golden  {}\n  rtl     {}     {}\n",
                                             show(answer.wanted(texel)), show(bits), why);
  if (model_bits) details += fmt::format("  model   {}\n", show(*model_bits));
  if (answer.checker && run_.options.rounding.d3d11_tolerance &&
      !precision.is_constant(format, channel)) {
    const golden::BoundCheck check = answer.checker->check_bound(texel, channel, bits);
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
  return fmt::format("{}, texel {}", run_.stimulus.locate(answer.number),
                     answer.block.place_of(texel));
}

std::string Scoreboard::describe_oldest() const {
  const Waiting& request = waiting_.front();
  return block_line(request.answer->block) +
         (request.answer->block.tile != 0
              ? fmt::format("  texel   {}\n", request.answer->block.place_of(request.part))
          : map_.parts() > 1 ? fmt::format("  texel   {}\n", map_.texel_at(request.part, beat_, 0))
                             : fmt::format("  beat    {} of {}\n", beat_ + 1, map_.beats));
}

}  // namespace texdec::tb
