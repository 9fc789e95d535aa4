// Maps that users write and keep.
#include "tb/portmap/map_file.hpp"
#include "tb/tests/support/sandbox.hpp"

namespace texdec::test {
namespace {

constexpr std::string_view kPlainMap = R"(version = 1

[request]
block = "block"
texel = "texel"
format = { port = "format", bc1 = 0, bc3 = 2 }

[result]
texels = { port = "rgba", count = 1, channels = "r8 g8 b8 a8" }
)";

Words plain_design() {
  return {"--dut", source("tb/kit/examples/plain_decoder.sv"), "--top", "plain_decoder"};
}

TEST_CASE("a map that was found can be kept, and a design is asked only what its map claims") {
  const Sandbox box;
  box.texdec("map -o found.toml", plain_design());
  CHECK_THAT(box.text("found.toml"), has("bc1 = 0, bc2 = 1, bc3 = 2, bc1_rgb = 3"));
  CHECK_THAT(box.texdec("verify --map found.toml", plain_design()),
             has("PASS") && has("coverage 100.0%"));
  box.write("some.toml", kPlainMap);
  CHECK_THAT(box.texdec("verify --map some.toml", plain_design()),
             has("plain_decoder: bc1, bc3 in d3d9") && has("coverage 100.0%"));
  CHECK_THAT(box.refusal("verify --map some.toml", Words{sample("dxt3.dds")} + plain_design()),
             has("it is bc2, but the design's map has only bc1, bc3"));
  box.write("wrong.toml", replaced(std::string(kPlainMap), "r8 g8 b8", "b8 g8 r8"));
  CHECK_THAT(box.texdec("verify --map wrong.toml", plain_design(), 1),
             has("has 1 fault") && has("red and blue"));
}

TEST_CASE("a bad map is refused with its line and the cause") {
  tb::Ports ports;
  for (const tb::Port& port :
       {tb::Port{"block", true, 128}, {"format", true, 2}, {"texel", true, 4}, {"rgba", false, 32}})
    ports.add(port);
  const std::string correct(kPlainMap);
  CHECK(tb::map_text(tb::parse_map(correct, "m", ports).interface) ==
        tb::map_text(
            tb::parse_map(tb::map_text(tb::parse_map(correct, "m", ports).interface), "m", ports)
                .interface));
  for (const auto& [old_part, new_part, cause] : std::vector<std::array<std::string, 3>>{
           {"version = 1", "version = 2", "m:1: this texdec reads maps of version 1 only"},
           {"\"block\"", "\"blok\"", "m:4: the design has no port 'blok'"},
           {"\"block\"", "block", "m:4: this is not TOML"},
           {"\"block\"", "\"block[99:0]\"", "m:4: a block has 64 or 128 bits"},
           {"\"block\"", "\"rgba\"", "m:4: rgba is an output"},
           {"texel = \"texel\"\n", "", "nothing drives the input texel"},
           {"texel =", "texle =", "m:5: [request] has no key 'texle'"},
           {"bc3 = 2", "bc3 = 4", "m:6: 'bc3' must be a whole number from 0 to 3"},
           {"bc3 = 2", "bc3 = 0", "m:6: bc1 and bc3 are one format, or have one code"},
           {"bc3 = 2", "bc9 = 2", "m:6: "},
           {"a8", "a4", "m:9: 1 texel(s) of 28 bits"},
           {"a8", "q8", "m:9: 'q8' is no channel"},
           {"[result]", "[result]\nlatency = 2", "m:9: 'latency' needs a clock"}}) {
    CHECK_THROWS_WITH(tb::parse_map(replaced(correct, old_part, new_part), "m", ports), has(cause));
  }
}

TEST_CASE("a design that cannot be worked out ends with 2, the port and the map so far") {
  const Sandbox box;
  box.write(
      "locked.sv",
      R"(module locked(input [127:0] block, input [3:0] texel, input [31:0] key, output [31:0] rgba);
    plain_decoder inner(key * key == 32'h0b00ea11 ? block : ~block >> 5, 2'd2, texel, rgba);
    endmodule)");
  const tb::Finished finished =
      box.run(Sandbox::command("map --top locked -o out.toml --dut locked.sv",
                               {source("tb/kit/examples/plain_decoder.sv")}));
  CHECK(finished.status == 2);
  CHECK_THAT(finished.err,
             has("cannot work out the map") && has("key") && has("block = \"block\""));
  CHECK_FALSE(fs::exists(box / "out.toml"));
}

TEST_CASE("a VHDL design is verified with its generics") {
  const Sandbox box;
  const Words design{"--dut", source("tb/tests/data/dxt_block.vhd"), "--top", "dxt_block"};
  CHECK_THAT(
      box.texdec("verify --profile any", design),
      has("PASS  dxt_block rounds as 'truncate'") && has("b8 g8 r8 a8") && has("dxt_block.vhd"));
  CHECK_THAT(box.texdec("verify --profile any -G OPAQUE_BLACK=true", design, 1),
             has("bc1: alpha is wrong"));
  box.write("broken.vhd", "entity broken is\n  port (a : in nothing);\nend;");
  CHECK_THAT(box.refusal("verify --dut broken.vhd --top broken"), has("broken.vhd:2:"));
}

TEST_CASE("the vectors' bench takes a tolerance and names what is wrong", "[flow]") {
  const Sandbox box;
  box.texdec("gen --core texel --profile truncate -o .");
  const auto simulate = [&](const std::string& options, int status) {
    box.texdec("vectors --core texel --random 60 -o . " + options);
    box.expect(0, {"iverilog", "-g2012", "texdec_texel_tb.v", "texdec_texel.sv"});
    return box.expect(status, {"vvp", "-n", "a.out"});
  };
  CHECK_THAT(simulate("--tolerance exact", 1), has(": bc") && has(", texel (") && has(", not "));
  CHECK_THAT(simulate("--tolerance 1", 0), has("PASS"));
  CHECK_THAT(simulate("--tolerance d3d11", 0), has("PASS"));
  CHECK_THAT(simulate("--tolerance 1 --profile nvidia", 1), has("would do"));
}

}  // namespace
}  // namespace texdec::test
