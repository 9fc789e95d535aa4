// Memory and disk. A sanitizer's own address space would break these, so it leaves their tag out.
#include "tb/tests/support/file_builders.hpp"
#include "tb/tests/support/sandbox.hpp"

namespace texdec::test {
namespace {

constexpr std::size_t kMebibyte = 1 << 20;

std::size_t peak_bytes(const Sandbox& box, const std::string& line) {
  box.expect(0, Words{"time", "-f", "%M", "-o", "peak"} + Sandbox::command(line));
  return 1024 * std::stoul(box.text("peak"));
}

TEST_CASE("a lying header is refused in a small address space", "[limits]") {
  const Sandbox box;
  const auto refuse = [&](Bytes file,
                          std::initializer_list<std::pair<std::size_t, std::uint32_t>> lies) {
    for (const auto& [offset, value] : lies) poke(file, offset, value);
    box.write("liar", file);
    const tb::Finished finished =
        box.run(Words{"prlimit", fmt::format("--as={}", 512 * kMebibyte)} +
                Sandbox::command("decode liar -o out.raw"));
    CHECK(finished.status == 2);
    CHECK_THAT(finished.err, has("liar") && !has("memory") && !has("alloc"));
  };
  for (const std::uint32_t side : {65536U, 0xFFFFFFFFU}) {
    refuse(dds_file({}), {{12, side}, {16, side}});
    refuse(dds_file({}, "DX10", 71), {{12, side}, {16, side}, {28, side}, {140, 16384}});
    refuse(ktx1_file({}), {{36, side}, {40, side}, {44, side}});
    for (const std::uint32_t scheme : {0U, 2U, 3U})
      refuse(ktx2_file({}, 133, scheme), {{20, side}, {24, side}, {96, 0x80000000}});
  }
  refuse(ktx1_file({}), {{60, 0xFFFFFFFF}});
  refuse(ktx2_file({}), {{40, 0xFFFFFFFF}, {80, 0xFFFFFFF0}, {84, 0xFFFFFFFF}});
  CHECK(box.entries() == 1);
}

TEST_CASE("a 16384 by 16384 texture decodes in its own size and 64 MiB", "[limits]") {
  const Sandbox box;
  fs::create_symlink("/dev/null", box / "out.raw");
  box.write("large.dds", dds_file({16384, 16384}));
  box.write("packed.ktx2", ktx2_file({16384, 16384}, 133, 2));
  CHECK(peak_bytes(box, "decode large.dds -o out.raw") < (128 + 64) * kMebibyte);
  CHECK(peak_bytes(box, "decode large.dds -o out.png") < (128 + 64) * kMebibyte);
  CHECK(peak_bytes(box, "decode packed.ktx2 -o out.raw") < 64 * kMebibyte);
}

TEST_CASE("memory does not grow with the number of cycles", "[limits]") {
  const Sandbox box;
  CHECK(peak_bytes(box, "verify --core block --random 300000") <
        peak_bytes(box, "verify --core block --random 1000") + 2 * kMebibyte);
}

TEST_CASE("a full disk is an error and leaves the old output whole", "[limits]") {
  const Sandbox box;
  box.write("out.png", "precious");
  const tb::Finished finished =
      box.run(Words{"prlimit", "--fsize=2000"} +
              Sandbox::command("decode -o out.png", {sample("dxt5.dds")}));
  CHECK(finished.status == 2);
  CHECK_THAT(finished.err, has("out.png: cannot write"));
  CHECK(box.text("out.png") == "precious");
  CHECK(box.entries() == 1);
  fs::create_symlink("/dev/full", box / "full.raw");
  CHECK_THAT(box.refusal("decode -o full.raw", {sample("dxt5.dds")}), has("No space left"));
}

}  // namespace
}  // namespace texdec::test
