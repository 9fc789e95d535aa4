#include "tb/design/verilate.hpp"

#include <dlfcn.h>
#include <fmt/format.h>

#include <algorithm>
#include <future>
#include <sstream>

#include "embedded/kDesignPrelude.hpp"
#include "embedded/kDeviceHeader.hpp"
#include "embedded/kShimSource.hpp"
#include "golden/io/error.hpp"
#include "golden/io/files.hpp"
#include "golden/io/printable.hpp"
#include "tb/design/build_cache.hpp"
#include "tb/design/sha256.hpp"
#include "tb/design/sources.hpp"
#include "tb/design/verilated_ports.hpp"

namespace texdec::tb {
namespace {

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

/// Verilator writes every loop as a `while`. Each pass then counts towards the loop guard's limit.
std::string with_guarded_loops(const std::string& source) {
  std::istringstream lines(source);
  std::string guarded;
  for (std::string line; std::getline(lines, line); guarded += line + "\n") {
    const std::size_t start = line.find_first_not_of(" }");
    if (start != std::string::npos && line.compare(start, 7, "while (") == 0 &&
        line.compare(start, 13, "while (false)") != 0)
      line.insert(start + 7, "texdec_count_loop_pass(), ");
  }
  return guarded;
}

class Builder {
 public:
  Builder(const Design& design, const BuildOptions& options)
      : design_(design), options_(options), cache_(options.cache) {}

  /// If the cache cannot be written, the file lasts only as long as this object.
  fs::path library() {
    // Generated RTL is its own content. For other designs the content is what Verilator makes of
    // them, which takes in every included file, define and library module.
    const bool self_contained = design_.files.empty() && !design_.text.empty();
    if (!self_contained) verilate();
    const std::string content = self_contained ? design_.text : verilated_text_ + runtime_name();
    const std::string name =
        sha256(fmt::format("{} {} {} {} {} {}", content, fmt::join(verilator_flags(), " "),
                           fmt::join(compiler_flags(), " "), kDesignPrelude, kShimSource,
                           kDeviceHeader))
            .substr(0, 32) +
        ".so";
    if (const auto cached = cache_.find(name)) return *cached;
    if (self_contained) verilate();
    note(fmt::format("compiling {} for simulation; the result is kept in {}", design_.top,
                     cache_.folder().string()));
    compile(name);
    return cache_.find(name).value_or(*scratch_ / name);
  }

  [[nodiscard]] const std::vector<fs::path>& sources() const { return sources_; }

  [[nodiscard]] const std::string& verilated_text() const { return verilated_text_; }

 private:
  [[nodiscard]] bool is(BuildFlavour flavour) const { return options_.flavour == flavour; }

  void note(const std::string& text) const {
    if (options_.note) options_.note(text);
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
    scratch_.emplace();
    Elaboration elaboration = elaborate(design_, verilator_flags(), scratch_->path());
    sources_ = std::move(elaboration.files);
    for (const std::string& warning : elaboration.warnings) note(warning);
    ports_ = read_verilated_ports(golden::read_text(*scratch_ / "made/Vdesign.h"),
                                  [&] { return syntax_tree_json(design_, scratch_->path()); });
    if (options_.check_ports) options_.check_ports(ports_.ports);

    std::vector<fs::path> made(fs::directory_iterator(*scratch_ / "made"), {});
    std::sort(made.begin(), made.end());
    for (const fs::path& file : made) {
      if (file.extension() != ".cpp" && file.extension() != ".h") continue;
      const std::string text = golden::read_text(file);
      verilated_text_ += text;
      // Our own RTL has no loops, and so runs without the guard's cost.
      if (file.extension() == ".cpp")
        design_source_ += design_.files.empty() ? text : with_guarded_loops(text);
    }
  }

  /// Verilator's own library is the same for every design, and is cached apart.
  std::string runtime_name() {
    const std::string version = run_or_fail({{verilator_, "--version"}}, "verilator --version").out;
    return "runtime-" +
           sha256(fmt::format("{} {}", version, fmt::join(compiler_flags(), " "))).substr(0, 32) +
           ".o";
  }

  void compile(const std::string& name) {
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
      run_or_fail(
          {.arguments = start + words, .folder = scratch_->path(), .environment = {kLocalTmpdir}},
          "compiling " + design_.top);
    };

    golden::write_file(*scratch_ / "print.h", "int texdec_print(const char*, ...);\n");
    const std::string runtime = runtime_name();
    const auto cached_runtime = cache_.find(runtime);
    auto runtime_built = std::async(std::launch::async, [&] {
      if (cached_runtime) return;
      std::string source = "#include \"verilated.cpp\"\n#include \"verilated_threads.cpp\"\n";
      if (is(BuildFlavour::standard) || is(BuildFlavour::untraced))
        source += "#include \"verilated_vcd_c.cpp\"\n";
      if (is(BuildFlavour::code_coverage)) source += "#include \"verilated_cov.cpp\"\n";
      golden::write_file(*scratch_ / "runtime.cpp", source);
      call({"-c", "runtime.cpp"});
    });
    golden::write_file(*scratch_ / "device.hpp", kDeviceHeader);
    golden::write_file(*scratch_ / "ports.inc", ports_.list);
    golden::write_file(*scratch_ / "design.cpp",
                       std::string(kDesignPrelude) + design_source_ + std::string(kShimSource));
    call({fmt::format("-DVM_TRACE={:d}", is(BuildFlavour::standard)), "-c", "design.cpp"});
    runtime_built.get();
    call({"-shared", "-Wl,-z,defs", "design.o", cached_runtime.value_or("runtime.o"), "-o", name});
    try {
      if (!cached_runtime) cache_.store(*scratch_ / "runtime.o", runtime);
      cache_.store(*scratch_ / name, name);
    } catch (const golden::Error& error) {
      if (!options_.cache.empty()) throw;
      note(fmt::format("the result could not be kept (XDG_CACHE_HOME moves the cache): {}",
                       error.what()));
    }
  }

  const Design& design_;
  const BuildOptions& options_;
  BuildCache cache_;
  std::optional<ScratchFolder> scratch_;
  std::vector<fs::path> sources_;
  VerilatedPorts ports_;
  std::string verilator_, design_source_, verilated_text_;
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
  if (entry == nullptr) golden::fail("cannot load the compiled design: {}", ::dlerror());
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
                                                   InstanceOptions options) const {
  std::vector<const char*> arguments{"texdec"};
  for (const std::string& plusarg : plusargs) arguments.push_back(plusarg.c_str());
  const auto print = [](const char* text) {
    std::fputs(golden::printable_lines(text).c_str(), stderr);
  };
  const Port* clock_port = ports_.find(clock);
  // To Verilator the seed 0 means an unrepeatable one.
  return std::unique_ptr<RtlDevice>(exports_->make(
      {clock_port != nullptr ? static_cast<int>(clock_port - &*ports_.begin()) : -1,
       options.power_up, static_cast<int>(seed % 0x7FFFFFFF) + 1, options.survives_stops,
       static_cast<int>(arguments.size()), arguments.data(), options.is_quiet ? nullptr : +print}));
}

}  // namespace texdec::tb
