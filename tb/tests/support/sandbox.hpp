// A folder of a test's own, and the programs that it runs there.
#pragma once

#include <nlohmann/json.hpp>

#include "golden/io/files.hpp"
#include "tb/process/process.hpp"
#include "tb/tests/support/catch.hpp"

namespace texdec::test {

namespace fs = std::filesystem;
using Json = nlohmann::json;
using tb::Words;
using tb::operator+;

inline fs::path source(const fs::path& name) { return TEXDEC_SOURCE_DIR / name; }
inline fs::path built(const fs::path& name) { return TEXDEC_BUILD_DIR / name; }
inline fs::path sample(const fs::path& name) { return built("samples") / name; }
inline fs::path public_texture(const fs::path& name) { return TEXDEC_TEXTURES / name; }
inline bool lacks_public_textures() {
  return skipped_unless(fs::exists(public_texture("expected.tsv")), TEXDEC_TEXTURES);
}

/// Pillow is a Debian package, and so belongs to Debian's own Python.
inline constexpr const char* kSystemPython = "/usr/bin/python3";

inline Words split(const std::string& text, char separator = ' ') {
  Words words;
  std::istringstream rest(text);
  for (std::string word; std::getline(rest, word, separator);) words.push_back(word);
  return words;
}

class Sandbox : public tb::ScratchFolder {
 public:
  [[nodiscard]] tb::Finished run(const Words& words) const { return tb::run({words, path(), 900}); }

  /// Returns standard output.
  std::string expect(int status, const Words& words) const {  // NOLINT(modernize-use-nodiscard)
    const tb::Finished finished = run(words);
    INFO(fmt::format("{}\n{}{}", fmt::join(words, " "), finished.out, finished.err));
    REQUIRE(finished.status == status);
    return finished.out;
  }

  /// Runs texdec on the words of `line`, and then on `more`, which may hold spaces.
  std::string texdec(const std::string& line, const Words& more = {},
                     int status = 0) const {  // NOLINT(modernize-use-nodiscard)
    return expect(status, command(line, more));
  }

  /// Checks for exit status 2, no result and one line of error, and returns that line.
  [[nodiscard]] std::string refusal(const std::string& line, const Words& more = {}) const {
    const tb::Finished finished = run(command(line, more));
    INFO(line << "\n" << finished.out << finished.err);
    CHECK(finished.status == 2);
    CHECK(finished.out.empty());
    CHECK(split(finished.err, '\n').size() == 1);
    return finished.err;
  }

  static Words command(const std::string& line, const Words& more = {}) {
    return Words{built("bin/texdec")} + split(line) + more;
  }

  template <class Content>
  void write(const fs::path& name, const Content& content) const {
    fs::create_directories((*this / name).parent_path());
    golden::write_file(*this / name, content);
  }
  [[nodiscard]] std::string text(const fs::path& name) const {
    return golden::read_text(*this / name);
  }
  [[nodiscard]] golden::Bytes bytes(const fs::path& name) const {
    return golden::read_file(*this / name);
  }
  [[nodiscard]] std::ptrdiff_t entries() const {
    return std::distance(fs::directory_iterator(path()), {});
  }
};

inline std::string replaced(std::string text, const std::string& old_part,
                            const std::string& new_part) {
  REQUIRE_THAT(text, has(old_part));
  return text.replace(text.find(old_part), old_part.size(), new_part);
}

}  // namespace texdec::test
