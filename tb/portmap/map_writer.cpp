#include <fmt/format.h>

#include "tb/portmap/map_file.hpp"

namespace texdec::tb {
namespace {

std::string in_quotes(const std::string& text) {
  std::string quoted = "\"";
  for (const char letter : text)
    quoted += letter == '"' || letter == '\\' ? std::string{'\\', letter} : std::string{letter};
  return quoted + "\"";
}

std::string signal_text(const Signal& signal) {
  std::vector<std::string> parts;
  for (const Signal::Part& part : signal.parts()) parts.push_back(in_quotes(part.text()));
  return parts.size() == 1 ? parts[0] : fmt::format("[{}]", fmt::join(parts, ", "));
}

std::string signal_lines(std::initializer_list<std::pair<const char*, Signal>> signals) {
  std::string text;
  for (const auto& [key, signal] : signals) {
    if (signal) text += fmt::format("{} = {}\n", key, signal_text(signal));
  }
  return text;
}

std::string request_text(const Interface::RequestSide& side) {
  std::string text = signal_lines({{"valid", side.valid},
                                   {"ready", side.ready},
                                   {"start", side.start},
                                   {"busy", side.busy},
                                   {"block", side.block}});
  if (!side.bytes.empty()) {
    text +=
        std::is_sorted(side.bytes.rbegin(), side.bytes.rend())
            ? "bytes = \"big-endian\"\n"
            : fmt::format("bytes = [{}]  # the block's byte in each of the port's, lowest first\n",
                          fmt::join(side.bytes, ", "));
  }
  std::vector<std::string> names;
  for (const golden::Format format : formats_in(side.second_half))
    names.push_back(in_quotes(std::string(info(format).name)));
  if (!names.empty()) text += fmt::format("second_half = [{}]\n", fmt::join(names, ", "));

  std::string codes;
  for (const auto& [ours, theirs] : side.codes) {
    const std::string_view name = golden::kFormatOfCode[ours].name;
    if (!side.format) text += fmt::format("format = \"{}\"\n", name);
    codes += fmt::format(", {} = {}", name, theirs);
  }
  if (side.format)
    text += fmt::format("format = {{ port = {}{} }}\n", signal_text(side.format), codes);
  if ((side.tile[0] || side.tile[1]) && side.part.bits() == 4)
    text += signal_lines({{"x", side.part.slice(0, 2).joined(side.tile[0])},
                          {"y", side.part.slice(2, 2).joined(side.tile[1])}});
  else
    text += signal_lines({{"texel", side.part}});
  return text + signal_lines({{"last", side.last}, {"tag", side.tag}});
}

std::string group_text(const TexelGroup& group) {
  std::vector<std::string> channels;
  for (const auto& [which, bits, one] : group.channels)
    channels.push_back(fmt::format("{}{}{}", kChannelLetters[which], bits,
                                   one != 0 ? fmt::format("/{}", one) : ""));
  return fmt::format("{{ port = {}, count = {}, channels = \"{}\" }}", signal_text(group.port),
                     group.count, fmt::join(channels, " "));
}

std::string result_text(const Interface& interface) {
  const Interface::ResultSide& side = interface.result;
  std::string text =
      signal_lines({{"valid", side.valid}, {"ready", side.ready}, {"done", side.done}});
  if (interface.clock && !side.valid && !side.done)
    text += fmt::format("latency = {}\n", side.latency);
  if (side.texels.size() == 1)
    text += fmt::format("texels = {}  # lowest first\n", group_text(side.texels[0]));
  if (side.texels.size() > 1) {
    text += "texels = [\n";
    for (const TexelGroup& group : side.texels) text += fmt::format("  {},\n", group_text(group));
    text += "]\n";
  }
  if (side.order.columns) text += "order = \"columns\"\n";
  if (side.order.highest_first) text += "first = \"highest\"\n";
  return text + signal_lines({{"error", side.error}, {"last", side.last}, {"tag", side.tag}});
}

}  // namespace

std::string map_text(const Interface& interface) {
  std::string text =
      fmt::format("version = {}\n", kMapVersion) + signal_lines({{"clock", interface.clock}});
  if (const Signal& reset = interface.reset) {
    const bool low = reset.parts()[0].inverted;
    text += fmt::format(
        "reset = {{ port = {}, active = \"{}\"{} }}\n", signal_text(low ? reset.inverted() : reset),
        low ? "low" : "high",
        interface.reset_clocks > 1 ? fmt::format(", clocks = {}", interface.reset_clocks) : "");
  }
  text +=
      "\n[request]\n" + request_text(interface.request) + "\n[result]\n" + result_text(interface);
  if (!interface.ties.empty()) text += "\n[tie]\n";
  for (const auto& [signal, value] : interface.ties)
    text += fmt::format("{} = {}\n", signal_text(signal), value);
  return text;
}

}  // namespace texdec::tb
