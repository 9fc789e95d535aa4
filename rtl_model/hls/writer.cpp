#include "hls/writer.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "hls/expression_printer.hpp"
#include "hls/hierarchy.hpp"

namespace texdec::hls {
namespace {

class Writer {
 public:
  Writer(Netlist& net, const ModuleStyle& style, const LiveNetlist& live,
         const Hierarchy& hierarchy, const std::string& module)
      : net_(net),
        style_(style),
        live_(live),
        hierarchy_(hierarchy),
        module_(module),
        parts_(hierarchy.modules.at(module)),
        printer_(net, live, module),
        modern_(style.language == Language::system_verilog),
        signals_(parts_.signals) {
    // Wires keep the model's order, and one that only holds another's sum stands just before it.
    // Flip-flops follow, by name.
    const auto place = [&](NodeId id) {
      const Signal& signal = net_.signal(id);
      const auto serves = live_.signals.at(id).serves;
      const bool is_alone = hierarchy.modules.size() == 1;
      return std::tuple(signal.role == Role::flip_flop ? signal.name : "",
                        is_alone ? serves.value_or(id) : NodeId{}, is_alone && !serves);
    };
    std::stable_sort(signals_.begin(), signals_.end(),
                     [&](NodeId a, NodeId b) { return place(a) < place(b); });
  }

  std::string run() {
    write_ports();
    if (!parts_.tables.empty()) text_ += "\n  // ---- Tables: entry 0 is the last ----\n";
    for (const auto& [name, table] : parts_.tables)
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
    if (module_.empty()) write_instances();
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
    return role >= Role::flip_flop ? "reg " : "wire";
  }

  [[nodiscard]] bool is_submodule_port(NodeId id) const {
    return !module_.empty() && std::ranges::count(parts_.exports, id) > 0;
  }

  void write_ports() {
    std::vector<std::string> ports;
    const auto add = [&](const char* direction, Role role, NodeId id) {
      ports.push_back(fmt::format("    {:6} {} {:8} {}", direction, type(role), range(id),
                                  printer_.name_of(id)));
    };
    for (const NodeId id : module_.empty() ? std::vector<NodeId>() : parts_.imports)
      add("input", Role::input, id);
    for (const NodeId id : signals_) {
      const Role role = net_.signal(id).role;
      if (role == Role::input || role == Role::output || is_submodule_port(id))
        add(role == Role::input ? "input" : "output", role, id);
    }
    text_ += fmt::format("\nmodule {}{}{} (\n{}\n);\n", style_.name, module_.empty() ? "" : "_",
                         module_, fmt::join(ports, ",\n"));
  }

  void write_declarations(const std::vector<NodeId>& members) {
    for (const NodeId id : members) {
      const Signal& signal = net_.signal(id);
      if (is_submodule_port(id)) continue;
      std::string depth;
      if (signal.role == Role::memory) {
        // The model never uses what it reads from a word of block RAM while it writes that word.
        if (signal.in_block_ram) text_ += "  (* no_rw_check *)\n";
        depth = fmt::format("[0:{}]", (1 << net_.width(signal.address.value())) - 1);
      }
      text_ += fmt::format("  {} {:8} {}{};\n", type(signal.role), range(id), signal.name, depth);
    }
  }

  void write_instances() {
    for (const auto& [module, parts] : hierarchy_.modules) {
      if (module.empty()) continue;
      text_ += fmt::format("\n  // ---- From {} ----\n", module);
      for (const NodeId id : parts.exports)
        text_ += fmt::format("  {} {:8} {};\n", type(Role::wire), range(id), printer_.name_of(id));
    }
    for (const auto& [module, parts] : hierarchy_.modules) {
      if (module.empty()) continue;
      std::vector<std::string> connections;
      for (const NodeId id : parts.imports)
        connections.push_back(fmt::format(".{0}({0})", printer_.name_of(id)));
      for (const NodeId id : parts.exports)
        connections.push_back(fmt::format(".{}({})", net_.signal(id).name, printer_.name_of(id)));
      text_ += fmt::format("\n  {0}_{1} {1} (\n      {2}\n  );\n", style_.name, module,
                           fmt::join(connections, ",\n      "));
    }
  }

  void write_section(const std::vector<NodeId>& members) {
    const Section& section = net_.signal(members.front()).section;
    if (!section.title.empty()) text_ += fmt::format("\n  // ---- {} ----\n", section.title);
    if (section.placement == Placement::stage) write_declarations(members);

    std::string origin;
    std::vector<NodeId> flip_flops;
    for (const NodeId id : members) {
      const Signal& signal = net_.signal(id);
      if (signal.role >= Role::flip_flop) {
        flip_flops.push_back(id);
        continue;
      }
      if (signal.origin != origin && !signal.origin.empty())
        text_ += fmt::format("\n  // {}\n", signal.origin);
      origin = signal.origin;
      write_wire(id);
    }
    while (!flip_flops.empty()) write_process(flip_flops);
  }

  /// The read of a block RAM that a signal holds all or part of, if it holds one.
  [[nodiscard]] std::optional<NodeId> block_ram_read(NodeId id) const {
    NodeId value = live_.signals.at(id).driver.value();
    if (net_.is(value, Kind::slice)) value = net_.node(value).operands[0];
    if (net_.is(value, Kind::read) && memory_of(value).in_block_ram) return value;
    return std::nullopt;
  }

  [[nodiscard]] const Signal& memory_of(NodeId read) const {
    return net_.signal(static_cast<NodeId>(net_.node(read).value));
  }

  void write_wire(NodeId id) {
    const std::string start = fmt::format("  assign {} = ", net_.signal(id).name);
    const std::optional<NodeId> read = block_ram_read(id);
    if (!read) return write_assignment(start, id, 6);

    const Signal& memory = memory_of(*read);
    const NodeId same_word =
        net_.apply(Operator::equal, memory.address.value(), net_.node(*read).operands[0]);
    const NodeId collides = net_.apply(Operator::bit_and, memory.enable.value(), same_word);
    const LiveSignal& live = live_.signals.at(id);
    text_ += fmt::format("`ifdef {0}\n{1}({2})\n      ? {{{3}{{`{0}}}}}\n      : {4};\n`else\n",
                         kRamCollisionMacro, start, printer_.print(collides, start.size() + 1),
                         live.width, printer_.print(live.driver.value()));
    write_assignment(start, id, 6);
    text_ += "`endif\n";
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
                         net_.signal(hierarchy_.clock).name);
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
    for (const NodeId id : group) {
      const Signal& signal = net_.signal(id);
      const std::string word = signal.address ? "[" + printer_.print(*signal.address) + "]" : "";
      write_assignment(fmt::format("      {}{} <= ", signal.name, word), id, 10);
    }
    text_ += "    end\n  end\n";
  }

  void write_unused_bits() {
    std::vector<std::string> unused;
    std::vector<NodeId> visible = signals_;
    visible.insert(visible.end(), parts_.imports.begin(), parts_.imports.end());
    for (const NodeId id : visible) {
      if (net_.signal(id).role == Role::memory) continue;
      const LiveSignal& live = live_.signals.at(id);
      const std::vector<bool>& read = parts_.read.at(id);
      const auto end = read.begin() + live.low + live.width;
      for (auto from = std::find(read.begin() + live.low, end, false); from != end;) {
        const auto to = std::find(from, end, true);
        unused.push_back(printer_.print_bits(id, static_cast<int>(from - read.begin()),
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

  Netlist& net_;
  const ModuleStyle& style_;
  const LiveNetlist& live_;
  const Hierarchy& hierarchy_;
  std::string module_;
  const ModuleParts& parts_;
  ExpressionPrinter printer_;
  bool modern_;
  std::vector<NodeId> signals_;
  std::string text_;
};

}  // namespace

std::string write_module(Netlist& net, const ModuleStyle& style) {
  const LiveNetlist live = trim(net);
  const Hierarchy hierarchy = divide_into_modules(net, live);
  std::string text;
  for (const std::string& line : style.header) text += line.empty() ? "//\n" : "// " + line + "\n";
  if (std::ranges::any_of(net.signals(), [&](NodeId id) { return net.signal(id).in_block_ram; })) {
    text += fmt::format(
        "//\n// A block RAM's read is undefined while the same word is written, and is not used.\n"
        "// To check that in simulation, define {} as the value of such a read's bits.\n",
        kRamCollisionMacro);
  }
  if (hierarchy.modules.size() > 1) text += "\n// verilator lint_off DECLFILENAME\n";
  for (const auto& [module, parts] : hierarchy.modules)
    text += Writer(net, style, live, hierarchy, module).run();
  return hierarchy.modules.size() > 1 ? text + "// verilator lint_on DECLFILENAME\n" : text;
}

}  // namespace texdec::hls
