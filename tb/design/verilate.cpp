#include "tb/design/verilate.hpp"

#include <dlfcn.h>
#include <fmt/format.h>
#include <pwd.h>
#include <unistd.h>

#include <future>

#include "embedded/kDeviceHeader.hpp"
#include "embedded/kShimSource.hpp"
#include "golden/io/error.hpp"
#include "golden/io/files.hpp"

#include <algorithm>

#include "golden/io/printable.hpp"
#include "tb/design/sha256.hpp"
#include "tb/design/sources.hpp"
#include "tb/design/verilated_ports.hpp"

namespace texdec::tb {
namespace {

fs::path user_cache() {
  const auto variable = [](const char* name) {
    return fs::path(std::getenv(name) != nullptr ? std::getenv(name) : "");
  };
  fs::path base = variable("XDG_CACHE_HOME");
  if (!base.is_absolute()) {
    const passwd* user = ::getpwuid(::getuid());
    base =
        (variable("HOME").empty() && user != nullptr ? fs::path(user->pw_dir) : variable("HOME")) /
        ".cache";
  }
  return base / "texdec";
}

/// Beside the program, in the build tree and in an installed one.
fs::path built_in_folder() {
  std::error_code ignored;
  return fs::read_symlink("/proc/self/exe", ignored).parent_path().parent_path() / "lib" / "texdec";
}

/// Verilator writes a comparison with a constant as (0x47U == (IData)(vlSelf->format)).
std::set<std::pair<std::string, std::uint64_t>> comparisons_in(std::string text) {
  std::erase_if(text, [](char letter) { return letter == ' ' || letter == '\n'; });
  std::set<std::pair<std::string, std::uint64_t>> found;
  for (const char* sign : {"U==", "U!="}) {
    for (std::size_t at = text.find(sign); at != std::string::npos; at = text.find(sign, at + 1)) {
      const std::size_t start = text.find("vlSelf", at);
      if (start > at + 11) continue;
      const std::string signal = text.substr(start, text.find(')', start) - start);
      found.emplace(
          signal.substr(signal.rfind("__DOT__") == std::string::npos ? 0 : signal.rfind("__DOT__")),
          std::strtoull(&text[text.rfind('(', at) + 1], nullptr, 0));
    }
  }
  return found;
}

/// Every build has its own scratch folder, and a result enters the cache by a rename: so runs
/// at the same time need no lock.
class Builder {
 public:
  Builder(const Design& design, const BuildOptions& options)
      : design_(design),
        options_(options),
        cache_(fs::absolute(options.cache.empty() ? user_cache() : options.cache)) {}

  fs::path library() {
    // Generated RTL is its own content. For other designs the content is what Verilator makes of
    // them, which takes in every included file, define and library module.
    const bool self_contained = design_.files.empty() && !design_.text.empty();
    if (!self_contained) verilate();
    const std::string content = self_contained ? design_.text : verilated_text_ + runtime_name();
    const std::string name =
        sha256(fmt::format("{} {} {} {} {}", content, fmt::join(verilator_flags(), " "),
                           fmt::join(compiler_flags(), " "), kShimSource, kDeviceHeader))
            .substr(0, 32) +
        ".so";
    fs::path library = place_of(name);
    if (std::error_code ignored; !fs::exists(library, ignored)) {
      if (self_contained) verilate();
      if (options_.note)
        options_.note(fmt::format("compiling {} for simulation; the result is kept in {}",
                                  design_.top, cache_.string()));
      compile(library);
    }
    return library;
  }

  [[nodiscard]] const std::vector<fs::path>& sources() const { return sources_; }

  [[nodiscard]] const std::string& verilated_text() const { return verilated_text_; }

 private:
  [[nodiscard]] bool is(BuildFlavour flavour) const { return options_.flavour == flavour; }

  [[nodiscard]] fs::path place_of(const std::string& name) const {
    std::error_code ignored;
    const bool is_built_in =
        options_.cache.empty() && fs::exists(built_in_folder() / name, ignored);
    return (is_built_in ? built_in_folder() : cache_) / name;
  }

  [[nodiscard]] Words verilator_flags() const {
    const Words always{"-O3"};
    if (is(BuildFlavour::fastest))
      return always + Words{"--x-assign", "fast", "--x-initial", "fast"};
    // A compiler's time grows faster than a function's length.
    Words checked = always + Words{"--output-split-cfuncs",
                                   "300",
                                   "--output-split-ctrace",
                                   "300",
                                   "--x-assign",
                                   "unique",
                                   "--x-initial",
                                   "unique",
                                   "--assert"};
    if (is(BuildFlavour::untraced)) return checked;
    return checked +
           (is(BuildFlavour::code_coverage)
                ? Words{"--coverage-line", "--coverage-toggle", "--coverage-max-width", "2048"}
                : Words{"--trace"});
  }

  [[nodiscard]] Words compiler_flags() const {
    return {"-std=gnu++20",
            is(BuildFlavour::fastest) ? "-O3" : "-O1",
            "-w",
            "-fPIC",
            "-fvisibility=hidden",
            "-pthread",
            "-DVM_SC=0",
            fmt::format("-DVM_COVERAGE={:d}", is(BuildFlavour::code_coverage)),
            "-DVL_USER_FATAL",
            "-DVL_USER_STOP",
            "-DVL_USER_FINISH",
            "-DVL_PRINTF=texdec_print"};
  }

  void verilate() {
    verilator_ = require_verilator();
    std::error_code error;
    if (fs::create_directories(cache_, error)) fs::permissions(cache_, fs::perms::owner_all, error);
    if (error)
      golden::fail("{}: cannot make the cache folder: {} (XDG_CACHE_HOME moves it)",
                   cache_.string(), error.message());
    scratch_.emplace(cache_);
    Elaboration elaboration = elaborate(design_, verilator_flags(), scratch_->path());
    sources_ = std::move(elaboration.files);
    if (options_.note) std::ranges::for_each(elaboration.warnings, options_.note);
    ports_ = read_verilated_ports(golden::read_text(*scratch_ / "made/Vdesign.h"));
    if (options_.check_ports) options_.check_ports(ports_.ports);

    std::vector<fs::path> made(fs::directory_iterator(*scratch_ / "made"), {});
    std::sort(made.begin(), made.end());
    for (const fs::path& file : made) {
      if (file.extension() == ".cpp")
        includes_ += fmt::format("#include \"made/{}\"\n", file.filename().string());
      if (file.extension() == ".cpp" || file.extension() == ".h")
        verilated_text_ += golden::read_text(file);
    }
  }

  /// Verilator's own library is the same for every design, and is cached apart.
  std::string runtime_name() {
    const std::string version = run_or_fail({{verilator_, "--version"}}, "verilator --version").out;
    return "runtime-" +
           sha256(fmt::format("{} {}", version, fmt::join(compiler_flags(), " "))).substr(0, 32) +
           ".o";
  }

  void compile(const fs::path& library) {
    const char* chosen = std::getenv("CXX");
    const std::string compiler = require_program(
        {"c++", "g++", "clang++"}, "install a C++ compiler (Debian: apt install g++)");
    std::string root =
        run_or_fail({{verilator_, "--getenv", "VERILATOR_ROOT"}}, "verilator --getenv").out;
    root.erase(root.find_last_not_of('\n') + 1);
    const Words start =
        Words{chosen != nullptr ? find_program(chosen).value_or(compiler).string() : compiler,
              "-I.",
              "-Imade",
              "-include",
              "print.h",
              "-I" + root + "/include",
              "-I" + root + "/include/vltstd"} +
        compiler_flags();
    const auto call = [&](const Words& words) {
      run_or_fail({start + words, scratch_->path()}, "compiling " + design_.top);
    };

    golden::write_file(*scratch_ / "print.h", "int texdec_print(const char*, ...);\n");
    const fs::path runtime = place_of(runtime_name());
    auto runtime_built = std::async(std::launch::async, [&] {
      if (fs::exists(runtime)) return;
      std::string source = "#include \"verilated.cpp\"\n#include \"verilated_threads.cpp\"\n";
      if (is(BuildFlavour::standard) || is(BuildFlavour::untraced))
        source += "#include \"verilated_vcd_c.cpp\"\n";
      if (is(BuildFlavour::code_coverage)) source += "#include \"verilated_cov.cpp\"\n";
      golden::write_file(*scratch_ / "runtime.cpp", source);
      call({"-c", "runtime.cpp"});
      fs::rename(*scratch_ / "runtime.o", runtime);
    });
    golden::write_file(*scratch_ / "device.hpp", kDeviceHeader);
    golden::write_file(*scratch_ / "ports.inc", ports_.list);
    golden::write_file(*scratch_ / "design.cpp", includes_ + std::string(kShimSource));
    call({fmt::format("-DVM_TRACE={:d}", is(BuildFlavour::standard)), "-c", "design.cpp"});
    runtime_built.get();
    call({"-shared", "-Wl,-z,defs", "design.o", runtime, "-o", "design.so"});
    fs::rename(*scratch_ / "design.so", library);
  }

  const Design& design_;
  const BuildOptions& options_;
  fs::path cache_;
  std::optional<ScratchFolder> scratch_;
  std::vector<fs::path> sources_;
  VerilatedPorts ports_;
  std::string verilator_, includes_, verilated_text_;
};

}  // namespace

RtlLibrary::RtlLibrary(const Design& design, const BuildOptions& options) {
  Builder builder(design, options);
  path_ = builder.library();
  sources_ = builder.sources();
  comparisons_ = comparisons_in(builder.verilated_text());
  // Never closed: Verilator's run-time library keeps thread-local state.
  void* handle = ::dlopen(path_.c_str(), RTLD_NOW | RTLD_LOCAL);
  void* entry = handle != nullptr ? ::dlsym(handle, "texdec_design") : nullptr;
  if (entry == nullptr) golden::fail("{} (remove that file, and it is built again)", ::dlerror());
  exports_ = static_cast<const RtlExports*>(entry);
  for (const RtlExports::Port* port = exports_->ports; port->name != nullptr; ++port)
    ports_.add({port->name, port->is_input, port->bits, port->elements});
}

std::set<std::uint64_t> RtlLibrary::compared_with(const std::string& name) const {
  std::set<std::uint64_t> values;
  for (const auto& [signal, value] : comparisons_) {
    if (signal.find(name) != std::string::npos) values.insert(value);
  }
  return values;
}

std::unique_ptr<RtlDevice> RtlLibrary::instantiate(const std::string& clock, std::uint64_t seed,
                                                   const std::vector<std::string>& plusargs,
                                                   bool quietly) const {
  std::vector<const char*> arguments{"texdec"};
  for (const std::string& plusarg : plusargs) arguments.push_back(plusarg.c_str());
  const auto print = [](const char* text) {
    std::fputs(golden::printable_lines(text).c_str(), stderr);
  };
  const Port* clock_port = ports_.find(clock);
  // To Verilator the seed 0 means an unrepeatable one.
  return std::unique_ptr<RtlDevice>(
      exports_->make({clock_port != nullptr ? static_cast<int>(clock_port - &*ports_.begin()) : -1,
                      static_cast<int>(seed % 0x7FFFFFFF) + 1, static_cast<int>(arguments.size()),
                      arguments.data(), quietly ? nullptr : +print}));
}

}  // namespace texdec::tb
