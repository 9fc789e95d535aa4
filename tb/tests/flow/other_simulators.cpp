// The ways into a user's own testbench and FPGA flow.
#include "tb/sampler/ram_collisions.hpp"
#include "tb/tests/support/sandbox.hpp"

namespace texdec::test {
namespace {

bool lacks_python_packages() {
  return skipped_unless(fs::exists(built("venv/bin/fusesoc")),
                        "the virtual environment of ./dev test");
}

TEST_CASE("vectors pass in Icarus in both languages and fail on other arithmetic", "[flow]") {
  const Sandbox box;
  for (const std::string flags : {"--lanes 16 --tag-bits 5", "--core texel --formats all"}) {
    box.texdec("vectors --random 40 --name dut -o . " + flags);
    box.texdec("gen --name dut -o . " + flags);
    box.texdec("gen --name dut -o . --language verilog " + flags);
    for (const auto& [language, file] : {std::pair{"-g2012", "dut.sv"}, {"-g2005", "dut.v"}}) {
      box.expect(0, {"iverilog", language, "dut_tb.v", file});
      CHECK_THAT(box.expect(0, {"vvp", "-n", "a.out"}), has("PASS"));
    }
    box.texdec("vectors --random 40 --name dut -o . --profile truncate " + flags);
    CHECK_THAT(box.expect(1, {"vvp", "-n", "a.out"}), has("FAIL"));
  }
}

TEST_CASE("the DPI-C scoreboard runs in Verilator", "[flow]") {
  const Sandbox box;
  // Verilator's makefile takes no spaces in paths, so everything is brought here.
  Words files;
  for (const fs::path name :
       {"tb/kit/dpi/texdec_pkg.sv", "tb/kit/dpi/scoreboard.sv", "tb/kit/dpi/scoreboard_tb.sv",
        "tb/kit/formal/axis_properties.sv", "rtl_model/generated/texdec_block.sv"}) {
    fs::copy_file(source(name), box / name.filename());
    files.push_back(name.filename());
  }
  fs::create_symlink(built("lib"), box / "lib");
  box.expect(0, split("verilator --binary --assert --top-module scoreboard_tb -LDFLAGS -L../lib "
                      "-LDFLAGS -ltexdec -MAKEFLAGS OPT_FAST=-O0 -MAKEFLAGS OPT_GLOBAL=-O0") +
                    files);
  const Words simulation{"env", "LD_LIBRARY_PATH=lib", "obj_dir/Vscoreboard_tb"};
  CHECK_THAT(box.expect(0, simulation), has("PASS: 8000 beats"));
  const tb::Finished other_profile = box.run(simulation + Words{"+profile=4"});
  CHECK_FALSE(other_profile.ok());
  CHECK_THAT(other_profile.out, has(", not "));
}

TEST_CASE("the DPI-C package samples a texture as the command does", "[flow]") {
  const Sandbox box;
  fs::copy_file(source("tb/kit/dpi/texdec_pkg.sv"), box / "texdec_pkg.sv");
  fs::copy_file(sample("dxt5.dds"), box / "sunset.dds");
  fs::create_symlink(built("lib"), box / "lib");
  box.write("top.sv", R"(module top; import texdec_pkg::*;
    chandle texture, bytes; longint unsigned size; sampling_t sampling; bit [63:0] colour;
    initial begin
      if (texdec_open("sunset.dds", texture) != 0) $fatal;
      if (texdec_get_sampling(texture, sampling, bytes, size) != 0) $fatal;
      sampling.wrap_u = 1;
      colour = sample(sampling, D3D9, bytes, size, {32'h80000, 96'h0, 16'hff80, 32'h600000, 32'h1400000}, 1);
      $display("%0d,%0d,%0d,%0d", colour[15:0], colour[31:16], colour[47:32], colour[63:48]);
      $finish;
    end endmodule)");
  box.expect(0, split("verilator --binary --top-module top -LDFLAGS -L../lib -LDFLAGS -ltexdec "
                      "-MAKEFLAGS OPT_FAST=-O0 -MAKEFLAGS OPT_GLOBAL=-O0 texdec_pkg.sv top.sv"));
  box.write("points.csv", "u,v,lod,dudx,dvdx,dudy,dvdy\n1.25,0.375,-0.5,0,0,0,0.03125\n");
  box.texdec("sample sunset.dds --points points.csv --wrap mirror,repeat -o out.csv");
  CHECK_THAT(box.expect(0, {"env", "LD_LIBRARY_PATH=lib", "obj_dir/Vtop"}),
             has(split(box.text("out.csv"), '\n').at(1)));
}

TEST_CASE("the DPI-C package's format_e holds every format code", "[flow]") {
  const Sandbox box;
  fs::copy_file(source("tb/kit/dpi/texdec_pkg.sv"), box / "texdec_pkg.sv");
  fs::create_symlink(built("lib"), box / "lib");
  box.write("top.sv", R"(module top; import texdec_pkg::*;
    import "DPI-C" function string texdec_format_name(input int format);
    format_e format; string name; int named = 0; bit [511:0] narrow;
    initial begin
      for (int code = 0; code < 256; code++) if (texdec_block_width(code) != 0) begin
        format = format_e'(code[7:0]);
        name = format.name();
        if (name.tolower() == texdec_format_name(code)) named++;
      end
      narrow = decode_narrow(format_e'(16), D3D9, 128'h00_c08040);
      $display("%0d names, texel %h", named, narrow[31:0]);
      narrow = decode_narrow(ASTC_5X4, D3D9, 0);
      $finish;
    end endmodule)");
  box.expect(0, split("verilator --binary --top-module top -LDFLAGS -L../lib -LDFLAGS -ltexdec "
                      "-MAKEFLAGS OPT_FAST=-O0 -MAKEFLAGS OPT_GLOBAL=-O0 texdec_pkg.sv top.sv"));
  // The ETC block's left half is (0x44, 0x88, 0xcc), and its smallest modifier is 2.
  CHECK_THAT(box.run({"env", "LD_LIBRARY_PATH=lib", "stdbuf", "-oL", "obj_dir/Vtop"}).out,
             has("61 names, texel ffce8a46") && has("use decode_texel"));
}

TEST_CASE("the stream properties fail a source that ignores a reset of one clock", "[flow]") {
  const Sandbox box;
  fs::copy_file(source("tb/kit/formal/axis_properties.sv"), box / "properties.sv");
  const auto holds = [&](const std::string& resets) {
    box.write("source.sv", fmt::format(R"(module source(input clk, rst_n, ready, more);
      reg valid = 0, before = 1;
      always @(posedge clk) before <= rst_n;
      always @(posedge clk) valid <= {} ? 0 : more || valid && !ready;
      axis_properties rules(clk, rst_n, valid, ready, 1'b0);
      endmodule)",
                                       resets));
    return box.run({"yosys", "-q", "-p",
                    "read_verilog -sv -formal source.sv properties.sv; prep -flatten -top source; "
                    "sat -seq 6 -prove-asserts -verify"});
  };
  CHECK(holds("!rst_n").ok());
  CHECK_THAT(holds("!rst_n && !before").err, has("proof did fail"));
}

TEST_CASE("./dev waits while another program holds apt's lock") {
  const Sandbox box;
  fs::copy_file(source("dev"), box / "dev");
  for (const auto& [name, body] : {std::pair{"dpkg-query", "exit 1"},
                                   {"sudo", "exec \"$@\""},
                                   {"cmake", "exit 0"},
                                   {"apt-get",
                                    "[ -e \"tried-$1\" ] && exit 0; touch \"tried-$1\"; echo 'E: "
                                    "Could not get lock' >&2; exit 100"}}) {
    box.write(fs::path("tools") / name, fmt::format("#!/bin/sh\n{}\n", body));
    fs::permissions(box / "tools" / name, fs::perms::owner_all);
  }
  const tb::Finished finished = box.run(
      {"env", "PATH=" + (box / "tools").string() + ":/usr/bin:/bin", "bash", "dev", "build"});
  CHECK(finished.ok());
  CHECK_THAT(finished.err, has("Waiting"));
}

TEST_CASE("cocotbext-axi drives the core in Icarus", "[flow]") {
  if (lacks_python_packages()) return;
  const Sandbox box;
  const Words cocotb{"env",
                     "PYTHONDONTWRITEBYTECODE=1",
                     built("venv/bin/python"),
                     source("tb/kit/cocotb/test_block_core.py"),
                     "texdec_block.sv",
                     built("lib/libtexdec.so"),
                     "work"};
  box.texdec("gen -o .");
  CHECK_THAT(box.expect(0, cocotb), has("PASS=1"));
  box.texdec("gen -o . --profile truncate");
  CHECK_THAT(box.expect(1, cocotb), has("FAIL=1"));
}

TEST_CASE("pip installs a module that decodes blocks and images and files", "[flow]") {
  if (lacks_python_packages()) return;
  const Sandbox box;
  const tb::Finished pip =
      box.run({built("venv/bin/pip"), "install", "--verbose", "--no-build-isolation", "--no-index",
               "--target", "site", "--config-settings=cmake.build-type=None", source("")});
  INFO(pip.out << pip.err);
  REQUIRE(pip.ok());
  CHECK_THAT(pip.out + pip.err, !has("tool.scikit-build"));
  box.texdec("decode -o first.raw", {sample("dxt5.dds")});
  const Words python{"env", "PYTHONDONTWRITEBYTECODE=1", "PYTHONPATH=" + (box / "site").string(),
                     built("venv/bin/python")};
  box.expect(
      0, python + Words{source("tb/tests/flow/python_module.py"), sample("dxt5.dds"), "first.raw"});
  box.texdec("gen -o .");
  CHECK_THAT(box.expect(0, python + Words{source("tb/kit/cocotb/test_block_core.py"),
                                          "texdec_block.sv", "work"}),
             has("PASS=1"));
  // Icarus has four states, so this also shows that no X gets out of the sampler, whether from its
  // power-up state or from a colliding read.
  box.texdec("gen -o . --core sampler --cache-blocks 16");
  box.write("texdec_sampler.sv",
            tb::with_ram_collisions({"texdec_sampler", box.text("texdec_sampler.sv")}).text);
  CHECK_THAT(box.expect(0, python + Words{source("tb/kit/cocotb/test_sampler.py"),
                                          "texdec_sampler.sv", "work"}),
             has("PASS=1"));
}

TEST_CASE("the Python module's objects can be copied, and it takes numpy's types", "[flow]") {
  if (lacks_python_packages()) return;
  Sandbox().expect(0, {"env", "TEXDEC_LIBRARY=" + built("lib/libtexdec.so").string(),
                       "PYTHONPATH=" + source("golden/python").string(), built("venv/bin/python"),
                       "-B", source("tb/tests/flow/python_arguments.py"), sample("dxt5.dds")});
}

TEST_CASE("the LiteX wrapper finds a free origin, and its endpoints follow the options", "[flow]") {
  if (lacks_python_packages()) return;
  Sandbox().expect(0, {"env", fmt::format("PATH={}:{}", built("bin").string(), std::getenv("PATH")),
                       "PYTHONPATH=" + source("tb/kit/litex").string(), built("venv/bin/python"),
                       "-B", source("tb/tests/flow/litex_wrapper.py")});
}

TEST_CASE("a LiteX SoC samples from LiteDRAM", "[flow]") {
  if (lacks_python_packages()) return;
  const Words python{"env", fmt::format("PATH={}:{}", built("bin").string(), std::getenv("PATH")),
                     built("venv/bin/python"), "-B"};
  CHECK_THAT(Sandbox().expect(0, python + Words{source("tb/kit/litex/simulate_soc.py"), ".",
                                                "--memory", "sdr", "--rows", "2"}),
             has("PASS"));
}

TEST_CASE("the SystemC module and the TLM target agree on texels and time") {
  CHECK_THAT(Sandbox().expect(0, {built("bin/texdec_platform_example")}), has("PASS"));
}

TEST_CASE("FuseSoC lints and simulates and synthesises the cores", "[flow]") {
  if (lacks_python_packages()) return;
  const Sandbox box;
  for (const fs::path name : {"texdec.core", "rtl_model/generated", "tb/kit/vectors"}) {
    fs::create_directories((box / "ip" / name).parent_path());
    fs::copy(source(name), box / "ip" / name, fs::copy_options::recursive);
  }
  const auto fusesoc = [&](const std::string& options) {
    return box.expect(
        0,
        Words{"env", "PATH=" + built("venv/bin").string() + ":" + std::getenv("PATH"), "fusesoc"} +
            split("--cores-root ip run --clean " + options + " texdec:ip:texdec"));
  };
  CHECK_THAT(fusesoc("--target lint"), has("verilator"));
  CHECK_THAT(fusesoc("--target lint_sampler"), has("verilator"));
  // These vectors are also the stored ones of version 1.
  CHECK_THAT(fusesoc("--target sim"), has("PASS: 400 beats"));
  CHECK_THAT(fusesoc("--target sim --flag texel"), has("PASS: 384 beats"));
  CHECK_THAT(fusesoc("--target synth --flag texel"), has("SB_LUT4"));
}

}  // namespace
}  // namespace texdec::test
