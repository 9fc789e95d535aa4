#include "tb/tests/support/sandbox.hpp"

namespace texdec::test {
namespace {

TEST_CASE("shards merge into the whole run") {
  const Sandbox box;
  const std::string run = "verify --core block --random 1001 --json ";
  for (const std::string index : {"0", "1", "2"})
    box.write(index + ".json", box.texdec(run + "--shard", {index + "/3"}));
  box.write("foreign.json", box.texdec(run + "--shard 2/3 --seed 2"));
  const Json merged = Json::parse(box.texdec("merge 2.json 0.json 1.json --json --junit all.xml"));
  const Json whole = Json::parse(box.texdec(run));
  CHECK(merged.at("blocks") == 1001);
  const auto groups = [](const Json& result) {
    return result.at("cores").at(0).at("coverage").at("groups");
  };
  for (const char* group : {"colour indices", "endpoint relations"})
    CHECK(groups(merged).at(group) == groups(whole).at(group));
  CHECK(Json::parse(box.texdec(run + "--jobs 3")).at("cores") == merged.at("cores"));
  CHECK_THAT(box.text("all.xml"), has("<testcase") && has("failures=\"0\""));

  CHECK_THAT(box.refusal("merge 0.json 2.json"), has("shard 1/3 is missing"));
  CHECK_THAT(box.refusal("merge 0.json 1.json 2.json 1.json"), has("repeated"));
  CHECK_THAT(box.refusal("merge 0.json 1.json foreign.json"), has("foreign.json: a foreign shard"));
  box.write("cut.json", box.text("2.json").substr(0, 300));
  CHECK_THAT(box.refusal("merge 0.json 1.json cut.json"), has("cut.json"));
  box.write("newer.json", replaced(box.text("2.json"), "\"version\": 1", "\"version\": 99"));
  CHECK_THAT(box.refusal("merge 0.json 1.json newer.json"), has("version 99"));
}

TEST_CASE("stored results of version 1 merge with their failures and coverage") {
  const Words files{source("tb/tests/data/result-v1-shard0.json"),
                    source("tb/tests/data/result-v1-shard1.json")};
  const Sandbox box;
  const Json merged = Json::parse(box.texdec("merge --json", files, 1));
  const Json first = Json::parse(golden::read_text(files[0]));
  const Json second = Json::parse(golden::read_text(files[1]));
  for (const char* sum : {"blocks", "cycles", "mismatches"})
    CHECK(merged.at(sum) == first.at(sum).get<int>() + second.at(sum).get<int>());
  CHECK(merged.at("coverage").at("covered") > first.at("coverage").at("covered"));
  CHECK_THAT(box.texdec("merge", files, 1), has("MISMATCH") && has("again"));
}

}  // namespace
}  // namespace texdec::test
