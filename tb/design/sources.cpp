#include "tb/design/sources.hpp"

#include <algorithm>
#include <sstream>

#include "golden/io/error.hpp"
#include "golden/io/files.hpp"
#include "golden/io/text_file.hpp"

namespace texdec::tb {
namespace {

Words source_arguments(const Design& design, const fs::path& folder) {
  if (!design.text.empty()) {
    golden::write_file(folder / (design.top + ".sv"), design.text);
    return {design.top + ".sv"};
  }
  Words words = design.options;
  for (const fs::path& search : design.folders)
    words.push_back("-I" + fs::absolute(search).string());
  words = words + Words{"--relative-includes", "-I" + fs::current_path().string()};
  for (const auto* files : {&design.files, &design.libraries}) {
    for (const fs::path& file : *files) {
      if (golden::is_utf16_file(file))
        golden::fail("{}: Verilator cannot read UTF-16: save it as UTF-8", file.string());
      if (files == &design.libraries) words.emplace_back("-v");
      words.push_back(fs::absolute(file));
    }
  }
  return words;
}

Words lines_that_start(const std::string& text, std::string_view start) {
  Words found;
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with(start)) found.push_back(line);
  }
  return found;
}

std::string between_quotes(const std::string& line) {
  return line.substr(line.find('"') + 1, line.rfind('"') - line.find('"') - 1);
}

/// Verilator lists what it read, and itself, to know when to run again.
std::vector<fs::path> files_read(const Design& design, const fs::path& folder) {
  std::vector<fs::path> files;
  const auto add = [&](const fs::path& file) {
    if (std::ranges::none_of(files, [&](const fs::path& known) {
          std::error_code ignored;
          return fs::equivalent(known, file, ignored);
        }))
      files.push_back(file);
  };
  std::ranges::for_each(design.files, add);
  for (const std::string& line :
       lines_that_start(golden::read_text(folder / "made/Vdesign__verFiles.dat"), "S ")) {
    const fs::path file = between_quotes(line);
    if (file.is_absolute() && !file.filename().string().starts_with("verilated_std") &&
        !file.filename().string().starts_with("verilator_bin") && fs::exists(file))
      add(file);
  }
  return files;
}

}  // namespace

std::string require_verilator() {
  return require_program({"verilator"}, "install Verilator 5 (Debian: apt install verilator)");
}

Elaboration elaborate(const Design& design, const Words& flags, const fs::path& folder) {
  Words words = Words{require_verilator(),
                      "--cc",
                      "--prefix",
                      "Vdesign",
                      "--Mdir",
                      "made",
                      "--top-module",
                      design.top,
                      "--no-timing",
                      "--timescale-override",
                      "1ns/1ps",
                      "-Wno-fatal",
                      "-Wno-lint",
                      "-Wno-style",
                      "-Wno-BLKANDNBLK",
                      "-Wno-PROCASSWIRE"} +
                flags + source_arguments(design, folder);
  for (const std::string& parameter : design.parameters) words.push_back("-G" + parameter);
  Finished finished = run({words, folder});
  if (!finished.ok() && finished.cause().find(".v:") != std::string::npos) {
    // A .v file may be SystemVerilog, or may use that language's keywords as names.
    const Finished older = run({words + Words{"+1364-2005ext+v", "+1364-2005ext+vh"}, folder});
    if (lines_that_start(older.err, "%Error").size() <
        lines_that_start(finished.err, "%Error").size())
      finished = older;
  }
  if (!finished.ok()) golden::fail("Verilator refuses {}: {}", design.top, finished.cause());

  Elaboration result{files_read(design, folder), {}};
  for (const std::string& line : lines_that_start(finished.err, "%Warning-MODDUP"))
    result.warnings.push_back(line.substr(line.find(' ') + 1) + "; the first one is used");
  return result;
}

std::vector<PlainSource> preprocess(const Design& design, const fs::path& folder) {
  Design whole = design;
  whole.files.insert(whole.files.end(), design.libraries.begin(), design.libraries.end());
  whole.libraries.clear();
  const std::string text =
      run_or_fail({Words{require_verilator(), "-E", "--pp-comments", "-Wno-fatal"} +
                       source_arguments(whole, folder),
                   folder},
                  "Verilator refuses " + design.top)
          .out;

  // `line NUMBER "FILE" 1 enters a file. Elsewhere Verilator cuts the name at its first space.
  std::vector<PlainSource> sources;
  PlainSource::Origin origin{"", 1};
  auto next = whole.files.begin();
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("`line ")) {
      origin = {between_quotes(line), std::atoi(line.c_str() + 6)};
      const bool is_next =
          line.back() == '1' && next != whole.files.end() && origin.file == fs::absolute(*next);
      if (is_next || sources.empty()) sources.push_back({origin.file});
      if (is_next) ++next;
      if (sources.back().file.string().starts_with(origin.file + " "))
        origin.file = sources.back().file;
    } else if (!sources.empty()) {
      sources.back().text +=
          line.find("_keywords") != std::string::npos && line[0] == '`' ? "\n" : line + "\n";
      sources.back().origins.push_back(origin);
      ++origin.line;
    }
  }
  return sources;
}

}  // namespace texdec::tb
