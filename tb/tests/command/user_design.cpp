// verify --dut.
#include <future>

#include "tb/tests/support/sandbox.hpp"

namespace texdec::test {
namespace {

std::string example(const char* name) {
  return golden::read_text(source("tb/kit/examples") / name);
}

Words with_fault(const std::string& fault) {
  return {"--dut",
          source("tb/tests/data/faulty_decoder.sv"),
          source("tb/kit/examples/plain_decoder.sv"),
          "--top",
          "faulty_decoder",
          "--core",
          "texel",
          "--plusarg",
          "+fault=" + fault};
}

TEST_CASE("the default run catches the classic faults and the sweep a single one") {
  const Sandbox box;
  CHECK_THAT(box.texdec("verify", with_fault("none")), has("PASS") && has("coverage 100.0%"));
  for (const auto& [fault, symptom] : {std::pair{"equal_endpoints", "  block   bc1 "},
                                       {"bc1_rule", "  block   bc3 "},
                                       {"rounding", "index 5 of the 8-value ramp"},
                                       {"transparent", "  block   bc1_rgb "},
                                       {"moves", "changed during a stall"},
                                       {"lost_tlast", "m_axis_tlast is 0"},
                                       {"hang", "request(s) outstanding"}}) {
    CHECK_THAT(box.texdec("verify", with_fault(fault), 1), has(symptom) && has("FAIL"));
  }
  box.texdec("verify", with_fault("one_pair"));
  CHECK_THAT(
      box.texdec("verify --sweep --formats bc1,bc2,bc3 --stall 0", with_fault("one_pair"), 1),
      has("index 5 of the 8-value ramp from 201 to 14"));
}

TEST_CASE("a mode comparator that is blind to any one bit or to equality is caught") {
  const Sandbox box;
  std::string decoder = replaced(example("plain_decoder.sv"), "wire is_bc1", R"(
    int m = 0;
    initial if (!$value$plusargs("mutant=%d", m)) m = 99;
    wire [15:0] colour_mask = ~(16'd1 << m);
    wire [10:0] ramp_mask = m < 16 ? ~11'd0 : ~(11'd1 << m - 16) | 11'h700;
    wire is_bc1)");
  decoder = replaced(decoder, "c0 > c1",
                     "(c0 & colour_mask) > (c1 & colour_mask) || m == 24 && c0 == c1");
  box.write("decoder.sv", replaced(decoder, "a0 > a1",
                                   "(a0 & ramp_mask) > (a1 & ramp_mask) || m == 25 && a0 == a1"));
  const Words design{source("tb/kit/examples/plain_wrapper.sv"), "decoder.sv", "--top",
                     "plain_wrapper"};
  const std::string verify = "verify --core texel --stall 0 --json ";
  box.texdec(verify + "--dut", design);
  for (int mutant = 0; mutant < 26; ++mutant) {
    // The directed blocks alone must do it, whatever the seed.
    const Json result = Json::parse(
        box.texdec(verify + fmt::format("--plusarg +mutant={} --dut", mutant), design, 1));
    CHECK(result.at("cores").at(0).at("jobs").at(0).at("mismatches") > 0);
  }
  box.texdec(verify + "--sweep --plusarg +mutant=24 --dut", design, 1);
}

TEST_CASE("a design may register its reset, and take a request with or after its last beat") {
  const Sandbox box;
  const Words design{"--dut",
                     source("tb/tests/data/holding_decoder.sv"),
                     source("tb/kit/examples/plain_decoder.sv"),
                     "--top",
                     "holding_decoder",
                     "--lanes",
                     "1",
                     "--random",
                     "1500"};
  for (const char* habit : {"+with_last_beat", "+after_last_beat"})
    CHECK_THAT(box.texdec("verify --plusarg", Words{habit} + design), has("PASS"));
  CHECK_THAT(box.texdec("verify --plusarg", Words{"+never"} + design, 1), has("HANG"));
  CHECK_THAT(box.texdec("verify --plusarg", Words{"+early"} + design, 1), has("MISMATCH"));
}

TEST_CASE("a Verilog-2005 file may use SystemVerilog's keywords as names") {
  const Sandbox box;
  box.write("old.v",
            "module old(input [7:0] byte, output [7:0] logic); assign logic = byte; endmodule\n");
  box.write(
      "top.sv",
      replaced(example("plain_wrapper.sv"), "wire unknown_format = s_axis_tuser[3:0]",
               "wire [7:0] user; old pass(s_axis_tuser, user);\nwire unknown_format = user[3:0]"));
  const Words design{"--core", "texel",  "--top", "plain_wrapper",
                     "--dut",  "top.sv", "old.v", source("tb/kit/examples/plain_decoder.sv")};
  box.texdec("verify --random 100", design);
  box.texdec("synth --target ice40 --area-only", design);
}

TEST_CASE("a failure's own command repeats it") {
  const Sandbox box;
  const Words lines = split(
      box.texdec("verify --seed 7", Words{sample("dxt5.dds")} + with_fault("rounding"), 1), '\n');
  const auto failure = std::find_if(lines.begin(), lines.end(), [](const std::string& line) {
    return line.starts_with("MISMATCH");
  });
  REQUIRE(lines.end() - failure > 4);
  CHECK_THAT(failure[0], has("dxt5.dds level 0, block (") && has("cycle"));
  const std::string label = "  again   texdec ";
  REQUIRE(failure[4].starts_with(label));
  // The line is meant for a shell.
  CHECK_THAT(
      box.expect(1, {"sh", "-c", "\"$0\" " + failure[4].substr(label.size()), built("bin/texdec")}),
      has(failure[0] + "\n" + failure[1]));
  CHECK(fs::exists(box / "fail.vcd"));
}

TEST_CASE("a long failing run can write only the cycles around the failure") {
  const Sandbox box;
  const Json result =
      Json::parse(box.texdec("verify --json --random 3000 --jobs 2 --vcd near.vcd --vcd-window 5",
                             with_fault("equal_endpoints"), 1));
  CHECK(result.at("cycles") > 50000);
  const Words lines = split(box.text("near.vcd"), '\n');
  const auto times = std::count_if(lines.begin(), lines.end(),
                                   [](const std::string& line) { return line.starts_with("#"); });
  CHECK(times >= 10);
  CHECK(times <= 30);
}

TEST_CASE("names stay text in the report and in JSON and JUnit") {
  const Sandbox box;
  const std::string name = "<script>a&\"b'\x01\xFF.dds";
  fs::copy_file(sample("dxt5.dds"), box / name);
  const std::string output = box.texdec("verify --json --junit out.xml --report page",
                                        Words{name} + with_fault("rounding"), 1);
  CHECK_THAT(Json::parse(output).at("cores").at(0).at("jobs").at(0).at("name"),
             has("<script>a&\"b'"));
  CHECK_THAT(box.expect(0, {"python3", "-c",
                            "import xml.etree.ElementTree as x; "
                            "print(ascii(x.parse('out.xml').find('.//failure').text))"}),
             has("<script>a&"));
  const std::string page = box.text("page/index.html");
  for (const char* part : {"FAIL", "&#60;script&#62;", "data:image/png;base64,", "8-value ramp",
                           "overage", "--plusarg"}) {
    INFO(part);
    CHECK((page.find(part) != std::string::npos));
  }
  for (const char* part : {"<script", "http:", "https:"})
    CHECK((page.find(part) == std::string::npos));
}

TEST_CASE("the tolerance accepts other rounding and still refuses a wrong mode") {
  const Sandbox box;
  CHECK_THAT(box.texdec("verify --tolerance d3d11", with_fault("rounding")),
             has("Direct3D 11 bound: at most 0."));
  CHECK_THAT(box.texdec("verify --tolerance d3d11", with_fault("bc1_rule"), 1), has("  bound   "));
}

TEST_CASE("the tolerance accepts a GPU's BC4 and refuses truncate's", "[flow]") {
  const Sandbox box;
  for (const std::string& profile : split("nvidia amd intel truncate")) {
    const std::string output = box.texdec(
        "verify --core block --formats bc1,bc3,bc4 --tolerance d3d11 --profile " + profile, {},
        profile == "truncate" ? 1 : 0);
    CHECK_THAT(output,
               has(profile == "truncate" ? "  block   bc4" : "Direct3D 11 bound: at most 0."));
  }
}

TEST_CASE("a design is found through a file list and cached by all its content") {
  const Sandbox box;
  std::string wrapper = "\xEF\xBB\xBF`include \"limit.svh\"\r\n";
  for (const std::string& line :
       split(replaced(example("plain_wrapper.sv"), "> 3;",
                      "> `LAST_CODE + `EXTRA;\nwire [1:0] lint = 8'd200;"),
             '\n'))
    wrapper += line + "\r\n";
  box.write("my rtl/the wrapper.sv", wrapper);
  box.write("my rtl/decoder.v", example("plain_decoder.sv"));
  box.write("my rtl/in clude/limit.svh", "`define LAST_CODE 3\n");
  box.write("my rtl/files.f",
            "\xEF\xBB\xBF// The design\r\n+incdir+\"in clude\"\r\n+define+EXTRA=0\r\nthe "
            "wrapper.sv\r\ndecoder.v");
  const Words verify =
      Words{"env", "XDG_CACHE_HOME=" + (box / "my cache").string()} +
      Sandbox::command("verify --core texel --top plain_wrapper -f", {"my rtl/files.f"});

  auto other = std::async(std::launch::async, [&] { return box.run(verify); });
  box.expect(0, verify);
  CHECK(other.get().ok());
  CHECK_THAT(box.run(verify).err, !has("compiling"));
  box.write("my rtl/in clude/limit.svh", "`define LAST_CODE 4\n");
  CHECK_THAT(box.expect(1, verify), has("m_axis_tuser is 0"));
}

TEST_CASE("a design that cannot run is refused with the cause") {
  const Sandbox box;
  const auto refusal = [&](const std::string& old_part, const std::string& new_part) {
    box.write("top.sv", replaced(example("plain_wrapper.sv"), old_part, new_part));
    return box.refusal("verify --core texel --top plain_wrapper --dut top.sv",
                       {source("tb/kit/examples/plain_decoder.sv")});
  };
  CHECK_THAT(
      refusal("output logic         m_axis_tuser,\n    output logic         m_axis_tlast\n);",
              "output logic m_axis_tuser); logic m_axis_tlast;"),
      has("no port m_axis_tlast"));
  CHECK_THAT(refusal("[31:0]  m_axis_tdata", "[23:0] m_axis_tdata"),
             has("m_axis_tdata") && has("24 bits") && has("32"));
  CHECK_THAT(refusal("endmodule", "end end"), has("top.sv:") && has("syntax error"));
  CHECK_THAT(refusal("module plain_wrapper", "module other"), has("plain_wrapper"));
  const tb::Finished bare =
      box.run(Words{"env", "PATH=/nowhere"} + Sandbox::command("verify --top x --dut top.sv"));
  CHECK(bare.status == 2);
  CHECK_THAT(bare.err, has("apt install verilator"));
}

}  // namespace
}  // namespace texdec::test
