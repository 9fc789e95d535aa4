// A build step: Verilates the two default cores, so that they run with no tool installed.
// Verilator's own library is kept beside them, which spares other designs its compilation.
#include <fmt/core.h>

#include <set>

#include "tb/design/verilate.hpp"

int main(int count, char** arguments) {
  using namespace texdec;
  namespace fs = std::filesystem;
  try {
    if (count != 3)
      throw std::invalid_argument("usage: texdec_prebuild CACHE_FOLDER LIBRARY_FOLDER");
    const fs::path target = arguments[2];
    fs::create_directories(target);
    std::set<fs::path> stale(fs::directory_iterator(target), {});
    const auto keep = [&](const fs::path& file) {
      fs::copy_file(file, target / file.filename(), fs::copy_options::skip_existing);
      stale.erase(target / file.filename());
    };
    for (const model::Config& config : {model::Config::texel(), model::Config{}})
      keep(tb::RtlLibrary(tb::Design::generated(config), {.cache = arguments[1]}).path());
    for (const fs::path& file : fs::directory_iterator(arguments[1])) {
      if (file.extension() == ".o") keep(file);
    }
    for (const fs::path& file : stale) fs::remove(file);
    return 0;
  } catch (const std::exception& error) {
    std::fputs(fmt::format("texdec_prebuild: {}\n", error.what()).c_str(), stderr);
    return 1;
  }
}
