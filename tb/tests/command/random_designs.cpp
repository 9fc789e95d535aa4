// verify on designs with other ports and no map.
#include "tb/tests/support/random_design.hpp"
#include "tb/tests/support/sandbox.hpp"

namespace texdec::test {
namespace {

void check_random_design(unsigned seed) {
  const Sandbox box;
  const RandomDesign drawn = draw_random_design(seed);
  box.write("random_design.sv", drawn.verilog);
  std::string faults;
  for (const PlantedFault& fault : drawn.faults) faults += fault.name + "; ";
  const std::string design = " --dut random_design.sv --top random_design --profile any";
  const tb::Finished finished = box.run(Sandbox::command("verify --json --random 1500" + design));
  INFO("seed " << seed << ", " << drawn.rounding << ", " << faults << "\n" << finished.err);
  CHECK(finished.status == (faults.empty() ? 0 : 1));
  if (finished.status > 1) return;
  const Json result = Json::parse(finished.out);
  INFO(result["cores"][0]["diagnosis"]["map"].get<std::string>() << result["causes"].dump(1));
  CHECK(result["causes"].size() == drawn.faults.size());
  std::string formats = drawn.formats;
  std::erase(formats, ' ');
  CHECK(result["cores"][0]["formats"] == formats);
  if (drawn.has_full_precision) CHECK(result["profile"] == drawn.rounding);

  // Icarus, through another bench, comes to the same verdict.
  box.texdec(fmt::format("vectors -o . --random {}{}", faults.empty() ? 20 : 400, design));
  box.expect(0, {"iverilog", "-g2012", "random_design_tb.v", "random_design.sv"});
  const tb::Finished icarus = box.run({"vvp", "-n", "a.out"});
  CHECK_THAT(icarus.out, faults.empty() ? has("PASS") : has(", texel ("));
}

TEST_CASE("random interfaces are worked out and each planted fault gives one cause") {
  for (unsigned seed = 0; seed < 5; ++seed) check_random_design(seed);
}

TEST_CASE("many random interfaces", "[.many]") {
  const unsigned half = GENERATE(0U, 1U);
  DYNAMIC_SECTION("half " << half) {
    for (unsigned seed = 5 + half; seed < 105; seed += 2) check_random_design(seed);
  }
}

/// All the faults in one design, so that it compiles once: a plusarg chooses.
class FaultyDesigns : public Sandbox {
 public:
  explicit FaultyDesigns(const std::vector<std::vector<PlantedFault>>& variants) {
    std::string top =
        "module top(input [127:0] block, input [1:0] format, input [3:0] texel, output [31:0] "
        "rgba);\n"
        "int chosen; initial if (!$value$plusargs(\"variant=%d\", chosen)) chosen = 0;\n"
        "wire [31:0] all[32]; assign rgba = all[chosen];\n";
    std::string modules;
    for (std::size_t number = 0; number < variants.size(); ++number) {
      top += fmt::format("v{0} u{0}(block, format, texel, all[{0}]);\n", number);
      modules += fmt::format(
          "module v{}(input [127:0] b, input [1:0] f, input [3:0] t, output [31:0] o);{}"
          "assign o = f == 3 ? 0 : decode(b, f, t); endmodule\n",
          number, random_design_arithmetic("truncate", variants[number]));
    }
    write("top.sv", top + "endmodule\n" + modules);
  }

  [[nodiscard]] static std::string options(std::size_t variant) {
    return fmt::format(" --dut top.sv --top top --plusarg +variant={}", variant);
  }
};

TEST_CASE("one fault is one cause whose block shows it, and two are two") {
  std::vector<std::vector<PlantedFault>> variants;
  for (const PlantedFault& fault : planted_faults()) variants.push_back({fault});
  variants.push_back({planted_fault("three colours"), planted_fault("ramp weight")});
  variants.push_back({planted_fault("midpoint overflow"), planted_fault("green tap")});
  const FaultyDesigns box(variants);
  for (std::size_t number = 0; number < variants.size(); ++number) {
    const Json result =
        Json::parse(box.texdec("verify --json --profile any" + box.options(number), {}, 1));
    INFO(variants[number][0].name << result["causes"].dump(1));
    CHECK(result["profile"] == "truncate");
    CHECK(result["causes"].size() == variants[number].size());
    for (const Json& cause : result["causes"]) {
      CHECK(cause["golden"] != cause["rtl"]);
      box.texdec("explain --format", {cause["format"], cause["block"]});
    }
  }
}

TEST_CASE("causes are told in text and carried by JUnit and the report and merge") {
  const FaultyDesigns box({{planted_fault("three colours")}, {}});
  const std::string verify = "verify --profile any" + box.options(0);
  const std::string condition =
      "bc2, bc3: colour is wrong when color0 <= color1, at indices 2 and 3";
  CHECK_THAT(box.texdec(verify + " --junit out.xml --report page", {}, 1),
             has("FAIL  top rounds as 'truncate', and has 1 fault\n  1. " + condition) &&
                 has("three-colour mode") && has("smallest  bc") && has("texel = \"texel\""));
  for (const char* file : {"out.xml", "page/index.html"})
    CHECK((box.text(file).find("color0 &#60;= color1, at indices 2 and 3") != std::string::npos));

  const Json whole = Json::parse(box.texdec(verify + " --json", {}, 1));
  for (const std::string shard : {"0", "1"})
    box.write(shard, box.texdec(fmt::format("{} --json --shard {}/2", verify, shard), {}, 1));
  const Json merged = Json::parse(box.texdec("merge --json 0 1", {}, 1));
  CHECK(merged["profile"] == "truncate");
  REQUIRE(merged["causes"].size() == 1);
  CHECK(merged["causes"][0]["count"] == whole["causes"][0]["count"]);
  CHECK(merged["causes"][0]["summary"] == whole["causes"][0]["summary"]);

  CHECK_THAT(
      box.texdec("verify" + box.options(1), {}, 1),
      has("does not round as 'd3d9', and has no other fault") && has("it rounds as 'truncate'"));
  CHECK_THAT(box.texdec("identify" + box.options(1)), has("truncate matches exactly"));
  CHECK_THAT(box.texdec("identify" + box.options(0), {}, 1),
             has("no profile matches") && has(condition));
}

}  // namespace
}  // namespace texdec::test
