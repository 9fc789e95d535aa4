// A build step: Verilates the two default cores, so that they run with no tool installed.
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
    for (const model::Config& config : {model::Config::texel(), model::Config{}}) {
      const fs::path library =
          tb::RtlLibrary(tb::Design::generated(config), {.cache = arguments[1]}).path();
      fs::copy_file(library, target / library.filename(), fs::copy_options::skip_existing);
      stale.erase(target / library.filename());
    }
    for (const fs::path& file : stale) fs::remove(file);
    return 0;
  } catch (const std::exception& error) {
    std::fputs(fmt::format("texdec_prebuild: {}\n", error.what()).c_str(), stderr);
    return 1;
  }
}
