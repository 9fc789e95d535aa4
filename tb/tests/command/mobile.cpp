// ETC2, EAC and ASTC, as users meet them.
#include "tb/design/sha256.hpp"
#include "tb/tests/support/file_builders.hpp"
#include "tb/tests/support/sandbox.hpp"

namespace texdec::test {
namespace {

TEST_CASE("every row of the public mobile textures' table holds") {
  const fs::path folder = public_texture("../mobile");
  if (skipped_unless(fs::exists(folder / "expected.tsv"), folder.string())) return;
  const Sandbox box;
  const Words rows = split(golden::read_text(folder / "expected.tsv"), '\n');
  REQUIRE(rows.size() > 40);
  for (const std::string& line : std::span(rows).subspan(1)) {
    const Words row = split(line, '\t');
    INFO(line);
    if (row[1] == "refuse") {
      CHECK_THAT(box.refusal("decode -o out.raw", {folder / row[0]}), has("3D blocks"));
      continue;
    }
    CHECK(Json::parse(box.texdec("info --json", {folder / row[0]})).at("format") == row[1]);
    for (const std::string engine : {"golden", row[1] == "rgba8" ? "golden" : "model"}) {
      box.texdec("decode -o out.raw --engine " + engine, {folder / row[0], "--level", row[2]});
      CHECK(tb::sha256(box.bytes("out.raw")) == row[5]);
    }
  }
}

TEST_CASE("an .astc file is linear unless --format says otherwise, and HDR blocks are warned of") {
  const Sandbox box;
  box.write("sky.astc", astc_file(6, 5, {1, 1},
                                  {0xFC, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0, 0x40, 0, 0x3C,
                                   0, 0, 0, 0x3C}));
  CHECK_THAT(box.run(Sandbox::command("decode sky.astc -o out.raw")).err,
             has("1 block(s) are HDR") && has("--format astc_6x5_hdr"));
  CHECK(box.bytes("out.raw") == Bytes{255, 0, 255, 255});
  CHECK(box.run(Sandbox::command("decode sky.astc -o out.raw --format astc_6x5_hdr")).err.empty());
  CHECK(box.bytes("out.raw") == Bytes{0, 0x40, 0, 0x3C, 0, 0, 0, 0x3C});
  CHECK_THAT(box.refusal("decode sky.astc -o out.raw --format astc_4x4_hdr"),
             has("it is astc_6x5, not astc_4x4_hdr"));
  CHECK_THAT(box.refusal("decode sky.astc -o out.raw --format astc_hdr --core block"),
             has("only --core texel"));
  CHECK_THAT(box.refusal("verify sky.astc --core sampler --format astc_hdr"),
             has("sampler does not decode ASTC"));
  CHECK_THAT(box.refusal("gen -o . --core block --formats astc"),
             has("block core does not decode ASTC"));
  CHECK_THAT(box.refusal("prove --formats astc"), has("cannot be proved whole"));
  CHECK_THAT(box.texdec("gen -o . --formats astc_6x6"), has("texdec_texel.sv"));
}

TEST_CASE("explain tells the fields of mobile blocks") {
  const Sandbox box;
  CHECK_THAT(box.texdec("explain de0bb0ce47d696c189d03edcb38707ec --format astc_4x4_srgb"),
             has("partition 1, mode") && has("55 55 55 83"));
  CHECK_THAT(box.texdec("explain fc3596057f2750db65083562d90bbd50 --format astc_12x12"),
             has("reserved bits are not set"));
  CHECK_THAT(box.texdec("explain 80808000ffff0000 --format etc2_rgba1"),
             has("differential; index 2 is transparent"));
  CHECK_THAT(box.texdec("explain 8000ffffffffffff --format eac_rs"),
             has("base -127, multiplier 0"));
}

TEST_CASE("a core of every format lints, passes its vectors, and equals the model", "[flow]") {
  const Sandbox box;
  const std::string flags = " --formats bc1,etc,astc_hdr";
  box.texdec("gen -o ." + flags);
  box.expect(0, split("verilator --lint-only -Wall texdec_texel.sv"));
  box.texdec("vectors -o . --random 12" + flags);
  box.expect(0, split("iverilog -g2012 texdec_texel_tb.v texdec_texel.sv"));
  CHECK_THAT(box.expect(0, {"vvp", "-n", "a.out"}), has("PASS"));
  CHECK_THAT(box.texdec("verify --random 3000" + flags), has("PASS"));
}

TEST_CASE("a user's ETC1 decoder is worked out, and lacks the modes of ETC2", "[flow]") {
  const Json result = Json::parse(Sandbox().texdec("verify --json --top etc1_decoder --dut",
                                                   {source("tb/tests/data/etc1_decoder.sv")}, 1));
  REQUIRE(result.at("causes").size() == 1);
  CHECK_THAT(result["causes"][0].at("summary"),
             has("etc2_rgb: colour is wrong in the T, H and planar modes"));
}

TEST_CASE("a mapped ASTC design is asked only inside its footprints, and its fault is named",
          "[flow]") {
  const Sandbox box;
  box.texdec("gen -o . --formats astc --name inner --stages 1");
  box.write(
      "outer.sv",
      R"(module outer(input clk, input [127:0] data, input large_block, input [3:0] x, y, output [31:0] rgba);
    wire [127:0] read = data | {116'd0, {2{data[8:0] == 9'h1fc}}, 10'd0};
    wire [31:0] texel;
    wire is_outside;
    inner u(.clk, .rst_n(1'b1), .s_axis_tvalid(1'b1), .s_axis_tready(), .s_axis_tdata(read), .s_axis_tlast(1'b0),
            .s_axis_tuser({y, x, large_block ? 8'd41 : 8'd34}), .m_axis_tvalid(), .m_axis_tready(1'b1), .m_axis_tdata(texel),
            .m_axis_tuser(is_outside), .m_axis_tlast());
    assign rgba = is_outside ? ~0 : texel;
    endmodule)");
  const std::string map = R"(version = 1
    clock = "clk"
    request = { block = "data", format = { port = "large_block", astc_5x5 = 0, astc_10x6 = 1 }, x = "x", y = "y" }
    result = { latency = 1, texels = { port = "rgba", channels = "r8 g8 b8 a8" } })";
  box.write("map.toml", map);
  const std::string verify = "verify --json --top outer --dut outer.sv inner.sv --map map.toml";
  box.write("result.json", box.texdec(verify, {}, 1));
  const Json result = Json::parse(box.text("result.json"));
  REQUIRE(result.at("causes").size() == 1);
  CHECK(result["causes"][0].at("fault") == "void extent's reserved bits");
  CHECK(Json::parse(box.texdec("merge --json result.json", {}, 1)).at("coverage") ==
        result.at("coverage"));
  box.write("map.toml", replaced(map, R"(x = "x")", R"(x = "x[2:0]")"));
  CHECK_THAT(box.texdec(verify, {}, 2), has("map.toml:3: astc_10x6 needs 'x' and 'y'"));
}

}  // namespace
}  // namespace texdec::test
