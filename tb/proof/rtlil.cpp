#include "tb/proof/rtlil.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <sstream>

#include "golden/io/error.hpp"

namespace texdec::tb::rtlil {
namespace {

/// WIDTH'DIGITS, or a decimal number of 32 bits.
Bits constant_of(const std::string& word) {
  Bits bits;
  const std::size_t tick = word.find('\'');
  if (tick == std::string::npos) {
    const auto value = static_cast<std::uint32_t>(std::stoll(word));
    for (int bit = 0; bit < 32; ++bit)
      bits.push_back({Bit::kConstant, (value >> bit & 1) != 0 ? '1' : '0'});
    return bits;
  }
  for (std::size_t at = word.size(); --at > tick && word[at] != 's';)
    bits.push_back({Bit::kConstant, word[at]});
  const bool repeats = !bits.empty() && bits.back().is_undefined();
  bits.resize(std::stoul(word), {Bit::kConstant, repeats ? bits.back().index : '0'});
  return bits;
}

class Parser {
 public:
  Netlist parse(const std::string& text) {
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line);) {
      if (line.starts_with("  process ")) {
        while (line != "  end" && std::getline(lines, line)) {
        }
      }
      std::istringstream rest(line);
      words_.clear();
      for (std::string word; rest >> word;) words_.push_back(word);
      if (!words_.empty() && words_[0][0] != '#') take(line);
    }
    return std::move(netlist_);
  }

 private:
  Module& module() { return netlist_.modules.back(); }

  void take(const std::string& line) {
    const std::string& keyword = words_[0];
    const auto after_word = [&](const std::string& word) {
      return line.substr(std::min(line.find(word) + word.size() + 1, line.size()));
    };
    next_ = 1;
    if (keyword == "attribute") {
      attributes_[words_.at(1).substr(1)] = after_word(words_[1]);
      pending_ += line + "\n";
      return;
    }
    if (keyword == "autoidx") {
      netlist_.heading = line + "\n";
    } else if (keyword == "module") {
      netlist_.modules.push_back(
          {words_.at(1), pending_ + line + "\n", attributes_.contains("blackbox")});
    } else if (keyword == "cell") {
      module().cells.push_back({words_.at(1), words_.at(2), attributes_});
      is_in_cell_ = true;
    } else if (keyword == "end") {
      is_in_cell_ = false;
    } else if (is_in_cell_ && keyword == "parameter") {
      const std::string& name = words_.at(words_.at(1)[0] == '\\' ? 1 : 2);
      module().cells.back().parameters[name.substr(1)] = after_word(name);
    } else if (is_in_cell_ && keyword == "connect") {
      next_ = 2;
      module().cells.back().ports[plain_name(words_.at(1))] = signal();
    } else if (keyword == "connect") {
      Bits target = signal();
      module().connections.push_back({std::move(target), signal()});
    } else if (keyword == "wire" || keyword == "memory" || keyword == "parameter") {
      declare();
      module().declarations += pending_ + line + "\n";
    } else {
      golden::fail("Yosys wrote a netlist that the prover cannot read, at '{}'", line);
    }
    attributes_.clear();
    pending_.clear();
  }

  void declare() {
    const auto option = [&](const char* name, int otherwise) {
      const auto found = std::ranges::find(words_, name);
      return found == words_.end() ? otherwise : std::stoi(found[1]);
    };
    if (words_[0] == "memory")
      module().memories[words_.back()] = {option("offset", 0), option("size", 0)};
    if (words_[0] != "wire") return;
    const bool is_inout = option("inout", 0) > 0;
    module().wire_numbers[words_.back()] = static_cast<int>(module().wires.size());
    module().wires.push_back({words_.back(), option("width", 1), is_inout || option("input", 0) > 0,
                              is_inout || option("output", 0) > 0, attributes_["src"]});
  }

  Bits signal() {
    const std::string& word = words_.at(next_++);
    if (word == "{") {
      std::vector<Bits> parts;
      while (words_.at(next_) != "}") parts.push_back(signal());
      ++next_;
      Bits bits;
      std::ranges::reverse(parts);
      for (const Bits& part : parts) bits.insert(bits.end(), part.begin(), part.end());
      return bits;
    }
    if (word[0] != '\\' && word[0] != '$') return constant_of(word);
    const int wire = module().wire_numbers.at(word);
    if (next_ == words_.size() || words_[next_][0] != '[') return module().bits_of(wire);
    const std::string& range = words_[next_++];
    const int high = std::stoi(range.substr(1));
    const std::size_t colon = range.find(':');
    Bits bits;
    for (int bit = colon == std::string::npos ? high : std::stoi(range.substr(colon + 1));
         bit <= high; ++bit)
      bits.push_back({wire, bit});
    return bits;
  }

  Netlist netlist_;
  std::vector<std::string> words_;
  std::size_t next_ = 0;
  Properties attributes_;
  std::string pending_;  ///< The text of the attributes.
  bool is_in_cell_ = false;
};

std::string signal_text(const Module& module, const Bits& bits) {
  std::string text = "{";
  for (std::size_t end = bits.size(); end > 0;) {
    const Bit high = bits[end - 1];
    std::size_t first = end - 1;
    while (first > 0 && bits[first - 1].wire == high.wire &&
           (high.wire == Bit::kConstant || bits[first - 1].index + 1 == bits[first].index))
      --first;
    if (high.wire == Bit::kConstant) {
      text += fmt::format(" {}'", end - first);
      for (std::size_t at = end; at-- > first;) text += static_cast<char>(bits[at].index);
    } else {
      text += fmt::format(" {} [{}:{}]", module.wires[static_cast<std::size_t>(high.wire)].name,
                          high.index, bits[first].index);
    }
    end = first;
  }
  return text + " }";
}

}  // namespace

Bits Module::bits_of(int wire) const {
  Bits bits;
  for (int bit = 0; bit < wires[static_cast<std::size_t>(wire)].width; ++bit)
    bits.push_back({wire, bit});
  return bits;
}

Bits Module::add_wire(std::size_t width) {
  wires.push_back({fmt::format("$texdec$wire{}", wires.size()), static_cast<int>(width)});
  declarations += fmt::format("wire width {} {}\n", width, wires.back().name);
  return bits_of(static_cast<int>(wires.size()) - 1);
}

Bits Module::add_cell(const std::string& type, std::map<std::string, Bits> inputs,
                      std::size_t width, Properties parameters) {
  inputs["Y"] = add_wire(width);
  if (type == "$mux" || type == "$anyseq") {
    parameters["WIDTH"] = std::to_string(width);
  } else {
    for (const auto& [port, bits] : inputs) {
      parameters[port + "_WIDTH"] = std::to_string(bits.size());
      if (port != "Y") parameters.emplace(port + "_SIGNED", "0");
    }
  }
  cells.push_back({type,
                   fmt::format("$texdec$cell{}", cells.size()),
                   {},
                   std::move(parameters),
                   std::move(inputs)});
  return cells.back().ports["Y"];
}

const Module* Netlist::find(const std::string& name) const {
  const auto found = std::ranges::find(modules, name, &Module::name);
  return found == modules.end() ? nullptr : &*found;
}

bool Netlist::is_output(const Cell& cell, const std::string& port, std::size_t bit) const {
  const Module* inner =
      cell.type[0] == '\\' || cell.type.starts_with("$paramod") ? find(cell.type) : nullptr;
  if (inner == nullptr)
    return port == "Y" || port == "Q" || (port == "DATA" && cell.type.starts_with("$memrd"));
  const auto number = inner->wire_numbers.find("\\" + port);
  if (number == inner->wire_numbers.end()) return false;
  const Wire& wire = inner->wires[static_cast<std::size_t>(number->second)];
  if (!wire.is_input || !wire.is_output) return wire.is_output;
  const Bit own{number->second, static_cast<int>(bit)};
  for (const Cell& part : inner->cells) {
    for (const auto& [name, bits] : part.ports) {
      const auto at = static_cast<std::size_t>(std::ranges::find(bits, own) - bits.begin());
      if (at < bits.size() && is_output(part, name, at)) return true;
    }
  }
  return std::ranges::any_of(inner->connections, [&](const Connection& connection) {
    return std::ranges::count(connection.target, own) > 0;
  });
}

Netlist parse(const std::string& text) { return Parser().parse(text); }

std::string print(const Netlist& netlist) {
  std::string text = netlist.heading;
  for (const Module& module : netlist.modules) {
    text += module.declarations;
    for (const Cell& cell : module.cells) {
      for (const auto& [name, value] : cell.attributes)
        text += fmt::format("attribute \\{} {}\n", name, value);
      text += fmt::format("cell {} {}\n", cell.type, cell.name);
      for (const auto& [name, value] : cell.parameters)
        text += fmt::format("parameter \\{} {}\n", name, value);
      for (const auto& [name, bits] : cell.ports)
        text += fmt::format("connect \\{} {}\n", name, signal_text(module, bits));
      text += "end\n";
    }
    for (const auto& [target, value] : module.connections)
      text +=
          fmt::format("connect {} {}\n", signal_text(module, target), signal_text(module, value));
    text += "end\n";
  }
  return text;
}

std::string plain_name(const std::string& name) {
  return name.starts_with('\\') ? name.substr(1) : name;
}

}  // namespace texdec::tb::rtlil
