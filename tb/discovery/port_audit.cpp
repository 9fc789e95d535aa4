#include "tb/discovery/port_audit.hpp"

#include <fmt/format.h>

#include "golden/analysis/random.hpp"
#include "tb/discovery/format_names.hpp"
#include "tb/discovery/probe_traffic.hpp"
#include "tb/discovery/roles.hpp"

namespace texdec::tb {
namespace {

using Names = std::vector<std::string>;

/// Inputs of up to this many bits together are tried at every value.
constexpr int kMostEnumeratedBits = 4;

const std::string& port_name(const Signal& signal) { return signal.parts()[0].port.name; }

bool sounds_significant(const std::string& name) {
  using namespace words;
  if (has_word(name, kTestOnly)) return false;
  return parse_format_name(name) ||
         std::ranges::any_of(std::array{kFormat, kEnable, kStall, kIndex, kOption},
                             [&](std::string_view list) { return has_word(name, list); });
}

/// Held inactive, such an input cannot make a correct design fail.
bool only_pauses(const std::string& name) {
  using namespace words;
  return std::ranges::any_of(std::array{kReset, kClear, kStall, kClock, kTestOnly},
                             [&](std::string_view list) { return has_word(name, list); });
}

void add_item(std::vector<std::string>& items, const Names& names, const char* one,
              const char* many) {
  if (!names.empty())
    items.push_back(fmt::format("{}: {}", fmt::join(names, ", "), names.size() == 1 ? one : many));
}

class Auditor {
 public:
  Auditor(const Dut& dut, const PortMap& map, std::vector<Signal> outputs)
      : dut_(dut),
        map_(map),
        outputs_(std::move(outputs)),
        traffic_(dut, map, outputs_),
        responds_(outputs_.size()) {}

  PortAudit audit;

  void audit_inputs(const std::vector<Signal>& inputs) {
    Names effective;
    Names significant;
    Names others;
    std::vector<Signal> choosers;
    std::vector<Signal> without_effect;
    for (const Signal& input : inputs) {
      const std::size_t known_ties = audit.doubts.other_ties.size();
      const bool has_effect = try_values(input);
      if (audit.doubts.other_ties.size() > known_ties) choosers.push_back(input);
      if (!has_effect) without_effect.push_back(input);
      (has_effect                             ? effective
       : sounds_significant(port_name(input)) ? significant
                                              : others)
          .push_back(tie_text(input));
    }
    // Two inputs may matter only together.
    if (without_effect.size() > 1 &&
        differs(traffic_.run({.toggled = all_words(without_effect)}))) {
      for (const Signal& input : without_effect) effective.push_back(tie_text(input));
      significant = others = {};
    }
    add_item(audit.scope.unchecked, effective, "a tied input that changes the result",
             "tied inputs that change the result");
    add_item(audit.scope.unchecked, significant,
             "a tied input that changed nothing, although its name says that it should",
             "tied inputs that changed nothing, although their names say that they should");
    add_item(audit.scope.assumed, others, "a tied input that changed no result in the probes",
             "tied inputs that changed no result in the probes");
    enumerate(choosers);
  }

  void audit_outputs(bool sends_any_code) {
    const TrafficRecord& baseline = traffic_.baseline();
    note_responses(baseline, traffic_.run({.seed = 2}));
    if (sends_any_code && map_.interface.request.format)
      note_responses(traffic_.run({.sends_any_code = true}),
                     traffic_.run({.seed = 2, .sends_any_code = true}));
    const TrafficRecord idle = traffic_.run({.sends_requests = false});
    Names responding;
    Names status;
    Names padding;
    Names stuck;
    Names others;
    for (std::size_t number = 0; number < outputs_.size(); ++number) {
      const Signal& output = outputs_[number];
      const bool follows_traffic =
          idle.watched_signatures[number] != baseline.watched_signatures[number];
      const bool is_status = output.bits() == 1 && has_word(port_name(output), words::kStatus);
      const bool responds = responds_[number] || (follows_traffic && !is_status);
      if (responds && has_word(port_name(output), words::kOtherProtocol))
        note_protocol_port(output);
      (responds                    ? responding
       : follows_traffic           ? status
       : is_padding(output)        ? padding
       : is_stuck_sideband(output) ? stuck
                                   : others)
          .push_back(bits_text(output));
    }
    add_item(audit.scope.unchecked, responding, "an output that changes with the request",
             "outputs that change with the request");
    add_item(audit.scope.unchecked, stuck,
             "a constant output, although its name says that it follows the request",
             "constant outputs, although their names say that they follow the request");
    add_item(audit.scope.assumed, status, "a status output that only follows the handshake",
             "status outputs that only follow the handshake");
    constexpr const char* kPaddingText =
        "constant bits that are taken for padding, not for a channel";
    add_item(audit.scope.assumed, padding, kPaddingText, kPaddingText);
    add_item(audit.scope.assumed, others, "an unmapped output that responded to no probe",
             "unmapped outputs that responded to no probe");
  }

 private:
  static std::vector<Signal> all_words(const std::vector<Signal>& signals) {
    std::vector<Signal> words;
    for (const Signal& signal : signals)
      std::ranges::copy(words_of(signal), std::back_inserter(words));
    return words;
  }

  static std::string bits_text(const Signal& signal) {
    return signal.parts().size() <= 2
               ? signal.name()
               : fmt::format("{} bits of {}", signal.bits(), port_name(signal));
  }

  [[nodiscard]] std::string tie_text(const Signal& input) const {
    return fmt::format("{} = {}", bits_text(input), input.get(map_.idle_pins()));
  }

  [[nodiscard]] bool is_padding(const Signal& output) const {
    return std::ranges::any_of(map_.interface.result.texels, [&](const TexelGroup& group) {
      return port_name(group.port) == port_name(output);
    });
  }

  [[nodiscard]] bool is_stuck_sideband(const Signal& output) const {
    const auto has_input = [&](std::string_view names) {
      return has_word(port_name(output), names) &&
             std::ranges::any_of(map_.ports, [&](const Port& port) {
               return port.is_input && has_word(port.name, names);
             });
    };
    return has_input(words::kLast) || has_input("tag id tid") ||
           (map_.beats > 1 && has_word(port_name(output), words::kLast));
  }

  void note_protocol_port(const Signal& signal) {
    std::string& names = audit.doubts.protocol_ports;
    names += (names.empty() ? "" : ", ") + port_name(signal);
  }

  void note_responses(const TrafficRecord& first, const TrafficRecord& second) {
    for (std::size_t number = 0; number < outputs_.size(); ++number) {
      if (first.watched_signatures[number] != second.watched_signatures[number])
        responds_[number] = true;
    }
  }

  [[nodiscard]] bool differs(const TrafficRecord& record) const {
    const TrafficRecord& baseline = traffic_.baseline();
    return record.result_signature != baseline.result_signature ||
           record.handshake_signature != baseline.handshake_signature ||
           record.watched_signatures != baseline.watched_signatures;
  }

  [[nodiscard]] std::vector<Ties> values_to_try(const Signal& input) const {
    const std::uint64_t tied = input.get(map_.idle_pins());
    std::set<std::uint64_t> values = dut_.compared_with(port_name(input));
    constexpr std::size_t kMostCompared = 8;
    while (values.size() > kMostCompared) values.erase(values.begin());
    golden::Random random(1);
    values.insert({tied ^ 1, ~tied, random.next(), random.next()});
    for (std::uint64_t value = 0; input.bits() <= kMostEnumeratedBits && value >> input.bits() == 0;
         ++value)
      values.insert(value);
    std::set<std::uint64_t> seen{tied};
    std::vector<Ties> settings;
    for (const std::uint64_t value : values) {
      if (!seen.insert(value & low_ones(input.bits())).second) continue;
      Ties& ties = settings.emplace_back();
      for (const Signal& word : words_of(input)) ties.emplace_back(word, value);
    }
    return settings;
  }

  /// Returns whether the input changes anything.
  bool try_values(const Signal& input) {
    const TrafficRecord& baseline = traffic_.baseline();
    bool has_effect = differs(traffic_.run({.toggled = words_of(input)}));
    bool changes_handshake = false;
    for (const Ties& ties : values_to_try(input)) {
      const TrafficRecord record = traffic_.run({.ties = ties});
      has_effect = has_effect || differs(record);
      changes_handshake =
          changes_handshake || record.handshake_signature != baseline.handshake_signature;
      if (record.handshake_signature == baseline.handshake_signature)
        note_responses(baseline, record);
      if (record.result_signature != baseline.result_signature &&
          2 * record.beats > baseline.beats && !only_pauses(port_name(input)))
        audit.doubts.other_ties.push_back(ties);
    }
    const std::string& name = port_name(input);
    if (has_effect &&
        (has_word(name, words::kOtherProtocol) ||
         (changes_handshake && !only_pauses(name) && !has_word(name, words::kEnable))))
      note_protocol_port(input);
    return has_effect;
  }

  /// Replaces the sampled values of the inputs that choose other texels by all, if those are few.
  void enumerate(const std::vector<Signal>& choosers) {
    Signal together;
    Names names;
    for (const Signal& input : choosers) {
      together = together.joined(input);
      names.push_back(tie_text(input));
    }
    MapDoubts& doubts = audit.doubts;
    doubts.ties = fmt::format("{}", fmt::join(names, ", "));
    doubts.has_every_value = together.bits() <= kMostEnumeratedBits;
    if (choosers.size() < 2 || !doubts.has_every_value) return;
    doubts.other_ties.clear();
    for (std::uint64_t flips = 1; flips >> together.bits() == 0; ++flips) {
      const Ties ties{{together, together.get(map_.idle_pins()) ^ flips}};
      if (2 * traffic_.run({.ties = ties}).beats > traffic_.baseline().beats)
        doubts.other_ties.push_back(ties);
    }
  }

  const Dut& dut_;
  const PortMap& map_;
  std::vector<Signal> outputs_;
  ProbeTraffic traffic_;
  std::vector<bool> responds_;
};

}  // namespace

std::vector<Signal> unmapped_bits(const Ports& ports, const Interface& interface, bool inputs) {
  const Interface::RequestSide& in = interface.request;
  const Interface::ResultSide& out = interface.result;
  std::vector<Signal> mapped{interface.clock, interface.reset, in.valid,  in.ready,  in.start,
                             in.busy,         in.block,        in.format, in.part,   in.tile[0],
                             in.tile[1],      in.last,         in.tag,    out.valid, out.ready,
                             out.done,        out.error,       out.last,  out.tag};
  for (const TexelGroup& group : out.texels) {
    for (int low = 0; low < group.port.bits();) {
      for (const TexelGroup::Channel& channel : group.channels) {
        if (channel.which != kPadding) mapped.push_back(group.port.slice(low, channel.bits));
        low += channel.bits;
      }
    }
  }
  std::set<std::pair<std::string, int>> used;
  for (const Signal& signal : mapped) {
    for (const Signal::Part& part : signal.parts()) {
      for (int bit = 0; bit < part.bits; ++bit) used.emplace(part.port.name, part.low + bit);
    }
  }
  std::vector<Signal> left;
  for (const Port& port : ports) {
    std::vector<Signal::Part> parts;
    for (int bit = 0; bit < port.bits && port.is_input == inputs; ++bit) {
      if (used.contains({port.name, bit})) continue;
      if (parts.empty() || parts.back().low + parts.back().bits != bit)
        parts.push_back({port, bit, 0});
      ++parts.back().bits;
    }
    if (!parts.empty()) left.emplace_back(std::move(parts));
  }
  std::ranges::sort(left, comes_before, port_name);
  return left;
}

PortAudit audit_ports(const Dut& dut, const PortMap& map, bool is_inferred) {
  const std::vector<Signal> inputs = unmapped_bits(map.ports, map.interface, true);
  const std::vector<Signal> outputs = unmapped_bits(map.ports, map.interface, false);
  if (inputs.empty() && outputs.empty()) return {};
  Auditor auditor(dut, map, outputs);
  auditor.audit_inputs(inputs);
  if (!outputs.empty()) auditor.audit_outputs(is_inferred);
  return auditor.audit;
}

}  // namespace texdec::tb
