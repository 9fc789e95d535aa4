#include "tb/tests/support/sandbox.hpp"

namespace texdec::test {
namespace {

TEST_CASE("the committed cores are what the model generates") {
  const Sandbox box;
  for (const std::string core : {"texel", "block", "sampler"}) {
    box.texdec("gen -o . --core " + core);
    for (const std::string& ending : split(core == "sampler" ? ".sv .md .h" : ".sv .md")) {
      const std::string file = fmt::format("texdec_{}{}", core, ending);
      INFO(file << " is stale. Refresh it: build/bin/texdec gen --core " << core
                << " -o rtl_model/generated");
      CHECK((box.text(file) == golden::read_text(source("rtl_model/generated") / file)));
    }
  }
}

void check_tools_are_silent(const std::string& flags, bool old_language = false) {
  INFO(flags);
  const Sandbox box;
  box.texdec(std::string("gen -o . --name my_core ") + (old_language ? "--language verilog " : "") +
             flags);
  const std::string file = old_language ? "my_core.v" : "my_core.sv";
  for (const Words& tool :
       {Words{"verilator", "--lint-only", "-Wall", "--default-language",
              old_language ? "1364-2005" : "1800-2017", file},
        Words{"iverilog", "-Wall", old_language ? "-g2005" : "-g2012", file},
        Words{"yosys", "-q", "-p",
              "proc -norom; check -assert; select -assert-none t:$dlatch t:$div t:$mod a:init",
              file}}) {
    const tb::Finished finished = box.run(tool);
    INFO(tool[0]);
    INFO(finished.out << finished.err);
    CHECK(finished.ok());
    CHECK((finished.out + finished.err).empty());
  }
  // Verilator wants a file for each module, but a core is one file.
  const std::string rtl = box.text(file);
  CHECK(rtl.rfind("lint_off") == rtl.find("lint_off DECLFILENAME"));
}

TEST_CASE("each core of BC1 to BC3 passes three tools with no warning", "[flow]") {
  for (const std::string shape : {"--core texel", "--lanes 1", "--lanes 4", "--lanes 16"}) {
    check_tools_are_silent(shape);
    check_tools_are_silent(shape + " --stages 1 --tag-bits 1", true);
  }
}

TEST_CASE("each format and profile passes three tools with no warning", "[flow]") {
  for (const std::string& format : split("bc1 bc2 bc3 bc4 bc5 bc6h bc7"))
    check_tools_are_silent("--core texel --formats " + format);
  for (const std::string& profile : split("truncate khronos nvidia amd intel"))
    check_tools_are_silent("--formats bc1,bc3,bc4 --profile " + profile);
  check_tools_are_silent("--formats all --tag-bits 64");
  check_tools_are_silent("--core texel --formats all --stages 4", true);
}

TEST_CASE("the sampler passes three tools with no warning", "[flow]") {
  check_tools_are_silent("--core sampler --bus-bits 64 --tag-bits 7");
  check_tools_are_silent(
      "--core sampler --formats bc4,rgba8 --gradients --cache-blocks 8 --bus-bits 32", true);
}

TEST_CASE("every read of a block RAM tests for a collision") {
  const Sandbox box;
  for (const std::string flags : {"", " --cache-blocks 8 --bus-bits 32 --formats rgba8",
                                  " --formats all,etc --gradients --tag-bits 64"}) {
    box.texdec("gen -o . --core sampler" + flags);
    const std::string rtl = box.text("texdec_sampler.sv");
    const auto count = [&](const std::string& text) {
      int found = 0;
      for (auto at = rtl.find(text); at != std::string::npos; at = rtl.find(text, at + 1)) ++found;
      return found;
    };
    // Each block RAM has one read port. There are four of tags, and at least four of blocks.
    INFO(flags);
    CHECK(count("(* no_rw_check *)") >= 8);
    CHECK(count("`ifdef TEXDEC_RAM_COLLISION") == count("(* no_rw_check *)"));
  }
}

TEST_CASE("a core holds only its own formats and profile") {
  const Sandbox box;
  const auto names = [&](const std::string& flags) {
    box.texdec("gen -o . --core texel " + flags);
    const std::string rtl = box.text("texdec_texel.sv");
    std::string found;
    for (const std::string part :
         {"_colour_first", "_field_row", "_ramp0_", "_ramp1_", "_bc6h_", "_bc7_", "DIV3", "DIV7"})
      found += rtl.find(part) != std::string::npos ? part + " " : "";
    return found;
  };
  CHECK(names("--formats bc1") == "_colour_first DIV3 ");
  CHECK(names("--formats bc2") == "_colour_first _field_row DIV3 ");
  CHECK(names("--formats bc3") == "_colour_first _ramp0_ DIV3 DIV7 ");
  CHECK(names("--formats bc4") == "_ramp0_ DIV7 ");
  CHECK(names("--formats bc5") == "_ramp0_ _ramp1_ DIV7 ");
  CHECK(names("--formats bc6h") == "_bc6h_ ");
  CHECK(names("--formats bc7") == "_bc7_ ");
  CHECK(names("--profile amd") == "_colour_first _field_row _ramp0_ ");
}

TEST_CASE("two configurations live in one design", "[flow]") {
  const Sandbox box;
  box.texdec("gen -o . --name narrow --core texel");
  box.texdec("gen -o . --name wide --lanes 16 --profile amd");
  box.expect(0, {"iverilog", "-g2012", "-s", "narrow", "-s", "wide", "narrow.sv", "wide.sv"});
  CHECK_THAT(box.text("wide.md"), has("# wide") && has("amd") && has("| 512 |") && has("Latency"));
}

}  // namespace
}  // namespace texdec::test
