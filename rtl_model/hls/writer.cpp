#include "hls/writer.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "hls/expression_printer.hpp"

namespace texdec::hls {
namespace {

class Writer {
 public:
  Writer(Netlist& net, const ModuleStyle& style)
      : net_(net),
        style_(style),
        live_(trim(net)),
        printer_(net, live_),
        modern_(style.language == Language::system_verilog) {
    for (const NodeId id : net_.signals()) {
      if (live_.signals.contains(id)) signals_.push_back(id);
    }
    // Wires keep the model's order, and one that only holds another's sum stands just before it.
    // Flip-flops follow, by name.
    const auto place = [&](NodeId id) {
      const Signal& signal = net_.signal(id);
      const auto serves = live_.signals.at(id).serves;
      return std::tuple(signal.role == Role::flip_flop ? signal.name : "", serves.value_or(id),
                        !serves);
    };
    std::stable_sort(signals_.begin(), signals_.end(),
                     [&](NodeId a, NodeId b) { return place(a) < place(b); });
  }

  std::string run() {
    for (const std::string& line : style_.header)
      text_ += line.empty() ? "//\n" : "// " + line + "\n";
    write_ports();
    if (!live_.tables.empty()) text_ += "\n  // ---- Tables: entry 0 is the last ----\n";
    for (const auto& [name, table] : live_.tables)
      text_ += ExpressionPrinter::print_table(*table, modern_);

    std::map<std::pair<Placement, int>, std::vector<NodeId>> sections;
    std::vector<NodeId> shared;
    for (const NodeId id : signals_) {
      const Signal& signal = net_.signal(id);
      if (signal.role == Role::input) continue;
      sections[{signal.section.placement, signal.section.number}].push_back(id);
      if (signal.section.placement != Placement::stage && signal.role != Role::output)
        shared.push_back(id);
    }
    if (!shared.empty()) text_ += "\n  // ---- Signals outside the stages ----\n";
    write_declarations(shared);
    for (const auto& [order, members] : sections) write_section(members);
    write_unused_bits();
    return text_ + "\nendmodule\n";
  }

 private:
  [[nodiscard]] std::string range(NodeId id) const {
    const LiveSignal& live = live_.signals.at(id);
    return live.width == 1 ? "" : fmt::format("[{}:{}]", live.low + live.width - 1, live.low);
  }

  [[nodiscard]] std::string type(Role role) const {
    if (modern_) return "logic";
    return role == Role::flip_flop ? "reg " : "wire";
  }

  void write_ports() {
    std::vector<std::string> ports;
    for (const NodeId id : signals_) {
      const Signal& signal = net_.signal(id);
      if (signal.role != Role::input && signal.role != Role::output) continue;
      ports.push_back(fmt::format("    {:6} {} {:8} {}",
                                  signal.role == Role::input ? "input" : "output",
                                  type(signal.role), range(id), signal.name));
    }
    text_ += fmt::format("\nmodule {} (\n{}\n);\n", style_.name, fmt::join(ports, ",\n"));
  }

  void write_declarations(const std::vector<NodeId>& members) {
    for (const NodeId id : members)
      text_ += fmt::format("  {} {:8} {};\n", type(net_.signal(id).role), range(id),
                           net_.signal(id).name);
  }

  void write_section(const std::vector<NodeId>& members) {
    const Section& section = net_.signal(members.front()).section;
    if (!section.title.empty()) text_ += fmt::format("\n  // ---- {} ----\n", section.title);
    if (section.placement == Placement::stage) write_declarations(members);

    std::string origin;
    std::vector<NodeId> flip_flops;
    for (const NodeId id : members) {
      const Signal& signal = net_.signal(id);
      if (signal.role == Role::flip_flop) {
        flip_flops.push_back(id);
        continue;
      }
      if (signal.origin != origin && !signal.origin.empty())
        text_ += fmt::format("\n  // {}\n", signal.origin);
      origin = signal.origin;
      write_assignment(fmt::format("  assign {} = ", signal.name), id, 6);
    }
    while (!flip_flops.empty()) write_process(flip_flops);
  }

  void write_assignment(const std::string& start, NodeId id, std::size_t indent) {
    std::string value = printer_.print(live_.signals.at(id).driver.value(), start.size(), indent);
    text_ += start + value + ";\n";
  }

  /// Writes, and removes from the list, all flip-flops with the first one's enable and reset.
  void write_process(std::vector<NodeId>& flip_flops) {
    const Signal& first = net_.signal(flip_flops.front());
    const auto others = std::stable_partition(flip_flops.begin(), flip_flops.end(), [&](NodeId id) {
      return net_.signal(id).enable == first.enable && net_.signal(id).reset_n == first.reset_n;
    });
    const std::vector<NodeId> group(flip_flops.begin(), others);
    flip_flops.erase(flip_flops.begin(), others);

    text_ += fmt::format("\n  {} @(posedge {}) begin\n", modern_ ? "always_ff" : "always",
                         net_.signal(clock()).name);
    live_.signals.at(clock()).read[0] = true;
    std::string opening =
        first.enable ? fmt::format("if ({}) begin", printer_.print(*first.enable)) : "begin";
    if (first.reset_n) {
      text_ += fmt::format("    if (!{}) begin\n", printer_.print(*first.reset_n));
      for (const NodeId id : group) {
        const LiveSignal& live = live_.signals.at(id);
        const Word128 value = net_.signal(id).reset_value >> live.low & ones(live.width);
        text_ += fmt::format("      {} <= {};\n", net_.signal(id).name,
                             ExpressionPrinter::print_constant(live.width, value));
      }
      opening = "end else " + opening;
    }
    text_ += fmt::format("    {}\n", opening);
    for (const NodeId id : group)
      write_assignment(fmt::format("      {} <= ", net_.signal(id).name), id, 10);
    text_ += "    end\n  end\n";
  }

  void write_unused_bits() {
    std::vector<std::string> unused;
    for (const NodeId id : signals_) {
      const LiveSignal& live = live_.signals.at(id);
      const auto end = live.read.begin() + live.low + live.width;
      for (auto from = std::find(live.read.begin() + live.low, end, false); from != end;) {
        const auto to = std::find(from, end, true);
        unused.push_back(printer_.print_bits(id, static_cast<int>(from - live.read.begin()),
                                             static_cast<int>(to - from)));
        from = std::find(to, end, false);
      }
    }
    if (unused.empty()) return;
    text_ += fmt::format(
        "\n  // ---- Bits that nothing needs, gathered for linters; synthesis drops them ----\n"
        "  {} unused_bits;\n  assign unused_bits = ^{{\n      {}}};\n",
        type(Role::wire), fmt::join(unused, ",\n      "));
  }

  [[nodiscard]] NodeId clock() const {
    return *std::find_if(signals_.begin(), signals_.end(),
                         [&](NodeId id) { return net_.signal(id).role == Role::input; });
  }

  Netlist& net_;
  const ModuleStyle& style_;
  LiveNetlist live_;
  ExpressionPrinter printer_;
  bool modern_;
  std::vector<NodeId> signals_;
  std::string text_;
};

}  // namespace

std::string write_module(Netlist& net, const ModuleStyle& style) {
  return Writer(net, style).run();
}

}  // namespace texdec::hls
