// Signals, temporary folders, the cache of compiled designs, and awkward paths.
#include <unistd.h>

#include <csignal>

#include "tb/design/verilated_ports.hpp"
#include "tb/tests/support/sandbox.hpp"

namespace texdec::test {
namespace {

/// Starts the command of its arguments, waits for its tool to write "started", and sends a signal
/// to the command alone. Prints the command's status, and whether the tool is still running.
constexpr const char* kInterrupter = R"(
import os, pathlib, signal, subprocess, sys, time
signal.signal(signal.SIGINT, signal.default_int_handler)
command = subprocess.Popen(sys.argv[2:])
note = pathlib.Path("started")
while command.poll() is None and not (note.exists() and note.read_text().endswith("\n")):
    time.sleep(0.02)
command.send_signal(int(sys.argv[1]))
status = command.wait()
stat = pathlib.Path("/proc", note.read_text().strip(), "stat")
def runs():
    try:
        return stat.read_text().split()[2] != "Z"
    except OSError:
        return False
deadline = time.time() + 30
while runs() and time.time() < deadline:
    time.sleep(0.02)
print(status, runs())
)";

TEST_CASE("a signal ends the child tools and removes the temporary folders") {
  for (const int number : {SIGINT, SIGTERM}) {
    const Sandbox box;
    box.write("top.sv", "module top; endmodule");
    box.write("bin/verilator", "#!/bin/sh\nsleep 100 &\necho $! > \"$NOTE\"\nwait\n");
    fs::permissions(box / "bin/verilator", fs::perms::owner_all);
    fs::create_directory(box / "tmp");
    const Words environment{"env", "PATH=" + (box / "bin").string() + ":/usr/bin:/bin",
                            "TMPDIR=" + (box / "tmp").string(),
                            "NOTE=" + (box / "started").string()};
    CHECK(box.expect(0, Words{kSystemPython, "-c", kInterrupter, std::to_string(number)} +
                            environment + Sandbox::command("verify --dut top.sv --top top")) ==
          fmt::format("-{} False\n", number));
    CHECK(fs::is_empty(box / "tmp"));
  }
}

TEST_CASE("a damaged cache entry is rebuilt, and a cache that cannot be written still serves") {
  const Sandbox box;
  // Verilator would expand this as a variable.
  box.write("$HOME/${x}.sv", golden::read_text(source("tb/kit/examples/plain_decoder.sv")));
  const Words verify =
      Words{"env", "XDG_CACHE_HOME=" + (box / "cache").string()} +
      Sandbox::command("verify --random 50 --top plain_decoder --dut $HOME/${x}.sv");
  box.expect(0, verify);
  int damaged = 0;
  for (const auto& entry : fs::recursive_directory_iterator(box / "cache")) {
    if (entry.path().extension() != ".so") continue;
    fs::resize_file(entry, fs::file_size(entry) / 3);
    ++damaged;
  }
  REQUIRE(damaged == 1);
  const tb::Finished rebuilt = box.run(verify);
  CHECK(rebuilt.status == 0);
  CHECK_THAT(rebuilt.err, has("compiling"));

  // Root ignores permissions unless it gives up that capability.
  box.expect(0, {"chmod", "-R", "a-w", "cache"});
  const Words as_user =
      ::geteuid() == 0 ? Words{"setpriv", "--bounding-set", "-dac_override"} : Words{};
  const tb::Finished served = box.run(as_user + verify);
  box.expect(0, {"chmod", "-R", "u+w", "cache"});
  CHECK(served.status == 0);
  CHECK_THAT(served.err, !has("compiling"));
}

TEST_CASE("encrypted source is named as such") {
  const Sandbox box;
  const std::string envelope =
      "`pragma protect begin_protected\n`pragma protect data_block\nq83vEjRWeJA=\n`pragma protect "
      "end_protected\n";
  box.write("body.sv",
            "module top(input [63:0] block, output [31:0] rgba);\n" + envelope + "endmodule\n");
  box.write("whole.sv", envelope);
  box.write(
      "whole.vhd",
      "`protect begin_protected\n`protect data_block\nq83vEjRWeJA=\n`protect end_protected\n");
  for (const std::string file : {"body.sv", "whole.sv", "whole.vhd"})
    CHECK_THAT(box.refusal("verify --top top --dut " + file),
               has(file + ": this source is encrypted"));
}

TEST_CASE("array ports are read from the headers of old and new Verilators") {
  const auto describe = [](const std::string& header, const std::string& tree) {
    std::string text;
    for (const tb::Port& port : tb::read_verilated_ports(header, [&] { return tree; }).ports)
      text += fmt::format("{} {} {} {};", port.name, port.is_input, port.bits, port.elements);
    return text;
  };
  const std::string wanted = "words true 64 2;texels false 512 16;";
  CHECK(describe("    VL_IN((&words)[2],31,0);\n    VL_OUT((&texels)[4][4],31,0);\n", "") ==
        wanted);
  const std::string header =
      "    VlUnpacked<IData/*31:0*/, 2> &words;\n    VlUnpacked<VlUnpacked<IData/*31:0*/, 4>, 4> "
      "&texels;\n";
  CHECK(describe(header, R"({"origName":"words","isPrimaryIO":true,"direction":"INPUT"}
                            {"origName":"texels","isPrimaryIO":true,"direction":"OUTPUT"})") ==
        wanted);
  CHECK_THROWS_WITH(describe(header, "{}"), has("direction of the array port words"));
}

}  // namespace
}  // namespace texdec::test
