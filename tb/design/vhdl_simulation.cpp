#include "tb/design/vhdl_simulation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <sstream>

#include "golden/io/error.hpp"
#include "golden/io/files.hpp"
#include "golden/io/lower_case.hpp"
#include "tb/design/token_editor.hpp"
#include "tb/design/translate_off.hpp"
#include "tb/design/vhdl.hpp"
#include "tb/design/vhdl_netlist.hpp"
#include "tb/process/pattern.hpp"

namespace texdec::tb {
namespace {

/// Converts between the types of ports and a line of text, which has a letter for each bit.
constexpr std::string_view kConversions = R"(
library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;
package texdec_text is
  function value(letter : character) return std_ulogic;
  function value(letter : character) return bit;
  function value(letter : character) return boolean;
  function number(letters : string; is_signed : boolean) return integer;
  function letter(state : std_ulogic) return character;
  function letter(state : bit) return character;
  function letter(state : boolean) return character;
  function letters(amount : integer; width : natural) return string;
end;
package body texdec_text is
  function value(letter : character) return std_ulogic is
  begin if letter = '1' then return '1'; else return '0'; end if; end;
  function value(letter : character) return bit is
  begin if letter = '1' then return '1'; else return '0'; end if; end;
  function value(letter : character) return boolean is begin return letter = '1'; end;
  function number(letters : string; is_signed : boolean) return integer is
    variable bits : unsigned(letters'range);
  begin
    for i in letters'range loop bits(i) := value(letters(i)); end loop;
    if is_signed then return to_integer(signed(bits)); else return to_integer(bits); end if;
  end;
  function letter(state : std_ulogic) return character is
    constant names : string(1 to 9) := "UX01ZW01-";
  begin return names(std_ulogic'pos(state) + 1); end;
  function letter(state : bit) return character is begin return letter(to_stdulogic(state)); end;
  function letter(state : boolean) return character is
  begin if state then return '1'; else return '0'; end if; end;
  function letters(amount : integer; width : natural) return string is
    constant bits : signed(width + 31 downto 0) := to_signed(amount, width + 32);
    variable text : string(1 to width);
  begin
    for i in text'range loop text(i) := letter(bits(width - i)); end loop;
    return text;
  end;
end;
)";

/// It waits this long on each side of a clock edge, so that `after` delays have passed.
constexpr int kHalfPeriodMicroseconds = 1;

/// A scalar or a vector within a VHDL port, and its bits within a port of the translation.
struct Leaf {
  enum class Kind : std::uint8_t { bit, vector, unsigned_number, signed_number };
  std::string name;
  Kind kind;
  int low, bits;
  std::string enumeration{};
};

/// `line` is one of those in which GHDL's VHDL netlist converts the top entity's ports to vectors.
std::optional<Leaf> leaf_of(const std::string& line, const Port& port) {
  const std::size_t arrow = line.find(" <= ");
  const std::string wrapper = "wrap_" + golden::lower_case(port.name);
  if (arrow == std::string::npos || line.find(wrapper) == std::string::npos ||
      line.starts_with("wrap_") != port.is_input)
    return std::nullopt;
  const std::string target = line.substr(0, arrow);
  const std::string value = line.substr(arrow + 4, line.size() - arrow - 5);
  const auto part =
      first_match(port.is_input ? target : value,
                  "(^|[ (])" + wrapper + R"(( \(([0-9]+)( downto ([0-9]+))?\))?($|[ )]))");
  if (!part) return std::nullopt;
  const int high = (*part)[3].empty() ? port.bits - 1 : std::stoi((*part)[3]);
  const int low = (*part)[3].empty() ? 0 : (*part)[5].empty() ? high : std::stoi((*part)[5]);
  Leaf leaf{port.is_input ? value : target, Leaf::Kind::vector, low, high - low + 1};
  const auto number = first_match(value, port.is_input ? R"(to_(un)?signed ?\((.*), [0-9]+\))"
                                                       : R"(to_integer ?\((un)?signed)");
  if (number) {
    leaf.kind = (*number)[1].empty() ? Leaf::Kind::signed_number : Leaf::Kind::unsigned_number;
    if (port.is_input) leaf.name = (*number)[2];
    if (const auto named = first_match(port.is_input ? leaf.name : value,
                                       R"(^([a-z0-9_]+)'(pos|val) ?\((.*)\)$)")) {
      leaf.enumeration = (*named)[1];
      if (port.is_input) leaf.name = (*named)[3];
    }
  } else if (!port.is_input) {
    if (value.starts_with("wrap_") || value.starts_with("to_bit (")) leaf.kind = Leaf::Kind::bit;
  } else if (const auto flag = first_match(value, R"(([a-z0-9_]+)'pos \((.*)\) = 0 else)")) {
    leaf = {(*flag)[2], Leaf::Kind::unsigned_number, low, 1, (*flag)[1]};
  } else if (const auto single = first_match(value, R"(\((.*)'left\)$)")) {
    leaf.name = (*single)[1];
  } else if (leaf.bits == 1) {
    leaf.kind = Leaf::Kind::bit;
  } else if (const auto inner =
                 first_match(value, R"(^(typwrap_|std_|to_std)[a-z0-9_]* ?\((.*)\)$)")) {
    leaf.name = (*inner)[2];
  }
  return leaf;
}

/// The statement that moves a leaf from or to the line of text, where its highest bit is at
/// `first`.
std::string transfer(const Leaf& leaf, bool is_input, int first) {
  const std::string letters = fmt::format("texdec_line({} to {})", first, first + leaf.bits - 1);
  if (leaf.kind == Leaf::Kind::bit || leaf.kind == Leaf::Kind::vector) {
    const bool is_bit = leaf.kind == Leaf::Kind::bit;
    const std::string element = is_bit ? leaf.name : leaf.name + "(texdec_index)";
    const std::string move =
        is_input ? element + " <= work.texdec_text.value(texdec_line(texdec_at));"
                 : "texdec_line(texdec_at) := work.texdec_text.letter(" + element + ");";
    if (is_bit) return fmt::format("texdec_at := {}; {}\n", first, move);
    return fmt::format(
        "texdec_at := {}; for texdec_index in {}'range loop {} texdec_at := texdec_at + 1; end "
        "loop;\n",
        first, leaf.name, move);
  }
  const auto as = [&](const char* attribute, const std::string& value) {
    return leaf.enumeration.empty() ? value
                                    : fmt::format("{}'{}({})", leaf.enumeration, attribute, value);
  };
  if (!is_input)
    return fmt::format("{} := work.texdec_text.letters({}, {});\n", letters, as("pos", leaf.name),
                       leaf.bits);
  return fmt::format("{} <= {};\n", leaf.name,
                     as("val", fmt::format("work.texdec_text.number({}, {})", letters,
                                           leaf.kind == Leaf::Kind::signed_number)));
}

/// The parts of a testbench that come from the top entity's declaration.
struct EntityText {
  std::string context, generics, generic_map, signals, port_map;
  std::map<std::string, std::string> port_types;
  Words conversions;
};

EntityText entity_text(const Design& design) {
  const TokenEditor tokens(design.vhdl->netlist, true);
  const std::string top = golden::lower_case(design.top);
  std::size_t entity = 0;
  while (entity < tokens.size() && (tokens[entity] != "entity" || tokens[entity + 1] != top))
    ++entity;
  // GHDL writes the top entity first, as the user declared it.
  EntityText text;
  text.context = tokens.copy(0, entity);
  for (std::size_t list = entity + 3; tokens.is(list, {"generic", "port"});
       list = tokens.after(list + 1) + 1) {
    const bool is_port = tokens[list] == "port";
    const std::size_t close = tokens.after(list + 1) - 1;
    Words associations;
    for (std::size_t first = list + 2; first < close;) {
      const std::size_t end = tokens.find(first, close, {";"});
      const std::size_t colon = tokens.find(first, end, {":"});
      const std::string type = tokens.copy(
          colon + (tokens.is(colon + 1, {"in", "out", "inout", "buffer"}) ? 2 : 1), end);
      for (std::size_t name = first + (tokens.is(first, {"signal", "constant"}) ? 1 : 0);
           name < colon; name += 2) {
        associations.push_back(tokens[name] + " => " + tokens[name]);
        if (!is_port) continue;
        text.signals += fmt::format("signal {} : {};\n", tokens[name], type);
        text.port_types[tokens[name]] = golden::lower_case(type);
      }
      first = end + 1;
    }
    (is_port ? text.port_map : text.generic_map) =
        fmt::format("{} map ({})", tokens[list], fmt::join(associations, ", "));
    if (!is_port) text.generics = tokens.copy(list, close + 2);
  }
  const Words lines = trimmed_lines(golden::lower_case(design.vhdl->netlist));
  const auto architecture = std::ranges::find(lines, "architecture rtl of " + top + " is");
  text.conversions = {std::find(architecture, lines.end(), "begin"), lines.end()};
  std::erase_if(text.conversions, [&](const std::string& line) {
    const std::string target = line.substr(0, line.find_first_of(" .("));
    return !target.starts_with("wrap_") && !text.port_types.contains(target);
  });
  return text;
}

std::vector<Leaf> leaves_of(const EntityText& entity, const Port& port) {
  std::vector<Leaf> leaves;
  for (const std::string& line : entity.conversions) {
    if (const auto leaf = leaf_of(line, port)) leaves.push_back(*leaf);
  }
  // GHDL writes no conversion for a port of mode buffer.
  if (const auto type = entity.port_types.find(golden::lower_case(port.name));
      leaves.empty() && type != entity.port_types.end()) {
    const bool is_bit = port.bits == 1 && type->second.find('(') == std::string::npos;
    leaves.push_back({type->first, is_bit ? Leaf::Kind::bit : Leaf::Kind::vector, 0, port.bits});
  }
  int bits = 0;
  for (const Leaf& leaf : leaves) bits += leaf.bits;
  if (bits != port.bits)
    golden::fail("the port {} has a type that cannot be replayed in GHDL's simulator", port.name);
  return leaves;
}

/// Each line of its files has the inputs, or the outputs, in order and with the highest bit first.
std::string testbench_text(const Design& design, const Ports& ports, const std::string& clock) {
  const EntityText entity = entity_text(design);
  std::array<std::string, 2> moves;
  std::array<int, 2> widths{};
  std::string edge;
  for (const Port& port : ports) {
    const std::size_t side = port.is_input ? 0 : 1;
    widths[side] += port.bits;
    for (const Leaf& leaf : leaves_of(entity, port)) {
      const int first = widths[side] - leaf.low - leaf.bits + 1;
      moves[side] += transfer(leaf, port.is_input, first);
      if (port.name == clock)
        edge = fmt::format("texdec_line({}) := '1'; {}", first, transfer(leaf, true, first));
    }
  }
  return fmt::format(R"({conversions}
{context}
entity texdec_replay is {generics} end;
architecture replay of texdec_replay is
{signals}begin
texdec_design : entity work.{top} {generic_map} {port_map};
process
  file texdec_inputs : std.textio.text open read_mode is "inputs.txt";
  file texdec_outputs : std.textio.text open write_mode is "outputs.txt";
  variable texdec_buffer : std.textio.line;
  variable texdec_line : std.standard.string(1 to {longest});
  variable texdec_at : std.standard.integer;
begin
while not std.textio.endfile(texdec_inputs) loop
std.textio.readline(texdec_inputs, texdec_buffer);
texdec_line(1 to {input_bits}) := texdec_buffer.all;
std.textio.deallocate(texdec_buffer);
{inputs}wait for {half} std.standard.us;
{outputs}std.textio.write(texdec_buffer, texdec_line(1 to {output_bits}));
std.textio.writeline(texdec_outputs, texdec_buffer);
{edge}wait for {half} std.standard.us;
end loop;
std.textio.file_close(texdec_outputs);
wait;
end process;
end;
)",
                     fmt::arg("conversions", kConversions), fmt::arg("context", entity.context),
                     fmt::arg("generics", entity.generics), fmt::arg("signals", entity.signals),
                     fmt::arg("top", design.top), fmt::arg("generic_map", entity.generic_map),
                     fmt::arg("port_map", entity.port_map),
                     fmt::arg("longest", std::max(widths[0], widths[1])),
                     fmt::arg("input_bits", widths[0]), fmt::arg("output_bits", widths[1]),
                     fmt::arg("inputs", moves[0]), fmt::arg("outputs", moves[1]),
                     fmt::arg("edge", edge), fmt::arg("half", kHalfPeriodMicroseconds));
}

/// GHDL 2.0's simulator crashes on `v := a when c else b` in a process (all), so this writes it as
/// an if statement.
std::string with_plain_assignments(const std::string& text) {
  TokenEditor tokens(text, true);
  for (std::size_t at = 0, first = 0; at < tokens.size(); at = tokens.after(at)) {
    if (tokens.is(at, {";", ":", "=>", "begin", "then", "else", "loop"})) first = at + 1;
    if (tokens[at] != ":=") continue;
    const std::size_t end = tokens.find(at, tokens.size(), {";"});
    if (tokens.find(at, end, {"when"}) == end || tokens[first] == "with") continue;
    std::string statement;
    for (std::size_t value = at + 1; value < end;) {
      const std::size_t when = tokens.find(value, end, {"when"});
      const std::size_t next = tokens.find(when, end, {"else"});
      statement += when == end ? "else "
                               : fmt::format("{} {} then ", statement.empty() ? "if" : "elsif",
                                             tokens.copy(when + 1, next));
      statement += fmt::format("{} {}; ", tokens.copy(first, at + 1), tokens.copy(value, when));
      value = next + 1;
    }
    tokens.replace(first, end, statement + "end if");
    at = end - 1;
  }
  return tokens.edited();
}

std::string inputs_text(const Ports& ports, const std::string& clock,
                        const std::vector<Pins>& cycles) {
  std::string text;
  for (const Pins& pins : cycles) {
    for (const Port& port : ports) {
      const bool is_clock = port.name == clock;
      for (auto bit = static_cast<std::size_t>(port.is_input ? port.bits : 0); bit-- > 0;)
        text += !is_clock && (pins[port.word + bit / 64] >> bit % 64 & 1) != 0 ? '1' : '0';
    }
    text += '\n';
  }
  return text;
}

std::vector<VhdlOutputs> parse_outputs(const Ports& ports, const std::string& text) {
  std::vector<VhdlOutputs> cycles;
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line) && !lines.eof();) {
    auto& [values, undefined] = cycles.emplace_back(VhdlOutputs{ports.pins(), ports.pins()});
    std::size_t at = 0;
    for (const Port& port : ports) {
      for (auto bit = static_cast<std::size_t>(port.is_input ? 0 : port.bits); bit-- > 0;) {
        if (const char letter = line.at(at++); letter != '0')
          (letter == '1' ? values : undefined)[port.word + bit / 64] |= std::uint64_t{1}
                                                                        << bit % 64;
      }
    }
  }
  return cycles;
}

}  // namespace

std::vector<VhdlOutputs> simulate_vhdl(const Design& design, const Ports& ports,
                                       const std::string& clock, const std::vector<Pins>& cycles) {
  const ScratchFolder folder;
  golden::write_file(folder / "replay.vhd", testbench_text(design, ports, clock));
  golden::write_file(folder / "inputs.txt", inputs_text(ports, clock, cycles));
  const auto ghdl = [&](const char* command, const Words& words) {
    return run({Words{require_ghdl(), command} + design.vhdl->options + words, folder.path()});
  };
  const auto analyse = [&](bool for_synthesis) {
    Words copies{"replay.vhd"};
    for (const fs::path& file : design.files) {
      const std::string text = golden::read_text(file);
      copies.push_back(vhdl_copy_name(copies.size() - 1));
      golden::write_file(
          folder / copies.back(),
          with_plain_assignments(for_synthesis ? without_translate_off(text, true) : text));
    }
    const Finished imported = ghdl("-i", copies);
    return imported.ok() ? ghdl("-m", {"texdec_replay"}) : imported;
  };
  Finished finished = analyse(design.for_synthesis);
  // Code for simulation often needs a vendor's library, which GHDL lacks.
  if (!finished.ok() && !design.for_synthesis) finished = analyse(true);
  if (finished.ok()) {
    finished = ghdl(
        "-r", Words{"texdec_replay", "--ieee-asserts=disable", "--unbuffered",
                    fmt::format("--stop-time={}us", 2 * kHalfPeriodMicroseconds * cycles.size())} +
                  design.vhdl->generics);
  }
  std::vector<VhdlOutputs> outputs;
  if (fs::exists(folder / "outputs.txt"))
    outputs = parse_outputs(ports, golden::read_text(folder / "outputs.txt"));
  if (!finished.ok() || outputs.size() != cycles.size())
    golden::fail("GHDL's simulator stops in cycle {} of {}, so there is no verdict: {}",
                 outputs.size(), design.top, ghdl_error(finished, design.files));
  return outputs;
}

}  // namespace texdec::tb
