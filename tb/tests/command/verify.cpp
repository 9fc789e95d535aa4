#include "tb/tests/support/file_builders.hpp"
#include "tb/tests/support/sandbox.hpp"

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
  box.write("in/a_cut.dds", golden::ByteView(dds_file({})).first(130));
  box.write("in/deeper/cube.ktx", ktx1_file({.levels = 2, .faces = 6}));
  box.write("in/pvrtc.ktx2", ktx2_file({}, 1000054001));
  box.write("in/notes.txt", "no texture");
  const Json result = Json::parse(box.texdec("verify in --core block --json", {}, 2));
  CHECK(result.at("pass") == false);
  CHECK(result.at("blocks") == 6 * (4 + 1));
  CHECK(result.at("unreadable").size() == 1);
  CHECK(result.at("skipped").size() == 1);
  fs::remove(box / "in/a_cut.dds");
  CHECK_THAT(box.texdec("verify in"), has("PASS") && has("hole"));
}

TEST_CASE("a PASS tells its coverage and too little of it can fail") {
  const Sandbox box;
  CHECK_THAT(split(box.texdec("verify --min-coverage 100"), '\n').back(),
             has("PASS") && has("coverage 100.0%"));
  const std::string brief = "verify --core block --random 20 --min-coverage ";
  box.texdec(brief + "10.5");
  CHECK_THAT(box.texdec(brief + "99 --junit out.xml", {}, 1),
             has("FAIL") && has("less than the 99%"));
  CHECK_THAT(box.text("out.xml"), has("<testsuites tests=\"2\" failures=\"1\" errors=\"0\">"));
  box.write("brief.json", box.texdec(brief + "99 --json", {}, 1));
  box.texdec("merge brief.json", {}, 1);
  box.texdec("merge brief.json --min-coverage 5");
  for (const char* bad : {"101", "nan", "most"}) CHECK_THAT(box.refusal(brief + bad), has(bad));
}

TEST_CASE("a sweep starts with the whole default run") {
  const auto jobs = [](const std::string& flags) {
    return Json::parse(Sandbox().texdec("verify --core block --json" + flags))
        .at("cores")
        .at(0)
        .at("jobs");
  };
  Json swept = jobs(" --sweep");
  swept.erase(swept.size() - 1);
  CHECK(swept == jobs(""));
}

TEST_CASE("no control character from a file reaches the terminal") {
  const Sandbox box;
  const std::string name = "a\x1B[2J\xC2\x9B\x9B\xE2\x80\xAEz\xC3\xA9.dds";
  box.write(name, dds_file({}));
  Json result = Json::parse(golden::read_text(source("tb/tests/data/result-v1-shard0.json")));
  result["shard"]["count"] = 1;
  result["cores"][0]["jobs"][0]["failures"][0]["text"] = "\x1B]0;title\x07\xC2\x9B";
  box.write("stored.json", result.dump());
  for (const Words& words : {Words{"info", name},
                             {"info", "--json", name},
                             {"verify", name},
                             {"info", name + "x"},
                             {"merge", "stored.json"},
                             {"merge", "--json", "stored.json"}}) {
    const tb::Finished finished = box.run(Words{built("bin/texdec")} + words);
    CHECK_THAT(finished.out + finished.err,
               has("u009b") && !has("\x1B") && !has("\x9B") && !has("\xE2\x80\xAE"));
  }
  CHECK_THAT(box.texdec("info", {name}), has("z\xC3\xA9.dds"));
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
