#include "tb/discovery/unclaimed_codes.hpp"

#include <fmt/format.h>

#include "tb/discovery/codes.hpp"
#include "tb/protocols/transactor.hpp"

namespace texdec::tb {
namespace {

using Answers = std::vector<PortTexel>;

/// Empty if the design gives no answer, or the same one to every block.
Answers answers_under(Transactor& transactor, const Stimulus& blocks, std::uint64_t own_code) {
  const PortMap& map = transactor.map();
  Answers answers;
  transactor.reset();
  for (unsigned number = 0; number < blocks.size; ++number) {
    const auto* beats = transactor.exchange([&](Pins& pins) {
      map.put({blocks.block(number), 0, number % map.parts()}, pins);
      map.interface.request.format.set(pins, own_code);
    });
    if (beats == nullptr) return {};
    Beat beat{};
    map.get((*beats)[number % map.beats], beat);
    answers.push_back(beat.lanes[number / map.beats % map.lanes.size()]);
  }
  return std::ranges::count(answers, answers[0]) == std::ssize(answers) ? Answers() : answers;
}

std::string codes_text(const Signal& port, const std::vector<std::uint64_t>& codes) {
  constexpr std::size_t kMostShown = 6;
  const std::size_t shown = std::min(codes.size(), kMostShown);
  return fmt::format("{} = {}{}", port.parts().size() > 1 ? "{" + port.name() + "}" : port.name(),
                     fmt::join(std::span(codes).first(shown), ", "),
                     shown < codes.size() ? fmt::format(" and {} more", codes.size() - shown) : "");
}

}  // namespace

Scope audit_unclaimed_codes(const Dut& dut, const PortMap& map,
                            const std::set<std::uint64_t>& explained) {
  const Interface::RequestSide& side = map.interface.request;
  if (!side.format) return {};
  const auto design = dut.instantiate(map.clock_port());
  Transactor transactor(map, *design, kProbeTimeout);
  // Enough for the three-colour mode to tell BC1 from its opaque sibling.
  constexpr std::uint64_t kBlocks = 128;
  const Stimulus blocks = random_stimulus(map.formats, kBlocks, 1, false);
  std::map<Answers, golden::Format> claimed;
  std::set<std::uint64_t> codes = dut.compared_with(side.format.name());
  const std::set<std::uint64_t> singled_out = codes;
  for (std::uint64_t code = 0; code >> std::min(side.format.bits(), kMostSelectorBits) == 0; ++code)
    codes.insert(code);
  for (const auto& [ours, theirs] : side.codes) {
    claimed.emplace(answers_under(transactor, blocks, theirs), static_cast<golden::Format>(ours));
    codes.erase(theirs);
  }

  std::uint64_t flags = 0;
  for (int bit = 0; bit < side.format.bits(); ++bit) {
    if (is_format_flag(side.format.slice(bit, 1).parts()[0].port)) flags |= std::uint64_t{1} << bit;
  }
  std::vector<std::uint64_t> unknown;
  std::map<golden::Format, std::vector<std::uint64_t>> aliases;
  bool has_constant = false;
  for (const std::uint64_t code : codes) {
    if (explained.contains(code) || code > low_ones(side.format.bits()) ||
        std::popcount(code & flags) > 1)
      continue;
    const Answers answers = answers_under(transactor, blocks, code);
    has_constant = has_constant || answers.empty();
    if (answers.empty()) continue;
    const auto known = claimed.find(answers);
    (known == claimed.end() ? unknown : aliases[known->second]).push_back(code);
  }

  Scope scope;
  const auto has_one_bit = [](std::uint64_t code) { return std::has_single_bit(code); };
  // Codes 1 and 2 alone are more likely a count than one-hot.
  const bool is_one_hot =
      side.codes.size() > 2 &&
      std::ranges::all_of(side.codes,
                          [&](const auto& entry) { return has_one_bit(entry.second); }) &&
      std::ranges::none_of(unknown, has_one_bit);
  if (!unknown.empty() && is_one_hot)
    scope.assumed.push_back(side.format.name() +
                            " is one-hot, so codes with several bits set are not checked");
  else if (!unknown.empty())
    scope.unchecked.push_back(codes_text(side.format, unknown) +
                              ": the results are those of no format in the map");
  for (const auto& [format, list] : aliases) {
    // The default branch of a `case` would take all the other codes alike.
    const bool is_deliberate =
        side.format.parts().size() == 1 &&
        (has_constant || aliases.size() > 1 ||
         std::ranges::any_of(list, [&](std::uint64_t code) { return singled_out.contains(code); }));
    const auto missing = missing_by_numbering(side, list);
    if (!is_deliberate && !missing) continue;
    (is_deliberate && missing ? scope.unchecked : scope.assumed)
        .push_back(fmt::format(
            "{}: taken for {}, which it matched in the probes{}", codes_text(side.format, list),
            info(format).name,
            missing ? fmt::format(", although the other codes suggest {}", info(*missing).name)
                    : ""));
  }
  return scope;
}

}  // namespace texdec::tb
