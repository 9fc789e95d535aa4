#include "tests/support/file_builders.hpp"
#include "tests/support/sandbox.hpp"

namespace texdec::test {
namespace {

TEST_CASE("the default run passes on both cores with full coverage") {
  const Sandbox box;
  const std::string output = box.texdec("verify --json --seed 7");
  const Json result = Json::parse(output);
  CHECK(result.at("pass") == true);
  CHECK(result.at("mismatches") == 0);
  CHECK(result.at("seed") == 7);
  CHECK(result.at("cores").size() == 2);
  CHECK(result.at("coverage").at("covered") == result.at("coverage").at("total"));
  CHECK(box.texdec("verify --json --seed 7") == output);
  CHECK(Json::parse(box.texdec("verify --json --seed 8")).at("cycles") != result.at("cycles"));
}

TEST_CASE("verify takes every surface in a folder and goes on past a bad file") {
  const Sandbox box;
  box.write("in/a_cut.dds", ByteView(dds_file({})).first(130));
  box.write("in/deeper/cube.ktx", ktx1_file({.levels = 2, .faces = 6}));
  box.write("in/astc.ktx2", ktx2_file({}, 157));
  box.write("in/notes.txt", "no texture");
  const Json result = Json::parse(box.texdec("verify in --core block --json", {}, 2));
  CHECK(result.at("pass") == false);
  CHECK(result.at("blocks") == 6 * (4 + 1));
  CHECK(result.at("unreadable").size() == 1);
  CHECK(result.at("skipped").size() == 1);
  fs::remove(box / "in/a_cut.dds");
  CHECK_THAT(box.texdec("verify in"), has("PASS") && has("hole"));
}

TEST_CASE("a waveform comes with a layout of its own signals") {
  const Sandbox box;
  box.texdec("verify --core texel --random 20 --vcd run.vcd");
  CHECK_THAT(box.text("run.vcd"), has("$scope module tb ") && has("m_axis_tdata") && has("s3_"));
  CHECK_THAT(box.text("run.gtkw"), has("tb.m_axis_tdata[31:0]"));
}

void check_model_and_rtl(const std::string& flags) {
  INFO(flags);
  CHECK_THAT(Sandbox().texdec("verify " + flags), has("PASS"));
}

TEST_CASE("model and RTL are cycle-equal at every depth", "[flow]") {
  for (int stages = 1; stages <= 4; ++stages)
    check_model_and_rtl("--core texel --stages " + std::to_string(stages));
  check_model_and_rtl("--core block --lanes 1 --stages 1 --tag-bits 64");
  check_model_and_rtl("--core block --lanes 16 --stages 3 --tag-bits 5");
}

TEST_CASE("model and RTL pass the sweep in every profile", "[flow]") {
  for (const std::string& profile : split("d3d9 truncate khronos nvidia amd intel")) {
    check_model_and_rtl("--core block --formats bc1,bc3,bc4 --sweep --stall 0 --profile " +
                        profile);
  }
}

TEST_CASE("model and RTL agree with all formats mixed", "[flow]") {
  const Json result = Json::parse(Sandbox().texdec("verify --formats all --json"));
  CHECK(result.at("coverage").at("covered") == result.at("coverage").at("total"));
}

}  // namespace
}  // namespace texdec::test
