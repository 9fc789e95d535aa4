#include "sim/vectors/vector_bench.hpp"

#include <fmt/format.h>

#include "embedded/kVectorBench.hpp"
#include "golden/io/error.hpp"
#include "rtl_model/hls/identifier.hpp"
#include "tb/process/pattern.hpp"

namespace texdec::sim {
namespace {

std::string identifier(const std::string& name) {
  const bool is_plain = tb::is_plain_name(name) && !hls::is_keyword(name);
  return is_plain ? name : "\\" + name + " ";
}

std::string wire_of(const tb::Port& port) { return identifier("dut_" + port.name); }

std::string bits_of(const tb::Signal::Part& part) {
  return part.bits == part.port.bits
             ? wire_of(part.port)
             : fmt::format("{}[{}+:{}]", wire_of(part.port), part.low, part.bits);
}

/// Joins the design's ports to the bench's two streams.
class Wiring {
 public:
  explicit Wiring(const VectorPlan& plan)
      : plan_(plan), map_(plan.map), ports_(plan.map.interface) {}

  std::string text(const BenchSetup& setup) {
    instantiate(setup);
    drive(ports_.clock, "clk");
    drive(ports_.reset, "in_reset");
    for (const auto& [signal, value] : ports_.ties) drive(signal, fmt::format("64'd{}", value));
    wire_request();
    wire_handshake();
    wire_result();
    return text_;
  }

 private:
  void line(const std::string& text) { text_ += "  " + text + "\n"; }

  /// The value, or `otherwise` if the design lacks the signal.
  static std::string read(const tb::Signal& signal, const std::string& otherwise = "1'b0") {
    std::vector<std::string> parts;
    for (const tb::Signal::Part& part : signal.parts())
      parts.insert(parts.begin(), (part.inverted ? "~" : "") + bits_of(part));
    if (parts.size() < 2) return signal ? parts[0] : otherwise;
    return fmt::format("{{{}}}", fmt::join(parts, ", "));
  }

  void drive(const tb::Signal& signal, const std::string& value) {
    int low = 0;
    for (const tb::Signal::Part& part : signal.parts()) {
      const std::string own = low > 0 ? fmt::format("({} >> {})", value, low) : value;
      line(fmt::format("assign {} = {}{};", bits_of(part), part.inverted ? "~" : "", own));
      low += part.bits;
    }
  }

  void instantiate(const BenchSetup& setup) {
    std::vector<std::string> connections;
    for (const tb::Port& port : map_.ports) {
      line(fmt::format("wire [{}:0] {};", port.bits - 1, wire_of(port)));
      std::string connected = wire_of(port);
      if (port.elements > 1) {
        // An unpacked array needs SystemVerilog, as the design itself does.
        const int bits = port.bits / port.elements;
        connected = identifier("array_" + port.name);
        line(fmt::format("wire [{}:0] {}[0:{}];", bits - 1, connected, port.elements - 1));
        for (int element = 0; element < port.elements; ++element) {
          std::array sides{bits_of({port, element * bits, bits}),
                           fmt::format("{}[{}]", connected, element)};
          line(fmt::format("assign {} = {};", sides[port.is_input ? 1 : 0],
                           sides[port.is_input ? 0 : 1]));
        }
      }
      connections.push_back(fmt::format("\n      .{}({})", identifier(port.name), connected));
    }
    std::vector<std::string> parameters;
    for (const std::string& setting : setup.parameters) {
      const auto parts =
          tb::whole_match(setting, R"(([A-Za-z_]\w*)=(-?[[:alnum:]_'.]+|"[[:alnum:]_ ./-]*"))");
      if (!parts) golden::fail("-G {}: the bench takes only a number or a plain string", setting);
      parameters.push_back(fmt::format(".{}({})", (*parts)[1], (*parts)[2]));
    }
    line(fmt::format("{} {}dut ({}\n  );", setup.module,
                     parameters.empty() ? "" : fmt::format("#({}) ", fmt::join(parameters, ", ")),
                     fmt::join(connections, ",")));
  }

  void wire_request() {
    const tb::Interface::RequestSide& side = ports_.request;
    std::string block = "request[127:0]";
    if (side.second_half != 0) {
      line(
          fmt::format("wire [127:0] placed = 32'h{:x} >> request_user[7:0] & 1 ? "
                      "{{request[63:0], request[127:64]}} : request[127:0];",
                      side.second_half));
      block = "placed";
    }
    std::vector<std::string> bytes;
    for (const int byte : side.bytes)
      bytes.insert(bytes.begin(),
                   fmt::format("{}[{}+:8]", block.substr(0, block.find('[')), 8 * byte));
    drive(side.block, bytes.empty() ? block : fmt::format("{{{}}}", fmt::join(bytes, ", ")));
    std::string code = "request_user[7:0]";
    for (const auto& [ours, theirs] : side.codes) {
      if (ours != theirs)
        code = fmt::format("(request_user[7:0] == {} ? 64'd{} : {})", ours, theirs, code);
    }
    drive(side.format, code);
    drive(side.part, "{request_user[13:12], request_user[9:8]}");
    drive(side.tile[0], "request_user[11:10]");
    drive(side.tile[1], "request_user[15:14]");
    drive(side.last, "request[128+USER_BITS]");
    drive(side.tag, "request[132+USER_BITS+:TAG_BITS]");
  }

  void wire_handshake() {
    const tb::Interface::RequestSide& in = ports_.request;
    const tb::Interface::ResultSide& out = ports_.result;
    drive(in.valid, "request_valid");
    drive(out.ready, "beat_ready");
    if (in.start) {
      line("// One request at a time: a pulse, and then the request is held until its last beat.");
      line("reg running = 0;");
      line("reg [3:0] resting = 0;");
      line("wire begins = request_valid && !running && resting == 0;");
      line(
          "assign request_ready = beat_valid && beat_ready && received % BEATS_EACH == BEATS_EACH "
          "- 1;");
      line("always @(posedge clk) running <= (running || begins) && !request_ready;");
      line(
          fmt::format("always @(posedge clk) resting <= {};",
                      in.busy ? "!in_reset && " + read(in.busy) : "{request_ready, resting[3:1]}"));
      drive(in.start, "begins");
    } else {
      line(fmt::format("assign request_ready = {};", read(in.ready, "1'b1")));
      if (!out.valid) line("wire begins = request_valid && request_ready;");
    }
    if (out.done) {
      line("reg was_done = 0;");
      line(fmt::format("always @(posedge clk) was_done <= {};", read(out.done)));
      line(fmt::format("assign beat_valid = running && {} && !was_done;", read(out.done)));
    } else if (!out.valid) {
      line(fmt::format("reg [{}:0] later = 0;", out.latency + map_.beats));
      line(fmt::format("wire [{}:0] due = later | {{BEATS_EACH{{begins}}}} << {};",
                       out.latency + map_.beats, out.latency));
      line("always @(posedge clk) later <= due >> 1;");
      line("assign beat_valid = due[0];");
    } else {
      line(fmt::format("assign beat_valid = {};", read(out.valid)));
    }
  }

  void wire_result() {
    const tb::Interface::ResultSide& out = ports_.result;
    line(fmt::format("assign beat_last = {};", read(out.last)));
    line(fmt::format("assign beat_error = {};", read(out.error)));
    line(fmt::format("assign beat_tag = {};", read(out.tag)));
    if (ports_.is_core)
      return line(fmt::format("assign beat_data = {};", read(out.texels[0].port)));
    for (std::size_t at = 0; at < 4 * map_.lanes.size(); ++at) {
      const tb::Signal& channel = map_.lanes[at / 4][at % 4];
      line(fmt::format("assign beat_data[{}+:CHANNEL_BITS] = {{{}}};",
                       static_cast<int>(at) * plan_.channel_bits(), read(channel)));
    }
  }

  const VectorPlan& plan_;
  const tb::PortMap& map_;
  const tb::Interface& ports_;
  std::string text_;
};

}  // namespace

std::string vector_bench(const VectorPlan& plan, const BenchSetup& setup) {
  using fmt::arg;
  const tb::PortMap& map = plan.map;
  std::string order;
  for (std::size_t place = 16; place-- > 0;)
    order += fmt::format("{:x}", map.texel_at(0, static_cast<unsigned>(place / map.lanes.size()),
                                              place % map.lanes.size()));
  std::string names;
  for (const golden::Format format : tb::formats_in(map.formats))
    names += fmt::format("      {}: name_of = \"{}\";\n", code(format), info(format).name);
  unsigned short_formats = 0;
  for (const golden::Format format : tb::formats_in(model::kAllFormats | model::kEtc))
    short_formats |= info(format).block_bytes == 8 ? 1U << code(format) : 0;
  return fmt::format(
      fmt::runtime(kVectorBench), arg("subject", setup.subject), arg("name", setup.module),
      arg("requests", setup.requests), arg("beats_each", map.beats), arg("lanes", map.lanes.size()),
      arg("channel_bits", plan.channel_bits()), arg("tag_bits", plan.tag_bits()),
      arg("user_bits", map.formats.is_wide() ? 16 : 8), arg("order", order),
      arg("has_limits", int{plan.has_limits()}), arg("is_axi", int{map.interface.is_core}),
      arg("can_stall", int{bool(map.interface.result.ready)}),
      arg("reset_clocks", map.interface.is_core ? 1 : map.first_reset_clocks()),
      arg("stall_percent", setup.stall_percent), arg("seed", setup.seed % INT32_MAX),
      arg("names", names), arg("short_formats", short_formats),
      arg("wiring", Wiring(plan).text(setup)));
}

}  // namespace texdec::sim
