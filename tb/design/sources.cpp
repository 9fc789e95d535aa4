#include "tb/design/sources.hpp"

#include <algorithm>
#include <sstream>

#include "golden/io/error.hpp"
#include "golden/io/files.hpp"
#include "golden/io/text_file.hpp"
#include "tb/design/source_units.hpp"
#include "tb/design/translate_off.hpp"
#include "tb/process/pattern.hpp"

namespace texdec::tb {
namespace {

/// Verilator replaces $NAME in a path, once, by that variable. This one gives a dollar sign back.
constexpr const char* kDollarVariable = "TEXDEC_DOLLAR=$";

std::string literal_path(const fs::path& path) {
  std::string text;
  for (const char letter : fs::absolute(path).string())
    text += letter == '$' ? "${TEXDEC_DOLLAR}" : std::string(1, letter);
  return text;
}

Command verilator_command(const Words& words, const fs::path& folder) {
  return {.arguments = Words{require_verilator()} + words,
          .folder = folder,
          .environment = {kDollarVariable}};
}

Words source_arguments(const Design& design, const fs::path& folder) {
  if (!design.text.empty()) {
    golden::write_file(folder / (design.top + ".sv"), design.text);
    return {design.top + ".sv"};
  }
  Words words = design.options;
  for (std::size_t at = 1; at < words.size(); ++at) {
    if (words[at - 1] == "-FI") words[at] = literal_path(words[at]);
  }
  for (const fs::path& search : design.folders) words.push_back("-I" + literal_path(search));
  words = words + Words{"--relative-includes", "-I" + literal_path(fs::current_path())};
  for (const auto* files : {&design.files, &design.libraries}) {
    for (const fs::path& file : *files) {
      if (golden::is_utf16_file(file))
        golden::fail("{}: Verilator cannot read UTF-16: save it as UTF-8", file.string());
      if (files == &design.libraries) words.emplace_back("-v");
      words.push_back(literal_path(file));
    }
  }
  return words;
}

/// Verilator has no notion of translate_off, so it gets the text that is left without the regions.
Words synthesis_arguments(const Design& design, const fs::path& folder) {
  Words words;
  for (std::size_t at = 0; at < design.options.size(); ++at) {
    if (design.options[at] == "-FI")
      ++at;
    else
      words.push_back(design.options[at]);
  }
  for (std::size_t number = 0; const PlainSource& source : preprocess(design, folder)) {
    std::string text;
    std::istringstream lines(source.text);
    PlainSource::Origin next{"", 0};
    for (const PlainSource::Origin& origin : source.origins) {
      if (origin.file != next.file || origin.line != next.line)
        text += fmt::format("`line {} \"{}\" 0\n", origin.line, origin.file);
      next = {origin.file, origin.line + 1};
      std::string line;
      std::getline(lines, line);
      text += line + "\n";
    }
    if (std::ranges::any_of(design.libraries, [&](const fs::path& file) {
          return fs::absolute(file) == source.file;
        }))
      words.emplace_back("-v");
    words.push_back(
        fmt::format("synthesised{}{}", number++, source.file.extension() == ".v" ? ".v" : ".sv"));
    golden::write_file(folder / words.back(), text);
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

/// The design's own files, and those in which Verilator has skipped encrypted text.
std::vector<fs::path> possibly_encrypted(const Design& design, const Finished& finished) {
  std::vector<fs::path> files = design.files;
  files.insert(files.end(), design.libraries.begin(), design.libraries.end());
  for (const std::string& line : lines_that_start(finished.err, "%Warning-PROTECTED")) {
    if (const auto place = first_match(line, "PROTECTED: (.*):[0-9]+:[0-9]+: "))
      files.emplace_back((*place)[1]);
  }
  return files;
}

/// Throws golden::Error unless Verilator accepts the design.
Finished run_verilator(const Design& design, const Words& flags, const fs::path& folder) {
  Words words = Words{"--prefix",   "Vdesign",         "--top-module",
                      design.top,   "--no-timing",     "--timescale-override",
                      "1ns/1ps",    "-Wno-fatal",      "-Wno-lint",
                      "-Wno-style", "-Wno-BLKANDNBLK", "-Wno-PROCASSWIRE"} +
                flags +
                (design.for_synthesis && design.text.empty() ? synthesis_arguments(design, folder)
                                                             : source_arguments(design, folder));
  for (const std::string& parameter : design.parameters) words.push_back("-G" + parameter);
  Finished finished = run(verilator_command(words, folder));
  if (!finished.ok() && finished.cause().find(".v:") != std::string::npos) {
    // A .v file may be SystemVerilog, or may use that language's keywords as names.
    const Finished older =
        run(verilator_command(words + Words{"+1364-2005ext+v", "+1364-2005ext+vh"}, folder));
    if (lines_that_start(older.err, "%Error").size() <
        lines_that_start(finished.err, "%Error").size())
      finished = older;
  }
  // Verilator skips encrypted text, which can leave a module that compiles and does nothing.
  if (design.text.empty())
    refuse_encrypted(design.top, possibly_encrypted(design, finished), !finished.ok());
  if (!finished.ok()) golden::fail("Verilator refuses {}: {}", design.top, finished.cause());
  return finished;
}

}  // namespace

std::string PlainSource::place(std::size_t line) const {
  if (origins.empty()) return fmt::format("{}:{}", file.string(), line);
  const Origin& origin = origins[std::clamp<std::size_t>(line, 1, origins.size()) - 1];
  return fmt::format("{}:{}", origin.file, origin.line);
}

std::string require_verilator() {
  return require_program({"verilator"}, "install Verilator 5 (Debian: apt install verilator)");
}

Elaboration elaborate(const Design& design, const Words& flags, const fs::path& folder) {
  const Finished finished = run_verilator(design, Words{"--cc", "--Mdir", "made"} + flags, folder);
  Elaboration result{files_read(design, folder), {}};
  for (const std::string& line : lines_that_start(finished.err, "%Warning-MODDUP"))
    result.warnings.push_back(line.substr(line.find(' ') + 1) + "; the first one is used");
  return result;
}

std::string syntax_tree_json(const Design& design, const fs::path& folder) {
  run_verilator(design, {"--json-only", "--Mdir", "tree"}, folder);
  return golden::read_text(folder / "tree/Vdesign.tree.json");
}

std::vector<PlainSource> preprocess(const Design& design, const fs::path& folder) {
  Design whole = design;
  whole.files.insert(whole.files.end(), design.libraries.begin(), design.libraries.end());
  whole.libraries.clear();
  const std::vector<fs::path> originals = whole.files;
  if (design.for_synthesis) whole = without_simulation_macros(whole, folder);
  const std::string text =
      run_or_fail(
          verilator_command(
              Words{"-E", "--pp-comments", "-Wno-fatal"} + source_arguments(whole, folder), folder),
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
      if (is_next)
        origin.file = fs::absolute(originals[static_cast<std::size_t>(next - whole.files.begin())]);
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
  for (PlainSource& source : sources) {
    if (design.for_synthesis) source.text = without_translate_off(source.text, false);
  }
  return sources;
}

}  // namespace texdec::tb
