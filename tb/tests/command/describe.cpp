// The commands that only print: help, info and explain.
#include "tb/tests/support/sandbox.hpp"

namespace texdec::test {
namespace {

TEST_CASE("every command has help with an example and a place in the manual") {
  const Sandbox box;
  CHECK_THAT(box.texdec("--version"), has(TEXDEC_VERSION));
  const std::string manual = golden::read_text(source("docs/command.md"));
  for (const std::string& command : split("verify map prove sample render decode encode gen info "
                                          "explain synth vectors merge probe identify")) {
    CHECK_THAT(box.texdec("--help"), has(command));
    CHECK_THAT(box.texdec(command + " --help"), has("  texdec " + command + " "));
    CHECK((manual.find("texdec " + command) != std::string::npos));
  }
}

TEST_CASE("bad usage is one line that names the cause") {
  const Sandbox box;
  CHECK_THAT(box.refusal("verfy"), has("verfy"));
  CHECK_THAT(box.refusal("gen"), has("--output"));
  CHECK_THAT(box.refusal("gen -o x --lanes 3"), has("--lanes"));
  CHECK_THAT(box.refusal("gen -o x --core texel --lanes 4"), has("one lane"));
  CHECK_THAT(box.refusal("gen -o x --formats bc1,bc9"), has("bc9"));
  CHECK_THAT(box.refusal("gen -o x --profile mali"), has("mali") && has("nvidia"));
  CHECK_THAT(box.refusal("gen -o x --stages 0"), has("--stages"));
  for (const char* name : {"module", "a b", "../up", "x; endmodule", "clk"})
    CHECK_THAT(box.refusal("gen -o x --name", {name}), has(name));
  CHECK_THAT(box.refusal("verify --random -1"), has("--random"));
  CHECK_THAT(box.refusal("verify --shard 5/4"), has("--shard"));
  CHECK_THAT(box.refusal("explain 00F8 --format bc1"), has("16 hexadecimal digits"));
  CHECK(box.entries() == 0);
}

TEST_CASE("info has the promised fields") {
  const Json facts = Json::parse(Sandbox().texdec("info --json", {sample("dxt4.dds")}));
  const Json expected{{"format", "bc3"}, {"width", 256},  {"height", 160},
                      {"depth", 1},      {"levels", 9},   {"layers", 1},
                      {"faces", 1},      {"srgb", false}, {"premultiplied", true}};
  for (const auto& field : expected.items()) CHECK(facts.at(field.key()) == field.value());
}

TEST_CASE("explain shows a block's fields") {
  const Sandbox box;
  CHECK_THAT(box.texdec("explain 0000 FFFF AAAAAAAA --format dxt1"),
             has("three colours") && has("127 127 127 255"));
  CHECK_THAT(box.texdec("explain c90e6ddbb66ddbb6 00f81f00e4e4e4e4 --format bc3 --profile all"),
             has("8-value ramp") && has("5: 94") && has("5: 95") && has("intel"));
  CHECK_THAT(box.texdec("explain d00e6ddbb66ddbb6 00f81f00e4e4e4e4 --format bc7"),
             has("mode       4") && has("rotation   2"));
  CHECK_THAT(box.texdec("explain d00e6ddbb66ddbb6 00f81f00e4e4e4e4 --format bc6hs"),
             has("partition  31"));
}

}  // namespace
}  // namespace texdec::test
