#include "tb/tests/support/random_design.hpp"

#include <fmt/format.h>

#include <utility>

#include "golden/analysis/random.hpp"

namespace texdec::test {
namespace {

class RandomDesignDraw {
 public:
  explicit RandomDesignDraw(unsigned seed) : random_(seed, 13) {}

  RandomDesign draw() {
    made_.rounding = pick({"d3d9", "d3d9", "truncate", "truncate", "own"});
    protocol_ = pick({"none", "latency", "valid", "start", "busy", "stream", "stream"});
    const bool takes_time = protocol_ == "start" || protocol_ == "busy" || protocol_ == "stream";
    lanes_ = std::stoi(pick({"1", "4", "16"}));
    beats_ = takes_time && random_.chance(60) ? 16 / lanes_ : 1;
    draw_formats();
    draw_block();
    draw_position();
    draw_protocol();
    draw_texels();
    for (const PlantedFault& fault : planted_faults()) {
      // Two faults are unrelated if one is in the colour and the other in the alpha.
      const auto is_alpha = [](const PlantedFault& each) {
        return each.needs == 2 || each.needs == 4;
      };
      if ((fault.needs & kinds_) != 0 && made_.has_full_precision && random_.chance(9) &&
          (made_.faults.empty() ||
           (made_.faults.size() == 1 && is_alpha(made_.faults[0]) != is_alpha(fault))))
        made_.faults.push_back(fault);
    }
    for (std::size_t left = ports_.size(); left > 1; --left)
      std::swap(ports_[left - 1], ports_[random_.below(left)]);
    made_.verilog =
        fmt::format("module random_design(\n  {});\n{}{}endmodule\n", fmt::join(ports_, ",\n  "),
                    random_design_arithmetic(made_.rounding, made_.faults), body_);
    return made_;
  }

 private:
  std::string pick(const std::vector<std::string>& words) {
    return words[random_.below(words.size())];
  }
  void line(const std::string& text) { body_ += "  " + text + "\n"; }
  std::string port(const char* direction, int bits, const std::string& name) {
    ports_.push_back(
        fmt::format("{} {}{}", direction, bits > 1 ? fmt::format("[{}:0] ", bits - 1) : "", name));
    return name;
  }
  std::string input(int bits, const std::vector<std::string>& names) {
    return port("input", bits, pick(names));
  }
  void output(int bits, const std::string& name, const std::string& value) {
    line(fmt::format("assign {} = {};", port("output", bits, name), value));
  }

  void draw_formats() {
    kinds_ = std::array{1U, 1U, 4U, 5U, 7U, 7U, 7U}[random_.below(7)];
    made_.formats = kinds_ == 1   ? "bc1"
                    : kinds_ == 4 ? "bc3"
                    : kinds_ == 5 ? "bc1, bc3"
                                  : "bc1, bc2, bc3";
    if (kinds_ == 1 || kinds_ == 4) return line(fmt::format("wire [1:0] kind = {};", kinds_ / 2));
    if (kinds_ == 5)
      return line(fmt::format("wire [1:0] kind = {{{}, 1'b0}};", input(1, {"is_dxt5", "mode"})));
    const auto codes = std::array<std::array<int, 4>, 5>{{{2, 0, 1, 2},
                                                          {2, 1, 2, 3},
                                                          {3, 1, 3, 5},
                                                          {4, 9, 4, 6},
                                                          {8, 71, 74, 77}}}[random_.below(5)];
    line(fmt::format("wire [1:0] kind = {0} == {1} ? 0 : {0} == {2} ? 1 : {0} == {3} ? 2 : 0;",
                     input(codes[0], {"fmt", "i_format", "tex_type", "cfg"}), codes[1], codes[2],
                     codes[3]));
  }

  void draw_block() {
    const int bits = kinds_ == 1 ? 64 : 128;
    const int count = std::array{1, 1, 1, 2, bits / 32}[random_.below(5)];
    const std::string name = pick({"block_in", "compressed", "din", "iData", "src"});
    std::vector<std::string> words;
    for (int word = count; word-- > 0;)
      words.push_back(input(bits / count, {count > 1 ? name + std::to_string(word) : name}));
    line(fmt::format("wire [{}:0] given = {{{}}};", bits - 1, fmt::join(words, ", ")));
    const int flips = std::array{0, 0, 0, bits / 8 - 1, bits / 16, 3}[random_.below(6)];
    std::vector<std::string> bytes;
    for (int byte = bits / 8; byte-- > 0;)
      bytes.push_back(fmt::format("given[{}+:8]", 8 * (byte ^ flips)));
    line(fmt::format("wire [127:0] stored = {{{}}};", fmt::join(bytes, ", ")));
  }

  void draw_position() {
    std::string first = "0";
    if (lanes_ * beats_ == 4) first = fmt::format("{{{}, 2'd0}}", input(2, {"row", "y"}));
    if (lanes_ * beats_ == 1)
      first = random_.chance(50)
                  ? input(4, {"texel_idx", "pix", "sel"})
                  : fmt::format("{{{}, {}}}", input(2, {"y", "in_y"}), input(2, {"x", "in_x"}));
    line(fmt::format("wire [133:0] asked = {{4'd0 | {}, kind, stored}};",
                     first.size() == 1 ? "4'd0" : first));
    columns_ = lanes_ * beats_ == 16 && random_.chance(15);
  }

  /// Leaves the request that is being answered in `held`, and the beat's number in `beat`.
  void draw_protocol() {
    line("reg [3:0] beat = 0;");
    if (protocol_ == "none") return line("wire [133:0] held = asked;");
    const std::string clock = input(1, {"clk", "clock", "i_clk"});
    std::string edge = "always @(posedge " + clock;
    std::string reset = "1'b0";
    if (protocol_ != "latency" || random_.chance(50)) {
      const bool low = random_.chance(50);
      const std::string name =
          low ? input(1, {"rst_n", "resetn", "nrst"}) : input(1, {"rst", "reset", "i_rst"});
      reset = (low ? "!" : "") + name;
      if (random_.chance(40)) edge += (low ? " or negedge " : " or posedge ") + name;
    }
    edge += ") if (" + reset + ")";
    if (protocol_ == "latency" || protocol_ == "valid") {
      const unsigned latency = 1 + random_.below(4);
      line(fmt::format("reg [{}:0] pipe;\n  wire [133:0] held = pipe[{}+:134];", 135 * latency - 1,
                       135 * (latency - 1)));
      line(fmt::format("{} pipe <= 0; else pipe <= {{pipe, {}, asked}};", edge,
                       protocol_ == "valid" ? input(1, {"in_valid", "valid_i", "en"}) : "1'b1"));
      if (protocol_ == "valid")
        output(1, pick({"out_valid", "valid_o", "vld"}),
               fmt::format("pipe[{}]", 135 * latency - 1));
      return;
    }
    const bool streams = protocol_ == "stream";
    const std::string offer =
        streams ? input(1, {"in_valid", "req_vld", "s_valid"}) : input(1, {"start", "go"});
    const std::string accept = streams ? input(1, {"out_ready", "rsp_rdy", "m_ready"}) : "1'b1";
    line("reg [133:0] held;\n  reg working;");
    line(
        fmt::format("{} begin working <= 0; beat <= 0; end\n  else if (!working) begin working <= "
                    "{}; held <= asked; end\n"
                    "  else if ({}) begin working <= beat != {}; beat <= (beat + 1) % {}; end",
                    edge, offer, accept, beats_ - 1, beats_));
    output(1, streams || beats_ > 1 ? pick({"out_valid", "rsp_vld"}) : "done", "working");
    if (streams) output(1, pick({"in_ready", "req_rdy"}), "!working");
    if (protocol_ == "busy") output(1, "busy", "working");
  }

  void draw_texels() {
    const std::string precision = pick({"8", "8", "8", "8", "565", "9"});
    made_.has_full_precision = precision == "8";
    const std::string order = pick({"rgba", "bgra", "argb", "abgr", kinds_ == 1 ? "bgr" : "rgba"});
    if (order.size() == 3) made_.has_full_precision = false;
    const bool apart = random_.chance(25);
    const std::string name = pick({"pixels", "dout", "o_texel", "color"});
    std::vector<std::string> packed;
    int packed_bits = 0;
    for (int lane = 0; lane < lanes_; ++lane) {
      line(fmt::format("wire [3:0] place{0} = held[133:130] + beat * {1} + {0};", lane, lanes_));
      line(fmt::format(
          "wire [31:0] rgba{} = decode(held[127:0], held[129:128], {});", lane,
          fmt::format(fmt::runtime(columns_ ? "{{place{0}[1:0], place{0}[3:2]}}" : "place{0}"),
                      lane)));
    }
    for (int outer = 0; outer < (apart ? std::ssize(order) : lanes_); ++outer) {
      for (int inner = 0; inner < (apart ? lanes_ : std::ssize(order)); ++inner) {
        const std::size_t channel =
            std::string("rgba").find(order[static_cast<std::size_t>(apart ? outer : inner)]);
        const int bits =
            precision == "565" ? std::array{5, 6, 5, 2}[channel] : std::stoi(precision);
        const int lane = apart ? inner : outer;
        packed.insert(packed.begin(),
                      bits == 9 ? fmt::format("{{1'b0, rgba{0}[{1}-:8]}} + {{8'd0, rgba{0}[{1}]}}",
                                              lane, 8 * channel + 7)
                                : fmt::format("rgba{}[{}-:{}]", lane, 8 * channel + 7, bits));
        packed_bits += bits;
      }
      if (!apart && outer + 1 < lanes_) continue;
      output(std::exchange(packed_bits, 0),
             apart ? fmt::format("out_{}", order[static_cast<std::size_t>(outer)]) : name,
             fmt::format("{{{}}}", fmt::join(std::exchange(packed, {}), ", ")));
    }
  }

  golden::Random random_;
  RandomDesign made_;
  std::string protocol_, body_;
  std::vector<std::string> ports_;
  unsigned kinds_ = 0;
  int lanes_ = 1, beats_ = 1;
  bool columns_ = false;
};

}  // namespace

RandomDesign draw_random_design(unsigned seed) { return RandomDesignDraw(seed).draw(); }

}  // namespace texdec::test
