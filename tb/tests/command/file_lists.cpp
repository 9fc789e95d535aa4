#include "tb/design/file_list.hpp"
#include "tb/tests/support/sandbox.hpp"

namespace texdec::test {
namespace {

struct ReadList {
  tb::Design design{.top = "top"};
  std::string notes;

  ReadList(const Sandbox& box, const std::string& text) {
    box.write("lists/files.f", text);
    add_file_list(design, box / "lists/files.f", tb::ListPaths::from_the_list,
                  [&](const std::string& note) { notes += note; });
  }
};

TEST_CASE("a file list's quotes and variables are read as Verilator reads them") {
  const Sandbox box;
  box.write("lists/a.sv", "");
  setenv("TEXDEC_EMPTY", "", 1);
  const ReadList list(box,
                      R"($TEXDEC_EMPTY +define+A=\"x+y\"+B=8'hff "-DC=\"two words\"" -GD='"text"'
                              ${TEXDEC_EMPTY}a.sv /* b.sv */ -define E=1 \
                              -incdir inc -pvalue+top.F=2 -gG=3 -UH // c.sv)");
  CHECK(list.design.options ==
        Words{"-DA=\"x+y\"", "-DB=8'hff", "-DC=\"two words\"", "-DE=1", "-UH"});
  CHECK(list.design.parameters == Words{"D=\"text\"", "F=2", "G=3"});
  CHECK(list.design.files == std::vector{box / "lists/a.sv"});
  CHECK(list.design.folders == std::vector{box / "lists/inc"});
  for (const auto& [text, cause] : {std::pair{"-v $TEXDEC_EMPTY a.sv", "lacks its value"},
                                    {"\n$TEXDEC_UNSET/a.sv", "files.f:2: the environment variable"},
                                    {"\"a.sv\n", "quote"},
                                    {"rtl/*.sv a.sv", "wildcards"},
                                    {"-reflib other", "'-reflib' is unknown"},
                                    {"-pvalue+top.inner.W=1", "top.inner"},
                                    {"-F files.f", "circle"}})
    CHECK_THROWS_WITH(ReadList(box, text), has(cause));
}

TEST_CASE("other simulators' harmless options are passed over with their values") {
  const ReadList list(
      Sandbox(),
      "-sverilog -timescale 1ns/1ps -timescale=1ns/1ps -access +rwc -Wno-fatal "
      "--trace -O3 --Mdir obj -full64 +acc -work lib -l run.log +v2k -debug_access+all");
  CHECK(list.design.files.empty());
  CHECK(list.design.options.empty());
  CHECK_THAT(list.notes, has("-access +rwc") && has("--Mdir obj"));
}

TEST_CASE("verify compiles the files that a simulator would, and names them") {
  const Sandbox box;
  const std::string correct = golden::read_text(source("tb/kit/examples/plain_decoder.sv"));
  const std::string faulty = replaced(correct, "c0 > c1", "c0 >= c1");
  fs::copy_file(source("tb/kit/examples/plain_wrapper.sv"), box / "wrapper.sv");
  box.write("decoder.sv", correct);
  box.write("ip/decoder.sv", faulty);
  box.write("ip/files.f", "decoder.sv");
  const std::string verify = "verify --core texel --top plain_wrapper --dut wrapper.sv ";
  CHECK_THAT(box.texdec(verify + "-f ip/files.f"), has("compiled decoder.sv\n"));
  CHECK_THAT(box.texdec(verify + "-F ip/files.f", {}, 1), has("compiled ip/decoder.sv\n"));
  box.write("library.f", "-v decoder.sv ip/decoder.sv");
  box.texdec(verify + "-f library.f", {}, 1);
  box.write("only_library.f", "-v decoder.sv");
  box.texdec(verify + "-f only_library.f");
}

}  // namespace
}  // namespace texdec::test
