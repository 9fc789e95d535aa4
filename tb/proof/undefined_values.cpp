#include "tb/proof/undefined_values.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "tb/proof/btor.hpp"
#include "tb/proof/drivers.hpp"
#include "tb/proof/select_guards.hpp"

namespace texdec::tb {
namespace {

rtlil::Bits all_bits(std::size_t width, char letter) {
  return {width, rtlil::Bit{rtlil::Bit::kConstant, letter}};
}

std::string property(const rtlil::Properties& properties, const std::string& name) {
  const auto found = properties.find(name);
  return found == properties.end() ? "" : found->second;
}

/// Its name is a quoted string, in which a backslash is doubled.
std::string memory_of(const rtlil::Cell& cell) {
  const std::string quoted = property(cell.parameters, "MEMID");
  std::string name;
  for (std::size_t at = 1; at + 1 < quoted.size(); ++at)
    name += quoted[quoted[at] == '\\' ? ++at : at];
  return name;
}

class UndefinedValues {
 public:
  UndefinedValues(const rtlil::Netlist& netlist, rtlil::Module& module, const SourcePlaces& places,
                  Labels& labels)
      : netlist_(netlist), module_(module), places_(places), labels_(labels) {}

  void free_all() {
    for (std::size_t number = 0; number < module_.cells.size(); ++number) {
      const auto output = module_.cells[number].ports.find("Y");
      if (output != module_.cells[number].ports.end() && !output->second.empty())
        cell_of_wire_[output->second[0].wire] = number;
    }
    for (const rtlil::Bits& bits : undriven_bits(netlist_, module_)) {
      const std::string net = places_.net(module_, bits[0].wire);
      module_.connections.push_back(
          {bits, free_bits(bits.size(), label("the undriven net " + net))});
    }
    for (rtlil::Connection& connection : module_.connections) free_assigned(connection);
    // Cells are added on the way, so each is changed as a copy.
    const std::size_t count = module_.cells.size();
    for (std::size_t number = 0; number < count; ++number) {
      rtlil::Cell cell = module_.cells[number];
      free_in(cell);
      module_.cells[number] = std::move(cell);
    }
  }

 private:
  std::size_t label(const std::string& text) {
    labels_.push_back(text);
    return labels_.size() - 1;
  }

  static void mark(rtlil::Cell& cell, std::size_t label) {
    cell.attributes["src"] = fmt::format("\"{}{}\"", kLabelPrefix, label);
  }

  rtlil::Bits free_bits(std::size_t width, std::size_t label) {
    rtlil::Bits bits = module_.add_cell("$anyseq", {}, width);
    mark(module_.cells.back(), label);
    return bits;
  }

  template <class MakeLabel>
  void free_constants(rtlil::Bits& bits, MakeLabel make_label) {
    const auto count = std::ranges::count_if(bits, &rtlil::Bit::is_undefined);
    if (count == 0) return;
    rtlil::Bits free = free_bits(static_cast<std::size_t>(count), make_label());
    for (rtlil::Bit& bit : bits) {
      if (!bit.is_undefined()) continue;
      bit = free.back();
      free.pop_back();
    }
  }

  void free_assigned(rtlil::Connection& connection) {
    const auto first = std::ranges::find_if(connection.value, &rtlil::Bit::is_undefined);
    if (first == connection.value.end()) return;
    const int number =
        connection.target[static_cast<std::size_t>(first - connection.value.begin())].wire;
    if (number == rtlil::Bit::kConstant) return;
    const rtlil::Wire wire = module_.wires[static_cast<std::size_t>(number)];
    // A memory's initial contents must stay constant.
    if (wire.name.find("$memwr$") != std::string::npos) return;
    free_constants(connection.value, [&] {
      return label(places_.undefined_constant(
          wire.source, wire.name[0] == '\\' ? rtlil::plain_name(wire.name) : ""));
    });
  }

  void free_in(rtlil::Cell& cell) {
    const std::string source = property(cell.attributes, "src");
    if (cell.type.starts_with("$memrd")) guard_memory_read(cell, source);
    if (cell.type.starts_with("$mem")) return;
    const std::string guard =
        cell.type == "$mux" ? property(cell.attributes, kSelectAttribute) : "";
    for (auto& [port, bits] : cell.ports) {
      free_constants(bits, [&, is_guard = !guard.empty() && port == "A"] {
        return is_guard ? std::stoul(guard) : label(places_.undefined_constant(source));
      });
    }
    if (const rtlil::Module* inner = netlist_.find(cell.type)) {
      free_open_inputs(cell, *inner, source);
    } else if (cell.type == "$shiftx") {
      guard_select(cell);
    } else if (cell.type == "$pmux" && cell.attributes.contains("parallel_case")) {
      guard_parallel_case(cell, source);
    } else if (cell.type == "$div" || cell.type == "$mod") {
      mark(cell, label("a division by zero" + places_.at(source)));
    } else if (cell.ports.contains("Q") && !cell.ports["Q"].empty()) {
      mark(cell, label(places_.net(module_, cell.ports["Q"][0].wire)));
    }
  }

  void free_open_inputs(rtlil::Cell& cell, const rtlil::Module& inner, const std::string& source) {
    for (const rtlil::Wire& wire : inner.wires) {
      const std::string port = rtlil::plain_name(wire.name);
      if (!wire.is_input || wire.is_output || !cell.ports[port].empty()) continue;
      cell.ports[port] =
          free_bits(static_cast<std::size_t>(wire.width),
                    label(fmt::format("the unconnected input {} of {}{}", port,
                                      rtlil::plain_name(cell.name), places_.at(source))));
    }
  }

  /// Where `is_defined` is 0, the cell's output `port` becomes free.
  void free_unless(rtlil::Cell& cell, const char* port, const rtlil::Bits& is_defined,
                   std::size_t label) {
    const rtlil::Bits output = cell.ports[port];
    const rtlil::Bits own = cell.ports[port] = module_.add_wire(output.size());
    rtlil::Bits chosen;
    if (is_defined.size() == 1) {
      chosen = module_.add_cell(
          "$mux", {{"A", free_bits(own.size(), label)}, {"B", own}, {"S", is_defined}}, own.size());
    } else {
      const auto bitwise = [&](const char* type, const rtlil::Bits& a, const rtlil::Bits& b) {
        return module_.add_cell(type, {{"A", a}, {"B", b}}, own.size());
      };
      const rtlil::Bits is_free = module_.add_cell("$not", {{"A", is_defined}}, own.size());
      chosen = bitwise("$or", own, bitwise("$and", is_free, free_bits(own.size(), label)));
    }
    module_.connections.push_back({output, chosen});
  }

  /// The mark of guard_selects() is on the nearest of the cells that compute the index.
  std::size_t label_of_select(const rtlil::Cell& select) {
    std::vector<const rtlil::Bits*> operands{&select.ports.at("B")};
    constexpr std::size_t kMostOperands = 32;
    for (std::size_t next = 0; next < std::min(operands.size(), kMostOperands); ++next) {
      const auto found =
          cell_of_wire_.find(operands[next]->empty() ? -1 : operands[next]->at(0).wire);
      if (found == cell_of_wire_.end()) continue;
      const rtlil::Cell& cell = module_.cells[found->second];
      if (cell.type == "$add" && cell.attributes.contains(kSelectAttribute))
        return std::stoul(cell.attributes.at(kSelectAttribute));
      for (const auto& [port, bits] : cell.ports) {
        if (port != "Y") operands.push_back(&bits);
      }
    }
    return label("an out-of-range select in " + rtlil::plain_name(module_.name));
  }

  /// $shift fills with zeros, so a shifted mask of ones tells which bits are in range.
  void guard_select(rtlil::Cell& cell) {
    const std::size_t own_label = label_of_select(cell);
    cell.type = "$shift";
    cell.parameters["A_SIGNED"] = "0";
    const rtlil::Bits in_range = module_.add_cell(
        "$shift", {{"A", all_bits(cell.ports["A"].size(), '1')}, {"B", cell.ports["B"]}},
        cell.ports["Y"].size(), {{"B_SIGNED", cell.parameters["B_SIGNED"]}});
    free_unless(cell, "Y", in_range, own_label);
  }

  /// A synthesiser may combine the branches of a unique or parallel case in any way.
  void guard_parallel_case(rtlil::Cell& cell, const std::string& source) {
    const rtlil::Bits chosen = cell.ports["S"];
    // Clearing the lowest set bit leaves zero only if no second bit is set.
    const rtlil::Bits less =
        module_.add_cell("$sub", {{"A", chosen}, {"B", all_bits(1, '1')}}, chosen.size());
    const rtlil::Bits others =
        module_.add_cell("$and", {{"A", chosen}, {"B", less}}, chosen.size());
    free_unless(cell, "Y", module_.add_cell("$logic_not", {{"A", others}}, 1),
                label("a parallel case in which two items match" + places_.at(source)));
  }

  /// A bit for each address, which is 1 for a word that exists and can have a value.
  const rtlil::Bits& defined_words(const std::string& name) {
    const auto [known, is_new] = defined_words_.try_emplace(name);
    rtlil::Bits& words = known->second;
    if (!is_new) return words;
    const int offset = module_.memories.at(name).offset;
    const int size = module_.memories.at(name).size;
    words = all_bits(static_cast<std::size_t>(std::max(offset + size, 1)), '0');
    const auto define = [&](std::int64_t first, std::int64_t count) {
      for (std::int64_t word = std::max<std::int64_t>({first, offset, 0});
           word < std::min<std::int64_t>(first + count, offset + size); ++word)
        words[static_cast<std::size_t>(word)].index = '1';
    };
    for (const rtlil::Cell& cell : module_.cells) {
      if (!cell.type.starts_with("$mem") || cell.type.starts_with("$memrd") ||
          memory_of(cell) != name)
        continue;
      const rtlil::Bits& address = cell.ports.at("ADDR");
      std::int64_t first = 0;
      bool is_constant = cell.type.starts_with("$meminit") && address.size() <= 32;
      for (std::size_t bit = 0; is_constant && bit < address.size(); ++bit) {
        is_constant = address[bit].wire == rtlil::Bit::kConstant;
        first |= std::int64_t{address[bit].index == '1'} << bit;
      }
      is_constant ? define(first, std::stoi(cell.parameters.at("WORDS"))) : define(offset, size);
    }
    return words;
  }

  void guard_memory_read(rtlil::Cell& cell, const std::string& source) {
    const std::string name = memory_of(cell);
    const rtlil::Bits is_defined =
        module_.add_cell("$shift", {{"A", defined_words(name)}, {"B", cell.ports["ADDR"]}}, 1);
    free_unless(cell, "DATA", is_defined,
                label(fmt::format("a read of a word of {} that has no value{}",
                                  rtlil::plain_name(name), places_.at(source))));
  }

  const rtlil::Netlist& netlist_;
  rtlil::Module& module_;
  const SourcePlaces& places_;
  Labels& labels_;
  std::map<int, std::size_t> cell_of_wire_;
  std::map<std::string, rtlil::Bits> defined_words_;
};

}  // namespace

void free_undefined_values(const rtlil::Netlist& netlist, rtlil::Module& module,
                           const SourcePlaces& places, Labels& labels) {
  UndefinedValues(netlist, module, places, labels).free_all();
}

}  // namespace texdec::tb
