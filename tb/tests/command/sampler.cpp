// The sampler through the command.
#include "golden/image/png.hpp"
#include "tb/tests/support/sandbox.hpp"

namespace texdec::test {
namespace {

TEST_CASE("the sampler passes with full coverage and its shards merge") {
  const Sandbox box;
  CHECK_THAT(
      box.texdec("verify --core sampler --random 20000 --min-coverage 100", {sample("dxt5.dds")}),
      has("PASS  25000 samples"));
  for (const std::string shard : {"0", "1"})
    box.write(shard,
              box.texdec("verify --core sampler --random 600 --json --shard " + shard + "/2"));
  CHECK_THAT(box.texdec("merge 0 1"), has("PASS  600 samples"));
}

TEST_CASE("the sampler's bench passes a tiny cache on a narrow bus and catches faults", "[flow]") {
  const Sandbox box;
  const std::string config =
      " --core sampler --formats bc4,rgba8 --cache-blocks 8 --bus-bits 32 --tag-bits 3 --gradients";
  box.texdec("gen -o ." + config);
  std::string rtl = box.text("texdec_sampler.sv");
  const std::vector<std::array<std::string, 3>> faults{
      {"assign forget = ", "registers_invalidates", "no read of its texture has failed"},
      {"assign forget = fault == 1 ? registers_invalidates : ", "reader_failed_q",
       "the colour is wrong"},
      {"assign m_axi_araddr = ", "{reader_reads_head_address_q, 2'd0} + 32'd4",
       "lies outside the texture"},
      {"assign m_axis_tvalid = ", "filter_valid & !m_axis_tready", "fell during a stall"}};
  for (std::size_t number = 0; const auto& [place, faulty, symptom] : faults)
    rtl = replaced(rtl, place, fmt::format("{}fault == {} ? {} : ", place, ++number, faulty));
  box.write(
      "faulty.sv",
      replaced(rtl, "\n);\n",
               "\n);\nint fault; initial if (!$value$plusargs(\"fault=%d\", fault)) fault = 0;\n"));
  const std::string verify = "verify --dut faulty.sv --top texdec_sampler --random 8000" + config;
  box.texdec(verify);
  for (std::size_t number = 0; const auto& [place, faulty, symptom] : faults) {
    const std::string output = box.texdec(
        verify + fmt::format(" --plusarg +fault={} --vcd fail.vcd --vcd-window 5", ++number), {},
        1);
    CHECK_THAT(output, has(symptom));
  }
  CHECK(fs::exists(box / "fail.vcd"));
}

TEST_CASE("the first fill after an invalidation does not collide with the previous tap's read",
          "[flow]") {
  const Sandbox box;
  const std::string config = " --core sampler --formats bc1 --cache-blocks 16";
  box.texdec("gen -o ." + config);
  // The fault lets that fill go ahead. It shows only because the bench corrupts a colliding read.
  box.write("faulty.sv", replaced(box.text("texdec_sampler.sv"), " follows_sweep_q <= ",
                                  " follows_sweep_q <= !$test$plusargs(\"fault\") && "));
  for (const int seed : {1, 2, 3}) {
    const std::string verify = fmt::format(
        "verify --dut faulty.sv --top texdec_sampler --random 10000 --seed {}{}", seed, config);
    box.texdec(verify);
    CHECK_THAT(box.texdec(verify + " --plusarg +fault", {}, 1), has("MISMATCH"));
  }
}

TEST_CASE("all engines sample and render alike") {
  const Sandbox box;
  std::string points = "u,v,lod\n";
  for (int number = 0; number < 300; ++number)
    points += fmt::format("{},{},{}\n", number * 0.013 - 1, number * -0.007, number % 40 * 0.2 - 1);
  box.write("points.csv", points);
  const std::string options =
      "--points points.csv --wrap mirror,border --border 1,0.5,0,1 --lod-bias 0.25 --json "
      "--engine ";
  for (const std::string engine : {"golden", "model", "rtl"}) {
    const Json figures = Json::parse(
        box.texdec(fmt::format("sample {0}{1} -o {1}.raw", options, engine), {sample("dxt5.dds")}));
    CHECK(figures["samples"] == 300);
    CHECK(figures.contains("bytes_read") == (engine != "golden"));
    CHECK((box.bytes(engine + ".raw") == box.bytes("golden.raw")));
    if (engine == "rtl") continue;
    box.texdec(fmt::format("render --size 64x40 --anisotropy 8 --engine {0} -o {0}.png", engine),
               {sample("tiles.dds")});
    CHECK((box.bytes(engine + ".png") == box.bytes("golden.png")));
  }
  CHECK(box.bytes("golden.raw").size() == 8 * 300);
  CHECK(golden::read_png(box / "golden.png").height == 40);
}

TEST_CASE("points may come from a spreadsheet and a bad one is named by its line") {
  const Sandbox box;
  const auto sampled = [&](const std::string& points) {
    box.write("points.csv", points);
    return Words{sample("dxt1.dds"), "--points", "points.csv", "-o", "out.csv"};
  };
  box.texdec("sample", sampled("u,v,lod\n0.25,-1.5,2\n1e-2,0,0\n"));
  const std::string clean = box.text("out.csv");
  CHECK(split(clean, '\n').size() == 3);
  std::string wide = "\xFF\xFE";
  for (const char letter : std::string("u\tv\tlod\r\n0,25\t-1,5\t2\r\n0,01\t0\t0\r\n"))
    wide += {letter, 0};
  for (const std::string& saved :
       {std::string("\xEF\xBB\xBFsep=;\r\n\"LOD\";U;V;;\r\n2;0,25;-1,5;;\r\n;;;;\r\n0; +1E-02 ;0"),
        wide}) {
    box.texdec("sample", sampled(saved));
    CHECK(box.text("out.csv") == clean);
  }
  for (const auto& [points, cause] :
       {std::pair{"u,v,lod\n0,0,0\n\n0,x,0\n", "line 4: v is 'x'"},
        {"u,v,lod\n0,5,0,5,1\n", "line 2: it has 5 value(s)"},
        {"u,v,lod\n128,0,0\n", "line 2: u is 128"},
        {"u,v,lod\nnan,0,0\n", "line 2"},
        {"u,v,lod\n+-1,0,0\n", "line 2: u is '+-1'"},
        {"u,v,lod\n# a comment\n#DIV/0!,0,0\n", "line 3: u is '#DIV/0!'"},
        {"u,v\n", "no column lod"},
        {"0,0,0\n", "'0' names no column"},
        {"u,v,dudx\n", "no column dvdx"},
        {"", "no column u"}}) {
    CHECK_THAT(box.refusal("sample", sampled(points)), has("points.csv") && has(cause));
    CHECK(box.text("out.csv") == clean);
  }
}

TEST_CASE("what the sampler cannot do is refused") {
  const Sandbox box;
  box.write("one.bin", std::string(16, 'x'));
  box.write("points.csv", "u,v,lod\n");
  CHECK_THAT(box.refusal("gen -o . --core sampler --formats bc6h"), has("BC6H"));
  CHECK_THAT(box.refusal("sample one.bin --format bc6h --size 4x4 --points points.csv -o out.raw"),
             has("BC6H"));
  CHECK_THAT(
      box.refusal(
          "sample one.bin --format bc7 --size 4x4 --points points.csv -o out.raw --anisotropy 4"),
      has("dudx"));
  CHECK_THAT(box.refusal("gen -o . --core sampler --cache-blocks 100"), has("power of two"));
  CHECK_THAT(box.refusal("gen -o . --formats rgba8"), has("--core sampler"));
  CHECK_THAT(box.refusal("gen -o . --gradients"), has("--core sampler"));
}

TEST_CASE("the C driver programs the sampler's SystemC module") {
  CHECK_THAT(Sandbox().expect(0, {built("bin/texdec_sampler_example")}), has("PASS: 50 samples"));
}

}  // namespace
}  // namespace texdec::test
