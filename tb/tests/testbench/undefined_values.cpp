// What the prover's gates make of values that Verilog leaves undefined, and of two drivers.
#include "golden/analysis/random.hpp"
#include "tb/proof/circuit.hpp"
#include "tb/proof/drivers.hpp"
#include "tb/tests/support/sandbox.hpp"

namespace texdec::test {
namespace {

/// `body` starts on line 2.
std::string module_with(const std::string& body, std::size_t output_bits = 4) {
  return fmt::format(
      "module top(input [15:0] a, input [3:0] i, output logic [{}:0] y);\n{}\nendmodule\n",
      output_bits - 1, body);
}

tb::Circuit gates_of(const std::string& verilog) {
  return tb::Circuit::of(tb::Design{"top", verilog}, "", tb::Deadline(0)).value();
}

struct Evaluated {
  std::string digits;  ///< Of y, with x for a bit that is not constant.
  std::set<std::string> labels;
};

Evaluated evaluate(const tb::Circuit& circuit, unsigned a, unsigned i) {
  tb::Graph graph;
  tb::SymbolicPins pins{{{"a", tb::constant_bits(a, 16)}, {"i", tb::constant_bits(i, 4)}}};
  tb::Bits state = circuit.first_state(graph);
  const tb::Bits unknown = graph.free_bits(circuit.unknowns());
  circuit.step(graph, pins, state, unknown);
  Evaluated result;
  for (const tb::Literal bit : pins.ports.at("y"))
    result.digits.insert(0, bit < 2 ? std::to_string(bit) : "x");
  for (const tb::Literal bit : graph.support(pins.ports.at("y")))
    result.labels.insert(circuit.unknown_label((bit - unknown.at(0)) / 2));
  return result;
}

TEST_CASE("each kind of undefined value is free, and is named with its line") {
  struct Kind {
    std::string body;
    unsigned defined, undefined;  ///< Values of i.
    std::string label;
  };
  const std::string fill = "always @* for (int n = 0; n < 2; n++) ";
  for (const auto& [body, defined, undefined, label] : std::vector<Kind>{
           {"logic [3:0] t [2]; " + fill + "t[n] = 5;\nassign y = t[i];", 1, 2,
            "an out-of-range read of t at top.sv:3"},
           {"logic [3:0] t [2][2]; " + fill +
                "begin t[n][0] = 5; t[n][1] = 5; end\nassign y = t[0][i];",
            1, 2, "an out-of-range read of t at top.sv:3"},
           {"typedef logic [3:0] pair [2]; pair t; " + fill + "t[n] = 5;\nalways @* y = t[i];", 1,
            3, "an out-of-range read of t at top.sv:3"},
           {"wire [3:0] t [2]; pass u(4'd5, t[0]), v(.p(4'd5), .q(t[1-0]));\npass w(.p(t[i]), "
            ".q(y));\n"
            "endmodule module pass(input [3:0] p, output [3:0] q); assign q = p;",
            0, 2, "an out-of-range read of t at top.sv:3"},
           {"function [3:0] f(input [3:0] k); reg [3:0] t [0:1]; begin t[0] = 5; t[1] = 5;\nf = "
            "t[k]; "
            "end endfunction assign y = f(i);",
            1, 2, "an out-of-range read of t at top.sv:3"},
           {"reg [3:0] t [0:3]; initial begin t[0] = 5; t[1] = 5; end\nassign y = t[i];", 1, 2,
            "a read of a word of t that has no value at top.sv:3"},
           {"struct packed {logic [7:0] p, q;} s; assign s = a;\nassign y = s.q[i +: 4];", 4, 8,
            "an out-of-range read of s.q at top.sv:3"},
           {"\nassign y = a[i +: 4];", 12, 13, "an out-of-range select of a at top.sv:3"},
           {"localparam [7:0] P = 8'h55;\nassign y = P[i] ? 5 : 0;", 0, 8,
            "an out-of-range select of P at top.sv:3"},
           {"\nassign y = i == 0 ? 5 : a[16];", 0, 1, "an out-of-range select of a at top.sv:3"},
           {"always @* case (i)\n0: y = 5;\ndefault: y = 4'bx; endcase", 0, 1,
            "the 4'bx at top.sv:4"},
           {"always @* if (i != 0)\ny = 'x;\nelse y = 5;", 0, 1, "the 'x at top.sv:3"},
           {"wire [3:0] w;\nassign w = 'z;\nassign y = i == 0 ? 5 : w;", 0, 1,
            "the 'z at top.sv:3"},
           {"wire [3:0] w; assign w[0] = 0;\nassign y = i == 0 ? 5 : w;", 0, 1,
            "the undriven net w at top.sv:2"},
           {"pick u(.s(i[0]), .q(y)); endmodule\nmodule pick(input s, input [3:0] p, output [3:0] "
            "q); "
            "assign q = s ? p : 5;",
            0, 1, "the unconnected input p of u at top.sv:2"},
           {"\nassign y = a[3:0] / i;", 1, 0, "a division by zero at top.sv:3"},
           {"always @*\nunique case (1'b1) i[0]: y = 5; i[1]: y = 6; default: y = 7; endcase", 1, 3,
            "a parallel case in which two items match at top.sv:3"}}) {
    INFO(body);
    const tb::Circuit circuit = gates_of(module_with(body));
    CHECK(evaluate(circuit, 0x5555, defined).digits == "0101");
    CHECK(evaluate(circuit, 0x5555, undefined).labels == std::set{label});
  }
}

TEST_CASE("random reads are undefined in just the bits that are x in Icarus") {
  golden::Random random(5);
  const auto below = [&](unsigned limit) { return static_cast<unsigned>(random.next() % limit); };
  constexpr std::size_t kReads = 60;
  std::string body;
  for (std::size_t number = 0; number < kReads; ++number) {
    const unsigned low = below(4);
    const unsigned high = low + 3 + below(6);
    const std::string range =
        below(2) == 0 ? fmt::format("[{}:{}]", low, high) : fmt::format("[{}:{}]", high, low);
    const std::string index =
        std::array{"i", "i[2:0]", "i + 2", "$signed({1'b0, i}) - 2", "a[0] ? i : 4'd3"}[below(5)];
    const std::string fill =
        fmt::format("integer n; always @* for (n = {}; n <= {}; n = n + 1)", low, high);
    const std::array reads{
        fmt::format("wire {} t = a; assign r = t[{}];", range, index),
        fmt::format("wire [{}:0] t = a; assign r = t[{} +: 3];", high, index),
        fmt::format("reg [2:0] t {}; {} t[n] = a >> n; assign r = t[{}];", range, fill, index),
        fmt::format(
            "reg signed [3:0] t {}; {} t[n] = a >> n; wire [7:0] e = t[{}]; assign r = e[5:2];",
            range, fill, index),
        // Icarus lets an inner index run into the next row.
        fmt::format("reg [3:0] t [0:1]{}; {} begin t[0][n] = a >> n; t[1][n] = ~a >> n; end reg "
                    "[3:0] q; always @* q = t[a[1]][{}]; assign r = i >= {} && i <= {} ? q : 4'bx;",
                    range, fill, "i", low, high),
        fmt::format("reg [3:0] t {}; integer n; initial for (n = {}; n <= {}; n = n + 1) t[n] = 3 "
                    "* n; assign r = t[{}];",
                    range, low, high, index)};
    body +=
        fmt::format("if (1) begin : read{0} wire [3:0] r; {1} assign y[4 * {0} +: 4] = r; end\n",
                    number, reads[number % reads.size()]);
  }
  const std::string design = module_with(body, 4 * kReads);
  const Sandbox box;
  box.write(
      "all.sv",
      design +
          fmt::format(
              R"(module all; integer n = 0; wire [{}:0] y; top u(16'd40503 * n[15:0], n[3:0], y);
      initial for (n = 1; n <= 48; n = n + 1) #1 $display("%b", y); endmodule)",
              4 * kReads - 1));
  box.expect(0, {"iverilog", "-g2012", "all.sv"});
  const Words lines = split(box.expect(0, {"vvp", "-n", "a.out"}), '\n');
  const tb::Circuit circuit = gates_of(design);
  const Words reads = split(body, '\n');
  for (unsigned n = 1; n <= 48; ++n) {
    const std::string digits = evaluate(circuit, 40503 * n, n).digits;
    for (std::size_t number = 0; number < kReads; ++number) {
      INFO(reads[number] << " in step " << n);
      const std::size_t at = 4 * (kReads - 1 - number);
      REQUIRE(digits.substr(at, 4) == lines.at(n - 1).substr(at, 4));
    }
  }
}

TEST_CASE("an out-of-range write may change any element") {
  const tb::Circuit circuit = gates_of(module_with(
      "logic [3:0] t [2]; always @* begin t[0] = 0; t[1] = 0;\nt[i] = 5; end assign y = t[0];"));
  CHECK(evaluate(circuit, 0, 0).digits == "0101");
  CHECK(evaluate(circuit, 0, 1).digits == "0000");
  CHECK(evaluate(circuit, 0, 2).labels.contains("an out-of-range write of t at top.sv:3"));
}

TEST_CASE("an item of a parallel case that earlier items cover is refused") {
  const auto with_items = [](const std::string& kind, const std::string& items) {
    return module_with("always @*\n" + kind + " casez (i[1:0]) " + items +
                       " default: y = 0; endcase");
  };
  for (const char* items : {"2'b?1: y = 1; 2'b11: y = 2;", "0: y = 1; 1: y = 2; 0: y = 3;",
                            "2'b01: y = 1; 2'b11: y = 2; 2'b?1: y = 3;"}) {
    CHECK_THROWS_WITH(gates_of(with_items("unique", items)), has("parallel case at top.sv:3"));
    CHECK(evaluate(gates_of(with_items("", items)), 0, 2).digits == "0000");
  }
  CHECK_THROWS_WITH(
      gates_of(
          module_with("always @* unique casez ({i[0], 1'b1}) 2'b?1: y = 1; 2'b1?: y = 2; endcase")),
      has("parallel case"));
  CHECK(evaluate(gates_of(with_items("unique", "2'b01: y = 1; 2'b?1: y = 2;")), 0, 3).digits ==
        "0010");
}

TEST_CASE("a variable with only an initial value is a register that needs that value") {
  const tb::Circuit circuit =
      gates_of(module_with("logic p = 1; reg q; initial q = 0; wire r = 1; logic s = 0; always @* "
                           "s = 1;\nassign y = {p, q, r, s};"));
  CHECK(circuit.initialised_registers() == std::set<std::string>{"p at top.sv:2", "q at top.sv:2"});
  CHECK_FALSE(circuit.has_state());
  CHECK(evaluate(circuit, 0, 0).digits == "1011");
}

TEST_CASE("a net with two drivers is refused by name, and a shared loop counter is not") {
  for (const char* body :
       {"wire w;\nassign w = a[0]; assign w = 0; assign y = w;",
        "wire w;\nassign w = a[0]; assign w = a[0]; always @* y = w;",
        "wire [3:0] w;\nassign w[2:0] = a; assign w[3:2] = i; assign y = w;",
        "logic w;\nalways @* w = a[0]; always @* w = a[1]; assign y = w;",
        "logic w;\nalways @(posedge i[0]) w <= a[0]; always @(posedge i[0]) w <= 0; assign y = w;",
        "wire w;\none u(w); assign w = a[0]; assign y = w; endmodule module one(output q); assign "
        "q = 1;",
        "wire w;\none u(w), v(w); assign y = w; endmodule module one(inout q); assign q = 1;",
        "one u(a[0], y); endmodule module one(input w, output [3:0] q);\nassign w = 1; assign q = "
        "w;"}) {
    INFO(body);
    CHECK_THROWS_WITH(gates_of(module_with(body)), has("the net w at top.sv:2 has 2 drivers"));
  }
  const tb::Circuit shared = gates_of(module_with(
      "integer n; logic t; always @* for (n = 0; n < 2; n++) begin t = a[n]; y[n] = t; end\n"
      "always @* for (n = 2; n < 4; n++) begin t = 0; y[n] = t | i[n]; end"));
  CHECK(evaluate(shared, 2, 4).digits == "0110");
}

}  // namespace
}  // namespace texdec::test
