// A quick part of ./dev board.
#include "golden/analysis/random.hpp"
#include "tb/tests/support/sandbox.hpp"

namespace texdec::test {
namespace {

/// As the DVI specification's receiver does.
unsigned decode_tmds(unsigned word) {
  const unsigned bits = (word ^ ((word & 512) != 0 ? 255 : 0)) & 255;
  return (bits ^ bits << 1 ^ ((word & 256) != 0 ? 0 : 254)) & 255;
}

TEST_CASE("the serialiser's lanes decode to the pixels and stay balanced", "[flow]") {
  golden::Random random(1);
  std::vector<unsigned> pixels;
  std::string hex;
  for (unsigned number = 0; number < 3000; ++number) {
    // Random colours, every grey, and runs of one colour, which strain the balance most.
    const unsigned colour = number < 1000
                                ? random.below(1 << 24)
                                : (number < 1500 ? number : number / 50 * 37) % 256 * 0x10101;
    pixels.push_back((number % 400 < 8 ? number % 4 : 4) << 24 | colour);
    hex += fmt::format("{:x}\n", pixels.back());
  }
  const Sandbox box;
  box.write("pixels.hex", hex);
  box.write("bench.sv", R"(module bench;
    reg pixel_clk = 0, fast_clk = 0; reg [26:0] pixels[0:2999]; integer sent = 0; wire [7:0] pairs;
    dvi_serialiser u(pixel_clk, fast_clk, sent > 0, pixels[sent], pairs);
    initial $readmemh("pixels.hex", pixels);
    always #1 fast_clk = !fast_clk;
    always #5 pixel_clk = !pixel_clk;
    always @(posedge pixel_clk) if (sent == 2999) $finish(0); else sent <= sent + 1;
    always @(negedge fast_clk) if (^pairs !== 1'bx) $display("%0d", pairs);
    endmodule)");
  box.expect(0, {"iverilog", "-g2012", "bench.sv", source("sim/board/dvi_serialiser.sv")});

  // A word ends where the clock lane has given its five ones and five zeros.
  std::array<unsigned, 4> lanes{};
  std::array<int, 3> surplus{};
  std::vector<unsigned> received;
  int worst_surplus = 0;
  for (const std::string& line : split(box.expect(0, {"vvp", "-n", "a.out"}), '\n')) {
    for (std::size_t lane = 0; lane < 4; ++lane)
      lanes[lane] = lanes[lane] >> 2 | (static_cast<unsigned>(std::stoi(line)) >> 2 * lane & 3)
                                           << 8;
    if (lanes[3] != 0b0000011111) continue;
    constexpr std::array kControls{0b1101010100U, 0b0010101011U, 0b0101010100U, 0b1010101011U};
    const auto control =
        static_cast<unsigned>(std::ranges::find(kControls, lanes[0]) - kControls.begin());
    received.push_back(control << 24 |
                       (control < 4 ? 0
                                    : decode_tmds(lanes[0]) << 16 | decode_tmds(lanes[1]) << 8 |
                                          decode_tmds(lanes[2])));
    for (std::size_t lane = 0; lane < 3; ++lane) {
      surplus[lane] = control < 4 ? 0 : surplus[lane] + 2 * std::popcount(lanes[lane]) - 10;
      worst_surplus = std::max(worst_surplus, std::abs(surplus[lane]));
    }
  }
  for (unsigned& pixel : pixels) pixel &= pixel >> 26 != 0 ? ~0U : ~0xFFFFFFU;
  REQUIRE(received.size() > 2990);
  CHECK(std::search(pixels.begin(), pixels.end(), received.begin(), received.end()) !=
        pixels.end());
  CHECK(worst_surplus <= 10);
}

TEST_CASE("the serialiser synthesises with no combinational loop, and a loop is refused",
          "[flow]") {
  const Sandbox box;
  fs::copy_file(source("sim/board/ulx3s.ys"), box / "ulx3s.ys");
  const auto synthesised = [&](const std::string& rtl) {
    box.write("in.sv", rtl);
    return box.run(
        {"yosys", "-q", "-p", "read_verilog -sv in.sv; hierarchy -auto-top; script ulx3s.ys"});
  };
  const std::string serialiser = golden::read_text(source("sim/board/dvi_serialiser.sv"));
  CHECK(synthesised(serialiser).ok());
  CHECK_THAT(synthesised(replaced(serialiser, "ones_in(bits[7:0]);",
                                  "ones_in(bits[7:0]) + {ones[0], ones[3:1]};"))
                 .err,
             has("SCCs but expected 0"));
}

TEST_CASE("the board's revision chooses a pin", "[flow]") {
  const Sandbox box;
  const Words board{built("bin/texdec_board"), "ulx3s", "--texture", sample("dxt5.dds"), "-o", "."};
  for (const auto& [options, pin] : {std::pair{"", "L2"},
                                     {" --revision v3.1.4", "L2"},
                                     {" --revision 3.1.6", "F1"},
                                     {" --revision v3.1.10 --fpga 85F", "F1"}}) {
    box.expect(0, board + split(std::string("--rows 1") + options));
    CHECK_THAT(box.text("ulx3s.lpf"), has(fmt::format("\"wifi_gpio0\" SITE \"{}\"", pin)));
  }
  CHECK_THAT(box.run(board + split("--revision v1.7.0")).err, has("other pins"));
  CHECK_THAT(box.run(board + split("--revision latest")).err, has("such as v3.0.8"));
}

TEST_CASE("a design that is too large for the chosen FPGA is refused before routing", "[flow]") {
  const Sandbox box;
  for (const auto& [name, body] : {std::pair{"yosys", "cp netlist.json ulx3s.json"},
                                   {"nextpnr-ecp5", "exit 1"},
                                   {"ecppack", "exit 1"}}) {
    box.write(fs::path("tools") / name, fmt::format("#!/bin/sh\n{}\n", body));
    fs::permissions(box / "tools" / name, fs::perms::owner_all);
  }
  const auto refusal = [&](const char* fpga, const char* cell, std::size_t count) {
    Json netlist;
    netlist["modules"]["ulx3s"]["cells"] = std::vector<Json>(count, Json{{"type", cell}});
    box.write("netlist.json", netlist.dump());
    const tb::Finished finished =
        box.run({"env", "PATH=" + (box / "tools").string() + ":" + std::getenv("PATH"),
                 built("bin/texdec_board"), "ulx3s", "--texture", sample("dxt5.dds"), "-o", ".",
                 "--fpga", fpga});
    CHECK(finished.status == 2);
    return finished.err;
  };
  CHECK_THAT(refusal("25F", "DP16KD", 57),
             has("LFE5U-25F: it needs 57 block RAMs, and the chip has 56; it fits --fpga 45F"));
  CHECK_THAT(refusal("45F", "MULT18X18D", 73), has("73 DSPs") && has("--fpga 85F"));
  CHECK_THAT(refusal("85f", "DP16KD", 209), has("fits no ULX3S"));
}

TEST_CASE("the board's first rows are the golden sampler's", "[flow]") {
  const Sandbox box;
  CHECK_THAT(box.expect(0, {built("bin/texdec_board"), "ulx3s", "--texture", sample("dxt5.dds"),
                            "--rows", "12", "-o", "."}),
             has("12 rows equal the golden sampler's"));
  box.expect(0, split("verilator --lint-only -Wall --top-module board_picture board_picture.sv "
                      "board_surroundings.sv texdec_sampler.sv"));
  box.texdec("encode --format bc3 -o one_level.dds", {sample("sunset.png")});
  CHECK_THAT(
      box.run({built("bin/texdec_board"), "ulx3s", "--texture", "one_level.dds", "-o", "."}).err,
      has("more mip levels"));
}

}  // namespace
}  // namespace texdec::test
