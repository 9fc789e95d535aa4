#include "tb/design/synthesis_view.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "golden/io/error.hpp"
#include "golden/io/files.hpp"
#include "tb/design/source_units.hpp"
#include "tb/design/translate_off.hpp"
#include "tb/design/vhdl_netlist.hpp"
#include "tb/process/pattern.hpp"

namespace texdec::tb {
namespace {

bool tells_tools_apart(std::string_view macro) {
  return macro == "SYNTHESIS" || macro == "VERILATOR" || macro == "verilator" ||
         macro == "verilator3";
}

struct Condition {
  std::string module;  ///< Empty if it may act on any.
  std::string text;
};

/// Adds the file's conditions, and the files that it includes.
void scan(const Design& design, const fs::path& file, std::vector<Condition>& found,
          std::vector<fs::path>& included) {
  const std::string text = golden::read_text(file);
  std::string_view previous;
  std::string module;
  std::size_t first_in_module = found.size();
  bool defines_macros = false;
  for (const auto& [kind, letters] : lexemes_of(text, design.vhdl != nullptr)) {
    const auto add = [&, start = letters.data()](const std::string& what) {
      found.push_back({"", fmt::format("{} at {}:{}", what, file.string(),
                                       1 + std::count(text.data(), start, '\n'))});
    };
    if (kind == Lexeme::Kind::comment) {
      if (pragma_of(letters) == Pragma::translate_off) add("translate_off");
      continue;
    }
    if (previous.starts_with('`') && previous != "`define" && tells_tools_apart(letters))
      add(fmt::format("{} {}", previous, letters));
    if (previous == "`include") {
      if (const auto name =
              find_include(design, file, std::string(letters.substr(1, letters.size() - 2))))
        included.push_back(*name);
    }
    if (previous == "module") {
      module = letters;
      first_in_module = found.size();
      defines_macros = false;
    }
    // A macro outlives the module that defines it.
    defines_macros =
        defines_macros || letters == "`define" || letters == "`undef" || letters == "`include";
    if (letters == "endmodule" && !defines_macros && is_plain_name(module) &&
        module != "automatic") {
      for (; first_in_module < found.size(); ++first_in_module)
        found[first_in_module].module = module;
    }
    previous = letters;
  }
}

/// The files that Verilator reads for modules that no given file has.
std::vector<fs::path> searched_files(const Design& design) {
  const ScratchFolder scratch;
  std::set<fs::path> given;
  for (const PlainSource& source : preprocess(design, scratch.path())) {
    given.insert(source.file);
    for (const PlainSource::Origin& origin : source.origins) given.insert(origin.file);
  }
  std::vector<fs::path> files = elaborate(design, {}, scratch.path()).files;
  std::erase_if(files, [&](const fs::path& file) { return given.contains(fs::absolute(file)); });
  return files;
}

}  // namespace

Design synthesis_view(Design design) {
  if (!design.for_synthesis && design.text.empty()) {
    design.options =
        design.options + Words{"-DSYNTHESIS=1", "-UVERILATOR", "-Uverilator", "-Uverilator3"};
    try {
      const std::vector<fs::path> found = searched_files(design);
      design.libraries.insert(design.libraries.end(), found.begin(), found.end());
    } catch (const golden::Error&) {
      // Yosys knows cells that Verilator does not, and each tool gives its own verdict later.
    }
  }
  design.for_synthesis = true;
  return design;
}

std::vector<PlainSource> plain_sources(const Design& design) {
  if (design.vhdl) return {{design.top + ".sv", design.text, vhdl_origins(design)}};
  if (!design.text.empty()) return {{design.top + ".sv", design.text}};
  const ScratchFolder scratch;
  return preprocess(design, scratch.path());
}

std::vector<std::string> synthesis_conditions(const Design& design,
                                              const std::vector<fs::path>& also_read) {
  std::vector<fs::path> files = design.files;
  files.insert(files.end(), design.libraries.begin(), design.libraries.end());
  files.insert(files.end(), also_read.begin(), also_read.end());
  for (std::size_t at = 1; at < design.options.size(); ++at) {
    if (design.options[at - 1] == "-FI") files.emplace_back(design.options[at]);
  }
  std::vector<Condition> found;
  std::vector<fs::path> seen;
  for (std::size_t number = 0; number < files.size(); ++number) {
    const fs::path file = files[number];
    std::error_code ignored;
    if (!fs::is_regular_file(file, ignored) || std::ranges::count(seen, fs::canonical(file)) > 0)
      continue;
    seen.push_back(fs::canonical(file));
    scan(design, file, found, files);
  }
  if (found.empty()) return {};
  std::set<std::string> used{""};
  for (const SourceUnit& unit : units_used_by(design.top, seen)) used.insert(unit.name);
  std::vector<std::string> conditions;
  for (const auto& [module, text] : found) {
    if (used.contains(module)) conditions.push_back(text);
  }
  return conditions;
}

std::string short_list(const std::vector<std::string>& items) {
  constexpr std::ptrdiff_t kMostNamed = 8;
  const std::ptrdiff_t named = std::min(std::ssize(items), kMostNamed);
  const std::string text = fmt::format("{}", fmt::join(items.begin(), items.begin() + named, ", "));
  return named < std::ssize(items) ? fmt::format("{} and {} more", text, std::ssize(items) - named)
                                   : text;
}

}  // namespace texdec::tb
