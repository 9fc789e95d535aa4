#include "tb/design/vhdl.hpp"

#include <algorithm>

#include "golden/io/error.hpp"
#include "golden/io/files.hpp"
#include "golden/io/lower_case.hpp"
#include "tb/design/translate_off.hpp"
#include "tb/design/vhdl_netlist.hpp"
#include "tb/design/vhdl_rewrite.hpp"
#include "tb/process/pattern.hpp"

namespace texdec::tb {
namespace {

constexpr const char* kCopyAndLine = R"(source([0-9]+)\.vhd:([0-9]+))";

bool is_vhdl(const fs::path& file) {
  const std::string extension = golden::lower_case(file.extension().string());
  return extension == ".vhd" || extension == ".vhdl";
}

bool is_ghdl_error(const std::string& line) {
  return !first_match(line, R"(:(warning|note):|\((assertion|report) (note|warning|error)\))");
}

class Translator {
 public:
  /// `texts` stand for the design's files.
  Translator(const Design& design, Words texts, Words generics)
      : design_(design), texts_(std::move(texts)), original_{{}, std::move(generics), ""} {}

  Design translate() {
    const std::string verilog = synthesised_verilog();
    const Finished netlist = synthesise("--out=vhdl");
    if (!netlist.ok()) refuse(netlist);
    original_.netlist = netlist.out;

    // The top module comes last, spelt as its entity is.
    std::string top;
    for (const std::string& line : trimmed_lines(verilog)) {
      if (line.starts_with("module ")) top = line.substr(7);
    }
    return {.top = top,
            .text = mended_verilog(verilog, netlist.out),
            .files = design_.files,
            .vhdl = std::make_shared<VhdlOriginal>(std::move(original_))};
  }

 private:
  [[noreturn]] void refuse(const Finished& finished) const {
    golden::fail("GHDL refuses {}: {}", design_.top, ghdl_error(finished, design_.files));
  }

  void write_copies(const Words& texts) {
    copies_.clear();
    for (const std::string& text : texts) {
      copies_.push_back(vhdl_copy_name(copies_.size()));
      golden::write_file(scratch_ / copies_.back(), text);
    }
  }

  [[nodiscard]] Finished synthesise(const char* language) const {
    return run({Words{require_ghdl(), "--synth", language, "--no-formal"} + original_.options +
                    original_.generics + copies_ + Words{"-e", design_.top},
                scratch_.path()});
  }

  /// Leaves the copies and the options with which GHDL succeeded.
  std::string synthesised_verilog() {
    std::optional<Finished> first_failure;
    for (const char* standard : {"--std=08", "--std=93c"}) {
      original_.options = {standard, "-fsynopsys", "-frelaxed"};
      if (const auto verilog = rewritten_verilog()) return *verilog;
      write_copies(texts_);
      const Finished plain = synthesise("--out=verilog");
      if (plain.ok()) return plain.out;
      if (!first_failure) first_failure = plain;
    }
    refuse(first_failure.value());
  }

  /// The rewriting knows no types, so a line on which GHDL refuses it is put back as it was.
  std::optional<std::string> rewritten_verilog() {
    SourceLines untouched;
    for (std::size_t known = 0;; known = untouched.size()) {
      const RewrittenVhdl rewritten = rewrite_vhdl(texts_, untouched);
      write_copies(rewritten.texts);
      golden::write_file(scratch_ / copies_.emplace_back(kVhdlSupportFile), rewritten.support);
      const Finished finished = synthesise("--out=verilog");
      if (finished.ok()) {
        for (const auto& [line, place] : rewritten.index_guards)
          original_.index_guards[line] = {design_.files[place.first],
                                          static_cast<int>(place.second)};
        return finished.out;
      }
      for (const std::string& line : trimmed_lines(finished.err)) {
        if (const auto place = first_match(line, kCopyAndLine); place && is_ghdl_error(line))
          untouched.emplace(std::stoul((*place)[1]), std::stoul((*place)[2]));
      }
      if (untouched.size() == known) return std::nullopt;
    }
  }

  const Design& design_;
  Words texts_;
  VhdlOriginal original_;
  ScratchFolder scratch_;
  Words copies_;
};

}  // namespace

std::string require_ghdl() {
  return require_program({"ghdl"}, "install GHDL (Debian: apt install ghdl)");
}

std::string ghdl_error(const Finished& finished, const std::vector<fs::path>& files) {
  for (const std::string& line : trimmed_lines(finished.err + "\n" + finished.out)) {
    const auto place = first_match(line, kCopyAndLine);
    if (place && is_ghdl_error(line))
      return fmt::format("{}{}:{}{}", place->before, files.at(std::stoul((*place)[1])).string(),
                         (*place)[2], place->after);
  }
  const auto crash = first_match(finished.err + finished.out, "\nraised ([^\n]*)");
  return crash ? "GHDL crashed with " + (*crash)[1] : finished.cause();
}

Design through_ghdl(Design design) {
  const auto count = std::ranges::count_if(design.files, is_vhdl);
  if (count == 0) return design;
  if (count < std::ssize(design.files))
    golden::fail("{} mixes VHDL with Verilog: give a design in one language", design.top);
  Words texts;
  for (const fs::path& file : design.files)
    texts.push_back(without_translate_off(golden::read_text(file), true));
  Words generics;
  for (const std::string& parameter : design.parameters) generics.push_back("-g" + parameter);
  return Translator(design, texts, generics).translate();
}

Design simulation_view(const Design& design) {
  if (!design.vhdl) return design;
  Words texts;
  for (const fs::path& file : design.files)
    texts.push_back(without_pragmas(golden::read_text(file), true));
  try {
    return Translator(design, texts, design.vhdl->generics).translate();
  } catch (const golden::Error&) {
    Design synthesised = design;
    synthesised.for_synthesis = true;
    return synthesised;
  }
}

}  // namespace texdec::tb
