// What a verdict says was checked, and when it is INCOMPLETE. A plusarg chooses each design's
// variant, so that it compiles once.
#include "tb/tests/support/sandbox.hpp"

namespace texdec::test {
namespace {

class Variants : public Sandbox {
 public:
  Variants(const std::string& ports, const std::string& body) {
    const std::string choice =
        R"(string variant; initial if (!$value$plusargs("variant=%s", variant)) variant = "";)";
    write("top.sv", fmt::format("module top({});\n{}\n{}\nendmodule", ports, choice, body));
    write("fixed.sv",
          fmt::format("module top({});\nwire [127:0] variant = `VARIANT;\n{}\nendmodule", ports,
                      body));
  }

  /// Synthesis has no plusargs, so a macro chooses the variant.
  [[nodiscard]] std::string prove(const std::string& variant, int status,
                                  const std::string& flags = "") const {
    return texdec("prove --profile any --top top" + flags,
                  {"-D", "VARIANT=\"" + variant + "\"", "--dut", "fixed.sv",
                   source("tb/kit/examples/plain_decoder.sv")},
                  status);
  }

  [[nodiscard]] static Words design(const std::string& variant) {
    return {"--top",
            "top",
            "--plusarg",
            "+variant=" + variant,
            "--dut",
            "top.sv",
            source("tb/kit/examples/plain_decoder.sv")};
  }

  /// The output, once the status is checked.
  [[nodiscard]] std::string verify(const std::string& variant, int status,
                                   const std::string& flags = "") const {
    INFO(variant);
    return texdec("verify --random 400 --profile any" + flags, design(variant), status);
  }
};

TEST_CASE("format codes that the source names are binding") {
  const Variants box(
      "input [127:0] block, input [2:0] kind, input [3:0] texel, output logic [31:0] rgba", R"(
    typedef enum logic [2:0] {KindDxt1 = 1, KindDxt3, KindDxt5} kind_e;
    localparam int BC1_BYTES = 8, BC3_BYTES = 16;
    wire [31:0] bc1, bc2, bc3;
    plain_decoder a(block, 2'd0, texel, bc1), b(block, 2'd1, texel, bc2), c(block, 2'd2, texel, bc3);
    wire kind_e copy = kind_e'(kind);
    always_comb case (copy)
      KindDxt1: rgba = bc1;
      KindDxt3: rgba = variant == "exchanged" ? bc3 : bc2;
      KindDxt5: rgba = variant == "copied" || variant == "exchanged" ? bc2 : variant == "lost" ? 0
                     : variant == "junk" ? block[31:0] * 77 : bc3;
      default: rgba = variant == "raw" && kind == 6 ? block[32 * texel[1:0] +: 32] : 0;
    endcase)");
  CHECK_THAT(box.verify("right", 0, " --strict"), has("checked RGBA of 1 lane in bc1, bc2, bc3\n"));
  CHECK_THAT(box.verify("copied", 1), has("1. bc3: alpha is wrong"));
  CHECK_THAT(box.verify("exchanged", 1), has("bc2 = 2, bc3 = 3"));
  CHECK_THAT(box.verify("junk", 1), has("1. bc3: "));
  CHECK_THAT(box.verify("lost", 3),
             has("INCOMPLETE  top ") && has("not checked  bc3: the source names it as KindDxt5"));
  CHECK_THAT(box.verify("lost", 0, " --formats bc1,bc2"), !has("not checked"));
  CHECK_THAT(box.verify("raw", 3), has("kind = 6: the results are those of no format"));
}

TEST_CASE("one-hot format inputs are formats, and never a reset") {
  const Variants box(
      "input is_dxt1, is_dxt3, is_dxt5, input [127:0] block, input [3:0] texel, output [31:0] "
      "pixel",
      R"(
    wire [31:0] bc1, bc2, bc3;
    wire [127:0] stored = variant == "halves" ? {block[63:0], block[127:64]} : block;
    plain_decoder a(stored, 2'd0, texel, bc1), b(stored, 2'd1, texel, bc2), c(stored, 2'd2, texel, bc3);
    wire [31:0] all = {32{is_dxt1 && variant != "stub"}} & (variant == "copied" ? bc2 : bc1) |
                      {32{is_dxt3}} & bc2 | {32{is_dxt5}} & bc3;
    assign pixel = variant == "no_alpha" ? {8'd0, all[23:0]} : all;)");
  CHECK_THAT(box.verify("right", 0, " --strict"), has("in bc1, bc2, bc3\n") && !has("reset ="));
  CHECK_THAT(box.verify("copied", 1), has("1. bc1: "));
  CHECK_THAT(box.verify("stub", 3), has("bc1: the source names it as is_dxt1"));
  CHECK_THAT(box.verify("halves", 3, " --strict"), has("unusual order: 8 9 10"));
  CHECK_THAT(box.verify("no_alpha", 3), has("bc3: it has alpha, but"));
}

TEST_CASE(
    "a second name for a format is binding too, and a name that cannot be followed is listed") {
  const Variants box(
      "input [127:0] block, input [2:0] code, input [3:0] texel, output logic [31:0] rgba", R"(
    localparam F_BC1 = 0, F_BC2 = F_BC1 + 1, F_BC3 = 1 << 1, F_BC3_SRGB = 5;
    wire [31:0] bc1, bc2, bc3;
    plain_decoder a(block, 2'd0, texel, bc1), b(block, 2'd1, texel, bc2), c(block, 2'd2, texel, bc3);
    wire [6:0] both = {texel, code};
    wire [2:0] unpacked = 3'(both & 7);
    always_comb case (unpacked)
      F_BC1: rgba = bc1;
      F_BC2: rgba = variant == "exchanged" ? bc3 : bc2;
      F_BC3: rgba = variant == "exchanged" ? bc2 : bc3;
      F_BC3_SRGB: rgba = variant == "copied" || variant == "exchanged" ? bc2 : variant == "lost" ? 0 : bc3;
      default: rgba = 0;
    endcase)");
  CHECK_THAT(box.verify("right", 0), has("code = 5: taken for bc3"));
  CHECK_THAT(box.verify("copied", 1), has("bc3 = 5"));
  CHECK_THAT(box.verify("lost", 3), has("F_BC3_SRGB, but code = 5 decodes nothing"));
  CHECK_THAT(box.verify("exchanged", 3), has("F_BC2, but code = 1 does not decode it"));
}

TEST_CASE("the channels that a format lacks are compared") {
  const Variants box("input [63:0] block, input [3:0] texel, output logic [31:0] rgba", R"(
    wire [31:0] bc3;
    plain_decoder inner({64'd0, block}, 2'd2, texel, bc3);
    wire [7:0] r = bc3[31:24];
    assign rgba = variant == "grey" ? {r, r, r, 8'hFF} : variant == "clear" ? {24'd0, r}
                : variant == "half_grey" ? {16'hFF00, r, r} : variant == "junk" ? {16'hFF00, block[7:0], r}
                : {24'hFF0000, r};)");
  CHECK_THAT(box.verify("right", 0, " --strict"), has("checked RGBA of 1 lane in bc4"));
  CHECK_THAT(box.verify("grey", 0), has("assumed      bc4 gives (R, R, R, 1)"));
  CHECK_THAT(box.verify("grey", 3, " --strict"), has("INCOMPLETE"));
  CHECK_THAT(box.verify("clear", 1), has("bc4: alpha is wrong"));
  for (const char* variant : {"half_grey", "junk"})
    CHECK_THAT(box.verify(variant, 1), has("has 1 fault"));
  CHECK_THAT(box.prove("grey", 0), has("PROVED") && has("(R, R, R, 1)"));
}

TEST_CASE("a port's name fixes its channels, and a poor fit is refused") {
  const Variants box("input [63:0] block, input [3:0] texel, output logic [31:0] rgba", R"(
    wire [31:0] c;
    wire [3:0] moved = variant == "mirrored" ? texel ^ 3 : variant == "tiled" ? {texel[3], texel[1], texel[2], texel[0]} : texel;
    plain_decoder inner({64'd0, block}, 2'd0, moved, c);
    assign rgba = variant == "reversed" ? {<<8{c}} : variant == "bgra" ? {c[31:24], c[7:0], c[15:8], c[23:16]}
                : variant == "stuck" ? {8'd0, c[23:0]} : variant == "opaque" ? {8'hFF, c[23:0]}
                : variant == "top_bit" ? c & 32'hFF7F7F7F
                : variant == "copy" ? {c[31:24], c[7:0], c[15:0]} : c;)");
  CHECK_THAT(box.verify("reversed", 0, " --strict"), has("a8 b8 g8 r8"));
  CHECK_THAT(box.verify("bgra", 1), has("Red and blue are changed over"));
  CHECK_THAT(box.verify("copy", 1), has("blue is wrong") && !has("changed over"));
  CHECK_THAT(box.verify("stuck", 1), has("bc1: alpha is wrong") && !has("three-colour mode"));
  CHECK_THAT(box.verify("opaque", 1),
             has("It must be transparent") && !has("always uses four colours"));
  CHECK_THAT(box.verify("top_bit", 1), has("Only bit 7 of the channel"));
  CHECK_THAT(box.verify("mirrored", 1), has("each row are in reverse"));
  const tb::Finished tiled = box.run(Sandbox::command("verify", box.design("tiled")));
  CHECK(tiled.status == 2);
  CHECK_THAT(tiled.err, has("no interpretation of the ports fits well"));
}

constexpr std::string_view kMapWithTies = R"(version = 1
[request]
block = "block"
texel = "texel"
format = "bc1"
[result]
texels = { port = "pixel", channels = "r8 g8 b8 a8" }
[tie]
option = 0
scan_in = 0
)";

TEST_CASE("tied inputs and unmapped outputs are measured, and reach every report") {
  const Variants box(
      "input [63:0] block, input [3:0] texel, input option, scan_in, output logic [31:0] pixel, "
      "output [7:0] extra",
      R"(
    wire [31:0] bc1, four;
    plain_decoder a({64'd0, block}, 2'd0, texel, bc1), b({block, ~64'd0}, 2'd1, texel, four);
    always_comb begin
      pixel = bc1;
      if (variant == "padded") pixel[31:24] = 0;
      if ((variant == "option" || variant == "option_and_fault") && option) pixel[7:0] = bc1[7:0] / 2;
      if (variant == "option_and_fault" && texel == 5) pixel[12] = 0;
      if (variant == "derived") pixel = option ? four : block[15:0] > block[31:16] && block[33 + 2 * texel] ? 32'd0 : bc1;
    end
    assign extra = variant == "second" ? bc1[7:0] + 8'd9 : 8'd42;)");
  CHECK_THAT(box.verify("idle", 0),
             has("assumed      option = 0, scan_in = 0: tied inputs that changed no result") &&
                 has("extra: an unmapped output that responded to no probe"));
  CHECK_THAT(box.verify("padded", 0), has("pixel[31:24]: constant bits") && has("checked RGB of"));
  CHECK_THAT(box.verify("option", 3),
             has("not checked  option = 0: a tied input that changes the result") &&
                 has("next         texdec map --dut top.sv"));
  CHECK_THAT(box.verify("option_and_fault", 1), has("green is wrong"));
  CHECK_THAT(box.verify("derived", 3), has("other values could make them right") && !has("FAIL"));

  const std::string item = "extra: an output that changes with the request";
  for (const std::string shard : {"0", "1"})
    box.write(shard, box.verify("second", 3, " --json --report page --shard " + shard + "/2"));
  const Json merged = Json::parse(box.texdec("merge 0 1 --json --junit out.xml", {}, 3));
  CHECK(merged["pass"] == false);
  CHECK(merged["result"] == "incomplete");
  CHECK(merged["unchecked"] == Json{item});
  CHECK(merged["assumed"].size() == 1);
  CHECK_THAT(box.text("out.xml"), has("errors=\"1\"") && has(item) && has("scan_in"));
  CHECK((box.text("page/index.html").find(item) != std::string::npos));
  CHECK_THAT(box.prove("second", 3), has("INCOMPLETE") && has(item) && !has("PROVED"));

  // A map is the user's own statement.
  box.write("top.toml", kMapWithTies);
  CHECK_THAT(box.verify("second", 0, " --map top.toml"), has("PASS  top") && has(item));
  CHECK_THAT(box.verify("derived", 1, " --map top.toml"), has("FAIL  top"));
  box.write("mapped.json", box.verify("second", 0, " --json --map top.toml"));
  box.texdec("merge mapped.json --strict", {}, 3);
  CHECK_THAT(box.prove("second", 0, " --map top.toml"), has("PROVED") && has(item));
  CHECK_THAT(box.prove("second", 3, " --map top.toml --strict"), has("INCOMPLETE"));
}

TEST_CASE("tags and last flags are mapped, and results out of order are no FAIL") {
  const Variants box(
      "input clk, rst, in_valid, in_last, input [63:0] block, input [3:0] texel, input [5:0] "
      "in_tag, "
      "output in_ready, output logic out_valid, out_last, output logic [31:0] rgba, output logic "
      "[5:0] out_tag",
      R"(
    wire [31:0] c;
    plain_decoder inner({64'd0, block}, 2'd0, texel, c);
    wire waits = variant == "reorders" && block[0];
    logic [1:0] slow;
    logic [38:0] first, second;
    assign in_ready = !slow[1];
    always_ff @(posedge clk) begin
      {second, first} <= {first, in_last, in_tag, c};
      slow <= rst ? 0 : {slow[0], in_valid && in_ready && waits};
      out_valid <= !rst && (slow[1] || in_valid && !waits);
      {out_last, out_tag, rgba} <= slow[1] ? second : {in_last, in_tag, c};
      if (variant == "stuck_tag") out_tag <= 0;
      if (variant == "stuck_last") out_last <= 0;
    end)");
  CHECK_THAT(box.verify("stuck_tag", 1), has("out_tag is wrong"));
  CHECK_THAT(box.verify("stuck_last", 3), has("out_last: a constant output"));
  CHECK_THAT(box.verify("in_order", 0, " --strict"),
             has("tag = \"out_tag\"") && has("last = \"in_last\""));
  CHECK_THAT(box.verify("reorders", 3), has("its protocol may need in_tag, out_tag"));
}

TEST_CASE("no profile is mentioned for a stub, or for a format that has none") {
  const Sandbox box;
  box.write("stub.sv",
            "module plain_decoder(input [127:0] block, input [1:0] format, input [3:0] texel, "
            "output [31:0] rgba); assign rgba = 0; endmodule");
  const Json stub = Json::parse(box.texdec(
      "verify --json --core texel --profile any --random 300 --top plain_wrapper --dut stub.sv",
      {source("tb/kit/examples/plain_wrapper.sv")}, 1));
  for (const Json& cause : stub["causes"])
    CHECK((cause["kind"] == "fault" && cause["fault"].is_null()));
  box.write("stub.json", stub.dump());
  CHECK_THAT(box.texdec("merge stub.json", {}, 1),
             has("FAIL  plain_wrapper has ") && !has("rounds") && !has("nvidia"));
  CHECK_THAT(box.texdec("verify --random 200 --top etc1_decoder --dut",
                        {source("tb/tests/data/etc1_decoder.sv")}, 1),
             has("T, H and planar modes") && !has("d3d9") && !has("rounds"));
}

TEST_CASE("a run that ends with an error still has its JSON and JUnit") {
  const Sandbox box;
  box.write("bad.sv", "module top(input a; endmodule");
  for (const auto& [line, cause] : {std::pair{"verify --dut bad.sv --top top", "bad.sv:1"},
                                    {"verify missing.dds", "missing.dds"},
                                    {"prove --dut bad.sv --top top", "bad.sv:1"},
                                    {"merge missing.json", "missing.json"}}) {
    box.write("out.json", box.texdec(line, {"--json", "--junit", "out.xml"}, 2));
    const Json result = Json::parse(box.text("out.json"));
    CHECK(result["pass"] == false);
    CHECK_THAT(result["error"], has(cause));
    CHECK_THAT(box.text("out.xml"), has("<error message=") && has(cause));
    fs::remove(box / "out.xml");
  }
  CHECK_THAT(box.refusal("merge out.json"), has("that run ended with an error"));
  CHECK_THAT(box.refusal("verify --dut bad.sv --top top --junit bad.sv"), has("bad.sv"));
  CHECK_THAT(box.text("bad.sv"), has("module top"));
}

}  // namespace
}  // namespace texdec::test
