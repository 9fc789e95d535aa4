// The translation of VHDL, against GHDL's simulator. The translation runs as the prover's gates.
#include "golden/analysis/random.hpp"
#include "tb/design/vhdl.hpp"
#include "tb/design/vhdl_simulation.hpp"
#include "tb/proof/circuit.hpp"
#include "tb/tests/support/sandbox.hpp"

namespace texdec::test {
namespace {

/// Each statement drives r, of 8 bits. Returns those on which the two disagree for some input.
std::string mistranslated(const Words& statements, std::uint64_t seed) {
  std::string text =
      fmt::format(R"(library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;
entity top is port (a : in unsigned(39 downto 0); y : out unsigned({} downto 0)); end;
architecture rtl of top is
  type bytes is array (natural range <>) of unsigned(7 downto 0);
  type grid is array (0 to 3) of bytes(0 to 1);
  constant rom : bytes(3 to 12) := (x"01", x"12", x"23", x"34", x"45", x"56", x"67", x"78", x"89", x"9a");
  signal rising : unsigned(5 to 44);
  signal high : unsigned(47 downto 8);
  signal s, t : signed(7 downto 0);
  signal u : unsigned(7 downto 0);
  signal n : natural range 0 to 3;
  signal m : natural range 0 to 1;
  signal k : integer range -128 to 127;
  signal table : bytes(2 to 6);
  signal cells : grid;
begin
  rising <= a; high <= a; s <= signed(a(7 downto 0)); t <= signed(a(15 downto 8)); u <= a(23 downto 16);
  n <= to_integer(a(25 downto 24)); m <= to_integer(a(26 downto 26)); k <= to_integer(signed(a(39 downto 32)));
  table <= (u, not u, unsigned(s), unsigned(t), a(39 downto 32));
  cells <= (table(2 to 3), table(4 to 5), table(5 to 6), rom(3 to 4));
)",
                  8 * statements.size() - 1);
  for (std::size_t number = 0; number < statements.size(); ++number)
    text += fmt::format(
        "process (all) variable r : unsigned(7 downto 0); variable w : unsigned(39 downto 0); "
        "variable v : unsigned(5 to 44); variable i, j : integer; begin r := x\"00\"; w := a; v := "
        "a;\n"
        "{}; y({} downto {}) <= r; end process;\n",
        statements[number], 8 * number + 7, 8 * number);
  const Sandbox box;
  box.write("top.vhd", text + "end;\n");
  const tb::Design design = tb::through_ghdl({.top = "top", .files = {box / "top.vhd"}});
  tb::Ports ports;
  ports.add({"a", true, 40});
  ports.add({"y", false, static_cast<int>(8 * statements.size())});
  golden::Random random(seed);
  std::vector<tb::Pins> cycles(300, ports.pins());
  for (tb::Pins& pins : cycles) {
    // The most negative byte is where signed operators go wrong.
    pins[0] = random.next() & tb::low_ones(40);
    if (random.next() % 8 == 0) pins[0] = (pins[0] & ~std::uint64_t{255}) | 128;
  }
  const std::vector<tb::VhdlOutputs> originals = simulate_vhdl(design, ports, "", cycles);

  const tb::Circuit circuit = tb::Circuit::of(design, "", tb::Deadline(0)).value();
  const tb::Signal result(*ports.find("y"));
  std::set<std::string> wrong;
  for (std::size_t cycle = 0; cycle < cycles.size(); ++cycle) {
    tb::Graph graph;
    tb::SymbolicPins pins{{{"a", tb::constant_bits(cycles[cycle][0], 40)}}};
    tb::Bits state;
    circuit.step(graph, pins, state, graph.free_bits(circuit.unknowns()));
    for (std::size_t number = 0; number < statements.size(); ++number) {
      const tb::Signal byte = result.slice(static_cast<int>(8 * number), 8);
      if (byte.get(originals[cycle].undefined) != 0 ||
          pins.get(byte) != tb::constant_bits(byte.get(originals[cycle].values), 8))
        wrong.insert(statements[number] + ";");
    }
  }
  return fmt::format("{}", fmt::join(wrong, "\n"));
}

TEST_CASE("VHDL's operators are translated as GHDL simulates them") {
  Words statements;
  for (const char* value : {"resize(s * t, 8)",
                            "resize(resize(s, 3), 8)",
                            "resize(s & t, s)",
                            "to_signed(3 * k, 8)",
                            "minimum(s, t)",
                            "maximum(s, t)",
                            "minimum(s, 5)",
                            "maximum(-3, t)",
                            "minimum(u, 300)",
                            "to_signed(minimum(k, n), 8)",
                            "abs s",
                            "-s",
                            "5 - s",
                            "k - s",
                            "s - k",
                            "s + 200",
                            "300 - u",
                            "shift_right(s, n)",
                            "shift_right(s, to_integer(u))",
                            "shift_left(s, n)",
                            "s sra (n - 2)",
                            "s srl (n - 2)",
                            "u sll (n - 2)",
                            "rotate_left(u, to_integer(a(4 downto 0)))",
                            "rotate_right(s, 11)",
                            "resize(rotate_right(u(5 downto 0), n), 8)",
                            "u rol n",
                            "u ror 3",
                            "s / (t or x\"01\")",
                            "s rem (t or x\"01\")",
                            "s mod (t or x\"01\")",
                            "s / 3",
                            "s / 128",
                            "s / (-4)",
                            "s mod 5",
                            "s mod 200",
                            "s rem 200",
                            "s mod (-7)",
                            "1000 / (t or x\"01\")",
                            "1000 mod (t or x\"01\")",
                            "u / 300",
                            "u mod 300",
                            "1000 / (u or x\"01\")",
                            "resize(shift_right(u * 300, 8), 8)",
                            "resize(shift_right(200 * s, 8), 8)",
                            "to_signed(k / 4, 8)",
                            "to_signed(k mod 8, 8)",
                            "to_signed(k mod 7, 8)",
                            "to_signed(k rem 4, 8)",
                            "s + a(9)",
                            "s - a(9)"})
    statements.push_back(fmt::format("r := unsigned({})", value));
  for (const char* sign : {"=", "/=", "<", "<=", ">", ">="}) {
    for (const auto& [left, right] : {std::pair{"u", "300"},
                                      {"259", "u(1 downto 0)"},
                                      {"s", "128"},
                                      {"k", "s(3 downto 0)"},
                                      {"s", "t(3 downto 0)"},
                                      {"k", "n"}})
      statements.push_back(fmt::format("if {} {} {} then r(0) := '1'; end if", left, sign, right));
  }
  CHECK_THAT(mistranslated(statements, 1), !has(";"));
}

TEST_CASE("VHDL's indices and slices are translated as GHDL simulates them") {
  Words statements{
      "r := rom(n + 7)",
      "r := table(6 - n)",
      "r := cells(n)(m)",
      "r(0) := rising(n + 20)",
      "r(n + 3) := '1'",
      "r(3 downto 0) := table(n + 2)(4 * m + 3 downto 4 * m)",
      "i := 2 * n + 21; j := 2 * n + 28; r := a(j downto i)",
      "r := a(to_integer(u(1 downto 0)) * 4 + 27 downto to_integer(u(1 downto 0)) * 4 + 20)",
      "i := to_integer(u(1 downto 0) + 1); r := a(8 * i + 7 downto 8 * i)",
      "i := to_integer(resize(u, 2)); r := a(8 * i + 15 downto 8 * i + 8)",
      "r := a((n + 2) * 8 - 1 downto (n + 1) * 8)",
      "for p in 0 to 1 loop i := 4 * p; r(i + 3 downto i) := a(i + 8 downto i + 5); end loop"};
  golden::Random random(23);
  for (int round = 0; round < 24; ++round) {
    const int step = static_cast<int>(random.next() % 8) + 1;
    const int offset = static_cast<int>(random.next() % static_cast<unsigned>(33 - 3 * step));
    const auto bound = [&, falls = random.next() % 2 == 0](int base) {
      return falls ? fmt::format("{} - {} * n", base + offset + 3 * step, step)
                   : fmt::format("{} * n + {}", step, base + offset);
    };
    const std::array forms{
        fmt::format("r := a({} downto {})", bound(7), bound(0)),
        fmt::format("r := high({} downto {})", bound(15), bound(8)),
        fmt::format("r := rising({} to {})", bound(5), bound(12)),
        fmt::format("w({} downto {}) := not u; r := resize(w mod 251, 8)", bound(7), bound(0)),
        fmt::format("v({} to {}) := not u; r := resize(v mod 251, 8)", bound(5), bound(12))};
    statements.push_back(forms[static_cast<std::size_t>(round) % forms.size()]);
  }
  CHECK_THAT(mistranslated(statements, 2), !has(";"));
}

TEST_CASE("a VHDL index that is out of range is undefined, at its own line") {
  const Sandbox box;
  box.write("top.vhd", R"(library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;
entity top is port (a : in unsigned(3 downto 0); i : in unsigned(2 downto 0); y : out std_logic); end;
architecture rtl of top is begin
  y <= a(to_integer(i));
end;)");
  const tb::Design design = tb::through_ghdl({.top = "top", .files = {box / "top.vhd"}});
  const tb::Circuit circuit = tb::Circuit::of(design, "", tb::Deadline(0)).value();
  for (unsigned index = 0; index < 8; ++index) {
    tb::Graph graph;
    tb::SymbolicPins pins{{{"a", tb::constant_bits(6, 4)}, {"i", tb::constant_bits(index, 3)}}};
    tb::Bits state;
    const tb::Bits unknown = graph.free_bits(circuit.unknowns());
    circuit.step(graph, pins, state, unknown);
    const tb::Bits support = graph.support(pins.ports.at("y"));
    REQUIRE(support.empty() == (index < 4));
    if (index >= 4)
      CHECK_THAT(circuit.unknown_label((support[0] - unknown[0]) / 2),
                 has("out-of-range index") && has("top.vhd:4"));
  }
  tb::Ports ports;
  for (const tb::Port& port : {tb::Port{"a", true, 4}, {"i", true, 3}, {"y", false, 1}})
    ports.add(port);
  CHECK_THROWS_WITH(simulate_vhdl(design, ports, "", {{6, 3, 0, 0}, {6, 4, 0, 0}}),
                    has("GHDL's simulator stops in cycle 1") && has("top.vhd:4"));
}

TEST_CASE("GHDL's simulator is driven through ports of every type") {
  const Sandbox box;
  box.write("top.vhd", R"(library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;
package kinds is
  type colour is (red, green, blue, alpha);
  type pair is record count : unsigned(3 downto 0); flag : boolean; hue : colour; end record;
  type nibbles is array (0 to 1) of std_logic_vector(3 downto 0);
end;
library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all; use work.kinds.all;
entity Top is generic (Width : natural := 1; Unused : boolean := true);
  port (Clk : in std_logic; i1 : in signed(0 to Width - 1); i2 : in integer range -4 to 3; i3 : in pair;
        i4 : in nibbles; i5 : in bit; i6 : in std_ulogic_vector(0 downto 0); i7 : in bit_vector(1 downto 0);
        o1 : buffer signed(0 to Width - 1); o2 : out integer range -4 to 3; o3 : out pair;
        o4 : out nibbles; o5 : out bit; o6 : out std_ulogic_vector(0 downto 0); o7 : out bit_vector(1 downto 0);
        late : out std_logic);
end;
architecture rtl of top is begin
  o1 <= i1; o2 <= i2; o3 <= i3; o4 <= i4; o5 <= i5; o6 <= i6; o7 <= i7;
  late <= i6(0) after 2 ns when rising_edge(clk);
end;)");
  const tb::Design design =
      tb::through_ghdl({.top = "top", .files = {box / "top.vhd"}, .parameters = {"Width=5"}});
  const std::map<std::string, int> widths{{"1", 5},      {"2", 3},     {"3_count", 4},
                                          {"3_flag", 1}, {"3_hue", 2}, {"4", 8},
                                          {"5", 1},      {"6", 1},     {"7", 2}};
  tb::Ports ports;
  for (const auto& [name, bits] : widths) {
    ports.add({"i" + name, true, bits});
    ports.add({"o" + name, false, bits});
  }
  ports.add({"Clk", true, 1});
  ports.add({"late", false, 1});
  const auto port = [&](const std::string& name) { return tb::Signal(*ports.find(name)); };
  golden::Random random(3);
  std::vector<tb::Pins> cycles(20, ports.pins());
  for (tb::Pins& pins : cycles) {
    for (const auto& [name, bits] : widths) port("i" + name).set(pins, random.next());
  }
  const std::vector<tb::VhdlOutputs> outputs = simulate_vhdl(design, ports, "Clk", cycles);
  CHECK(port("late").is_high(outputs[0].undefined));
  for (std::size_t cycle = 1; cycle < cycles.size(); ++cycle) {
    for (const auto& [name, bits] : widths)
      REQUIRE(port("o" + name).get(outputs[cycle].values) == port("i" + name).get(cycles[cycle]));
    REQUIRE(port("late").get(outputs[cycle].values) == port("i6").get(cycles[cycle - 1]));
  }
}

}  // namespace
}  // namespace texdec::test
