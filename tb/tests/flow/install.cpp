// What is installed or fetched must work with nothing from the source and build trees.
#include "tb/tests/support/sandbox.hpp"

namespace texdec::test {
namespace {

void build_consumer(const Sandbox& box, const fs::path& project, const std::string& definition) {
  box.expect(0, {"cmake", "-S", project, "-B", project.filename().string() + "-build", "-G",
                 "Ninja", definition});
  box.expect(0, {"cmake", "--build", project.filename().string() + "-build"});
}

void check_first_texel(const Sandbox& box, const Words& program) {
  fs::copy_file(sample("dxt5.dds"), box / "in.dds", fs::copy_options::skip_existing);
  box.texdec("decode in.dds -o in.raw");
  const golden::Bytes texels = box.bytes("in.raw");
  CHECK(box.expect(0, program + Words{"in.dds"}) ==
        fmt::format("{}\n", fmt::join(texels.begin(), texels.begin() + 4, " ")));
}

TEST_CASE("the installed tree works after it is moved", "[flow]") {
  const Sandbox box;
  box.expect(0, {"cmake", "--install", built(""), "--prefix", box / "first"});
  const fs::path prefix = box / "moved";
  fs::rename(box / "first", prefix);
  // 1 is grep's status when no file names one of the old places.
  box.expect(1, {"grep", "-rlF", "-e", TEXDEC_SOURCE_DIR, "-e", TEXDEC_BUILD_DIR, "-e",
                 box / "first", "--exclude=*.a", "--exclude=texdec", "moved"});
  CHECK_THAT(box.expect(0, {"readelf", "-d", "moved/bin/texdec"}), !has("PATH"));

  const std::string cache = "XDG_CACHE_HOME=" + (box / "cache").string();
  CHECK_THAT(box.expect(0, {"env", cache, "PATH=/nowhere", "moved/bin/texdec", "verify"}),
             has("PASS"));
  CHECK_THAT(box.expect(0, Words{"env", cache} +
                               split("moved/bin/texdec verify --core texel --formats bc1")),
             has("PASS"));

  for (const std::string& file :
       split("include/texdec/cores/config.hpp include/texdec/platform/tlm_decoder.hpp "
             "share/texdec/tb/dpi/texdec_pkg.sv share/texdec/tb/formal/axis_properties.sv "
             "share/texdec/tb/formal/handshake_harness.sv "
             "share/texdec/tb/cocotb/test_block_core.py "
             "share/texdec/tb/vectors/texel/stimulus.hex")) {
    INFO(file);
    CHECK(fs::exists(prefix / file));
  }
  CHECK_THAT(box.text("moved/share/texdec/texdec.core"), has(" tb/vectors/texel/stimulus.hex"));

  const fs::path examples = prefix / "share/texdec/tb/examples";
  build_consumer(box, examples / "library", "-DCMAKE_PREFIX_PATH=" + prefix.string());
  check_first_texel(box, {"library-build/first_texel"});
  build_consumer(box, examples / "platform", "-DCMAKE_PREFIX_PATH=" + prefix.string());
  CHECK_THAT(box.expect(0, {"platform-build/platform"}), has("PASS"));

  const fs::path description =
      split(box.expect(0, {"find", prefix, "-name", "texdec.pc"}), '\n').at(0);
  Words flags =
      split(split(box.expect(0, {"pkg-config", "--cflags", "--libs", description}), '\n').at(0));
  box.expect(0, Words{"cc", "-std=c99", examples / "library/first_texel.c"} + flags);
  check_first_texel(
      box,
      {"env", "LD_LIBRARY_PATH=" + description.parent_path().parent_path().string(), "./a.out"});
}

TEST_CASE("the Debian package names its dependencies and holds a working command", "[flow]") {
  if (skipped_unless(tb::find_program("dpkg-shlibdeps").has_value(), "dpkg-shlibdeps")) return;
  const Sandbox box;
  box.expect(0, {"cpack", "--config", built("CPackConfig.cmake"), "-B", box.path(), "-D",
                 "CPACK_DEBIAN_FILE_NAME=texdec.deb"});
  CHECK_THAT(box.expect(0, {"dpkg-deb", "--field", "texdec.deb", "Depends"}),
             has("verilator") && has("libsystemc") && has("libzstd"));
  box.expect(0, {"dpkg-deb", "--extract", "texdec.deb", "root"});
  CHECK_THAT(box.expect(0, {"root/usr/bin/texdec", "verify"}), has("PASS"));
}

TEST_CASE("FetchContent builds the library alone from a git URL", "[flow]") {
  const Sandbox box;
  fs::create_directory(box / "origin");
  for (const char* name : {"CMakeLists.txt", "cmake", "golden", "LICENSE", "README.md"})
    fs::copy(source(name), box / "origin" / name, fs::copy_options::recursive);
  for (const char* step :
       {"init -q -b main", "add .",
        "-c user.name=test -c user.email=test@localhost -c commit.gpgsign=false commit -qm test"}) {
    box.expect(0, Words{"git", "-C", "origin"} + split(step));
  }
  fs::copy(source("tb/kit/examples/library"), box / "library");
  build_consumer(box, "library", "-DTEXDEC_GIT_URL=file://" + (box / "origin").string());
  fs::remove_all(box / "origin");
  check_first_texel(box, {"library-build/first_texel"});
}

}  // namespace
}  // namespace texdec::test
